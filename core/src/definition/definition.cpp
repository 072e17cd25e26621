// Let t be x ↦ x+1, T = ⟨t⟩ and C = ⟨φ⟩. A permutation φ that fixes 0 is skew exactly when G = ⟨t, φ⟩
// is the product TC. The test grows a normal subgroup N = ⟨t^q⟩⟨φ^e⟩ of G, from the trivial one until it
// contains T, when G = NC = TC. Each round at least halves q and looks at three elements φ^e·t^a, each in
// O(n). Should one of them lie outside TC, it leads to a witness. docs/input.md has the proof in full.
#include <skew/definition.hpp>

#include "definition/permutation_powers.hpp"
#include "morphism/builder.hpp"

#include <skew/limits.hpp>

#include <numeric>
#include <stdexcept>

namespace skew {
namespace {

class DefinitionTest {
public:
    explicit DefinitionTest(std::span<const int> images)
        : n_(checkedModulus(std::ssize(images))), phi_(images), powers_(images) {}

    [[nodiscard]] std::optional<Witness> findWitness() const {
        if (phi_[0] != 0)
            return Witness{Witness::Reason::MovesZero, 0, {0, phi_[0]}};
        // The proof does not need this pass. It finds the witnesses that are easiest to check.
        for (int a = 1; a < n_; ++a) {
            if (const auto one = demand(1, a, 1); one.length == 0)
                return Witness{Witness::Reason::LeavesCycle, a, one};
        }
        // N is normal and the orbit of 0 is ⟨q⟩, so φ is well defined modulo q.
        for (int q = n_; q > 1;) {
            // φ^e·t ∈ TC makes φ^e trivial modulo q, and N⟨φ^e⟩ normal.
            if (auto witness = probe(returnTime(q), 1))
                return witness;
            // φ·t^x and φ·t^y in TC have the same power of φ modulo N, so ⟨t^(y−x)⟩N is normal.
            const auto [x, y] = equalSteps(q);
            for (const int a : {x, y}) {
                if (auto witness = probe(1, a))
                    return witness;
            }
            q = std::gcd(q, y - x);
        }
        return std::nullopt;
    }

    /// Only for a permutation without a witness.
    [[nodiscard]] Morphism morphism() const {
        if (n_ == 1 || phi_[1] == 1)
            return Morphism::identity(n_);
        std::vector<int> prefix(n_);
        std::vector<int> powerFunction(n_);
        for (int a = 0; a < n_; ++a) {
            prefix[a] = phi_[(a + 1) % n_];
            powerFunction[a] = demand(1, a, 1).exponent;
        }
        return MorphismBuilder::fromTables(n_, powers_.length(1), std::move(prefix),
                                           std::move(powerFunction));
    }

private:
    /// What φ^e(a+b) − φ^e(a) = φ^i(b) asks of i. The length is 0 if no i will do.
    [[nodiscard]] Witness::Demand demand(int e, int a, int b) const {
        // Reading a table spends much of its time here, so nothing is divided that need not be.
        const int sum = a + b < n_ ? a + b : a + b - n_;
        const int difference = e == 1 ? phi_[sum] - phi_[a] : powers_.power(e, sum) - powers_.power(e, a);
        const int value = difference < 0 ? difference + n_ : difference;
        const auto exponent = powers_.exponent(b, value);
        return {b, value, exponent.value_or(0), exponent ? powers_.length(b) : 0};
    }

    static std::optional<Witness> conflict(int a, const Witness::Demand& one, const Witness::Demand& other) {
        if (one.length == 0 || other.length == 0)
            return Witness{Witness::Reason::LeavesCycle, a, one.length == 0 ? one : other};
        if ((one.exponent - other.exponent) % std::gcd(one.length, other.length) != 0)
            return Witness{Witness::Reason::Clash, a, one, other};
        return std::nullopt;
    }

    /// Two values of b that keep b ↦ φ^e(a+b) − φ^e(a) from being a power of φ. Congruences that agree
    /// in pairs have a common solution, and there are fewer than √(2n) different cycle lengths.
    [[nodiscard]] std::optional<std::pair<int, int>> obstacle(int e, int a) const {
        std::vector<Witness::Demand> byLength;
        std::vector<int> exponentOfLength(n_ + 1, -1);
        for (int b = 1; b < n_; ++b) {
            const Witness::Demand next = demand(e, a, b);
            if (next.length == 0)
                return std::pair(b, b);
            if (exponentOfLength[next.length] == next.exponent)
                continue;
            for (const Witness::Demand& earlier : byLength) {
                if (conflict(a, earlier, next))
                    return std::pair(earlier.b, b);
            }
            byLength.push_back(next);
            exponentOfLength[next.length] = next.exponent;
        }
        return std::nullopt;
    }

    /// Nothing if φ^e·t^a lies in TC. Otherwise φ is applied one step at a time: were a power of φ to
    /// fit both points of the obstacle at every step, the sum of the exponents would fit them at the end.
    [[nodiscard]] std::optional<Witness> probe(int e, int a) const {
        const auto points = obstacle(e, a);
        if (!points)
            return std::nullopt;
        auto [b, c] = *points;
        for (int step = 0; step < e; ++step, a = phi_[a]) {
            const Witness::Demand one = demand(1, a, b);
            const Witness::Demand other = demand(1, a, c);
            if (auto witness = conflict(a, one, other))
                return witness;
            b = one.value;
            c = other.value;
        }
        throw std::logic_error("an obstacle to a power of a permutation has no witness");
    }

    /// The length of the orbit of 1 modulo q.
    [[nodiscard]] int returnTime(int q) const {
        int e = 1;
        for (int x = phi_[1]; x % q != 1; x = phi_[x])
            ++e;
        return e;
    }

    /// x < y < q with the same φ(x+1) − φ(x) modulo q. They exist, as none of the q steps is 0.
    [[nodiscard]] std::pair<int, int> equalSteps(int q) const {
        std::vector<int> firstAt(q, -1);
        for (int y = 0;; ++y) {
            int& x = firstAt[(phi_[(y + 1) % n_] - phi_[y] + n_) % q];
            if (x >= 0)
                return {x, y};
            x = y;
        }
    }

    int n_;
    std::span<const int> phi_;
    PermutationPowers powers_;
};

} // namespace

Message Witness::message() const {
    if (reason == Reason::MovesZero)
        return Message("0 is moved to %1, but a skew morphism fixes 0", first.value);
    if (reason == Reason::LeavesCycle) {
        return Message("no power of φ fits a = %1: φ(%1+%2) − φ(%1) = %3, which is not in the cycle of %2", a,
                       first.b, first.value);
    }
    if (first.length == 0 && first.exponent < 0)
        return Message("no skew morphism has these values at 1, 2 and 3");
    if (first.length == 0) {
        return Message(
            "only one skew morphism has these values at 1, 2 and 3, and it takes %1 to %2, not to %3", a,
            first.exponent, first.value);
    }
    return Message("no power φ^i fits a = %1: φ(%1+%2) − φ(%1) = %3 is φ^i(%2) only for i ≡ %4 (mod %5), but "
                   "φ(%1+%6) − φ(%1) = %7 is φ^i(%6) only for i ≡ %8 (mod %9)",
                   a, first.b, first.value, first.exponent, first.length, second.b, second.value,
                   second.exponent, second.length);
}

Verdict testDefinition(std::span<const int> images) {
    const DefinitionTest test(images);
    if (const auto witness = test.findWitness())
        return *witness;
    return test.morphism();
}

} // namespace skew
