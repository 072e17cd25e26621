#include "catalogue/members.hpp"

#include "arithmetic/units.hpp"

#include <skew/arithmetic.hpp>
#include <skew/limits.hpp>

#include <algorithm>
#include <array>
#include <bit>
#include <cassert>
#include <numeric>
#include <utility>

namespace skew {
namespace {

// A batch has at most one member from each of fewer than n/2 cosets.
static_assert(maxModulus / 2 <= UINT16_MAX);

/// An image, and below it the member that has it, in 20 bits each.
constexpr int keyBits = 20;
static_assert(maxModulus < 1 << keyBits);

// numberOf() multiplies three exponents before it reduces them.
static_assert(maxModulus < 1 << 21);

std::uint64_t keyOf(int image, ClassOrbit::Member member) {
    return (static_cast<std::uint64_t>(image) << keyBits | member.coset) << keyBits | member.e;
}

ClassOrbit::Member memberIn(std::uint64_t key) {
    constexpr std::uint64_t mask = (1U << keyBits) - 1;
    return {static_cast<int>(key >> keyBits & mask), static_cast<int>(key & mask)};
}

/// Sorts members that agree before x. Each level of recursion splits them, so it stays shallow.
void sortKeysFrom(int x, std::span<std::uint64_t> keys, const ClassOrbit& orbit) {
    const auto imageIn = [](std::uint64_t key) { return key >> 2 * keyBits; };
    do {
        for (std::uint64_t& key : keys)
            key = keyOf(orbit.image(memberIn(key), x), memberIn(key));
        ++x;
    } while (std::ranges::adjacent_find(keys, std::not_equal_to{}, imageIn) == keys.end());
    std::ranges::sort(keys);
    for (std::size_t start = 0, end = 0; start < keys.size(); start = end) {
        while (end < keys.size() && imageIn(keys[end]) == imageIn(keys[start]))
            ++end;
        if (end - start > 1)
            sortKeysFrom(x, keys.subspan(start, end - start), orbit);
    }
}

/// The order of a subgroup K of Z_n whose cosets hold whole cycles of φ^L, where L = r/|K| has every prime of
/// r. The cycle of a unit then fills its coset, so the exponents e + L·j give h all values in one coset of K.
int repeatsOfFirstImages(const ClassOrbit& orbit) {
    const Morphism& phi = orbit.origin();
    if (std::int64_t{orbit.cosetCount()} * phi.order() < std::int64_t{16} * phi.n())
        return 1; // too small a class to repay the search
    int most = phi.order();
    for (const PrimePower& factor : primePowers(phi.order()))
        most /= factor.prime;
    const std::vector<int> candidates = divisors(std::gcd(most, phi.n()));
    return *std::find_if(candidates.rbegin(), candidates.rend(), [&](int repeats) {
        for (int x = 1; x <= phi.kernelIndex(); ++x) {
            if ((orbit.image({0, phi.order() / repeats}, x % phi.n()) - x) % (phi.n() / repeats) != 0)
                return false;
        }
        return true;
    });
}

} // namespace

Members::Members(const Morphism& first, const Control& control) : orbit_(first, control) {
    // Most classes take few of the n values, and the bits find those without a pass over all.
    std::vector<std::uint16_t> counts(first.n());
    std::vector<std::uint64_t> occurs(first.n() / 64 + 1);
    const int repeats = repeatsOfFirstImages(orbit_);
    const std::vector<int> exponents = unitsModulo(first.order() / repeats);
    std::vector<int> images(exponents.size());
    const Modulus period(first.n() / repeats); // of the counts
    std::size_t batches = 0;
    const auto mark = [&](unsigned h) {
        occurs[h / 64] |= std::uint64_t{1} << h % 64;
        ++batches;
    };
    for (int coset = 0; coset < orbit_.cosetCount(); ++coset) {
        control.checkpoint();
        orbit_.firstImages(coset, exponents, images);
        if (repeats > 1)
            std::ranges::transform(images, images.begin(), [&](int h) { return period.reduce(h); });
        for (const unsigned h : images) {
            if (counts[h]++ == 0)
                mark(h);
        }
    }
    for (int h = period.value(); h < first.n(); ++h) {
        counts[h] = counts[h - period.value()];
        if (counts[h] > 0)
            mark(h);
    }
    starts_.reserve(batches + 1);
    std::int64_t before = 0;
    for (std::size_t word = 0; starts_.size() < batches; ++word) {
        for (std::uint64_t bits = occurs[word]; bits != 0; bits &= bits - 1) {
            const int h = static_cast<int>(64 * word) + std::countr_zero(bits);
            starts_.push_back({std::exchange(before, before + counts[h]), h});
        }
    }
    starts_.push_back({before, first.n()});
}

Members::Sorted::Sorted(int order, std::size_t members, std::size_t batches)
    : exponentIndex(order, -1), places(std::make_unique_for_overwrite<Member[]>(members)), has(batches) {
    for (const int e : unitsModulo(order))
        exponentIndex[e] = exponentCount++;
}

const Members::Sorted& Members::sorted() const {
    return sorted_.get([this] {
        return Sorted(origin().order(), keepsAll() ? size() : orbit_.cosetCount(), starts_.size());
    });
}

int Members::indexOfNumber(std::int64_t number) const {
    return static_cast<int>(std::ranges::lower_bound(starts_, number, {}, &Start::before) - starts_.begin()) -
           1;
}

Members::Batch Members::batchWithImage(int h) const {
    return batch(static_cast<int>(std::ranges::lower_bound(starts_, h, {}, &Start::h) - starts_.begin()));
}

void Members::list(int h, std::span<std::uint64_t> keys) const {
    const std::span<const int> exponentIndex = sorted().exponentIndex;
    std::size_t count = 0;
    for (int coset = 0; count < keys.size(); ++coset) {
        const int e = orbit_.exponentFor(coset, h);
        if (e >= 0 && exponentIndex[e] >= 0)
            keys[count++] = keyOf(0, {coset, e});
    }
    if (count > 1)
        sortKeysFrom(2, keys, orbit_);
}

template <class Read>
auto Members::withSorted(const Batch& batch, const Read& read) const {
    const Sorted& kept = sorted();
    const std::span members(&kept.places[keepsAll() ? batch.first - 1 : 0], batch.last - batch.first + 1);
    std::unique_lock lock(kept.mutex, std::defer_lock);
    if (!keepsAll())
        lock.lock();
    if (!kept.has[batch.index].load(std::memory_order_acquire)) {
        // Other threads go on meanwhile, and one of them may sort the same.
        if (lock)
            lock.unlock();
        std::array<std::uint64_t, 32> few; // enough for most batches, and then nothing is allocated
        std::vector<std::uint64_t> many(members.size() > few.size() ? members.size() : 0);
        const std::span fresh(many.empty() ? few.data() : many.data(), members.size());
        list(batch.h, fresh);
        lock.lock();
        if (!kept.has[batch.index]) {
            std::ranges::transform(fresh, members.begin(), memberIn);
            if (!keepsAll())
                kept.has[std::exchange(kept.last, batch.index)] = false;
            kept.has[batch.index].store(true, std::memory_order_release);
        }
    }
    return read(members);
}

Members::Member Members::at(std::int64_t number, const Batch& batch) const {
    return withSorted(batch, [&](std::span<const Member> members) { return members[number - batch.first]; });
}

std::int64_t Members::numberOf(const Morphism& morphism) const {
    const Batch found = batchWithImage(morphism(1));
    if (found.first == found.last)
        return found.first;
    return withSorted(found, [&](std::span<const Member> all) {
        std::span<const Member> candidates = all;
        for (int x = 2; candidates.size() > 1; ++x) {
            const auto imageOfX = [&](Member member) { return orbit_.image(member, x); };
            if (imageOfX(candidates.front()) != imageOfX(candidates.back()))
                candidates = std::ranges::equal_range(candidates, morphism(x), {}, imageOfX);
        }
        assert(candidates.size() == 1);
        return found.first + (candidates.data() - all.data());
    });
}

std::int64_t Members::numberOf(Member member, int u, int e) const {
    const Numbers& numbers = numbers_.get([this] {
        return Numbers{Modulus(origin().order()),
                       origin().isProper() ? orbit_.conjugates() : std::vector<Member>(),
                       std::vector<std::atomic<std::int32_t>>(keepsAll() ? size() : 0)};
    });
    const auto known = [&numbers, &kept = sorted()](Member one) -> std::atomic<std::int32_t>& {
        return numbers.known[one.coset * kept.exponentCount + kept.exponentIndex[one.e]];
    };
    // Conjugation does not change an automorphism.
    Member moved = numbers.conjugates.empty()
                       ? Member{0, 1}
                       : numbers.conjugates[orbit_.group().multiply(orbit_.unit(member.coset), u)];
    moved.e = numbers.exponents.reduce(std::int64_t{moved.e} * member.e * e);
    if (const int number = keepsAll() ? known(moved).load(std::memory_order_relaxed) : 0; number > 0)
        return number;

    const Batch found = batchWithImage(orbit_.image(moved, orbit_.unit(0)));
    const auto search = [&](std::span<const Member> batch) {
        for (int i = 0; keepsAll() && i < std::ssize(batch); ++i)
            known(batch[i]).store(static_cast<int>(found.first) + i, std::memory_order_relaxed);
        return found.first + (std::ranges::find(batch, moved.coset, &Member::coset) - batch.begin());
    };
    return found.first == found.last ? search({&moved, 1}) : withSorted(found, search);
}

std::size_t Members::bytes() const {
    const Morphism& phi = origin();
    constexpr std::size_t perPoint = 28; // cycles, conjugates and logarithms, which any user may ask for
    return 1024 + perPoint * phi.n() + std::size_t{48} * (phi.order() + phi.kernelIndex()) +
           (sizeof(Start) + 1) * starts_.size() +
           (sizeof(Member) + 4) * (keepsAll() ? size() : orbit_.cosetCount());
}

} // namespace skew
