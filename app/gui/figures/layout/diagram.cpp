#include "figures/layout/diagram.hpp"

#include "figures/layout/sketch.hpp"

#include <skew/arithmetic.hpp>
#include <skew/internal/closed_form.hpp>
#include <skew/internal/large.hpp>

#include <cmath>
#include <numbers>

namespace skew::gui {

QString diagramName(DiagramKind kind) {
    return QStringList{"cycles", "rings", "graph"}.at(static_cast<int>(kind));
}

int sizeClassOf(int n) {
    return n <= 48 ? 0 : n <= 150 ? 1 : 2;
}

DiagramKind clearestDiagram(const Morphism& phi) {
    if (sizeClassOf(phi.n()) == 0)
        return DiagramKind::Cycles;
    // The Graph shows the lines of the cosets, and is mere dust if they are too many.
    return sizeClassOf(phi.n()) == 2 && Theme::print().tellsApart(phi.kernelIndex()) ? DiagramKind::Graph
                                                                                     : DiagramKind::Rings;
}

std::vector<int> drawableModuli(const Morphism& phi) {
    const ClosedForm form(phi);
    std::vector<int> moduli = divisors(phi.n());
    std::erase_if(moduli, [&](int k) { return isLarge(k) || (k < phi.n() && (k == 1 || !form.modulo(k))); });
    std::ranges::reverse(moduli);
    return moduli;
}

std::optional<Morphism> drawablePart(const Morphism& phi) {
    if (!isLarge(phi.n()))
        return phi;
    // Best is one that moves something, then one that can be read, then a complex one.
    const auto merit = [form = ClosedForm(phi)](int k) {
        constexpr int mostToRead = 1000;
        const int complexity = form.modulo(k).value().complexity();
        return std::tuple(complexity > 0, -std::max(k, mostToRead), complexity);
    };
    const std::vector<int> moduli = drawableModuli(phi);
    return moduli.empty() ? std::nullopt : phi.modulo(std::ranges::max(moduli, {}, merit));
}

Diagram::Diagram(DiagramKind kind, Morphism morphism, double aspect)
    : kind_(kind), morphism_(std::move(morphism)) {
    const double n = morphism_.n();
    if (kind == DiagramKind::Cycles) {
        // Neighbours are one unit apart.
        const double radius = std::max(n, 4.0) / (2 * std::numbers::pi);
        bounds_ = {-radius, -radius, 2 * radius, 2 * radius};
    } else if (kind == DiagramKind::Graph) {
        bounds_ = grown({0, 0, n - 1, n - 1}, 0.5 + n / 50);
    } else {
        rings_ = packRings(morphism_, aspect);
        ringPositions_.resize(morphism_.n());
        for (const Ring& ring : rings_) {
            bounds_ |= ring.cell();
            for (int i = 0; const int x : ring.elements)
                ringPositions_[x] = ring.at(i++);
            for (const std::vector<int>& other : ring.others)
                for (int i = 0; const int x : other)
                    ringPositions_[x] = ringPositions_[ring.elements[i++]];
        }
    }
}

QPointF Diagram::position(int x) const {
    if (kind_ == DiagramKind::Rings)
        return ringPositions_[x];
    if (kind_ == DiagramKind::Graph)
        return {static_cast<double>(x), static_cast<double>(morphism_(x))};
    const double angle = 2 * std::numbers::pi * x / morphism_.n();
    return QPointF(std::sin(angle), -std::cos(angle)) * bounds_.right();
}

Viewport Diagram::fit(const QRectF& area) const {
    if (kind_ == DiagramKind::Graph) {
        const double scale = area.width() / bounds_.width();
        const double stretch = -area.height() / area.width();
        return {area, area.bottomLeft() - QPointF(1, stretch) * bounds_.left() * scale, scale, stretch};
    }
    const double labels = 18 + textWidth(QString::number(morphism_.n() - 1), Sketch::labelSize);
    const QRectF inner =
        kind_ == DiagramKind::Cycles ? area.adjusted(labels, 27, -labels, -27) : grown(area, -6);
    Viewport viewport = Viewport::fitting(bounds_, inner, kind_ == DiagramKind::Cycles ? 170 : 64);
    viewport.area = area;
    return viewport;
}

std::pair<Axis, Axis> Diagram::graphAxes() const {
    return {{QStringLiteral("x"), bounds_.left(), bounds_.right()},
            {QStringLiteral("φ(x)"), bounds_.left(), bounds_.right()}};
}

double Diagram::largestScale() const {
    return kind_ == DiagramKind::Rings ? 120 / rings_.front().spacing() : 240;
}

std::optional<int> Diagram::elementAt(QPointF point, const Viewport& viewport) const {
    std::optional<int> nearest;
    double reach = 18;
    const auto consider = [&](int x) {
        const double distance = lengthOf(viewport.map(position(x)) - point);
        if (distance < reach) {
            reach = distance;
            nearest = x;
        }
    };
    for (const Ring& ring : rings_)
        std::ranges::for_each(ring.elements, consider);
    for (int x = 0; rings_.empty() && x < morphism_.n(); ++x)
        consider(x);
    return nearest;
}

bool Diagram::draw(Drawing& drawing, const Viewport& viewport, const DiagramStyle& style) const {
    Sketch sketch(*this, drawing, viewport, style);
    if (kind_ == DiagramKind::Cycles)
        drawCycles(sketch);
    else if (kind_ == DiagramKind::Rings)
        drawRings(sketch);
    else
        drawGraph(sketch);
    return sketch.isComplete();
}

} // namespace skew::gui
