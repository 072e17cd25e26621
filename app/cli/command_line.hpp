// How a command declares its arguments. CLI11 does the parsing, behind this header, because it is slow
// to compile. Values arrive as text and are read by the library, whose messages name the cause. The help is
// laid out here, as each version of CLI11 has a layout of its own, and bash completion reads it.
#pragma once

#include "session.hpp"

#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace CLI {
class App;
}

namespace skew::cli {

/// Does a command's work and returns its exit code. It throws for bad input.
using Action = std::function<int(Session&)>;

/// One command's arguments. The variables must outlive the parse, so let the action own them.
/// A `std::string` is required and a `std::optional` is not.
class Command {
public:
    /// A positional argument, such as "RANGE".
    void argument(const std::string& name, std::string& value, const std::string& help);
    void argument(const std::string& name, std::optional<std::string>& value, const std::string& help);
    void argument(const std::string& name, std::vector<std::string>& values, const std::string& help);

    /// `names` is as "-o,--output", and `valueName` as "FILE".
    void option(const std::string& names, const std::string& valueName, std::string& value,
                const std::string& help);
    void option(const std::string& names, const std::string& valueName, std::optional<std::string>& value,
                const std::string& help);
    void option(const std::string& names, const std::string& valueName, std::vector<std::string>& values,
                const std::string& help); ///< may be given several times
    void flag(const std::string& names, bool& value, const std::string& help);

    /// Adds the options that Session::catalogue() obeys: --threads, and --db for a store to read.
    void usesCatalogue();

    /// Adds --threads alone.
    void usesThreads();

    /// Adds -o, --format and the flags for CSV. A table is aligned on a terminal and CSV elsewhere.
    void writesTable();

    /// Adds -o and --format, for a command that writes text unless told otherwise.
    void writesReport(std::vector<Format> formats = {Format::Text});

    /// What --help ends with: examples, and whatever else the command needs explained.
    void footer(const std::string& text);

    void action(Action action) { action_ = std::move(action); }

private:
    friend class CommandLine;

    void describeArgument(const std::string& name, const std::string& usage, const std::string& help);
    void describeOption(const std::string& names, const std::string& valueName, const std::string& help);
    [[nodiscard]] std::string help() const;

    CLI::App* app_ = nullptr;
    std::string usage_;
    std::string argumentLines_;
    std::string optionLines_;
    std::string footer_;
    std::vector<std::string*> ranges_; // the arguments that are ranges of n
    std::optional<std::string>* optionalRange_ = nullptr;
    CommonOptions common_;
    Action action_;
};

class CommandLine {
public:
    CommandLine(const std::string& description, const std::string& footer);
    ~CommandLine();

    Command& add(const std::string& name, const std::string& summary);

    /// Runs the command that the arguments name, or prints the help or the version.
    int run(int argc, char** argv, std::stop_token stop);

private:
    /// The help of the command that was named, or else of the program.
    [[nodiscard]] std::string help() const;

    std::unique_ptr<CLI::App> app_;
    std::string commandLines_;
    std::string footer_;
    std::map<std::string, Command> commands_;
};

} // namespace skew::cli
