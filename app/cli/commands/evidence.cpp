#include "commands/commands.hpp"

#include <skew/listings.hpp>

namespace skew::cli {

void addEvidence(CommandLine& line) {
    const auto table = std::make_shared<std::string>();
    const auto range = std::make_shared<std::string>();
    Command& command = line.add("evidence", "Tabulate the evidence on the paper's three questions");
    command.argument("TABLE", *table, "complexity, shapes, orders or underived");
    command.argument("RANGE", *range, rangeHelp);
    command.writesTable();
    command.usesCatalogue();
    command.footer(R"(Tables:
  complexity  the n with no complexity above 3, with their factorisations
  shapes      how many n of each shape have none; m stands for distinct odd primes
  orders      for each composite order, the most proper morphisms that one n has, and where
  underived   the classes in the range that no morphism in the range derives to

A summary goes to standard error. A range gives evidence, never a proof. The manual's
page on the closed form has answers, which are model-written and not refereed.

Examples:
  skew evidence shapes 1-2000
  skew evidence underived 1-500 -o underived.csv)");

    command.action([table, range](Session& session) {
        Inquiry inquiry{.want = Inquiry::Want::Evidence,
                        .evidence = readArgument("TABLE", *table, parseEvidenceName)};
        readArgument("RANGE", *range, [&](std::string_view text) { inquiry.setRange(text); });
        const Answer evidence = session.ask(inquiry);
        writeTable(evidence.rows.value(), session.sink(inquiry), session.tableOptions(), session.control());
        for (const Message& finding : evidence.findings)
            session.note(finding.text());
        return exitYes;
    });
}

} // namespace skew::cli
