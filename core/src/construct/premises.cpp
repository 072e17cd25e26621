#include "construct/premises.hpp"

#include <skew/internal/closed_form.hpp>
#include <skew/internal/large.hpp>

#include <algorithm>
#include <numeric>

namespace skew {
namespace {

Condition premise(Message statement, bool holds, Message failure) {
    return {{}, std::move(statement), holds ? std::nullopt : std::optional(std::move(failure))};
}

Condition orderOfAlphaDividesN(int n, const Morphism& alpha) {
    return premise(Message("the order of α divides n"), n % alpha.order() == 0,
                   Message("α has order %1, which does not divide %2", alpha.order(), n));
}

Condition groupOfBeta(Message statement, int wanted, const std::optional<Morphism>& beta) {
    return premise(std::move(statement), beta && beta->n() == wanted,
                   beta ? Message("β acts on Z_%1, not on Z_%2", beta->n(), wanted)
                        : Message("no β is given; it must act on Z_%1", wanted));
}

std::vector<Condition> automorphismPremises(int n, int h, const Morphism& alpha,
                                            const std::optional<Morphism>& beta) {
    const bool unit = std::gcd(h, n) == 1;
    std::vector premises{premise(Message("h is a unit modulo n"), unit,
                                 Message("%1 and %2 have the common factor %3", h, n, std::gcd(h, n)))};
    if (unit) {
        const int order = automorphismOf(n, h).order();
        premises.push_back(
            premise(Message("α acts on Z_r, where r is the order of h modulo n"), order == alpha.n(),
                    Message("%1 has order %2 modulo %3, but α acts on Z_%4", h, order, n, alpha.n())));
    }
    if (beta) {
        premises.push_back(premise(Message("β is left out or is an identity"), beta->order() == 1,
                                   Message("β has order %1", beta->order())));
    }
    return premises;
}

std::vector<Condition> oddPremises(int n, const Morphism& alpha, const std::optional<Morphism>& beta) {
    const int m = alpha.autoOrder();
    std::vector premises{orderOfAlphaDividesN(n, alpha),
                         groupOfBeta(Message("β is a skew morphism of Z_n"), n, beta)};
    if (beta) {
        premises.push_back(premise(Message("α acts on a group of order ord(β)·m"),
                                   beta->order() == alpha.n() / m,
                                   Message("α acts on Z_%1 and m = %2, so β must have order %3, not %4",
                                           alpha.n(), m, alpha.n() / m, beta->order())));
    }
    return premises;
}

std::vector<Condition> evenPremises(int n, int h, const Morphism& alpha,
                                    const std::optional<Morphism>& beta) {
    const int m = alpha.autoOrder();
    const int ell = alpha.n();
    std::vector premises{
        orderOfAlphaDividesN(n, alpha),
        premise(Message("α acts on Z_ℓ with ℓ < n"), ell < n, Message("ℓ = %1 and n = %2", ell, n)),
        premise(Message("m divides n"), n % m == 0, Message("m = %1 does not divide %2", m, n))};
    if (n % m == 0)
        premises.push_back(groupOfBeta(Message("β is a skew morphism of Z_(n/m)"), n / m, beta));
    if (beta) {
        premises.push_back(premise(Message("the order of β divides ℓ"), ell % beta->order() == 0,
                                   Message("β has order %1, which does not divide %2", beta->order(), ell)));
    }
    premises.push_back(premise(Message("h ≡ 1 (mod m)"), h % m == 1, Message("h = %1 and m = %2", h, m)));
    return premises;
}

} // namespace

Construction::Case constructionCase(const Morphism& alpha) {
    if (alpha.complexity() == 0)
        return Construction::Case::Automorphism;
    return alpha.complexity() % 2 == 0 ? Construction::Case::Odd : Construction::Case::Even;
}

Morphism automorphismOf(int n, int h) {
    return isLarge(n) ? ClosedForm::fromName(n, h, 1).value().morphism() : Morphism::multiplication(n, h);
}

std::vector<Condition> premisesOf(int n, int h, const Morphism& alpha, const std::optional<Morphism>& beta) {
    switch (constructionCase(alpha)) {
    case Construction::Case::Odd:
        return oddPremises(n, alpha, beta);
    case Construction::Case::Even:
        return evenPremises(n, h, alpha, beta);
    default:
        return automorphismPremises(n, h, alpha, beta);
    }
}

bool allHold(const std::vector<Condition>& conditions) {
    return std::ranges::none_of(conditions, [](const Condition& one) { return one.failure.has_value(); });
}

} // namespace skew
