#include "census/questions.hpp"

#include <skew/listings.hpp>

namespace skew {

Gatherer gathererFor(Question question) {
    switch (question) {
    case Question::LowComplexity:
    case Question::Shapes:
        return lowComplexityGatherer(question == Question::Shapes);
    case Question::SkewBounded:
        return skewBoundedGatherer();
    case Question::Underived:
        break;
    }
    return underivedGatherer();
}

Message questionText(Question question) {
    if (question == Question::SkewBounded) {
        return Message("Is there a composite order of which the proper skew morphisms of Z_n stay bounded in "
                       "number as n grows? For a prime order they do, and for order 4 they do not.");
    }
    if (question == Question::Underived)
        return Message("Is every skew morphism of a cyclic group derived from another one?");
    return Message("For which n do all skew morphisms of Z_n have complexity at most 3?");
}

Evidence gatherEvidence(Question question, Catalogue& catalogue, std::span<const int> moduli,
                        const Control& control) {
    Evidence evidence = gathererFor(question)(catalogue, moduli, control);
    for (const Field& field : evidenceSchema(question)->fields)
        evidence.columns.push_back(
            {field.name, field.heading, field.description, field.quantity == Quantity::Modulus});
    return evidence;
}

void writeEvidence(const Evidence& evidence, Sink sink, const TableOptions& options, const Control& control) {
    std::vector<std::string> names;
    names.reserve(evidence.columns.size());
    for (const EvidenceColumn& column : evidence.columns)
        names.emplace_back(column.name);
    TableWriter table(std::move(sink), std::move(names), options, "SkewEvidence");
    for (const auto& row : evidence.rows) {
        control.checkpoint();
        table.writeRow(row);
    }
    table.finish();
}

} // namespace skew
