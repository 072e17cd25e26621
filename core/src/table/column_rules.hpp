// What expressions know about a column beyond its type: that it holds residues, or that one of its values
// has several spellings or several names.
//
// Field is a released struct and gains no members, so the rules travel inside its `value` function.
#pragma once

#include "text/spellings.hpp"

#include <skew/schema.hpp>

namespace skew {

class Expression;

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

    /// For a list of about n numbers, which a large group cannot have.
    bool listsGroup = false;

    /// For a column that the user has named with `as`: the expression before that word.
    std::string source{};

    /// For a column that is computed from an expression: that expression, with the brackets put in.
    std::string reading{};

    /// For a letter of a family: its value from that of the column `letterOf`, which is n or m.
    std::function<Cell(int)> letterAt{};
    std::string letterOf{};

    /// For a column that can be asked of another group, as in total(n/2): moves a row to Z_m.
    void (*moveToGroup)(Row&, std::int64_t m) = nullptr;

    /// For the function count(CONDITION, m): the table that the condition is about, and how many of its rows
    /// for Z_m pass.
    const SharedSchema& (*counted)() = nullptr;
    std::int64_t (*countPassing)(Row&, const Expression& condition, std::int64_t m) = nullptr;

    /// For a column that is computed from an expression: whether that has a count(…).
    bool countsRows = false;
};

/// Whether an expression has a count(…), and so takes long for each row. In expression/expression.cpp.
bool countsRows(const Expression& expression);
bool countsRows(const Fields& fields);

Field withRules(ColumnRules rules, Field field);
const ColumnRules& rulesOf(const Field& field);

/// A function of a row whose values are residues; `modulus` is as in ColumnRules.
RowFunction withModulus(std::string modulus, RowFunction function);
RowFunction withRules(ColumnRules rules, RowFunction function);
const ColumnRules& rulesOf(const RowFunction& function);

} // namespace skew
