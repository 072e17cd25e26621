#include "figures/widgets/map_view.hpp"

#include "state/map_topics.hpp"
#include "state/session.hpp"
#include "text/text.hpp"

#include <skew/typeset.hpp>

#include <QAction>
#include <QKeyEvent>

namespace skew::gui {

MapView::MapView(Session& session, QWidget* parent)
    : Canvas(tr("Map"), parent), session_(session), legend_(addAction(tr("Legend"))) {
    setMargin(24);
    legend_->setCheckable(true);
    legend_->setChecked(true);
    addButton(legend_->text(), legend_);
    connect(legend_, &QAction::toggled, this, &MapView::refit);
    // Queued, since a new topic and a new morphism come one after the other.
    connect(&session, &Session::shownChanged, this, &MapView::follow, Qt::QueuedConnection);
    connect(&session, &Session::topicChanged, this, &MapView::follow, Qt::QueuedConnection);
    connect(&making_, &Job::failed, this, [this](const QString& reason) {
        const auto typeset = QString::fromStdString(skew::typeset(reason.toStdString(), Markup::Unicode));
        setPicture(std::nullopt, capitalised(typeset) + ".\n" +
                                     tr("Choose Cayley Maps above the table for those that there are."));
    });
}

void MapView::showEvent(QShowEvent* /*event*/) {
    follow();
}

void MapView::follow() {
    const std::optional<DessinLabel> dessin = dessinOf(session_.topic());
    const std::optional<Entry>& shown = session_.shown();
    const QString subject = dessin  ? QString::fromStdString(dessin->text())
                            : shown ? labelText(shown->label)
                                    : QString();
    if (!isVisible() || std::exchange(subject_, subject) == subject)
        return;
    making_.abandon();
    setPicture(std::nullopt);
    const auto make = [this](const auto& label) {
        making_.start(
            {},
            [catalogue = session_.catalogue(), label](const Control& control) {
                return MapPicture::of(label, *catalogue, control);
            },
            [this](const MapPicture& picture) { setPicture(picture); });
    };
    if (dessin)
        make(*dessin);
    else if (shown)
        make(shown->label);
}

void MapView::setPicture(const std::optional<MapPicture>& picture, const QString& reason) {
    start_ = picture_ = picture;
    setEmptyText(reason);
    light(std::nullopt);
    goHome();
}

void MapView::fit() {
    picture_ = start_;
    light(std::nullopt);
    Canvas::fit();
}

PageMaker MapView::pageMaker() const {
    if (!picture_)
        return {};
    return [picture = *picture_, legend = legend_->isChecked()](const PageStyle& style, const Control&) {
        return picture.page(style, legend);
    };
}

QString MapView::fileStem() const {
    return subject_.value_or(QString()) + "-map";
}

QRectF MapView::figureArea() const {
    const bool hasLegend = legend_->isChecked() && width() > 2.4 * MapPicture::legendWidth;
    return room().adjusted(0, 0, hasLegend ? -MapPicture::legendWidth - 8 : 0, 0);
}

void MapView::draw(Drawing& drawing) const {
    const MapPicture& picture = picture_.value();
    const Theme theme = Theme::of(palette());
    const int shaded = picture.draw(drawing, viewport(), {theme, lit_});
    const QRectF beside(figureArea().topRight(), room().bottomRight());
    if (beside.isEmpty())
        return;
    Drawing trial;
    const double spare = beside.height() - picture.drawLegend(trial, {}, theme, shaded);
    drawing.emplace_back(Box{beside, 0, theme.paper});
    picture.drawLegend(drawing, beside.topLeft() + QPointF(4, std::max(2.0, spare / 2)), theme, shaded);
}

void MapView::light(const std::optional<MapPart>& part) {
    lit_ = part;
    if (!picture_)
        setStatus({});
    else if (part)
        setStatus(picture_->describe(*part));
    else
        setStatus(picture_->isTiling() ? tr("Point at a vertex or a face. Drag to move.")
                                       : tr("Click a vertex to go there."));
    update();
}

void MapView::pointAt(std::optional<QPointF> point) {
    if (const auto part = picture_ && point ? picture_->partAt(*point, viewport()) : std::nullopt;
        part != lit_)
        light(part);
}

void MapView::clickAt(QPointF point) {
    if (picture_)
        picture_->centreOn(point, viewport());
    update();
}

void MapView::drag(QPointF from, QPointF to) {
    if (picture_ && picture_->isTiling())
        picture_->slide(from, to, viewport());
    else
        Canvas::drag(from, to);
    update();
}

void MapView::keyPressEvent(QKeyEvent* event) {
    const QPointF direction = directionOf(*event);
    if (!picture_ || direction.isNull()) {
        Canvas::keyPressEvent(event);
        return;
    }
    if (picture_->isTiling())
        picture_->slide(viewport().origin, viewport().origin - direction * 0.12 * viewport().scale,
                        viewport());
    else
        picture_->turn(qRound(direction.x() - direction.y()));
    light(std::nullopt);
}

} // namespace skew::gui
