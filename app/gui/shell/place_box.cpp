// The box that says where to go. It shows n and steps through it, and takes a label or a permutation too.
#include "text/text.hpp"
#include "widgets/parts.hpp"

#include <skew/limits.hpp>
#include <skew/range.hpp>

#include <QAbstractSpinBox>
#include <QClipboard>
#include <QGuiApplication>
#include <QKeyEvent>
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

class PlaceBox : public QAbstractSpinBox {
    Q_OBJECT
public:
    explicit PlaceBox(Session& session)
        : session_(session), hint_(quietLabel(tr("n, label or permutation"))) {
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

    void stepBy(int steps) override {
        const int from = isModulus(text()) ? parseClosedModulus(text().toStdString()) : session_.n();
        session_.goTo(std::clamp(from + steps, 1, largestClosedModulus));
    }

    [[nodiscard]] QSize sizeHint() const override {
        return {hint_->sizeHint().width() + fontMetrics().horizontalAdvance("00000") + 40,
                QAbstractSpinBox::sizeHint().height()};
    }

    [[nodiscard]] QSize minimumSizeHint() const override { return sizeHint(); }

signals:
    /// See MainWindow::permutationEntered.
    void permutationEntered(const QString&);

    /// What was entered has led somewhere, so the keys are now wanted in the table.
    void arrived();

private:
    [[nodiscard]] StepEnabled stepEnabled() const override {
        return (session_.n() > 1 ? StepDownEnabled : StepNone) |
               (session_.n() < largestClosedModulus ? StepUpEnabled : StepNone);
    }

    void keyPressEvent(QKeyEvent* event) override {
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

    /// What is typed or pasted after a click replaces n, rather than joining it.
    void focusInEvent(QFocusEvent* event) override {
        QAbstractSpinBox::focusInEvent(event);
        if (event->reason() == Qt::MouseFocusReason && text() == QString::number(session_.n()))
            QMetaObject::invokeMethod(this, &PlaceBox::selectAll, Qt::QueuedConnection);
    }

    void showModulus() {
        lineEdit()->setText(QString::number(session_.n()));
        if (hasFocus())
            selectAll();
    }

    void submit(const QString& text) {
        const QString place = QString(text).replace(u'ℓ', u'l');
        isChecking_ = !looksLikePlace(place) && !text.trimmed().isEmpty();
        if (isChecking_)
            emit permutationEntered(text);
        else if (text.trimmed().isEmpty() || goToTyped(session_, place))
            emit arrived();
    }

    Session& session_;
    QLabel* hint_;
    bool isChecking_ = false; // a permutation that was entered
};

void installPlaceBox(MainWindow& window) {
    auto* box = new PlaceBox(window.session());
    window.addControl(rowOf({new QLabel(MainWindow::tr("Go to")), box}, {8, 0, 0, 0}, 5));
    keepMenuKeys(*box);
    QObject::connect(box, &PlaceBox::permutationEntered, &window, &MainWindow::permutationEntered);
    QObject::connect(box, &PlaceBox::arrived, &window, &MainWindow::placeEntered);
    const auto focus = [&window, box] {
        window.showPage(0);
        box->setFocus();
        box->selectAll();
    };
    window.addToMenu(MainWindow::Section::GoPlaces, MainWindow::tr("&Go To…"), {}, focus)
        ->setShortcuts({Qt::CTRL | Qt::Key_L, Qt::CTRL | Qt::Key_N});
}

} // namespace skew::gui

#include "place_box.moc"
