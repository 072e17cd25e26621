// What a formula for a map of Z_n adds to the grammar of parser.hpp:
//
//   formula = sum [[","] "where" sum ("≡" | "=") sum modulus], with "where" exactly if the first sum uses z
//   atom    = … | "[" sum "]" "_" atom | "{" sum "}"
//
// [k]_a is 1 + a + … + a^(k−1). A `mod` outside brackets ends the formula, since it names the group.
#include "expression/parser.hpp"
#include "text/reading.hpp"

#include <algorithm>

namespace skew::expression {

Formula::Parts Parser::formula(const std::string& variable) {
    isFormula_ = true;
    variables_ = {variable};
    if (variable != "z" && reading::lowerCase(tokens_.text()).find("where") != std::string::npos)
        variables_.emplace_back("z");
    const auto number = [this] {
        Tree tree = sum(true);
        requireNumber(*tree);
        requireFittingConstants(*tree, true);
        return tree;
    };
    Formula::Parts parts{.variable = variable, .value = number()};
    if ((parts.value->reads & readsUnknown) != 0) {
        const Message form("z needs a congruence, as in x + 2z where 5^x*[z]_7 = 5*[x]_5 (mod 9)");
        const auto require = [&](bool isThere) {
            if (!isThere)
                reject(tokens_.next(), form);
        };
        tokens_.accept({","});
        require(isKeyword(tokens_.next(), "where"));
        tokens_.take();
        parts.left = number();
        require(tokens_.accept({"≡", "="}));
        parts.right = number();
        const bool isBracketed = tokens_.accept({"("});
        require(tokens_.accept({"mod"}));
        variables_.clear(); // the modulus is the same for all x
        parts.modulus = isBracketed ? sum() : product(true);
        requireNumber(*parts.modulus);
        if (isBracketed)
            expect(")");
    }
    parts.length = tokens_.here();
    // "mod n" at the end says only what is done anyway.
    const bool opens = tokens_.accept({"("});
    if (tokens_.accept({"mod"}) && variable != "n" && tokens_.take().text == "n" &&
        (!opens || tokens_.accept({")"})))
        parts.length = tokens_.here();
    return parts;
}

/// The rest of [k]_a.
Tree Parser::geometricSum(std::size_t start) {
    const Tree count = inBrackets();
    expect("]");
    if (!tokens_.text().substr(tokens_.here()).starts_with('_'))
        reject(tokens_.next(), Message("write [k]_a for 1 + a + … + a^(k−1)"));
    tokens_.goTo(tokens_.here() + 1);
    const Tree ratio = nested([this] { return atom(); });
    return build_.operation("geometric", {ratio, count}, tokens_.since(start));
}

/// Whether a factor comes next that only a formula has: 5[x]_2, or the x of "5 x". In brackets, where
/// conditions can stand, a space still means "and".
bool Parser::formulaFactorFollows() const {
    const Token& next = tokens_.next();
    if (next.isSign({"["}))
        return tokens_.nextTouches() || depth_ == 0;
    return depth_ == 0 && next.is == Is::Word && std::ranges::count(variables_, next.text) > 0;
}

} // namespace skew::expression
