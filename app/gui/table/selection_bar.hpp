// Says how many morphisms are selected, and lists or clears them.
#pragma once

class QWidget;

namespace skew::gui {

class MainWindow;

/// Adds the menu entries, and returns a line of text that shows itself while there is a selection.
QWidget* newSelectionBar(MainWindow& window);

} // namespace skew::gui
