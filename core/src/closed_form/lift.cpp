// A lift of any morphism α of Z_r, as docs/closed-form.md constructs it. The parameters of α have the index
// 0:
//   Q is the part of r at the primes where a₀ ≡ 1 modulo their part of N₀;
//   b·a₀ ≡ 1 (mod N₀) and b ≡ 1 (mod Q²), and N is the part of [r]_b at the primes of r;
//   a = 1/(1 − [1 − α(1)]_b) modulo N, M = e₀·Q·k, and g·[M]_a ≡ b − 1 (mod N).
#include <skew/internal/closed_form.hpp>

#include "closed_form/residues.hpp"

#include <numeric>

namespace skew {

using closed::Wide;

std::optional<ClosedForm> ClosedForm::someLift(int k) const {
    const int r = n();
    const std::vector<PrimePower> primes = factorise(r);
    int fixed = 1; // Q
    for (const PrimePower& factor : primes) {
        if ((triple_.twist - 1) % closed::primePart(triple_.commutatorOrder, factor.prime) == 0)
            fixed *= factor.value;
    }
    const Wide square = Wide{fixed} * fixed;
    const Wide exponent = Wide{e_ > 0 ? e_ : order_} * fixed;
    if (k < 1 || std::gcd(k, r) != 1 || exponent > largestClosedModulus / k || square > largestClosedModulus)
        return std::nullopt;
    const int step = static_cast<int>(exponent * k);
    const int moved = triple_.commutatorOrder / std::gcd(triple_.commutatorOrder, fixed);
    const Wide b = 1 + square * closed::divided(inverseTwist_ - 1, square, moved);

    int size = 1;
    for (const PrimePower& factor : primes) {
        Wide beyond = factor.prime; // the first power that would take n past the limit
        while (beyond <= largestClosedModulus / step / size)
            beyond *= factor.prime;
        const Wide sum = geometricSum(r, b, beyond);
        if (sum == 0)
            return std::nullopt;
        size *= closed::primePart(sum, factor.prime);
    }
    const int twist = closed::divided(1, 1 - geometricSum(closed::reduced(1 - h(), r), b, size), size);

    // [M]_a and b − 1 have the same gcd with N, so g is found modulo the rest, and then made a unit.
    const Wide sum = geometricSum(step, twist, size);
    const Wide common = std::gcd<Wide>(sum, size);
    Wide g = closed::positive(closed::divided((b - 1) / common, sum / common, size / common), size / common);
    while (std::gcd<Wide>(g, size) != 1)
        g += size / common;
    return fromTriple({step * size, size, closed::positive(twist, size), static_cast<int>(g)}).value();
}

} // namespace skew
