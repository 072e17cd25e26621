// Where one permutation ends and the next begins, when only a line break lies between them.
//
// Two skew morphisms other than the identity both move 1, and two lists of images both hold 1. So lines
// that share a number are separate, and lines that are skew together are one. For other lines of cycles
// the layout decides, and a note says which way.
#pragma once

#include "input/interpret.hpp"

namespace skew::input {

/// How the text around a run of lines marks it.
enum class Setting {
    Bare,  ///< nothing does; a comma between cycles counts as a line break
    Named, ///< it follows a name, so lines are joined as long as they share no point
    Listed ///< as Named, in a list of permutations
};

/// Continues cycles that have reached the end of a line. Returns one or more permutations.
std::vector<Reading> continueCycles(Lexer& lexer, Written first, Setting setting, const Context& context);

/// Continues a list without brackets that has reached the end of a line.
void continueBareList(Lexer& lexer, Numbers& list, std::optional<int> n);

/// Throws unless a permutation may end here, within a list or not.
void requireBoundary(const Lexer& lexer, bool listed);

/// Goes from the start of a statement that has a fault to the start of the next. Lines that may be the
/// rest of the faulty one get no verdict of their own: false if there were such lines.
bool skipFaulty(Lexer& lexer, std::size_t fault, bool listed, std::optional<Token>& heading);

} // namespace skew::input
