// Elementary number theory for n ≥ 1. Each function factorises n, which takes microseconds.
#pragma once

#include <string>
#include <vector>

namespace skew {

/// prime^exponent = value.
struct PrimePower {
    int prime = 0;
    int exponent = 0;
    int value = 0;

    bool operator==(const PrimePower&) const = default;
};

/// By increasing prime; empty for 1.
std::vector<PrimePower> factorise(int n);

/// The factorisation as people write it, in UTF-8: "2·3²" for 18, and "1" for 1.
std::string factorisationText(int n);

/// In increasing order.
std::vector<int> divisors(int n);

/// Euler's function: the number of units modulo n.
int totient(int n);

} // namespace skew
