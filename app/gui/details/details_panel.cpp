#include "details/details_panel.hpp"

#include "details/details_text.hpp"
#include "look/flat_style.hpp"
#include "text/glossary.hpp"
#include "text/text.hpp"

#include <QHelpEvent>
#include <QScrollBar>
#include <QToolTip>

namespace skew::gui {

DetailsPanel::DetailsPanel(Session& session) : session_(session) {
    setAccessibleName(tr("Details"));
    setFrameShape(NoFrame);
    setOpenLinks(false);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn); // or a page that needs the bar is laid out twice
    document()->setDocumentMargin(9);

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
    connect(this, &QTextBrowser::anchorClicked, this, &DetailsPanel::follow, Qt::QueuedConnection);
    display();
}

void DetailsPanel::gather() {
    facts_.reset();
    expanded_ = false;
    patience_.start();
    labelling_.abandon();
    if (!session_.shown())
        return gathering_.abandon();
    gathering_.start(
        {},
        [entry = *session_.shown()](const Control& control) {
            return factsOf(entry.label, entry.morphism, control);
        },
        [this](Facts facts) {
            facts_ = std::move(facts);
            display();
            findLabels();
        });
}

void DetailsPanel::findLabels() {
    labelling_.start(
        tr("Finding the relatives of %1").arg(labelText(facts_->label)),
        [catalogue = session_.catalogue(), facts = *facts_](const Control& control) mutable {
            labelFacts(facts, *catalogue, control);
            return facts;
        },
        [this](Facts facts) {
            facts_ = std::move(facts);
            patience_.stop();
            display();
        });
}

void DetailsPanel::display() {
    if (patience_.isActive())
        return;
    const int scrolled = verticalScrollBar()->value();
    setHtml(facts_ ? DetailsText(*facts_, session_, expanded_).html() : QString());
    verticalScrollBar()->setValue(scrolled);
}

void DetailsPanel::follow(const QUrl& url) {
    if (url.scheme() == u"subgroup") {
        const int generator = url.path().toInt();
        // The link may be on the page of a morphism that was shown a moment ago.
        if (session_.shown() && session_.shown()->morphism.restriction(generator))
            session_.highlightSubgroup(generator == session_.highlightedSubgroup() ? 0 : generator);
    } else if (url.path() == u"more") {
        expanded_ = true;
        display();
    } else if (url.path() == u"back") {
        session_.endPreview();
    } else {
        session_.openLink(url.toString());
    }
}

void DetailsPanel::paintEvent(QPaintEvent* event) {
    QTextBrowser::paintEvent(event);
    if (!session_.shown() && document()->isEmpty())
        drawPlaceholder(*viewport(), tr("Choose a morphism in the table to see its invariants here."));
}

bool DetailsPanel::viewportEvent(QEvent* event) {
    if (event->type() != QEvent::ToolTip)
        return QTextBrowser::viewportEvent(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    const QString link = anchorAt(help->pos());
    QToolTip::showText(help->globalPos(),
                       link.startsWith(u"subgroup:") ? tr("Light up this subgroup in the diagram")
                                                     : Glossary::linkToolTip(link),
                       viewport());
    return true;
}

} // namespace skew::gui
