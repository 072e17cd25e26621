#include <skew/input.hpp>

#include "input/table_reader.hpp"
#include "input/text_reader.hpp"
#include "text/unicode.hpp"

#include <skew/catalogue.hpp>
#include <skew/internal/decode.hpp>
#include <skew/internal/large.hpp>

#include <algorithm>
#include <cerrno>
#include <fstream>

namespace skew {

std::string readInput(std::istream& stream) {
    constexpr std::size_t block = 1 << 16;
    std::string bytes;
    while (stream) {
        const std::size_t size = bytes.size();
        // Reserve the limit at once, as growing would copy a large input. Unused pages cost no memory.
        if (size >= 16 * block)
            bytes.reserve(maxInputBytes + block);
        bytes.resize(size + block);
        stream.read(bytes.data() + size, block);
        bytes.resize(size + static_cast<std::size_t>(stream.gcount()));
        input::requireWithinLimit(bytes.size());
    }
    if (stream.bad())
        throw Error(Message("the input could not be read"));
    return bytes;
}

std::string readInput(const std::filesystem::path& file) {
    const auto failure = [&](std::error_code cause) {
        const std::u8string name = file.u8string();
        return Error(Message("cannot read %1: %2", std::string(name.begin(), name.end()), cause.message()));
    };
    std::error_code unknown;
    if (std::filesystem::is_directory(file, unknown))
        throw failure(std::make_error_code(std::errc::is_a_directory));
    // A pipe has no size.
    if (const std::uintmax_t size = std::filesystem::file_size(file, unknown); !unknown)
        input::requireWithinLimit(size);
    std::ifstream stream(file, std::ios::binary);
    if (!stream)
        throw failure({errno, std::generic_category()});
    return readInput(stream);
}

Message InputEntry::located(const Message& message) const {
    return Message("line %1, column %2: %3", line, column, message);
}

struct InputReader::State {
    State(std::string bytes, const InputOptions& options, Catalogue* catalogue, const Control& stopper)
        : control(stopper.silent()), text(input::decode(std::move(bytes))),
          table(input::TableReader::find(text)),
          plain(std::string_view(text).substr(0, table ? table->start() : text.size()),
                {catalogue != nullptr ? catalogue : &ownCatalogue.emplace(), &control, options}) {
        checkedClosedModulus(options.n.value_or(1));
        checkedClosedModulus(options.defaultN.value_or(1));
    }

    std::optional<input::Reading> next() {
        while (auto reading = plain.next()) {
            if (!table || !isTitle(*reading))
                return reading;
        }
        if (!table)
            return std::nullopt;
        input::Context context = plain.context();
        context.stated.clear();
        return table->next(context);
    }

    /// Whether an entry above the header of a table is only its title, and not a permutation or a label.
    [[nodiscard]] bool isTitle(const input::Reading& reading) const {
        if (!reading.entry.error)
            return reading.entry.n == 1;
        const std::size_t start = std::string_view(text).substr(0, reading.offset).rfind('\n') + 1;
        input::Lexer lexer(text, {start, text.size() - start});
        const bool isCycle = lexer.skip(input::Symbol::Open) && lexer.skip(input::Symbol::Number) &&
                             lexer->is(input::Symbol::Comma);
        return !isCycle && !lexer->is(input::Symbol::Label);
    }

    /// Sets the line and column of an entry. It counts on from the last call, so a whole text takes O(size).
    void locate(std::size_t offset, InputEntry& entry) {
        if (offset < counted) {
            line -= static_cast<int>(std::count(&text[offset], &text[counted], '\n'));
            counted = std::string_view(text).substr(0, offset).rfind('\n') + 1;
            column = 1;
        }
        for (; counted < std::min(offset, text.size()); ++counted) {
            line += text[counted] == '\n' ? 1 : 0;
            column = text[counted] == '\n' ? 1 : column + (unicode::startsCharacter(text[counted]) ? 1 : 0);
        }
        entry.line = line;
        entry.column = column;
    }

    std::optional<Catalogue> ownCatalogue;
    Control control;
    std::string text;
    std::optional<input::TableReader> table;
    input::TextReader plain;
    std::size_t counted = 0; // the offset that is at this line and column
    int line = 1;
    int column = 1;
    input::Reading last;
    std::optional<std::size_t> lastFault;
    bool hasGivenEntry = false;
};

InputReader::InputReader(std::string bytes, const InputOptions& options)
    : state_(std::make_unique<State>(std::move(bytes), options, nullptr, Control{})) {}

InputReader::InputReader(std::string bytes, const InputOptions& options, Catalogue& catalogue,
                         const Control& control)
    : state_(std::make_unique<State>(std::move(bytes), options, &catalogue, control)) {}

InputReader::~InputReader() = default;

std::optional<InputEntry> InputReader::next() {
    std::optional<input::Reading> reading = state_->next();
    // A faulty line such as "n = 0" makes every entry below it fail at the same place. Report that once.
    while (reading && reading->entry.error && reading->offset == state_->lastFault)
        reading = state_->next();
    if (!reading && state_->hasGivenEntry)
        return std::nullopt;
    if (!reading)
        reading = input::Reading{0, {.error = Message("there is no permutation in the text")}};
    if (reading->entry.error)
        state_->lastFault = reading->offset;
    state_->hasGivenEntry = true;
    state_->locate(reading->offset, reading->entry);
    return (state_->last = std::move(*reading)).entry;
}

const std::optional<Message>& InputReader::readAs() const {
    return state_->last.readAs;
}

const std::vector<int>& InputReader::images() const {
    return state_->last.images;
}

double InputReader::progress() const {
    const std::size_t position = state_->table ? state_->table->position() : state_->plain.position();
    return state_->text.empty() ? 1.0
                                : static_cast<double>(position) / static_cast<double>(state_->text.size());
}

void identify(InputEntry& entry, Catalogue& catalogue, const Control& control) {
    if (!entry.label) {
        if (entry.morphism)
            entry.label = catalogue.label(*entry.morphism, control);
        return;
    }
    try {
        const Morphism named = catalogue.morphism(*entry.label, control);
        if (entry.morphism && *entry.morphism != named)
            throw Error(Message("the label is %1, but the permutation beside it is %2", entry.label->text(),
                                catalogue.label(*entry.morphism, control).text()));
        entry.morphism = named;
    } catch (const Error& error) {
        entry.error = error.message();
        entry.label.reset();
        entry.morphism.reset();
    }
}

} // namespace skew
