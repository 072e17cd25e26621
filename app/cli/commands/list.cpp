// `list`; and `lifts` and `roots`, which are `list` with one more condition.
#include "commands/commands.hpp"
#include "table_arguments.hpp"

#include <skew/listings.hpp>

namespace skew::cli {
namespace {

struct ListArguments {
    std::string label;
    std::string range;
    std::optional<std::string> liftRange;
    bool classes = false;
    bool oneOfEachClass = false;
    TableArguments table;

    void addOptions(Command& command, const std::string& examples) {
        command.flag("--classes", classes, "One row for each class, describing its first member");
        command.flag("--one-of-each-class", oneOfEachClass,
                     "Of each class, only the first member that passes");
        table.addForListing(command);
        command.footer(tableHelp(*morphismSchema()) + "Examples:\n" + examples);
    }

    Inquiry about(Session& session, Inquiry::Relation relation) const {
        Inquiry inquiry{.subject = classes ? classSchema() : morphismSchema(),
                        .relation = relation,
                        .oneOfEachClass = oneOfEachClass};
        if (relation != Inquiry::Relation::None)
            inquiry.relative = readLabel(session, "LABEL", label);
        return inquiry;
    }

    int listLifts(Session& session) const {
        Inquiry inquiry = about(session, Inquiry::Relation::Lifts);
        const Control control = session.control().silent();
        if (liftRange)
            inquiry = overRange(std::move(inquiry), *liftRange);
        else
            inquiry.moduli = {leastLiftRange(session.catalogue(), inquiry.relative, control)};
        const int code = table.list(session, inquiry);
        if (const auto note = missedLiftNote(session.catalogue(), inquiry, control))
            session.note("note: " + note->text());
        return code;
    }

    int list(Session& session, Inquiry::Relation relation) const {
        Inquiry inquiry = about(session, relation);
        if (relation != Inquiry::Relation::Roots)
            inquiry = overRange(std::move(inquiry), range);
        return table.list(session, std::move(inquiry));
    }
};

} // namespace

void addList(CommandLine& line) {
    const auto arguments = std::make_shared<ListArguments>();
    Command& command = line.add("list", "List skew morphisms or their classes, in label order");
    command.argument("RANGE", arguments->range, rangeHelp);
    arguments->addOptions(command, R"(  skew list 18
  skew list 1-100 --classes -o classes.csv
  skew list 54 --where 'order=9,18 complexity>=3' --columns label,cycles
  skew list 1-30 --where 'proper and order divides n' --columns 'label,n/order'
  skew list 1-2000 --where complexity=7 --limit 1
  skew list 18 --format gap -o z18.g)");
    command.action(
        [arguments](Session& session) { return arguments->list(session, Inquiry::Relation::None); });
}

void addLifts(CommandLine& line) {
    const auto arguments = std::make_shared<ListArguments>();
    Command& command = line.add("lifts", "List the skew morphisms that derive to a given one");
    command.argument("LABEL", arguments->label, "The derived morphism; a class means its first member");
    command.argument("RANGE", arguments->liftRange,
                     std::string(rangeHelp) + "; by default, the least n that has a lift");
    arguments->addOptions(command, R"(  skew lifts 6.3.a1 1-100
  skew lifts 101.100.a1
  skew lifts 9.6.b2 1-500 --classes --columns class,class_size)");
    command.action([arguments](Session& session) { return arguments->listLifts(session); });
}

void addRoots(CommandLine& line) {
    const auto arguments = std::make_shared<ListArguments>();
    Command& command = line.add("roots", "List the skew morphisms of which a given one is a power");
    command.argument("LABEL", arguments->label, "The power; a class means its first member");
    arguments->addOptions(command, R"(  skew roots 9.3.a1
  skew roots 18.3.b1 --where proper --columns label,order,cycles)");
    command.action(
        [arguments](Session& session) { return arguments->list(session, Inquiry::Relation::Roots); });
}

} // namespace skew::cli
