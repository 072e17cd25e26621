// Writes morphisms at a Cursor, and counts. RowWriter in table.hpp writes the same bytes, for any table.
#pragma once

#include <skew/catalogue.hpp>
#include <skew/columns.hpp>
#include <skew/table_writer.hpp>

namespace skew {

/// Writes one row for each morphism. The GAP format assigns `SkewMorphisms`, whose records always
/// have the components `label`, `n` and `perm`.
class MorphismWriter {
public:
    MorphismWriter(Sink sink, std::vector<Column> columns, const TableOptions& options);
    ~MorphismWriter();

    /// Adds the cursor's member. For a table of classes, put the cursor on member 1.
    void writeRow(Cursor& cursor);

    /// As in TableWriter.
    void flush();
    void finish();

private:
    struct State;
    std::unique_ptr<State> state_;
};

/// About how many characters the longest cell of any member of a class has, and never too few, for
/// spreadsheetWarnings(). O(1).
std::size_t longestCell(std::span<const Column> columns, const MorphismClass& morphismClass);

/// "n", "total", "automorphisms", "coset_preserving", "non_preserving", "classes", "max_complexity".
std::vector<std::string> countsColumns();

/// A row for a TableWriter with countsColumns().
std::vector<Cell> countsRow(const Counts& counts);

} // namespace skew
