// Decides where one permutation ends and the next begins, when only a line break lies between them.
//
// Two skew morphisms other than the identity both move 1, and two lists of images both hold 1. So lines
// that share a number are separate, and lines that are skew together are one. For other lines of cycles
// the layout decides, and a note says which way.
#pragma once

#include "input/interpret.hpp"

namespace skew::input {

/// What stands before some lines of cycles, which says how readily they are joined.
enum class Setting {
    Bare,  ///< nothing; a comma between cycles counts as a line break
    Named, ///< a name or a function, so lines are joined as long as they share no point
    Listed ///< the bracket of a list of permutations; lines are joined as for Named
};

/// Continues cycles that have reached the end of a line. Returns one or more permutations.
std::vector<Reading> continueCycles(Lexer& lexer, Written first, Setting setting, const Context& context);

/// Continues a list without brackets that has reached the end of a line.
void continueBareList(Lexer& lexer, Numbers& list, std::optional<int> n);

/// Throws unless a permutation may end here, within a list or not.
void requireBoundary(const Lexer& lexer, bool listed);

/// Moves from the start of a statement with an error at `fault` to the start of the next. It also skips lines
/// that may be the rest of the faulty one, and then returns false. A Z_n in a title is put into `standing`.
bool skipFaulty(Lexer& lexer, std::size_t fault, bool listed, std::optional<Token>& standing);

} // namespace skew::input
