#include "table/answer_table.hpp"

namespace skew::gui {

AnswerTable::AnswerTable(Session& session, const TableKind& kind, const QString& title, FilterState* filter,
                         Asker::Inquire inquire, QWidget* pane)
    : RowTable(session, kind, title, filter),
      asker_(new Asker(session, pane != nullptr ? *pane : *this, std::move(inquire))),
      emptyText_(tr("Nothing here passes the filter.")) {
    connect(asker_, &Asker::changed, this, [this] { showAnswer(*asker_, emptyText_); });
}

} // namespace skew::gui
