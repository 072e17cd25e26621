#include "morphism/builder.hpp"

#include "arithmetic/modulus.hpp"
#include "morphism/data.hpp"
#include "morphism/prefix_map.hpp"

#include <algorithm>
#include <utility>

namespace skew {

Morphism MorphismBuilder::fromParts(int n, int order, int complexity, int autoOrder, std::vector<int> prefix,
                                    std::vector<int> powers) {
    return Morphism(std::make_shared<const Morphism::Data>(
        Morphism::Data{n, order, complexity, autoOrder, std::move(prefix), std::move(powers)}));
}

Morphism MorphismBuilder::holding(const ClosedForm& phi) {
    return Morphism(
        std::make_shared<const Morphism::Data>(Morphism::Data{phi.n(),
                                                              phi.order(),
                                                              phi.complexity(),
                                                              phi.autoOrder(),
                                                              {},
                                                              {},
                                                              std::make_unique<LargeMorphism>(phi)}));
}

const ClosedForm& MorphismBuilder::heldBy(const Morphism& phi) {
    return phi.data_->large->form;
}

Morphism MorphismBuilder::fromTables(int n, int order, std::vector<int> prefix, std::vector<int> powers) {
    if (order == 1)
        return fromParts(n, 1, 0, n, {1 % n}, {1});
    for (int& power : powers)
        if (power >= order)
            power %= order;
    const auto d = std::find(powers.begin() + 1, powers.end(), 1) - powers.begin();
    prefix.resize(d);
    powers.resize(d);
    if (d == 1)
        return fromParts(n, order, 1, order, std::move(prefix), std::move(powers));

    // Lemma 4.1(e): φ′ has the same auto-order and one step less.
    auto data = std::make_shared<Morphism::Data>(
        Morphism::Data{n, order, 0, 0, std::move(prefix), std::move(powers)});
    const Morphism alpha = Morphism(data).derived();
    data->complexity = alpha.complexity() + 1;
    data->autoOrder = alpha.autoOrder();
    return Morphism(std::move(data));
}

Morphism MorphismBuilder::fromPrefix(int n, std::span<const int> prefix) {
    const PrefixMap phi(n, prefix);
    std::vector<int> exponentOf(n);
    int order = 0;
    int point = 1 % n;
    do {
        exponentOf[point] = order++;
        point = phi(point);
    } while (point != 1 % n);

    // φ(x+1) − φ(x) = φ^π(x)(1).
    std::vector<int> powers(prefix.size());
    int previous = 0;
    for (std::size_t x = 0; x < prefix.size(); previous = prefix[x++])
        powers[x] = exponentOf[prefix[x] - previous + (prefix[x] < previous ? n : 0)];
    return fromTables(n, order, {prefix.begin(), prefix.end()}, std::move(powers));
}

} // namespace skew
