// The test of the definition, for any permutation of Z_n. It shares no code with the generator.
#pragma once

#include <skew/error.hpp>
#include <skew/morphism.hpp>

#include <span>
#include <variant>

namespace skew {

/// Why a permutation φ is not skew, in a form that can be checked by hand. Unless φ moves 0, it is an
/// element a for which no power φ^i has φ(a+b) − φ(a) = φ^i(b) for all b.
///
/// A prefix or a formula on a group above maxModulus is refuted by its start instead. That is a Clash with
/// the length 0: φ(a) is `first.value`, where the one skew morphism with its values at 1, 2 and 3 has
/// `first.exponent`, which is −1 if there is no such morphism.
struct Witness {
    enum class Reason {
        MovesZero,   ///< φ(0) is `first.value`
        LeavesCycle, ///< `first.value` is not in the cycle of `first.b`
        Clash        ///< no i meets the congruences of both `first` and `second`
    };

    /// What one b asks of i.
    struct Demand {
        int b = 0;
        int value = 0;    ///< φ(a+b) − φ(a)
        int exponent = 0; ///< φ^i(b) is `value` exactly when i ≡ exponent (mod length)
        int length = 0;   ///< of the cycle of b
    };

    Reason reason = Reason::MovesZero;
    int a = 0;
    Demand first{};
    Demand second{};

    /// The argument in words, with its numbers.
    [[nodiscard]] Message message() const;
};

/// A permutation is a skew morphism, or there is a witness that it is not.
using Verdict = std::variant<Morphism, Witness>;

/// Decides whether the permutation with the images φ(0..n−1) is skew, in O(n log n) and without
/// chance; docs/input.md has the proof. Throws Error if n is out of range or the list is no permutation.
Verdict testDefinition(std::span<const int> images);

} // namespace skew
