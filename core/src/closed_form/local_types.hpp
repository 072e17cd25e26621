// The triples modulo one prime power p^k of N, sorted by all that the counts of Z_n need to know of them.
#pragma once

#include <cstdint>
#include <vector>

namespace skew::closed {

/// Which of a and b is not 1 modulo p. They cannot both be, and for p = 2 neither is.
enum class Root { None, A, B };

/// The local triples with given valuations of a − 1 and b − 1, and with one order o > 1 of the root modulo p,
/// or o = 1 if there is none. Their number is totient(o)·triples, and the rest does not depend on o.
struct LocalType {
    Root root = Root::None;
    int order = 1;       ///< the part at p of the order r; times o if the root is b
    int kernelIndex = 1; ///< the part at p of d, the order of a; times o if the root is a
    int partOfE = 0;     ///< the part at p of the residue that p prescribes for e; 0 if that residue is 0
    int complexity = 0;
    std::int64_t triples = 0;
    std::int64_t classes = 0; ///< triples/(totient(order)·totient(kernelIndex))
};

/// Appends the types for p^k exactly dividing N and p^m exactly dividing M, where k ≥ 1.
void addLocalTypes(std::vector<LocalType>& types, int p, int k, int m);

} // namespace skew::closed
