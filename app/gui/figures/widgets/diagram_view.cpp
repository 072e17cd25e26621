#include "figures/widgets/diagram_view.hpp"

#include "figures/layout/legend.hpp"
#include "figures/layout/pages.hpp"
#include "figures/widgets/plot.hpp"
#include "state/session.hpp"
#include "text/glossary.hpp"
#include "text/text.hpp"

#include <QKeyEvent>
#include <QToolTip>

#include <cmath>

namespace skew::gui {

namespace {

constexpr double legendMargin = 10;

} // namespace

DiagramView::DiagramView(QWidget* parent) : Canvas(tr("Diagram"), parent), plot_(new Plot(this)) {
    setMargin(56);
    plot_->hide();
    plot_->setAccessibleName(tr("Graph of φ"));
    connect(plot_, &Plot::pointed, this,
            [this](std::optional<QPointF> point) { pointAt(point ? *point + plot_->pos() : point); });
    connect(plot_, &Plot::clicked, this, [this](QPointF point) { clickAt(point + plot_->pos()); });
}

void DiagramView::setSubject(const std::optional<Subject>& subject) {
    const bool sameGroup = subject && subject_ && subject->morphism.n() == subject_->morphism.n();
    const bool sameKind = sameGroup && subject->kind == subject_->kind;
    const bool sameDiagram = sameKind && subject->morphism == subject_->morphism;
    subject_ = subject;
    hovered_.reset();
    if (!sameGroup)
        pinned_.reset();
    if (!sameDiagram)
        diagram_.reset();
    layOut();
    // The circle is the same for all morphisms of a group, so a zoomed part can be compared row by row.
    if (sameDiagram || (sameKind && subject->kind == DiagramKind::Cycles))
        refit();
    else
        goHome();
}

void DiagramView::clear(const std::optional<Entry>& tooLarge) {
    setEmptyText(
        tooLarge
            ? tr("%1 is too large to draw, and %2 is not defined modulo any number from 2 to %3.")
                  .arg(groupName(tooLarge->morphism.n()), labelText(tooLarge->label), countText(maxModulus))
            : tr("Choose a morphism in the table to see it drawn."));
    setSubject(std::nullopt);
}

void DiagramView::setLegendVisible(bool visible) {
    legendVisible_ = visible;
    layOut();
    refit();
}

void DiagramView::layOut() {
    const QRectF area = figureArea();
    const double aspect = std::clamp(area.width() / std::max(area.height(), 1.0), 0.3, 5.0);
    const bool misshapen =
        subject_ && subject_->kind == DiagramKind::Rings && std::abs(aspect / aspect_ - 1) > 0.15;
    if (subject_ && (!diagram_ || misshapen)) {
        diagram_ = std::make_shared<const Diagram>(subject_->kind, subject_->morphism, aspect);
        aspect_ = aspect;
    }
    // A graph is square, so that a slope of 1 looks like one.
    const double spare = (area.width() - area.height() - 30) / 2;
    plot_->setGeometry(
        grown(spare > 0 ? area.adjusted(spare, 0, -spare, 0) : area.adjusted(0, -spare, 0, spare), -1)
            .toRect());
    plot_->setVisible(isGraph());
    refresh();
}

void DiagramView::refresh() {
    if (isGraph()) {
        const auto [x, y] = diagram_->graphAxes();
        plot_->display(
            {x, y, Theme::of(palette()),
             [this, diagram = diagram_, look = diagramStyle()](Drawing& drawing, const Viewport& seen) {
                 const bool complete = diagram->draw(drawing, seen, look);
                 if (std::exchange(plotIsComplete_, complete) != complete)
                     update();
             }});
    }
    if (const auto x = element()) {
        const Morphism& phi = subject_->morphism;
        const auto length = static_cast<int>(phi.orbit(*x).size());
        setStatus(subject_->symbol +
                  QStringLiteral("(%1) = %2    π(%1) = %3    ").arg(*x).arg(phi(*x)).arg(phi.powerAt(*x)) +
                  (length == 1 ? tr("a fixed point") : tr("in a cycle of length %1").arg(length)));
    } else {
        setStatus(!subject_                  ? QString()
                  : subject_->hint.isEmpty() ? tr("Point at an element for its orbit.")
                                             : subject_->hint);
    }
    update();
}

Legend DiagramView::legend() const {
    return {subject_->kind, subject_->morphism, subject_->name, subject_->isQuotient, diagramStyle()};
}

/// In a narrow pane the diagram comes first.
bool DiagramView::showsLegend() const {
    return subject_ && legendVisible_ &&
           width() - legend().width() - 2 * legendMargin >= std::min(room().height(), 240.0);
}

QRectF DiagramView::figureArea() const {
    const double taken = showsLegend() ? legend().width() + 2 * legendMargin : 0;
    return room().adjusted(0, 0, -taken, 0);
}

DiagramStyle DiagramView::diagramStyle() const {
    return {
        .theme = Theme::of(palette()), .subgroup = subject_->subgroup, .element = element(), .budget = 3000};
}

void DiagramView::draw(Drawing& drawing) const {
    const DiagramStyle look = diagramStyle();
    const bool complete = isGraph() ? plotIsComplete_ : diagram_->draw(drawing, viewport(), look);
    if (showsLegend()) {
        const QRectF side(figureArea().topRight(), room().bottomRight());
        drawing.emplace_back(Box{side, 0, look.theme.paper});
        legend().draw(drawing, side.adjusted(legendMargin, 4, -legendMargin, -4), complete);
    } else if (!complete) {
        const Text note{room().topRight() + QPointF(-8, 12), tr("Only a sample shown"), 11, look.theme.muted,
                        Align::Right};
        drawing.emplace_back(Box{grown(note.extent(), 3), 0, look.theme.paper});
        drawing.emplace_back(note);
    }
}

Viewport DiagramView::elementViewport() const {
    if (!isGraph())
        return viewport();
    Viewport plotted = plot_->viewport();
    plotted.origin += plot_->pos();
    return plotted;
}

QPointF DiagramView::pointOf(int x) const {
    return elementViewport().map(diagram_->position(x));
}

void DiagramView::pointAt(std::optional<QPointF> point) {
    light(point && diagram_ ? diagram_->elementAt(*point, elementViewport()) : std::nullopt);
}

void DiagramView::light(std::optional<int> x) {
    if (std::exchange(hovered_, x) != x)
        refresh();
}

void DiagramView::clickAt(QPointF point) {
    setFocus(Qt::MouseFocusReason);
    pointAt(point);
    pinned_ = hovered_ == pinned_ ? std::nullopt : hovered_;
    refresh();
}

void DiagramView::pin(std::optional<int> x) {
    hovered_.reset();
    pinned_ = x;
    if (x && isGraph())
        plot_->ensureVisible(diagram_->position(*x));
    else if (x)
        ensureVisible({diagram_->position(*x), QSizeF()});
    refresh();
}

void DiagramView::keyPressEvent(QKeyEvent* event) {
    const QPointF direction = directionOf(*event);
    const int key = event->key();
    if (!subject_) {
        event->ignore();
    } else if (!direction.isNull() && event->modifiers().testFlag(Qt::ShiftModifier)) {
        if (isGraph())
            plot_->panBy(direction * -60);
        else
            panBy(direction * -60);
    } else if (!direction.isNull()) {
        // Right and Left walk round Z_n; Down and Up walk along the orbit.
        const Morphism& phi = subject_->morphism;
        const int x = element().value_or(0);
        const int next = key == Qt::Key_Down ? phi(x)
                         : key == Qt::Key_Up ? phi.orbit(x).back()
                                             : (x + phi.n() + qRound(direction.x())) % phi.n();
        pin(element() ? next : 1 % phi.n());
    } else if (key == Qt::Key_Escape && element()) {
        pin(std::nullopt);
    } else {
        Canvas::keyPressEvent(event);
    }
}

void DiagramView::zoomBy(double factor) {
    if (!diagram_)
        return;
    if (isGraph()) {
        plot_->zoomBy(factor);
        return;
    }
    const bool aimed = element() && figureArea().contains(pointOf(*element()));
    zoomAt(aimed ? pointOf(*element()) : figureArea().center(), factor);
}

QPointF DiagramView::zoomAnchor(QPointF point) const {
    if (subject_->kind != DiagramKind::Cycles)
        return point;
    // The inside of the circle holds no elements, so zoom towards the nearest part of its rim.
    const QPointF outwards = point - viewport().origin;
    const QPointF rim =
        viewport().map((lengthOf(outwards) < 2 ? QPointF(0, -1) : unitOf(outwards)) * bounds().right());
    return figureArea().contains(rim) ? rim : point;
}

void DiagramView::fit() {
    if (isGraph())
        plot_->fit();
    else
        Canvas::fit();
}

void DiagramView::resizeEvent(QResizeEvent* event) {
    layOut();
    Canvas::resizeEvent(event);
}

bool DiagramView::event(QEvent* event) {
    if (event->type() == QEvent::PaletteChange) {
        refresh();
    } else if (event->type() == QEvent::ToolTip) {
        const auto* help = static_cast<QHelpEvent*>(event);
        const QRectF side(figureArea().topRight(), room().bottomRight());
        const QString terms =
            Glossary::toolTip(QStringLiteral("coset")) + Glossary::toolTip(QStringLiteral("power_function"));
        QToolTip::showText(help->globalPos(), side.contains(help->pos()) ? terms : QString(), this,
                           side.toRect());
        return true;
    }
    return Canvas::event(event);
}

PageMaker DiagramView::pageMaker() const {
    if (!subject_)
        return {};
    const DiagramPageOptions options{subject_->name, subject_->isQuotient, subject_->subgroup, pinned_,
                                     legendVisible_};
    return [kind = subject_->kind, phi = subject_->morphism, options](
               const PageStyle& style, const Control&) { return diagramPage(kind, phi, options, style); };
}

QString DiagramView::fileStem() const {
    const QString modulus =
        subject_->isQuotient ? QStringLiteral("-mod%1").arg(subject_->morphism.n()) : QString();
    return subject_->name + modulus + u'-' + diagramName(subject_->kind);
}

} // namespace skew::gui
