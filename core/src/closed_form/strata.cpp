// The sum of closed_counts.cpp, with r, d and the complexity kept whole.
#include "closed_form/strata.hpp"

#include "closed_form/local_types.hpp"
#include "closed_form/residues.hpp"

#include <algorithm>
#include <map>
#include <numeric>

namespace skew {
namespace {

using closed::LocalType;
using closed::Root;

class StrataSum {
public:
    StrataSum(int n, const Control& control) : n_(n), control_(control) {}

    /// The primes must come in decreasing order. `inCommutator` is the part of N at p, if that is given.
    void addPrime(const PrimePower& factor, std::optional<int> inCommutator) {
        for (int k = 0, power = 1;; ++k, power *= factor.prime) {
            if (power == inCommutator.value_or(power))
                addPart(factor, k, power);
            if (k == factor.exponent)
                break;
        }
        strata_.clear();
        for (const auto& [key, stratum] : next_)
            strata_.push_back(stratum);
        next_.clear();
    }

    [[nodiscard]] const std::vector<Stratum>& strata() const { return strata_; }

private:
    void addPart(const PrimePower& factor, int k, int power) {
        if (k == 0) {
            for (const Stratum& known : strata_)
                keep(known);
            return;
        }
        const int p = factor.prime;
        std::vector<LocalType> types;
        closed::addLocalTypes(types, p, k, factor.exponent - k);
        for (const LocalType& type : types) {
            for (const int o : divisors(type.root == Root::A   ? std::gcd(n_, p - 1)
                                        : type.root == Root::B ? p - 1
                                                               : 1)) {
                if (o == 1 && type.root != Root::None)
                    continue;
                control_.checkpoint();
                const Stratum local{type.order * (type.root == Root::B ? o : 1),
                                    type.kernelIndex * (type.root == Root::A ? o : 1), type.complexity, power,
                                    type.triples * totient(o)};
                for (const Stratum& known : strata_) {
                    // The orders of a and of b modulo the larger primes must divide M and e.
                    if (closed::primePart(known.kernelIndex, p) <= factor.value / power &&
                        (type.partOfE == 0 || closed::primePart(known.order, p) <= type.partOfE))
                        keep(joined(known, local));
                }
            }
        }
    }

    static Stratum joined(const Stratum& a, const Stratum& b) {
        return {std::lcm(a.order, b.order), std::lcm(a.kernelIndex, b.kernelIndex),
                std::max(a.complexity, b.complexity), a.commutatorOrder * b.commutatorOrder, a.size * b.size};
    }

    void keep(const Stratum& more) {
        const auto [place, isNew] = next_.try_emplace({more.order, more.kernelIndex, more.complexity}, more);
        if (!isNew) {
            place->second.size += more.size;
            place->second.commutatorOrder = std::min(place->second.commutatorOrder, more.commutatorOrder);
        }
    }

    int n_;
    const Control& control_;
    std::vector<Stratum> strata_{Stratum{}};
    std::map<std::array<int, 3>, Stratum> next_;
};

} // namespace

std::vector<Stratum> strataOf(int n, std::optional<int> commutatorOrder, const Control& control) {
    std::vector<PrimePower> factors = factorise(n);
    std::ranges::reverse(factors);
    StrataSum sum(n, control);
    for (const PrimePower& factor : factors)
        sum.addPrime(factor, commutatorOrder ? std::optional(std::gcd(*commutatorOrder, factor.value))
                                             : std::nullopt);
    return sum.strata();
}

} // namespace skew
