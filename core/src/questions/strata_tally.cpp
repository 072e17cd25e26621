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

/// The bins of one n.
class StrataQuestion::OfGroup {
public:
    /// Throws Overflow.
    OfGroup(const StrataQuestion& question, Catalogue& catalogue, int n, const Control& control)
        : question_(question), catalogue_(catalogue), n_(n) {
        Row row(control.silent());
        const bool isStored = !isLarge(n) && CatalogueAccess::state(catalogue).isStored(n);
        const std::vector<Stratum> strata = isStored ? storedStrata(control) : question.strata(n, control);
        question.forEachPassing(n, strata, row, [&](const Stratum& stratum) {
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
        for (const ProfileValue& value : question_.values_)
            Bins::pack(values, value.root().type, Evaluator(row).cell(value.root()));
        return values;
    }

    [[nodiscard]] Stratum stratumOf(const MorphismClass& morphismClass) const {
        const Morphism& phi = morphismClass.first;
        return {phi.order(), phi.kernelIndex(), phi.complexity(), n_ / std::gcd(n_, phi(1) - 1),
                morphismClass.size};
    }

    [[nodiscard]] std::vector<Stratum> storedStrata(const Control& control) const {
        std::vector<Stratum> strata;
        for (const MorphismClass& morphismClass : catalogue_.classes(n_, control.silent()))
            strata.push_back(stratumOf(morphismClass));
        return strata;
    }

    void nameByClasses(int order, const Control& control) {
        Row row(control.silent());
        for (const MorphismClass& morphismClass : catalogue_.classesOfOrder(n_, order, control.silent())) {
            question_.forEachPassing(n_, std::array{stratumOf(morphismClass)}, row, [&](const Stratum&) {
                Bin& bin = bins_.at(packed(row));
                if (bin.start == order && std::exchange(bin.needsName, false))
                    bin.first = {morphismClass.label, 1};
            });
        }
    }

    void nameByTriples(int size, const Control& control) {
        Row row(control.silent());
        std::map<Bin*, std::vector<Stratum>> wanted;
        question_.forEachPassing(n_, strataOf(n_, size, control), row, [&](const Stratum& stratum) {
            if (Bin& bin = bins_.at(packed(row)); bin.start == size && bin.needsName)
                wanted[&bin].push_back(stratum);
        });
        for (const auto& [bin, strata] : wanted) {
            forEachChosen({n_, size, strata, {{1, size}}}, control,
                          [&first = bin->first](const std::optional<ClosedForm>& phi) {
                              if (phi)
                                  first = packedName(phi->n(), phi->h(), phi->triple().twist);
                              return !phi;
                          });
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
    StrataQuestion question(inquiry);
    std::vector<Expression> parsed;
    if (!isTally)
        parsed = {inquiry.claim, inquiry.claim.premise()};
    for (const Field& field : isTally ? inquiry.columns : Fields()) {
        const std::string& source = rulesOf(field).source;
        try {
            parsed.push_back(Expression::parse(inquiry.subject, source.empty() ? field.name : source));
        } catch (const Error&) {
            return std::nullopt; // a column that no expression can read
        }
    }
    std::erase_if(parsed, [](const Expression& expression) { return expression.empty(); });
    const auto read = [&](const Expression& expression) {
        std::optional<ProfileValue> value = ProfileValue::of(*expression.root());
        question.needs_ |= value ? value->needs() : ~0U;
        return value;
    };
    for (const Expression& expression : parsed) {
        if (std::optional<ProfileValue> value = read(expression))
            question.values_.push_back(std::move(*value));
    }
    if (!inquiry.filter.empty())
        question.filter_ = read(inquiry.filter);
    const bool isShared = (question.needs_ & ~(Profile::OfStratum | Profile::CommutatorOrder)) == 0;
    return isShared ? std::optional(std::move(question)) : std::nullopt;
}

std::vector<Stratum> StrataQuestion::strata(int n, const Control& control) const {
    if (!inquiry_->filter.allowsModulus(n))
        return {};
    if ((needs_ & Profile::CommutatorOrder) == 0)
        return strataOf(n, std::nullopt, control);
    std::vector<Stratum> all;
    for (const int size : divisors(n))
        std::ranges::copy(strataOf(n, size, control), std::back_inserter(all));
    return all;
}

void StrataQuestion::forEachPassing(int n, std::span<const Stratum> strata, Row& row,
                                    const std::function<void(const Stratum&)>& take) const {
    for (const Stratum& stratum : strata) {
        row.control().checkpoint();
        const Profile profile{n, needs_, stratum};
        row.setRecord(profile);
        if (!filter_ || Evaluator(row).holds(filter_->root()))
            take(stratum);
    }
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
    const int threads = catalogue.threads();
    runInOrder({moduli.size(), threads, std::size_t{32} * threads}, control, countOne);
}

StrataQuestion::Verdict StrataQuestion::tryOn(int n, const Control& control) const {
    Verdict verdict;
    Row row(control.silent());
    try {
        forEachPassing(n, strata(n, control), row, [&](const Stratum& stratum) {
            if (!Evaluator(row).holds(values_.front().root()))
                verdict.failsAt = std::min(verdict.failsAt.value_or(n), stratum.commutatorOrder);
            verdict.cases += stratum.size;
            if (values_.size() > 1 && Evaluator(row).holds(values_.back().root()))
                verdict.premises += stratum.size;
        });
    } catch (const expression::Overflow&) {
        verdict.failsAt = n;
    }
    return verdict;
}

} // namespace skew
