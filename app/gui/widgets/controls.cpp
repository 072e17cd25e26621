#include "widgets/controls.hpp"

#include <QKeyEvent>
#include <QPainter>
#include <QScreen>

namespace skew::gui {
namespace {

QWidget* laidOut(QBoxLayout* layout, std::initializer_list<Laid> parts, QWidget* holder) {
    holder = holder != nullptr ? holder : new QWidget;
    holder->setLayout(layout);
    for (const auto& [widget, stretch] : parts)
        widget != nullptr ? layout->addWidget(widget, stretch) : layout->addStretch(stretch);
    return holder;
}

class MenuKeyGuard : public QObject {
public:
    using QObject::QObject;

    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (event->type() != QEvent::ShortcutOverride)
            return false;
        const QKeyCombination keys = static_cast<QKeyEvent*>(event)->keyCombination();
        return keys == (Qt::CTRL | Qt::Key_D) || keys == (Qt::CTRL | Qt::Key_E);
    }
};

} // namespace

QWidget* columnOf(std::initializer_list<Laid> parts, QWidget* holder) {
    auto* layout = new QVBoxLayout;
    layout->setContentsMargins({});
    layout->setSpacing(0);
    return laidOut(layout, parts, holder);
}

QWidget* rowOf(std::initializer_list<Laid> parts, QMargins margins, int gap, QWidget* holder) {
    auto* layout = new QHBoxLayout;
    layout->setContentsMargins(margins);
    layout->setSpacing(gap);
    return laidOut(layout, parts, holder);
}

void insertBefore(QWidget* other, Laid part) {
    auto* layout = qobject_cast<QBoxLayout*>(other->parentWidget()->layout());
    layout->insertWidget(layout->indexOf(other), part.widget, part.stretch);
}

QSplitter* splitterOf(QWidget* first, QWidget* second, int percent, Qt::Orientation orientation) {
    auto* splitter = new QSplitter(orientation);
    splitter->setChildrenCollapsible(false);
    splitter->addWidget(first);
    splitter->addWidget(second);
    splitter->setSizes({100 * percent, 100 * (100 - percent)});
    return splitter;
}

QToolButton* flatButton(const QString& text, const std::function<void()>& clicked) {
    auto* button = new QToolButton;
    button->setText(text);
    button->setAutoRaise(true);
    QObject::connect(button, &QToolButton::clicked, button, clicked);
    return button;
}

QToolButton* flatButton(QAction* action) {
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setAutoRaise(true);
    button->setFocusPolicy(Qt::NoFocus);
    return button;
}

QLabel* quietLabel(const QString& text) {
    auto* label = new QLabel(text);
    label->setTextFormat(Qt::PlainText);
    label->setForegroundRole(QPalette::PlaceholderText);
    return label;
}

QLabel* warningLabel(const QColor& colour) {
    QLabel* label = named(quietLabel(), "warning");
    label->setWordWrap(true);
    label->setForegroundRole(QPalette::WindowText);
    QPalette palette = label->palette();
    palette.setColor(QPalette::WindowText, colour);
    label->setPalette(palette);
    return label;
}

QTabBar* bareTabs(const QString& spoken, QTabBar* bar) {
    bar->setDocumentMode(true);
    bar->setDrawBase(false);
    bar->setExpanding(false);
    bar->setUsesScrollButtons(false);
    return named(bar, {}, spoken);
}

QIcon glyphIcon(const QString& glyph, const QColor& colour, bool bold) {
    QPixmap picture(48, 48);
    picture.fill(Qt::transparent);
    QPainter painter(&picture);
    QFont font;
    font.setPixelSize(40);
    font.setBold(bold);
    painter.setFont(font);
    painter.setPen(colour);
    painter.drawText(picture.rect(), Qt::AlignCenter, glyph);
    painter.end();
    return {picture};
}

QDialogButtonBox* setUpDialog(QDialog& dialog, const QString& title,
                              QDialogButtonBox::StandardButtons buttons) {
    dialog.setWindowTitle(title);
    dialog.setAttribute(Qt::WA_DeleteOnClose);
    auto* box = new QDialogButtonBox(buttons, &dialog);
    QObject::connect(box, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    return box;
}

QDialog* dialogOf(QWidget* parent, const QString& title, std::initializer_list<Laid> parts,
                  QDialogButtonBox::StandardButtons buttons) {
    auto* dialog = new QDialog(parent);
    laidOut(new QVBoxLayout, parts, dialog)->layout()->addWidget(setUpDialog(*dialog, title, buttons));
    return dialog;
}

void resizeWithinScreen(QWidget& window, QSize size) {
    window.resize(size.boundedTo(window.screen()->availableSize() - QSize(20, 60)));
}

void keepMenuKeys(QWidget& box) {
    box.installEventFilter(new MenuKeyGuard(&box));
}

} // namespace skew::gui
