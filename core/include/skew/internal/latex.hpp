// LaTeX for our own front ends: how text and expressions are set, and how a table gets its caption and label.
// This header is not installed.
#pragma once

#include <skew/table_writer.hpp>

namespace skew {

struct Field;

/// Sets text as LaTeX that pdflatex compiles, in tables and figures alike. A character that it has no glyph
/// for becomes a question mark, and is remembered for warning(). ℤ and ∤ need the package amssymb.
class LatexSetter {
public:
    /// As latexText() in typeset.hpp.
    std::string text(std::string_view text, std::string_view variables = {});

    /// The library's own wording, with its plain formulas set too: φ^m, K_(5,20), 2*3^2.
    std::string wording(std::string_view plain, std::string_view variables);

    /// An expression of the language as one formula, from its tokens.
    std::string expression(std::string_view expression);

    /// Names the characters that could not be set so far, if there were any.
    [[nodiscard]] std::optional<Message> warning() const;

private:
    std::string setText(std::string_view text, std::string_view variables, bool hasPlainScripts);

    std::u32string unset_;
};

/// The command for a character in math mode, such as "\le" for ≤. Empty if it has none.
std::string_view latexSymbol(char32_t character);

/// The expression that a column computes, or nothing for a column of a schema. The column's heading is that
/// same text, unless the user chose another.
std::string expressionOf(const Field& field);

/// What a LaTeX table says about itself. Whatever is left empty has a default.
struct LatexTitle {
    /// Words and a formula, either of which may be empty: {"where", "order divides n"}.
    struct Clause {
        std::string words;
        std::string expression{};
    };

    std::string caption{}; ///< a user's text, in place of the whole default caption
    std::string label{};   ///< from checkedLatexLabel()

    /// What was asked. It goes on the default caption, and tables that differ in it get different labels.
    std::vector<Clause> clauses{};

    /// For morphisms: the n of the one group that was asked for, or 0. If it is not given, the rows tell.
    std::optional<int> group{};

    std::string comment{}; ///< one line, which follows a % above the table
};

/// The same sink, with a title for the writer that it is given to. Formats other than LaTeX ignore it.
Sink withLatexTitle(const Sink& sink, LatexTitle title);

/// The same sink, for which a writer of CSV separates by tabs.
Sink withTabs(const Sink& sink);

/// These return the text, or throw an Error that says why LaTeX could not use it.
std::string checkedLatexCaption(std::string_view text);
std::string checkedLatexLabel(std::string_view text);

} // namespace skew
