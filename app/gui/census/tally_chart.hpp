// The chart of a tally on the screen, above its buttons.
#pragma once

#include "census/chart.hpp"
#include "census/tally_layout.hpp"

#include <QWidget>

class QCheckBox;
class QLabel;

namespace skew::gui {

class Plot;
class Session;

class TallyChart : public QWidget {
    Q_OBJECT
public:
    explicit TallyChart(Session& session);

    /// `layout` is that of `tally`, made by a job. `counted` stands under the chart when it is saved.
    void setTally(std::optional<Table> tally, TallyLayout layout, Caption counted = {});

    [[nodiscard]] const TallyLayout& tallyLayout() const { return layout_; }
    [[nodiscard]] Plot& plot() const { return *plot_; }

signals:
    /// As in TallyLayout::valuesOf().
    void chosen(const std::vector<std::optional<skew::Cell>>& values);

private:
    void display();
    void save();

    Session& session_;
    Plot* plot_;
    QLabel* hint_;
    QCheckBox* logarithmic_;
    std::optional<Table> tally_;
    TallyLayout layout_;
    Caption counted_;
};

} // namespace skew::gui
