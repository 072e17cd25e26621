#include "arithmetic/geometric.hpp"

#include "arithmetic/number.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <numeric>
#include <utility>

namespace skew {

std::int64_t geometricSum(std::int64_t x, std::int64_t q, std::int64_t m) {
    q %= m;
    if (q == 1)
        return x % m;
    // From the top bit of x down, by [2k] = [k]·(1 + q^k) and [k + 1] = [k] + q^k.
    std::int64_t total = 0;
    std::int64_t power = 1 % m;
    for (auto bit = std::bit_floor(static_cast<std::uint64_t>(x)); bit != 0; bit >>= 1) {
        total = sumModulo(total, productModulo(total, power, m), m);
        power = productModulo(power, power, m);
        if ((static_cast<std::uint64_t>(x) & bit) != 0) {
            total = sumModulo(total, power, m);
            power = productModulo(power, q, m);
        }
    }
    return total;
}

bool hasGeometricLog(std::int64_t q, std::int64_t m) {
    constexpr int largestExponent = 63; // of a prime in m
    const std::int64_t less = sumModulo(q % m, m - 1, m);
    return powerModulo(less, largestExponent, m).numerator == 0 && (m % 4 != 0 || less % 4 == 0);
}

std::int64_t geometricLog(std::int64_t w, std::int64_t q, std::int64_t m) {
    // [x + δ] − [x] = q^x·[δ] ≡ δ modulo p·δ. So adding the error to x gains a digit at every prime p of m.
    std::int64_t x = w;
    for (std::int64_t reached = geometricSum(x, q, m); reached != w; reached = geometricSum(x, q, m))
        x = sumModulo(x, w > reached ? w - reached : m - (reached - w), m);
    return x;
}

std::vector<int> geometricLogs(int q, int m) {
    std::vector<int> logs(m);
    std::int64_t total = 0;
    for (int x = 0; x < m; ++x, total = (total * q + 1) % m)
        logs[total] = x;
    return logs;
}

std::optional<int> geometricIndex(int w, int q, int m) {
    // Shanks's baby steps and giant steps, along the cycle of 0 under s ↦ q·s + 1.
    const int period = geometricPeriod(q, factorise(m));
    const int stride = static_cast<int>(std::sqrt(period));
    std::vector<std::pair<std::int64_t, int>> ahead; // where i steps lead from w, and i
    ahead.reserve(stride);
    for (std::int64_t sum = w; std::ssize(ahead) < stride; sum = (sum * q + 1) % m)
        ahead.emplace_back(sum, static_cast<int>(ahead.size()));
    std::ranges::sort(ahead);
    const std::int64_t factor = powerModulo(q % m, stride, m).numerator;
    const std::int64_t addend = geometricSum(stride, q, m);
    std::int64_t sum = 0;
    for (int x = 0; x < period + stride; x += stride, sum = (sum * factor + addend) % m) {
        const auto met = std::ranges::lower_bound(ahead, std::pair(sum, 0));
        if (met != ahead.end() && met->first == sum)
            return (x - met->second + period) % period;
    }
    return std::nullopt;
}

int orderModuloPrime(int unit, int p) {
    if (unit % p == 1)
        return 1;
    std::int64_t order = p - 1;
    for (const std::int64_t q : primeFactors(p - 1)) {
        while (order % q == 0 && powerModulo(unit % p, order / q, p).numerator == 1)
            order /= q;
    }
    return static_cast<int>(order);
}

int firstPowerWithLog(int q, const PrimePower& m) {
    return m.value % 4 == 0 && q % 4 == 3 ? 2 : orderModuloPrime(q, m.prime);
}

int orderOfUnit(int q, std::span<const PrimePower> m) {
    int order = 1;
    for (const PrimePower& factor : m) {
        const int o = firstPowerWithLog(q, factor);
        const auto power = static_cast<int>(powerModulo(q % factor.value, o, factor.value).numerator);
        order = std::lcm(order, o * (factor.value / std::gcd(power - 1, factor.value)));
    }
    return order;
}

int geometricPeriod(int q, std::span<const PrimePower> m) {
    int period = 1;
    for (const PrimePower& factor : m) {
        // [o·j]_q = [o]_q·[j]_(q^o), and the last factor has the valuation of j.
        const int o = firstPowerWithLog(q, factor);
        const auto first = static_cast<int>(geometricSum(o, q, factor.value));
        period = std::lcm(period, o * (factor.value / std::gcd(first, factor.value)));
    }
    return period;
}

} // namespace skew
