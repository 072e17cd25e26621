// The members of a family. In each, all primes but the largest are below the square root of the bound, and
// are tried in turn. The largest then lies in an interval, which is sieved.
#include <skew/internal/range_family.hpp>

#include "arithmetic/number.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <span>

namespace skew {
namespace {

/// Products stop growing here, above every n.
constexpr std::int64_t pastEveryN = std::int64_t{std::numeric_limits<int>::max()} + 1;
constexpr int mostExponent = 31;

std::int64_t timesPower(std::int64_t product, std::int64_t base, std::int64_t exponent) {
    for (; exponent > 0 && base > 1 && product < pastEveryN; --exponent)
        product *= std::min(base, pastEveryN);
    return std::min(product, pastEveryN);
}

/// The greatest integer whose power is at most x.
std::int64_t floorOfRoot(std::int64_t x, int exponent) {
    auto root = static_cast<std::int64_t>(std::pow(static_cast<double>(x), 1.0 / exponent)) + 1;
    while (root > 0 && timesPower(1, root, exponent) > x)
        --root;
    return root;
}

/// The primes above `low` and up to `high`. `small` has all primes up to the square root of `high`.
std::vector<int> primesBetween(std::int64_t low, std::int64_t high, std::span<const int> small) {
    const std::int64_t first = std::max<std::int64_t>(low + 1, 2);
    std::vector<char> isComposite(std::max<std::int64_t>(high - first + 1, 0));
    for (const std::int64_t p : small) {
        if (p * p > high || isComposite.empty())
            break;
        for (std::int64_t multiple = std::max(p, (first + p - 1) / p) * p; multiple <= high; multiple += p)
            isComposite[multiple - first] = 1;
    }
    std::vector<int> primes;
    for (std::int64_t x = first; x <= high; ++x) {
        if (isComposite[x - first] == 0)
            primes.push_back(static_cast<int>(x));
    }
    return primes;
}

std::vector<int> primesUpTo(std::int64_t high) {
    return primesBetween(1, high, high < 4 ? std::vector<int>() : primesUpTo(floorOfRoot(high, 2)));
}

/// Finds the members above `low` and up to `high`.
struct MemberSearch {
    std::int64_t low;
    std::int64_t high;
    std::int64_t numbers; ///< no prime that divides it may be taken
    std::span<const int> small;
    std::vector<int>& found;

    /// Multiplies `product` by increasing primes above `previous`, with these exponents.
    void extend(std::int64_t product, std::span<const int> exponents, int previous) const {
        if (exponents.empty()) {
            if (product > low && product <= high)
                found.push_back(static_cast<int>(product));
            return;
        }
        const int exponent = exponents.front();
        const auto take = [&](int p) {
            if (p > previous && numbers % p != 0)
                extend(timesPower(product, p, exponent), exponents.subspan(1), p);
        };
        if (exponents.size() == 1) {
            const std::int64_t above = std::max<std::int64_t>(previous, floorOfRoot(low / product, exponent));
            std::ranges::for_each(primesBetween(above, floorOfRoot(high / product, exponent), small), take);
            return;
        }
        for (const int p : small) {
            if (timesPower(product, p, exponent + exponents[1]) > high)
                break;
            take(p);
        }
    }
};

std::string symbolText(RangeFamily::Symbol symbol) {
    return symbol.letter != 0 ? std::string(1, symbol.letter) : std::to_string(symbol.number);
}

} // namespace

RangeFamily::RangeFamily(std::vector<Factor> factors, int bound)
    : factors_(std::move(factors)), bound_(bound) {
    for (const Factor& factor : factors_)
        numbers_ = timesPower(numbers_, factor.base.number, 1);
    const std::string used = letters();
    const auto most = [&](char letter) { return used.find(letter) == std::string::npos ? 1 : mostExponent; };
    for (int e = 1; e <= most('e'); ++e) {
        for (int f = 1; f <= most('f'); ++f) {
            Shape shape{e, f};
            shape.exponents.resize(std::min(used.find_first_of(exponentLetters), used.size()));
            std::int64_t least = 1;
            for (const auto& [base, power] : factors_) {
                const std::int64_t exponent = power.letter == 'e'   ? e
                                              : power.letter == 'f' ? f
                                                                    : power.number;
                least = timesPower(least, base.letter != 0 ? 2 : base.number, exponent);
                shape.number = timesPower(shape.number, base.number, exponent);
                if (base.letter != 0 && least < pastEveryN)
                    shape.exponents[used.find(base.letter)] = static_cast<int>(exponent);
            }
            if (least < pastEveryN)
                shapes_.push_back(std::move(shape));
        }
    }
}

std::string RangeFamily::product() const {
    std::string text;
    for (const auto& [base, exponent] : factors_) {
        text += (text.empty() ? "" : "*") + symbolText(base);
        if (exponent.letter != 0 || exponent.number != 1)
            text += '^' + symbolText(exponent);
    }
    return text;
}

std::string RangeFamily::letters() const {
    std::string all = std::string(primeLetters).append(exponentLetters);
    std::erase_if(all, [this](char letter) {
        return std::ranges::none_of(factors_, [letter](const Factor& factor) {
            return factor.base.letter == letter || factor.exponent.letter == letter;
        });
    });
    return all;
}

std::vector<int> RangeFamily::membersAfter(int n, std::size_t count) const {
    const std::vector<int> small = primesUpTo(floorOfRoot(bound_, 2));
    std::vector<int> found;
    for (std::int64_t low = n, width = std::ssize(small) + static_cast<std::int64_t>(count);
         low < bound_ && found.size() < count; low += width, width *= 2) {
        const auto before = std::ssize(found);
        const MemberSearch search{low, std::min<std::int64_t>(low + width, bound_), numbers_, small, found};
        for (const Shape& shape : shapes_) {
            std::vector<int> exponents = shape.exponents;
            std::ranges::sort(exponents);
            do {
                search.extend(shape.number, exponents, 1);
            } while (std::ranges::next_permutation(exponents).found);
        }
        std::sort(found.begin() + before, found.end());
        found.erase(std::unique(found.begin() + before, found.end()), found.end());
    }
    return found;
}

std::optional<int> RangeFamily::valueOf(char letter, int n) const {
    std::vector<std::int64_t> primes = primeFactors(n);
    std::erase_if(primes, [this](std::int64_t p) { return numbers_ % p == 0; });
    if (shapes_.empty() || primes.size() != shapes_.front().exponents.size())
        return std::nullopt;
    do {
        for (const Shape& shape : shapes_) {
            std::int64_t product = shape.number;
            for (std::size_t i = 0; i < primes.size(); ++i)
                product = timesPower(product, primes[i], shape.exponents[i]);
            if (product != n)
                continue;
            if (letter == 'e' || letter == 'f')
                return letter == 'e' ? shape.e : shape.f;
            return static_cast<int>(primes.at(letters().find(letter)));
        }
    } while (std::ranges::next_permutation(primes).found);
    return std::nullopt;
}

} // namespace skew
