#include "morphism/cycle_table.hpp"

#include <skew/limits.hpp>

#include <utility>

namespace skew {

CycleTable::CycleTable(Morphism phi)
    : phi_(std::move(phi)), group_(checkedModulus(phi_.n())), entries_(group_.value()),
      points_(group_.value()) {
    const std::vector<int> images = phi_.images();
    for (int least = 0, end = 0; least < group_.value(); ++least) {
        if (entries_[least].length > 0)
            continue;
        const int start = end;
        int point = least;
        do {
            points_[end++] = point;
            point = images[point];
        } while (point != least);
        for (int i = start; i < end; ++i)
            entries_[points_[i]] = {start, end - start, i - start};
    }
}

} // namespace skew
