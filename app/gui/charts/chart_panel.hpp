// Any Chart on the screen, above its buttons.
#pragma once

#include "charts/chart.hpp"
#include "jobs/job.hpp"

#include <skew/internal/inquiry.hpp>

#include <QWidget>

class QCheckBox;
class QLabel;

namespace skew::gui {

class Plot;
class Session;

class ChartPanel : public QWidget {
    Q_OBJECT
public:
    /// Runs on another thread: once for the screen, and again for a file, whose words are English. It may
    /// throw to say why there is no chart.
    using Maker = std::function<std::shared_ptr<const Chart>(const Control&)>;

    ChartPanel(Session& session, const QString& name);

    /// `of` gives the rows behind the chart, and so the caption and the command of its file.
    void setChart(const Maker& make, const Inquiry& of);
    void clear(const QString& reason = {});
    void setLogarithmic(bool logarithmic);

    /// Puts these before its own buttons.
    void addControls(const QList<QWidget*>& controls);

    /// What is in view, as a figure.
    void save();

    [[nodiscard]] const Chart* chart() const { return chart_.get(); }
    [[nodiscard]] Plot& plot() const { return *plot_; }

signals:
    /// As in Chart::Target.
    void chosen(const std::vector<std::optional<skew::Cell>>& values);

private:
    void display();
    [[nodiscard]] std::optional<Chart::Target> targetAt(std::optional<QPointF> point) const;

    Session& session_;
    Plot* plot_;
    QLabel* hint_;
    QCheckBox* logarithmic_;
    Maker make_;
    Inquiry of_;
    std::shared_ptr<const Chart> chart_;
    Job making_;
};

} // namespace skew::gui
