// Where to look for the lifts of a morphism that is given by its label.
#include <skew/internal/inquiry.hpp>

#include <skew/internal/lifts.hpp>

#include <algorithm>

namespace skew {
namespace {

Message noLiftWithinLimit(const Label& alpha) {
    return Message("%1 has no lift with n up to a billion", alpha.text());
}

} // namespace

int leastLiftRange(Catalogue& catalogue, const Label& alpha, const Control& control) {
    const std::optional<int> n = leastLiftModulus(ClosedForm(catalogue.morphism(alpha, control)), control);
    if (!n)
        throw Error(noLiftWithinLimit(alpha));
    return *n;
}

std::optional<Message> missedLiftNote(Catalogue& catalogue, const Inquiry& inquiry, const Control& control) {
    const ClosedForm alpha(catalogue.morphism(inquiry.relative, control));
    const std::optional<int> least = leastLiftModulus(alpha, control);
    if (!least)
        return noLiftWithinLimit(inquiry.relative);
    const auto holdsLift = [&](int n) { return n >= *least && LiftWalk(alpha, n, control).next(); };
    const bool mayLieFurther = inquiry.hasUnlistedModuli && inquiry.family->bound() >= *least;
    if (mayLieFurther || std::ranges::any_of(inquiry.moduli, holdsLift))
        return std::nullopt;
    return Message("%1 has no lift in this range; the least n with one is %2", inquiry.relative.text(),
                   std::to_string(*least));
}

} // namespace skew
