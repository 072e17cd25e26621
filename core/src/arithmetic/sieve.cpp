#include "arithmetic/sieve.hpp"

#include <skew/limits.hpp>

#include <bit>
#include <cstdint>

namespace skew {
namespace {

// The least n with more than mostPrimes primes. A least prime factor then fits 16 bits too.
static_assert(maxModulus < 2 * 3 * 5 * 7 * 11 * 13 * 17);

/// For each odd composite 2i+1, its least prime factor; 0 for a prime.
auto sieveLeastFactors() {
    std::array<std::uint16_t, maxModulus / 2 + 1> table{};
    for (int p = 3; p * p <= maxModulus; p += 2)
        if (table[p / 2] == 0)
            for (int multiple = p * p; multiple <= maxModulus; multiple += 2 * p)
                if (table[multiple / 2] == 0)
                    table[multiple / 2] = static_cast<std::uint16_t>(p);
    return table;
}

} // namespace

PrimePowers primePowers(int n) {
    static const auto leastFactors = sieveLeastFactors();
    PrimePowers factors;
    if (const int twos = std::countr_zero(static_cast<unsigned>(n)); twos > 0) {
        factors.push_back({2, twos, 1 << twos});
        n >>= twos;
    }
    PrimePower factor;
    while (n > 1) {
        const int least = leastFactors[n / 2];
        const int p = least == 0 ? n : least;
        n = least == 0 ? 1 : n / p;
        if (p == factor.prime) {
            factor = {p, factor.exponent + 1, factor.value * p};
            continue;
        }
        if (factor.prime != 0)
            factors.push_back(factor);
        factor = {p, 1, p};
    }
    if (factor.prime != 0)
        factors.push_back(factor);
    return factors;
}

std::vector<int> divisorsUpTo(int most, int a, int b) {
    std::vector<int> found;
    found.reserve(64);
    found.push_back(1);
    const auto addPowers = [&](int prime, int exponent) {
        for (std::size_t i = found.size(); i-- > 0;) {
            std::int64_t divisor = found[i];
            for (int e = 0; e < exponent && (divisor *= prime) <= most; ++e)
                found.push_back(static_cast<int>(divisor));
        }
    };
    for (PrimePower factor : primePowers(a)) {
        for (; b % factor.prime == 0; b /= factor.prime)
            ++factor.exponent;
        addPowers(factor.prime, factor.exponent);
    }
    for (const PrimePower& factor : primePowers(b))
        addPowers(factor.prime, factor.exponent);
    return found;
}

} // namespace skew
