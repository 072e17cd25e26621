// What survives a restart. Settings that are missing, damaged or unwritable only mean a first start.
#pragma once

#include "state/place.hpp"

namespace skew::gui {

class MainWindow;

/// Restores the window's layout now, and saves it and the View when the window closes.
void rememberLayout(MainWindow& window);

/// Shows the window; the first time, at a size that suits the screen.
void showAtStart(MainWindow& window);

/// Restores the View that the user last had, or else opens 18.9.b1. A place that is asked for gets a fresh
/// Explorer.
void openFirstPlace(MainWindow& window, const std::optional<Place>& asked);

} // namespace skew::gui
