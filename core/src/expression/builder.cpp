#include "expression/builder.hpp"

#include "expression/evaluator.hpp"
#include "table/column_rules.hpp"
#include "text/reading.hpp"

#include <skew/internal/names.hpp>

#include <algorithm>

namespace skew::expression {
namespace {

bool isArithmeticOnConstants(const Node& node) {
    if (node.op == Op::Constant)
        return sortOf(node.type) == Sort::Number;
    const bool isOperator = node.op == Op::Remainder || (node.op == Op::Call && !node.function->description);
    return isOperator && node.reads == 0 && std::ranges::all_of(node.operands, [](const Tree& tree) {
               return isArithmeticOnConstants(*tree);
           });
}

} // namespace

Sort sortOf(Type type) {
    switch (type) {
    case Type::Integer:
    case Type::Fraction:
        return Sort::Number;
    case Type::YesNo:
        return Sort::YesNo;
    case Type::Kind:
        return Sort::Kind;
    case Type::Label:
    case Type::ClassLabel:
        return Sort::Label;
    case Type::LabelPair:
        return Sort::Pair;
    case Type::Text:
    case Type::Product:
    case Type::CycleType:
        return Sort::Text;
    case Type::Cycles:
    case Type::GapCode:
    case Type::IntegerList:
    case Type::LabelList:
        break;
    }
    return Sort::Other;
}

Builder::Builder(SharedSchema schema, std::string_view text) {
    if (text.size() > longestExpression)
        throw Error(Message("an expression may have at most %1 bytes", longestExpression), TextSpan{});
    origin_ = std::make_shared<Origin>(Origin{std::move(schema), std::string(text)});
}

void Builder::note(std::size_t position, const Message& message) const {
    origin_->notes.try_emplace(position, message);
}

Tree Builder::aboutCounted(const SharedSchema& counted, const std::function<Tree()>& read) {
    const std::shared_ptr<Origin> outer = origin_;
    if (!outer->counts) {
        outer->counts = std::make_shared<KnownCounts>();
        countedOrigin_ = std::make_shared<Origin>(Origin{counted, outer->text});
    }
    origin_ = countedOrigin_;
    Tree tree;
    try {
        tree = read();
    } catch (const Error&) {
        origin_ = outer; // the parser may go on, and read the text in another way
        throw;
    }
    outer->notes.merge(origin_->notes);
    origin_ = outer;
    return tree;
}

Tree Builder::make(Node node, TextSpan span) const {
    node.origin = origin_;
    node.span = span;
    for (const Tree& operand : node.operands) {
        node.reads |= operand->reads;
        node.height = std::max(node.height, operand->height + 1);
    }
    if (node.height > deepestExpression)
        rejectDepth(span);
    if (node.op >= Op::AllPrimes)
        node.reads &= ~node.operand().reads;
    const bool needsOnlyTheClass =
        (node.op == Op::InLabels && std::ranges::all_of(node.labels, &NamedLabel::isClass)) ||
        (node.op == Op::Missing && sortOf(node.operand().type) == Sort::Label);
    if (needsOnlyTheClass && classIsShared(node.operand()))
        node.reads = ReadsClass;
    if (node.op == Op::NamedBy)
        node.cellsNamed = std::make_shared<Once<std::vector<Cell>>>();

    // A fraction keeps its operands, since modulo m it may be an inverse.
    if (const std::optional<Number> value = node.operands.empty() ? std::nullopt : constantValue(node);
        value && value->isWhole())
        return number(*value, span);
    return std::make_shared<const Node>(std::move(node));
}

Tree Builder::number(Number integer, TextSpan span) const {
    return make({.type = Type::Integer, .number = integer}, span);
}

Tree Builder::variable(std::int64_t place, TextSpan span) const {
    return make({.op = Op::Variable,
                 .type = Type::Integer,
                 .reads = unsigned{ReadsFirstVariable} << place,
                 .number = {place}},
                span);
}

Tree Builder::column(std::vector<const Field*> links, const Field& field, TextSpan span) const {
    if (!isScalar(field.type))
        throw Error(Message("the column %1 cannot be filtered or computed with", field.name), span);
    Node node{.op = Op::Column, .type = field.type, .links = std::move(links), .field = &field};
    node.reads = node.isColumn("n") || rulesOf(field).letterOf == "n" ? ReadsModulus
                 : node.isColumn("order")                             ? ReadsOrder
                 : field.sharedByClass && classIsShared(node)         ? ReadsClass
                                                                      : ReadsMember;
    return make(std::move(node), span);
}

Tree Builder::call(const Function& function, std::vector<Tree> arguments, TextSpan span) const {
    using Takes = Function::Takes;
    using Gives = Function::Gives;
    if (function.takes == Takes::One && arguments.size() != 1)
        throw Error(Message("%1 takes one argument", function.name), span);
    if (function.takes == Takes::Two && arguments.size() != 2)
        throw Error(Message("%1 takes two arguments", function.name), span);
    if (function.takes == Takes::TwoOrMore && arguments.size() < 2)
        throw Error(Message("%1 takes two or more arguments", function.name), span);
    Type type = function.gives == Gives::YesNo      ? Type::YesNo
                : function.gives == Gives::Fraction ? Type::Fraction
                                                    : Type::Integer;
    for (const Tree& argument : arguments) {
        requireNumber(*argument);
        if (function.gives == Gives::Same && argument->type == Type::Fraction)
            type = Type::Fraction;
    }
    return make({.op = Op::Call, .type = type, .operands = std::move(arguments), .function = &function},
                span);
}

Tree Builder::operation(std::string_view sign, std::vector<Tree> operands, TextSpan span) const {
    return call(*findFunction(sign), std::move(operands), span);
}

Tree Builder::choice(std::vector<Tree> arguments, TextSpan span) const {
    if (arguments.size() != 3) {
        throw Error(Message("write if(CONDITION, A, B); a list inside it needs brackets, as in n in [2, 3]"),
                    span);
    }
    requireCondition(*arguments[0]);
    const Type one = arguments[1]->type;
    const Type other = arguments[2]->type;
    const bool areNumbers = sortOf(one) == Sort::Number && sortOf(other) == Sort::Number;
    if (!areNumbers && (one != other || (one != Type::YesNo && one != Type::Text)))
        throw Error(
            Message("if chooses between two numbers, two conditions, or two texts in quotation marks"), span);
    return make({.op = Op::If, .type = one == other ? one : Type::Fraction, .operands = std::move(arguments)},
                span);
}

Tree Builder::joined(Op op, std::vector<Tree> parts, TextSpan span) const {
    return parts.size() == 1 ? parts.front() : logic(op, std::move(parts), span);
}

Tree Builder::logic(Op op, std::vector<Tree> conditions, TextSpan span) const {
    for (const Tree& condition : conditions)
        requireCondition(*condition);
    return make({.op = op, .operands = std::move(conditions)}, span);
}

Tree Builder::relation(std::string_view sign, Tree left, Tree right, TextSpan span) const {
    if (sign.starts_with('>'))
        std::swap(left, right);
    const Op op = sign == "="           ? Op::Equal
                  : sign == "|"         ? Op::Divides
                  : sign.ends_with('=') ? Op::AtMost
                                        : Op::Less;
    return make({.op = op, .operands = {std::move(left), std::move(right)}}, span);
}

std::optional<Number> constantValue(const Node& node) {
    try {
        const Number value = isArithmeticOnConstants(node) ? Evaluator(0, 0).number(node) : missingNumber;
        return value.isMissing() ? std::nullopt : std::optional(value);
    } catch (const Overflow&) {
        return std::nullopt;
    }
}

void requireFittingConstants(const Node& node, bool isModular) {
    if (!isModular && isArithmeticOnConstants(node)) {
        try {
            Evaluator(0, 0).number(node);
            return;
        } catch (const Overflow& overflow) {
            throw Error(Message("the number %1 is too large", reading::excerpt(overflow.at->text())),
                        overflow.at->span);
        }
    }
    for (std::size_t i = 0; i < node.operands.size(); ++i) {
        const bool startsModular =
            (node.op == Op::Remainder && i == 0) || (node.op == Op::Congruent && i < 2);
        const bool staysModular = isModular && (node.isReducible() || node.op == Op::If);
        requireFittingConstants(node.operand(i), startsModular || staysModular);
    }
}

void requireSameSort(const Node& left, const Node& right) {
    if (sortOf(left.type) != sortOf(right.type)) {
        throw Error(
            Message("'%1' is not expected here; %2", reading::excerpt(right.text()), acceptedForms(left)),
            right.span);
    }
}

void requireNumber(const Node& node) {
    if (sortOf(node.type) != Sort::Number)
        throw Error(Message("'%1' is not a number; %2", reading::excerpt(node.text()), acceptedForms(node)),
                    node.span);
}

void requireCondition(const Node& node) {
    if (node.type != Type::YesNo) {
        throw Error(
            Message("'%1' is not a condition; %2", reading::excerpt(node.text()), acceptedForms(node)),
            node.span);
    }
}

Message acceptedForms(const Node& node) {
    const std::string name = reading::excerpt(node.text());
    switch (sortOf(node.type)) {
    case Sort::Number:
        return Message("%1 takes = or != with a range, or <, <=, > or >= with a number", name);
    case Sort::YesNo:
        return Message("%1 is true or false, and can stand alone or after 'not'", name);
    case Sort::Kind:
        return Message("%1 takes = or != with one of %2", name,
                       "automorphism, coset-preserving, non-preserving, proper");
    case Sort::Label:
        if (node.type == Type::ClassLabel)
            return Message("%1 takes = or != with a class, such as 6.3.a", name);
        return Message("%1 takes = or != with a label or a class, such as 6.3.a1 or 6.3.a", name);
    case Sort::Pair:
        return Message("%1 takes = or != with two labels and a hyphen, such as 5.2.a1-20.5.a2", name);
    case Sort::Text:
    case Sort::Other:
        break;
    }
    return Message("%1 takes = or != with text in quotation marks", name);
}

void rejectDepth(TextSpan where) {
    throw Error(Message("an expression may be nested at most %1 deep", deepestExpression), where);
}

NamedLabel::NamedLabel(std::string_view text, TextSpan where) : where_(where) {
    try {
        written_ = parseTypedLabel(text);
        if (isName(written_.name.label)) {
            const ClosedForm phi = namedMorphism(written_);
            groupAndOrder_ = {phi.n(), phi.order()};
        } else if (written_.primes == 0) {
            groupAndOrder_ = {written_.name.label.classLabel.n, written_.name.label.classLabel.order};
        }
    } catch (const Error& error) {
        throw Error(error.message(), where);
    }
    if (needsCatalogue(written_))
        resolved_ = std::make_shared<Resolved>();
}

Label NamedLabel::resolve(Row& row) const {
    if (!resolved_)
        return written_.name.label;
    const std::scoped_lock lock(resolved_->mutex);
    if (!resolved_->label)
        resolved_->label = resolveLabel(written_, row.catalogue(), row.control().silent()).label;
    return *resolved_->label;
}

} // namespace skew::expression
