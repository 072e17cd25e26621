// A tally as plain geometry: bars for one column, and for two a heat map with totals in its margins.
#pragma once

#include "figures/layout/axes.hpp"

#include <skew/table.hpp>

#include <QCoreApplication>

#include <algorithm>

namespace skew::gui {

class TallyLayout {
    Q_DECLARE_TR_FUNCTIONS(TallyLayout)
public:
    /// More could not be told apart, and would be slow to paint.
    static constexpr std::int64_t mostTiles = 10'000;

    /// A bar, or a square of the heat map. The place after an axis's last value stands for all of them.
    struct Tile {
        int x = 0;
        int y = 0;
        std::int64_t count = 0;
    };

    TallyLayout() = default;

    /// It stays empty unless the tally has one or two columns, and at most mostTiles rows.
    explicit TallyLayout(const Table& tally);

    /// How many columns a result of tally() is by.
    static std::size_t columnsBy(const Table& tally) { return tally.schema()->fields.size() - 3; }

    [[nodiscard]] const std::vector<Tile>& tiles() const { return tiles_; }
    [[nodiscard]] bool isHeatMap() const { return values_.size() == 2; }

    /// The value of each column at a tile; none where it stands for all.
    [[nodiscard]] std::vector<std::optional<Cell>> valuesOf(const Tile& tile) const;

    /// Plain text, such as "order = 6: 12".
    [[nodiscard]] QString describe(const Tile& tile) const;

    [[nodiscard]] Axis xAxis() const { return valueAxis(0); }
    [[nodiscard]] Axis yAxis(const Axis& inView, bool logarithmic) const;
    [[nodiscard]] const Tile* tileAt(QPointF point, const Viewport& viewport) const;

    /// Writes the counts of all tiles in view, or of none if one has no room. Returns whether it wrote them.
    bool draw(Drawing& drawing, const Viewport& viewport, const Theme& theme, bool logarithmic) const;

    /// The columns that are in view, above a text that says what was counted.
    [[nodiscard]] Page page(const Axis& inView, const QString& counted, const PageStyle& style,
                            bool logarithmic) const;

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
