#include "widgets/parts.hpp"

#include "text/text.hpp"

#include <skew/limits.hpp>

#include <QAction>

namespace skew::gui {
namespace {

using MenuSection = MainWindow::Section;

void addHistory(MainWindow& window) {
    Session& session = window.session();
    QAction* back = window.addToMenu(MenuSection::GoHistory, MainWindow::tr("&Back"), Qt::ALT | Qt::Key_Left,
                                     [&session] { session.goBack(); });
    QAction* forward = window.addToMenu(MenuSection::GoHistory, MainWindow::tr("&Forward"),
                                        Qt::ALT | Qt::Key_Right, [&session] { session.goForward(); });
    for (QAction* action : {back, forward}) {
        action->setToolTip(action->iconText() + " (" + action->shortcut().toString(QKeySequence::NativeText) +
                           ')');
        QToolButton* button = flatButton(action);
        button->setArrowType(action == back ? Qt::LeftArrow : Qt::RightArrow);
        window.addControlToAllPages(button);
    }
    const auto update = [&session, back, forward] {
        back->setEnabled(session.canGoBack());
        forward->setEnabled(session.canGoForward());
    };
    QObject::connect(&session, &Session::historyChanged, &window, update);
    update();
}

void addPlaces(MainWindow& window) {
    Session& session = window.session();
    installPlaceBox(window);
    window.addToMenu(MenuSection::GoPlaces, MainWindow::tr("&Next n"), Qt::CTRL | Qt::Key_Up,
                     [&session] { session.goTo(std::min(session.n() + 1, largestClosedModulus)); });
    window.addToMenu(MenuSection::GoPlaces, MainWindow::tr("&Previous n"), Qt::CTRL | Qt::Key_Down,
                     [&session] { session.goTo(std::max(session.n() - 1, 1)); });
    QAction* derived =
        window.addToMenu(MenuSection::GoPlaces, MainWindow::tr("&Derived Morphism"), Qt::CTRL | Qt::Key_D,
                         [&session] { session.goTo(session.shown()->morphism.derived()); });
    derived->setEnabled(false);
    QObject::connect(&session, &Session::shownChanged, derived, [&session, derived] {
        derived->setEnabled(session.shown() && session.shown()->morphism.complexity() > 0);
    });
}

void followTitle(MainWindow& window) {
    const auto update = [&window] {
        const Session& session = window.session();
        const QString place = session.topic()   ? session.topic()->name
                              : session.shown() ? labelText(session.shown()->label)
                                                : "n = " + QString::number(session.n());
        window.setWindowTitle(place + QStringLiteral(" — Skew Explorer"));
    };
    window.setWindowTitle(QStringLiteral("Skew Explorer"));
    for (const auto signal : {&Session::shownChanged, &Session::groupChanged, &Session::topicChanged})
        QObject::connect(&window.session(), signal, &window, update);
}

} // namespace

void installNavigation(MainWindow& window) {
    addHistory(window);
    addPlaces(window);
    followTitle(window);
}

} // namespace skew::gui
