#include "arguments.hpp"

#include "waiting.hpp"

#include <skew/internal/names.hpp>
#include <skew/internal/ranges.hpp>
#include <skew/typed_label.hpp>

#include <algorithm>

namespace skew::python {

void warn(const std::vector<Message>& notes) {
    for (const Message& note : notes)
        pybind11::module_::import("skewmorphisms._arguments").attr("warn")(note.text());
}

std::vector<int> moduliIn(MaybeText range, const SharedSchema& subject) {
    if (!range)
        return {};
    if (const auto note = rangeNote(*range))
        warn({*note});
    return parseModuliOf(*subject, *range);
}

Inquiry overRange(Inquiry inquiry, MaybeText range) {
    if (const auto note = rangeNote(range.value_or("")))
        warn({*note});
    if (range)
        inquiry.setRange(*range);
    return inquiry;
}

Label labelIn(const Engine& engine, Text text) {
    const TypedLabel typed = parseTypedLabel(text);
    return run([&](const Control& control) { return resolveLabel(typed, engine.catalogue(), control).label; },
               !needsCatalogue(typed));
}

Expression checked(const Engine& engine, Expression expression) {
    run([&](const Control& control) { expression.checkLabels(engine.catalogue(), control); },
        expression.empty());
    warn(expression.notes());
    return expression;
}

Fields fieldsIn(const Engine& engine, const SharedSchema& schema, Texts texts) {
    Fields fields;
    for (Text text : texts) {
        const auto read = [&](const Control& control) {
            return parseFields(schema, text, &engine.catalogue(), control);
        };
        for (Field& field : run(read)) {
            const auto earlier = std::ranges::find(fields, field.name, &Field::name);
            if (earlier == fields.end())
                fields.push_back(std::move(field));
            else if (fieldText(*earlier) != fieldText(field))
                throw Error(Message("another column is named %1 already", field.name));
        }
        warn(fieldNotes(schema, text));
    }
    return fields;
}

} // namespace skew::python
