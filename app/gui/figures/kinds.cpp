#include "figures/kinds.hpp"

#include "figures/layout/pages.hpp"
#include "figures/widgets/chain_map_view.hpp"
#include "figures/widgets/map_view.hpp"
#include "figures/widgets/tree_view.hpp"
#include "state/map_topics.hpp"
#include "text/text.hpp"

#include <QRegularExpression>

namespace skew::gui {
namespace {

struct Figures {
    Q_DECLARE_TR_FUNCTIONS(Figures)
};

FigureKind diagramFigure(DiagramKind kind, const QString& title, const QString& tip, char key) {
    return {diagramName(kind),
            title,
            tip,
            key,
            FigureKind::Pane::Diagram,
            kind,
            [kind](const Entry& entry, Catalogue&, const PageStyle& style, const Control&) {
                const std::optional<Morphism> part = drawablePart(entry.morphism);
                if (!part)
                    throw Error(
                        Message("%1 is too large to draw, and has no small quotient", entry.label.text()));
                return diagramPage(kind, *part, {labelText(entry.label), part != entry.morphism}, style);
            }};
}

} // namespace

std::vector<FigureKind> figureKinds() {
    return {
        diagramFigure(DiagramKind::Cycles, Figures::tr("&Cycles"),
                      Figures::tr("The elements on a circle, with an arrow from each x to φ(x)"), '1'),
        diagramFigure(DiagramKind::Rings, Figures::tr("&Rings"),
                      Figures::tr("Each cycle as a ring of its own, which φ turns one step"), '2'),
        diagramFigure(DiagramKind::Graph, Figures::tr("&Graph"),
                      Figures::tr("The points (x, φ(x)); each coset of the kernel lies on a line"), '3'),
        {"tree", Figures::tr("&Reduction Tree"), Figures::tr("The chain φ → φ′ → …, with the β of each step"),
         '4', FigureKind::Pane::Reduction, [](Session& session) { return new TreeView(session); },
         [](const Entry& entry, Catalogue& catalogue, const PageStyle& style, const Control& control) {
             return treePage(entry.morphism, {}, catalogue, style, control);
         }},
        {"chains", Figures::tr("All &Chains"),
         Figures::tr("Where the chains of all classes of this group meet"), '5', FigureKind::Pane::Reduction,
         [](Session& session) { return new ChainMapView(session); },
         [](const Entry& entry, Catalogue& catalogue, const PageStyle& style, const Control& control) {
             const ChainMap map(catalogue.classes(entry.morphism.n(), control), catalogue, control);
             return chainMapPage(map, map.find(entry.label.classLabel), !style.width, style);
         }},
        {"map",
         Figures::tr("&Tiling"),
         Figures::tr("The regular Cayley map that φ presents, or a dessin, as a tiling"),
         '8',
         FigureKind::Pane::Diagram,
         [](Session& session) { return new MapView(session); },
         [](const Entry& entry, Catalogue& catalogue, const PageStyle& style, const Control& control) {
             return MapPicture::of(entry.label, catalogue, control).page(style);
         },
         {mapKind, dessinKind}},
    };
}

QString FigureKind::plainTitle() const {
    static const QRegularExpression mark(QStringLiteral(R"(\(&.\)|&)"));
    return QString(title).remove(mark);
}

QString figureNames() {
    QStringList names;
    for (const FigureKind& kind : figureKinds())
        names << kind.name;
    return names.join(", ");
}

} // namespace skew::gui
