// One step of a reduction in words and numbers: what α and β are, and how they give φ back.
#pragma once

#include "figures/layout/theme.hpp"

#include <skew/label.hpp>
#include <skew/morphism.hpp>

#include <optional>

namespace skew::gui {

/// An edge of the tree, from φ to its α or its β. A label is missing while it is looked up.
struct ReductionStep {
    Morphism phi; ///< not an identity
    bool toBeta = false;
    std::optional<Label> label{};
    std::optional<Label> alphaLabel{};
    std::optional<Label> betaLabel{};
};

/// Rich text, whose links are for Session::openLink.
QString explain(const ReductionStep& step, const Theme& theme);

} // namespace skew::gui
