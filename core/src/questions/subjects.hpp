#pragma once

#include <skew/internal/inquiry.hpp>

namespace skew {

/// As searchOf(), for the steps that come after one, or after 0. The source reports each step as completed,
/// also an n that `skips` picks, for which it computes nothing.
Search searchInSteps(Catalogue& catalogue, const Inquiry& inquiry, int after, const Control& control,
                     const std::function<bool(int n)>& skips = {});

/// Hands the inquiry's n after one to `work`, in parts, each with a Control for its share of the progress.
void forEachPart(const Inquiry& inquiry, int after, const Control& control,
                 const std::function<bool(const std::vector<int>&, const Control&)>& work);

/// The last n of its range, or for a long family the bound.
int lastModulusOf(const Inquiry& inquiry);

} // namespace skew
