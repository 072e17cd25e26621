// Rings: each cycle on a circle of its own, which φ turns one step clockwise.
#include "figures/layout/sketch.hpp"
#include "text/text.hpp"

#include <QCoreApplication>

#include <algorithm>
#include <cmath>
#include <deque>

namespace skew::gui {

namespace {

class RingSketch {
    Q_DECLARE_TR_FUNCTIONS(RingSketch)

public:
    RingSketch(Sketch& sketch, const Ring& ring)
        : sketch_(sketch), ring_(ring), theme_(sketch.style.theme),
          length_(static_cast<int>(ring.elements.size())), centre_(sketch.viewport.map(ring.centre)),
          circle_(ring.radius * sketch.viewport.scale), spacing_(ring.spacing() * sketch.viewport.scale),
          radius_(std::clamp(spacing_ * 0.15, 1.1, 6.5)),
          // A preserved subgroup is a union of cycles, so a ring is lit or faded as a whole.
          line_(theme_.tint(theme_.ink, sketch.isLit(ring.elements.front()) ? 0.6 : 0.15)) {}

    [[nodiscard]] double markerRadius() const { return radius_; }

    void addLine() {
        if (circle_ < 2.5)
            return;
        const Ink ink{line_, spacing_ > 8 ? 1 : 0.6};
        if (circle_ < 1000) {
            sketch_.drawing.emplace_back(Hoop{centre_, circle_, ink});
        } else {
            // A painter's circle is a curve that strays from the true one when it is very large.
            const int step = roundStep(12 / spacing_);
            for (int i = 0; i < length_; i += step)
                if (sketch_.sees(at(i)) || sketch_.sees(at(i + step)))
                    sketch_.drawing.emplace_back(Stroke{at(i), at(std::min(i + step, length_)), ink});
        }
        if (circle_ < 7)
            return;
        const int step = spacing_ >= 15 ? 1 : std::max(roundStep(60 / spacing_), 2);
        const double head = std::clamp(spacing_ * 0.22, step == 1 ? 4.5 : 6.0, 9.0);
        for (int i = 0; i < length_; i += step)
            if (i == 0 || length_ - i >= step)
                addHead(i + (step == 1 ? 0 : std::min(step, length_) / 2), head, line_);
    }

    void addLabels() {
        // Labels go outside if the padding holds them, if need be in smaller type; or else inside a roomy
        // ring.
        const double room = sketch_.labelRoom();
        const double distance = 1.3 * radius_ + 1.5;
        const double across = ring_.padding * sketch_.viewport.scale - distance;
        const double along = spacing_ * (circle_ + distance + 5) / circle_;
        const double size = Sketch::labelSize * std::min({1.0, across / (room - 3), along / room});
        const bool outside = size >= sketch_.style.leastText;
        const double inner = circle_ - distance - room;
        const bool inside = !outside && inner > 1.2 * room;
        const int step = inside ? roundStep(1.2 * room / spacing_ * circle_ / inner) : 1;
        for (int i = 0; (outside || inside) && i < length_; i += step)
            if ((i == 0 || length_ - i >= step) && sketch_.sees(at(i)))
                sketch_.addLabel(ring_.elements[i], outwards(i) * (outside ? 1 : -1), distance, step > 1,
                                 outside ? std::max(std::floor(size), sketch_.style.leastText)
                                         : Sketch::labelSize);
        addLength(inside ? inner - 4 : circle_ - distance);
    }

    /// Where the elements are too many to count at a glance, and a disc of radius `free` is empty.
    void addLength(double free) {
        if (length_ <= 6 || free < 17 || !sketch_.sees(centre_))
            return;
        sketch_.drawing.emplace_back(Text{centre_ - QPointF(0, 6), tr("length"), smallPrint, line_});
        sketch_.drawing.emplace_back(Text{centre_ + QPointF(0, 6), QString::number(length_), 10, line_});
    }

    void addCount(std::size_t count) {
        const QPointF below(
            0, circle_ + std::min(0.8 * ring_.padding * sketch_.viewport.scale, sketch_.labelRoom() + 8));
        sketch_.drawing.emplace_back(Text{centre_ + below, "× " + countText(static_cast<std::int64_t>(count)),
                                          11, theme_.accent, Align::Centre, true});
    }

    void addPointed(int x) {
        const auto i = static_cast<int>(std::ranges::find(ring_.elements, x) - ring_.elements.begin());
        if (i == length_)
            return;
        if (spacing_ >= 15)
            addHead(i, 11, theme_.ink);
        if (length_ > 1)
            sketch_.addCallout(sketch_.phi(x), outwards(i + 1) * (spacing_ < sketch_.labelRoom() ? -1 : 1),
                               radius_);
        sketch_.addCallout(x, outwards(i), radius_);
    }

private:
    [[nodiscard]] QPointF at(double steps) const { return sketch_.viewport.map(ring_.at(steps)); }
    [[nodiscard]] QPointF outwards(double steps) const { return unitOf(at(steps) - centre_); }

    /// An arrowhead halfway from element i to the next.
    void addHead(int i, double size, const QColor& colour) {
        const QPointF middle = at(i + 0.5);
        const QPointF normal = outwards(i + 0.5);
        const QPointF along(-normal.y(), normal.x());
        if (sketch_.sees(middle))
            sketch_.drawing.emplace_back(Arrowhead{middle + along * 0.6 * size, along, size, colour});
    }

    Sketch& sketch_;
    const Ring& ring_;
    const Theme& theme_;
    int length_;
    QPointF centre_;
    double circle_;  // its radius
    double spacing_; // between neighbours
    double radius_;  // of a marker
    QColor line_;
};

} // namespace

void drawRings(Sketch& sketch) {
    std::vector<RingSketch> rings;
    std::vector<int> seen;
    std::vector<double> radii(sketch.phi.n());
    std::deque<Ring> swapped; // a ring that stands for many shows one that is lit, if any is
    for (const Ring& packed : sketch.diagram.rings()) {
        if (!sketch.viewport.map(packed.cell()).intersects(sketch.viewport.area))
            continue;
        const auto lit = std::ranges::find_if(
            packed.others, [&](const std::vector<int>& cycle) { return sketch.isLit(cycle.front()); });
        const Ring& ring =
            lit == packed.others.end() || sketch.isLit(packed.elements.front())
                ? packed
                : swapped.emplace_back(Ring{packed.centre, packed.radius, *lit, packed.padding});
        rings.emplace_back(sketch, ring).addLine();
        if (!packed.others.empty())
            rings.back().addCount(packed.others.size() + 1);
        for (const int x : ring.elements)
            if (sketch.sees(sketch.at(x))) {
                seen.push_back(x);
                radii[x] = rings.back().markerRadius();
            }
    }
    sketch.addMarkers(seen, [&radii](int x) { return radii[x]; });
    for (RingSketch& ring : rings)
        ring.addLabels();
    if (const auto x = sketch.style.element)
        for (RingSketch& ring : rings)
            ring.addPointed(*x);
}

} // namespace skew::gui
