#include "census/chart_layout.hpp"

#include <QSet>

#include <algorithm>
#include <cmath>

namespace skew::gui {
namespace {

Marker markOf(const Chart& chart, const ChartSeries& series, QPointF centre, double radius,
              const Theme& theme) {
    constexpr Shape shapes[] = {Shape::Circle, Shape::Diamond, Shape::Triangle};
    return {centre, radius,
            chart.group > 0 ? Shape::Square : shapes[static_cast<int>(series.kind.value_or(Kind{}))],
            series.kind ? theme.kind(*series.kind) : theme.accent};
}

} // namespace

Axis ChartLayout::keyAxis() const {
    const double pad = std::max(0.6, (span.second - span.first) / 100.0);
    Axis axis{chart.keyLabel(), span.first - pad, span.second + pad, Axis::Scale::Numbers, false};
    if (chart.group > 0) {
        axis.from = -0.6;
        axis.to = static_cast<double>(chart.keys.size()) - 0.4;
        for (const int key : chart.keys)
            axis.names << QString::number(key);
    }
    return axis;
}

Axis ChartLayout::valueAxis(const Axis& keys) const {
    double top = 1;
    for (qsizetype series = 0; series < chart.series.size(); ++series)
        for (qsizetype i = 0; i < chart.keys.size(); ++i)
            if (const auto at = position(i, series);
                at && at->x() >= keys.from - 0.5 && at->x() <= keys.to + 0.5)
                top = std::max(top, at->y());
    if (logarithmic)
        return {chart.valueLabel(), -0.22, top + 0.2, Axis::Scale::Decades};
    return {chart.valueLabel(), chart.group > 0 ? 0 : -top * 0.03, top * 1.05, Axis::Scale::Counts};
}

std::optional<QPointF> ChartLayout::position(qsizetype place, qsizetype series) const {
    double value = chart.series[series].values[place];
    // A group with none of a kind has no point of that kind.
    if (value <= 0 && (logarithmic || chart.series[series].kind))
        return std::nullopt;
    for (qsizetype below = 0; chart.group > 0 && below < series; ++below)
        value += chart.series[below].values[place];
    return QPointF(static_cast<double>(chart.group > 0 ? place : chart.keys[place]),
                   logarithmic ? std::log10(value) : value);
}

std::optional<qsizetype> ChartLayout::placeAt(QPointF point, const Viewport& viewport) const {
    std::optional<qsizetype> nearest;
    double least = chart.group > 0 ? viewport.scale / 2 : 12;
    for (qsizetype series = 0; viewport.area.contains(point) && series < chart.series.size(); ++series)
        for (qsizetype i = 0; i < chart.keys.size(); ++i)
            if (const auto at = position(i, series)) {
                const QPointF way = viewport.map(*at) - point;
                if (const double distance = chart.group > 0 ? std::abs(way.x()) : lengthOf(way);
                    distance < least)
                    std::tie(nearest, least) = std::pair(i, distance);
            }
    return nearest;
}

void ChartLayout::draw(Drawing& drawing, const Viewport& viewport, const Theme& theme,
                       bool everyPoint) const {
    const double inView =
        std::min(static_cast<double>(chart.keys.size()), viewport.area.width() / viewport.scale);
    const double radius = inView > 4000 ? 1.4 : inView > 300 ? 2 : 3.4;
    std::vector<double> feet(chart.group > 0 ? chart.keys.size() : 0, viewport.area.bottom());
    for (qsizetype series = 0; series < chart.series.size(); ++series) {
        QSet<QPoint> covered;
        for (qsizetype i = 0; i < chart.keys.size(); ++i) {
            const auto at = position(i, series);
            if (!at)
                continue;
            const Marker mark = markOf(chart, chart.series[series], viewport.map(*at), radius, theme);
            if (chart.group > 0) {
                const QPointF half(0.38 * viewport.scale, 0);
                const QPointF foot(mark.centre.x(), std::exchange(feet[i], mark.centre.y()));
                if (const QRectF bar = QRectF(mark.centre - half, foot + half) & viewport.area;
                    !bar.isEmpty())
                    drawing.emplace_back(Box{bar, 0, mark.colour});
            } else if (const QPoint cell = (mark.centre / radius).toPoint();
                       viewport.area.contains(mark.centre) && (everyPoint || !covered.contains(cell))) {
                covered.insert(cell);
                drawing.emplace_back(mark);
            }
        }
    }
}

double ChartLayout::drawKey(Drawing& drawing, const QRectF& room, const Theme& theme) const {
    if (chart.series.size() < 2)
        return 0;
    double width = -16;
    for (const ChartSeries& series : chart.series)
        width += textWidth(series.name(), 11) + 30;
    QPointF at(std::max(room.left(), room.right() - width), room.top() + 9);
    for (const ChartSeries& series : chart.series) {
        const double length = textWidth(series.name(), 11) + 14;
        if (at.x() + length > room.right() + 1)
            at = {room.left(), at.y() + 16};
        drawing.emplace_back(markOf(chart, series, at + QPointF(6, 0), 4, theme));
        drawing.emplace_back(Text{at + QPointF(14, 0), series.name(), 11, theme.ink, Align::Left});
        at.rx() += length + 16;
    }
    return at.y() + 9 - room.top();
}

Page ChartLayout::page(const Axis& keys, const PageStyle& style) const {
    const double width = style.width.value_or(PageStyle::usualWidth);
    Page page{{width, 0}, chart.stem, {}};
    Axis x = keyAxis(); // for its label in English
    x.from = keys.from;
    x.to = keys.to;
    draw(page.drawing, drawAxes(page, width / 2, x, valueAxis(x), style.theme()), style.theme(), true);
    page.size.rheight() += drawKey(page.drawing, {0, page.size.height(), width - 6, 0}, style.theme());
    return page;
}

} // namespace skew::gui
