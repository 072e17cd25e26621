#include "maps/partners.hpp"

#include "arithmetic/units.hpp"
#include "catalogue/state.hpp"

#include <numeric>
#include <unordered_map>
#include <utility>

namespace skew {
namespace {

/// A unit modulo n that is e modulo r, where r divides n.
int unitAbove(int e, int r, int n) {
    while (std::gcd(e, n) != 1)
        e += r;
    return e % n;
}

std::vector<MorphismClass> classesOfOrderDividing(Catalogue& catalogue, int modulus, int multiple,
                                                  const Control& control) {
    std::vector<MorphismClass> all;
    for (const int order : divisors(multiple)) {
        if (order == 1 || order < modulus) {
            const std::vector<MorphismClass> some = catalogue.classesOfOrder(modulus, order, control);
            all.insert(all.end(), some.begin(), some.end());
        }
    }
    return all;
}

/// If so, the two are equal as soon as their prefixes are.
bool haveOneShape(const std::optional<Morphism>& a, const Morphism& b) {
    return a && a->order() == b.order() && a->kernelIndex() == b.kernelIndex() &&
           a->complexity() == b.complexity() && a->autoOrder() == b.autoOrder();
}

/// The members that reduce to `quotient` and derive to `derived`, given that all have those shapes.
std::vector<ClassOrbit::Member> membersWith(const ClassOrbit& orbit, const Morphism& quotient,
                                            const Morphism& derived) {
    const int r = orbit.origin().order();
    const Modulus exponents(r);
    const auto agrees = [](const Morphism& wanted, const auto& isImage) {
        int x = 0;
        return std::ranges::all_of(wanted.prefix(), [&](int image) { return isImage(++x, image); });
    };
    std::vector<ClassOrbit::Member> found;
    for (int coset = 0; coset < orbit.cosetCount(); ++coset) {
        // The quotient depends on e modulo its own order only.
        int e = 0;
        const auto reduces = [&](int x, int image) {
            return orbit.image({coset, e}, x) % quotient.n() == image;
        };
        while (e < quotient.order() && !agrees(quotient, reduces))
            ++e;
        if (e == quotient.order())
            continue;
        const auto derives = [&](int x, int image) {
            return orbit.derivedImage({coset, e}, 1, x) == exponents.multiply(e, image);
        };
        for (; e < r; e += quotient.order()) {
            if (agrees(derived, derives) && std::gcd(e, r) == 1)
                found.push_back({coset, e});
        }
    }
    return found;
}

} // namespace

Morphism starOf(const Morphism& phi) {
    return phi.power(-1).value().conjugate(-1);
}

int checkedDessinModulus(std::int64_t modulus) {
    if (modulus < 1 || modulus > maxDessinModulus)
        throw Error(Message("for dessins, m and n must be from 1 to %1, not %2", maxDessinModulus, modulus));
    return static_cast<int>(modulus);
}

CompleteGraph::CompleteGraph(Catalogue& source, int blacks, int whites, const Control& outer)
    : catalogue(source), m(checkedDessinModulus(blacks)), n(checkedDessinModulus(whites)),
      control(outer.silent()), primes(primesOfProduct(m, n)) {
    for (const MorphismClass& morphismClass : classesOfOrderDividing(catalogue, n, m, control))
        candidates.push_back({morphismClass, morphismClass.first.derived()});
}

std::vector<MorphismClass> CompleteGraph::classesOfPhi() const {
    return classesOfOrderDividing(catalogue, m, n, control);
}

ChangeOrbit CompleteGraph::orbit(std::span<const Change> generators,
                                 const std::function<std::int64_t(Change)>& numberAfter) const {
    const auto times = [first = Modulus(m), second = Modulus(n)](Change a, Change b) {
        return Change{first.multiply(a.u, b.u), second.multiply(a.v, b.v)};
    };
    const Change none{1 % m, 1 % n};
    ChangeOrbit found{{numberAfter(none)}, {none}, {}};
    std::unordered_map<std::int64_t, std::size_t> places{{found.numbers.front(), 0}};
    // The group is abelian. So each power of a generator brings a whole new copy of the orbit so far, until
    // one falls into it.
    for (const Change generator : generators) {
        const std::size_t known = found.changes.size();
        for (Change power = generator;; power = times(power, generator)) {
            control.checkpoint();
            const std::int64_t number = numberAfter(power);
            if (const auto place = places.find(number); place != places.end()) {
                const Change there = found.changes[place->second];
                found.stabiliser.push_back(
                    times(power, {inverseModulo(there.u, m), inverseModulo(there.v, n)}));
                break;
            }
            for (std::size_t i = 0; i < known; ++i) {
                found.changes.push_back(times(power, found.changes[i]));
                found.numbers.push_back(i == 0 ? number : numberAfter(found.changes.back()));
                places.emplace(found.numbers.back(), found.changes.size() - 1);
            }
        }
    }
    return found;
}

Partners::Partners(const CompleteGraph& graph, const MorphismClass& classOfPhi,
                   std::optional<ClassLabel> only)
    : graph_(graph), classOfPhi_(classOfPhi.label) {
    const Morphism& phi = classOfPhi.first;
    const MembersOf membersOf = CatalogueAccess::membersOf(graph.catalogue, graph.control);
    const Morphism star = starOf(phi);
    const Morphism quotient = starOf(phi.derived());
    std::optional<Morphism> derived;
    int order = 0;
    for (const auto& [morphismClass, derivedOfFirst] : graph.candidates) {
        const Morphism& first = morphismClass.first;
        if (first.order() % phi.kernelIndex() != 0 || phi.order() % first.kernelIndex() != 0 ||
            (only && morphismClass.label != *only))
            continue;
        if (std::exchange(order, first.order()) != first.order())
            derived = star.modulo(order);
        if (!haveOneShape(derived, derivedOfFirst) || !haveOneShape(first.modulo(phi.order()), quotient))
            continue;
        graph.control.checkpoint();
        Pairing pairing{
            morphismClass.label, membersOf(morphismClass), star == phi && starOf(first) == first, {}};
        for (const ClassOrbit::Member member : membersWith(pairing.members->orbit(), quotient, *derived))
            pairing.partners.push_back({member, pairing.members->numberOf(member)});
        if (!pairing.partners.empty())
            pairings_.push_back(std::move(pairing));
    }
    if (pairings_.empty())
        return;
    members_ = membersOf(classOfPhi);
    const std::vector<Change> stabiliser = stabiliserOfPhi();
    for (Pairing& pairing : pairings_)
        sortIntoClasses(pairing, stabiliser);
}

std::vector<Change> Partners::stabiliserOfPhi() const {
    std::vector<Change> generators;
    for (const auto [u, e] : members_->orbit().stabiliser())
        generators.push_back({u, unitAbove(e, classOfPhi_.order, graph_.n)});
    for (const int v : unitGenerators(graph_.n, classOfPhi_.order))
        generators.push_back({1 % graph_.m, v});
    return generators;
}

void Partners::sortIntoClasses(Pairing& pairing, std::span<const Change> stabiliser) const {
    std::ranges::sort(pairing.partners, {}, &Pairing::Partner::number);
    if (pairing.partners.size() == 1)
        pairing.partners.front().least = pairing.partners.front().number;
    for (const Pairing::Partner& partner : pairing.partners) {
        if (partner.least != 0)
            continue;
        const auto numberAfter = [&](Change change) {
            return pairing.members->numberOf(partner.member, change.v, change.u);
        };
        for (const std::int64_t number : graph_.orbit(stabiliser, numberAfter).numbers) {
            const auto place =
                std::ranges::lower_bound(pairing.partners, number, {}, &Pairing::Partner::number);
            if (place != pairing.partners.end())
                place->least = partner.number;
        }
    }
}

void Partners::addDessins(std::int64_t member, std::vector<Dessin>& dessins) const {
    if (pairings_.empty())
        return;
    const ClassOrbit::Member pair = members_->at(member);
    const Change change{members_->orbit().unit(pair.coset), unitAbove(pair.e, classOfPhi_.order, graph_.n)};
    const auto known = std::ssize(dessins);
    for (const Pairing& pairing : pairings_) {
        graph_.control.checkpoint();
        for (const Pairing::Partner& partner : pairing.partners) {
            const Label psi{pairing.classOfPsi,
                            pairing.members->numberOf(partner.member, change.v, change.u)};
            dessins.push_back({{{classOfPhi_, member}, psi},
                               {{classOfPhi_, 1}, {pairing.classOfPsi, partner.least}},
                               2 * group(pairing, partner.member).order({change.u, change.v}),
                               pairing.reflexible});
        }
    }
    std::ranges::sort(dessins.begin() + known, dessins.end(), {}, &Dessin::label);
}

} // namespace skew
