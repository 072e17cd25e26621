#include "commands/commands.hpp"

#include <skew/internal/compute.hpp>

namespace skew::cli {
namespace {

struct ComputeArguments {
    std::string operation;
    std::string label;
    std::optional<std::string> argument;
};

int computeMorphism(Session& session, const ComputeArguments& arguments) {
    const Computed result = compute(session.catalogue(), arguments.operation, arguments.label,
                                    arguments.argument, session.control());
    const Label* label = std::get_if<Label>(&result);
    const std::string text = label != nullptr ? label->text() : std::get<Message>(result).text();
    if (session.format() == Format::Text) {
        session.write(text + '\n');
    } else {
        TableWriter table(session.sink(), {"label", "reason"}, session.tableOptions(), "SkewResults");
        table.writeRow({label != nullptr ? Cell(*label) : Cell(), label != nullptr ? Cell() : Cell(text)});
        table.finish();
    }
    return label != nullptr ? exitYes : exitNo;
}

} // namespace

void addCompute(CommandLine& line) {
    const auto arguments = std::make_shared<ComputeArguments>();
    Command& command =
        line.add("compute", "Label a power, conjugate, quotient, restriction or direct product");
    command.argument("OPERATION", arguments->operation, "One of those below");
    command.argument("LABEL", arguments->label, "The morphism φ, of Z_n");
    command.argument("ARGUMENT", arguments->argument, "An integer, or a second label");
    command.writesReport({Format::Text, Format::Csv, Format::Json, Format::Gap});
    command.usesCatalogue();
    command.footer(R"(Operations:
  power LABEL E          φ^E, for any integer E
  inverse LABEL          φ^-1
  conjugate LABEL U      x -> φ(Ux)/U, for a unit U
  quotient LABEL M       φ modulo M, on Z_M
  restriction LABEL M    x -> φ(Mx)/M, on Z_(n/M)
  product LABEL LABEL    the direct product, for groups of coprime orders
Exit status: 0 if the result is a skew morphism, 1 if it is not, 2 for bad input.

Examples:
  skew compute power 18.9.b1 3
  skew compute product 8.4.a2 41.10.a2)");
    command.action([arguments](Session& session) { return computeMorphism(session, *arguments); });
}

} // namespace skew::cli
