// The columns of a morphism. To add one, add its line to morphismFields().
#include <skew/listings.hpp>

#include "listings/map_names.hpp"
#include "table/column_rules.hpp"
#include "text/writing.hpp"

#include <skew/internal/formulas.hpp>
#include <skew/internal/large.hpp>
#include <skew/internal/lifts.hpp>
#include <skew/invariants.hpp>
#include <skew/maps.hpp>
#include <skew/notation.hpp>

#include <algorithm>
#include <utility>

namespace skew {
namespace {

/// A value that all members of a class share, from any of them.
template <class Get>
auto ofClass(Get get) {
    return [get](Row& row) { return Cell(std::invoke(get, row.anyMember())); };
}

/// The most characters that `count` different numbers below `bound` take, with a comma after each.
std::size_t longestList(int count, int bound) {
    std::size_t length = 2 * static_cast<std::size_t>(count);
    for (std::int64_t power = 10; power < bound; power *= 10)
        length += std::min<std::int64_t>(count, bound - power);
    return length;
}

/// A list of `length` residues. `entries` makes a function that is called for 0, 1, 2, … in turn.
template <class Whole, class Entries>
Field listField(const std::string& name, const Message& heading, const Message& description, bool isDefault,
                int (Morphism::*length)() const, Whole whole, Entries entries) {
    const auto preview = [=](Row& row, std::size_t maxLength) {
        const Morphism& phi = row.cursor().morphism();
        auto entry = entries(phi);
        std::string text;
        for (int i = 0; i < (phi.*length)(); ++i) {
            text += i == 0 ? '[' : ',';
            if (text.size() > maxLength)
                return text + "…";
            text += std::to_string(entry(i));
        }
        return text + ']';
    };
    return {
        .name = name,
        .heading = heading,
        .description = description,
        .type = Type::IntegerList,
        .value = [whole](Row& row) { return Cell(whole(row.cursor())); },
        .isDefault = isDefault,
        .preview = preview,
        .longest =
            [length](Row& row) { return longestList((row.anyMember().*length)(), row.anyMember().n()) + 1; }};
}

/// A default column with one of the two lists of d entries that a morphism is stored as. Where that is too
/// long the cell is empty, so that the default columns never end a listing.
template <class Entries>
Field storedListField(const std::string& name, const Message& heading, const Message& description,
                      std::span<const int> (Cursor::*list)(), Entries entries) {
    const auto whole = [list](Cursor& cursor) {
        const std::span<const int> numbers = (cursor.*list)();
        return std::vector(numbers.begin(), numbers.end());
    };
    Field field = listField(name, heading, description, true, &Morphism::kernelIndex, whole, entries);
    const auto fits = [](Row& row) { return row.anyMember().kernelIndex() <= mostListed; };
    field.value = [fits, value = field.value](Row& row) { return fits(row) ? value(row) : Cell(); };
    field.entries = [fits, list](Row& row) {
        return fits(row) ? (row.cursor().*list)() : std::span<const int>();
    };
    return field;
}

Field labelField() {
    return {.name = "label",
            .heading = Message("Label"),
            .description = Message("The permanent name: n, order, class and member."),
            .type = Type::Label,
            .value = [](Row& row) { return Cell(row.label()); },
            .classOf = [](Row& row) { return std::optional(row.morphismClass().label); }};
}

Field derivedField() {
    const auto follow = [](Row& from, Row& to, bool exact) {
        if (exact)
            to.moveTo(from.cursor().derived());
        else
            to.moveToClassOf(from.anyMember().derived());
        return true;
    };
    return {.name = "derived",
            .heading = Message("Derived"),
            .description = Message("The derived morphism φ′, the second part of Red(φ)."),
            .type = Type::Label,
            .value = [](Row& row) { return Cell(row.cursor().derived()); },
            .classOf = [](Row& row) { return std::optional(row.cursor().derivedClass()); },
            .link = {morphismSchema, follow}};
}

Field betaField() {
    const auto follow = [](Row& from, Row& to, bool exact) {
        if (!from.anyMember().isProper())
            return false;
        if (exact)
            to.moveTo(*from.cursor().beta());
        else
            to.moveToClassOf(*from.anyMember().reduction().beta);
        return true;
    };
    return {.name = "beta",
            .heading = Message("β"),
            .description = Message("The third part of Red(φ); empty for an automorphism."),
            .type = Type::Label,
            .value =
                [](Row& row) {
                    const auto beta = row.cursor().beta();
                    return beta ? Cell(*beta) : Cell();
                },
            .classOf = [](Row& row) { return row.cursor().betaClass(); },
            .link = {morphismSchema, follow}};
}

Field mapField() {
    const auto presented = [](Row& row) {
        return isLarge(row.anyMember().n())
                   ? std::nullopt
                   : mapOf(row.catalogue(), row.morphismClass(), row.label().member, row.control());
    };
    const auto follow = [presented](Row& from, Row& to, bool) {
        const std::optional<CayleyMap> map = presented(from);
        if (map)
            to.keepRecord(*map);
        return map.has_value();
    };
    return {.name = "map",
            .heading = Message("Map"),
            .description = Message("The regular Cayley map that φ presents; empty if there is none."),
            .type = Type::Label,
            .value =
                [presented](Row& row) {
                    const std::optional<CayleyMap> map = presented(row);
                    return map ? Cell(map->label) : Cell();
                },
            .isDefault = false,
            .link = {mapSchema, follow}};
}

Field cyclesField() {
    return {.name = "cycles",
            .heading = Message("Cycles"),
            .description = Message("The cycles of φ, without its fixed points."),
            .type = Type::Cycles,
            .value = [](Row& row) { return Cell(writing::cyclesText(row.cursor().morphism())); },
            .isDefault = false,
            .preview =
                [](Row& row, std::size_t maxLength) {
                    return writing::cyclesText(row.cursor().morphism(), maxLength);
                },
            .longest =
                [](Row& row) {
                    const int n = row.anyMember().n(); // a cycle has at least two points
                    return row.anyMember().order() > 1 ? longestList(n, n) + n / 2 : 2;
                }};
}

Field multiplierField() {
    return {.name = "multiplier",
            .heading = Message("Multiplier"),
            .description = Message("s = φ(d)/d, by which φ multiplies its kernel."),
            .type = Type::Integer,
            .value =
                [](Row& row) {
                    const Morphism& phi = row.anyMember();
                    const int d = phi.kernelIndex();
                    return Cell(d == phi.n() ? phi.kernelMultiplier() : row.cursor().image(d) / d);
                },
            .isDefault = false};
}

/// It does not make the member, which would take O(d).
ClosedForm closedFormAt(Row& row) {
    const int n = row.anyMember().n();
    if (isLarge(n))
        return ClosedForm(row.anyMember());
    Cursor& cursor = row.cursor();
    return ClosedForm::fromImages(n, {cursor.image(1 % n), cursor.image(2 % n), cursor.image(3 % n)}).value();
}

template <class Value>
auto ofGroup(Value GroupInvariants::*invariant) {
    return ofClass(
        [invariant](const Morphism& phi) { return std::int64_t{ClosedForm(phi).group().*invariant}; });
}

Cell classCell(Row& row) {
    return isLarge(row.anyMember().n()) ? Cell() : Cell(row.morphismClass().label);
}

Cell classSizeCell(Row& row) {
    return isLarge(row.anyMember().n()) ? closedFormAt(row).classSize() : row.morphismClass().size;
}

Cell factorLabels(Row& row) {
    const std::vector<ClosedForm> factors = closedFormAt(row).factors();
    std::vector<Label> labels;
    labels.reserve(factors.size());
    for (const ClosedForm& factor : factors)
        labels.push_back(factors.size() == 1
                             ? row.label()
                             : row.catalogue().label(factor.morphism(), row.control().silent()));
    return labels;
}

Cell leastLiftCell(Row& row) {
    const std::optional<int> n = leastLiftModulus(ClosedForm(row.anyMember()), row.control());
    return n ? Cell(*n) : Cell();
}

Fields morphismFields() {
    constexpr bool byDefault = true;
    constexpr bool onRequest = false;
    constexpr bool shared = true;
    using Phi = const Morphism&;
    return {
        labelField(),
        {"n", Message("n"), Message("The order of the cyclic group."), Type::Integer, ofClass(&Morphism::n),
         byDefault, shared},
        withSymbol("ord(φ)", {"order", Message("Order"), Message("The order r of φ as a permutation."),
                              Type::Integer, ofClass(&Morphism::order), byDefault, shared}),
        withSymbol("|ker φ|", {"kernel_order", Message("Kernel order"),
                               Message("The number of elements x with π(x) = 1."), Type::Integer,
                               ofClass(&Morphism::kernelOrder), byDefault, shared}),
        withSymbol("c", {"complexity", Message("Complexity"),
                         Message("The number of derivations that lead from φ to an identity."), Type::Integer,
                         ofClass(&Morphism::complexity), byDefault, shared}),
        withSymbol("m", {"auto_order", Message("Auto-order"),
                         Message("The order m of the group on which that identity acts."), Type::Integer,
                         ofClass(&Morphism::autoOrder), byDefault, shared}),
        {"kind", Message("Kind"), Message("Automorphism, coset-preserving or non-preserving."), Type::Kind,
         ofClass(&Morphism::kind), byDefault, shared},
        {"class_size", Message("Class size"), Message("The number of members of the class."), Type::Integer,
         classSizeCell, byDefault, shared},
        withRules({.modulus = "n"}, {"h", Message("h"), Message("φ(1), the first part of Red(φ)."),
                                     Type::Integer, [](Row& row) { return Cell(row.cursor().h()); }}),
        withSymbol("φ′", derivedField()),
        betaField(),
        withSymbol("π(0), …, π(d−1)",
                   storedListField("power_function", Message("Power function"),
                                   Message("π(0), …, π(d−1), where d is the index of the kernel."),
                                   &Cursor::powerFunction,
                                   [](Phi phi) { return [&phi](int i) { return phi.powerAt(i); }; })),
        withSymbol("φ(1), …, φ(d)",
                   storedListField("prefix", Message("Prefix"), Message("φ(1), …, φ(d), which determine φ."),
                                   &Cursor::prefix,
                                   [](Phi phi) { return [&phi](int i) { return phi(i + 1); }; })),
        {"class", Message("Class"), Message("The name of the class under weak equivalence."),
         Type::ClassLabel, classCell, onRequest, shared},
        withSymbol("d", {"kernel_index", Message("Kernel index"),
                         Message("The index d of the kernel, which is the period of π."), Type::Integer,
                         ofClass(&Morphism::kernelIndex), onRequest, shared}),
        listField(
            "orbit", Message("Orbit of 1"), Message("1, φ(1), φ²(1), … up to the return to 1."), onRequest,
            &Morphism::order, [](Cursor& cursor) { return cursor.morphism().orbit(); },
            [](Phi phi) {
                return [&phi, x = 1 % phi.n()](int) mutable { return std::exchange(x, phi(x)); };
            }),
        withRules({.listsGroup = true},
                  listField(
                      "images", Message("Images"), Message("φ(0), …, φ(n−1)."), onRequest, &Morphism::n,
                      [](Cursor& cursor) { return cursor.morphism().images(); },
                      [](Phi phi) { return phi; })),
        {"chain", Message("Chain"), Message("The labels of φ, φ′, … down to an identity."), Type::LabelList,
         [](Row& row) { return Cell(row.cursor().chain()); }, onRequest},
        withRules({.listsGroup = true}, cyclesField()),
        {"cycle_type", Message("Cycle type"),
         Message("The cycle lengths, each with its count as an exponent."), Type::CycleType,
         ofClass([](Phi phi) { return cycleTypeText(phi); }), onRequest, shared},
        {"periodicity", Message("Periodicity"), Message("The least p ≥ 1 with π(φ^p(x)) = π(x) for all x."),
         Type::Integer, ofClass(periodicity), onRequest, shared},
        {"auto_index", Message("Auto-index"), Message("The least e ≥ 1 for which φ^e is an automorphism."),
         Type::Integer, ofClass(autoIndex), onRequest, shared},
        {"antibalanced", Message("Antibalanced"), Message("Whether φ⁻¹(x) = −φ(−x) for all x."), Type::YesNo,
         ofClass([](Phi phi) { return yesNoCell(isAntibalanced(phi)); }), onRequest, shared},
        withSymbol("|Fix φ|", {"fixed_points", Message("Fixed points"),
                               Message("The number of elements x with φ(x) = x."), Type::Integer,
                               ofClass(fixedPoints), onRequest, shared}),
        withSymbol("s", withRules({.modulus = "kernel_order"}, multiplierField())),
        withRules({.cellsNamed = mapsNamed}, mapField()),
        withRules({.namesRow = true},
                  {"name", Message("Name"),
                   Message("The name from the closed form: S, n, φ(1) and the twist."), Type::Text,
                   [](Row& row) { return Cell(closedFormAt(row).name()); }, onRequest}),
        withSymbol("a",
                   withRules({.modulus = "commutator_order"},
                             {"twist", Message("Twist"),
                              Message("The parameter a of the closed form, which is 1 for an automorphism."),
                              Type::Integer, [](Row& row) { return Cell(closedFormAt(row).triple().twist); },
                              onRequest})),
        withSymbol("φ(x)",
                   withRules({.isMathematics = true},
                             {"formula", Message("Formula"),
                              Message("φ(x) modulo n, where [x]_a is 1 + a + … + a^(x−1)."), Type::Text,
                              [](Row& row) { return Cell(formulaText(closedFormAt(row))); }, onRequest})),
        {"factors", Message("Factors"), Message("The morphisms of coprime groups whose direct product φ is."),
         Type::LabelList, factorLabels, onRequest},
        {"indecomposable", Message("Indecomposable"), Message("Whether φ has just one factor."), Type::YesNo,
         ofClass([](Phi phi) { return yesNoCell(ClosedForm(phi).factors().size() == 1); }), onRequest,
         shared},
        withRules({.isMathematics = true},
                  {"presentation", Message("Presentation"),
                   Message("The skew product group G, where t is x ↦ x + 1 and y is φ."), Type::Text,
                   [](Row& row) { return Cell(presentationText(closedFormAt(row))); }, onRequest}),
        withSymbol("|G′|", {"commutator_order", Message("Commutator order"),
                            Message("The order N of the commutator subgroup of G."), Type::Integer,
                            ofClass([](Phi phi) { return ClosedForm(phi).triple().commutatorOrder; }),
                            onRequest, shared}),
        {"centre_order", Message("Centre order"), Message("The order of the centre of G."), Type::Integer,
         ofGroup(&GroupInvariants::centreOrder), onRequest, shared},
        {"group_exponent", Message("Group exponent"), Message("The exponent of G."), Type::Integer,
         ofGroup(&GroupInvariants::exponent), onRequest, shared},
        {"nilpotent", Message("Nilpotent"), Message("Whether G is nilpotent."), Type::YesNo,
         ofGroup(&GroupInvariants::nilpotent), onRequest, shared},
        {"metacyclic", Message("Metacyclic"),
         Message("Whether G has a cyclic normal subgroup with a cyclic quotient."), Type::YesNo,
         ofGroup(&GroupInvariants::metacyclic), onRequest, shared},
        {"lift_n", Message("Least lift"),
         Message("The least n on which a morphism derives to φ; empty if that is above a billion."),
         Type::Integer, leastLiftCell, onRequest, shared},
    };
}

RowFunction pointFunction(std::string name, Message description, std::string modulus,
                          int (*at)(Cursor&, int)) {
    return withModulus(std::move(modulus),
                       {std::move(name), std::move(description), [at](Row& row, std::int64_t x) {
                            const int n = row.anyMember().n();
                            return at(row.cursor(), static_cast<int>((x % n + n) % n));
                        }});
}

Schema makeMorphismSchema() {
    Schema schema{"morphisms", morphismFields()};
    schema.functions = {pointFunction("image", Message("φ(x), where x counts modulo n."), "n",
                                      [](Cursor& cursor, int x) { return cursor.image(x); }),
                        pointFunction("power", Message("π(x), where x counts modulo n."), "order",
                                      [](Cursor& cursor, int x) { return cursor.power(x); })};
    schema.gapVariable = "SkewMorphisms";
    Field permutation = cyclesField();
    permutation.name = "perm";
    permutation.type = Type::GapCode;
    // Every record for GAP has it, so on a large group it is empty rather than refused.
    permutation.value = [value = permutation.value](Row& row) {
        return isLarge(row.anyMember().n()) ? Cell() : value(row);
    };
    permutation.longest = [longest = permutation.longest](Row& row) {
        return isLarge(row.anyMember().n()) ? 0 : longest(row);
    };
    schema.gapFields = {schema.key(), *schema.find("n"), permutation};
    schema.hasClasses = true;
    schema.caption = "Skew morphisms";
    // Two labels and five numbers fit a page at any n. Three labels do not.
    schema.paperColumns = {"order", "kernel_order", "complexity", "auto_order", "class_size", "derived"};
    return schema;
}

Schema makeClassSchema() {
    Schema schema = *morphismSchema();
    schema.name = "classes";
    schema.caption = "Classes of skew morphisms";
    Field& label = schema.fields.front();
    label.isDefault = label.isListed = false;
    std::swap(label, *std::ranges::find(schema.fields, "class", &Field::name));
    schema.fields.front().isDefault = true;
    return schema;
}

} // namespace

const SharedSchema& morphismSchema() {
    static const SharedSchema schema = std::make_shared<const Schema>(makeMorphismSchema());
    return schema;
}

const SharedSchema& classSchema() {
    static const SharedSchema schema = std::make_shared<const Schema>(makeClassSchema());
    return schema;
}

} // namespace skew
