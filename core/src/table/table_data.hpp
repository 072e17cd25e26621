// The inside of a Table.
#pragma once

#include <skew/table.hpp>

namespace skew {

/// A row's *position* is its index when the stretches are laid end to end.
struct Table::Data {
    std::vector<SharedBlock> blocks;
    std::vector<Stretch> stretches;
    std::vector<std::int64_t> starts; // the position of each stretch, and last the number of rows
};

} // namespace skew
