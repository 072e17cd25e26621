// A pinned morphism ψ beside the one that the window shows, φ. It takes the place of the figures.
#include "compare/comparison.hpp"
#include "figures/kinds.hpp"
#include "figures/widgets/diagram_view.hpp"
#include "text/text.hpp"
#include "widgets/parts.hpp"
#include "widgets/strip.hpp"
#include "widgets/text_pane.hpp"

#include <QAction>
#include <QGridLayout>
#include <QTabWidget>
#include <QWidget>

namespace skew::gui {

class ComparePanel : public QWidget {
    Q_OBJECT
public:
    explicit ComparePanel(Session& session)
        : session_(session), kinds_(bareTabs(tr("Kind of diagram"))),
          text_(new TextPane(session, tr("Comparison"))) {
        for (const FigureKind& kind : figureKinds())
            if (const auto* diagram = std::get_if<DiagramKind>(&kind.view))
                kinds_->insertTab(static_cast<int>(*diagram), kind.plainTitle());
        QWidget* bar = rowOf({{kinds_, 1},
                              flatButton(tr("Pin φ Instead"), [this] { pinShown(); }),
                              flatButton(tr("Close"), [this] { emit closeRequested(); })});
        auto* grid = new QGridLayout(this);
        grid->setContentsMargins({});
        grid->setSpacing(1);
        grid->addWidget(bar, 0, 0, 1, 2);
        for (const int side : {0, 1}) {
            QLabel* name = names_.at(side) = new QLabel;
            enableLinks(*name);
            name->setContentsMargins(9, 3, 9, 3);
            name->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
            connect(name, &QLabel::linkActivated, &session, &Session::openLink, Qt::QueuedConnection);
            DiagramView* diagram = diagrams_.at(side) = new DiagramView;
            diagram->setLegendVisible(false);
            diagram->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
            grid->addWidget(name, 1, side);
            grid->addWidget(diagram, 2, side);
        }
        text_->setObjectName("comparison");
        text_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        grid->addWidget(text_, 3, 0, 1, 2);
        grid->setRowStretch(2, 11);
        grid->setRowStretch(3, 9);

        session.watch(comparing_);
        session.watch(finding_);
        connect(&session, &Session::shownChanged, this, &ComparePanel::compare);
        connect(&session.appearance(), &Appearance::changed, this, &ComparePanel::compare);
        connect(kinds_, &QTabBar::currentChanged, this, [this] {
            kindWasChosen_ = true;
            drawDiagrams();
        });
    }

    /// Pins the morphism that the window shows.
    void pinShown() {
        finding_.abandon();
        pinned_ = session_.shown();
        compare();
    }

    /// Pins a morphism once it is found.
    void pin(const Label& label) {
        finding_.start(
            tr("Comparing"),
            [label, catalogue = session_.catalogue()](const Control& control) {
                return findEntry(label, *catalogue, control);
            },
            [this](const Entry& entry) {
                pinned_ = entry;
                compare();
            });
    }

    [[nodiscard]] const std::optional<Entry>& pinned() const { return pinned_; }

signals:
    void closeRequested();

private:
    void showEvent(QShowEvent* /*event*/) override { compare(); }

    void compare() {
        comparing_.abandon();
        text_->setPage({}); // an answer must not stay below diagrams that it is not about
        if (!isVisible() || !pinned_)
            return;
        drawDiagrams();
        if (!session_.shown())
            return;
        comparing_.start(
            tr("Comparing"),
            [phi = *session_.shown(), psi = *pinned_, catalogue = session_.catalogue()](
                const Control& control) { return Comparison(phi, psi, *catalogue, control); },
            [this](const Comparison& comparison) { text_->setPage(comparison.html(palette())); });
    }

    void drawDiagrams() {
        // The morphism on show is φ in every pane, so the pinned one is ψ.
        const std::array entries{session_.shown(), pinned_};
        std::array<std::optional<Morphism>, 2> drawn;
        for (const int side : {0, 1})
            drawn.at(side) = entries.at(side) ? drawablePart(entries.at(side)->morphism) : std::nullopt;
        if (const auto larger = std::max(drawn[0], drawn[1]); larger && !kindWasChosen_) {
            const QSignalBlocker blocker(kinds_);
            kinds_->setCurrentIndex(static_cast<int>(clearestDiagram(*larger)));
        }
        for (const int side : {0, 1}) {
            const std::optional<Entry>& entry = entries.at(side);
            const std::optional<Morphism>& part = drawn.at(side);
            const bool isQuotient = part && part != entry->morphism;
            const QString name = side == 0 ? QStringLiteral("φ = %1") : tr("ψ = %1, pinned");
            names_.at(side)->setText(
                name.arg(entry ? QString("<b>" + labelLink(entry->label) + "</b>") : QStringLiteral("…")));
            if (!part) {
                diagrams_.at(side)->clear(entry);
                continue;
            }
            diagrams_.at(side)->setSubject(
                {{.kind = static_cast<DiagramKind>(kinds_->currentIndex()),
                  .morphism = *part,
                  .name = labelText(entry->label),
                  .isQuotient = isQuotient,
                  .hint = isQuotient ? tr("Drawn modulo %1.").arg(part->n()) : QString(),
                  .symbol = side == 0 ? "φ" : "ψ"}});
        }
    }

    Session& session_;
    std::optional<Entry> pinned_;
    bool kindWasChosen_ = false;
    QTabBar* kinds_;
    std::array<QLabel*, 2> names_{};
    std::array<DiagramView*, 2> diagrams_{};
    TextPane* text_;
    Job comparing_;
    Job finding_;
};

void installCompare(MainWindow& window) {
    Session& session = window.session();
    auto* panel = named(new ComparePanel(session), "compare");
    window.addCover(panel);
    QObject::connect(panel, &ComparePanel::closeRequested, &window,
                     [&window] { window.reveal(window.region(MainWindow::Region::Diagram)); });
    QAction* action = window.addToMenu(MainWindow::Section::Tools, ComparePanel::tr("Pin and Co&mpare"),
                                       Qt::CTRL | Qt::Key_P, [&window, panel] {
                                           panel->pinShown();
                                           window.reveal(panel);
                                       });
    const auto pinnedText = [panel] {
        return panel->pinned() && !panel->isHidden() ? labelText(panel->pinned()->label) : QString();
    };
    const auto pin = [&window, panel](const QJsonValue& text) {
        if (text.toString().isEmpty())
            return emit panel->closeRequested();
        panel->pin(parseLabel(text.toString().toStdString()).label);
        window.reveal(panel);
    };
    session.views().add(
        {"pinned", panel, pinnedText, pin, ViewKeeper::Use::Restart, [](const QJsonValue& text) {
             if (!text.toString().isEmpty())
                 parseLabel(text.toString().toStdString());
         }});
    action->setObjectName("show.compare");
    action->setEnabled(false);
    QObject::connect(&session, &Session::shownChanged, action,
                     [&session, action] { action->setEnabled(session.shown().has_value()); });
}

} // namespace skew::gui

#include "compare_panel.moc"
