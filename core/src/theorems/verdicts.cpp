// The results of the checks as a table.
#include <skew/listings.hpp>

#include <skew/internal/standing.hpp>

#include <array>

namespace skew {
namespace {

using Result = const CheckResult&;

/// Text in English, with its wording for the window.
template <class Word>
Field wordedField(const std::string& name, const Message& heading, const Message& description, Word word,
                  bool isDefault = true) {
    const auto wording = [word](Row& row) -> std::optional<Message> {
        return word(row.record<CheckResult>());
    };
    return {.name = name,
            .heading = heading,
            .description = description,
            .type = Type::Text,
            .value = [wording](Row& row) { return wording(row) ? Cell(wording(row)->text()) : Cell(); },
            .isDefault = isDefault,
            .wording = wording};
}

Message standingWord(Result result) {
    if (isOwnResult(result.statement))
        return Message("unrefereed");
    const std::array words{Message("definition"), Message("paper"), Message("published"),
                           Message("observation")};
    return words.at(static_cast<std::size_t>(result.statement.standing));
}

Message outcomeWord(Result result) {
    return result.failures > 0 ? Message("fails") : result.cases > 0 ? Message("holds") : Message("untried");
}

Fields verdictFields() {
    const auto ofFirst = [](auto get) {
        return valueOf<CheckResult>([get](Result result) {
            return result.counterexamples.empty() ? Cell() : get(result.counterexamples.front());
        });
    };
    return {
        {"check", Message("Check"), Message("The permanent name of the check."), Type::Text,
         valueOf<CheckResult>([](Result result) { return std::string(result.statement.id); })},
        wordedField(
            "title", Message("Statement"), Message("What the check is about."),
            [](Result result) { return result.statement.title; }, false),
        wordedField("standing", Message("Standing"),
                    Message("Whether it is a definition, proved, or only observed."), standingWord),
        wordedField(
            "source", Message("Source"),
            Message("Where it is stated. A bare number is that of Bachratý and Hagara, arXiv:2506.11626."),
            [](Result result) { return result.statement.source; }),
        wordedField("result", Message("Result"), Message("Whether it holds, fails, or had no case to try."),
                    outcomeWord),
        {.name = "cases",
         .heading = Message("Cases"),
         .description = Message("How many cases were tried."),
         .type = Type::Integer,
         .value = valueOf(&CheckResult::cases),
         .quantity = Quantity::Count},
        {.name = "failures",
         .heading = Message("Failures"),
         .description = Message("How many cases failed."),
         .type = Type::Integer,
         .value = valueOf(&CheckResult::failures),
         .quantity = Quantity::Count},
        {.name = "n",
         .heading = Message("n"),
         .description = Message("The group of the first counterexample."),
         .type = Type::Integer,
         .value = ofFirst([](const Counterexample& first) { return Cell(first.n); }),
         .quantity = Quantity::Modulus},
        {"label", Message("Label"), Message("The first counterexample, if it is a morphism."), Type::Label,
         ofFirst([](const Counterexample& first) { return first.label ? Cell(*first.label) : Cell(); })},
        wordedField("reason", Message("Reason"), Message("Why the first counterexample fails."),
                    [](Result result) {
                        return result.counterexamples.empty()
                                   ? std::nullopt
                                   : std::optional(result.counterexamples.front().reason);
                    }),
    };
}

} // namespace

Table verdictTable(std::vector<CheckResult> results) {
    static const SharedSchema schema = std::make_shared<const Schema>(
        Schema{.name = "checks",
               .fields = verdictFields(),
               .gapVariable = "SkewChecks",
               .paperColumns = {"source", "result", "cases", "failures", "n"}});
    return Table(schema, blockOf(std::move(results)));
}

// NOLINTNEXTLINE(performance-unnecessary-value-param): the released signature
void writeResults(std::span<const CheckResult> results, Sink sink, const TableOptions& options) {
    writeTable(verdictTable({results.begin(), results.end()}), sink, options);
}

} // namespace skew
