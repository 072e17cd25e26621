// The main facts about the morphism shown. The other invariants and its relatives unfold below them.
#pragma once

#include "details/details_text.hpp"
#include "widgets/text_pane.hpp"

#include <QTimer>

namespace skew::gui {

class DetailsPanel : public TextPane {
    Q_OBJECT
public:
    explicit DetailsPanel(Session& session);

private:
    void gather();
    void findLabels();
    void display();
    void follow(const QString& link);
    void contextMenuEvent(QContextMenuEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    [[nodiscard]] QString toolTipOf(const QString& link) const override;

    std::optional<Facts> facts_;
    QTimer patience_;
    DetailsText::Length length_ = DetailsText::Length::Folded;
    Job gathering_;
    Job labelling_;
};

} // namespace skew::gui
