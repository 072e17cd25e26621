// A figure as plain geometry. Layouts produce it; the screen, SVG, PDF, PNG and TikZ all draw it.
// Lengths are in pixels of 1/96 inch, and y runs downwards.
#pragma once

#include "figures/layout/theme.hpp"

#include <QColor>
#include <QPolygonF>
#include <QRectF>
#include <QString>

#include <algorithm>
#include <optional>
#include <variant>
#include <vector>

namespace skew::gui {

/// A line's look. Lines thinner than a pixel are far quicker to paint.
struct Ink {
    QColor colour{};
    double width = 1;
};

/// A straight line, or a parabola that bends towards `control`.
struct Stroke {
    QPointF from;
    QPointF to;
    Ink ink;
    std::optional<QPointF> control{};
};

struct Hoop {
    QPointF centre;
    double radius = 0;
    Ink ink;
};

/// An element of a group.
struct Marker {
    QPointF centre;
    double radius = 0;
    Shape shape = Shape::Circle;
    QColor colour;

    /// Of a square, to the radius.
    static constexpr double halfSide = 0.88;

    /// The corners, for any shape but a circle. All shapes look about equally heavy.
    [[nodiscard]] QPolygonF outline() const;
};

struct Arrowhead {
    QPointF tip;
    QPointF direction; ///< of length 1
    double length = 0;
    QColor colour;

    [[nodiscard]] QPolygonF outline() const;
};

/// An invalid colour leaves the fill or the border out.
struct Box {
    QRectF rect;
    double corner = 0;
    QColor fill;
    Ink border{};
};

/// A polygon if it has a fill, and else an open line through its points.
struct Path {
    QPolygonF points;
    QColor fill;
    Ink ink{};
};

enum class Align { Left, Centre, Right };

/// One line, whose middle is at the height of `at`.
struct Text {
    QPointF at;
    QString text;
    double size = 0;
    QColor colour;
    Align align = Align::Centre;
    bool bold = false;
    bool turned = false; ///< about `at`, to read upwards

    /// Where the baseline passes `at`.
    [[nodiscard]] QPointF base() const { return at + (turned ? QPointF(0.36, 0) : QPointF(0, 0.36)) * size; }

    /// An estimate that needs no font, so that a layout is the same on every machine.
    [[nodiscard]] QRectF extent() const;
};

using Item = std::variant<Stroke, Hoop, Marker, Arrowhead, Box, Path, Text>;

/// From back to front.
using Drawing = std::vector<Item>;

/// A drawing with its size: what is saved or copied.
struct Page {
    QSizeF size;
    QString title;
    Drawing drawing;
    bool crowded = false; ///< whether a chart had no room for some of its names or numbers
    QString command{};    ///< what draws it or gives its numbers; a file keeps it as a comment
};

constexpr double pixelsPerCentimetre = 96 / 2.54;

/// 7 pt, the least size of text on a page.
constexpr double smallPrint = 9.3;

/// The height past which a figure of this width fits no sheet of paper.
constexpr double tallestPage(double width) {
    return std::max(25 * pixelsPerCentimetre, 1.6 * width);
}

/// What the user chooses for a saved figure.
struct PageStyle {
    static constexpr double usualWidth = 16 * pixelsPerCentimetre;

    /// A page is laid out for exactly this width, so that its text keeps its size. Without it, the figure
    /// decides.
    std::optional<double> width{};
    bool grey = false;

    [[nodiscard]] Theme theme() const { return Theme::print(grey); }
};

/// Where a layout's own coordinates fall in a drawing, and the part of the drawing that is seen.
struct Viewport {
    QRectF area;
    QPointF origin{};
    double scale = 1;
    double stretch = 1; ///< the vertical scale as a multiple of `scale`

    /// `bounds` in the middle of `area`, as large as fits but at most at the scale `largest`.
    static Viewport fitting(const QRectF& bounds, const QRectF& area, double largest);

    [[nodiscard]] QPointF map(QPointF point) const {
        return {origin.x() + point.x() * scale, origin.y() + point.y() * scale * stretch};
    }
    [[nodiscard]] QRectF map(const QRectF& rect) const {
        return {map(rect.topLeft()), map(rect.bottomRight())};
    }
};

double lengthOf(QPointF vector);

/// The vector scaled to length 1, or the zero vector.
QPointF unitOf(QPointF vector);

QRectF grown(const QRectF& rect, double margin);

QColor withOpacity(QColor colour, double opacity);

/// The estimate behind Text::extent(). It is exact for digits in DejaVu Sans, which is a wide font.
double textWidth(const QString& text, double size, bool bold = false);

/// The least of 1, 2, 5, 10, 20, … that is at least `least`.
int roundStep(double least);

/// Adds a line that ends in an arrowhead of length `head`.
void addArrow(Drawing& drawing, Stroke stroke, double head);

/// Adds an arrow along the corners of a layout. `head` is in the layout's units too.
void addRoute(Drawing& drawing, const Viewport& viewport, const QPolygonF& route, const Ink& ink,
              double head);

} // namespace skew::gui
