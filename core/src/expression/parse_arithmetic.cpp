// Sums, products, names and calls. parser.hpp has the grammar.
#include "expression/doubts.hpp"
#include "expression/hints.hpp"
#include "expression/parser.hpp"
#include "table/column_rules.hpp"
#include "text/reading.hpp"

#include <algorithm>
#include <charconv>

namespace skew::expression {

/// With `stopsAtMod` it ends before a `mod` outside brackets, which may be the modulus of a congruence.
Tree Parser::sum(bool stopsAtMod) {
    const std::size_t start = tokens_.start();
    Tree left = product(stopsAtMod);
    while (tokens_.next().isSign({"+", "-"})) {
        const Token sign = tokens_.take();
        Tree dividend;
        const Tree term = product(stopsAtMod, &dividend);
        if (dividend)
            noteShortDividend(build_, *left, *dividend, tokens_.since(start));
        left = build_.operation(sign.text, {left, term}, tokens_.since(start));
    }
    return left;
}

/// `dividend` is given what stands before the first `mod`, if there is one.
Tree Parser::product(bool stopsAtMod, Tree* dividend) {
    const std::size_t start = tokens_.start();
    Tree left = adjacent();
    while (tokens_.next().isSign({"*", "/"}) || (!stopsAtMod && tokens_.next().isSign({"mod"}))) {
        const Token sign = tokens_.take();
        const std::size_t rightStart = tokens_.start();
        const Tree right = adjacent();
        const TextSpan span = tokens_.since(start);
        if (sign.isSign({"mod"})) {
            if (dividend != nullptr && !*dividend)
                *dividend = left;
            left = build_.remainder(left, right, span);
            continue;
        }
        if (left->op == Op::Remainder && left->span.offset == start)
            noteShortModulus(build_, *left, span);
        if (sign.isSign({"/"}) && right->isCall("*") && right->span.offset == rightStart)
            noteLongDivisor(build_, *right, span);
        left = build_.operation(sign.text, {left, right}, span);
    }
    return left;
}

/// Factors side by side bind more tightly than * / and mod, so that "n mod 2h" is what it looks like.
Tree Parser::adjacent() {
    const std::size_t start = tokens_.start();
    Tree left = signedPower();
    while (sortOf(left->type) == Sort::Number &&
           ((isFormula_ && formulaFactorFollows()) || factorTouches())) {
        const std::string_view before = tokens_.typed(tokens_.since(start));
        Token last = tokenAt(before, 0);
        while (last.end() < before.size())
            last = tokenAt(before, last.end());
        const bool isLetterOfFormula = isFormula_ && isInUse(last.text); // as in x(x-1)
        if (last.is == Is::Word && tokens_.next().isSign({"("}) && !isLetterOfFormula) {
            throw Error(Message("%1 is not a function; write %1*(…) for a product", last.text),
                        TextSpan{start + last.span.offset, last.span.length});
        }
        const bool followsPowerOfNumber =
            left->op == Op::Constant && last.is == Is::Integer && before.find('^') != std::string_view::npos;
        const Tree right = signedPower();
        if (followsPowerOfNumber)
            noteShortExponent(build_, before, *right, tokens_.since(start));
        left = build_.operation("*", {left, right}, tokens_.since(start));
    }
    return left;
}

/// Whether a number comes next, with no space before it. A condition there is joined by "and" instead.
bool Parser::factorTouches() {
    const Token& next = tokens_.next();
    if (!tokens_.nextTouches() || (next.is != Is::Word && !next.isSign({"("})) || bracketedModulusFollows() ||
        isKeyword(next, "in") || isKeyword(next, "as"))
        return false;
    const std::size_t before = tokens_.here();
    const bool isNumber = sortOf(atom()->type) == Sort::Number;
    tokens_.goTo(before);
    return isNumber;
}

Tree Parser::signedPower() {
    const std::size_t start = tokens_.start();
    const auto operand = [this] { return nested([this] { return signedPower(); }); };
    // Operands are read before their list is made: GCC 12 unwinds a half-made list wrongly.
    if (tokens_.accept({"-"})) {
        const Tree value = operand();
        return build_.operation("negative", {value}, tokens_.since(start));
    }
    Tree base = atom();
    const bool isRaised = tokens_.next().is == Is::Exponent;
    if (!isRaised && !tokens_.accept({"^"}))
        return base;
    const Tree exponent = isRaised ? integer() : operand();
    return build_.operation("^", {base, exponent}, tokens_.since(start));
}

Tree Parser::integer() {
    const Token token = tokens_.take();
    Number value;
    if (std::from_chars(token.text.data(), token.text.data() + token.text.size(), value.numerator).ec !=
        std::errc())
        throw Error(Message("the number %1 is too large", reading::excerpt(tokens_.typed(token.span))),
                    token.span);
    return build_.number(value, token.span);
}

Tree Parser::atom() {
    if (tokens_.next().is == Is::Integer)
        return integer();
    const std::size_t start = tokens_.start();
    if (const auto known = atoms_.find(start); known != atoms_.end()) {
        tokens_.goTo(known->second.second);
        return known->second.first;
    }
    Tree tree;
    if (tokens_.next().is == Is::Word) {
        tree = name();
    } else if (!bracketedModulusFollows() && tokens_.accept({"("})) {
        tree = inBrackets();
        expect(")");
    } else if (isFormula_ && tokens_.accept({"{"})) {
        tree = inBrackets();
        expect("}");
    } else if (isFormula_ && tokens_.accept({"["})) {
        tree = geometricSum(start);
    } else if (isFormula_) {
        rejectNext(Message("a letter, a number or an opening bracket should come"));
    } else {
        rejectNext(Message("a column, a number or an opening bracket should come"));
    }
    atoms_[start] = {tree, tokens_.here()};
    return tree;
}

Tree Parser::name() {
    const std::size_t start = tokens_.start();
    const Schema* schema = &build_.schema();
    std::vector<const Field*> links;
    Token word = tokens_.take();
    if (const auto variable = std::ranges::find(variables_, word.text); variable != variables_.end())
        return build_.variable(variable - variables_.begin(), word.span);
    const Field* field = findColumn(word.text);
    while (field != nullptr && tokens_.accept({"."})) {
        if (!field->link.follow)
            throw Error(Message("%1 names no other row, so no dot can follow it", field->name), word.span);
        if (tokens_.next().is != Is::Word)
            reject(tokens_.next(), Message("a column should come after the dot"));
        if (std::ssize(links) == deepestExpression)
            rejectDepth(tokens_.next().span);
        links.push_back(field);
        schema = field->link.schema().get();
        word = tokens_.take();
        field = schema->find(word.text);
    }
    const TextSpan span = tokens_.since(start);
    if (field != nullptr) {
        // The φ of a dessin is a column, but phi(n) is still meant as a function.
        if (sortOf(field->type) == Sort::Label && tokens_.nextTouches() && tokens_.next().isSign({"("}))
            rejectName(*schema, !links.empty(), true, tokens_.typed(word.span), word.span);
        if (rulesOf(*field).moveToGroup != nullptr && tokens_.next().isSign({"("}) && factorTouches()) {
            const Tree m = atom();
            return build_.make({.op = Op::OfGroup,
                                .type = field->type,
                                .operands = {m},
                                .reads = ReadsMember,
                                .field = field},
                               tokens_.since(start));
        }
        return build_.column(std::move(links), *field, span);
    }

    const Field* kind = schema->find("kind");
    if (const KindWord* value = kind != nullptr && kind->type == Type::Kind ? findKind(word.text) : nullptr)
        return build_.inRange(build_.column(std::move(links), *kind, span), {value->kinds}, span);
    if (links.empty() && (word.text == "true" || word.text == "false"))
        return build_.make({.number = {word.text == "true" ? 1 : 0}}, word.span);
    return call(*schema, std::move(links), word, start);
}

Tree Parser::call(const Schema& schema, std::vector<const Field*> links, const Token& word,
                  std::size_t start) {
    const auto ofRow = std::ranges::find(schema.functions, word.text, &RowFunction::name);
    const bool isOfRow = ofRow != schema.functions.end();
    const Function* function = links.empty() && !isOfRow ? findFunction(word.text) : nullptr;
    const SpecialForm* form = links.empty() && !isOfRow ? findSpecialForm(word.text) : nullptr;
    if (!isOfRow && (function == nullptr || !function->description) && form == nullptr) {
        const bool isCall = tokens_.next().isSign({"("}) && tokens_.nextTouches();
        if (isFormula_ && !isCall) {
            throw Error(Message("the formula has no letter '%1'", reading::excerpt(tokens_.typed(word.span))),
                        word.span);
        }
        rejectName(schema, !links.empty(), isCall, tokens_.typed(word.span), word.span);
    }
    if (!tokens_.accept({"("}))
        throw Error(Message("%1 is a function; its arguments follow in brackets", word.text), word.span);
    if (isOfRow && rulesOf(*ofRow).counted != nullptr)
        return count(*ofRow, start);
    if (form != nullptr && form->op != Op::Missing)
        return form->op == Op::If ? choice(start) : binding(form->op, start);

    std::vector<Tree> arguments{inBrackets()};
    std::vector<std::size_t> commas;
    while (tokens_.next().isSign({","})) {
        commas.push_back(tokens_.take().span.offset);
        arguments.push_back(inBrackets());
    }
    expect(")");
    // In gcd(12,100) the comma can only part the two arguments, but in min(n,1,200) it need not.
    for (std::size_t i = 0; commas.size() > 1 && i < commas.size(); ++i)
        noteDigitGroup(build_, commas[i], 3);
    const TextSpan span = tokens_.since(start);
    if (function != nullptr)
        return build_.call(*function, std::move(arguments), span);
    if (arguments.size() != 1)
        throw Error(Message("%1 takes one argument", word.text), span);
    if (form != nullptr)
        return build_.make({.op = Op::Missing, .operands = std::move(arguments)}, span);
    requireNumber(*arguments.front());
    return build_.make({.op = Op::RowCall,
                        .type = Type::Integer,
                        .operands = std::move(arguments),
                        .reads = ReadsMember,
                        .links = std::move(links),
                        .rowFunction = &*ofRow},
                       span);
}

/// The rest of count(c) or count(c, m).
Tree Parser::count(const RowFunction& function, std::size_t start) {
    outer_ = &build_.schema();
    std::vector<Tree> operands;
    operands.push_back(
        build_.aboutCounted(rulesOf(function).counted(), [this] { return inBrackets(false); }));
    outer_ = nullptr;
    requireCondition(*operands.front());
    if (const std::size_t comma = tokens_.start(); tokens_.accept({","})) {
        const bool looksLikeList = tokens_.nextTouches() && reading::isDigit(tokens_.text()[comma - 1]);
        operands.push_back(inBrackets(false));
        requireNumber(*operands.back());
        if (looksLikeList && operands.back()->op == Op::Constant) {
            build_.note(comma, Message("count(…,%1) counts on Z_%1; a list inside it needs brackets, as in "
                                       "order in [2, 3]",
                                       reading::excerpt(operands.back()->text())));
        }
    }
    if (tokens_.next().isSign({","})) {
        reject(tokens_.next(),
               Message("write count(CONDITION) or count(CONDITION, m); a list inside it needs "
                       "brackets, as in order in [2, 3]"));
    }
    expect(")");
    return build_.make({.op = Op::Count,
                        .type = Type::Integer,
                        .operands = std::move(operands),
                        .reads = ReadsMember,
                        .rowFunction = &function},
                       tokens_.since(start));
}

/// The rest of if(c, a, b).
Tree Parser::choice(std::size_t start) {
    std::vector<Tree> arguments;
    do {
        if (tokens_.next().is == Is::Quoted) {
            const Token text = tokens_.take();
            arguments.push_back(build_.make({.type = Type::Text, .cell = text.text}, text.span));
        } else {
            arguments.push_back(inBrackets(false));
        }
    } while (tokens_.accept({","}));
    expect(")");
    return build_.choice(std::move(arguments), tokens_.since(start));
}

/// The rest of all_primes(p | x, c), any_prime(p | x, c) or sum(i = a..b, x). The operands are the variable,
/// what it runs over, and the part that reads it.
Tree Parser::binding(Op op, std::size_t start) {
    const bool isSum = op == Op::Sum;
    const Message form =
        isSum ? Message("write sum(i = 1..n, TERM), with a name for the index that is not in use")
              : Message("write all_primes(p | n, CONDITION), with a name for the prime that is not in use");
    if (tokens_.next().is != Is::Word || isInUse(tokens_.next().text))
        reject(tokens_.next(), form);
    if (variables_.size() == mostVariables)
        throw Error(Message("at most %1 primes and indices can be named at once", mostVariables),
                    tokens_.next().span);
    const Token variable = tokens_.take();
    std::vector<Tree> operands{build_.variable(std::ssize(variables_), variable.span)};
    const auto addNumberAfter = [&](std::initializer_list<std::string_view> signs) {
        const std::optional<Token> relation = takeRelation();
        const Token sign = relation ? *relation : tokens_.take();
        if (!sign.isSign(signs))
            reject(sign, form);
        operands.push_back(nested([this] { return sum(); }));
        requireNumber(*operands.back());
    };
    if (isSum) {
        addNumberAfter({"=", "∈"});
        addNumberAfter({".."});
    } else {
        addNumberAfter({"|"});
    }
    if (!tokens_.accept({","}))
        reject(tokens_.next(), form);
    variables_.push_back(variable.text);
    const Tree body = inBrackets();
    variables_.pop_back();
    expect(")");
    if (isSum)
        requireNumber(*body);
    else
        requireCondition(*body);
    operands.push_back(body);
    return build_.make({.op = op, .type = body->type, .operands = std::move(operands)}, tokens_.since(start));
}

} // namespace skew::expression
