// Fills stores, on one machine or on many, and joins them.
#pragma once

#include <skew/store.hpp>

namespace skew {

/// Part `index` of `parts`, counted from 1, of a list of n. The parts are disjoint, increasing and of
/// about equal cost, and depend on nothing but the arguments. Throws Error unless 1 ≤ index ≤ parts.
std::vector<int> shardOf(std::span<const int> moduli, int index, int parts);

/// Computes the n that the store lacks, and commits each as soon as it is ready, so that whatever ends
/// the call, a later one goes on from there. Returns how many n it lacked. It first checks the whole store,
/// and throws rather than add to a damaged one.
int fillStore(Store& store, Catalogue& catalogue, std::span<const int> moduli, const Control& control = {});

/// Two stores that hold different classes for one n.
struct Disagreement {
    int n = 0;
    std::filesystem::path one;
    std::filesystem::path other;
};

struct MergeReport {
    int added = 0;          ///< how many n were new to the target
    std::vector<int> held;  ///< the n that the target now holds
    std::vector<int> gaps;  ///< those it lacks, between the least and the greatest n held or planned
    std::vector<int> unmet; ///< the gaps that some census was asked for
    std::vector<Disagreement> disagreements;
};

/// Adds to `target` all that the sources hold, except an n on which any two of these files disagree.
/// Every file is checked before any is written or made.
MergeReport mergeStores(const std::filesystem::path& target, std::span<const std::filesystem::path> sources,
                        const Control& control = {});

} // namespace skew
