// Tells, before the work starts, that an inquiry would go through too many morphisms or groups.
#include <skew/internal/inquiry.hpp>

#include "listings/triple_scan.hpp"
#include "questions/strata_tally.hpp"
#include "table/column_rules.hpp"

#include <skew/internal/closed_counts.hpp>
#include <skew/internal/large.hpp>

#include <algorithm>
#include <cmath>

namespace skew {
namespace {

/// Some minutes of work.
constexpr double mostCandidates = 1e8;
constexpr double mostGroups = 3e7;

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

int powerOfTen(double number) {
    return static_cast<int>(std::lround(std::log10(number)));
}

/// How many morphisms of large groups the counts in an expression go through, at a row of the table of
/// groups.
double costOfCounts(const expression::Node& node, Row& row) {
    double cost = 0;
    for (const expression::Tree& operand : node.operands)
        cost += costOfCounts(*operand, row);
    if (node.op != expression::Op::Count || cost >= mostCandidates) // finding its m would take that long
        return cost;
    try {
        expression::Evaluator evaluator(row);
        const Number m = evaluator.groupOfCount(node);
        std::string values;
        const Expression condition(evaluator.conditionOfCount(node, values));
        if (!isLarge(m.numerator) || StrataReader::of(condition))
            return cost;
        TripleSieve sieve(condition, row.catalogue(), row.control());
        return cost + costOfScan(checkedClosedModulus(m.numerator), sieve).candidates;
    } catch (const expression::Overflow&) {
        return cost; // the work itself reports these, if it comes to them
    } catch (const Error&) {
        return cost;
    }
}

/// The same for a whole inquiry about groups.
double costOfGroups(Catalogue& catalogue, const Inquiry& inquiry, Sample sample, const Control& control) {
    std::vector<Expression> asked{inquiry.filter, inquiry.claim};
    for (const Field& column : inquiry.columns) {
        if (rulesOf(column).countsRows)
            asked.push_back(expressionOf(inquiry.subject, column));
    }
    std::erase_if(asked, [](const Expression& expression) { return !countsRows(expression); });
    const std::int64_t listed = std::ssize(inquiry.moduli);
    const std::int64_t rows =
        inquiry.filter.empty() ? std::min(listed, inquiry.limit.value_or(listed)) : listed;
    if (asked.empty() || rows < 1)
        return 0;
    if (rows < listed || sample.moduli.empty()) // count(c, m) may ask about a large group from a small one
        sample = {{inquiry.moduli[rows - 1]}};
    double cost = 0;
    Row row(catalogue, control.silent());
    for (const int n : sample.moduli) {
        if (!inquiry.filter.allowsModulus(n) || !inquiry.claim.premise().allowsModulus(n))
            continue;
        row.keepRecord(closedCounts(n));
        for (const Expression& expression : asked)
            cost += sample.weight * costOfCounts(*expression.root(), row);
    }
    return cost;
}

double costOfMorphisms(Catalogue& catalogue, const Inquiry& inquiry, const Sample& sample,
                       const Control& control) {
    if (sample.moduli.empty())
        return 0;
    if (const std::optional<StrataQuestion> byStrata = StrataQuestion::of(inquiry)) {
        for (const int n : inquiry.want == Inquiry::Want::Claim ? sample.moduli : std::vector<int>()) {
            if (const std::optional<double> cost = byStrata->costOfFailure(n, catalogue, control))
                return *cost;
        }
        return 0;
    }
    const Expression filter = searchOf(catalogue, inquiry, control).filter;
    TripleSieve sieve(filter, catalogue, control);
    ScanCost cost;
    for (const int n : sample.moduli) {
        if (!inquiry.claim.premise().allowsModulus(n) && StrataReader::of(filter))
            continue; // the claim skips this group
        const ScanCost more = costOfScan(n, sieve);
        cost = {cost.candidates + sample.weight * more.candidates, cost.allPass && more.allPass};
    }
    if (inquiry.want == Inquiry::Want::Rows && inquiry.limit && cost.allPass)
        return std::min(cost.candidates, static_cast<double>(*inquiry.limit));
    return cost.candidates;
}

} // namespace

std::optional<Message> workWarning(Catalogue& catalogue, const Inquiry& inquiry, const Control& control) {
    const Sample sample = sampleOf(inquiry);
    const std::string& name = inquiry.subject->name;
    const double candidates =
        name == morphismSchema()->name ? costOfMorphisms(catalogue, inquiry, sample, control)
        : name == groupSchema()->name  ? costOfGroups(catalogue, inquiry, sample, control)
                                       : 0;
    if (candidates >= mostCandidates) {
        return Message(
            "this may go through 10^%1 morphisms or so, at a few million a minute; a filter on order, "
            "kind, complexity, h, twist or commutator_order narrows the search",
            powerOfTen(candidates));
    }
    // Rows and claims show how far they have come, but a tally is of little use before its end.
    const double groups = sample.weight * static_cast<double>(sample.moduli.size());
    if (inquiry.want == Inquiry::Want::Tally && groups >= mostGroups)
        return Message("this goes through 10^%1 groups or so, at a few million a minute", powerOfTen(groups));
    return std::nullopt;
}

} // namespace skew
