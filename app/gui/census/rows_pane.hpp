// The rows that pass, in label order, beside a plot of any of their numbers against n or a letter of its
// family.
#pragma once

#include "table/answer_table.hpp"

class QCheckBox;

namespace skew::gui {

class ChartPanel;
class QuestionBar;

class RowsPane : public QWidget {
    Q_OBJECT
public:
    RowsPane(Session& session, QuestionBar& bar);

    void listEveryMember();

private:
    void resizeEvent(QResizeEvent* event) override;
    [[nodiscard]] Inquiry inquiry() const;
    void takeSubject();
    void chooseScale();
    void takeKind(const Expression& filter);
    void summarise();
    void plot();

    Session& session_;
    QuestionBar& bar_;
    QCheckBox* byClass_;
    QLabel* summary_;
    AnswerTable* table_;
    FilterState* plotted_;
    QComboBox* against_;
    QCheckBox* logarithmicX_;
    ChartPanel* chart_;
};

} // namespace skew::gui
