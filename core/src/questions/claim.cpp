#include <skew/questions.hpp>

#include "table/column_rules.hpp"
#include "table/walk.hpp"

namespace skew {
namespace {

Trial tryPiece(const Walk::Piece& piece, const SharedSchema& schema, const Expression& claim) {
    Row& row = piece.row;
    const Expression premise = claim.premise();
    Trial trial{.premises = 0};
    // These wait for a row that passes, as the filter may be what keeps the claim from overflowing.
    std::optional<std::pair<Sieve, Sieve>> sieves;
    std::int64_t sieved = 0; // the stretch that they are for
    piece.forEach([&](const Walk::Portion& portion, std::int64_t offset, std::int64_t count) -> std::int64_t {
        const std::int64_t length = portion.rows.block->length(portion.rows.run);
        if (!sieves || sieved != portion.number)
            sieves = {Sieve(claim, row, length), Sieve(premise, row, length)};
        sieved = portion.number;
        const auto& [claimed, assumed] = *sieves;
        const std::int64_t taken =
            claimed.match() == Match::All && assumed.match() != Match::Depends ? count : 1;
        trial.cases += taken;
        trial.premises = trial.premises.value_or(0) + (assumed.passes(row) ? taken : 0);
        if (claimed.passes(row))
            return taken;
        const Table alone(schema, {portion.owner}, {{portion.rows.block, portion.rows.run, offset}});
        trial.counterexample = Trial::Failure{alone, schema->key().value(row), claim.parts(row)};
        return 0;
    });
    return trial;
}

} // namespace

Trial testClaim(Catalogue& catalogue, const Source& source, const Expression& claim, const Expression& filter,
                const Control& control, const std::function<void(const Trial&)>& interim) {
    if (claim.empty())
        throw Error(Message("the claim is empty"), TextSpan{});
    claim.checkLabels(catalogue, control.silent());
    Trial trial;
    if (!claim.premise().empty())
        trial.premises = 0;
    const auto work = [&](const Walk::Piece& piece) -> Delivery {
        return [&trial, more = tryPiece(piece, source.schema, claim)] {
            trial.cases += more.cases;
            if (trial.premises)
                *trial.premises += *more.premises;
            trial.counterexample = more.counterexample;
            return !trial.counterexample;
        };
    };
    const auto completed = [&](int n) {
        trial.heldUpTo = n;
        if (interim)
            interim(trial);
    };
    Walk(&catalogue,
         {filter, [&](Row&) { return claim.sharedByClass() ? 0 : 2; }, work, false, countsRows(claim)},
         control)
        .run(source, control, completed);
    return trial;
}

Table trialTable(const Trial& trial, const Schema& of) {
    Schema schema{.name = "trials", .fields = {}, .gapVariable = "SkewConjecture"};
    std::vector<Cell> cells;
    const auto add = [&](const Field& like, Quantity quantity, Cell cell) {
        schema.fields.push_back(storedField(like, cells.size(), quantity));
        cells.push_back(std::move(cell));
    };
    const auto& failure = trial.counterexample;
    std::string parts;
    for (const Part& part : failure ? failure->parts : std::vector<Part>())
        parts += (parts.empty() ? "" : "; ") + part.text + ": " + cellText(part.type, part.value);
    add({"result",
         Message("Result"),
         Message("Whether it holds, fails, or had no case to try."),
         Type::Text,
         {}},
        Quantity::Plain,
        failure             ? "fails"
        : trial.isVacuous() ? "untried"
                            : "holds");
    add({"cases", Message("Cases"), Message("How many cases were tried."), Type::Integer, {}},
        Quantity::Count, trial.cases);
    add({"premises",
         Message("Premises"),
         Message("In how many cases the left side of 'implies' held."),
         Type::Integer,
         {}},
        Quantity::Count, trial.premises ? Cell(*trial.premises) : Cell());
    add({"counterexample",
         Message("Counterexample"),
         Message("The least counterexample."),
         of.key().type,
         {}},
        of.key().quantity, failure ? failure->key : Cell());
    add({"parts", Message("Parts"), Message("The value of each part of the claim."), Type::Text, {}},
        Quantity::Plain, failure ? Cell(parts) : Cell());
    return Table(std::make_shared<const Schema>(std::move(schema)),
                 blockOf(std::vector<std::vector<Cell>>{cells}));
}

} // namespace skew
