// What a kind of table is: one descriptor for each column. Filters, expressions, sorting, export, help
// and completion know a table by its schema alone.
#pragma once

#include <skew/cell.hpp>
#include <skew/error.hpp>
#include <skew/row.hpp>

#include <functional>
#include <memory>

namespace skew {

/// What a column holds, with the alternative of Cell that carries it. Any cell may be empty.
/// Switch over it without a default, so that the compiler finds a case left out.
enum class Type {
    Integer,
    Fraction, ///< std::int64_t if it is whole, else a string such as "7/2"
    YesNo,    ///< std::int64_t, 1 or 0
    Kind,
    Label,
    ClassLabel,
    LabelPair, ///< std::vector<Label> of two, written with a hyphen between them
    Text,
    Product,   ///< a string such as "2*3^2"
    CycleType, ///< a string such as "1^3 3^1"
    Cycles,    ///< a string such as "(1,3,5)"
    GapCode,   ///< a string that GAP reads as a value
    IntegerList,
    LabelList,
};

/// Whether it is one short value, which can be compared, sorted and tallied by.
bool isScalar(Type type);

/// As in CSV: "true" for yes, and nothing for an empty cell.
std::string cellText(Type type, const Cell& cell);

/// The order in which a column sorts, with empty cells first.
bool sortsBefore(Type type, const Cell& a, const Cell& b);

inline Cell yesNoCell(bool yes) {
    return std::int64_t{yes ? 1 : 0};
}

/// What an integer stands for, and so how the window shows it.
enum class Quantity {
    Plain,  ///< a number that names something, such as an order
    Count,  ///< its digits are grouped
    Modulus ///< the n of a Z_n, which it links to
};

struct Schema;
using SharedSchema = std::shared_ptr<const Schema>;

/// The row of another table that a label names, as in `derived.order`.
struct Link {
    const SharedSchema& (*schema)() = nullptr;

    /// Moves `to` there; false if the cell is empty. If the column has a classOf and `exact` is false,
    /// anywhere in that class will do.
    std::function<bool(Row& from, Row& to, bool exact)> follow{};
};

/// One column. The first five members are always given.
struct Field {
    std::string name;    ///< as in CSV headers, expressions and settings: "kernel_order"
    Message heading;     ///< for people: "Kernel order"
    Message description; ///< one sentence
    Type type;
    std::function<Cell(Row&)> value;

    bool isDefault = true;
    bool sharedByClass = false; ///< all members of a class have the same value, and none is counted for it
    bool isListed = true;       ///< if not, only expressions know it
    Quantity quantity = Quantity::Plain;

    /// For a label whose class the members of a class share: that class, at the cost of a shared column.
    std::function<std::optional<ClassLabel>(Row&)> classOf{};
    Link link{};

    /// For long values: see previewText().
    std::function<std::string(Row&, std::size_t maxLength)> preview{};

    /// For long values: about how many characters any row of this class has, and never too few. O(1).
    std::function<std::size_t(Row&)> longest{};

    /// For text that people read: the same, in a form that can be translated.
    std::function<std::optional<Message>(Row&)> wording{};

    /// What heads it in a paper, if that is a formula: "|ker φ|". The caption explains it by the heading.
    std::string symbol{};

    /// For a list that the row holds anyway: the entries of `value`, which an export then need not allocate.
    std::function<std::span<const int>(Row&)> entries{};
};

inline Field withSymbol(std::string symbol, Field field) {
    field.symbol = std::move(symbol);
    return field;
}

using Fields = std::vector<Field>;

/// More characters than any cell has in a column without `longest`.
inline constexpr std::size_t longestShortCell = 1000;

/// The cell as text, but a list or cycles longer than about `maxLength` characters end in "…" after a
/// whole entry. The part left out is never computed.
std::string previewText(const Field& field, Row& row, std::size_t maxLength);

/// A function of the row that expressions can call, such as image(x).
struct RowFunction {
    std::string name;
    Message description;
    std::function<std::int64_t(Row&, std::int64_t)> value;
};

struct Schema {
    std::string name; ///< what its rows are, in the plural: "morphisms"
    Fields fields;    ///< the first names the row
    std::vector<RowFunction> functions{};
    std::string gapVariable = "SkewTable"; ///< what the GAP format assigns
    Fields gapFields{};                    ///< the columns that every GAP record starts with
    bool hasClasses = false;               ///< whether its rows are members of classes
    std::string caption{};                 ///< of its LaTeX table, if `name` says too little

    /// What follows the first column in a paper, if the default columns can be wider than a page.
    std::vector<std::string> paperColumns{};

    [[nodiscard]] const Field& key() const { return fields.front(); }

    /// The column with this name, ignoring letter case; or null.
    [[nodiscard]] const Field* find(std::string_view wanted) const;

    [[nodiscard]] Fields defaultFields() const;
    [[nodiscard]] Fields listedFields() const;

    /// The default columns of a LaTeX table.
    [[nodiscard]] Fields paperFields() const;
};

/// A column's value from a member of a record, or from a function of it: valueOf(&Counts::total).
template <class Record, class Get>
std::function<Cell(Row&)> valueOf(Get get) {
    return [get](Row& row) { return Cell(std::invoke(get, row.record<Record>())); };
}

template <class Record, class Member>
std::function<Cell(Row&)> valueOf(Member Record::*member) {
    return valueOf<Record, Member Record::*>(member);
}

/// Reads one cell, in a table whose records are std::vector<Cell>.
std::function<Cell(Row&)> cellAt(std::size_t position);

/// A column of such a table, with the name, wording and type of `like`.
Field storedField(const Field& like, std::size_t position, Quantity quantity);

} // namespace skew
