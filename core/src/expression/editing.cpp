// Help with typing an expression: the words that can come next, terms to add, and the reference.
#include "expression/node.hpp"
#include "expression/scanner.hpp"
#include "table/column_rules.hpp"
#include "text/reading.hpp"

#include <algorithm>

namespace skew {
namespace expression {
namespace {

using Candidates = std::vector<Completion::Candidate>;

Candidates kindCandidates() {
    return {{"automorphism", Message("Complexity at most 1.")},
            {"coset-preserving", Message("Complexity 2.")},
            {"non-preserving", Message("Complexity at least 3.")},
            {"proper", Message("Not an automorphism.")}};
}

Candidates operatorCandidates() {
    return {{"and", Message("Both conditions hold.")},
            {"or", Message("At least one of the conditions holds.")},
            {"implies", Message("Where the left side holds, so does the right.")},
            {"iff", Message("Both sides hold, or neither does.")},
            {"divides", Message("The right side is a multiple of the left.")},
            {"in", Message("The value is one of a list, as in order in [2, 3].")},
            {"mod", Message("The remainder, from 0 up.")}};
}

/// Takes the names and dots off the end of the tokens, and gives the schema that they lead to, or null.
const Schema* schemaAfter(const Schema& schema, std::vector<Token>& tokens) {
    if (tokens.size() < 2 || !tokens.back().isSign({"."}))
        return &schema;
    tokens.pop_back();
    const std::string name = tokens.back().text;
    tokens.pop_back();
    const Schema* before = schemaAfter(schema, tokens);
    const Field* field = before != nullptr ? before->find(name) : nullptr;
    return field != nullptr && field->link.follow ? field->link.schema().get() : nullptr;
}

Candidates candidatesAfter(const Schema& schema, std::vector<Token> tokens) {
    if (tokens.empty())
        return wordsOf(schema, false);
    const Token last = tokens.back();
    if (last.isSign({"."})) {
        const Schema* target = schemaAfter(schema, tokens);
        return target != nullptr ? wordsOf(*target, true) : Candidates();
    }
    while (tokens.size() > 2 && tokens.back().isSign({","}))
        tokens.resize(tokens.size() - 2);
    if (tokens.size() > 1 && tokens.back().isSign({"=", "!="}) && tokens.end()[-2].text == "kind")
        return kindCandidates();
    Candidates candidates = wordsOf(schema, false);
    if (last.is != Token::Is::Sign || last.isSign({")"})) {
        const Candidates operators = operatorCandidates();
        candidates.insert(candidates.end(), operators.begin(), operators.end());
    }
    return candidates;
}

/// The column of the row that a term compares with constants, if that is all it does.
const Node* comparedColumn(const Node& term) {
    if (term.op == Op::Column)
        return &term;
    const Node* column = nullptr;
    for (const Tree& operand : term.operands) {
        const Node* found = comparedColumn(*operand);
        if (operand->reads != 0 &&
            (found == nullptr ||
             (column != nullptr && (found->field != column->field || found->links != column->links))))
            return nullptr;
        column = found != nullptr ? found : column;
    }
    return term.op >= Op::Equal && term.op <= Op::Or ? column : nullptr;
}

} // namespace

std::vector<Completion::Candidate> wordsOf(const Schema& schema, bool afterDot) {
    Candidates words;
    for (const Field& field : schema.fields) {
        if (isScalar(field.type))
            words.push_back({field.name, field.description});
    }
    if (const Field* kind = schema.find("kind"); kind != nullptr && kind->type == Type::Kind)
        std::ranges::move(kindCandidates(), std::back_inserter(words));
    for (const RowFunction& function : schema.functions)
        words.push_back({function.name + '(', function.description});
    if (afterDot)
        return words;
    for (const Function& function : functions()) {
        if (function.description)
            words.push_back({std::string(function.name) + '(', *function.description});
    }
    for (const SpecialForm& form : specialForms())
        words.push_back({std::string(form.name) + '(', form.description});
    words.push_back({"not", Message("The condition fails.")});
    return words;
}

} // namespace expression

Completion complete(const Schema& schema, std::string_view text, std::size_t position) {
    using expression::Token;
    text = text.substr(0, position);
    constexpr std::size_t mostKept = 2 * deepestExpression;
    std::vector<Token> tokens;
    for (Token token = expression::tokenAt(text, 0); token.is != Token::Is::End;
         token = expression::tokenAt(text, token.end()))
        tokens.push_back(token);
    tokens.erase(tokens.begin(),
                 tokens.end() - static_cast<std::ptrdiff_t>(std::min(tokens.size(), mostKept)));

    // The word so far may have been cut at its hyphen, as "coset-p" is.
    std::size_t start = text.size();
    const auto takeTouching = [&] {
        start = tokens.back().span.offset;
        tokens.pop_back();
    };
    const auto touches = [&] { return !tokens.empty() && tokens.back().end() == start; };
    if (touches() && reading::isLetter(text[tokens.back().span.offset]))
        takeTouching();
    else if (touches() && tokens.back().is != Token::Is::Sign)
        return {{start, 0}, {}};
    if (touches() && tokens.size() > 1 && tokens.back().isSign({"-"}) &&
        (tokens.end()[-2].text == "coset" || tokens.end()[-2].text == "non")) {
        takeTouching();
        takeTouching();
    }

    const std::string typed = reading::lowerCase(text.substr(start));
    Completion completion{{start, text.size() - start},
                          expression::candidatesAfter(schema, std::move(tokens))};
    std::erase_if(completion.candidates,
                  [&](const auto& candidate) { return !candidate.text.starts_with(typed); });
    return completion;
}

std::optional<std::string> conditionFor(const Field& field, const Cell& value) {
    using expression::Sort;
    const auto isPlain = [](char c) { return reading::isLetter(c) || reading::isDigit(c) || c == '.'; };
    const std::string& source = rulesOf(field).source;
    const std::string& column = source.empty() ? field.name : source;
    const Sort sort = expression::sortOf(field.type);
    if (sort != Sort::Other && std::holds_alternative<std::monostate>(value))
        return column == "beta" ? "kind=automorphism" : "missing(" + column + ')';
    const bool needsBrackets = field.type == Type::YesNo && !std::ranges::all_of(column, isPlain);
    const std::string name = needsBrackets ? '(' + column + ')' : column;
    const std::string text = cellText(field.type, value);
    switch (sort) {
    case Sort::Number:
    case Sort::YesNo:
    case Sort::Kind:
    case Sort::Label:
    case Sort::Pair:
        return name + '=' + text;
    case Sort::Text:
        if (const std::optional<std::string> token = expression::quoted(text))
            return name + '=' + *token;
        break;
    case Sort::Other:
        break;
    }
    return std::nullopt;
}

std::string withCondition(const SharedSchema& schema, std::string_view text, std::string_view term) {
    using namespace expression;
    text = reading::trimmed(text);
    if (text.empty())
        return std::string(term);
    try {
        const Tree whole = parseOne(schema, text, true);
        const Tree added = parseOne(schema, term, true);
        const Node* column = comparedColumn(*added);
        // A chain such as 3 <= order <= 6 is one term, though its halves are joined by `and`.
        const auto overlap = [](const Tree& a, const Tree& b) {
            return a->span.offset + a->span.length > b->span.offset;
        };
        const bool splits = whole->op == Op::And &&
                            std::ranges::adjacent_find(whole->operands, overlap) == whole->operands.end();
        std::string result;
        for (const Tree& old : splits ? whole->operands : std::vector{whole}) {
            const Node* compared = comparedColumn(*old);
            if (column != nullptr && compared != nullptr && compared->field == column->field &&
                compared->links == column->links)
                continue;
            const bool isLoose = (old->op >= Op::Or && old->op <= Op::Iff) ||
                                 (!result.empty() && !reading::isLetter(old->text().front()));
            result.append(isLoose ? "(" : "").append(old->text()).append(isLoose ? ") " : " ");
        }
        return result.append(result.empty() || reading::isLetter(term.front()) ? "" : "and ").append(term);
    } catch (const Error&) {
        return std::string(text).append(" and ").append(term); // the mistake stays where the user can mend it
    }
}

std::vector<ExpressionForm> expressionForms() {
    return {
        {"= != < <= > >=", Message("Relations, which can be chained."), "3 <= order <= 6"},
        {"=2-10  =6,12", Message("After = or !=, numbers alone are a range."), "order=2-10"},
        {"in [2, 3]  not in  in [2..4]", Message("A list, or an interval with the fractions inside it."),
         "n/order in [1..2]"},
        {"≡ ≢ (mod m)", Message("A congruence. After a constant, = and mod will do."), "h^2 = 1 (mod n)"},
        {"divides  |", Message("The right side is a multiple of the left."), "order divides n"},
        {"not  and  or  implies  iff",
         Message("Logic, from the tightest to the loosest. A space means 'and'."),
         "proper and (order=3 or order=9)"},
        {"+ - * / mod ^", Message("Exact arithmetic: 7/2 is a fraction, and 2n is a product."),
         "order = n/2"},
        {"h^k mod n  h^-1 mod n", Message("Under mod, powers and inverses are modular."), "h^-1 mod n = h"},
        {"abs floor ceiling binomial", Message("Functions of arithmetic."), "order = floor(n/2)"},
        {"sum(i = a..b, x)  if(c, a, b)", Message("A sum of terms, and a choice between two values."),
         "image(3) = sum(i = 0..2, h^i) (mod n)"},
        {"gcd lcm min max", Message("Functions of two or more numbers."), "gcd(n, order) > 1"},
        {"totient radical valuation", Message("Functions of number theory."), "valuation(order, 3) = 2"},
        {"is_prime is_prime_power is_squarefree", Message("Tests of a number."), "is_prime(order)"},
        {"all_primes any_prime", Message("A condition on the primes that divide a number."),
         "all_primes(p | order, p | n)"},
        {"image(x) power(x)", Message("φ(x) and π(x)."), "image(2) = 2"},
        {"derived. beta.", Message("A dot follows a label to its morphism."), "derived.order = 6"},
        {"missing(x)", Message("Whether a value is missing, as β of an automorphism is."), "missing(map)"},
        {"proper automorphism", Message("A kind, or a yes-or-no column, is a condition by itself."),
         "proper and antibalanced"},
        {"=6.3.a1  =6.3.a", Message("A label, or a class for any of its members."), "derived=3.2.a"},
    };
}

} // namespace skew
