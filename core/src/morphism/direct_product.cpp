// The product is skew exactly if for all a and b some i is π_φ(a) modulo the order of φ, and π_ψ(b) modulo
// that of ψ. As π(0) = 1, all values of both must then be 1 modulo the gcd of the orders. Modulo its order,
// π(1) − 1 divides every π(x) − 1, so x = 1 decides.
#include "morphism/direct_product.hpp"

#include "closed_form/residues.hpp"
#include "morphism/builder.hpp"

#include <skew/error.hpp>
#include <skew/internal/closed_form.hpp>
#include <skew/internal/large.hpp>

#include <numeric>

namespace skew {

std::optional<Morphism> directProduct(const Morphism& phi, const Morphism& psi) {
    if (std::gcd(phi.n(), psi.n()) != 1)
        throw Error(Message("Z_%1 × Z_%2 is not cyclic, as %1 and %2 are not coprime", phi.n(), psi.n()));
    const int n = checkedClosedModulus(std::int64_t{phi.n()} * psi.n());
    const auto fits = [common = std::gcd(phi.order(), psi.order())](int i) { return (i - 1) % common == 0; };
    if (!fits(phi.powerAt(1)) || !fits(psi.powerAt(1)))
        return std::nullopt;
    const std::int64_t first = std::int64_t{psi.n()} * closed::divided(1, psi.n(), phi.n());
    const std::int64_t second = n + 1 - first;
    const auto image = [&](int x) { return static_cast<int>((first * phi(x) + second * psi(x)) % n); };
    if (isLarge(n))
        return ClosedForm::fromImages(n, {image(1), image(2), image(3)}).value().morphism();
    std::vector<int> prefix(static_cast<std::size_t>(phi.kernelIndex()) * psi.kernelIndex());
    for (int x = 1; x <= std::ssize(prefix); ++x)
        prefix[x - 1] = image(x);
    return MorphismBuilder::fromPrefix(n, prefix);
}

} // namespace skew
