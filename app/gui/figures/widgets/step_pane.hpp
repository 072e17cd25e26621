// The explanation of the step that is selected in the reduction tree.
#pragma once

#include "figures/widgets/explanation.hpp"
#include "widgets/text_pane.hpp"

namespace skew::gui {

class StepPane : public TextPane {
    Q_OBJECT
public:
    explicit StepPane(Session& session);

    void setStep(const std::optional<ReductionStep>& step);

private:
    void showEvent(QShowEvent* event) override;
    void write();

    std::optional<ReductionStep> step_;
    QString html_;
};

} // namespace skew::gui
