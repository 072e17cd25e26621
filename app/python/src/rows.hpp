// Tables for Python, known by their schema alone.
#pragma once

#include "engine.hpp"

#include <skew/table.hpp>

#include <pybind11/pybind11.h>

namespace skew::python {

/// Rows at hand.
struct Rows {
    Engine engine;
    Table table;

    /// For a table whose schema has no links, such as a tally: the targetOf() each column.
    std::vector<std::string> targets{};
};

/// Rows still to be computed.
struct Listing {
    Engine engine;
    Search search;
};

/// The name of the table whose rows a column's labels name, or nothing if it holds no labels.
std::string targetOf(const Schema& schema, const Field& field);

/// Defines Type, Rows, Listing and Permutation.
void defineRows(pybind11::module_& module);

void defineStream(pybind11::module_& module);

} // namespace skew::python
