#include "input/table_reader.hpp"

#include "input/parse_mapping.hpp"
#include "text/reading.hpp"

#include <span>
#include <utility>

namespace skew::input {
namespace {

/// Titles and notes may fill this many lines above a header, not counting blank ones.
constexpr int linesAboveHeader = 50;
constexpr std::size_t longestHeader = 1 << 16;
constexpr std::string_view columnsComment = "% Columns: ";

/// Whether a line is empty, a comment, a rule or LaTeX's caption. A line with the delimiter in it is no
/// comment, so that a row is not lost because its first cell starts with #.
bool holdsNoRow(std::string_view line, char delimiter) {
    const std::size_t first = line.find_first_not_of(" \t\n,;|\"-`+:=");
    if (first == std::string_view::npos)
        return true;
    const bool hasDelimiter = delimiter != oneColumn && !splitsAtBlanks(delimiter) &&
                              line.find(delimiter) != std::string_view::npos;
    if (delimiter == latexTable && line[first] == '\\')
        return line.substr(first).starts_with("\\caption") ||
               (!hasDelimiter && !line.substr(first).starts_with("\\rightskip"));
    return (!hasDelimiter || delimiter == latexTable) && startsComment(line.substr(first));
}

/// Whether columns with these roles can determine a morphism, once n is known.
bool determines(const std::vector<std::optional<Role>>& roles) {
    const auto has = [&](Role role) { return std::ranges::count(roles, role) > 0; };
    return std::ranges::any_of(roles, [](auto role) { return role > Role::N && role <= Role::Prefix; }) ||
           ((has(Role::Orbit) || has(Role::H)) && (has(Role::Powers) || has(Role::Derived)));
}

/// Whether a cell starts as a label, a list or a cycle does, and so is no heading.
bool startsAsValue(std::string_view text, TextSpan cell) {
    Lexer lexer(text, cell);
    if (!lexer.skip("(") && !lexer.skip("["))
        return lexer->is(Symbol::Label);
    return lexer->is(Symbol::Close, Symbol::Label) ||
           (lexer.skip(Symbol::Number) && !lexer->is(Symbol::Other, Symbol::Times));
}

/// The cells of a row, or none if it cannot be split at this delimiter.
std::vector<TextSpan> cellsAt(std::string_view text, std::size_t offset, char delimiter) {
    try {
        return splitRow(text, offset, delimiter).cells;
    } catch (const Error&) {
        return {};
    }
}

/// Whether the headings are the default ones of R ("x", or V1, V2, …), or else of pandas (0, 1, …).
bool areDefaultNames(std::string_view text, std::span<const TextSpan> cells, bool mayBeNumbers) {
    cells = cells.subspan(!cells.empty() && cells[0].length == 0 ? 1 : 0);
    for (std::size_t i = 0; i < cells.size(); ++i) {
        const std::string_view name = text.substr(cells[i].offset, cells[i].length);
        if (name != 'V' + std::to_string(i + 1) && (!mayBeNumbers || name != std::to_string(i)))
            return cells.size() == 1 && text.substr(cells[0].offset).starts_with("x\"");
    }
    return !cells.empty();
}

} // namespace

std::optional<TableReader> TableReader::find(std::string_view text) {
    for (const bool mustDetermine : {true, false}) {
        TableReader reader(text);
        for (int lines = 0; lines <= linesAboveHeader; ++lines) {
            reader.start_ = text.find_first_not_of('\n', reader.start_);
            if (reader.start_ >= text.size())
                break;
            if (reader.readHeader(reader.start_, mustDetermine))
                return reader;
            reader.start_ = nextLine(text, reader.start_);
        }
    }
    return std::nullopt;
}

bool TableReader::readHeader(std::size_t offset, bool mustDetermine) {
    const std::size_t end = nextLine(text_, offset);
    // Our LaTeX tables name their columns in a comment, as their headings are mathematics.
    const bool inComment = text_.substr(offset).starts_with(columnsComment) &&
                           text_.substr(end, longestHeader).find("\\midrule") != std::string_view::npos;
    offset += inComment ? columnsComment.size() : 0;
    const std::string_view line = text_.substr(offset, end - offset);
    const std::string_view below = text_.substr(end, longestHeader);
    // A line 0, 1, 2, … is the identity, unless the cell before it is empty or it is a lone 0 above a value.
    const bool startsEmpty = line.find_first_of("\t,;") == 0 || line.starts_with("  ");
    const bool mayBeNumbers = line.starts_with("\"\"") || (startsEmpty && !below.starts_with(line[0])) ||
                              (line == "0\n" && startsAsValue(text_, {end, below.size()}));
    if (line.size() > longestHeader || holdsNoRow(line, oneColumn) ||
        line.find(":=") != std::string_view::npos || line.find("{\"") != std::string_view::npos ||
        (!mayBeNumbers && std::ranges::none_of(line, reading::isLetter)))
        return false;
    // Columns of points and images are one permutation, which the text reader takes.
    if (Lexer lexer =
            Lexer(text_, {offset, text_.size() - offset}).next(Symbol::Comma).next(Symbol::Semicolon);
        readColumns(lexer))
        return false;
    const std::size_t indent = line.find_first_not_of(' ');
    std::ptrdiff_t bestScore = 0;
    // The delimiter that finds the most known columns wins. In a tie the later does, if it splits the line.
    for (const char delimiter : {oneColumn, spacedText, alignedText, latexTable, '|', '\t', ';', ','}) {
        const std::vector<TextSpan> cells = cellsAt(text_.substr(0, end), offset, delimiter);
        const bool isUnnamed = areDefaultNames(text_, cells, mayBeNumbers);
        std::vector<std::optional<Role>> roles(cells.size());
        std::ranges::transform(cells, roles.begin(), [&](TextSpan cell) {
            return isUnnamed && cell.length > 0 ? Role::Permutation
                                                : roleNamed(text_.substr(cell.offset, cell.length));
        });
        // "name" and "formula" may head anything, so they count only where nothing else would.
        const std::vector<TextSpan> first = cellsAt(text_, end, delimiter);
        for (std::size_t i = 0; i < std::min(cells.size(), first.size()) && !determines(roles); ++i) {
            const std::string heading = reading::lowerCase(text_.substr(cells[i].offset, cells[i].length));
            const std::string_view value = text_.substr(first[i].offset, first[i].length);
            if (heading == "formula" && value.find_first_of("0123456789x") == 0)
                roles[i] = Role::Images;
            if (heading == "name" && reading::startsName(value))
                roles[i] = Role::Label;
        }
        const auto count = [&](std::optional<Role> role) { return std::ranges::count(roles, role); };
        const std::ptrdiff_t known = std::ssize(roles) - count(std::nullopt);
        // "phi" alone is a variable, and "n" with a number is a value.
        const bool isHeader = mustDetermine
                                  ? isUnnamed || (determines(roles) && known > count(Role::Permutation))
                                  : roles.size() > 1 && (known > 1 || count(Role::N) > 0) &&
                                        line.find_first_of("0123456789=:") == std::string_view::npos;
        if (!isHeader ||
            std::ranges::any_of(cells, [&](TextSpan cell) { return startsAsValue(text_, cell); }))
            continue;
        // The first row has a name if it has a cell too many, which is a number or stands under blank space.
        const bool hasExtraCell = first.size() == cells.size() + 1;
        const bool isUnderBlank = hasExtraCell && first[0].offset + first[0].length - end <= indent;
        const bool hasRowName = isUnderBlank || (hasExtraCell && Lexer(text_, first[0])->is(Symbol::Number));
        // Words between single spaces may be prose, unless all are known or quoted, or the first row matches.
        const bool matches = (hasRowName || first.size() == cells.size()) && known + count(Role::Label) > 1 &&
                             std::ranges::any_of(below.substr(0, below.find('\n')), reading::isDigit);
        if ((isUnnamed && line[0] == ' ' && !hasRowName) ||
            (delimiter == spacedText && count(std::nullopt) > 0 && line[0] != '"' && !matches))
            continue;
        // A row name breaks a tie: it shows the delimiter under a lone heading, or in R's printed tables.
        const bool showsDelimiter =
            cells.size() == 1 ? hasRowName && startsAsValue(text_, first[1]) : isUnderBlank;
        const std::ptrdiff_t score = 2 * known + (showsDelimiter ? 1 : 0);
        if (score < bestScore || (score == bestScore && cells.size() == 1))
            continue;
        bestScore = score;
        delimiter_ = inComment ? latexTable : delimiter;
        inHead_ = namedInComment_ = inComment;
        isUnnamed_ = isUnnamed;
        columns_ = std::move(roles);
        header_ = line;
        at_ = end;
        atFirstRow_ = true;
    }
    return bestScore > 0;
}

std::optional<Reading> TableReader::next(const Context& context) {
    if (at_ < text_.size() && !determines(columns_)) {
        at_ = text_.size();
        return Reading{start_,
                       {.error = Message("the columns of this table do not determine a morphism; it needs "
                                         "one headed label, cycles, images or prefix")}};
    }
    while (at_ < text_.size()) {
        const std::size_t offset = std::exchange(at_, nextLine(text_, at_));
        const std::string_view line = text_.substr(offset, at_ - offset);
        if (line.starts_with(columnsComment) && readHeader(offset, true))
            continue;
        if (inHead_ || (namedInComment_ && line.starts_with("\\toprule"))) {
            inHead_ = line.find("\\midrule") == std::string_view::npos;
            continue;
        }
        // Exports that were joined into one file repeat the header, perhaps with other columns.
        if (holdsNoRow(line, delimiter_) || line == header_ ||
            (std::ranges::none_of(line, reading::isDigit) && line.find("()") == std::string_view::npos &&
             readHeader(offset, true)))
            continue;
        try {
            return readRow(offset, context);
        } catch (const Error& error) {
            return failedReading(error, offset);
        }
    }
    return std::nullopt;
}

Reading TableReader::readRow(std::size_t offset, const Context& context) {
    Row row = splitRow(text_, offset, delimiter_);
    at_ = row.end;
    // On a printed page, a last cell of cycles or a list runs on below.
    while (splitsAtBlanks(delimiter_) && columns_.size() > 1 && columns_.back() >= Role::Images &&
           at_ < text_.size()) {
        const std::string_view below = reading::trimmed(text_.substr(at_, nextLine(text_, at_) - at_));
        TextSpan& last = row.cells.back();
        const bool isOpen = text_.substr(last.offset, last.length).ends_with(',');
        if (below.empty() || (!isOpen && (below[0] != '(' || columns_.front() >= Role::Images)))
            break;
        at_ = nextLine(text_, at_);
        last.length = reading::trimmed(text_.substr(last.offset, at_ - last.offset)).size();
    }
    if (std::exchange(atFirstRow_, false))
        findRowNames(row, offset, context);
    return interpretRow(row, offset, context);
}

/// R and pandas put row names under no heading. Adds their column if the first row has a cell too many, or
/// can be read only with it. A name that is a label or a permutation must agree with its row.
void TableReader::findRowNames(const Row& row, std::size_t offset, const Context& context) {
    const bool hasExtraCell = row.cells.size() == columns_.size() + 1;
    // Between bare commas only R's first name, 1, counts, and not where it may be part of 1,200.
    const bool isBare = delimiter_ == ',' && text_[offset] != '"';
    if ((!hasExtraCell && (!splitsAtBlanks(delimiter_) || row.cells.size() != columns_.size())) ||
        (isBare && (!text_.substr(offset).starts_with("1,") || row.cells[1].length == 3)) ||
        !interpretRow(row, offset, context).entry.error)
        return;
    const bool isValue = startsAsValue(text_, row.cells[0]);
    columns_.insert(columns_.begin(), isValue ? std::optional(Role::Permutation) : std::nullopt);
    const bool isCertain = hasExtraCell && !isValue && row.cells.back().length > 0;
    if (!isCertain && interpretRow(row, offset, context).entry.error)
        columns_.erase(columns_.begin());
}

Reading TableReader::interpretRow(const Row& row, std::size_t offset, const Context& context) const {
    const std::size_t cells = row.cells.size();
    const Message wrongCount("the row has %1 cells, but the header has %2", cells, columns_.size());
    Record record{offset};
    for (std::size_t i = 0; i < cells; ++i) {
        const TextSpan cell = row.cells[i];
        if (i >= columns_.size() && cell.length > 0)
            return {cell.offset, {.error = wrongCount}};
        if (isUnnamed_ && !record.cells.empty())
            record.cells[0].second.length = cell.offset + cell.length - record.cells[0].second.offset;
        else if (i < columns_.size() && columns_[i])
            record.cells.emplace_back(*columns_[i], cell);
    }
    // Spreadsheets drop empty cells at the end of a row, but they finish the line.
    if (cells < columns_.size() && (namedInComment_ || isUnnamed_))
        return {offset, {.error = wrongCount}};
    if (cells < columns_.size() && text_[row.end - 1] != '\n')
        return {offset,
                {.error = Message("the last row is cut short: it has %1 cells, but the header has %2", cells,
                                  columns_.size())}};
    return interpret(record, text_, context);
}

} // namespace skew::input
