// The parser's entry points, its errors, and the rules of logic. parser.hpp has the grammar.
#include "expression/parser.hpp"

#include "expression/doubts.hpp"
#include "expression/hints.hpp"
#include "table/column_rules.hpp"
#include "text/reading.hpp"

#include <algorithm>
#include <utility>

namespace skew::expression {

Tree Parser::one(bool isCondition) {
    Tree tree = iff();
    if (isCondition && tokens_.next().is == Is::End)
        requireCondition(*tree);
    expectEnd();
    requireFittingConstants(*tree);
    return tree;
}

std::vector<ListedColumn> Parser::columns(const std::function<bool(std::string_view)>& isName) {
    const std::string_view text = tokens_.text();
    std::vector<ListedColumn> columns;
    do {
        // A column of a tally may be named by any expression, so a name is all that stands before a comma.
        const std::size_t start = tokens_.start();
        std::string_view word = reading::trimmed(text.substr(start, text.find(',', start) - start));
        if (!isName(word) && isKeyword(tokens_.after(tokens_.next()), "as"))
            word = tokens_.typed(tokens_.next().span);
        ListedColumn& column = columns.emplace_back();
        if (isName(word)) {
            tokens_.goTo(start + word.size());
            column.tree = build_.make({}, tokens_.since(start));
        } else {
            column.tree = iff();
            requireFittingConstants(*column.tree);
        }
        if (isKeyword(tokens_.next(), "as")) {
            tokens_.take();
            const Token& name = tokens_.next();
            column.heading = name.is == Is::Quoted ? reading::trimmed(name.text) : tokens_.typed(name.span);
            if ((name.is != Is::Word && name.is != Is::Quoted) || column.heading.empty())
                reject(name, Message("a heading should come after 'as': a word, or text in quotation marks"));
            column.where = tokens_.take().span;
        }
        if (tokens_.next().isSign({","}))
            noteDigitGroup(build_, tokens_.start(), 2);
    } while (tokens_.accept({","}));
    expectEnd();
    return columns;
}

void Parser::reject(const Token& token, const Message& advice) const {
    if (token.is == Is::End)
        throw Error(Message("the text ends too soon; %1", advice), token.span);
    throw Error(Message("'%1' is not expected here; %2", reading::excerpt(tokens_.typed(token.span)), advice),
                token.span);
}

void Parser::rejectNext(const Message& otherwise) const {
    const Token& next = tokens_.next();
    if (next.is == Is::Unreadable && reading::isDigit(next.text.front()))
        reject(next, Message("numbers are whole; write a fraction as 5/2"));
    if (next.is == Is::Label)
        reject(next, Message("a label follows a column and = or !=, as in derived = 6.3.a1"));
    if (isKeyword(next, "as"))
        reject(next, Message("'as' gives a heading to a whole column, in a list of columns"));
    if (next.isSign({"mod"}) || bracketedModulusFollows())
        reject(next, Message("a modulus follows an equation between numbers, as in n = 2 (mod 4)"));
    reject(next, (next.is == Is::Unreadable ? hintFor(next.text) : std::nullopt).value_or(otherwise));
}

void Parser::expectEnd() const {
    const Token& next = tokens_.next();
    if (next.isSign({","})) {
        const Token following = tokens_.after(next);
        const bool isThousands = tokens_.nextTouches() && following.span.offset == next.end() &&
                                 following.is == Is::Integer && following.span.length == 3;
        reject(following, isThousands
                              ? Message("a comma separates two numbers; write thousands without one")
                              : Message("a comma joins values, as in order=6,12 or h in [1, n-1], and 'and' "
                                        "joins conditions"));
    }
    if (next.isSign({")"}))
        reject(next, Message("no bracket is open"));
    if (next.is != Is::End)
        rejectNext(Message("an operator or the end should come"));
}

void Parser::expect(std::string_view closingBracket) {
    if (!tokens_.accept({closingBracket}))
        rejectNext(Message("a closing bracket should come"));
}

/// Within count(…), the letters of a family are still those of the group outside it.
const Field* Parser::findColumn(const std::string& name) const {
    const Field* outer = outer_ != nullptr ? outer_->find(name) : nullptr;
    return outer != nullptr && rulesOf(*outer).letterAt ? outer : build_.schema().find(name);
}

bool Parser::isInUse(const std::string& name) const {
    return findColumn(name) != nullptr || std::ranges::count(variables_, name) > 0;
}

/// `in` and `as` are not reserved: a column or a variable of that name comes first.
bool Parser::isKeyword(const Token& token, std::string_view word) const {
    return token.is == Is::Word && token.text == word && !isInUse(token.text);
}

/// Every rule that can reach itself goes through here, so that no text can exhaust the stack.
Tree Parser::nested(const std::function<Tree()>& rule) {
    if (++depth_ > deepestExpression)
        rejectDepth(tokens_.next().span);
    Tree tree = rule();
    --depth_;
    return tree;
}

/// Any expression, after an opening bracket or as an argument.
Tree Parser::inBrackets(bool commasJoinValues) {
    const bool outside = std::exchange(commasJoinValues_, commasJoinValues);
    Tree tree = nested([this] { return iff(); });
    commasJoinValues_ = outside;
    return tree;
}

Tree Parser::iff() {
    const std::size_t start = tokens_.start();
    Tree left = implies();
    while (tokens_.accept({"iff"})) {
        Tree right = implies();
        left = build_.logic(Op::Iff, {left, right}, tokens_.since(start));
    }
    return left;
}

Tree Parser::implies() {
    const std::size_t start = tokens_.start();
    Tree left = disjunction();
    if (!tokens_.accept({"implies"}))
        return left;
    requireCondition(*left);
    Tree right = nested([this] { return implies(); });
    return build_.logic(Op::Implies, {left, right}, tokens_.since(start));
}

Tree Parser::disjunction() {
    const std::size_t start = tokens_.start();
    std::vector<Tree> parts{conjunction()};
    while (tokens_.accept({"or"}))
        parts.push_back(conjunction());
    return build_.joined(Op::Or, std::move(parts), tokens_.since(start));
}

Tree Parser::conjunction() {
    const std::size_t start = tokens_.start();
    const auto conditionFollows = [this] {
        const Token& next = tokens_.next();
        return (next.is == Is::Word || next.is == Is::Integer || next.isSign({"(", "not"})) &&
               !isKeyword(next, "as") && !bracketedModulusFollows();
    };
    std::vector<Tree> parts{negation()};
    while (true) {
        const bool isWritten = tokens_.accept({"and"});
        if (!isWritten && !conditionFollows())
            break;
        const Node& before = *parts.back();
        const Node& after = *parts.emplace_back(negation());
        if (!isWritten && sortOf(after.type) == Sort::Number && after.op != Op::Constant &&
            (before.type == Type::YesNo || before.op == Op::Constant)) {
            throw Error(Message("'%1' is not a condition; a space means 'and', so write a product with *",
                                reading::excerpt(after.text())),
                        after.span);
        }
    }
    return build_.joined(Op::And, std::move(parts), tokens_.since(start));
}

Tree Parser::negation() {
    const std::size_t start = tokens_.start();
    if (!tokens_.accept({"not"}))
        return relations();
    Tree condition = nested([this] { return negation(); });
    return build_.logic(Op::Not, {condition}, tokens_.since(start));
}

Tree parseOne(const SharedSchema& schema, std::string_view text, bool isCondition) {
    return Parser(schema, text).one(isCondition);
}

std::vector<ListedColumn> parseList(const SharedSchema& schema, std::string_view text,
                                    const std::function<bool(std::string_view)>& isName) {
    return Parser(schema, text).columns(isName);
}

} // namespace skew::expression
