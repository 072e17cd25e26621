#include "maps/atlas.hpp"

#include "arithmetic/units.hpp"
#include "catalogue/state.hpp"
#include "maps/bicyclic.hpp"

#include <algorithm>

namespace skew {
namespace {

/// The j with φ^j(u) = −u for the u of a coset, or −1.
int halfTurn(const ClassOrbit& orbit, int coset) {
    return orbit.exponentFor(coset, orbit.origin().n() - 1);
}

std::vector<int> presentingCosets(const ClassOrbit& orbit) {
    std::vector<int> cosets;
    for (int coset = 0; coset < orbit.cosetCount(); ++coset) {
        if (halfTurn(orbit, coset) >= 0)
            cosets.push_back(coset);
    }
    return cosets;
}

/// Whether one member's list of images comes before another's.
bool comesFirst(const ClassOrbit& orbit, ClassOrbit::Member a, ClassOrbit::Member b) {
    for (int x = 1; x <= orbit.origin().kernelIndex(); ++x) {
        if (const int difference = orbit.image(a, x) - orbit.image(b, x); difference != 0)
            return difference < 0;
    }
    return false;
}

/// For each w^e modulo N, the least member that presents that map.
std::map<int, ClassOrbit::Member> leastPresentations(const ClassOrbit& orbit, int commutators, int w,
                                                     const Control& control) {
    const std::vector<int> exponents = unitsModulo(orbit.origin().order());
    const Modulus modulus(commutators);
    std::vector<int> keys(exponents.size());
    std::ranges::transform(exponents, keys.begin(), [&](int e) { return modulus.power(w, e); });

    std::map<int, ClassOrbit::Member> least;
    std::vector<int> leastImage(commutators, orbit.origin().n()); // of 1, which settles most comparisons
    std::vector<int> images(exponents.size());
    for (const int coset : presentingCosets(orbit)) {
        control.checkpoint();
        orbit.firstImages(coset, exponents, images);
        for (std::size_t i = 0; i < exponents.size(); ++i) {
            const ClassOrbit::Member member{coset, exponents[i]};
            int& best = leastImage[keys[i]];
            if (images[i] < best || (images[i] == best && comesFirst(orbit, member, least.at(keys[i])))) {
                best = images[i];
                least[keys[i]] = member;
            }
        }
    }
    return least;
}

} // namespace

std::vector<int> reversalOfVertices(const CycleTable& phi, int u) {
    const int j = phi.distance(phi.place(u), phi.group().value() - u);
    std::vector<int> images(phi.group().value());
    for (int x = 0; x < std::ssize(images); ++x)
        images[x] = phi.group().add(u, phi.place(x).after(j));
    return images;
}

std::shared_ptr<const Atlas> Atlas::of(Catalogue& catalogue, int n, int r, const Control& control) {
    auto& state = CatalogueAccess::state(catalogue);
    if (auto known = state.atlases.find({n, r}))
        return known;
    auto atlas = std::make_shared<const Atlas>(*state.classesOfOrder(n, r, control),
                                               CatalogueAccess::membersOf(catalogue, control), control);
    const std::size_t bytes = heapBytes(atlas->keys_) + heapBytes(atlas->maps_) + 64 * atlas->places_.size();
    return state.atlases.insert({n, r}, std::move(atlas), bytes);
}

Atlas::Atlas(std::span<const MorphismClass> classes, const MembersOf& membersOf, const Control& control) {
    for (const MorphismClass& morphismClass : classes) {
        control.checkpoint();
        const std::optional<Key> key = keys_.emplace_back(keyOfClass(morphismClass.first, control));
        // A class presents the maps of all generators of ⟨w⟩, so they are all new or none is.
        if (key && !places_.contains(*key))
            addMaps(morphismClass, *key, *membersOf(morphismClass), control);
    }
}

std::optional<Atlas::Key> Atlas::keyOfClass(const Morphism& first, const Control& control) {
    const int n = first.n();
    const ClassOrbit orbit(first, control);
    const std::vector<int> cosets = n > 1 ? presentingCosets(orbit) : std::vector<int>();
    if (cosets.empty())
        return std::nullopt;
    const CycleTable& phi = orbit.cycles();

    // Only the identity among the powers of the commutator c fixes 0. So N and R·c·R⁻¹ = c^w show there.
    const std::vector<int> reversal = reversalOfVertices(phi, orbit.unit(cosets.front()));
    const auto rotation = [&](int x, int e) { return phi.place(x).after(e); };
    const auto commutator = [&](int x) {
        return reversal[rotation(reversal[rotation(x, 1)], first.order() - 1)];
    };
    const int target = rotation(commutator(0), 1);
    Key key{0, -1};
    for (int x = 0; key.first == 0 || (x != 0 && key.first < n); x = commutator(x), ++key.first) {
        if (x == target)
            key.second = key.first;
    }
    if (key.second < 0 || (key.first != n && 2 * key.first != n))
        throw Error(
            Message("a class of Z_%1 of order %2 is not skew; if it came from a store, the store is damaged",
                    n, first.order()));
    return key;
}

void Atlas::addMaps(const MorphismClass& morphismClass, Key key, const Members& members,
                    const Control& control) {
    const ClassOrbit& orbit = members.orbit();
    const int n = morphismClass.label.n;
    const int r = morphismClass.label.order;

    // With a for the shift and b for φ, the member (u, e) has R = b^e and L = a^u·b^j.
    const std::vector<SharedPrime> primes = primesOfProduct(n, r);
    const BicyclicGroup group(n, r, primes, [&](int y, int x) {
        return Word{orbit.image({0, y}, x), orbit.derivedCycles().place(y).after(x)};
    });
    std::vector<std::pair<CayleyMap, int>> found;
    for (const auto& [w, member] : leastPresentations(orbit, key.first, key.second, control)) {
        control.checkpoint();
        const int u = orbit.unit(member.coset);
        const Label label{morphismClass.label, members.numberOf(member)};
        const std::int64_t faceLength = group.order({u, (halfTurn(orbit, member.coset) + member.e) % r});
        found.push_back({{label, label, faceLength, 2 * std::int64_t{key.first}}, w});
    }
    std::ranges::sort(found, {}, [](const auto& one) { return one.first.label; });
    for (const auto& [map, w] : found) {
        places_.emplace(Key{key.first, w}, maps_.size());
        maps_.push_back(map);
    }
    for (const auto& [map, w] : found)
        maps_[places_.at({key.first, w})].mirror = mapAt({key.first, w}, r - 1).label;
}

const CayleyMap& Atlas::mapAt(Key key, int e) const {
    return maps_[places_.at({key.first, Modulus(key.first).power(key.second, e)})];
}

const CayleyMap* Atlas::presentedBy(int classIndex, const ClassOrbit& orbit,
                                    ClassOrbit::Member member) const {
    if (halfTurn(orbit, member.coset) < 0)
        return nullptr;
    return &mapAt(keys_[classIndex].value(), member.e);
}

std::vector<std::int64_t> Atlas::presenting(const CayleyMap& map, const MorphismClass& morphismClass,
                                            const MembersOf& membersOf) const {
    const Key key = keys_[morphismClass.label.index].value();
    if (mapAt(key, 1).label.classLabel != map.label.classLabel)
        return {};
    std::vector<int> exponents = unitsModulo(map.valency());
    std::erase_if(exponents, [&](int e) { return mapAt(key, e).label != map.label; });
    if (exponents.empty())
        return {};
    const std::shared_ptr<const Members> members = membersOf(morphismClass);
    std::vector<std::int64_t> numbers;
    for (const int coset : presentingCosets(members->orbit())) {
        for (const int e : exponents)
            numbers.push_back(members->numberOf({coset, e}));
    }
    std::ranges::sort(numbers);
    return numbers;
}

} // namespace skew
