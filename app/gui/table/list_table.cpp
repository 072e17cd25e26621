#include "table/list_table.hpp"

#include "text/text.hpp"

#include <skew/listings.hpp>

namespace skew::gui {

ListTable::ListTable(Session& session, FilterState& filter)
    : RowTable(session,
               {.name = "list",
                .schema = morphismSchema(),
                .usualColumns = "label,n,order,kernel_order,complexity,cycles",
                .collects = true,
                .mark = markOfKind},
               tr("Listed morphisms"), &filter) {
    connect(&session, &Session::rowsOffered, this, &ListTable::open);
    session.watch(finding_);
    connect(&finding_, &Job::failed, this, &ListTable::clearRows);
    connect(&finding_, &Job::cancelled, this, &ListTable::closeRequested);
    connect(&session, &Session::currentChanged, this, [this] { rowsChanged(false); });
    connect(this, &RowTable::linkActivated, this, [this](const QString& link) {
        if (link == u"close") {
            finding_.abandon();
            clearRows({});
            emit closeRequested();
        }
    });
}

void ListTable::open(const QString& title, const RowMaker& make) {
    title_ = title;
    isNew_ = true;
    clearRows(tr("Looking up the morphisms…"));
    finding_.start(
        tr("Listing %1").arg(title),
        [catalogue = session().catalogue(), make](const Control& control) {
            return make(*catalogue, control);
        },
        [this](Table rows) {
            if (rows.size() == 0)
                clearRows(tr("This list is empty."));
            else
                setRows(std::move(rows));
        });
    emit opened();
}

void ListTable::rowsChanged(bool /*refiltered*/) {
    const std::optional<Entry>& current = session().current();
    const bool marked = mark(current ? std::optional<Cell>(current->label) : std::nullopt);
    const std::int64_t size = allRows() ? allRows()->size() : 0;
    const QString count = tr("%1 morphisms from %2.", nullptr, pluralOf(size))
                              .arg(countText(size), "<b>" + title_.toHtmlEscaped() + "</b>");
    setNotice((allRows() ? count + ' ' : QString()) + commandLink("close", tr("Close the list")));
    if (isReady() && std::exchange(isNew_, false) && !marked && model().rowCount() > 0)
        rowOpened(0);
}

void ListTable::rowChosen(int row) {
    withRow(row, [this](const auto& morphism) { session().select(morphism); });
}

void ListTable::rowOpened(int row) {
    withRow(row, [this](const auto& morphism) { session().goTo(morphism); });
}

} // namespace skew::gui
