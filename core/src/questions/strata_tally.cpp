#include "questions/strata_tally.hpp"

#include "catalogue/state.hpp"
#include "questions/tally.hpp"
#include "support/parallel.hpp"
#include "table/column_rules.hpp"

#include <skew/internal/names.hpp>

#include <algorithm>
#include <numeric>
#include <shared_mutex>

namespace skew {

using expression::Evaluator;

namespace {

Stratum stratumOf(const MorphismClass& morphismClass) {
    const Morphism& phi = morphismClass.first;
    return {phi.order(), phi.kernelIndex(), phi.complexity(), phi.n() / std::gcd(phi.n(), phi(1) - 1),
            morphismClass.size};
}

/// The first member of some strata of Z_n that have one N.
ClosedForm firstMember(int n, const std::vector<Stratum>& strata, const Control& control) {
    const int size = strata.front().commutatorOrder;
    std::optional<ClosedForm> first;
    forEachChosen({n, size, strata, {{1, size}}}, control, [&first](const std::optional<ClosedForm>& phi) {
        first = phi;
        return !phi;
    });
    return first.value();
}

/// An N and a twist before which a stratum has no triple. The kernel index is 1 exactly for the twist 1.
std::pair<int, int> startOf(const Stratum& stratum) {
    return {stratum.commutatorOrder, std::min(stratum.kernelIndex, 2)};
}

/// A task for each n.
Schedule scheduleOf(std::span<const int> moduli, const Catalogue& catalogue) {
    return {moduli.size(), catalogue.threads(), std::size_t{32} * catalogue.threads()};
}

} // namespace

/// The bins of one n.
class StrataQuestion::OfGroup {
public:
    /// Throws Overflow.
    OfGroup(const StrataQuestion& question, Catalogue& catalogue, int n, const Control& control)
        : question_(question), catalogue_(catalogue), n_(n) {
        Row row(control.silent());
        const std::vector<Stratum> strata = question.strata(n, catalogue, control);
        question.reader_.forEachPassing(n, strata, row, [&](const Stratum& stratum) {
            Bin& bin = bins_[packed(row)];
            bin.count += stratum.size;
            bin.classes += stratum.size / stratum.classSize();
            bin.start = std::min(bin.start, isLarge(n) ? stratum.commutatorOrder : stratum.order);
        });
    }

    /// Finds the first morphism of each bin that `isNamed` does not pick.
    void name(const std::function<bool(std::string_view)>& isNamed, const Control& control) {
        std::set<int> starts;
        for (auto& [values, bin] : bins_) {
            bin.needsName = !isNamed(values);
            if (bin.needsName)
                starts.insert(bin.start);
        }
        for (const int start : starts)
            isLarge(n_) ? nameByTriples(start, control) : nameByClasses(start, control);
    }

    void addTo(Bins& all) const {
        for (const auto& [values, bin] : bins_)
            all.addClasses(values, bin.count, bin.classes, bin.first);
    }

private:
    struct Bin {
        std::int64_t count = 0;
        std::int64_t classes = 0;
        int start = largestClosedModulus; // the order of its first morphism; in a large group, the N
        bool needsName = true;
        Label first{};
    };

    [[nodiscard]] std::string packed(Row& row) const {
        std::string values;
        for (const ProfileValue& value : question_.reader_.values())
            Bins::pack(values, value.root().type, Evaluator(row).cell(value.root()));
        return values;
    }

    void nameByClasses(int order, const Control& control) {
        Row row(control.silent());
        for (const MorphismClass& morphismClass : catalogue_.classesOfOrder(n_, order, control.silent())) {
            question_.reader_.forEachPassing(
                n_, std::array{stratumOf(morphismClass)}, row, [&](const Stratum&) {
                    Bin& bin = bins_.at(packed(row));
                    if (bin.start == order && std::exchange(bin.needsName, false))
                        bin.first = {morphismClass.label, 1};
                });
        }
    }

    void nameByTriples(int size, const Control& control) {
        Row row(control.silent());
        std::map<Bin*, std::vector<Stratum>> wanted;
        question_.reader_.forEachPassing(n_, strataOf(n_, size, control), row, [&](const Stratum& stratum) {
            if (Bin& bin = bins_.at(packed(row)); bin.start == size && bin.needsName)
                wanted[&bin].push_back(stratum);
        });
        for (const auto& [bin, strata] : wanted) {
            const ClosedForm phi = firstMember(n_, strata, control);
            bin->first = packedName(n_, phi.h(), phi.triple().twist);
        }
    }

    const StrataQuestion& question_;
    Catalogue& catalogue_;
    int n_;
    std::map<std::string, Bin> bins_; // by their packed values
};

std::optional<StrataQuestion> StrataQuestion::of(const Inquiry& inquiry) {
    const bool isTally = inquiry.want == Inquiry::Want::Tally;
    if (inquiry.subject->name != morphismSchema()->name || inquiry.relation != Inquiry::Relation::None ||
        (!isTally && (inquiry.want != Inquiry::Want::Claim || inquiry.claim.empty())))
        return std::nullopt;
    std::vector<Expression> parsed;
    if (!isTally)
        parsed = {inquiry.claim, inquiry.claim.premise()};
    for (const Field& field : isTally ? inquiry.columns : Fields()) {
        try {
            parsed.push_back(expressionOf(inquiry.subject, field));
        } catch (const Error&) {
            return std::nullopt;
        }
    }
    std::erase_if(parsed, [](const Expression& expression) { return expression.empty(); });
    std::optional<StrataReader> reader = StrataReader::of(inquiry.filter, parsed);
    return reader ? std::optional(StrataQuestion(inquiry, std::move(*reader))) : std::nullopt;
}

std::vector<Stratum> StrataQuestion::strata(int n, Catalogue& catalogue, const Control& control) const {
    if (!inquiry_->filter.allowsModulus(n))
        return {};
    if (isLarge(n) || !CatalogueAccess::state(catalogue).isStored(n))
        return reader_.strata(n, control);
    std::vector<Stratum> stored;
    std::ranges::transform(catalogue.classes(n, control.silent()), std::back_inserter(stored), stratumOf);
    return stored;
}

void StrataQuestion::count(Bins& bins, Catalogue& catalogue, std::span<const int> moduli,
                           const Control& control, const std::function<void(int)>& completed) const {
    std::shared_mutex mutex; // for `bins`, which only the calling thread changes
    const auto isNamed = [&](std::string_view values) {
        const std::shared_lock lock(mutex);
        return bins.contains(values);
    };
    const auto countOne = [&](std::size_t i, const Control& own) -> Delivery {
        const int n = moduli[i];
        std::shared_ptr<OfGroup> group;
        try {
            group = std::make_shared<OfGroup>(*this, catalogue, n, own);
            group->name(isNamed, own);
        } catch (const expression::Overflow&) {
            group = nullptr; // the error is to name the first row at which it happens
        }
        return [&, n, group] {
            {
                const std::unique_lock lock(mutex);
                if (group) {
                    group->addTo(bins);
                } else {
                    countInto(bins, catalogue, {morphismSource({n}), inquiry_->filter}, inquiry_->columns,
                              control.silent());
                }
            }
            completed(n);
            return true;
        };
    };
    runInOrder(scheduleOf(moduli, catalogue), control, countOne);
}

StrataQuestion::Verdict StrataQuestion::judge(int n, std::span<const Stratum> strata,
                                              const Control& control) const {
    Verdict verdict;
    Row row(control.silent());
    const std::vector<ProfileValue>& values = reader_.values();
    const std::function tryOne = [&](const Stratum& stratum) {
        if (!Evaluator(row).holds(values.front().root()))
            return verdict.failing.push_back(stratum);
        verdict.cases += stratum.size;
        if (values.size() > 1 && Evaluator(row).holds(values.back().root()))
            verdict.premises += stratum.size;
    };
    for (const Stratum& stratum : strata) {
        try {
            reader_.forEachPassing(n, {&stratum, 1}, row, tryOne);
        } catch (const expression::Overflow&) {
            verdict.failing.push_back(stratum);
        }
    }
    return verdict;
}

StrataQuestion::Verdict StrataQuestion::tryOn(int n, Catalogue& catalogue, const Control& control) const {
    Verdict whole = judge(n, strata(n, catalogue, control), control);
    if (whole.failing.empty())
        return whole;
    if (!isLarge(n)) // its rows come in the order of their labels, so none is passed over
        return {.failing = std::move(whole.failing)};
    std::vector<Stratum> before = reader_.strata(n, control, true);
    std::vector<Stratum> failing = judge(n, before, control).failing;
    const std::pair<int, int> start = startOf(std::ranges::min(failing, {}, startOf));
    std::erase_if(before, [&](const Stratum& stratum) { return startOf(stratum) >= start; });
    std::erase_if(failing, [&](const Stratum& stratum) { return startOf(stratum) != start; });
    const Verdict held = judge(n, before, control);
    return {held.cases, held.premises, std::move(failing)};
}

Trial StrataQuestion::tryRows(int n, const Stratum& first, Catalogue& catalogue,
                              const Control& control) const {
    Source source = morphismSource({n});
    source.schema = inquiry_->subject;
    const auto [size, twist] = startOf(first);
    const std::string fromThere = "commutator_order > " + std::to_string(size) +
                                  " or (commutator_order = " + std::to_string(size) +
                                  " and twist >= " + std::to_string(twist) + ')';
    const Expression filter =
        Expression::condition(source.schema, isLarge(n) ? fromThere : "") & inquiry_->filter;
    return testClaim(catalogue, source, inquiry_->claim, filter, control.silent());
}

bool StrataQuestion::test(Trial& trial, Catalogue& catalogue, std::span<const int> moduli,
                          const CaseCounter& ruledOut, const Control& control,
                          const std::function<void(int)>& completed) const {
    const auto tryOne = [&](std::size_t i, const Control& own) -> Delivery {
        const int n = moduli[i];
        const std::optional<std::int64_t> cases = ruledOut ? ruledOut(n, own) : std::nullopt;
        return [&, n, verdict = cases ? Verdict{*cases} : tryOn(n, catalogue, own)] {
            const Trial rest =
                verdict.failing.empty() ? Trial() : tryRows(n, verdict.failing.front(), catalogue, control);
            trial.cases = addedRows(trial.cases, verdict.cases + rest.cases);
            if (trial.premises)
                *trial.premises += verdict.premises + rest.premises.value_or(0);
            trial.counterexample = rest.counterexample;
            if (trial.counterexample)
                return false;
            trial.heldUpTo = n;
            completed(n);
            return true;
        };
    };
    runInOrder(scheduleOf(moduli, catalogue), control, tryOne);
    return !trial.counterexample;
}

std::optional<double> StrataQuestion::costOfFailure(int n, Catalogue& catalogue,
                                                    const Control& control) const {
    const std::vector<Stratum> failing = tryOn(n, catalogue, control).failing;
    if (failing.empty())
        return std::nullopt;
    // The morphisms with the counterexample's N are taken to be spread evenly over the twists.
    const Triple failure = firstMember(n, failing, control).triple();
    const auto [size, twist] = startOf(failing.front());
    TripleWalk walk(n, control);
    walk.skipTo(size, twist);
    const double share = static_cast<double>(failure.twist - walk.next().value().twist) / size;
    double cost = failure.g;
    for (const Stratum& stratum : strataOf(n, size, control))
        cost += share * static_cast<double>(stratum.size);
    return cost;
}

Expression expressionOf(const SharedSchema& schema, const Field& column) {
    const std::string& source = rulesOf(column).source;
    return Expression::parse(schema, source.empty() ? column.name : source);
}

} // namespace skew
