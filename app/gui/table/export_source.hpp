// A table as it was when the user asked to export it, and the inquiry that gives the same rows.
#pragma once

#include <skew/internal/inquiry.hpp>
#include <skew/internal/morphism_set.hpp>

#include <QString>

namespace skew::gui {

struct ExportSource {
    enum class Scope { Selected, Filtered, All };

    Selection selected;
    Arrangement shown;
    Arrangement all;
    Expression filter; ///< what narrows `all` to the rows on show
    Fields columnsShown;
    QString stem; ///< the name that is suggested for its file
    bool isComplete = true;
    std::optional<Inquiry> inquiry{}; ///< gives `all`; none for a list from a file
    std::optional<SortKey> sortKey{};

    /// If `selected` comes from the Basket rather than from the rows on show: what gives all of its groups.
    std::optional<Inquiry> collectedFrom{};

    /// The same with these morphisms selected, or their classes, in the table's order. It is work for a job.
    [[nodiscard]] ExportSource withSelection(const MorphismSet& set, Catalogue& catalogue,
                                             const Control& control) const;

    /// The cycles of a large group cannot be written out, so if there is one, the formula takes their place.
    void fitColumnsTo(const Inquiry& range);

    [[nodiscard]] Selection rows(Scope scope) const;

    /// One row is nearly always selected, so only several of them say what the user wants.
    [[nodiscard]] Scope likeliestScope() const;

    /// What asks for just these rows, though in the order of their labels. None if no command line can.
    [[nodiscard]] std::optional<Inquiry> inquiryFor(Scope scope, const Fields& columns) const;

    [[nodiscard]] LatexTitle titleFor(Scope scope, const Fields& columns) const;
};

} // namespace skew::gui
