// libFuzzer's target: every parser gets the same bytes. Each may refuse them with an Error. Anything else
// that is thrown, a sanitizer's report, or a broken promise below is a fault.
#include <skew/dessins.hpp>
#include <skew/input.hpp>
#include <skew/internal/range_family.hpp>
#include <skew/limits.hpp>
#include <skew/listings.hpp>
#include <skew/maps.hpp>
#include <skew/notation.hpp>
#include <skew/range.hpp>
#include <skew/typed_label.hpp>

#include <algorithm>
#include <cstdlib>
#include <thread>

namespace {

using namespace skew;

void promise(bool kept) {
    if (!kept)
        std::abort();
}

/// A few characters can name a large group, whose morphisms would take up all the time.
class SmallGroupsOnly : public ClassSource {
    std::optional<std::vector<MorphismClass>> load(int n) override {
        if (n > 64)
            throw Error(Message("n = %1 is over the limit of %2", n, 64));
        return std::nullopt;
    }
};

Catalogue& smallCatalogue() {
    static Catalogue catalogue({.threads = 1, .source = std::make_shared<SmallGroupsOnly>()});
    return catalogue;
}

void readEntries(std::string_view text, const InputOptions& options) {
    InputReader reader{std::string(text), options, smallCatalogue()};
    // Each entry takes at least one character, so more entries than that would mean a loop.
    std::size_t entries = 0;
    while (const auto entry = reader.next()) {
        promise(++entries <= 2 * text.size() + 1 && entry->line >= 1 && entry->column >= 1);
        promise(int{entry->error.has_value()} + int{entry->witness.has_value()} +
                    int{entry->morphism || entry->label} ==
                1);
        promise(entry->error || !options.n || entry->n == *options.n);
        if (entry->morphism && entry->n < 100 && entries == 1)
            promise(InputReader(morphismText(*entry->morphism, Notation::Magma), {}, smallCatalogue())
                        .next()
                        ->morphism == entry->morphism);
        if (entry->n > 1000)
            return;
    }
}

void readRange(std::string_view text) {
    const std::vector<Interval> intervals = parseRange(text);
    for (std::size_t i = 0; i < intervals.size(); ++i)
        promise(intervals[i].first <= intervals[i].last &&
                (i == 0 || intervals[i - 1].last < intervals[i].first));
    const std::vector<int> moduli = parseModuli(text);
    promise(moduli.front() >= 1 && moduli.back() <= maxModulus);
    promise(moduli.size() > 1000 || parseModuli(rangeText(moduli)) == moduli);
}

void readFamily(std::string_view text) {
    const std::optional<RangeFamily> family = RangeFamily::read(text, 1'000'000'000);
    if (!family)
        return;
    const std::vector<int> members = family->membersAfter(0, 3);
    promise(!members.empty() && std::ranges::is_sorted(members) && members.back() <= family->bound());
    promise(RangeFamily::read(family->text(), family->bound())->membersAfter(0, 3) == members);
    for (const char letter : family->letters())
        promise(family->valueOf(letter, members.front()).has_value());
}

void readLabel(std::string_view text) {
    const Label label = resolveLabel(text, smallCatalogue()).label;
    promise(parseLabel(label.text()).label == label);
}

/// What a condition says of a whole class is what it says of a member.
void readCondition(std::string_view text) {
    const Completion completion = complete(*morphismSchema(), text, text.size());
    promise(completion.replace.offset + completion.replace.length <= text.size());
    const Expression condition = Expression::condition(morphismSchema(), text);
    Expression::condition(morphismSchema(), withCondition(morphismSchema(), text.substr(0, 60), "h=3"));
    // A sum may have millions of terms, which would take up all the time. So it is stopped after a moment.
    std::stop_source stop;
    std::jthread watch;
    if (condition.reading().find("sum(") != std::string::npos) {
        watch = std::jthread([&](const std::stop_token& finished) {
            for (int i = 0; i < 20 && !finished.stop_requested(); ++i)
                std::this_thread::sleep_for(std::chrono::milliseconds(1));
            stop.request_stop();
        });
    }
    Row row(smallCatalogue(), {stop.get_token()});
    row.moveTo(Label{{18, 9, 1}, 2});
    const bool holds = condition.holds(row);
    promise(condition.forClass(row).holds(row) == holds && (!holds || condition.allowsModulus(18)));
    promise(condition.empty() || condition.parts(row).front().value == yesNoCell(holds));
    // The reading has more brackets, so only a short one is sure to be within the limit of depth.
    if (const std::string reading = condition.reading(); reading.size() < deepestExpression) {
        Expression again;
        try {
            again = Expression::condition(morphismSchema(), reading);
        } catch (const Error&) {
            promise(false);
        }
        promise(again.holds(row) == holds);
    }
}

/// What the window saves of a column names that column again.
void readColumns(std::string_view text) {
    for (const Field& field : parseFields(morphismSchema(), text))
        promise(parseFields(morphismSchema(), fieldText(field)).front().name == field.name);
}

template <class Parse>
void attempt(std::string_view text, Parse parse) {
    try {
        parse(text);
    } catch (const Error& error) {
        promise(!error.where() || error.where()->offset <= text.size());
    } catch (const Cancelled&) {
        return;
    }
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    const std::string_view text(data, size);
    const InputOptions options[] = {{.defaultN = 18}, {.n = 6}, {}};
    attempt(text, [&](auto all) { readEntries(all, options[size % 3]); });
    attempt(text, readRange);
    attempt(text, readFamily);
    attempt(text, readLabel);
    attempt(text, readCondition);
    attempt(text, readColumns);
    for (const SharedSchema& schema : {mapSchema(), dessinSchema(), groupSchema()})
        attempt(text, [&](auto all) { (void)Expression::parse(schema, all).reading(); });
    return 0;
}
