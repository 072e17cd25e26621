#include "shell/place_box.hpp"

#include "state/session.hpp"
#include "text/text.hpp"
#include "widgets/controls.hpp"

#include <skew/limits.hpp>
#include <skew/range.hpp>

#include <QClipboard>
#include <QGuiApplication>
#include <QHBoxLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QRegularExpression>

namespace skew::gui {
namespace {

/// Longer text is not worth editing in one line, and a line edit is slow with it.
constexpr int longestToEdit = 2000;

bool isModulus(const QString& text) {
    try {
        return parseClosedModulus(text.toStdString()) > 0;
    } catch (const Error&) {
        return false;
    }
}

/// A label with primes is left to the checker, which looks it up in the background.
bool looksLikePlace(const QString& text) {
    // One product of powers, perhaps after "n =" or "Z_"; or a label or two; or one word.
    static const QRegularExpression pattern(
        QStringLiteral(
            R"(^\s*((n\s*=|[zℤ]_?)?\s*-?[\d₀-₉]+(\s*[*^·]\s*\d*|[²³⁰-⁹¹])*|s?\d+\.[\w.]*(\s*\p{Pd}\s*[\w.]*)?|\pL+)\s*$)"),
        QRegularExpression::CaseInsensitiveOption);
    return text.size() <= longestToEdit && (pattern.match(text).hasMatch() || isModulus(text));
}

/// False if the text cannot be read.
bool goToTyped(Session& session, const QString& text) {
    try {
        const Place place = parsePlace(text);
        if (place.topic)
            session.openLink("go:" + place.topic->name);
        else if (place.label)
            session.goTo(*place.label);
        else
            session.goTo(place.n);
        return true;
    } catch (const Error& error) {
        session.reportError(describe(error));
        return false;
    }
}

} // namespace

PlaceBox::PlaceBox(Session& session) : session_(session), hint_(quietLabel(tr("n, label or permutation"))) {
    named(this, "goTo", tr("Go to"),
          tr("<p>Type an n such as 147, a label such as 18.9.b2, a permutation such as (1,3,5) or a "
             "formula such as "
             "x -&gt; 2x + 3x^2, and press Enter. Up and Down step through n.</p>"));
    // The usual limit would cut a permutation short, silently.
    lineEdit()->setMaxLength(std::numeric_limits<int>::max());
    hint_->setAttribute(Qt::WA_TransparentForMouseEvents);
    rowOf({{nullptr}, hint_}, {0, 0, 4, 0}, 0, lineEdit());

    connect(lineEdit(), &QLineEdit::textChanged, this,
            [this](const QString& typed) { hint_->setVisible(typed.size() <= 5); });
    connect(lineEdit(), &QLineEdit::textEdited, this, [this] {
        isChecking_ = false;
        emit permutationEntered({});
    });
    connect(&session, &Session::navigated, this, [this] {
        showModulus();
        if (std::exchange(isChecking_, false) && hasFocus())
            emit arrived();
    });
    connect(&session, &Session::groupChanged, this, [this] {
        if (!hasFocus()) // or a group that comes late would wipe out what is being typed
            showModulus();
    });
}

QSize PlaceBox::sizeHint() const {
    return {hint_->sizeHint().width() + fontMetrics().horizontalAdvance("00000") + 40,
            QAbstractSpinBox::sizeHint().height()};
}

void PlaceBox::showModulus() {
    lineEdit()->setText(QString::number(session_.n()));
    if (hasFocus())
        selectAll();
}

void PlaceBox::stepBy(int steps) {
    const int from = isModulus(text()) ? parseClosedModulus(text().toStdString()) : session_.n();
    session_.goTo(std::clamp(from + steps, 1, largestClosedModulus));
}

QAbstractSpinBox::StepEnabled PlaceBox::stepEnabled() const {
    return (session_.n() > 1 ? StepDownEnabled : StepNone) |
           (session_.n() < largestClosedModulus ? StepUpEnabled : StepNone);
}

void PlaceBox::submit(const QString& text) {
    const QString place = QString(text).replace(u'ℓ', u'l');
    isChecking_ = !looksLikePlace(place) && !text.trimmed().isEmpty();
    if (isChecking_)
        emit permutationEntered(text);
    else if (text.trimmed().isEmpty() || goToTyped(session_, place))
        emit arrived();
}

/// What is typed or pasted after a click replaces n, rather than joining it.
void PlaceBox::focusInEvent(QFocusEvent* event) {
    QAbstractSpinBox::focusInEvent(event);
    if (event->reason() == Qt::MouseFocusReason && text() == QString::number(session_.n()))
        QMetaObject::invokeMethod(this, &PlaceBox::selectAll, Qt::QueuedConnection);
}

void PlaceBox::keyPressEvent(QKeyEvent* event) {
    const QString pasted =
        event->matches(QKeySequence::Paste) ? QGuiApplication::clipboard()->text() : QString();
    if (pasted.size() > longestToEdit || pasted.trimmed().contains(u'\n')) {
        lineEdit()->clear();
        submit(pasted);
    } else if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
        selectAll();
        submit(text());
    } else {
        QAbstractSpinBox::keyPressEvent(event);
    }
}

} // namespace skew::gui
