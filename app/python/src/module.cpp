// skewmorphisms._core. Arguments arrive as text and are read by the library, so that its messages are those
// of the command line. The classes that users see are in skewmorphisms/.
#include "arguments.hpp"
#include "rows.hpp"
#include "values.hpp"
#include "waiting.hpp"

#include <skew/census.hpp>
#include <skew/construct.hpp>
#include <skew/dessins.hpp>
#include <skew/input.hpp>
#include <skew/internal/closed_form.hpp>
#include <skew/internal/compute.hpp>
#include <skew/internal/inquiry.hpp>
#include <skew/internal/names.hpp>
#include <skew/internal/ranges.hpp>
#include <skew/limits.hpp>
#include <skew/listings.hpp>
#include <skew/maps.hpp>
#include <skew/questions.hpp>
#include <skew/typed_label.hpp>

#include <pybind11/stl.h>
#include <pybind11/stl/filesystem.h>

namespace py = pybind11;

namespace skew::python {
namespace {

Expression conditionIn(const Engine& engine, const Inquiry& inquiry, Text text) {
    return checked(engine, Expression::condition(inquiry.subject, text));
}

Rows rowOf(const Engine& engine, const Label& label, const Control& control) {
    return {engine, morphismTable(engine.catalogue(), std::array{label}, control)};
}

Engine makeEngine(const std::optional<std::filesystem::path>& store, int threads) {
    constexpr int mostThreads = 1024;
    if (threads < 0 || threads > mostThreads)
        throw Error(Message("the number of threads must be from 1 to %1, not %2", mostThreads, threads));
    const auto make = [store, threads] {
        return std::make_unique<Catalogue>(CatalogueOptions{
            .threads = threads, .source = store ? std::make_shared<Store>(*store) : nullptr});
    };
    return run([&](const Control&) { return Engine(make); }, !store);
}

Rows find(const Engine& engine, Text kind, Text text) {
    if (kind == "dessins") {
        return run([&](const Control& control) -> Rows {
            const Dessin dessin = findDessin(engine.catalogue(),
                                             resolveDessinLabel(text, engine.catalogue(), control), control);
            return {engine, Table(dessinSchema(), blockOf(std::vector{dessin}))};
        });
    }
    const Label label = labelIn(engine, text);
    return run(
        [&](const Control& control) -> Rows {
            if (kind != "maps")
                return rowOf(engine, label, control);
            return {engine,
                    Table(mapSchema(), blockOf(std::vector{findMap(engine.catalogue(), label, control)}))};
        },
        kind != "maps" && label.classLabel.n <= quickModulus);
}

/// Whether a text that may be a range is a label instead.
bool isLabel(MaybeText text) {
    try {
        parseTypedLabel(text.value_or(""));
        return true;
    } catch (const Error&) {
        return false;
    }
}

/// `other` is the label for lifts and roots, and the range of m, or a label, for dessins.
Inquiry listingOf(const Engine& engine, Text kind, MaybeText range, MaybeText other, bool classes) {
    using Relation = Inquiry::Relation;
    if (kind == "maps" && isLabel(range))
        return {.subject = mapSchema(), .relation = Relation::Map, .relative = labelIn(engine, *range)};
    if (kind == "groups" || kind == "maps")
        return overRange({findSubject(kind).schema}, range);
    if (kind == "dessin_counts" && isLabel(other))
        throw py::type_error("dessin_counts needs a range for m, not a label");
    if (kind == "dessins" && isLabel(other))
        return overRange({dessinSchema(), {}, {}, Relation::Partners, labelIn(engine, *other)}, range);
    if (kind == "dessins" || kind == "dessin_counts") {
        Inquiry inquiry = overRange({kind == "dessins" ? dessinSchema() : dessinCountSchema()}, range);
        if (moduliIn(other).empty())
            inquiry.moduli.clear();
        else
            inquiry.setFirstRange(*other);
        return inquiry;
    }
    Inquiry inquiry = overRange({classes ? classSchema() : morphismSchema()}, range);
    if (kind != "morphisms") {
        inquiry.relation = kind == "roots" ? Relation::Roots : Relation::Lifts;
        inquiry.relative = labelIn(engine, other.value());
    }
    return inquiry;
}

void warnOfWork(const Engine& engine, const Inquiry& inquiry) {
    const auto estimate = [&](const Control& control) {
        return workWarning(engine.catalogue(), inquiry, control);
    };
    const int last = inquiry.moduli.empty() ? inquiry.relative.classLabel.n : inquiry.moduli.back();
    if (const std::optional<Message> warning = run(estimate, last <= maxModulus))
        warn({*warning});
}

Listing list(const Engine& engine, Text kind, MaybeText range, MaybeText other, bool classes, Text where,
             MaybeText limit) {
    Inquiry inquiry = listingOf(engine, kind, range, other, classes);
    if (kind == "least_lifts") {
        inquiry.moduli = {run([&](const Control& control) {
            return leastLiftRange(engine.catalogue(), inquiry.relative, control);
        })};
    }
    inquiry.filter = conditionIn(engine, inquiry, where);
    if (limit)
        inquiry.limit = parseInteger(*limit);
    warnOfWork(engine, inquiry);
    if (kind == "lifts" && range) {
        const auto look = [&](const Control& control) {
            return missedLiftNote(engine.catalogue(), inquiry, control);
        };
        if (const std::optional<Message> note = run(look))
            warn({*note});
    }
    return {engine,
            run([&](const Control& control) { return searchOf(engine.catalogue(), inquiry, control); },
                inquiry.relation == Inquiry::Relation::None)};
}

Answer ask(const Engine& engine, const Inquiry& inquiry) {
    warnOfWork(engine, inquiry);
    return run([&](const Control& control) { return answer(engine.catalogue(), inquiry, control); });
}

Rows tallyOf(const Engine& engine, Text of, MaybeText range, Texts by, Text where) {
    Inquiry inquiry = overRange({.subject = findSubject(of).schema, .want = Inquiry::Want::Tally}, range);
    inquiry.columns = fieldsIn(engine, inquiry.subject, by);
    inquiry.filter = conditionIn(engine, inquiry, where);
    Rows rows{engine, ask(engine, inquiry).rows.value()};
    // A tally starts with the columns of `by`, and ends with the key of the first row that has their values.
    for (const Field& field : inquiry.columns)
        rows.targets.push_back(targetOf(*inquiry.subject, field));
    rows.targets.resize(rows.table.schema()->fields.size());
    rows.targets.back() = targetOf(*inquiry.subject, inquiry.subject->key());
    return rows;
}

py::tuple conjecture(const Engine& engine, Text of, MaybeText range, Text claim, Text where) {
    Inquiry inquiry = overRange({.subject = findSubject(of).schema, .want = Inquiry::Want::Claim}, range);
    inquiry.claim = conditionIn(engine, inquiry, claim);
    inquiry.filter = conditionIn(engine, inquiry, where);
    const Trial trial = ask(engine, inquiry).trial;
    py::list parts;
    std::optional<Rows> least;
    if (trial.counterexample) {
        least = Rows{engine, trial.counterexample->row};
        for (const Part& part : trial.counterexample->parts)
            parts.append(py::make_tuple(part.text, plainValue(part.type, part.value)));
    }
    return py::make_tuple(trial.cases, trial.premises, least, parts);
}

/// The morphism, or else why there is none; and what the user should know besides.
using Identified = std::tuple<std::optional<Rows>, std::string, std::optional<int>, std::vector<std::string>>;

Identified identifyText(const Engine& engine, Text text, MaybeText n) {
    return run([&](const Control& control) -> Identified {
        InputReader reader(text, {n ? std::optional(parseClosedModulus(*n)) : std::nullopt},
                           engine.catalogue(), control);
        InputEntry entry = reader.next().value();
        if (!entry.error && reader.next())
            throw Error(Message("the text holds more than one permutation"));
        identify(entry, engine.catalogue(), control);
        if (entry.error)
            throw Error(*entry.error);
        std::vector<std::string> notes;
        notes.reserve(entry.notes.size());
        for (const Message& note : entry.notes)
            notes.push_back(note.text());
        if (entry.witness)
            return {std::nullopt, entry.witness->message().text(), entry.witness->a, notes};
        return {rowOf(engine, entry.label.value(), control), "", std::nullopt, notes};
    });
}

Identified constructFrom(const Engine& engine, Text n, int h, Text alpha, MaybeText beta) {
    return run([&](const Control& control) -> Identified {
        Catalogue& catalogue = engine.catalogue();
        const auto named = [&](Text text) {
            return catalogue.morphism(resolveLabel(text, catalogue, control).label, control);
        };
        const Construction result = construct(parseClosedModulus(n), h, named(alpha),
                                              beta ? std::optional(named(*beta)) : std::nullopt);
        for (const auto* conditions : {&result.premises, &result.conditions}) {
            for (const Condition& condition : *conditions) {
                if (condition.failure) {
                    const std::string name =
                        condition.name.empty() ? "a premise" : std::string(condition.name);
                    return {std::nullopt, name + " fails: " + condition.failure->text(), condition.x, {}};
                }
            }
        }
        return {
            rowOf(engine, catalogue.label(result.morphism.value(), control), control), "", std::nullopt, {}};
    });
}

Identified computeFrom(const Engine& engine, Text operation, Text label, MaybeText argument) {
    return run([&](const Control& control) -> Identified {
        const Computed result = compute(engine.catalogue(), operation, label, argument, control);
        if (const auto* reason = std::get_if<Message>(&result))
            return {std::nullopt, reason->text(), std::nullopt, {}};
        return {rowOf(engine, std::get<Label>(result), control), "", std::nullopt, {}};
    });
}

int census(const Engine& engine, MaybeText range, const std::filesystem::path& path) {
    const std::vector<int> moduli = moduliIn(range);
    return run([&](const Control& control) {
        Store store(path, Store::Access::Write);
        return fillStore(store, engine.catalogue(), moduli, control);
    });
}

py::tuple merge(const std::filesystem::path& target, const std::vector<std::filesystem::path>& sources) {
    const MergeReport report =
        run([&](const Control& control) { return mergeStores(target, sources, control); });
    std::vector<int> disputed;
    disputed.reserve(report.disagreements.size());
    for (const Disagreement& disagreement : report.disagreements)
        disputed.push_back(disagreement.n);
    return py::make_tuple(report.held, report.gaps, disputed);
}

} // namespace
} // namespace skew::python

PYBIND11_MODULE(_core, module) {
    using namespace skew::python;
    py::register_exception<skew::Error>(module, "SkewError", PyExc_ValueError);
    defineRows(module);
    defineStream(module);
    py::class_<Engine>(module, "Engine")
        .def(py::init(&makeEngine))
        .def("after_fork", &Engine::afterFork)
        .def("find", find)
        .def("list", list)
        .def("tally", tallyOf)
        .def("conjecture", conjecture)
        .def("identify", identifyText)
        .def("construct", constructFrom)
        .def("compute", computeFrom)
        .def("census", census);
    module.def("merge", merge);
    module.def("is_of_kind", isOfKind);
    // These two take an n for any table. Each question then applies its own limit.
    module.def("moduli", [](Text range) { return moduliIn(range, skew::groupSchema()); });
    module.def("modulus", [](Text n) { return skew::parseClosedModulus(n); });
    module.def("version", skew::version);
}
