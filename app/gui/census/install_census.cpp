#include "widgets/parts.hpp"

#include "census/census_page.hpp"
#include "census/question_bar.hpp"
#include "census/store_keeper.hpp"
#include "census/tally_pane.hpp"
#include "census/theorems_pane.hpp"
#include "charts/chart_panel.hpp"
#include "state/map_topics.hpp"
#include "table/table_menus.hpp"
#include "table/table_region.hpp"
#include "text/text.hpp"
#include "widgets/page_keys.hpp"
#include "widgets/saving.hpp"
#include "widgets/strip.hpp"

#include <QFileDialog>
#include <QMenu>

namespace skew::gui {
namespace {

using CensusTab = CensusPage::Tab;

void addStoreEntries(MainWindow& window, StoreKeeper* stores, CensusPage* page) {
    const auto open = [&window, stores] {
        newOpenDialog(&window, CensusPage::tr("Open Store"),
                      CensusPage::tr("Stores (*.db *.sqlite);;All files (*)"), "open/folder",
                      std::bind_front(&StoreKeeper::open, stores))
            ->open();
    };
    window.addToMenu(MainWindow::Section::FileOpen, CensusPage::tr("Open S&tore…"),
                     Qt::CTRL | Qt::SHIFT | Qt::Key_O, open);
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
    QMenu* menu = window.addMenu(MainWindow::Section::Tools, CensusPage::tr("Ce&nsus"));
    const auto add = [&](const QString& title, CensusTab tab, const std::function<void(QWidget&)>& prepare) {
        menu->addAction(title, pageKey(3 + static_cast<int>(menu->actions().size())), page,
                        [&window, page, tab, prepare] {
                            QWidget& pane = page->showTab(tab);
                            window.reveal(page);
                            pane.setFocus();
                            if (prepare)
                                prepare(pane);
                        });
    };
    QuestionBar* bar = &page->bar();
    add(CensusPage::tr("Counts"), CensusTab::Rows, [bar](QWidget&) { bar->chooseSubject("groups"); });
    add(CensusPage::tr("Search"), CensusTab::Rows, [bar](QWidget&) {
        if (bar->subjectName() == u"groups")
            bar->chooseSubject("morphisms");
        bar->setFocus();
    });
    for (const bool open : {false, true})
        add(open ? CensusPage::tr("Open Questions") : CensusPage::tr("Theorems"), CensusTab::Theorems,
            [open](QWidget& pane) { qobject_cast<TheoremsPane*>(&pane)->showOpenQuestions(open); });
    add(CensusPage::tr("Tally"), CensusTab::Tally, {});
    add(CensusPage::tr("Claim"), CensusTab::Claim, {});
}

/// Of a range whose work was stopped, it saves the part that was reached.
void askForStore(MainWindow& window, StoreKeeper* stores, CensusPage& page) {
    if (page.bar().goesPastLabels())
        return window.session().reportError(
            CensusPage::tr("A store holds groups up to n = %1.").arg(countText(maxModulus)));
    const std::vector<int> planned = page.bar().inquiry().moduli;
    std::vector<int> moduli = planned;
    if (const Asker& asker = page.asker(); asker.isStopped() && asker.answer().reached > 0)
        moduli.resize(asker.answer().reached);
    QFileDialog* dialog =
        newOpenDialog(&window, CensusPage::tr("Save n = %1 as a Store").arg(shortRangeText(moduli)),
                      CensusPage::tr("Stores (*.db *.sqlite);;All files (*)"), "export/folder",
                      [=](const QString& path) { stores->save(path, moduli, planned); });
    dialog->setFileMode(QFileDialog::AnyFile);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setOption(QFileDialog::DontConfirmOverwrite); // a store is added to, and any other file refused
    dialog->setDefaultSuffix("db");
    dialog->selectFile("census.db");
    dialog->open();
}

/// The parts of a claim, above the Explorer for as long as it shows their counterexample.
void addCounterexampleStrip(MainWindow& window, CensusPage* page) {
    Session& session = window.session();
    auto* strip = new Strip;
    strip->setObjectName("counterexample");
    window.addStrip(strip);
    strip->hide();
    const auto key = std::make_shared<Cell>();
    const auto update = [&session, strip, key] {
        const auto* pair = std::get_if<std::vector<Label>>(key.get());
        strip->setVisible(
            (pair != nullptr && session.topic() == dessinTopic({pair->front(), pair->back()})) ||
            *key == Cell(std::int64_t{session.n()}) ||
            (session.current() && *key == Cell(session.current()->label)));
    };
    const auto show = [strip, key, update](const Cell& opened, const QString& parts) {
        *key = opened;
        strip->setText(parts);
        update();
    };
    QObject::connect(page, &CensusPage::counterexampleOpened, strip, show);
    strip->addButton(flatButton(CensusPage::tr("Close"), [show] { show({}, {}); }));
    QObject::connect(strip, &Strip::linkActivated, &session, &Session::openLink);
    for (const auto signal : {&Session::currentChanged, &Session::groupChanged, &Session::topicChanged})
        QObject::connect(&session, signal, strip, update);
}

void addSaveEntries(MainWindow& window, StoreKeeper* stores, CensusPage* page) {
    QMenu* menu = window.addMenu(MainWindow::Section::FileSave, CensusPage::tr("Export Ce&nsus"));
    menu->addAction(CensusPage::tr("As a &Store…"), page,
                    [&window, stores, page] { askForStore(window, stores, *page); });
    menu->addAction(CensusPage::tr("Plot of the &Range…"), page,
                    [page] { page->showTab(CensusTab::Rows).findChild<ChartPanel*>()->save(); });
    menu->menuAction()->setEnabled(false);
    QObject::connect(page, &CensusPage::visibilityChanged, menu->menuAction(), &QAction::setEnabled);
}

} // namespace

void installCensus(MainWindow& window, TableRegion& tables, FilterState& filter) {
    tables.addTable(new TallyPane(window.session(), filter), CensusPage::tr("Tally"), filter,
                    TableRegion::Listed::Always);
    auto* stores = new StoreKeeper(window.session(), &window);
    auto* page = new CensusPage(window.session(), *stores);
    window.addPage(page, CensusPage::tr("Census"));
    window.addControl(&page->bar(), page);
    window.addControl(newExportButton(window), page);
    addStoreEntries(window, stores, page);
    addTabEntries(window, page);
    addSaveEntries(window, stores, page);
    addCounterexampleStrip(window, page);
}

} // namespace skew::gui
