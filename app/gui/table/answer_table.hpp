// A table whose rows are the answer to an inquiry. They appear as they are found.
#pragma once

#include "state/asker.hpp"
#include "table/row_table.hpp"
#include "widgets/controls.hpp"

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

protected:
    /// A box for the range that is searched, as a part of the View under this key.
    QLineEdit* newRangeBox(const QString& key, const QString& spoken);

private:
    [[nodiscard]] std::optional<Inquiry> inquiry() const override { return asker_->covered(); }

    Asker* asker_;
    QString emptyText_;
};

} // namespace skew::gui
