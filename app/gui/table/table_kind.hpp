// All that the window must be told to show a kind of table, and how its cells read.
#pragma once

#include <skew/table.hpp>

#include <QColor>
#include <QString>

namespace skew::gui {

class Appearance;

/// The most rows in a view: QTableView spends memory and time on each.
inline constexpr std::int64_t mostRows = 10'000'000;

/// The most morphisms that a table lists of large groups, where each row is computed and held by itself.
inline constexpr std::int64_t mostLargeRows = 10'000;

/// A small sign ahead of a row's first cell.
struct RowMark {
    QString sign;
    QColor colour;
    QString meaning;
};

struct TableKind {
    QString name; ///< under which its columns are remembered; none if they are not
    SharedSchema schema;

    /// Names joined by commas, or none for the schema's defaults. The first column always stays.
    std::string usualColumns{};

    bool isHeld = false;        ///< its cells need no computing, so they are read on the GUI thread
    bool isPrefiltered = false; ///< whoever makes the rows applies the filter
    bool linksFirst = false;    ///< a click on the first cell leads away, as on any other label

    bool collects = false; ///< its rows are morphisms or classes, which are ticked into the Basket

    /// A column whose cells are links with the target "row".
    std::string rowLink{};

    /// The sign ahead of a row, if rows have one. It runs on the GUI thread, so it must take O(1).
    std::function<RowMark(Row&, const Appearance&)> mark{};
};

/// The mark of a morphism's kind.
RowMark markOfKind(Row& row, const Appearance& look);

/// A cell as the window shows it: translated, typeset, and cut short if it is long.
QString displayText(const Field& field, Row& row);
QString valueText(Type type, const Cell& cell);

QString fieldName(const Field& field);

/// The columns that a family of n has added to a schema.
Fields lettersOf(const Schema& schema);

/// The place of the column with this name, or -1.
int placeOfField(const Fields& fields, std::string_view name);

/// The columns of `first`, followed by those of `second` that it lacks.
Fields joinedFields(Fields first, const Fields& second);

} // namespace skew::gui
