// The line with n's factorisation and counts. Clicking a kind filters by it.
#pragma once

#include <QWidget>

#include <array>

class QLabel;
class QToolButton;

namespace skew::gui {

class FilterState;
class Session;

class SummaryBar : public QWidget {
    Q_OBJECT
public:
    /// The controls of the table come first in it, and the line about the selection last.
    SummaryBar(Session& session, FilterState& filter, QWidget* controls, QWidget* selection);

private:
    void refresh();
    void toggleKind(const QString& term);
    void resizeEvent(QResizeEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

    Session& session_;
    FilterState& filter_;
    QLabel* name_;
    QLabel* counts_;
    std::array<QToolButton*, 3> kinds_{};
};

} // namespace skew::gui
