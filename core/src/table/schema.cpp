#include <skew/schema.hpp>

#include "table/column_rules.hpp"
#include "table/fraction.hpp"
#include "text/reading.hpp"

#include <algorithm>
#include <charconv>
#include <tuple>

namespace skew {
namespace {

/// Of two numbers that stand in the same place, the shorter comes first: "2^3" before "2^10".
bool naturallyBefore(std::string_view a, std::string_view b) {
    const auto [left, right] = std::ranges::mismatch(a, b);
    const auto leftDigits = std::find_if_not(left, a.end(), reading::isDigit) - left;
    const auto rightDigits = std::find_if_not(right, b.end(), reading::isDigit) - right;
    return leftDigits != rightDigits ? leftDigits < rightDigits : a < b;
}

Fields fieldsWith(const Fields& all, bool Field::*property) {
    Fields chosen;
    std::ranges::copy_if(all, std::back_inserter(chosen), property);
    return chosen;
}

} // namespace

Number fractionIn(const Cell& cell) {
    const auto* text = std::get_if<std::string>(&cell);
    if (text == nullptr)
        return std::holds_alternative<std::monostate>(cell) ? missingNumber
                                                            : Number{std::get<std::int64_t>(cell)};
    Number number;
    const char* end = text->data() + text->size();
    const char* slash = std::from_chars(text->data(), end, number.numerator).ptr;
    if (slash != end)
        std::from_chars(slash + 1, end, number.denominator);
    return number;
}

Cell fractionCell(Number number) {
    if (number.isMissing())
        return {};
    if (number.isWhole())
        return number.numerator;
    return std::to_string(number.numerator) + '/' + std::to_string(number.denominator);
}

bool isScalar(Type type) {
    switch (type) {
    case Type::Integer:
    case Type::Fraction:
    case Type::YesNo:
    case Type::Kind:
    case Type::Label:
    case Type::ClassLabel:
    case Type::LabelPair:
    case Type::Text:
    case Type::Product:
    case Type::CycleType:
        return true;
    case Type::Cycles:
    case Type::GapCode:
    case Type::IntegerList:
    case Type::LabelList:
        break;
    }
    return false;
}

std::string cellText(Type type, const Cell& cell) {
    if (std::holds_alternative<std::monostate>(cell))
        return {};
    switch (type) {
    case Type::YesNo:
        return std::get<std::int64_t>(cell) != 0 ? "true" : "false";
    case Type::LabelPair: {
        const auto& pair = std::get<std::vector<Label>>(cell);
        return pair.at(0).text() + '-' + pair.at(1).text();
    }
    case Type::Integer:
    case Type::Fraction:
    case Type::Kind:
    case Type::Label:
    case Type::ClassLabel:
    case Type::Text:
    case Type::Product:
    case Type::CycleType:
    case Type::Cycles:
    case Type::GapCode:
    case Type::IntegerList:
    case Type::LabelList:
        break;
    }
    return cellText(cell);
}

bool sortsBefore(Type type, const Cell& a, const Cell& b) {
    if (std::holds_alternative<std::monostate>(a) || std::holds_alternative<std::monostate>(b))
        return a < b;
    switch (type) {
    case Type::Fraction:
        return std::is_lt(compare(fractionIn(a), fractionIn(b)));
    case Type::LabelPair: { // by the two groups first
        const auto key = [](const Cell& cell) {
            const auto& pair = std::get<std::vector<Label>>(cell);
            return std::tie(pair.at(0).classLabel.n, pair.at(1).classLabel.n, pair);
        };
        return key(a) < key(b);
    }
    case Type::Text:
    case Type::Product:
    case Type::CycleType:
        return naturallyBefore(std::get<std::string>(a), std::get<std::string>(b));
    case Type::Integer:
    case Type::YesNo:
    case Type::Kind:
    case Type::Label:
    case Type::ClassLabel:
    case Type::Cycles:
    case Type::GapCode:
    case Type::IntegerList:
    case Type::LabelList:
        break;
    }
    return a < b;
}

std::string previewText(const Field& field, Row& row, std::size_t maxLength) {
    return field.preview ? field.preview(row, maxLength) : cellText(field.type, field.value(row));
}

const Field* Schema::find(std::string_view wanted) const {
    const auto found = std::ranges::find(fields, reading::lowerCase(wanted),
                                         [](const Field& field) { return reading::lowerCase(field.name); });
    return found == fields.end() ? nullptr : &*found;
}

Fields Schema::defaultFields() const {
    return fieldsWith(fields, &Field::isDefault);
}

Fields Schema::paperFields() const {
    if (paperColumns.empty())
        return defaultFields();
    Fields chosen{key()};
    for (const std::string& column : paperColumns)
        chosen.push_back(*find(column));
    return chosen;
}

Fields Schema::listedFields() const {
    return fieldsWith(fields, &Field::isListed);
}

Field storedField(const Field& like, std::size_t position, Quantity quantity) {
    ColumnRules rules = rulesOf(like);
    rules.modulus.clear(); // the table that stores it need not have that column
    rules.letterAt = nullptr;
    rules.letterOf.clear();
    rules.moveToGroup = nullptr;
    rules.countsRows = false;
    return withRules(std::move(rules), {.name = like.name,
                                        .heading = like.heading,
                                        .description = like.description,
                                        .type = like.type,
                                        .value = cellAt(position),
                                        .quantity = quantity,
                                        .symbol = like.symbol});
}

std::function<Cell(Row&)> cellAt(std::size_t position) {
    return [position](Row& row) { return row.record<std::vector<Cell>>().at(position); };
}

} // namespace skew
