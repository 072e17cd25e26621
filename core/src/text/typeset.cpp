#include <skew/typeset.hpp>

#include "text/unicode.hpp"

#include <skew/internal/latex.hpp>

#include <algorithm>
#include <array>
#include <utility>

namespace skew {
namespace {

constexpr std::u32string_view digitsOf(Script script) {
    return script == Script::Raised ? U"⁰¹²³⁴⁵⁶⁷⁸⁹" : U"₀₁₂₃₄₅₆₇₈₉";
}

/// How many characters that cannot be set a warning names.
constexpr std::size_t mostUnset = 12;

using Spelling = std::pair<char32_t, std::string_view>;

constexpr auto richEscapes =
    std::to_array<Spelling>({{'<', "&lt;"}, {'>', "&gt;"}, {'&', "&amp;"}, {'"', "&quot;"}});

/// The characters that mean something to TeX, some only after the \\ that ends a row.
constexpr auto latexEscapes = std::to_array<Spelling>({
    {'\\', "\\textbackslash{}"},
    {'^', "\\textasciicircum{}"},
    {'~', "\\textasciitilde{}"},
    {'{', "\\{"},
    {'}', "\\}"},
    {'$', "\\$"},
    {'&', "\\&"},
    {'#', "\\#"},
    {'%', "\\%"},
    {'_', "\\_"},
    {'[', "{[}"},
    {'*', "{*}"},
    {'`', "\\textasciigrave{}"},
    {U'\u00A0', "~"},
    {U'–', "--"},
    {U'„', ",,"},
    {U'‚', ","},
});

/// The characters that pdfLaTeX has in math mode only.
// clang-format off
constexpr auto latexSymbols = std::to_array<Spelling>({
    {'<', "<"}, {'>', ">"}, {'|', "|"}, {U'·', "\\cdot"}, {U'⋅', "\\cdot"}, {U'×', "\\times"}, {U'−', "-"},
    {U'±', "\\pm"}, {U'∘', "\\circ"}, {U'≤', "\\le"}, {U'⩽', "\\le"}, {U'≥', "\\ge"}, {U'⩾', "\\ge"},
    {U'≠', "\\ne"}, {U'≡', "\\equiv"}, {U'≢', "\\not\\equiv"}, {U'≅', "\\cong"}, {U'≈', "\\approx"},
    {U'∣', "\\mid"}, {U'∤', "\\nmid"}, {U'∈', "\\in"}, {U'∉', "\\notin"}, {U'⊂', "\\subset"},
    {U'⊆', "\\subseteq"}, {U'∩', "\\cap"}, {U'∪', "\\cup"}, {U'∧', "\\wedge"}, {U'∨', "\\vee"},
    {U'¬', "\\neg"}, {U'∀', "\\forall"}, {U'∃', "\\exists"}, {U'→', "\\to"}, {U'↦', "\\mapsto"},
    {U'↔', "\\leftrightarrow"}, {U'⇒', "\\Rightarrow"}, {U'⟹', "\\Longrightarrow"},
    {U'⇔', "\\Leftrightarrow"}, {U'⟺', "\\Longleftrightarrow"}, {U'′', "'"}, {U'″', "''"}, {U'‴', "'''"},
    {U'⟨', "\\langle"}, {U'⟩', "\\rangle"}, {U'⌊', "\\lfloor"}, {U'⌋', "\\rfloor"}, {U'…', "\\ldots"},
    {U'∞', "\\infty"}, {U'∑', "\\sum"}, {U'∏', "\\prod"}, {U'√', "\\surd"}, {U'ℓ', "\\ell"},
    {U'ℕ', "\\mathbb{N}"}, {U'ℤ', "\\mathbb{Z}"}, {U'ℚ', "\\mathbb{Q}"}, {U'α', "\\alpha"}, {U'β', "\\beta"},
    {U'γ', "\\gamma"}, {U'δ', "\\delta"}, {U'ε', "\\varepsilon"}, {U'ζ', "\\zeta"}, {U'η', "\\eta"},
    {U'θ', "\\theta"}, {U'ι', "\\iota"}, {U'κ', "\\kappa"}, {U'λ', "\\lambda"}, {U'μ', "\\mu"},
    {U'ν', "\\nu"}, {U'ξ', "\\xi"}, {U'π', "\\pi"}, {U'ρ', "\\rho"}, {U'σ', "\\sigma"}, {U'τ', "\\tau"},
    {U'υ', "\\upsilon"}, {U'φ', "\\varphi"}, {U'ϕ', "\\phi"}, {U'χ', "\\chi"}, {U'ψ', "\\psi"},
    {U'ω', "\\omega"}, {U'Γ', "\\Gamma"}, {U'Δ', "\\Delta"}, {U'Θ', "\\Theta"}, {U'Λ', "\\Lambda"},
    {U'Ξ', "\\Xi"}, {U'Π', "\\Pi"}, {U'Σ', "\\Sigma"}, {U'Φ', "\\Phi"}, {U'Ψ', "\\Psi"}, {U'Ω', "\\Omega"},
});
// clang-format on

/// Empty if the table has none.
template <std::size_t size>
std::string_view spellingIn(const std::array<Spelling, size>& table, char32_t c) {
    const auto found = std::ranges::find(table, c, &Spelling::first);
    return found == table.end() ? std::string_view() : found->second;
}

bool isAmong(char32_t c, std::u32string_view characters) {
    return characters.find(c) != std::u32string_view::npos;
}

bool isFigure(char32_t c) {
    return c >= '0' && c <= '9';
}

bool isWordLetter(char32_t c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= U'À' && c <= U'ž' && c != U'×');
}

/// Whether pdfLaTeX has the character in text, with no package for other fonts.
bool isInTextFont(char32_t c) {
    const bool isLatin = c >= U'À' && c <= U'ž' && !isAmong(c, U"ÐÞðþĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲų");
    return (c >= ' ' && c <= '~') || isLatin || isAmong(c, U"ȘșȚț¡¿§¶©°£€—‘’“”");
}

/// A text by characters, with 0 before and after it. A byte that is not UTF-8 becomes U+FFFD.
class Characters {
public:
    explicit Characters(std::string_view text) {
        while (!text.empty()) {
            const unicode::CodePoint first = unicode::firstCodePoint(text);
            text_ += first.size > 0 ? first.value : U'\uFFFD';
            text.remove_prefix(std::max<std::size_t>(first.size, 1));
        }
    }

    [[nodiscard]] std::size_t size() const { return text_.size(); }
    char32_t operator[](std::size_t i) const { return i < text_.size() ? text_[i] : 0; }

    [[nodiscard]] bool has(std::size_t i, std::u32string_view part) const {
        return i < text_.size() && std::u32string_view(text_).substr(i).starts_with(part);
    }

    /// How many characters from i on pass a test.
    template <class Test>
    [[nodiscard]] std::size_t run(std::size_t i, Test test) const {
        std::size_t end = i;
        while (end < text_.size() && test(text_[end]))
            ++end;
        return end - i;
    }

private:
    std::u32string text_;
};

std::string inScript(std::int64_t number, Script script) {
    std::string text;
    for (const char digit : std::to_string(number))
        unicode::append(text, digitsOf(script).at(static_cast<std::size_t>(digit - '0')));
    return text;
}

/// Whether a number or a single letter has a character at i.
bool isFactor(const Characters& text, std::size_t i) {
    return isFigure(text[i]) ||
           (isWordLetter(text[i]) && !isWordLetter(text[i - 1]) && !isWordLetter(text[i + 1]));
}

/// The length of the exponent or index after the ^ or _ at `mark`; 0 if there is no formula here.
std::size_t scriptLength(const Characters& text, std::size_t mark, Markup markup) {
    const char32_t base = text[mark - 1];
    const bool isSymbol = isAmong(base, U"φψαβπZ′") && !isWordLetter(text[mark - 2]);
    // Also K_7, C_7, and a map's type {3,6}_14.
    const bool takesIndex = isSymbol || (isAmong(base, U"KC") && !isWordLetter(text[mark - 2])) ||
                            (base == '}' && isFigure(text[mark - 2]));
    const bool isPower = text[mark] == '^' && (isSymbol || isFactor(text, mark - 1));
    const bool isIndex = text[mark] == '_' && takesIndex;
    if (!isPower && !isIndex)
        return 0;
    if (isFigure(text[mark + 1]) || markup == Markup::Unicode)
        return text.run(mark + 1, isFigure);
    if (text.has(mark + 1, U"π(") && text[mark + 4] == ')') // as in φ^π(a)
        return 4;
    if (text[mark + 1] != '(')
        return isAmong(text[mark + 1], U"αℓ") ? 1 : text.run(mark + 1, isWordLetter);
    std::size_t inside = 0;
    while (mark + 2 + inside < text.size() &&
           (!isAmong(text[mark + 2 + inside], U"()^_ <>&\"") || text.has(mark + 2 + inside, U"^e")))
        ++inside;
    return text[mark + 2 + inside] == ')' ? inside + 2 : 0;
}

/// Whether the space at i lies within an equation or a congruence.
bool holdsTogether(const Characters& text, std::size_t i) {
    const auto isSign = [&text](std::size_t at) {
        return isAmong(text[at], U"=≡−+") && text[at - 1] == ' ' && text[at + 1] == ' ';
    };
    return isSign(i + 1) || isSign(i - 1) || text.has(i + 1, U"(mod ") || text.has(i - 4, U"(mod ");
}

/// The digit or minus sign that a character such as ² or ⁻ shows in this script; else 0.
char inScriptOf(char32_t c, Script script) {
    if (const std::optional<int> digit = scriptDigit(c, script))
        return static_cast<char>('0' + *digit);
    if (script == Script::Raised && (c == U'⁽' || c == U'⁾'))
        return c == U'⁽' ? '(' : ')';
    return c == (script == Script::Raised ? U'⁻' : U'₋') ? '-' : '\0';
}

bool raisedOrLowered(char32_t c) {
    return inScriptOf(c, Script::Raised) != 0 || inScriptOf(c, Script::Lowered) != 0;
}

/// Whether the character at i is set in math mode for its own sake.
bool isMathematics(const Characters& text, std::size_t i, std::string_view variables) {
    const char32_t c = text[i];
    const auto inWord = [](char32_t next) { return isWordLetter(next) || isFigure(next) || next == '.'; };
    if (c < 0x80 && variables.find(static_cast<char>(c)) != std::string_view::npos)
        return !inWord(text[i - 1]) && !inWord(text[i + 1]);
    return !isWordLetter(c) && !isFigure(c) && (raisedOrLowered(c) || !spellingIn(latexSymbols, c).empty());
}

/// The end of the formula that starts at i, or i if none does. A formula is a stretch of symbols, with the
/// numbers and brackets that touch them, and the signs between such stretches.
std::size_t formulaEnd(const Characters& text, std::size_t i, std::string_view variables) {
    std::size_t end = i;
    bool hasSymbol = false;
    for (std::size_t at = i; at < text.size(); ++at) {
        const bool isSymbol = isMathematics(text, at, variables);
        const auto isSign = [&text](std::size_t place) { return isAmong(text[place], U"=+−→↦≡≢≠≤≥∣∤∈∉"); };
        if (isSymbol || isFigure(text[at]) || isAmong(text[at], U"()")) {
            hasSymbol = hasSymbol || isSymbol;
            end = at + 1;
        } else if (at == i || (!isSign(at) && (text[at] != ' ' || (!isSign(at - 1) && !isSign(at + 1))))) {
            break;
        }
    }
    return hasSymbol ? end : i;
}

void appendFormula(std::string& latex, const Characters& text, std::size_t begin, std::size_t end) {
    latex += '$';
    for (std::size_t i = begin; i < end; ++i) {
        const Script script = inScriptOf(text[i], Script::Raised) != 0 ? Script::Raised : Script::Lowered;
        const auto shown = [&](std::size_t at) { return inScriptOf(text[at], script); };
        const std::string_view symbol = spellingIn(latexSymbols, text[i]);
        // TeX refuses two exponents on one base, and takes a prime for an exponent.
        const bool startsScript = isAmong(text[i], U"′″‴") || (shown(i) != 0 && shown(i - 1) == 0);
        if (startsScript && (raisedOrLowered(text[i - 1]) || (shown(i) != 0 && isAmong(text[i - 1], U"′″‴"))))
            latex += "{}";
        if (shown(i) != 0) {
            latex += !startsScript ? "" : script == Script::Raised ? "^{" : "_{";
            latex.append(1, shown(i)).append(shown(i + 1) != 0 ? "" : "}");
        } else if (symbol.empty()) {
            unicode::append(latex, text[i]);
        } else {
            latex.append(symbol).append(i + 1 < end && isWordLetter(text[i + 1]) ? " " : "");
        }
    }
    latex += '$';
}

} // namespace

std::string superscript(std::int64_t number) {
    return inScript(number, Script::Raised);
}

std::string subscript(std::int64_t number) {
    return inScript(number, Script::Lowered);
}

std::optional<int> scriptDigit(char32_t character, Script script) {
    const std::size_t value = digitsOf(script).find(character);
    return value == std::u32string_view::npos ? std::nullopt : std::optional(static_cast<int>(value));
}

std::string typeset(std::string_view plain, Markup markup) {
    const Characters text(plain);
    const bool rich = markup == Markup::RichText;
    std::string result;
    bool quoted = false;
    for (std::size_t i = 0; i < text.size(); ++i) {
        const char32_t c = text[i];
        quoted = c == U'“' || (quoted && c != U'”');
        if (const std::size_t length = quoted ? 0 : scriptLength(text, i, markup); length > 0) {
            const std::size_t bracket = text[i + 1] == '(' ? 1 : 0;
            const std::u32string_view digits = digitsOf(c == '^' ? Script::Raised : Script::Lowered);
            result += !rich ? "" : c == '^' ? "<sup>" : "<sub>";
            for (std::size_t at = i + 1 + bracket; at + bracket <= i + length; ++at) {
                if (text[at] != '^') // rich text cannot raise within an index, as Z_(p^e) would need
                    unicode::append(result, !rich                               ? digits[text[at] - '0']
                                            : text[at - 1] == '^' && at > i + 1 ? U'ᵉ'
                                                                                : text[at]);
            }
            result += !rich ? "" : c == '^' ? "</sup>" : "</sub>";
            i += length;
        } else if (rich && !spellingIn(richEscapes, c).empty()) {
            result += spellingIn(richEscapes, c);
        } else if (!quoted && c == 'Z' && text[i + 1] == '_' && scriptLength(text, i + 1, markup) > 0) {
            result += "ℤ";
        } else if (!quoted && c == '*' && isFactor(text, i - 1) && isFactor(text, i + 1)) {
            result += "·";
        } else {
            unicode::append(result, rich && c == ' ' && holdsTogether(text, i) ? U'\u00A0' : c);
        }
    }
    return result;
}

std::string latexText(std::string_view text, std::string_view variables) {
    return LatexSetter().text(text, variables);
}

std::string_view latexSymbol(char32_t character) {
    return spellingIn(latexSymbols, character);
}

std::string LatexSetter::text(std::string_view text, std::string_view variables) {
    return setText(text, variables, false);
}

std::string LatexSetter::wording(std::string_view plain, std::string_view variables) {
    return setText(typeset(plain, Markup::Unicode), variables, true);
}

std::string LatexSetter::setText(std::string_view text, std::string_view variables, bool hasPlainScripts) {
    const Characters characters(text);
    std::string latex;
    for (std::size_t i = 0; i < characters.size();) {
        const char32_t c = characters[i];
        const std::size_t formula = formulaEnd(characters, i, variables);
        const std::size_t scripted = hasPlainScripts ? scriptLength(characters, i, Markup::RichText) : 0;
        std::size_t end = std::max(formula, i + 1 + scripted);
        if (formula > i) {
            appendFormula(latex, characters, i, end);
        } else if (scripted > 0) {
            const std::size_t bracket = characters[i + 1] == '(' ? 1 : 0;
            std::string script;
            for (std::size_t at = i + 1 + bracket; at + bracket < end; ++at)
                unicode::append(script, characters[at]);
            latex +=
                (c == '^' ? "\\textsuperscript{" : "\\textsubscript{") + setText(script, variables, false);
            latex += '}';
        } else if (const std::string_view escape = spellingIn(latexEscapes, c); !escape.empty()) {
            latex += escape;
        } else if (c == '"') {
            // The fonts have no straight one, and babel makes it a command in many languages.
            latex += i == 0 || isAmong(characters[i - 1], U" ([=") ? "``" : "''";
        } else if (c == '-' && latex.ends_with('-')) {
            latex += "{}-"; // two would become a dash
        } else if (unicode::isSpace(c) || unicode::isInvisible(c)) {
            latex += unicode::isSpace(c) ? " " : "";
        } else if (!isInTextFont(c)) {
            latex += '?';
            if (unset_.size() < mostUnset && !isAmong(c, unset_))
                unset_ += c;
        } else {
            // Numbers and brackets that open no formula go at once, so that the time stays linear.
            const auto isPlain = [](char32_t next) { return isFigure(next) || isAmong(next, U"()=+"); };
            end = std::max(end, i + (c == '=' || c == '+' ? 1 : characters.run(i, isPlain)));
            for (std::size_t at = i; at < end; ++at)
                unicode::append(latex, characters[at]);
        }
        i = end;
    }
    return latex;
}

std::optional<Message> LatexSetter::warning() const {
    std::string shown;
    for (const char32_t c : unset_) {
        shown += shown.empty() ? "" : " ";
        unicode::append(shown, c < 0xA0 ? U'\uFFFD' : c); // a control character would act on a terminal
    }
    if (shown.empty())
        return std::nullopt;
    return Message("pdflatex cannot set %1; a question mark stands for each such character",
                   shown + (unset_.size() == mostUnset ? " …" : ""));
}

} // namespace skew
