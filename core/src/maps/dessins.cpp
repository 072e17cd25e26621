// One dessin by its label, and all of them in order. partners.hpp does the mathematics.
#include <skew/dessins.hpp>

#include "catalogue/state.hpp"
#include "maps/partners.hpp"

#include <skew/limits.hpp>

#include <utility>

namespace skew {
namespace {

/// Where π_φ(y) ≡ ψ*^y(1) (mod ord φ) fails. Both sides have a period that divides φ's n.
std::optional<Message> powerClash(const Morphism& phi, const Morphism& psi, const char* phiName,
                                  const char* psiName) {
    const Morphism star = starOf(psi);
    for (int y = 0, point = 1 % psi.n(); y < phi.n(); ++y, point = star(point)) {
        if ((phi.powerAt(y) - point) % phi.order() != 0)
            return Message("π_%1(%3) = %4 and %2*^%3(1) = %5 differ modulo %6, the order of %1", phiName,
                           psiName, y, phi.powerAt(y), point, phi.order());
    }
    return std::nullopt;
}

} // namespace

std::optional<Message> whyNoPair(const Morphism& phi, const Morphism& psi) {
    checkedModulus(std::max(phi.n(), psi.n()));
    if (psi.n() % phi.order() != 0)
        return Message("the order %1 of φ does not divide n = %2", phi.order(), psi.n());
    if (phi.n() % psi.order() != 0)
        return Message("the order %1 of ψ does not divide m = %2", psi.order(), phi.n());
    if (std::optional<Message> clash = powerClash(phi, psi, "φ", "ψ"))
        return clash;
    return powerClash(psi, phi, "ψ", "φ");
}

Dessin findDessin(Catalogue& catalogue, const DessinLabel& label, const Control& control) {
    const int m = checkedDessinModulus(label.phi.classLabel.n);
    const int n = checkedDessinModulus(label.psi.classLabel.n);
    const Morphism phi = catalogue.morphism(label.phi, control.silent());
    if (const std::optional<Message> reason = whyNoPair(phi, catalogue.morphism(label.psi, control.silent())))
        throw Error(Message("φ = %1 and ψ = %2 are not a reciprocal pair: %3", label.phi.text(),
                            label.psi.text(), *reason));
    const CompleteGraph graph(catalogue, m, n, control);
    std::vector<Dessin> dessins;
    Partners(graph, catalogue.findClass(label.phi.classLabel, graph.control), label.psi.classLabel)
        .addDessins(label.phi.member, dessins);
    return dessins.at(std::ranges::find(dessins, label, &Dessin::label) - dessins.begin());
}

DessinLabel mirrorOf(Catalogue& catalogue, const DessinLabel& label, const Control& control) {
    const auto starred = [&](const Label& one) {
        checkedDessinModulus(one.classLabel.n);
        return catalogue.label(starOf(catalogue.morphism(one, control.silent())), control.silent());
    };
    return {starred(label.phi), starred(label.psi)};
}

bool forEachDessins(Catalogue& catalogue, int m, int n,
                    const std::function<bool(std::vector<Dessin>)>& receive, const Control& control) {
    constexpr std::size_t rowsAtOnce = 1'000;
    const CompleteGraph graph(catalogue, m, n, control);
    const std::vector<MorphismClass> classes = graph.classesOfPhi();
    std::vector<Dessin> rows;
    for (std::size_t i = 0; i < classes.size(); ++i) {
        const Partners partners(graph, classes[i]);
        for (std::int64_t member = 1; member <= classes[i].size && !partners.pairings().empty(); ++member) {
            partners.addDessins(member, rows);
            if ((rows.size() >= rowsAtOnce || member == classes[i].size) && !receive(std::exchange(rows, {})))
                return false;
        }
        control.checkpoint();
        control.report(static_cast<double>(i + 1) / static_cast<double>(classes.size()));
    }
    return true;
}

std::vector<Dessin> dessinsOf(Catalogue& catalogue, const Label& phi, int n, const Control& control) {
    const int m = checkedDessinModulus(phi.classLabel.n);
    const MorphismClass classOfPhi = catalogue.findClass(phi.classLabel, control.silent());
    requireMember(classOfPhi, phi.member);
    std::vector<Dessin> dessins;
    if (checkedDessinModulus(n) % phi.classLabel.order == 0) {
        const CompleteGraph graph(catalogue, m, n, control);
        Partners(graph, classOfPhi).addDessins(phi.member, dessins);
    }
    return dessins;
}

} // namespace skew
