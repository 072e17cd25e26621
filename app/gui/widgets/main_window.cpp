
#include "widgets/page_keys.hpp"
#include "widgets/parts.hpp"
#include "widgets/saving.hpp"

#include <QAbstractButton>
#include <QActionGroup>
#include <QApplication>
#include <QDockWidget>
#include <QLineEdit>
#include <QMenuBar>
#include <QScreen>
#include <QSplitter>
#include <QStackedWidget>
#include <QTabWidget>
#include <QToolBar>
#include <QWindow>

#include <algorithm>

namespace skew::gui {

void keepTab(ViewKeeper& views, const QString& key, QTabWidget& tabs, const QStringList& names) {
    const auto turnTo = [&tabs, names](const QJsonValue& name) {
        if (const auto index = static_cast<int>(names.indexOf(name.toString())); tabs.isTabVisible(index))
            tabs.setCurrentIndex(index);
    };
    views.add({key, &tabs, [&tabs, names] { return names.value(tabs.currentIndex()); }, turnTo,
               ViewKeeper::Use::Step, oneOf(names)});
}

void keepText(ViewKeeper& views, const QString& key, QLineEdit& box) {
    views.add({key, &box, [&box] { return box.text(); },
               [&box](const QJsonValue& text) {
                   if (box.text() == text.toString())
                       return;
                   box.setText(text.toString());
                   emit box.returnPressed();
               }});
}

void keepChoice(ViewKeeper& views, const QString& key, QComboBox& box) {
    QStringList names;
    for (int item = 0; item < box.count(); ++item)
        names << box.itemData(item).toString();
    views.add({key, &box, [&box] { return box.currentData().toString(); },
               [&box](const QJsonValue& name) { box.setCurrentIndex(box.findData(name.toString())); },
               ViewKeeper::Use::Step, oneOf(names)});
}

void keepCheck(ViewKeeper& views, const QString& key, QAbstractButton& box) {
    views.add({key, &box, [&box] { return box.isChecked(); },
               [&box](const QJsonValue& on) { box.setChecked(on.toBool()); }});
}

MainWindow::MainWindow(Session& session)
    : session_(session), pages_(new QStackedWidget), covers_(new QStackedWidget),
      pageActions_(new QActionGroup(this)), toolBar_(addToolBar(tr("Navigation"))),
      endOfPageButtons_(toolBar_->addSeparator()) {
    toolBar_->setObjectName("navigation");
    toolBar_->setMovable(false);
    setContextMenuPolicy(Qt::NoContextMenu); // Qt's own menu would offer to hide the toolbar
    setCentralWidget(columnOf({{pages_, 1}}));
    resize(1280, 720);
    setMinimumSize(880, 460); // or a pane that opens could push the window off its screen
    buildMenus();
    addPage(buildFirstPage(), tr("Explorer"));
    showPage(0);
    connect(&session, &Session::navigated, this, [this] { showPage(0); });
    connect(&session, &Session::groupChanged, this, [this] {
        if (std::exchange(n_, session_.n()) != session_.n())
            sinceTurn_.start();
    });
    resetLayout();
    addToMenu(Section::FileQuit, tr("&Quit"), Qt::CTRL | Qt::Key_Q, [this] {
        close();
    })->setMenuRole(QAction::QuitRole);
    installParts(*this);
    const QStringList pages{"explorer", "census"}; // last, as other parts turn to the Explorer
    session.views().add({"page", this, [this, pages] { return pages.value(pages_->currentIndex()); },
                         [this, pages](const QJsonValue& name) {
                             showPage(static_cast<int>(pages.indexOf(name.toString())));
                         },
                         ViewKeeper::Use::Step, oneOf(pages)});
}

void MainWindow::buildMenus() {
    const std::pair<QString, Section> menus[] = {
        {tr("&File"), Section::FileQuit}, {tr("&Edit"), Section::EditFind},
        {tr("&View"), Section::ViewLook}, {tr("&Go"), Section::GoWork},
        {tr("&Tools"), Section::Tools},   {tr("&Help"), Section::HelpAbout}};
    for (const auto& [title, last] : menus) {
        QMenu* menu = menuBar()->addMenu(title);
        while (sectionEnds_.size() <= static_cast<int>(last))
            sectionEnds_ << menu->addSeparator();
    }
}

QWidget* MainWindow::buildFirstPage() {
    for (QTabWidget*& tabs : regions_) {
        tabs = new QTabWidget;
        tabs->setDocumentMode(true);
        tabs->tabBar()->hide();
    }
    covers_->addWidget(
        named(splitterOf(region(Region::Diagram), columnOf({{region(Region::Details), 1}}), 54), "side"));
    connect(covers_, &QStackedWidget::currentChanged, this,
            [this](int index) { region(Region::Reduction)->setVisible(index == 0); });
    QSplitter* columns = named(splitterOf(region(Region::Table), covers_, 44), "columns");
    return columnOf({{named(splitterOf(columns, region(Region::Reduction), 60, Qt::Vertical), "tiers"), 1}});
}

void MainWindow::addPane(Region where, QWidget* pane, const QString& title) {
    region(where)->addTab(pane, title);
}

void MainWindow::offerDetails(QWidget* pane, bool offered) {
    QTabWidget* tabs = region(Region::Details);
    if (offered || tabs->currentWidget() == pane)
        tabs->setCurrentIndex(offered ? tabs->indexOf(pane) : 0);
    showTab(*tabs, tabs->indexOf(pane), offered);
    bool any = false;
    for (int tab = 1; tab < tabs->count(); ++tab)
        any = any || tabs->isTabVisible(tab);
    tabs->tabBar()->setVisible(any);
}

void MainWindow::addPage(QWidget* page, const QString& title) {
    const int index = pages_->addWidget(page);
    QAction* action =
        addToMenu(Section::ViewPages, title, pageKey(1 + index), [this, index] { showPage(index); });
    action->setCheckable(true);
    pageActions_->addAction(action);
    toolBar_->insertAction(endOfPageButtons_, action);
}

void MainWindow::showPage(int index) {
    if (index > 0)
        std::ranges::for_each(crowdingDocks(), &QWidget::hide);
    if (index != pages_->currentIndex())
        sinceTurn_.start();
    pages_->setCurrentIndex(index);
    pageActions_->actions().at(index)->setChecked(true);
    for (const auto& [control, page] : std::as_const(controls_))
        control->setVisible(index == page);
}

QDockWidget* MainWindow::addDock(QWidget* panel, const QString& title) {
    auto* dock = new QDockWidget(title, this);
    dock->setObjectName(panel->objectName() + "Dock");
    dock->setWidget(panel);
    addDockWidget(Qt::RightDockWidgetArea, dock);
    dock->hide();
    for (const auto signal : {&QDockWidget::visibilityChanged, &QDockWidget::topLevelChanged})
        connect(
            dock, signal, covers_, [this] { covers_->setVisible(crowdingDocks().isEmpty()); },
            Qt::QueuedConnection);
    return dock;
}

QList<QDockWidget*> MainWindow::crowdingDocks() const {
    QList<QDockWidget*> docks = findChildren<QDockWidget*>(Qt::FindDirectChildrenOnly);
    docks.removeIf([this](const QDockWidget* dock) {
        return width() >= 1200 || dock->isHidden() || dock->isFloating();
    });
    return docks;
}

void MainWindow::resizeEvent(QResizeEvent* event) {
    covers_->setVisible(crowdingDocks().isEmpty());
    QMainWindow::resizeEvent(event);
}

void MainWindow::addCover(QWidget* panel) {
    covers_->addWidget(panel);
}

void MainWindow::reveal(QWidget* widget) {
    for (QWidget* each = widget; each != nullptr; each = each->parentWidget()) {
        if (const int page = pages_->indexOf(each); page >= 0)
            showPage(page);
        if (each == region(Region::Reduction))
            covers_->setCurrentIndex(0);
        if (covers_->indexOf(each) >= 0) {
            std::ranges::for_each(crowdingDocks(), &QWidget::hide);
            covers_->setCurrentWidget(each);
            covers_->show();
        }
        for (QTabWidget* tabs : regions_)
            if (tabs->indexOf(each) >= 0)
                tabs->setCurrentWidget(each);
        if (qobject_cast<QDockWidget*>(each) != nullptr) {
            each->show();
            each->raise();
        }
    }
}

QMenu* MainWindow::addMenu(Section section, const QString& title) {
    auto* menu = new QMenu(title, this);
    insert(section, menu->menuAction());
    return menu;
}

void MainWindow::insert(Section section, QAction* action) {
    QAction* end = sectionEnds_.at(static_cast<int>(section));
    qobject_cast<QMenu*>(end->parent())->insertAction(end, action);
}

QAction* MainWindow::addToMenu(Section section, const QString& text, const QKeySequence& shortcut,
                               const std::function<void()>& triggered) {
    auto* action = new QAction(text, this);
    action->setShortcut(shortcut);
    connect(action, &QAction::triggered, this, triggered);
    insert(section, action);
    return action;
}

void MainWindow::addControl(QWidget* control, QWidget* page) {
    controls_.emplace_back(toolBar_->addWidget(control), page != nullptr ? pages_->indexOf(page) : 0);
    controls_.last().first->setVisible(controls_.last().second == pages_->currentIndex());
}

void MainWindow::addControlToAllPages(QWidget* control) {
    toolBar_->addWidget(control);
}

void MainWindow::addStrip(QWidget* strip) {
    insertBefore(findChild<QSplitter*>("tiers"), strip);
}

void MainWindow::addNote(QWidget* strip) {
    region(Region::Details)
        ->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Ignored); // the note comes first
    insertBefore(region(Region::Details), strip);
}

void MainWindow::addBanner(QWidget* banner) {
    insertBefore(pages_, banner);
}

void MainWindow::resetLayout() {
    for (const auto& [name, percent] : {std::pair{"columns", 44}, {"side", 54}, {"tiers", 60}})
        findChild<QSplitter*>(name)->setSizes({100 * percent, 100 * (100 - percent)});
}

void MainWindow::enlarge(Region where) {
    QHash<QSplitter*, QList<int>> before;
    bool grew = false;
    for (QWidget* each = region(where); each != nullptr; each = each->parentWidget())
        if (auto* splitter = qobject_cast<QSplitter*>(each->parentWidget())) {
            before[splitter] = splitter->sizes();
            splitter->setSizes(splitter->indexOf(each) == 0 ? QList{100'000, 1} : QList{1, 100'000});
            grew = grew || splitter->sizes() != before[splitter];
        }
    if (grew && sizesBefore_.isEmpty())
        sizesBefore_ = before;
    if (grew)
        return;
    resetLayout();
    for (const auto& [splitter, sizes] : sizesBefore_.asKeyValueRange())
        splitter->setSizes(sizes);
    sizesBefore_.clear();
}

void MainWindow::showEvent(QShowEvent* event) {
    windowHandle()->installEventFilter(this);
    QMainWindow::showEvent(event);
}

/// If the first click of a double click has led to another page or group, the second must not act there.
bool MainWindow::eventFilter(QObject* /*watched*/, QEvent* event) {
    return event->type() == QEvent::MouseButtonDblClick && sinceTurn_.isValid() &&
           sinceTurn_.elapsed() < QApplication::doubleClickInterval() &&
           pages_->isAncestorOf(childAt(static_cast<QMouseEvent*>(event)->position().toPoint()));
}

void MainWindow::closeEvent(QCloseEvent* event) {
    if (isSaving(session_) && !mayDropExports_) {
        event->ignore();
        return askFirst(this, tr("An export is still being written. Quitting now drops it."),
                        tr("&Quit Anyway"), [this] {
                            mayDropExports_ = true;
                            close();
                        });
    }
    emit closing();
    QMainWindow::closeEvent(event);
}

} // namespace skew::gui
