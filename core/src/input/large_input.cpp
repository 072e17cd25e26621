// At most one skew morphism φ shares its values at 1, 2 and 3 with a map f. A point where they differ refutes
// f. If there is none among the first few, these prove that f = φ:
//
// - For a prefix of length D, the points up to D + 1. They put D in the kernel of φ.
// - If f and φ satisfy monic linear recurrences of orders j and k, the first j + k points. Their difference
//   satisfies one of order j + k.
// - The formula is the text that formulaText() gives for φ.
#include "input/large_input.hpp"

#include "closed_form/residues.hpp"
#include "closed_form/shortest.hpp"
#include "input/point_conventions.hpp"

#include <skew/internal/formulas.hpp>
#include <skew/limits.hpp>

#include <numeric>

namespace skew::input {
namespace {

/// Above the order of the recurrence of any φ for which hasShortRecurrence().
constexpr int longestOfMorphism = 64;

/// Its shortest form is a sum of powers; or a ≡ 1 modulo the primes of N, which makes its differences vanish
/// above the order 2·log₂ N, as closed_form/shortest.cpp says.
bool hasShortRecurrence(const ClosedForm& phi) {
    return !std::holds_alternative<closed::GeneralForm>(closed::shortestForm(phi)) ||
           closed::raised(phi.triple().twist - 1, longestOfMorphism, phi.triple().commutatorOrder) == 0;
}

/// Compares a map with the one skew morphism that starts as it does. The points start with 0, 1, 2 and 3.
Verdict verdictAt(int n, std::span<const int> points, std::span<const int> values, const Control& control) {
    if (values[0] != 0)
        return Witness{.first = {.value = values[0]}};
    const std::optional<ClosedForm> phi = ClosedForm::fromImages(n, {values[1], values[2], values[3]});
    if (!phi)
        return Witness{Witness::Reason::Clash, 3, {.value = values[3], .exponent = -1}};
    for (std::size_t i = 0; i < points.size(); ++i) {
        control.checkpoint();
        if (const int image = (*phi)(points[i]); image != values[i])
            return Witness{Witness::Reason::Clash, points[i], {.value = values[i], .exponent = image}};
    }
    return phi->morphism();
}

std::vector<int> pointsBelow(int count) {
    std::vector<int> points(count);
    std::iota(points.begin(), points.end(), 0);
    return points;
}

Verdict verdictOnPrefix(const Numbers& prefix, int n, const Control& control) {
    const std::vector<int> points = pointsBelow(static_cast<int>(prefix.items.size()) + 3);
    return verdictAt(n, points, firstImagesOfPrefix(prefix, n, static_cast<int>(points.size())), control);
}

/// Whether two texts differ in spaces alone.
bool readsAlike(std::string a, std::string b) {
    std::erase(a, ' ');
    std::erase(b, ' ');
    return a == b;
}

Verdict verdictOnFormula(const Written& written, int n, const Control& control, std::vector<Message>& notes) {
    const expression::Formula& formula = *written.formula;
    const auto undecided = [&] {
        return errorAt(written.offset,
                       Message("this formula cannot be decided for n above %1; give a name, a "
                               "prefix, or the formula as “skew show” writes it",
                               maxModulus));
    };
    if (const auto congruence = formula.congruence(n)) {
        // Its right side is (g/a)·[x]_(1/a), if it is one of ours.
        const auto [size, atOne, atTwo] = *congruence;
        if (std::gcd(atOne, size) != 1 || std::gcd(atTwo - atOne, size) != 1)
            throw undecided();
        const int twist = closed::positive(closed::divided(atOne, atTwo - atOne, size), size);
        const auto phi =
            ClosedForm::fromTriple({n, size, twist, closed::positive(closed::Wide{atOne} * twist, size)});
        if (!phi || !readsAlike(formula.text(), formulaText(*phi)))
            throw undecided();
        return phi->morphism();
    }
    std::vector<int> points = pointsBelow(expression::Formula::longestRecurrence + longestOfMorphism);
    // Points from all over the group refute most formulas that have no proof.
    for (int back = 1; back < n; back += 1 + back / 8)
        points.push_back(n - back);
    Verdict verdict = verdictAt(n, points, formula.valuesAt(points, n, control, notes), control);
    const auto* phi = std::get_if<Morphism>(&verdict);
    if (phi != nullptr && !(formula.hasShortRecurrence(n) && hasShortRecurrence(ClosedForm(*phi))))
        throw undecided();
    return verdict;
}

} // namespace

void judgeLarge(const Written& written, int n, const Control& control, InputEntry& entry) {
    const Verdict verdict = written.form == Written::Form::Prefix
                                ? verdictOnPrefix(written.rows[0], n, control)
                                : verdictOnFormula(written, n, control, entry.notes);
    entry.n = n;
    if (const auto* phi = std::get_if<Morphism>(&verdict))
        entry.morphism = *phi;
    else
        entry.witness = std::get<Witness>(verdict);
}

} // namespace skew::input
