// A table whose rows are the answer to an inquiry. They appear as they are found.
#pragma once

#include "state/asker.hpp"
#include "table/row_table.hpp"

namespace skew::gui {

class AnswerTable : public RowTable {
    Q_OBJECT
public:
    /// It works while `pane` is looked at, which is the table itself unless another is given.
    AnswerTable(Session& session, const TableKind& kind, const QString& title, FilterState* filter,
                Asker::Inquire inquire, QWidget* pane = nullptr);

    [[nodiscard]] Asker& asker() const { return *asker_; }

    /// What stands in place of the rows if nothing is asked, or nothing is found.
    void setEmptyText(const QString& text) { emptyText_ = text; }

private:
    [[nodiscard]] std::optional<Inquiry> inquiry() const override { return asker_->covered(); }

    Asker* asker_;
    QString emptyText_;
};

} // namespace skew::gui
