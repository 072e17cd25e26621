#include "construct/triple_tasks.hpp"

#include "text/text.hpp"

#include <skew/catalogue.hpp>
#include <skew/internal/formulas.hpp>
#include <skew/internal/large.hpp>
#include <skew/notation.hpp>
#include <skew/typed_label.hpp>

namespace skew::gui {
namespace {

constexpr qsizetype longestCyclesShown = 120;

Morphism typedMorphism(const char* symbol, const std::string& text, Catalogue& catalogue,
                       const Control& control) {
    try {
        return catalogue.morphism(resolveLabel(text, catalogue, control.silent()).label, control.silent());
    } catch (const Error& error) {
        throw Error(Message("%1: %2", symbol, error.message()));
    }
}

std::optional<Morphism> typedBeta(const TypedTriple& triple, const Morphism& alpha, Catalogue& catalogue,
                                  const Control& control) {
    if (triple.beta.empty() || alpha.order() == 1)
        return std::nullopt;
    return typedMorphism("β", triple.beta, catalogue, control);
}

/// With room for a line break after each point.
QString breakableCycles(const Morphism& morphism) {
    if (isLarge(morphism.n()))
        return "<i>x</i> ↦ " + QString::fromStdString(formulaText(ClosedForm(morphism), Dialect::RichText));
    QString text = QString::fromStdString(morphismText(morphism, Notation::Cycles));
    if (text.size() > longestCyclesShown)
        text = text.first(text.lastIndexOf(u',', longestCyclesShown) + 1) + u'…';
    return text.replace(u',', QStringLiteral(",\u200B"));
}

} // namespace

TypedTriple tripleOf(const Morphism& morphism, Catalogue& catalogue, const Control& control) {
    const auto [h, alpha, beta] = morphism.reduction();
    return {morphism.n(), h, catalogue.label(alpha, control).text(),
            beta ? catalogue.label(*beta, control).text() : ""};
}

// A label that names nothing is outcomeOf's to report; the two lists are then just empty.

std::optional<QStringList> betasFor(const TypedTriple& triple, Catalogue& catalogue, const Control& control) {
    try {
        const Morphism alpha = typedMorphism("α", triple.alpha, catalogue, control);
        if (alpha.order() == 1)
            return std::nullopt;
        QStringList labels;
        for (const Label& label : fittingBetas(catalogue, triple.n, alpha, mostBetasOffered + 1, control))
            labels << labelText(label);
        return labels;
    } catch (const Error&) {
        return QStringList();
    }
}

QStringList valuesOfHFor(const TypedTriple& triple, Catalogue& catalogue, const Control& control) {
    try {
        const Morphism alpha = typedMorphism("α", triple.alpha, catalogue, control);
        QStringList values;
        for (const int h :
             workingValuesOfH(triple.n, alpha, typedBeta(triple, alpha, catalogue, control), control))
            values << QString::number(h);
        return values;
    } catch (const Error&) {
        return {};
    }
}

TripleOutcome outcomeOf(const TypedTriple& triple, Catalogue& catalogue, const Control& control) {
    if (triple.alpha.empty())
        return {};
    try {
        const Morphism alpha = typedMorphism("α", triple.alpha, catalogue, control);
        TripleOutcome outcome{.construction = construct(triple.n, triple.h, alpha,
                                                        typedBeta(triple, alpha, catalogue, control))};
        if (outcome.construction->morphism)
            outcome.cycles = breakableCycles(*outcome.construction->morphism);
        return outcome;
    } catch (const Error& error) {
        return {.error = error.message()};
    }
}

} // namespace skew::gui
