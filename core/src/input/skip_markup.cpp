// The markup that the lexer skips: space, comments, prompts, quotes, the type names that Python prints, and
// LaTeX's layout. A sign that can also have a meaning, such as ' or ~, is markup only where it has none.
// docs/input.md has the same list.
#include "input/lexer.hpp"

#include "text/reading.hpp"
#include "text/scanner.hpp"

#include <algorithm>

namespace skew::input {
namespace {

bool isAmong(std::string_view word, std::initializer_list<std::string_view> words) {
    return std::ranges::find(words, word) != words.end();
}

/// The length of the start of `text` that matches a pattern in which 9 stands for a run of digits, or else 0.
std::size_t fit(std::string_view text, std::string_view pattern) {
    std::size_t at = 0;
    for (const char c : pattern) {
        const std::size_t end = c == '9' ? std::min(text.find_first_not_of("0123456789", at), text.size())
                                         : at + (text.substr(at).starts_with(c) ? 1 : 0);
        if (end == at)
            return 0;
        at = end;
    }
    return at;
}

/// The length of a "{…}" at the start of `text`, or else 0.
std::size_t argumentLength(std::string_view text) {
    int depth = 0;
    for (std::size_t i = 0; i < text.size() && text[0] == '{'; ++i) {
        depth += text[i] == '{' ? 1 : text[i] == '}' ? -1 : 0;
        if (depth == 0)
            return i + 1;
    }
    return 0;
}

} // namespace

bool startsComment(std::string_view text) {
    const auto begins = [&](std::string_view start) { return text.starts_with(start); };
    constexpr std::string_view faults[] = {"#N/A",  "#NAME?",  "#NULL!", "#NUM!",
                                           "#REF!", "#DIV/0!", "#VALUE!"};
    return (begins("#") && std::ranges::none_of(faults, begins)) || begins("%") || begins("//") ||
           (begins("```") && text.substr(3, 12).find('\n') != std::string_view::npos &&
            text.find_first_not_of("abcdefghijklmnopqrstuvwxyz", 3) == text.find('\n'));
}

/// Moves to `end`, and records the kind of space that was skipped. Always true.
bool Lexer::pass(std::size_t end, Gap gap) {
    at_ = end;
    token_.gap = std::max(token_.gap, gap);
    return true;
}

bool Lexer::skipMarkup() {
    const auto [c, offset, end] = characterAt(at_);
    const std::string_view rest = text_.substr(offset);
    const bool midLine = token_.lineBreaks == 0 && !lineStart_;
    if (lineStart_ && c != ' ' && skipLineStart())
        return true;
    switch (c) {
    case '\n':
        ++token_.lineBreaks;
        lineStart_ = true;
        earlierQuotes_ = singleQuotes_;
        return pass(end, Gap::Space);
    case ' ':
        return pass(end, rest[0] == '\t' || token_.gap != Gap::None ? Gap::Column : Gap::Space);
    case '#':
    case '%':
    case '/': {
        // Not the # of 1#3, nor the % of 5x % 18.
        const bool inNumber = token_.gap == Gap::None && previousIs(Symbol::Number, Symbol::Label);
        const bool remainder = c == '%' && previous_ == Symbol::Word && midLine;
        if ((inNumber && fit(rest.substr(1), "9") > 0) ||
            (remainder && fit(rest, "%9") + fit(rest, "% 9") > 0))
            return false;
        return startsComment(rest) && pass(std::min(text_.find('\n', offset), text_.size()));
    }
    case '`':
        return startsComment(rest) ? pass(text_.find('\n', offset)) : skipQuote(c);
    case '\'':
    case '"':
        return skipQuote(c);
    case '~': {
        // LaTeX's tie stands between two things. Before one, ~ is Python's inverse.
        const bool afterValue =
            previousIs(Symbol::Number, Symbol::Close, Symbol::Word, Symbol::Label, Symbol::Group);
        const bool tied = text_.substr(0, offset).ends_with("~=") ||
                          (previous_ == Symbol::Comma && fit(rest, "~9") > 0 && fit(rest, "~9.9.") == 0);
        return midLine && (afterValue || tied) && pass(end, Gap::Space);
    }
    case '&':
        if (previous_ == Symbol::Close && environments_ > 0 && midLine &&
            rest.substr(std::min(rest.find_first_not_of("& $"), rest.size())).starts_with('('))
            token_.symbol = Symbol::Semicolon;
        return (environments_ > 0 || rest.starts_with("&=")) && pass(end, Gap::Column);
    case '{':
        return rest.starts_with("{}") && pass(offset + 2);
    case '}':
        if ((braces_ & 1) == 0)
            return false;
        braces_ >>= 1;
        return pass(end);
    case '\\':
        return skipCommand();
    default:
        // Ctrl+Z ends a file in DOS, and ⎛ to ⎦ are the pieces of tall brackets.
        return c == '$' || c == 0x1A || (c >= U'⎛' && c <= U'⎦') ? pass(end) : skipWrapper();
    }
}

bool Lexer::skipLineStart() {
    const std::string_view line = restOfLine(at_);
    for (const std::string_view prompt : {"gap>", "brk>", "sage:", "julia>", ">>>", "....:", ">", "%9 = "}) {
        if (const std::size_t length = fit(line, prompt)) {
            prompted_ = prompted_ || (prompt.size() > 1 && reading::isLetter(prompt[0])) || prompt == ">>>";
            return pass(at_ + length);
        }
    }
    // R numbers the lines of a vector. Julia prints its type above it, and pandas below. Excel reads "sep=;".
    if (fit(line, "[9] 9") + fit(line, "[9]  9") + fit(line, "[9] \"") > 0)
        return pass(at_ + fit(line, "[9]"));
    if ((fit(line, "9-element ") > 0 && line.ends_with(':')) || line.starts_with("dtype: ") ||
        (line.starts_with("sep=") && line.size() == 5) ||
        (line.starts_with("Name: ") && line.find(", dtype: ") != std::string_view::npos))
        return pass(at_ + line.size());
    // A star is a bullet, except after a cycle, where it may continue a product from the line above.
    const bool star = line.starts_with("* ") && (hasBullets_ || previous_ != Symbol::Close);
    if (!star && !line.starts_with("- ") && !line.starts_with("•"))
        return false;
    hasBullets_ = true;
    token_.symbol = Symbol::Semicolon;
    return pass(characterAt(at_).end);
}

/// Skips a quote that opens a quotation before a value, or closes one. Any other is a prime or a mistake.
bool Lexer::skipQuote(char32_t quote) {
    const std::size_t end = characterAt(at_).end;
    int& open = quote == '"' ? doubleQuotes_ : singleQuotes_;
    const bool afterValue =
        token_.gap == Gap::None && !previousIs(Symbol::End, Symbol::Open, Symbol::Comma, Symbol::Semicolon,
                                               Symbol::Assign, Symbol::Arrow);
    if (quote == '`') {
        // LaTeX's ` is closed by ', and Markdown's by another.
        const std::string_view after = restOfLine(end);
        if (!afterValue && after.find('`', after.find_first_not_of('`')) == std::string_view::npos)
            ++open;
        return pass(end);
    }
    int next = 1;
    while (next < 3 && peek(next) == quote)
        ++next;
    const bool beforeValue =
        std::u32string_view(U" \n,;.)]}\0", 9).find(peek(next)) == std::u32string_view::npos;
    if (!afterValue && (beforeValue || (quote == '"' && open == 0 && next > 1))) {
        ++open;
        return pass(end);
    }
    if (open == 0 || text_.substr(at_).starts_with("′"))
        return false;
    --open;
    earlierQuotes_ = std::min(earlierQuotes_, singleQuotes_);
    return pass(end);
}

/// A *wrapper* is a type's name and brackets around a printed value, as in np.int64(3), Morphism('6.3.a1')
/// and array([0, 2, 1], dtype=int8). Skips its start or its end, so that only the value becomes tokens.
bool Lexer::skipWrapper() {
    const std::string_view line = restOfLine(at_);
    if (wrappers_ > 0 && (line.starts_with(')') || line.starts_with('>'))) {
        --wrappers_;
        return pass(at_ + 1);
    }
    if (wrappers_ > 0 && line.starts_with(',')) {
        const std::size_t next = reading::skipSpace(text_, at_ + 1);
        const std::size_t closing =
            fit(text_.substr(next), "dtype=") > 0 ? restOfLine(next).find(')') : line.npos;
        return closing != line.npos && pass(next + closing);
    }
    if (line.empty() || (line[0] != '<' && !reading::isLetter(line[0])))
        return false;
    const std::string_view type = line.substr(fit(line, "np.") + fit(line, "numpy."));
    const std::string_view name = type.substr(0, type.find_first_of("0123456789_("));
    const std::size_t opening = type.find_first_not_of("0123456789_", name.size());
    const bool isScalar =
        type.size() < line.size() && opening < type.find(')') && type[opening] == '(' &&
        isAmong(name.substr(fit(name, "u")), {"int", "intc", "intp", "byte", "short", "long", "longlong",
                                              "float", "double", "longdouble", "str"});
    const bool isArray = type.starts_with("array([") && !type.starts_with("array([(");
    const std::string_view value =
        isScalar || isArray ? type.substr(opening + 1) : reading::printedLabel(line);
    wrappers_ += value.empty() ? 0 : 1;
    return !value.empty() && pass(static_cast<std::size_t>(value.data() - text_.data()));
}

/// Skips a LaTeX command that only sets space, size or typeface.
bool Lexer::skipCommand() {
    const std::size_t start = characterAt(at_).end;
    std::size_t end = start;
    while (end < text_.size() && reading::isLetter(text_[end]) && text_[end] != '_')
        ++end;
    const std::string_view name = text_.substr(start, end - start);
    const std::string_view after = restOfLine(end);
    if (name.empty()) {
        const char c = after.empty() ? '\0' : after[0];
        // Magma's \[3,2,1] is a list, where LaTeX's \[ ends in \].
        const std::size_t bracket = c == '[' ? text_.find_first_of("[]", end + 1) : std::string_view::npos;
        const bool isList = bracket < text_.size() && text_[bracket] == ']' && text_[bracket - 1] != '\\';
        if (c == '\\') {
            const std::size_t height = fit(after, "\\[9pt]") + fit(after, "\\[9ex]") + fit(after, "\\[9mm]");
            return pass(end + std::max<std::size_t>(height, 1), Gap::Row);
        }
        if (c == '{' || c == '}' || isList)
            return pass(end);
        if (c == ',' || c == ';' || c == ':' || c == ' ')
            return pass(end + 1, Gap::Space);
        return std::string_view("!()[]").find(c) != std::string_view::npos && pass(end + 1);
    }
    if (name == "begin" || name == "end")
        return skipEnvironment(name == "begin", end);
    if (name == "item")
        token_.symbol = Symbol::Semicolon;
    if (isAmong(name,
                {"item", "quad", "qquad", "enspace", "thinspace", "allowbreak", "linebreak", "newline"}))
        return pass(end, Gap::Space);
    if (isAmong(reading::lowerCase(name), {"left", "right", "big", "bigl", "bigr", "biggl", "biggr",
                                           "displaystyle", "nonumber", "notag", "hline", "noindent"}))
        return pass(end);
    if (isAmong(name, {"label", "tag", "hspace"}))
        return argumentLength(after) > 0 && pass(end + argumentLength(after), Gap::Space);
    reading::Scanner group{restOfLine(at_)};
    if (!after.starts_with('{') || reading::scanGroup(group) ||
        !isAmong(name, {"mathrm", "mathbf", "mathit", "mathsf", "mathtt", "operatorname", "text", "textrm",
                        "textbf", "textit", "texttt", "mbox"}))
        return false;
    braces_ = braces_ << 1 | 1;
    return pass(end + 1);
}

/// Skips \begin{…} or \end{…}. For a matrix of numbers they yield the tokens Open and Close.
bool Lexer::skipEnvironment(bool begins, std::size_t argument) {
    const std::string_view name = text_.substr(argument, argumentLength(restOfLine(argument)));
    if (name.empty())
        return false;
    std::size_t end = argument + name.size();
    if (begins && isAmong(name, {"{array}", "{tabular}", "{alignat}", "{alignat*}"}))
        end += argumentLength(restOfLine(end));
    environments_ = std::max(environments_ + (begins ? 1 : -1), 0);
    if (name.ends_with("matrix}") || name == "{array}") {
        if (begins && fit(text_.substr(reading::skipSpace(text_, end)), "9") > 0) {
            matrix_ = name == "{bmatrix}" ? ']' : ')';
            token_.symbol = Symbol::Open;
            token_.text = matrix_ == ']' ? "[" : "(";
            token_.value = 1;
        } else if (!begins && matrix_ != 0) {
            token_.symbol = Symbol::Close;
            token_.text = matrix_;
            matrix_ = 0;
        }
    }
    return pass(end, Gap::Space);
}

} // namespace skew::input
