// Conditions on morphisms, as in "order=6,12 complexity>=3 kind=proper derived=6.3.a".
#pragma once

#include <skew/columns.hpp>
#include <skew/control.hpp>
#include <skew/match.hpp>

#include <memory>

namespace skew {

class Catalogue;

/// A condition of expression.hpp, for morphisms at a Cursor. It is immutable, cheap to copy and safe to share
/// between threads.
class Filter {
public:
    /// Lets everything pass.
    Filter() = default;

    /// Throws an Error that has the place of the mistake and names the accepted forms.
    static Filter parse(std::string_view text);

    /// Throws an Error, with its place in the text, if a label in the filter names nothing.
    /// Without this check such a term just never holds.
    void checkLabels(Catalogue& catalogue, const Control& control = {}) const;

    /// The terms of both filters.
    [[nodiscard]] Filter operator&(const Filter& other) const;

    [[nodiscard]] bool empty() const { return term_ == nullptr; }

    /// Whether the cursor's member passes.
    [[nodiscard]] bool matches(Cursor& cursor) const;

    /// Decides for the cursor's whole class, without counting its members. After Match::Depends,
    /// ask matches() about each member.
    [[nodiscard]] Match matchClass(Cursor& cursor) const;

    /// The orders that a morphism of Z_n which passes can have, increasing, so that only those need
    /// be computed. They are among the r < n that divide n·totient(n), or 1. O(√n).
    [[nodiscard]] std::vector<int> orders(int n) const;

    /// Whether orders() can leave out some of a group's orders and keep others.
    [[nodiscard]] bool narrowsOrders() const;

    /// The parsed form, or null; its definition is private to the library.
    struct Term;
    [[nodiscard]] const Term* term() const { return term_.get(); }

private:
    static Filter of(const Term& term);

    std::shared_ptr<const Term> term_;
};

/// The term that keeps the rows with this value, such as "order=6". None unless the column isScalar().
std::optional<std::string> filterTerm(Column column, const Cell& value);

/// A filter's text with a term added, in place of any terms on the same column.
std::string withFilterTerm(std::string_view text, std::string_view term);

/// Ways to go on typing a filter: each candidate replaces the `replace` stretch of the text.
struct FilterCompletion {
    TextSpan replace;
    std::vector<std::string> candidates; ///< such as "order=" or "proper"
};

/// Completes the column name or the kind that ends at byte `position`. It never throws Error.
FilterCompletion completeFilter(std::string_view text, std::size_t position);

} // namespace skew
