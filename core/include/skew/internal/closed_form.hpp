// Every skew morphism of Z_n from three numbers, with no recursion. docs/closed-form.md has the proofs.
// This header is not installed.
//
// Write [x]_a = 1 + a + … + a^(x−1). The morphisms correspond one to one to the triples (N, a, g), with
// n = M·N and units a and g modulo N, such that
//   1. b = 1 + g·[M]_a is a unit modulo N;
//   2. a^M ≡ 1 modulo each prime of N;
//   3. g·[e]_b ≡ a − 1 (mod N) for some e.
// Then φ(x) = x + M·z, where a^x·[z]_(a^M) ≡ g·[x]_a (mod N).
//
// Everything here takes any n from 1 to largestClosedModulus. Unless a cost is stated, it takes microseconds.
#pragma once

#include <skew/arithmetic.hpp>
#include <skew/control.hpp>
#include <skew/morphism.hpp>

#include <array>
#include <string>

namespace skew {

inline constexpr int largestClosedModulus = 1'000'000'000;

/// The parameters of a morphism, with a and g from 1 to N. Triples compare in the order of a TripleWalk.
struct Triple {
    int n = 1;
    int commutatorOrder = 1; ///< N
    int twist = 1;           ///< a
    int g = 1;

    /// M = n/N, which is gcd(n, φ(1) − 1).
    [[nodiscard]] int step() const { return n / commutatorOrder; }

    /// a^M modulo N, from 1 to N.
    [[nodiscard]] int base() const;

    /// From 1 to N.
    [[nodiscard]] int b() const;

    auto operator<=>(const Triple&) const = default;
};

/// The skew product group G = ⟨t⟩⟨y⟩, where t is x ↦ x + 1 and y is φ.
struct GroupInvariants {
    std::int64_t order = 1;
    std::int64_t exponent = 1;
    int commutatorOrder = 1;
    int centreOrder = 1;
    bool nilpotent = true;
    bool metacyclic = true;
};

/// A skew morphism as its triple. It is a small immutable value, valid by construction. Members mean what
/// those of Morphism with the same names do.
class ClosedForm {
public:
    explicit ClosedForm(const Morphism& phi);

    /// These give nothing if there is no such morphism, or if n is out of range.
    static std::optional<ClosedForm> fromTriple(const Triple& triple);
    static std::optional<ClosedForm> fromName(int n, int h, int twist);

    /// From φ(1), φ(2) and φ(3), which determine a skew morphism. They count modulo n.
    static std::optional<ClosedForm> fromImages(int n, const std::array<int, 3>& images);

    /// O(N + d + n) up to maxModulus. Above that, the Morphism just holds this closed form.
    [[nodiscard]] Morphism morphism() const;

    [[nodiscard]] const Triple& triple() const { return triple_; }
    [[nodiscard]] int n() const { return triple_.n; }
    [[nodiscard]] int h() const { return (*this)(1); }
    [[nodiscard]] int order() const { return order_; }

    /// The e of condition 3, from 0 to the order less 1.
    [[nodiscard]] int e() const { return e_; }

    /// S, n, h and a, as in "S18.3.5".
    [[nodiscard]] std::string name() const;

    /// φ(x), φ^j(x) and π(x), for any integers x and j.
    [[nodiscard]] int operator()(std::int64_t x) const { return image(x, 1); }
    [[nodiscard]] int image(std::int64_t x, std::int64_t j) const;
    [[nodiscard]] int powerAt(std::int64_t x) const;

    [[nodiscard]] int kernelIndex() const;
    [[nodiscard]] int complexity() const;
    [[nodiscard]] int autoOrder() const;
    [[nodiscard]] Kind kind() const;

    /// How many points φ^j fixes.
    [[nodiscard]] int fixedPoints(std::int64_t j = 1) const;

    /// It takes microseconds for each divisor of the order.
    [[nodiscard]] std::vector<CycleCount> cycleType() const;

    /// The least j ≥ 0 with φ^j(1) = y, if there is any. About √r steps.
    [[nodiscard]] std::optional<int> placeInOrbit(std::int64_t y) const;

    /// totient(r)·totient(d).
    [[nodiscard]] std::int64_t classSize() const;

    [[nodiscard]] ClosedForm derived() const;

    /// A morphism whose derived morphism this is, seldom the least. Each k ≥ 1 prime to n gives one on
    /// another group. None for any other k, or if that group is past the limit.
    [[nodiscard]] std::optional<ClosedForm> someLift(int k = 1) const;

    /// The β of Red(φ); none for an automorphism.
    [[nodiscard]] std::optional<ClosedForm> beta() const;

    [[nodiscard]] std::optional<ClosedForm> power(std::int64_t j) const;
    [[nodiscard]] std::optional<ClosedForm> restriction(int m) const;
    [[nodiscard]] std::optional<ClosedForm> modulo(int m) const;

    /// None unless u is prime to n.
    [[nodiscard]] std::optional<ClosedForm> conjugate(std::int64_t u) const;

    /// φ modulo each part of the finest n = n₁n₂… with coprime parts modulo which it is defined, by
    /// increasing part. φ is their direct product. Z_1 has none.
    [[nodiscard]] std::vector<ClosedForm> factors() const;

    [[nodiscard]] GroupInvariants group() const;

    bool operator==(const ClosedForm&) const = default;

private:
    ClosedForm(const Triple& triple, int order, int e);

    /// The z with φ^j(x) = x + M·z.
    [[nodiscard]] std::int64_t shift(std::int64_t x, std::int64_t j) const;

    Triple triple_;
    int order_;
    int e_;
    int b_;
    int base_;
    int inverseTwist_;
};

/// Goes through the triples of Z_n in the order of N, then a, then g. It holds the roots of x^M ≡ 1 modulo
/// the primes of one N, and nothing else that grows with n.
class TripleWalk {
public:
    /// Any later call may throw Cancelled on behalf of `control`.
    explicit TripleWalk(int n, Control control = {});

    /// None after the last.
    std::optional<Triple> next();

    /// Makes next() go on from the first triple that is not before this one, which need not be valid.
    void skipTo(int commutatorOrder, int twist = 1, int g = 1);

private:
    void enterCommutatorOrder();
    void enterTwist(std::int64_t least);
    [[nodiscard]] bool allows(int g) const;

    Control control_;
    std::vector<int> orders_; // the N that have triples
    std::size_t place_ = 0;   // of the present one
    std::vector<PrimePower> factors_;
    int radical_ = 1;
    std::vector<int> roots_; // the a from 1 to the radical that meet condition 2
    Triple at_;              // the next candidate
    std::int64_t sum_ = 0;   // [M]_a
};

/// The number of skew morphisms of Z_n, from the explicit sum.
std::int64_t countTriples(int n);

} // namespace skew
