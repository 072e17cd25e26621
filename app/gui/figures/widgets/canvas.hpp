// A widget that shows a figure, with zoom and pan, above a line of status and buttons.
#pragma once

#include "figures/layout/drawing.hpp"
#include "figures/output/export.hpp"

#include <QWidget>

class QLabel;

namespace skew::gui {

class Canvas : public QWidget {
    Q_OBJECT
public:
    /// The geometry on the screen.
    [[nodiscard]] Drawing drawing() const;
    [[nodiscard]] const Viewport& viewport() const { return viewport_; }

    /// The line below the figure.
    [[nodiscard]] QString status() const;

    /// What makes the whole figure for saving; empty if there is none.
    [[nodiscard]] virtual PageMaker pageMaker() const = 0;

    /// A name for its file, without an extension.
    [[nodiscard]] virtual QString fileStem() const = 0;

    virtual void zoomBy(double factor);
    virtual void fit();

    /// Adds a button after the status. The context menu holds the widget's actions().
    void addButton(const QString& text, QAction* action);

    /// Adds the button that opens that menu too, or a widget before the status.
    void addMenuButton();
    void addLead(QWidget* widget);

protected:
    Canvas(const QString& name, QWidget* parent);

    /// The figure in its own coordinates; null if there is none.
    [[nodiscard]] virtual QRectF bounds() const = 0;
    [[nodiscard]] virtual Viewport fitted() const = 0;
    [[nodiscard]] virtual double largestScale() const = 0;
    virtual void draw(Drawing& drawing) const = 0;

    /// The view that a new figure starts in.
    [[nodiscard]] virtual Viewport home() const { return fitted(); }

    /// The part of the widget that the figure takes.
    [[nodiscard]] virtual QRectF figureArea() const { return room(); }

    /// The mouse is at a point of the figure area, or has left it.
    virtual void pointAt(std::optional<QPointF> point) = 0;
    virtual void clickAt(QPointF point) = 0;
    virtual void viewportChanged() {}

    /// The mouse moved with its left button down. Unless this is overridden, that pans.
    virtual void drag(QPointF from, QPointF to) { panBy(to - from); }

    /// The point that stays put when the user zooms in at `point`.
    [[nodiscard]] virtual QPointF zoomAnchor(QPointF point) const { return point; }

    /// All of the widget above the status.
    [[nodiscard]] QRectF room() const;

    /// How far past the figure one can pan.
    void setMargin(double margin) { margin_ = margin; }

    void setStatus(const QString& text);
    void setEmptyText(const QString& text);
    void goHome();

    /// Call when figureArea() or bounds() changed: a view that the user chose is kept.
    void refit();

    void panBy(QPointF offset);
    void zoomAt(QPointF point, double factor);

    /// Pans to a rectangle of the figure, unless it is in view.
    void ensureVisible(const QRectF& rect);

    bool eventFilter(QObject* watched, QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

    /// The unit vector of an arrow key, or the zero vector.
    static QPointF directionOf(const QKeyEvent& event);

private:
    enum class Framing { Home, Fitted, Free };
    void setViewport(Viewport viewport, Framing framing);

    Viewport viewport_;
    Framing framing_ = Framing::Home;
    double margin_ = 0;
    QString emptyText_;
    QImage buffer_;
    std::optional<QPointF> grip_; // where the left button holds the figure
    bool dragged_ = false;
    QLabel* status_;
    QWidget* bar_;
};

} // namespace skew::gui
