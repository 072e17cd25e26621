// The regular Cayley maps of the present Z_n. It looks for them only while it is in front.
#pragma once

#include "table/answer_table.hpp"

namespace skew::gui {

class MapTable : public AnswerTable {
    Q_OBJECT
public:
    explicit MapTable(Session& session);

private:
    void markShown();
    void showEvent(QShowEvent* event) override;
    void rowsChanged(bool refiltered) override;
    void rowChosen(int row) override;
    void rowOpened(int row) override;

    Job marking_;
};

} // namespace skew::gui
