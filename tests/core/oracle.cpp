#include "core/oracle.hpp"

#include <algorithm>
#include <numeric>

namespace skew::test::oracle {
namespace {

constexpr int unknown = -1;

/// By the definition, b ↦ φ(a+b) − φ(a) is a power of φ, and so commutes with it:
/// φ(φ(a+b) − φ(a)) = φ(a + φ(b)) − φ(a). Fills in what that forces; false on a contradiction.
bool propagate(Table& phi) {
    const int n = static_cast<int>(phi.size());
    for (bool changed = true; changed;) {
        changed = false;
        for (int a = 1; a < n; ++a) {
            for (int b = 1; b < n && phi[a] != unknown; ++b) {
                if (phi[b] == unknown || phi[(a + b) % n] == unknown)
                    continue;
                int& left = phi[(phi[(a + b) % n] - phi[a] + n) % n];
                int& right = phi[(a + phi[b]) % n];
                if (left != unknown && right != unknown && (left + phi[a]) % n != right)
                    return false;
                if ((left == unknown) == (right == unknown))
                    continue;
                const int forced = left == unknown ? (right - phi[a] + n) % n : (left + phi[a]) % n;
                if (std::ranges::count(phi, forced) > 0)
                    return false;
                (left == unknown ? left : right) = forced;
                changed = true;
            }
        }
    }
    return true;
}

void extend(Table phi, std::set<Table>& found) {
    if (!propagate(phi))
        return;
    const auto open = std::ranges::find(phi, unknown);
    if (open == phi.end()) {
        if (powerFunction(phi))
            found.insert(phi);
        return;
    }
    for (int image = 1; image < std::ssize(phi); ++image) {
        *open = unknown;
        if (std::ranges::count(phi, image) == 0) {
            *open = image;
            extend(phi, found);
        }
    }
}

std::int64_t raised(std::int64_t base, int exponent) {
    return exponent == 0 ? 1 : base * raised(base, exponent - 1);
}

} // namespace

std::vector<Table> powers(const Table& phi) {
    Table next(phi.size());
    std::iota(next.begin(), next.end(), 0);
    std::vector<Table> all;
    do {
        all.push_back(next);
        for (int& image : next)
            image = phi[image];
    } while (next != all.front());
    return all;
}

std::optional<Table> powerFunction(const Table& phi) {
    const int n = static_cast<int>(phi.size());
    const std::vector<Table> all = powers(phi);
    Table pi(n);
    Table difference(n);
    for (int a = 0; a < n; ++a) {
        for (int b = 0; b < n; ++b)
            difference[b] = (phi[(a + b) % n] - phi[a] + n) % n;
        const auto match = std::ranges::find(all, difference);
        if (match == all.end() || phi[0] != 0)
            return std::nullopt;
        pi[a] = static_cast<int>(match == all.begin() ? std::ssize(all) : match - all.begin());
    }
    return pi;
}

Table derived(const Table& phi) {
    const Table pi = powerFunction(phi).value();
    const int order = static_cast<int>(powers(phi).size());
    Table alpha(order);
    for (int a = 1, point = 1; a < order; ++a, point = phi[point])
        alpha[a] = (alpha[a - 1] + pi[point]) % order;
    return alpha;
}

std::set<Table> weakClass(const Table& phi) {
    const int n = static_cast<int>(phi.size());
    const std::vector<Table> all = powers(phi);
    std::set<Table> members;
    Table member(n);
    for (int u = 1; u <= n; ++u) {
        for (std::size_t e = 0; e < all.size(); ++e) {
            if (std::gcd(u, n) != 1 || std::gcd(e, all.size()) != 1)
                continue;
            // As u runs over all units so does its inverse: this is ux ↦ u·φ^e(x).
            for (int x = 0; x < n; ++x)
                member[u * x % n] = u * all[e][x] % n;
            members.insert(member);
        }
    }
    return members;
}

std::set<Table> search(int n) {
    Table phi(n, unknown);
    phi[0] = 0;
    std::set<Table> found;
    extend(phi, found);
    return found;
}

bool isPrime(int n) {
    for (int p = 2; p * p <= n; ++p)
        if (n % p == 0)
            return false;
    return n > 1;
}

int eulerPhi(int n) {
    int count = 0;
    for (int x = 1; x <= n; ++x)
        count += std::gcd(x, n) == 1 ? 1 : 0;
    return count;
}

std::optional<std::int64_t> publishedCount(int n) {
    if (n == 1)
        return std::nullopt;
    int p = 2;
    while (n % p != 0)
        ++p;
    int e = 0;
    int rest = n;
    for (; rest % p == 0; rest /= p)
        ++e;
    if (rest == 1 && p > 2) // Kovács and Nedela
        return (p - 1) * (raised(p, 2 * e - 1) - raised(p, 2 * e - 2) + 2) / (p + 1);
    if (rest == 1 && e >= 3) // arXiv 2604.20590
        return (7 * raised(4, e - 2) + 8) / 6;
    if (e == 1 && isPrime(rest))
        return std::int64_t{p - 1} * (rest - 1) * ((rest - 1) % p == 0 ? 2 : 1);
    return std::nullopt;
}

} // namespace skew::test::oracle
