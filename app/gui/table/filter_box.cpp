#include "table/filter_box.hpp"

#include "state/filter_state.hpp"
#include "state/session.hpp"
#include "text/text.hpp"
#include "widgets/main_window.hpp"
#include "widgets/strip.hpp"

#include <QAbstractItemView>
#include <QAction>
#include <QCompleter>
#include <QKeyEvent>
#include <QPainter>
#include <QStandardItemModel>

namespace skew::gui {
namespace {

Completion completionAtCursor(const FilterBox& box) {
    return complete(*box.state().schema(), box.text().toStdString(),
                    box.text().left(box.cursorPosition()).toUtf8().size());
}

} // namespace

FilterBox::FilterBox(Session& session, FilterState& filter)
    : session_(session), filter_(filter), candidates_(new QStandardItemModel(this)),
      completer_(new QCompleter(candidates_, this)) {
    setAccessibleName(tr("Filter"));
    setMaxLength(std::numeric_limits<int>::max()); // the usual limit would cut it short, silently
    setText(filter.draft());
    keepMenuKeys(*this);
    QAction* help = addAction(glyphIcon("?", 0x808890, true), TrailingPosition); // a grey for both palettes
    help->setText(tr("Explain the language (F1)"));
    connect(help, &QAction::triggered, this, [this] { explainLanguage(*this); });
    setClearButtonEnabled(true);
    completer_->setWidget(this);
    completer_->setCompletionMode(QCompleter::UnfilteredPopupCompletion);
    completer_->setMaxVisibleItems(14);
    pause_.setSingleShot(true);
    pause_.setInterval(350);

    connect(completer_, qOverload<const QString&>(&QCompleter::activated), this, &FilterBox::complete);
    connect(&pause_, &QTimer::timeout, this, [this] {
        if (!completer_->popup()->isVisible() || filter_.accepts(text())) // half a name is no mistake
            apply();
    });
    connect(this, &QLineEdit::returnPressed, this, &FilterBox::apply);
    connect(this, &QLineEdit::textEdited, this, [this](const QString& typed) {
        pause_.start();
        filter_.setDraft(typed);
        if (cursorPosition() == 0 || typed.at(cursorPosition() - 1).isSpace())
            completer_->popup()->hide();
        else
            offerCompletions();
    });
    connect(&filter, &FilterState::draftChanged, this, [this] {
        if (text() != filter_.draft()) {
            pause_.stop();
            setText(filter_.draft());
        }
        explain();
    });
    connect(&session.appearance(), &Appearance::changed, this, &FilterBox::explain);
}

void FilterBox::apply() {
    pause_.stop();
    filter_.setText(text());
}

void FilterBox::offerCompletions() {
    const Completion completion = completionAtCursor(*this);
    const std::string typed =
        text().toStdString().substr(completion.replace.offset, completion.replace.length);
    candidates_->clear();
    for (const auto& [word, description] : completion.candidates) {
        if (word == typed)
            continue;
        auto* item = new QStandardItem(QString::fromStdString(word));
        item->setToolTip("<p>" + translated(description).toHtmlEscaped() + "</p>");
        candidates_->appendRow(item);
    }
    if (candidates_->rowCount() == 0)
        return completer_->popup()->hide();
    completer_->complete();
    completer_->popup()->setCurrentIndex({}); // so that Enter applies what was typed
}

void FilterBox::complete(const QString& candidate) {
    const TextSpan span = completionAtCursor(*this).replace;
    const int start = characterAtByte(text(), span.offset);
    setSelection(start, characterAtByte(text(), span.offset + span.length) - start);
    insert(candidate);
    if (!filter_.accepts(text()))
        pause_.stop(); // the rest is still to come
}

/// Empty if it would only repeat what was typed.
QString FilterBox::reading() const {
    const QString read = filter_.reading();
    const auto plain = [](QString typed) {
        return typed.remove(' ').replace(u'≤', "<=").replace(u'≥', ">=").replace(u'≠', "!=");
    };
    return plain(read) == plain(text()) ? QString() : read;
}

/// The free part of the box, between the text and the buttons.
QRect FilterBox::roomForReading() const {
    return rect().adjusted(fontMetrics().horizontalAdvance(text()) + height(), 0, -5 * height() / 2, 0);
}

/// A strip under the box holds a mistake or a note, and a reading that has no room inside the box.
void FilterBox::explain() {
    update();
    const std::optional<FilterMistake> mistake = filter_.mistake();
    QStringList lines = mistake ? QStringList(capitalised(mistake->message)) : filter_.notes();
    const bool hasRoom = fontMetrics().horizontalAdvance(reading()) <= roomForReading().width();
    const bool isNeeded = !lines.isEmpty() || (!reading().isEmpty() && !hasRoom && hasFocus());
    if (!mistake && !reading().isEmpty())
        lines << tr("Read as: %1").arg(fontMetrics().elidedText(reading(), Qt::ElideRight, 2000));
    setAccessibleDescription(lines.join('\n'));
    QString html = accessibleDescription().toHtmlEscaped().replace('\n', "<br>");
    setToolTip("<p>" + html + "</p>" +
               tr("<p>Down lists the names, Tab completes one, and F1 explains the language.</p>"));
    const bool shows = isVisible() && isNeeded && (mistake || text() != dismissed_);
    if (explanation_ == nullptr && !shows)
        return;
    if (explanation_ == nullptr) {
        explanation_ = new Strip(window());
        explanation_->setObjectName(objectName() + "Mistake");
        connect(explanation_, &Strip::linkActivated, this, [this] {
            dismissed_ = text();
            explain();
        });
    }
    explanation_->setVisible(shows);
    explanation_->setText(mistake ? html : html + "&emsp;<a href=hide>" + tr("Hide") + "</a>");
    explanation_->setTint(mistake ? session_.appearance().errorColour() : QColor());
    const int wide = std::max(width(), 380);
    const QPoint corner = mapTo(window(), QPoint(0, height() + 3));
    explanation_->setGeometry(std::min(corner.x(), window()->width() - wide), corner.y(), wide,
                              explanation_->heightForWidth(wide));
    explanation_->raise();
}

void FilterBox::paintEvent(QPaintEvent* event) {
    QLineEdit::paintEvent(event);
    const std::optional<FilterMistake> mistake = filter_.mistake();
    QPainter painter(this);
    if (!mistake) {
        painter.setPen(palette().color(QPalette::PlaceholderText));
        if (fontMetrics().horizontalAdvance(reading()) <= roomForReading().width())
            painter.drawText(roomForReading(), Qt::AlignRight | Qt::AlignVCenter, reading());
        return;
    }
    const auto advance = [this](int count) { return fontMetrics().horizontalAdvance(text().left(count)); };
    const int origin = cursorRect().center().x() - advance(cursorPosition()) + 1;
    const int left = origin + advance(mistake->start);
    const int right = std::max(left + 8, origin + advance(mistake->start + mistake->length));
    QPolygonF wave;
    for (int x = left; x <= right; x += 2)
        wave << QPointF(x, height() - ((x - left) % 4 == 0 ? 4 : 6));
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(session_.appearance().errorColour(), 1.2));
    painter.drawPolyline(wave);
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 4, 4);
}

void FilterBox::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    QAbstractItemView* popup = completer_->popup();
    const bool enter = key == Qt::Key_Return || key == Qt::Key_Enter;
    if (enter && !popup->currentIndex().isValid())
        popup->hide();
    if (popup->isVisible() && key == Qt::Key_Tab) {
        popup->hide();
        return complete(popup->model()->index(std::max(0, popup->currentIndex().row()), 0).data().toString());
    }
    if (popup->isVisible() && (enter || key == Qt::Key_Escape))
        event->ignore(); // the completer acts on these
    else if (key == Qt::Key_F1)
        explainLanguage(*this);
    else if (!popup->isVisible() && key == Qt::Key_Down)
        offerCompletions();
    else
        QLineEdit::keyPressEvent(event);
}

bool FilterBox::event(QEvent* event) {
    if (event->type() != QEvent::ShortcutOverride ||
        static_cast<QKeyEvent*>(event)->keyCombination() != QKeyCombination(Qt::Key_F1))
        return QLineEdit::event(event);
    event->accept(); // elsewhere it belongs to Help
    return true;
}

bool FilterBox::focusNextPrevChild(bool next) {
    return !completer_->popup()->isVisible() && QLineEdit::focusNextPrevChild(next); // or Tab completes
}

void FilterBox::focusOutEvent(QFocusEvent* event) {
    QLineEdit::focusOutEvent(event);
    if (event->reason() != Qt::PopupFocusReason && event->reason() != Qt::ActiveWindowFocusReason)
        apply();
    explain();
}

void FilterBox::resizeEvent(QResizeEvent* event) {
    QLineEdit::resizeEvent(event);
    explain();
}

void suggestFilter(QWidget& holder, const QString& example) {
    auto* box = qobject_cast<FilterBox*>(&holder);
    (box != nullptr ? box : holder.findChild<FilterBox*>())
        ->setPlaceholderText(FilterBox::tr("such as %1").arg(example));
}

QWidget* newBoxBar(Session& session, FilterState& state, const QString& name, const QString& caption) {
    auto* box = named(new FilterBox(session, state), name, caption);
    QWidget* bar = rowOf({new QLabel(caption), {box, 1}}, {10, 4, 6, 4});
    bar->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    bar->setFocusProxy(box);
    return bar;
}

QWidget* newFilterBar(Session& session, FilterState& filter, const QString& name) {
    auto* passed = named(new QLabel, name + "Passed");
    passed->setMinimumWidth(passed->fontMetrics().horizontalAdvance("000 of 0,000"));
    QObject::connect(&filter, &FilterState::passedChanged, passed, &QLabel::setText);
    QWidget* bar = newBoxBar(session, filter, name, FilterBox::tr("Filter"));
    bar->layout()->setContentsMargins({});
    bar->layout()->addWidget(passed);
    return bar;
}

} // namespace skew::gui
