#include "figures/widgets/canvas.hpp"

#include "figures/output/paint.hpp"
#include "text/text.hpp"
#include "widgets/controls.hpp"

#include <QAction>
#include <QApplication>
#include <QKeyEvent>
#include <QMenu>
#include <QPainter>

#include <cmath>

namespace skew::gui {

Canvas::Canvas(const QString& name, QWidget* parent)
    : QWidget(parent), status_(quietLabel()), bar_(rowOf({{status_, 1}}, {8, 0, 2, 0}, 0)) {
    setAccessibleName(name);
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setContextMenuPolicy(Qt::ActionsContextMenu);
    setMinimumSize(220, 70);

    status_->installEventFilter(this);
    status_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    bar_->setAutoFillBackground(true);
    bar_->setBackgroundRole(QPalette::Base);
    bar_->setCursor(Qt::ArrowCursor);
    bar_->setFixedHeight(fontMetrics().height() + 9);
    columnOf({{nullptr}, bar_}, this)->layout()->setContentsMargins(1, 1, 1, 1);
}

void Canvas::addButton(const QString& text, QAction* action) {
    action->setIconText(text);
    bar_->layout()->addWidget(named(flatButton(action), {}, action->text().remove(u'&'), action->toolTip()));
}

void Canvas::addMenuButton() {
    auto* open = new QAction(tr("Zoom, save and options"), this);
    connect(open, &QAction::triggered, this, [this] {
        auto* menu = new QMenu(this);
        menu->setAttribute(Qt::WA_DeleteOnClose);
        menu->addActions(actions());
        menu->popup(mapToGlobal(bar_->geometry().topRight()) -
                    QPoint(menu->sizeHint().width(), menu->sizeHint().height()));
    });
    addButton(tr("Options"), open);
}

void Canvas::addLead(QWidget* widget) {
    auto* row = qobject_cast<QBoxLayout*>(bar_->layout());
    row->setContentsMargins(0, 0, 2, 0);
    row->insertSpacing(0, 12);
    row->insertWidget(0, widget);
}

QRectF Canvas::room() const {
    return QRectF(rect()).adjusted(0, 0, 0, -bar_->height() - 1);
}

QString Canvas::status() const {
    return accessibleDescription();
}

void Canvas::setStatus(const QString& text) {
    status_->setText(status_->fontMetrics().elidedText(text, Qt::ElideRight, status_->width() - 4));
    status_->setToolTip(text);
    setAccessibleDescription(text);
}

bool Canvas::eventFilter(QObject* watched, QEvent* event) {
    if (watched == status_ && event->type() == QEvent::Resize)
        setStatus(status());
    return QWidget::eventFilter(watched, event);
}

void Canvas::setEmptyText(const QString& text) {
    emptyText_ = text;
    update();
}

Drawing Canvas::drawing() const {
    Drawing items;
    if (!bounds().isNull())
        draw(items);
    return items;
}

void Canvas::setViewport(Viewport viewport, Framing framing) {
    // A figure smaller than its area stays inside it, and a larger one keeps it covered.
    const QRectF content = grown(viewport.map(bounds()).normalized(), margin_);
    const auto shift = [](double toStart, double toEnd) {
        return std::clamp(0.0, std::min(toStart, toEnd), std::max(toStart, toEnd));
    };
    if (framing == Framing::Free) {
        const QPointF start = viewport.area.topLeft() - content.topLeft();
        const QPointF end = viewport.area.bottomRight() - content.bottomRight();
        viewport.origin += QPointF(shift(start.x(), end.x()), shift(start.y(), end.y()));
    }
    viewport_ = viewport;
    framing_ = framing;
    viewportChanged();
    update();
}

void Canvas::goHome() {
    setViewport(bounds().isNull() ? Viewport{figureArea()} : home(), Framing::Home);
}

void Canvas::fit() {
    if (!bounds().isNull())
        setViewport(fitted(), Framing::Fitted);
}

void Canvas::refit() {
    if (framing_ == Framing::Home || bounds().isNull())
        goHome();
    else if (framing_ == Framing::Fitted)
        setViewport(fitted(), Framing::Fitted);
    else
        setViewport({figureArea(), viewport_.origin, viewport_.scale}, Framing::Free);
}

void Canvas::panBy(QPointF offset) {
    if (!bounds().isNull() && !offset.isNull())
        setViewport({viewport_.area, viewport_.origin + offset, viewport_.scale}, Framing::Free);
}

void Canvas::zoomBy(double factor) {
    zoomAt(viewport_.area.center(), factor);
}

void Canvas::zoomAt(QPointF point, double factor) {
    if (bounds().isNull())
        return;
    if (factor > 1)
        point = zoomAnchor(point);
    const double scale = std::min(viewport_.scale * factor, largestScale());
    if (scale <= fitted().scale * 1.001)
        setViewport(fitted(), Framing::Fitted);
    else
        setViewport({viewport_.area, point + (viewport_.origin - point) * scale / viewport_.scale, scale},
                    Framing::Free);
}

void Canvas::ensureVisible(const QRectF& rect) {
    const QRectF wanted = grown(viewport_.map(rect), 4);
    const QPointF start = viewport_.area.topLeft() - wanted.topLeft();
    const QPointF end = viewport_.area.bottomRight() - wanted.bottomRight();
    const auto shift = [](double toStart, double toEnd) {
        constexpr double beyond = 64; // so that what comes next shows too
        if (toStart > 0)
            return std::clamp(toEnd, toStart, toStart + beyond);
        return toEnd < 0 ? std::max(toEnd - beyond, toStart) : 0;
    };
    panBy({shift(start.x(), end.x()), shift(start.y(), end.y())});
}

void Canvas::paintEvent(QPaintEvent* /*event*/) {
    // Qt blends thin lines straight into an image only under a plain rectangular clip, which a widget
    // with children lacks. That is several times faster.
    const double ratio = devicePixelRatioF();
    if (const QSize pixels = (QSizeF(size()) * ratio + QSizeF(0.49, 0.49)).toSize(); buffer_.size() != pixels)
        buffer_ = QImage(pixels, QImage::Format_RGB32);
    buffer_.setDevicePixelRatio(ratio);
    buffer_.fill(palette().color(QPalette::Base));
    {
        QPainter painter(&buffer_);
        painter.setClipRect(room().toRect());
        painter.setFont(font());
        Drawing items = drawing();
        for (Item& item : items)
            if (auto* text = std::get_if<Text>(&item); text != nullptr && text->text.contains(u'l'))
                text->text = legible(text->text);
        skew::gui::paint(painter, items);
    }

    QPainter painter(this);
    painter.drawImage(0, 0, buffer_);
    if (bounds().isNull()) {
        painter.setPen(palette().color(QPalette::PlaceholderText));
        painter.drawText(grown(room(), -16), Qt::AlignCenter | Qt::TextWordWrap, emptyText_);
    }
    if (hasFocus()) {
        painter.setPen(withOpacity(palette().color(QPalette::Highlight), 0.6));
        painter.drawRect(rect().adjusted(0, 0, -1, -1));
    }
}

void Canvas::resizeEvent(QResizeEvent* /*event*/) {
    refit();
}

void Canvas::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton && figureArea().contains(event->position()))
        grip_ = event->position();
    dragged_ = false;
}

void Canvas::mouseMoveEvent(QMouseEvent* event) {
    const QPointF point = event->position();
    if (!grip_ || !event->buttons().testFlag(Qt::LeftButton)) {
        pointAt(figureArea().contains(point) ? std::optional(point) : std::nullopt);
    } else if (dragged_ || lengthOf(point - *grip_) >= QApplication::startDragDistance()) {
        dragged_ = true;
        setCursor(Qt::ClosedHandCursor);
        drag(*std::exchange(grip_, point), point);
    }
}

void Canvas::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton || !std::exchange(grip_, std::nullopt))
        return;
    if (dragged_)
        unsetCursor();
    else
        clickAt(event->position());
}

void Canvas::leaveEvent(QEvent* /*event*/) {
    pointAt(std::nullopt);
}

void Canvas::wheelEvent(QWheelEvent* event) {
    zoomAt(event->position(), std::pow(1.3, event->angleDelta().y() / 120.0));
}

QPointF Canvas::directionOf(const QKeyEvent& event) {
    const auto along = [key = event.key()](int back, int forth) {
        return key == forth ? 1.0 : key == back ? -1 : 0;
    };
    return {along(Qt::Key_Left, Qt::Key_Right), along(Qt::Key_Up, Qt::Key_Down)};
}

void Canvas::keyPressEvent(QKeyEvent* event) {
    if (!directionOf(*event).isNull())
        panBy(directionOf(*event) * -60);
    else if (event->key() == Qt::Key_Plus || event->key() == Qt::Key_Equal)
        zoomBy(1.5);
    else if (event->key() == Qt::Key_Minus)
        zoomBy(1 / 1.5);
    else if (event->key() == Qt::Key_0)
        fit();
    else
        QWidget::keyPressEvent(event);
}

} // namespace skew::gui
