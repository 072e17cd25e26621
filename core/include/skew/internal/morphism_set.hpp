// A set of morphisms of any groups, by their labels: what a user has selected. This header is not installed.
#pragma once

#include <skew/table.hpp>

namespace skew {

/// It holds consecutive members of a class as one span, so all the millions of Z_6561 take 65 spans.
class MorphismSet {
public:
    struct Span {
        ClassLabel classLabel;
        std::int64_t first = 1;
        std::int64_t last = 1;

        auto operator<=>(const Span&) const = default;
    };

    MorphismSet() = default;

    /// The spans may overlap, and come in any order.
    explicit MorphismSet(std::vector<Span> spans);

    /// The morphisms in these rows. A row of a table of classes stands for all its members.
    static MorphismSet of(const Selection& rows);

    /// Reads what text() gives. Throws Error.
    static MorphismSet parse(std::string_view text);

    /// As "9.6.b1-4 18.9.a2".
    [[nodiscard]] std::string text() const;

    [[nodiscard]] MorphismSet with(const MorphismSet& more) const;
    [[nodiscard]] MorphismSet without(const MorphismSet& less) const;

    /// In label order. No two touch.
    [[nodiscard]] const std::vector<Span>& spans() const { return spans_; }

    [[nodiscard]] bool empty() const { return spans_.empty(); }
    [[nodiscard]] std::int64_t size() const { return size_; }
    [[nodiscard]] std::int64_t classCount() const { return classes_; }
    [[nodiscard]] int groupCount() const { return groups_; }

    /// How many of the members `first` to `last` of a class it holds.
    [[nodiscard]] std::int64_t countIn(const Span& members) const;

    /// Its morphisms, or their classes, in label order. Throws Error if a label names nothing.
    [[nodiscard]] Table table(Catalogue& catalogue, bool byClass, const Control& control = {}) const;

private:
    std::vector<Span> spans_;
    std::int64_t size_ = 0;
    std::int64_t classes_ = 0;
    int groups_ = 0;
};

/// A block with one run for each of these classes, whose rows are its members.
SharedBlock blockOfMembers(std::shared_ptr<const std::vector<MorphismClass>> classes);

} // namespace skew
