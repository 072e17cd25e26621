// An expression as it was read: in the usual signs, with every bracket and every "and" put in. The text
// reads back as an expression with the same values.
#include "expression/node.hpp"
#include "table/fraction.hpp"
#include "text/reading.hpp"

#include <algorithm>

namespace skew::expression {
namespace {

std::string numberText(Number number) {
    return cellText(fractionCell(number));
}

/// Whether it is one word, number or call, which needs no brackets anywhere.
bool standsAlone(const Node& node) {
    switch (node.op) {
    case Op::Constant:
        return node.number.numerator >= 0;
    case Op::Call:
        return node.function->description.has_value();
    case Op::InRange:
        return node.operand().span.length == node.span.length; // a kind by itself, such as `proper`
    default:
        return node.op <= Op::Missing || node.op >= Op::AllPrimes;
    }
}

std::string operandText(const Node& node) {
    return standsAlone(node) ? readingOf(node) : '(' + readingOf(node) + ')';
}

std::string operandsText(const Node& node, std::string_view between, std::string (*print)(const Node&)) {
    std::vector<std::string> texts;
    texts.reserve(node.operands.size());
    for (const Tree& operand : node.operands)
        texts.push_back(print(*operand));
    return reading::joined(texts, between);
}

std::string pathText(const Node& node) {
    std::string path;
    for (const Field* link : node.links)
        path += link->name + '.';
    return path;
}

std::string listText(const Node& node, const std::vector<std::string>& items, bool isDenied) {
    const std::string left = operandText(node.operand());
    if (items.size() == 1 && items.front().find("..") == std::string::npos)
        return left + (isDenied ? " ≠ " : " = ") + items.front();
    return left + (isDenied ? " not in [" : " in [") + reading::joined(items) + ']';
}

std::vector<std::string> itemsOf(const Node& node) {
    std::vector<std::string> items;
    const auto typed = [&](TextSpan span) { return node.origin->text.substr(span.offset, span.length); };
    for (const auto& [first, last] : node.bounds) {
        if (node.operand().type == Type::Kind) {
            for (std::int64_t kind = first.numerator; kind <= last.numerator; ++kind)
                items.emplace_back(kindName(static_cast<Kind>(kind)));
        } else if (std::is_eq(compare(first, last))) {
            items.push_back(numberText(first));
        } else {
            items.push_back(numberText(first) + ".." + (last.numerator == openEnd ? "" : numberText(last)));
        }
    }
    for (const NamedLabel& label : node.labels) {
        if (node.operand().type == Type::LabelPair && (&label - node.labels.data()) % 2 == 1)
            items.back() += '-' + typed(label.where());
        else
            items.push_back(typed(label.where()));
    }
    for (const NamedText& text : node.texts)
        items.push_back(typed(text.where));
    return items;
}

/// Empty if the node is no relation.
std::string relationText(const Node& node, bool isDenied) {
    const auto between = [&](std::string_view sign) { return operandsText(node, sign, operandText); };
    switch (node.op) {
    case Op::Equal:
        return between(isDenied ? " ≠ " : " = ");
    case Op::Divides:
        return between(isDenied ? " ∤ " : " divides ");
    case Op::Congruent: {
        const std::string left = operandText(node.operand());
        const std::string right = operandText(node.operand(1));
        const std::string modulus = " (mod " + readingOf(node.operand(2)) + ')';
        if (node.operands.size() == 3)
            return left + (isDenied ? " ≢ " : " ≡ ") + right + modulus;
        return left + (isDenied ? " not in [" : " in [") + right + ".." + operandText(node.operand(3)) + ']' +
               modulus;
    }
    case Op::InRange:
    case Op::InLabels:
    case Op::NamedBy:
    case Op::InTexts:
        return standsAlone(node) ? std::string() : listText(node, itemsOf(node), isDenied);
    default:
        return {};
    }
}

/// a > b is kept as b < a, and is shown as it was typed.
std::string inequalityText(const Node& node) {
    const bool isSwapped = node.operand().span.offset > node.operand(1).span.offset;
    const bool isStrict = node.op == Op::Less;
    const char* sign = isSwapped ? (isStrict ? " > " : " ≥ ") : (isStrict ? " < " : " ≤ ");
    return operandText(node.operand(isSwapped ? 1 : 0)) + sign + operandText(node.operand(isSwapped ? 0 : 1));
}

std::string callText(const Node& node) {
    const std::string name(node.function->name);
    if (node.function->description)
        return name + '(' + operandsText(node, ", ", readingOf) + ')';
    if (name == "negative")
        return '-' + operandText(node.operand());
    return operandsText(node, name == "+" || name == "-" ? ' ' + name + ' ' : name, operandText);
}

} // namespace

std::string readingOf(const Node& node) {
    const auto of = [&](std::size_t i) { return readingOf(node.operand(i)); };
    switch (node.op) {
    case Op::Constant:
        if (node.type == Type::Text)
            return std::string(node.text());
        return cellText(node.type, fractionCell(node.number));
    case Op::Column:
        return pathText(node) + node.field->name;
    case Op::Variable:
        return reading::lowerCase(node.text());
    case Op::Call:
        return callText(node);
    case Op::RowCall:
        return pathText(node) + node.rowFunction->name + '(' + of(0) + ')';
    case Op::OfGroup:
        return node.field->name + '(' + of(0) + ')';
    case Op::Count:
        return node.rowFunction->name + '(' + operandsText(node, ", ", readingOf) + ')';
    case Op::If:
        return "if(" + operandsText(node, ", ", readingOf) + ')';
    case Op::Missing:
        return "missing(" + of(0) + ')';
    case Op::Remainder:
        return operandsText(node, " mod ", operandText);
    case Op::Less:
    case Op::AtMost:
        return inequalityText(node);
    case Op::Equal:
    case Op::Congruent:
    case Op::Divides:
    case Op::InRange:
    case Op::InLabels:
    case Op::NamedBy:
    case Op::InTexts:
        return standsAlone(node) ? reading::lowerCase(node.text()) : relationText(node, false);
    case Op::Not: {
        const std::string denied = relationText(node.operand(), true);
        return denied.empty() ? "not " + operandText(node.operand()) : denied;
    }
    case Op::And:
        return operandsText(node, " and ", operandText);
    case Op::Or:
        return operandsText(node, " or ", operandText);
    case Op::Implies:
        return operandsText(node, " implies ", operandText);
    case Op::Iff:
        return operandsText(node, " iff ", operandText);
    case Op::AllPrimes:
    case Op::AnyPrime:
        return (node.op == Op::AllPrimes ? "all_primes(" : "any_prime(") + of(0) + " | " +
               operandText(node.operand(1)) + ", " + of(2) + ')';
    case Op::Sum:
        break;
    }
    return "sum(" + of(0) + " = " + operandText(node.operand(1)) + ".." + operandText(node.operand(2)) +
           ", " + of(3) + ')';
}

} // namespace skew::expression
