#include "widgets/parts.hpp"

#include "state/basket.hpp"
#include "state/session.hpp"
#include "text/text.hpp"
#include "widgets/main_window.hpp"
#include "widgets/strip.hpp"

#include <QAction>
#include <QLabel>

namespace skew::gui {

QWidget* newSelectionBar(MainWindow& window) {
    Session& session = window.session();
    QAction* show =
        window.addToMenu(MainWindow::Section::EditSelect, Basket::tr("Sh&ow Selection"),
                         Qt::CTRL | Qt::SHIFT | Qt::Key_E, [&session] {
                             emit session.rowsOffered(Basket::tr("the selection"),
                                                      [set = session.basket().set()](Catalogue& catalogue,
                                                                                     const Control& control) {
                                                          return set->table(catalogue, false, control);
                                                      });
                         });
    QAction* clear =
        window.addToMenu(MainWindow::Section::EditSelect, Basket::tr("Clear Selectio&n"),
                         Qt::CTRL | Qt::SHIFT | Qt::Key_A, [&session] { session.basket().clear(); });
    auto* line = new QLabel(&window);
    line->setObjectName("selection");
    enableLinks(*line);
    QObject::connect(line, &QLabel::linkActivated, line,
                     [show, clear](const QString& link) { (link == u"show" ? show : clear)->trigger(); });
    const auto update = [&session, line, show, clear] {
        const MorphismSet& set = *session.basket().set();
        const bool isHere = set.groupCount() == 1 && set.spans().front().classLabel.n == session.n();
        const QString where = set.groupCount() == 1 ? groupName(set.spans().front().classLabel.n)
                                                    : Basket::tr("%n groups", nullptr, set.groupCount());
        const QString count = "<b>" + countText(set.size()) + "</b>";
        line->setText((isHere ? Basket::tr("Selected: %1").arg(count)
                              : Basket::tr("Selected: %1, in %2").arg(count, where)) +
                      QString(4, QChar::Nbsp) + commandLink("show", Basket::tr("Show")) +
                      QString(4, QChar::Nbsp) + commandLink("clear", Basket::tr("Clear")));
        line->setVisible(!set.empty());
        show->setEnabled(!set.empty());
        clear->setEnabled(!set.empty());
    };
    QObject::connect(&session.basket(), &Basket::changed, line, update);
    QObject::connect(&session, &Session::groupChanged, line, update);
    QObject::connect(&session.appearance(), &Appearance::changed, line, [line] { recolourLinks(*line); });
    update();
    return line;
}

} // namespace skew::gui
