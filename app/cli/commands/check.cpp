#include "commands/commands.hpp"

#include <skew/input.hpp>
#include <skew/internal/large.hpp>
#include <skew/range.hpp>

#include <algorithm>
#include <iostream>
#include <utility>

namespace skew::cli {
namespace {

struct CheckArguments {
    std::optional<std::string> n;
    std::optional<std::string> text;
    std::optional<std::string> file;
};

std::string textToCheck(Session& session, const CheckArguments& arguments) {
    if (arguments.file && arguments.text)
        throw std::runtime_error("give either a text or --file, not both");
    if (arguments.file && *arguments.file != "-")
        return readInput(pathNamed(*arguments.file));
    if (arguments.text && *arguments.text != "-") {
        std::error_code noSuchFile;
        if (std::filesystem::is_regular_file(pathNamed(*arguments.text), noSuchFile) &&
            InputReader(*arguments.text).next()->error)
            throw std::runtime_error(
                "the text is the name of a file; to read the file, write --file before it");
        return *arguments.text;
    }
    if (isTerminal(stdin))
        session.note("paste permutations, then press " + endOfInputKeys() + " on an empty line");
    return readInput(std::cin);
}

/// Writes a line or a row for each entry.
class CheckReport {
public:
    explicit CheckReport(Session& session) : session_(session) {
        if (session.format() != Format::Text) {
            table_.emplace(session.sink(),
                           std::vector<std::string>{"label", "verdict", "n", "line", "reason"},
                           session.tableOptions(), "SkewChecks");
        }
    }

    void add(const InputEntry& entry) {
        const std::string reason = entry.error     ? entry.located(*entry.error).text()
                                   : entry.witness ? entry.witness->message().text()
                                                   : "";
        for (const Message& note : entry.notes)
            session_.note("note: " + entry.located(note).text());
        if (entry.error && ++errors_ == 1)
            firstError_ = reason;
        ++entries_;
        code_ = std::max(code_, entry.error ? exitBadInput : entry.witness ? exitNo : exitYes);
        if (table_) {
            const char* verdict = entry.error ? "error" : entry.witness ? "not skew" : "skew";
            table_->writeRow({entry.label ? Cell(*entry.label) : Cell(), std::string(verdict),
                              entry.n > 0 ? Cell(std::int64_t{entry.n}) : Cell(), std::int64_t{entry.line},
                              reason.empty() ? Cell() : Cell(reason)});
        } else {
            lines_ += entry.error     ? "error: " + reason
                      : entry.witness ? "not skew: " + reason
                                      : summary(entry);
            lines_ += '\n';
        }
        // A lone error is only for standard error, so the first line waits for a second.
        if (entries_ > 1 && (lines_.size() > blockSize || session_.flushIsDue()))
            flush();
    }

    int finish() {
        if (entries_ == 1 && errors_ == 1)
            throw std::runtime_error(firstError_);
        if (table_)
            table_->finish();
        else
            flush();
        if (errors_ > 0) {
            session_.note(std::to_string(errors_) + " of " + std::to_string(entries_) +
                          " could not be read, the first at " + firstError_);
        }
        return code_;
    }

private:
    static constexpr std::size_t blockSize = 1 << 16;

    static std::string summary(const InputEntry& entry) {
        const Morphism& phi = *entry.morphism;
        return entry.label->text() + "  " + std::string(kindName(phi.kind())) + " on Z_" +
               std::to_string(phi.n()) + ", order " + std::to_string(phi.order()) + ", kernel order " +
               std::to_string(phi.kernelOrder());
    }

    void flush() {
        if (table_)
            table_->flush();
        else
            session_.write(std::exchange(lines_, {}));
    }

    Session& session_;
    std::optional<TableWriter> table_;
    std::string lines_;
    std::string firstError_;
    std::int64_t entries_ = 0;
    std::int64_t errors_ = 0;
    int code_ = exitYes;
};

int checkPermutations(Session& session, const CheckArguments& arguments) {
    InputOptions options;
    if (arguments.n)
        options.n = readArgument("-n", *arguments.n, parseClosedModulus);
    InputReader reader(textToCheck(session, arguments), options, session.catalogue(), session.control());
    CheckReport report(session);
    while (auto entry = reader.next()) {
        const bool isOnly = entry->line == 1 && reader.progress() == 1;
        session.control().checkpoint();
        identify(*entry, session.catalogue(), isOnly ? session.control() : session.control().silent());
        session.control().report(reader.progress());
        report.add(*entry);
    }
    return report.finish();
}

} // namespace

void addCheck(CommandLine& line) {
    const auto arguments = std::make_shared<CheckArguments>();
    Command& command = line.add("check", "Identify permutations: the label of each, or why it is not skew");
    command.argument("TEXT", arguments->text,
                     "Permutations or labels, in quotes; without it, standard input is read");
    command.option("-n", "N", arguments->n, "The group is Z_N. Cycles need it; a list of images implies it");
    command.option("-f,--file", "FILE", arguments->file, "Read a file of permutations, or an exported table");
    command.writesReport({Format::Text, Format::Csv, Format::Json, Format::Gap, Format::Latex});
    command.usesCatalogue();
    command.footer(
        R"(It reads cycles, lists of images and labels, as GAP, Magma, Sage, LaTeX and spreadsheets write
them. The points are 0..n-1, or 1..n with n or 1 standing for 0. Each permutation gets one line.
For n above 100000, up to 10^9, it reads names, prefixes and formulas.
Exit status: 0 if all are skew, 1 if one is not, 2 if one cannot be read.

Examples:
  skew check -n 6 '(1,3,5)'
  skew check '[0, 3, 2, 5, 4, 1]'
  skew check -n 9 'x -> 2x + 3x^2'
  skew check -n 100172 'prefix = [14585, 30434]'
  skew check -n 54 --file printed-by-gap.txt
  skew list 18 --columns n,cycles | skew check)");
    command.action([arguments](Session& session) { return checkPermutations(session, *arguments); });
}

} // namespace skew::cli
