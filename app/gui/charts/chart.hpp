// A chart of a table as plain geometry, for the screen and for files alike.
#pragma once

#include "figures/layout/axes.hpp"

#include <skew/table.hpp>

namespace skew::gui {

class Chart {
public:
    /// What the pointer is on.
    struct Target {
        QString toolTip; ///< rich text
        /// What a click chooses: the n of a point, or a tally's value of each column, with none for "all".
        std::vector<std::optional<Cell>> values;
    };

    virtual ~Chart() = default;

    /// Whether the y axis has names and not numbers, so that it has no logarithmic scale.
    [[nodiscard]] virtual bool isHeatMap() const { return false; }

    [[nodiscard]] virtual Axis xAxis() const = 0;

    /// As high as the values that are in view.
    [[nodiscard]] virtual Axis yAxis(const Axis& inView, bool logarithmic) const = 0;

    /// For the screen. False if some numbers had no room.
    virtual bool draw(Drawing& drawing, const Viewport& viewport, const Theme& theme,
                      bool logarithmic) const = 0;

    [[nodiscard]] virtual std::optional<Target> targetAt(QPointF point, const Viewport& viewport,
                                                         bool logarithmic) const = 0;

    /// The part that is in view, above a caption.
    [[nodiscard]] virtual Page page(const Axis& inView, const QString& caption, const PageStyle& style,
                                    bool logarithmic) const = 0;
};

} // namespace skew::gui
