#include "figures/layout/pages.hpp"

#include "figures/layout/chain_layout.hpp"
#include "figures/layout/legend.hpp"
#include "text/text.hpp"

#include <cmath>

namespace skew::gui {

namespace {

/// The least scale of a tree or a chain map, at which their smallest text has 7 pt.
constexpr double leastOnPaper = 0.85;

/// Sizes a page for a layout that was fitted to its width, and returns where the layout goes.
Viewport placeOn(Page& page, const QRectF& bounds, const PageStyle& style) {
    const double width = style.width.value_or(std::min(bounds.width(), PageStyle::usualWidth));
    page.size = {width, bounds.height() * std::min(1.0, width / bounds.width())};
    return Viewport::fitting(bounds, {{}, page.size}, 1);
}

/// Small groups get small figures, so that text and markers have one size in all figures of a paper.
double naturalWidth(const Diagram& diagram) {
    if (diagram.kind() != DiagramKind::Rings)
        return std::clamp(200 + 6.0 * diagram.morphism().n(), 230.0, 520.0);
    const QSizeF size = diagram.bounds().size();
    const double longer = std::max(size.width(), size.height());
    // A figure grows past the usual limit if that lets it label every element.
    const double labelled = std::max(36.0, 22 / diagram.rings().front().spacing());
    const bool grows = labelled * longer <= 1400 && diagram.morphism().n() <= 300;
    return 12 + size.width() * std::max(std::min(42.0, 760 / longer), grows ? labelled : 0);
}

/// Within a given width, rings take a taller shape if that makes room for all their labels.
Diagram diagramFor(DiagramKind kind, const Morphism& morphism, const PageStyle& style) {
    if (kind == DiagramKind::Rings && style.width && morphism.n() <= 150)
        for (const double aspect : {1.5, 1.1, 0.8})
            if (Diagram diagram(kind, morphism, aspect);
                diagram.fit({0, 0, *style.width, *style.width}).scale >= 24)
                return diagram;
    return {kind, morphism};
}

/// Draws a diagram at the top left of an empty page, and gives the page its size. Returns as Diagram::draw.
bool drawAtWidth(Page& page, const Diagram& diagram, double width, const DiagramStyle& style) {
    page.drawing.clear();
    page.size = {width, width};
    if (diagram.kind() == DiagramKind::Graph) {
        const auto [x, y] = diagram.graphAxes();
        return diagram.draw(page.drawing, drawAxes(page, width - 34, x, y, style.theme), style);
    }
    const double margin = diagram.kind() == DiagramKind::Rings ? 12 : 54;
    page.size.setHeight(diagram.fit({0, 0, width, width}).map(diagram.bounds()).height() + margin);
    return diagram.draw(page.drawing, diagram.fit({{}, page.size}), style);
}

} // namespace

Page diagramPage(DiagramKind kind, const Morphism& morphism, const DiagramPageOptions& options,
                 const PageStyle& style) {
    const Diagram diagram = diagramFor(kind, morphism, style);
    const DiagramStyle look{.theme = style.theme(),
                            .subgroup = options.subgroup,
                            .element = options.element,
                            .leastText = smallPrint};
    const Legend legend(kind, morphism, options.name, options.isQuotient, look);
    const double side = legend.width() + 14;
    const double natural = naturalWidth(diagram);
    Page page{{}, options.name, {}};
    // A sample must not pass for the whole, so it keeps the legend that says so.
    if (!options.legend && drawAtWidth(page, diagram, style.width.value_or(natural), look))
        return page;

    // The legend stands beside the diagram if that leaves room for both, and otherwise below it.
    const double beside = style.width ? *style.width - side : natural;
    if (beside >= std::min(natural, kind == DiagramKind::Rings ? 600.0 : 290.0)) {
        const bool complete = drawAtWidth(page, diagram, beside, look);
        const double height = legend.height(legend.width(), complete);
        if (height <= std::max(page.size.height() + 20, 260.0)) {
            page.size = {beside + side, std::max(page.size.height(), height)};
            legend.draw(page.drawing, {beside + 10, 0, legend.width(), page.size.height()}, complete);
            return page;
        }
    }
    const double width = style.width.value_or(natural);
    const bool complete = drawAtWidth(page, diagram, width, look);
    const QRectF below(4, page.size.height() + 4, width - 8, legend.height(width - 8, complete));
    legend.draw(page.drawing, below, complete);
    page.size.setHeight(below.bottom());
    return page;
}

Page treePage(const Morphism& root, const TreeShape& shape, Catalogue& catalogue, const PageStyle& style,
              const Control& control) {
    LabelMap labels;
    ReductionTree tree(root, shape);
    for (const TreeNode& node : tree.nodes())
        if (!labels.contains(node.morphism))
            labels.emplace(node.morphism, catalogue.label(node.morphism, control.silent()));
    const double width = style.width.value_or(PageStyle::usualWidth);
    tree.fit({width, 0.95 * width}, leastOnPaper, labels);
    Page page{{}, labelText(labels.at(root)), {}};
    tree.draw(page.drawing, placeOn(page, tree.bounds(), style), labels, {style.theme()});
    return page;
}

Page chainMapPage(const ChainMap& map, std::optional<int> traced, bool whole, const PageStyle& style) {
    const double width = style.width.value_or(PageStyle::usualWidth);
    const QSizeF room(width / leastOnPaper, 1.4 * width / leastOnPaper);
    const ChainLayout layout =
        whole ? ChainLayout(map, room.width()) : ChainLayout::fitting(map, room, traced);
    Page page{{}, QStringLiteral("Z_%1").arg(map.n()), {}};
    const Theme theme = style.theme();
    layout.draw(page.drawing, placeOn(page, layout.bounds(), style), map, {theme});
    if (!layout.isWhole()) {
        const QString note = ChainLayout::tr("+k counts other classes of %1\nwhose chains join there.")
                                 .arg(groupName(map.n()));
        for (const QString& line :
             textWidth(note, 10) < page.size.width() ? QStringList(note.simplified()) : note.split(u'\n')) {
            page.drawing.emplace_back(
                Text{{page.size.width() / 2, page.size.height() + 7}, line, 10, theme.muted});
            page.size.rheight() += 14;
        }
    }
    return page;
}

} // namespace skew::gui
