// What to tell someone who has used a name that the language lacks.
#pragma once

#include <skew/schema.hpp>

namespace skew::expression {

/// Advice for a name that other systems have, such as "phi" or "isna", in lower case.
std::optional<Message> hintFor(std::string_view name);

/// Whether it is a way to write a missing value elsewhere, as "null", "NA" and "" are.
bool meansMissing(std::string_view text);
Message adviceOnMissing(std::string_view column);

/// Gives a hint, or a name that is spelt nearly alike, or else the names that there are.
[[noreturn]] void rejectName(const Schema& schema, bool afterDot, bool isCall, std::string_view name,
                             TextSpan where);

} // namespace skew::expression
