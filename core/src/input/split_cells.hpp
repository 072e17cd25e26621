// Splits the rows of a table into cells, and records into their keys and values.
#pragma once

#include "input/parse_permutation.hpp"

namespace skew::input {

/// Values of `delimiter` that stand for a layout rather than for that character.
inline constexpr char alignedText = ' '; ///< two or more spaces
inline constexpr char spacedText = '_';  ///< one space, as R writes it or as it comes from a PDF
inline constexpr char latexTable = '&';  ///< a row ends at two backslashes, not at a line break
inline constexpr char oneColumn = '\n';  ///< the whole line is one cell

inline bool splitsAtBlanks(char delimiter) {
    return delimiter == alignedText || delimiter == spacedText;
}

struct Row {
    std::vector<TextSpan> cells{}; ///< without their quotes and surrounding space
    std::size_t end = 0;           ///< where the next row starts
};

/// The row that starts at `offset`. A delimiter within quotes or brackets does not count.
/// Throws Error for a quote that is not closed.
Row splitRow(std::string_view text, std::size_t offset, char delimiter);

/// A row of a table in any format, reduced to the cells that have a role.
struct Record {
    std::size_t offset = 0;
    std::vector<std::pair<Role, TextSpan>> cells{};
    std::size_t end = 0; ///< set by splitRecord() and splitReport()
};

/// The JSON object, GAP record or Python Row whose opening bracket is at `offset`. Throws Error if faulty.
Record splitRecord(std::string_view text, std::size_t offset);

/// A *report* is the text of `skew show` or `skew construct`: indented lines of a name and a value, with
/// headings between them. `offset` is in the line above the first.
Record splitReport(std::string_view text, std::size_t offset);

/// The offset just past the end of a line.
std::size_t nextLine(std::string_view text, std::size_t offset);

} // namespace skew::input
