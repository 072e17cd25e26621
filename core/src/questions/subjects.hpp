#pragma once

#include <skew/internal/inquiry.hpp>

namespace skew {

/// As searchOf(), for the steps that come after one, or after 0. The source reports each step as completed,
/// also an n that `skips` picks, for which it computes nothing.
Search searchInSteps(Catalogue& catalogue, const Inquiry& inquiry, int after, const Control& control,
                     const std::function<bool(int n)>& skips = {});

} // namespace skew
