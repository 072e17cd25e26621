#include "commands/commands.hpp"
#include "table_arguments.hpp"

#include <skew/listings.hpp>

namespace skew::cli {

void addTally(CommandLine& line) {
    struct Arguments {
        std::string range;
        std::string by;
        TableArguments table;
    };
    const auto arguments = std::make_shared<Arguments>();
    Command& command = line.add("tally", "Count the rows that have each value of some columns");
    command.argument("RANGE", arguments->range, rangeHelp);
    command.option("--by", "A,B", arguments->by, "The columns or expressions to count by");
    arguments->table.addForQuestion(command);
    command.writesTable();
    command.usesCatalogue();
    command.footer(
        tableHelp(*morphismSchema()) +
        R"(Each row gives the values, their count, the classes that have such a member, and the first of them.

Examples:
  skew tally 1-100 --by complexity
  skew tally 360 --by 'order, n/kernel_order' --where proper
  skew tally 1-2000 --of groups --by max_complexity)");

    command.action([arguments](Session& session) {
        Inquiry inquiry = arguments->table.inquiry(Inquiry::Want::Tally, arguments->range);
        inquiry.columns = readFields(session, "--by", arguments->by, inquiry.subject);
        inquiry.filter = arguments->table.filter(session, inquiry.subject);
        writeTable(session.ask(inquiry).rows.value(), session.sink(inquiry), session.tableOptions(),
                   session.control().silent());
        return exitYes;
    });
}

} // namespace skew::cli
