// The invariants of the skew product group G = ⟨t⟩⟨y⟩, from the triple. G′ = ⟨c⟩ has order N, t and y raise c
// to the powers a and b, and G/G′ = ⟨t, y | t^M = y^e, y^r = 1⟩. docs/closed-form.md has the proofs.
#include <skew/internal/closed_form.hpp>

#include "closed_form/residues.hpp"

#include <algorithm>
#include <numeric>

namespace skew {
namespace {

/// The part at p of the order of a unit modulo the primes of N.
int actionAt(int p, int unit, std::span<const PrimePower> factors) {
    int part = 1;
    for (const PrimePower& factor : factors) {
        if ((factor.prime - 1) % p == 0)
            part = std::max(part, closed::primePart(orderModuloPrime(unit, factor.prime), p));
    }
    return part;
}

/// For a prime at which G/G′ is not cyclic: whether some p-element t^i·y^j, with i or j prime to p, commutes
/// with c, and generates a group that holds the part of G′ at p.
bool isMetacyclicAt(int p, const ClosedForm& phi, std::span<const PrimePower> factors) {
    const Triple& triple = phi.triple();
    const std::int64_t alpha = actionAt(p, triple.twist, factors); // must divide i
    const std::int64_t beta = actionAt(p, triple.b(), factors);    // must divide j
    if (alpha > 1 && beta > 1)
        return false;
    if (triple.commutatorOrder % p != 0)
        return true;
    // Then (i, j) is in proportion to (M, −e), where e counts modulo r.
    const int step = closed::primePart(triple.step(), p);
    const int e = closed::primePart(std::gcd(phi.e(), phi.order()), p);
    const bool eVanishes = e == closed::primePart(phi.order(), p);
    if (alpha > 1)
        return step >= alpha * e;
    if (beta > 1)
        return eVanishes || e >= beta * step;
    return eVanishes || step != 2 || e != 2; // in the square of t·y, the commutator cancels c
}

} // namespace

GroupInvariants ClosedForm::group() const {
    const std::vector<PrimePower> factors = factorise(triple_.commutatorOrder);
    const auto isCentralised = [&](const PrimePower& factor) {
        return triple_.twist % factor.prime == 1 && b_ % factor.prime == 1;
    };
    const auto splitsAt = [&](const PrimePower& factor) {
        return isMetacyclicAt(factor.prime, *this, factors);
    };
    return {.order = std::int64_t{n()} * order_,
            .exponent = std::lcm(std::int64_t{n()}, std::int64_t{order_}),
            .commutatorOrder = triple_.commutatorOrder,
            .centreOrder = n() / geometricPeriod(triple_.twist, factors),
            .nilpotent = std::ranges::all_of(factors, isCentralised),
            .metacyclic =
                std::ranges::all_of(factorise(std::gcd(triple_.step(), std::gcd(e_, order_))), splitsAt)};
}

} // namespace skew
