#include "commands/commands.hpp"
#include "table_arguments.hpp"

#include <skew/dessins.hpp>
#include <skew/internal/facts.hpp>
#include <skew/internal/names.hpp>
#include <skew/listings.hpp>
#include <skew/maps.hpp>

namespace skew::cli {
namespace {

std::string showLine(std::string name, const std::string& value) {
    name.resize(19, ' ');
    return "  " + name + (value.empty() ? "none" : value) + '\n';
}

/// A list of a thousand entries or so would drive all else off the screen, so only its start is shown.
std::string showFields(const SharedSchema& schema, std::string_view names, Row& row) {
    constexpr std::size_t longestWhole = 4000;
    constexpr std::size_t shownOfLonger = 60;
    std::string text;
    for (const Field& field : parseFields(schema, names)) {
        std::string value =
            field.preview ? field.preview(row, longestWhole) : cellText(field.type, field.value(row));
        if (field.preview && value.ends_with("…")) {
            value = field.preview(row, shownOfLonger) +
                    (isLarge(row.anyMember().n()) ? "" : " (whole with --format json)");
        }
        text += showLine(field.name, value);
    }
    return text;
}

std::string describeClosedForm(const Facts& facts) {
    const GroupInvariants& group = facts.group;
    const std::string formula = formulaText(facts.form);
    std::string text = showLine("formula", "x -> " + formula);
    if (formula.find('[') != std::string::npos)
        text += showLine("", "with [k]_a = 1 + a + … + a^(k−1)");
    text += showLine("factors", productText(facts.factorLabels()) +
                                    (facts.factors.size() == 1 ? ", indecomposable" : ""));
    text += showLine("group", presentationText(facts.form));
    text += showLine("", "of order " + std::to_string(group.order) + " and exponent " +
                             std::to_string(group.exponent) +
                             ", |G′| = " + std::to_string(group.commutatorOrder) +
                             ", |Z(G)| = " + std::to_string(group.centreOrder) +
                             (group.nilpotent ? ", nilpotent" : ", not nilpotent") +
                             (group.metacyclic ? ", metacyclic" : ", not metacyclic"));
    return text + showLine("name", facts.form.name()) + '\n';
}

/// 1, the divisors that give a relative, and the number itself.
std::string divisorsOf(const std::vector<Relative>& relatives, int number) {
    std::vector<int> found{1};
    for (const Relative& relative : relatives)
        found.push_back(relative.divisor);
    if (number > 1)
        found.push_back(number);
    return cellText(found);
}

/// A line for each relative, such as "φ^3 = 18.3.a1".
std::string relativeLines(const std::vector<Relative>& relatives, std::string_view before,
                          std::string_view after) {
    std::string text;
    for (const Relative& relative : relatives) {
        text += showLine("", std::string(before) + std::to_string(relative.divisor) + std::string(after) +
                                 " = " + relative.label.value().text());
    }
    return text;
}

std::string describeMorphism(Row& row, const Facts& facts) {
    const Morphism& phi = facts.morphism;
    std::string text = row.label().text() + ": a skew morphism of Z_" + std::to_string(phi.n()) + "\n\n";
    const std::string shown =
        std::string("n,order,kind,complexity,auto_order,kernel_order,kernel_index,") +
        (isLarge(phi.n()) ? "" : "class,") +
        "class_size,h,derived,beta,power_function,prefix,cycle_type,cycles,orbit,images,"
        "periodicity,auto_index,antibalanced,fixed_points";
    text += describeClosedForm(facts) + showFields(morphismSchema(), shown, row);

    text += '\n' +
            showLine("kernel", "<" + std::to_string(phi.kernelIndex() % phi.n()) +
                                   ">, on which φ multiplies by " + std::to_string(phi.kernelMultiplier()));
    text += showLine("skew powers", "φ^e for gcd(e, " + std::to_string(phi.order()) + ") in " +
                                        divisorsOf(facts.powers, phi.order())) +
            relativeLines(facts.powers, "φ^", "");
    text += showLine("preserves", "<m> for m in " + divisorsOf(facts.restrictions, phi.n())) +
            relativeLines(facts.restrictions, "φ on <", ">");
    text += showLine("defined modulo", divisorsOf(facts.quotients, phi.n())) +
            relativeLines(facts.quotients, "φ mod ", "");
    return text;
}

/// The spine φ, φ′, … down the page, with the β of each step as a branch.
std::string describeReduction(Session& session, const Morphism& phi) {
    const auto labelOf = [&](const Morphism& morphism) {
        return session.catalogue().label(morphism, session.control().silent()).text();
    };
    const std::string m = std::to_string(phi.autoOrder());
    std::string text = "\nReduction tree\n";
    for (const Morphism& step : phi.chain()) {
        text += "  " + labelOf(step) + "  ";
        if (step.complexity() == 0)
            return text.append("the identity of Z_").append(m).append("\n");
        const Reduction reduction = step.reduction();
        if (!reduction.beta) {
            text += "the automorphism x ↦ " + std::to_string(reduction.h) + "x, of order m = " + m + '\n';
        } else {
            text += "complexity " + std::to_string(step.complexity()) + ", Red = (" +
                    std::to_string(reduction.h) + ", " + labelOf(reduction.alpha) + ", " +
                    labelOf(*reduction.beta) + ")\n";
            text += "  ├─ β = " + labelOf(*reduction.beta) +
                    (step.complexity() % 2 == 1 ? ", its power " + m : ", its restriction to <" + m + ">") +
                    '\n';
        }
        text += "  ↓\n";
    }
    return text;
}

std::string describeMap(Row& morphism, const Facts& facts) {
    if (const std::optional<Message> reason = whyNoMap(facts.morphism))
        return "\nNo Cayley map: " + reason->text() + '\n';
    if (!facts.map)
        return "\nCayley map: it presents one, but maps are described only for n up to " +
               std::to_string(maxModulus) + '\n';
    const CayleyMap& map = *facts.map;
    Row& row = morphism.linked();
    row.keepRecord(map);
    std::string text =
        "\nCayley map: " + describe(map).text() + '\n' + showLine("map", map.label.text()) +
        showFields(mapSchema(), "valency,face_length,petrie_length,faces,genus,type,mirror", row);
    constexpr int mostPresentations = 100;
    text +=
        map.valency() <= mostPresentations
            ? showFields(mapSchema(), "presentations", row)
            : showLine("presentations", "see: skew maps " + map.label.text() + " --columns presentations");
    if (const std::optional<Message> place = placeInLists(map))
        text += showLine("published lists", place->text());
    return text;
}

void showAsTable(Session& session, const Schema& schema, Row& row) {
    Fields fields = session.format() == Format::Latex ? schema.paperFields() : schema.listedFields();
    // Nobody has asked for these by name, so a list that is too long is left empty, not refused.
    if (schema.hasClasses && isLarge(row.anyMember().n())) {
        for (Field& field : fields) {
            if (field.name == "images" || field.name == "cycles" ||
                (field.name == "orbit" && row.anyMember().order() > mostListed))
                field.value = [](Row&) { return Cell(); };
        }
    }
    RowWriter table(session.sink(), schema, std::move(fields), session.tableOptions());
    table.write(row);
    table.finish();
}

int showDessin(Session& session, const std::string& labelText) {
    const auto resolve = [&](std::string_view text) {
        return resolveDessinLabel(text, session.catalogue(), session.control());
    };
    const Dessin dessin =
        findDessin(session.catalogue(), readArgument("LABEL", labelText, resolve), session.control());
    Row row(session.catalogue(), session.control().silent());
    row.setRecord(dessin);
    if (session.format() == Format::Text) {
        session.write(dessin.label.text() + ": " + describe(dessin).text() + "\n\n" +
                      showFields(dessinSchema(),
                                 "m,n,phi,psi,face_length,faces,genus,symmetric,reflexible,mirror,class",
                                 row));
    } else {
        showAsTable(session, *dessinSchema(), row);
    }
    return exitYes;
}

int showMorphism(Session& session, const std::string& labelText) {
    Row row(session.catalogue(), session.control().silent());
    row.moveTo(readLabel(session, "LABEL", labelText));
    if (session.format() == Format::Text) {
        Facts facts = factsOf(row.label(), row.cursor().morphism(), session.control());
        labelFacts(facts, session.catalogue(), session.control());
        const std::string description = describeMorphism(row, facts);
        const std::string reduction = describeReduction(session, facts.morphism);
        session.write(description + reduction + describeMap(row, facts));
    } else {
        showAsTable(session, *morphismSchema(), row);
    }
    return exitYes;
}

} // namespace

void addShow(CommandLine& line) {
    const auto label = std::make_shared<std::string>();
    Command& command =
        line.add("show", "Show one skew morphism, with its reduction tree and its map; or one dessin");
    command.argument("LABEL", *label,
                     "Such as 18.9.b1, S18.3.5 or 5.2.a1-20.5.a2; a class means its first member");
    command.writesReport({Format::Text, Format::Csv, Format::Json, Format::Gap, Format::Latex});
    command.usesCatalogue();
    command.footer(
        R"(Formats other than text give a table of one row, with every column of 'skew list' or 'skew dessins'.

Examples:
  skew show 18.9.b1
  skew show 4.2.a1-4.2.a1
  skew show 147.49.a --format json)");
    command.action([label](Session& session) {
        return (looksLikeDessinLabel(*label) ? showDessin : showMorphism)(session, *label);
    });
}

} // namespace skew::cli
