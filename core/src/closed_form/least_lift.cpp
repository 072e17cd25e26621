// The least n with a lift, in the terms of lift_conditions.hpp. It is D, times the least power of each
// bound prime that has a choice, times the least powers of free primes that give all the missing factors.
#include <skew/internal/lifts.hpp>

#include "closed_form/lift_conditions.hpp"

#include <algorithm>

namespace skew {

using closed::LiftConditions;
using closed::Wide;

namespace {

/// Stands for every number past the limit.
constexpr Wide pastLimit = Wide{largestClosedModulus} + 1;

Wide cappedProduct(Wide x, Wide y) {
    return std::min(x * y, pastLimit);
}

/// The least number by which n must grow from D for a bound prime to have a choice.
Wide leastBoundPart(const LiftConditions& conditions, int p, const Control& control) {
    const int ofOrder = closed::primePart(conditions.lower.n, p);
    for (Wide part = ofOrder; part * conditions.leastStep < pastLimit; part *= p) {
        for (int q = static_cast<int>(part); q >= ofOrder; q /= p) {
            control.checkpoint();
            if (!conditions.boundChoices(p, q, part / q * conditions.leastStep).empty())
                return part;
        }
    }
    return pastLimit;
}

/// The least number by which n must grow for one free prime to give the order `wanted`, a product of missing
/// factors. It returns `known` if there is none below that.
Wide leastSinglePart(const LiftConditions& conditions, int wanted, Wide known) {
    // A power of a prime of `wanted`. It gives other primes too only if it does not divide M.
    for (const PrimePower& factor : conditions.missing) {
        const int p = factor.prime;
        const int forced = closed::primePart(conditions.leastStep, p);
        if (wanted % p != 0 || (forced > 1 ? 1 : p - 1) % (wanted / factor.value) != 0)
            continue;
        const int ofStep = std::max(forced, factor.value % 4 == 0 ? 4 : p);
        known = std::min(known, Wide{factor.value} * (ofStep / forced));
    }
    for (Wide p = wanted + 1; p < known; p += wanted) {
        if (conditions.lower.commutatorOrder % p != 0 && conditions.leastStep % p != 0 && isPrime(p))
            return p;
    }
    return known;
}

/// The least such number for all the missing factors, of which there are at most nine.
Wide leastFreePart(const LiftConditions& conditions, const Control& control) {
    // Bit i of a set stands for missing factor i. No prime is used twice in the best split of a set, since
    // once would do.
    const std::size_t count = conditions.missing.size();
    std::vector<Wide> least(std::size_t{1} << count, 1);
    for (std::size_t set = 1; set < least.size(); ++set) {
        control.checkpoint();
        Wide split = pastLimit;
        for (std::size_t part = (set - 1) & set; part != 0; part = (part - 1) & set)
            split = std::min(split, least[part] * least[set ^ part]);
        int wanted = 1;
        for (std::size_t i = 0; i < count; ++i)
            wanted *= ((set >> i) & 1U) != 0 ? conditions.missing[i].value : 1;
        least[set] = leastSinglePart(conditions, wanted, split);
    }
    return least.back();
}

} // namespace

std::optional<int> leastLiftModulus(const ClosedForm& alpha, const Control& control) {
    const LiftConditions conditions(alpha);
    Wide n = cappedProduct(conditions.leastStep, leastFreePart(conditions, control));
    for (const PrimePower& factor : conditions.bound)
        n = cappedProduct(n, leastBoundPart(conditions, factor.prime, control));
    return n < pastLimit ? std::optional(static_cast<int>(n)) : std::nullopt;
}

std::optional<ClosedForm> leastLift(const ClosedForm& alpha, const Control& control) {
    const std::optional<int> n = leastLiftModulus(alpha, control);
    return n ? ClosedForm::fromTriple(LiftWalk(alpha, *n, control).next().value()) : std::nullopt;
}

} // namespace skew
