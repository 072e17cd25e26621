// Streams the morphisms or classes of a range of n, in label order.
#pragma once

#include <skew/cursor.hpp>
#include <skew/filter.hpp>

namespace skew {

struct Query {
    std::vector<int> moduli{}; ///< increasing
    Filter filter{};
    bool classes = false; ///< one row for each class, which describes and is filtered as its member 1
    std::optional<std::int64_t> limit{}; ///< the most rows
};

/// The filter for the lifts of α: the morphisms that derive to it. With `classes` it keeps the
/// classes that hold such a morphism, which are those that derive to the class of α.
Filter liftsOf(const Label& alpha, bool classes = false);

/// Hands each row to `receive`, on the calling thread, as a cursor that stands on it; the receiver
/// returns false to end early. `completed` is told each n once all its rows are out. Only the orders
/// that the filter and the limit need are computed, and memory does not grow with the rows.
/// Throws Error before the first row if a label in the filter names nothing.
void forEachRow(Catalogue& catalogue, const Query& query, const std::function<bool(Cursor&)>& receive,
                const Control& control = {}, const std::function<void(int n)>& completed = {});

} // namespace skew
