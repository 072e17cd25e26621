// A row of a table, whatever format it came in: the cells that say which morphism it is.
#pragma once

#include "input/interpret.hpp"
#include "input/split_cells.hpp"

namespace skew::input {

/// In the order in which they are read.
enum class Role {
    N,
    Label,
    Chain,
    Class,
    Images,
    Cycles,
    Permutation, ///< in any form
    Prefix,
    Orbit,
    Powers,
    H,
    Derived,
    Beta,
    // These can only help to find n.
    Order,
    KernelOrder,
    KernelIndex,
    CycleType,
    FixedPoints
};

/// What a column is for, by its heading in any letter case.
std::optional<Role> roleNamed(std::string_view heading);

/// Whether columns with these roles can determine a morphism, once n is known.
bool determines(const std::vector<std::optional<Role>>& roles);

struct Record {
    std::size_t offset = 0;
    std::vector<std::pair<Role, TextSpan>> cells{};

    void add(const KeyedRow& row);
};

/// Some cells determine the morphism, and all others must agree with it. Never throws Error.
Reading interpret(const Record& record, std::string_view text, const Context& context);

} // namespace skew::input
