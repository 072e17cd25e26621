// The frame: menus, the toolbar, four regions of panes and further pages. It knows no pane;
// parts.cpp puts them in.
#pragma once

#include "widgets/controls.hpp"

#include <QElapsedTimer>
#include <QMainWindow>

#include <array>

class QActionGroup;
class QStackedWidget;
class QTabWidget;

namespace skew::gui {

class Session;
class ViewKeeper;

class MainWindow : public QMainWindow {
    Q_OBJECT
public:
    /// The parts of the first page: three side by side, above one that has the whole width.
    enum class Region { Table, Diagram, Details, Reduction };

    /// The groups of menu entries, in the order in which they appear.
    enum class Section {
        FileOpen,
        FileSave,
        FileQuit,
        EditCopy,
        EditSelect,
        EditFind,
        ViewPages,
        ViewPanes,
        ViewDiagram,
        ViewTable,
        ViewLook,
        GoHistory,
        GoPlaces,
        GoWork,
        Tools,
        HelpLearn,
        HelpAbout
    };

    /// The session must outlive the window.
    explicit MainWindow(Session& session);

    [[nodiscard]] Session& session() const { return session_; }

    /// Adds a pane to a region, which shows one at a time. It shows no tabs: the panes have their own ways.
    void addPane(Region where, QWidget* pane, const QString& title);

    /// Brings a further pane of the Details region forward, with tabs to go between them; or withdraws it.
    void offerDetails(QWidget* pane, bool offered);

    /// Adds a page beside the first, with its toolbar button and View entry. Any goTo returns to the first.
    void addPage(QWidget* page, const QString& title);

    /// Adds a closed dock on the right, which is remembered under the panel's objectName().
    /// In a narrow window it takes turns with the regions on the right.
    QDockWidget* addDock(QWidget* panel, const QString& title);

    /// Adds a panel that takes the place of all regions but the table, from when it is revealed until one of
    /// them is.
    void addCover(QWidget* panel);

    /// Pages are numbered from 0, in the order in which they were added.
    void showPage(int index);

    /// Brings the page, tab or dock that holds a widget to the front.
    void reveal(QWidget* widget);

    QMenu* addMenu(Section section, const QString& title);
    QAction* addToMenu(Section section, const QString& text, const QKeySequence& shortcut,
                       const std::function<void()>& triggered);

    [[nodiscard]] QTabWidget* region(Region region) const { return regions_.at(static_cast<int>(region)); }

    /// Adds a control to the toolbar of a page, or else of the first.
    void addControl(QWidget* control, QWidget* page = nullptr);

    void addControlToAllPages(QWidget* control);

    /// Adds a strip above the regions of the first page.
    void addStrip(QWidget* strip);

    /// Adds a strip above the Details region alone.
    void addNote(QWidget* strip);

    /// Adds a strip above all pages.
    void addBanner(QWidget* banner);

    /// Gives the regions their first sizes.
    void resetLayout();

    /// Gives a region all the room that it can take, or gives that back.
    void enlarge(Region where);

signals:
    /// Go to was given text, line breaks and all, that is no n or label. It is empty while being edited.
    void permutationEntered(const QString& text);

    /// Go to has led somewhere, and is done with the focus.
    void placeEntered();

    /// The window is about to close, and its parts should save their settings.
    void closing();

private:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void closeEvent(QCloseEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    [[nodiscard]] QList<QDockWidget*> crowdingDocks() const;
    void buildMenus();
    void insert(Section section, QAction* action);
    QWidget* buildFirstPage();

    Session& session_;
    QStackedWidget* pages_;
    QStackedWidget* covers_;
    QActionGroup* pageActions_;
    QToolBar* toolBar_;
    QAction* endOfPageButtons_;
    QList<std::pair<QAction*, int>> controls_; // each with its page
    std::array<QTabWidget*, 4> regions_{};
    QList<QAction*> sectionEnds_;
    QHash<QSplitter*, QList<int>> sizesBefore_; // a region was enlarged
    QElapsedTimer sinceTurn_;                   // to another page or another n
    int n_ = 0;
    bool mayDropExports_ = false;
};

/// These make a control part of the window's View: the tab in front, by one of these names; the text of a
/// box, where a new one counts as entered; the data of the chosen item; or a tick.
void keepTab(ViewKeeper& views, const QString& key, QTabWidget& tabs, const QStringList& names);
void keepText(ViewKeeper& views, const QString& key, QLineEdit& box);
void keepChoice(ViewKeeper& views, const QString& key, QComboBox& box);
void keepCheck(ViewKeeper& views, const QString& key, QAbstractButton& box);

} // namespace skew::gui
