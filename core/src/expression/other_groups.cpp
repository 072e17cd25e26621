// What a row of the table of groups can ask about any Z_m: total(m) and the like, and count(CONDITION, m).
#include "expression/evaluator.hpp"
#include "table/column_rules.hpp"
#include "table/fraction.hpp"

namespace skew::expression {
namespace {

constexpr std::size_t mostKnownCounts = 1 << 18;

bool namesGroup(Number m) {
    return m.isWhole() && m.numerator >= 1;
}

} // namespace

Cell Evaluator::cellOfGroup(const Node& node) {
    const Number m = number(node.operand());
    if (!namesGroup(m))
        return {};
    rulesOf(*node.field).moveToGroup(row_->linked(), m.numerator);
    return node.field->value(row_->linked());
}

/// The condition of a count, with constants for what it reads from outside: the letters of a family, and the
/// variables whose bits are in `unbound`. Their values are appended to `values`.
Tree Evaluator::withValues(const Tree& tree, unsigned unbound, std::string& values) {
    const Node& node = *tree;
    if ((node.op == Op::Variable && (node.reads & unbound) != 0) ||
        (node.op == Op::Column && rulesOf(*node.field).letterAt)) {
        const Number value = number(node);
        values += ' ' + cellText(fractionCell(value));
        return std::make_shared<const Node>(
            Node{.type = node.type, .origin = node.origin, .span = node.span, .number = value});
    }
    if (node.operands.empty())
        return tree;
    Node copy = node;
    copy.reads &= ~unbound;
    for (Tree& operand : copy.operands)
        operand = withValues(operand, unbound, values);
    return copy.operands == node.operands ? tree : std::make_shared<const Node>(std::move(copy));
}

Number Evaluator::groupOfCount(const Node& node) {
    const Number m = node.operands.size() > 1 ? number(node.operand(1))
                                              : fractionIn(node.origin->schema->key().value(*row_));
    return namesGroup(m) ? m : missingNumber;
}

Tree Evaluator::conditionOfCount(const Node& node, std::string& values) {
    return withValues(node.operands.front(), node.operand().reads & ~(ReadsFirstVariable - 1), values);
}

Number Evaluator::count(const Node& node) {
    const Number m = groupOfCount(node);
    if (m.isMissing())
        return m;
    std::string key = std::to_string(m.numerator);
    const Tree condition = conditionOfCount(node, key);
    key.append(":").append(node.operand().text());

    KnownCounts& known = *node.origin->counts;
    std::unique_lock lock(known.mutex);
    if (const auto found = known.counts.find(key); found != known.counts.end())
        return {found->second};
    lock.unlock();
    const std::int64_t passed =
        rulesOf(*node.rowFunction).countPassing(*row_, Expression(condition), m.numerator);
    lock.lock();
    if (known.counts.size() == mostKnownCounts)
        known.counts.clear();
    known.counts.emplace(std::move(key), passed);
    return {passed};
}

} // namespace skew::expression
