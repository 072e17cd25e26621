// The first twenty columns of a morphism, by enumeration. morphismSchema() in listings.hpp has them all.
#pragma once

#include <skew/cell.hpp>
#include <skew/error.hpp>

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace skew {

class Cursor;

/// In the order of allColumns(). Save a column by its name, which never changes.
enum class Column {
    Label,
    N,
    Order,
    KernelOrder,
    Complexity,
    AutoOrder,
    Kind,
    ClassSize,
    H,
    Derived,
    Beta,
    PowerFunction,
    Prefix,
    Class,
    KernelIndex,
    Orbit,
    Images,
    Chain,
    Cycles,
    CycleType,
};

/// The alternative of Cell that a column holds. Only `beta` is ever empty.
enum class ColumnType { Integer, Kind, Label, ClassLabel, Text, IntegerList, LabelList };

struct ColumnInfo {
    Column column;
    std::string_view name; ///< as in CSV headers and filters: "kernel_order"
    Message heading;       ///< for people: "Kernel order"
    Message description;   ///< one sentence
    ColumnType type;
    bool isDefault;
    bool sharedByClass; ///< all members of a class have the same value

    /// Whether it holds one number, kind or label, so that it can be sorted and filtered by.
    [[nodiscard]] bool isScalar() const { return type <= ColumnType::ClassLabel; }
};

std::span<const ColumnInfo> allColumns();

const ColumnInfo& columnInfo(Column column);

/// The column with this name, ignoring letter case.
std::optional<Column> findColumn(std::string_view name);

/// In a table of classes, `class` stands in the place of `label`.
std::vector<Column> defaultColumns(bool classes = false);

/// Reads names joined by commas; "default" and "all" stand for those sets, and repeats are dropped.
/// For a table of classes, `label` means `class`. Throws an Error that lists the names.
std::vector<Column> parseColumns(std::string_view text, bool classes = false);

/// The value at the cursor's member. A column that is sharedByClass never counts members; `images`,
/// `cycles` and `cycle_type` take O(n), and the rest cost what the Cursor's questions do.
Cell cellValue(Column column, Cursor& cursor);

/// cellText(cellValue(…)), but a list or cycles longer than about `maxLength` characters end in "…"
/// after a whole entry. The part left out is never computed.
std::string cellPreview(Column column, Cursor& cursor, std::size_t maxLength);

} // namespace skew
