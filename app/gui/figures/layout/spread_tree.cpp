// The layout of a ReductionTree for the screen. The chain is one row of cards, with each β on a card below. A
// β unfolds as an outline, in a column below or beside it that is its own, so that nothing else has to move.
#include "figures/layout/reduction_tree.hpp"

#include <algorithm>

namespace skew::gui {
namespace {

constexpr double pillStep = 26;
constexpr double pillIndent = 20;

} // namespace

class ReductionTree::Spreader {
public:
    Spreader(ReductionTree& tree, double gutter) : nodes_(tree.nodes_), gutter_(gutter) {}

    /// Lists what an unfolded β shows, from `top` down in the column of `card`. Returns where that ends.
    double addOutline(int head, const QRectF& card, double top) {
        const QRectF& from = nodes_[head].rect;
        const double trunk = card.left() + 8;
        // The β of an outline is not above its own outline, so a line leads there round the column's edge.
        QPolygonF lead = QList<QPointF>{{trunk, from.bottom()}};
        if (from.right() < trunk) {
            lead = QList<QPointF>{{from.right(), top + 8}, {trunk, top + 8}};
            top += 8;
        } else if (!nodes_[head].isCard) {
            const double side = from.right() + 16;
            lead = QList<QPointF>{{from.right(), from.center().y()},
                                  {side, from.center().y()},
                                  {side, top + 4},
                                  {trunk, top + 4}};
            top += 4;
        }
        for (int node = head; node >= 0; node = childOf(node, u'a')) {
            if (node != head) {
                addPill(node, {card.left(), top + 10, card.width(), pillHeight},
                        lead << QPointF(trunk, top + 9));
                top += 10 + pillHeight;
                lead = QList<QPointF>{{trunk, top}};
            }
            if (const int beta = childOf(node, u'b'); beta >= 0) {
                const QRectF rect(card.left() + pillIndent, top + pillStep - pillHeight,
                                  card.width() + gutter_ - pillIndent - 22, pillHeight);
                addPill(beta, rect,
                        QPolygonF(lead) << QPointF(trunk, rect.center().y())
                                        << QPointF(rect.left() - 1, rect.center().y()));
                top += pillStep;
            }
        }
        return top;
    }

    /// −1 if there is none.
    [[nodiscard]] int childOf(int parent, QChar letter) const {
        const auto found = std::ranges::find_if(nodes_, [&](const TreeNode& node) {
            return node.parent == parent && node.isBeta() == (letter == u'b');
        });
        return found == nodes_.end() ? -1 : static_cast<int>(found - nodes_.begin());
    }

private:
    void addPill(int index, const QRectF& rect, const QPolygonF& route) {
        TreeNode& node = nodes_[index];
        node.isCard = false;
        node.rect = rect;
        node.route = route;
        node.edge = node.isBeta() ? QRectF(rect.left() - pillIndent, rect.top(), pillIndent, pillHeight)
                                  : QRectF(rect.left(), rect.top() - 10, 2 * pillIndent, 10);
        node.handle = {rect.right() - 3, rect.top() + 2, 16, 16};
    }

    std::vector<TreeNode>& nodes_;
    double gutter_; // between columns
};

void ReductionTree::spread(const LabelMap& labels, double arrowLength) {
    isNarrow_ = arrowLength < usualArrow;
    const bool isBeside = arrowLength >= 130; // there is room for an outline between two columns
    Spreader spreader(*this, isBeside ? 26 : arrowLength);
    const auto widthOf = [&](int node) {
        const int beta = spreader.childOf(node, u'b');
        return std::max(
            {cardWidth(node, labels), beta < 0 ? 0 : cardWidth(beta, labels), isNarrow_ ? 0.0 : 86.0});
    };
    // The current morphism stays at 0, however many lifts come before it.
    double x = 0;
    for (int node = 0; node < origin_; ++node)
        x -= widthOf(node) + arrowLength;
    for (int node = 0; node >= 0; node = spreader.childOf(node, u'a')) {
        const QRectF card(x, 0, widthOf(node), cardHeight);
        x += card.width() + arrowLength;
        placeCard(node, card, arrowLength);
        const int beta = spreader.childOf(node, u'b');
        if (beta < 0)
            continue;
        placeCard(beta, card.translated(0, cardHeight + betaGap), arrowLength);
        const QRectF column = isBeside ? QRectF(card.right() + 6, 0, arrowLength - 32, 1) : card;
        double bottom = isBeside ? nodes_[beta].rect.top() : nodes_[beta].rect.bottom();
        for (const QString& path : unfolded_) // in the order of unfolding, so that a new outline comes last
            if (const int head = find(path);
                head >= 0 && path.startsWith(nodes_[beta].path) && !nodes_[head].rect.isNull())
                bottom = spreader.addOutline(head, column, bottom);
    }
    measure();
    liftHandle_ = {nodes_.front().rect.left() - 52, cardHeight / 2 - 11, 22, 22};
    bounds_ |= grown(liftHandle_, 12);
}

} // namespace skew::gui
