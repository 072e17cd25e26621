// Rows of any kind: streamed from a Source, or held in a Table that can be filtered, sorted and written.
//
// Millions of morphisms are never stored one by one. Take the 10 morphisms of Z_9, in 5 classes:
//
//   block    all that one step of the work has found: here the classes 9.1.a, 9.2.a, 9.3.a, 9.6.a and 9.6.b
//   run      one entry of a block, which stands for consecutive rows. The run of the class 9.6.b has length
//   4,
//            and its members 9.6.b1 to 9.6.b4 are made on demand. A map or a group is a run of length 1.
//   stretch  some consecutive rows of one run: 9.6.b2 and 9.6.b3 are {block, that run, first = 1, count = 2}.
//
// A Table is a list of stretches. So filtering or sorting by `order` only drops or moves stretches.
#pragma once

#include <skew/expression.hpp>
#include <skew/range.hpp>
#include <skew/table_writer.hpp>

namespace skew {

/// An immutable batch of table rows. The members of one class are stored once, as a run, and made on demand.
class Block {
public:
    virtual ~Block() = default;

    [[nodiscard]] virtual std::size_t runs() const = 0;
    [[nodiscard]] virtual std::int64_t length(std::size_t /*run*/) const { return 1; }

    /// Makes `row` the one at this offset of this run. O(1). The row stays valid while the block lives.
    virtual void moveTo(Row& row, std::size_t run, std::int64_t offset) const = 0;

    /// A new block with only these runs, so that the memory of the others can be freed.
    [[nodiscard]] virtual std::shared_ptr<const Block> only(std::span<const std::size_t> runs) const = 0;
};

using SharedBlock = std::shared_ptr<const Block>;

/// One row for each record, which columns read with Row::record().
template <class Record>
SharedBlock blockOf(std::vector<Record> records) {
    class Records final : public Block {
    public:
        explicit Records(std::vector<Record> all) : all_(std::move(all)) {}
        [[nodiscard]] std::size_t runs() const override { return all_.size(); }
        void moveTo(Row& row, std::size_t run, std::int64_t) const override { row.setRecord(all_[run]); }
        [[nodiscard]] SharedBlock only(std::span<const std::size_t> runs) const override {
            std::vector<Record> kept;
            kept.reserve(runs.size());
            for (const std::size_t run : runs)
                kept.push_back(all_[run]);
            return std::make_shared<Records>(std::move(kept));
        }

    private:
        std::vector<Record> all_;
    };
    return std::make_shared<Records>(std::move(records));
}

/// Rows that can be read by their index. It is immutable, cheap to copy and safe to share between threads.
/// Millions of morphisms cost a few numbers for each class, until they are sorted one by one.
class Table {
public:
    /// Consecutive rows of one run.
    struct Stretch {
        const Block* block = nullptr;
        std::size_t run = 0;
        std::int64_t first = 0;
        std::int64_t count = 1;
    };

    explicit Table(SharedSchema schema, const SharedBlock& block = nullptr);

    /// The rows of these stretches, in this order. The table keeps the blocks that they point into alive.
    Table(SharedSchema schema, std::vector<SharedBlock> blocks, std::vector<Stretch> stretches);

    [[nodiscard]] const SharedSchema& schema() const { return schema_; }
    [[nodiscard]] std::int64_t size() const;

    /// O(log runs). The row stays valid while a copy of the table lives.
    void moveTo(Row& row, std::int64_t index) const;

    /// The index of the first row that has this key in the schema's first column. Linear in the runs, and in
    /// the rows if they were sorted or filtered one by one. It computes nothing.
    [[nodiscard]] std::optional<std::int64_t> find(const Cell& key) const;

    /// The rows of this table, followed by those of `more`. Linear in the runs. Neither table may have come
    /// from arrange().
    [[nodiscard]] Table operator+(const Table& more) const;
    static Table join(SharedSchema schema, std::span<const Table> tables);

private:
    friend class Arranger;
    friend struct Selection;
    struct Data;

    /// The longest range of rows from `index` that are consecutive members of one class.
    [[nodiscard]] Stretch stretchFrom(std::int64_t index) const;

    SharedSchema schema_;
    std::shared_ptr<const Data> data_;

    /// Only if rows were filtered or sorted one by one: for each, its index among the rows of the stretches.
    std::shared_ptr<const std::vector<std::int64_t>> picks_;
};

/// A column to sort by. Rows that tie keep their order.
struct SortKey {
    Field field;
    bool descending = false;
};

/// A table after filtering and sorting.
struct Arrangement {
    Table rows;

    /// Empty, unless more than `mostRows` passed a filter that tests single members. Then `rows` holds
    /// every candidate, and this filter is still to be applied to them.
    Expression unapplied{};
};

/// Filters and sorts, a whole class at a time wherever the columns allow. With more than `mostRows` rows,
/// members of one class are not sorted among themselves. `all` must not have come from arrange().
Arrangement arrange(const Table& all, const Expression& filter, const std::optional<SortKey>& key,
                    std::int64_t mostRows, Catalogue& catalogue, const Control& control = {});

/// Writes rows in any format. Every front end exports through it, so all write the same bytes.
class RowWriter {
public:
    RowWriter(Sink sink, const Schema& schema, Fields fields, const TableOptions& options);

    void write(Row& row);

    /// As in TableWriter.
    void flush() { table_.flush(); }
    void finish() { table_.finish(); }

private:
    friend class RowQueue;

    /// The cells of the last row. Those that its class shares are reused for the next member.
    struct Values {
        std::vector<Cell> cells;
        std::optional<ClassLabel> ofClass;
    };

    const std::vector<Cell>& read(Row& row, Values& last) const;

    Fields fields_;
    bool sharesValues_;
    Values last_;
    TableWriter table_;
};

/// Some rows of an arrangement, as increasing, disjoint intervals.
struct Selection {
    Arrangement from;
    std::vector<Interval> intervals;

    static Selection everything(const Arrangement& from);

    /// An upper bound if `from` has a filter unapplied.
    [[nodiscard]] std::int64_t size() const;

    /// Its rows in no particular order, as few stretches as can be.
    [[nodiscard]] std::vector<Table::Stretch> stretches() const;

    /// For spreadsheetWarnings(): about how many characters the longest cell has, and never too few.
    [[nodiscard]] std::size_t longestCell(const Fields& fields) const;

    /// Writes a whole table, and returns the number of its rows. The Control of `row` stops the work and
    /// hears of the progress, and its catalogue, if it has one, gives the number of threads.
    std::int64_t write(const Fields& fields, const Sink& sink, const TableOptions& options, Row& row) const;
};

/// Writes the default columns of a table that holds all its values.
void writeTable(const Table& table, const Sink& sink, const TableOptions& options,
                const Control& control = {});

/// One pass over a Source: what is wanted of it, and where its blocks go.
struct Scan {
    Expression filter{};    ///< the source may leave out what fails it, and need not
    bool isLimited = false; ///< whether only the first rows are likely to be wanted

    /// Takes the next rows, on the calling thread; it returns false to end early. The Control's progress
    /// is that of this block.
    std::function<bool(const SharedBlock&, const Control&)> receive{};

    /// Told each n once all its rows are out, if the source goes by n. It is never null.
    std::function<void(int n)> completed = [](int) {};
};

/// Rows that are computed as they are wanted, in the order of their first column.
struct Source {
    SharedSchema schema;
    std::function<void(Catalogue&, const Scan&, const Control&)> scan;
};

/// The rows of a source that pass a filter, up to a limit.
struct Search {
    Source source;
    Expression filter{};
    std::optional<std::int64_t> limit{}; ///< the most rows
};

/// Hands each row to `receive`, on the calling thread; it returns false to end early. `completed` is told
/// each n once all its rows are out. Memory does not grow with the rows. Throws Error before the first
/// row if a label in the filter names nothing.
void forEachRow(Catalogue& catalogue, const Search& search, const std::function<bool(Row&)>& receive,
                const Control& control = {}, const std::function<void(int n)>& completed = {});

/// Writes what forEachRow would hand over, on all threads, and leaves the writer to be finished.
/// `wantsFlush` is asked after each n whether the rows so far should be passed on.
void writeRows(Catalogue& catalogue, const Search& search, RowWriter& writer, const Control& control = {},
               const std::function<bool()>& wantsFlush = {});

/// As forEachRow, but hands over tables, to be kept or joined. With `oneOfEachClass`, a class is
/// represented by its first member that passes, and `passed` counts them all.
void forEachTable(Catalogue& catalogue, const Search& search,
                  const std::function<bool(const Table& rows, std::int64_t passed)>& receive,
                  const Control& control = {}, const std::function<void(int n)>& completed = {},
                  bool oneOfEachClass = false);

/// All those rows in one table.
Table collect(Catalogue& catalogue, const Search& search, const Control& control = {});

} // namespace skew
