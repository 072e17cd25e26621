// Counts and classifications from outside the paper.
#include "theorems/checks.hpp"

#include <algorithm>
#include <numeric>

namespace skew::theorems {
namespace {

void expectTotal(const Group& group, std::int64_t expected, Tally& tally) {
    const std::int64_t total = group.counts.total;
    if (total != expected)
        tally.add(nullptr, Message("there are %1 morphisms, not %2", total, expected));
    else
        tally.add(group.counts.maxComplexity > 1 ? group.deepest() : nullptr);
}

/// That no complexity is above `bound` exactly when `expected`.
void expectBounded(const Group& group, int bound, bool expected, Tally& tally) {
    const int found = group.counts.maxComplexity;
    if (expected && found > bound)
        tally.add(group.deepest(), Message("its complexity is %1", found));
    else if (!expected && found <= bound)
        tally.add(nullptr, Message("the largest complexity is only %1", found));
    else
        tally.add(expected ? nullptr : group.deepest());
}

} // namespace

void checkNoProper(const Group& group, Tally& tally) {
    const int units = totient(group.n);
    if (group.counts.automorphisms != units)
        tally.add(nullptr, Message("there are %1 automorphisms, not %2", group.counts.automorphisms, units));
    else
        expectBounded(group, 1, group.n == 4 || std::gcd(group.n, units) == 1, tally);
}

void checkAllCosetPreserving(const Group& group, Tally& tally) {
    expectBounded(group, 2, group.n % 32 != 0 && group.isOddPartSquareFree(), tally);
}

void checkOddPrimePowerCount(const Group& group, Tally& tally) {
    if (!group.isOddPrimePower())
        return;
    const std::int64_t p = group.factors[0].prime;
    const std::int64_t below = group.n / p; // p^(e−1)
    expectTotal(group, (p - 1) * (below * below * p - below * below + 2) / (p + 1), tally);
}

void checkTwoPowerCount(const Group& group, Tally& tally) {
    if (group.factors.size() != 1 || group.n % 8 != 0)
        return;
    const std::int64_t quarter = group.n / 4;
    expectTotal(group, (7 * quarter * quarter + 8) / 6, tally);
}

void checkTwoPrimesCount(const Group& group, Tally& tally) {
    if (group.factors.size() != 2)
        return;
    const int p = group.factors[0].prime;
    const int q = group.factors[1].prime;
    if (p * q == group.n)
        expectTotal(group, (p - 1) * (q - 1) * ((q - 1) % p == 0 ? 2 : 1), tally);
}

void checkComplexityThree(const Group& group, Tally& tally) {
    const auto allows = [&](const PrimePower& f) {
        return f.prime == 2 ? f.exponent < 6
                            : f.exponent == 1 || (f.exponent == 2 && std::gcd(f.prime - 1, group.n) == 1);
    };
    expectBounded(group, 3, std::ranges::all_of(group.factors, allows), tally);
}

void checkClassSize(const Specimen& s, Tally& tally) {
    const std::int64_t expected = std::int64_t{totient(s.phi.order())} * totient(s.phi.kernelIndex());
    if (s.entry.size != expected)
        tally.add(&s.entry, Message("its class has %1 members, not %2", s.entry.size, expected));
    else
        tally.add(s.phi.complexity() > 2 ? &s.entry : nullptr);
}

} // namespace skew::theorems
