#include "figures/layout/reduction_tree.hpp"

#include "figures/layout/skyline.hpp"
#include "text/text.hpp"

#include <limits>

namespace skew::gui {

namespace {

constexpr double unlimited = std::numeric_limits<double>::infinity();

/// From the end of a row to the line that leads round to the next.
constexpr double turnMargin = 15;

} // namespace

/// Gives the nodes of a tree their places on paper, all as cards or all as labels.
class ReductionTree::Placer {
public:
    Placer(ReductionTree& tree, bool cards, const LabelMap& labels, double width, double air)
        : tree_(tree), nodes_(tree.nodes_), cards_(cards), height_(cards ? cardHeight : pillHeight),
          across_((cards ? 30 : 20) + air), down_(cards ? betaGap : 17), limit_(width - 8),
          widths_(nodes_.size()), betas_(nodes_.size(), -1) {
        for (auto i = static_cast<int>(nodes_.size()) - 1; i >= 0; --i) {
            TreeNode& node = nodes_[i];
            node.route.clear();
            widths_[i] =
                std::max(widths_[i],
                         cards ? tree.cardWidth(i, labels) + air
                               : textWidth(node.name + u' ' + tree.labelOf(i, labels), textSize, true) + 9);
            if (node.isBeta()) {
                // A node and the β below it are equally wide.
                widths_[node.parent] =
                    std::max(widths_[i], textWidth(tree.edgeText(i), textSize) + (cards ? 0 : 16));
                betas_[node.parent] = i;
            }
        }
    }

    /// Places a chain and all that hangs from it. Returns how far to the right that reaches.
    double placeChain(int head, double left) {
        double reach = left;
        for (int first = head; first >= 0;) {
            const double start = first == head ? left : left + across_;
            const auto [last, right] = rowFrom(first, start, std::max(limit_, left + 180));
            const bool wraps = follows(last + 1);
            const double gap = first != head ? 6 : head > 0 ? down_ : 0;
            const double top = skyline_.over(left, wraps || first != head ? unlimited : right) + gap;
            double x = start;
            for (int i = first; i <= last; x += widths_[i++] + across_)
                placeNode(i, {x, top, widths_[i], height_}, i == first && i != head);
            skyline_.fill(left, right, top + height_);

            double end = right;
            // Rows only run to the right, so going from right to left no edge down to a β crosses one.
            for (int i = last; i >= first; --i)
                if (const int beta = betas_[i]; beta >= 0) {
                    widths_[beta] = widths_[i];
                    end = std::max(end, placeChain(beta, nodes_[i].rect.left()));
                }
            if (wraps) {
                end += turnMargin;
                const double y = top + height_ / 2;
                const double lane = skyline_.over(left, end) + 6;
                nodes_[last + 1].route = QList<QPointF>{{right, y}, {end, y}, {end, lane}, {left + 1, lane}};
                skyline_.fill(left, end, lane);
            }
            reach = std::max(reach, end);
            first = wraps ? last + 1 : -1;
        }
        return reach;
    }

private:
    /// Whether a node is α of the one before it.
    [[nodiscard]] bool follows(int node) const { return node < std::ssize(nodes_) && !nodes_[node].isBeta(); }

    /// The last node of a row, and where it ends. The badge of the auto-order runs on under the identity,
    /// so those two stay together.
    [[nodiscard]] std::pair<int, double> rowFrom(int first, double start, double limit) const {
        int last = first;
        double right = start + widths_[first];
        while (follows(last + 1)) {
            const bool pair = nodes_[last + 1].givesAutoOrder();
            const double needed =
                across_ + widths_[last + 1] + (pair ? across_ + widths_[last + 2] : turnMargin);
            if (right + needed > limit && !nodes_[last].givesAutoOrder())
                break;
            right += across_ + widths_[++last];
        }
        return {last, right};
    }

    void placeNode(int index, const QRectF& rect, bool opensRow) {
        TreeNode& node = nodes_[index];
        const QPolygonF turn = node.route; // round from the row above
        tree_.placeCard(index, rect, across_);
        node.isCard = cards_;
        if (opensRow)
            node.route = turn + QList<QPointF>{node.route.front() + QPointF(1, 0), node.route.back()};
        if (node.isBeta() && !cards_)
            node.route.translate(9 - rect.width() / 2, 0);
        if (node.givesAutoOrder())
            skyline_.fill(rect.left(), tree_.badge(index).right(), tree_.badge(index).bottom());
    }

    ReductionTree& tree_;
    std::vector<TreeNode>& nodes_;
    bool cards_;
    double height_; // of a node
    double across_; // from a node to its α
    double down_;   // and to its β
    double limit_;
    std::vector<double> widths_;
    std::vector<int> betas_;
    Skyline skyline_;
};

ReductionTree::ReductionTree(const Morphism& current, const TreeShape& shape)
    : unfolded_(shape.unfolded), origin_(static_cast<int>(shape.lifts.size())) {
    addChain({origin_ > 0 ? shape.lifts.back() : current, QString(origin_, u'l'), {}, -1, true}, 0);
}

void ReductionTree::addChain(const TreeNode& head, int depth) {
    static const QString letters = QStringLiteral("φβγδεζηθικλμνξρστυχω");
    const QString letter = letters.at(depth % letters.size());
    const auto first = static_cast<int>(nodes_.size());
    const int before = depth == 0 ? origin_ : 0;
    nodes_.push_back(head);
    nodes_.back().name = derivedName(letter, -before);
    if (!head.unfolded)
        return;
    const std::vector<Morphism> chain = head.morphism.chain();
    for (int i = 1; i < std::ssize(chain); ++i)
        nodes_.push_back({chain[i],
                          i <= before ? QString(before - i, u'l') : QString(nodes_.back().path + u'a'),
                          derivedName(letter, i - before), first + i - 1});
    for (auto i = static_cast<int>(chain.size()) - 1; i >= 0; --i)
        if (const std::optional<Morphism> beta = chain[i].reduction().beta) {
            const QString path = nodes_[first + i].path + u'b';
            addChain({*beta, path, {}, first + i, unfolded_.contains(path)}, depth + 1);
        }
}

int ReductionTree::find(const QString& path) const {
    const auto found = std::ranges::find(nodes_, path, &TreeNode::path);
    return found == nodes_.end() ? -1 : static_cast<int>(found - nodes_.begin());
}

QString ReductionTree::labelOf(int node, const LabelMap& labels) const {
    const Morphism& phi = nodes_[node].morphism;
    const auto label = labels.find(phi);
    return label != labels.end() ? labelText(label->second)
                                 : QStringLiteral("%1.%2.a10").arg(phi.n()).arg(phi.order());
}

double ReductionTree::cardWidth(int node, const LabelMap& labels) const {
    if (isNarrow_)
        return std::max({56.0, textWidth(labelOf(node, labels), textSize) + 4,
                         nodes_[node].isBeta() ? textWidth(edgeText(node), textSize) - 12 : 0});
    return std::max({80.0, textWidth(labelOf(node, labels), textSize + 1, true) + 9,
                     textWidth(factsOf(nodes_[node].morphism), textSize) + 7});
}

/// With the arrow that leads to it: from above for a β, and else from `arrow` to the left.
void ReductionTree::placeCard(int index, const QRectF& rect, double arrow) {
    TreeNode& node = nodes_[index];
    node.rect = rect;
    node.handle = {rect.right() - 17, rect.top() + 1, 16, 16};
    const auto [x, y] = std::pair(rect.center().x(), rect.center().y());
    if (node.isBeta()) {
        node.edge = {nodes_[node.parent].rect.bottomLeft(), rect.topRight()};
        node.route = QList<QPointF>{{x, node.edge.top()}, {x, rect.top() - 1}};
    } else if (node.parent >= 0) {
        const double half = std::min(24.0, rect.height() / 2);
        node.edge = {rect.left() - arrow, y - half, arrow, 2 * half};
        node.route = QList<QPointF>{{node.edge.left(), y}, {rect.left() - 1, y}};
    }
}

void ReductionTree::measure() {
    bounds_ = {};
    for (int i = 0; i < std::ssize(nodes_); ++i)
        bounds_ |= nodes_[i].rect | nodes_[i].route.boundingRect() |
                   (nodes_[i].canUnfold() ? nodes_[i].handle : QRectF()) |
                   (nodes_[i].givesAutoOrder() ? badge(i) : QRectF());
    bounds_ = grown(bounds_, 4);
}

void ReductionTree::layOut(bool asCards, double width, const LabelMap& labels, double air) {
    Placer(*this, asCards, labels, width, air).placeChain(0, 0);
    measure();
}

void ReductionTree::fit(QSizeF room, double leastScale, const LabelMap& labels) {
    const auto fits = [&](bool asCards, double scale) {
        layOut(asCards, room.width() / scale, labels);
        return bounds_.width() * scale <= room.width() && bounds_.height() * scale <= room.height();
    };
    if (fits(true, leastScale)) {
        // Cards move apart, if they are in one row with width to spare.
        const int complexity = nodes_.front().morphism.complexity();
        const double air =
            std::min(12.0, (room.width() - bounds_.width() - turnMargin) / (2 * complexity + 1));
        if (air > 0 && unfolded_.isEmpty() && nodes_[complexity].rect.top() == 0)
            layOut(true, room.width(), labels, air);
    } else if (!fits(false, 1) && !fits(false, (1 + leastScale) / 2) && !fits(false, leastScale)) {
        fits(false, leastScale + 0.03);
    }
}

QRectF ReductionTree::badge(int node) const {
    const QRectF& rect = nodes_[node].rect;
    const double width = std::max(textWidth(badgeText(nodes_[node].morphism), textSize) + 10, rect.width());
    return {rect.left(), rect.bottom() + 2, width, 16};
}

QString ReductionTree::badgeText(const Morphism& automorphism) {
    return tr("auto-order %1").arg(automorphism.order());
}

QString ReductionTree::factsOf(const Morphism& phi) {
    return phi.order() == 1 ? tr("%1, identity").arg(groupName(phi.n()))
                            : tr("%1, order %2").arg(groupName(phi.n())).arg(phi.order());
}

QString ReductionTree::edgeText(int node) const {
    const TreeNode& parent = nodes_[nodes_[node].parent];
    if (!nodes_[node].isBeta())
        return parent.name + " → " + nodes_[node].name;
    const int m = parent.morphism.autoOrder();
    const QString base = parent.name.size() > 1 ? QString(u'(' + parent.name + u')') : parent.name;
    return nodes_[node].name + " = " +
           (parent.morphism.complexity() % 2 == 1 ? powerText(base, m)
                                                  : QString(parent.name + u'|' + cosetText(0, m)));
}

} // namespace skew::gui
