// The grammar of one permutation. interpret.hpp decides what its numbers mean.
//
//   permutation = row | cycles | "[" cycles in any brackets "]" | identity | call | name "!" permutation
//               | "[" n "," permutation "]"
//   cycles      = "(" row ")" {["*"] "(" row ")"}
//   row         = numbers between commas, or between spaces; in square brackets, or in none
//   identity    = "Id" ["(" group or name ")"]
//   call        = function "(" [(n | group | name) ","] permutation ["," "size" "=" n] ")"
//               | function [n] cycles
//   group       = Z_n | "Sym" "(" n ")"
//   remark      = ("of" | "with" | "and") words (number | row)
#pragma once

#include "expression/formula.hpp"
#include "input/parse_numbers.hpp"

namespace skew::input {

/// What a value says about φ. It is named by a column's heading, a record's key, or a remark such as "of
/// order 3". The cells of a row are read in this order.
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
    // The rest do not determine φ. They are compared with it, or help to find n.
    Order,
    KernelOrder,
    KernelIndex,
    Periodicity,
    CycleType,
    FixedPoints
};

/// The role of a column, from its heading in any letter case. Defined in interpret_record.cpp.
std::optional<Role> roleNamed(std::string_view heading);

/// A permutation as it was written: its syntax is known, but its n and its images are not yet.
struct Written {
    enum class Form {
        Cycles,
        Images,  ///< one row
        Pairs,   ///< a row of points, and a row of their images
        Formula, ///< no row, but `formula`
        Orbit,   ///< one row, the orbit of 1, which `powers` completes
        Prefix   ///< one row, φ(1..d)
    };

    Form form = Form::Cycles;
    std::size_t offset = 0;
    std::vector<Numbers> rows{};
    bool isCall = false;     ///< a function or a group stands before it
    bool mayBeShort = false; ///< a list for GAP's PermList, which fixes the points beyond it
    bool isSymPy = false;    ///< a first cycle of one point may give the size, as in Permutation(5)(1,3)
    std::optional<expression::Formula> formula{};

    // What the text says besides.
    std::vector<Token> groups{};                  ///< each states n
    std::vector<std::pair<Role, Token>> claims{}; ///< invariants that it states, from Order to Periodicity
    std::optional<Numbers> powers{};              ///< values of the power function
    std::optional<Message> note{};                ///< on a choice that the grammar made
};

/// Reads a permutation within `depth` brackets. Cycles end with their line unless something encloses
/// them, such as brackets or a table's cell.
Written readPermutation(Lexer& lexer, int depth, bool enclosed = false);

/// Whether n and a permutation start here in one pair of brackets, as in [ 6, (1,3,5) ].
bool startsPairWithN(Lexer lexer);

/// Whether a cycle starts here, rather than "(mod 8)" or the like.
bool startsCycle(const Lexer& lexer);

/// Reads cycles that follow each other on a line; a line break inside one does not end them.
std::vector<Numbers> readCycles(Lexer& lexer, bool acrossLines = false);

/// Reads a *group*, which is any phrase that states n: "n = 6", "in Z_6", "(mod 6)". Gives the token for n,
/// which is an Other if the phrase goes on in a way that is not understood, as in Z_2^3.
std::optional<Token> readGroup(Lexer& lexer);

/// Reads remarks as Conder's list has them, such as "with kernel of order 6". False if there are none.
bool readRemarks(Lexer& lexer, Written& written);

/// Reads the GAP statements that follow φ in Notation::GapGroup, if they stand here. They state n.
void readSkewProduct(Lexer& lexer, Written& written);

} // namespace skew::input
