// A chain map as geometry. Chains run from left to right, as in the reduction tree. One that is too long for
// the width ends in "…", and is taken up again further down.
#pragma once

#include "figures/layout/drawing.hpp"

#include <skew/internal/chain_map.hpp>

#include <QCoreApplication>

namespace skew::gui {

struct ChainPill {
    int node = 0;
    QString text;

    /// If it is not 0, the pill stands for this many classes of Z_n that are not named, and whose chains
    /// join the rest at `node`.
    int more = 0;
    QRectF rect{};
};

struct ChainStyle {
    Theme theme;
    std::optional<int> traced{};   ///< a node, whose chain stands out
    std::optional<int> selected{}; ///< a pill
    std::optional<int> hovered{};
};

class ChainLayout {
    Q_DECLARE_TR_FUNCTIONS(ChainLayout)

public:
    /// The whole map, as tall as it comes.
    ChainLayout(const ChainMap& map, double width);

    /// The whole map if that fits. Otherwise the `traced` chain, and as many as fit of the classes where
    /// most chains meet; all others are counted.
    static ChainLayout fitting(const ChainMap& map, QSizeF room, std::optional<int> traced);

    [[nodiscard]] const std::vector<ChainPill>& pills() const { return pills_; }
    [[nodiscard]] QRectF bounds() const { return bounds_; }
    [[nodiscard]] bool isWhole() const;

    /// The first pill that names a node.
    [[nodiscard]] std::optional<int> pillOf(int node) const;

    void draw(Drawing& drawing, const Viewport& viewport, const ChainMap& map, const ChainStyle& style) const;

private:
    class Placer;

    /// From a node, or from a box of pills, to the node that they derive to.
    struct Link {
        std::vector<int> nodes;
        QPolygonF route;
        QRectF frame{};
    };

    ChainLayout() = default;

    std::vector<ChainPill> pills_;
    std::vector<Link> links_;
    QRectF bounds_;
};

} // namespace skew::gui
