// Lists the lifts on one Z_n, in the terms of lift_conditions.hpp. For each N, the bound primes give a short
// list of twists, each with a progression of g. The free primes have a = 1, and give residues for g that do
// not depend on the twist. Each g that both allow is then tested for the order.
#include <skew/internal/lifts.hpp>

#include "closed_form/lift_conditions.hpp"
#include "closed_form/residue_sets.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace skew {

using closed::ResidueJoiner;
using closed::ResidueSet;
using closed::TwistChoice;
using closed::Wide;

namespace {

/// The g with b^order ≡ 1, for b = 1 + g·M modulo the power of a free prime, where `order` is from
/// freeOrder(). If that takes more than `room` residues it gives every g, as lifts are then easy to find.
ResidueSet freeResidues(const PrimePower& part, int order, int step, std::size_t room) {
    const int p = part.prime;
    const int period = part.value / closed::primePart(order, p);
    if (step % p == 0) // unless the period is 1, p is 2, and b ≡ −1 modulo twice the period
        return {period, {closed::divided(-1, step / 2, period)}};
    const int count = std::gcd(order, p - 1);
    if (std::cmp_greater(count - 1, room))
        return {};
    return closed::multipliersToRoots(closed::rootOfUnity(count, p, period), step, period);
}

} // namespace

class LiftWalk::State {
public:
    State(const ClosedForm& alpha, int n, Control control)
        : conditions_(alpha), control_(std::move(control)), at_{n} {
        if (n % conditions_.leastStep == 0)
            orders_ = divisors(n / conditions_.leastStep);
        std::erase_if(orders_, [&](int size) { return size % conditions_.lower.commutatorOrder != 0; });
        std::ranges::reverse(orders_);
    }

    std::optional<Triple> next() {
        while (true) {
            control_.checkpoint();
            if (lap_ < at_.commutatorOrder && !candidates_.residues.empty()) {
                at_.g = lap_ + candidates_.residues[place_];
                if (++place_ == candidates_.residues.size()) {
                    place_ = 0;
                    lap_ += candidates_.period;
                }
                if (isLift())
                    return at_;
            } else if (!twists_.empty()) {
                enterTwist();
            } else if (!orders_.empty()) {
                enterCommutatorOrder();
            } else {
                return std::nullopt;
            }
        }
    }

private:
    void enterCommutatorOrder() {
        at_.commutatorOrder = orders_.back();
        orders_.pop_back();
        candidates_.residues.clear();
        std::vector<PrimePower> bound;
        std::vector<PrimePower> free;
        for (const PrimePower& part : factorise(at_.commutatorOrder))
            (conditions_.lower.commutatorOrder % part.prime == 0 ? bound : free).push_back(part);

        int reached = 1;
        freePart_ = 1;
        for (const PrimePower& part : free) {
            reached = std::lcm(reached, conditions_.freeOrder(part, at_.step()));
            freePart_ *= part.value;
        }
        const auto isReached = [reached](const PrimePower& factor) { return reached % factor.value == 0; };
        if (reached == 0 || !std::ranges::all_of(conditions_.missing, isReached))
            return;
        listTwists(bound);
        if (twists_.empty())
            return;
        constexpr std::size_t mostResidues = 1 << 19;
        ofFree_ = {};
        for (const PrimePower& part : free) {
            ofFree_ = ofFree_.meet(freeResidues(part, conditions_.freeOrder(part, at_.step()), at_.step(),
                                                mostResidues / ofFree_.residues.size()));
        }
    }

    void listTwists(const std::vector<PrimePower>& bound) {
        twists_ = {{1 % freePart_, 0, 1}};
        int size = freePart_;
        for (const PrimePower& part : bound) {
            const ResidueJoiner join(size, part.value);
            std::vector<TwistChoice> joined;
            for (const TwistChoice& local : conditions_.boundChoices(part.prime, part.value, at_.step())) {
                for (const TwistChoice& earlier : twists_) {
                    joined.push_back({join(earlier.twist, local.twist),
                                      ResidueJoiner(earlier.period, local.period)(earlier.g, local.g),
                                      earlier.period * local.period});
                }
            }
            twists_ = std::move(joined);
            size *= part.value;
        }
        std::ranges::sort(twists_, std::greater(), &TwistChoice::twist);
    }

    void enterTwist() {
        const TwistChoice choice = twists_.back();
        twists_.pop_back();
        at_.twist = closed::positive(choice.twist, at_.commutatorOrder);
        candidates_ = ofFree_.meet({choice.period, {choice.g}});
        for (int& g : candidates_.residues)
            g = closed::positive(g, candidates_.period);
        std::ranges::sort(candidates_.residues);
        lap_ = 0;
        place_ = 0;
    }

    [[nodiscard]] bool isLift() const {
        const Wide b = (1 + Wide{at_.g} * at_.step()) % freePart_;
        const int allowed = conditions_.lower.step();
        const auto isGiven = [&](const PrimePower& factor) {
            return geometricSum(allowed / factor.prime, b, freePart_) != 0;
        };
        return geometricSum(allowed, b, freePart_) == 0 && std::gcd(at_.g, at_.commutatorOrder) == 1 &&
               std::ranges::all_of(conditions_.missing, isGiven);
    }

    closed::LiftConditions conditions_;
    Control control_;
    std::vector<int> orders_;         // the N still to try, the least last
    int freePart_ = 1;                // of the present N
    ResidueSet ofFree_;               // the g that it allows
    std::vector<TwistChoice> twists_; // those still to try, the least last
    ResidueSet candidates_{1, {}};    // the g for the present twist, from 1 to the period, increasing
    int lap_ = 0;                     // the multiple of that period which is added to them
    std::size_t place_ = 0;           // of the next one
    Triple at_;
};

LiftWalk::LiftWalk(const ClosedForm& alpha, int n, Control control)
    : state_(std::make_unique<State>(alpha, n, std::move(control))) {}
LiftWalk::LiftWalk(LiftWalk&&) noexcept = default;
LiftWalk& LiftWalk::operator=(LiftWalk&&) noexcept = default;
LiftWalk::~LiftWalk() = default;

std::optional<Triple> LiftWalk::next() {
    return state_->next();
}

} // namespace skew
