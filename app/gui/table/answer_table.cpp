#include "table/answer_table.hpp"

namespace skew::gui {

AnswerTable::AnswerTable(Session& session, const TableKind& kind, const QString& title, FilterState* filter,
                         Asker::Inquire inquire, QWidget* pane)
    : RowTable(session, kind, title, filter),
      asker_(new Asker(session, pane != nullptr ? *pane : *this, std::move(inquire))),
      emptyText_(tr("Nothing here passes the filter.")) {
    connect(asker_, &Asker::changed, this, &AnswerTable::showAnswer);
}

void AnswerTable::showAnswer() {
    const std::optional<Table>& rows = asker_->answer().rows;
    const std::optional<Inquiry>& asked = asker_->inquiry();
    setComplete(asker_->isComplete());
    if (!asked || !rows || rows->size() == 0)
        return clearRows(asker_->status().isEmpty() ? emptyText_ : asker_->status());
    if (allRows())
        return updateRows(*rows, asked->want == Inquiry::Want::Rows);
    if (asked->want == Inquiry::Want::Tally) { // its columns are those that it counts by
        TableKind kind = model().kind();
        kind.schema = rows->schema();
        setKind(kind);
    }
    setRows(*rows);
}

} // namespace skew::gui
