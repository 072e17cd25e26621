#include "figures/widgets/plot.hpp"

#include "figures/output/paint.hpp"
#include "widgets/controls.hpp"

#include <QApplication>

#include <qcustomplot.h>

#include <utility>

namespace skew::gui {

class Plot::Marks : public QCPLayerable {
public:
    explicit Marks(Plot& owner) : QCPLayerable(owner.plot_, QStringLiteral("main")), owner_(owner) {}

private:
    [[nodiscard]] QRect clipRect() const override {
        return parentPlot()->axisRect()->rect().adjusted(0, -owner_.content_.headroom, 0, 0);
    }
    void applyDefaultAntialiasingHint(QCPPainter* /*painter*/) const override {}

    void draw(QCPPainter* painter) override {
        Drawing drawing;
        if (owner_.content_.draw)
            owner_.content_.draw(drawing, owner_.viewport());
        painter->setFont(owner_.font());
        paint(*painter, drawing);
    }

    Plot& owner_;
};

Plot::Plot(QWidget* parent) : QWidget(parent), plot_(new QCustomPlot) {
    columnOf({plot_}, this);
    plot_->setFocusPolicy(Qt::NoFocus);
    plot_->setInteractions(QCP::iRangeDrag | QCP::iRangeZoom);
    plot_->axisRect()->setRangeZoomFactor(1 / 1.3);
    for (QCPAxis* axis : {plot_->xAxis, plot_->yAxis}) {
        axis->setTicker(QSharedPointer<QCPAxisTickerText>::create());
        axis->setTickLength(0, 3);
        axis->setTickLabelPadding(2);
        axis->setLabelPadding(2);
        axis->setPadding(3);
        axis->grid()->setZeroLinePen(Qt::NoPen);
    }
    new Marks(*this); // the plot owns its layerables

    connect(plot_, &QCustomPlot::beforeReplot, this, &Plot::setAxes);
    connect(plot_, &QCustomPlot::mousePress, this,
            [this](QMouseEvent* event) { pressed_ = event->position(); });
    connect(plot_, &QCustomPlot::mouseRelease, this, [this](QMouseEvent* event) {
        if (event->button() == Qt::LeftButton &&
            lengthOf(event->position() - pressed_) < QApplication::startDragDistance())
            emit clicked(event->position());
    });
    connect(plot_, &QCustomPlot::mouseMove, this, [this](QMouseEvent* event) {
        if (event->buttons() == Qt::NoButton)
            emit pointed(event->position());
    });
}

void Plot::display(Content content) {
    const bool sameExtent = content.x.from == content_.x.from && content.x.to == content_.x.to;
    content_ = std::move(content);
    const Theme& theme = content_.theme;
    QFont small = font();
    small.setPixelSize(11);
    plot_->setBackground(theme.paper);
    plot_->setAccessibleName(accessibleName());
    // Plots that stand one above the other share a left margin.
    plot_->axisRect()->setMinimumMargins({content_.follow ? 72 : 0, std::max(10, content_.headroom), 18, 0});
    const Qt::Orientations free = content_.follow ? Qt::Horizontal : Qt::Horizontal | Qt::Vertical;
    plot_->axisRect()->setRangeDrag(free);
    plot_->axisRect()->setRangeZoom(free);
    for (QCPAxis* axis : {plot_->xAxis, plot_->yAxis}) {
        axis->setBasePen(theme.muted);
        axis->setTickPen(theme.muted);
        axis->setTickLabelColor(theme.ink);
        axis->setTickLabelFont(small);
        axis->setLabelColor(theme.ink);
        axis->grid()->setPen(theme.tint(theme.ink, 0.08));
    }
    if (sameExtent)
        replot();
    else
        fit();
}

Viewport Plot::viewport() const {
    const QPointF origin(plot_->xAxis->coordToPixel(0), plot_->yAxis->coordToPixel(0));
    const QRect area = plot_->axisRect()->rect();
    const double scale = std::max(area.width(), 1) / plot_->xAxis->range().size();
    return {area, origin, scale, -std::max(area.height(), 1) / plot_->yAxis->range().size() / scale};
}

Axis Plot::xInView() const {
    Axis x = content_.x;
    x.from = plot_->xAxis->range().lower;
    x.to = plot_->xAxis->range().upper;
    return x;
}

void Plot::setAxes() {
    const auto set = [this](QCPAxis* shown, Axis axis, bool whole) {
        const QCPRange wanted = whole ? QCPRange(axis.from, axis.to) : shown->range();
        const double half = std::max(wanted.size() / 2, axis.scale == Axis::Scale::Decades ? 0.5 : 2.0);
        shown->setRange(QCPRange(wanted.center() - half, wanted.center() + half).bounded(axis.from, axis.to));
        axis.from = shown->range().lower;
        axis.to = shown->range().upper;
        QMap<double, QString> ticks;
        const int length = shown == plot_->xAxis ? plot_->width() - 90 : plot_->height() - 60;
        for (const auto& [at, text] : axis.ticks(length, shown->orientation()))
            ticks[at] = text;
        shown->ticker().staticCast<QCPAxisTickerText>()->setTicks(ticks);
        shown->setLabel(axis.label);
        shown->grid()->setVisible(axis.grid);
    };
    set(plot_->xAxis, content_.x, false);
    set(plot_->yAxis, content_.follow ? content_.follow(xInView()) : content_.y, content_.follow != nullptr);
}

void Plot::zoomBy(double factor) {
    plot_->xAxis->scaleRange(1 / factor);
    plot_->yAxis->scaleRange(1 / factor);
    replot();
}

void Plot::panBy(QPointF offset) {
    const Viewport now = viewport();
    plot_->xAxis->moveRange(-offset.x() / now.scale);
    plot_->yAxis->moveRange(-offset.y() / (now.scale * now.stretch));
    replot();
}

void Plot::fit() {
    plot_->xAxis->setRange(content_.x.from, content_.x.to);
    plot_->yAxis->setRange(content_.y.from, content_.y.to);
    replot();
}

void Plot::ensureVisible(QPointF point) {
    const Viewport now = viewport();
    if (!now.area.contains(now.map(point)))
        panBy(now.area.center() - now.map(point));
}

void Plot::replot() {
    plot_->setBufferDevicePixelRatio(devicePixelRatioF());
    plot_->replot(QCustomPlot::rpQueuedReplot);
}

void Plot::leaveEvent(QEvent* /*event*/) {
    emit pointed(std::nullopt);
}

} // namespace skew::gui
