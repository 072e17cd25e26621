// `maps` and `dessins`.
#include "commands/commands.hpp"
#include "table_arguments.hpp"

#include <skew/dessins.hpp>
#include <skew/maps.hpp>
#include <skew/typed_label.hpp>

#include <algorithm>

namespace skew::cli {
namespace {

/// Whether an argument that may be a range is a label instead.
bool isLabelText(const std::string& text) {
    try {
        parseTypedLabel(text);
        return true;
    } catch (const Error&) {
        return false;
    }
}

struct DessinArguments {
    std::string ms;
    std::string ns;
    bool counts = false;
    TableArguments table;

    [[nodiscard]] Inquiry inquiry(Session& session) const {
        Inquiry asked{counts ? dessinCountSchema() : dessinSchema()};
        if (!isLabelText(ms)) {
            readArgument("M", ms, [&](std::string_view text) {
                asked.setFirstRange(text);
                checkedDessinModulus(asked.firstModuli.back());
            });
        } else if (counts) {
            throw std::runtime_error("--counts needs a range for M, not a label");
        } else {
            asked.relation = Inquiry::Relation::Partners;
            asked.relative = readLabel(session, "M", ms);
        }
        readArgument("N", ns, [&](std::string_view text) {
            asked.setRange(text);
            checkedDessinModulus(asked.moduli.back());
        });
        return asked;
    }
};

} // namespace

void addMaps(CommandLine& line) {
    const auto range = std::make_shared<std::string>();
    const auto table = std::make_shared<TableArguments>();
    Command& command = line.add("maps", "List the regular Cayley maps of each Z_n");
    command.argument("RANGE", *range, std::string(rangeHelp) + "; or a label, for the map that it presents");
    table->addForListing(command);
    command.footer(tableHelp(*mapSchema()) +
                   R"(A chiral map and its mirror image are two rows. The GAP format gives each map's group.

Examples:
  skew maps 7
  skew maps 1-500 --where 'genus <= 100 and not reflexible' --columns label,genus,type
  skew maps 9.6.b2 --columns label,mirror,presentations,description)");
    command.action([range, table](Session& session) {
        if (!isLabelText(*range))
            return table->list(session, overRange({mapSchema()}, *range));
        return table->list(session, {.subject = mapSchema(),
                                     .relation = Inquiry::Relation::Map,
                                     .relative = readLabel(session, "RANGE", *range)});
    });
}

void addDessins(CommandLine& line) {
    const auto arguments = std::make_shared<DessinArguments>();
    Command& command = line.add("dessins", "List or count the complete regular dessins on K_(m,n)");
    command.argument("M", arguments->ms,
                     "The values of m, as a range up to " + std::to_string(maxDessinModulus) +
                         "; or a label, for the dessins that have it as φ");
    command.argument("N", arguments->ns, "The values of n, as a range");
    command.flag("--counts", arguments->counts, "One row of counts for each m and n");
    arguments->table.addForListing(command);
    std::string counted = "With --counts:\n";
    for (const Field& field : dessinCountSchema()->fields)
        counted +=
            "* " + field.name + std::string(18 - field.name.size(), ' ') + field.description.text() + '\n';
    command.footer(tableHelp(*dessinSchema()) + counted + R"(
The GAP format gives each dessin's group.

Examples:
  skew dessins 5 20
  skew dessins 16 16 --where symmetric
  skew dessins 6.3.a1 1-30
  skew dessins 1-32 1-32 --counts --where 'm <= n')");
    command.action([arguments](Session& session) {
        return arguments->table.list(session, arguments->inquiry(session));
    });
}

} // namespace skew::cli
