// Questions about Cayley maps, answered from the atlas of one valency.
#include <skew/maps.hpp>

#include "catalogue/state.hpp"
#include "maps/atlas.hpp"
#include "support/parallel.hpp"

#include <skew/internal/closed_form.hpp>
#include <skew/internal/large.hpp>

#include <algorithm>

namespace skew {
namespace {

std::vector<CayleyMap> mapsOfGroup(Catalogue& catalogue, int n, int threads, const Control& control) {
    const std::vector<MorphismClass> all =
        CatalogueAccess::state(catalogue).classes(n, threads, control.silent());
    std::vector<std::span<const MorphismClass>> orders;
    for (auto first = all.begin(), last = first; first != all.end(); first = last) {
        last = std::find_if(first, all.end(),
                            [&](const auto& c) { return c.label.order != first->label.order; });
        orders.emplace_back(first, last);
    }
    std::vector<CayleyMap> maps;
    runInOrder({orders.size(), n < 2'000 ? 1 : threads}, control, [&](std::size_t i, const Control& inner) {
        return [&maps, some = Atlas(orders[i], CatalogueAccess::membersOf(catalogue, inner), inner).maps()] {
            maps.insert(maps.end(), some.begin(), some.end());
            return true;
        };
    });
    return maps;
}

} // namespace

std::optional<Message> whyNoMap(const Morphism& phi) {
    if (phi.n() == 1)
        return Message("Z_1 has no room for an edge");
    if (isLarge(phi.n()) ? !ClosedForm(phi).placeInOrbit(-1)
                         : std::ranges::count(phi.orbit(), phi.n() - 1) == 0)
        return Message("the orbit of 1 does not hold −1 = %1", phi.n() - 1);
    return std::nullopt;
}

std::optional<CayleyMap> mapOf(Catalogue& catalogue, const MorphismClass& morphismClass, std::int64_t member,
                               const Control& control) {
    requireMember(morphismClass, member);
    const auto [n, r, index] = morphismClass.label;
    const std::shared_ptr<const Atlas> atlas = Atlas::of(catalogue, checkedModulus(n), r, control.silent());
    if (!atlas->presentsAny(index))
        return std::nullopt;
    const auto members = CatalogueAccess::state(catalogue).members(morphismClass, control.silent());
    const CayleyMap* map = atlas->presentedBy(index, members->orbit(), members->at(member));
    return map != nullptr ? std::optional(*map) : std::nullopt;
}

std::optional<CayleyMap> mapOf(Catalogue& catalogue, const Label& label, const Control& control) {
    if (whyNoMap(catalogue.morphism(label, control)))
        return std::nullopt;
    return mapOf(catalogue, catalogue.findClass(label.classLabel, control), label.member, control);
}

CayleyMap findMap(Catalogue& catalogue, const Label& label, const Control& control) {
    if (const std::optional<Message> reason = whyNoMap(catalogue.morphism(label, control)))
        throw Error(Message("%1 presents no map: %2", label.text(), *reason));
    return mapOf(catalogue, label, control).value();
}

std::vector<CayleyMap> mapsOf(Catalogue& catalogue, int n, const Control& control) {
    return mapsOfGroup(catalogue, checkedModulus(n), CatalogueAccess::state(catalogue).threads, control);
}

void forEachMaps(Catalogue& catalogue, std::span<const int> moduli,
                 const std::function<bool(int n, std::vector<CayleyMap>)>& receive, const Control& control) {
    for (const int n : moduli)
        checkedModulus(n);
    const int threads = CatalogueAccess::state(catalogue).threads;
    const bool few = std::ssize(moduli) < 4 * threads;
    const Schedule schedule{moduli.size(), few ? 1 : threads, 4 * static_cast<std::size_t>(threads)};
    runInOrder(schedule, control, [&](std::size_t i, const Control& inner) -> Delivery {
        const int n = moduli[i];
        return [&receive, n, maps = mapsOfGroup(catalogue, n, few ? threads : 1, inner)]() mutable {
            return receive(n, std::move(maps));
        };
    });
}

std::vector<Label> presentations(Catalogue& catalogue, const CayleyMap& map, const Control& control) {
    const Control silent = control.silent();
    const std::shared_ptr<const Atlas> atlas =
        Atlas::of(catalogue, checkedModulus(map.n()), map.valency(), silent);
    const MembersOf membersOf = CatalogueAccess::membersOf(catalogue, silent);
    std::vector<Label> labels;
    for (const MorphismClass& morphismClass : catalogue.classesOfOrder(map.n(), map.valency(), silent)) {
        control.checkpoint();
        if (!atlas->presentsAny(morphismClass.label.index))
            continue;
        for (const std::int64_t member : atlas->presenting(map, morphismClass, membersOf))
            labels.push_back({morphismClass.label, member});
    }
    return labels;
}

} // namespace skew
