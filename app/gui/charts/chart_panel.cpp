#include "charts/chart_panel.hpp"

#include "figures/widgets/figure_dialog.hpp"
#include "figures/widgets/plot.hpp"
#include "state/session.hpp"
#include "text/text.hpp"
#include "widgets/controls.hpp"

#include <QCheckBox>
#include <QGuiApplication>
#include <QToolTip>

namespace skew::gui {

ChartPanel::ChartPanel(Session& session, const QString& name)
    : session_(session), plot_(new Plot), hint_(quietLabel()), logarithmic_(new QCheckBox(tr("Log y"))) {
    setObjectName(name);
    plot_->setAccessibleName(tr("Chart"));
    plot_->setMinimumSize(200, 80);
    hint_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    const auto button = [](const QString& text, const QString& meaning, const auto& action) {
        return named(flatButton(text, action), {}, meaning, meaning);
    };
    QWidget* bar = rowOf({{hint_, 1},
                          logarithmic_,
                          button("−", tr("Zoom out"), [this] { plot_->zoomBy(0.5); }),
                          button("+", tr("Zoom in"), [this] { plot_->zoomBy(2); }),
                          button(tr("Fit"), tr("Show the whole plot"), [this] { plot_->fit(); }),
                          button(tr("Save…"), tr("Save as SVG, PDF, PNG or TikZ…"), [this] { save(); })},
                         {10, 0, 6, 0}, 4);
    columnOf({{plot_, 1}, bar}, this);

    connect(&making_, &Job::failed, this, &ChartPanel::clear);
    connect(logarithmic_, &QCheckBox::toggled, this, &ChartPanel::display);
    connect(&session.appearance(), &Appearance::changed, this, &ChartPanel::display);
    connect(plot_, &Plot::pointed, this, [this](std::optional<QPointF> point) {
        const std::optional<Chart::Target> target = targetAt(point);
        plot_->setCursor(target ? Qt::PointingHandCursor : Qt::ArrowCursor);
        QToolTip::showText(plot_->mapToGlobal(point.value_or(QPointF()).toPoint()),
                           target ? target->toolTip : QString(), plot_);
    });
    connect(plot_, &Plot::clicked, this, [this](QPointF point) {
        QToolTip::hideText();
        if (const std::optional<Chart::Target> target = targetAt(point))
            emit chosen(target->values);
    });
    display();
}

std::optional<Chart::Target> ChartPanel::targetAt(std::optional<QPointF> point) const {
    return point && chart_ ? chart_->targetAt(*point, plot_->viewport(), logarithmic_->isChecked())
                           : std::nullopt;
}

void ChartPanel::setChart(const Maker& make, const Inquiry& of) {
    making_.start({}, make, [this, make, of](std::shared_ptr<const Chart> chart) {
        std::tie(chart_, make_, of_) = std::tuple(std::move(chart), make, of);
        hint_->setText(of.want == Inquiry::Want::Tally ? tr("A click lists what is counted there.")
                                                       : QString());
        display();
    });
}

void ChartPanel::clear(const QString& reason) {
    making_.abandon();
    chart_.reset();
    make_ = nullptr;
    hint_->setText(capitalised(reason));
    hint_->setToolTip("<p>" + hint_->text().toHtmlEscaped());
    display();
}

void ChartPanel::setLogarithmic(bool logarithmic) {
    logarithmic_->setChecked(logarithmic);
}

void ChartPanel::addControls(const QList<QWidget*>& controls) {
    for (QWidget* control : controls)
        insertBefore(logarithmic_, control);
}

void ChartPanel::display() {
    logarithmic_->setVisible(chart_ && !chart_->isHeatMap());
    const Theme theme = Theme::of(QGuiApplication::palette());
    const Axis blank{.grid = false, .names = {QString()}};
    Plot::Content content{.x = blank, .y = blank, .theme = theme, .draw = [](Drawing&, const Viewport&) {}};
    if (const std::shared_ptr<const Chart> chart = chart_) {
        const bool logarithmic = logarithmic_->isChecked();
        content.x = chart->xAxis();
        content.y = chart->yAxis(content.x, logarithmic);
        content.headroom = 24;
        content.draw = [=](Drawing& drawing, const Viewport& seen) {
            chart->draw(drawing, seen, theme, logarithmic);
        };
        if (content.y.names.size() <= 20) // all of them have room at once
            content.follow = [=](const Axis& x) { return chart->yAxis(x, logarithmic); };
    }
    plot_->display(std::move(content));
}

void ChartPanel::save() {
    const PageMaker page = [make = make_, of = of_, inView = plot_->xInView(),
                            logarithmic = logarithmic_->isChecked()](const PageStyle& style,
                                                                     const Control& control) {
        Page made =
            make(control)->page(inView, capitalised(QString::fromStdString(of.words())), style, logarithmic);
        made.command = QString::fromStdString(of.command());
        return made;
    };
    FigureDialog::save(session_, this, of_.want == Inquiry::Want::Tally ? "tally" : "plot",
                       make_ ? page : PageMaker());
}

} // namespace skew::gui
