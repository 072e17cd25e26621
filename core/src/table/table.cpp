#include "table/table_data.hpp"

#include <algorithm>
#include <stdexcept>
#include <utility>

namespace skew {
namespace {

std::vector<Table::Stretch> wholeRuns(const SharedBlock& block) {
    std::vector<Table::Stretch> stretches(block ? block->runs() : 0);
    for (std::size_t run = 0; run < stretches.size(); ++run)
        stretches[run] = {block.get(), run, 0, block->length(run)};
    return stretches;
}

/// How many rows after one with the key `first` the row with the key `wanted` comes in its run, or −1.
std::int64_t offsetOf(const Cell& wanted, const Cell& first) {
    const auto* from = std::get_if<Label>(&first);
    const auto* to = std::get_if<Label>(&wanted);
    if (from != nullptr && to != nullptr && from->classLabel == to->classLabel)
        return to->member - from->member;
    return wanted == first ? 0 : -1;
}

} // namespace

Table::Table(SharedSchema schema, const SharedBlock& block)
    : Table(std::move(schema), {block}, wholeRuns(block)) {}

Table::Table(SharedSchema schema, std::vector<SharedBlock> blocks, std::vector<Stretch> stretches)
    : schema_(std::move(schema)) {
    std::vector<std::int64_t> starts{0};
    starts.reserve(stretches.size() + 1);
    for (const Stretch& stretch : stretches)
        starts.push_back(starts.back() + stretch.count);
    data_ = std::make_shared<const Data>(Data{std::move(blocks), std::move(stretches), std::move(starts)});
}

std::int64_t Table::size() const {
    return picks_ ? std::ssize(*picks_) : data_->starts.back();
}

Table::Stretch Table::stretchFrom(std::int64_t index) const {
    if (index < 0 || index >= size())
        throw std::out_of_range("the table has no such row");
    const std::int64_t position = picks_ ? (*picks_)[index] : index;
    const auto found = std::ranges::upper_bound(data_->starts, position) - data_->starts.begin() - 1;
    const Stretch& stretch = data_->stretches[found];
    const std::int64_t offset = position - data_->starts[found];
    return {stretch.block, stretch.run, stretch.first + offset, picks_ ? 1 : stretch.count - offset};
}

void Table::moveTo(Row& row, std::int64_t index) const {
    const Stretch stretch = stretchFrom(index);
    stretch.block->moveTo(row, stretch.run, stretch.first);
}

std::optional<std::int64_t> Table::find(const Cell& key) const {
    Row row;
    for (std::size_t i = 0; i < data_->stretches.size(); ++i) {
        const Stretch& stretch = data_->stretches[i];
        stretch.block->moveTo(row, stretch.run, stretch.first);
        const std::int64_t offset = offsetOf(key, schema_->key().value(row));
        if (offset < 0 || offset >= stretch.count)
            continue;
        const std::int64_t position = data_->starts[i] + offset;
        if (!picks_)
            return position;
        if (const auto found = std::ranges::find(*picks_, position); found != picks_->end())
            return found - picks_->begin();
    }
    return std::nullopt;
}

Table Table::join(SharedSchema schema, std::span<const Table> tables) {
    std::vector<SharedBlock> blocks;
    std::vector<Stretch> stretches;
    for (const Table& table : tables) {
        if (table.picks_)
            throw std::logic_error("arranged tables cannot be joined");
        blocks.insert(blocks.end(), table.data_->blocks.begin(), table.data_->blocks.end());
        stretches.insert(stretches.end(), table.data_->stretches.begin(), table.data_->stretches.end());
    }
    return {std::move(schema), std::move(blocks), std::move(stretches)};
}

Table Table::operator+(const Table& more) const {
    return join(schema_, std::vector{*this, more});
}

Selection Selection::everything(const Arrangement& from) {
    if (from.rows.size() == 0)
        return {from, {}};
    return {from, {{0, from.rows.size() - 1}}};
}

std::int64_t Selection::size() const {
    std::int64_t count = 0;
    for (const Interval& interval : intervals)
        count += interval.last - interval.first + 1;
    return count;
}

std::vector<Table::Stretch> Selection::stretches() const {
    Table plain = from.rows;
    std::vector<Interval> positions = intervals;
    if (const auto picks = std::exchange(plain.picks_, nullptr)) {
        if (size() == plain.size()) // all of them, in some order
            return plain.data_->stretches;
        std::vector<std::int64_t> picked;
        for (const auto& [first, last] : intervals)
            picked.insert(picked.end(), picks->begin() + first, picks->begin() + last + 1);
        std::ranges::sort(picked);
        positions.clear();
        for (const std::int64_t position : picked)
            if (!positions.empty() && positions.back().last + 1 == position)
                ++positions.back().last;
            else
                positions.push_back({position, position});
    }
    std::vector<Table::Stretch> found;
    for (const auto& [first, last] : positions)
        for (std::int64_t index = first; index <= last; index += found.back().count) {
            found.push_back(plain.stretchFrom(index));
            found.back().count = std::min(found.back().count, last - index + 1);
        }
    return found;
}

std::size_t Selection::longestCell(const Fields& fields) const {
    constexpr std::int64_t mostLookedAt = 10'000;
    std::size_t longest = longestShortCell;
    Row row;
    const auto measure = [&] {
        for (const Field& field : fields)
            longest = std::max(longest, field.longest ? field.longest(row) : 0);
    };
    if (size() > mostLookedAt) {
        for (const Table::Stretch& stretch : from.rows.data_->stretches) {
            stretch.block->moveTo(row, stretch.run, stretch.first);
            measure();
        }
        return longest;
    }
    for (const Interval& interval : intervals) {
        for (std::int64_t index = interval.first; index <= interval.last; ++index) {
            from.rows.moveTo(row, index);
            measure();
        }
    }
    return longest;
}

} // namespace skew
