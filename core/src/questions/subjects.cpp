// The tables that can be asked about a range, and where the rows of each come from.
#include "questions/subjects.hpp"

#include "support/parallel.hpp"
#include "text/reading.hpp"

#include <skew/dessins.hpp>
#include <skew/internal/closed_form.hpp>
#include <skew/internal/ranges.hpp>
#include <skew/limits.hpp>
#include <skew/maps.hpp>

#include <algorithm>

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

/// The next `count` or so of the n that come after one.
std::vector<int> moduliAfter(const Inquiry& inquiry, int after, std::size_t count) {
    const std::span left(std::ranges::upper_bound(inquiry.moduli, after), inquiry.moduli.end());
    if (left.empty() && inquiry.hasUnlistedModuli)
        return inquiry.family->membersAfter(after, count);
    const std::span part = left.first(std::min(count, left.size()));
    return {part.begin(), part.end()};
}

/// The share of the range that ends at n.
double shareUpTo(const Inquiry& inquiry, int n) {
    if (inquiry.hasUnlistedModuli)
        return static_cast<double>(n) / inquiry.family->bound();
    return static_cast<double>(std::ranges::upper_bound(inquiry.moduli, n) - inquiry.moduli.begin()) /
           static_cast<double>(inquiry.moduli.size());
}

/// Whether the range is better taken in parts than copied whole.
bool isLong(const Inquiry& inquiry) {
    return inquiry.hasUnlistedModuli || std::ssize(inquiry.moduli) > maxModulus;
}

/// The rows for the n after `first`. It takes them in parts that double, so that the first rows wait neither
/// for a long family to be listed, nor for `skips` to be asked about every n.
Source inParts(const Inquiry& asked, int first, const std::function<bool(int)>& skips) {
    const auto shared = std::make_shared<const Inquiry>(asked);
    return {asked.subject,
            [shared, first, skips](Catalogue& catalogue, const Scan& scan, const Control& control) {
                forEachPart(*shared, first, control, [&](const std::vector<int>& part, const Control& share) {
                    bool goesOn = true;
                    std::vector<int> kept = part;
                    if (skips)
                        std::erase_if(kept, skips);
                    // A skipped n is complete as soon as those before it are, and so before any row that
                    // follows it.
                    auto untold = part.begin();
                    const auto complete = [&](int last) {
                        const auto next = std::ranges::upper_bound(kept, last);
                        for (; untold != part.end() && (next == kept.end() || *untold < *next); ++untold)
                            scan.completed(*untold);
                    };
                    const auto receive = [&](const SharedBlock& block, const Control& inner) {
                        return goesOn = scan.receive(block, inner);
                    };
                    complete(0);
                    if (!kept.empty())
                        sourceOf(*shared, kept, true)
                            .scan(catalogue, {scan.filter, scan.isLimited, receive, complete}, share);
                    if (goesOn)
                        complete(part.back());
                    return goesOn;
                });
            }};
}

Search withFilter(Source source, Catalogue& catalogue, const Inquiry& inquiry, const Control& control) {
    source.schema = inquiry.subject;
    const bool ofClasses = inquiry.subject->name == classSchema()->name;
    if (ofClasses || inquiry.oneOfEachClass) // a large group has no labelled classes
        checkedModulus(std::max(lastModulusOf(inquiry), 1));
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

void forEachPart(const Inquiry& inquiry, int after, const Control& control,
                 const std::function<bool(const std::vector<int>&, const Control&)>& work) {
    constexpr std::size_t longestPart = 1 << 16;
    const double start = after == 0 ? 0 : shareUpTo(inquiry, after);
    const auto shareAt = [&](int n) { return (shareUpTo(inquiry, n) - start) / (1 - start); };
    for (std::size_t count = 128;; count = std::min(2 * count, longestPart)) {
        control.checkpoint();
        const std::vector<int> part = moduliAfter(inquiry, after, count);
        if (part.empty())
            return control.report(1);
        if (!work(part, partOf(control, shareAt(after), shareAt(part.back()) - shareAt(after))))
            return;
        after = part.back();
    }
}

int lastModulusOf(const Inquiry& inquiry) {
    if (inquiry.relation == Relation::Roots)
        return inquiry.relative.classLabel.n;
    return inquiry.hasUnlistedModuli ? inquiry.family->bound()
           : inquiry.moduli.empty()  ? 0
                                     : inquiry.moduli.back();
}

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

int largestModulusOf(const Schema& subject) {
    const bool goesFurther = subject.name == groupSchema()->name || subject.name == morphismSchema()->name;
    return goesFurther ? largestClosedModulus : maxModulus;
}

std::vector<int> parseModuliOf(const Schema& subject, std::string_view text) {
    return parseModuliUpTo(text, largestModulusOf(subject));
}

const std::vector<int>& Inquiry::steps() const {
    return firstModuli.empty() ? moduli : firstModuli;
}

Search searchOf(Catalogue& catalogue, const Inquiry& inquiry, const Control& control) {
    return withFilter(isLong(inquiry) ? inParts(inquiry, 0, {}) : sourceOf(inquiry, inquiry.steps(), false),
                      catalogue, inquiry, control);
}

Search searchInSteps(Catalogue& catalogue, const Inquiry& inquiry, int after, const Control& control,
                     const std::function<bool(int)>& skips) {
    if (isLong(inquiry) || skips)
        return withFilter(inParts(inquiry, after, skips), catalogue, inquiry, control);
    const std::span left(std::ranges::upper_bound(inquiry.steps(), after), inquiry.steps().end());
    if (left.empty() && after > 0)
        return {{inquiry.subject, [](Catalogue&, const Scan&, const Control&) {}}};
    return withFilter(sourceOf(inquiry, {left.begin(), left.end()}, true), catalogue, inquiry, control);
}

} // namespace skew
