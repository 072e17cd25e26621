// Workspace files: a View as JSON, to come back to or to give to a co-author.
#pragma once

#include "state/view.hpp"

namespace skew::gui {

class MainWindow;

/// Throws an exception that names the file and its fault.
View readWorkspace(const QString& path);

/// Checks the file and its labels in the background. If it is refused, that is reported and nothing changes.
void openWorkspace(MainWindow& window, const QString& path);

void installWorkspaces(MainWindow& window);

} // namespace skew::gui
