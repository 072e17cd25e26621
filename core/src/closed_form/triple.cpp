// The ways to a ClosedForm: from a triple, a name, three images or a Morphism. The letters are those of
// closed_form.hpp, with A = a^M.
#include <skew/internal/closed_form.hpp>

#include "closed_form/residues.hpp"
#include "morphism/builder.hpp"

#include <skew/internal/large.hpp>

#include <numeric>

namespace skew {

using closed::Wide;

namespace {

/// The integers that are `first` modulo `period`.
struct ResidueClass {
    Wide first = 0;
    Wide period = 1;

    /// Keeps those that are in the other class too, whose period need not be coprime. False if there is none.
    bool meet(const ResidueClass& other) {
        const Wide common = std::gcd(period, other.period);
        if ((other.first - first) % common != 0)
            return false;
        const Wide rest = other.period / common;
        first += period * closed::divided((other.first - first) / common, period / common, rest);
        period *= rest;
        return true;
    }
};

/// The e with [e]_b ≡ w modulo a prime power, where p divides w unless b has a geometric logarithm.
std::optional<ResidueClass> exponentsWithSum(Wide w, int b, const PrimePower& factor) {
    // Such an e is o·j, and [o·j]_b = [o]_b·[j]_(b^o).
    const int o = firstPowerWithLog(b, factor);
    const Wide first = geometricSum(o, b, factor.value);
    const Wide common = std::gcd<Wide>(first, factor.value);
    if (w % common != 0)
        return std::nullopt;
    const Wide m = factor.value / common;
    const Wide j = geometricLog(closed::divided(w / common, first / common, m), closed::raised(b, o, m), m);
    return ResidueClass{o * j, o * m};
}

/// The twist modulo one prime power of N, from the z of x = 0, 1, 2, 3. The sums F(x) = [z]_A have the
/// differences g/a^(x+1), so a·(F(x+1) − F(x)) = F(x) − F(x−1). That is a polynomial equation in a, and
/// at x = 1 or x = 2 its root is simple. Modulo p, F(x) is z.
std::optional<Wide> localTwist(const std::array<Wide, 4>& z, int step, const PrimePower& factor) {
    const int p = factor.prime;
    const int m = factor.value;
    if ((z[2] - z[1]) % p == 0)
        return std::nullopt;
    Wide a = closed::divided(z[1], z[2] - z[1], p);
    for (int x = 1; x <= 2; ++x) {
        const Wide difference = closed::reduced(z[x + 1] - z[x], p);
        const Wide half = (a + 1) % 2 == 0 ? (a + 1) / 2 : (a + 1 + p) / 2;
        const Wide slope = difference * (1 + step * difference % p * half % p) % p;
        if (slope == 0)
            continue;
        // Hensel's lemma: each round gains a digit.
        for (int digits = 1; digits < factor.exponent; ++digits) {
            const Wide base = closed::raised(a, step, m);
            const auto sumAt = [&](int point) { return geometricSum(z[point], base, m); };
            const Wide error = a * (sumAt(x + 1) - sumAt(x)) - (sumAt(x) - sumAt(x - 1));
            a = closed::reduced(a - closed::divided(error, slope, m), m);
        }
        return a;
    }
    return std::nullopt;
}

bool isClosedModulus(int n) {
    return n >= 1 && n <= largestClosedModulus;
}

} // namespace

int Triple::base() const {
    return twist == 1 ? 1 : closed::positive(closed::raised(twist, step(), commutatorOrder), commutatorOrder);
}

int Triple::b() const {
    return closed::positive(1 + g * geometricSum(step(), twist, commutatorOrder), commutatorOrder);
}

ClosedForm::ClosedForm(const Triple& triple, int order, int e)
    : triple_(triple), order_(order), e_(e), b_(triple.b()), base_(triple.base()),
      inverseTwist_(closed::divided(1, triple.twist, triple.commutatorOrder)) {}

ClosedForm::ClosedForm(const Morphism& phi)
    : ClosedForm(isLarge(phi.n()) ? MorphismBuilder::heldBy(phi)
                                  : fromImages(phi.n(), {phi(1), phi(2), phi(3)}).value()) {}

std::optional<ClosedForm> ClosedForm::fromTriple(const Triple& triple) {
    const int size = triple.commutatorOrder;
    const auto isUnit = [size](int x) { return x >= 1 && x <= size && std::gcd(x, size) == 1; };
    if (!isClosedModulus(triple.n) || !isUnit(triple.twist) || !isUnit(triple.g) || triple.n % size != 0)
        return std::nullopt;
    const int b = triple.b();
    if (!isUnit(b) || !hasGeometricLog(triple.base(), size))
        return std::nullopt;

    const int wanted = closed::divided(triple.twist - 1, triple.g, size);
    ResidueClass e;
    for (const PrimePower& factor : factorise(size)) {
        const std::optional<ResidueClass> local = exponentsWithSum(wanted % factor.value, b, factor);
        if (!local || !e.meet(*local))
            return std::nullopt;
    }
    return ClosedForm(triple, static_cast<int>(e.period), static_cast<int>(e.first));
}

std::optional<ClosedForm> ClosedForm::fromName(int n, int h, int twist) {
    if (!isClosedModulus(n) || h < 0 || h >= n || twist < 1)
        return std::nullopt;
    const int step = std::gcd(n, h - 1);
    const int size = n / step;
    Triple triple{n, size, twist};
    triple.g =
        closed::positive(twist * geometricSum(closed::reduced(h - 1, n) / step, triple.base(), size), size);
    return fromTriple(triple);
}

std::optional<ClosedForm> ClosedForm::fromImages(int n, const std::array<int, 3>& images) {
    if (!isClosedModulus(n))
        return std::nullopt;
    const int h = closed::reduced(images[0], n);
    const auto isLinearAt = [&](Wide x) { return (x * h - images[x - 1]) % n == 0; };
    if (isLinearAt(2) && isLinearAt(3))
        return fromName(n, h, 1); // most classes are of automorphisms
    const int step = std::gcd(n, h - 1);
    std::array<Wide, 4> z{};
    for (int x = 1; x <= 3; ++x)
        z[x] = closed::reduced(Wide{images[x - 1]} - x, n) / step;

    ResidueClass twist;
    for (const PrimePower& factor : factorise(n / step)) {
        const std::optional<Wide> local = localTwist(z, step, factor);
        if (!local)
            return std::nullopt;
        twist.meet({*local, factor.value});
    }
    const std::optional<ClosedForm> phi = fromName(n, h, closed::positive(twist.first, twist.period));
    const auto agreesAt = [&](int x) { return (*phi)(x) == closed::reduced(images[x - 1], n); };
    return phi && agreesAt(2) && agreesAt(3) ? phi : std::nullopt;
}

} // namespace skew
