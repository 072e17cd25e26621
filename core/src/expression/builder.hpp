// Makes the nodes of one expression, and refuses those whose types do not fit.
#pragma once

#include "expression/node.hpp"

namespace skew::expression {

/// One entry of a list of numbers: a value, or an interval, whose `last` is null if it has no end.
struct Item {
    Tree first;
    Tree last{};
    bool isInterval = false;
};

class Builder {
public:
    Builder(SharedSchema schema, std::string_view text);

    [[nodiscard]] const Schema& schema() const { return *origin_->schema; }
    [[nodiscard]] std::string_view text() const { return origin_->text; }

    /// Leaves a note about the text that starts at this byte, unless there is one already.
    void note(std::size_t position, const Message& message) const;

    /// Makes the nodes that `read` asks for as those of an expression about the table that a count goes
    /// through.
    Tree aboutCounted(const SharedSchema& counted, const std::function<Tree()>& read);

    /// Works out what the node reads, and its value if it is arithmetic on constants that gives an integer.
    [[nodiscard]] Tree make(Node node, TextSpan span) const;

    [[nodiscard]] Tree number(Number integer, TextSpan span) const;
    [[nodiscard]] Tree variable(std::int64_t place, TextSpan span) const;
    [[nodiscard]] Tree column(std::vector<const Field*> links, const Field& field, TextSpan span) const;
    [[nodiscard]] Tree call(const Function& function, std::vector<Tree> arguments, TextSpan span) const;
    [[nodiscard]] Tree operation(std::string_view sign, std::vector<Tree> operands, TextSpan span) const;
    [[nodiscard]] Tree choice(std::vector<Tree> arguments, TextSpan span) const;
    [[nodiscard]] Tree logic(Op op, std::vector<Tree> conditions, TextSpan span) const;

    /// As logic(), but a single part stands for itself.
    [[nodiscard]] Tree joined(Op op, std::vector<Tree> parts, TextSpan span) const;

    /// `sign` is one of = < <= > >= |. The sides are of one sort.
    [[nodiscard]] Tree relation(std::string_view sign, Tree left, Tree right, TextSpan span) const;

    // These are in build_equations.cpp.

    [[nodiscard]] Tree remainder(const Tree& dividend, const Tree& modulus, TextSpan span) const;
    [[nodiscard]] Tree inRange(const Tree& value, std::vector<Bounds> bounds, TextSpan span) const;
    [[nodiscard]] Tree congruentToAny(const Tree& left, const std::vector<Item>& items, const Tree& modulus,
                                      TextSpan span) const;

    /// A constant that the left side could never equal counts as a residue: h = -1, n mod 4 = -1, and, if the
    /// left side has no brackets around it, n mod 4 = 5.
    [[nodiscard]] Tree equalToAny(const Tree& left, const std::vector<Item>& items, bool leftIsBare,
                                  TextSpan span) const;

private:
    [[nodiscard]] Tree asResidue(const Tree& tree) const;
    [[nodiscard]] Tree impliedCongruence(const Tree& left, const Item& item, bool leftIsBare,
                                         TextSpan span) const;

    std::shared_ptr<Origin> origin_;
    std::shared_ptr<Origin> countedOrigin_;
};

/// The value of arithmetic on constants, unless it is missing or too large.
std::optional<Number> constantValue(const Node& node);

/// If the node is a residue by itself, the column that holds its modulus: "derived.n" for derived.h.
std::string modulusOfElement(const Node& node);

/// Whether a value is made of integers and of residues of one modulus by +, −, * and ^, as h^2 + 1 is.
struct Polynomial {
    bool isOne = false;
    std::string modulus{}; ///< as modulusOfElement() gives it; empty for a constant
    bool canBeNegative = false;
};

Polynomial asPolynomial(const Node& node);

void requireNumber(const Node& node);
void requireCondition(const Node& node);
void requireSameSort(const Node& left, const Node& right);

/// Refuses a constant that overflows, such as 2^64, unless only its residue is needed.
void requireFittingConstants(const Node& node, bool isModular = false);

/// What a value can be compared with.
Message acceptedForms(const Node& node);

[[noreturn]] void rejectDepth(TextSpan where);

} // namespace skew::expression
