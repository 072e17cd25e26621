// JSON and GAP: both are a list of records, one to a line, and differ only in their punctuation.
#include "export/encoder.hpp"
#include "text/reading.hpp"
#include "text/writing.hpp"

#include <algorithm>
#include <array>
#include <cstdio>
#include <utility>

namespace skew {
namespace {

struct RecordSyntax {
    std::string start;
    std::string_view openRecord;
    std::string_view closeRecord;
    std::string_view finish;
    std::string_view nothing;
    bool octalEscapes;
};

class RecordEncoder final : public PartEncoder {
public:
    RecordEncoder(const TableLayout& layout, RecordSyntax syntax, std::vector<std::string> keys)
        : roles_(layout.roles), syntax_(std::move(syntax)), keys_(std::move(keys)) {}

    static void appendString(std::string& out, std::string_view text, bool octalEscapes) {
        out += '"';
        for (const char c : text) {
            if (c == '"' || c == '\\')
                out += '\\';
            if (const unsigned code = static_cast<unsigned char>(c); code < ' ') {
                std::array<char, 8> escape{};
                std::snprintf(escape.data(), escape.size(), octalEscapes ? "\\%03o" : "\\u%04x", code);
                out += escape.data();
            } else {
                out += c;
            }
        }
        out += '"';
    }

    void begin(std::string& out) override { out += syntax_.start; }

    void encode(Part& part, const std::vector<Cell>& cells) const override {
        std::string& out = part.text;
        ++part.rows;
        out.append(",\n  ").append(syntax_.openRecord);
        for (std::size_t i = 0; i < cells.size(); ++i) {
            out.append(i == 0 ? "" : ", ").append(keys_[i]);
            if (roles_[i] == TextRole::Literal && !std::holds_alternative<std::monostate>(cells[i]))
                writing::appendCell(out, cells[i]);
            else
                appendValue(out, cells[i]);
        }
        out += syntax_.closeRecord;
    }

    void append(std::string& out, Part& part) override {
        if (part.rows > 0) // the first row follows no comma
            out.append(part.text, std::exchange(isEmpty_, false) ? 1 : 0);
    }

    void end(std::string& out) override { out.append(isEmpty_ ? "" : "\n").append(syntax_.finish); }

private:
    void appendValue(std::string& out, const Cell& cell) const {
        if (std::holds_alternative<std::monostate>(cell)) {
            out += syntax_.nothing;
        } else if (std::holds_alternative<std::int64_t>(cell) ||
                   std::holds_alternative<std::vector<int>>(cell)) {
            writing::appendCell(out, cell);
        } else if (const auto* labels = std::get_if<std::vector<Label>>(&cell)) {
            out += '[';
            for (const Label& label : *labels)
                out.append(&label == labels->data() ? "\"" : ",\"").append(label.text()).append("\"");
            out += ']';
        } else {
            appendString(out, cellText(cell), syntax_.octalEscapes);
        }
    }

    const std::vector<TextRole>& roles_;
    RecordSyntax syntax_;
    std::vector<std::string> keys_;
    bool isEmpty_ = true;
};

/// Whether GAP takes the name as a component without quotes.
bool isGapIdentifier(const std::string& name) {
    constexpr std::string_view keywords =
        " Assert Info IsBound QUIT TryNextMethod Unbind and atomic break continue do elif else end false fi"
        " for function if in local mod not od or quit readonly readwrite rec repeat return then true until"
        " while ";
    return !name.empty() && reading::isLetter(name.front()) &&
           std::ranges::all_of(name, [](char c) { return reading::isLetter(c) || reading::isDigit(c); }) &&
           keywords.find(' ' + name + ' ') == std::string_view::npos;
}

} // namespace

std::unique_ptr<Encoder> makeJsonEncoder(const TableLayout& layout) {
    std::vector<std::string> keys;
    for (const std::string& name : layout.names) {
        RecordEncoder::appendString(keys.emplace_back(), name, false);
        keys.back() += ": ";
    }
    return std::make_unique<RecordEncoder>(layout, RecordSyntax{"[", "{", "}", "]\n", "null", false}, keys);
}

std::unique_ptr<Encoder> makeGapEncoder(const TableLayout& layout) {
    std::vector<std::string> keys;
    for (const std::string& name : layout.names) {
        std::string quoted;
        RecordEncoder::appendString(quoted, name, true);
        keys.push_back((isGapIdentifier(name) ? name : '(' + quoted + ')') + " := ");
    }
    return std::make_unique<RecordEncoder>(
        layout, RecordSyntax{layout.gapVariable + " := [", "rec(", ")", "];;\n", "fail", true}, keys);
}

} // namespace skew
