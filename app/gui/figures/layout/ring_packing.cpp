#include "figures/layout/ring_packing.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>

namespace skew::gui {

namespace {

/// Long rings grow more slowly than their length, or they would shrink all others to specks.
double ringRadius(std::size_t length) {
    constexpr double longest = 24;
    const auto size = static_cast<double>(length);
    const double circumference = size <= longest ? size : longest * std::pow(size / longest, 0.6);
    return std::max(circumference / (2 * std::numbers::pi), 0.12 + 0.14 * std::min(size, 3.0));
}

/// `count` rings of one length, in a grid of square cells.
struct Block {
    int count = 0;
    double cell = 0;
    int columns = 1;
    QPointF corner{};

    [[nodiscard]] int rows() const { return (count - 1) / columns + 1; }
    [[nodiscard]] double height() const { return rows() * cell; }
};

/// Stacks the blocks in columns no taller than `height`, and returns the size that they take.
QSizeF stackBlocks(std::vector<Block>& blocks, double height) {
    const auto fitCount = [](double room, double cell) { return static_cast<int>(room / cell + 1e-9); };
    QSizeF size(0, 0);
    for (auto first = blocks.begin(); first != blocks.end();) {
        first->columns = (first->count - 1) / fitCount(height, first->cell) + 1;
        const double width = first->columns * first->cell;
        double used = 0;
        auto block = first;
        for (; block != blocks.end(); ++block) {
            block->columns = std::min(block->count, fitCount(width, block->cell));
            if (block != first && used + block->height() > height + 1e-9)
                break;
            block->corner = {size.width() + (width - block->columns * block->cell) / 2, used};
            used += block->height();
        }
        for (; first != block; ++first)
            first->corner.ry() -= used / 2;
        size = {size.width() + width, std::max(size.height(), used)};
    }
    return size;
}

/// Among very many rings, more than a few of one length are dust. The first then stands for the others.
std::vector<Ring> withoutCrowds(std::vector<Ring> rings) {
    if (rings.size() <= 64)
        return rings;
    std::vector<Ring> kept;
    for (auto first = rings.begin(); first != rings.end();) {
        const auto end =
            std::find_if(first, rings.end(), [length = first->elements.size()](const Ring& ring) {
                return ring.elements.size() != length;
            });
        const bool isCrowd = end - first > 4;
        kept.push_back(std::move(*first));
        for (++first; first != end; ++first)
            if (isCrowd)
                kept.back().others.push_back(std::move(first->elements));
            else
                kept.push_back(std::move(*first));
    }
    return kept;
}

void arrangeBlocks(std::vector<Block>& blocks, double aspect) {
    double best = blocks.front().cell;
    double leastCost = std::numeric_limits<double>::infinity();
    for (double height = best; height < 2 * leastCost;) {
        const QSizeF size = stackBlocks(blocks, height);
        const double cost = std::max(size.height(), size.width() / aspect);
        if (cost < leastCost) {
            leastCost = cost;
            best = height;
        }
        height *= 1.03;
    }
    stackBlocks(blocks, best);
}

} // namespace

QPointF Ring::at(double steps) const {
    const double angle = 2 * std::numbers::pi * steps / static_cast<double>(elements.size());
    return centre + QPointF(std::sin(angle), -std::cos(angle)) * radius;
}

double Ring::spacing() const {
    return std::min(1.0, 2 * std::numbers::pi * radius / static_cast<double>(elements.size()));
}

QRectF Ring::cell() const {
    const double half = std::max(radius + padding, 1.05 * radius);
    return {centre.x() - half, centre.y() - half, 2 * half, 2 * half};
}

std::vector<Ring> packRings(const Morphism& morphism, double aspect) {
    std::vector<Ring> rings;
    for (std::vector<int>& cycle : morphism.cycles())
        rings.push_back({{}, ringRadius(cycle.size()), std::move(cycle)});
    std::ranges::stable_sort(rings, std::greater{}, [](const Ring& ring) { return ring.elements.size(); });
    for (int x = 0; x < morphism.n(); ++x)
        if (morphism(x) == x)
            rings.push_back({{}, ringRadius(1), {x}});

    rings = withoutCrowds(std::move(rings));

    // Beside a very large ring, a few small ones would run together.
    for (Ring& ring : rings)
        if (rings.size() <= 40 && ring.radius < rings.front().radius)
            ring.padding = std::max(
                {ring.padding, std::min(1.0, 0.16 * rings.front().radius), 0.07 * rings.front().radius});

    for (Ring& ring : rings)
        if (!ring.others.empty()) // room for their number
            ring.padding = std::max(1.5, 0.4 * rings.front().radius);

    std::vector<Block> blocks;
    for (std::size_t i = 0; i < rings.size(); ++i) {
        if (i == 0 || rings[i].elements.size() != rings[i - 1].elements.size())
            blocks.push_back({0, rings[i].cell().width()});
        ++blocks.back().count;
    }
    arrangeBlocks(blocks, aspect);

    auto ring = rings.begin();
    for (const Block& block : blocks)
        for (int i = 0; i < block.count; ++i, ++ring) {
            const int row = i / block.columns;
            ring->centre = block.corner + QPointF(i % block.columns + 0.5, row + 0.5) * block.cell;
        }
    return rings;
}

} // namespace skew::gui
