// The window's second page: one question, and a tab for each kind of answer.
#pragma once

#include <skew/cell.hpp>

#include <QWidget>

class QLabel;
class QTabWidget;

namespace skew::gui {

class Asker;
class QuestionBar;
class Session;
class StoreKeeper;
class Strip;

class CensusPage : public QWidget {
    Q_OBJECT
public:
    enum class Tab { Rows, Tally, Claim, Theorems };

    /// Its tabs are built when they are first needed.
    CensusPage(Session& session, StoreKeeper& stores);

    /// For the toolbar.
    [[nodiscard]] QuestionBar& bar() const { return *bar_; }

    QWidget& showTab(Tab tab);

    /// That of the tab in front.
    [[nodiscard]] Asker& asker();

signals:
    /// As in ClaimPane.
    void counterexampleOpened(const skew::Cell& key, const QString& parts);
    void visibilityChanged(bool visible);

private:
    void hideEvent(QHideEvent* /*event*/) override { emit visibilityChanged(false); }
    void showEvent(QShowEvent* event) override;
    void build();
    void showStore(const StoreKeeper& stores);
    void showState();

    Session& session_;
    QuestionBar* bar_;
    QLabel* store_;
    Strip* warning_ = nullptr;
    QTabWidget* tabs_ = nullptr;
};

} // namespace skew::gui
