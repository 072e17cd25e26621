// Whole figures, laid out for a paper, however the window looks or is zoomed.
#pragma once

#include "figures/layout/diagram.hpp"
#include "figures/layout/reduction_tree.hpp"

#include <skew/internal/chain_map.hpp>

namespace skew::gui {

struct DiagramPageOptions {
    QString name; ///< the morphism's label
    bool isQuotient = false;
    int subgroup = 1;
    std::optional<int> element{};
    bool legend = true;
};

Page diagramPage(DiagramKind kind, const Morphism& morphism, const DiagramPageOptions& options,
                 const PageStyle& style = {});

/// It asks the catalogue for the labels, so it is work for a job.
Page treePage(const Morphism& root, const TreeShape& shape, Catalogue& catalogue, const PageStyle& style = {},
              const Control& control = {});

/// Unless it is `whole`, it names as many classes as fit a page, among them those of the `traced` chain.
Page chainMapPage(const ChainMap& map, std::optional<int> traced, bool whole, const PageStyle& style = {});

} // namespace skew::gui
