// A permutation written as a map, point by point or by a formula.
//
//   pairs   = pair {["," | ";"] pair}, in braces or not
//   pair    = number (arrow | ":") number | name "(" number ")" "=" number
//   formula = (x arrow | name "(" x ")" "=") ["-"] [number ["*"]] x
//   table   = two lines or two columns of numbers, perhaps headed x and φ(x)
#pragma once

#include "input/parse_permutation.hpp"

namespace skew::input {

/// Reads a map, if one starts here.
std::optional<Written> readMapping(Lexer& lexer);

} // namespace skew::input
