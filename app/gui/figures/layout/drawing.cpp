#include "figures/layout/drawing.hpp"

#include <cmath>
#include <numbers>

namespace skew::gui {

namespace {

/// Corners evenly spaced round the origin, the first at `turn` from the top, at alternating distances.
QPolygonF radialPolygon(int corners, double turn, double evenRadius, double oddRadius) {
    QPolygonF polygon;
    for (int i = 0; i < corners; ++i) {
        const double angle = 2 * std::numbers::pi * (turn + static_cast<double>(i) / corners);
        polygon << QPointF(std::sin(angle), -std::cos(angle)) * (i % 2 == 0 ? evenRadius : oddRadius);
    }
    return polygon;
}

QPolygonF crossPolygon(double arm, double half) {
    QPolygonF polygon;
    QPointF along(0, -1);
    for (int i = 0; i < 4; ++i) {
        const QPointF across(-along.y(), along.x());
        polygon << along * arm - across * half << along * arm + across * half << (along + across) * half;
        along = across;
    }
    return polygon;
}

} // namespace

QPolygonF Marker::outline() const {
    const auto regular = [this](int corners, double turn, double size) {
        return radialPolygon(corners, turn, size * radius, size * radius).translated(centre);
    };
    switch (shape) {
    case Shape::Circle:
        break;
    case Shape::Square:
        return regular(4, 0.125, halfSide * std::numbers::sqrt2);
    case Shape::Triangle:
        return regular(3, 0, 1.35);
    case Shape::Diamond:
        return regular(4, 0, 1.25);
    case Shape::Wedge:
        return regular(3, 0.5, 1.35);
    case Shape::Cross:
        return crossPolygon(1.15 * radius, 0.42 * radius).translated(centre);
    case Shape::Star:
        return radialPolygon(10, 0, 1.4 * radius, 0.66 * radius).translated(centre);
    }
    return {};
}

QPolygonF Arrowhead::outline() const {
    const QPointF base = tip - direction * length;
    const QPointF wing = QPointF(-direction.y(), direction.x()) * 0.36 * length;
    return QList<QPointF>{tip, base + wing, base + direction * 0.2 * length, base - wing};
}

QRectF Text::extent() const {
    const double width = textWidth(text, size, bold);
    const double before = align == Align::Left ? 0 : align == Align::Centre ? width / 2 : width;
    return turned ? QRectF(at.x() - 0.45 * size, at.y() + before - width, 0.9 * size, width)
                  : QRectF(at.x() - before, at.y() - 0.45 * size, width, 0.9 * size);
}

Viewport Viewport::fitting(const QRectF& bounds, const QRectF& area, double largest) {
    const double room = std::min({area.width() / bounds.width(), area.height() / bounds.height(), largest});
    // A pane squeezed to nothing must still have a scale to divide by.
    const double scale = std::max(room, 1e-6);
    return {area, area.center() - bounds.center() * scale, scale};
}

double lengthOf(QPointF vector) {
    return std::sqrt(QPointF::dotProduct(vector, vector));
}

QPointF unitOf(QPointF vector) {
    const double length = lengthOf(vector);
    return length > 1e-9 ? vector / length : QPointF();
}

QRectF grown(const QRectF& rect, double margin) {
    return rect.adjusted(-margin, -margin, margin, margin);
}

QColor withOpacity(QColor colour, double opacity) {
    colour.setAlphaF(static_cast<float>(std::clamp(opacity, 0.0, 1.0)));
    return colour;
}

double textWidth(const QString& text, double size, bool bold) {
    double ems = 0;
    for (const QChar c : text) {
        const bool narrow =
            QStringView(u" .,:()⟨⟩′·|fijlrt").contains(c) || c.category() == QChar::Number_Other;
        const bool chinese = c >= u'\u2e80'; // from here on, characters are square
        ems += chinese ? 1 : narrow ? 0.37 : QStringView(u"+=→mw…").contains(c) ? 0.9 : 0.64;
    }
    return ems * size * (bold ? 1.09 : 1);
}

int roundStep(double least) {
    for (int power = 1;; power *= 10)
        for (const int step : {power, 2 * power, 5 * power})
            if (step >= least || step >= 500'000'000)
                return step;
}

void addArrow(Drawing& drawing, Stroke stroke, double head) {
    const QPointF tip = stroke.to;
    const QPointF direction = unitOf(tip - stroke.control.value_or(stroke.from));
    stroke.to -= direction * 0.7 * head;
    drawing.emplace_back(stroke);
    if (head > 0)
        drawing.emplace_back(Arrowhead{tip, direction, head, stroke.ink.colour});
}

void addRoute(Drawing& drawing, const Viewport& viewport, const QPolygonF& route, const Ink& ink,
              double head) {
    for (qsizetype i = 1; i < route.size(); ++i)
        if (route[i - 1] != route[i])
            addArrow(drawing, {viewport.map(route[i - 1]), viewport.map(route[i]), ink},
                     i + 1 == route.size() ? head * viewport.scale : 0);
}

} // namespace skew::gui
