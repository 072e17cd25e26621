// The dessins on K_(m,n) for the present n and a range of m, or those whose φ is the current morphism.
// It looks for them only while it is in front.
#pragma once

#include "table/answer_table.hpp"

class QComboBox;
class QLineEdit;

namespace skew::gui {

class DessinTable : public AnswerTable {
    Q_OBJECT
public:
    explicit DessinTable(Session& session);

private:
    [[nodiscard]] std::optional<Inquiry> wantedDessins();
    void follow();
    void showEvent(QShowEvent* event) override;
    void rowsChanged(bool refiltered) override;
    void rowChosen(int row) override;
    void rowOpened(int row) override;

    QComboBox* scope_;
    QLineEdit* range_;
    std::optional<Topic> followed_;
};

} // namespace skew::gui
