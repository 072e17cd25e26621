// The ways to get one skew morphism from another.
#include "arithmetic/units.hpp"
#include "morphism/builder.hpp"
#include "morphism/data.hpp"
#include "morphism/prefix_map.hpp"

#include <skew/error.hpp>

#include <numeric>
#include <utility>

namespace skew {
namespace {

/// The prefix of outer ∘ inner.
std::vector<int> composePrefixes(int n, std::span<const int> outer, std::vector<int> inner) {
    const PrefixMap map(n, outer);
    for (int& image : inner)
        image = map(image);
    return inner;
}

bool preservesSubgroup(const Morphism& phi, int m) {
    const PrefixMap map(phi);
    const int period = std::lcm(m, phi.kernelIndex());
    for (int x = m; x <= period; x += m)
        if (map(x) % m != 0)
            return false;
    return true;
}

std::optional<Morphism> morphismOf(const std::optional<ClosedForm>& phi) {
    return phi ? std::optional(phi->morphism()) : std::nullopt;
}

} // namespace

Morphism Morphism::derived() const {
    if (data_->large)
        return data_->large->form.derived().morphism();
    if (!isProper())
        return MorphismBuilder::fromTables(order(), 1, {}, {});
    // Proposition 2.9: φ′ has order d, and its power function is the orbit of 1 modulo d.
    const Modulus exponents(order());
    const Modulus index(kernelIndex());
    const std::span<const int> images = prefix();
    const std::span<const int> pi = powerFunction();
    std::vector<int> orbitOfOne;
    orbitOfOne.reserve(images.size());
    int point = 1;
    do {
        orbitOfOne.push_back(point);
        point = index.reduce(images[point - 1]);
    } while (point != 1);
    std::vector<int> sums(orbitOfOne.size());
    for (int i = 0, sum = 0; i < std::ssize(sums); ++i)
        sums[i] = sum = exponents.add(sum, pi[orbitOfOne[i]]);
    // The complexity is 0 only while the builder is still finding it.
    if (complexity() == 0)
        return MorphismBuilder::fromTables(order(), kernelIndex(), std::move(sums), std::move(orbitOfOne));
    return MorphismBuilder::fromParts(order(), kernelIndex(), complexity() - 1, autoOrder(), std::move(sums),
                                      std::move(orbitOfOne));
}

std::vector<Morphism> Morphism::chain() const {
    std::vector<Morphism> all{*this};
    while (all.back().order() > 1)
        all.push_back(all.back().derived());
    return all;
}

Reduction Morphism::reduction() const {
    Reduction triple{(*this)(1), derived(), std::nullopt};
    if (isProper())
        triple.beta = complexity() % 2 == 1 ? power(autoOrder()) : restriction(autoOrder());
    return triple;
}

std::optional<Morphism> Morphism::power(std::int64_t e) const {
    if (data_->large)
        return morphismOf(data_->large->form.power(e));
    const int exponent = static_cast<int>((e % order() + order()) % order());
    if (exponent == 0)
        return identity(n());
    const int common = std::gcd(exponent, order());
    const Morphism alpha = derived();
    if (!preservesSubgroup(alpha, common))
        return std::nullopt;

    std::vector<int> images(kernelIndex());
    std::iota(images.begin(), images.end(), 1);
    std::vector<int> square(prefix().begin(), prefix().end());
    for (int bits = exponent; bits > 0; bits >>= 1) {
        if ((bits & 1) != 0)
            images = composePrefixes(n(), square, std::move(images));
        if (bits > 1)
            square = composePrefixes(n(), square, square);
    }

    // Lemma 2.5: e·π(x) ≡ σ(e, x) = α^x(e) modulo r.
    const Modulus newOrder(order() / common);
    const Modulus divisor(common);
    const int inverse = inverseModulo(exponent / common, newOrder.value());
    const PrefixMap alphaMap(alpha);
    std::vector<int> powers(kernelIndex());
    int sigma = exponent;
    for (int& value : powers) {
        value = newOrder.multiply(divisor.quotient(sigma), inverse);
        sigma = alphaMap(sigma);
    }
    return MorphismBuilder::fromTables(n(), newOrder.value(), std::move(images), std::move(powers));
}

std::optional<Morphism> Morphism::restriction(int m) const {
    if (data_->large)
        return morphismOf(data_->large->form.restriction(m));
    if (m < 1 || n() % m != 0 || !preservesSubgroup(*this, m))
        return std::nullopt;
    const PrefixMap map(*this);
    const int period = std::lcm(m, kernelIndex()) / m;
    std::vector<int> images(period);
    std::vector<int> powers(period);
    for (int x = 0; x < period; ++x) {
        images[x] = map((x + 1) * m) / m;
        powers[x] = powerAt(x * m);
    }
    return MorphismBuilder::fromTables(n() / m, static_cast<int>(orbit(m).size()), std::move(images),
                                       std::move(powers));
}

std::optional<Morphism> Morphism::modulo(int m) const {
    if (data_->large)
        return morphismOf(data_->large->form.modulo(m));
    if (m < 1 || n() % m != 0)
        return std::nullopt;
    const PrefixMap map(*this);
    const Modulus quotient(m);
    for (int x = 0; x < kernelIndex(); ++x)
        if (quotient.reduce(map(x + m) - map(x)) != 0)
            return std::nullopt;
    std::vector<int> images(std::gcd(m, kernelIndex()));
    for (std::size_t x = 0; x < images.size(); ++x)
        images[x] = quotient.reduce(prefix()[x]);
    return MorphismBuilder::fromPrefix(m, images);
}

Morphism Morphism::conjugate(int u) const {
    if (std::gcd(u % n(), n()) != 1)
        throw Error(Message("%1 is not a unit modulo %2", u, n()));
    if (data_->large)
        return data_->large->form.conjugate(u).value().morphism();
    const PrefixMap map(*this);
    const Modulus& group = map.group();
    const int unit = group.reduce(u);
    const int inverse = inverseModulo(unit, n());
    std::vector<int> images(kernelIndex());
    std::vector<int> powers(kernelIndex());
    for (int x = 0; x < kernelIndex(); ++x) {
        images[x] = group.multiply(inverse, map(group.multiply(unit, x + 1)));
        powers[x] = powerAt(group.multiply(unit, x));
    }
    return MorphismBuilder::fromParts(n(), order(), complexity(), autoOrder(), std::move(images),
                                      std::move(powers));
}

} // namespace skew
