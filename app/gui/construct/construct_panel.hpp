// Builds a morphism from n, α, β and h, and shows each condition hold or fail.
#pragma once

#include "construct/triple_tasks.hpp"
#include "jobs/job.hpp"

#include <QTimer>
#include <QWidget>

class QComboBox;
class QLabel;
class QLineEdit;
class QListView;
class QSpinBox;
class QStringListModel;

namespace skew::gui {

class Session;
class TextPane;

class ConstructPanel : public QWidget {
    Q_OBJECT
public:
    explicit ConstructPanel(Session& session);

    /// Takes the triple of the morphism that the window shows.
    void fillFromCurrent();

private:
    void showEvent(QShowEvent* event) override;
    void layOut();
    [[nodiscard]] TypedTriple triple() const;
    void setTriple(const TypedTriple& triple);

    // Each of these also does the ones below it.
    void findBetas();
    void findValuesOfH();
    void test();

    void offerBetas(const std::optional<QStringList>& labels);
    void markH();
    void showOutcome(TripleOutcome outcome);

    Session& session_;
    QSpinBox* n_;
    QLineEdit* alpha_;
    QComboBox* beta_;
    QSpinBox* h_;
    QLabel* betaCount_;
    QLabel* valueCount_;
    QListView* values_;
    QStringListModel* valuesModel_;
    TextPane* result_;

    TripleOutcome outcome_;
    bool betaWasTyped_ = false; // then it stays, even if it does not fit
    QTimer staleness_;
    Job filling_;
    Job findingBetas_;
    Job findingValues_;
    Job testing_;
};

} // namespace skew::gui
