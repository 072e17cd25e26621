#include "input/lexer.hpp"

#include "text/reading.hpp"
#include "text/scanner.hpp"

#include <skew/typeset.hpp>

#include <algorithm>
#include <utility>

namespace skew::input {
namespace {

constexpr std::size_t longestToken = 40;

bool isDigit(char32_t c) {
    return c >= '0' && c <= '9';
}

bool isLatin(char32_t c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

bool isLetter(char32_t c) {
    const bool accentedOrGreek = c >= 0xC0 && c < 0x530;
    const bool mathematicalGreek = c >= 0x1D6A4 && c < 0x1D7CE;
    return isLatin(c) || c == '_' || c == '@' || accentedOrGreek || mathematicalGreek ||
           (c >= 0x4E00 && c < 0xA000);
}

bool continuesWord(char32_t c) {
    return isLetter(c) || isDigit(c) || (c > 0x7F && scriptDigit(c, Script::Lowered));
}

int bounded(std::int64_t value) {
    return static_cast<int>(std::clamp<std::int64_t>(value, -hugeNumber, hugeNumber));
}

} // namespace

Token Token::number(std::int64_t value, std::size_t offset) {
    return {Symbol::Number, std::to_string(value), offset, bounded(value)};
}

bool Token::isWord(std::initializer_list<std::string_view> words) const {
    return is(Symbol::Word) && std::ranges::find(words, reading::lowerCase(text)) != words.end();
}

Lexer::Lexer(std::string_view text, TextSpan stretch)
    : text_(text.substr(0, stretch.offset + stretch.length)), at_(stretch.offset), previousEnd_(at_) {
    advance();
}

Token Lexer::take() {
    Token taken = std::move(token_);
    advance();
    return taken;
}

bool Lexer::skip(Symbol kind, std::optional<Symbol> other) {
    if (!token_.is(kind, other))
        return false;
    advance();
    return true;
}

bool Lexer::skip(std::string_view text) {
    return token_.text == text && skip(token_.symbol);
}

Token Lexer::takeProduct() {
    reading::Scanner scanner{restOfLine(token_.offset)};
    const auto value = token_.is(Symbol::Number) ? reading::scanProduct(scanner) : std::nullopt;
    if (value && token_.offset + scanner.position > at_) {
        at_ = token_.offset + scanner.position;
        token_.text = reading::excerpt(scanner.text.substr(0, scanner.position));
        token_.value = bounded(*value);
    }
    return take();
}

void Lexer::moveTo(std::size_t offset, Symbol previous) {
    at_ = offset;
    token_.symbol = previous;
    advance();
}

Lexer Lexer::next(std::optional<Symbol> kind) const {
    Lexer copy = *this;
    copy.skip(kind.value_or(token_.symbol));
    return copy;
}

/// Skips the backslash and line break with which GAP wraps a line, even within a number.
Lexer::Character Lexer::characterAt(std::size_t offset) const {
    while (offset < text_.size()) {
        const auto byte = static_cast<unsigned char>(text_[offset]);
        if (byte >= ' ' && byte < 0x80 && (byte != '\\' || !text_.substr(offset + 1).starts_with('\n')))
            return {byte, offset, offset + 1};
        if (byte != '\\') {
            const auto [value, size] = unicode::firstCodePoint(text_.substr(offset));
            return {unicode::plainForm(value), offset, offset + std::max<std::size_t>(size, 1)};
        }
        offset = text_.find_first_not_of('\n', offset + 1);
    }
    return {0, text_.size(), text_.size()};
}

char32_t Lexer::peek(int ahead) const {
    Character character = characterAt(at_);
    for (; ahead > 0; --ahead)
        character = characterAt(character.end);
    return character.value;
}

/// At most 120 bytes of it, which is enough to recognise anything and keeps a long line from costing
/// O(size²).
std::string_view Lexer::restOfLine(std::size_t offset) const {
    const std::string_view rest = text_.substr(offset, 120);
    return rest.substr(0, rest.find('\n'));
}

/// Moves one character into the token.
void Lexer::keep() {
    const Character character = characterAt(at_);
    at_ = character.end;
    if (token_.text.size() < longestToken)
        unicode::append(token_.text, character.value);
    else if (!token_.text.ends_with("…"))
        token_.text += "…";
}

void Lexer::advance() {
    previousEnd_ = at_;
    previous_ = std::exchange(token_.symbol, Symbol::End);
    token_.text.clear();
    token_.value = token_.lineBreaks = 0;
    token_.gap = Gap::None;
    prompted_ = false;
    if (!lineStart_ && wrappers_ == 0 && readPlain())
        return;
    // Some markup yields a token: a bullet, or either end of a matrix.
    do
        token_.offset = at_ = characterAt(at_).offset;
    while (skipMarkup() && token_.is(Symbol::End));
    if (token_.gap == Gap::Row)
        token_.lineBreaks = std::max(token_.lineBreaks, 1);
    lineStart_ = false;
    const char32_t c = peek();
    if (!token_.is(Symbol::End) || c == 0 || readName() || readGroup())
        return;
    // Neither 1$3 nor 1-3 is two numbers.
    const bool joined = token_.gap == Gap::None && previousIs(Symbol::Number, Symbol::Label);
    if (joined && isDigit(c)) {
        token_ = {Symbol::Other, reading::excerpt(text_.substr(previousEnd_, at_ - previousEnd_)),
                  previousEnd_};
        keep();
    } else if (isDigit(c) || (c == '-' && isDigit(peek(1)) && !joined)) {
        readNumber();
    } else if (isLetter(c)) {
        token_.symbol = Symbol::Word;
        while (continuesWord(peek()))
            keep();
    } else if (c == '\\') {
        readCommand();
    } else {
        readPunctuation();
    }
}

/// The fast path for the digits, commas and brackets that fill a large table: "1,3,5)(2,4".
bool Lexer::readPlain() {
    std::size_t end = at_;
    int value = 0;
    for (; end < text_.size() && end < at_ + 8 && reading::isDigit(text_[end]); ++end)
        value = 10 * value + (text_[end] - '0');
    const char c = end < text_.size() ? text_[end] : '\0';
    if (c != ',' && c != '(' && c != ')')
        return false;
    token_.symbol = end > at_  ? Symbol::Number
                    : c == ',' ? Symbol::Comma
                    : c == '(' ? Symbol::Open
                               : Symbol::Close;
    token_.value = value;
    token_.offset = at_;
    token_.text.append(text_, at_, std::max<std::size_t>(end - at_, 1));
    at_ += token_.text.size();
    return true;
}

bool Lexer::readName() {
    if (const char32_t c = peek(); (c != 'S' && c != 's') || !reading::startsName(restOfLine(at_)))
        return false;
    for (int dots = 0; dots == 0 || peek() != '.'; keep())
        dots += peek() == '.' ? 1 : 0;
    readLabel();
    return true;
}

bool Lexer::readGroup() {
    if (const char32_t c = peek(); c != 'Z' && c != 'C' && c != 'S' && c != '\\')
        return false;
    reading::Scanner scanner{restOfLine(at_)};
    const auto n = reading::scanGroup(scanner);
    if (!n || continuesWord(scanner.peek()))
        return false;
    token_.symbol = Symbol::Group;
    token_.value = bounded(*n);
    for (const std::size_t end = at_ + scanner.position; at_ < end;)
        keep();
    return true;
}

/// Reads a number or a label. 5.0 and 5e0 are 5, and a number that is not whole is an Other.
void Lexer::readNumber() {
    const int sign = peek() == '-' ? -1 : 1;
    if (sign < 0)
        keep();
    std::int64_t digits = 0;
    int zeros = 0; // the number is digits·10^(zeros + exponent − decimals)
    const auto readDigits = [&] {
        int count = 0;
        for (; isDigit(peek()); keep(), ++count) {
            ++zeros;
            for (; peek() != '0' && zeros > 0; --zeros)
                digits = std::min<std::int64_t>(10 * digits, std::int64_t{hugeNumber} * 10);
            digits += peek() - '0';
        }
        return count;
    };
    readDigits();
    int shift = 0;
    if (peek() == '.' && isDigit(peek(1))) {
        keep();
        shift = -readDigits();
        if (peek() == '.' && (isLatin(peek(1)) || isDigit(peek(1))))
            return readLabel();
    }
    const bool hasSign = peek(1) == '+' || peek(1) == '-';
    if ((peek() == 'e' || peek() == 'E') && isDigit(peek(hasSign ? 2 : 1))) {
        const int direction = peek(1) == '-' ? -1 : 1;
        int exponent = 0;
        if (hasSign)
            keep();
        for (keep(); isDigit(peek()); keep())
            exponent = std::min(99, 10 * exponent + static_cast<int>(peek() - '0'));
        shift += direction * exponent;
    }
    token_.symbol = digits == 0 || zeros + shift >= 0 ? Symbol::Number : Symbol::Other;
    for (shift = std::min(zeros + shift, 10); shift > 0; --shift)
        digits = bounded(10 * digits);
    token_.value = bounded(sign * digits);
}

/// Takes every character that may belong to the label. parseTypedLabel() checks it later.
void Lexer::readLabel() {
    token_.symbol = Symbol::Label;
    keep();
    while (continuesWord(peek()) || (peek() == '{' && token_.text.ends_with('_')) ||
           (peek() == '}' && token_.text.find('{') != std::string::npos && !token_.text.ends_with('}')))
        keep();
    for (const std::string_view prime : {"^{\\prime\\prime}", "^{\\prime}", "^\\prime"}) {
        if (text_.substr(at_).starts_with(prime)) {
            token_.text += prime;
            at_ += prime.size();
        }
    }
    while (std::u32string_view(U"'″‴⁗").find(peek()) != std::u32string_view::npos) {
        const bool closesQuote = singleQuotes_ > earlierQuotes_ && peek() == '\'' &&
                                 !text_.substr(at_).starts_with("′") &&
                                 peek(singleQuotes_ - earlierQuotes_) != '\'';
        if (closesQuote)
            break;
        keep();
    }
}

/// Reads a LaTeX command that is not markup, such as \mapsto or \varphi.
void Lexer::readCommand() {
    keep();
    while (isLatin(peek()))
        keep();
    const std::string name = token_.text.substr(1);
    token_.symbol = name.empty()                                               ? Symbol::Other
                    : name.ends_with("dots")                                   ? Symbol::Ellipsis
                    : name == "cdot" || name == "circ" || name == "times"      ? Symbol::Times
                    : name.ends_with("mapsto") || name.ends_with("rightarrow") ? Symbol::Arrow
                    : name == "to"                                             ? Symbol::Arrow
                    : name.starts_with("colon") || name == "equiv"             ? Symbol::Assign
                                                                               : Symbol::Word;
    if (name == "colon" || name == "in" || name.ends_with("mod"))
        token_.text = name == "colon" ? ":" : name == "in" ? "in" : "mod";
}

void Lexer::readPunctuation() {
    struct Spelling {
        std::u32string_view typed;
        Symbol symbol;
        std::string_view meaning{};
    };
    // The first match counts. A % that is no comment is a remainder.
    static constexpr Spelling spellings[] = {
        {U",", Symbol::Comma},       {U"(", Symbol::Open},       {U")", Symbol::Close},
        {U"[", Symbol::Open},        {U"]", Symbol::Close},      {U"{,}", Symbol::Comma, ","},
        {U"{[}", Symbol::Open, "["}, {U"{", Symbol::Open},       {U"}", Symbol::Close},
        {U";", Symbol::Semicolon},   {U"...", Symbol::Ellipsis}, {U"..", Symbol::Range},
        {U".", Symbol::Period},      {U"…", Symbol::Ellipsis},   {U"⋯", Symbol::Ellipsis},
        {U"=>", Symbol::Arrow},      {U"->", Symbol::Arrow},     {U"-->", Symbol::Arrow},
        {U"|->", Symbol::Arrow},     {U"↦", Symbol::Arrow},      {U"→", Symbol::Arrow},
        {U"⟼", Symbol::Arrow},       {U"⟶", Symbol::Arrow},      {U":=", Symbol::Assign},
        {U":", Symbol::Assign},      {U"=", Symbol::Assign},     {U"≡", Symbol::Assign},
        {U"≔", Symbol::Assign},      {U"!", Symbol::Bang},       {U"**", Symbol::Other, "^"},
        {U"*", Symbol::Times},       {U"∈", Symbol::Word, "in"}, {U"%", Symbol::Word, "mod"}};
    const char32_t first = peek();
    for (const auto& [typed, symbol, meaning] : spellings) {
        bool matches = typed[0] == first;
        for (int i = 1; matches && i < std::ssize(typed); ++i)
            matches = typed[i] == peek(i);
        if (!matches || (first == '%' && previous_ != Symbol::Word))
            continue;
        token_.symbol = symbol;
        for (std::size_t i = 0; i < typed.size(); ++i)
            keep();
        if (!meaning.empty())
            token_.text = meaning;
        braces_ = token_.text == "{" ? braces_ << 1 : token_.text == "}" ? braces_ >> 1 : braces_;
        wrappers_ = first == '(' ? 0 : wrappers_; // one that was left open must not take a cycle's bracket
        return;
    }
    token_.symbol = Symbol::Other;
    keep();
    // A control character would act on the terminal that shows the message.
    if (first < ' ' || (first >= 0x7F && first < 0xA0))
        token_.text = "\uFFFD";
}

} // namespace skew::input
