#include "widgets/strip.hpp"

#include "look/flat_style.hpp"
#include "text/glossary.hpp"

#include <QEvent>
#include <QHBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QToolTip>

namespace skew::gui {

Strip::Strip(QWidget* parent) : QWidget(parent), layout_(new QHBoxLayout(this)), label_(new QLabel) {
    layout_->setContentsMargins(12, 6, 8, 6);
    layout_->addWidget(label_, 1);
    label_->setWordWrap(true);
    enableLinks(*label_);
    connect(label_, &QLabel::linkActivated, this, &Strip::linkActivated, Qt::QueuedConnection);
}

void Strip::setText(const QString& html) {
    label_->setText(html);
    label_->setFocusPolicy(html.contains("<a ") ? Qt::TabFocus : Qt::NoFocus);
}

QString Strip::text() const {
    return label_->text();
}

void Strip::setTint(const QColor& colour) {
    tint_ = colour;
    update();
}

void Strip::addButton(QWidget* button) {
    layout_->addWidget(button);
}

void Strip::stackButtons() {
    auto* below = new QHBoxLayout;
    layout_->setDirection(QBoxLayout::TopToBottom);
    std::exchange(layout_, below)->addLayout(below);
    label_->setAlignment(Qt::AlignTop);
}

void Strip::paintEvent(QPaintEvent* /*event*/) {
    const QColor tint = tint_.isValid() ? tint_ : palette().color(QPalette::Highlight);
    QPainter painter(this);
    painter.fillRect(rect(), blend(palette().color(QPalette::Base), tint, 0.1F));
    painter.fillRect(0, 0, 3, height(), tint);
}

void Strip::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange)
        recolourLinks(*label_);
}

void enableLinks(QLabel& label) {
    label.setTextFormat(Qt::RichText);
    label.setTextInteractionFlags(Qt::LinksAccessibleByMouse | Qt::LinksAccessibleByKeyboard);
    label.setFocusPolicy(Qt::TabFocus);
    QObject::connect(&label, &QLabel::linkHovered, &label, [&label](const QString& link) {
        QToolTip::showText(QCursor::pos(), Glossary::linkToolTip(link), &label);
    });
}

void recolourLinks(QLabel& label) {
    const QString text = label.text();
    label.setText({});
    label.setText(text);
}

} // namespace skew::gui
