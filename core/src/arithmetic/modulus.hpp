// Residues by Barrett's method, as hardware division would slow the inner loops. With r = ⌊(2⁶⁴ − 1)/m⌋,
// x·r/2⁶⁴ falls short of x/m by more than 0 and at most x/2⁶⁴, for any x > 0.
#pragma once

#include <skew/limits.hpp>

#include <algorithm>
#include <cstdint>

namespace skew {

/// a + b modulo m, for residues a and b. It has no branch, which a processor would often guess wrong.
inline int addResidues(int a, int b, int m) {
    const auto sum = static_cast<unsigned>(a + b);
    return static_cast<int>(std::min(sum, sum - static_cast<unsigned>(m)));
}

// The bias m·2⁴⁴ must fit 64 bits, with room for an argument below 2⁶³.
static_assert(maxModulus < 1 << 19);

/// A modulus from 1 to maxModulus. Products are formed in 64 bits, as they overflow 32 above m = 65,536. GCC
/// would stop inlining them part of the way through a folder that is compiled as one unit.
class Modulus {
public:
    explicit Modulus(int m)
        : m_(static_cast<std::uint64_t>(m)), reciprocal_(UINT64_MAX / m_), bias_(m_ << 44) {}

    [[nodiscard]] int value() const { return static_cast<int>(m_); }

    /// ⌊x/m⌋ for x ≥ 0: the estimate of (x + 1)/m falls short by less than 1/m.
    [[nodiscard]] int quotient(int x) const {
        return static_cast<int>(estimate(static_cast<std::uint64_t>(x) + 1));
    }

    /// x mod m in 0..m−1, for any x above −m·2⁴⁴.
    [[nodiscard, gnu::always_inline]] int reduce(std::int64_t x) const {
        const std::uint64_t shifted = static_cast<std::uint64_t>(x) + bias_;
        if ((m_ & (m_ - 1)) == 0) // powers of two are among the slowest groups
            return static_cast<int>(shifted & (m_ - 1));
        const std::uint64_t rest = shifted - estimate(shifted) * m_;
        return static_cast<int>(rest >= m_ ? rest - m_ : rest);
    }

    [[nodiscard, gnu::always_inline]] int multiply(int a, int b) const { return reduce(std::int64_t{a} * b); }

    /// a + b for residues a and b.
    [[nodiscard]] int add(int a, int b) const { return addResidues(a, b, value()); }

    [[nodiscard]] int power(int base, int exponent) const {
        int result = reduce(1);
        for (; exponent > 0; exponent >>= 1, base = multiply(base, base))
            if ((exponent & 1) != 0)
                result = multiply(result, base);
        return result;
    }

private:
    /// ⌊x·r/2⁶⁴⌋, which is ⌊x/m⌋ or one less.
    [[nodiscard]] std::uint64_t estimate(std::uint64_t x) const {
#ifdef __SIZEOF_INT128__
        return static_cast<std::uint64_t>(static_cast<__uint128_t>(x) * reciprocal_ >> 64);
#else
        return x == 0 ? 0 : (x - 1) / m_; // serves as well, where there is no wide product
#endif
    }

    std::uint64_t m_;
    std::uint64_t reciprocal_;
    std::uint64_t bias_; // a multiple of m that makes negative arguments positive
};

} // namespace skew
