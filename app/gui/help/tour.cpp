// A short walk through the window by way of 6.3.a1 and 18.9.b1. Each step sets the panes up for what it says.
#include "text/text.hpp"
#include "widgets/parts.hpp"
#include "widgets/strip.hpp"

namespace skew::gui {
namespace {

Label tourExample(int step) {
    return parseLabel(step == 0 ? "6.3.a1" : "18.9.b1").label;
}

} // namespace

class Tour : public Strip {
    Q_OBJECT
public:
    explicit Tour(Session& session)
        : session_(session), back_(new QPushButton(tr("Back"))), next_(new QPushButton) {
        auto* close = new QPushButton(tr("Close"));
        for (QPushButton* button : {back_, next_, close}) {
            button->setAutoDefault(true); // so that Enter presses it
            addButton(button);
        }
        hide();
        connect(back_, &QPushButton::clicked, this, [this] { showStep(index_ - 1); });
        connect(next_, &QPushButton::clicked, this, [this] { showStep(index_ + 1); });
        connect(close, &QPushButton::clicked, this, &QWidget::hide);
        connect(this, &Strip::linkActivated, &session, &Session::openLink);
        connect(&session, &Session::navigated, this, [this] {
            if (std::exchange(awaitingExample_, false) && session_.current() &&
                session_.current()->label == tourExample(index_))
                stage();
        });
    }

    /// From 0. Past the last step the tour closes.
    void showStep(int index) {
        const QList<Step> all = steps();
        setVisible(index < all.size());
        if (index >= all.size())
            return;
        index_ = index;
        setText("<b>" + tr("Tour, %1 of %2.").arg(index + 1).arg(all.size()) + "</b>&nbsp; " +
                all[index].text);
        next_->setText(index + 1 == all.size() ? tr("Finish") : tr("Next"));
        if (index == 0) {
            emit began();
            next_->setFocus();
        }
        back_->setEnabled(index > 0);
        awaitingExample_ = true;
        session_.goTo(tourExample(index_));
    }

    /// What a skew morphism is, in two sentences of rich text.
    static QString definition() {
        return tr("A <b>skew morphism</b> of ℤ<sub>n</sub> is a permutation φ that fixes 0 and is additive "
                  "up to "
                  "a power of itself: for each a there is an exponent π(a) with %1 for all b. Automorphisms "
                  "are "
                  "those with π = 1 throughout; the first other example is %2, the cycle (1,3,5) on ℤ₆, "
                  "where "
                  "π(a) is 1 for even a and 2 for odd a.")
            .arg(QStringLiteral("φ(a + b) = φ(a) + φ<sup>π(a)</sup>(b)").replace(u' ', QChar::Nbsp),
                 labelLink(tourExample(0)));
    }

signals:
    void began();

    /// The example of a step is on show.
    void staged();

private:
    struct Step {
        QString text;
        int subgroup = 0;
        const char* preview = nullptr;
    };

    static QList<Step> steps() {
        return {
            {definition()},
            {tr("This is <b>18.9.b1</b>, a <a href='term:skew_morphism'>skew morphism</a> φ of ℤ₁₈. Each "
                "arrow "
                "of the "
                "diagram leads from x to φ(x). Follow them from 1: through 3, 17 and on, you are back after "
                "nine "
                "steps, "
                "so φ has <a href='term:order'>order</a> 9. Point at an element to light up its cycle.")},
            {tr("Its <a href='term:label'>label</a> 18.9.b1 reads: on ℤ₁₈, of order 9, in the second <a "
                "href='term:class'>class</a> b of "
                "that order, and the first member of it. A label never changes, so a paper can cite it.")},
            {tr("φ is not additive: φ(1 + 1) = 8, while φ(1) + φ(1) = 6. The <a "
                "href='term:power_function'>power "
                "function</a> repairs that. Here π(1) = 5, and indeed φ(1) + φ⁵(1) = 3 + 5 = 8. Details "
                "lists "
                "π.")},
            {tr("The elements with π = 1 form the <a href='term:kernel'>kernel</a>, ⟨6⟩ = {0, 6, 12}, now "
                "lit in "
                "the diagram. "
                "π is constant on each of its six <a href='term:coset'>cosets</a>, and each coset has its "
                "own "
                "colour."),
             6},
            {tr("The power function is kept in a smaller skew morphism, the <a href='term:derived'>derived "
                "morphism</a> "
                "α = φ′ of ℤ₉, which the diagram now shows. Its cycle through 1 reads 1, 5, 4, 2, 7, 8: the "
                "values of π."),
             0, "9.6.b2"},
            {tr("Derive again and again, as the tree below does, and four steps lead to the identity of ℤ₂. "
                "So φ has "
                "<a href='term:complexity'>complexity</a> 4 and <a href='term:auto_order'>auto-order</a> m = "
                "2. "
                "The "
                "diagram shows the automorphism of order 2 just before the end."),
             0, "3.2.a1"},
            {tr("The complexity is even, so φ maps ⟨m⟩ = ⟨2⟩ to itself. On this copy of ℤ₉ it acts as a "
                "simpler "
                "skew "
                "morphism, <a href='term:beta'>β</a> = 9.3.a1. The <a href='term:reduction'>reduction</a> "
                "(h, α, "
                "β), with "
                "h = φ(1) = 3, is all it takes to rebuild φ: click an edge of the tree to see how."),
             2},
            {tr("Now explore. Click any row or any blue label, step through n with Ctrl+Up and Ctrl+Down, "
                "and "
                "return with "
                "Alt+Left. Try the filter <code>complexity&gt;=3</code>. Tick rows in any groups, and "
                "<b>Export</b> writes "
                "them as CSV or LaTeX.")},
        };
    }

    void stage() {
        const Step step = steps().at(index_);
        emit staged();
        session_.highlightSubgroup(step.subgroup);
        if (step.preview != nullptr)
            session_.preview(parseLabel(step.preview).label);
    }

    Session& session_;
    QPushButton* back_;
    QPushButton* next_;
    int index_ = 0;
    bool awaitingExample_ = false;
};

/// The definition, the way to the tour, and three things to try.
static void addWelcome(MainWindow& window, Tour& tour) {
    auto* welcome = new Strip;
    welcome->setObjectName("welcome");
    welcome->setText(Tour::definition() + "<p style='margin-top:5px'>" +
                     Tour::tr("Three things to try: %1, %2, or %3.")
                         .arg(commandLink("go:81.54.b1", Tour::tr("follow a long chain in ℤ₈₁")),
                              commandLink("check", Tour::tr("test whether (1,2,4) is skew")),
                              commandLink("census", Tour::tr("count them for many n"))) +
                     "</p>");
    auto* start = new QPushButton(Tour::tr("Take the Tour"));
    auto* close = new QPushButton(Tour::tr("Close"));
    welcome->stackButtons();
    welcome->addButton(start);
    welcome->addButton(close);
    window.addNote(welcome);
    welcome->hide();
    QObject::connect(start, &QPushButton::clicked, &tour, [&tour] { tour.showStep(0); });
    QObject::connect(&tour, &Tour::began, welcome, &QWidget::hide);
    QObject::connect(close, &QPushButton::clicked, welcome, &QWidget::hide);
    QObject::connect(welcome, &Strip::linkActivated, &window, [&window](const QString& link) {
        if (link == u"check") {
            window.session().goTo(6);
            emit window.permutationEntered(QStringLiteral("(1,2,4)"));
        } else if (link == u"census") {
            window.showPage(1);
        } else {
            window.session().openLink(link);
        }
    });
    window.addToMenu(MainWindow::Section::HelpLearn, Tour::tr("&Welcome"), {}, [&window, &tour, welcome] {
        tour.hide();
        welcome->show();
        window.reveal(welcome);
    });
}

void installTour(MainWindow& window) {
    auto* tour = named(new Tour(window.session()), "tour");
    window.addStrip(tour);
    QObject::connect(tour, &Tour::staged, &window, [&window] { // the view that its words describe
        window.session().views().restore(
            {{"explorer.filter", ""}, {"explorer.tab", "morphisms"}, {"details", true}},
            ViewKeeper::Use::Step);
        QWidget* focused = window.focusWidget();
        for (const char* name : {"show.tree", "show.cycles"})
            window.findChild<QAction*>(name)->trigger();
        window.findChild<QComboBox*>("moduli")->setCurrentIndex(0);
        if (focused != nullptr)
            focused->setFocus();
    });
    window.addToMenu(MainWindow::Section::HelpLearn, Tour::tr("Take the &Tour"), Qt::SHIFT | Qt::Key_F1,
                     [tour] { tour->showStep(0); });
    addWelcome(window, *tour);
}

} // namespace skew::gui

#include "tour.moc"
