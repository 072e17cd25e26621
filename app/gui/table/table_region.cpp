#include "table/table_region.hpp"

#include "state/filter_state.hpp"
#include "state/map_topics.hpp"
#include "table/filter_box.hpp"
#include "table/group_tables.hpp"
#include "table/list_table.hpp"
#include "table/relatives_table.hpp"
#include "table/table_menus.hpp"
#include "widgets/main_window.hpp"

#include <QStackedWidget>
#include <QTabWidget>

namespace skew::gui {

TableRegion::TableRegion(MainWindow& window, FilterState& filter)
    : QObject(&window), window_(window), tabs_(window.region(MainWindow::Region::Table)),
      filterBars_(new QStackedWidget), controls_(new QWidget(&window)), chooser_(new QComboBox) {
    Session& session = window.session();
    filterBars_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    filterBars_->setContentsMargins(8, 0, 8, 0);
    window.addControl(filterBars_);
    window.addControl(newExportButton(window));
    named(chooser_, "tableChooser", tr("What the table lists"));
    chooser_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    QWidget* columns = newColumnsButton([this] {
        auto* table = qobject_cast<RowTable*>(tabs_->currentWidget());
        return table != nullptr ? table : tabs_->currentWidget()->findChild<RowTable*>();
    });
    rowOf({chooser_, columns}, {}, 2, controls_);

    addGroupTables(filter);
    const auto addRelatives = [&](RelativesTable::Relation relation, const QString& title,
                                  const QString& entry, Qt::Key key) {
        auto* table = new RelativesTable(session, filter, relation);
        addTable(table, title, filter, Listed::InFront);
        const auto open = [&window, &session, table] {
            if (const std::optional<Entry> shown = session.shown();
                shown && (!session.current() || shown->label != session.current()->label))
                session.goTo(*shown);
            else if (!table->isVisible())
                session.markStep();
            window.reveal(table);
            table->setFocus();
        };
        window.addToMenu(MainWindow::Section::GoPlaces, entry, Qt::CTRL | Qt::SHIFT | key, open)
            ->setObjectName("show." + table->objectName());
    };
    addRelatives(RelativesTable::Relation::Lifts, tr("Lifts"), tr("&Lifts"), Qt::Key_L);
    addRelatives(RelativesTable::Relation::Roots, tr("Roots"), tr("&Roots"), Qt::Key_R);
    addList(filter);
    suggestFilter(*filterBars_, "complexity >= 3 and order divides n");

    connect(tabs_, &QTabWidget::currentChanged, this, &TableRegion::followFront);
    connect(chooser_, &QComboBox::activated, this, [this] {
        if (const int tab = chooser_->currentData().toInt(); tab == morphismsTab)
            showGroup();
        else
            tabs_->setCurrentIndex(tab);
    });
    connect(&window, &MainWindow::placeEntered, this, [this] {
        // Lifts, roots and a list are not of the new group.
        if (const auto* table = qobject_cast<RowTable*>(tabs_->currentWidget());
            table != nullptr && table->model().kind().collects)
            showGroup();
        tabs_->currentWidget()->setFocus();
    });
    tabs_->widget(0)->setFocus();
}

void TableRegion::addTable(QWidget* table, const QString& title, FilterState& filter, Listed listed) {
    if (!filters_.contains(&filter)) {
        const QString name =
            filters_.isEmpty() ? QStringLiteral("filter") : QString(table->objectName() + "Filter");
        filterBars_->addWidget(newFilterBar(window_.session(), filter, name));
        filters_ << &filter;
    }
    connect(tabs_, &QTabWidget::currentChanged, filterBars_,
            [this, table, bar = static_cast<int>(filters_.indexOf(&filter))] {
                if (tabs_->currentWidget() == table)
                    filterBars_->setCurrentIndex(bar);
            });
    if (listed == Listed::Always)
        listed_ << tabs_->count();
    window_.addPane(MainWindow::Region::Table, table, title);
    followFront();
}

QAction* TableRegion::addSwitch(const QString& text, const QKeySequence& key, const QString& tip) {
    QAction* action = window_.addToMenu(MainWindow::Section::ViewTable, text, key, [] {});
    action->setCheckable(true);
    action->setToolTip(tip + " (" + key.toString(QKeySequence::NativeText) + ')');
    QLayout* row = controls_->layout();
    insertBefore(row->itemAt(row->count() - 1)->widget(), flatButton(action));
    return action;
}

void TableRegion::followFront() {
    const int before = std::exchange(front_, tabs_->currentIndex());
    const int chosen = front_ == classesTab ? morphismsTab : front_;
    chooser_->clear();
    for (int tab = 0; tab < tabs_->count(); ++tab)
        if (tab == chosen || (listed_.contains(tab) && tabs_->isTabVisible(tab)))
            chooser_->addItem(tabs_->tabText(tab), tab);
    chooser_->setCurrentIndex(chooser_->findData(chosen));
    byClass_->setEnabled(front_ <= classesTab && !isLarge(window_.session().n()));
    byClass_->setChecked(front_ == classesTab);

    // What another table has put on show leaves with it. A dessin is what has brought its table forward.
    Session& session = window_.session();
    if (before > classesTab && before != front_ && !session.views().isRestoring() &&
        !(dessinOf(session.topic()) && tabs_->currentWidget()->objectName() == u"dessins"))
        session.endTopic();
}

void TableRegion::showGroup() {
    const int n = window_.session().n();
    const bool grouped = !isLarge(n) && (prefersClasses_ || (isLong_ && ungrouped_ != n));
    byClass_->setEnabled(!isLarge(n));
    tabs_->setCurrentIndex(grouped ? classesTab : morphismsTab);
}

void TableRegion::keepAs(const QString& key, const QStringList& names) {
    // Classes that stand in for a large group were not asked for.
    const auto name = [this, names] {
        return names.value(front_ == classesTab && !prefersClasses_ ? morphismsTab : front_);
    };
    const auto turnTo = [this, names](const QJsonValue& wanted) {
        const auto tab = static_cast<int>(names.indexOf(wanted.toString()));
        if (tab <= classesTab) {
            prefersClasses_ = tab == classesTab;
            showGroup();
        } else if (tabs_->isTabVisible(tab)) {
            tabs_->setCurrentIndex(tab);
        }
    };
    window_.session().views().add({key, this, name, turnTo, ViewKeeper::Use::Step, oneOf(names)});
}

void TableRegion::addGroupTables(FilterState& filter) {
    Session& session = window_.session();
    auto* morphisms = new MorphismTable(session, filter);
    auto* classes = new ClassTable(session, filter);
    byClass_ = addSwitch(tr("&By Class"), Qt::CTRL | Qt::Key_G, tr("Show one row for each class"));
    addTable(morphisms, tr("Morphisms"), filter, Listed::Always);
    addTable(classes, tr("Classes"), filter, Listed::InFront);
    connect(byClass_, &QAction::triggered, this, [this, &session, morphisms](bool grouped) {
        prefersClasses_ = grouped && !isLong_;
        ungrouped_ = grouped ? 0 : session.n();
        morphisms->openClass(std::nullopt);
        showGroup();
    });
    const auto open = [this, &session, morphisms](const ClassLabel& label) {
        session.markStep();
        prefersClasses_ = false;
        morphisms->openClass(label);
        window_.reveal(morphisms);
        morphisms->setFocus();
    };
    connect(classes, &ClassTable::classOpened, this, open);
    window_.addToMenu(MainWindow::Section::GoPlaces, tr("&Members of This Class"), Qt::CTRL | Qt::Key_M,
                      [&session, open] {
                          if (const auto& current = session.current())
                              open(current->label.classLabel);
                      });
    connect(morphisms, &MorphismTable::measured, this, [this](bool isLong) {
        isLong_ = isLong;
        if (front_ <= classesTab)
            showGroup();
    });
}

void TableRegion::addList(FilterState& filter) {
    auto* list = new ListTable(window_.session(), filter);
    addTable(list, tr("List"), filter, Listed::Always);
    showTab(*tabs_, tabs_->indexOf(list), false);
    connect(list, &ListTable::opened, this, [this, list] {
        showTab(*tabs_, tabs_->indexOf(list), true);
        window_.reveal(list);
    });
    connect(list, &ListTable::closeRequested, this, [this, list] {
        showGroup();
        showTab(*tabs_, tabs_->indexOf(list), false);
        followFront();
    });
}

} // namespace skew::gui
