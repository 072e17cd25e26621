// The details of the map or the dessin on show.
#include "figures/layout/map_picture.hpp"
#include "state/map_topics.hpp"
#include "text/glossary.hpp"
#include "text/text.hpp"
#include "widgets/parts.hpp"
#include "widgets/text_pane.hpp"

#include <skew/dessins.hpp>
#include <skew/maps.hpp>
#include <skew/typeset.hpp>

namespace skew::gui {
namespace {

QString dessinLink(const DessinLabel& label) {
    const QString text = QString::fromStdString(label.text());
    return commandLink("go:" + text, text);
}

} // namespace

class MapPane : public TextPane {
    Q_OBJECT
public:
    explicit MapPane(Session& session) : TextPane(session, tr("Cayley Map")) {
        session.watch(gathering_);
        connect(&session, &Session::topicChanged, this, &MapPane::gather);
        connect(&session.appearance(), &Appearance::changed, this, &MapPane::display);
    }

private:
    /// In rich text.
    struct Facts {
        QString label{};
        QString words{};
        struct Line {
            const char* term; ///< its key in the glossary
            QString name;
            QString value;
        };
        std::vector<Line> lines{};
    };

    static Facts factsOf(const Label& label, Catalogue& catalogue, const Control& control) {
        constexpr qsizetype mostLinks = 12;
        const CayleyMap map = findMap(catalogue, label, control);
        const std::vector<Label> labels = presentations(catalogue, map, control.silent());
        QStringList links;
        for (std::size_t i = 0; i < labels.size() && links.size() < mostLinks; ++i)
            links << labelLink(labels[i]);
        if (std::ssize(labels) > mostLinks)
            links << tr("… %1 in all").arg(countText(std::ssize(labels)));
        const QString mirror = labelText(map.mirror);
        Facts facts{labelText(map.label),
                    mathText(skew::describe(map)),
                    {{"genus", tr("Genus"), QString::number(map.genus())},
                     {"type", tr("Type"),
                      tr("%1: face length %2, valency %3, Petrie length %4")
                          .arg(QString::fromStdString(typeset(typeText(map), Markup::RichText)))
                          .arg(map.faceLength)
                          .arg(map.valency())
                          .arg(map.petrieLength)},
                     {"map", tr("Parts"),
                      tr("vertices %1, edges %2, faces %3")
                          .arg(countText(map.n()), countText(map.darts() / 2), countText(map.faces()))},
                     {"reflexible", tr("Mirror image"),
                      map.reflexible() ? tr("itself") : commandLink("map:" + mirror, mirror)},
                     {"map", tr("Presented by"), links.join(", ")}}};
        if (const std::optional<Message> place = placeInLists(map))
            facts.lines.push_back({"type", tr("Published lists"), mathText(*place)});
        return facts;
    }

    static Facts factsOf(const DessinLabel& label, Catalogue& catalogue, const Control& control) {
        const Dessin dessin = findDessin(catalogue, label, control);
        const DessinLabel mirror = mirrorOf(catalogue, label, control.silent());
        return {QString::fromStdString(label.text()),
                mathText(skew::describe(dessin)),
                {{"reciprocal_pair", tr("Reciprocal pair"),
                  QStringLiteral("φ = %1, ψ = %2").arg(labelLink(label.phi), labelLink(label.psi))},
                 {"genus", tr("Genus"), QString::number(dessin.genus())},
                 {"type", tr("Type"), tr("%1: the orders of a, b and ab").arg(dessinTypeText(dessin))},
                 {"dessin", tr("Parts"),
                  tr("vertices %1 black and %2 white, edges %3, faces %4")
                      .arg(countText(dessin.m()), countText(dessin.n()), countText(dessin.edges()),
                           countText(dessin.faces()))},
                 {"reflexible", tr("Mirror image"), mirror == label ? tr("itself") : dessinLink(mirror)},
                 {"symmetric", tr("Colours swapped"),
                  dessin.symmetric() ? tr("itself") : dessinLink({label.psi, label.phi})},
                 {"reciprocal_pair", tr("Class"), dessinLink(dessin.classLabel)}}};
    }

    void gather() {
        gathering_.abandon();
        facts_ = {session().topic().value_or(Topic()).name};
        display();
        const std::optional<Topic>& topic = session().topic();
        const auto start = [&](const auto& label) {
            gathering_.start(
                tr("Finding %1").arg(topic->name),
                [catalogue = session().catalogue(), label](const Control& control) {
                    return factsOf(label, *catalogue, control);
                },
                [this](Facts facts) {
                    facts_ = std::move(facts);
                    display();
                });
        };
        if (const std::optional<DessinLabel> dessin = dessinOf(topic))
            start(*dessin);
        else if (topic && topic->kind == mapKind && topic->shown)
            start(*topic->shown);
    }

    void display() {
        QString rows;
        for (const auto& [term, name, value] : facts_.lines)
            rows += factRow(Glossary::link(term, quiet(name)), value);
        setPage(factSheet("<span style='font-size:x-large; font-weight:600'>" + legible(facts_.label) +
                              "</span>&nbsp;&nbsp;&nbsp; " + facts_.words,
                          rows));
    }

    Facts facts_;
    Job gathering_;
};

/// The pane has a tab only while there is a map or a dessin to describe.
void installMapPane(MainWindow& window) {
    auto* pane = new MapPane(window.session());
    pane->setObjectName("mapPane");
    window.addPane(MainWindow::Region::Details, pane, {});
    const auto follow = [&window, pane, tabs = window.region(MainWindow::Region::Details)] {
        const QString kind = window.session().topic().value_or(Topic()).kind;
        const bool isWanted = kind == mapKind || kind == dessinKind;
        const int tab = tabs->indexOf(pane);
        tabs->setTabText(tab, kind == mapKind ? MapPane::tr("Cayley Map") : MapPane::tr("Dessin"));
        if (tabs->isTabVisible(tab) != isWanted)
            window.offerDetails(pane, isWanted);
    };
    QObject::connect(&window.session(), &Session::topicChanged, pane, follow);
    follow();
}

} // namespace skew::gui

#include "map_pane.moc"
