// columns.hpp, filter.hpp, query.hpp and export.hpp: the interface that knows morphisms alone, and the
// twenty columns of `Column`. It holds no logic, but passes each call on to the schema.
#include "listings/orders.hpp"
#include "text/reading.hpp"

#include <skew/export.hpp>
#include <skew/listings.hpp>
#include <skew/query.hpp>

#include <algorithm>
#include <array>

namespace skew {

struct Filter::Term {
    Expression condition;
};

struct MorphismWriter::State {
    RowWriter rows;
};

namespace {

/// The schema starts with the columns of the enumeration, in its order.
const Field& fieldOf(Column column) {
    return morphismSchema()->fields.at(static_cast<std::size_t>(column));
}

Fields fieldsOf(std::span<const Column> columns) {
    Fields fields;
    for (const Column column : columns)
        fields.push_back(fieldOf(column));
    return fields;
}

std::vector<ColumnInfo> describeColumns() {
    constexpr std::array<std::pair<Type, ColumnType>, 8> types{{{Type::Integer, ColumnType::Integer},
                                                                {Type::Kind, ColumnType::Kind},
                                                                {Type::Label, ColumnType::Label},
                                                                {Type::ClassLabel, ColumnType::ClassLabel},
                                                                {Type::Cycles, ColumnType::Text},
                                                                {Type::CycleType, ColumnType::Text},
                                                                {Type::IntegerList, ColumnType::IntegerList},
                                                                {Type::LabelList, ColumnType::LabelList}}};
    std::vector<ColumnInfo> columns;
    for (int i = 0; i <= static_cast<int>(Column::CycleType); ++i) {
        const Field& field = fieldOf(static_cast<Column>(i));
        const auto type = std::ranges::find(types, field.type, &std::pair<Type, ColumnType>::first);
        columns.push_back({static_cast<Column>(i), field.name, field.heading, field.description,
                           types.at(type - types.begin()).second, field.isDefault, field.sharedByClass});
    }
    return columns;
}

Expression conditionOf(const Filter& filter) {
    return filter.term() != nullptr ? filter.term()->condition : Expression();
}

} // namespace

std::span<const ColumnInfo> allColumns() {
    static const std::vector<ColumnInfo> columns = describeColumns();
    return columns;
}

const ColumnInfo& columnInfo(Column column) {
    return allColumns()[static_cast<std::size_t>(column)];
}

std::optional<Column> findColumn(std::string_view name) {
    const auto found = std::ranges::find(allColumns(), reading::lowerCase(name), &ColumnInfo::name);
    return found != allColumns().end() ? std::optional(found->column) : std::nullopt;
}

std::vector<Column> defaultColumns(bool classes) {
    return parseColumns("default", classes);
}

std::vector<Column> parseColumns(std::string_view text, bool classes) {
    std::vector<Column> columns;
    for (const std::string_view part : reading::splitAtCommas(text)) {
        const std::string word = reading::lowerCase(part);
        if (word != "all" && word != "default" && !findColumn(word)) {
            std::string names;
            for (const ColumnInfo& info : allColumns())
                names += (names.empty() ? "" : ", ") + std::string(info.name);
            throw Error(Message("unknown column '%1'; the columns are %2", reading::excerpt(part), names),
                        TextSpan{static_cast<std::size_t>(part.data() - text.data()), part.size()});
        }
    }
    for (const Field& field : parseFields(classes ? classSchema() : morphismSchema(), text)) {
        if (const auto column = findColumn(field.name))
            columns.push_back(*column);
    }
    return columns;
}

Cell cellValue(Column column, Cursor& cursor) {
    Row row(cursor);
    return fieldOf(column).value(row);
}

std::string cellPreview(Column column, Cursor& cursor, std::size_t maxLength) {
    Row row(cursor);
    return previewText(fieldOf(column), row, maxLength);
}

Filter Filter::of(const Term& term) {
    Filter filter;
    if (!term.condition.empty())
        filter.term_ = std::make_shared<const Term>(term);
    return filter;
}

Filter Filter::parse(std::string_view text) {
    return of({Expression::condition(morphismSchema(), text)});
}

void Filter::checkLabels(Catalogue& catalogue, const Control& control) const {
    conditionOf(*this).checkLabels(catalogue, control);
}

Filter Filter::operator&(const Filter& other) const {
    return of({conditionOf(*this) & conditionOf(other)});
}

bool Filter::matches(Cursor& cursor) const {
    if (empty())
        return true;
    Row row(cursor);
    return term_->condition.holds(row);
}

Match Filter::matchClass(Cursor& cursor) const {
    if (empty())
        return Match::All;
    Row row(cursor);
    return term_->condition.forClass(row).match();
}

std::vector<int> Filter::orders(int n) const {
    return allowedOrders(conditionOf(*this), n);
}

bool Filter::narrowsOrders() const {
    return skew::narrowsOrders(conditionOf(*this));
}

std::optional<std::string> filterTerm(Column column, const Cell& value) {
    return columnInfo(column).isScalar() ? conditionFor(fieldOf(column), value) : std::nullopt;
}

std::string withFilterTerm(std::string_view text, std::string_view term) {
    return withCondition(morphismSchema(), text, term);
}

FilterCompletion completeFilter(std::string_view text, std::size_t position) {
    const Completion all = complete(*morphismSchema(), text, position);
    const std::string_view before = reading::trimmed(text.substr(0, all.replace.offset));
    const bool isValue = before.ends_with('=') || before.ends_with(',') || before.ends_with("≠");
    FilterCompletion completion{all.replace, {}};
    for (const Completion::Candidate& candidate : all.candidates) {
        const auto column = findColumn(candidate.text);
        if (column && columnInfo(*column).isScalar() && !isValue)
            completion.candidates.push_back(candidate.text + '=');
        else if (isValue && !morphismSchema()->find(candidate.text) && !candidate.text.ends_with('(') &&
                 candidate.text != "not")
            completion.candidates.push_back(candidate.text);
    }
    return completion;
}

Filter liftsOf(const Label& alpha, bool classes) {
    return Filter::parse(liftCondition(alpha, classes).text());
}

void forEachRow(Catalogue& catalogue, const Query& query, const std::function<bool(Cursor&)>& receive,
                const Control& control, const std::function<void(int n)>& completed) {
    const Search search{query.classes ? classSource(query.moduli) : morphismSource(query.moduli),
                        conditionOf(query.filter), query.limit};
    forEachRow(
        catalogue, search, [&](Row& row) { return receive(row.cursor()); }, control, completed);
}

// NOLINTNEXTLINE(performance-unnecessary-value-param): the released signature
MorphismWriter::MorphismWriter(Sink sink, std::vector<Column> columns, const TableOptions& options)
    : state_(new State{{std::move(sink), *morphismSchema(), fieldsOf(columns), options}}) {}

MorphismWriter::~MorphismWriter() = default;

void MorphismWriter::writeRow(Cursor& cursor) {
    Row row(cursor);
    state_->rows.write(row);
}

void MorphismWriter::flush() {
    state_->rows.flush();
}

void MorphismWriter::finish() {
    state_->rows.finish();
}

std::size_t longestCell(std::span<const Column> columns, const MorphismClass& morphismClass) {
    Row row;
    row.moveTo(morphismClass);
    std::size_t longest = longestShortCell;
    for (const Column column : columns)
        longest = std::max(longest, fieldOf(column).longest ? fieldOf(column).longest(row) : 0);
    return longest;
}

std::vector<std::string> countsColumns() {
    std::vector<std::string> names;
    for (const Field& field : groupSchema()->defaultFields())
        names.push_back(field.name);
    return names;
}

std::vector<Cell> countsRow(const Counts& counts) {
    Row row;
    row.setRecord(counts);
    std::vector<Cell> cells;
    for (const Field& field : groupSchema()->fields) {
        if (field.isDefault)
            cells.push_back(field.value(row));
    }
    return cells;
}

} // namespace skew
