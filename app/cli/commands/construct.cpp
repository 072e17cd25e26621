#include "commands/commands.hpp"

#include <skew/construct.hpp>
#include <skew/internal/large.hpp>
#include <skew/notation.hpp>
#include <skew/range.hpp>
#include <skew/typed_label.hpp>

#include <algorithm>

namespace skew::cli {
namespace {

struct ConstructArguments {
    std::string n;
    std::string h;
    std::string alpha;
    std::optional<std::string> beta;
};

std::string conditionName(const Condition& condition) {
    return condition.name.empty() ? "premise" : std::string(condition.name);
}

std::string failureLine(const Condition& condition) {
    if (condition.x) {
        return conditionName(condition) + " fails at x = " + std::to_string(*condition.x) + ": " +
               condition.failure->text();
    }
    if (!condition.name.empty())
        return conditionName(condition) + " fails: " + condition.failure->text();
    return "the premise that " + condition.statement.text() + " fails: " + condition.failure->text();
}

/// The answer, and then each step of the argument.
std::string constructionText(const Construction& result, const std::vector<Condition>& steps,
                             const std::optional<Label>& label) {
    const auto failed =
        std::ranges::find_if(steps, [](const Condition& step) { return step.failure.has_value(); });
    std::string text = (label ? label->text() : failureLine(*failed)) + '\n';
    if (label && !isLarge(result.morphism->n()))
        text += "φ = " + morphismText(*result.morphism, Notation::Cycles) + '\n';
    text += '\n' + result.explanation.text() + '\n';
    for (const Condition& step : steps) {
        std::string name = conditionName(step);
        name.resize(9, ' ');
        text += "  " + name + (step.failure ? "fails  " : "holds  ") + step.statement.text() + '\n';
        if (step.failure) {
            text += std::string(18, ' ') + (step.x ? "at x = " + std::to_string(*step.x) + ": " : "") +
                    step.failure->text() + '\n';
        }
    }
    return text;
}

void writeConditions(Session& session, const std::vector<Condition>& steps,
                     const std::optional<Label>& label) {
    TableWriter table(session.sink(), {"label", "condition", "verdict", "x", "statement", "reason"},
                      session.tableOptions(), "SkewConditions");
    for (const Condition& step : steps) {
        table.writeRow({label ? Cell(*label) : Cell(), conditionName(step),
                        std::string(step.failure ? "fails" : "holds"),
                        step.x ? Cell(std::int64_t{*step.x}) : Cell(), step.statement.text(),
                        step.failure ? Cell(step.failure->text()) : Cell()});
    }
    table.finish();
}

int constructMorphism(Session& session, const ConstructArguments& arguments) {
    const int n = readArgument("-n", arguments.n, parseClosedModulus);
    const int h = readArgument("--h", arguments.h, [n](std::string_view text) {
        const std::int64_t value = parseInteger(text);
        if (value < 0 || value >= n)
            throw Error(Message("h = %1 is not in Z_%2, whose elements are 0 to %3", value, n, n - 1));
        return static_cast<int>(value);
    });
    const auto named = [&](std::string_view text) {
        return session.catalogue().morphism(resolveLabel(text, session.catalogue(), session.control()).label,
                                            session.control());
    };
    const Morphism alpha = readArgument("--alpha", arguments.alpha, named);
    // The beta column of an automorphism is empty, and scripts pass it on as it is.
    std::optional<Morphism> beta;
    if (arguments.beta && !arguments.beta->empty())
        beta = readArgument("--beta", *arguments.beta, named);
    if (!beta && alpha.order() > 1)
        throw std::runtime_error("--beta is needed, unless α is an identity");

    const Construction result = construct(n, h, alpha, beta);
    std::optional<Label> label;
    if (result.morphism)
        label = session.catalogue().label(*result.morphism, session.control());
    std::vector<Condition> steps = result.premises;
    steps.insert(steps.end(), result.conditions.begin(), result.conditions.end());
    if (session.format() == Format::Text)
        session.write(constructionText(result, steps, label));
    else
        writeConditions(session, steps, label);
    return label ? exitYes : exitNo;
}

} // namespace

void addConstruct(CommandLine& line) {
    const auto arguments = std::make_shared<ConstructArguments>();
    Command& command =
        line.add("construct", "Build a skew morphism from (h, α, β), or show which condition fails");
    command.option("-n", "N", arguments->n, "The group is Z_N");
    command.option("--h", "H", arguments->h, "The image of 1");
    command.option("--alpha", "LABEL", arguments->alpha, "The derived morphism");
    command.option("--beta", "LABEL", arguments->beta,
                   "The power or restriction; not needed if α is an identity");
    command.writesReport({Format::Text, Format::Csv, Format::Json});
    command.usesCatalogue();
    command.footer(
        R"(The first line is the label, or else the first premise or condition that fails. The conditions are
O1-O3 of Proposition 5.1 and E1-E5 of Proposition 5.2 in arXiv 2506.11626. For N above 100000, up to
10^9, the closed form decides instead, under the one condition Red.
Exit status: 0 if the triple defines a skew morphism, 1 if it does not, 2 for bad input.

Examples:
  skew construct -n 18 --h 3 --alpha 9.6.b2 --beta 9.3.a1
  skew construct -n 18 --h 5 --alpha 9.6.b2 --beta 9.3.a1
  skew construct -n 18 --h 5 --alpha 6.1.a1)");
    command.action([arguments](Session& session) { return constructMorphism(session, *arguments); });
}

} // namespace skew::cli
