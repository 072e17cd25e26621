#include "widgets/text_pane.hpp"

#include "state/session.hpp"
#include "text/glossary.hpp"

#include <QGuiApplication>
#include <QHelpEvent>
#include <QMimeData>
#include <QScrollBar>
#include <QTextDocumentFragment>
#include <QToolTip>

namespace skew::gui {

TextPane::TextPane(Session& session, const QString& name, int margin,
                   const std::function<void(const QString&)>& follow)
    : session_(session) {
    setAccessibleName(name);
    setFrameShape(NoFrame);
    setOpenLinks(false);
    document()->setDocumentMargin(margin);
    const auto onLink = [&session, follow](const QUrl& url) {
        follow ? follow(url.toString()) : session.openLink(url.toString());
    };
    connect(this, &QTextBrowser::anchorClicked, this, onLink, Qt::QueuedConnection);
    // Links take their colour when the text is set.
    connect(&session.appearance(), &Appearance::changed, this, [this] { setPage(std::exchange(page_, {})); });
}

QString TextPane::quiet(const QString& html) {
    return "<span style='color:" + QGuiApplication::palette().color(QPalette::PlaceholderText).name() + "'>" +
           html + "</span>";
}

QString TextPane::factRow(const QString& name, const QString& value) {
    return "<tr><td style='white-space:pre; padding-right:6px'>" + name + "</td><td width='100%'>" + value +
           "</td></tr>";
}

QString TextPane::factSheet(const QString& heading, const QString& rows) {
    return "<table cellspacing=0 cellpadding=2 width='100%'><tr><td colspan=2 style='padding-bottom:5px'>" +
           heading + "</td></tr>" + rows + "</table>";
}

void TextPane::setPage(const QString& html) {
    if (std::exchange(page_, html) == html)
        return;
    const int scrolled = verticalScrollBar()->value();
    setHtml(html);
    verticalScrollBar()->setValue(scrolled);
}

QString TextPane::toolTipOf(const QString& link) const {
    return Glossary::linkToolTip(link);
}

bool TextPane::viewportEvent(QEvent* event) {
    if (event->type() != QEvent::ToolTip)
        return QTextBrowser::viewportEvent(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    QToolTip::showText(help->globalPos(), toolTipOf(anchorAt(help->pos())), viewport());
    return true;
}

/// A copied label must have its plain l again.
QMimeData* TextPane::createMimeDataFromSelection() const {
    auto* data = new QMimeData;
    data->setText(textCursor().selection().toPlainText().replace(u'ℓ', u'l'));
    return data;
}

} // namespace skew::gui
