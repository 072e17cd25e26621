#include "census/install_census.hpp"

#include "census/census_page.hpp"
#include "census/counts_pane.hpp"
#include "census/plot_panel.hpp"
#include "census/store_keeper.hpp"
#include "census/tally_panel.hpp"
#include "state/session.hpp"
#include "table/table_menus.hpp"
#include "table/table_region.hpp"
#include "widgets/main_window.hpp"
#include "widgets/page_keys.hpp"
#include "widgets/strip.hpp"

#include <QFileDialog>
#include <QMenu>
#include <QSettings>
#include <QToolButton>

namespace skew::gui {
namespace {

using CensusTab = CensusPage::Tab;

void addStoreEntries(MainWindow& window, StoreKeeper* stores, CensusPage* page) {
    window.addToMenu(MainWindow::Section::FileOpen, CensusPage::tr("Open S&tore…"),
                     Qt::CTRL | Qt::SHIFT | Qt::Key_O, [&window, stores] {
                         auto* dialog =
                             new QFileDialog(&window, CensusPage::tr("Open Store"), {},
                                             CensusPage::tr("Stores (*.db *.sqlite);;All files (*)"));
                         dialog->setAttribute(Qt::WA_DeleteOnClose);
                         dialog->setFileMode(QFileDialog::ExistingFile);
                         QObject::connect(dialog, &QFileDialog::fileSelected, stores, &StoreKeeper::open);
                         dialog->open();
                     });
    QAction* close = window.addToMenu(MainWindow::Section::FileOpen, CensusPage::tr("C&lose Store"), {},
                                      [stores] { stores->close(); });
    close->setEnabled(false);
    QObject::connect(stores, &StoreKeeper::changed, page, [&window, stores, page, close] {
        close->setEnabled(!stores->path().isEmpty());
        if (close->isEnabled())
            window.reveal(page);
    });
}

void addTabEntries(MainWindow& window, CensusPage* page) {
    auto* menu = new QMenu(CensusPage::tr("Ce&nsus"), &window);
    for (const CensusTab tab : {CensusTab::Counts, CensusTab::Search, CensusTab::Theorems,
                                CensusTab::Questions, CensusTab::Tally, CensusTab::Conjecture}) {
        const QKeySequence shortcut(pageKey(3 + static_cast<int>(tab)));
        menu->addAction(CensusPage::title(tab), shortcut, page, [&window, page, tab] {
            CensusPane& pane = page->showTab(tab); // first, so that the tab that was in front starts no work
            window.reveal(page);
            pane.setFocus();
        });
    }
    window.addToMenu(MainWindow::Section::Tools, menu->menuAction());
}

void askForStore(MainWindow& window, StoreKeeper* stores, const CensusPage& page) {
    const std::vector<int> moduli = page.moduliReached();
    auto* dialog =
        new QFileDialog(&window, CensusPage::tr("Save n = %1 as a Store").arg(shortRangeText(moduli)),
                        QSettings().value("export/folder").toString(),
                        CensusPage::tr("Stores (*.db *.sqlite);;All files (*)"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setOption(
        QFileDialog::DontConfirmOverwrite); // a store is added to, and any other file is refused
    dialog->setDefaultSuffix("db");
    dialog->selectFile("census.db");
    QObject::connect(dialog, &QFileDialog::fileSelected, stores,
                     [stores, moduli, planned = page.moduli()](const QString& path) {
                         QSettings().setValue("export/folder", QFileInfo(path).absolutePath());
                         stores->save(path, moduli, planned);
                     });
    dialog->open();
}

/// The parts of a claim, above the Explorer for as long as it shows their counterexample.
void addCounterexampleStrip(MainWindow& window, CensusPage* page) {
    Session& session = window.session();
    auto* strip = new Strip;
    strip->setObjectName("counterexample");
    auto* close = new QToolButton;
    close->setText(CensusPage::tr("Close"));
    close->setAutoRaise(true);
    strip->addButton(close);
    window.addStrip(strip);
    strip->hide();
    const auto key = std::make_shared<Cell>();
    const auto update = [&session, strip, key] {
        strip->setVisible(*key == Cell(std::int64_t{session.n()}) ||
                          (session.current() && *key == Cell(session.current()->label)));
    };
    const auto show = [strip, key, update](const Cell& opened, const QString& parts) {
        *key = opened;
        strip->setText(parts);
        update();
    };
    QObject::connect(page, &CensusPage::counterexampleOpened, strip, show);
    QObject::connect(close, &QToolButton::clicked, strip, [show] { show({}, {}); });
    QObject::connect(strip, &Strip::linkActivated, &session, &Session::openLink);
    QObject::connect(&session, &Session::currentChanged, strip, update);
    QObject::connect(&session, &Session::groupChanged, strip, update);
}

void addSaveEntries(MainWindow& window, StoreKeeper* stores, CensusPage* page) {
    auto* menu = new QMenu(CensusPage::tr("Export Ce&nsus"), &window);
    const auto counts = [page]() -> CountsPane& {
        return static_cast<CountsPane&>(page->showTab(CensusTab::Counts));
    };
    menu->addAction(CensusPage::tr("As a &Store…"), page,
                    [&window, stores, page] { askForStore(window, stores, *page); });
    menu->addAction(CensusPage::tr("Plot of the &Range…"), page, [counts] { counts().rangePlots().save(); });
    menu->addAction(CensusPage::tr("Plot of the Chosen &n…"), page,
                    [counts] { counts().groupPlots().save(); });
    window.addToMenu(MainWindow::Section::FileSave, menu->menuAction());
    menu->menuAction()->setEnabled(false);
    QObject::connect(page, &CensusPage::visibilityChanged, menu->menuAction(), &QAction::setEnabled);
}

} // namespace

void installCensus(MainWindow& window, TableRegion& tables, FilterState& filter) {
    tables.addTable(new GroupTally(window.session(), filter), CensusPage::tr("Tally"), filter);
    auto* stores = new StoreKeeper(window.session(), &window);
    auto* page = new CensusPage(window.session(), *stores);
    window.addPage(page, CensusPage::tr("Census"));
    window.addControl(page->controls(), page);
    window.addControl(newExportButton(window), page);
    addStoreEntries(window, stores, page);
    addTabEntries(window, page);
    addSaveEntries(window, stores, page);
    addCounterexampleStrip(window, page);
}

} // namespace skew::gui
