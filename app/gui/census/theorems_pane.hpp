// The checks of `skew verify`, or the evidence on one of the paper's open questions: a table, and words
// beside it.
#pragma once

#include "table/answer_table.hpp"

namespace skew::gui {

class QuestionBar;
class TextPane;

class TheoremsPane : public QWidget {
    Q_OBJECT
public:
    TheoremsPane(Session& session, QuestionBar& bar);

    /// Turns to the theorems, or else to an open question, unless one is on show.
    void showOpenQuestions(bool open);

private:
    [[nodiscard]] std::optional<Question> question() const;
    [[nodiscard]] QString checkText() const;
    [[nodiscard]] QString evidenceText(Question asked) const;
    void showText();

    Session& session_;
    QComboBox* choice_;
    AnswerTable* table_;
    TextPane* text_;
    std::optional<std::string_view> chosen_; // the id of a statement, once the user has picked one
};

} // namespace skew::gui
