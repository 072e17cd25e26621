// A longtable with booktabs rules, a caption and a label. It needs those two packages and no others, under
// any engine. Widths are estimated for Computer Modern, in ems.
#include "export/encoder.hpp"
#include "expression/scanner.hpp"
#include "text/reading.hpp"

#include <skew/typeset.hpp>

#include <algorithm>
#include <cmath>

namespace skew {
namespace {

// A page of amsart, which is narrow among journals.
constexpr double normalLine = 36;     // 360 pt
constexpr double smallestLine = 42.3; // the same at \footnotesize, where an em is 8.5 pt
constexpr double centimetresInEm = 0.3;
constexpr double linesBelowHead = 48;

constexpr double widestGap = 1.2;
constexpr double narrowestGap = 0.6;
constexpr double narrowestParagraph = 5;
constexpr std::size_t longestUnbroken = 69; // characters of a formula outside a table

/// The letters that are mathematics where they stand alone.
constexpr std::string_view variables = "cdhmnpqrs";

/// A little too much rather than too little.
double widthOf(std::string_view text) {
    double width = 0;
    for (const char c : text) {
        const auto isAmong = [c](std::string_view some) { return some.find(c) != std::string_view::npos; };
        width += (c & 0xC0) == 0x80 || c == '^' ? 0
                 : isAmong(".[]|il")            ? 0.28
                 : isAmong(" -()fjrstI")        ? 0.39
                 : isAmong(",cez")              ? 0.45
                 : c >= '0' && c <= '9'         ? 0.5
                 : isAmong("mwMW=<>+")          ? 0.92
                 : c >= 'a' && c <= 'z'         ? 0.56
                                                : 0.8;
    }
    return width;
}

/// Of an expression as a formula, in which signs are wide and have space around them.
double formulaWidth(std::string_view text) {
    double width = 0;
    for (auto token = expression::tokenAt(text, 0); token.is != expression::Token::Is::End;
         token = expression::tokenAt(text, token.end())) {
        const bool isSign = token.is == expression::Token::Is::Sign;
        const bool isTight =
            !isSign || token.isSign({"(", ")", "[", "]", "{", "}", ",", ".", "..", "/", "^"});
        width += isTight                  ? widthOf(token.text)
                 : token.text.size() == 3 ? 2.6
                 : token.isConnective()   ? 1.8
                                          : 1.35;
        width += token.is == expression::Token::Is::Quoted ? 1 : 0;
    }
    return width;
}

std::string ems(double width) {
    // TeX has no length above 16,383 pt.
    const long tenths = std::lround(std::ceil(std::min(width, 1000.0) * 10 - 1e-6));
    return std::to_string(tenths / 10) + (tenths % 10 == 0 ? "" : '.' + std::to_string(tenths % 10)) + "em";
}

std::string withFirstLetter(std::string text, char a) {
    if (const char other = a == 'A' ? 'a' : 'A'; text.size() > 1 && text[0] >= other && text[0] < other + 26)
        text[0] = static_cast<char>(text[0] - other + a);
    return text;
}

/// "kernel_order" as "Kernel order".
std::string wordsOf(std::string name) {
    std::ranges::replace(name, '_', ' ');
    return withFirstLetter(std::move(name), 'A');
}

/// The ways to break a heading in two: at its spaces and hyphens, or in an expression before a relation or
/// a connective outside all brackets.
std::vector<std::vector<std::string>> foldsOf(const std::string& text, bool isExpression) {
    std::vector<std::vector<std::string>> folds;
    for (std::size_t at = 1; !isExpression && at + 1 < text.size(); ++at) {
        if (text[at] == ' ' || text[at] == '-')
            folds.push_back({text.substr(0, text[at] == ' ' ? at : at + 1), text.substr(at + 1)});
    }
    int open = 0;
    for (auto token = expression::tokenAt(text, 0); isExpression && token.is != expression::Token::Is::End;
         token = expression::tokenAt(text, token.end())) {
        open += token.isSign({"(", "[", "{"}) ? 1 : token.isSign({")", "]", "}"}) ? -1 : 0;
        if (open == 0 && (token.isConnective() || token.isRelation()))
            folds.push_back({text.substr(0, token.span.offset), text.substr(token.span.offset)});
    }
    return folds;
}

/// Text for a comment, which a line break would end.
std::string commentText(std::string text) {
    std::ranges::replace_if(
        text, [](unsigned char c) { return c < ' '; }, ' ');
    return text;
}

/// A fingerprint of some texts (FNV-1a), the same on every machine.
class Fingerprint {
public:
    void add(std::string_view text) {
        for (const char byte : text)
            mix(static_cast<unsigned char>(byte));
        mix(0xFF); // ends the text, as UTF-8 never has it
    }

    /// Eight hexadecimal digits.
    [[nodiscard]] std::string text() const {
        std::string digits;
        for (int shift = 0; shift < 32; shift += 4)
            digits += "0123456789abcdef"[((state_ ^ (state_ >> 32)) >> shift) % 16];
        return digits;
    }

private:
    void mix(unsigned char byte) { state_ = (state_ ^ byte) * 0x100000001b3; }

    std::uint64_t state_ = 0xcbf29ce484222325;
};

/// "1^3 3^12" as "$1^{3}$ $3^{12}$".
std::string latexCycleType(std::string_view text) {
    std::string result = "$";
    for (const char c : text)
        result += c == '^' ? "^{" : c == ' ' ? "}$ $" : std::string(1, c);
    return result + "}$";
}

/// Each part of a claim as a formula, with its value after it.
std::string latexParts(std::string_view text, LatexSetter& setter) {
    std::string latex;
    while (!text.empty()) {
        auto colon = expression::tokenAt(text, 0);
        while (colon.is != expression::Token::Is::End && text[colon.span.offset] != ':')
            colon = expression::tokenAt(text, colon.end());
        const std::size_t start = colon.span.offset;
        const std::size_t end = std::min(std::min(text.find("; ", start), text.size()) + 2, text.size());
        latex +=
            setter.expression(text.substr(0, start)) + setter.wording(text.substr(start, end - start), {});
        text.remove_prefix(end);
    }
    return latex;
}

std::string latexCell(const Cell& cell, TextRole role, bool wraps, LatexSetter& setter) {
    const std::string text = cellText(cell);
    if (text.empty())
        return {};
    if (role == TextRole::Cycles || std::holds_alternative<std::vector<int>>(cell))
        return latexFormula(text, wraps);
    if (role == TextRole::CycleType)
        return latexCycleType(text);
    if (role == TextRole::Product)
        return setter.wording(text, variables);
    if (std::holds_alternative<std::int64_t>(cell) || role == TextRole::Fraction)
        return text[0] == '-' ? '$' + text + '$' : text;
    if (role == TextRole::Parts)
        return latexParts(text, setter);
    if (role == TextRole::Mathematics)
        return latexMathematics(text);
    if (role == TextRole::Wording)
        return setter.wording(text, "CK");
    if (std::holds_alternative<std::vector<Label>>(cell)) {
        std::string spaced;
        for (const char c : text)
            spaced.append(1, c).append(c == ',' ? " " : "");
        return setter.text(spaced);
    }
    // The quotation marks in a program's own cells stay straight, as release 1.0 wrote them.
    std::string latex;
    for (std::size_t start = 0; start <= text.size();) {
        const std::size_t end = std::min(text.find('"', start), text.size());
        latex +=
            setter.text(std::string_view(text).substr(start, end - start)) + (end < text.size() ? "\"" : "");
        start = end + 1;
    }
    return latex;
}

class LatexEncoder final : public SamplingEncoder {
public:
    explicit LatexEncoder(const TableLayout& layout)
        : SamplingEncoder(layout), layout_(layout), columns_(layout.names.size()) {}

private:
    struct Column {
        std::vector<std::string> heading; // its lines
        bool isExpression = false;        // whether that is one
        double cells = 0;                 // the widest so far
        double piece = 0;                 // the widest part of one that no line can break
        double paragraph = 0;             // its width on the page, if it wraps

        [[nodiscard]] double widest(const std::vector<std::string>& lines) const {
            double width = 0;
            for (const std::string& line : lines)
                width = std::max(width, isExpression ? formulaWidth(line) : widthOf(line));
            return width;
        }

        /// Breaks the heading into two lines, as equal as can be, if it is wider than the cells.
        void fold() {
            if (natural() <= std::max(cells, 4.0))
                return;
            for (const std::vector<std::string>& lines : foldsOf(heading[0], isExpression))
                heading = widest(lines) < widest(heading) ? lines : heading;
        }

        [[nodiscard]] double atLeast(double width) const { return std::max(width, widest(heading)); }
        [[nodiscard]] double natural() const { return atLeast(cells); }
        [[nodiscard]] double narrowest() const { return atLeast(std::max(piece, narrowestParagraph)); }
        [[nodiscard]] double width() const { return paragraph > 0 ? std::max(paragraph, piece) : natural(); }
    };

    void observe(const std::vector<Cell>& cells) override {
        for (std::size_t i = 0; i < cells.size(); ++i) {
            const std::string whole = cellText(cells[i]);
            const std::string_view text = whole;
            fingerprint_.add(text);
            const bool isFormula = isList(cells[i]) || layout_.roles[i] == TextRole::Cycles;
            columns_[i].cells = std::max(columns_[i].cells, widthOf(text));
            for (std::size_t start = 0; start < text.size();) {
                const std::size_t end =
                    std::min(text.find_first_of(isFormula ? ",)" : " ", start), text.size());
                columns_[i].piece = std::max(columns_[i].piece, widthOf(text.substr(start, end + 1 - start)));
                start = end + 1;
            }
        }
        const auto* label = cells.empty() ? nullptr : std::get_if<Label>(cells.data());
        const auto* classLabel = cells.empty() ? nullptr : std::get_if<ClassLabel>(cells.data());
        const int n = label != nullptr ? label->classLabel.n : classLabel != nullptr ? classLabel->n : 0;
        // A first column such as `derived` names morphisms of other groups.
        const bool isKey = n > 0 && (layout_.names[0] == "label" || layout_.names[0] == "class");
        group_ = isKey && group_.value_or(n) == n ? n : 0;
        if (isKey) {
            isInOrder_ = isInOrder_ && lastKey_ < cells[0];
            lastKey_ = cells[0];
        }
        ++rows_;
    }

    [[nodiscard]] TableLayout::Heading heading(std::size_t i) const {
        return layout_.headings.empty() ? TableLayout::Heading{wordsOf(layout_.names[i])}
                                        : layout_.headings[i];
    }

    [[nodiscard]] double gaps() const {
        return std::max<double>(static_cast<double>(columns_.size()) - 1, 1);
    }

    [[nodiscard]] double width() const {
        double sum = gap_ * gaps();
        for (const Column& column : columns_)
            sum += column.width();
        return sum;
    }

    /// Gives up, in turn, headings of one line, wide gaps, and cells of one line.
    void fit() {
        for (std::size_t i = 0; i < columns_.size(); ++i) {
            const auto [words, symbol, computed] = heading(i);
            columns_[i].heading = {symbol.empty() ? words : symbol};
            columns_[i].isExpression = !computed.empty() && computed == words;
        }
        if (isWhole() && width() <= normalLine)
            return;
        for (Column& column : columns_) {
            if (!column.isExpression)
                column.fold();
        }
        for (Column& column : columns_) {
            if (column.isExpression && width() - (gap_ - narrowestGap) * gaps() > smallestLine)
                column.fold();
        }
        // Rows beyond the sample may be wider.
        const double spare = isWhole() ? (smallestLine - width()) / gaps() : -widestGap;
        gap_ = std::clamp(std::floor((widestGap + spare) * 5) / 5, narrowestGap, widestGap);
        if (width() <= smallestLine)
            return;

        // Paragraphs share what is left, the longer ones getting more.
        double weights = 0;
        for (Column& column : columns_) {
            if (column.cells > 1.5 * column.narrowest()) {
                column.paragraph = column.narrowest();
                weights += std::sqrt(column.cells);
            }
        }
        const double left = std::max(smallestLine - width(), 0.0);
        for (Column& column : columns_)
            column.paragraph += column.paragraph > 0 ? left * std::sqrt(column.cells) / weights : 0;
    }

    void writeHead(std::string& out) override {
        fit();
        out += "% Needs \\usepackage{booktabs,longtable}\n% Columns: ";
        for (std::size_t i = 0; i < columns_.size(); ++i) {
            std::string name = commentText(layout_.names[i]);
            std::ranges::replace(name, '"', ' ');
            out += (i == 0 ? "" : ",") + (name.find(',') == std::string::npos ? name : '"' + name + '"');
        }
        if (!layout_.title.comment.empty() && layout_.title.comment.size() < 100'000) // TeX limits a line
            out += "\n% " + commentText(layout_.title.comment);
        // One ℤ or ∤ is no reason to ask for a third package. Babel makes " a command in many languages.
        out +=
            "\n\\begingroup\n\\providecommand{\\mathbb}{\\mathbf}\n"
            "\\providecommand{\\nmid}{\\mathrel{\\mkern\\string-4mu\\not\\mkern4mu\\mid}}\n\\catcode34=12\n";
        writeColumns(out);

        std::string head = "\\toprule\n";
        for (std::size_t i = 0; i < columns_.size(); ++i) {
            const std::vector<std::string>& lines = columns_[i].heading;
            head += i == 0 ? "" : " & ";
            head += lines.size() == 1
                        ? headingText(i, lines[0])
                        : std::string("\\shortstack[") + (shapes()[i].isNumeric ? "r]{" : "l]{") +
                              headingText(i, lines[0]) + "\\strut\\\\" + headingText(i, lines[1]) +
                              "\\strut}";
        }
        head += " \\\\\n\\midrule\n";
        isLabelLast_ = isFull() && layout_.title.label.empty();
        out += caption() + '\n' + (isLabelLast_ ? "% The label follows the last row.\n" : label()) + "\\\\\n";
        out += head + "\\endfirsthead\n" + head + "\\endhead\n\\bottomrule\n\\endfoot\n";
    }

    std::string headingText(std::size_t column, const std::string& line) {
        if (columns_[column].isExpression)
            return setter_.expression(line);
        // In a heading of the user's own, a letter is mathematics only if there is nothing else.
        if (const TableLayout::Heading whole = heading(column); !whole.expression.empty())
            return setter_.text(
                line, whole.words.size() == 1 && reading::isLetter(line[0]) && line != "_" ? line : "");
        return setter_.text(line, variables);
    }

    /// Only TeX knows the width of the page, so it picks the type, and widens paragraphs on a wider page.
    void writeColumns(std::string& out) const {
        double paragraphs = 0;
        for (const Column& column : columns_)
            paragraphs += column.paragraph;
        if (!isWhole())
            out += "\\footnotesize\n";
        else if (width() > normalLine - 2)
            out += "\\ifdim\\linewidth<" + ems(width()) + " \\small\\fi\n\\ifdim\\linewidth<" + ems(width()) +
                   " \\footnotesize\\fi\n";
        out += "\\setlength{\\tabcolsep}{" + ems(gap_ / 2) + "}\n";
        const auto share = [](double width) { return std::to_string(std::lround(width * 10)); };
        if (paragraphs > 0) {
            // Czech and Slovak babel make - a command, which \string undoes.
            out += "\\edef\\skewshare{\\the\\dimexpr(\\linewidth\\string-" + ems(width() - paragraphs + 0.1) +
                   ")/" + share(paragraphs) +
                   "\\relax}\n\\ifdim\\skewshare<0.09em \\def\\skewshare{0.1em}\\fi\n";
        }
        out += "\\begin{longtable}{@{}";
        for (std::size_t i = 0; i < columns_.size(); ++i) {
            out += columns_[i].paragraph > 0
                       ? "p{\\dimexpr\\skewshare*" + share(columns_[i].paragraph) + "\\relax}"
                   : shapes()[i].isNumeric ? "r"
                                           : "l";
        }
        out += "@{}}\n";
    }

    /// The n of all rows, if they are known to be morphisms of one group; else 0.
    [[nodiscard]] int group() const {
        return layout_.title.group.value_or(isWhole() && layout_.holdsMorphisms ? group_.value_or(0) : 0);
    }

    std::string caption() {
        if (!layout_.title.caption.empty())
            return "\\caption{" + setter_.text(layout_.title.caption) + '}';
        const std::string title =
            setter_.text(layout_.caption.empty() ? wordsOf(layout_.subject) : layout_.caption);
        std::string text = title;
        if (layout_.holdsMorphisms)
            text += group() > 0 ? setter_.text(" of ℤ" + subscript(group())) : " of cyclic groups";
        for (const auto& [words, formula] : layout_.title.clauses) {
            for (const std::string& piece : {setter_.text(words, variables), setter_.expression(formula)})
                text += piece.empty() ? "" : ' ' + piece;
        }
        std::string legend;
        for (std::size_t i = 0; i < columns_.size(); ++i) {
            const auto [words, symbol, computed] = heading(i);
            const char* start = legend.empty() ? " (" : "; ";
            if (!symbol.empty()) {
                legend += start + ("\\mbox{" + setter_.text(symbol, variables)) + "}:~" +
                          setter_.text(withFirstLetter(words, 'a'), variables);
            } else if (!computed.empty() && computed != words) {
                legend += start + headingText(i, words) + ":~" + setter_.expression(computed);
            }
        }
        return "\\caption[" + title + "]{" + text + legend + (legend.empty() ? "" : ")") + ".}";
    }

    /// The table of one whole group is "tab:classes-729". Any other adds a fingerprint of all that it holds.
    [[nodiscard]] std::string label() const {
        if (!layout_.title.label.empty())
            return "\\label{" + layout_.title.label + '}';
        std::string name = layout_.subject + (group() > 0 ? '-' + std::to_string(group()) : "");
        std::ranges::replace_if(
            name, [](char c) { return (c < 'a' || c > 'z') && (c < '0' || c > '9'); }, '-');
        if (group() > 0 && rows_ == layout_.rowsOfGroup && isInOrder_ && layout_.title.clauses.empty())
            return "\\label{tab:" + name + '}';
        Fingerprint all = fingerprint_;
        for (std::size_t i = 0; i < columns_.size(); ++i) {
            all.add(layout_.names[i]);
            all.add(heading(i).expression);
        }
        for (const auto& [words, formula] : layout_.title.clauses) {
            all.add(words);
            all.add(formula);
        }
        return "\\label{tab:" + name + '-' + all.text() + '}';
    }

    void writeRow(std::string& out, const std::vector<Cell>& cells) override {
        for (std::size_t i = 0; i < cells.size(); ++i) {
            const bool wraps = columns_[i].paragraph > 0;
            out += i == 0 ? "" : " & ";
            // \raggedright would redefine the \\ that ends the row.
            out += wraps ? "\\rightskip=0pt plus 1fil\\relax " : "";
            out += latexCell(cells[i], layout_.roles[i], wraps, setter_);
        }
        out += " \\\\\n";
    }

    void writeFoot(std::string& out) override {
        if (isLabelLast_)
            out += "\\noalign{" + label() + "}\n";
        out += "\\end{longtable}\n\\endgroup\n";
        if (!layout_.options.warn)
            return;
        if (const std::optional<Message> unset = setter_.warning())
            layout_.options.warn(*unset);
        if (const double excess = width() - smallestLine; excess > 0.01) {
            layout_.options.warn(Message("the table is about %1 cm wider than the text of a page in amsart; "
                                         "choose fewer columns, or a landscape page",
                                         static_cast<std::int64_t>(std::ceil(excess * centimetresInEm))));
        }
        for (std::size_t i = 0; i < columns_.size(); ++i) {
            // Half a piece stays empty at the end of a line.
            const Column& column = columns_[i];
            if (column.paragraph > 0 && column.cells > linesBelowHead * (column.width() - column.piece / 2)) {
                layout_.options.warn(
                    Message("a cell in the column %1 is taller than a page, and LaTeX cannot "
                            "split it; leave that column out",
                            layout_.names[i]));
            }
        }
    }

    const TableLayout& layout_;
    std::vector<Column> columns_;
    double gap_ = widestGap;
    std::optional<int> group_; // the n of all rows so far, or 0 if there is no such n
    std::int64_t rows_ = 0;
    Cell lastKey_;
    bool isInOrder_ = true;    // whether the labels so far increase
    Fingerprint fingerprint_;  // of the cells so far
    bool isLabelLast_ = false; // the head of a long table goes out before its rows are known
    LatexSetter setter_;
};

} // namespace

std::string latexFormula(std::string_view text, bool breakable) {
    breakable = breakable || text.size() > longestUnbroken;
    std::string result = "$";
    int breaks = 0;
    for (std::size_t i = 0; i < text.size(); ++i) {
        result += text[i];
        // The source is broken into lines too, as TeX limits their length.
        if (breakable && (text[i] == ',' || text[i] == ')') && i + 1 < text.size())
            result += ++breaks % 500 == 0 ? "\\allowbreak\n" : "\\allowbreak ";
    }
    return result + '$';
}

std::unique_ptr<Encoder> makeLatexEncoder(const TableLayout& layout) {
    return std::make_unique<LatexEncoder>(layout);
}

} // namespace skew
