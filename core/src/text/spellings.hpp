// Invariants that a table shows as text, in the spellings that papers and other programs use.
#pragma once

#include <functional>
#include <string_view>

namespace skew {

/// Whether the text of a cell has the value that was typed.
using TextTest = std::function<bool(std::string_view cell)>;

/// Throws an Error that shows the right form, if the text can be no value of the column.
using TextReader = TextTest (*)(std::string_view typed);

/// "1^3 3^1", "3·1³" or "[3,1,1,1]". If no fixed point is written, any number of them will do.
TextTest readCycleType(std::string_view typed);

/// "2^2*3", "3·2²" or "12".
TextTest readFactorisation(std::string_view typed);

/// "{3,6}_14" or "\{3, 6\}_{14}". If no Petrie length is written, any will do.
TextTest readMapType(std::string_view typed);

} // namespace skew
