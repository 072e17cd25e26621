// tabSeparated() turns finished CSV into TSV. Our own programs have the encoder write tabs: see withTabs().
#include <skew/table_writer.hpp>

namespace skew {

/// A writer passes on whole rows, so no cell is split between two calls.
Sink tabSeparated(Sink sink) {
    return [sink = std::move(sink)](std::string_view csv) {
        std::string out;
        out.reserve(csv.size());
        for (std::size_t at = 0; at < csv.size(); ++at) {
            if (csv[at] != '"') {
                out += csv[at] == ',' ? '\t' : csv[at];
                continue;
            }
            std::size_t end = csv.find('"', at + 1);
            while (end < csv.size() && csv.substr(end).starts_with("\"\""))
                end = csv.find('"', end + 2);
            const std::string_view cell = csv.substr(at + 1, end - at - 1);
            const bool needsQuotes = cell.empty() || cell.find_first_of("\"\t\r\n") != std::string_view::npos;
            out += needsQuotes ? csv.substr(at, cell.size() + 2) : cell;
            at += cell.size() + 1;
        }
        sink(out);
    };
}

} // namespace skew
