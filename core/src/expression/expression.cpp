// The public face of an expression.
#include "expression/evaluator.hpp"
#include "expression/scanner.hpp"
#include "table/column_rules.hpp"
#include "text/reading.hpp"

#include <algorithm>
#include <utility>

namespace skew {

using expression::Evaluator;
using expression::Op;
using expression::Overflow;
using expression::Tree;

namespace {

/// A text as typed, but on one line, so that it can head a column or stand in a list.
std::string oneLine(std::string_view text) {
    std::string line;
    for (std::size_t start = 0; start < text.size();) {
        const std::size_t end = std::min(text.find_first_of("\t\n\v\f\r", start), text.size());
        line.append(start == 0 ? "" : " ").append(reading::trimmed(text.substr(start, end - start)));
        start = reading::skipSpace(text, end);
    }
    return line;
}

template <class Work>
auto namingTheRow(Row& row, const Work& work) {
    try {
        return work(Evaluator(row));
    } catch (const Overflow& overflow) {
        const Field& key = overflow.at->origin->schema->key();
        throw Error(overflow.message(key.name, cellText(key.type, key.value(row))), overflow.at->span);
    }
}

void checkLabelsIn(const Expression::Node& node, Row& row) {
    for (const expression::NamedLabel& named : node.labels) {
        try {
            row.moveTo(named.resolve(row));
        } catch (const Error& error) {
            throw Error(error.message(), named.where());
        }
    }
    if (node.op == Op::NamedBy)
        Evaluator(row).cellsNamed(node, true);
    for (const Tree& operand : node.operands)
        checkLabelsIn(*operand, row);
}

/// `outer` is the text of the node that holds this one. What one text is made into is shown once: "a != b"
/// holds "a = b", and `proper` holds `kind`.
void gatherParts(const Expression::Node& node, std::string_view outer, Evaluator& evaluator, int depth,
                 std::vector<Part>& parts) {
    constexpr std::size_t mostParts = 60;
    if ((node.reads == 0 && depth > 0) || parts.size() == mostParts)
        return;
    const auto descend = [&](const Expression::Node& inner) {
        gatherParts(inner, node.text(), evaluator, depth, parts);
    };
    try {
        Part part{oneLine(node.text()), node.type, evaluator.cell(node), depth};
        const auto isSame = [&](const Part& old) { return old.text == part.text && old.value == part.value; };
        if (parts.empty() || (node.text() != outer && std::ranges::none_of(parts, isSame))) {
            parts.push_back(std::move(part));
            ++depth;
        }
        if (node.op == Op::AllPrimes || node.op == Op::AnyPrime) {
            const Number x = evaluator.number(node.operand(1));
            if (!x.isWhole() || x.numerator == 0 || !evaluator.findDecidingPrime(node, x.numerator))
                return descend(node.operand(1));
        }
    } catch (const Overflow&) {
        // The value of the whole did not need this part, or needed only its residue.
    } catch (const Error&) {
        // Nor did it need this group, which is over the limit.
    }
    if (node.op == Op::Count) // its condition is about other rows
        return node.operands.size() > 1 ? descend(node.operand(1)) : void();
    if (node.op == Op::Sum) { // its term has no one value
        descend(node.operand(1));
        return descend(node.operand(2));
    }
    for (const Tree& operand : node.operands)
        descend(*operand);
}

std::vector<Message> notesOf(const Expression::Node& node) {
    std::vector<Message> notes;
    if (node.origin) {
        for (const auto& [place, note] : node.origin->notes)
            notes.push_back(note);
        return notes;
    }
    for (const Tree& operand : node.operands) // conditions joined by &
        std::ranges::move(notesOf(*operand), std::back_inserter(notes));
    return notes;
}

/// The columns that a word stands for in a list of them; none if it is to be read as an expression.
Fields fieldsNamed(const Schema& schema, std::string_view word) {
    const std::string lower = reading::lowerCase(word);
    if (lower == "default" || lower == "all")
        return lower == "all" ? schema.listedFields() : schema.defaultFields();
    const Field* field = schema.find(word);
    // In a table of classes, `label` means `class`.
    return field == nullptr ? Fields() : Fields{field->isListed ? *field : schema.key()};
}

std::vector<expression::ListedColumn> parseColumnList(const SharedSchema& schema, std::string_view text) {
    return expression::parseList(schema, text,
                                 [&](auto word) { return !fieldsNamed(*schema, word).empty(); });
}

/// The one column of `fields`, under the heading that follows `as`.
Field renamed(const Schema& schema, const Fields& fields, const expression::ListedColumn& column) {
    const std::string heading = oneLine(column.heading);
    if (fields.size() != 1)
        throw Error(
            Message("'as' gives a heading to one column, and %1 stands for several", column.tree->text()),
            column.where);
    Field field = fields.front();
    if (heading == field.name)
        return field;
    const Field* other = schema.find(heading);
    if ((other != nullptr && other->name != field.name) ||
        std::ranges::count(schema.gapFields, heading, &Field::name) > 0)
        throw Error(Message("another column is named %1 already", reading::excerpt(heading)), column.where);
    ColumnRules rules = rulesOf(field);
    rules.source = std::exchange(field.name, heading);
    field.heading = Message("%1", heading);
    field.description = Message("The value of %1.", rules.source); // which a LaTeX caption repeats
    field.symbol.clear();
    return withRules(std::move(rules), std::move(field));
}

} // namespace

Expression Expression::condition(const SharedSchema& schema, std::string_view text) {
    return reading::trimmed(text).empty() ? Expression()
                                          : Expression(expression::parseOne(schema, text, true));
}

Expression Expression::parse(const SharedSchema& schema, std::string_view text) {
    return Expression(expression::parseOne(schema, text, false));
}

void Expression::checkLabels(Catalogue& catalogue, const Control& control) const {
    Row row(catalogue, control);
    if (root_)
        checkLabelsIn(*root_, row);
}

std::string Expression::text() const {
    if (!root_)
        return {};
    if (root_->origin || root_->operands.empty())
        return std::string(root_->text());
    return '(' + Expression(root_->operands.front()).text() + ") and (" +
           Expression(root_->operands.back()).text() + ')';
}

std::string Expression::reading() const {
    return root_ ? expression::readingOf(*root_) : std::string();
}

std::vector<Message> Expression::notes() const {
    return root_ ? notesOf(*root_) : std::vector<Message>();
}

Type Expression::type() const {
    return root_ ? root_->type : Type::YesNo;
}

bool Expression::sharedByClass() const {
    return !root_ || (root_->reads & expression::ReadsMember) == 0;
}

Expression Expression::operator&(const Expression& other) const {
    if (!root_ || !other.root_)
        return root_ ? *this : other;
    return Expression(std::make_shared<const Node>(
        Node{.op = Op::And, .operands = {root_, other.root_}, .reads = root_->reads | other.root_->reads}));
}

Expression Expression::premise() const {
    return root_ && root_->op == Op::Implies ? Expression(root_->operands.front()) : Expression();
}

Cell Expression::value(Row& row) const {
    return root_ ? namingTheRow(row, [this](Evaluator evaluator) { return evaluator.cell(*root_); })
                 : yesNoCell(true);
}

bool Expression::holds(Row& row) const {
    return !root_ || namingTheRow(row, [this](Evaluator evaluator) { return evaluator.holds(*root_); });
}

Expression Expression::forClass(Row& row) const {
    return root_ ? Expression(expression::foldForClass(root_, row)) : *this;
}

Match Expression::match() const {
    if (root_ && root_->op != Op::Constant)
        return Match::Depends;
    return !root_ || root_->number.numerator != 0 ? Match::All : Match::None;
}

bool Expression::allowsModulus(int n) const {
    return !root_ || expression::matchGiven(*root_, n, 0) != Match::None;
}

std::vector<Part> Expression::parts(Row& row) const {
    std::vector<Part> parts;
    Evaluator evaluator(row);
    if (root_)
        gatherParts(*root_, {}, evaluator, 0, parts);
    return parts;
}

Field Expression::field() const {
    if (root_ && root_->op == Op::Column && root_->links.empty())
        return *root_->field;
    const std::string name = oneLine(text());
    Field field{name,
                Message("%1", name),
                Message("The value of %1.", name),
                type(),
                [self = *this](Row& row) { return self.value(row); },
                false,
                sharedByClass()};
    if (root_ && root_->op == Op::Column) {
        const Field& target = *root_->field;
        field.quantity = target.quantity;
        if (target.classOf && expression::classIsShared(*root_))
            field.classOf = [root = root_](Row& row) { return Evaluator(row).classOf(*root); };
    }
    return withRules({.reading = reading(), .countsRows = countsRows(*this)}, std::move(field));
}

bool countsRows(const Expression& expression) {
    const Expression::Node* node = expression.root();
    return node != nullptr &&
           (node->op == Op::Count || std::ranges::any_of(node->operands, [](const Tree& operand) {
                return countsRows(Expression(operand));
            }));
}

Fields parseFields(const SharedSchema& schema, std::string_view text, Catalogue* catalogue,
                   const Control& control) {
    Fields fields;
    for (const expression::ListedColumn& column : parseColumnList(schema, text)) {
        const Expression parsed(column.tree);
        if (catalogue != nullptr)
            parsed.checkLabels(*catalogue, control);
        Fields more = fieldsNamed(*schema, column.tree->text());
        if (more.empty())
            more = {parsed.field()};
        if (!column.heading.empty())
            more = {renamed(*schema, more, column)};
        for (Field& field : more) {
            const auto earlier = std::ranges::find(fields, field.name, &Field::name);
            if (earlier == fields.end())
                fields.push_back(std::move(field));
            else if (fieldText(*earlier) != fieldText(field))
                throw Error(Message("another column is named %1 already", reading::excerpt(field.name)),
                            column.heading.empty() ? column.tree->span : column.where);
        }
    }
    return fields;
}

std::vector<Message> fieldNotes(const SharedSchema& schema, std::string_view text) {
    return notesOf(*parseColumnList(schema, text).front().tree);
}

std::string fieldReading(const Field& field) {
    const ColumnRules& rules = rulesOf(field);
    const std::string text = fieldText(field);
    const std::size_t typed = (rules.source.empty() ? text : rules.source).size();
    return rules.reading.empty() ? text : rules.reading + text.substr(typed);
}

std::string fieldText(const Field& field) {
    const std::string& source = rulesOf(field).source;
    if (source.empty())
        return field.name;
    const expression::Token first = expression::tokenAt(field.name, 0);
    const bool isWord = first.is == expression::Token::Is::Word && first.span.length == field.name.size();
    return source + " as " + (isWord ? field.name : expression::quoted(field.name).value_or(field.name));
}

} // namespace skew
