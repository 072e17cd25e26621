#include "support/parallel.hpp"
#include "theorems/checks.hpp"

#include <algorithm>
#include <array>

namespace skew {
namespace theorems {

const MorphismClass* Group::deepest() const {
    const auto found = std::ranges::max_element(
        classes, {}, [](const MorphismClass& entry) { return entry.first.complexity(); });
    return found == classes.end() ? nullptr : &*found;
}

bool Group::isOddPartSquareFree() const {
    return std::ranges::all_of(factors, [](const PrimePower& f) { return f.prime == 2 || f.exponent == 1; });
}

void Tally::add(const MorphismClass* subject, const Fault& fault) {
    const auto label = subject ? std::optional(Label{subject->label}) : std::nullopt;
    ++result_.cases;
    if (fault) {
        ++result_.failures;
        if (result_.counterexamples.size() < keptCases)
            result_.counterexamples.push_back({n_, label, *fault});
    } else if (label && result_.examples.empty()) {
        result_.examples.push_back(*label); // one from each group, for variety
    }
}

namespace {

void checkClass(const MorphismClass& entry, std::span<const Check> checks, std::span<Tally> tallies) {
    const std::vector<int> images = entry.first.images();
    std::optional<PermutationPowers> powers;
    try {
        powers.emplace(images);
    } catch (const Error& notPermutation) {
        return tallies.front().add(&entry, Message("it is not skew: %1", notPermutation.message()));
    }
    Specimen specimen{entry, entry.first, images, *powers};
    specimen.fault = faultAgainstDefinition(specimen);
    for (std::size_t i = 0; i < checks.size(); ++i) {
        if (checks[i].onSpecimen)
            checks[i].onSpecimen(specimen, tallies[i]);
    }
}

class OneGroup : public ClassSource {
public:
    explicit OneGroup(const Group& group) : group_(group) {}

    std::optional<std::vector<MorphismClass>> load(int n) override {
        if (n != group_.n)
            return std::nullopt;
        return std::vector(group_.classes.begin(), group_.classes.end());
    }

private:
    const Group& group_;
};

void checkGroup(const Group& group, std::span<const Check> checks, std::span<CheckResult> results) {
    std::vector<Tally> tallies;
    for (std::size_t i = 0; i < checks.size(); ++i) {
        tallies.emplace_back(results[i], group.n);
        if (checks[i].onGroup)
            checks[i].onGroup(group, tallies[i]);
    }
    for (const MorphismClass& entry : group.classes) {
        group.control.checkpoint();
        checkClass(entry, checks, tallies);
    }

    for (std::size_t i = 0; i < checks.size(); ++i) {
        if (checks[i].onSpecimen && checks[i].statement.standing != Standing::Observation &&
            results[i].failures > 0)
            return;
    }
    Catalogue catalogue(
        {.threads = 1, .cacheBytes = std::size_t{32} << 20, .source = std::make_shared<OneGroup>(group)});
    const SoundGroup sound{group, catalogue, mapsOf(catalogue, group.n, group.control.silent())};
    for (std::size_t i = 0; i < checks.size(); ++i) {
        if (checks[i].onSoundGroup)
            checks[i].onSoundGroup(sound, tallies[i]);
    }
}

template <class Case>
void keepFirst(std::vector<Case>& kept, const std::vector<Case>& more) {
    const std::size_t count = std::min(more.size(), keptCases - kept.size());
    kept.insert(kept.end(), more.begin(), more.begin() + static_cast<std::ptrdiff_t>(count));
}

} // namespace

void addResults(std::span<CheckResult> totals, std::span<const CheckResult> results) {
    for (std::size_t i = 0; i < totals.size(); ++i) {
        totals[i].cases += results[i].cases;
        totals[i].failures += results[i].failures;
        keepFirst(totals[i].counterexamples, results[i].counterexamples);
        keepFirst(totals[i].examples, results[i].examples);
    }
}

} // namespace theorems

std::vector<CheckResult> theoremChecks() {
    std::vector<CheckResult> results;
    for (const theorems::Check& check : theorems::allChecks())
        results.push_back({check.statement});
    return results;
}

std::vector<CheckResult> verifyTheorems(Catalogue& catalogue, std::span<const int> moduli,
                                        const Control& control, int threads, const Interim& interim) {
    const std::vector<theorems::Check> checks = theorems::allChecks();
    const std::vector<CheckResult> blank = theoremChecks();
    std::vector<CheckResult> totals = blank;
    const int width = threadCount(threads);

    std::vector<std::pair<int, std::vector<MorphismClass>>> batch;
    const auto checkOne = [&](std::size_t task, const Control& inner) -> Delivery {
        const auto& [n, classes] = batch[task];
        std::vector<CheckResult> results = blank;
        theorems::checkGroup({n, classes, countsOf(n, classes), factorise(n), inner}, checks, results);
        return [&totals, results = std::move(results)] {
            theorems::addResults(totals, results);
            return true;
        };
    };
    std::size_t done = 0;
    const auto checkBatch = [&] {
        runInOrder({batch.size(), width}, control.silent(), checkOne);
        done += batch.size();
        batch.clear();
        if (interim)
            interim(totals, done);
    };
    catalogue.forEachClasses(
        moduli,
        [&](int n, const std::vector<MorphismClass>& classes) {
            batch.emplace_back(n, classes);
            if (std::ssize(batch) == 32 * width)
                checkBatch();
            return true;
        },
        control);
    checkBatch();
    return totals;
}

bool allHold(std::span<const CheckResult> results) {
    return std::ranges::all_of(results, [](const CheckResult& result) {
        return result.failures == 0 || result.statement.standing == Standing::Observation;
    });
}

} // namespace skew
