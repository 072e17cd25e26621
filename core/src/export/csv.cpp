// CSV as in RFC 4180, but with LF, and written so that a spreadsheet changes no value. TSV is the same with
// tabs, and with quotes only where they are needed.
#include "export/encoder.hpp"
#include "text/reading.hpp"
#include "text/unicode.hpp"
#include "text/writing.hpp"

namespace skew {
namespace {

constexpr std::int64_t spreadsheetRows = 1'048'576; // with the header
constexpr std::size_t spreadsheetCell = 32'767;

/// Whether a spreadsheet would take this text for a formula, or for a date or time such as 2-10.
bool misleadsSpreadsheets(std::string_view text) {
    constexpr auto none = std::string_view::npos;
    return text.find_first_of("=+-@\t\r") == 0 ||
           (text.find_first_not_of("0123456789-/:") == none && text.find_first_of("-/:") != none);
}

class CsvEncoder final : public PartEncoder {
public:
    explicit CsvEncoder(const TableLayout& layout)
        : layout_(layout), separator_(layout.hasTabs             ? '\t'
                                      : layout.options.semicolon ? ';'
                                                                 : ',') {}

    void begin(std::string& out) override {
        if (layout_.options.bom)
            out += "\xEF\xBB\xBF";
        for (const std::string& name : layout_.names) {
            appendText(out, name);
            out += &name == &layout_.names.back() ? '\n' : separator_;
        }
    }

    void encode(Part& part, const std::vector<Cell>& cells) const override {
        writing::Appender out(part.text);
        ++part.rows;
        for (std::size_t i = 0; i < cells.size(); ++i) {
            if (i > 0)
                out.add(separator_);
            if (const auto* number = std::get_if<std::int64_t>(&cells[i])) { // most cells
                out.addNumber(*number);
                continue;
            }
            const std::size_t start = out.size();
            // A lone empty cell is quoted, as readers skip a blank line.
            const bool quoted =
                (!layout_.hasTabs && (isList(cells[i]) || layout_.roles[i] == TextRole::Cycles)) ||
                (cells.size() == 1 && std::holds_alternative<std::monostate>(cells[i]));
            if (quoted) {
                out.add('"');
                out.add(cells[i]);
                out.add('"');
                if (layout_.options.semicolon && layout_.roles[i] == TextRole::Cycles)
                    spaceTransposition(out.flush(), start);
            } else if (const auto* text = std::get_if<std::string>(&cells[i])) {
                appendText(out.flush(), *text);
            } else {
                out.add(cells[i]);
            }
            if (out.size() - start > spreadsheetCell && part.longestCell <= spreadsheetCell)
                part.longestCell = unicode::characterCount(cellText(cells[i]));
        }
        out.add('\n');
        out.flush();
    }

    void append(std::string& out, Part& part) override {
        if (rows_ < spreadsheetRows)
            warn(rows_ += part.rows, 0);
        if (longestCell_ <= spreadsheetCell)
            warn(0, longestCell_ = part.longestCell);
        if (out.empty())
            out.swap(part.text);
        else
            out += part.text;
    }

private:
    /// Where the comma is decimal, (1,2) is an accountant's −1.2, but (1, 2) is text.
    static void spaceTransposition(std::string& out, std::size_t start) {
        const std::size_t comma = out.find(',', start);
        if (comma != std::string::npos && out.find(',', comma + 1) == std::string::npos)
            out.insert(comma + 1, " ");
    }

    void appendText(std::string& out, std::string_view text) const {
        const std::string_view special = layout_.hasTabs ? "\"\t\r\n" : ",;\"\t\r\n";
        const std::string_view quote = text.find_first_of(special) == std::string_view::npos ? "" : "\"";
        out += quote;
        if (misleadsSpreadsheets(text))
            out += '\'';
        for (const char c : text)
            out.append(c == '"' ? 2 : 1, c);
        out += quote;
    }

    void warn(std::int64_t rows, std::size_t longestCell) const {
        if (layout_.options.warn) {
            for (const Message& warning : spreadsheetWarnings(rows, longestCell))
                layout_.options.warn(warning);
        }
    }

    const TableLayout& layout_;
    char separator_;
    std::int64_t rows_ = 0; // both stop at the first value past their limit
    std::size_t longestCell_ = 0;
};

} // namespace

std::vector<Message> spreadsheetWarnings(std::int64_t rows, std::size_t longestCell) {
    std::vector<Message> warnings;
    if (rows >= spreadsheetRows) {
        warnings.push_back(Message("the table has more than 1,048,576 rows with its header, and "
                                   "spreadsheets cut off the rest"));
    }
    if (longestCell > spreadsheetCell)
        warnings.push_back(Message("cells can be longer than 32,767 characters, and spreadsheets cut those"));
    return warnings;
}

bool asksForTabs(std::string_view fileName) {
    const std::string name = reading::lowerCase(fileName);
    return name.ends_with(".tsv") || name.ends_with(".tab");
}

std::unique_ptr<Encoder> makeCsvEncoder(const TableLayout& layout) {
    return std::make_unique<CsvEncoder>(layout);
}

} // namespace skew
