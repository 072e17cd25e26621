// Works out as much of an expression as is known before the single row is.
#include "expression/evaluator.hpp"

#include <algorithm>

namespace skew::expression {
namespace {

Tree constantOf(Number value, Type type) {
    return std::make_shared<const Node>(Node{.type = type, .number = value});
}

Tree verdictOf(bool yes) {
    return constantOf({yes ? 1 : 0}, Type::YesNo);
}

bool isVerdict(const Tree& tree, bool yes) {
    return tree->op == Op::Constant && (tree->number.numerator != 0) == yes;
}

Match opposite(Match match) {
    return match == Match::All ? Match::None : match == Match::None ? Match::All : Match::Depends;
}

} // namespace

Tree foldForClass(const Tree& tree, Row& row) {
    const Node& node = *tree;
    if (node.op == Op::Constant || node.op == Op::Variable || node.op == Op::Count ||
        sortOf(node.type) > Sort::YesNo)
        return tree;
    if (node.reads < ReadsMember) {
        try {
            // A fraction keeps its operands, since modulo m it may be an inverse.
            if (const Number value = Evaluator(row).number(node); value.denominator <= 1)
                return constantOf(value, node.type);
        } catch (const Overflow&) {
            // A member may never get as far as this part, or may need only its residue.
        }
    }
    if (node.op == Op::Missing) // a constant condition could not be missing
        return tree;
    if (node.op == Op::InLabels && classIsShared(node.operand())) {
        const Match match = Evaluator(row).matchLabels(node);
        return match == Match::Depends ? tree : verdictOf(match == Match::All);
    }

    std::vector<Tree> operands;
    const bool joins = node.op == Op::And || node.op == Op::Or;
    const bool decisive = node.op == Op::Or;
    for (const Tree& operand : node.operands) {
        Tree folded = foldForClass(operand, row);
        if (joins && isVerdict(folded, decisive))
            return verdictOf(decisive);
        if (node.op == Op::Implies && isVerdict(folded, !operands.empty()))
            return verdictOf(true);
        if (!joins || folded->op != Op::Constant)
            operands.push_back(std::move(folded));
    }
    if (operands == node.operands)
        return tree;
    Node folded = node;
    folded.operands = std::move(operands);
    const bool isSettled =
        node.op >= Op::Not && node.op <= Op::Iff &&
        std::ranges::all_of(folded.operands, [](const Tree& t) { return t->op == Op::Constant; });
    return isSettled ? verdictOf(Evaluator(row).holds(folded))
                     : std::make_shared<const Node>(std::move(folded));
}

Match matchGiven(const Node& node, int n, int order, const Judge& judge) {
    const auto of = [&](std::size_t i) { return matchGiven(node.operand(i), n, order, judge); };
    if (node.op == Op::Not)
        return opposite(of(0));
    if (node.op == Op::Implies)
        return std::max(opposite(of(0)), of(1));
    if (node.op == Op::And || node.op == Op::Or) {
        Match match = of(0);
        for (std::size_t i = 1; i < node.operands.size(); ++i)
            match = node.op == Op::And ? std::min(match, of(i)) : std::max(match, of(i));
        return match;
    }
    if (node.reads > (order == 0 ? ReadsModulus : ReadsModulus + ReadsOrder))
        return judge ? judge(node) : Match::Depends;
    try {
        return Evaluator(n, order).holds(node) ? Match::All : Match::None;
    } catch (const Overflow&) {
        return Match::Depends; // it is reported at a row, if there is one
    }
}

bool canSettle(const Node& node, bool wanted, const std::function<bool(const Node&, bool)>& isKnown) {
    if (node.op == Op::Not)
        return canSettle(node.operand(), !wanted, isKnown);
    if (node.op != Op::And && node.op != Op::Or)
        return isKnown(node, wanted);
    const auto settles = [&](const Tree& operand) { return canSettle(*operand, wanted, isKnown); };
    return wanted == (node.op == Op::Or) ? std::ranges::any_of(node.operands, settles)
                                         : std::ranges::all_of(node.operands, settles);
}

} // namespace skew::expression
