#include "figures/widgets/tree_view.hpp"

#include "figures/layout/pages.hpp"
#include "state/session.hpp"
#include "text/glossary.hpp"
#include "text/text.hpp"

#include <skew/internal/inquiry.hpp>
#include <skew/internal/lifts.hpp>
#include <skew/limits.hpp>

#include <QAction>
#include <QKeyEvent>

#include <set>

namespace skew::gui {

namespace {

int targetOf(TreePart part) {
    return 2 * part.node + (part.isEdge ? 1 : 0);
}

std::optional<TreePart> partOf(std::optional<int> target) {
    return target ? std::optional(TreePart{*target / 2, *target % 2 == 1}) : std::nullopt;
}

} // namespace

TreeView::TreeView(Session& session, QWidget* parent)
    : NodeCanvas(tr("Reduction tree"), parent), session_(session) {
    setEmptyText(tr("Choose a morphism in the table to see how it reduces."));
    addAction(tr("&Unfold Each β"), tr("Ctrl+U"), this, &TreeView::unfoldAll);
    addAction(tr("&Fold Each β"), tr("Ctrl+Shift+U"), this, &TreeView::foldAll);
    addAction(tr("Add a &Lift"), tr("Ctrl+J"), this, &TreeView::addLift);
    addAction(tr("Explain the &Step"), tr("Ctrl+Shift+K"), this, &TreeView::chooseStep)
        ->setObjectName("show.step");
    session.watch(labelling_);
    session.watch(lifting_);
    connect(&session, &Session::groupChanged, this, &TreeView::layOut); // its longest chain sets the scale
    connect(&session, &Session::topicChanged, this, &TreeView::showSelection);
    connect(&session, &Session::currentChanged, this, &TreeView::followCurrent);
    connect(&session, &Session::shownChanged, this, &TreeView::followShown);
    followCurrent();
}

std::optional<TreePart> TreeView::selected() const {
    return partOf(chosen());
}

std::optional<Label> TreeView::labelOf(const Morphism& morphism) const {
    const auto found = labels_.find(morphism);
    return found == labels_.end() ? std::nullopt : std::optional(found->second);
}

std::optional<ReductionStep> TreeView::step() const {
    const auto part = selected();
    if (!part)
        return std::nullopt;
    const TreeNode& node = tree_->nodes()[part->node];
    const Morphism& phi = (part->isEdge ? tree_->nodes()[node.parent] : node).morphism;
    if (phi.complexity() == 0)
        return std::nullopt;
    const Reduction reduction = phi.reduction();
    return ReductionStep{phi, part->isEdge && node.isBeta(), labelOf(phi), labelOf(reduction.alpha),
                         reduction.beta ? labelOf(*reduction.beta) : std::nullopt};
}

void TreeView::followCurrent() {
    // Neighbouring rows share most of their trees, so labels are kept, within reason.
    if (labels_.size() > 2000)
        labels_.clear();
    const auto& current = session_.current();
    if (current)
        labels_.emplace(current->morphism, current->label);
    const bool sameGroup =
        tree_ && current && tree_->nodes()[tree_->origin()].morphism.n() == current->morphism.n();
    if (!sameGroup)
        shape_.unfolded.clear();
    shape_.lifts.clear();
    lifting_.abandon();
    // An edge stays selected from row to row, so that one step can be compared.
    if (!sameGroup || !selected()->isEdge)
        setChosen(std::nullopt);
    awaitsLabel_ = false;
    rebuild();
    goHome();
    if (tree_ && selected()->isEdge && tree_->nodes()[selected()->node].parent != 0)
        markChosen(0); // the step would be of another morphism than the one on show
    showSelection();
}

void TreeView::followShown() {
    const auto& shown = session_.shown();
    // While the root is changing, followCurrent() is still to come.
    if (!tree_ || !shown || !session_.current() ||
        session_.current()->morphism != tree_->nodes()[tree_->origin()].morphism)
        return;
    const auto& nodes = tree_->nodes();
    const TreeNode& node = nodes[selected()->node];
    if (shown->morphism == (selected()->isEdge ? nodes[node.parent] : node).morphism)
        return showSelection();
    const auto found = std::ranges::find(nodes, shown->morphism, &TreeNode::morphism);
    setChosen(
        targetOf({found == nodes.end() ? tree_->origin() : static_cast<int>(found - nodes.begin()), false}));
    awaitsLabel_ = false;
    findLabels();
    showSelection();
}

void TreeView::rebuild() {
    const auto before = selected();
    const QString path = before ? tree_->nodes()[before->node].path : QString();
    tree_.reset();
    markChosen(std::nullopt);
    if (const auto& current = session_.current()) {
        tree_.emplace(current->morphism, shape_);
        const int same = before ? tree_->find(path) : -1;
        markChosen(targetOf(same >= 0 ? TreePart{same, before->isEdge} : TreePart{tree_->origin()}));
    }
    placeNodes();
    findLabels();
}

void TreeView::placeNodes() {
    const auto target = chosen();
    std::vector<QRectF> targets;
    if (tree_) {
        const double spare = (width() / scale() - usualWidth()) / links();
        tree_->spread(labels_, spare < -1 ? 16 : ReductionTree::usualArrow + std::clamp(spare, 0.0, 104.0));
        for (const TreeNode& node : tree_->nodes())
            targets.insert(targets.end(), {node.rect, node.edge});
    }
    setTargets(std::move(targets));
    markChosen(target);
    viewportChanged();
    showSelection();
}

void TreeView::layOut() {
    placeNodes();
    goHome();
    setChosen(chosen());
}

/// The arrows in the longest chain of the group, or in a short one. A large group has chains too long for any
/// pane, so there it is the chain on show.
int TreeView::links() const {
    if (session_.current() && isLarge(session_.n()))
        return std::max(4, session_.current()->morphism.complexity());
    return std::max(4, session_.group() ? session_.group()->counts.maxComplexity : 0);
}

/// About what that chain takes as cards.
double TreeView::usualWidth() const {
    return 50 + (links() + 1) * (104 + textWidth(QString::number(session_.n()), 16));
}

/// It depends on the pane and the group alone, so that it is steady from row to row.
double TreeView::scale() const {
    constexpr double twoRows = 2 * ReductionTree::cardHeight + ReductionTree::betaGap + 8;
    constexpr double anOutline = 30;
    const double height = figureArea().height();
    // Cards reach their natural size before any room is kept for what unfolds.
    const double upright = std::max(std::min(height / twoRows, 1.0), height / (twoRows + anOutline));
    return std::clamp(std::min(upright, width() / usualWidth()), leastScale(), 2.5);
}

Viewport TreeView::home() const {
    return {figureArea(), QPointF(0, 1.5) - bounds().topLeft() * scale(), scale()};
}

void TreeView::addLift() {
    if (!tree_)
        return;
    const Morphism first = tree_->nodes().front().morphism;
    lifting_.start(
        tr("Looking for a lift"),
        [catalogue = session_.catalogue(), first](const Control& control) -> std::optional<Entry> {
            const std::optional<int> least = leastLiftModulus(ClosedForm(first), control);
            if (!least)
                return std::nullopt;
            const Inquiry lifts{.moduli = {*least},
                                .relation = Inquiry::Relation::Lifts,
                                .relative = catalogue->label(first, control.silent()),
                                .limit = 1};
            const Table found = answer(*catalogue, lifts, control).rows.value();
            Row row(*catalogue, control);
            found.moveTo(row, 0);
            return Entry{row.label(), row.cursor().morphism()};
        },
        [this](const std::optional<Entry>& lift) {
            if (!lift)
                return session_.reportNote(
                    tr("It has no lift with n ≤ %1.").arg(countText(largestClosedModulus)));
            labels_.emplace(lift->morphism, lift->label);
            shape_.lifts.push_back(lift->morphism);
            rebuild();
            ensureVisible(tree_->liftHandle());
            markChosen(0);
            choose(0, true);
        });
}

void TreeView::chooseStep() {
    if (!tree_ || !step())
        return;
    const TreePart part = *selected();
    const auto alpha = std::ranges::find_if(
        tree_->nodes(), [&](const TreeNode& node) { return node.parent == part.node && !node.isBeta(); });
    if (!part.isEdge && alpha == tree_->nodes().end()) { // a β that is folded
        toggle(part.node);
        return chooseStep();
    }
    setChosen(targetOf({part.isEdge ? part.node : static_cast<int>(alpha - tree_->nodes().begin()), true}));
    choose(*chosen(), false);
}

void TreeView::findLabels() {
    std::set<Morphism> missing; // by n, so the quick ones come first
    if (tree_)
        for (const TreeNode& node : tree_->nodes())
            missing.insert(node.morphism);
    const bool forLayout =
        std::ranges::any_of(missing, [this](const Morphism& phi) { return !labels_.contains(phi); });
    if (const auto explained = step()) {
        const Reduction reduction = explained->phi.reduction();
        missing.insert({reduction.alpha, reduction.beta.value_or(reduction.alpha)});
    }
    std::erase_if(missing, [this](const Morphism& phi) { return labels_.contains(phi); });
    labelling_.abandon();
    if (missing.empty())
        return;
    const auto learn = [this](const Morphism& morphism, const Label& label) {
        labels_.emplace(morphism, label);
        if (awaitsLabel_)
            present(true);
        showSelection();
    };
    labelling_.start(
        tr("Labelling the reduction tree"),
        [catalogue = session_.catalogue(), missing, learn](const JobControl& control) {
            for (double done = 0; const Morphism& morphism : missing) {
                const Label label = catalogue->label(morphism, control.silent());
                control.post([=] { learn(morphism, label); });
                control.report(++done / static_cast<double>(missing.size()));
            }
        },
        [this, forLayout] {
            if (forLayout)
                placeNodes();
        });
}

void TreeView::present(bool asStep) {
    const TreeNode& node = tree_->nodes()[selected()->node];
    // An edge shows the morphism that it reduces, which its explanation calls φ.
    const Morphism morphism = (selected()->isEdge ? tree_->nodes()[node.parent] : node).morphism;
    const auto label = labelOf(morphism);
    awaitsLabel_ = !label;
    if (label)
        showInHistory(session_, {*label, morphism}, asStep);
}

/// The name of what the other panes show, if it is not in the tree.
QString TreeView::strangerOnShow() const {
    const auto& shown = session_.shown();
    if (!shown || !session_.current())
        return {};
    if (session_.topic() && !session_.topic()->shown)
        return session_.topic()->name;
    const bool isNode = std::ranges::count(tree_->nodes(), shown->morphism, &TreeNode::morphism) > 0;
    return isNode ? QString() : labelText(shown->label);
}

void TreeView::showSelection() {
    const auto part = selected();
    if (!part) {
        setStatus({});
    } else if (const QString other = strangerOnShow(); !other.isEmpty()) {
        setStatus(tr("This is the tree of %1, not of %2.").arg(labelText(session_.current()->label), other));
    } else if (part->isEdge) {
        setStatus(tr("The step %1 is explained beside the diagram.").arg(tree_->edgeText(part->node)));
    } else if (part->node == tree_->origin()) {
        setStatus(tr("Click a node to show it, or an arrow to explain it."));
    } else {
        const TreeNode& node = tree_->nodes()[part->node];
        const auto label = labelOf(node.morphism);
        const QString name = label ? labelText(*label) : groupName(node.morphism.n());
        setStatus((node.canUnfold() ? tr("%1: Enter goes there, Space folds or unfolds it.")
                                    : tr("%1: Enter or a double click goes there."))
                      .arg(name));
    }
    update();
    emit stepChanged();
}

void TreeView::draw(Drawing& drawing) const {
    tree_->draw(drawing, viewport(), labels_, {Theme::of(palette()), selected(), partOf(hovered()), true});
}

void TreeView::choose(int target, bool clicked) {
    present(clicked);
    if (!labelling_.isRunning())
        findLabels();
    showSelection();
    if (partOf(target)->isEdge)
        emit edgeChosen();
}

void TreeView::open(int target) {
    const TreePart part = *partOf(target);
    if (part.isEdge)
        return;
    const Morphism morphism = tree_->nodes()[part.node].morphism;
    if (const auto label = labelOf(morphism))
        session_.goTo(Entry{*label, morphism});
    else
        session_.goTo(morphism);
}

QString TreeView::describe(int target) const {
    const TreePart part = *partOf(target);
    const TreeNode& node = tree_->nodes()[part.node];
    if (part.isEdge)
        return Glossary::toolTip(node.isBeta() ? QStringLiteral("beta") : QStringLiteral("derived"));
    const Morphism& phi = node.morphism;
    const QString facts = tr("%1 on %2: order %3, complexity %4, auto-order %5. Double-click to go there.")
                              .arg(kindText(phi.kind()), groupName(phi.n()))
                              .arg(phi.order())
                              .arg(phi.complexity())
                              .arg(phi.autoOrder());
    return "<p>" + facts + "</p>" +
           (node.givesAutoOrder() ? Glossary::toolTip(QStringLiteral("auto_order")) : QString());
}

std::optional<int> TreeView::neighbour(QPointF direction) const {
    // Right and Left follow a chain, also down an outline.
    const auto [node, isEdge] = *selected();
    const auto isAlpha = [&nodes = tree_->nodes()](int i) {
        return i > 0 && i < std::ssize(nodes) && !nodes[i].isBeta();
    };
    if (direction.x() > 0 && isAlpha(isEdge ? node : node + 1))
        return targetOf({isEdge ? node : node + 1, !isEdge});
    if (direction.x() < 0 && isAlpha(node))
        return targetOf({isEdge ? node - 1 : node, !isEdge});
    return NodeCanvas::neighbour(direction);
}

std::optional<int> TreeView::handleAt(QPointF point) const {
    for (int i = 0; tree_ && i < std::ssize(tree_->nodes()); ++i)
        if (tree_->nodes()[i].canUnfold() && viewport().map(tree_->nodes()[i].handle).contains(point))
            return i;
    return std::nullopt;
}

void TreeView::toggle(int node) {
    const QString path = tree_->nodes()[node].path;
    if (shape_.unfolded.removeIf([&path](const QString& each) { return each.startsWith(path); }) == 0)
        shape_.unfolded << path;
    markChosen(targetOf({node, false}));
    rebuild();
    present(false);
    if (viewport().map(bounds()).top() < 0)
        panBy({0, 0.01}); // a tree that has shrunk comes back into view
}

void TreeView::unfoldAll() {
    if (!tree_)
        return;
    for (const TreeNode& node : tree_->nodes())
        if (node.canUnfold() && !node.unfolded)
            shape_.unfolded << node.path;
    rebuild();
}

void TreeView::foldAll() {
    shape_.unfolded.clear();
    rebuild();
    goHome();
    if (tree_)
        present(false);
}

void TreeView::clickAt(QPointF point) {
    const auto node = handleAt(point);
    const bool lifts = tree_ && viewport().map(grown(tree_->liftHandle(), 10)).contains(point);
    toggled_ = node || lifts;
    if (lifts)
        addLift();
    else if (node)
        toggle(*node);
    else
        NodeCanvas::clickAt(point);
}

void TreeView::mouseDoubleClickEvent(QMouseEvent* event) {
    if (!toggled_)
        NodeCanvas::mouseDoubleClickEvent(event);
}

void TreeView::keyPressEvent(QKeyEvent* event) {
    const auto part = selected();
    if (event->key() == Qt::Key_Space && part && tree_->nodes()[part->node].canUnfold())
        toggle(part->node);
    else if (event->keyCombination() == QKeyCombination(Qt::Key_Left) && part == TreePart{})
        addLift();
    else
        NodeCanvas::keyPressEvent(event);
}

PageMaker TreeView::pageMaker() const {
    if (!tree_)
        return {};
    return [root = tree_->nodes()[tree_->origin()].morphism, shape = shape_,
            catalogue = session_.catalogue()](const PageStyle& style, const Control& control) {
        return treePage(root, shape, *catalogue, style, control);
    };
}

QString TreeView::fileStem() const {
    return labelText(session_.current()->label) + "-tree";
}

} // namespace skew::gui
