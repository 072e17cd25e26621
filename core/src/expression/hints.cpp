#include "expression/hints.hpp"

#include "expression/node.hpp"
#include "text/reading.hpp"

#include <algorithm>

namespace skew::expression {
namespace {

/// The fewest insertions, deletions, changes and swaps of neighbours that turn one word into the other.
std::size_t editDistance(std::string_view a, std::string_view b) {
    std::vector costs(a.size() + 1, std::vector<std::size_t>(b.size() + 1));
    for (std::size_t i = 0; i <= a.size(); ++i) {
        for (std::size_t j = 0; j <= b.size(); ++j) {
            std::size_t& cost = costs[i][j];
            cost = i == 0 || j == 0 ? i + j
                                    : std::min({costs[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1),
                                                costs[i - 1][j] + 1, costs[i][j - 1] + 1});
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                cost = std::min(cost, costs[i - 2][j - 2] + 1);
        }
    }
    return costs.back().back();
}

/// A word that holds what was typed, or that differs from it in at most a third of its letters.
std::optional<std::string> nearWord(const std::string& typed, const std::vector<std::string>& words) {
    const auto distance = [&](const std::string& word) {
        return typed.size() > 2 && word.find(typed) != std::string::npos ? 1 : editDistance(typed, word);
    };
    const auto nearest = std::ranges::min_element(words, {}, distance);
    if (nearest == words.end() || 3 * distance(*nearest) > std::max(typed.size(), nearest->size()))
        return std::nullopt;
    return *nearest;
}

bool isAmong(std::string_view word, std::initializer_list<std::string_view> words) {
    return std::ranges::count(words, word) > 0;
}

} // namespace

std::optional<Message> hintFor(std::string_view name) {
    std::string word(name);
    std::erase(word, '_');
    if (isAmong(word, {"phi", "φ", "ϕ", "varphi"}))
        return Message("write totient(n) for Euler's function, and image(x) for φ(x)");
    if (isAmong(word, {"eulerphi", "euler", "eulertotient"}))
        return Message("write totient(n) for Euler's function");
    if (isAmong(word, {"pi", "π"}))
        return Message("write power(x) for π(x)");
    if (isAmong(word, {"pow", "powmod", "powermod", "powermodint", "inverse", "inv", "inversemod"}))
        return Message("write h^k for a power, and h^-1 mod n for an inverse");
    if (isAmong(word, {"sqrt", "√", "log", "exp"}))
        return Message("arithmetic is exact, so compare powers instead, as in order^2 <= n");
    if (word == "count")
        return Message("count(CONDITION) is for the table of groups");
    if (word == "is")
        return Message("write missing(x) to test for a missing value, and = to compare");
    if (meansMissing(word) || isAmong(word, {"isna", "isnull", "isnan", "notna", "notnull", "isempty"}))
        return adviceOnMissing("x");
    return std::nullopt;
}

bool meansMissing(std::string_view text) {
    return isAmong(reading::lowerCase(reading::trimmed(text)),
                   {"", "null", "none", "nil", "na", "nan", "fail", "empty", "missing"});
}

Message adviceOnMissing(std::string_view column) {
    return Message("write missing(%1) to test for a missing value", reading::excerpt(column));
}

void rejectName(const Schema& schema, bool afterDot, bool isCall, std::string_view name, TextSpan where) {
    const std::string typed = reading::excerpt(name);
    const std::string lower = reading::lowerCase(typed);
    if (const std::optional<Message> hint = hintFor(lower))
        throw Error(Message("unknown name '%1'; %2", typed, *hint), where);

    std::vector<std::string> words;
    for (const Completion::Candidate& candidate : wordsOf(schema, afterDot)) {
        if (candidate.text.ends_with('(') == isCall)
            words.push_back(candidate.text.substr(0, candidate.text.find('(')));
    }
    if (isCall) {
        if (const std::optional<std::string> near = nearWord(lower, words))
            throw Error(Message("unknown function '%1'; the nearest name is %2", typed, *near), where);
        throw Error(Message("unknown function '%1'; the functions are %2", typed, reading::joined(words)),
                    where);
    }
    std::vector<std::string> columns(schema.fields.size());
    std::ranges::transform(schema.fields, columns.begin(), &Field::name);
    words.insert(words.end(), columns.begin(), columns.end());
    if (!afterDot)
        words.insert(words.end(), {"and", "or", "not", "implies", "iff", "divides", "mod"});
    if (const std::optional<std::string> near = nearWord(lower, words)) {
        throw Error(Message("unknown column '%1'; the nearest name is %2. The columns are %3", typed, *near,
                            reading::joined(columns)),
                    where);
    }
    throw Error(Message("unknown column '%1'; the columns are %2", typed, reading::joined(columns)), where);
}

} // namespace skew::expression
