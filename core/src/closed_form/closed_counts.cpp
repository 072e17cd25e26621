// Counts the triples of Z_n, their classes and their complexities, without listing them.
//
// A triple is a choice of a local triple at each prime p of N (local_types.hpp). The choices are tied only by
// the orders of a and b modulo p: that of a must divide M, and that of b must divide e. Both divide p − 1, so
// they concern smaller primes alone. The primes are therefore taken in decreasing order, and the choices so
// far are gathered into terms by the least common multiples of those orders.
//
// The complexity is the largest of the local ones. The order r and the kernel index d are the least common
// multiples of the local ones, and a class has totient(r)·totient(d) members. As
//     totient(lcm(x, y))·totient(gcd(x, y)) = totient(x)·totient(y),
// a pair of classes joins into totient(gcd(r, r′))·totient(gcd(d, d′)) classes. Every number that is formed
// counts some morphisms of Z_n, which are fewer than n², so nothing overflows.
#include <skew/internal/closed_counts.hpp>

#include "arithmetic/geometric.hpp"
#include "closed_form/local_types.hpp"
#include "closed_form/residues.hpp"

#include <skew/internal/large.hpp>

#include <algorithm>
#include <numeric>

namespace skew {

using closed::LocalType;
using closed::Root;
using closed::Wide;

namespace {

/// Some choices at the primes that are done.
struct Term {
    /// Their d and r, as far as the remaining primes can tell: see Sum::keptFrom_.
    int kernelIndex = 1;
    int order = 1;

    Wide triples = 1;
    Wide preserving = 1; ///< those of complexity at most 2
    Wide classes = 1;
    int complexity = 0; ///< the largest
};

/// The orders o > 1 of a root modulo p that have one gcd with some number.
struct RootOrders {
    int common = 1;
    Wide orders = 1;
    Wide roots = 1; ///< the sum of totient(o)
};

/// Sorts the divisors o > 1 of `whole` by their gcd with `known`.
std::vector<RootOrders> rootOrders(int whole, Wide known) {
    std::vector<RootOrders> all{{}};
    for (const auto& [q, exponent, power] : factorise(whole)) {
        // Each lower power of q in `known` stands for itself, and the highest for all from there on.
        const std::size_t before = all.size();
        int top = 0;
        for (Wide rest = known; top < exponent && rest % q == 0; rest /= q)
            ++top;
        for (std::size_t i = 0; i < before; ++i) {
            const RootOrders base = all[i];
            if (top == 0)
                all[i] = {base.common, base.orders * (exponent + 1), base.roots * power};
            for (int j = 1, part = 1; j <= top; ++j, part *= q) {
                all.push_back({base.common * part * q, base.orders * (j < top ? 1 : exponent - top + 1),
                               base.roots * ((j < top ? part * q : power) - part)});
            }
        }
    }
    --all.front().orders; // o = 1
    --all.front().roots;
    if (all.front().orders == 0)
        all.erase(all.begin());
    return all;
}

class Sum {
public:
    explicit Sum(int n) : n_(n), factors_(factorise(n)) {
        for (const PrimePower& factor : factors_)
            keptFrom_.push_back(std::lcm(keptFrom_.back(), Wide{factor.value} * (factor.prime - 1)));
    }

    Term total() {
        for (std::size_t i = factors_.size(); i-- > 0;)
            addPrime(factors_[i], keptFrom_[i]);
        return terms_.front();
    }

private:
    void addPrime(const PrimePower& factor, Wide kept) {
        const int p = factor.prime;
        // An order of a root matters only by what it shares with the other primes' numbers.
        Wide known = kept;
        for (const Term& term : terms_)
            known = std::lcm(known, Wide{std::gcd(term.order, p - 1)});
        const std::vector<RootOrders> ordersOfA = rootOrders(std::gcd(n_, p - 1), n_);
        const std::vector<RootOrders> ordersOfB = rootOrders(p - 1, known);
        const std::vector<RootOrders> noRoot{{}};

        kept_ = kept;
        for (const Term& term : terms_) // p does not divide N
            keep(term);
        int inStep = factor.value; // the part of M at p
        for (int k = 1; k <= factor.exponent; ++k) {
            inStep /= p;
            types_.clear();
            closed::addLocalTypes(types_, p, k, factor.exponent - k);
            for (const Term& term : terms_) {
                if (closed::primePart(term.kernelIndex, p) > inStep)
                    continue;
                const int neededOfE = closed::primePart(term.order, p);
                for (const LocalType& type : types_) {
                    if (type.partOfE != 0 && type.partOfE < neededOfE)
                        continue;
                    for (const RootOrders& orders : type.root == Root::A   ? ordersOfA
                                                    : type.root == Root::B ? ordersOfB
                                                                           : noRoot)
                        keep(joined(term, type, orders));
                }
            }
        }
        terms_.swap(next_);
        next_.clear();
    }

    static Term joined(const Term& term, const LocalType& type, const RootOrders& orders) {
        const int d = type.kernelIndex * (type.root == Root::A ? orders.common : 1);
        const int r = type.order * (type.root == Root::B ? orders.common : 1);
        const int commonD = std::gcd(term.kernelIndex, d);
        const int commonR = std::gcd(term.order, r);
        const Wide triples = type.triples * orders.roots;
        return {term.kernelIndex / commonD * d,
                term.order / commonR * r,
                term.triples * triples,
                type.complexity <= 2 ? term.preserving * triples : 0,
                term.classes * type.classes * orders.orders * totient(commonD) * totient(commonR),
                std::max(term.complexity, type.complexity)};
    }

    /// Adds to next_, which is sorted by d and r.
    void keep(Term term) {
        term.kernelIndex = static_cast<int>(std::gcd(term.kernelIndex, kept_));
        term.order = static_cast<int>(std::gcd(term.order, kept_));
        const auto key = [](const Term& t) { return std::pair(t.kernelIndex, t.order); };
        const auto like = std::ranges::lower_bound(next_, key(term), {}, key);
        if (like == next_.end() || key(*like) != key(term)) {
            next_.insert(like, term);
            return;
        }
        like->triples += term.triples;
        like->preserving += term.preserving;
        like->classes += term.classes;
        like->complexity = std::max(like->complexity, term.complexity);
    }

    int n_;
    std::vector<PrimePower> factors_;

    /// For the first i prime powers p^j of n, the least common multiple of the p^j·(p − 1). Their local d and
    /// r divide it, so of any other d or r they see only the gcd with it. It is below n².
    std::vector<Wide> keptFrom_{1};
    Wide kept_ = 1; // that for the primes below the present one

    std::vector<Term> terms_{Term{}};
    std::vector<Term> next_;
    std::vector<LocalType> types_;
};

} // namespace

Counts closedCounts(int n) {
    const Term all = Sum(checkedClosedModulus(n)).total();
    const Wide automorphisms = totient(n);
    return {n,
            all.triples,
            automorphisms,
            all.preserving - automorphisms,
            all.triples - all.preserving,
            all.classes,
            all.complexity};
}

} // namespace skew
