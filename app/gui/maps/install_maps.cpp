#include "widgets/parts.hpp"

#include "maps/dessin_table.hpp"
#include "maps/map_pane.hpp"
#include "maps/map_table.hpp"
#include "state/map_topics.hpp"
#include "table/table_region.hpp"
#include "widgets/main_window.hpp"

#include <QTabWidget>

namespace skew::gui {

void installMaps(MainWindow& window, TableRegion& tables) {
    Session& session = window.session();
    const auto addTable = [&](RowTable* table, const QString& title, const QString& entry) {
        tables.addTable(table, title, table->filterState(), TableRegion::Listed::Always);
        window.addToMenu(MainWindow::Section::GoPlaces, entry, {}, [&window, table] {
            window.reveal(table);
            table->setFocus();
        });
    };
    auto* dessins = new DessinTable(session);
    addTable(new MapTable(session), MapPane::tr("Cayley Maps"), MapPane::tr("Cayle&y Maps"));
    addTable(dessins, MapPane::tr("Dessins"), MapPane::tr("Dess&ins"));

    // The pane has a tab only while there is a map or a dessin to describe.
    auto* pane = new MapPane(session);
    window.addPane(MainWindow::Region::Details, pane, {});
    QTabWidget* tabs = window.region(MainWindow::Region::Details);
    const auto follow = [&window, &session, tabs, pane, dessins] {
        const QString kind = session.topic().value_or(Topic()).kind;
        const bool isWanted = kind == mapKind || kind == dessinKind;
        const int tab = tabs->indexOf(pane);
        tabs->setTabText(tab, kind == mapKind ? MapPane::tr("Cayley Map") : MapPane::tr("Dessin"));
        if (tabs->isTabVisible(tab) != isWanted)
            window.offerDetails(pane, isWanted);
        if (kind == dessinKind)
            window.reveal(dessins);
    };
    QObject::connect(&session, &Session::topicChanged, pane, follow);
    follow();
}

} // namespace skew::gui
