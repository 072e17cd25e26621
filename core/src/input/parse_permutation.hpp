// The grammar of one permutation. What its numbers mean is decided in interpret.hpp.
//
//   permutation = row | cycles | "[" cycles in any brackets "]" | identity | call | name "!" permutation
//   cycles      = "(" row ")" {["*"] "(" row ")"}
//   row         = numbers between commas, or between spaces; in square brackets, or in none
//   identity    = "Id" ["(" group or name ")"]
//   call        = function "(" [(n | group | name) ","] permutation ["," "size" "=" n] ")" | function cycles
//   group       = Z_n | "Sym" "(" n ")"
//   remark      = ("of" | "with" | "and") words (number | row)
#pragma once

#include "input/parse_numbers.hpp"

#include <optional>

namespace skew::input {

/// A permutation as it was written.
struct Written {
    enum class Form {
        Cycles,
        Images,  ///< one row
        Pairs,   ///< a row of points, and a row of their images
        Formula, ///< one row, which holds the h of x ↦ hx
        Orbit,   ///< one row, the orbit of 1, which `powers` completes
        Prefix   ///< one row, φ(1..d)
    };

    /// A number that the text states about the permutation.
    struct Claim {
        enum class About { Order, KernelOrder, KernelIndex, Periodicity };
        About about = About::Order;
        Token value{};
    };

    Form form = Form::Cycles;
    std::size_t offset = 0;
    std::vector<Numbers> rows{};
    bool isCall = false;     ///< a function or a group stands before it
    bool mayBeShort = false; ///< a list for GAP's PermList, which fixes the points beyond it
    bool isSymPy = false;    ///< a first cycle of one point may give the size, as in Permutation(5)(1,3)

    // What the text says besides.
    std::vector<Token> groups{}; ///< each states n
    std::vector<Claim> claims{};
    std::optional<Numbers> powers{};
    std::optional<Message> note{}; ///< on a choice that the grammar made
};

/// Reads a permutation within `depth` brackets. Cycles end with their line unless something encloses
/// them, such as brackets or a table's cell.
Written readPermutation(Lexer& lexer, int depth, bool enclosed = false);

/// Whether a cycle starts here, rather than "(mod 8)" or the like.
bool startsCycle(const Lexer& lexer);

/// Reads cycles that follow each other on a line; a line break inside one does not end them.
std::vector<Numbers> readCycles(Lexer& lexer, bool acrossLines = false);

/// Reads a phrase that states n, if one stands here: "n = 6", "in Z_6", "(mod 6)". What it gives is an
/// Other if the phrase goes on in a way that is not understood, as in Z_2^3.
std::optional<Token> readGroup(Lexer& lexer);

/// Reads the remarks of a census that stand here, such as "with kernel of order 6". False if there are none.
bool readRemarks(Lexer& lexer, Written& written);

/// Reads the statements with which Notation::GapGroup goes on, if they stand here. They give n.
void readSkewProduct(Lexer& lexer, Written& written);

} // namespace skew::input
