#include "input/split_cells.hpp"

#include "text/reading.hpp"
#include "text/unicode.hpp"

namespace skew::input {
namespace {

/// A spreadsheet has at most this many columns.
constexpr std::size_t mostCells = 16'384;

std::size_t skipBlanks(std::string_view text, std::size_t at) {
    return std::min(text.find_first_not_of(' ', at), text.size());
}

TextSpan trimmed(std::string_view text, std::size_t start, std::size_t end) {
    const std::string_view cell = reading::trimmed(text.substr(start, end - start));
    return {static_cast<std::size_t>(cell.data() - text.data()), cell.size()};
}

/// The quote that closes the one at `at`. It must end its cell. Only a double quote spans lines.
std::optional<std::size_t> closingQuote(std::string_view text, std::size_t at, char delimiter) {
    const char quote = text[at];
    for (++at; at < text.size() && (quote == '"' || (text[at] != '\n' && text[at] != '"')); ++at) {
        if (text[at] != quote)
            continue;
        const std::size_t after = skipBlanks(text, at + 1);
        if (after == text.size() || text[after] == '\n' ||
            (text[after] == delimiter && delimiter != spacedText) ||
            (after > at + 1 && delimiter == spacedText) || (after > at + 2 && delimiter == alignedText))
            return at;
        if (text[at + 1] == quote)
            ++at;
        else if (text[at - 1] != '\\')
            break;
    }
    return std::nullopt;
}

bool endsRow(std::string_view text, std::size_t at, char delimiter) {
    if (at >= text.size())
        return true;
    if (delimiter != latexTable)
        return text[at] == '\n';
    // Two backslashes within a line break a heading, not the row.
    if (text.substr(at).starts_with("\\\\"))
        return endsRow(text, skipBlanks(text, at + 2), oneColumn);
    return text[at] == '\n' && !text.substr(0, at).ends_with("\\allowbreak");
}

std::size_t endOfBareCell(std::string_view text, std::size_t at, char delimiter) {
    for (int depth = 0; !endsRow(text, at, delimiter); ++at) {
        const char c = text[at];
        if (delimiter == spacedText
                ? c == ' ' && depth <= 0 && !text.substr(at - 1).starts_with(") (")
                : c == delimiter && (c != alignedText || text.substr(at).starts_with("  ")) &&
                      (c != ',' || depth <= 0) && (c != '&' || at == 0 || text[at - 1] != '\\'))
            break;
        depth += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
    }
    return at;
}

/// Skips space, comments, and the > with which GAP prompts for a further line.
std::size_t skipFilling(std::string_view text, std::size_t at) {
    at = reading::skipSpace(text, at);
    while (at < text.size() && (text[at] == '>' || startsComment(text.substr(at))))
        at = reading::skipSpace(text, text[at] == '>' ? at + 1 : nextLine(text, at));
    return at;
}

/// Finds the first of the `stops` outside strings, comments and brackets, or the record's closing bracket.
std::size_t endOfValue(std::string_view text, std::size_t at, std::string_view stops) {
    char quote = 0;
    for (int depth = 1; at < text.size(); ++at) {
        const char c = text[at];
        if (quote != 0) {
            at += c == '\\' ? 1 : 0;
            quote = c == quote || c == '\n' ? '\0' : quote;
        } else if (c == '"' || (c == '\'' && !reading::isDigit(text[at - 1]))) {
            quote = c;
        } else if (c == '#') {
            at = nextLine(text, at) - 1;
        } else if (c == '(' || c == '[' || c == '{') {
            requireShallow(Lexer(text, {at, 1}), depth++);
        } else if ((c == ')' || c == ']' || c == '}')
                       ? --depth == 0
                       : depth == 1 && stops.find(c) != std::string_view::npos) {
            break;
        }
    }
    return std::min(at, text.size());
}

} // namespace

Record splitRecord(std::string_view text, std::size_t offset) {
    Record record;
    const std::size_t inside = offset + unicode::firstCodePoint(text.substr(offset)).size;
    std::size_t at = skipFilling(text, inside);
    while (at < text.size() && text[at] != ')' && text[at] != '}' && record.cells.size() < mostCells) {
        const std::size_t colon = endOfValue(text, at, ":=,");
        if (colon == text.size() || (text[colon] != ':' && text[colon] != '=')) {
            at = colon == text.size() ? colon : at;
            break;
        }
        const std::size_t start = colon + (text.substr(colon).starts_with(":=") ? 2 : 1);
        const std::size_t end = endOfValue(text, start, ",");
        if (const auto role = roleNamed(text.substr(at, colon - at)))
            record.cells.emplace_back(*role, trimmed(text, start, end));
        at = text.substr(end).starts_with(',') ? skipFilling(text, end + 1) : end;
    }
    Lexer closing(text, {at, text.size() - at});
    takeClosing(closing, *Lexer(text, {offset, inside - offset}));
    record.end = closing.previousEnd();
    return record;
}

Record splitReport(std::string_view text, std::size_t offset) {
    Record report{offset, {}, std::min(text.find('\n', offset), text.size())};
    bool underHeading = false;
    for (std::size_t at = report.end + 1; at < text.size(); at = nextLine(text, at)) {
        const std::size_t end = std::min(text.find('\n', at), text.size());
        const std::string_view line = text.substr(at, end - at);
        const std::size_t first = skipBlanks(line, 0);
        const std::size_t gap = line.find("  ", first);
        if (first == line.size())
            continue;
        const bool isHeading = line.starts_with("No Cayley map: ") || line.starts_with("Cayley map: ") ||
                               (((line[0] >= 'A' && line[0] <= 'Z') || line.starts_with("α ")) &&
                                text[at - 2] == '\n' && text.substr(end).starts_with("\n  "));
        const bool isItem = first > 0 && line[first] != '(' && line[first] != '[' &&
                            line.find(":=") == std::string_view::npos &&
                            (!reading::isDigit(line[first]) || gap != std::string_view::npos);
        if (!isHeading && !isItem)
            break;
        // The lines under a heading are about other morphisms.
        underHeading = underHeading || isHeading;
        if (const auto role = roleNamed(line.substr(first, gap - first));
            role && !underHeading && gap != line.npos)
            report.cells.emplace_back(*role, trimmed(text, at + gap, end));
        report.end = end;
    }
    return report;
}

Row splitRow(std::string_view text, std::size_t offset, char delimiter) {
    Row row;
    const bool byBlanks = splitsAtBlanks(delimiter);
    for (std::size_t at = offset;; at += byBlanks ? 0 : 1) {
        at = skipBlanks(text, at);
        const bool quoted = at < text.size() && (text[at] == '"' || text[at] == '\'');
        if (const auto closing = quoted ? closingQuote(text, at, delimiter) : std::nullopt) {
            row.cells.push_back(trimmed(text, at + 1, *closing));
            at = skipBlanks(text, *closing + 1);
        } else if (quoted && text[at] == '"') {
            throw errorAt(at, Message("the quotation mark is not closed"));
        } else {
            const std::size_t end = endOfBareCell(text, at, delimiter);
            // In our LaTeX tables, a cell that wraps starts with commands for its margin, up to \relax.
            if (const auto relax = text.substr(at, end - at).find("\\relax"); relax != std::string_view::npos)
                at += relax + std::string_view("\\relax").size();
            row.cells.push_back(trimmed(text, at, end));
            at = byBlanks ? skipBlanks(text, end) : end;
        }
        if (endsRow(text, at, delimiter)) {
            row.end = nextLine(text, at);
            return row;
        }
        if (row.cells.size() == mostCells)
            throw errorAt(offset, Message("the row has more than %1 cells", mostCells));
    }
}

std::size_t nextLine(std::string_view text, std::size_t offset) {
    return std::min(text.find('\n', offset), text.size() - 1) + 1;
}

} // namespace skew::input
