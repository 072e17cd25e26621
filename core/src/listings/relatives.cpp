// The lifts and the roots of a morphism φ, as conditions on a table of morphisms.
//
// Let φ have order r. A morphism ψ of order k·r has φ as a power exactly when ψ^k generates ⟨φ⟩. Then ψ^k is
// skew and lies in the class of φ; and a class with one such ψ^k holds a root, by conjugation.
#include <skew/listings.hpp>

#include "morphism/cycle_table.hpp"

#include <skew/arithmetic.hpp>
#include <skew/internal/closed_form.hpp>
#include <skew/internal/large.hpp>

#include <numeric>

namespace skew {
namespace {

bool classHoldsRoot(Row& row, const MorphismClass& target) {
    const Morphism& psi = row.anyMember();
    const auto power = psi.power(psi.order() / target.label.order);
    return power && power->kernelIndex() == target.first.kernelIndex() &&
           power->complexity() == target.first.complexity() &&
           row.catalogue().classOf(*power, row.control().silent()).label == target.label;
}

/// For a member of a class that holds a root. ψ^k has the kernel of φ, so its first d images determine it.
bool isRoot(Row& row, const CycleTable& phi) {
    const int r = phi.morphism().order();
    const int k = row.anyMember().order() / r;
    const int j = phi.distance(phi.place(1), row.cursor().image(1, k));
    if (j < 0 || std::gcd(j, r) != 1)
        return false;
    for (int x = 2; x <= phi.morphism().kernelIndex(); ++x) {
        if (row.cursor().image(x, k) != phi.place(x).after(j))
            return false;
    }
    return true;
}

/// For a large group, where no class is at hand.
bool isRootByForm(Row& row, const ClosedForm& phi) {
    const ClosedForm psi(row.anyMember());
    const std::optional<ClosedForm> power = psi.power(psi.order() / phi.order());
    // The generators of ⟨φ⟩ share N and a.
    if (!power || power->triple().commutatorOrder != phi.triple().commutatorOrder ||
        power->triple().twist != phi.triple().twist)
        return false;
    const std::optional<int> j = phi.placeInOrbit(power->h());
    return j && phi.power(*j) == power;
}

} // namespace

Expression liftCondition(const Label& alpha, bool classes) {
    return Expression::condition(morphismSchema(),
                                 "derived=" + (classes ? alpha.classLabel.text() : alpha.text()));
}

Expression rootCondition(Catalogue& catalogue, const Label& label, bool classes, const Control& control) {
    if (classes)
        checkedModulus(label.classLabel.n);
    const Morphism phi = catalogue.morphism(label, control);
    const MorphismClass target = catalogue.findClass(label.classLabel, control);
    auto schema = std::make_shared<Schema>(*morphismSchema());
    const auto addTest = [&](const std::string& name, bool isShared, const std::function<bool(Row&)>& test) {
        schema->fields.push_back({name, Message("%1", name), Message("%1", name), Type::YesNo,
                                  [test](Row& row) { return yesNoCell(test(row)); }, false, isShared});
        return ' ' + name;
    };
    std::string text =
        "n=" + std::to_string(phi.n()) + " and " + std::to_string(phi.order()) + " divides order";
    if (isLarge(phi.n())) {
        // The commutator subgroup of φ lies in that of a root, and t acts on both alike.
        const ClosedForm form(phi);
        const std::string size = std::to_string(form.triple().commutatorOrder);
        text += " and " + size + " divides commutator_order and " + std::to_string(phi.kernelIndex()) +
                " divides kernel_index and twist ≡ " + std::to_string(form.triple().twist) + " (mod " + size +
                ") and" + addTest("is_root", false, [form](Row& row) { return isRootByForm(row, form); });
        return Expression::condition(schema, text);
    }
    text += addTest("holds_root", true, [target](Row& row) { return classHoldsRoot(row, target); });
    // If the class is just the generators of ⟨φ⟩, no member needs a test of its own.
    if (!classes && target.size > totient(phi.order())) {
        const auto cycles = std::make_shared<const CycleTable>(phi);
        text += addTest("is_root", false, [cycles](Row& row) { return isRoot(row, *cycles); });
    }
    return Expression::condition(schema, text);
}

} // namespace skew
