#include "figures/widgets/node_canvas.hpp"

#include "state/session.hpp"
#include "text/text.hpp"

#include <QKeyEvent>
#include <QScrollBar>
#include <QToolTip>

#include <cmath>
#include <limits>

namespace skew::gui {

NodeCanvas::NodeCanvas(const QString& name, QWidget* parent)
    : Canvas(name, parent), across_(new QScrollBar(Qt::Horizontal, this)),
      down_(new QScrollBar(Qt::Vertical, this)) {
    for (QScrollBar* bar : {across_, down_}) {
        bar->hide();
        bar->setSingleStep(40);
        bar->setCursor(Qt::ArrowCursor);
        connect(bar, &QScrollBar::valueChanged, this, [this, bar](int value) {
            const QPointF gap = viewport().area.topLeft() - viewport().map(bounds()).topLeft();
            panBy(bar == across_ ? QPointF(gap.x() - value, 0) : QPointF(0, gap.y() - value));
        });
    }
}

void NodeCanvas::showInHistory(Session& session, const Entry& entry, bool asStep) {
    const Topic topic{QStringLiteral("node"), labelText(entry.label), entry.label};
    const bool isCurrent = session.current() && session.current()->label == entry.label;
    if (isCurrent && session.topic())
        session.goTo(entry);
    else if (isCurrent)
        session.select(entry);
    else if (asStep || !session.topic() || session.topic()->kind != topic.kind)
        session.goTo(topic);
    else
        session.select(topic);
    session.preview(entry); // at once, as its label need not be looked up
}

void NodeCanvas::setTargets(std::vector<QRectF> targets) {
    targets_ = std::move(targets);
    chosen_.reset();
    hovered_.reset();
}

void NodeCanvas::markChosen(std::optional<int> target) {
    chosen_ = target;
    update();
}

void NodeCanvas::setChosen(std::optional<int> target) {
    markChosen(target);
    if (target)
        ensureVisible(targets_[*target]);
}

Viewport NodeCanvas::home() const {
    // All of the figure if its text stays readable, and otherwise its top left corner.
    const QRectF area = figureArea();
    const double scale = fitted().scale >= leastScale() - 0.01
                             ? fitted().scale
                             : std::clamp((area.width() - 10) / bounds().width(), leastScale(), 1.0);
    const QSizeF spare = (area.size() - bounds().size() * scale).expandedTo({0, 0}) / 2;
    return {area, QPointF(spare.width(), spare.height()) - bounds().topLeft() * scale, scale};
}

void NodeCanvas::resizeEvent(QResizeEvent* /*event*/) {
    layOut();
}

void NodeCanvas::viewportChanged() {
    const QRectF area = viewport().area;
    const QRectF content = viewport().map(bounds());
    const auto follow = [](QScrollBar* bar, double seen, double all, double position) {
        const QSignalBlocker blocker(bar);
        bar->setRange(0, std::max(0, qRound(all - seen)));
        bar->setPageStep(qRound(seen));
        bar->setValue(qRound(position));
        bar->setVisible(bar->maximum() > 1);
    };
    follow(across_, area.width(), content.width(), area.left() - content.left());
    follow(down_, area.height(), content.height(), area.top() - content.top());
    // The bars lie over the figure's margin, so that showing one never changes what fits.
    constexpr int thickness = 10;
    const QRect inner = area.toRect().adjusted(1, 1, -1, 0);
    across_->setGeometry(inner.left(), inner.bottom() - thickness + 1, inner.width(), thickness);
    down_->setGeometry(inner.right() - thickness + 1, inner.top(), thickness,
                       inner.height() - (across_->isHidden() ? 0 : thickness));
}

std::optional<int> NodeCanvas::targetAt(QPointF point) const {
    for (int i = 0; i < std::ssize(targets_); ++i)
        if (viewport().map(targets_[i]).contains(point))
            return i;
    return std::nullopt;
}

std::optional<int> NodeCanvas::neighbour(QPointF direction) const {
    const QRectF& from = targets_[*chosen_];
    const bool sideways = direction.x() != 0;
    std::optional<int> best;
    double least = std::numeric_limits<double>::infinity();
    for (int i = 0; i < std::ssize(targets_); ++i) {
        const QRectF& to = targets_[i];
        const QPointF between = to.center() - from.center();
        const double gapX = std::abs(between.x()) - (from.width() + to.width()) / 2;
        const double gapY = std::abs(between.y()) - (from.height() + to.height()) / 2;
        const double ahead = sideways ? gapX : gapY;
        const double aside = sideways ? gapY : gapX;
        if (to.isNull() || QPointF::dotProduct(between, direction) <= 0 || ahead < -0.5)
            continue;
        // Whatever is straight ahead comes before anything that is not.
        const double cost = ahead + (aside > -0.5 ? 1e6 + 2 * aside : 0) + lengthOf(between) / 100;
        if (cost < least) {
            least = cost;
            best = i;
        }
    }
    return best;
}

void NodeCanvas::pointAt(std::optional<QPointF> point) {
    const auto target = point ? targetAt(*point) : std::nullopt;
    if (std::exchange(hovered_, target) == target)
        return;
    setCursor(target ? Qt::PointingHandCursor : Qt::ArrowCursor);
    update();
}

void NodeCanvas::clickAt(QPointF point) {
    // No scrolling here, or the second click of a double click would miss.
    if (const auto target = targetAt(point)) {
        markChosen(target);
        choose(*target, true);
    }
}

void NodeCanvas::mouseDoubleClickEvent(QMouseEvent* event) {
    if (const auto target = targetAt(event->position()); target && event->button() == Qt::LeftButton)
        open(*target);
}

void NodeCanvas::keyPressEvent(QKeyEvent* event) {
    const QPointF direction = directionOf(*event);
    const bool moves = !direction.isNull() && !event->modifiers().testFlag(Qt::ShiftModifier);
    if (!targets_.empty() && (moves || event->key() == Qt::Key_Home)) {
        if (const auto next = moves && chosen_ ? neighbour(direction) : 0) {
            setChosen(next);
            choose(*next, false);
        }
    } else if (chosen_ && (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)) {
        open(*chosen_);
    } else {
        Canvas::keyPressEvent(event);
    }
}

void NodeCanvas::wheelEvent(QWheelEvent* event) {
    if (event->modifiers().testFlag(Qt::ControlModifier)) {
        Canvas::wheelEvent(event);
        return;
    }
    const QPointF turn = QPointF(event->angleDelta()) / 2;
    const bool sideways =
        turn.x() == 0 && (down_->isHidden() || event->modifiers().testFlag(Qt::ShiftModifier));
    panBy(sideways ? turn.transposed() : turn);
}

bool NodeCanvas::event(QEvent* event) {
    if (event->type() != QEvent::ToolTip)
        return Canvas::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    if (const auto target = targetAt(help->pos()))
        QToolTip::showText(help->globalPos(), describe(*target), this,
                           viewport().map(targets_[*target]).toRect());
    else
        QToolTip::hideText();
    return true;
}

} // namespace skew::gui
