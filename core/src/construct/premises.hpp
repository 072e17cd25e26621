// What Propositions 5.1 and 5.2 assume of a triple before they test it.
#pragma once

#include <skew/construct.hpp>

namespace skew {

Construction::Case constructionCase(const Morphism& alpha);

/// x ↦ hx, for a unit h from 0 to n − 1. Unlike Morphism::multiplication(), it takes a large n too.
Morphism automorphismOf(int n, int h);

std::vector<Condition> premisesOf(int n, int h, const Morphism& alpha, const std::optional<Morphism>& beta);

bool allHold(const std::vector<Condition>& conditions);

} // namespace skew
