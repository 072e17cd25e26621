#include "figures/output/paint.hpp"

#include <QPaintEngine>
#include <QPainter>
#include <QPainterPath>

#include <cmath>

namespace skew::gui {

namespace {

class ItemPainter {
public:
    explicit ItemPainter(QPainter& painter)
        : painter_(painter), font_(painter.font()), pixels_(painter.deviceTransform().m11()),
          onScreen_(painter.paintEngine()->type() == QPaintEngine::Raster &&
                    !painter.worldTransform().isScaling()) {
        font_.setHintingPreference(QFont::PreferVerticalHinting);
    }

    void operator()(const Stroke& stroke) {
        use(stroke.ink, {});
        if (!stroke.control) {
            painter_.drawLine(stroke.from, stroke.to);
            return;
        }
        QPainterPath path(stroke.from);
        path.quadTo(*stroke.control, stroke.to);
        painter_.drawPath(path);
    }

    void operator()(const Hoop& hoop) {
        use(hoop.ink, {});
        painter_.drawEllipse(hoop.centre, hoop.radius, hoop.radius);
    }

    void operator()(const Marker& marker) {
        if (marker.shape == Shape::Square && onScreen_) {
            painter_.fillRect(grown({marker.centre, QSizeF(0, 0)}, Marker::halfSide * marker.radius),
                              marker.colour);
            return;
        }
        use({}, marker.colour);
        if (marker.shape == Shape::Circle)
            painter_.drawEllipse(marker.centre, marker.radius, marker.radius);
        else
            painter_.drawPolygon(marker.outline());
    }

    void operator()(const Arrowhead& head) {
        use({}, head.colour);
        painter_.drawPolygon(head.outline());
    }

    void operator()(const Box& box) {
        use(box.border, box.fill);
        painter_.drawRoundedRect(box.rect, box.corner, box.corner);
    }

    void operator()(const Path& path) {
        use(path.ink, path.fill);
        if (path.fill.isValid())
            painter_.drawPolygon(path.points);
        else
            painter_.drawPolyline(path.points);
    }

    void operator()(const Text& text) {
        const int size = std::max(1, static_cast<int>(text.size + 0.35));
        if (!metrics_ || font_.pixelSize() != size || font_.bold() != text.bold) {
            font_.setPixelSize(size);
            font_.setBold(text.bold);
            painter_.setFont(font_);
            metrics_.emplace(font_, painter_.device());
        }
        const double width = text.align == Align::Left ? 0 : metrics_->horizontalAdvance(text.text);
        painter_.setPen(text.colour);
        const QPointF start(text.align == Align::Centre ? -width / 2 : -width, 0);
        if (!text.turned)
            return painter_.drawText(text.base() + start, text.text);
        painter_.save();
        painter_.translate(text.base());
        painter_.rotate(-90);
        painter_.drawText(start, text.text);
        painter_.restore();
    }

private:
    void use(const Ink& ink, const QColor& fill) {
        painter_.setBrush(fill.isValid() ? QBrush(fill) : QBrush());
        if (!ink.colour.isValid()) {
            painter_.setPen(Qt::NoPen);
        } else if (onScreen_ && (ink.width < 1 || ink.width * pixels_ <= 1)) {
            // Qt paints lines of one device pixel ten times faster than any other. Opacity makes up for
            // the difference in width.
            painter_.setPen(QPen(withOpacity(ink.colour, ink.colour.alphaF() * ink.width * pixels_), 0));
        } else {
            painter_.setPen(QPen(ink.colour, ink.width, Qt::SolidLine, Qt::FlatCap));
        }
    }

    QPainter& painter_;
    QFont font_;
    std::optional<QFontMetricsF> metrics_;
    double pixels_; // of the device, to a unit of the drawing
    bool onScreen_;
};

} // namespace

void paint(QPainter& painter, const Drawing& drawing) {
    painter.save();
    painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
    ItemPainter itemPainter(painter);
    for (const Item& item : drawing)
        std::visit(itemPainter, item);
    painter.restore();
}

} // namespace skew::gui
