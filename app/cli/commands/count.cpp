#include "commands/commands.hpp"
#include "table_arguments.hpp"

#include <skew/listings.hpp>

namespace skew::cli {

void addCount(CommandLine& line) {
    const auto range = std::make_shared<std::string>();
    const auto table = std::make_shared<TableArguments>();
    Command& command = line.add("count", "Count the skew morphisms of each Z_n, by kind, for n up to 10^9");
    command.argument("RANGE", *range, rangeHelp);
    table->addForListing(command);
    command.footer(
        tableHelp(*groupSchema()) +
        R"(Here and with --of groups, count(CONDITION) is how many morphisms of Z_n pass. For another
group, write count(CONDITION, m), total(m) and the like. In a family such as '2^e*p up to 1e6',
p, q and r are distinct primes, e and f are exponents, and those letters are columns.

Examples:
  skew count 18
  skew count 1-2000 -o counts.csv
  skew count 1-500 --where 'total = automorphisms and not is_prime(n)'
  skew count '8*p up to 500' --columns 'p, total, count(order = 4)'
  skew count '2^10, 3^18, 1e9' --format json)");
    command.action([range, table](Session& session) {
        return table->list(session, overRange({groupSchema()}, *range));
    });
}

} // namespace skew::cli
