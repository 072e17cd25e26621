#include "check/reading_task.hpp"

#include <utility>

namespace skew::gui {
namespace {

constexpr std::size_t mostPlainKept = 200;
constexpr std::size_t mostKept = 700;

void tally(ReadingReport& report, const ReadEntry& entry) {
    if (entry.label)
        report.labels.push_back(*entry.label);
    report.notSkew += entry.witness ? 1 : 0;
    report.unreadable += entry.error ? 1 : 0;
    ++report.count;
    if (report.kept.size() < (entry.label && entry.notes.empty() ? mostPlainKept : mostKept))
        report.kept.push_back(entry);
}

} // namespace

ReadingReport readMorphisms(std::string bytes, int defaultN, Catalogue& catalogue, const Control& control,
                            const std::function<void(const ReadEntry&)>& verdict) {
    InputReader reader(std::move(bytes), {.defaultN = defaultN > 0 ? std::optional(defaultN) : std::nullopt},
                       catalogue, control);
    const auto next = [&]() -> std::optional<ReadEntry> {
        std::optional<InputEntry> entry = reader.next();
        return entry ? std::optional(ReadEntry{std::move(*entry), reader.readAs()}) : std::nullopt;
    };
    ReadingReport report;
    std::optional<ReadEntry> entry = next();
    if (entry->witness)
        report.images = reader.images();
    std::optional<ReadEntry> following = next();
    if (!following) {
        if (entry->morphism)
            verdict(*entry);
        identify(*entry, catalogue, control);
        tally(report, *entry);
        report.only = std::move(entry);
        return report;
    }
    for (; entry; entry = std::exchange(following, next())) {
        control.checkpoint();
        identify(*entry, catalogue, control.silent());
        tally(report, *entry);
        control.report(reader.progress());
    }
    return report;
}

} // namespace skew::gui
