// What a Morphism holds.
#pragma once

#include "support/once.hpp"

#include <skew/internal/closed_form.hpp>
#include <skew/morphism.hpp>

#include <vector>

namespace skew {

/// What takes the place of the two tables above maxModulus. They are then made only if someone asks.
struct LargeMorphism {
    explicit LargeMorphism(const ClosedForm& phi) : form(phi), kernelIndex(phi.kernelIndex()) {}

    ClosedForm form;
    int kernelIndex;
    Once<std::vector<int>> prefix;
    Once<std::vector<int>> powers;
};

struct Morphism::Data {
    int n = 1;
    int order = 1;
    int complexity = 0;
    int autoOrder = 1;
    std::vector<int> prefix; // φ(1..d)
    std::vector<int> powers; // π(0..d−1)
    std::unique_ptr<const LargeMorphism> large{};
};

} // namespace skew
