// Any power of a morphism at any point, by looking it up. AffinePowers is quicker to make, and slower to ask.
#pragma once

#include "arithmetic/modulus.hpp"

#include <skew/morphism.hpp>

#include <vector>

namespace skew {

/// The cycles of φ, written out.
class CycleTable {
public:
    /// A point within its cycle.
    struct Place {
        const int* cycle;
        int length;
        int position;

        /// φ^e of the point, for e ≥ 0.
        [[nodiscard]] int after(int e) const {
            return cycle[addResidues(position, e < length ? e : e % length, length)];
        }
    };

    /// O(n).
    explicit CycleTable(Morphism phi);

    [[nodiscard]] const Morphism& morphism() const { return phi_; }
    [[nodiscard]] const Modulus& group() const { return group_; }

    [[nodiscard, gnu::always_inline]] Place place(int x) const {
        const Entry entry = entries_[x];
        return {&points_[entry.start], entry.length, entry.position};
    }

    /// The least e ≥ 0 that takes a point to `target`, or −1 if it is in another cycle.
    [[nodiscard]] int distance(const Place& from, int target) const {
        const Place to = place(target);
        if (to.cycle != from.cycle)
            return -1;
        return to.position - from.position + (to.position < from.position ? from.length : 0);
    }

private:
    struct Entry {
        int start; // in points_
        int length;
        int position;
    };

    Morphism phi_;
    Modulus group_;
    std::vector<Entry> entries_; // by point
    std::vector<int> points_;    // cycle after cycle
};

} // namespace skew
