// How many rows have each value of some columns, as a table and as a chart. The Census page shows it for its
// question, and the Explorer for Z_n.
#pragma once

#include "table/answer_table.hpp"

namespace skew::gui {

class ChartPanel;
class QuestionBar;

class TallyPane : public QWidget {
    Q_OBJECT
public:
    TallyPane(Session& session, QuestionBar& bar);

    /// In the Explorer, the chart and the table take turns.
    TallyPane(Session& session, FilterState& filter);

signals:
    /// The user wants to see the rows that pass this condition, which includes the filter.
    void cellChosen(const QString& condition);

private:
    TallyPane(Session& session, const QString& name, FilterState& where, const Asker::Inquire& rows);

    void showAnswer();
    void summarise();
    void choose(const std::vector<std::optional<Cell>>& values);

    Session& session_;
    FilterState& where_;
    FilterState* by_;
    QWidget* byBar_;
    AnswerTable* table_;
    ChartPanel* chart_;
    Strip* summary_;
};

} // namespace skew::gui
