// What a morphism is, in writing: its formula, its factors and its group. Each takes microseconds.
// This header is not installed.
#pragma once

#include <skew/internal/closed_form.hpp>
#include <skew/label.hpp>

namespace skew {

enum class Dialect {
    Plain,    ///< as in the columns
    RichText, ///< HTML
    Latex,    ///< between dollar signs
    Gap
};

/// φ(x) in under 100 characters, such as "2x + 3x^2". For GAP it is a function on 0..n−1.
std::string formulaText(const ClosedForm& phi, Dialect dialect = Dialect::Plain);

/// The skew product group on c, t and y. For GAP it is statements that make it as G.
std::string presentationText(const ClosedForm& phi, Dialect dialect = Dialect::Plain);

/// "8.4.a2 × 41.10.a2". For GAP it is the list of those morphisms, which needs our package.
std::string productText(std::span<const Label> factors, Dialect dialect = Dialect::Plain);

} // namespace skew
