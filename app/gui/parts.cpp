// The one list of what the window holds. Each part installs its own panes and menu entries.

#include "widgets/parts.hpp"
#include "figures/widgets/gallery.hpp"
#include "shell/memory.hpp"
#include "shell/workspace.hpp"
#include "state/filter_state.hpp"
#include "table/table_menus.hpp"
#include "table/table_region.hpp"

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
    installDetails(window);
    installFigures(window);
    installGallery(window, *tables);
    installMapPane(window);
    installMaps(window, *tables);
    installCheck(window);
    installConstruct(window);
    installCompare(window);
    installCopyAs(window);
    installCensus(window, *tables, *filter);
    tables->keepAs("explorer.tab",
                   {"morphisms", "classes", "lifts", "roots", "list", "maps", "dessins", "tally"});
    installHelp(window);
    installSummary(window, *tables, *filter);
    installViewMenu(window);
    rememberLayout(window); // last, as it needs every pane and dock
}

} // namespace skew::gui
