// The lifts of a morphism α, which are the φ with φ′ = α, from the closed form and with no list of Z_n.
// docs/closed-form.md has the proofs. This header is not installed.
#pragma once

#include <skew/internal/closed_form.hpp>

#include <memory>

namespace skew {

/// The least n on which α has a lift, or none if that is above largestClosedModulus. The members of a class
/// share it. It takes milliseconds at worst.
std::optional<int> leastLiftModulus(const ClosedForm& alpha, const Control& control = {});

/// The first lift, in the order of the triples, on that Z_n. The identity of Z_1 is its own least lift, and
/// for every other α the group is larger.
std::optional<ClosedForm> leastLift(const ClosedForm& alpha, const Control& control = {});

/// Goes through the lifts of α on Z_n, in the order of a TripleWalk. It holds about 10 MB at most.
class LiftWalk {
public:
    /// For n from 1 to largestClosedModulus. next() may throw Cancelled on behalf of `control`.
    LiftWalk(const ClosedForm& alpha, int n, Control control = {});
    LiftWalk(LiftWalk&&) noexcept;
    LiftWalk& operator=(LiftWalk&&) noexcept;
    ~LiftWalk();

    /// None after the last.
    std::optional<Triple> next();

private:
    class State;
    std::unique_ptr<State> state_;
};

} // namespace skew
