// Splits the rows of a table into cells, and records into their keys and values.
#pragma once

#include <skew/error.hpp>

#include <string_view>
#include <vector>

namespace skew::input {

/// Delimiters with a meaning of their own.
inline constexpr char alignedText = ' '; ///< two or more spaces
inline constexpr char spacedText = '_';  ///< one space, as R writes it or as it comes from a PDF
inline constexpr char latexTable = '&';  ///< a row ends at two backslashes, not at a line break
inline constexpr char oneColumn = '\n';

struct Row {
    std::vector<TextSpan> cells{}; ///< without their quotes and surrounding space
    std::size_t end = 0;           ///< where the next row starts
};

/// The row that starts at `offset`. A delimiter within quotes or brackets does not count.
/// Throws Error for a quote that is not closed.
Row splitRow(std::string_view text, std::size_t offset, char delimiter);

struct KeyedRow {
    std::vector<std::pair<std::string_view, TextSpan>> cells{};
    std::size_t end = 0;
};

/// The JSON object or GAP record whose opening bracket is at `offset`. Throws Error if it is not one.
KeyedRow splitRecord(std::string_view text, std::size_t offset);

/// The indented lines of a report such as that of `skew show`, with the headings between them. `offset`
/// is in the line above the first.
KeyedRow splitReport(std::string_view text, std::size_t offset);

/// The offset just past the end of a line.
std::size_t nextLine(std::string_view text, std::size_t offset);

} // namespace skew::input
