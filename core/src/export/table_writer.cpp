#include "export/encoder.hpp"
#include "text/reading.hpp"

#include <algorithm>
#include <array>

namespace skew {
namespace {

struct FormatInfo {
    std::string_view name;
    std::string_view extension; // besides the name
    std::unique_ptr<Encoder> (*makeEncoder)(const TableLayout&);
};

/// In the order of Format.
constexpr std::array<FormatInfo, 5> formatTable{{
    {"text", "txt", makeTextEncoder},
    {"csv", "csv", makeCsvEncoder},
    {"json", "json", makeJsonEncoder},
    {"gap", "g", makeGapEncoder},
    {"latex", "tex", makeLatexEncoder},
}};

} // namespace

Format parseFormat(std::string_view name) {
    const auto found = std::ranges::find(formatTable, reading::lowerCase(name), &FormatInfo::name);
    if (found == formatTable.end()) {
        throw Error(Message("unknown format '%1'; the formats are %2", reading::excerpt(name),
                            "text, csv, json, gap, latex"));
    }
    return static_cast<Format>(found - formatTable.begin());
}

std::string_view formatName(Format format) {
    return formatTable.at(static_cast<std::size_t>(format)).name;
}

std::optional<Format> formatOfFile(std::string_view fileName) {
    const std::size_t dot = fileName.rfind('.');
    if (dot == std::string_view::npos)
        return std::nullopt;
    const std::string extension = reading::lowerCase(fileName.substr(dot + 1));
    for (const FormatInfo& info : formatTable) {
        if (extension == info.extension || extension == info.name)
            return parseFormat(info.name);
    }
    return std::nullopt;
}

TableWriter::TableWriter(Sink sink, std::vector<std::string> names, TableOptions options,
                         std::string gapVariable)
    : state_(std::make_unique<State>()) {
    state_->sink = std::move(sink);
    TableLayout& layout = state_->layout;
    layout = {std::move(names), {}, std::move(options), std::move(gapVariable)};
    if (const auto* marked = state_->sink.target<MarkedSink>()) {
        layout.title = marked->title;
        layout.hasTabs = marked->hasTabs;
    }
    layout.roles.resize(layout.names.size(), TextRole::Plain);
    state_->encoder = formatTable.at(static_cast<std::size_t>(layout.options.format)).makeEncoder(layout);
    state_->encoder->begin(state_->buffer);
}

TableWriter::~TableWriter() = default;

void TableWriter::writeRow(const std::vector<Cell>& cells) {
    if (cells.size() != state_->layout.names.size())
        throw std::invalid_argument("a row needs one cell for each column");
    state_->encoder->row(state_->buffer, cells);
    if (state_->buffer.size() >= State::blockBytes)
        flush();
}

void TableWriter::flush() {
    state_->encoder->flush(state_->buffer);
    if (!state_->buffer.empty())
        state_->sink(state_->buffer);
    state_->buffer.clear();
}

void TableWriter::finish() {
    state_->encoder->end(state_->buffer);
    flush();
}

} // namespace skew
