// The language of filters, computed columns and claims, over any schema. docs/expressions.md defines it.
#pragma once

#include <skew/match.hpp>
#include <skew/schema.hpp>

#ifndef SKEW_WITHOUT_FIRST_API // programs may count on this header to bring it
#include <skew/filter.hpp>
#endif

namespace skew {

inline constexpr std::size_t longestExpression = 200'000; ///< in bytes
inline constexpr int deepestExpression = 100;

/// One part of an expression, with its value at a row.
struct Part {
    std::string text;
    Type type;
    Cell value;
    int depth = 0; ///< how many of the parts before it enclose it
};

/// It is immutable, cheap to copy and safe to share between threads. Evaluating it throws an Error that
/// names the row if a number overflows.
class Expression {
public:
    /// The condition that always holds.
    Expression() = default;

    /// Throws an Error that has the place of the mistake. Blank text gives the empty condition.
    static Expression condition(const SharedSchema& schema, std::string_view text);

    /// As condition(), for a value of any type that isScalar().
    static Expression parse(const SharedSchema& schema, std::string_view text);

    /// Throws an Error, with its place in the text, if a label in it names nothing.
    /// Without this check such a label just equals nothing.
    void checkLabels(Catalogue& catalogue, const Control& control = {}) const;

    [[nodiscard]] bool empty() const { return root_ == nullptr; }
    [[nodiscard]] std::string text() const;
    [[nodiscard]] Type type() const;
    [[nodiscard]] bool sharedByClass() const;

    /// How the text was read, with the brackets put in: "(n ≡ 2 (mod 4)) implies (complexity ≤ 2)".
    [[nodiscard]] std::string reading() const;

    /// What to tell the user where the text may have been meant in another way, as "h = n mod 5" may.
    [[nodiscard]] std::vector<Message> notes() const;

    /// Both conditions.
    [[nodiscard]] Expression operator&(const Expression& other) const;

    /// The left side, if it is an implication; else empty.
    [[nodiscard]] Expression premise() const;

    [[nodiscard]] Cell value(Row& row) const;
    [[nodiscard]] bool holds(Row& row) const;

    /// The same for the row's class alone, with all that the class shares worked out. It never counts
    /// members. Ask the result about each member, unless its match() has settled a condition.
    [[nodiscard]] Expression forClass(Row& row) const;
    [[nodiscard]] Match match() const;

    /// False if the condition holds for no row whose column `n` has this value.
    [[nodiscard]] bool allowsModulus(int n) const;

    /// Each part that depends on the row, from the whole inwards. Those under all_primes or any_prime
    /// are given for the prime that decides.
    [[nodiscard]] std::vector<Part> parts(Row& row) const;

    /// As a column, named by its text.
    [[nodiscard]] Field field() const;

    /// The parsed form, which is private to the library.
    struct Node;
    explicit Expression(std::shared_ptr<const Node> root) : root_(std::move(root)) {}
    [[nodiscard]] const Node* root() const { return root_.get(); }

private:
    std::shared_ptr<const Node> root_;
};

/// Reads names and expressions joined by commas. "default" and "all" stand for those sets, and repeats
/// are dropped. After "n/8 as p", the Field's name is "p". Labels are checked if a catalogue is given.
Fields parseFields(const SharedSchema& schema, std::string_view text, Catalogue* catalogue = nullptr,
                   const Control& control = {});

/// Expression::notes() for such a list. Throws Error if it cannot be read.
std::vector<Message> fieldNotes(const SharedSchema& schema, std::string_view text);

/// What parseFields() reads back as this column. That is its name, unless it was named with `as`.
std::string fieldText(const Field& field);

/// The same with the brackets put in, as Expression::reading() gives it.
std::string fieldReading(const Field& field);

/// The condition that keeps the rows with this value, such as "order=6". None unless it isScalar().
std::optional<std::string> conditionFor(const Field& field, const Cell& value);

/// A condition's text with a term added, in place of any terms that compare the same column with constants.
std::string withCondition(const SharedSchema& schema, std::string_view text, std::string_view term);

/// Ways to go on typing: each candidate replaces the `replace` stretch of the text.
struct Completion {
    struct Candidate {
        std::string text; ///< such as "order", "gcd(" or "proper"
        Message description;
    };

    TextSpan replace;
    std::vector<Candidate> candidates;
};

/// Completes the word that ends at byte `position`. It never throws Error.
Completion complete(const Schema& schema, std::string_view text, std::size_t position);

/// One line of the language's reference.
struct ExpressionForm {
    std::string_view forms;
    Message meaning;
    std::string_view example; ///< a condition on morphisms
};

std::vector<ExpressionForm> expressionForms();

} // namespace skew
