#include "listings/triple_scan.hpp"

#include <skew/internal/lifts.hpp>
#include <skew/internal/morphism_set.hpp>
#include <skew/internal/names.hpp>

#include <algorithm>
#include <chrono>
#include <numeric>
#include <utility>

namespace skew {
namespace {

/// Gathers morphisms into blocks. The first blocks are small, and none waits long.
class BlockFiller {
public:
    BlockFiller(const Scan& scan, const Control& control) : scan_(scan), control_(control) {}

    /// Takes a morphism, or nothing for a candidate that failed. These return false if no more are wanted.
    bool take(const std::optional<ClosedForm>& phi) {
        if (phi) {
            rows_.push_back(classOfOne(*phi));
            last_ = phi->triple();
        }
        if (rows_.size() >= length_ && !handOver())
            return false;
        return ++candidates_ % 16 != 0 || pauseIfDue();
    }

    bool pauseIfDue() {
        if (Clock::now() < due_)
            return true;
        control_.report(shareBefore(last_));
        const bool goesOn = handOver() && send();
        due_ = Clock::now() + std::chrono::milliseconds(200);
        return goesOn;
    }

    bool handOver() {
        constexpr std::size_t longestBlock = 2048;
        length_ = std::min(2 * length_, longestBlock);
        return rows_.empty() || send();
    }

private:
    using Clock = std::chrono::steady_clock;

    bool send() {
        return scan_.receive(
            blockOfMembers(std::make_shared<const std::vector<MorphismClass>>(std::exchange(rows_, {}))),
            control_.silent());
    }

    /// Roughly, as if each N had N² triples.
    static double shareBefore(const Triple& triple) {
        double before = static_cast<double>(triple.commutatorOrder) * (triple.twist - 1) + triple.g - 1;
        double all = 0;
        for (const double size : divisors(triple.n)) {
            all += size * size;
            before += size < triple.commutatorOrder ? size * size : 0;
        }
        return before / all;
    }

    const Scan& scan_;
    const Control& control_;
    std::vector<MorphismClass> rows_;
    std::size_t length_ = 1;
    std::int64_t candidates_ = 0;
    Triple last_;
    Clock::time_point due_ = Clock::now() + std::chrono::milliseconds(30);
};

template <class TripleSource>
bool takeAll(TripleSource walk, BlockFiller& filler) {
    while (const std::optional<Triple> triple = walk.next()) {
        if (!filler.take(ClosedForm::fromTriple(*triple)))
            return false;
    }
    return true;
}

/// How many twists meet condition 2, or are allowed, whichever is less.
double mostTwists(const TripleChoice& choice) {
    double roots = 1;
    for (const PrimePower& factor : factorise(choice.commutatorOrder)) {
        const int local =
            std::gcd(choice.n / choice.commutatorOrder, factor.prime - 1) * (factor.value / factor.prime);
        roots *= local;
    }
    double allowed = 0;
    for (const Interval& interval : choice.twists)
        allowed += static_cast<double>(interval.last - interval.first + 1);
    return std::min(roots, allowed);
}

} // namespace

bool scanTriples(int n, TripleSieve& sieve, const Scan& scan, const Control& control) {
    const Match match = sieve.match({n});
    BlockFiller filler(scan, control);
    if (match == Match::None)
        return true;
    if (match == Match::All)
        return takeAll(TripleWalk(n, control.silent()), filler) && filler.handOver();
    if (sieve.derived())
        return takeAll(LiftWalk(*sieve.derived(), n, control.silent()), filler) && filler.handOver();
    const auto take = [&](const std::optional<ClosedForm>& phi) { return filler.take(phi); };
    const auto scanOne = [&](int size) {
        return forEachChosen(sieve.choose(n, size), control, take) && filler.pauseIfDue();
    };
    return std::ranges::all_of(divisors(n), scanOne) && filler.handOver();
}

ScanCost costOfScan(int n, TripleSieve& sieve) {
    if (const Match match = sieve.match({n}); match != Match::Depends)
        return {match == Match::All ? static_cast<double>(countTriples(n)) : 0};
    ScanCost cost;
    for (const int size : divisors(n)) {
        const TripleChoice choice = sieve.choose(n, size);
        double members = 0;
        for (const Stratum& stratum : choice.strata)
            members += static_cast<double>(stratum.size);
        cost.allPass = cost.allPass && sieve.isSettledBy(choice);
        if (const auto& alpha = sieve.derived()) // each member of its class has as many lifts
            members /= static_cast<double>(alpha->classSize());
        const double forEachTwist =
            choice.firstImages ? static_cast<double>(choice.firstImages->size()) : size;
        cost.candidates += std::min(members, mostTwists(choice) * forEachTwist);
    }
    return cost;
}

} // namespace skew
