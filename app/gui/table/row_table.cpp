#include "table/row_table.hpp"

#include "look/table_look.hpp"
#include "state/asker.hpp"
#include "state/filter_state.hpp"
#include "table/table_menus.hpp"
#include "text/text.hpp"
#include "widgets/controls.hpp"
#include "widgets/strip.hpp"

#include <QHeaderView>

namespace skew::gui {

RowTable::RowTable(Session& session, const TableKind& kind, const QString& title, FilterState* filter)
    : session_(session), filter_(filter != nullptr ? *filter : *new FilterState(session, kind.schema, this)),
      model_(new RowModel(session, kind, this)), view_(new RowView(*model_, session.basket())),
      notice_(new Strip), arrangement_{Table(kind.schema)} {
    setObjectName(kind.name);
    setFocusProxy(view_);
    view_->setAccessibleName(title);
    columnOf({{view_, 1}, notice_}, this); // the notice is below, so that no row moves when it appears
    notice_->hide();
    restoreSettings();

    session.watch(arranging_);
    session.watch(collecting_);
    connect(&arranging_, &Job::cancelled, this, &RowTable::giveUp);
    connect(&arranging_, &Job::failed, this, &RowTable::giveUp);
    connect(&filter_, &FilterState::draftChanged, this, &RowTable::showStatus);
    connect(&filter_, &FilterState::filterChanged, this, [this] {
        if (isPrefiltered())
            return;
        refiltered_ = true;
        rearrange();
    });
    connect(model_, &RowModel::filled, this, [this] {
        const bool refiltered = ready_ && std::exchange(refiltered_, false);
        showStatus();
        rowsChanged(refiltered);
        applyWantedSelection();
    });
    connect(notice_, &Strip::linkActivated, this, &RowTable::follow);
    connect(view_, &RowView::linkClicked, this, &RowTable::follow);
    connect(&session.appearance(), &Appearance::changed, view_->viewport(), qOverload<>(&QWidget::update));

    const auto choose = [this](const QModelIndex& index) {
        if (!index.isValid() || marking_)
            return;
        wantedSelection_.clear();
        rowChosen(index.row());
    };
    QItemSelectionModel* selection = view_->selectionModel();
    connect(selection, &QItemSelectionModel::currentRowChanged, this, choose);
    connect(selection, &QItemSelectionModel::currentChanged, &session, &Session::tableChanged);
    connect(selection, &QItemSelectionModel::selectionChanged, &session, &Session::tableChanged);
    connect(view_, &RowView::pressed, this, choose);
    connect(view_, &RowView::rowOpened, this, &RowTable::rowOpened);

    QHeaderView* header = view_->horizontalHeader();
    view_->setContextMenuPolicy(Qt::CustomContextMenu);
    header->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(view_, &QWidget::customContextMenuRequested, this,
            [this](const QPoint& where) { emit menuRequested(view_->viewport()->mapToGlobal(where)); });
    connect(header, &QWidget::customContextMenuRequested, this,
            [this, header](const QPoint& where) { popUpColumns(*this, header->mapToGlobal(where)); });
    connect(header, &QHeaderView::sectionClicked, this, &RowTable::sortBySection);
}

void RowTable::addBar(const QList<QWidget*>& controls) {
    QWidget* bar = rowOf({{nullptr}}, {10, 4, 6, 4});
    auto* row = qobject_cast<QBoxLayout*>(bar->layout());
    for (QWidget* each : controls)
        row->insertWidget(row->count() - 1, each,
                          each->sizePolicy().horizontalPolicy() == QSizePolicy::Expanding ? 1 : 0);
    insertBefore(view_, bar);
}

void RowTable::replaceView(QWidget* other) {
    const bool hadFocus = hasFocus();
    delete std::exchange(otherView_, other);
    if (other != nullptr)
        insertBefore(view_, {other, 1});
    view_->setVisible(other == nullptr);
    setFocusProxy(other != nullptr ? other : view_);
    if (hadFocus)
        setFocus();
}

void RowTable::follow(const QString& link) {
    if (link == u"unfilter")
        filter_.setText({});
    session_.openLink(link);
    emit linkActivated(link);
}

bool RowTable::isFiltered() const {
    return !isPrefiltered() && !filter_.filter().empty();
}

void RowTable::setKind(const TableKind& kind) {
    saveSettings();
    key_.reset();
    marked_.reset();
    clearRows({});
    const bool isOfOtherThings = kind.name != model_->kind().name; // and not just with other letters
    model_->setKind(kind);
    if (filter_.parent() == this) {
        if (isOfOtherThings)
            filter_.setText({});
        filter_.setSchema(kind.schema);
    }
    restoreSettings();
    applyWantedSort();
}

Fields RowTable::usualColumns() const {
    const TableKind& kind = model_->kind();
    return kind.usualColumns.empty() ? kind.schema->defaultFields()
                                     : parseFields(kind.schema, kind.usualColumns);
}

void RowTable::setColumns(Fields columns) {
    const Field first = usualColumns().front();
    std::erase_if(columns, [&](const Field& column) { return column.name == first.name; });
    columns.insert(columns.begin(), first);
    const std::vector<Interval> selected = view_->selectedIntervals();
    marking_ = true;
    model_->setColumns(std::move(columns));
    select(selected); // to cover the new columns as well
    if (key_ && placeOfField(model_->columns(), key_->field.name) < 0)
        sortBy(std::nullopt);
    showSortKey();
}

void RowTable::select(const std::vector<Interval>& rows) {
    QItemSelection selection;
    for (const auto& [top, bottom] : rows)
        if (bottom < model_->rowCount())
            selection.select(model_->index(static_cast<int>(top), 0),
                             model_->index(static_cast<int>(bottom), model_->columnCount() - 1));
    marking_ = true;
    view_->selectionModel()->select(selection, QItemSelectionModel::ClearAndSelect);
    marking_ = false;
}

void RowTable::sortBySection(int section) {
    const Field& column = model_->columns()[section];
    const SortKey now = key_.value_or(SortKey{model_->kind().schema->key()});
    if (isScalar(column.type))
        return sortBy(SortKey{column, now.field.name == column.name && !now.descending});
    showSortKey();
    session_.reportNote(tr("Only columns that hold one short value can be sorted."));
}

void RowTable::sortBy(const std::optional<SortKey>& key) {
    key_ = key;
    wantedSort_ = key ? QString((key->descending ? "-" : "+") + fieldName(key->field)) : QString();
    showSortKey();
    rearrange();
}

void RowTable::showSortKey() {
    view_->horizontalHeader()->setSortIndicator(key_ ? placeOfField(model_->columns(), key_->field.name) : -1,
                                                key_ && key_->descending ? Qt::DescendingOrder
                                                                         : Qt::AscendingOrder);
}

void RowTable::setRows(Table all) {
    clearRows({});
    all_ = std::move(all);
    refiltered_ = true;
    rearrange();
}

void RowTable::updateRows(Table all, bool onlyGrew) {
    all_ = std::move(all);
    rearrange(onlyGrew && !key_ ? Change::Growth : Change::Values);
}

void RowTable::showAnswer(const Asker& asker, const QString& emptyText) {
    const std::optional<Table>& rows = asker.answer().rows;
    const std::optional<Inquiry>& asked = asker.inquiry();
    setComplete(asker.isComplete());
    if (!asked || !rows || rows->size() == 0)
        return clearRows(asker.status().isEmpty() ? emptyText : asker.status());
    if (allRows())
        return updateRows(*rows, asked->want == Inquiry::Want::Rows);
    // A tally has the columns that it counts by, and a family brings its letters.
    if (asked->want == Inquiry::Want::Tally ||
        (asked->want == Inquiry::Want::Rows && rows->schema() != model().kind().schema)) {
        TableKind kind = model().kind();
        kind.schema = rows->schema();
        setKind(kind);
    }
    setRows(*rows);
}

void RowTable::clearRows(const QString& reason) {
    arranging_.abandon();
    all_.reset();
    pending_.reset();
    ready_ = false;
    view_->setPlaceholder(reason);
    display({Table(model_->kind().schema)});
}

void RowTable::rearrange(Change change) {
    if (!all_)
        return;
    if (change != Change::Anew && arranging_.isRunning()) { // or a stream of rows would never be shown
        pending_ = std::min(change, pending_.value_or(change));
        return;
    }
    pending_.reset();
    ready_ = ready_ && change != Change::Anew;
    arranging_.start(
        refiltered_ ? tr("Filtering") : tr("Sorting"),
        [catalogue = session_.catalogue(), all = *all_,
         filter = isFiltered() ? filter_.filter() : Expression(), key = key_](const Control& control) {
            return arrange(all, filter, key, mostRows, *catalogue, control);
        },
        [this, change](Arrangement arrangement) {
            ready_ = true;
            shownKey_ = key_;
            if (isFiltered())
                view_->setPlaceholder(
                    tr("Nothing here passes the filter.\nChange it, or clear it with Ctrl+Shift+F."));
            display(std::move(arrangement), change);
            if (pending_)
                rearrange(*pending_);
        });
    showStatus();
}

void RowTable::display(Arrangement arrangement, Change change) {
    arrangement_ = std::move(arrangement);
    if (isTooLarge() && !(showsPart() && arrangement_.unapplied.empty())) {
        view_->setPlaceholder(
            tr("A table holds at most %1 rows, and there are more.\nGroup them by class and open "
               "one, or narrow the filter. Export still writes them all.")
                .arg(countText(mostRows)));
        model_->setRows(Table(model_->kind().schema));
    } else if (change == Change::Anew) {
        model_->setRows(arrangement_.rows);
    } else {
        staying_ = view_->currentIndex().isValid();
        model_->updateRows(arrangement_.rows, change == Change::Growth);
        staying_ = false;
    }
}

void RowTable::giveUp() {
    key_ = shownKey_;
    showSortKey();
    if (refiltered_) {
        view_->setPlaceholder(tr("Filtering was stopped.\nChange the filter, or press F5 to try again."));
        display({Table(model_->kind().schema)});
    } else {
        ready_ = true;
        showStatus();
        rowsChanged(false);
    }
}

bool RowTable::mark(const std::optional<Cell>& key) {
    marked_ = key;
    const QModelIndex current = view_->currentIndex();
    if (current.isValid() && model_->keyAt(current.row()) == key)
        return true;
    const auto row = key ? model_->rows().find(*key) : std::nullopt;
    const bool found = row && *row < model_->rowCount();
    view_->picker().forget();
    marking_ = true;
    if (found) {
        const QModelIndex index = model_->index(static_cast<int>(*row), 0);
        const bool inSight =
            view_->viewport()->rect().contains(QPoint(0, view_->visualRect(index).center().y()));
        view_->setAutoScroll(!staying_);
        view_->selectionModel()->setCurrentIndex(index, QItemSelectionModel::ClearAndSelect |
                                                            QItemSelectionModel::Rows);
        view_->setAutoScroll(true);
        if (!inSight && !staying_)
            view_->scrollTo(index, QAbstractItemView::PositionAtCenter);
    } else {
        view_->selectionModel()->clear();
    }
    marking_ = false;
    return found;
}

void RowTable::rowsChanged(bool /*refiltered*/) {
    mark(marked_);
}

void RowTable::rowChosen(int row) {
    marked_ = model_->keyAt(row);
    emit chosen(row);
}

void RowTable::rowOpened(int row) {
    for (int column = 0; column < model_->columnCount(); ++column)
        if (const QList<CellLink> links = model_->linksIn(model_->index(row, column)); !links.isEmpty())
            return follow(links.first().target);
}

void RowTable::setNotice(const QString& html) {
    noticeText_ = html;
    showStatus();
}

void RowTable::setStale(bool stale) {
    stale_ = stale;
    showStatus();
}

void RowTable::showStatus() {
    showStale(otherView_ != nullptr ? *otherView_ : *view_,
              stale_ || filter_.isStale() || (refiltered_ && !ready_ && model_->rowCount() > 0));
    const bool says = all_ && !isPrefiltered() && filter_.isStale() && filter_.mistake();
    notice_->setText(says ? filter_.staleNote() : noticeText_);
    notice_->setVisible(!notice_->text().isEmpty());
    if (!isVisible())
        return;
    emit session_.tableChanged();
    if (!ready_ || !isFiltered() || filter_.isStale())
        emit filter_.passedChanged({});
    else if (arrangement_.unapplied.empty())
        emit filter_.passedChanged(
            tr("%1 of %2").arg(countText(arrangement_.rows.size()), countText(all_->size())));
    else
        emit filter_.passedChanged(tr("over %1 of %2").arg(countText(mostRows), countText(all_->size())));
}

void RowTable::showEvent(QShowEvent* /*event*/) {
    showStatus();
    view_->scrollTo(view_->currentIndex());
}

void RowTable::hideEvent(QHideEvent* /*event*/) {
    emit session_.tableChanged();
}

std::int64_t RowTable::exportCount() const {
    if (const MorphismSet& set = *session_.basket().set(); model_->kind().collects && !set.empty())
        return model_->kind().schema->key().type == Type::ClassLabel ? set.classCount() : set.size();
    const ExportSource source = exportSource();
    return source.rows(source.likeliestScope()).size();
}

void RowTable::withExportSource(const std::function<void(const ExportSource&)>& use) {
    if (!model_->kind().collects || session_.basket().set()->empty())
        return use(exportSource());
    collecting_.start(
        tr("Looking up the selection"),
        [catalogue = session_.catalogue(), source = exportSource(), set = session_.basket().set()](
            const Control& control) { return source.withSelection(*set, *catalogue, control); },
        use);
}

ExportSource RowTable::exportSource() const {
    ExportSource source{selectedRows(),
                        arrangement_,
                        {all_.value_or(Table(model_->kind().schema))},
                        isFiltered() ? filter_.filter() : Expression(),
                        model_->columns(),
                        model_->kind().name.isEmpty() ? objectName() : model_->kind().name,
                        complete_,
                        inquiry(),
                        key_};
    if (source.inquiry)
        source.fitColumnsTo(*source.inquiry);
    return source;
}

} // namespace skew::gui
