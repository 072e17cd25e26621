// Decides whether a formula f is skew on a large group. Its first values leave one skew morphism φ, and
// either of these proves that f = φ:
//
// - They satisfy monic linear recurrences of orders j and k, and agree at the first j + k points. Their
//   difference satisfies one of order j + k.
// - The formula is the text that formulaText() gives for φ.
#include "expression/formula.hpp"

#include "closed_form/residues.hpp"
#include "closed_form/shortest.hpp"
#include "definition/first_values.hpp"

#include <skew/internal/formulas.hpp>
#include <skew/limits.hpp>

#include <numeric>

namespace skew::expression {
namespace {

/// Above the order of the recurrence of any φ for which obeysShortRecurrence().
constexpr int longestOfMorphism = 64;

/// Its shortest form is a sum of powers; or a ≡ 1 modulo the primes of N, which makes its differences vanish
/// above the order 2·log₂ N, as closed_form/shortest.cpp says.
bool obeysShortRecurrence(const ClosedForm& phi) {
    return !std::holds_alternative<closed::GeneralForm>(closed::shortestForm(phi)) ||
           closed::raised(phi.triple().twist - 1, longestOfMorphism, phi.triple().commutatorOrder) == 0;
}

/// Whether two texts differ in spaces alone.
bool readsAlike(std::string a, std::string b) {
    std::erase(a, ' ');
    std::erase(b, ' ');
    return a == b;
}

} // namespace

Verdict Formula::decide(int n, const Control& control, std::vector<Message>& notes) const {
    const auto undecided = [] {
        return Error(Message("this formula cannot be decided for n above %1; give a name, a "
                             "prefix, or the formula as “skew show” writes it",
                             maxModulus));
    };
    if (const auto sides = congruence(n)) {
        // Its right side is (g/a)·[x]_(1/a), if it is one of ours.
        const auto [size, atOne, atTwo] = *sides;
        if (std::gcd(atOne, size) != 1 || std::gcd(atTwo - atOne, size) != 1)
            throw undecided();
        const int twist = closed::positive(closed::divided(atOne, atTwo - atOne, size), size);
        const auto phi =
            ClosedForm::fromTriple({n, size, twist, closed::positive(closed::Wide{atOne} * twist, size)});
        if (!phi || !readsAlike(text(), formulaText(*phi)))
            throw undecided();
        return phi->morphism();
    }
    std::vector<int> points(longestRecurrence + longestOfMorphism);
    std::iota(points.begin(), points.end(), 0);
    // Points from all over the group refute most formulas that have no proof.
    for (int back = 1; back < n; back += 1 + back / 8)
        points.push_back(n - back);
    Verdict verdict = testFirstValues(n, valuesAt(points, n, control, notes), control, points);
    const auto* phi = std::get_if<Morphism>(&verdict);
    if (phi != nullptr && !(hasShortRecurrence(n) && obeysShortRecurrence(ClosedForm(*phi))))
        throw undecided();
    return verdict;
}

} // namespace skew::expression
