// The Catalogue's public face: it checks what it is given, and says what exists instead.
#include <skew/catalogue.hpp>

#include "catalogue/state.hpp"
#include "generator/sweep.hpp"
#include "support/parallel.hpp"

#include <skew/error.hpp>
#include <skew/internal/names.hpp>

#include <algorithm>
#include <numeric>
#include <utility>

namespace skew {
namespace {

/// Counting goes n by n up to here, and wherever the sum of the n is less than this share of the last one's
/// square.
constexpr int leastSwept = 128;
constexpr double leastDensity = 0.04;

/// Spreads threads over the groups of a list, or within each group if there are too few.
template <class Work>
void forEachModulus(std::span<const int> moduli, int threads, std::size_t lookahead, const Control& control,
                    const Work& work) {
    for (const int n : moduli)
        checkedModulus(n);
    if (moduli.size() == 1) {
        work(moduli.front(), threads, control)();
        return;
    }
    const bool few = moduli.size() < 4 * static_cast<std::size_t>(threads);
    runInOrder(
        {moduli.size(), few ? 1 : threads, lookahead * threads}, control,
        [&](std::size_t i, const Control& inner) { return work(moduli[i], few ? threads : 1, inner); });
}

/// The orders that occur, or those nearest to `wanted` if they are many.
std::string ordersNear(const std::vector<MorphismClass>& classes, int wanted) {
    constexpr std::ptrdiff_t shown = 16;
    std::vector<int> orders;
    for (const MorphismClass& morphismClass : classes)
        if (orders.empty() || orders.back() != morphismClass.label.order)
            orders.push_back(morphismClass.label.order);
    const auto centre = std::ranges::lower_bound(orders, wanted) - orders.begin();
    const auto last = std::min(std::ssize(orders), std::max(centre + shown / 2, shown));
    const auto first = std::max(last - shown, std::ptrdiff_t{0});
    std::string text = first > 0 ? "…, " : "";
    for (auto i = first; i < last; ++i)
        text += (i > first ? ", " : "") + std::to_string(orders[i]);
    return last < std::ssize(orders) ? text + ", …" : text;
}

} // namespace

void Counts::add(int complexity, std::int64_t size) {
    total += size;
    if (complexity <= 1)
        automorphisms += size;
    else
        (complexity == 2 ? cosetPreserving : nonPreserving) += size;
    ++classes;
    maxComplexity = std::max(maxComplexity, complexity);
}

Counts countsOf(int n, std::span<const MorphismClass> classes) {
    Counts counts{.n = n};
    for (const MorphismClass& morphismClass : classes)
        counts.add(morphismClass.first.complexity(), morphismClass.size);
    return counts;
}

void failForMember(const MorphismClass& morphismClass, std::int64_t member) {
    const std::string wanted = Label{morphismClass.label, member}.text();
    const std::string name = morphismClass.label.text();
    if (morphismClass.size == 1)
        throw Error(Message("there is no %1: class %2 has 1 member", wanted, name));
    throw Error(Message("there is no %1: class %2 has %3 members, numbered from 1", wanted, name,
                        morphismClass.size));
}

Catalogue::Catalogue(CatalogueOptions options) : state_(std::make_unique<State>(std::move(options))) {}

Catalogue::~Catalogue() = default;

int Catalogue::threads() const {
    return state_->threads;
}

Counts Catalogue::counts(int n, const Control& control) {
    return state_->counts(checkedModulus(n), state_->threads, control);
}

std::vector<MorphismClass> Catalogue::classes(int n, const Control& control) {
    return state_->classes(checkedModulus(n), state_->threads, control);
}

std::vector<MorphismClass> Catalogue::classesOfOrder(int n, int order, const Control& control) {
    return *state_->classesOfOrder(checkedModulus(n), order, control);
}

void Catalogue::forEachCounts(std::span<const int> moduli, const std::function<bool(const Counts&)>& receive,
                              const Control& control) {
    for (const int n : moduli)
        checkedModulus(n);
    // A sweep gives nothing until it ends, so each takes only the upper half of what is left. A long range
    // that starts high would still keep its first row back, so that is counted apart.
    if (moduli.size() > 1000 && moduli.front() > 2000) {
        if (!receive(state_->counts(moduli.front(), state_->threads, control.silent())))
            return;
        moduli = moduli.subspan(1);
    }
    std::vector<std::span<const int>> parts;
    const bool increases = std::ranges::adjacent_find(moduli, std::greater_equal()) == moduli.end();
    for (std::span<const int> rest = moduli; !rest.empty();
         rest = rest.first(rest.size() - parts.back().size())) {
        const bool isCut = increases && rest.back() > leastSwept;
        parts.emplace_back(isCut ? std::ranges::upper_bound(rest, rest.back() / 2) : rest.begin(),
                           rest.end());
    }
    const auto costOf = [](std::span<const int> part) {
        return std::accumulate(part.begin(), part.end(), 0.0);
    };
    const double total = costOf(moduli);
    double done = 0;
    bool goesOn = true;
    for (auto part = parts.rbegin(); part != parts.rend() && goesOn; ++part) {
        const double cost = costOf(*part);
        const Control inner = partOf(control, std::exchange(done, done + cost) / total, cost / total);
        const int last = part->back();
        if (increases && last > leastSwept && cost > leastDensity * last * last &&
            !state_->isStored(part->front()) && !state_->isStored(last)) {
            goesOn =
                std::ranges::all_of(sweepCounts(*part, state_->threads, inner), [&](const Counts& counts) {
                    control.checkpoint();
                    return receive(counts);
                });
            continue;
        }
        forEachModulus(*part, state_->threads, 256, inner, [&](int n, int threads, const Control& own) {
            return [&, counts = state_->counts(n, threads, own)] { return goesOn = receive(counts); };
        });
    }
}

void Catalogue::forEachClasses(std::span<const int> moduli,
                               const std::function<bool(int n, const std::vector<MorphismClass>&)>& receive,
                               const Control& control) {
    forEachModulus(moduli, state_->threads, 32, control, [&](int n, int threads, const Control& inner) {
        return [&receive, n, classes = state_->classes(n, threads, inner)] { return receive(n, classes); };
    });
}

MorphismClass Catalogue::findClass(const ClassLabel& label, const Control& control) {
    if (isLarge(label.n) && isName({label}))
        return classOfOne(namedMorphism({{{label}}}));
    const auto all = state_->classesOfOrder(checkedModulus(label.n), label.order, control);
    if (label.index >= 0 && label.index < std::ssize(*all))
        return (*all)[label.index];
    if (all->empty())
        throw Error(Message("Z_%1 has no skew morphism of order %2; the orders are %3", label.n, label.order,
                            ordersNear(classes(label.n, control), label.order)));
    if (all->size() == 1)
        throw Error(Message("there is no class %1: Z_%2 has 1 class of order %3, %4", label.text(), label.n,
                            label.order, all->front().label.text()));
    throw Error(Message("there is no class %1: Z_%2 has %3 classes of order %4, from %5 to %6", label.text(),
                        label.n, all->size(), label.order, all->front().label.text(),
                        all->back().label.text()));
}

Morphism Catalogue::morphism(const Label& label, const Control& control) {
    const MorphismClass morphismClass = findClass(label.classLabel, control);
    requireMember(morphismClass, label.member);
    if (label.member == 1)
        return morphismClass.first;
    const auto members = state_->members(morphismClass, control);
    return members->orbit().morphism(members->at(label.member));
}

MorphismClass Catalogue::classOf(const Morphism& morphism, const Control& control) {
    return isLarge(morphism.n()) ? classOfOne(ClosedForm(morphism)) : state_->classOf(morphism, control);
}

Label Catalogue::label(const Morphism& morphism, const Control& control) {
    const MorphismClass morphismClass = classOf(morphism, control);
    if (morphism == morphismClass.first)
        return {morphismClass.label, 1};
    return {morphismClass.label, state_->members(morphismClass, control)->numberOf(morphism)};
}

} // namespace skew
