#include "check/witness_view.hpp"

#include "figures/output/paint.hpp"
#include "text/text.hpp"

#include <QPainter>

#include <cmath>
#include <numbers>

namespace skew::gui {

WitnessView::WitnessView() {
    setAccessibleName(tr("The permutation that is not skew"));
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
}

void WitnessView::setPermutation(std::vector<int> images, const Witness& witness) {
    images_ = std::move(images);
    marks_.clear();
    const auto mark = [this](int x, const QString& part) {
        marks_[x % static_cast<int>(images_.size())] += " = " + part;
    };
    if (witness.reason == Witness::Reason::MovesZero) {
        marks_[0] = {};
    } else {
        mark(witness.a, "a");
        mark(witness.first.b, "b");
        mark(witness.a + witness.first.b, "a + b");
    }
    if (witness.reason == Witness::Reason::Clash) {
        mark(witness.second.b, "b′");
        mark(witness.a + witness.second.b, "a + b′");
    }
    update();
}

Drawing WitnessView::drawing() const {
    constexpr int mostArrows = 500;
    const Theme theme = Theme::of(palette());
    const auto n = static_cast<int>(images_.size());
    const QPointF centre(width() / 2.0, height() / 2.0 - 10);
    const double radius = std::min(width() / 2.0 - 100, height() / 2.0 - 50);
    const auto outwards = [n](int x) {
        return QPointF(std::sin(2 * std::numbers::pi * x / n), -std::cos(2 * std::numbers::pi * x / n));
    };
    Drawing items{Hoop{centre, radius, {theme.rule, 0.6}}};
    const auto add = [&](int x, const QColor& colour, bool isMarked) {
        const QPointF from = centre + outwards(x) * radius;
        const QPointF to = centre + outwards(images_[x]) * radius;
        const Ink ink{colour, isMarked ? 2.0 : 1.0};
        if (images_[x] == x)
            items.emplace_back(Hoop{from - outwards(x) * 10, 7, ink});
        else
            addArrow(items, {from, to + unitOf(centre - to) * 7, ink, (2 * (from + to) + centre) / 5}, 9);
        items.emplace_back(Marker{from, isMarked ? 6.5 : std::min(5.0, radius / n), Shape::Circle, colour});
        Text name{
            from,    QString::number(x) + (isMarked ? marks_.at(x) : QString()), 12, colour, Align::Centre,
            isMarked};
        name.at += outwards(x) * 18 + QPointF(outwards(x).x() * name.extent().width() / 2, 0);
        if (isMarked || n <= 40)
            items.emplace_back(name);
    };
    for (int x = 0; x < n && n <= mostArrows; ++x)
        if (!marks_.contains(x))
            add(x, theme.muted, false);
    for (const auto& [x, part] : marks_)
        add(x, theme.coset(3), true);
    const QString caption = n <= mostArrows
                                ? tr("x → φ(x) on %1. The marked elements show that φ is not skew.")
                                : tr("Only the arrows on %1 that show that φ is not skew.");
    items.emplace_back(Text{{centre.x(), height() - 14.0}, caption.arg(groupName(n)), 12, theme.muted});
    return items;
}

void WitnessView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    paint(painter, drawing());
}

} // namespace skew::gui
