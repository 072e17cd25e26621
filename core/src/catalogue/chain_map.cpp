#include <skew/internal/chain_map.hpp>

#include <algorithm>
#include <map>

namespace skew {

ChainMap::ChainMap(const std::vector<MorphismClass>& classes, Catalogue& catalogue, const Control& control)
    : n_(classes.front().label.n) {
    struct Link {
        MorphismClass type;
        ClassLabel derived;
    };
    std::map<ClassLabel, Link> links;
    for (double done = 0; MorphismClass type : classes) {
        while (!links.contains(type.label)) {
            control.checkpoint();
            MorphismClass derived = catalogue.classOf(type.first.derived(), control.silent());
            links.emplace(type.label, Link{type, derived.label});
            type = std::move(derived);
        }
        control.report(++done / static_cast<double>(classes.size()));
    }

    for (const auto& [label, link] : links)
        nodes_.push_back({link.type, find(link.derived).value_or(-1), {}, label.n == n_ ? 1 : 0});
    std::vector<int> heights(nodes_.size());
    for (auto i = static_cast<int>(nodes_.size()) - 1; i >= 0; --i) {
        std::ranges::sort(nodes_[i].children, {},
                          [&heights](int child) { return std::pair(-heights[child], child); });
        if (const int parent = nodes_[i].parent; parent >= 0) {
            nodes_[parent].children.push_back(i);
            nodes_[parent].weight += nodes_[i].weight;
            heights[parent] = std::max(heights[parent], heights[i] + 1);
        }
    }
    list(0);
    std::ranges::stable_sort(byWeight_, std::greater{}, [this](int node) { return nodes_[node].weight; });
}

void ChainMap::list(int node) {
    if (!isOwn(node))
        byWeight_.push_back(node);
    for (const int child : nodes_[node].children)
        list(child);
}

std::optional<int> ChainMap::find(const ClassLabel& label) const {
    const auto found =
        std::ranges::lower_bound(nodes_, label, {}, [](const ChainNode& node) { return node.type.label; });
    if (found == nodes_.end() || found->type.label != label)
        return std::nullopt;
    return static_cast<int>(found - nodes_.begin());
}

} // namespace skew
