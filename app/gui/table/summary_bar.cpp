#include "table/summary_bar.hpp"

#include "state/filter_state.hpp"
#include "state/session.hpp"
#include "text/glossary.hpp"
#include "text/text.hpp"

#include <skew/arithmetic.hpp>
#include <skew/listings.hpp>

#include <QHBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QToolButton>

#include <algorithm>

namespace skew::gui {
namespace {

QString termForKind(int kind) {
    return QString::fromStdString(
        conditionFor(*morphismSchema()->find("kind"), static_cast<Kind>(kind)).value());
}

QIcon kindIcon(Kind kind, const QColor& colour) {
    QPixmap picture(48, 48);
    picture.fill(Qt::transparent);
    QPainter painter(&picture);
    QFont font;
    font.setPixelSize(40);
    painter.setFont(font);
    painter.setPen(colour);
    painter.drawText(picture.rect(), Qt::AlignCenter, kindMark(kind));
    painter.end();
    return {picture};
}

} // namespace

SummaryBar::SummaryBar(Session& session, FilterState& filter, QWidget* controls, QWidget* selection)
    : session_(session), filter_(filter), name_(new QLabel), counts_(new QLabel) {
    QFont large = font();
    large.setPointSizeF(large.pointSizeF() * 1.6);
    name_->setFont(large);
    counts_->setObjectName("counts");
    counts_->setTextFormat(Qt::RichText);
    counts_->setToolTip(Glossary::toolTip("skew_morphism") + Glossary::toolTip("class"));
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(10, 1, 10, 4);
    layout->setSpacing(2);
    layout->setSizeConstraint(QLayout::SetNoConstraint);
    layout->addWidget(name_);
    layout->addSpacing(10);
    layout->addWidget(controls);
    layout->addSpacing(12);
    layout->addWidget(counts_);
    counts_->setMinimumWidth(1);
    layout->addSpacing(10);
    for (int kind = 0; kind < std::ssize(kinds_); ++kind) {
        auto* button = kinds_.at(kind) = new QToolButton;
        button->setAutoRaise(true);
        button->setCheckable(true);
        button->setFocusPolicy(Qt::TabFocus);
        button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        button->setToolTip(Glossary::toolTip("kind") + tr("<p>Click to show only these.</p>"));
        connect(button, &QToolButton::clicked, this, [this, kind] { toggleKind(termForKind(kind)); });
        layout->addWidget(button);
    }
    layout->addStretch();
    layout->addWidget(selection);
    // Long counts must not widen the window, nor missing ones lower the line.
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    setFixedHeight(std::max(QFontMetrics(large).height(), kinds_[0]->sizeHint().height()) + 6);

    connect(&session, &Session::groupChanged, this, &SummaryBar::refresh);
    connect(&session.appearance(), &Appearance::changed, this, &SummaryBar::refresh);
    connect(&filter, &FilterState::filterChanged, this, &SummaryBar::refresh);
    connect(&session.basket(), &Basket::changed, this, &SummaryBar::refresh);
    refresh();
}

void SummaryBar::toggleKind(const QString& term) {
    QStringList terms = filter_.text().split(u' ', Qt::SkipEmptyParts);
    if (terms.removeAll(term) > 0)
        filter_.setText(terms.join(u' '));
    else
        filter_.addTerm(term);
    refresh();
}

void SummaryBar::refresh() {
    const int n = session_.n();
    const std::shared_ptr<const Group> group = session_.group();
    for (QToolButton* button : kinds_)
        button->setVisible(group != nullptr);
    if (n == 0)
        return;
    name_->setText(groupName(n));
    const QString factors = QString::fromStdString(factorisationText(n));
    const QString number = QString::number(n);
    const QString arithmetic = n == 1              ? tr("The trivial group")
                               : factors == number ? tr("%1 is prime").arg(n)
                                                   : QString(number + " = " + factors);
    if (!group)
        return counts_->setText(arithmetic);

    const Counts& counts = group->counts;
    const QString classes =
        tr("<b>%1</b> classes", nullptr, pluralOf(counts.classes)).arg(countText(counts.classes));
    const QString totals =
        tr("<b>%1</b> skew morphisms in %2", "%2 is the number of classes", pluralOf(counts.total))
            .arg(countText(counts.total), classes);
    counts_->setText(arithmetic + QString(5, QChar::Nbsp) + totals);
    const std::array sizes{counts.automorphisms, counts.cosetPreserving, counts.nonPreserving};
    const std::array texts{tr("%1 automorphisms", nullptr, pluralOf(sizes[0])),
                           tr("%1 coset-preserving", nullptr, pluralOf(sizes[1])),
                           tr("%1 non-preserving", nullptr, pluralOf(sizes[2]))};
    for (int index = 0; index < std::ssize(kinds_); ++index) {
        const auto kind = static_cast<Kind>(index);
        QToolButton* button = kinds_.at(index);
        button->setText(texts.at(index).arg(countText(sizes.at(index))));
        button->setIcon(kindIcon(kind, session_.appearance().kindColour(kind)));
        button->setChecked(filter_.text().split(u' ').contains(termForKind(index)));
        button->setEnabled(sizes.at(index) > 0 || button->isChecked());
        button->setAccessibleName(button->text());
    }
    // Where the words have no room, the marks say which kind is which.
    if (layout()->sizeHint().width() > width())
        for (int index = 0; index < std::ssize(kinds_); ++index)
            kinds_.at(index)->setText(countText(sizes.at(index)));
    if (layout()->sizeHint().width() > width())
        counts_->setText(totals);
    if (layout()->sizeHint().width() > width())
        std::ranges::for_each(kinds_, &QWidget::hide);
}

void SummaryBar::resizeEvent(QResizeEvent* /*event*/) {
    refresh();
}

void SummaryBar::paintEvent(QPaintEvent* /*event*/) {
    QPainter(this).fillRect(0, height() - 1, width(), 1, palette().mid());
}

} // namespace skew::gui
