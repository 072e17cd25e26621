// The product is skew exactly if for all a and b some i is π_φ(a) modulo the order of φ, and π_ψ(b) modulo
// that of ψ. As π(0) = 1, all values of both must then be 1 modulo the gcd of the orders.
#include "morphism/direct_product.hpp"

#include "arithmetic/units.hpp"
#include "morphism/builder.hpp"

#include <skew/error.hpp>
#include <skew/limits.hpp>

#include <algorithm>
#include <numeric>

namespace skew {

std::optional<Morphism> directProduct(const Morphism& phi, const Morphism& psi) {
    if (std::gcd(phi.n(), psi.n()) != 1)
        throw Error(Message("Z_%1 × Z_%2 is not cyclic, as %1 and %2 are not coprime", phi.n(), psi.n()));
    const int n = checkedModulus(std::int64_t{phi.n()} * psi.n());
    const auto fits = [common = std::gcd(phi.order(), psi.order())](int i) { return (i - 1) % common == 0; };
    if (!std::ranges::all_of(phi.powerFunction(), fits) || !std::ranges::all_of(psi.powerFunction(), fits))
        return std::nullopt;
    const std::int64_t first = idempotent(n, phi.n());
    const std::int64_t second = idempotent(n, psi.n());
    std::vector<int> prefix(static_cast<std::size_t>(phi.kernelIndex()) * psi.kernelIndex());
    for (int x = 1; x <= std::ssize(prefix); ++x)
        prefix[x - 1] = static_cast<int>((first * phi(x) + second * psi(x)) % n);
    return MorphismBuilder::fromPrefix(n, prefix);
}

} // namespace skew
