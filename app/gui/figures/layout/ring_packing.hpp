// Packs the cycles of a permutation as rings. Rings of one length form a block, and the blocks fill
// columns from the longest cycles to the shortest.
#pragma once

#include <skew/morphism.hpp>

#include <QRectF>

#include <vector>

namespace skew::gui {

/// One cycle, clockwise from its least element at the top.
struct Ring {
    QPointF centre;
    double radius = 0;
    std::vector<int> elements;

    /// The least room that is kept free round it, for labels.
    double padding = 0.8;

    /// The other cycles of its length, if they are so many that this ring stands for them all.
    std::vector<std::vector<int>> others{};

    /// The point `steps` elements along the ring.
    [[nodiscard]] QPointF at(double steps) const;

    /// The distance between neighbours: about 1, but less on long rings.
    [[nodiscard]] double spacing() const;

    /// The square that the ring and its padding take.
    [[nodiscard]] QRectF cell() const;
};

/// All cycles, fixed points included, packed as large as they fit a rectangle whose width is `aspect`
/// times its height. O(n log n).
std::vector<Ring> packRings(const Morphism& morphism, double aspect);

} // namespace skew::gui
