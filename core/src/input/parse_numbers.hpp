// Parses a row of numbers, which is the inside of a cycle or of a list, and words the errors of syntax.
#pragma once

#include "input/lexer.hpp"

#include <algorithm>
#include <vector>

namespace skew::input {

struct Numbers {
    std::size_t offset = 0; ///< of the opening bracket, or else of the first number
    std::vector<Token> items{};
    std::optional<Token> size{}; ///< SymPy's size=6 after them
    bool isMatrix = false;       ///< its brackets are the ends of a LaTeX matrix

    [[nodiscard]] bool holds(int value) const { return std::ranges::count(items, value, &Token::value) > 0; }
};

/// Reads from an opening bracket to its partner. GAP's [1..6] and [6,5..1] are written out.
Numbers readBracketed(Lexer& lexer);

/// Reads the numbers on one line, without brackets.
Numbers readBareLine(Lexer& lexer);

/// The 6 of SymPy's "size=6", if that stands here.
std::optional<Token> readSize(Lexer& lexer);

/// Throws Error if `count` points are more than the largest n allows.
void requireFewPoints(std::size_t count, std::size_t offset);

/// Takes the partner of an opening bracket, or throws.
void takeClosing(Lexer& lexer, const Token& opening);

/// The error for a token that cannot stand where it does.
Error unexpected(const Lexer& lexer);

/// Throws if the bracket here, within `depth` others, would be deeper than deepestNesting.
void requireShallow(const Lexer& lexer, int depth);

inline constexpr int deepestNesting = 16;

} // namespace skew::input
