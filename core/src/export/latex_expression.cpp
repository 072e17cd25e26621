// An expression as one LaTeX formula. It is set token by token, so it reads as it was typed, and every
// spelling of an operator gets the same symbol.
#include <skew/internal/latex.hpp>

#include "expression/scanner.hpp"
#include "text/reading.hpp"
#include "text/unicode.hpp"

#include <skew/expression.hpp>

#include <algorithm>
#include <array>

namespace skew {
namespace {

using expression::Token;

/// The signs that are typed in ASCII or as words, with the symbol that mathematics has for each.
constexpr auto signSymbols = std::to_array<std::pair<std::string_view, char32_t>>({
    {"!=", U'≠'},
    {"<=", U'≤'},
    {">=", U'≥'},
    {"|", U'∣'},
    {"*", U'·'},
    {"implies", U'⇒'},
    {"iff", U'⇔'},
    {"in", U'∈'},
    {"not in", U'∉'},
});

class FormulaSetter {
public:
    FormulaSetter(std::string_view text, LatexSetter& setter) : text_(text), setter_(setter) {
        for (Token token = expression::tokenAt(text, 0); token.is != Token::Is::End;
             token = expression::tokenAt(text, token.end())) {
            if (!tokens_.empty() && is(tokens_.size() - 1, {"not"}) && token.text == "in")
                tokens_.back().text = "not in";
            else
                tokens_.push_back(token);
        }
        std::vector<std::size_t> open{size()};
        for (std::size_t i = 0; i < size(); ++i) {
            within_.push_back(open.back());
            if (opens(i))
                open.push_back(i);
            else if (closes(i) && open.size() > 1)
                open.pop_back();
        }
    }

    /// The tokens from `first` to before `last`, which lie within `depth` exponents.
    std::string formula(std::size_t first, std::size_t last, int depth = 0) {
        std::string latex;
        for (std::size_t i = first; i < last;) {
            if (i > first && endsOperand(i - 1) && startsOperand(i) && !isIndex(i))
                latex += spaceBefore(i);
            if (isRaised(i) && depth < deepestExpression) {
                const std::size_t end = std::min(endOfExponent(i), last);
                latex += "^{" + exponent(i, end, depth + 1) + '}';
                i = end;
            } else {
                const std::string piece = tokenText(i++);
                // A command that ends in a letter must not run into the next.
                latex += piece + (piece.starts_with('\\') && reading::isLetter(piece.back()) ? " " : "");
            }
        }
        return latex;
    }

    [[nodiscard]] std::size_t size() const { return tokens_.size(); }

private:
    [[nodiscard]] bool isA(std::size_t i, Token::Is kind) const {
        return i < size() && tokens_[i].is == kind;
    }

    /// Whether the token is one of these signs or words.
    [[nodiscard]] bool is(std::size_t i, std::initializer_list<std::string_view> texts) const {
        return i < size() && !isA(i, Token::Is::Quoted) && std::ranges::count(texts, tokens_[i].text) > 0;
    }

    [[nodiscard]] bool opens(std::size_t i) const { return is(i, {"(", "[", "{"}); }
    [[nodiscard]] bool closes(std::size_t i) const { return is(i, {")", "]", "}"}); }
    [[nodiscard]] bool isWord(std::size_t i) const { return isA(i, Token::Is::Word) && !is(i, {"in"}); }
    [[nodiscard]] bool isRaised(std::size_t i) const { return is(i, {"^"}) || isA(i, Token::Is::Exponent); }
    [[nodiscard]] bool isAfterSpace(std::size_t i) const {
        return i < size() && tokens_[i].span.offset > tokens_[i - 1].end();
    }

    /// Whether the token is the _5 of the geometric sum [x]_5.
    [[nodiscard]] bool isIndex(std::size_t i) const {
        return isWord(i) && is(i - 1, {"]"}) && tokens_[i].text.size() > 1 && tokens_[i].text[0] == '_' &&
               std::ranges::all_of(tokens_[i].text.substr(1), reading::isDigit);
    }

    [[nodiscard]] bool isValue(std::size_t i) const {
        return isWord(i) || isA(i, Token::Is::Integer) || isA(i, Token::Is::Label) ||
               isA(i, Token::Is::Quoted);
    }
    [[nodiscard]] bool startsOperand(std::size_t i) const { return isValue(i) || opens(i) || is(i, {"not"}); }
    [[nodiscard]] bool endsOperand(std::size_t i) const {
        return isValue(i) || closes(i) || isA(i, Token::Is::Exponent);
    }

    /// The place after the bracket that closes the one at `i`.
    [[nodiscard]] std::size_t afterBrackets(std::size_t i) const {
        int open = 0;
        do {
            open += opens(i) ? 1 : closes(i) ? -1 : 0;
        } while (++i < size() && open > 0);
        return i;
    }

    /// The place after the exponent that starts at `i`. Powers group from the right.
    [[nodiscard]] std::size_t endOfExponent(std::size_t i) const {
        while (isRaised(i)) {
            if (!is(i++, {"^"}))
                continue;
            while (is(i, {"-", "+"}))
                ++i;
            while (isWord(i) && is(i + 1, {"."}))
                i += 2;
            i = opens(i) ? afterBrackets(i) : isWord(i) && isCall(i + 1) ? afterBrackets(i + 1) : i + 1;
        }
        return i;
    }

    /// Whether the bracket after a name holds its arguments.
    [[nodiscard]] bool isCall(std::size_t bracket) const {
        return is(bracket, {"("}) && !is(bracket + 1, {"mod"}) &&
               (!isAfterSpace(bracket) || tokens_[bracket - 1].text.size() > 1);
    }

    std::string exponent(std::size_t mark, std::size_t end, int depth) {
        if (isA(mark, Token::Is::Exponent))
            return tokens_[mark].text + formula(mark + 1, end, depth);
        const std::size_t brackets = opens(mark + 1) && afterBrackets(mark + 1) == end ? 1 : 0;
        return formula(mark + 1 + brackets, end - brackets, depth);
    }

    /// What parts two operands: a modulus, the next condition, or the factors of 2order.
    [[nodiscard]] const char* spaceBefore(std::size_t i) const {
        if (is(i, {"("}))
            return isAfterSpace(i) || is(i + 1, {"mod"}) ? "\\ " : "";
        return isAfterSpace(i) ? "\\quad " : tokens_[i].text.size() > 1 ? "\\," : "";
    }

    /// Whether the token is part of a natural number, such as 2^2*3.
    [[nodiscard]] bool isNumeric(std::size_t i) const {
        return isA(i, Token::Is::Integer) || isRaised(i) || is(i, {"*"});
    }

    [[nodiscard]] bool isMembership(std::size_t i) const { return is(i, {"in", "not in", "∈", "∉"}); }
    [[nodiscard]] bool takesList(std::size_t i) const {
        return isMembership(i) || is(i, {"=", "!=", "≡", "≢"});
    }

    /// Whether the bracket at `i` holds the list of a relation.
    [[nodiscard]] bool opensList(std::size_t i) const {
        return is(i, {"[", "{"}) || (is(i, {"("}) && isMembership(i - 1));
    }

    /// Whether an item of a list starts at `i`. Within if(…) and sum(…), commas part the arguments instead.
    [[nodiscard]] bool startsItem(std::size_t i) const {
        const std::size_t bracket = within_[i];
        if (opensList(bracket) && (bracket == i - 1 || is(i - 1, {","})))
            return true;
        if (is(i - 1, {","}) && !is(bracket - 1, {"if"})) {
            while (isNumeric(i - 1) || is(i - 1, {",", "-", "/", "..", "±"}))
                --i;
        }
        return takesList(i - 1) && (!is(bracket - 1, {"sum"}) || i != bracket + 3);
    }

    /// In a list, "2-10" and "6-" are ranges, unless the arithmetic goes on.
    [[nodiscard]] bool isRangeDash(std::size_t dash) const {
        std::size_t first = dash;
        while (isNumeric(first - 1))
            --first;
        std::size_t end = dash + 1;
        while (isNumeric(end))
            ++end;
        const bool isModulus = is(end, {"("}) && is(end + 1, {"mod"});
        const bool goesOn =
            is(end, {"+", "-", "/", ".."}) || (is(end, {"mod"}) && opensList(within_[dash])) ||
            (startsOperand(end) && !isModulus && (!endsOperand(end - 1) || !isAfterSpace(end)));
        return first < dash && endsOperand(dash - 1) && !goesOn && startsItem(first);
    }

    std::string tokenText(std::size_t i) {
        const Token& token = tokens_[i];
        const std::string& text = token.text;
        const auto boxed = [this](std::string_view words) { return "\\mbox{" + setter_.text(words) + '}'; };
        if (isA(i, Token::Is::Integer))
            return text;
        if (isA(i, Token::Is::Quoted))
            return boxed("“" + text + "”");
        if (isA(i, Token::Is::Label) || (isWord(i) && text.find('-') != std::string::npos))
            return boxed(text);
        if (isIndex(i))
            return "_{" + text.substr(1) + '}';
        if (isWord(i) && text.starts_with("z_"))
            return "\\mbox{" + setter_.wording('Z' + text.substr(1), {}) + '}';
        if (isWord(i))
            return text.size() == 1 && text != "_" ? text : "\\mathrm{" + setter_.text(text) + '}';
        if (const auto sign =
                std::ranges::find(signSymbols, text, [](const auto& pair) { return pair.first; });
            sign != signSymbols.end())
            return std::string(latexSymbol(sign->second));
        if (is(i, {"-"}) && isA(i - 1, Token::Is::Label)) // it joins the two labels of a dessin
            return boxed("-");
        if (is(i, {"-"}) && isRangeDash(i))
            return boxed("–");
        if (is(i, {"mod"}))
            return is(i - 1, {"("}) ? "\\mathrm{mod}\\ " : "\\bmod";
        if (is(i, {"not"}))
            return "\\mathrm{not}\\ ";
        if (isA(i, Token::Is::Sign) && reading::isLetter(text[0]))
            return "\\mathrel{\\,\\mathrm{" + setter_.text(text) + "}\\,}";
        if (is(i, {"{", "}"}))
            return '\\' + text;
        if (is(i, {"=", "+", "-", "/", ",", ".", "..", "(", ")", "[", "]"}))
            return text;
        const unicode::CodePoint first = unicode::firstCodePoint(text);
        const std::string_view symbol = first.size == text.size() ? latexSymbol(first.value) : "";
        return symbol.empty() ? boxed(text_.substr(token.span.offset, token.span.length))
                              : std::string(symbol);
    }

    std::string_view text_;
    LatexSetter& setter_;
    std::vector<Token> tokens_;
    std::vector<std::size_t> within_; // for each token, the place of the bracket round it, or size()
};

} // namespace

std::string LatexSetter::expression(std::string_view expression) {
    FormulaSetter tokens(expression, *this);
    return tokens.size() == 0 ? "" : '$' + tokens.formula(0, tokens.size()) + '$';
}

std::string expressionOf(const Field& field) {
    // Expression::field() describes its column in these words, and a tally keeps the description.
    const std::string argument = field.description.text([](const char*) { return "%1"; });
    return field.description.text() == "The value of " + argument + '.' ? argument : std::string();
}

} // namespace skew
