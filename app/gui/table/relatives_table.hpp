// The morphisms that stand in some relation to the current one. It searches only while it is in front.
#pragma once

#include "table/answer_table.hpp"

class QLabel;
class QLineEdit;

namespace skew::gui {

class RelativesTable : public AnswerTable {
    Q_OBJECT
public:
    enum class Relation {
        Lifts, ///< those, over a range of n, that derive to it
        Roots  ///< those of which it is a power
    };

    RelativesTable(Session& session, FilterState& filter, Relation relation);

private:
    [[nodiscard]] std::optional<Inquiry> wantedRelatives();
    void rowsChanged(bool refiltered) override;
    void rowChosen(int row) override;
    void rowOpened(int row) override;

    bool lifts_;
    QLabel* heading_;
    QLineEdit* range_;
    QString entered_; // the range in force
};

} // namespace skew::gui
