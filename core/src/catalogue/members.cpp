#include "catalogue/members.hpp"

#include "arithmetic/units.hpp"

#include <skew/limits.hpp>

#include <algorithm>
#include <bit>
#include <cassert>
#include <utility>

namespace skew {
namespace {

/// The largest class whose sorted members are kept, at 12 bytes each.
constexpr std::int64_t mostMembersKept = 2'500'000;

// A batch has at most one member from each of fewer than n/2 cosets.
static_assert(maxModulus / 2 <= UINT16_MAX);

/// An image, and below it the member that has it, in 20 bits each.
constexpr int keyBits = 20;
static_assert(maxModulus < 1 << keyBits);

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

} // namespace

Members::Members(const Morphism& first, const Control& control)
    : orbit_(first, control), exponents_(first.order()), exponentIndex_(first.order(), -1) {
    const std::vector<int> exponents = unitsModulo(first.order());
    for (const int e : exponents)
        exponentIndex_[e] = exponentCount_++;

    // Most classes take few of the n values, and the bits find those without a pass over all.
    std::vector<std::uint16_t> counts(first.n());
    std::vector<std::uint64_t> occurs(first.n() / 64 + 1);
    std::vector<int> images(exponents.size());
    std::size_t batches = 0;
    for (int coset = 0; coset < orbit_.cosetCount(); ++coset) {
        control.checkpoint();
        orbit_.firstImages(coset, exponents, images);
        for (const unsigned h : images) {
            if (counts[h]++ == 0) {
                occurs[h / 64] |= std::uint64_t{1} << h % 64;
                ++batches;
            }
        }
    }
    firstImages_.resize(batches);
    before_.resize(batches + 1);
    for (std::size_t word = 0, index = 0; index < batches; ++word) {
        for (std::uint64_t bits = occurs[word]; bits != 0; bits &= bits - 1, ++index) {
            firstImages_[index] = static_cast<int>(64 * word) + std::countr_zero(bits);
            before_[index + 1] = before_[index] + counts[firstImages_[index]];
        }
    }
    keepsAll_ = before_.back() <= mostMembersKept;
    slots_ = std::make_unique_for_overwrite<Member[]>(keepsAll_ ? before_.back() : orbit_.cosetCount());
    isSorted_ = std::vector<std::atomic<bool>>(batches);
}

int Members::indexOfNumber(std::int64_t number) const {
    return static_cast<int>(std::ranges::lower_bound(before_, number) - before_.begin()) - 1;
}

Members::Batch Members::batchWithImage(int h) const {
    return batch(static_cast<int>(std::ranges::lower_bound(firstImages_, h) - firstImages_.begin()));
}

void Members::list(int h, std::span<Member> members) const {
    std::size_t count = 0;
    for (int coset = 0; count < members.size(); ++coset) {
        const int e = orbit_.exponentFor(coset, h);
        if (e >= 0 && exponentIndex_[e] >= 0)
            members[count++] = {coset, e};
    }
    if (count == 1)
        return;
    std::vector<std::uint64_t> keys(count);
    std::ranges::transform(members, keys.begin(), [](Member member) { return keyOf(0, member); });
    sortKeysFrom(2, keys, orbit_);
    std::ranges::transform(keys, members.begin(), memberIn);
}

template <class Read>
auto Members::withSorted(const Batch& batch, const Read& read) const {
    const std::span members(slots_.get() + (keepsAll_ ? batch.first - 1 : 0), batch.last - batch.first + 1);
    std::unique_lock lock(mutex_, std::defer_lock);
    if (!keepsAll_)
        lock.lock();
    if (!isSorted_[batch.index].load(std::memory_order_acquire)) {
        // Other threads go on meanwhile, and one of them may sort the same.
        if (lock)
            lock.unlock();
        std::vector<Member> sorted(members.size());
        list(batch.h, sorted);
        lock.lock();
        if (!isSorted_[batch.index]) {
            std::ranges::copy(sorted, members.begin());
            if (!keepsAll_)
                isSorted_[std::exchange(lastSorted_, batch.index)] = false;
            isSorted_[batch.index].store(true, std::memory_order_release);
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
        return Numbers{origin().isProper() ? orbit_.conjugates() : std::vector<Member>(),
                       std::vector<std::atomic<std::int32_t>>(keepsAll_ ? before_.back() : 0)};
    });
    // Conjugation does not change an automorphism.
    Member moved = numbers.conjugates.empty()
                       ? Member{0, 1}
                       : numbers.conjugates[orbit_.group().multiply(orbit_.unit(member.coset), u)];
    moved.e = exponents_.reduce(std::int64_t{moved.e} * member.e * e);
    if (keepsAll_) {
        if (const std::int32_t known = numbers.known[place(moved)].load(std::memory_order_relaxed); known > 0)
            return known;
    }
    const Batch found = batchWithImage(orbit_.image(moved, 1 % origin().n()));
    const auto remember = [&](Member one, std::int64_t number) {
        if (keepsAll_)
            numbers.known[place(one)].store(static_cast<std::int32_t>(number), std::memory_order_relaxed);
    };
    if (found.first == found.last) {
        remember(moved, found.first);
        return found.first;
    }
    return withSorted(found, [&](std::span<const Member> batch) {
        for (std::int64_t i = 0; keepsAll_ && i < std::ssize(batch); ++i)
            remember(batch[i], found.first + i);
        return found.first + (std::ranges::find(batch, moved.coset, &Member::coset) - batch.begin());
    });
}

std::size_t Members::bytes() const {
    const Morphism& phi = origin();
    const std::size_t perPoint = orbit_.isLarge() ? 28 : 12;
    return 1024 + perPoint * phi.n() + std::size_t{32} * (phi.order() + phi.kernelIndex()) +
           13 * before_.size() + (sizeof(Member) + 4) * (keepsAll_ ? before_.back() : orbit_.cosetCount());
}

} // namespace skew
