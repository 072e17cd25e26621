#include "figures/widgets/step_pane.hpp"

#include "state/session.hpp"

#include <QGuiApplication>

namespace skew::gui {

StepPane::StepPane(Session& session) : TextPane(session, tr("Explanation of a reduction step")) {
    connect(this, &QTextBrowser::highlighted, &session, [&session](const QUrl& link) {
        emit session.elementPointed(link.scheme() == u"element" ? std::optional(link.path().toInt())
                                                                : std::nullopt);
    });
    connect(&session.appearance(), &Appearance::changed, this, [this] {
        html_.clear(); // links take their colour when the text is set
        write();
    });
}

void StepPane::setStep(const std::optional<ReductionStep>& step) {
    step_ = step;
    write();
}

void StepPane::showEvent(QShowEvent* event) {
    QTextBrowser::showEvent(event);
    write();
}

void StepPane::write() {
    if (!isVisible())
        return;
    const QString html = step_ ? explain(*step_, Theme::of(QGuiApplication::palette())) : QString();
    if (std::exchange(html_, html) != html)
        setHtml(html);
}

} // namespace skew::gui
