// The members of one class in label order, without making them all.
//
// Members are counted by h = φ(1) once. That tells which h the j-th member has, and only the few
// members with that h are then listed and sorted.
#pragma once

#include "morphism/class_orbit.hpp"

#include <atomic>
#include <functional>
#include <memory>
#include <mutex>

namespace skew {

/// Threads may share it.
class Members {
public:
    using Member = ClassOrbit::Member;

    /// At worst linear in the size of the class.
    Members(const Morphism& first, const Control& control);

    [[nodiscard]] const Morphism& origin() const { return orbit_.origin(); }
    [[nodiscard]] const ClassOrbit& orbit() const { return orbit_; }

    /// The members that share h = φ(1), which have the numbers first to last.
    struct Batch {
        int index = -1;
        int h = 0;
        std::int64_t first = 0;
        std::int64_t last = 0;
    };

    /// That of the member with this number, from 1. It sorts nothing, and is quickest just after `near`.
    [[nodiscard]] Batch batchOf(std::int64_t number, const Batch& near) const {
        return batch(number == near.last + 1 ? near.index + 1 : indexOfNumber(number));
    }

    /// The member with this number, which is in that batch.
    [[nodiscard]] Member at(std::int64_t number, const Batch& batch) const;
    [[nodiscard]] Member at(std::int64_t number) const { return at(number, batchOf(number, {})); }

    /// The number of a morphism that is in the class. It asks for no more images than it needs.
    [[nodiscard]] std::int64_t numberOf(const Morphism& morphism) const;

    /// The number of what the pair (u, e) makes of a member, for units u and e of any size. O(1) once its
    /// batch is sorted.
    [[nodiscard]] std::int64_t numberOf(Member member, int u = 1, int e = 1) const;

    /// The most memory that it will hold.
    [[nodiscard]] std::size_t bytes() const;

private:
    struct Start {
        std::int64_t before; // the number of members in the earlier batches
        int h;
    };

    /// The batches that have been sorted.
    struct Sorted {
        Sorted(int order, std::size_t members, std::size_t batches);

        int exponentCount = 0;
        std::vector<int> exponentIndex; // by e: its place among the units modulo r, or −1
        mutable std::mutex mutex;
        std::unique_ptr<Member[]> places;
        mutable std::vector<std::atomic<bool>> has; // by batch
        mutable int last = 0;
    };

    /// What numberOf() a pair needs.
    struct Numbers {
        Modulus exponents;
        std::vector<Member> conjugates;
        mutable std::vector<std::atomic<std::int32_t>> known; // by coset and e, or 0; only if keepsAll()
    };

    [[nodiscard]] std::int64_t size() const { return starts_.back().before; }

    /// A larger class keeps only the last batch asked for. A smaller one takes 12 bytes for each member.
    [[nodiscard]] bool keepsAll() const { return size() <= 2'500'000; }

    [[nodiscard]] const Sorted& sorted() const;
    [[nodiscard]] Batch batch(int index) const {
        return {index, starts_[index].h, starts_[index].before + 1, starts_[index + 1].before};
    }
    [[nodiscard]] int indexOfNumber(std::int64_t number) const;
    [[nodiscard]] Batch batchWithImage(int h) const;

    /// Calls `read` with the members of a batch, in order.
    template <class Read>
    auto withSorted(const Batch& batch, const Read& read) const;

    /// The members with this h, in order, each packed into a key.
    void list(int h, std::span<std::uint64_t> keys) const;

    ClassOrbit orbit_;
    std::vector<Start> starts_; // by batch, and one more for the end
    Once<Sorted> sorted_;
    Once<Numbers> numbers_;
};

struct MorphismClass;
using MembersOf = std::function<std::shared_ptr<const Members>(const MorphismClass&)>;

} // namespace skew
