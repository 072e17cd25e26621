// The operations are those of morphism/. Where one gives nothing, this finds numbers that show why.
#include <skew/internal/compute.hpp>

#include "morphism/direct_product.hpp"
#include "text/reading.hpp"

#include <skew/range.hpp>
#include <skew/typed_label.hpp>

#include <numeric>

namespace skew {
namespace {

using Outcome = std::variant<Morphism, Message>;

struct Operand {
    std::string label;
    Morphism map;
};

/// The least multiple of m that φ takes out of ⟨m⟩. There must be one.
int leavesSubgroup(const Morphism& phi, int m) {
    int x = m;
    while (phi(x) % m == 0)
        x += m;
    return x;
}

Outcome powerOf(const Operand& phi, std::int64_t e) {
    if (const std::optional<Morphism> power = phi.map.power(e))
        return *power;
    const auto common = static_cast<int>(std::gcd(e, phi.map.order()));
    const Morphism alpha = phi.map.derived();
    const int x = leavesSubgroup(alpha, common);
    return Message(
        "the power %1 of %2 is not skew: the derived morphism takes %3 to %4, so it does not preserve <%5>",
        e, phi.label, x, alpha(x), common);
}

Outcome conjugateOf(const Operand& phi, std::int64_t u) {
    if (std::gcd(u, phi.map.n()) != 1)
        throw Error(Message("%1 is not a unit modulo %2", u, phi.map.n()));
    return phi.map.conjugate(static_cast<int>(u % phi.map.n()));
}

int checkedDivisor(const Operand& phi, std::int64_t m) {
    if (m < 1 || phi.map.n() % m != 0)
        throw Error(Message("%1 is not a positive divisor of n = %2", m, phi.map.n()));
    return static_cast<int>(m);
}

Outcome quotientOf(const Operand& phi, int m) {
    if (const std::optional<Morphism> quotient = phi.map.modulo(m))
        return *quotient;
    int x = 0;
    while ((phi.map(x + m) - phi.map(x)) % m == 0)
        ++x;
    return Message("%1 is not defined modulo %2: it takes %3 to %4, but %5 to %6", phi.label, m, x,
                   phi.map(x), x + m, phi.map(x + m));
}

Outcome restrictionOf(const Operand& phi, int m) {
    if (const std::optional<Morphism> restriction = phi.map.restriction(m))
        return *restriction;
    const int x = leavesSubgroup(phi.map, m);
    return Message("%1 does not preserve <%2>: it takes %3 to %4", phi.label, m, x, phi.map(x));
}

Outcome productOf(const Operand& phi, const Operand& psi) {
    if (const std::optional<Morphism> product = directProduct(phi.map, psi.map))
        return *product;
    // π(1) − 1 divides every π(x) − 1 modulo the order, so x = 1 shows it.
    const int common = std::gcd(phi.map.order(), psi.map.order());
    const Operand& faulty = (phi.map.powerAt(1) - 1) % common != 0 ? phi : psi;
    return Message(
        "%1 × %2 is not skew: %3 has π(1) = %4, which is not 1 modulo %5, the gcd of the two orders",
        phi.label, psi.label, faulty.label, faulty.map.powerAt(1), common);
}

std::int64_t signedInteger(std::string_view text) {
    text = reading::trimmed(text);
    return text.starts_with('-') ? -parseInteger(text.substr(1)) : parseInteger(text);
}

} // namespace

Computed compute(Catalogue& catalogue, std::string_view operation, std::string_view subject,
                 std::optional<std::string_view> argument, const Control& control) {
    const auto operand = [&](std::string_view text) {
        const Label label = resolveLabel(text, catalogue, control.silent()).label;
        return Operand{label.text(), catalogue.morphism(label, control.silent())};
    };
    const auto second = [&] {
        if (!argument)
            throw Error(Message("%1 takes two arguments", operation));
        return *argument;
    };
    const Outcome outcome = [&] {
        const Operand phi = operand(subject);
        if (operation == "inverse" && argument)
            throw Error(Message("%1 takes one argument", operation));
        if (operation == "inverse" || operation == "power")
            return powerOf(phi, operation == "power" ? signedInteger(second()) : -1);
        if (operation == "conjugate")
            return conjugateOf(phi, signedInteger(second()));
        if (operation == "quotient")
            return quotientOf(phi, checkedDivisor(phi, signedInteger(second())));
        if (operation == "restriction")
            return restrictionOf(phi, checkedDivisor(phi, signedInteger(second())));
        if (operation == "product")
            return productOf(phi, operand(second()));
        throw Error(Message("there is no operation '%1'; the operations are %2", reading::excerpt(operation),
                            "power, inverse, conjugate, quotient, restriction, product"));
    }();
    if (const auto* morphism = std::get_if<Morphism>(&outcome))
        return catalogue.label(*morphism, control);
    return std::get<Message>(outcome);
}

} // namespace skew
