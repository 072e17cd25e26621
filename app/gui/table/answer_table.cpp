#include "table/answer_table.hpp"

#include "widgets/main_window.hpp"

namespace skew::gui {

AnswerTable::AnswerTable(Session& session, const TableKind& kind, const QString& title, FilterState* filter,
                         Asker::Inquire inquire, QWidget* pane)
    : RowTable(session, kind, title, filter),
      asker_(new Asker(session, pane != nullptr ? *pane : *this, std::move(inquire))),
      emptyText_(tr("Nothing here passes the filter.")) {
    connect(asker_, &Asker::changed, this, [this] { showAnswer(*asker_, emptyText_); });
}

QLineEdit* AnswerTable::newRangeBox(const QString& key, const QString& spoken) {
    auto* box = named(new QLineEdit, objectName() + "Range", spoken,
                      tr("A range such as 1-500, 18,36,54 or 2*3^e. Enter searches it."));
    box->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    keepMenuKeys(*box);
    keepText(session().views(), key, *box);
    connect(box, &QLineEdit::returnPressed, asker_, &Asker::refresh);
    return box;
}

} // namespace skew::gui
