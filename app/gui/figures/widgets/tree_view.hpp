// The reduction tree of the session's current morphism. Choosing a node shows it, as a step in the history,
// opening one goes to it, and choosing an edge announces that step.
#pragma once

#include "figures/layout/reduction_tree.hpp"
#include "figures/widgets/explanation.hpp"
#include "figures/widgets/node_canvas.hpp"
#include "jobs/job.hpp"

namespace skew::gui {

class Session;

class TreeView : public NodeCanvas {
    Q_OBJECT
public:
    explicit TreeView(Session& session, QWidget* parent = nullptr);

    /// None while there is no current morphism.
    [[nodiscard]] const std::optional<ReductionTree>& tree() const { return tree_; }

    [[nodiscard]] std::optional<TreePart> selected() const;

    /// The selected edge, or else the one from the selected node to its α, with the labels that are known so
    /// far. None at an identity.
    [[nodiscard]] std::optional<ReductionStep> step() const;

    /// Chooses the edge from the selected node to its α, if there is one.
    void chooseStep();

    [[nodiscard]] PageMaker pageMaker() const override;
    [[nodiscard]] QString fileStem() const override;

signals:
    /// step() may have changed.
    void stepChanged();

    /// The user chose an edge.
    void edgeChosen();

private:
    [[nodiscard]] QRectF bounds() const override { return tree_ ? tree_->bounds() : QRectF(); }
    [[nodiscard]] Viewport home() const override;
    void draw(Drawing& drawing) const override;
    void choose(int target, bool clicked) override;
    void open(int target) override;
    [[nodiscard]] QString describe(int target) const override;
    [[nodiscard]] std::optional<int> neighbour(QPointF direction) const override;
    void clickAt(QPointF point) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

    void followCurrent();
    void followShown();
    void layOut() override;
    [[nodiscard]] int links() const;
    [[nodiscard]] double usualWidth() const;
    [[nodiscard]] double scale() const;
    void placeNodes();
    void rebuild();
    void addLift();
    void present(bool asStep);
    void findLabels();
    void toggle(int node);
    void unfoldAll();
    void foldAll();
    void showSelection();
    [[nodiscard]] QString strangerOnShow() const;
    [[nodiscard]] std::optional<int> handleAt(QPointF point) const;
    [[nodiscard]] std::optional<Label> labelOf(const Morphism& morphism) const;

    Session& session_;
    std::optional<ReductionTree> tree_;
    TreeShape shape_;
    bool toggled_ = false;     // by the last click, which may have moved another node under the mouse
    bool awaitsLabel_ = false; // the chosen node cannot be shown without it
    LabelMap labels_;
    Job labelling_;
    Job lifting_;
};

} // namespace skew::gui
