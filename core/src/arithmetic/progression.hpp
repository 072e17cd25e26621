// Solves simultaneous linear congruences in one unknown.
#pragma once

#include "arithmetic/modulus.hpp"
#include "arithmetic/units.hpp"

#include <numeric>

namespace skew {

/// The residues w modulo n that satisfy the congruences so far: first(), first() + step(), ….
class Progression {
public:
    /// Starts from the multiples of a divisor of n.
    Progression(const Modulus& n, int step) : n_(n), step_(step) {}

    [[nodiscard]] int first() const { return first_; }
    [[nodiscard]] int step() const { return step_; }

    /// Adds a·w ≡ b (mod n). Returns false, and is then of no more use, if no w is left.
    [[gnu::always_inline]] bool require(std::int64_t a, std::int64_t b) {
        // With w = first + step·t the congruence reads slope·t ≡ target.
        const int slope = n_.reduce(a * step_);
        const int target = n_.reduce(b - a * first_);
        return slope == 0 ? target == 0 : narrow(slope, target);
    }

private:
    /// The step at least doubles here, so a whole system comes this way at most log n times.
    bool narrow(int slope, int target) {
        const int common = std::gcd(slope, n_.value());
        if (target % common != 0)
            return false;
        const int period = n_.value() / common;
        first_ += step_ * static_cast<int>(std::int64_t{target / common} *
                                           inverseModulo(slope / common, period) % period);
        step_ *= period;
        return true;
    }

    Modulus n_;
    int first_ = 0;
    int step_;
};

} // namespace skew
