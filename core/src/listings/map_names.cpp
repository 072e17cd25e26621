#include "listings/map_names.hpp"

#include <skew/dessins.hpp>
#include <skew/maps.hpp>

#include <set>

namespace skew {
namespace {

Dessin dessinNamed(Row& row, const Cell& typed) {
    const auto& pair = std::get<std::vector<Label>>(typed);
    return findDessin(row.catalogue(), {pair.at(0), pair.at(1)}, row.control().silent());
}

} // namespace

std::vector<Cell> mapsNamed(Row& row, const Cell& typed) {
    const Control control = row.control().silent();
    if (const auto* label = std::get_if<Label>(&typed))
        return {findMap(row.catalogue(), *label, control).label};
    const MorphismClass named = row.catalogue().findClass(std::get<ClassLabel>(typed), control);
    std::set<Label> maps;
    for (std::int64_t member = 1; member <= named.size; ++member) {
        control.checkpoint();
        if (const std::optional<CayleyMap> map = mapOf(row.catalogue(), named, member, control))
            maps.insert(map->label);
    }
    if (maps.empty())
        throw Error(Message("no member of %1 presents a map", named.label.text()));
    return {maps.begin(), maps.end()};
}

std::vector<Cell> dessinsNamed(Row& row, const Cell& typed) {
    return {dessinNamed(row, typed).label.cell()};
}

std::vector<Cell> dessinClassesNamed(Row& row, const Cell& typed) {
    return {dessinNamed(row, typed).classLabel.cell()};
}

} // namespace skew
