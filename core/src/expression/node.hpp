// An expression once it is parsed: a tree that is immutable, and whose types have been checked.
#pragma once

#include "expression/functions.hpp"
#include "support/once.hpp"
#include "text/spellings.hpp"

#include <skew/expression.hpp>
#include <skew/range.hpp>
#include <skew/typed_label.hpp>

#include <array>
#include <limits>
#include <map>
#include <mutex>

namespace skew {
namespace expression {

using Node = Expression::Node;
using Tree = std::shared_ptr<const Node>;

/// How many all_primes, any_prime and sum may enclose each other.
inline constexpr std::size_t mostVariables = 4;

/// The order matters: code asks for stretches of it, such as Not to Iff.
enum class Op {
    Constant,
    Column,
    Variable, ///< the p of all_primes or any_prime, or the i of a sum
    Call,     ///< an operator or a function on numbers
    RowCall,  ///< image(x), power(x)
    OfGroup,  ///< total(m): a column of another group
    Count,    ///< count(c) or count(c, m). The condition is about the rows of another table
    If,
    Missing,
    Remainder,
    Congruent, ///< a ≡ b (mod m) has the operands a, b and m. With a fourth, c, it is a ≡ b..c (mod m)
    Equal,     ///< "a != b" is "not a = b", so that it holds where a value is missing
    Less,
    AtMost,
    Divides,
    InRange,  ///< a kind counts as a number here
    InLabels, ///< for the labels of morphisms and classes
    NamedBy,  ///< for maps and dessins, which have several labels each. A pair is two entries of `labels`
    InTexts,
    Not,
    And,
    Or,
    Implies,
    Iff,
    AllPrimes, ///< from here on, the first operand is a Variable, which the last one reads
    AnyPrime,
    Sum,
};

/// The functions that are not just applied to numbers.
struct SpecialForm {
    std::string_view name;
    Op op;
    Message description;
};

std::span<const SpecialForm> specialForms();
const SpecialForm* findSpecialForm(std::string_view name);

/// The numbers from `first` to `last`, with the fractions between them.
struct Bounds {
    Number first;
    Number last;
};

/// The `last` of an interval without an end.
inline constexpr std::int64_t openEnd = std::numeric_limits<std::int64_t>::max();

/// What a value depends on, as a set.
enum Reads : unsigned {
    ReadsModulus = 1, ///< the row's own `n`
    ReadsOrder = 2,   ///< the row's own `order`
    ReadsClass = 4,   ///< anything else that a class shares
    ReadsMember = 8,
    ReadsFirstVariable = 16, ///< and one bit more for each further one
};

/// A label as typed. One with primes, or a name, is known only once a catalogue has been asked.
class NamedLabel {
public:
    /// Throws Error if the form is wrong.
    NamedLabel(std::string_view text, TextSpan where);

    [[nodiscard]] TextSpan where() const { return where_; }
    [[nodiscard]] bool isClass() const { return written_.name.isClass; }

    /// The n and the order of what it names; none for a label with primes.
    [[nodiscard]] std::optional<std::pair<int, int>> groupAndOrder() const { return groupAndOrder_; }

    [[nodiscard]] Label resolve(Row& row) const;

private:
    TypedLabel written_;
    TextSpan where_;
    std::optional<std::pair<int, int>> groupAndOrder_;
    struct Resolved {
        std::mutex mutex;
        std::optional<Label> label;
    };
    std::shared_ptr<Resolved> resolved_;
};

/// Text to compare a cell with.
struct NamedText {
    TextSpan where;
    TextTest matches;
};

/// The counts that have been found, by m and the condition with its values put in.
struct KnownCounts {
    std::mutex mutex;
    std::map<std::string, std::int64_t> counts;
};

/// What all the nodes of one text share.
struct Origin {
    SharedSchema schema;
    std::string text;
    std::map<std::size_t, Message> notes{}; ///< on doubtful readings, by their place in the text
    std::shared_ptr<KnownCounts> counts{};  ///< null unless the text has a count(…)
};

} // namespace expression

struct Expression::Node {
    expression::Op op = expression::Op::Constant;
    Type type = Type::YesNo;
    std::vector<expression::Tree> operands{};

    std::shared_ptr<const expression::Origin> origin{};
    TextSpan span{};
    unsigned reads = 0;
    int height = 1;

    Number number{};                   ///< a Constant that isNumeric(); or the place of a Variable
    Cell cell{};                       ///< any other Constant
    std::vector<const Field*> links{}; ///< the labels to follow first, for Column and RowCall
    const Field* field = nullptr;
    const RowFunction* rowFunction = nullptr;
    const expression::Function* function = nullptr;
    std::vector<expression::Bounds> bounds{}; ///< disjoint and increasing
    std::vector<expression::NamedLabel> labels{};
    std::vector<expression::NamedText> texts{};
    std::shared_ptr<const Once<std::vector<Cell>>> cellsNamed{}; ///< what the labels of a NamedBy stand for

    [[nodiscard]] const Node& operand(std::size_t i = 0) const { return *operands[i]; }

    [[nodiscard]] std::string_view text() const {
        return origin ? std::string_view(origin->text).substr(span.offset, span.length) : std::string_view();
    }

    [[nodiscard]] bool isCall(std::string_view name) const {
        return op == expression::Op::Call && function->name == name;
    }

    /// Whether its residue can be found from those of its operands.
    [[nodiscard]] bool isReducible() const {
        return op == expression::Op::Sum || (op == expression::Op::Call && !function->description);
    }

    /// Whether it is this column of the row itself.
    [[nodiscard]] bool isColumn(std::string_view name) const {
        return op == expression::Op::Column && links.empty() && field->name == name;
    }
};

namespace expression {

/// How expressions treat the values of a type.
enum class Sort { Number, YesNo, Kind, Label, Pair, Text, Other };
Sort sortOf(Type type);

/// Whether its values are worked out as a Number.
inline bool isNumeric(Type type) {
    return sortOf(type) <= Sort::Kind;
}

/// What `kind` can be compared with, and the values of Kind that each word covers.
struct KindWord {
    std::string_view word;
    Bounds kinds;
};

inline constexpr std::array<KindWord, 4> kindWords{{
    {"automorphism", {{0}, {0}}},
    {"coset-preserving", {{1}, {1}}},
    {"non-preserving", {{2}, {2}}},
    {"proper", {{1}, {2}}},
}};

/// Every word that can start a value in a schema, or follow a dot.
std::vector<Completion::Candidate> wordsOf(const Schema& schema, bool afterDot);

/// The text of an expression with the brackets put in.
std::string readingOf(const Node& node);

struct ListedColumn {
    Tree tree;
    std::string heading; ///< what follows `as`, if anything
    TextSpan where;      ///< of the heading
};

/// Reads expressions joined by commas, or just one. `isName` picks the words that stand alone in such a
/// list for something else; each gives a tree that has only its text.
std::vector<ListedColumn> parseList(const SharedSchema& schema, std::string_view text,
                                    const std::function<bool(std::string_view)>& isName);
Tree parseOne(const SharedSchema& schema, std::string_view text, bool isCondition);

} // namespace expression
} // namespace skew
