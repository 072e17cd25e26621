// What plugs into the MainWindow. Each part adds its own panes and menu entries, and
// keeps its classes to itself. parts.cpp calls them in order.
#pragma once

#include "state/session.hpp"
#include "widgets/main_window.hpp"

namespace skew::gui {

class FilterState;
class TableRegion;

void installParts(MainWindow& window); ///< all of these

void installFeedback(MainWindow& window);   ///< the banner for errors, and the status bar
void installNavigation(MainWindow& window); ///< Back, Forward and Go to, and the title
void installPlaceBox(MainWindow& window);   ///< Go to, for installNavigation()
void installViewMenu(MainWindow& window);   ///< appearance, language, and the keys that move between panes
void installDetails(MainWindow& window);
void installCopyAs(MainWindow& window);  ///< the morphism on show, in each notation
void installFigures(MainWindow& window); ///< each of figureKinds(), and the explanation of a step
void installMapPane(MainWindow& window);
void installMaps(MainWindow& window, TableRegion& tables);
void installCheck(MainWindow& window); ///< pasted permutations, and Open
void installConstruct(MainWindow& window);
void installCompare(MainWindow& window);
void installCensus(MainWindow& window, TableRegion& tables,
                   FilterState& filter); ///< with the Tally, and stores
void installHelp(MainWindow& window);
void installTour(MainWindow& window); ///< with the welcome, for installHelp()
void showManual(QWidget& window);
void installSummary(MainWindow& window, TableRegion& tables, FilterState& filter); ///< the line of counts

} // namespace skew::gui
