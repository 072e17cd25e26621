// One diagram with its legend. Pointing at an element lights its orbit, and a click keeps it lit.
#pragma once

#include "figures/layout/diagram.hpp"
#include "figures/widgets/canvas.hpp"

#include <memory>

namespace skew::gui {

class Legend;
class Plot;
struct Entry;

class DiagramView : public Canvas {
    Q_OBJECT
public:
    struct Subject {
        DiagramKind kind = DiagramKind::Cycles;
        Morphism morphism;
        QString name;            ///< the label
        bool isQuotient = false; ///< `morphism` is the labelled one modulo a divisor
        int subgroup = 1;
        QString hint{}; ///< for the status line, while no orbit is lit
        QString symbol = QStringLiteral("φ");
    };

    explicit DiagramView(QWidget* parent = nullptr);

    void setSubject(const std::optional<Subject>& subject);
    /// Shows nothing, and says why: the morphism is too large to draw, or there is none.
    void clear(const std::optional<Entry>& tooLarge);

    void setLegendVisible(bool visible);

    /// Lights an orbit as pointing at its element does, or none.
    void light(std::optional<int> x);

    /// Null if there is no subject.
    [[nodiscard]] const Diagram* diagram() const { return diagram_.get(); }

    /// The element whose orbit is lit.
    [[nodiscard]] std::optional<int> element() const { return hovered_ ? hovered_ : pinned_; }

    /// Where an element is in this widget.
    [[nodiscard]] QPointF pointOf(int x) const;

    [[nodiscard]] PageMaker pageMaker() const override;
    [[nodiscard]] QString fileStem() const override;
    void zoomBy(double factor) override;
    void fit() override;

private:
    [[nodiscard]] QRectF bounds() const override { return diagram_ ? diagram_->bounds() : QRectF(); }
    [[nodiscard]] Viewport fitted() const override { return diagram_->fit(figureArea()); }
    [[nodiscard]] double largestScale() const override { return diagram_->largestScale(); }
    [[nodiscard]] QRectF figureArea() const override;
    [[nodiscard]] QPointF zoomAnchor(QPointF point) const override;
    void draw(Drawing& drawing) const override;
    void pointAt(std::optional<QPointF> point) override;
    void clickAt(QPointF point) override;
    void resizeEvent(QResizeEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    bool event(QEvent* event) override;

    [[nodiscard]] bool isGraph() const { return subject_ && subject_->kind == DiagramKind::Graph; }
    [[nodiscard]] DiagramStyle diagramStyle() const;
    [[nodiscard]] Legend legend() const;
    [[nodiscard]] bool showsLegend() const;
    [[nodiscard]] Viewport elementViewport() const;
    void layOut();
    void pin(std::optional<int> x);
    void refresh();

    std::optional<Subject> subject_;
    std::shared_ptr<const Diagram> diagram_;
    double aspect_ = 0; // that the rings were packed for
    std::optional<int> hovered_;
    std::optional<int> pinned_;
    bool legendVisible_ = true;
    bool plotIsComplete_ = true;
    Plot* plot_;
};

} // namespace skew::gui
