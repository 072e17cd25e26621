#include "charts/point_chart.hpp"

#include "text/text.hpp"

#include <skew/arithmetic.hpp>

#include <QSet>

#include <cmath>
#include <set>

namespace skew::gui {

PointChart::PointChart(const Table& rows, const Fields& columns, const Across& across, Row& row)
    : across_{QString::fromStdString(across.column.name), std::numeric_limits<double>::max(), 0,
              across.logarithmic ? Axis::Scale::Decades : Axis::Scale::Numbers, across.logarithmic} {
    const Field& modulus = *rows.schema()->find("n");
    for (const Field& column : columns) {
        if (column.type != Type::Integer && column.type != Type::Fraction)
            throw std::invalid_argument(tr("%1 is not a number, so it cannot be plotted.")
                                            .arg(QString::fromStdString(column.name))
                                            .toStdString());
        Series& added = series_.emplace_back(Series{translated(column.heading), {}});
        std::set<std::pair<int, Cell>> found;
        for (std::int64_t index = 0; index < rows.size(); ++index) {
            row.control().checkpoint();
            rows.moveTo(row, index);
            const auto n = static_cast<int>(std::get<std::int64_t>(modulus.value(row)));
            const auto whole = static_cast<double>(std::get<std::int64_t>(across.column.value(row)));
            const double x = across.logarithmic ? std::log10(whole) : whole;
            std::tie(across_.from, across_.to) =
                std::pair(std::min(across_.from, x), std::max(across_.to, x));
            const Cell cell = column.value(row);
            if (cell == Cell() || !found.emplace(n, cell).second)
                continue;
            const QStringList parts = QString::fromStdString(cellText(cell)).split(u'/');
            added.points.push_back({n, {x, parts[0].toDouble() / parts.value(1, "1").toDouble()}, cell});
        }
    }
    const double pad = std::max(across.logarithmic ? 0.05 : 0.6, (across_.to - across_.from) / 100);
    across_.from -= pad;
    across_.to += pad;
}

template <class Visit>
void PointChart::forEachPoint(bool logarithmic, const Visit& visit) const {
    for (std::size_t i = 0; i < series_.size(); ++i)
        for (const Point& point : series_[i].points)
            if (!logarithmic || point.at.y() > 0)
                visit(i, point, logarithmic ? QPointF(point.at.x(), std::log10(point.at.y())) : point.at);
}

Axis PointChart::yAxis(const Axis& inView, bool logarithmic) const {
    double bottom = 0;
    double top = 1;
    forEachPoint(logarithmic, [&](std::size_t, const Point&, QPointF at) {
        if (at.x() >= inView.from && at.x() <= inView.to)
            std::tie(bottom, top) = std::pair(std::min(bottom, at.y()), std::max(top, at.y()));
    });
    const double pad = (top - bottom) * 0.04;
    return {series_.size() == 1 ? series_.front().name : QString(), bottom - pad, top + pad,
            logarithmic ? Axis::Scale::Decades : Axis::Scale::Counts};
}

std::optional<Chart::Target> PointChart::targetAt(QPointF point, const Viewport& viewport,
                                                  bool logarithmic) const {
    std::pair<std::size_t, const Point*> nearest{};
    double least = viewport.area.contains(point) ? 12 : 0;
    forEachPoint(logarithmic, [&](std::size_t series, const Point& each, QPointF at) {
        if (const double distance = lengthOf(viewport.map(at) - point); distance < least)
            std::tie(nearest, least) = std::pair(std::pair(series, &each), distance);
    });
    if (nearest.second == nullptr)
        return std::nullopt;
    const auto& [n, at, exact] = *nearest.second;
    const QString factors = QString::fromStdString(factorisationText(n));
    return Target{QStringLiteral("<p style='white-space:pre'><b>n = %1</b>\n%2: %3\n%4")
                      .arg(factors == QString::number(n) ? factors : QString::number(n) + " = " + factors,
                           series_[nearest.first].name.toHtmlEscaped(),
                           QString::fromStdString(cellText(exact)),
                           tr("Click to open %1.").arg(groupName(n))),
                  {Cell(std::int64_t{n})}};
}

/// The first three series look as the three kinds do, which they are in the usual plot of the groups.
Marker PointChart::mark(std::size_t series, QPointF centre, double radius, const Theme& theme) const {
    constexpr std::array shapes{Shape::Circle, Shape::Diamond, Shape::Triangle, Shape::Square};
    return {centre, radius, shapes.at(series % shapes.size()),
            series_.size() == 1 ? theme.accent : theme.kind(static_cast<Kind>(series % 3))};
}

void PointChart::drawPoints(Drawing& drawing, const Viewport& viewport, const Theme& theme, bool logarithmic,
                            bool hiddenOnesToo) const {
    const double inView = viewport.area.width() / viewport.scale / (across_.to - across_.from) *
                          static_cast<double>(series_.front().points.size());
    const double radius = inView > 4000 ? 1.4 : inView > 300 ? 2 : 3.4;
    std::vector<QSet<QPoint>> covered(series_.size());
    forEachPoint(logarithmic, [&](std::size_t series, const Point&, QPointF at) {
        const QPointF centre = viewport.map(at);
        const QPoint cell = (centre / radius).toPoint();
        if (viewport.area.contains(centre) && (hiddenOnesToo || !covered[series].contains(cell))) {
            covered[series].insert(cell);
            drawing.emplace_back(mark(series, centre, radius, theme));
        }
    });
}

bool PointChart::draw(Drawing& drawing, const Viewport& viewport, const Theme& theme,
                      bool logarithmic) const {
    drawPoints(drawing, viewport, theme, logarithmic, false);
    drawKey(drawing, viewport.area.translated(0, -21), theme);
    return true;
}

/// Names the series, if there are several, in lines from the top right of `room`. Returns their height.
double PointChart::drawKey(Drawing& drawing, const QRectF& room, const Theme& theme) const {
    if (series_.size() < 2)
        return 0;
    double width = -16;
    for (const Series& each : series_)
        width += textWidth(each.name, 11) + 30;
    QPointF at(std::max(room.left(), room.right() - width), room.top() + 9);
    for (std::size_t i = 0; i < series_.size(); ++i) {
        const double length = textWidth(series_[i].name, 11) + 14;
        if (at.x() + length > room.right() + 1)
            at = {room.left(), at.y() + 16};
        drawing.emplace_back(mark(i, at + QPointF(6, 0), 4, theme));
        drawing.emplace_back(Text{at + QPointF(14, 0), series_[i].name, 11, theme.ink, Align::Left});
        at.rx() += length + 16;
    }
    return at.y() + 9 - room.top();
}

Page PointChart::page(const Axis& inView, const QString& caption, const PageStyle& style,
                      bool logarithmic) const {
    const double width = style.width.value_or(PageStyle::usualWidth);
    Page page{{width, 0}, caption, {}};
    const Viewport viewport = drawAxes(page, width / 2, inView, yAxis(inView, logarithmic), style.theme());
    drawPoints(page.drawing, viewport, style.theme(), logarithmic, true);
    page.size.rheight() += 4 + drawKey(page.drawing, {0, page.size.height(), width - 6, 0}, style.theme());
    addParagraph(page, caption, style.theme());
    return page;
}

} // namespace skew::gui
