#include "widgets/parts.hpp"

#include "text/text.hpp"
#include "widgets/saving.hpp"

#include <skew/internal/formulas.hpp>
#include <skew/notation.hpp>

#include <QMenu>

namespace skew::gui {

void installCopyAs(MainWindow& window) {
    Session& session = window.session();
    QMenu* menu = named(window.addMenu(MainWindow::Section::EditCopy, MainWindow::tr("Copy &As")), "copyAs");
    using Writer = std::function<std::string(const Entry&, Catalogue&, const Control&)>;
    const auto add = [&session, menu](const QString& name, const Writer& write) {
        QAction* action = menu->addAction(name);
        QObject::connect(action, &QAction::triggered, menu, [&session, action, write] {
            if (!session.shown())
                return;
            const QString note =
                MainWindow::tr("Copied %1: %2").arg(labelText(session.shown()->label), action->iconText());
            copyInBackground(
                session, action->iconText(),
                [=, entry = *session.shown(), catalogue = session.catalogue()](const Control& control) {
                    return textClipping(QString::fromStdString(write(entry, *catalogue, control)), note);
                });
        });
    };
    const auto in = [](Notation notation) {
        return [notation](const Entry& entry, auto&&...) { return morphismText(entry.morphism, notation); };
    };
    add(MainWindow::tr("La&bel"), [](const Entry& entry, auto&&...) { return entry.label.text(); });
    add(MainWindow::tr("&Name"),
        [](const Entry& entry, auto&&...) { return ClosedForm(entry.morphism).name(); });
    add(MainWindow::tr("&Cycles"), in(Notation::Cycles));
    add(MainWindow::tr("&Image List"), in(Notation::Images));
    add(MainWindow::tr("&LaTeX"), in(Notation::Latex));
    menu->addSeparator();
    add(MainWindow::tr("&GAP"), in(Notation::Gap));
    add(MainWindow::tr("&Magma"), in(Notation::Magma));
    add(MainWindow::tr("&Sage"), in(Notation::Sage));
    add(MainWindow::tr("GAP Code for the Skew &Product Group"), in(Notation::GapGroup));
    for (const auto& [name, each] : {std::pair{"LaTeX", Dialect::Latex}, {"GAP", Dialect::Gap}}) {
        const Dialect dialect = each;
        menu->addSeparator();
        add(MainWindow::tr("Formula in %1").arg(name), [dialect](const Entry& entry, auto&&...) {
            return formulaText(ClosedForm(entry.morphism), dialect);
        });
        add(MainWindow::tr("Factors in %1").arg(name),
            [dialect](const Entry& entry, Catalogue& catalogue, const Control& control) {
                std::vector<Label> labels;
                for (const ClosedForm& factor : ClosedForm(entry.morphism).factors())
                    labels.push_back(catalogue.label(factor.morphism(), control));
                return productText(labels, dialect);
            });
        add(MainWindow::tr("Presentation in %1").arg(name), [dialect](const Entry& entry, auto&&...) {
            return presentationText(ClosedForm(entry.morphism), dialect);
        });
    }

    const auto update = [&session, menu] { menu->setEnabled(session.shown().has_value()); };
    QObject::connect(&session, &Session::shownChanged, menu, update);
    update();
}

} // namespace skew::gui
