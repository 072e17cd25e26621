#include "figures/widgets/chain_map_view.hpp"

#include "figures/layout/pages.hpp"
#include "state/session.hpp"
#include "text/text.hpp"

#include <QAction>

namespace skew::gui {

ChainMapView::ChainMapView(Session& session, QWidget* parent)
    : NodeCanvas(tr("All chains"), parent), session_(session), all_(addAction(tr("&All Classes"))) {
    all_->setCheckable(true);
    all_->setToolTip(tr("Name every class, however many there are"));
    addButton(tr("All"), all_);
    connect(all_, &QAction::toggled, this, &ChainMapView::layOut);
    connect(&session, &Session::shownChanged, this, &ChainMapView::followShown);
    session.watch(mapping_);
    connect(&session, &Session::groupChanged, this, &ChainMapView::followGroup);
    connect(&session, &Session::currentChanged, this, &ChainMapView::followCurrent);
    const auto stopped = [this] {
        setEmptyText(tr("The chains were not finished. Open this tab again to retry."));
    };
    connect(&mapping_, &Job::cancelled, this, stopped);
    connect(&mapping_, &Job::failed, this, stopped);
}

void ChainMapView::showEvent(QShowEvent* /*event*/) {
    if (!mapping_.isRunning())
        followGroup();
}

void ChainMapView::followGroup() {
    if (map_ && map_->n() == session_.n())
        return;
    mapping_.abandon();
    setMap(nullptr);
    if (isLarge(session_.n()))
        return setEmptyText(
            tr("The chains of all classes are drawn up to n = %1.").arg(countText(maxModulus)));
    const std::shared_ptr<const Group> group = session_.group();
    setEmptyText(group || session_.isLoading()
                     ? tr("Following the chains of %1…").arg(groupName(session_.n()))
                     : tr("Choose an n to see how its classes reduce."));
    if (group && isVisible())
        mapping_.start(
            tr("Following the chains of %1").arg(groupName(group->n)),
            [group, catalogue = session_.catalogue()](const Control& control) {
                return std::make_shared<const ChainMap>(group->classes, *catalogue, control);
            },
            [this](std::shared_ptr<const ChainMap> map) { setMap(std::move(map)); });
}

void ChainMapView::setMap(std::shared_ptr<const ChainMap> map) {
    map_ = std::move(map);
    layOut();
}

void ChainMapView::layOut() {
    layout_.reset();
    std::vector<QRectF> targets;
    if (map_) {
        const QSizeF room = figureArea().size() / (leastScale() + 0.06);
        layout_ = all_->isChecked() ? ChainLayout(*map_, room.width() - 12)
                                    : ChainLayout::fitting(*map_, room, currentNode());
        for (const ChainPill& pill : layout_->pills())
            targets.push_back(pill.rect);
    }
    setTargets(std::move(targets));
    goHome();
    followShown();
}

void ChainMapView::fit() {
    all_->setChecked(false);
    NodeCanvas::fit();
}

std::optional<int> ChainMapView::currentNode() const {
    const auto& current = session_.current();
    return map_ && current ? map_->find(current->label.classLabel) : std::nullopt;
}

void ChainMapView::followCurrent() {
    // A summary stays as it is for as long as it names the current class.
    if (const auto node = currentNode(); node && !layout_->pillOf(*node))
        layOut();
    update();
}

void ChainMapView::followShown() {
    setStatus(!layout_             ? QString()
              : layout_->isWhole() ? tr("Arrows lead to the derived class.")
                                   : tr("+k: other classes of %1 that join there").arg(groupName(map_->n())));
    const auto node =
        map_ && session_.shown() ? map_->find(session_.shown()->label.classLabel) : std::nullopt;
    if (!node || !chosen() || layout_->pills()[*chosen()].node != *node)
        setChosen(node ? layout_->pillOf(*node) : std::nullopt);
}

void ChainMapView::draw(Drawing& drawing) const {
    const bool atCurrent = chosen() && layout_->pills()[*chosen()].node == currentNode();
    layout_->draw(drawing, viewport(), *map_,
                  {Theme::of(palette()), currentNode(), atCurrent ? std::nullopt : chosen(), hovered()});
}

void ChainMapView::choose(int target, bool clicked) {
    const int node = layout_->pills()[target].node;
    const bool isCount = layout_->pills()[target].more > 0;
    const MorphismClass& type = map_->nodes()[node].type;
    const Entry first{{type.label}, type.first};
    if (isCount && clicked)
        return open(target);
    if (!isCount && map_->isOwn(node) && node != currentNode())
        session_.select(first);
    else if (!isCount)
        showInHistory(session_, node == currentNode() ? *session_.current() : first, clicked);
    setStatus(describe(target));
}

void ChainMapView::open(int target) {
    const int node = layout_->pills()[target].node;
    const bool isCount = layout_->pills()[target].more > 0;
    const MorphismClass& type = map_->nodes()[node].type;
    if (isCount) {
        all_->setChecked(true);
        setChosen(layout_->pillOf(node));
    } else if (node != currentNode()) {
        session_.goTo(Entry{{type.label}, type.first});
    }
}

QString ChainMapView::describe(int target) const {
    const ChainPill& pill = layout_->pills()[target];
    const MorphismClass& type = map_->nodes()[pill.node].type;
    if (pill.more > 0 && pill.node == 0)
        return tr("Other classes of %1 whose chains end elsewhere: %2. Click to name them all.")
            .arg(groupName(map_->n()), countText(pill.more));
    if (pill.more > 0)
        return tr("Other classes of %1 whose chains join at %2: %3. Click to name them all.")
            .arg(groupName(map_->n()), labelText(type.label), countText(pill.more));
    return tr("Class %1: %2, size %3, complexity %4, auto-order %5")
        .arg(labelText(type.label), kindText(type.first.kind()), countText(type.size))
        .arg(type.first.complexity())
        .arg(type.first.autoOrder());
}

PageMaker ChainMapView::pageMaker() const {
    if (!session_.group() || !session_.current() || isLarge(session_.n()))
        return {};
    return [group = session_.group(), catalogue = session_.catalogue(),
            traced = session_.current()->label.classLabel,
            all = all_->isChecked()](const PageStyle& style, const Control& control) {
        const ChainMap map(group->classes, *catalogue, control);
        return chainMapPage(map, map.find(traced), all || !style.width, style);
    };
}

QString ChainMapView::fileStem() const {
    return QStringLiteral("%1-chains").arg(session_.n());
}

} // namespace skew::gui
