// A canvas of things to choose, which scrolls like a document. The mouse and the arrow keys move a
// cursor among rectangles, and a subclass says what choosing and opening one mean.
#pragma once

#include "figures/widgets/canvas.hpp"

#include <vector>

class QScrollBar;

namespace skew::gui {

class Session;
struct Entry;

class NodeCanvas : public Canvas {
    Q_OBJECT
protected:
    NodeCanvas(const QString& name, QWidget* parent);

    /// Shows a morphism beside the current one, so that Back undoes it. Without `asStep`, it takes the place
    /// of one that is shown already, so that a walk with the arrow keys is a single step.
    static void showInHistory(Session& session, const Entry& entry, bool asStep);

    /// In the figure's coordinates; a null rectangle is no target. It clears the cursor.
    void setTargets(std::vector<QRectF> targets);

    [[nodiscard]] std::optional<int> chosen() const { return chosen_; }
    [[nodiscard]] std::optional<int> hovered() const { return hovered_; }
    [[nodiscard]] std::optional<int> targetAt(QPointF point) const;

    /// Moves the cursor, without choose().
    void markChosen(std::optional<int> target);

    /// The same, and scrolls to it.
    void setChosen(std::optional<int> target);

    /// Lays the figure out for figureArea(), and sets the targets.
    virtual void layOut() = 0;

    /// A small figure is enlarged no more than this.
    static constexpr double largestFit = 1.3;

    /// The least scale at which text can be read on this screen.
    [[nodiscard]] double leastScale() const { return devicePixelRatioF() >= 1.5 ? 0.68 : 0.8; }

    /// The user clicked a target, or moved to it by keyboard.
    virtual void choose(int target, bool clicked) = 0;

    /// The user double-clicked it, or pressed Enter.
    virtual void open(int target) = 0;

    /// The nearest target from the cursor in the direction of an arrow key.
    [[nodiscard]] virtual std::optional<int> neighbour(QPointF direction) const;

    /// Its tooltip.
    [[nodiscard]] virtual QString describe(int target) const = 0;

    void viewportChanged() override;
    void clickAt(QPointF point) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    bool event(QEvent* event) override;

private:
    [[nodiscard]] Viewport fitted() const override {
        return Viewport::fitting(bounds(), figureArea(), largestFit);
    }
    [[nodiscard]] Viewport home() const override;
    [[nodiscard]] double largestScale() const override { return 5; }
    void pointAt(std::optional<QPointF> point) override;
    void resizeEvent(QResizeEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

    std::vector<QRectF> targets_;
    std::optional<int> chosen_;
    std::optional<int> hovered_;
    QScrollBar* across_;
    QScrollBar* down_;
};

} // namespace skew::gui
