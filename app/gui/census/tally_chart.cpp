#include "census/tally_chart.hpp"

#include "figures/widgets/figure_dialog.hpp"
#include "figures/widgets/plot.hpp"
#include "state/session.hpp"
#include "text/text.hpp"

#include <QBoxLayout>
#include <QCheckBox>
#include <QGuiApplication>
#include <QLabel>
#include <QToolButton>
#include <QToolTip>

namespace skew::gui {

TallyChart::TallyChart(Session& session)
    : session_(session), plot_(new Plot), hint_(new QLabel), logarithmic_(new QCheckBox(tr("Log scale"))) {
    plot_->setAccessibleName(tr("Chart of the tally"));
    plot_->setMinimumSize(200, 80);
    hint_->setForegroundRole(QPalette::PlaceholderText);
    hint_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* bar = new QHBoxLayout;
    bar->setContentsMargins(10, 0, 6, 0);
    bar->setSpacing(2);
    bar->addWidget(hint_, 1);
    bar->addWidget(logarithmic_);
    const auto addButton = [&](const QString& text, const auto& action) {
        auto* button = new QToolButton;
        button->setText(text);
        button->setAutoRaise(true);
        connect(button, &QToolButton::clicked, this, action);
        bar->addWidget(button);
    };
    addButton(QStringLiteral("−"), [this] { plot_->zoomBy(0.5); });
    addButton(QStringLiteral("+"), [this] { plot_->zoomBy(2); });
    addButton(tr("Fit"), [this] { plot_->fit(); });
    addButton(tr("Save…"), [this] { save(); });
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(plot_, 1);
    layout->addLayout(bar);

    connect(logarithmic_, &QCheckBox::toggled, this, &TallyChart::display);
    connect(&session.appearance(), &Appearance::changed, this, &TallyChart::display);
    connect(plot_, &Plot::pointed, this, [this](std::optional<QPointF> point) {
        const TallyLayout::Tile* tile = point ? layout_.tileAt(*point, plot_->viewport()) : nullptr;
        plot_->setCursor(tile != nullptr ? Qt::PointingHandCursor : Qt::ArrowCursor);
        QToolTip::showText(plot_->mapToGlobal(point.value_or(QPointF()).toPoint()),
                           tile != nullptr
                               ? "<p style='white-space:pre'>" + layout_.describe(*tile).toHtmlEscaped()
                               : QString(),
                           plot_);
    });
    connect(plot_, &Plot::clicked, this, [this](QPointF point) {
        QToolTip::hideText();
        if (const TallyLayout::Tile* tile = layout_.tileAt(point, plot_->viewport()))
            emit chosen(layout_.valuesOf(*tile));
    });
    display();
}

void TallyChart::setTally(std::optional<Table> tally, TallyLayout layout, Caption counted) {
    counted_ = std::move(counted);
    tally_ = std::move(tally);
    layout_ = std::move(layout);
    display();
    plot_->fit();
}

void TallyChart::display() {
    const bool empty = layout_.tiles().empty();
    hint_->setText(!empty ? tr("A click lists what is counted there.")
                   : tally_ && tally_->size() > 0
                       ? tr("A chart shows one or two columns, and at most %1 rows.")
                             .arg(countText(TallyLayout::mostTiles))
                       : QString());
    logarithmic_->setVisible(!empty && !layout_.isHeatMap());
    const bool logarithmic = logarithmic_->isChecked();
    const Theme theme = Theme::of(QGuiApplication::palette());
    Plot::Content content{
        .x = layout_.xAxis(), .y = layout_.yAxis(layout_.xAxis(), logarithmic), .theme = theme};
    content.draw = [this, theme, logarithmic](Drawing& drawing, const Viewport& seen) {
        layout_.draw(drawing, seen, theme, logarithmic);
    };
    if (content.y.names.size() <= 20) // all of them have room at once
        content.follow = [this, logarithmic](const Axis& x) { return layout_.yAxis(x, logarithmic); };
    plot_->display(std::move(content));
}

void TallyChart::save() {
    PageMaker make;
    if (tally_ && !layout_.tiles().empty()) // it is laid out again, for its words in English
        make = [tally = *tally_, counted = counted_, inView = plot_->xInView(),
                logarithmic = logarithmic_->isChecked()](const PageStyle& style, const Control&) {
            return TallyLayout(tally).page(inView, counted(), style, logarithmic);
        };
    FigureDialog::save(session_, this, "tally", make);
}

} // namespace skew::gui
