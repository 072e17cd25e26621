// An OEIS b-file: an index and a term on each line, with a space between them.
#include <skew/internal/b_file.hpp>

#include "text/reading.hpp"

#include <algorithm>
#include <utility>

namespace skew {
namespace {

bool isIntegerText(std::string_view cell) {
    cell.remove_prefix(cell.starts_with('-') ? 1 : 0);
    return !cell.empty() && std::ranges::all_of(cell, reading::isDigit);
}

/// Whether a line of CSV has two cells.
bool isPairOfCells(std::string_view line) {
    bool isQuoted = false;
    int commas = 0;
    for (const char c : line) {
        isQuoted = isQuoted != (c == '"');
        commas += c == ',' && !isQuoted ? 1 : 0;
    }
    return commas == 1;
}

} // namespace

Sink asBFile(Sink sink) {
    return [sink = std::move(sink), line = std::string(), isHeader = true](std::string_view csv) mutable {
        std::string text;
        for (const char c : csv) {
            if (c != '\n') {
                line += c;
                continue;
            }
            if (!isPairOfCells(line))
                throw Error(Message("a b-file has two columns of integers; choose them, as in n,total"));
            if (!std::exchange(isHeader, false)) {
                const std::vector<std::string_view> cells = reading::splitAtCommas(line);
                if (!std::ranges::all_of(cells, isIntegerText))
                    throw Error(
                        Message("a b-file holds only integers, but a row is %1", reading::excerpt(line)));
                text.append(cells.front()).append(" ").append(cells.back()).append("\n");
            }
            line.clear();
        }
        sink(text);
    };
}

} // namespace skew
