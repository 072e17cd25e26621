// Cells as Python's values, and back.
#pragma once

#include <skew/schema.hpp>

#include <pybind11/pybind11.h>

namespace skew::python {

/// A number, truth value, string or list of such; labels are strings. None for an empty cell.
pybind11::object plainValue(Type type, const Cell& cell);

/// The inverse of plainValue().
Cell cellWithValue(Type type, pybind11::handle value);

/// Whether the condition `kind = word` holds for the kind with this name.
bool isOfKind(const std::string& name, const std::string& word);

} // namespace skew::python
