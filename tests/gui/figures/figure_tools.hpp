// What the tests of the figures share.
#pragma once

#include "figures/layout/drawing.hpp"
#include "state/session.hpp"
#include "widgets/main_window.hpp"

namespace skew::test {

Catalogue& figureCatalogue();
Morphism morphismNamed(const char* label);

/// Member 1 of every class with n ≤ `largest`.
std::vector<Morphism> firstMembers(int largest);

template <class Primitive>
std::vector<Primitive> itemsOf(const gui::Drawing& drawing) {
    std::vector<Primitive> found;
    for (const gui::Item& item : drawing)
        if (const auto* primitive = std::get_if<Primitive>(&item))
            found.push_back(*primitive);
    return found;
}

QStringList textsOf(const gui::Drawing& drawing);

/// Whether two of the rectangles share more than an edge.
bool anyOverlap(std::vector<QRectF> rects);

/// The whole window, shown at a label with all its jobs done.
struct FigureWindow {
    explicit FigureWindow(const char* label);

    template <class Widget>
    [[nodiscard]] Widget& find(const QString& name = {}) const {
        return *window.findChild<Widget*>(name);
    }

    void goTo(const char* label);
    void trigger(const QString& menuEntry);
    [[nodiscard]] QString shown() const;
    [[nodiscard]] QString current() const;

    gui::Session session;
    gui::MainWindow window;
};

/// Goes on from the open dialog of a figure, and saves it under this path.
void saveFigureAs(QWidget& parent, const QString& path);

/// Moves the mouse there with no button down.
void hover(QWidget& widget, QPointF point);

} // namespace skew::test
