#include "figures/layout/axes.hpp"

#include "text/text.hpp"

#include <cmath>

namespace skew::gui {
namespace {

constexpr double axisText = 11;

QString tickText(const Axis& axis, qint64 value) {
    if (!axis.names.empty())
        return axis.names.value(value);
    if (axis.scale == Axis::Scale::Numbers)
        return QString::number(value);
    if (axis.scale == Axis::Scale::Decades && axis.to >= 9)
        return powerText("10", static_cast<int>(value));
    return countText(axis.scale == Axis::Scale::Counts ? value : qRound64(std::pow(10, value)));
}

double widestTick(const Axis& axis) {
    double widest = textWidth(tickText(axis, static_cast<qint64>(std::min(axis.to, 4e18))), axisText);
    for (const QString& name : axis.names)
        widest = std::max(widest, textWidth(name, axisText));
    return widest;
}

/// The ticks at round steps that are at least `room` apart on an axis of this length.
std::vector<Axis::Tick> ticksApart(const Axis& axis, double length, double room) {
    const double least = std::min((axis.to - axis.from) * room / std::max(length, 1.0), 1e18);
    const qint64 unit = least > 1e8 ? qRound64(std::pow(10, std::floor(std::log10(least)) - 1)) : 1;
    const qint64 step = unit * roundStep(least / static_cast<double>(unit));
    const double last = std::min(axis.to, 4e18); // so that no tick overflows
    std::vector<Axis::Tick> all;
    for (qint64 value = qRound64(std::ceil(std::max(axis.from, 0.0) / static_cast<double>(step))) * step;
         static_cast<double>(value) <= last; value += step)
        all.push_back({static_cast<double>(value), tickText(axis, value)});
    return all;
}

/// The longest start of a text that fits a width.
QString startWithin(const QString& text, double size, double width) {
    qsizetype length = 0;
    while (length < text.size() && (width -= textWidth(text[length], size)) >= 0)
        ++length;
    return text.left(length);
}

double leftMargin(double pageWidth, const Axis& y) {
    return std::min(widestTick(y), pageWidth / 2) + 8;
}

} // namespace

std::vector<Axis::Tick> Axis::ticks(double length, Qt::Orientation orientation) const {
    const bool dense = !names.empty() || scale == Scale::Decades;
    return ticksApart(*this, length,
                      (orientation == Qt::Vertical ? axisText : widestTick(*this)) + (dense ? 4 : 20));
}

double frameWidth(double pageWidth, const Axis& x, const Axis& y) {
    return pageWidth - leftMargin(pageWidth, y) - std::max(6.0, x.names.empty() ? widestTick(x) / 2 : 0);
}

Viewport drawAxes(Page& page, double frameHeight, const Axis& x, const Axis& y, const Theme& theme) {
    Drawing& drawing = page.drawing;
    const double width = page.size.width();
    page.size.setHeight(0);
    addParagraph(page, y.label, theme);
    const QRectF frame(leftMargin(width, y), page.size.height() + 6, frameWidth(width, x, y), frameHeight);
    const QSizeF unit(frame.width() / (x.to - x.from), -frame.height() / (y.to - y.from));
    const Viewport viewport{frame,
                            frame.bottomLeft() - QPointF(x.from * unit.width(), y.from * unit.height()),
                            unit.width(), unit.height() / unit.width()};
    const Ink grid{theme.tint(theme.ink, 0.09), 0.6};
    const Ink line{theme.muted, 0.8};
    page.size.setHeight(frame.bottom() + 18);
    const auto addTickText = [&](Text text) {
        if (textWidth(text.text, text.size) > width / 2) {
            text.text = startWithin(text.text, text.size, width / 2 - text.size) + u'…';
            page.crowded = true;
        }
        page.size.setHeight(std::max(page.size.height(), text.extent().bottom() + 3));
        drawing.emplace_back(std::move(text));
    };
    // A name that is left out cannot be worked out from its neighbours, so names turn to make room.
    const bool turned = !x.names.empty() && widestTick(x) + 4 > unit.width();
    page.crowded = (turned && unit.width() < smallPitch) || (!y.names.empty() && -unit.height() < smallPitch);
    for (const auto& [value, text] :
         turned ? ticksApart(x, frame.width(), smallPitch) : x.ticks(frame.width(), Qt::Horizontal)) {
        const QPointF foot(viewport.map(QPointF(value, 0)).x(), frame.bottom());
        if (x.grid)
            drawing.emplace_back(Stroke{foot, {foot.x(), frame.top()}, grid});
        drawing.emplace_back(Stroke{foot, foot + QPointF(0, 3), line});
        addTickText(turned
                        ? Text{foot + QPointF(0, 6), text, smallPrint, theme.ink, Align::Right, false, true}
                        : Text{foot + QPointF(0, 11), text, axisText, theme.ink});
    }
    const bool tight = !y.names.empty() && -unit.height() < axisText + 4;
    for (const auto& [value, text] :
         tight ? ticksApart(y, frame.height(), smallPitch) : y.ticks(frame.height(), Qt::Vertical)) {
        const QPointF foot(frame.left(), viewport.map(QPointF(0, value)).y());
        if (y.grid)
            drawing.emplace_back(Stroke{foot, {frame.right(), foot.y()}, grid});
        drawing.emplace_back(Stroke{foot, foot - QPointF(3, 0), line});
        addTickText({foot - QPointF(6, 0), text, tight ? smallPrint : axisText, theme.ink, Align::Right});
    }
    drawing.emplace_back(Box{frame, 0, {}, line});
    addParagraph(page, x.label, theme, Align::Centre);
    return viewport;
}

void addParagraph(Page& page, const QString& text, const Theme& theme, Align align) {
    constexpr double size = 12;
    const double width = page.size.width();
    for (QString rest = text.simplified(); !rest.isEmpty();) {
        QString line = startWithin(rest, size, width - 4);
        if (line != rest && line.contains(u' '))
            line.truncate(line.lastIndexOf(u' '));
        rest = rest.mid(line.size()).trimmed();
        page.drawing.emplace_back(Text{
            {align == Align::Left ? 2 : width / 2, page.size.height() + 9}, line, size, theme.ink, align});
        page.size.rheight() += 17;
    }
}

} // namespace skew::gui
