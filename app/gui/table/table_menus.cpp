#include "table/table_menus.hpp"

#include "state/asker.hpp"
#include "state/filter_state.hpp"
#include "table/export_dialog.hpp"
#include "table/filter_box.hpp"
#include "table/row_table.hpp"
#include "text/text.hpp"
#include "widgets/main_window.hpp"
#include "widgets/saving.hpp"

#include <QCoreApplication>
#include <QMenu>

namespace skew::gui {
namespace {

bool isForMenus(const RowTable& /*table*/) {
    return true;
}

/// Other boxes take columns or a claim.
bool isForMenus(const FilterBox& box) {
    return box.isEnabled() && box.objectName().endsWith(u"filter", Qt::CaseInsensitive);
}

class TableMenus : public QObject {
    Q_DECLARE_TR_FUNCTIONS(TableMenus)
public:
    explicit TableMenus(MainWindow& window);

private:
    template <class Widget>
    [[nodiscard]] Widget* inFront() const {
        for (Widget* widget : window_.findChildren<Widget*>())
            if (widget->isVisibleTo(&window_) && isForMenus(*widget))
                return widget;
        return nullptr;
    }

    /// What calls `act` with the widget of this type that is in front, if there is one.
    template <class Widget, class Act>
    auto onFront(Act act) const {
        return [this, act] {
            if (auto* widget = inFront<Widget>())
                act(*widget);
        };
    }

    /// The same for what that table would export.
    [[nodiscard]] std::function<void()> onSource(const std::function<void(const ExportSource&)>& use) const {
        return onFront<RowTable>([use](RowTable& table) { table.withExportSource(use); });
    }

    [[nodiscard]] Asker* askerInFront() const;
    void copyAsCommand();
    void addFilterActions();
    void update();
    void showContextMenu(const QPoint& where);
    void filterByValue(RowTable& table);

    MainWindow& window_;
    QMenu* columns_;
    QMenu* sort_;
    QAction* export_;
    QAction* copy_;
    QAction* command_;
    QAction* selectAll_;
    QAction* filterByValue_ = nullptr;
    Job reading_;
};

template <class Triggered>
QAction* addChoice(QMenu& menu, const QString& text, bool checked, RowTable& table, Triggered triggered) {
    QAction* action = menu.addAction(text, &table, triggered);
    action->setCheckable(true);
    action->setChecked(checked);
    return action;
}

/// An expression may hold an &, which a menu would take for a mnemonic.
QString menuHeading(const Field& column) {
    return translated(column.heading).replace(u'&', "&&");
}

/// A new column joins the other short ones, ahead of the long lists that would push it out of sight.
void toggleColumn(RowTable& table, const Field& column) {
    Fields columns = table.model().columns();
    if (std::erase_if(columns, [&](const Field& each) { return each.name == column.name; }) == 0)
        columns.insert(std::ranges::find_if_not(columns, isScalar, &Field::type), column);
    table.setColumns(columns);
}

void askForColumn(RowTable& table) {
    auto* state =
        new FilterState(table.session(), table.model().kind().schema, &table, FilterState::Reads::Columns);
    auto* box = named(new FilterBox(table.session(), *state), "newColumn", TableMenus::tr("Add a Column"));
    box->setMinimumWidth(440);
    auto* room = new QWidget; // for a mistake to be explained in
    room->setFixedHeight(4 * box->fontMetrics().height());
    auto* advice = new QLabel(TableMenus::tr("Any expression in the names of the columns. F1 lists them."));
    QDialog* dialog = dialogOf(&table, box->accessibleName(), {advice, box, room},
                               QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    state->setParent(dialog);
    auto* buttons = dialog->findChild<QDialogButtonBox*>();
    // While completions are on offer, Enter reaches the box but not the dialog.
    QObject::connect(box, &QLineEdit::returnPressed, buttons, &QDialogButtonBox::accepted);
    QObject::connect(buttons, &QDialogButtonBox::accepted, dialog, [&table, dialog, state, box] {
        state->setText(box->text());
        if (state->mistake())
            return;
        for (const Field& column : state->columns())
            if (placeOfField(table.model().columns(), column.name) < 0)
                toggleColumn(table, column);
        dialog->accept();
    });
    dialog->open();
}

void fillColumnsMenu(QMenu& menu, RowTable& table) {
    menu.clear();
    menu.setToolTipsVisible(true);
    const Fields& shown = table.model().columns();
    for (const Field& column : joinedFields(table.model().kind().schema->listedFields(), shown))
        if (column.name != shown.front().name)
            addChoice(menu, menuHeading(column), placeOfField(shown, column.name) >= 0, table,
                      [&table, column] { toggleColumn(table, column); })
                ->setToolTip("<p>" + translated(column.description).toHtmlEscaped() + "</p>");
    menu.addSeparator();
    menu.addAction(TableMenus::tr("&Add an Expression…"), &table, [&table] { askForColumn(table); });
    menu.addAction(TableMenus::tr("&Usual Columns"), &table, [&table] {
        table.setColumns(table.usualColumns());
        table.view().setChosenWidths({});
    });
}

void fillSortMenu(QMenu& menu, RowTable& table) {
    menu.clear();
    const SortKey now = table.sortKey().value_or(SortKey{table.model().columns().front()});
    for (const Field& column : table.model().columns())
        if (isScalar(column.type))
            addChoice(menu, menuHeading(column), column.name == now.field.name, table,
                      [&table, key = SortKey{column, now.descending}] { table.sortBy(key); });
    menu.addSeparator();
    addChoice(menu, TableMenus::tr("&Descending"), now.descending, table,
              [&table, key = SortKey{now.field, !now.descending}] { table.sortBy(key); });
}

TableMenus::TableMenus(MainWindow& window)
    : QObject(&window), window_(window),
      columns_(window.addMenu(MainWindow::Section::ViewTable, tr("&Columns"))),
      sort_(window.addMenu(MainWindow::Section::ViewTable, tr("&Sort By"))) {
    using Section = MainWindow::Section;
    Session& session = window.session();
    session.watch(reading_);
    export_ = window.addToMenu(Section::FileSave, tr("&Export Table…"), Qt::CTRL | Qt::Key_E,
                               onSource([&window, &session](const ExportSource& source) {
                                   (new ExportDialog(session, source, &window))->open();
                               }));
    export_->setObjectName("exportTable");
    copy_ = window.addToMenu(Section::EditCopy, tr("&Copy Rows"), QKeySequence::Copy,
                             onSource([&session](const ExportSource& source) {
                                 exportToClipboard(session, {source.selected, source.columnsShown, {}});
                             }));
    command_ = window.addToMenu(Section::EditCopy, tr("Copy as Co&mmand"), {}, [this] { copyAsCommand(); });
    selectAll_ = window.addToMenu(Section::EditSelect, tr("&Select All Rows"), QKeySequence::SelectAll,
                                  onFront<RowTable>([](const RowTable& table) { table.view().selectAll(); }));
    for (QAction* action : {copy_, selectAll_}) // other panes keep these keys for themselves
        action->setShortcutContext(Qt::WidgetWithChildrenShortcut);
    addFilterActions();
    connect(columns_, &QMenu::aboutToShow, this,
            onFront<RowTable>([this](RowTable& table) { fillColumnsMenu(*columns_, table); }));
    connect(sort_, &QMenu::aboutToShow, this,
            onFront<RowTable>([this](RowTable& table) { fillSortMenu(*sort_, table); }));
    // Queued, as one table hides before the next shows.
    connect(&session, &Session::tableChanged, this, &TableMenus::update, Qt::QueuedConnection);
    connect(&session.basket(), &Basket::changed, this, &TableMenus::update);
    connect(&window, &MainWindow::closing, this, [&window] {
        for (const RowTable* table : window.findChildren<RowTable*>())
            table->saveSettings();
    });
}

Asker* TableMenus::askerInFront() const {
    for (Asker* asker : window_.findChildren<Asker*>())
        if (qobject_cast<QWidget*>(asker->parent())->isVisible())
            return asker;
    return nullptr;
}

/// For the table in front, or else for the claim or the chart.
void TableMenus::copyAsCommand() {
    const auto copy = [&session = window_.session()](const std::optional<Inquiry>& asked) {
        if (asked)
            copyCommand(session, QString::fromStdString(asked->command()));
        else
            session.reportNote(tr("No command gives just these rows. Clear the selection, or export them."));
    };
    if (auto* table = inFront<RowTable>(); table != nullptr && table->exportCount() > 0)
        return table->withExportSource([copy](const ExportSource& source) {
            copy(source.inquiryFor(source.likeliestScope(), source.columnsShown));
        });
    const Asker* asker = askerInFront();
    copy(asker != nullptr ? asker->covered() : std::nullopt);
}

void TableMenus::addFilterActions() {
    using Section = MainWindow::Section;
    window_.addToMenu(Section::EditFind, tr("&Filter…"), Qt::CTRL | Qt::Key_F,
                      onFront<FilterBox>([](FilterBox& box) {
                          box.setFocus();
                          box.selectAll();
                      }));
    window_.addToMenu(Section::EditFind, tr("C&lear Filter"), Qt::CTRL | Qt::SHIFT | Qt::Key_F,
                      onFront<FilterBox>([](const FilterBox& box) { box.state().setText({}); }));
    filterByValue_ = window_.addToMenu(Section::EditFind, tr("Filter by This &Value"), Qt::CTRL | Qt::Key_I,
                                       onFront<RowTable>([this](RowTable& table) { filterByValue(table); }));
    window_.addToMenu(Section::GoWork, tr("Compute &Again"), Qt::Key_F5, [this] {
        Session& session = window_.session();
        if (!session.group() && session.n() > 0)
            session.reload();
        else if (Asker* asker = askerInFront())
            asker->goOn();
        else if (const auto* box = inFront<FilterBox>())
            emit box->state().filterChanged();
    });
}

void TableMenus::update() {
    auto* table = inFront<RowTable>();
    for (QAction* action :
         {export_, copy_, selectAll_, filterByValue_, columns_->menuAction(), sort_->menuAction()})
        action->setEnabled(table != nullptr);
    const std::int64_t count = table != nullptr ? table->exportCount() : 0;
    export_->setIconText(count > 0 ? tr("Export %1 rows…", nullptr, pluralOf(count)).arg(countText(count))
                                   : tr("Export…"));
    if (table == nullptr)
        return;
    if (!table->actions().contains(copy_)) {
        table->addActions({copy_, selectAll_});
        connect(table, &RowTable::menuRequested, this, &TableMenus::showContextMenu);
    }
    const QModelIndex cell = table->view().currentIndex();
    export_->setEnabled(count > 0);
    copy_->setEnabled(table->view().selectionModel()->hasSelection() ||
                      (table->model().kind().collects && !window_.session().basket().set()->empty()));
    filterByValue_->setEnabled(cell.isValid() && isScalar(table->model().columns()[cell.column()].type));
}

void TableMenus::showContextMenu(const QPoint& where) {
    auto* table = qobject_cast<RowTable*>(sender());
    auto* menu = new QMenu(table);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    for (const CellLink& link : table->model().linksIn(table->view().currentIndex()))
        if (link.target.startsWith(u"go:"))
            menu->addAction(tr("Go to %1").arg(link.text), this,
                            [this, target = link.target] { window_.session().openLink(target); });
    menu->addAction(filterByValue_);
    menu->addSeparator();
    menu->addActions({copy_, command_});
    if (table->model().kind().schema->hasClasses &&
        !table->model().kind().linksFirst) // its row is the one shown
        menu->addAction(window_.findChild<QMenu*>("copyAs")->menuAction());
    menu->addAction(export_);
    menu->addSeparator();
    menu->addActions({columns_->menuAction(), sort_->menuAction()});
    menu->popup(where);
}

void TableMenus::filterByValue(RowTable& table) {
    const QModelIndex cell = table.view().currentIndex();
    if (!cell.isValid())
        return;
    reading_.start(
        tr("Filtering"),
        [catalogue = window_.session().catalogue(), rows = table.model().rows(), index = cell.row(),
         column = table.model().columns()[cell.column()]](const Control& control) {
            Row row(*catalogue, control);
            rows.moveTo(row, index);
            return QString::fromStdString(conditionFor(column, column.value(row)).value_or(""));
        },
        [this, &filter = table.filterState()](const QString& term) {
            if (!term.isEmpty() && filter.accepts(term))
                filter.addTerm(term);
            else
                window_.session().reportNote(tr("The filter cannot ask for this value."));
        });
}

} // namespace

void installTableMenus(MainWindow& window) {
    new TableMenus(window);
}

QWidget* newExportButton(MainWindow& window) {
    auto* button = new QPushButton(TableMenus::tr("Export…"));
    auto* action = window.findChild<QAction*>("exportTable");
    QObject::connect(button, &QPushButton::clicked, action, &QAction::trigger);
    QObject::connect(action, &QAction::changed, button, [action, button] {
        button->setEnabled(action->isEnabled());
        button->setText(action->iconText());
    });
    return button;
}

QWidget* newColumnsButton(const std::function<RowTable*()>& table) {
    QToolButton* button = flatButton(TableMenus::tr("Columns"), [] {});
    QObject::connect(button, &QToolButton::clicked, button, [button, table] {
        if (RowTable* front = table())
            popUpColumns(*front, button->mapToGlobal(button->rect().bottomLeft()));
    });
    return button;
}

void popUpColumns(RowTable& table, const QPoint& globalPoint) {
    auto* menu = new QMenu(&table);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    fillColumnsMenu(*menu, table);
    menu->popup(globalPoint);
}

} // namespace skew::gui
