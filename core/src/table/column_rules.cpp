#include "table/column_rules.hpp"

#include <algorithm>

namespace skew {
namespace {

/// Calls `function`, and can be told from other callables by its type.
template <class Function>
struct Ruled {
    Function function;
    ColumnRules rules;

    template <class... Arguments>
    auto operator()(Arguments&&... arguments) const {
        return function(std::forward<Arguments>(arguments)...);
    }
};

template <class Function>
const ColumnRules& rulesIn(const Function& function) {
    static const ColumnRules none;
    const auto* ruled = function.template target<Ruled<Function>>();
    return ruled != nullptr ? ruled->rules : none;
}

} // namespace

Field withRules(ColumnRules rules, Field field) {
    field.value = Ruled<decltype(field.value)>{std::move(field.value), std::move(rules)};
    return field;
}

const ColumnRules& rulesOf(const Field& field) {
    return rulesIn(field.value);
}

bool countsRows(const Fields& fields) {
    return std::ranges::any_of(fields, [](const Field& field) { return rulesOf(field).countsRows; });
}

RowFunction withModulus(std::string modulus, RowFunction function) {
    return withRules({std::move(modulus)}, std::move(function));
}

RowFunction withRules(ColumnRules rules, RowFunction function) {
    function.value = Ruled<decltype(function.value)>{std::move(function.value), std::move(rules)};
    return function;
}

const ColumnRules& rulesOf(const RowFunction& function) {
    return rulesIn(function.value);
}

} // namespace skew
