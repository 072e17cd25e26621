// The tables that can be asked about a range, and where the rows of each come from.
#include "questions/subjects.hpp"

#include "support/parallel.hpp"
#include "text/reading.hpp"

#include <skew/dessins.hpp>
#include <skew/internal/closed_form.hpp>
#include <skew/internal/ranges.hpp>
#include <skew/limits.hpp>
#include <skew/maps.hpp>

namespace skew {
namespace {

using Relation = Inquiry::Relation;

bool isAboutGraphs(const Inquiry& inquiry) {
    return inquiry.subject->name == dessinSchema()->name ||
           inquiry.subject->name == dessinCountSchema()->name;
}

Source presentedMap(const Label& label) {
    return {mapSchema(), [label](Catalogue& catalogue, const Scan& scan, const Control& control) {
                scan.receive(blockOf(std::vector{findMap(catalogue, label, control)}), control.silent());
            }};
}

/// The rows for each K_(m,n), from a source that reports each m as completed, and not each n.
Source byFirstModulus(Source (*make)(std::vector<int>, std::vector<int>), const std::vector<int>& ms,
                      const std::vector<int>& ns) {
    return {make(ms, ns).schema, [=](Catalogue& catalogue, const Scan& scan, const Control& control) {
                bool goesOn = true;
                const Scan ofOne{scan.filter, scan.isLimited,
                                 [&](const SharedBlock& block, const Control& inner) {
                                     return goesOn = scan.receive(block, inner);
                                 }};
                const double share = 1 / static_cast<double>(ms.size());
                for (std::size_t i = 0; i < ms.size() && goesOn; ++i) {
                    make({ms[i]}, ns)
                        .scan(catalogue, ofOne, partOf(control, share * static_cast<double>(i), share));
                    if (goesOn)
                        scan.completed(ms[i]);
                }
            }};
}

Source sourceOf(const Inquiry& inquiry, std::vector<int> steps, bool inSteps) {
    const std::string& name = inquiry.subject->name;
    if (inquiry.relation == Relation::Map)
        return presentedMap(inquiry.relative);
    if (inquiry.relation == Relation::Partners)
        return dessinSource(inquiry.relative, std::move(steps));
    if (isAboutGraphs(inquiry)) {
        Source (*make)(std::vector<int>, std::vector<int>) = dessinCountSource;
        if (name == dessinSchema()->name)
            make = dessinSource;
        return inSteps ? byFirstModulus(make, steps, inquiry.moduli) : make(std::move(steps), inquiry.moduli);
    }
    if (inquiry.relation == Relation::Roots)
        steps = {inquiry.relative.classLabel.n};
    return (name == classSchema()->name ? classSource : findSubject(name).source)(std::move(steps));
}

Search withFilter(Source source, Catalogue& catalogue, const Inquiry& inquiry, const Control& control) {
    source.schema = inquiry.subject;
    const bool ofClasses = inquiry.subject->name == classSchema()->name;
    Expression related;
    if (inquiry.relation == Relation::Roots)
        related = rootCondition(catalogue, inquiry.relative, ofClasses, control.silent());
    if (inquiry.relation == Relation::Lifts) {
        catalogue.morphism(inquiry.relative, control.silent()); // throws if there is none
        related = liftCondition(inquiry.relative, ofClasses);
    }
    return {std::move(source), related & inquiry.filter, inquiry.limit};
}

} // namespace

std::vector<Subject> subjects() {
    return {
        {morphismSchema(), Message("Morphisms"), morphismSource},
        {groupSchema(), Message("Groups"), groupSource},
        {mapSchema(), Message("Maps"), mapSource},
        {dessinSchema(), Message("Dessins"),
         // NOLINTNEXTLINE(performance-unnecessary-value-param): Subject::source has this type
         [](std::vector<int> moduli) { return byFirstModulus(dessinSource, moduli, moduli); }},
    };
}

Subject findSubject(std::string_view name) {
    std::string names;
    for (const Subject& subject : subjects()) {
        if (subject.schema->name == reading::lowerCase(reading::trimmed(name)))
            return subject;
        names += (names.empty() ? "" : ", ") + subject.schema->name;
    }
    throw Error(Message("there is no table '%1'; the tables are %2", reading::excerpt(name), names));
}

std::vector<int> parseModuliOf(const Schema& subject, std::string_view text) {
    return parseModuliUpTo(text, subject.name == groupSchema()->name ? largestClosedModulus : maxModulus);
}

const std::vector<int>& Inquiry::steps() const {
    return firstModuli.empty() ? moduli : firstModuli;
}

Search searchOf(Catalogue& catalogue, const Inquiry& inquiry, const Control& control) {
    return withFilter(sourceOf(inquiry, inquiry.steps(), false), catalogue, inquiry, control);
}

Search searchInSteps(Catalogue& catalogue, const Inquiry& inquiry, std::size_t firstStep,
                     const Control& control) {
    const std::span left = std::span(inquiry.steps()).subspan(firstStep);
    if (left.empty() && firstStep > 0)
        return {{inquiry.subject, [](Catalogue&, const Scan&, const Control&) {}}};
    return withFilter(sourceOf(inquiry, {left.begin(), left.end()}, true), catalogue, inquiry, control);
}

} // namespace skew
