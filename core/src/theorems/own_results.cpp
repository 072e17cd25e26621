// This project's own results, which docs/closed-form.md proves, against the census of the paper's recursion.
#include "arithmetic/geometric.hpp"
#include "arithmetic/units.hpp"
#include "morphism/class_orbit.hpp"
#include "theorems/checks.hpp"

#include <skew/internal/closed_counts.hpp>
#include <skew/internal/closed_form.hpp>

#include <algorithm>
#include <numeric>

namespace skew::theorems {
namespace {

/// A group with more morphisms is compared by its first members and its total.
constexpr std::int64_t mostCompared = 1'000'000;

/// φ(1), φ(2) and φ(3) in one number. They tell the skew morphisms of a group apart.
template <class Function>
std::int64_t firstImages(int n, const Function& phi) {
    std::int64_t key = 0;
    for (int x = 1; x <= 3; ++x)
        key = key * n + phi(x);
    return key;
}

/// Sorted. The triples of one twist share a table of logarithms.
std::vector<std::int64_t> imagesOfTriples(const Group& group) {
    std::vector<std::int64_t> keys;
    TripleWalk walk(group.n, group.control);
    std::vector<int> logs;
    std::array<std::int64_t, 4> sums{}; // [x]_a/a^x
    Triple last{0, 0};
    while (const std::optional<Triple> triple = walk.next()) {
        const int size = triple->commutatorOrder;
        if (size != last.commutatorOrder || triple->twist != last.twist) {
            last = *triple;
            logs = geometricLogs(triple->base(), size);
            for (int x = 1, inverse = inverseModulo(triple->twist, size); x <= 3; ++x)
                sums[x] = (sums[x - 1] + 1) * inverse % size;
        }
        keys.push_back(firstImages(group.n, [&](int x) {
            return (x + triple->step() * logs[triple->g * sums[x] % size]) % group.n;
        }));
    }
    std::ranges::sort(keys);
    return keys;
}

Fault faultOfFirstMember(const Morphism& phi) {
    const std::optional<ClosedForm> form = ClosedForm::fromImages(phi.n(), {phi(1), phi(2), phi(3)});
    const auto agrees = [&] {
        const int last = phi.kernelIndex() - 1;
        return form->morphism() == phi && form->order() == phi.order() &&
               form->complexity() == phi.complexity() && form->powerAt(last) == phi.powerAt(last);
    };
    return unless(form && agrees(), Message("no triple gives it"));
}

/// Marks the members of a class among the triples. Each must be there, and not yet marked.
bool markMembers(const Morphism& first, std::span<const std::int64_t> keys, std::vector<bool>& marked,
                 const Control& control) {
    const ClassOrbit orbit(first, control);
    const int n = first.n();
    for (const int e : unitsModulo(first.order())) {
        for (int coset = 0; coset < orbit.cosetCount(); ++coset) {
            const std::int64_t key = firstImages(n, [&](int x) { return orbit.image({coset, e}, x % n); });
            const auto place = std::ranges::lower_bound(keys, key) - keys.begin();
            if (place == std::ssize(keys) || keys[place] != key || marked[place])
                return false;
            marked[place] = true;
        }
    }
    return true;
}

/// Whether φ′ has the order and the first images of α. It uses only φ and π, and tests those by the
/// definition.
bool derivesTo(const ClosedForm& phi, const Morphism& alpha) {
    const int h = phi.h();
    std::int64_t sum = 0;
    for (int j = 1, x = 1; j <= 3; ++j) {
        const int exponent = phi.powerAt(x);
        const int image = j == 1 ? h : phi(x);
        sum += exponent;
        if (sum % alpha.n() != alpha(j) || phi(x + 1) != (image + phi.image(1, exponent)) % phi.n())
            return false;
        x = image;
    }
    return phi.order() == alpha.n() && phi.kernelIndex() == alpha.order();
}

/// The direct product of φ and x ↦ unit·x on Z_m.
std::vector<int> productImages(const Morphism& phi, int m, int unit) {
    const int n = phi.n() * m;
    const std::int64_t onFirst = idempotent(n, phi.n());
    const std::int64_t onSecond = n + 1 - onFirst;
    std::vector<int> images(n);
    for (int x = 0; x < n; ++x)
        images[x] = static_cast<int>((onFirst * phi(x) + onSecond * unit * x) % n);
    return images;
}

/// That the products of φ with the automorphisms of Z_m of order 1 or p are proper, and have the order of φ.
void expectProducts(const Group& group, const Morphism& phi, int p, Tally& tally) {
    const int m = group.n / phi.n();
    const std::vector<int> units = rootsOfUnity(m, p);
    for (const int unit : units) {
        const auto verdict = skewOrWhyNot(productImages(phi, m, unit));
        const auto* product = std::get_if<Morphism>(&verdict);
        if (product == nullptr || !product->isProper() || product->order() != phi.order())
            return tally.add(nullptr,
                             Message("a product is no proper skew morphism of order %1", phi.order()));
    }
    std::int64_t listed = 0;
    const MorphismClass* example = nullptr;
    for (const MorphismClass& entry : group.classes) {
        if (entry.label.order == phi.order() && entry.first.isProper()) {
            listed += entry.size;
            example = &entry;
        }
    }
    tally.add(example, unless(listed >= std::ssize(units),
                              Message("only %1 proper morphisms have the order %2", listed, phi.order())));
}

} // namespace

void checkClosedForm(const SoundGroup& sound, Tally& tally) {
    const Group& group = sound.group;
    const std::int64_t total = countTriples(group.n);
    const bool comparesAll = total <= mostCompared;
    const std::vector<std::int64_t> keys = comparesAll ? imagesOfTriples(group) : std::vector<std::int64_t>();
    std::vector<bool> marked(keys.size());
    for (const MorphismClass& entry : group.classes) {
        group.control.checkpoint();
        Fault fault = faultOfFirstMember(entry.first);
        if (!fault && comparesAll && !markMembers(entry.first, keys, marked, group.control))
            fault = Message("a member of its class has no triple of its own");
        tally.add(fault || &entry == group.deepest() ? &entry : nullptr, fault);
    }
    if (const auto missed = std::ranges::count(marked, false); missed > 0)
        tally.add(nullptr, Message("the census lacks the morphisms of %1 triples", missed));
    else if (total != group.counts.total)
        tally.add(nullptr, Message("there are %1 morphisms, not %2", group.counts.total, total));
    else
        tally.add(nullptr, unless(closedCounts(group.n) == group.counts,
                                  Message("the counts of the census differ from those of the closed form")));
}

void checkNotSkewBounded(const Group& group, Tally& tally) {
    for (int order = 4; order * order < group.n; ++order) {
        const std::vector<PrimePower> factors = factorise(order);
        const int p = factors.front().prime;
        if (p == order || group.n % (order * order) != 0)
            continue;
        int twist = 1 + p;
        while (std::gcd(twist, order) != 1)
            twist += p;
        const int n = order * order * orderOfUnit(twist, factors);
        if (group.n % n != 0 || std::gcd(n, group.n / n) != 1)
            continue;
        if (const std::optional<ClosedForm> phi = ClosedForm::fromTriple({n, order, twist, 1}))
            expectProducts(group, phi->morphism(), p, tally);
        else
            tally.add(nullptr, Message("a product is no proper skew morphism of order %1", order));
    }
}

void checkLifts(const Specimen& s, Tally& tally) {
    const std::optional<ClosedForm> alpha = ClosedForm::fromImages(s.phi.n(), {s.phi(1), s.phi(2), s.phi(3)});
    if (!alpha)
        return tally.add(&s.entry, Message("no triple gives it"));
    for (int k = 1, found = 0; found < 2; ++k) {
        if (std::gcd(k, s.phi.n()) != 1)
            continue;
        const std::optional<ClosedForm> lift = alpha->someLift(k);
        if (!lift)
            return;
        ++found;
        if (!derivesTo(*lift, s.phi) || (s.phi.n() > 1 && lift->complexity() != s.phi.complexity() + 1))
            return tally.add(&s.entry, Message("it is not derived from %1", lift->name()));
        tally.add(s.phi.isProper() ? &s.entry : nullptr);
    }
}

} // namespace skew::theorems
