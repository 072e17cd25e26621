// The counts of a tally. A *bin* counts the rows that have one combination of values. The values are packed
// into a few bytes each, so that two million bins fit in about 100 MB.
#pragma once

#include <skew/table.hpp>

namespace skew {

/// With mostTallied, this bounds the memory of a tally.
inline constexpr std::size_t mostTalliedBytes = 96'000'000;

/// The sum of two counts of rows. Throws Error if it is too large.
std::int64_t addedRows(std::int64_t a, std::int64_t b);

class Bins {
public:
    /// `types` are those of the values, and last that of the column which names a row.
    explicit Bins(std::vector<Type> types) : types_(std::move(types)) {}

    /// Appends one value to the packed values of a row.
    static void pack(std::string& packed, Type type, const Cell& value);

    /// Counts `count` members of one class, or one row of another kind. Classes are numbered from 1 in the
    /// order in which they come; the number 0, for a class that is not known, leaves the bin without a count
    /// of classes. `name` is asked only if the bin is new. Throws Error if there is no room for it.
    void add(std::string_view packed, std::int64_t count, std::int64_t classNumber,
             const std::function<Cell()>& name);

    /// Counts whole classes. `first` is used only if the bin is new.
    void addClasses(std::string_view packed, std::int64_t count, std::int64_t classes, const Label& first);

    /// Adds the counts of the rows that follow these.
    void add(const Bins& later);

    /// Lets the numbers of classes start again from 1.
    void forgetClassNumbers();

    [[nodiscard]] bool contains(std::string_view packed) const { return slots_[slotFor(packed)] != 0; }
    [[nodiscard]] std::size_t size() const { return bins_.size(); }
    [[nodiscard]] std::int64_t total() const { return total_; }

    /// A row for each bin, by increasing values. Its record is a std::vector<Cell> of the values, the count,
    /// the number of classes if there are classes, and the name of the first row. It is unpacked at each
    /// move.
    static SharedBlock rowsOf(std::shared_ptr<const Bins> bins, bool hasClasses, const Control& control);

private:
    class Rows;

    struct Bin {
        std::int64_t count = 0;
        std::uint32_t start = 0; // in bytes_: the values and then the name, each after its length
        std::uint32_t classes = 0;
        std::uint32_t firstClass = 0;
        std::uint32_t lastClass = 0;
    };

    [[nodiscard]] std::string_view valuesOf(const Bin& bin) const;
    [[nodiscard]] std::string_view nameOf(const Bin& bin) const;
    [[nodiscard]] std::size_t slotFor(std::string_view values) const;
    [[nodiscard]] bool comesBefore(const Bin& a, const Bin& b) const;
    void merge(std::string_view values, const Bin& more, const std::function<std::string()>& packedName);

    std::vector<Type> types_;
    std::int64_t total_ = 0;
    std::string bytes_;
    std::vector<Bin> bins_;
    std::vector<std::uint32_t> slots_ = std::vector<std::uint32_t>(16); // a hash table of 1 + a bin's index
};

} // namespace skew
