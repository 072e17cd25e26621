#include "charts/tally_chart.hpp"

#include "table/table_kind.hpp"
#include "text/text.hpp"

#include <cmath>
#include <map>

namespace skew::gui {
namespace {

double barHeight(std::int64_t count, bool logarithmic) {
    return logarithmic ? std::log10(static_cast<double>(count)) : static_cast<double>(count);
}

} // namespace

TallyChart::TallyChart(const Table& tally) {
    const std::size_t columns = tally.schema()->fields.size() - 3; // the others are count, classes and first
    if (columns > 2 || tally.size() > mostTiles || tally.size() == 0)
        throw std::length_error(tr("A chart shows one or two columns, and at most %1 rows.")
                                    .arg(countText(mostTiles))
                                    .toStdString());
    Row row;
    const auto cellOf = [&](std::int64_t index, std::size_t column) -> const Cell& {
        tally.moveTo(row, index);
        return row.record<std::vector<Cell>>()[column];
    };
    tiles_.resize(tally.size());
    for (std::size_t column = 0; column < columns; ++column) {
        const Field& field = tally.schema()->fields[column];
        const auto before = [&](const Cell& a, const Cell& b) { return sortsBefore(field.type, a, b); };
        std::vector<Cell>& values = values_.emplace_back();
        for (std::int64_t index = 0; index < tally.size(); ++index)
            values.push_back(cellOf(index, column));
        std::ranges::sort(values, before);
        values.erase(std::unique(values.begin(), values.end()), values.end());
        for (std::int64_t index = 0; index < tally.size(); ++index)
            (column == 0 ? tiles_[index].x : tiles_[index].y) = static_cast<int>(
                std::ranges::lower_bound(values, cellOf(index, column), before) - values.begin());
        headings_ << translated(field.heading);
        QStringList& names = names_.emplace_back();
        for (const Cell& value : values)
            names << (value == Cell() ? tr("none") : valueText(field.type, value));
        if (columns == 2)
            names << tr("all");
    }
    for (std::int64_t index = 0; index < tally.size(); ++index)
        tiles_[index].count = std::get<std::int64_t>(cellOf(index, columns));
    const auto [fewest, most] = std::ranges::minmax(tiles_, {}, &Tile::count);
    counts_ = {fewest.count, most.count};
    if (!isHeatMap())
        return;
    const int allX = static_cast<int>(values_[0].size());
    const int allY = static_cast<int>(values_[1].size());
    std::map<std::pair<int, int>, std::int64_t> totals;
    for (const auto& [x, y, count] : tiles_)
        for (const auto& margin : {std::pair{x, allY}, {allX, y}, {allX, allY}})
            totals[margin] += count;
    for (const auto& [place, count] : totals)
        tiles_.push_back({place.first, place.second, count});
}

bool TallyChart::isTotal(const Tile& tile) const {
    return isHeatMap() && (tile.x == std::ssize(values_[0]) || tile.y == std::ssize(values_[1]));
}

Axis TallyChart::valueAxis(std::size_t column) const {
    const QStringList names = names_.value(static_cast<qsizetype>(column), {QString()});
    return {headings_.value(static_cast<qsizetype>(column)),
            -0.5,
            static_cast<double>(names.size()) - 0.5,
            Axis::Scale::Numbers,
            false,
            names};
}

Axis TallyChart::yAxis(const Axis& inView, bool logarithmic) const {
    if (isHeatMap())
        return valueAxis(1);
    double top = 1;
    for (const Tile& tile : tiles_)
        if (tile.x >= inView.from - 0.5 && tile.x <= inView.to + 0.5)
            top = std::max(top, barHeight(tile.count, logarithmic));
    return {tr("Count"), logarithmic ? -0.22 : 0, top * 1.15,
            logarithmic ? Axis::Scale::Decades : Axis::Scale::Counts};
}

std::optional<Chart::Target> TallyChart::targetAt(QPointF point, const Viewport& viewport,
                                                  bool /*logarithmic*/) const {
    const QPointF way = point - viewport.origin;
    const int x = qRound(way.x() / viewport.scale);
    const int y = isHeatMap() ? qRound(way.y() / (viewport.scale * viewport.stretch)) : 0;
    const auto found =
        std::ranges::find_if(tiles_, [&](const Tile& tile) { return tile.x == x && tile.y == y; });
    if (found == tiles_.end() || !viewport.area.contains(point))
        return std::nullopt;
    Target target;
    for (qsizetype column = 0; column < headings_.size(); ++column) {
        const int place = column == 0 ? x : y;
        const std::vector<Cell>& values = values_[column];
        target.toolTip += headings_[column] + ": " + names_[column][place] + u'\n';
        target.values.push_back(place < std::ssize(values) ? std::optional(values[place]) : std::nullopt);
    }
    target.toolTip = "<p style='white-space:pre'>" +
                     QString(target.toolTip + tr("Count") + ": " + countText(found->count)).toHtmlEscaped();
    return target;
}

/// The counts of one tally span many powers of ten, so the shade goes by their logarithm, `decades`.
QColor TallyChart::shade(double decades, const Theme& theme) const {
    const double least = std::log10(counts_.min);
    return theme.tint(theme.accent, 0.15 + 0.85 * (decades - least) / (std::log10(counts_.max + 1) - least));
}

/// The room that the largest count between two places of the x axis needs, in small print.
double TallyChart::longestCount(double from, double to) const {
    std::int64_t largest = 0;
    for (const Tile& tile : tiles_)
        if (tile.x >= from && tile.x <= to)
            largest = std::max(largest, tile.count);
    return textWidth(countText(largest), smallPrint) + 3;
}

bool TallyChart::draw(Drawing& drawing, const Viewport& viewport, const Theme& theme,
                      bool logarithmic) const {
    const QRectF& area = viewport.area;
    const double length = longestCount((area.left() - viewport.origin.x()) / viewport.scale,
                                       (area.right() - viewport.origin.x()) / viewport.scale);
    // Counts that are too long for their columns are turned. Those of tall bars then stand within them.
    const bool turned = length > viewport.scale;
    const double row = isHeatMap() ? -viewport.scale * viewport.stretch
                       : turned    ? area.height() / 2 - 3
                                   : area.height() / 10;
    const double along = turned ? row : viewport.scale;
    const double across = turned ? viewport.scale : row;
    const double size = std::min(11.0, smallPrint * std::min(along / length, across / smallPitch));
    for (const Tile& tile : tiles_) {
        Box box{{}, 0, theme.accent};
        if (isHeatMap()) {
            box.rect = viewport.map(QRectF(tile.x - 0.5, tile.y - 0.5, 1, 1)).normalized();
            box.rect = grown(box.rect, std::min(box.rect.width(), box.rect.height()) > 6 ? -0.5 : 0);
            box.fill = isTotal(tile) ? theme.tint(theme.ink, 0.08) : shade(std::log10(tile.count), theme);
        } else {
            const QPointF top = viewport.map(QPointF(tile.x, barHeight(tile.count, logarithmic)));
            const double half = std::max((turned ? 0.44 : 0.38) * viewport.scale, 0.5);
            box.rect = {QPointF(top.x() - half, std::min(top.y(), area.bottom() - 1)),
                        QPointF(top.x() + half, area.bottom())};
        }
        const QRectF whole = std::exchange(box.rect, box.rect & area);
        if (box.rect.isEmpty())
            continue;
        drawing.emplace_back(box);
        if (size < smallPrint)
            continue;
        const bool hidesInk = (qGray(box.fill.rgb()) > 127) == theme.dark;
        Text number{whole.center(), countText(tile.count),
                    size,           hidesInk ? theme.paper : theme.ink,
                    Align::Centre,  false,
                    turned};
        if (!isHeatMap()) {
            const double reach = number.extent().height() / 2 + 1.5;
            const bool above = whole.top() - 2 * reach >= area.top();
            number.at.setY(whole.top() + (above ? -reach : reach));
            number.colour = above ? theme.ink : number.colour;
        }
        if (area.contains(number.extent()))
            drawing.emplace_back(std::move(number));
    }
    return size >= smallPrint;
}

void TallyChart::addColourScale(Page& page, const Theme& theme) const {
    constexpr int steps = 48;
    addParagraph(page, tr("Count (log scale)"), theme);
    const QRectF bar(2, page.size.height() + 2, std::min(page.size.width() - 8, 340.0), 9);
    const double least = std::log10(counts_.min);
    const double most = std::log10(counts_.max);
    for (int i = 0; i < steps; ++i) // each reaches the end, so that no seam shows between them
        page.drawing.emplace_back(Box{bar.adjusted(bar.width() * i / steps, 0, 0, 0), 0,
                                      shade(std::lerp(least, most, i / (steps - 1.0)), theme)});
    std::vector<QRectF> taken;
    const auto mark = [&](std::int64_t count, double share, Align align) {
        const QPointF foot = bar.bottomLeft() + QPointF(share * bar.width(), 0);
        const Text text{foot + QPointF(0, 10), countText(count), smallPrint, theme.ink, align};
        if (std::ranges::any_of(taken, [&](const QRectF& other) { return other.intersects(text.extent()); }))
            return;
        taken.push_back(grown(text.extent(), 5));
        page.drawing.insert(page.drawing.end(),
                            {Stroke{foot, foot + QPointF(0, 3), {theme.muted, 0.8}}, text});
    };
    mark(counts_.min, 0, Align::Left);
    mark(counts_.max, 1, Align::Right);
    for (std::int64_t power = 1; power <= (counts_.max - 1) / 10;) {
        power *= 10;
        if (power > counts_.min)
            mark(power, (std::log10(power) - least) / (most - least), Align::Centre);
    }
    page.size.setHeight(bar.bottom() + 18);
}

Page TallyChart::page(const Axis& inView, const QString& caption, const PageStyle& style,
                      bool logarithmic) const {
    const Theme theme = style.theme();
    Axis x = xAxis();
    x.from = std::ceil(inView.from) - 0.5;
    x.to = std::floor(inView.to) + 0.5;
    const Axis y = yAxis(x, logarithmic);
    const double columns = x.to - x.from;
    double width = style.width.value_or(PageStyle::usualWidth);
    if (!style.width && columns <= 120) // it grows until each column has room for a name
        while (frameWidth(width, x, y) <= columns * smallPitch)
            width += pixelsPerCentimetre;

    const auto withFrame = [&](double height) {
        Page page{{width, 0}, headings_.join(", "), {}};
        const Viewport viewport = drawAxes(page, height, x, y, theme);
        page.crowded |= !draw(page.drawing, viewport, theme, logarithmic);
        if (isHeatMap())
            addColourScale(page, theme);
        page.size.rheight() += 4;
        addParagraph(page, caption, theme);
        return page;
    };

    // The frame grows until each count has room, or else each name, as far as a sheet of paper allows.
    const double tallest = tallestPage(width) - withFrame(1).size.height();
    const double length = longestCount(x.from, x.to);
    const double pitch = frameWidth(width, x, y) / columns;
    const double rows = isHeatMap() ? y.to - y.from : 2; // a count needs half the height of a bar chart
    const bool turned = pitch < length && pitch >= smallPitch && rows * length < tallest;
    return withFrame(std::max(width / 2, std::min(tallest, rows * ((turned ? length : smallPitch) + 5))));
}

} // namespace skew::gui
