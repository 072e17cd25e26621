// The cards and edges of a ReductionTree.
#include "figures/layout/diagram.hpp"
#include "figures/layout/reduction_tree.hpp"
#include "text/text.hpp"

namespace skew::gui {

class ReductionTree::Painter {
public:
    Painter(const ReductionTree& tree, Drawing& drawing, const Viewport& viewport, const TreeStyle& style)
        : tree_(tree), drawing_(drawing), viewport_(viewport), style_(style), theme_(style.theme),
          scale_(viewport.scale) {}

    void addEdge(int index) {
        const TreePart part{index, true};
        const TreeNode& node = tree_.nodes()[index];
        const bool active = style_.selected == part || style_.hovered == part;
        const QColor behind = style_.selected == part ? theme_.tint(theme_.accent, 0.16) : theme_.paper;
        if (style_.selected == part)
            drawing_.emplace_back(Box{viewport_.map(grown(node.edge, -1)), 4 * scale_, behind});
        addRoute(drawing_, viewport_, node.route, active ? Ink{theme_.accent, 2} : Ink{theme_.muted, 1}, 7);

        if (!node.isBeta() || node.route.size() > 2) // an outline has no room for captions
            return;
        const QString caption = tree_.edgeText(index);
        const double width = textWidth(caption, textSize);
        const QPointF tip = node.route.back();
        const QColor ink = active ? theme_.accent : node.isCard ? theme_.ink : theme_.muted;
        if (node.isCard) {
            drawing_.emplace_back(
                Box{viewport_.map({tip.x() - width / 2, tip.y() - 22, width, 14}), 0, behind});
            write(tip - QPointF(0, 15), caption, textSize, ink);
        } else {
            write(tip + QPointF(6 + width / 2, -8), caption, textSize, ink);
        }
    }

    void addNode(int index, const LabelMap& labels) {
        const TreePart part{index, false};
        const TreeNode& node = tree_.nodes()[index];
        const Morphism& phi = node.morphism;
        const bool selected = style_.selected == part;
        // Without pictures, the chain stands out from the β by its weight.
        const bool strong = node.isCard || !node.isBeta();
        const Ink border = selected                 ? Ink{theme_.accent, 2}
                           : style_.hovered == part ? Ink{theme_.accent, 1}
                                                    : Ink{theme_.rule, 1};
        const QColor fill =
            selected || (strong && !node.isCard) ? theme_.tint(theme_.accent, 0.09) : theme_.card;
        drawing_.emplace_back(Box{viewport_.map(node.rect), (node.isCard ? 7 : 4) * scale_, fill, border});

        const auto label = labels.find(phi);
        const QString name = label == labels.end() ? QStringLiteral("…") : labelText(label->second);
        const double x = node.rect.center().x();
        if (node.isCard) {
            const double down = tree_.isNarrow_ ? 13 : 0; // where the facts are left out
            addThumbnail(phi, {x - 21, node.rect.top() + 6 + down, 42, 42});
            write(node.rect.topLeft() + QPointF(4, 11), node.name, textSize + 1, theme_.accent, true,
                  Align::Left);
            write({x, node.rect.bottom() - 21 + down}, name, tree_.isNarrow_ ? textSize : textSize + 1,
                  theme_.ink, !tree_.isNarrow_);
            if (!tree_.isNarrow_)
                write({x, node.rect.bottom() - 9}, factsOf(phi), textSize, theme_.muted);
        } else {
            const double size =
                textSize *
                std::min(1.0, (node.rect.width() - 8) / textWidth(node.name + u' ' + name, textSize, strong));
            write({node.rect.left() + 4, node.rect.center().y()}, node.name, size, theme_.accent, strong,
                  Align::Left);
            write({node.rect.right() - 4, node.rect.center().y()}, name, size, theme_.ink, strong,
                  Align::Right);
        }
        if (node.givesAutoOrder()) {
            const QColor colour = theme_.coset(1);
            drawing_.emplace_back(
                Box{viewport_.map(tree_.badge(index)), 8 * scale_, theme_.tint(colour, 0.25), {colour, 1}});
            write(tree_.badge(index).center(), badgeText(phi), textSize, theme_.ink);
        }
        if (style_.handles && node.canUnfold())
            addHandle(node.handle, !node.unfolded);
    }

    void addLiftHandle() {
        const QRectF handle = tree_.liftHandle();
        const QPointF start(handle.right(), handle.center().y());
        addRoute(drawing_, viewport_,
                 QList<QPointF>{start, {tree_.nodes().front().rect.left() - 1, start.y()}}, {theme_.rule, 1},
                 7);
        addHandle(handle, true);
        write(handle.center() + QPointF(0, 19), ReductionTree::tr("lift"), textSize, theme_.muted);
    }

private:
    /// Text in the tree's coordinates.
    void write(QPointF at, const QString& text, double size, const QColor& colour, bool bold = false,
               Align align = Align::Centre) {
        if (size * scale_ >= 3.5 && !text.isEmpty())
            drawing_.emplace_back(Text{viewport_.map(at), text, size * scale_, colour, align, bold});
    }

    void addThumbnail(const Morphism& phi, const QRectF& rect) {
        const QRectF picture = viewport_.map(rect);
        if (phi.n() <= 100) {
            const Diagram diagram(DiagramKind::Cycles, phi);
            diagram.draw(drawing_, Viewport::fitting(diagram.bounds(), picture, picture.width()),
                         {.theme = theme_, .thumbnail = true});
            return;
        }
        // All arrows would make a blot, and a few of them a pattern that is not there. The kernel says more.
        drawing_.emplace_back(Box{picture, picture.width() / 2, theme_.tint(theme_.accent, 0.1)});
        write(rect.center() - QPointF(0, 6), ReductionTree::tr("kernel"), textSize, theme_.muted);
        write(rect.center() + QPointF(0, 7), cosetText(0, phi.kernelIndex()), textSize, theme_.ink);
    }

    void addHandle(const QRectF& handle, bool adds) {
        const QRectF rect = viewport_.map(grown(handle, -2));
        const QPointF middle = rect.center();
        const double arm = 3.2 * scale_;
        const Ink ink{theme_.ink, 1};
        drawing_.emplace_back(Box{rect, rect.width() / 2, theme_.paper, {theme_.rule, 1}});
        drawing_.emplace_back(Stroke{middle - QPointF(arm, 0), middle + QPointF(arm, 0), ink});
        if (adds)
            drawing_.emplace_back(Stroke{middle - QPointF(0, arm), middle + QPointF(0, arm), ink});
    }

    const ReductionTree& tree_;
    Drawing& drawing_;
    const Viewport& viewport_;
    const TreeStyle& style_;
    const Theme& theme_;
    double scale_;
};

void ReductionTree::draw(Drawing& drawing, const Viewport& viewport, const LabelMap& labels,
                         const TreeStyle& style) const {
    Painter painter(*this, drawing, viewport, style);
    const auto isSeen = [&](const QRectF& part) {
        return !part.isNull() && viewport.map(grown(part, 60)).intersects(viewport.area);
    };
    if (style.handles)
        painter.addLiftHandle();
    for (int i = 1; i < std::ssize(nodes_); ++i)
        if (isSeen(nodes_[i].route.boundingRect()))
            painter.addEdge(i);
    for (int i = 0; i < std::ssize(nodes_); ++i)
        if (isSeen(nodes_[i].rect))
            painter.addNode(i, labels);
}

} // namespace skew::gui
