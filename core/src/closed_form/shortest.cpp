#include "closed_form/shortest.hpp"

#include "closed_form/residues.hpp"

#include <bit>
#include <numeric>

namespace skew::closed {
namespace {

/// The least q ≥ 0 with k·q ≡ x (mod n), if there is any.
Wide leastQuotient(Wide x, int k, int n) {
    const int common = std::gcd(k, n);
    return divided(reduced(x, n) / common, k / common, n / common);
}

std::optional<Polynomial> polynomialOf(const ClosedForm& phi) {
    const int n = phi.n();
    const Triple& triple = phi.triple();
    if (triple.twist == 1)
        return Polynomial{phi.h()};
    // A polynomial has the period p modulo each prime p, so it needs a ≡ 1 modulo the primes of N. Then, with
    // p^k in N, the differences of φ above the order 2k vanish at p. So its first values decide.
    const int last = 2 * static_cast<int>(std::bit_width(static_cast<unsigned>(triple.commutatorOrder)));
    if (raised(triple.twist - 1, last, triple.commutatorOrder) != 0)
        return std::nullopt;
    const Wide one = phi(1);
    const Wide two = phi(2);
    const Wide cubic = leastQuotient(phi(3) - 3 * two + 3 * one, 6, n);
    const Wide square = leastQuotient(two - 2 * one - 6 * cubic, 2, n);
    const int linear = reduced(one - square - cubic, n);
    for (int x = last; x > 1; --x) {
        if (((cubic * x + square) * x + linear) * x % n != phi(x))
            return std::nullopt;
    }
    return Polynomial{linear, static_cast<int>(square), static_cast<int>(cubic)};
}

} // namespace

std::variant<Polynomial, GeometricSum, GeneralForm> shortestForm(const ClosedForm& phi) {
    if (const std::optional<Polynomial> polynomial = polynomialOf(phi))
        return *polynomial;
    // g·[x]_a/a^x = (g/a)·[x]_(1/a).
    const Triple& triple = phi.triple();
    const int size = triple.commutatorOrder;
    const int ratio = divided(1, triple.twist, size);
    const int factor = divided(triple.g, triple.twist, size);
    if (phi.kind() == Kind::NonPreserving)
        return GeneralForm{triple.base(), factor, ratio};
    // At complexity 2 the base is 1, so z is that sum itself.
    if (std::gcd(ratio - 1, size) == 1)
        return GeometricSum{triple.step() * divided(factor, ratio - 1, size), ratio, 1};
    const int common = std::gcd(triple.step() * factor, ratio - 1);
    return GeometricSum{triple.step() * factor / common, ratio, (ratio - 1) / common};
}

} // namespace skew::closed
