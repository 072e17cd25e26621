// A permutation that is not skew, with the elements marked that show it.
#pragma once

#include "figures/layout/drawing.hpp"

#include <skew/definition.hpp>

#include <QWidget>

#include <map>

namespace skew::gui {

class WitnessView : public QWidget {
    Q_OBJECT
public:
    WitnessView();

    void setPermutation(std::vector<int> images, const Witness& witness);
    [[nodiscard]] Drawing drawing() const;

private:
    void paintEvent(QPaintEvent* event) override;

    std::vector<int> images_;
    std::map<int, QString> marks_; // the witness's elements, each with its part in the argument
};

} // namespace skew::gui
