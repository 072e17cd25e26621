#include "command_line.hpp"

#include "platform.hpp"

#include <skew/input.hpp>
#include <skew/internal/decode.hpp>
#include <skew/limits.hpp>
#include <skew/range.hpp>

#include <CLI/CLI.hpp>

#include <algorithm>
#include <sstream>

namespace skew::cli {
namespace {

CLI::Option* addOptional(CLI::App& app, const std::string& names, std::optional<std::string>& value) {
    return app.add_option_function<std::string>(names, [&value](const std::string& text) { value = text; });
}

/// One line of a section of the help, or two if the name fills its column.
std::string helpLine(const std::string& name, const std::string& help) {
    constexpr std::size_t width = 24;
    const std::string start = "  " + name;
    const std::string gap =
        start.size() < width ? std::string(width - start.size(), ' ') : '\n' + std::string(width, ' ');
    return start + gap + help + '\n';
}

std::string helpSection(const std::string& heading, const std::string& lines) {
    return lines.empty() ? "" : heading + ":\n" + lines + '\n';
}

std::string helpFlagLine() {
    return helpLine("-h,--help", "Print this help");
}

/// The range that a file holds. A line break separates as a comma does.
std::string rangeInFile(std::string_view name) {
    std::istringstream lines(input::decode(readInput(pathNamed(name))));
    std::string range;
    for (std::string line; std::getline(lines, line);) {
        line.erase(line.find_last_not_of(" \t") + 1);
        if (!line.empty() && !range.empty())
            range += range.ends_with(',') ? " " : ", ";
        range += line;
    }
    return range;
}

} // namespace

void Command::describeArgument(const std::string& name, const std::string& usage, const std::string& help) {
    usage_ += ' ' + usage;
    argumentLines_ += helpLine(name, help);
}

void Command::describeOption(const std::string& names, const std::string& valueName,
                             const std::string& help) {
    optionLines_ += helpLine(valueName.empty() ? names : names + ' ' + valueName, help);
    // From version 2.4, CLI11 refuses --h beside -h. The command then leaves -h to the program's own flag.
    if (names == "--h")
        app_->fallthrough()->set_help_flag("--help");
}

std::string Command::help() const {
    return app_->get_description() + "\nUsage: skew " + app_->get_name() + " [OPTIONS]" + usage_ + "\n\n" +
           helpSection("Arguments", argumentLines_) + helpSection("Options", helpFlagLine() + optionLines_) +
           footer_ + '\n';
}

void Command::argument(const std::string& name, std::string& value, const std::string& help) {
    describeArgument(name, name, help);
    if (name == "RANGE" || name == "M" || name == "N")
        ranges_.push_back(&value);
    app_->add_option(name, value)->required()->type_name("");
}

void Command::argument(const std::string& name, std::optional<std::string>& value, const std::string& help) {
    describeArgument(name, '[' + name + ']', help);
    if (name == "RANGE")
        optionalRange_ = &value;
    addOptional(*app_, name, value)->type_name("");
}

void Command::argument(const std::string& name, std::vector<std::string>& values, const std::string& help) {
    describeArgument(name + " ...", name + "...", help);
    app_->add_option(name, values)->required()->type_name("");
}

void Command::option(const std::string& names, const std::string& valueName, std::string& value,
                     const std::string& help) {
    describeOption(names, valueName, help);
    app_->add_option(names, value)->required()->type_name(valueName);
}

void Command::option(const std::string& names, const std::string& valueName,
                     std::optional<std::string>& value, const std::string& help) {
    describeOption(names, valueName, help);
    addOptional(*app_, names, value)->type_name(valueName);
}

void Command::option(const std::string& names, const std::string& valueName, std::vector<std::string>& values,
                     const std::string& help) {
    describeOption(names, valueName, help);
    const auto add = [&values](const std::string& text) { values.push_back(text); };
    app_->add_option_function<std::string>(names, add)->trigger_on_parse()->type_name(valueName);
}

void Command::flag(const std::string& names, bool& value, const std::string& help) {
    describeOption(names, "", help);
    app_->add_flag(names, value);
}

void Command::usesCatalogue() {
    option("--db", "FILE", common_.store, "Read what the store FILE holds, and compute only the rest");
    usesThreads();
}

void Command::usesThreads() {
    option("--threads", "K", common_.threads, "Use at most K threads (default: one for each core)");
}

void Command::writesTable() {
    common_.isTable = true;
    writesReport({Format::Text, Format::Csv, Format::Json, Format::Gap, Format::Latex});
}

void Command::writesReport(std::vector<Format> formats) {
    common_.formats = std::move(formats);
    option("-o,--output", "FILE", common_.output, "Write to FILE, replacing it only once complete");
    option("--format", "FORMAT", common_.format,
           common_.isTable ? "text, csv, tsv, json, gap, latex or bfile" : formatNames(common_.formats));
    if (std::ranges::count(common_.formats, Format::Csv) > 0) {
        flag("--semicolon", common_.semicolon, "Separate CSV by semicolons, for Excel with decimal commas");
        flag("--bom", common_.bom, "Start CSV with a byte order mark, for Excel");
    }
    if (std::ranges::count(common_.formats, Format::Latex) > 0) {
        option("--caption", "TEXT", common_.caption, "The caption of a LaTeX table, as plain text");
        option("--label", "KEY", common_.label, "The label of a LaTeX table, for \\ref");
    }
}

void Command::footer(const std::string& text) {
    footer_ = text;
}

CommandLine::CommandLine(const std::string& description, const std::string& footer)
    : app_(std::make_unique<CLI::App>(description, "skew")), footer_(footer) {
    app_->set_version_flag("--version", "skew " + std::string(version()));
    app_->require_subcommand(0, 1);
    app_->allow_windows_style_options(false); // or on Windows /data/x.db would be an option
}

CommandLine::~CommandLine() = default;

Command& CommandLine::add(const std::string& name, const std::string& summary) {
    Command& command = commands_[name];
    command.app_ = app_->add_subcommand(name, summary);
    commandLines_ += helpLine(name, summary);
    return command;
}

std::string CommandLine::help() const {
    if (!app_->get_subcommands().empty())
        return commands_.at(app_->get_subcommands().front()->get_name()).help();
    return app_->get_description() + "\nUsage: skew [OPTIONS] [COMMAND]\n\n" +
           helpSection("Options", helpFlagLine() + helpLine("--version", "Print the version")) +
           helpSection("Commands", commandLines_) + footer_ + '\n';
}

int CommandLine::run(int argc, char** argv, std::stop_token stop) {
    if (argc > 1 && argv[1][0] != '-' && !commands_.contains(argv[1])) {
        std::string names;
        for (const auto& command : commands_)
            names += (names.empty() ? "" : ", ") + command.first;
        throw std::runtime_error("there is no command '" + std::string(argv[1]) + "'; the commands are " +
                                 names);
    }
    try {
        app_->parse(argc, argv);
    } catch (const CLI::CallForHelp&) {
        writeStandardOutput(help());
        return exitYes;
    } catch (const CLI::CallForVersion& request) {
        writeStandardOutput(request.what() + std::string("\n"));
        return exitYes;
    } catch (const CLI::ParseError& error) {
        const auto chosen = app_->get_subcommands();
        const std::string name = chosen.empty() ? "skew" : "skew " + chosen.front()->get_name();
        std::string cause = error.what();
        if (const std::string own = "skew: "; cause.starts_with(own)) // newer versions name the program too
            cause.erase(0, own.size());
        throw std::runtime_error(cause + "\nSee '" + name + " --help'.");
    }
    if (app_->get_subcommands().empty())
        throw std::runtime_error("a command is needed\n\n" + help());

    const Command& command = commands_.at(app_->get_subcommands().front()->get_name());
    Session session(command.common_, std::move(stop));
    std::vector<std::string*> ranges = command.ranges_;
    if (command.optionalRange_ != nullptr && *command.optionalRange_)
        ranges.push_back(&**command.optionalRange_);
    for (std::string* range : ranges) {
        if (range->starts_with('@'))
            *range = rangeInFile(range->substr(1));
        if (const auto note = rangeNote(*range))
            session.note("note: " + note->text());
    }
    try {
        const int code = command.action_(session);
        session.commit();
        return code;
    } catch (const ClosedPipe&) {
        // A reader may take as little of a table as it likes, but half a verdict is no "yes".
        if (command.common_.isTable)
            return exitYes;
        throw;
    }
}

} // namespace skew::cli
