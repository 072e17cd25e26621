// Tells, before the work starts, that an inquiry would go through too many morphisms of large groups.
#include <skew/internal/inquiry.hpp>

#include "listings/triple_scan.hpp"
#include "questions/strata_tally.hpp"

#include <skew/internal/large.hpp>

#include <algorithm>
#include <cmath>

namespace skew {
namespace {

/// Some minutes of work.
constexpr double mostCandidates = 1e8;

/// A few of the large n of an inquiry, increasing, and how many n each stands for.
struct Sample {
    std::vector<int> moduli;
    double weight = 1;
};

Sample sampleOf(const Inquiry& inquiry) {
    constexpr std::size_t mostTaken = 16;
    if (inquiry.relation == Inquiry::Relation::Roots)
        return {std::vector(isLarge(inquiry.relative.classLabel.n) ? 1 : 0, inquiry.relative.classLabel.n)};
    const std::span large(std::ranges::upper_bound(inquiry.moduli, maxModulus), inquiry.moduli.end());
    const std::size_t count = std::min(large.size(), mostTaken);
    Sample sample;
    for (std::size_t i = 0; i < count; ++i)
        sample.moduli.push_back(large[count == 1 ? 0 : i * (large.size() - 1) / (count - 1)]);
    sample.weight = static_cast<double>(large.size()) / static_cast<double>(std::max<std::size_t>(count, 1));
    if (inquiry.hasUnlistedModuli)
        sample.weight *= static_cast<double>(inquiry.family->bound()) / inquiry.moduli.back();
    return sample;
}

} // namespace

std::optional<Message> workWarning(Catalogue& catalogue, const Inquiry& inquiry, const Control& control) {
    const Sample sample = sampleOf(inquiry);
    if (sample.moduli.empty() || inquiry.subject->name != morphismSchema()->name)
        return std::nullopt;
    const std::optional<StrataQuestion> byStrata = StrataQuestion::of(inquiry);
    if (byStrata && inquiry.want == Inquiry::Want::Tally)
        return std::nullopt;
    const Expression filter = searchOf(catalogue, inquiry, control).filter;
    TripleSieve sieve(filter, catalogue, control);
    ScanCost cost;
    for (const int n : sample.moduli) {
        if (!byStrata) {
            const ScanCost more = costOfScan(n, sieve, n);
            cost = {cost.candidates + sample.weight * more.candidates, cost.allPass && more.allPass};
        } else if (const std::optional<int> size = byStrata->tryOn(n, control).failsAt) {
            cost = costOfScan(n, sieve, *size);
            break;
        }
    }
    if (inquiry.want == Inquiry::Want::Rows && inquiry.limit && cost.allPass)
        cost.candidates = std::min(cost.candidates, static_cast<double>(*inquiry.limit));
    if (cost.candidates < mostCandidates)
        return std::nullopt;
    return Message("this may go through 10^%1 morphisms or so, at a few million a minute; a filter on order, "
                   "kind, complexity, h, twist or commutator_order narrows the search",
                   static_cast<int>(std::lround(std::log10(cost.candidates))));
}

} // namespace skew
