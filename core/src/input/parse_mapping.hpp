// Parses a permutation that is written as a map, point by point or by a formula.
//
//   pairs   = pair {["," | ";"] pair}, in braces or not
//   pair    = number (arrow | ":") number | name "(" number ")" "=" number
//   formula = (x arrow | name "(" x ")" "=") what expression/formula.hpp reads
//   lines   = a line of points and a line of images, perhaps headed x and φ(x)
//   columns = [headings] {[row name] [point] image}, a line for each point, as pandas and R write it
#pragma once

#include "input/parse_permutation.hpp"

namespace skew::input {

/// Reads a map, if one starts here.
std::optional<Written> readMapping(Lexer& lexer);

/// Reads a map in the form "columns". If there is none, it gives nothing, but may have moved the lexer.
std::optional<Written> readColumns(Lexer& lexer);

} // namespace skew::input
