#include "figures/layout/sketch.hpp"

#include <cmath>
#include <cstdint>
#include <numeric>

namespace skew::gui {

namespace {

/// Spreads the integers evenly over 32 bits, by two rounds of multiplying and folding.
std::uint32_t scatter(int x) {
    std::uint32_t bits = static_cast<std::uint32_t>(x) * 0x9e3779b1U;
    bits = (bits ^ (bits >> 15U)) * 0x85ebca6bU;
    return bits ^ (bits >> 13U);
}

} // namespace

Sketch::Sketch(const Diagram& drawn, Drawing& target, const Viewport& seen, const DiagramStyle& look)
    : diagram(drawn), phi(drawn.morphism()), drawing(target), viewport(seen), style(look),
      surroundings_(grown(seen.area, 40)),
      labelRoom_(std::max(textWidth(QString::number(phi.n() - 1), labelSize) + 4, 14.0)) {
    if (style.element) {
        inOrbit_.resize(phi.n());
        for (const int x : phi.orbit(*style.element))
            inOrbit_[x] = true;
    }
}

QColor Sketch::colour(int x) const {
    const QColor full = style.theme.coset(lookOf(x));
    return isLit(x) ? full : style.theme.tint(full, 0.22);
}

std::vector<int> Sketch::elements() const {
    std::vector<int> all(phi.n());
    std::iota(all.begin(), all.end(), 0);
    return all;
}

void Sketch::thin(std::vector<int>& list, int most) {
    if (2 * std::ssize(list) <= 5 * most)
        return;
    const std::uint64_t threshold = (static_cast<std::uint64_t>(most) << 32U) / list.size();
    std::erase_if(list, [threshold](int x) { return scatter(x) >= threshold; });
    complete_ = false;
}

std::vector<int> Sketch::part(const std::vector<int>& list, bool lit) {
    std::vector<int> chosen;
    std::ranges::copy_if(list, std::back_inserter(chosen), [&](int x) { return isLit(x) == lit; });
    thin(chosen, style.budget);
    return chosen;
}

void Sketch::addMarker(int x, double radius) {
    // At this size no shape can be made out, and a square is by far the quickest to paint.
    const Shape shape = radius < 2 && !style.thumbnail ? Shape::Square : cosetShape(lookOf(x));
    drawing.emplace_back(Marker{at(x), radius, shape, colour(x)});
}

Text Sketch::label(int x, QPointF direction, double distance, double size) const {
    const Theme& theme = style.theme;
    Text text{at(x), QString::number(x), size, isLit(x) ? theme.ink : theme.tint(theme.ink, 0.35)};
    const QSizeF half = text.extent().size() / 2;
    text.at += direction * distance + QPointF(direction.x() * half.width(), direction.y() * half.height());
    return text;
}

void Sketch::addLabel(int x, QPointF direction, double distance, bool tick, double size) {
    if (tick) {
        drawing.emplace_back(Stroke{
            at(x) + direction * (distance - 2), at(x) + direction * (distance + 2), {style.theme.muted}});
        distance += 4;
    }
    if (!isPointed(x))
        drawing.emplace_back(label(x, direction, distance, size));
}

void Sketch::addCallout(int x, QPointF direction, double radius) {
    radius = std::max(radius, 3.5);
    addMarker(x, radius);
    if (x == style.element)
        drawing.emplace_back(Hoop{at(x), 1.4 * radius + 1.5, {style.theme.ink, 1.3}});
    Text text = label(x, direction, 1.4 * radius + 5, labelSize);
    text.bold = true;
    drawing.emplace_back(Box{grown(text.extent(), 2), 3, withOpacity(style.theme.paper, 0.92)});
    drawing.emplace_back(text);
}

} // namespace skew::gui
