// The arguments and the help of every command that works on a table.
#pragma once

#include "command_line.hpp"

#include <skew/internal/inquiry.hpp>

namespace skew::cli {

struct TableArguments {
    std::vector<std::string> where;
    std::optional<std::string> columns;
    std::optional<std::string> limit;
    std::optional<std::string> of;

    /// Adds --where, --columns and --limit, and the options of a command that writes a table.
    void addForListing(Command& command);

    /// Adds --of and --where.
    void addForQuestion(Command& command);

    /// The table that --of names, for the n of a RANGE.
    [[nodiscard]] Inquiry inquiry(Inquiry::Want want, const std::string& range) const;

    /// All of --where.
    [[nodiscard]] Expression filter(Session& session, const SharedSchema& schema) const;

    /// Adds --where, --columns and --limit to an inquiry, and writes its rows as they come. Returns the exit
    /// code.
    int list(Session& session, Inquiry inquiry) const;

private:
    void addWhere(Command& command);
};

/// A condition whose labels all exist.
Expression readCondition(Session& session, std::string_view name, const std::string& text,
                         const SharedSchema& schema);

/// Columns and expressions, joined by commas.
Fields readFields(Session& session, std::string_view name, const std::string& text,
                  const SharedSchema& schema);

/// A label, perhaps with primes; a class means its first member.
Label readLabel(Session& session, std::string_view name, const std::string& text);

/// The inquiry with the argument RANGE, and so with the letters of a family as columns.
Inquiry overRange(Inquiry inquiry, const std::string& range);

/// The sections "Columns" and "Expressions" of a command's help.
std::string tableHelp(const Schema& schema);

} // namespace skew::cli
