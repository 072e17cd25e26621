// One morphism from others, by the name of the operation, as `skew compute`, Python and GAP ask for it.
// This header is not installed.
#pragma once

#include <skew/catalogue.hpp>
#include <skew/error.hpp>

#include <variant>

namespace skew {

/// The label of the result, or why it is no skew morphism.
using Computed = std::variant<Label, Message>;

/// Applies "power", "inverse", "conjugate", "quotient", "restriction" or "product" to the morphism with the
/// label `subject`. The argument is an integer; but a label for a product, and none for an inverse. Throws
/// Error for a question that has no meaning, such as a quotient by a number that does not divide n.
Computed compute(Catalogue& catalogue, std::string_view operation, std::string_view subject,
                 std::optional<std::string_view> argument, const Control& control = {});

} // namespace skew
