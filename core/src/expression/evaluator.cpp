#include "expression/evaluator.hpp"

#include "table/column_rules.hpp"
#include "table/fraction.hpp"
#include "text/reading.hpp"

#include <algorithm>
#include <cstdlib>

namespace skew::expression {
namespace {

constexpr std::int64_t mostKeptTotals = 1 << 20; // of one sum

Number truth(bool yes) {
    return {yes ? 1 : 0};
}

Number numberIn(const Cell& cell) {
    if (const auto* integer = std::get_if<std::int64_t>(&cell))
        return {*integer};
    if (const auto* kind = std::get_if<Kind>(&cell))
        return {static_cast<int>(*kind)};
    return fractionIn(cell);
}

bool liesIn(Number x, const std::vector<Bounds>& bounds) {
    const auto before = [](Number a, Number b) {
        return a.denominator == b.denominator ? a.numerator < b.numerator : std::is_lt(compare(a, b));
    };
    if (x.isMissing())
        return false;
    const auto found = std::ranges::lower_bound(bounds, x, before, &Bounds::last);
    return found != bounds.end() && !before(x, found->first);
}

std::optional<ClassLabel> classIn(const Cell& cell) {
    if (const auto* label = std::get_if<Label>(&cell))
        return label->classLabel;
    const auto* classLabel = std::get_if<ClassLabel>(&cell);
    return classLabel != nullptr ? std::optional(*classLabel) : std::nullopt;
}

} // namespace

Message Overflow::message(std::string_view name, std::string_view value) const {
    const std::string part = reading::excerpt(at->text());
    return isTooLong ? Message("%1 has more than %2 terms at %3 = %4", part, mostTerms, name, value)
                     : Message("%1 overflows at %2 = %3; numbers must stay below 2^63", part, name, value);
}

bool classIsShared(const Node& column) {
    return (column.field->classOf || column.field->sharedByClass) &&
           std::ranges::all_of(column.links, [](const Field* link) { return bool(link->classOf); });
}

Number Evaluator::number(const Node& node) {
    const auto holdsFor = [this](const Tree& operand) { return holds(*operand); };
    switch (node.op) {
    case Op::Constant:
        return node.number;
    case Op::Column:
        if (row_ != nullptr)
            return numberIn(cell(node));
        if (const auto& letterAt = rulesOf(*node.field).letterAt)
            return numberIn(letterAt(n_));
        return {node.reads == ReadsModulus ? n_ : order_};
    case Op::OfGroup:
        return numberIn(cellOfGroup(node));
    case Op::Count:
        return count(node);
    case Op::Variable:
        return {variables_[node.number.numerator]};
    case Op::Call:
        return call(node);
    case Op::RowCall: {
        const Number x = number(node.operand());
        Row* row = x.isWhole() ? follow(node, true) : nullptr;
        return row != nullptr ? Number{node.rowFunction->value(*row, x.numerator)} : missingNumber;
    }
    case Op::If:
        return number(node.operand(holds(node.operand()) ? 1 : 2));
    case Op::Missing:
        return truth(isMissing(node.operand()));
    case Op::Remainder:
        return remainder(node);
    case Op::Congruent:
        return truth(congruent(node));
    case Op::Equal:
    case Op::Less:
    case Op::AtMost:
    case Op::Divides:
        return truth(related(node));
    case Op::InRange:
        return truth(liesIn(number(node.operand()), node.bounds));
    case Op::NamedBy:
    case Op::InTexts:
        return truth(isAmong(node));
    case Op::InLabels: {
        if (const Match match = matchLabels(node); match != Match::Depends)
            return truth(match == Match::All);
        const Label label = std::get<Label>(cell(node.operand()));
        return truth(std::ranges::any_of(
            node.labels, [&](const NamedLabel& named) { return named.resolve(*row_) == label; }));
    }
    case Op::Not:
        return truth(!holds(node.operand()));
    case Op::And:
        return truth(std::ranges::all_of(node.operands, holdsFor));
    case Op::Or:
        return truth(std::ranges::any_of(node.operands, holdsFor));
    case Op::Implies:
        return truth(!holds(node.operand()) || holds(node.operand(1)));
    case Op::Iff:
        return truth(holds(node.operand()) == holds(node.operand(1)));
    case Op::Sum:
        return total(node, 0, [&](Number before, const Node& term) {
            const Number added = number(term);
            try {
                return added.isMissing() ? added : sum(before, added);
            } catch (const std::overflow_error&) {
                throw Overflow{&node};
            }
        });
    case Op::AllPrimes:
    case Op::AnyPrime:
        break;
    }
    const Number x = number(node.operand(1));
    return truth(x.isWhole() && x.numerator != 0 &&
                 findDecidingPrime(node, x.numerator) == (node.op == Op::AnyPrime));
}

bool Evaluator::findDecidingPrime(const Node& node, std::int64_t x) {
    if (row_ != nullptr)
        row_->control().checkpoint();
    return std::ranges::any_of(primeFactors(std::abs(x)), [&](std::int64_t p) {
        variables_[node.operand().number.numerator] = p;
        return holds(node.operand(2)) == (node.op == Op::AnyPrime);
    });
}

Number Evaluator::total(const Node& node, std::int64_t m,
                        const std::function<Number(Number, const Node&)>& add) {
    const Number first = number(node.operand(1));
    const Number last = number(node.operand(2));
    if (first.isMissing() || last.isMissing())
        return missingNumber;
    Number result;
    std::int64_t i = ceilingOf(first);
    const unsigned readsBesidesIndex =
        (node.operand(1).reads | node.operand(3).reads) & ~node.operand().reads;
    std::vector<Number>* totals = nullptr;
    if (sums_ != nullptr && readsBesidesIndex < ReadsFirstVariable && i < openEnd - mostKeptTotals) {
        totals = &sums_->try_emplace({&node, m}, 1).first->second;
        const std::int64_t end =
            std::clamp(-ceilingOf({-last.numerator, last.denominator}), i - 1, i + std::ssize(*totals) - 2) +
            1;
        result = (*totals)[end - i];
        i = end;
    }
    for (; !result.isMissing() && std::is_lteq(compare({i}, last)); ++i) {
        if (--termsLeft_ < 0)
            throw Overflow{&node, true};
        if (row_ != nullptr)
            row_->control().checkpoint();
        variables_[node.operand().number.numerator] = i;
        result = add(result, node.operand(3));
        if (totals != nullptr && !result.isMissing() && std::ssize(*totals) < mostKeptTotals)
            totals->push_back(result);
        if (i == openEnd)
            break;
    }
    return result;
}

bool Evaluator::isMissing(const Node& node) {
    if (sortOf(node.type) == Sort::Label)
        return !classOf(node);
    return std::holds_alternative<std::monostate>(cell(node));
}

bool Evaluator::isAmong(const Node& node) {
    const Cell value = cell(node.operand());
    if (node.op == Op::NamedBy)
        return std::ranges::binary_search(node.cellsNamed->get([&] { return cellsNamed(node, false); }),
                                          value);
    const auto* text = std::get_if<std::string>(&value);
    return text != nullptr &&
           std::ranges::any_of(node.texts, [&](const NamedText& named) { return named.matches(*text); });
}

std::vector<Cell> Evaluator::cellsNamed(const Node& node, bool isStrict) {
    const auto& rule = rulesOf(*node.operand().field).cellsNamed;
    const std::size_t step = node.operand().type == Type::LabelPair ? 2 : 1;
    std::vector<Cell> cells;
    for (std::size_t i = 0; i < node.labels.size(); i += step) {
        const NamedLabel& first = node.labels[i];
        const NamedLabel& last = node.labels[i + step - 1];
        try {
            const Label label = first.resolve(*row_);
            const Cell typed = step == 2         ? Cell(std::vector{label, last.resolve(*row_)})
                               : first.isClass() ? Cell(label.classLabel)
                                                 : Cell(label);
            std::ranges::move(rule && row_->hasCatalogue() ? rule(*row_, typed) : std::vector{typed},
                              std::back_inserter(cells));
        } catch (const Error& error) {
            const std::size_t start = first.where().offset;
            if (isStrict)
                throw Error(error.message(),
                            TextSpan{start, last.where().offset + last.where().length - start});
        }
    }
    std::ranges::sort(cells);
    return cells;
}

Number Evaluator::call(const Node& node) {
    const Function& function = *node.function;
    const bool isTest = function.gives == Function::Gives::YesNo;
    const bool needsIntegers = isTest || function.gives == Function::Gives::Integer;
    const auto apply = [&](Number a, Number b) {
        if (needsIntegers ? !a.isWhole() || !b.isWhole() : a.isMissing() || b.isMissing())
            return isTest ? truth(false) : missingNumber;
        try {
            return function.apply(a, b);
        } catch (const std::overflow_error&) {
            throw Overflow{&node};
        }
    };
    Number result = number(node.operand());
    if (node.operands.size() == 1)
        return apply(result, {});
    for (std::size_t i = 1; i < node.operands.size(); ++i)
        result = apply(result, number(node.operand(i)));
    return result;
}

bool Evaluator::related(const Node& node) {
    const Node& left = node.operand();
    const Node& right = node.operand(1);
    if (sortOf(left.type) == Sort::Label)
        return sameLabel(left, right);
    if (!isNumeric(left.type)) {
        const Cell value = cell(left);
        return !std::holds_alternative<std::monostate>(value) && value == cell(right);
    }
    const Number a = number(left);
    const Number b = number(right);
    if (a.isMissing() || b.isMissing())
        return false;
    if (node.op == Op::Divides)
        return a.isWhole() && b.isWhole() &&
               (a.numerator == 0 ? b.numerator : b.numerator % a.numerator) == 0;
    const auto order = compare(a, b);
    return node.op == Op::Equal  ? std::is_eq(order)
           : node.op == Op::Less ? std::is_lt(order)
                                 : std::is_lteq(order);
}

/// A class equals each of its members.
bool Evaluator::sameLabel(const Node& a, const Node& b) {
    const auto shared = classOf(a);
    if (!shared || shared != classOf(b))
        return false;
    return a.type == Type::ClassLabel || b.type == Type::ClassLabel || cell(a) == cell(b);
}

Match Evaluator::matchLabels(const Node& node) {
    const auto shared = classOf(node.operand());
    Match match = Match::None;
    for (const NamedLabel& named : node.labels) {
        if (named.resolve(*row_).classLabel == shared)
            match = std::max(match, named.isClass() ? Match::All : Match::Depends);
    }
    return match;
}

Row* Evaluator::follow(const Node& node, bool exact) {
    Row* row = row_;
    for (const Field* field : node.links) {
        if (!field->link.follow(*row, row->linked(), exact))
            return nullptr;
        row = &row->linked();
    }
    return row;
}

Cell Evaluator::cell(const Node& node) {
    if (node.op == Op::Column) {
        Row* row = follow(node, (node.reads & ReadsMember) != 0);
        return row != nullptr ? node.field->value(*row) : Cell();
    }
    if (node.op == Op::OfGroup)
        return cellOfGroup(node);
    if (isNumeric(node.type))
        return fractionCell(number(node));
    return node.op == Op::If ? cell(node.operand(holds(node.operand()) ? 1 : 2)) : node.cell;
}

std::optional<ClassLabel> Evaluator::classOf(const Node& column) {
    Row* row = follow(column, !classIsShared(column));
    if (row == nullptr)
        return std::nullopt;
    return column.field->classOf ? column.field->classOf(*row) : classIn(column.field->value(*row));
}

} // namespace skew::expression
