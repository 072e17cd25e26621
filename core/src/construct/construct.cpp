#include <skew/construct.hpp>

#include "construct/candidate.hpp"
#include "construct/from_images.hpp"
#include "construct/premises.hpp"

#include <skew/definition.hpp>
#include <skew/internal/large.hpp>

namespace skew {
namespace {

Message explainCase(const Morphism& alpha) {
    switch (constructionCase(alpha)) {
    case Construction::Case::Odd:
        return Message(
            "α has even complexity %1 and auto-order m = %2, so Proposition 5.1 applies: β is to be "
            "the power φ^m.",
            alpha.complexity(), alpha.autoOrder());
    case Construction::Case::Even:
        return Message(
            "α has odd complexity %1 and auto-order m = %2, so Proposition 5.2 applies: β is to be "
            "the restriction of φ to ⟨m⟩.",
            alpha.complexity(), alpha.autoOrder());
    default:
        return Message(
            "α is the identity of Z_%1, so this is the automorphism case: φ is x ↦ hx for a unit h of "
            "order %1, and β plays no part.",
            alpha.n());
    }
}

} // namespace

Construction construct(int n, int h, const Morphism& alpha, const std::optional<Morphism>& beta) {
    checkedClosedModulus(n);
    if (h < 0 || h >= n)
        throw Error(Message("h = %1 is not in Z_%2, whose elements are 0 to %3", h, n, n - 1));
    Construction result{constructionCase(alpha), explainCase(alpha), premisesOf(n, h, alpha, beta)};
    if (!allHold(result.premises))
        return result;
    if (result.kind == Construction::Case::Automorphism) {
        result.morphism = automorphismOf(n, h);
        if (!isLarge(n))
            result.images = result.morphism->images();
        return result;
    }
    if (isLarge(n) || isLarge(alpha.n())) {
        const std::variant<Morphism, Message> found = constructFromImages(n, h, alpha, *beta);
        result.conditions.push_back({"Red", Message("some skew morphism has Red(φ) = (h, α, β)")});
        if (const auto* phi = std::get_if<Morphism>(&found))
            result.morphism = *phi;
        else
            result.conditions.back().failure = std::get<Message>(found);
        return result;
    }
    Candidate candidate(n, alpha, *beta);
    candidate.setH(h);
    result.images = candidate.images();
    result.conditions = candidate.conditions();
    // The propositions promise a skew morphism. The definition confirms it at no greater cost.
    if (allHold(result.conditions))
        result.morphism = std::get<Morphism>(testDefinition(result.images));
    return result;
}

} // namespace skew
