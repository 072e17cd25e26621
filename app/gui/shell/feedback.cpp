#include "widgets/parts.hpp"

#include "shell/activity_bar.hpp"
#include "state/session.hpp"
#include "text/text.hpp"
#include "widgets/main_window.hpp"
#include "widgets/strip.hpp"

#include <QAction>
#include <QStatusBar>
#include <QToolButton>

namespace skew::gui {

void installFeedback(MainWindow& window) {
    Session& session = window.session();
    auto* activity = new ActivityBar(session);
    window.statusBar()->addPermanentWidget(activity);
    window.statusBar()->setSizeGripEnabled(false);
    QObject::connect(&session, &Session::noteReported, &window,
                     [&window](const QString& note) { window.statusBar()->showMessage(note, 12'000); });

    auto* banner = named(new Strip, "banner");
    window.addBanner(banner);
    banner->hide();

    QAction* stop =
        window.addToMenu(MainWindow::Section::GoWork, MainWindow::tr("&Stop"), Qt::Key_Escape, [] {});
    // Disabled, it leaves Esc to the pane that has the focus.
    const auto update = [stop, banner, activity] {
        stop->setEnabled(!banner->isHidden() || activity->isBusy());
    };
    const auto dismiss = [banner, update] {
        banner->hide();
        update();
    };
    update();
    QObject::connect(stop, &QAction::triggered, banner, [banner, activity, dismiss] {
        if (banner->isHidden())
            activity->cancelLatest();
        else
            dismiss();
    });
    QObject::connect(activity, &ActivityBar::busyChanged, banner, update);
    banner->addButton(flatButton(MainWindow::tr("Dismiss"), dismiss));
    QObject::connect(&session, &Session::navigated, banner, dismiss);
    QObject::connect(&session, &Session::errorReported, banner,
                     [&session, banner, update](const QString& message) {
                         banner->setTint(session.appearance().errorColour());
                         banner->setText(capitalised(message).toHtmlEscaped().replace(u'\n', "<br>"));
                         banner->setVisible(!message.isEmpty());
                         update();
                     });
}

} // namespace skew::gui
