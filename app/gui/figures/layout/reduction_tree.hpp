// The reduction of a morphism, as a tree. Each chain φ → φ′ → … runs on until
// it ends at an identity. Below each proper morphism hangs its β, which unfolds into a chain of its own. On
// paper a chain wraps like a line of text, and on the screen it is spread out in one row.
#pragma once

#include "figures/layout/drawing.hpp"

#include <skew/label.hpp>
#include <skew/morphism.hpp>

#include <QCoreApplication>

#include <map>
#include <vector>

namespace skew::gui {

/// The labels that are known so far.
using LabelMap = std::map<Morphism, Label>;

struct TreeNode {
    Morphism morphism;

    /// The way from the current morphism, in letters: `a` for a derivation, `b` for a β and `l` for a lift.
    /// It tells the node from others whatever else is unfolded.
    QString path;
    QString name; ///< "φ″", or "β′" in the chain of a β, whose own β is "γ"

    int parent = -1;       ///< the node that this one is α or β of
    bool unfolded = false; ///< whether a β shows its own chain

    bool isCard = true; ///< with a picture; if not, it is just its label
    QRectF rect{};
    QRectF edge{};     ///< the gap that the end of the arrow to it takes
    QPolygonF route{}; ///< of that arrow
    QRectF handle{};   ///< the button that folds and unfolds it

    [[nodiscard]] bool isBeta() const { return path.endsWith(u'b'); }

    /// Whether this is a β with a chain to show: any but an identity.
    [[nodiscard]] bool canUnfold() const { return isBeta() && morphism.complexity() > 0; }

    /// Whether this is the automorphism of order m in the main chain (Lemma 4.1). A badge hangs below it.
    [[nodiscard]] bool givesAutoOrder() const { return morphism.complexity() == 1 && !path.contains(u'b'); }
};

/// A node, or the edge that leads to it.
struct TreePart {
    int node = 0;
    bool isEdge = false;

    bool operator==(const TreePart&) const = default;
};

struct TreeStyle {
    Theme theme;
    std::optional<TreePart> selected{};
    std::optional<TreePart> hovered{};
    bool handles = false;
};

/// How far a tree is opened.
struct TreeShape {
    QStringList unfolded{};        ///< the paths of the β that show their chains, each after those above it
    std::vector<Morphism> lifts{}; ///< a lift of the current morphism, a lift of that, and so on
};

class ReductionTree {
    Q_DECLARE_TR_FUNCTIONS(ReductionTree)

public:
    static constexpr double cardHeight = 78;
    static constexpr double betaGap = 28;
    static constexpr double usualArrow = 34;

    /// It has no layout yet.
    explicit ReductionTree(const Morphism& current, const TreeShape& shape = {});

    /// Lays it out for paper: as cards if they fit at `leastScale` or more, and otherwise as labels.
    void fit(QSizeF room, double leastScale, const LabelMap& labels);

    /// Lays it out for the screen, where neither unfolding nor a lift moves any other node. Narrow cards, for
    /// a long chain, say only their labels.
    void spread(const LabelMap& labels, double arrowLength);

    /// The start of the chain first, and every node after its parent.
    [[nodiscard]] const std::vector<TreeNode>& nodes() const { return nodes_; }

    /// The node of the current morphism.
    [[nodiscard]] int origin() const { return origin_; }

    /// The node with this path, or −1.
    [[nodiscard]] int find(const QString& path) const;

    /// On the screen, the button that adds a lift before the first node.
    [[nodiscard]] QRectF liftHandle() const { return liftHandle_; }

    [[nodiscard]] QRectF bounds() const { return bounds_; }

    /// A node's card, or the gap that an edge and its caption take.
    [[nodiscard]] QRectF rect(TreePart part) const {
        return part.isEdge ? nodes_[part.node].edge : nodes_[part.node].rect;
    }

    /// What the edge to a node is: "φ → φ′", "β = φ²" or "β = φ″|⟨2⟩".
    [[nodiscard]] QString edgeText(int node) const;

    /// Adds what is seen in the viewport. A node without a label shows "…".
    void draw(Drawing& drawing, const Viewport& viewport, const LabelMap& labels,
              const TreeStyle& style) const;

private:
    class Placer;
    class Spreader;
    class Painter;

    static constexpr double textSize = 11;
    static constexpr double pillHeight = 20;
    static QString factsOf(const Morphism& phi);
    static QString badgeText(const Morphism& automorphism);

    void addChain(const TreeNode& head, int depth);
    void layOut(bool asCards, double width, const LabelMap& labels, double air = 0);
    void placeCard(int index, const QRectF& rect, double arrow);
    void measure();
    [[nodiscard]] QRectF badge(int node) const;

    /// A label that is not known yet is taken to have one letter and two digits.
    [[nodiscard]] QString labelOf(int node, const LabelMap& labels) const;
    [[nodiscard]] double cardWidth(int node, const LabelMap& labels) const;

    QStringList unfolded_;
    int origin_;
    bool isNarrow_ = false;
    std::vector<TreeNode> nodes_;
    QRectF bounds_;
    QRectF liftHandle_;
};

} // namespace skew::gui
