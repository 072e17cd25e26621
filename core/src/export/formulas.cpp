#include <skew/internal/formulas.hpp>

#include "closed_form/shortest.hpp"
#include "export/encoder.hpp"
#include "text/reading.hpp"

#include <skew/internal/latex.hpp>

#include <algorithm>
#include <utility>

namespace skew {
namespace {

using std::to_string;

std::string timesText(int factor, const std::string& term, Dialect dialect) {
    return factor == 1 ? term : to_string(factor) + (dialect == Dialect::Gap ? "*" : "") + term;
}

std::string powerText(const std::string& base, int exponent) {
    return exponent == 1 ? base : base + '^' + to_string(exponent);
}

/// s^x − 1, divided. GAP would work out the whole power unless it is told a modulus.
std::string quotientText(int ratio, int divisor, int modulus, Dialect dialect) {
    const std::string power = dialect == Dialect::Gap ? "PowerModInt(" + to_string(ratio) + ", x, " +
                                                            to_string(std::int64_t{modulus} * divisor) + ')'
                                                      : to_string(ratio) + "^x";
    return '(' + power + " - 1)" + (divisor == 1 ? "" : '/' + to_string(divisor));
}

std::string expressionText(const ClosedForm& phi, Dialect dialect) {
    const auto form = closed::shortestForm(phi);
    if (const auto* polynomial = std::get_if<closed::Polynomial>(&form)) {
        std::vector<std::string> terms;
        for (int degree = 1; const int coefficient : *polynomial) {
            if (coefficient != 0)
                terms.push_back(timesText(coefficient, powerText("x", degree), dialect));
            ++degree;
        }
        return terms.empty() ? "x" : reading::joined(terms, " + ");
    }
    if (const auto* sum = std::get_if<closed::GeometricSum>(&form))
        return "x + " +
               timesText(sum->factor, quotientText(sum->ratio, sum->divisor, phi.n(), dialect), dialect);

    const auto [base, factor, ratio] = std::get<closed::GeneralForm>(form);
    const int size = phi.triple().commutatorOrder;
    const int step = phi.triple().step();
    if (dialect != Dialect::Gap) {
        return "x + " + timesText(step, "z", dialect) + " where [z]_" + to_string(base) + " = " +
               timesText(factor, "[x]_" + to_string(ratio), dialect) + " (mod " + to_string(size) + ')';
    }
    // GAP finds z as geometricLog() does, with one round for each digit.
    const std::string wanted = timesText(factor, quotientText(ratio, ratio - 1, size, dialect), dialect);
    std::string reached = quotientText(base, base - 1, size, dialect);
    std::ranges::replace(reached, 'x', 'z');
    const int digits = std::ranges::max(factorise(size), {}, &PrimePower::exponent).exponent;
    return "x + " + timesText(step,
                              "Iterated([0.." + to_string(digits) + "], {z, i} -> (z + " + wanted + " - " +
                                  reached + ") mod " + to_string(size) + ')',
                              dialect);
}

/// The general form is the one text with a modulus, and its equation is a congruence.
std::string withCongruence(std::string_view plain) {
    std::string text(plain);
    if (text.find("(mod") != std::string::npos)
        text.replace(text.find('='), 1, "≡");
    return text;
}

std::string richMathematics(std::string_view plain) {
    const std::string text = withCongruence(plain);
    const auto isLetterAt = [&](std::size_t i) {
        return i < text.size() && text[i] >= 'a' && text[i] <= 'z';
    };
    std::string rich;
    std::string closing; // of the exponent or index that is open
    for (std::size_t i = 0; i < text.size(); ++i) {
        const char c = text[i];
        if (c == '^' || c == '_') {
            rich += c == '^' ? "<sup>" : "<sub>";
            closing = c == '^' ? "</sup>" : "</sub>";
        } else if (isLetterAt(i) && !isLetterAt(i - 1) && !isLetterAt(i + 1)) {
            rich.append("<i>").append(1, c).append("</i>");
        } else if (c != '*') {
            rich += c == '-' ? "−" : c == '<' ? "⟨" : c == '>' ? "⟩" : std::string(1, c);
        }
        if (c != '^' && c != '_' && c != '-' && !reading::isDigit(text[i + 1]))
            rich += std::exchange(closing, {});
    }
    return rich;
}

std::string inDialect(const std::string& plain, Dialect dialect) {
    if (dialect == Dialect::RichText)
        return richMathematics(plain);
    return dialect == Dialect::Latex ? latexMathematics(plain) : plain;
}

} // namespace

std::string latexMathematics(std::string_view plain) {
    if (!plain.starts_with('<'))
        return LatexSetter().expression(withCongruence(plain));
    std::string latex = LatexSetter().expression(plain.substr(1, plain.size() - 2));
    const std::string dot = std::string(latexSymbol(U'·')) + ' '; // words in a group go without
    for (std::size_t at = latex.find(dot); at != std::string::npos; at = latex.find(dot, at))
        latex.erase(at, dot.size());
    return "$\\langle " + latex.substr(1, latex.size() - 2) + "\\rangle$";
}

std::string formulaText(const ClosedForm& phi, Dialect dialect) {
    const std::string text = expressionText(phi, dialect);
    return dialect == Dialect::Gap ? "x -> (" + text + ") mod " + to_string(phi.n())
                                   : inDialect(text, dialect);
}

std::string presentationText(const ClosedForm& phi, Dialect dialect) {
    const Triple& triple = phi.triple();
    const std::string orders =
        powerText("c", triple.commutatorOrder) + " = " + powerText("y", phi.order()) + " = 1";
    const std::array<std::pair<std::string, std::string>, 4> equations{
        {{powerText("t", triple.step()), phi.e() == 0 ? "c" : "c*" + powerText("y", phi.e())},
         {"t*c*t^-1", powerText("c", triple.twist)},
         {"y*c*y^-1", powerText("c", triple.b())},
         {"y*t*y^-1", powerText("c", triple.g) + "*t"}}};
    if (dialect != Dialect::Gap) {
        std::string text = "<c, t, y | " + orders;
        for (const auto& [left, right] : equations)
            text.append(", ").append(left).append(" = ").append(right);
        return inDialect(text + '>', dialect);
    }
    std::string code = "F := FreeGroup(\"c\", \"t\", \"y\");; c := F.1;; t := F.2;; y := F.3;;\nG := F / [" +
                       powerText("c", triple.commutatorOrder) + ", " + powerText("y", phi.order());
    for (const auto& [left, right] : equations)
        code.append(", ").append(left).append("/(").append(right).append(")");
    return code + "];;\n";
}

std::string productText(std::span<const Label> factors, Dialect dialect) {
    std::vector<std::string> texts;
    for (const Label& factor : factors) {
        texts.push_back(dialect == Dialect::Gap     ? "SkewMorphism(\"" + factor.text() + "\")"
                        : dialect == Dialect::Latex ? "\\mbox{" + factor.text() + '}'
                                                    : factor.text());
    }
    if (dialect == Dialect::Gap)
        return '[' + reading::joined(texts) + ']';
    if (dialect == Dialect::Latex && !texts.empty())
        return '$' + reading::joined(texts, " \\times ") + '$';
    return reading::joined(texts, " × ");
}

} // namespace skew
