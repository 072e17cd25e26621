#include "rows.hpp"

#include "arguments.hpp"
#include "values.hpp"
#include "waiting.hpp"

#include <pybind11/stl.h>

namespace py = pybind11;

namespace skew::python {
namespace {

/// Reads something from one row, in place if that cannot take long.
template <class Read>
auto atRow(const Rows& rows, std::int64_t index, bool isStored, const Read& read) {
    Row place;
    rows.table.moveTo(place, index);
    const bool isQuick = rows.table.schema()->hasClasses ? place.anyMember().n() <= quickModulus : isStored;
    return run(
        [&](const Control& control) {
            Row row(rows.engine.catalogue(), control);
            rows.table.moveTo(row, index);
            return read(row);
        },
        isQuick);
}

/// As targetOf(), but a row's own label stays a string.
std::string targetIn(const Rows& rows, const Field& field) {
    const Schema& schema = *rows.table.schema();
    if (!rows.targets.empty())
        return rows.targets.at(static_cast<std::size_t>(&field - schema.fields.data()));
    return &field == &schema.key() ? "" : targetOf(schema, field);
}

/// Whether the name is that of a column, or a word such as `proper` that is a condition by itself.
bool isAttribute(const Rows& rows, Text name) {
    try {
        return rows.table.schema()->find(name) != nullptr ||
               Expression::parse(rows.table.schema(), name).type() == Type::YesNo;
    } catch (const Error&) {
        return false;
    }
}

/// The value, and what it stands for: the table that its labels name, "kind", or nothing.
py::tuple cellOf(const Rows& rows, std::int64_t index, Text text) {
    const auto described = [](Type type, const Cell& cell, Text target) {
        return py::make_tuple(plainValue(type, cell), type == Type::Kind ? "kind" : target);
    };
    const SharedSchema& schema = rows.table.schema();
    if (const Field* field = schema->find(text))
        return described(field->type, atRow(rows, index, field->isDefault, field->value),
                         targetIn(rows, *field));
    const Expression expression = checked(rows.engine, Expression::parse(schema, text));
    const Cell cell = run([&](const Control& control) {
        Row row(rows.engine.catalogue(), control);
        rows.table.moveTo(row, index);
        return expression.value(row);
    });
    return described(expression.type(), cell, "");
}

/// The name, the type and the values of each column.
py::list columnsOf(const Engine& engine, const Fields& fields,
                   const std::function<Table(const Control&)>& makeTable) {
    const auto columns = run([&](const Control& control) {
        const Table table = makeTable(control);
        std::vector<std::vector<Cell>> cells(fields.size());
        Row row(engine.catalogue(), control);
        for (std::int64_t index = 0; index < table.size(); ++index) {
            control.checkpoint();
            table.moveTo(row, index);
            for (std::size_t i = 0; i < fields.size(); ++i)
                cells[i].push_back(fields[i].value(row));
        }
        return cells;
    });
    py::list result;
    for (std::size_t i = 0; i < fields.size(); ++i) {
        py::list values;
        for (const Cell& cell : columns[i]) {
            if (PyErr_CheckSignals() != 0)
                throw py::error_already_set();
            values.append(plainValue(fields[i].type, cell));
        }
        result.append(py::make_tuple(fields[i].name, fields[i].type, values));
    }
    return result;
}

/// The label of a morphism or a map, or the two of a dessin. It computes nothing.
Cell keyOf(const Rows& rows, std::int64_t index) {
    Row row;
    rows.table.moveTo(row, index);
    return rows.table.schema()->hasClasses ? row.label() : rows.table.schema()->key().value(row);
}

std::string labelOf(const Rows& rows, std::int64_t index) {
    const Cell key = keyOf(rows, index);
    return cellText(std::holds_alternative<Label>(key) ? Type::Label : Type::LabelPair, key);
}

/// Numbers that sort as the rows of morphisms, maps and dessins do.
std::vector<std::int64_t> sortKeyOf(const Rows& rows, std::int64_t index) {
    const Cell key = keyOf(rows, index);
    const auto* one = std::get_if<Label>(&key);
    const std::vector<Label> labels = one != nullptr ? std::vector{*one} : std::get<std::vector<Label>>(key);
    std::vector<std::int64_t> numbers{labels.front().classLabel.n, labels.back().classLabel.n};
    for (const Label& label : labels)
        numbers.insert(numbers.end(), {label.classLabel.order, label.classLabel.index, label.member});
    return numbers;
}

/// A column as a pickle holds it: its name, its Type, whether it is a default one, its target and its values.
using PickledColumn = std::tuple<std::string, int, bool, std::string, py::list>;
using Pickled = std::pair<std::string, std::vector<PickledColumn>>;

/// For rows without a label, such as counts. They go by value, so that the reader need not compute them
/// again.
Pickled pickledRows(const Rows& rows, std::int64_t first, std::int64_t count) {
    Pickled pickled{rows.table.schema()->name, {}};
    Row row(rows.engine.catalogue());
    for (const Field& field : rows.table.schema()->fields) {
        py::list values;
        for (std::int64_t index = first; index < first + count; ++index) {
            rows.table.moveTo(row, index);
            values.append(plainValue(field.type, field.value(row)));
        }
        pickled.second.emplace_back(field.name, static_cast<int>(field.type), field.isDefault,
                                    targetIn(rows, field), values);
    }
    return pickled;
}

Rows unpickledRows(const Engine& engine, const Pickled& pickled) {
    Schema schema{.name = pickled.first, .fields = {}};
    std::vector<std::string> targets;
    std::vector<std::vector<Cell>> records;
    for (const auto& [name, number, isDefault, target, values] : pickled.second) {
        const auto type = static_cast<Type>(number);
        const Message heading("%1", name);
        schema.fields.push_back({name, heading, heading, type, cellAt(targets.size()), isDefault});
        targets.push_back(target);
        records.resize(values.size());
        for (std::size_t i = 0; i < records.size(); ++i)
            records[i].push_back(cellWithValue(type, values[i]));
    }
    return {engine, Table(std::make_shared<const Schema>(std::move(schema)), blockOf(std::move(records))),
            targets};
}

} // namespace

std::string targetOf(const Schema& schema, const Field& field) {
    if (field.type == Type::LabelPair)
        return "dessins";
    if (field.type != Type::Label && field.type != Type::LabelList)
        return {};
    const std::string text = fieldText(field);
    const std::string path = text.substr(0, text.find(" as "));
    if (path == schema.key().name)
        return schema.name;
    if (field.link.schema != nullptr)
        return field.link.schema()->name;
    // A path such as map.mirror ends in another table.
    const std::size_t dot = path.find('.');
    const Field* start = schema.find(path.substr(0, dot));
    if (dot == std::string::npos || start == nullptr || start->link.schema == nullptr)
        return "morphisms";
    const SharedSchema& linked = start->link.schema();
    return targetOf(*linked, parseFields(linked, path.substr(dot + 1)).front());
}

void defineRows(py::module_& module) {
    // Only those for which pandas has a dtype.
    py::enum_<Type>(module, "Type")
        .value("Integer", Type::Integer)
        .value("Fraction", Type::Fraction)
        .value("YesNo", Type::YesNo);

    py::class_<Morphism>(module, "Permutation")
        .def("n", &Morphism::n)
        .def("image", &Morphism::operator())
        .def("power", &Morphism::powerAt);

    py::class_<Rows>(module, "Rows")
        .def(py::init(&unpickledRows))
        .def("pickled", pickledRows)
        .def("__len__", [](const Rows& rows) { return rows.table.size(); })
        .def("kind", [](const Rows& rows) { return rows.table.schema()->name; })
        .def("has", isAttribute)
        .def("names",
             [](const Rows& rows, bool onlyDefault) {
                 std::vector<std::string> names;
                 for (const Field& field : rows.table.schema()->fields) {
                     if (field.isDefault || !onlyDefault)
                         names.push_back(field.name);
                 }
                 return names;
             })
        .def("cell", cellOf)
        .def("label", labelOf)
        .def("sort_key", sortKeyOf)
        .def("permutation",
             [](const Rows& rows, std::int64_t index) {
                 return atRow(rows, index, false, [](Row& row) { return row.cursor().morphism(); });
             })
        .def("columns", [](const Rows& rows, Texts names) {
            return columnsOf(rows.engine, fieldsIn(rows.engine, rows.table.schema(), names),
                             [&](const Control&) { return rows.table; });
        });

    py::class_<Listing>(module, "Listing")
        .def("kind", [](const Listing& listing) { return listing.search.source.schema->name; })
        .def("columns", [](const Listing& listing, Texts names) {
            return columnsOf(listing.engine, fieldsIn(listing.engine, listing.search.source.schema, names),
                             [&](const Control& control) {
                                 return collect(listing.engine.catalogue(), listing.search, control);
                             });
        });
}

} // namespace skew::python
