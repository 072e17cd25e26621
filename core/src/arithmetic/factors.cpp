#include <skew/arithmetic.hpp>

#include "arithmetic/number.hpp"
#include "arithmetic/sieve.hpp"

#include <skew/limits.hpp>
#include <skew/typeset.hpp>

#include <algorithm>

namespace skew {

std::vector<PrimePower> factorise(int n) {
    std::vector<PrimePower> factors;
    const auto divideOut = [&](int p) {
        PrimePower& factor = factors.emplace_back(PrimePower{p, 0, 1});
        for (; n % p == 0; n /= p) {
            ++factor.exponent;
            factor.value *= p;
        }
    };
    for (int p = 2; p <= lastTrialDivisor && p * p <= n; p += p == 2 ? 1 : 2) {
        if (n % p == 0)
            divideOut(p);
    }
    if (n > lastTrialDivisor * lastTrialDivisor) {
        for (const std::int64_t p : largePrimeFactors(n))
            divideOut(static_cast<int>(p));
    } else if (n > 1) {
        factors.push_back({n, 1, n});
    }
    return factors;
}

std::string factorisationText(int n) {
    std::string text;
    for (const PrimePower& factor : factorise(n)) {
        text += (text.empty() ? "" : "·") + std::to_string(factor.prime);
        if (factor.exponent > 1)
            text += superscript(factor.exponent);
    }
    return text.empty() ? std::to_string(n) : text;
}

std::vector<int> divisors(int n) {
    std::vector<int> all{1};
    for (const PrimePower& factor : factorise(n)) {
        const std::size_t multiples = all.size() * factor.exponent;
        for (std::size_t i = 0; i < multiples; ++i)
            all.push_back(all[i] * factor.prime);
    }
    std::ranges::sort(all);
    return all;
}

int totient(int n) {
    const auto countUnits = [&n](const auto& factors) {
        for (const PrimePower& factor : factors)
            n -= n / factor.prime;
        return n;
    };
    return n >= 1 && n <= maxModulus ? countUnits(primePowers(n)) : countUnits(factorise(n));
}

} // namespace skew
