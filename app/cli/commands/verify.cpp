#include "commands/commands.hpp"

#include <skew/internal/standing.hpp>
#include <skew/range.hpp>
#include <skew/theorems.hpp>

#include <algorithm>

namespace skew::cli {
namespace {

std::string standingHeading(const Statement& statement) {
    constexpr std::array headings{"The census", "The paper", "Published formulas",
                                  "Observed, but not proved"};
    return isOwnResult(statement) ? "The closed form" : headings[static_cast<int>(statement.standing)];
}

std::string resultLines(const CheckResult& result, bool explain) {
    const Statement& statement = result.statement;
    const char* outcome = result.failures > 0 ? "FAILS  " : result.cases > 0 ? "holds  " : "untried";
    const std::string cases = std::to_string(result.cases);
    const std::string indent(12, ' ');
    std::string text = "  " + std::string(outcome) +
                       std::string(10 - std::min<std::size_t>(9, cases.size()), ' ') + cases +
                       (result.cases == 1 ? " case   " : " cases  ") + statement.title.text() + " (" +
                       statement.source.text() + ")\n";
    if (explain || result.failures > 0)
        text += indent + statement.claim.text() + "\n" + indent + statement.oneCase.text() + "\n";
    for (const Counterexample& failure : result.counterexamples) {
        text += indent + (failure.label ? failure.label->text() : "n = " + std::to_string(failure.n)) + ": " +
                failure.reason.text() + "\n";
    }
    if (const auto more = result.failures - std::ssize(result.counterexamples); more > 0)
        text += indent + "and " + std::to_string(more) + " more\n";
    return text;
}

std::string verifyReport(const std::vector<CheckResult>& results, const std::string& range, bool explain) {
    std::string text;
    for (std::size_t i = 0; i < results.size(); ++i) {
        const std::string heading = standingHeading(results[i].statement);
        if (i == 0 || heading != standingHeading(results[i - 1].statement))
            text += heading + "\n";
        text += resultLines(results[i], explain);
        if (results[i].statement.id == "class-size" && !explain) // scripts may rely on the released lines
            text += std::string(12, ' ') + "The closed form now gives a proof, which is not refereed.\n";
    }
    const auto failed =
        std::ranges::count_if(results, [](const auto& result) { return result.failures > 0; });
    const auto untried = std::ranges::count(results, 0, &CheckResult::cases);
    text += "\nn = " + range + ": " + std::to_string(std::ssize(results) - failed - untried) + " hold, " +
            std::to_string(failed) + " fail, " + std::to_string(untried) + " untried.\n";
    if (!explain)
        text +=
            "Checks of single morphisms run on member 1 of each class; --explain says what each one tries.\n";
    return text;
}

} // namespace

void addVerify(CommandLine& line) {
    const auto range = std::make_shared<std::string>();
    const auto explain = std::make_shared<bool>(false);
    Command& command = line.add("verify", "Test the paper's theorems on a range of n");
    command.argument("RANGE", *range, rangeHelp);
    command.flag("--explain", *explain, "Print each statement, and what counts as a case of it");
    command.writesReport({Format::Text, Format::Csv, Format::Json, Format::Gap, Format::Latex});
    command.usesCatalogue();
    command.footer(
        R"(Each class, computed or stored, is also tested against the definition. A check that the range
has no case for is "untried". The exit status is 1 if a check fails, the observation aside.

Examples:
  skew verify 1-200 --explain
  skew verify 1-2000 --db census.db -o checks.csv)");

    command.action([range, explain](Session& session) {
        Inquiry inquiry{.want = Inquiry::Want::Theorems};
        readArgument("RANGE", *range, [&](std::string_view text) { inquiry.setRange(text); });
        const std::vector<CheckResult> results = session.ask(inquiry).checks;
        if (session.format() == Format::Text)
            session.write(verifyReport(results, inquiry.range(), *explain));
        else
            writeResults(results, session.sink(inquiry), session.tableOptions());
        return allHold(results) ? exitYes : exitNo;
    });
}

} // namespace skew::cli
