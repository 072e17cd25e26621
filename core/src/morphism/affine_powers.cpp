#include "morphism/affine_powers.hpp"

#include "arithmetic/scaling.hpp"
#include "arithmetic/units.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace skew {
namespace {

/// N(0), N(1), …, doubling what is known by N(a + q) = N(a) + t^a·N(q).
void fillSums(std::span<int> sums, int t, const Modulus group) {
    constexpr std::size_t oneByOne = 16;
    std::size_t known = std::min(oneByOne, sums.size());
    for (std::size_t q = 1; q < known; ++q)
        sums[q] = group.reduce(std::int64_t{t} * sums[q - 1] + 1);
    for (; known < sums.size(); known *= 2) {
        const std::span fresh = sums.subspan(known, std::min(known, sums.size() - known));
        const int first = group.reduce(std::int64_t{t} * sums[known - 1] + 1);
        std::ranges::copy(sums.first(fresh.size()), fresh.begin());
        scaleResidues(fresh, group.reduce(std::int64_t{t - 1} * first + 1), group.value());
        for (int& sum : fresh)
            sum = group.add(sum, first);
    }
}

} // namespace

AffinePowers::AffinePowers(const Morphism& phi)
    : group_(phi.n()), index_(phi.kernelIndex()), order_(phi.order()), cosets_(index_.value()),
      stops_(index_.value()) {
    const Modulus group = group_;
    const Modulus index = index_;
    const std::span<const int> prefix = phi.prefix();
    const int s = phi.kernelMultiplier();
    const int inverse = inverseModulo(s, group.value() / index.value());
    lengths_.reserve(4);
    for (int base = 0, end = 0; base < index.value(); ++base) {
        if (cosets_[base].start >= 0)
            continue;
        const int start = end;
        Stop stop{base, 1};
        for (int x = base, unscale = 1; cosets_[x].start < 0;) {
            cosets_[x] = {start, end - start, unscale};
            stops_[end++] = stop;
            const int image = x == 0 ? 0 : prefix[x - 1];
            stop = {group.reduce(image + std::int64_t{s} * (stop.point - x)), group.multiply(stop.scale, s)};
            unscale = group.multiply(unscale, inverse);
            x = image - index.quotient(image) * index.value();
        }
        const int length = findLength(end - start, stop.scale);
        for (int i = start; i < end; ++i) {
            Coset& coset = cosets_[index.reduce(stops_[i].point)];
            coset.drift = stop.point - base;
            coset.length = length;
        }
    }

    const auto sumsOf = [&](const Length& length) { return length.steps.quotient(order_) + 2; };
    int count = 0;
    for (Length& length : lengths_)
        length.firstSum = std::exchange(count, count + sumsOf(length));
    sums_.resize(count);
    for (const Length& length : lengths_)
        fillSums(std::span(sums_).subspan(length.firstSum, sumsOf(length)), length.growth + 1, group);
}

int AffinePowers::findLength(int steps, int t) {
    const auto place = static_cast<int>(
        std::ranges::find(lengths_, steps, [](const Length& known) { return known.steps.value(); }) -
        lengths_.begin());
    if (place == std::ssize(lengths_))
        lengths_.push_back({Modulus(steps), t - 1, 0});
    return place;
}

Logarithms::Logarithms(const AffinePowers& powers, std::span<const int> units) : powers_(powers) {
    const int n = powers.group().value();
    units_.reserve(units.size());
    for (const int u : units) {
        const AffinePowers::Place place = powers.place(u);
        const int divisor = std::gcd(place.drift, n);
        const auto table = static_cast<int>(
            std::ranges::find(tables_, divisor, [](const Table& known) { return known.divisor.value(); }) -
            tables_.begin());
        if (table == std::ssize(tables_)) {
            const Modulus period(n / divisor);
            std::vector<int> steps(period.value(), -1);
            for (int q = 0, e = 0; e < powers.order(); ++q, e += place.length.value())
                steps[period.reduce(place.sums[q])] = e;
            tables_.push_back({Modulus(divisor), period, std::move(steps)});
        }
        units_.push_back({powers.cosetOf(u).start, place.position, powers.group().reduce(-place.offset),
                          inverseModulo(place.drift / divisor, n / divisor), table});
    }
}

} // namespace skew
