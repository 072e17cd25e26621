// Counts the dessins on K_(m,n) by classes. The members of a class are the (a^u, b^v) of one group, and
// differ in genus, which grows with the order of a^u·b^v. Of that order, docs/algorithm.md proves:
//
//   Its part for a prime p depends on u and v modulo the powers of p in m and n alone.
//   For an odd p that part is constant, or else it runs from 1 up, and is greatest for v = 1 and some u < p.
#include "arithmetic/units.hpp"
#include "catalogue/state.hpp"
#include "maps/partners.hpp"
#include "support/parallel.hpp"

#include <limits>

namespace skew {
namespace {

struct OrderRange {
    std::int64_t least = std::numeric_limits<std::int64_t>::max();
    std::int64_t greatest = 0;

    void add(std::int64_t order) {
        least = std::min(least, order);
        greatest = std::max(greatest, order);
    }
};

/// Generators of the changes that are trivial modulo the odd parts of m and n.
std::vector<Change> changesAtTwo(const CompleteGraph& graph) {
    std::vector<Change> generators;
    if (graph.m % 2 == 1 || graph.n % 2 == 1) // the part for 2 is then that of a cyclic group
        return generators;
    const SharedPrime two = graph.primes.front();
    for (const int u : unitGenerators(graph.m, graph.m / two.inM))
        generators.push_back({u, 1});
    for (const int v : unitGenerators(graph.n, graph.n / two.inN))
        generators.push_back({1, v});
    return generators;
}

/// The orders of ab in the class of one dessin. `ofPhi` is the orbit of φ under changesAtTwo().
OrderRange ordersInClass(const CompleteGraph& graph, const Partners& partners, const Pairing& pairing,
                         ClassOrbit::Member partner, const ChangeOrbit& ofPhi) {
    const auto group = partners.group(pairing, partner);
    const Word product{1 % graph.m, 1 % graph.n};
    const std::int64_t order = group.order(product);
    OrderRange whole{order, order};
    for (const auto& [p, inM, inN] : graph.primes) {
        if (inM == 1 || inN == 1)
            continue;
        OrderRange part;
        if (p == 2) {
            const auto numberAfter = [&](Change c) { return pairing.members->numberOf(partner, c.v, c.u); };
            for (const Change second : graph.orbit(ofPhi.stabiliser, numberAfter).changes) {
                for (const Change first : ofPhi.changes)
                    part.add(group.orderAt({first.u * second.u % graph.m, first.v * second.v % graph.n}, p));
            }
        } else {
            const int step = idempotent(graph.m, inM);
            for (int u = 1; u < p && part.least >= part.greatest; ++u)
                part.add(group.orderAt({(1 + (u - 1) * step) % graph.m, product.y}, p));
            if (part.least < part.greatest)
                part.least = 1;
        }
        std::int64_t present = 1;
        while (order % (present * p) == 0)
            present *= p;
        whole = {whole.least / present * part.least, whole.greatest / present * part.greatest};
    }
    return whole;
}

/// The members φ for which (φ, φ) is a pair: φ′ is φ* modulo the order r. The two have one shape.
std::int64_t selfPartners(const ClassOrbit& orbit) {
    const int n = orbit.origin().n();
    const int r = orbit.origin().order();
    const int length = orbit.origin().derived().kernelIndex();
    std::int64_t count = 0;
    for (const int e : unitsModulo(r)) {
        const int inverse = inverseModulo(e, r);
        for (int coset = 0; coset < orbit.cosetCount(); ++coset) {
            int x = 1;
            while (x <= length &&
                   (orbit.derivedImage({coset, e}, inverse, x) + orbit.image({coset, r - e}, n - x)) % r == 0)
                ++x;
            count += x > length ? 1 : 0;
        }
    }
    return count;
}

/// Counts the dessins whose φ is in one class, and gives the orders of ab among them.
OrderRange countClass(const CompleteGraph& graph, const MorphismClass& classOfPhi, DessinCounts& counts) {
    const Partners partners(graph, classOfPhi);
    OrderRange orders;
    if (partners.pairings().empty())
        return orders;
    const ChangeOrbit ofPhi = graph.orbit(changesAtTwo(graph), [&](Change change) {
        return partners.members().numberOf({0, 1}, change.u, change.v);
    });
    for (const Pairing& pairing : partners.pairings()) {
        const std::int64_t dessins = classOfPhi.size * std::ssize(pairing.partners);
        counts.total += dessins;
        counts.reflexible += pairing.reflexible ? dessins : 0;
        if (pairing.classOfPsi == classOfPhi.label)
            counts.symmetric += selfPartners(pairing.members->orbit());
        for (const Pairing::Partner& partner : pairing.partners) {
            if (partner.least != partner.number)
                continue;
            ++counts.classes;
            const OrderRange some = ordersInClass(graph, partners, pairing, partner.member, ofPhi);
            orders.add(some.least);
            orders.add(some.greatest);
        }
    }
    return orders;
}

} // namespace

DessinCounts dessinCounts(Catalogue& catalogue, int m, int n, const Control& control) {
    const CompleteGraph graph(catalogue, m, n, control);
    const std::vector<MorphismClass> classes = graph.classesOfPhi();
    const bool isWorthThreads = classes.size() * graph.candidates.size() > 2'000;
    DessinCounts counts{m, n};
    OrderRange orders;
    runInOrder(
        {classes.size(), isWorthThreads ? CatalogueAccess::state(catalogue).threads : 1}, control,
        [&](std::size_t i, const Control&) -> Delivery {
            DessinCounts part;
            const OrderRange some = countClass(graph, classes[i], part);
            return [&, part, some] {
                counts.total += part.total;
                counts.classes += part.classes;
                counts.symmetric += part.symmetric;
                counts.reflexible += part.reflexible;
                orders = {std::min(orders.least, some.least), std::max(orders.greatest, some.greatest)};
                return true;
            };
        });
    const DessinLabel any{{{m}}, {{n}}};
    counts.minGenus = Dessin{any, any, 2 * orders.least}.genus();
    counts.maxGenus = Dessin{any, any, 2 * orders.greatest}.genus();
    return counts;
}

} // namespace skew
