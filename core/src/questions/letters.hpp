// The letters of a family as the columns of a table.
#pragma once

#include <skew/internal/inquiry.hpp>

namespace skew {

/// Adds to the parts of a counterexample the letters that are not among them.
void addLetters(Trial::Failure& failure, Catalogue& catalogue);

} // namespace skew
