// What there is to say about one morphism beyond its columns. `skew show` and the window's Details both say
// it. This header is not installed.
#pragma once

#include <skew/internal/formulas.hpp>
#include <skew/maps.hpp>

namespace skew {

/// A morphism made from φ and a divisor: a power, a restriction, or φ modulo it.
struct Relative {
    int divisor = 1;
    Morphism morphism;
    std::optional<Label> label{};
};

struct Facts {
    Label label;
    Morphism morphism;
    ClosedForm form; ///< for its name(), formulaText() and presentationText()
    GroupInvariants group;
    std::vector<CycleCount> cycleType;
    int periodicity = 1, autoIndex = 1, fixedPoints = 1;
    bool antibalanced = false;
    std::vector<Relative> factors{}; ///< φ modulo each part, as ClosedForm::factors()
    std::vector<Relative> chain{};   ///< φ′, φ″, …
    std::optional<Relative> beta{};
    /// Each by its divisor, without the two that always work: 1, and the order or n itself.
    std::vector<Relative> powers{}, restrictions{}, quotients{};
    std::optional<std::int64_t> classSize{};
    std::optional<CayleyMap> map{}; ///< none above maxModulus, even if whyNoMap() has no reason

    /// For productText(), once labelFacts() has run.
    [[nodiscard]] std::vector<Label> factorLabels() const;
};

/// What follows from the morphism alone, with no labels, class size or map.
Facts factsOf(const Label& label, const Morphism& phi, const Control& control = {});

/// Adds those, which may take long for a large n.
void labelFacts(Facts& facts, Catalogue& catalogue, const Control& control = {});

} // namespace skew
