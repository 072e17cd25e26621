// The tables of the Explorer, of which one is in front, and the controls that choose, group and filter it.
#pragma once

#include <QKeySequence>
#include <QObject>

class QAction;
class QComboBox;
class QStackedWidget;
class QTabWidget;

namespace skew::gui {

class FilterState;
class MainWindow;

class TableRegion : public QObject {
    Q_OBJECT
public:
    /// When the chooser offers a table. What belongs to one morphism is opened from Details instead.
    enum class Listed { Always, InFront };

    /// `filter` is the one on morphisms.
    TableRegion(MainWindow& window, FilterState& filter);

    /// Adds a pane that is or holds a RowTable. While it is in front, the toolbar shows this filter.
    void addTable(QWidget* table, const QString& title, FilterState& filter, Listed listed);

    /// Adds a button and a menu entry that switch something on and off.
    QAction* addSwitch(const QString& text, const QKeySequence& key, const QString& tip);

    /// The chooser and the switches, for a place above the table.
    [[nodiscard]] QWidget* controls() const { return controls_; }

    /// Makes the table in front a part of the View, by these names in the order of adding.
    void keepAs(const QString& key, const QStringList& names);

private:
    static constexpr int morphismsTab = 0;
    static constexpr int classesTab = 1;

    void addGroupTables(FilterState& filter);
    void addList(FilterState& filter);
    void followFront();
    void showGroup();

    MainWindow& window_;
    QTabWidget* tabs_;
    QStackedWidget* filterBars_;
    QWidget* controls_;
    QComboBox* chooser_;
    QAction* byClass_ = nullptr;
    QList<FilterState*> filters_; // one for each bar
    QList<int> listed_;
    int front_ = morphismsTab;
    bool isLong_ = false;         // the rows of the table of morphisms
    bool prefersClasses_ = false; // whatever the size
    int ungrouped_ = 0;           // the n whose morphisms the user wants one by one, however many
};

} // namespace skew::gui
