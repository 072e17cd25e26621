#include "table_arguments.hpp"

#include <skew/typed_label.hpp>

#include <algorithm>

namespace skew::cli {

void TableArguments::addWhere(Command& command) {
    command.option("--where", "FILTER", where, "Only the rows that pass FILTER; several must all hold");
}

void TableArguments::addForListing(Command& command) {
    addWhere(command);
    command.option("--columns", "A,B", columns,
                   "These columns or expressions; 'default' and 'all' name sets");
    command.option("--limit", "K", limit, "At most K rows");
    command.writesTable();
    command.usesCatalogue();
}

void TableArguments::addForQuestion(Command& command) {
    std::string names;
    for (const Subject& subject : subjects())
        names += names.empty() ? subject.schema->name + " (the default)" : ", " + subject.schema->name;
    command.option("--of", "TABLE", of, names);
    addWhere(command);
}

Inquiry TableArguments::inquiry(Inquiry::Want want, const std::string& range) const {
    const Subject subject = of ? readArgument("--of", *of, findSubject) : subjects().front();
    return overRange({.subject = subject.schema, .want = want}, range);
}

Expression TableArguments::filter(Session& session, const SharedSchema& schema) const {
    Expression all;
    for (const std::string& text : where)
        all = all & readCondition(session, "--where", text, schema);
    return all;
}

int TableArguments::list(Session& session, Inquiry inquiry) const {
    if (limit)
        inquiry.limit = readArgument("--limit", *limit, parseInteger);
    if (columns)
        inquiry.columns = readFields(session, "--columns", *columns, inquiry.subject);
    inquiry.filter = filter(session, inquiry.subject);
    session.warnOfWork(inquiry);
    if (inquiry.moduli.size() > 1000 && inquiry.moduli.front() > 2000) // its second row may be far off
        session.flushSoon();
    writeListing(session.catalogue(), inquiry, session.sink(inquiry), session.tableOptions(),
                 session.control(), [&] { return session.flushIsDue(); });
    return exitYes;
}

Inquiry overRange(Inquiry inquiry, const std::string& range) {
    readArgument("RANGE", range, [&](std::string_view typed) { inquiry.setRange(typed); });
    return inquiry;
}

Expression readCondition(Session& session, std::string_view name, const std::string& text,
                         const SharedSchema& schema) {
    return readArgument(name, text, [&](std::string_view typed) {
        Expression condition = Expression::condition(schema, typed);
        condition.checkLabels(session.catalogue(), session.control().silent());
        session.noteReadings(condition.notes());
        return condition;
    });
}

Fields readFields(Session& session, std::string_view name, const std::string& text,
                  const SharedSchema& schema) {
    return readArgument(name, text, [&](std::string_view typed) {
        Fields fields = parseFields(schema, typed, &session.catalogue(), session.control().silent());
        session.noteReadings(fieldNotes(schema, typed));
        return fields;
    });
}

Label readLabel(Session& session, std::string_view name, const std::string& text) {
    return resolveLabel(readArgument(name, text, parseTypedLabel), session.catalogue(),
                        session.control().silent())
        .label;
}

std::string tableHelp(const Schema& schema) {
    const auto line = [](std::string start, std::size_t width, std::string_view rest) {
        start.resize(std::max(width, start.size() + 1), ' ');
        return start.append(rest) + '\n';
    };
    std::string text = "Columns (* by default):\n";
    for (const Field& field : schema.listedFields())
        text += line((field.isDefault ? "* " : "  ") + field.name, 20, field.description.text());
    text += "\nExpressions, with examples for morphisms. Quote them for the shell:\n";
    for (const ExpressionForm& form : expressionForms())
        text += line("  " + std::string(form.forms), 42, form.example);
    return text + '\n';
}

} // namespace skew::cli
