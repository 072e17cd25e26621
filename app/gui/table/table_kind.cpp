#include "table/table_kind.hpp"

#include "look/appearance.hpp"
#include "text/text.hpp"

#include <skew/internal/range_family.hpp>
#include <skew/typeset.hpp>

#include <QCoreApplication>

namespace skew::gui {

RowMark markOfKind(Row& row, const Appearance& look) {
    const Kind kind = row.anyMember().kind();
    return {kindMark(kind), look.kindColour(kind), kindText(kind)};
}

QString displayText(const Field& field, Row& row) {
    if (field.wording) {
        const std::optional<Message> wording = field.wording(row);
        return wording ? translated(*wording) : QString();
    }
    if (field.preview && field.type != Type::CycleType)
        return QString::fromStdString(previewText(field, row, 200));
    const Cell cell = field.value(row);
    const auto* count = field.quantity == Quantity::Count ? std::get_if<std::int64_t>(&cell) : nullptr;
    return count != nullptr ? countText(*count) : valueText(field.type, cell);
}

QString valueText(Type type, const Cell& cell) {
    if (cell == Cell())
        return {};
    switch (type) {
    case Type::YesNo:
        return cell == yesNoCell(true) ? QCoreApplication::translate("Text", "yes")
                                       : QCoreApplication::translate("Text", "no");
    case Type::Kind:
        return kindText(std::get<Kind>(cell));
    case Type::Product:
    case Type::CycleType:
        return QString::fromStdString(typeset(cellText(cell), Markup::Unicode));
    case Type::Integer:
    case Type::Fraction:
    case Type::Label:
    case Type::ClassLabel:
    case Type::LabelPair:
    case Type::Text:
    case Type::Cycles:
    case Type::GapCode:
    case Type::IntegerList:
    case Type::LabelList:
        break;
    }
    return QString::fromStdString(cellText(type, cell));
}

QString fieldName(const Field& field) {
    return QString::fromStdString(field.name);
}

Fields lettersOf(const Schema& schema) {
    Fields letters;
    for (const std::string_view names : {RangeFamily::primeLetters, RangeFamily::exponentLetters})
        for (const char name : names)
            if (const Field* letter = schema.find({&name, 1}))
                letters.push_back(*letter);
    return letters;
}

int placeOfField(const Fields& fields, std::string_view name) {
    const auto found = std::ranges::find(fields, name, &Field::name);
    return found != fields.end() ? static_cast<int>(found - fields.begin()) : -1;
}

Fields joinedFields(Fields first, const Fields& second) {
    for (const Field& field : second)
        if (placeOfField(first, field.name) < 0)
            first.push_back(field);
    return first;
}

} // namespace skew::gui
