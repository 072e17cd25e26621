// Exact fractions of 64-bit integers, and the prime factors of such integers.
#pragma once

#include <compare>
#include <cstdint>
#include <stdexcept>
#include <vector>

namespace skew {

/// In lowest terms, with a positive denominator, and each part at most 2⁶³ − 1 in size; or missing.
struct Number {
    std::int64_t numerator = 0;
    std::int64_t denominator = 1;

    [[nodiscard]] bool isMissing() const { return denominator == 0; }
    [[nodiscard]] bool isWhole() const { return denominator == 1; }
};

inline constexpr Number missingNumber{0, 0};

/// These take numbers that are not missing, and throw std::overflow_error rather than wrap.
Number sum(Number a, Number b);
Number product(Number a, Number b);
Number raised(Number base, std::int64_t exponent);

/// Missing for 0.
Number reciprocal(Number a);

/// Never overflows.
std::strong_ordering compare(Number a, Number b);

/// The least integer that is at least a, which is not missing.
inline std::int64_t ceilingOf(Number a) {
    return a.numerator / a.denominator + (a.numerator % a.denominator > 0 ? 1 : 0);
}

/// These take and give residues from 0 to m − 1, for any m ≥ 1. A negative power is missing for a non-unit.
std::int64_t sumModulo(std::int64_t a, std::int64_t b, std::int64_t m);
std::int64_t productModulo(std::int64_t a, std::int64_t b, std::int64_t m);
Number powerModulo(std::int64_t base, std::int64_t exponent, std::int64_t m);

/// Euler's function, for x ≥ 1.
std::int64_t totientOf(std::int64_t x);

bool isPrime(std::int64_t x);

/// The distinct primes that divide x ≥ 1, increasing. It takes milliseconds at worst.
std::vector<std::int64_t> primeFactors(std::int64_t x);

/// The same for an x that is prime, or has no prime factor up to lastTrialDivisor.
std::vector<std::int64_t> largePrimeFactors(std::int64_t x);
inline constexpr int lastTrialDivisor = 1000;

} // namespace skew
