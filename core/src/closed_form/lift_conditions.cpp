#include "closed_form/lift_conditions.hpp"

#include <numeric>

namespace skew::closed {

LiftConditions::LiftConditions(const ClosedForm& alpha)
    : lower(alpha.triple()), shift(reduced(1 - alpha.h(), alpha.n())),
      bound(factorise(lower.commutatorOrder)), missing(factorise(alpha.n())) {
    int given = 1; // the order that the bound primes give, whatever is chosen
    for (const PrimePower& factor : bound) {
        const int p = factor.prime;
        leastStep = std::lcm(leastStep, orderModuloPrime(lower.b(), p));
        given = std::lcm(given, orderModuloPrime(lower.twist, p) * primePart(lower.n, p));
    }
    std::erase_if(missing, [given](const PrimePower& factor) { return given % factor.value == 0; });
}

std::vector<TwistChoice> LiftConditions::boundChoices(int p, int q, Wide step) const {
    const int ofOrder = primePart(lower.n, p);
    const int ofLower = primePart(lower.commutatorOrder, p);
    if (q < ofOrder)
        return {};
    // The twist depends on b modulo `fine`, and tells those residues apart. For [E]_b to have the right
    // valuation, b must be a root of unity other than 1 modulo `near`, unless q is the part of r.
    const int two = p == 2 ? 2 : 1;
    const int fine = q / (ofOrder / ofLower) * two;
    const int near = q / ofOrder * two;
    int first = divided(1, lower.twist, ofLower);
    if (near > ofLower) {
        const int root = p == 2 ? near - 1 : static_cast<int>(raised(first, q, near));
        if (root == 1 || root % ofLower != first)
            return {};
        first = root;
    }

    std::vector<TwistChoice> choices;
    for (int b = first; b < fine; b += std::max(near, ofLower)) {
        const Wide atShift = geometricSum(shift, b, q);
        if (std::gcd<Wide>(atShift, q) != q / ofLower)
            continue;
        // g·[M]_a ≡ b − 1 must have a solution that is a unit.
        const int twist = divided(1, 1 - atShift, q);
        const Wide sum = geometricSum(step, twist, fine);
        const int common = std::gcd(b - 1, fine);
        if (std::gcd<Wide>(sum, fine) == common)
            choices.push_back({twist, divided((b - 1) / common, sum / common, fine / common), fine / common});
    }
    return choices;
}

int LiftConditions::freeOrder(const PrimePower& part, int step) const {
    // Here a = 1 and b = 1 + g·M, and the order must divide M₀.
    const int p = part.prime;
    const int allowed = lower.step();
    if (step % p != 0)
        return std::gcd(allowed, p - 1) > 1 ? std::gcd(allowed, part.value / p * (p - 1)) : 0;
    if (part.value % 4 == 0 && step % 4 == 2)
        return allowed % 2 == 0 ? std::gcd(allowed, part.value / 2) : 0;
    return allowed % part.value == 0 ? part.value : 0;
}

} // namespace skew::closed
