// The main facts about the morphism shown. The other invariants and its relatives unfold below them.
#include "details/details_text.hpp"
#include "look/flat_style.hpp"
#include "text/text.hpp"
#include "widgets/parts.hpp"
#include "widgets/text_pane.hpp"

#include <QAction>
#include <QContextMenuEvent>
#include <QMenu>
#include <QTimer>

namespace skew::gui {

class DetailsPanel : public TextPane {
    Q_OBJECT
public:
    explicit DetailsPanel(Session& session)
        : TextPane(session, tr("Details"), 8, [this](const QString& link) { follow(link); }) {
        setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn); // or a page that needs the bar is laid out twice

        // The labels mostly come within milliseconds. Only if they do not is the page shown without them.
        patience_.setSingleShot(true);
        patience_.setInterval(80);
        connect(&patience_, &QTimer::timeout, this, &DetailsPanel::display);
        session.watch(labelling_);
        connect(&gathering_, &Job::failed, &session, &Session::reportError);
        connect(&session, &Session::shownChanged, this, &DetailsPanel::gather);
        connect(&session, &Session::currentChanged, this, &DetailsPanel::display);
        connect(&session, &Session::highlightChanged, this, &DetailsPanel::display);
        connect(&session.appearance(), &Appearance::changed, this, &DetailsPanel::display);
        session.views().add({"details", this, [this] { return length_ != DetailsText::Length::Folded; },
                             [this](const QJsonValue& all) { follow(all.toBool() ? "unfold" : "fold"); },
                             ViewKeeper::Use::Restart});
        display();
    }

private:
    void gather() {
        facts_.reset();
        length_ = std::min(length_, DetailsText::Length::Unfolded);
        patience_.start();
        labelling_.abandon();
        if (!session().shown())
            return gathering_.abandon();
        gathering_.start(
            {},
            [entry = *session().shown()](const Control& control) {
                return factsOf(entry.label, entry.morphism, control);
            },
            [this](Facts facts) {
                facts_ = std::move(facts);
                display();
                findLabels();
            });
    }

    void findLabels() {
        const bool isFolded = length_ == DetailsText::Length::Folded;
        labelling_.start(
            tr("Finding the relatives of %1").arg(labelText(facts_->label)),
            [catalogue = session().catalogue(), facts = *facts_, isFolded](const Control& control) mutable {
                if (isFolded) // these may lie in hundreds of groups, which would all be computed
                    facts.powers = facts.restrictions = facts.quotients = facts.chain = {};
                labelFacts(facts, *catalogue, control);
                return facts;
            },
            [this](Facts facts) {
                facts_ = std::move(facts);
                patience_.stop();
                display();
            });
    }

    void display() {
        if (!patience_.isActive())
            setPage(facts_ ? DetailsText(*facts_, session(), length_).html() : QString());
    }

    void follow(const QString& link) {
        if (link.startsWith(u"subgroup:")) {
            const int generator = link.section(u':', 1).toInt();
            // The link may be on the page of a morphism that was shown a moment ago.
            if (session().shown() && session().shown()->morphism.restriction(generator))
                session().highlightSubgroup(generator == session().highlightedSubgroup() ? 0 : generator);
        } else if (const auto length = QStringList{"fold", "unfold", "more"}.indexOf(link); length >= 0) {
            const bool wasFolded = length_ == DetailsText::Length::Folded;
            length_ = static_cast<DetailsText::Length>(length);
            if (wasFolded && length > 0)
                gather();
            else
                display();
        } else if (link == u"back") {
            session().endPreview();
        } else if (link.startsWith(u"show.")) {
            window()->findChild<QAction*>(link)->trigger();
        } else {
            session().openLink(link);
        }
    }

    void contextMenuEvent(QContextMenuEvent* event) override {
        QMenu* menu = createStandardContextMenu();
        menu->setAttribute(Qt::WA_DeleteOnClose);
        menu->addMenu(window()->findChild<QMenu*>("copyAs"));
        menu->popup(event->globalPos());
    }

    void paintEvent(QPaintEvent* event) override {
        QTextBrowser::paintEvent(event);
        if (!session().shown() && document()->isEmpty())
            drawPlaceholder(*viewport(), tr("Choose a morphism in the table to see its invariants here."));
    }

    [[nodiscard]] QString toolTipOf(const QString& link) const override {
        return link.startsWith(u"subgroup:") ? tr("Light up this subgroup in the diagram")
                                             : TextPane::toolTipOf(link);
    }

    std::optional<Facts> facts_;
    QTimer patience_;
    DetailsText::Length length_ = DetailsText::Length::Folded;
    Job gathering_;
    Job labelling_;
};

void installDetails(MainWindow& window) {
    window.addPane(MainWindow::Region::Details,
                   named(new DetailsPanel(window.session()), "details", MainWindow::tr("Details")),
                   MainWindow::tr("Details"));
}

} // namespace skew::gui

#include "details_panel.moc"
