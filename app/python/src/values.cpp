#include "values.hpp"

#include <skew/dessins.hpp>
#include <skew/expression.hpp>

#include <pybind11/stl.h>

namespace py = pybind11;

namespace skew::python {
namespace {

Kind kindNamed(const std::string& name) {
    for (const Kind kind : {Kind::Automorphism, Kind::CosetPreserving, Kind::NonPreserving}) {
        if (kindName(kind) == name)
            return kind;
    }
    throw py::value_error("there is no kind " + name);
}

} // namespace

py::object plainValue(Type type, const Cell& cell) {
    if (std::holds_alternative<std::monostate>(cell))
        return py::none();
    switch (type) {
    case Type::Fraction:
        if (std::holds_alternative<std::string>(cell))
            return py::module_::import("fractions").attr("Fraction")(cellText(cell));
        [[fallthrough]];
    case Type::Integer:
        return py::int_(std::get<std::int64_t>(cell));
    case Type::YesNo:
        return py::bool_(std::get<std::int64_t>(cell) != 0);
    case Type::IntegerList:
        return py::cast(std::get<std::vector<int>>(cell));
    case Type::LabelList: {
        std::vector<std::string> labels;
        for (const Label& label : std::get<std::vector<Label>>(cell))
            labels.push_back(label.text());
        return py::cast(labels);
    }
    case Type::Kind:
    case Type::Label:
    case Type::ClassLabel:
    case Type::LabelPair:
    case Type::Text:
    case Type::Product:
    case Type::CycleType:
    case Type::Cycles:
    case Type::GapCode:
        break;
    }
    return py::str(cellText(type, cell));
}

Cell cellWithValue(Type type, py::handle value) {
    if (value.is_none())
        return {};
    if (py::isinstance<py::int_>(value)) // a truth value too
        return value.cast<std::int64_t>();
    const std::string text = py::str(value);
    switch (type) {
    case Type::Kind:
        return kindNamed(text);
    case Type::Label:
        return parseLabel(text).label;
    case Type::ClassLabel:
        return parseLabel(text).label.classLabel;
    case Type::LabelPair:
        return parseDessinLabel(text).cell();
    case Type::IntegerList:
        return value.cast<std::vector<int>>();
    case Type::LabelList: {
        std::vector<Label> labels;
        for (const py::handle label : value)
            labels.push_back(parseLabel(label.cast<std::string>()).label);
        return labels;
    }
    case Type::Integer:
    case Type::YesNo:
    case Type::Fraction:
    case Type::Text:
    case Type::Product:
    case Type::CycleType:
    case Type::Cycles:
    case Type::GapCode:
        break;
    }
    return text;
}

bool isOfKind(const std::string& name, const std::string& word) {
    const Field field{"kind", Message("Kind"), Message("Kind"), Type::Kind,
                      [kind = kindNamed(name)](Row&) { return Cell(kind); }};
    Row row;
    try {
        const auto schema = std::make_shared<const Schema>(Schema{.name = "kinds", .fields = {field}});
        return word != field.name && Expression::condition(schema, "kind=" + word).holds(row);
    } catch (const Error&) {
        return false;
    }
}

} // namespace skew::python
