// What a typed label stands for in a column of maps or dessins. Each is a ColumnRules::cellsNamed.
#pragma once

#include <skew/cell.hpp>
#include <skew/row.hpp>

namespace skew {

/// A map is named by any morphism that presents it. A class names all the maps that its members present.
std::vector<Cell> mapsNamed(Row& row, const Cell& typed);

/// A dessin is named by its reciprocal pair, and its class by that of any member.
std::vector<Cell> dessinsNamed(Row& row, const Cell& typed);
std::vector<Cell> dessinClassesNamed(Row& row, const Cell& typed);

} // namespace skew
