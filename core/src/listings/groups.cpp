// The table of groups: a row of counts for each n, from the explicit sum, or from a store that has n.
#include <skew/listings.hpp>

#include "catalogue/state.hpp"
#include "table/by_modulus.hpp"
#include "text/writing.hpp"

#include <skew/internal/closed_counts.hpp>
#include <skew/limits.hpp>

namespace skew {
namespace {

Field countField(std::string name, Message heading, Message description, std::int64_t Counts::*count) {
    return {.name = std::move(name),
            .heading = std::move(heading),
            .description = std::move(description),
            .type = Type::Integer,
            .value = valueOf(count),
            .quantity = Quantity::Count};
}

Fields groupFields() {
    return {
        {.name = "n",
         .heading = Message("n"),
         .description = Message("The order of the cyclic group."),
         .type = Type::Integer,
         .value = valueOf(&Counts::n),
         .quantity = Quantity::Modulus},
        {"factorisation", Message("Factors"), Message("n as a product of primes."), Type::Product,
         valueOf<Counts>([](const Counts& counts) { return writing::productText(counts.n); }), false},
        countField("total", Message("Total"), Message("The number of skew morphisms."), &Counts::total),
        withSymbol("c ≤ 1",
                   countField("automorphisms", Message("Automorphisms"),
                              Message("How many have complexity at most 1."), &Counts::automorphisms)),
        withSymbol("c = 2", countField("coset_preserving", Message("Coset-preserving"),
                                       Message("How many have complexity 2."), &Counts::cosetPreserving)),
        withSymbol("c ≥ 3",
                   countField("non_preserving", Message("Non-preserving"),
                              Message("How many have complexity at least 3."), &Counts::nonPreserving)),
        countField("classes", Message("Classes"), Message("The number of classes."), &Counts::classes),
        withSymbol("max c", {"max_complexity", Message("Largest complexity"),
                             Message("The largest complexity on Z_n."), Type::Integer,
                             valueOf(&Counts::maxComplexity)}),
    };
}

Counts countsOfGroup(Catalogue& catalogue, int n, const Control& control) {
    control.checkpoint();
    const bool isStored = n >= 1 && n <= maxModulus && CatalogueAccess::state(catalogue).isStored(n);
    return isStored ? catalogue.counts(n, control.silent()) : closedCounts(n);
}

/// Counts on all threads, and hands the rows over in order. One n is too little work for a task.
bool scanGroups(Catalogue& catalogue, std::span<const int> moduli, const Scan& scan,
                const std::function<void(int)>& done, const Control& control) {
    const std::size_t batch = std::clamp<std::size_t>(moduli.size() / 64, 1, 512);
    const Schedule schedule{(moduli.size() + batch - 1) / batch, catalogue.threads(),
                            4 * static_cast<std::size_t>(catalogue.threads())};
    const Control silent = control.silent();
    bool goesOn = true;
    runInOrder(schedule, control, [&](std::size_t task, const Control& own) -> Delivery {
        std::vector<Counts> rows;
        for (const int n : moduli.subspan(task * batch, std::min(batch, moduli.size() - task * batch)))
            rows.push_back(countsOfGroup(catalogue, n, own));
        return [&, rows = std::move(rows)] {
            for (auto row = rows.begin(); row != rows.end() && goesOn; ++row) {
                goesOn = scan.receive(blockOf(std::vector{*row}), silent);
                if (goesOn)
                    done(row->n);
            }
            return goesOn;
        };
    });
    return goesOn;
}

} // namespace

const SharedSchema& groupSchema() {
    static const SharedSchema schema =
        std::make_shared<const Schema>(Schema{.name = "groups",
                                              .fields = groupFields(),
                                              .gapVariable = "SkewCounts",
                                              .caption = "Numbers of skew morphisms of cyclic groups"});
    return schema;
}

Source groupSource(std::vector<int> moduli) {
    // A Source is copied freely, and a range can be long.
    const auto shared = std::make_shared<const std::vector<int>>(std::move(moduli));
    return {groupSchema(), [shared](Catalogue& catalogue, const Scan& scan, const Control& control) {
                scanModuli(*shared, scan, control,
                           [&](std::span<const int> allowed, const auto& done, const Control& inner) {
                               return scanGroups(catalogue, allowed, scan, done, inner);
                           });
            }};
}

} // namespace skew
