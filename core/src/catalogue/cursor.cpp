#include <skew/cursor.hpp>

#include "catalogue/state.hpp"

#include <skew/internal/names.hpp>

namespace skew {

struct Cursor::State {
    /// The class of α or of β, which the members of the current class share.
    struct Related {
        Morphism ofFirst; // α or β of member 1
        MorphismClass morphismClass;
        std::shared_ptr<const Members> members{};
        std::int64_t numberOfFirst = 0;
        Members::Member pairOfFirst{};
    };

    /// What is known about the current class, each part found when first needed.
    struct AtClass {
        MorphismClass morphismClass;
        std::shared_ptr<const Members> members{};
        std::optional<Related> alpha{};
        std::optional<Related> beta{};
        Members::Batch batch{}; // the last that was asked for
    };

    const Members& members() {
        if (!at->members)
            at->members = catalogue.state_->members(at->morphismClass, control);
        return *at->members;
    }

    const Members::Batch& batch() {
        if (number < at->batch.first || number > at->batch.last)
            at->batch = members().batchOf(number, at->batch);
        return at->batch;
    }

    Members::Member pair() {
        if (!foundPair)
            foundPair = members().at(number, batch());
        return *foundPair;
    }

    const ClassOrbit::Tables& tables() {
        if (!hasTables)
            members().orbit().write(pair(), foundTables);
        hasTables = true;
        return foundTables;
    }

    [[nodiscard]] const Morphism& first() const { return at->morphismClass.first; }

    Related& alpha() {
        if (!at->alpha)
            at->alpha = relate(first().derived());
        return *at->alpha;
    }

    Related& beta() {
        if (!at->beta)
            at->beta = relate(*first().reduction().beta);
        return *at->beta;
    }

    Related relate(const Morphism& morphism) { return {morphism, catalogue.classOf(morphism, control)}; }

    /// The label of the current member's α or β. The pair (u, e) that makes the member acts on β as it is,
    /// and on α as (e, u).
    Label labelIn(Related& related, bool swaps) {
        const MorphismClass& target = related.morphismClass;
        if (target.size == 1 || (number == 1 && related.ofFirst == target.first))
            return {target.label, 1};
        if (!related.members) {
            const std::shared_ptr<const Members> all = catalogue.state_->members(target, control);
            related.numberOfFirst = all->numberOf(related.ofFirst);
            related.pairOfFirst = all->at(related.numberOfFirst);
            related.members = all;
        }
        if (number == 1)
            return {target.label, related.numberOfFirst};
        const auto [coset, e] = pair();
        const int u = members().orbit().unit(coset);
        return {target.label, related.members->numberOf(related.pairOfFirst, swaps ? e : u, swaps ? u : e)};
    }

    Catalogue& catalogue;
    Control control;
    std::optional<AtClass> at{};
    std::int64_t number = 1;
    std::optional<Members::Member> foundPair{};
    std::optional<Morphism> foundMorphism{};
    ClassOrbit::Tables foundTables{}; // its memory serves member after member
    bool hasTables = false;
    std::unique_ptr<Cursor> below{}; // at α, for chain()
};

Cursor::Cursor(Catalogue& catalogue, const Control& control)
    : state_(std::make_unique<State>(State{catalogue, control.silent()})) {}

Cursor::~Cursor() = default;

void Cursor::moveTo(const MorphismClass& morphismClass, std::int64_t member) {
    requireMember(morphismClass, member);
    State& state = *state_;
    if (!state.at || state.at->morphismClass.label != morphismClass.label)
        state.at = State::AtClass{morphismClass};
    state.number = member;
    state.foundPair.reset();
    state.foundMorphism.reset();
    state.hasTables = false;
}

Catalogue& Cursor::catalogue() const {
    return state_->catalogue;
}

const Control& Cursor::control() const {
    return state_->control;
}

const MorphismClass& Cursor::morphismClass() const {
    return state_->at.value().morphismClass;
}

Label Cursor::label() const {
    return {morphismClass().label, state_->number};
}

const Morphism& Cursor::morphism() {
    State& state = *state_;
    if (state.number == 1)
        return morphismClass().first;
    if (!state.foundMorphism)
        state.foundMorphism = state.members().orbit().morphism(state.pair());
    return *state.foundMorphism;
}

std::span<const int> Cursor::prefix() {
    return state_->number == 1 ? morphismClass().first.prefix() : state_->tables().prefix;
}

std::span<const int> Cursor::powerFunction() {
    return state_->number == 1 ? morphismClass().first.powerFunction() : state_->tables().powers;
}

int Cursor::h() {
    State& state = *state_;
    if (state.number == 1)
        return morphismClass().first(1);
    return state.batch().h;
}

int Cursor::image(int x, int e) {
    State& state = *state_;
    if (state.number == 1 && e == 1)
        return state.first()(x);
    if (state.number == 1 && isLarge(state.first().n()))
        return ClosedForm(state.first()).image(x, e);
    Members::Member pair = state.pair();
    if (e != 1)
        pair.e = static_cast<int>(std::int64_t{pair.e} * e % state.first().order());
    return state.members().orbit().image(pair, x);
}

int Cursor::power(int x) {
    State& state = *state_;
    if (state.number == 1 || !state.first().isProper())
        return state.first().powerAt(x);
    return state.members().orbit().power(state.pair(), x);
}

Label Cursor::derived() {
    State& state = *state_;
    if (!morphismClass().first.isProper())
        return {derivedClass(), 1};
    return state.labelIn(state.alpha(), true);
}

std::optional<Label> Cursor::beta() {
    if (!morphismClass().first.isProper())
        return std::nullopt;
    return state_->labelIn(state_->beta(), false);
}

ClassLabel Cursor::derivedClass() {
    if (morphismClass().first.isProper())
        return state_->alpha().morphismClass.label;
    const int r = morphismClass().first.order(); // φ′ is the identity of Z_r
    return isLarge(r) ? packedName(r, 1, 1).classLabel : ClassLabel{r, 1, 0};
}

std::optional<ClassLabel> Cursor::betaClass() {
    if (!morphismClass().first.isProper())
        return std::nullopt;
    return state_->beta().morphismClass.label;
}

std::vector<Label> Cursor::chain() {
    std::vector<Label> labels{label()};
    if (morphismClass().first.order() == 1)
        return labels;
    labels.push_back(derived());
    if (!morphismClass().first.isProper())
        return labels;
    State& state = *state_;
    if (!state.below)
        state.below = std::make_unique<Cursor>(state.catalogue, state.control);
    state.below->moveTo(state.alpha().morphismClass, labels.back().member);
    const std::vector<Label> rest = state.below->chain();
    labels.insert(labels.end(), rest.begin() + 1, rest.end());
    return labels;
}

} // namespace skew
