// The geometric sums [x]_q = 1 + q + … + q^(x−1) modulo m, and their inverse. Residues run from 0 to m − 1.
// Nothing overflows, and the costs are polynomial in log m, apart from factorising m and each p − 1.
#pragma once

#include <skew/arithmetic.hpp>

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

namespace skew {

/// [x]_q modulo m, for x ≥ 0 and q ≥ 0.
std::int64_t geometricSum(std::int64_t x, std::int64_t q, std::int64_t m);

/// Whether x ↦ [x]_q permutes the residues modulo m. By Hull and Dobell, it does when q ≡ 1 modulo each prime
/// of m, and modulo 4 if that divides m.
bool hasGeometricLog(std::int64_t q, std::int64_t m);

/// The residue x with [x]_q ≡ w, for a residue w, where hasGeometricLog(q, m).
std::int64_t geometricLog(std::int64_t w, std::int64_t q, std::int64_t m);

/// geometricLog() of every residue. O(m).
std::vector<int> geometricLogs(int q, int m);

/// The least x ≥ 0 with [x]_q ≡ w, if there is any, for a residue w and any unit q. Unlike the rest, it is a
/// hard logarithm, and takes about √m steps.
std::optional<int> geometricIndex(int w, int q, int m);

/// The order of a unit modulo a prime.
int orderModuloPrime(int unit, int p);

/// The least o > 0 with hasGeometricLog(q^o, m), for a unit q modulo a prime power m.
int firstPowerWithLog(int q, const PrimePower& m);

/// For a unit q modulo the product of some prime powers: its order, and the least x > 0 with [x]_q ≡ 0.
int orderOfUnit(int q, std::span<const PrimePower> m);
int geometricPeriod(int q, std::span<const PrimePower> m);

} // namespace skew
