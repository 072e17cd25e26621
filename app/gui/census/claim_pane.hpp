// A claim, tried on each row of the range until it fails.
#pragma once

#include "state/asker.hpp"

#include <QWidget>

class QLabel;

namespace skew::gui {

class FilterState;
class QuestionBar;
class TextPane;

class ClaimPane : public QWidget {
    Q_OBJECT
public:
    ClaimPane(Session& session, QuestionBar& bar);

signals:
    /// The Explorer is on its way to the row with this key. `parts` is rich text on why it fails.
    void counterexampleOpened(const skew::Cell& key, const QString& parts);

private:
    void showTrial();
    void follow(const QString& link);
    [[nodiscard]] QString verdict() const;

    Session& session_;
    QuestionBar& bar_;
    FilterState* claim_;
    Asker* asker_;
    QLabel* stale_;
    TextPane* result_;
};

} // namespace skew::gui
