#include "session.hpp"

#include <skew/internal/b_file.hpp>
#include <skew/range.hpp>
#include <skew/store.hpp>

#include <algorithm>
#include <condition_variable>
#include <cstdlib>

namespace skew::cli {
namespace {

constexpr int maxThreads = 1024;

int parseThreads(std::string_view text) {
    const std::int64_t threads = parseInteger(text);
    if (threads < 1 || threads > maxThreads)
        throw Error(Message("the number of threads must be from 1 to %1, not %2", maxThreads, threads));
    return static_cast<int>(threads);
}

bool writesFile(const CommonOptions& options) {
    return options.output && *options.output != "-" && *options.output != "/dev/stdout";
}

bool writesTabs(const CommonOptions& options) {
    if (options.format == "tsv")
        return true;
    return writesFile(options) && asksForTabs(*options.output) && options.format.value_or("csv") == "csv" &&
           !options.semicolon && std::ranges::count(options.formats, Format::Csv) > 0;
}

Format chooseFormat(const CommonOptions& options) {
    const auto offered = [&](Format format) { return std::ranges::count(options.formats, format) > 0; };
    if (options.format == "bfile" && options.isTable)
        return Format::Csv;
    if (options.format == "bfile")
        throw std::runtime_error("--format: this command writes " + formatNames(options.formats));
    if (options.format) {
        const Format format =
            writesTabs(options) ? Format::Csv : readArgument("--format", *options.format, parseFormat);
        if (!offered(format))
            throw std::runtime_error("--format: this command writes " + formatNames(options.formats));
        return format;
    }
    if (writesFile(options)) {
        if (const auto format = formatOfFile(*options.output); format && offered(*format))
            return *format;
    }
    if (options.semicolon || options.bom || writesTabs(options))
        return Format::Csv;
    return options.isTable && (writesFile(options) || !isTerminal(stdout)) ? Format::Csv : Format::Text;
}

std::size_t countCharacters(std::string_view utf8) {
    return std::ranges::count_if(utf8, [](char byte) { return (byte & 0xC0) != 0x80; });
}

} // namespace

Session::Session(const CommonOptions& options, std::stop_token stop)
    : control_{std::move(stop), [this](double share) { progress_.show(share); }} {
    if (options.threads)
        threads_ = readArgument("--threads", *options.threads, parseThreads);
    table_ = {chooseFormat(options), options.semicolon, options.bom,
              [this](const Message& warning) { note("warning: " + warning.text()); }};
    isBFile_ = options.format == "bfile";
    if ((options.semicolon || options.bom) && (format() != Format::Csv || isBFile_))
        throw std::runtime_error("--semicolon and --bom apply to CSV only");
    if ((options.caption || options.label) && format() != Format::Latex)
        throw std::runtime_error("--caption and --label apply to LaTeX only");
    if (options.caption)
        title_.caption = readArgument("--caption", *options.caption, checkedLatexCaption);
    if (options.label)
        title_.label = readArgument("--label", *options.label, checkedLatexLabel);
    tabs_ = writesTabs(options);
    if (tabs_ && options.semicolon)
        throw std::runtime_error("--semicolon does not apply to tab-separated values");
    if (options.store) {
        store_ = std::make_shared<Store>(pathNamed(*options.store));
        std::error_code missing;
        if (writesFile(options) &&
            std::filesystem::equivalent(pathNamed(*options.store), pathNamed(*options.output), missing))
            throw std::runtime_error("-o: writing to " + *options.output + " would replace the store");
    }
    if (writesFile(options))
        file_.emplace(pathNamed(*options.output));
    if (writesFile(options) && !options.format && !tabs_ && formatOfFile(*options.output) != format()) {
        const std::string name = options.output->substr(options.output->find_last_of("/\\") + 1);
        if (const std::size_t dot = name.rfind('.'); dot != std::string::npos && dot > 0) {
            note("warning: this command writes no " + name.substr(dot) + " files, so " + name +
                 " is written as " + (format() == Format::Csv ? "CSV" : "text") +
                 "; --format chooses another format");
        }
    }
}

Catalogue& Session::catalogue() {
    if (catalogue_ == nullptr) {
        CatalogueOptions options;
        options.threads = threads_;
        options.source = store_;
        // A process runs one command, and ends sooner without freeing the caches piece by piece.
        static auto* const untilExit = new Catalogue(options);
        catalogue_ = untilExit;
    }
    return *catalogue_;
}

void Session::write(std::string_view text) {
    control_.checkpoint();
    if (file_)
        file_->write(text);
    else
        progress_.without([&] { writeStandardOutput(text); });
}

Sink Session::sink() {
    const Sink plain = [this](std::string_view text) { write(text); };
    if (isBFile_)
        return asBFile(plain);
    return tabs_ ? withTabs(plain) : withLatexTitle(plain, title_);
}

Sink Session::sink(const Inquiry& inquiry) {
    if (format() != Format::Latex)
        return sink();
    LatexTitle title = inquiry.title();
    title.caption = title_.caption;
    title.label = title_.label;
    return withLatexTitle(sink(), std::move(title));
}

/// After `| head`, a listing would notice only at its next row, which may be a minute away.
void Session::watchReader(const std::stop_token& stop) {
    std::mutex mutex;
    std::unique_lock lock(mutex);
    std::condition_variable_any wake;
    while (!wake.wait_for(lock, stop, std::chrono::milliseconds(50), [&] { return stop.stop_requested(); })) {
        if (hasLostReader(stdout))
            progress_.without([] { std::_Exit(exitYes); });
    }
}

Answer Session::ask(const Inquiry& inquiry) {
    warnOfWork(inquiry);
    return answer(catalogue(), inquiry, control_);
}

void Session::warnOfWork(const Inquiry& inquiry) {
    if (const std::optional<Message> warning = workWarning(catalogue(), inquiry, control_.silent()))
        note("warning: " + warning->text());
}

bool Session::flushIsDue() {
    // Flushing fixes the widths of aligned columns, and what a pipe gets must not depend on timing.
    // Nor must the label of a LaTeX table, which is made from its rows.
    if (format() == Format::Latex || (format() == Format::Text && !isTerminal(stdout)))
        return false;
    const auto now = std::chrono::steady_clock::now();
    if (file_ || now - flushed_ < std::chrono::milliseconds(250))
        return false;
    flushed_ = now;
    if (!readerWatch_.joinable())
        readerWatch_ = std::jthread([this](const std::stop_token& stop) { watchReader(stop); });
    return true;
}

void Session::note(std::string_view text) {
    progress_.without([&] { writeNote(text); });
}

void Session::noteReadings(const std::vector<Message>& notes) {
    for (const Message& message : notes)
        note("note: " + message.text());
}

void Session::commit() {
    control_.checkpoint();
    if (file_)
        file_->commit();
}

std::string formatNames(const std::vector<Format>& formats) {
    std::string names;
    for (std::size_t i = 0; i < formats.size(); ++i) {
        if (i > 0)
            names += i + 1 < formats.size() ? ", " : " or ";
        names += formatName(formats[i]);
    }
    return names;
}

void rejectArgument(std::string_view name, std::string_view text, const Error& error) {
    const auto where = error.where();
    if (!where || where->offset > text.size() || text.empty())
        throw std::runtime_error(std::string(name) + ": " + error.what());

    const std::size_t column = countCharacters(text.substr(0, where->offset));
    std::string message =
        std::string(name) + ", position " + std::to_string(column + 1) + ": " + error.what();
    if (text.size() <= 200) {
        std::string line(text);
        std::ranges::replace_if(
            line, [](unsigned char c) { return c < ' '; }, ' ');
        const std::size_t width = countCharacters(text.substr(where->offset, where->length));
        message += "\n  " + line + "\n  " + std::string(column, ' ') +
                   std::string(std::max<std::size_t>(width, 1), '^');
    }
    throw std::runtime_error(message);
}

} // namespace skew::cli
