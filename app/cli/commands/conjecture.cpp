#include "commands/commands.hpp"
#include "table_arguments.hpp"

#include <skew/listings.hpp>

#include <algorithm>

namespace skew::cli {
namespace {

std::string casesText(std::int64_t cases) {
    return std::to_string(cases) + (cases == 1 ? " case" : " cases");
}

/// The values first, as a part may be long.
std::string partsText(const std::vector<Part>& parts) {
    const auto valueOf = [](const Part& part) {
        const std::string value = cellText(part.type, part.value);
        return value.empty() ? "missing" : value;
    };
    std::size_t width = 0;
    for (const Part& part : parts)
        width = std::max(width, valueOf(part).size());
    std::string text;
    for (const Part& part : parts) {
        const std::size_t gap = width - valueOf(part).size() + 2 + 2 * static_cast<std::size_t>(part.depth);
        text.append("  ").append(valueOf(part)).append(gap, ' ').append(part.text).append("\n");
    }
    return text;
}

std::string trialText(const Trial& trial, const Inquiry& inquiry) {
    const Schema& schema = *inquiry.subject;
    const std::string range = (schema.find("m") != nullptr ? "m, n = " : "n = ") + inquiry.range();
    if (trial.counterexample) {
        return cellText(schema.key().type, trial.counterexample->key) +
               " is the least counterexample among the " + schema.name + " with " + range + ", after " +
               casesText(trial.cases - 1) + " without one.\n" + partsText(trial.counterexample->parts);
    }
    if (trial.cases == 0) {
        return "Nothing was tested: " +
               std::string(!inquiry.filter.empty() ? "no case passes --where" : "there is no case") +
               " for " + range + ".\n";
    }
    if (trial.isVacuous()) {
        return "Nothing was tested: the left side of 'implies' never holds in the " + casesText(trial.cases) +
               " with " + range + ".\n";
    }
    return "The claim holds for " + range + ": " + casesText(trial.cases) + " tried" +
           (trial.premises ? ", " + std::to_string(*trial.premises) + " of them with its left side true"
                           : "") +
           ". This says nothing about other n.\n";
}

} // namespace

void addConjecture(CommandLine& line) {
    struct Arguments {
        std::string range;
        std::string claim;
        TableArguments table;
    };
    const auto arguments = std::make_shared<Arguments>();
    Command& command = line.add("conjecture", "Test a claim, and find its least counterexample");
    command.argument("RANGE", arguments->range, rangeHelp);
    command.argument("CLAIM", arguments->claim, "A condition that should hold for every row");
    arguments->table.addForQuestion(command);
    command.writesReport({Format::Text, Format::Csv, Format::Json, Format::Gap, Format::Latex});
    command.usesCatalogue();
    command.footer(tableHelp(*morphismSchema()) + R"(The exit status is 1 if there is a counterexample.

Examples:
  skew conjecture 1-2000 'order divides n*totient(n)'
  skew conjecture 1-2000 'proper implies order divides n'
  skew conjecture '4*p up to 1e6' --of groups 'total = (p-1)*(2 + gcd(p-1, 4))'
  skew conjecture 1-500 --of groups 'total = automorphisms iff n = 4 or gcd(n, totient(n)) = 1')");

    command.action([arguments](Session& session) {
        Inquiry inquiry = arguments->table.inquiry(Inquiry::Want::Claim, arguments->range);
        inquiry.claim = readCondition(session, "CLAIM", arguments->claim, inquiry.subject);
        inquiry.filter = arguments->table.filter(session, inquiry.subject);
        const Trial trial = session.ask(inquiry).trial;
        if (session.format() == Format::Text)
            session.write(trialText(trial, inquiry));
        else
            writeTable(trialTable(trial, *inquiry.subject), session.sink(inquiry), session.tableOptions());
        return trial.counterexample ? exitNo : exitYes;
    });
}

} // namespace skew::cli
