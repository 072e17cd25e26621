// What expressions know about a column beyond its type: that it holds residues, or that one of its values
// has several spellings or several names.
//
// Field is a released struct and gains no members, so the rules travel inside its `value` function.
#pragma once

#include "text/spellings.hpp"

#include <skew/schema.hpp>

namespace skew {

struct ColumnRules {
    /// For residues: the column of the same row that holds their modulus, as `n` does for `h`.
    std::string modulus{};

    /// For text that can be spelt in several ways.
    TextReader readText = nullptr;

    /// For objects with several labels: the cells that a typed label, class or pair of labels stands for.
    /// Throws an Error that says why, if there are none.
    std::function<std::vector<Cell>(Row&, const Cell& typed)> cellsNamed{};

    /// For text that names the row, and so is compared with constants as the column `label` is.
    bool namesRow = false;

    /// For text that LaTeX sets as one formula.
    bool isMathematics = false;

    /// For a column that the user has named with `as`: the expression before that word.
    std::string source{};

    /// For a column that is computed from an expression: that expression, with the brackets put in.
    std::string reading{};
};

Field withRules(ColumnRules rules, Field field);
const ColumnRules& rulesOf(const Field& field);

/// A function of a row whose values are residues; `modulus` is as in ColumnRules.
RowFunction withModulus(std::string modulus, RowFunction function);
const ColumnRules& rulesOf(const RowFunction& function);

} // namespace skew
