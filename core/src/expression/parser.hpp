// Reads an expression by recursive descent. The grammar, from the loosest rule to the tightest:
//
//   parser.cpp             column    = iff ["as" name]
//                          iff       = implies {"iff" implies}
//                          implies   = or ["implies" implies]
//                          or        = and {"or" and}
//                          and       = not {["and"] not}
//                          not       = "not" not | relations
//   parse_relations.cpp    relations = sum {relation sum} [("=" | "!=" | "in" | "≡") list] [modulus]
//                          modulus   = "(" "mod" sum ")" | "mod" sum
//   parse_lists.cpp        list      = item {"," item}, which after "in" may stand in brackets
//   parse_arithmetic.cpp   sum       = product {("+" | "-") product}
//                          product   = adjacent {("*" | "/" | "mod") adjacent}
//                          adjacent  = signed {signed}, with no space between them: 2n, (n-1)(n+1)
//                          signed    = "-" signed | atom ["^" signed]
//                          atom      = integer | "(" iff ")" | {column "."} (column | kind | call)
//
// What an item is depends on the left side: a number or an interval, a kind, a label, or text.
#pragma once

#include "expression/builder.hpp"
#include "expression/formula.hpp"
#include "expression/tokens.hpp"

#include <map>

namespace skew::expression {

/// The x of a formula is its first variable, and the unknown z its second.
inline constexpr unsigned readsUnknown = ReadsFirstVariable << 1;

/// "value where left ≡ right (mod modulus)". The last three are null for a formula without z.
struct Formula::Parts {
    std::string variable;
    Tree value;
    Tree left{};
    Tree right{};
    Tree modulus{};
    std::size_t length = 0; ///< of the text that it took
};

class Parser {
public:
    Parser(const SharedSchema& schema, std::string_view text) : build_(schema, text), tokens_(text) {}

    Tree one(bool isCondition);
    std::vector<ListedColumn> columns(const std::function<bool(std::string_view)>& isName);

    /// Reads as much of the text as is a formula. In parse_formula.cpp.
    Formula::Parts formula(const std::string& variable);

private:
    using Is = Token::Is;

    /// One relation of a chain such as 1 < order | n. Between numbers it is made only at the end of the
    /// chain, where a modulus may turn it into a congruence.
    struct Comparison {
        Tree left;
        Token sign;
        TextSpan span{};
        bool leftIsBracketed = false;
        std::vector<Item> right{}; ///< if the left side is a number
        Tree made{};               ///< if it is not
    };

    // parser.cpp
    [[noreturn]] void reject(const Token& token, const Message& advice) const;
    [[noreturn]] void rejectNext(const Message& otherwise) const;
    void expectEnd() const;
    void expect(std::string_view closingBracket);
    [[nodiscard]] const Field* findColumn(const std::string& name) const;
    [[nodiscard]] bool isInUse(const std::string& name) const;
    [[nodiscard]] bool isKeyword(const Token& token, std::string_view word) const;
    Tree nested(const std::function<Tree()>& rule);
    Tree inBrackets(bool commasJoinValues = true);
    Tree iff();
    Tree implies();
    Tree disjunction();
    Tree conjunction();
    Tree negation();

    // parse_relations.cpp
    Tree relations();
    std::optional<Token> takeRelation();
    [[nodiscard]] bool bracketedModulusFollows() const;
    void readRightSide(Comparison& comparison, bool inCongruence);
    [[nodiscard]] bool modIsModulus(const std::vector<Item>& right) const;
    Tree modulus(const std::vector<Comparison>& chain);
    Tree make(const Comparison& comparison, const Tree& modulus);
    void rejectLostValue(const Node& left, const Token& sign, const Node& right) const;
    void checkBarsForOr(const std::vector<Comparison>& chain);

    // parse_lists.cpp
    void list(const Token& sign, const std::function<bool(const Token&)>& isValue,
              const std::function<void()>& readValue);
    std::optional<std::string_view> openList(const Token& sign);
    std::vector<Item> numbers(const Token& sign);
    [[nodiscard]] bool addsToLetterE(TextSpan span) const;
    std::vector<Item> bracketedRange();
    std::vector<Item> bracketedNumbers(std::string_view closingBracket);
    bool addItem(std::vector<Item>& items, bool constantsOnly, bool stopsAtMod);
    std::optional<Item> constantItem();
    Tree constant();
    Tree naturalNumber();
    bool isOpenEnd(const Token& sign, std::size_t endOfNumber);
    bool arithmeticFollows();
    Tree otherValues(const Tree& left, const Token& sign, std::size_t start);
    Tree kinds(const Tree& left, const Token& sign, std::size_t start);
    Tree labels(const Tree& left, const Token& sign, std::size_t start);
    Tree pairs(const Tree& left, const Token& sign, std::size_t start);
    Tree texts(const Tree& left, const Token& sign, std::size_t start);
    [[noreturn]] void rejectValue(const Node& left) const;

    // parse_arithmetic.cpp
    Tree sum(bool stopsAtMod = false);
    Tree product(bool stopsAtMod, Tree* dividend = nullptr);
    Tree adjacent();
    bool factorTouches();
    Tree signedPower();
    Tree integer();
    Tree atom();
    Tree name();
    Tree call(const Schema& schema, std::vector<const Field*> links, const Token& word, std::size_t start);
    Tree count(const RowFunction& function, std::size_t start);
    Tree choice(std::size_t start);
    Tree binding(Op op, std::size_t start);

    // parse_formula.cpp
    Tree geometricSum(std::size_t start);
    [[nodiscard]] bool formulaFactorFollows() const;

    Builder build_;
    Tokens tokens_;
    const Schema* outer_ = nullptr; // within count(…): the table outside it
    int depth_ = 0;
    bool isFormula_ = false;
    bool commasJoinValues_ = true;       // not so among the arguments of `if`
    std::vector<std::string> variables_; // those of the enclosing all_primes, any_prime and sum

    /// Each atom that has been read, by its start, with its end. So going back never reads brackets twice.
    std::map<std::size_t, std::pair<Tree, std::size_t>> atoms_;
};

/// The word for a kind, in any letter case and in the plural too; or null.
const KindWord* findKind(std::string_view text);

} // namespace skew::expression
