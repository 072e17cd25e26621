// Sets mathematics. The library writes formulas plainly, as φ^m, Z_n and 2^3*5. These functions give them
// raised and lowered type, in Unicode, in rich text or in LaTeX. All text is UTF-8.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace skew {

enum class Script { Raised, Lowered };

/// "¹²", from 12. The number is not negative.
std::string superscript(std::int64_t number);

/// "₁₂", from 12. The number is not negative.
std::string subscript(std::int64_t number);

/// The value of a digit such as ² or ₂, if it is one of that script.
std::optional<int> scriptDigit(char32_t character, Script script);

enum class Markup {
    Unicode, ///< only numbers are raised and lowered; φ^m stays as it is
    RichText ///< HTML, in which no line breaks within an equation
};

/// Sets the exponents and products of numbers and single letters, and the indices of Greek letters, Z, K and
/// C. What stands in “…” is a user's own text, and is not read as a formula.
std::string typeset(std::string_view plain, Markup markup);

/// Unicode text as LaTeX: symbols and scripts in math mode, and all else escaped. Each Latin letter of
/// `variables` is mathematics too where it stands alone. ℤ becomes \mathbb{Z}, from the package amssymb.
/// A character that pdflatex lacks becomes a question mark.
std::string latexText(std::string_view text, std::string_view variables = {});

} // namespace skew
