// Reads back a table that has a header: CSV however a spreadsheet saved it, aligned text, or LaTeX.
#pragma once

#include "input/interpret.hpp"

namespace skew::input {

class TableReader {
public:
    /// The table of a text, if one of its first lines is a header with columns that we know.
    static std::optional<TableReader> find(std::string_view text);

    /// Where the header starts.
    [[nodiscard]] std::size_t start() const { return start_; }

    [[nodiscard]] std::size_t position() const { return at_; }

    std::optional<Reading> next(const Context& context);

private:
    explicit TableReader(std::string_view text) : text_(text) {}

    /// Takes the line at `offset` as the header, if it is one. With `mustDetermine`, it must determine φ.
    bool readHeader(std::size_t offset, bool mustDetermine);

    Reading readRow(std::size_t offset, const Context& context);
    void findRowNames(const Row& row, std::size_t offset, const Context& context);
    [[nodiscard]] Reading interpretRow(const Row& row, std::size_t offset, const Context& context) const;

    std::string_view text_;
    std::size_t start_ = 0;
    std::size_t at_ = 0;
    std::string_view header_;
    char delimiter_ = ',';
    std::vector<std::optional<Role>> columns_;
    bool atFirstRow_ = true;
    bool isUnnamed_ = false; // the columns have default names, and the cells of a row are one permutation
    bool namedInComment_ = false; // it is one of our LaTeX tables, whose header is a comment
    bool inHead_ = false;         // the line is among the printed headings of such a table, above a \midrule
};

} // namespace skew::input
