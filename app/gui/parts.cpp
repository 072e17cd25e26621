// The one list of what the window holds. Each part installs its own panes and menu entries.
#include "shell/parts.hpp"

#include "census/install_census.hpp"
#include "check/install_check.hpp"
#include "compare/compare_panel.hpp"
#include "construct/install_construct.hpp"
#include "details/copy_as.hpp"
#include "details/details_panel.hpp"
#include "figures/install_figures.hpp"
#include "figures/widgets/gallery.hpp"
#include "help/help.hpp"
#include "maps/install_maps.hpp"
#include "shell/memory.hpp"
#include "shell/workspace.hpp"
#include "state/filter_state.hpp"
#include "table/selection_bar.hpp"
#include "table/summary_bar.hpp"
#include "table/table_menus.hpp"
#include "table/table_region.hpp"
#include "widgets/main_window.hpp"

#include <skew/listings.hpp>

namespace skew::gui {

void installParts(MainWindow& window) {
    Session& session = window.session();
    auto* filter = new FilterState(session, morphismSchema(), &window);
    filter->keepAs("explorer.filter");
    installFeedback(window);
    installWorkspaces(window);
    installNavigation(window);
    installTableMenus(window);
    auto* tables = new TableRegion(window, *filter);
    window.addPane(MainWindow::Region::Details, new DetailsPanel(session), MainWindow::tr("Details"));
    installFigures(window);
    installGallery(window, *tables);
    installMaps(window, *tables);
    installCheck(window);
    installConstruct(window);
    installCompare(window);
    installCopyAs(window);
    installCensus(window, *tables, *filter);
    tables->keepAs("explorer.tab",
                   {"morphisms", "classes", "lifts", "roots", "list", "maps", "dessins", "tally"});
    installHelp(window);
    window.addStrip(new SummaryBar(session, *filter, tables->controls(), newSelectionBar(window)));
    installViewMenu(window);
    rememberLayout(window); // last, as it needs every pane and dock
}

} // namespace skew::gui
