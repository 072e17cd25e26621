#pragma once

#include <skew/catalogue.hpp>

namespace skew::test {

/// All morphisms of Z_n in label order.
inline std::vector<Morphism> everyMorphismOf(Catalogue& catalogue, int n) {
    std::vector<Morphism> all;
    for (const MorphismClass& morphismClass : catalogue.classes(n))
        for (std::int64_t member = 1; member <= morphismClass.size; ++member)
            all.push_back(catalogue.morphism({morphismClass.label, member}));
    return all;
}

} // namespace skew::test
