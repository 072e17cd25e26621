// Equations, lists and congruences between numbers, and what makes a value a residue.
#include "expression/builder.hpp"
#include "table/column_rules.hpp"
#include "text/reading.hpp"

#include <algorithm>
#include <cstdlib>

namespace skew::expression {
namespace {

bool isIntegerConstant(const Node& node) {
    return node.op == Op::Constant && node.type == Type::Integer;
}

} // namespace

std::string modulusOfElement(const Node& node) {
    if (node.op != Op::Column && node.op != Op::RowCall)
        return {};
    const std::string& name =
        (node.op == Op::Column ? rulesOf(*node.field) : rulesOf(*node.rowFunction)).modulus;
    std::string path;
    for (const Field* link : node.links)
        path += link->name + '.';
    return name.empty() ? name : path + name;
}

Polynomial asPolynomial(const Node& node) {
    if (isIntegerConstant(node))
        return {true, {}, node.number.numerator < 0};
    if (std::string modulus = modulusOfElement(node); !modulus.empty())
        return {true, std::move(modulus)};
    if (node.op != Op::Call || !node.isReducible() || node.isCall("/"))
        return {};
    Polynomial whole = asPolynomial(node.operand());
    if (node.isCall("^"))
        return whole.modulus.empty() ? Polynomial() : whole;
    const Polynomial other = node.operands.size() > 1 ? asPolynomial(node.operand(1)) : whole;
    if (!whole.isOne || !other.isOne ||
        (!whole.modulus.empty() && !other.modulus.empty() && whole.modulus != other.modulus))
        return {};
    return {true, std::max(whole.modulus, other.modulus),
            whole.canBeNegative || other.canBeNegative || node.isCall("-") || node.isCall("negative")};
}

/// 1/h and 3/2 are hardly ever integers, so modulo m they can only mean products with an inverse. Any other
/// quotient, such as n/2, stays exact.
Tree Builder::asResidue(const Tree& tree) const {
    if (!tree->isCall("/"))
        return tree;
    const Tree& top = tree->operands[0];
    const Tree& bottom = tree->operands[1];
    if (!isIntegerConstant(*top) || (std::abs(top->number.numerator) != 1 && !isIntegerConstant(*bottom))) {
        if (!modulusOfElement(*bottom).empty()) {
            note(tree->span.offset,
                 Message("“%1” is an exact quotient; for the inverse write %2^-1",
                         reading::excerpt(tree->text()), reading::excerpt(bottom->text())));
        }
        return tree;
    }
    const Tree inverse = operation("^", {bottom, number({-1}, tree->span)}, tree->span);
    return top->number.numerator == 1 ? inverse : operation("*", {top, inverse}, tree->span);
}

Tree Builder::remainder(const Tree& dividend, const Tree& modulus, TextSpan span) const {
    requireNumber(*dividend);
    requireNumber(*modulus);
    return make({.op = Op::Remainder, .type = Type::Integer, .operands = {asResidue(dividend), modulus}},
                span);
}

Tree Builder::inRange(const Tree& value, std::vector<Bounds> bounds, TextSpan span) const {
    const auto before = [](Number a, Number b) { return std::is_lt(compare(a, b)); };
    std::ranges::sort(bounds, before, &Bounds::first);
    Node node{.op = Op::InRange, .operands = {value}};
    for (const Bounds& next : bounds) {
        if (node.bounds.empty() || before(node.bounds.back().last, next.first))
            node.bounds.push_back(next);
        else
            node.bounds.back().last = std::max(node.bounds.back().last, next.last, before);
    }
    return make(std::move(node), span);
}

Tree Builder::congruentToAny(const Tree& left, const std::vector<Item>& items, const Tree& modulus,
                             TextSpan span) const {
    std::vector<Tree> alternatives;
    for (const Item& item : items) {
        if (item.isInterval && !item.last)
            throw Error(Message("an interval in a congruence needs both its ends"), span);
        Node node{
            .op = Op::Congruent,
            .operands = {asResidue(left), item.isInterval ? item.first : asResidue(item.first), modulus}};
        if (item.isInterval)
            node.operands.push_back(item.last);
        alternatives.push_back(make(std::move(node), span));
    }
    return joined(Op::Or, std::move(alternatives), span);
}

/// The congruence that "left = item" must mean, since as an equation it could never hold; or null.
Tree Builder::impliedCongruence(const Tree& left, const Item& item, bool leftIsBare, TextSpan span) const {
    if (!isIntegerConstant(*item.first) || (item.isInterval && !item.last))
        return nullptr;
    const std::int64_t value = item.first->number.numerator;
    if (left->op == Op::Remainder) {
        const Tree& modulus = left->operands[1];
        const bool isTooLarge = leftIsBare && !item.isInterval && isIntegerConstant(*modulus) &&
                                modulus->number.numerator > 0 && value >= modulus->number.numerator;
        if (isTooLarge) {
            note(span.offset, Message("“%1” is read as a congruence, since no remainder is as large as %2",
                                      reading::excerpt(text().substr(span.offset, span.length)), value));
        }
        return value < 0 || isTooLarge ? congruentToAny(left->operands[0], {item}, modulus, span) : nullptr;
    }
    const Polynomial polynomial = value < 0 ? asPolynomial(*left) : Polynomial();
    if (polynomial.modulus.empty() || polynomial.canBeNegative)
        return nullptr;
    return congruentToAny(left, {item}, parseOne(origin_->schema, polynomial.modulus, false), span);
}

Tree Builder::equalToAny(const Tree& left, const std::vector<Item>& items, bool leftIsBare,
                         TextSpan span) const {
    std::vector<Bounds> constants;
    std::vector<Tree> alternatives;
    for (const Item& item : items) {
        const std::optional<Number> first = constantValue(*item.first);
        const std::optional<Number> last = item.last         ? constantValue(*item.last)
                                           : item.isInterval ? Number{openEnd}
                                                             : first;
        if (const Tree congruence = impliedCongruence(left, item, leftIsBare, span)) {
            alternatives.push_back(congruence);
        } else if (first && last && std::is_lteq(compare(*first, *last))) {
            constants.push_back({*first, *last});
        } else if (!item.isInterval) {
            alternatives.push_back(relation("=", left, item.first, span));
        } else {
            std::vector<Tree> ends{relation(">=", left, item.first, span)};
            if (item.last)
                ends.push_back(relation("<=", left, item.last, span));
            alternatives.push_back(joined(Op::And, std::move(ends), span));
        }
    }
    if (!constants.empty())
        alternatives.insert(alternatives.begin(), inRange(left, std::move(constants), span));
    return joined(Op::Or, std::move(alternatives), span);
}

} // namespace skew::expression
