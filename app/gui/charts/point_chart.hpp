// Numeric columns of any table against n or a letter of its family, as points.
#pragma once

#include "charts/chart.hpp"

#include <QCoreApplication>

namespace skew::gui {

class PointChart : public Chart {
    Q_DECLARE_TR_FUNCTIONS(PointChart)
public:
    /// The horizontal axis: a column of positive integers.
    struct Across {
        Field column;
        bool logarithmic = false;
    };

    /// Throws if a column holds no numbers.
    PointChart(const Table& rows, const Fields& columns, const Across& across, Row& row);

    [[nodiscard]] Axis xAxis() const override { return across_; }
    [[nodiscard]] Axis yAxis(const Axis& inView, bool logarithmic) const override;
    bool draw(Drawing& drawing, const Viewport& viewport, const Theme& theme,
              bool logarithmic) const override;
    [[nodiscard]] std::optional<Target> targetAt(QPointF point, const Viewport& viewport,
                                                 bool logarithmic) const override;
    [[nodiscard]] Page page(const Axis& inView, const QString& caption, const PageStyle& style,
                            bool logarithmic) const override;

    struct Point {
        int n = 0;
        QPointF at; ///< with x in the units of its axis
        Cell exact;
    };

    /// The points of one column, each once.
    struct Series {
        QString name;
        std::vector<Point> points;
    };

    [[nodiscard]] const std::vector<Series>& series() const { return series_; }

private:
    /// Calls `visit(series, point, place)`, with the place in the units of the axes.
    template <class Visit>
    void forEachPoint(bool logarithmic, const Visit& visit) const;

    [[nodiscard]] Marker mark(std::size_t series, QPointF centre, double radius, const Theme& theme) const;
    void drawPoints(Drawing& drawing, const Viewport& viewport, const Theme& theme, bool logarithmic,
                    bool hiddenOnesToo) const;
    double drawKey(Drawing& drawing, const QRectF& room, const Theme& theme) const;

    std::vector<Series> series_;
    Axis across_;
};

} // namespace skew::gui
