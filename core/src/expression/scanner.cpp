#include "expression/scanner.hpp"

#include "text/reading.hpp"
#include "text/unicode.hpp"

#include <skew/typeset.hpp>

#include <algorithm>
#include <array>

namespace skew::expression {
namespace {

using Is = Token::Is;
using Spelling = std::pair<std::string_view, std::string_view>;

/// A spelling comes before any that it starts with.
constexpr auto signSpellings = std::to_array<Spelling>({
    {"<=>", "iff"},     {"<->", "iff"},    {"⇔", "iff"},      {"⟺", "iff"},     {"↔", "iff"},
    {"==>", "implies"}, {"=>", "implies"}, {"->", "implies"}, {"⇒", "implies"}, {"⟹", "implies"},
    {"→", "implies"},   {"||", "or"},      {"∨", "or"},       {"&&", "and"},    {"&", "and"},
    {"∧", "and"},       {"==", "="},       {"!=", "!="},      {"<>", "!="},     {"≠", "!="},
    {"<=", "<="},       {"≤", "<="},       {"⩽", "<="},       {">=", ">="},     {"≥", ">="},
    {"⩾", ">="},        {"=", "="},        {"<", "<"},        {">", ">"},       {"|", "|"},
    {"∣", "|"},         {"∤", "∤"},        {"!", "not"},      {"¬", "not"},     {"**", "^"},
    {"^", "^"},         {"*", "*"},        {"·", "*"},        {"×", "*"},       {"+", "+"},
    {"-", "-"},         {"−", "-"},        {"–", "-"},        {"—", "-"},       {"/", "/"},
    {"%", "mod"},       {"...", ".."},     {"…", ".."},       {"..", ".."},     {".", "."},
    {",", ","},         {"(", "("},        {")", ")"},        {"[", "["},       {"]", "]"},
    {"{", "{"},         {"}", "}"},        {"≡", "≡"},        {"≢", "≢"},       {"∈", "∈"},
    {"∉", "∉"},         {"±", "±"},
});

constexpr auto wordSpellings = std::to_array<Spelling>({{"and", "and"},
                                                        {"or", "or"},
                                                        {"not", "not"},
                                                        {"implies", "implies"},
                                                        {"iff", "iff"},
                                                        {"mod", "mod"},
                                                        {"divides", "|"}});

constexpr auto quotationMarks = std::to_array<Spelling>({{"\"", "\""}, {"'", "'"}, {"“", "”"}, {"‘", "’"}});

bool isWordCharacter(char32_t c) {
    return c < 0x80 && (reading::isLetter(static_cast<char>(c)) || reading::isDigit(static_cast<char>(c)));
}

bool isLabelCharacter(char32_t c) {
    return isWordCharacter(c) || std::u32string_view(U".{}'’′″‴").find(c) != std::u32string_view::npos;
}

template <class Test>
std::size_t lengthWhile(std::string_view text, const Test& test) {
    std::size_t length = 0;
    for (auto next = unicode::firstCodePoint(text); next.size > 0 && test(next.value);
         next = unicode::firstCodePoint(text.substr(length)))
        length += next.size;
    return length;
}

/// What starts with a digit: an integer such as 12 or 1e3, a label, or a mistake such as 2.5. Its span starts
/// at 0.
Token numeralIn(std::string_view text) {
    const auto isDigit = [](char32_t c) { return c >= '0' && c <= '9'; };
    const auto asTyped = [&](Is is, std::size_t length) {
        return Token{is, {0, length}, std::string(text.substr(0, length))};
    };
    const std::size_t digits = lengthWhile(text, isDigit);
    const std::string_view rest = text.substr(digits);
    if (rest.starts_with('.') && !rest.starts_with("..")) {
        std::string_view whole = text.substr(0, lengthWhile(text, isLabelCharacter));
        if (whole.find('{') == std::string_view::npos) // or else the brace closes a list
            whole = whole.substr(0, whole.find('}'));
        return asTyped(std::ranges::count(whole, '.') > 1 ? Is::Label : Is::Unreadable, whole.size());
    }
    if (rest.starts_with('_'))
        return asTyped(Is::Unreadable, lengthWhile(text, isWordCharacter));
    Token integer = asTyped(Is::Integer, digits);
    if (rest.starts_with('e') || rest.starts_with('E')) {
        if (const std::size_t length = lengthWhile(rest.substr(1), isDigit); length == 1 || length == 2) {
            integer.text.append(std::stoul(std::string(rest.substr(1, length))), '0');
            integer.span.length += 1 + length;
        }
    }
    return integer;
}

} // namespace

bool Token::isSign(std::initializer_list<std::string_view> signs) const {
    return is == Is::Sign && std::ranges::find(signs, text) != signs.end();
}

Token tokenAt(std::string_view text, std::size_t position) {
    position = reading::skipSpace(text, position);
    const std::string_view rest = text.substr(position);
    const auto token = [&](Is is, std::size_t length, std::string_view meaning) {
        return Token{is, {position, length}, std::string(meaning)};
    };
    if (rest.empty())
        return token(Is::End, 0, {});
    if (reading::isDigit(rest.front())) {
        const Token numeral = numeralIn(rest);
        return token(numeral.is, numeral.span.length, numeral.text);
    }
    if (reading::startsName(rest)) {
        const std::size_t length = 1 + numeralIn(rest.substr(1)).span.length;
        return token(Is::Label, length, rest.substr(0, length));
    }
    if (std::size_t length = lengthWhile(rest, isWordCharacter)) {
        std::string word = reading::lowerCase(rest.substr(0, length));
        constexpr std::string_view ending = "-preserving";
        if ((word == "coset" || word == "non") &&
            reading::lowerCase(rest.substr(length, ending.size())) == ending)
            word += ending;
        const auto sign = std::ranges::find(wordSpellings, word, &Spelling::first);
        return sign != wordSpellings.end() ? token(Is::Sign, length, sign->second)
                                           : token(Is::Word, word.size(), word);
    }
    for (const auto& [spelling, sign] : signSpellings) {
        if (rest.starts_with(spelling))
            return token(Is::Sign, spelling.size(), sign);
    }
    for (const auto& [open, close] : quotationMarks) {
        const std::size_t end =
            rest.starts_with(open) ? rest.find(close, open.size()) : std::string_view::npos;
        if (end != std::string_view::npos)
            return token(Is::Quoted, end + close.size(), rest.substr(open.size(), end - open.size()));
    }
    std::string digits;
    const std::size_t raised = lengthWhile(rest, [&](char32_t c) {
        const auto digit = scriptDigit(c, Script::Raised);
        if (digit)
            digits += static_cast<char>('0' + *digit);
        return digit.has_value();
    });
    if (raised > 0)
        return token(Is::Exponent, raised, digits);
    const std::size_t length = std::max<std::size_t>(unicode::firstCodePoint(rest).size, 1);
    return token(Is::Unreadable, length, rest.substr(0, length));
}

std::optional<std::string> quoted(std::string_view text) {
    for (const auto& [open, close] : quotationMarks) {
        if (text.find(close) == std::string_view::npos)
            return std::string(open).append(text).append(close);
    }
    return std::nullopt;
}

} // namespace skew::expression
