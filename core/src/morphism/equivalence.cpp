// The cycle of a unit u is as long as the order, so φ^e(u) = u·ψ(1) leaves one e for each u. The pair then
// gives a skew morphism with the kernel index d of φ, which is ψ if it agrees with it on 1..d.
#include <skew/equivalence.hpp>

#include "closed_form/residues.hpp"
#include "morphism/cycle_table.hpp"

#include <skew/internal/closed_form.hpp>
#include <skew/internal/large.hpp>

#include <numeric>

namespace skew {
namespace {

/// The pair (u, e) takes the twist a to a^u, which fixes u modulo d. If one such u has an e, they all have:
/// docs/closed-form.md shows it with the size of a class.
std::optional<Equivalence> equivalenceOfForms(const ClosedForm& phi, const ClosedForm& psi) {
    const int size = phi.triple().commutatorOrder;
    const int less = phi.triple().twist - 1;
    const int wanted = psi.triple().twist - 1;
    const int common = std::gcd(less, size);
    if (psi.triple().commutatorOrder != size || wanted % common != 0)
        return std::nullopt;
    // a^u − 1 = (a − 1)·[u]_a.
    const int rest = size / common;
    const int d = phi.kernelIndex();
    std::optional<int> u =
        geometricIndex(closed::divided(wanted / common, less / common, rest), less + 1, rest);
    if (!u || std::gcd(*u, d) != 1)
        return std::nullopt;
    while (std::gcd(*u, phi.n()) != 1)
        *u += d;
    const ClosedForm conjugate = phi.conjugate(*u).value();
    const std::optional<int> e = conjugate.placeInOrbit(psi.h());
    return e && conjugate.power(*e) == psi ? std::optional(Equivalence{*u, *e}) : std::nullopt;
}

} // namespace

std::optional<Equivalence> findEquivalence(const Morphism& phi, const Morphism& psi, const Control& control) {
    if (phi == psi)
        return Equivalence{};
    if (phi.n() != psi.n() || phi.order() != psi.order() || phi.kernelIndex() != psi.kernelIndex())
        return std::nullopt;
    if (isLarge(phi.n()))
        return equivalenceOfForms(ClosedForm(phi), ClosedForm(psi));
    const CycleTable cycles(phi);
    const Modulus& group = cycles.group();
    const int d = phi.kernelIndex();
    for (int u = 1; u < phi.n(); ++u) {
        control.checkpoint();
        if (std::gcd(u, phi.n()) != 1)
            continue;
        const int e = cycles.distance(cycles.place(u), group.multiply(u, psi(1)));
        if (e < 0 || std::gcd(e, phi.order()) != 1)
            continue;
        int x = 2;
        while (x <= d && cycles.place(group.multiply(u, x)).after(e) == group.multiply(u, psi(x)))
            ++x;
        if (x > d)
            return Equivalence{u, e};
    }
    return std::nullopt;
}

} // namespace skew
