// What a running command works with: the catalogue, the way to stop, and the place for its results.
#pragma once

#include "terminal.hpp"

#include <skew/catalogue.hpp>
#include <skew/internal/inquiry.hpp>
#include <skew/output_file.hpp>
#include <skew/table_writer.hpp>

#include <optional>
#include <string>
#include <thread>
#include <vector>

namespace skew::cli {

inline constexpr int exitYes = 0;      ///< done, or yes
inline constexpr int exitNo = 1;       ///< not skew, or a condition or theorem fails
inline constexpr int exitBadInput = 2; ///< bad input, or a failure to read or write

/// The options that commands share, as typed.
struct CommonOptions {
    bool isTable = false;
    std::vector<Format> formats{Format::Text};
    std::optional<std::string> format;
    std::optional<std::string> output;
    std::optional<std::string> threads;
    std::optional<std::string> store;
    std::optional<std::string> caption;
    std::optional<std::string> label;
    bool semicolon = false;
    bool bom = false;
};

class Session {
public:
    /// Checks the common options and opens the output, so that both fail before any long work.
    Session(const CommonOptions& options, std::stop_token stop);

    /// Made on first use.
    Catalogue& catalogue();

    /// From --threads; 0 means one for each core.
    [[nodiscard]] int threads() const { return threads_; }

    /// Stops on Ctrl+C, and shows progress if standard error is a terminal.
    [[nodiscard]] const Control& control() const { return control_; }

    [[nodiscard]] Format format() const { return table_.format; }
    [[nodiscard]] const TableOptions& tableOptions() const { return table_; }

    /// Writes results, at once, to standard output or the file of -o.
    void write(std::string_view text);
    Sink sink();

    /// For the answer to an inquiry, which a LaTeX table then names in its caption.
    Sink sink(const Inquiry& inquiry);

    /// Answers an inquiry with the session's catalogue and progress.
    Answer ask(const Inquiry& inquiry);

    /// Says on standard error if an inquiry may take too long.
    void warnOfWork(const Inquiry& inquiry);

    /// Whether rows have waited long enough to be flushed, for a table that fills slowly.
    bool flushIsDue();

    /// Makes the next flush due at once.
    void flushSoon() { flushed_ = {}; }

    /// Writes a line to standard error.
    void note(std::string_view text);

    /// Says there how doubtful arguments were read.
    void noteReadings(const std::vector<Message>& notes);

    /// Puts the file of -o in place. The frame calls it when the command returns without throwing.
    void commit();

private:
    void watchReader(const std::stop_token& stop);

    int threads_ = 0;
    TableOptions table_;
    LatexTitle title_;
    bool tabs_ = false;
    bool isBFile_ = false;
    ProgressLine progress_;
    Control control_;
    std::optional<OutputFile> file_;
    std::shared_ptr<ClassSource> store_;
    Catalogue* catalogue_ = nullptr;
    std::chrono::steady_clock::time_point flushed_ = std::chrono::steady_clock::now();
    std::jthread readerWatch_; // last, so that it ends first
};

/// As "text, csv or json".
std::string formatNames(const std::vector<Format>& formats);

/// Throws the error again, with the argument's text and a mark under the mistake.
[[noreturn]] void rejectArgument(std::string_view name, std::string_view text, const Error& error);

/// Calls a parser of the library on an argument: readArgument("RANGE", text, parseModuli).
template <class Parser>
auto readArgument(std::string_view name, std::string_view text, const Parser& parse) {
    try {
        return parse(text);
    } catch (const Error& error) {
        rejectArgument(name, text, error);
    }
}

} // namespace skew::cli
