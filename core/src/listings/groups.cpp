// The table of groups: a row of counts for each n, from the explicit sum, or from a store that has n.
#include <skew/listings.hpp>

#include "catalogue/state.hpp"
#include "listings/profile.hpp"
#include "table/by_modulus.hpp"
#include "table/column_rules.hpp"
#include "table/walk.hpp"
#include "text/writing.hpp"

#include <skew/internal/closed_counts.hpp>
#include <skew/internal/large.hpp>

namespace skew {
namespace {

bool isStored(Catalogue& catalogue, int n) {
    return n >= 1 && n <= maxModulus && CatalogueAccess::state(catalogue).isStored(n);
}

Counts countsOfGroup(Catalogue& catalogue, int n, const Control& control) {
    control.checkpoint();
    return isStored(catalogue, n) ? catalogue.counts(n, control.silent()) : closedCounts(n);
}

void moveToGroup(Row& row, std::int64_t m) {
    row.control().checkpoint();
    const int n = checkedClosedModulus(m);
    row.keepRecord(row.hasCatalogue() ? countsOfGroup(row.catalogue(), n, row.control()) : closedCounts(n));
}

/// How many morphisms of Z_m pass. A class is counted at once wherever it settles the condition.
std::int64_t countMorphisms(Row& row, const Expression& condition, std::int64_t m) {
    const Control control = row.control().silent();
    const int n = checkedClosedModulus(m);
    const auto byStrata = isStored(row.catalogue(), n) ? std::nullopt : StrataReader::of(condition);
    if (const std::optional<std::int64_t> passed = byStrata ? byStrata->count(n, control) : std::nullopt)
        return *passed;
    // The source of classes computes a whole group at once, which is quicker than one order at a time.
    const bool byClass = condition.sharedByClass() && !isLarge(n);
    std::int64_t passed = 0;
    const auto work = [&passed, byClass](const Walk::Piece& piece) -> Delivery {
        std::int64_t more = 0;
        piece.forEach([&](const Walk::Portion&, std::int64_t, std::int64_t count) {
            more += byClass ? piece.row.morphismClass().size : count;
            return count;
        });
        return [&passed, more] {
            passed += more;
            return true;
        };
    };
    Walk(&row.catalogue(), {condition, [](Row&) { return 0; }, work}, control)
        .run((byClass ? classSource : morphismSource)({n}), control, {});
    return passed;
}

RowFunction countFunction() {
    return withRules(
        {.counted = morphismSchema, .countPassing = countMorphisms},
        RowFunction{
            "count",
            Message("count(c) is how many morphisms of Z_n pass c, and count(c, m) how many of Z_m do."),
            [](Row& row, std::int64_t m) { return countMorphisms(row, {}, m); }});
}

Field countField(std::string name, Message heading, Message description, std::int64_t Counts::*count) {
    return {.name = std::move(name),
            .heading = std::move(heading),
            .description = std::move(description),
            .type = Type::Integer,
            .value = valueOf(count),
            .quantity = Quantity::Count};
}

Fields groupFields() {
    Fields fields{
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
    for (Field& field : std::span(fields).subspan(1)) // n(n-1) is a product that lacks its *
        field = withRules({.moveToGroup = moveToGroup}, field);
    return fields;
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
                                              .functions = {countFunction()},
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
