#include "arithmetic/number.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <iterator>
#include <limits>
#include <numeric>
#include <span>
#include <utility>

namespace skew {
namespace {

constexpr std::int64_t largestInteger = std::numeric_limits<std::int64_t>::max();

std::int64_t exactSum(std::int64_t a, std::int64_t b) {
    if (b > 0 ? a > largestInteger - b : a < -largestInteger - b)
        throw std::overflow_error("sum");
    return a + b;
}

std::int64_t exactProduct(std::int64_t a, std::int64_t b) {
    const bool isSmall = (std::abs(a) | std::abs(b)) >> 31 == 0;
    if (!isSmall && b != 0 && std::abs(a) > largestInteger / std::abs(b))
        throw std::overflow_error("product");
    return a * b;
}

/// a·b modulo m, for residues of m < 2⁶³.
std::uint64_t wideProduct(std::uint64_t a, std::uint64_t b, std::uint64_t m) {
    if ((a | b) >> 32 == 0)
        return a * b % m;
    const auto add = [m](std::uint64_t x, std::uint64_t y) { return x + y >= m ? x + y - m : x + y; };
    std::uint64_t result = 0;
    for (; b > 0; b >>= 1, a = add(a, a))
        result = (b & 1) != 0 ? add(result, a) : result;
    return result;
}

std::uint64_t widePower(std::uint64_t base, std::uint64_t exponent, std::uint64_t m) {
    std::uint64_t x = 1 % m;
    for (; exponent > 0; exponent >>= 1, base = wideProduct(base, base, m))
        x = (exponent & 1) != 0 ? wideProduct(x, base, m) : x;
    return x;
}

/// The test of Miller and Rabin, for an odd m above the base.
bool isStrongProbablePrime(std::uint64_t m, std::uint64_t base) {
    std::uint64_t odd = m - 1;
    while (odd % 2 == 0)
        odd /= 2;
    std::uint64_t x = widePower(base, odd, m);
    if (x == 1)
        return true;
    for (; odd < m - 1 && x != m - 1; odd *= 2)
        x = wideProduct(x, x, m);
    return odd < m - 1;
}

/// A proper divisor of a composite with no small factor, by Pollard's rho method.
std::int64_t properDivisor(std::int64_t composite) {
    const auto m = static_cast<std::uint64_t>(composite);
    for (std::uint64_t shift = 1;; ++shift) {
        const auto step = [&](std::uint64_t x) { return (wideProduct(x, x, m) + shift) % m; };
        std::uint64_t divisor = 1;
        for (std::uint64_t slow = 2, fast = 2; divisor == 1;) {
            slow = step(slow);
            fast = step(step(fast));
            divisor = std::gcd(std::max(slow, fast) - std::min(slow, fast), m);
        }
        if (divisor != m)
            return static_cast<std::int64_t>(divisor);
    }
}

} // namespace

Number sum(Number a, Number b) {
    if (a.isWhole() && b.isWhole())
        return {exactSum(a.numerator, b.numerator)};
    const std::int64_t common = std::gcd(a.denominator, b.denominator);
    const std::int64_t top = exactSum(exactProduct(a.numerator, b.denominator / common),
                                      exactProduct(b.numerator, a.denominator / common));
    const std::int64_t cancelled = std::gcd(top, common);
    return {top / cancelled, exactProduct(a.denominator / common, b.denominator / cancelled)};
}

Number product(Number a, Number b) {
    if (a.isWhole() && b.isWhole())
        return {exactProduct(a.numerator, b.numerator)};
    const std::int64_t one = std::gcd(a.numerator, b.denominator);
    const std::int64_t other = std::gcd(b.numerator, a.denominator);
    return {exactProduct(a.numerator / one, b.numerator / other),
            exactProduct(a.denominator / other, b.denominator / one)};
}

Number reciprocal(Number a) {
    if (a.numerator == 0)
        return missingNumber;
    return {a.numerator < 0 ? -a.denominator : a.denominator, std::abs(a.numerator)};
}

Number raised(Number base, std::int64_t exponent) {
    if (exponent < 0)
        return base.numerator == 0 ? missingNumber : raised(reciprocal(base), -exponent);
    Number result{1};
    for (; exponent > 0; exponent >>= 1) {
        if ((exponent & 1) != 0)
            result = product(result, base);
        if (exponent > 1)
            base = product(base, base);
    }
    return result;
}

std::strong_ordering compare(Number a, Number b) {
    if (a.denominator == b.denominator)
        return a.numerator <=> b.numerator;
    // As continued fractions: by the whole parts, and then by the reciprocals of the rest, reversed.
    const auto split = [](Number x) {
        const std::int64_t rest = x.numerator % x.denominator;
        return std::pair{x.numerator / x.denominator - (rest < 0 ? 1 : 0),
                         rest < 0 ? rest + x.denominator : rest};
    };
    const auto left = split(a);
    const auto right = split(b);
    if (left.first != right.first || left.second == 0 || right.second == 0)
        return left <=> right;
    return compare({b.denominator, right.second}, {a.denominator, left.second});
}

std::int64_t sumModulo(std::int64_t a, std::int64_t b, std::int64_t m) {
    return a >= m - b ? a - (m - b) : a + b;
}

std::int64_t productModulo(std::int64_t a, std::int64_t b, std::int64_t m) {
    return static_cast<std::int64_t>(wideProduct(a, b, m));
}

Number powerModulo(std::int64_t base, std::int64_t exponent, std::int64_t m) {
    if (exponent < 0) {
        // Euclid's algorithm, which keeps a ≡ x·base and b ≡ y·base modulo m.
        std::int64_t a = m;
        std::int64_t x = 0;
        for (std::int64_t b = base, y = 1; b != 0;) {
            x = std::exchange(y, x - a / b * y);
            a = std::exchange(b, a % b);
        }
        if (a != 1)
            return missingNumber;
        base = x < 0 ? x + m : x;
    }
    return {static_cast<std::int64_t>(widePower(base, std::abs(exponent), m))};
}

std::int64_t totientOf(std::int64_t x) {
    for (const std::int64_t p : primeFactors(x))
        x -= x / p;
    return x;
}

bool isPrime(std::int64_t x) {
    // No composite below 2⁶⁴ passes the test for all of these bases (Sorenson and Webster, 2017).
    constexpr std::array bases{2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37};
    for (const int base : bases) {
        if (x < 2 || x % base == 0)
            return x == base;
    }
    // The least that passes for the first four is 3,215,031,751 (Pomerance, Selfridge and Wagstaff, 1980).
    const std::span needed(bases.data(), x < 3'215'031'751 ? 4 : bases.size());
    return x < 41 * 41 ||
           std::ranges::all_of(needed, [x](int base) { return isStrongProbablePrime(x, base); });
}

std::vector<std::int64_t> primeFactors(std::int64_t x) {
    std::vector<std::int64_t> primes;
    for (std::int64_t p = 2; p <= lastTrialDivisor && p * p <= x; p += p == 2 ? 1 : 2) {
        if (x % p == 0)
            primes.push_back(p);
        while (x % p == 0)
            x /= p;
    }
    if (x > lastTrialDivisor * lastTrialDivisor)
        std::ranges::copy(largePrimeFactors(x), std::back_inserter(primes));
    else if (x > 1)
        primes.push_back(x);
    return primes;
}

std::vector<std::int64_t> largePrimeFactors(std::int64_t x) {
    std::vector<std::int64_t> primes;
    while (x > 1) {
        std::int64_t factor = x;
        while (factor > lastTrialDivisor * lastTrialDivisor && !isPrime(factor))
            factor = properDivisor(factor);
        primes.push_back(factor);
        while (x % factor == 0)
            x /= factor;
    }
    std::ranges::sort(primes);
    return primes;
}

} // namespace skew
