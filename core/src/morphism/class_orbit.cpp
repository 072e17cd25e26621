#include "morphism/class_orbit.hpp"

#include "arithmetic/scaling.hpp"
#include "arithmetic/units.hpp"
#include "morphism/builder.hpp"

#include <skew/arithmetic.hpp>

#include <algorithm>
#include <array>
#include <numeric>
#include <utility>

namespace skew {

ClassOrbit::ClassOrbit(const Morphism& phi, const Control& control) : origin_(phi), powers_(phi) {
    cosets_.reserve(phi.kernelIndex());
    cosets_.push_back({1 % phi.n(), 1 % phi.n()});
    if (!phi.isProper())
        return;
    const Logarithms ofOne(powers_, std::array{1});
    for (const int generator : unitGenerators(phi.n()))
        addGenerator(generator, ofOne, control);
    isLarge_ = std::int64_t{cosetCount()} * totient(phi.order()) >= phi.n() / 2;
}

std::vector<Symmetry> stabiliserOf(const Morphism& phi, const Control& control) {
    if (phi.isProper())
        return ClassOrbit(phi, control).stabiliser();
    std::vector<Symmetry> generators;
    generators.reserve(mostPrimes + 1);
    for (const int u : unitGenerators(phi.n()))
        generators.push_back({u, 1});
    return generators;
}

std::vector<Symmetry> ClassOrbit::stabiliser() const {
    return origin_.isProper() ? std::vector(stabiliser_.begin(), stabiliser_.end())
                              : stabiliserOf(origin_, {});
}

/// Adds the cosets gT, g²T, … to those known, T, until a power of g falls into one of T.
void ClassOrbit::addGenerator(int generator, const Logarithms& ofOne, const Control& control) {
    const auto times = [group = group()](Coset a, Coset b) {
        return Coset{group.multiply(a.u, b.u), group.multiply(a.inverse, b.inverse)};
    };
    const Coset step{generator, inverseModulo(generator, group().value())};
    const std::size_t known = cosets_.size();
    for (Coset power = step;; power = times(power, step)) {
        control.checkpoint();
        for (std::size_t i = 0; i < known; ++i)
            if (normalises(times(power, {cosets_[i].inverse, cosets_[i].u}), ofOne))
                return;
        for (std::size_t i = 0; i < known; ++i)
            cosets_.push_back(times(power, cosets_[i]));
    }
}

/// Whether φ^e(x) = u·φ(u⁻¹x) for some e, which x = 1 decides. If so, the pair is recorded.
bool ClassOrbit::normalises(Coset candidate, const Logarithms& ofOne) {
    if (candidate.u == 1)
        return true;
    const Modulus units = group();
    const int e = ofOne.find(0, units.multiply(candidate.u, powers_.place(candidate.inverse).after(1)));
    if (e < 0)
        return false;
    int point = 0;
    for (const int image : origin_.prefix()) {
        point = units.add(point, candidate.u);
        if (powers_.place(point).after(e) != units.multiply(candidate.u, image))
            return false;
    }
    stabiliser_.push_back({candidate.u, e});
    return true;
}

Logarithms ClassOrbit::logarithmsOfCosets() const {
    std::vector<int> units(cosets_.size());
    std::ranges::transform(cosets_, units.begin(), &Coset::u);
    return {powers_, units};
}

std::vector<ClassOrbit::Member> ClassOrbit::conjugates() const {
    // If (u, e) is in the stabiliser, then (u, 1) acts as (1, e⁻¹).
    const Modulus exponents(origin_.order());
    std::vector<Member> members(group().value(), {-1, 0});
    std::vector<int> normaliser{unit(0)};
    members[unit(0)] = {0, exponents.reduce(1)};
    for (const Symmetry& symmetry : stabiliser_) {
        const int inverse = inverseModulo(symmetry.e, exponents.value());
        const std::size_t known = normaliser.size();
        for (std::size_t i = 0;
             i % known != 0 || members[group().multiply(normaliser[i], symmetry.u)].coset < 0; ++i) {
            const int u = normaliser[i];
            members[normaliser.emplace_back(group().multiply(u, symmetry.u))] = {
                0, exponents.multiply(members[u].e, inverse)};
        }
    }
    for (int coset = 1; coset < cosetCount(); ++coset)
        for (const int u : normaliser)
            members[group().multiply(unit(coset), u)] = {coset, members[u].e};
    return members;
}

int ClassOrbit::power(Member member, int x) const {
    const CycleTable& alpha = derivedCycles();
    const int steps = group().multiply(unit(member.coset), x);
    return alpha.group().multiply(inverseModulo(member.e, origin().order()),
                                  alpha.place(member.e).after(steps));
}

template <class PlaceOfU, class PlaceOfE>
void ClassOrbit::write(Member member, const PlaceOfU ofU, const PlaceOfE ofE, Tables& tables) const {
    const Morphism& phi = origin_;
    const Modulus group = powers_.group();
    const auto [u, inverse] = cosets_[member.coset];
    const int d = phi.kernelIndex();

    // π(x) = e⁻¹·α^(ux)(e), and α has order d. From x to x + 1 the member grows by its π(x)-th power at 1,
    // which is u⁻¹·φ^(e·π(x))(u).
    auto& [prefix, powers] = tables;
    prefix.resize(d);
    powers.resize(d);
    const int stride = u % d;
    for (int x = 0, steps = 0, sum = 0; x < d; ++x, steps = addResidues(steps, stride, d)) {
        powers[x] = ofE.after(steps);
        prefix[x] = sum = group.add(sum, ofU.after(powers[x]));
    }
    scaleResidues(prefix, inverse, group.value());
    scaleResidues(powers, inverseModulo(member.e, phi.order()), phi.order());
}

void ClassOrbit::write(Member member, Tables& tables) const {
    if (!origin_.isProper()) {
        tables.prefix.assign(1, image(member, unit(0)));
        tables.powers.assign(1, 1);
        return;
    }
    const CycleTable::Place ofE = derivedCycles().place(member.e);
    if (isLarge_)
        write(member, cycles().place(unit(member.coset)), ofE, tables);
    else
        write(member, powers_.place(unit(member.coset)), ofE, tables);
}

Morphism ClassOrbit::morphismOf(Tables tables) const {
    return MorphismBuilder::fromParts(origin_.n(), origin_.order(), origin_.complexity(), origin_.autoOrder(),
                                      std::move(tables.prefix), std::move(tables.powers));
}

Morphism ClassOrbit::morphism(Member member) const {
    Tables tables;
    write(member, tables);
    return morphismOf(std::move(tables));
}

void ClassOrbit::firstImages(int coset, std::span<const int> exponents, std::span<int> images) const {
    if (!isLarge_) {
        computeFirstImages(coset, exponents, images);
        return;
    }
    // The cycle of a unit has length r, so an exponent wraps round it at most once.
    const auto [cycle, length, position] = cycles().place(unit(coset));
    const std::size_t wrap = std::ranges::lower_bound(exponents, length - position) - exponents.begin();
    for (std::size_t i = 0; i < wrap; ++i)
        images[i] = cycle[position + exponents[i]];
    for (std::size_t i = wrap; i < exponents.size(); ++i)
        images[i] = cycle[position - length + exponents[i]];
    scaleResidues(images, cosets_[coset].inverse, group().value());
}

void ClassOrbit::computeFirstImages(int coset, std::span<const int> exponents, std::span<int> images) const {
    std::ranges::transform(exponents, images.begin(),
                           [place = powers_.place(unit(coset))](int e) { return place.after(e); });
    scaleResidues(images, cosets_[coset].inverse, group().value());
}

std::vector<ClassOrbit::Member> ClassOrbit::withLeastFirstImage(const Control& control) const {
    const int r = origin().order();
    std::vector<Member> tied;

    // A large class takes small values at 1, so trying h = 1, 2, … ends long before a pass over all members.
    for (int h = 1, last = totient(r) / 4; h < last; ++h) {
        control.checkpoint();
        for (int coset = 0; coset < cosetCount(); ++coset) {
            if (const int e = exponentFor(coset, h); e >= 0 && std::gcd(e, r) == 1)
                tied.push_back({coset, e});
        }
        if (!tied.empty())
            return tied;
    }

    const std::vector<int> exponents = unitsModulo(r);
    std::vector<int> images(exponents.size());
    int best = origin().n();
    for (int coset = 0; coset < cosetCount(); ++coset) {
        control.checkpoint();
        computeFirstImages(coset, exponents, images);
        for (std::size_t i = 0; i < images.size(); ++i) {
            if (images[i] > best)
                continue;
            if (std::exchange(best, images[i]) != images[i])
                tied.clear();
            tied.push_back({coset, exponents[i]});
        }
    }
    return tied;
}

/// One member is wanted, so even a large class does not write out its cycles here.
Morphism ClassOrbit::least(const Control& control) const {
    std::vector<Member> tied = withLeastFirstImage(control);
    std::vector<int> images;
    for (int x = 2; tied.size() > 1; ++x) {
        control.checkpoint();
        images.clear();
        for (const Member member : tied) {
            const auto [u, inverse] = cosets_[member.coset];
            images.push_back(
                group().multiply(inverse, powers_.place(group().multiply(u, x)).after(member.e)));
        }
        const int best = std::ranges::min(images);
        std::size_t kept = 0;
        for (std::size_t i = 0; i < tied.size(); ++i)
            if (images[i] == best)
                tied[kept++] = tied[i];
        tied.resize(kept);
    }
    if (!origin_.isProper())
        return morphism(tied.front());
    const AffinePowers alpha(origin_.derived());
    Tables tables;
    write(tied.front(), powers_.place(unit(tied.front().coset)), alpha.place(tied.front().e), tables);
    return morphismOf(std::move(tables));
}

} // namespace skew
