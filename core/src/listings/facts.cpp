#include <skew/internal/facts.hpp>

#include <skew/arithmetic.hpp>
#include <skew/internal/large.hpp>
#include <skew/invariants.hpp>

namespace skew {
namespace {

template <class Make>
std::vector<Relative> relativesByDivisor(int whole, const Control& control, Make make) {
    std::vector<Relative> found;
    for (const int divisor : divisors(whole)) {
        control.checkpoint();
        if (divisor == 1 || divisor == whole)
            continue;
        if (const std::optional<Morphism> relative = make(divisor))
            found.push_back({divisor, *relative});
    }
    return found;
}

} // namespace

std::vector<Label> Facts::factorLabels() const {
    std::vector<Label> labels;
    labels.reserve(factors.size());
    for (const Relative& factor : factors)
        labels.push_back(factor.label.value());
    return labels;
}

Facts factsOf(const Label& label, const Morphism& phi, const Control& control) {
    const ClosedForm form(phi);
    Facts facts{label,
                phi,
                form,
                form.group(),
                phi.cycleType(),
                periodicity(phi),
                autoIndex(phi),
                fixedPoints(phi),
                isAntibalanced(phi)};
    for (const ClosedForm& factor : form.factors())
        facts.factors.push_back(factor == form ? Relative{phi.n(), phi, label}
                                               : Relative{factor.n(), factor.morphism()});
    const std::vector<Morphism> chain = phi.chain();
    for (std::size_t i = 1; i < chain.size(); ++i)
        facts.chain.push_back({1, chain[i]});
    if (const auto beta = phi.reduction().beta)
        facts.beta = Relative{phi.autoOrder(), *beta};
    facts.powers = relativesByDivisor(phi.order(), control, [&](int e) { return phi.power(e); });
    facts.restrictions = relativesByDivisor(phi.n(), control, [&](int t) { return phi.restriction(t); });
    facts.quotients = relativesByDivisor(phi.n(), control, [&](int t) { return phi.modulo(t); });
    return facts;
}

void labelFacts(Facts& facts, Catalogue& catalogue, const Control& control) {
    const Control silent = control.silent();
    if (isLarge(facts.morphism.n())) {
        facts.classSize = facts.form.classSize();
    } else {
        facts.classSize = catalogue.findClass(facts.label.classLabel, silent).size;
        facts.map = mapOf(catalogue, facts.label, silent);
    }
    if (facts.beta)
        facts.beta->label = catalogue.label(facts.beta->morphism, silent);
    for (auto* relatives :
         {&facts.factors, &facts.chain, &facts.powers, &facts.restrictions, &facts.quotients})
        for (Relative& relative : *relatives)
            if (!relative.label)
                relative.label = catalogue.label(relative.morphism, silent);
}

} // namespace skew
