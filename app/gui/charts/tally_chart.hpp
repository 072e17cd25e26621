// A tally as plain geometry: bars for one column, and for two a heat map with totals in its margins.
#pragma once

#include "charts/chart.hpp"

#include <QCoreApplication>

#include <algorithm>

namespace skew::gui {

class TallyChart : public Chart {
    Q_DECLARE_TR_FUNCTIONS(TallyChart)
public:
    /// More could not be told apart, and would be slow to paint.
    static constexpr std::int64_t mostTiles = 10'000;

    /// A bar, or a square of the heat map. The place after an axis's last value stands for all of them.
    struct Tile {
        int x = 0;
        int y = 0;
        std::int64_t count = 0;
    };

    /// Throws unless the tally has one or two columns, and from one to mostTiles rows.
    explicit TallyChart(const Table& tally);

    [[nodiscard]] const std::vector<Tile>& tiles() const { return tiles_; }
    [[nodiscard]] bool isHeatMap() const override { return values_.size() == 2; }
    [[nodiscard]] Axis xAxis() const override { return valueAxis(0); }
    [[nodiscard]] Axis yAxis(const Axis& inView, bool logarithmic) const override;

    /// It writes the counts of all tiles, or of none.
    bool draw(Drawing& drawing, const Viewport& viewport, const Theme& theme,
              bool logarithmic) const override;
    [[nodiscard]] std::optional<Target> targetAt(QPointF point, const Viewport& viewport,
                                                 bool logarithmic) const override;
    [[nodiscard]] Page page(const Axis& inView, const QString& caption, const PageStyle& style,
                            bool logarithmic) const override;

private:
    [[nodiscard]] Axis valueAxis(std::size_t column) const;
    [[nodiscard]] bool isTotal(const Tile& tile) const;
    [[nodiscard]] QColor shade(double decades, const Theme& theme) const;
    [[nodiscard]] double longestCount(double from, double to) const;
    void addColourScale(Page& page, const Theme& theme) const;

    QStringList headings_;
    std::vector<std::vector<Cell>> values_; // for each column, increasing
    QList<QStringList> names_;              // the same as text
    std::vector<Tile> tiles_;
    std::ranges::minmax_result<std::int64_t> counts_{1, 1}; // of the tiles that are no totals
};

} // namespace skew::gui
