// Theorems on skew morphisms as claims of one line, for users to start from. This header is not installed.
#pragma once

#include <skew/error.hpp>

#include <span>

namespace skew {

struct ExampleClaim {
    Message name;
    Message source;
    std::string_view subject; ///< for findSubject()
    std::string_view range;   ///< for Inquiry::setRange(); the claim may need its letters
    std::string_view claim;
    bool holds = true; ///< false for the one guess that shows a counterexample
};

std::span<const ExampleClaim> exampleClaims();

} // namespace skew
