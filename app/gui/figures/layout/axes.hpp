// The axes of the Graph and of the census plots. The screen and the page take their ticks from here.
#pragma once

#include "figures/layout/drawing.hpp"

#include <QStringList>

namespace skew::gui {

/// Its ticks are at whole numbers only, however far one zooms.
struct Axis {
    enum class Scale {
        Numbers, ///< 2000
        Counts,  ///< 2,000
        Decades  ///< the tick at i stands for 10^i
    };
    struct Tick {
        double at = 0;
        QString text;
    };

    QString label{};
    double from = 0;
    double to = 1;
    Scale scale = Scale::Numbers;
    bool grid = true;
    QStringList names{}; ///< if there are any, the tick at i is names[i]

    /// As many as a length in pixels has room for.
    [[nodiscard]] std::vector<Tick> ticks(double length, Qt::Orientation orientation) const;
};

/// The least distance between neighbouring lines of small print.
constexpr double smallPitch = smallPrint + 1.5;

/// The width of the frame that drawAxes() makes on a page of this width.
double frameWidth(double pageWidth, const Axis& x, const Axis& y);

/// Starts a page of a given width with two axes, their grid and their text, and makes it as high as they
/// need. It returns the view of what they frame.
Viewport drawAxes(Page& page, double frameHeight, const Axis& x, const Axis& y, const Theme& theme);

/// Lengthens a page by a text, in as many lines as its width calls for.
void addParagraph(Page& page, const QString& text, const Theme& theme, Align align = Align::Left);

} // namespace skew::gui
