// The three pictures of one morphism. A Diagram places the elements of Z_n once; draw() then gives the
// geometry for one viewport, with as many labels and arrowheads as that scale has room for.
#pragma once

#include "figures/layout/axes.hpp"
#include "figures/layout/ring_packing.hpp"

#include <skew/morphism.hpp>

#include <optional>
#include <vector>

namespace skew::gui {

enum class DiagramKind { Cycles, Rings, Graph };

/// "cycles", "rings" or "graph".
QString diagramName(DiagramKind kind);

/// 0 for a small n, 1 for a middling one and 2 for a large one. Each size wants its own kind of diagram.
int sizeClassOf(int n);

/// The one that reads best for a morphism of this size.
DiagramKind clearestDiagram(const Morphism& phi);

/// The k, from n down, modulo which φ is defined and can be drawn. For a large group n is not among them.
std::vector<int> drawableModuli(const Morphism& phi);

/// φ itself, or for a large group the quotient that says most about it; none if it has no small one.
std::optional<Morphism> drawablePart(const Morphism& phi);

struct DiagramStyle {
    Theme theme;
    int subgroup = 1;             ///< all outside ⟨subgroup⟩ is faded; it divides n
    std::optional<int> element{}; ///< all outside its orbit is faded
    bool thumbnail = false;       ///< no labels

    double leastText = 8; ///< labels that would have to be smaller are left out

    /// Past two and a half times as many elements, a sample of this size stands for them, which bounds the
    /// time of a redraw and the size of a file.
    int budget = 5000;
};

class Diagram {
public:
    /// O(1), but O(n log n) for Rings, which are packed for a width of `aspect` times the height.
    Diagram(DiagramKind kind, Morphism morphism, double aspect = 1.5);

    [[nodiscard]] DiagramKind kind() const { return kind_; }
    [[nodiscard]] const Morphism& morphism() const { return morphism_; }
    [[nodiscard]] const std::vector<Ring>& rings() const { return rings_; }
    [[nodiscard]] QRectF bounds() const { return bounds_; }

    /// Where an element is. In the Graph that is (x, φ(x)).
    [[nodiscard]] QPointF position(int x) const;

    /// The whole diagram in `area`, with room for its labels.
    [[nodiscard]] Viewport fit(const QRectF& area) const;

    /// For a Graph: x and φ(x).
    [[nodiscard]] std::pair<Axis, Axis> graphAxes() const;

    /// The scale past which zooming shows nothing new.
    [[nodiscard]] double largestScale() const;

    /// The element at or near a point of the drawing. O(n).
    [[nodiscard]] std::optional<int> elementAt(QPointF point, const Viewport& viewport) const;

    /// Adds what is seen in the viewport, and returns false if that took a sample. O(n).
    bool draw(Drawing& drawing, const Viewport& viewport, const DiagramStyle& style) const;

private:
    DiagramKind kind_;
    Morphism morphism_;
    QRectF bounds_;
    std::vector<Ring> rings_;
    std::vector<QPointF> ringPositions_;
};

} // namespace skew::gui
