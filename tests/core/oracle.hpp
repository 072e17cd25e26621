// Skew morphisms from the definition and from published formulas. It shares no code with the library.
#pragma once

#include <cstdint>
#include <optional>
#include <set>
#include <vector>

namespace skew::test::oracle {

/// φ(0..n−1).
using Table = std::vector<int>;

/// φ^0, φ^1, …, up to its order.
std::vector<Table> powers(const Table& phi);

/// For each a, the i in 1..order with φ(a+b) = φ(a) + φ^i(b) for all b; nothing if φ is not skew.
std::optional<Table> powerFunction(const Table& phi);

/// a ↦ π(1) + π(φ(1)) + … + π(φ^(a−1)(1)), for a skew morphism.
Table derived(const Table& phi);

/// Every x ↦ u⁻¹·φ^e(ux).
std::set<Table> weakClass(const Table& phi);

/// All skew morphisms of Z_n, by backtracking over permutations.
std::set<Table> search(int n);

bool isPrime(int n);
int eulerPhi(int n);

/// The published number of skew morphisms, if n is a prime power or a product of two primes.
std::optional<std::int64_t> publishedCount(int n);

} // namespace skew::test::oracle
