#pragma once

#include <skew/internal/inquiry.hpp>

namespace skew {

/// As searchOf(), from one of the inquiry's steps on. Its source reports each step as completed.
Search searchInSteps(Catalogue& catalogue, const Inquiry& inquiry, std::size_t firstStep,
                     const Control& control);

} // namespace skew
