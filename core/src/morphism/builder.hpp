// The library's own way to make a Morphism. Nothing here checks the definition: the caller has a
// theorem or a test for it.
#pragma once

#include <skew/morphism.hpp>

#include <span>
#include <vector>

namespace skew {

class ClosedForm;

struct MorphismBuilder {
    /// From the order, φ(1..D) and π(0..D−1), where D divides n and is a multiple of the kernel index.
    /// The values of π are read modulo the order. O(D).
    static Morphism fromTables(int n, int order, std::vector<int> prefix, std::vector<int> powers);

    /// From φ(1..D) alone. O(D + r), and O(n) to clear a table.
    static Morphism fromPrefix(int n, std::span<const int> prefix);

    /// From exactly φ(1..d) and π(0..d−1), with every invariant known. O(1).
    static Morphism fromParts(int n, int order, int complexity, int autoOrder, std::vector<int> prefix,
                              std::vector<int> powers);

    /// To a Morphism with no tables, and back. Only tests do that for an n up to maxModulus.
    static Morphism holding(const ClosedForm& phi);
    static const ClosedForm& heldBy(const Morphism& phi);
};

} // namespace skew
