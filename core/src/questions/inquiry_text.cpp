// An Inquiry says itself, as a command line and in words.
#include <skew/internal/inquiry.hpp>

#include "text/reading.hpp"

#include <skew/dessins.hpp>
#include <skew/maps.hpp>

#include <algorithm>
#include <array>

namespace skew {
namespace {

using Want = Inquiry::Want;

/// In the order of Question.
constexpr std::array<std::string_view, 4> evidenceNames{"complexity", "shapes", "orders", "underived"};

std::string columnsText(const Fields& columns) {
    std::vector<std::string> texts(columns.size());
    std::ranges::transform(columns, texts.begin(), fieldText);
    return reading::joined(texts, ",");
}

/// An argument that starts with a minus would be taken for an option.
std::string optionText(std::string_view name, const std::string& value) {
    return ' ' + std::string(name) + (value.starts_with('-') ? '=' : ' ') + shellWord(value);
}

/// The family of the m of dessins, or null.
const SharedFamily& firstFamily(const Inquiry& inquiry) {
    return inquiry.firstModuli.empty() ? inquiry.family : inquiry.firstFamily;
}

/// The command and the arguments that name the rows.
std::string listingText(const Inquiry& inquiry, const std::string& range) {
    const std::string& name = inquiry.subject->name;
    const std::string label = inquiry.relative.text();
    const std::string ofClasses = name == classSchema()->name ? " --classes" : "";
    switch (inquiry.relation) {
    case Inquiry::Relation::Lifts:
        return "lifts " + label + ' ' + range + ofClasses;
    case Inquiry::Relation::Roots:
        return "roots " + label + ofClasses;
    case Inquiry::Relation::Map:
        return "maps " + label;
    case Inquiry::Relation::Partners:
        return "dessins " + label + ' ' + range;
    case Inquiry::Relation::None:
        break;
    }
    if (name == dessinSchema()->name || name == dessinCountSchema()->name) {
        return "dessins " +
               shellWord(firstFamily(inquiry) ? firstFamily(inquiry)->text() : rangeText(inquiry.steps())) +
               ' ' + range + (name == dessinSchema()->name ? "" : " --counts");
    }
    return (name == groupSchema()->name ? "count "
            : name == mapSchema()->name ? "maps "
                                        : "list ") +
           range + ofClasses;
}

/// "n = 1-100". A caption has no room for a long list, which the command beside it has in full.
LatexTitle::Clause rangeClause(std::string words, const char* letter, const std::vector<int>& moduli) {
    constexpr std::size_t longest = 60;
    const std::string text = rangeText(moduli);
    if (text.size() <= longest)
        return {std::move(words), letter + (" = " + text)};
    return {words + ' ' + std::to_string(moduli.size()) + " values of " + letter + " from " +
            std::to_string(moduli.front()) + " to " + std::to_string(moduli.back())};
}

/// What narrows the subject.
std::vector<LatexTitle::Clause> clausesOf(const Inquiry& inquiry, bool namesRange) {
    std::vector<LatexTitle::Clause> clauses;
    const std::string label = inquiry.relative.text();
    const bool hasGraphs =
        inquiry.subject->find("m") != nullptr && inquiry.relation == Inquiry::Relation::None;
    const auto addRange = [&](const char* words, const char* letter, const std::vector<int>& moduli,
                              const SharedFamily& family) {
        if (!family)
            return clauses.push_back(rangeClause(words, letter, moduli));
        clauses.push_back({words, letter + (" = " + family->product())});
        clauses.push_back({"up to " + std::to_string(family->bound())});
    };
    if (hasGraphs)
        addRange("with", "m", inquiry.steps(), firstFamily(inquiry));
    if (namesRange && !inquiry.moduli.empty())
        addRange(hasGraphs ? "and" : "with", "n", inquiry.moduli, inquiry.family);
    if (inquiry.relation != Inquiry::Relation::None) {
        constexpr std::array relations{"", "that derive to ", "that are roots of ", "presented by ",
                                       "whose φ is "};
        clauses.push_back({relations.at(static_cast<std::size_t>(inquiry.relation)) + label});
    }
    if (!inquiry.filter.empty())
        clauses.push_back({"where", inquiry.filter.text()});
    if (inquiry.oneOfEachClass)
        clauses.push_back({"(the first of each class)"});
    if (inquiry.limit)
        clauses.push_back(
            {"(limited to " + std::to_string(*inquiry.limit) + (inquiry.limit == 1 ? " row)" : " rows)")});
    return clauses;
}

} // namespace

std::string_view evidenceName(Question question) {
    return evidenceNames.at(static_cast<std::size_t>(question));
}

Question parseEvidenceName(std::string_view name) {
    const auto* found = std::ranges::find(evidenceNames, name);
    if (found == evidenceNames.end()) {
        throw Error(
            Message("there is no table '%1'; the tables are complexity, shapes, orders and underived", name));
    }
    return static_cast<Question>(found - evidenceNames.begin());
}

std::string shellWord(std::string_view word) {
    const auto isPlain = [](char c) {
        return reading::isLetter(c) || reading::isDigit(c) || c == '.' || c == ',' || c == '-' || c == '_';
    };
    if (!word.empty() && std::ranges::all_of(word, isPlain))
        return std::string(word);
    std::string line(word);
    std::ranges::replace_if(
        line, [](unsigned char c) { return c < ' '; }, ' ');
    // Windows knows only double quotes, so they are used wherever a Unix shell leaves their content alone.
    if (line.find_first_of("\"$`\\!") == std::string::npos)
        return '"' + line + '"';
    std::string quoted = "'";
    for (const char c : line)
        quoted += c == '\'' ? std::string("'\\''") : std::string(1, c);
    return quoted + '\'';
}

std::string Inquiry::command(std::optional<Format> format) const {
    const std::string range = shellWord(this->range());
    std::string text = "skew ";
    switch (want) {
    case Want::Rows: {
        text += listingText(*this, range) + (oneOfEachClass ? " --one-of-each-class" : "");
        const Fields usual = format == Format::Latex ? subject->paperFields() : subject->defaultFields();
        if (!columns.empty() && columnsText(columns) != columnsText(usual))
            text += optionText("--columns", columnsText(columns));
        break;
    }
    case Want::Tally:
        text += "tally " + range + optionText("--by", columnsText(columns));
        break;
    case Want::Claim:
        text += "conjecture " + range + ' ' +
                shellWord(claim.text().starts_with('-') ? '(' + claim.text() + ')' : claim.text());
        break;
    case Want::Theorems:
        text += "verify " + range;
        break;
    case Want::Evidence:
        text += "evidence " + std::string(evidenceName(evidence)) + ' ' + range;
        break;
    }
    if ((want == Want::Tally || want == Want::Claim) && subject->name != morphismSchema()->name)
        text += " --of " + subject->name;
    if (!filter.empty())
        text += optionText("--where", filter.text());
    if (limit)
        text += " --limit " + std::to_string(*limit);
    return format ? text + " --format " + std::string(formatName(*format)) : text;
}

std::string Inquiry::words() const {
    std::string text = subject->name;
    for (auto [start, formula] : clausesOf(*this, true)) {
        for (std::size_t at = 0; start != "where" && (at = formula.find('-')) != std::string::npos;)
            formula.replace(at, 1, "–");
        text += ' ' + start + (formula.empty() ? "" : ' ' + formula);
    }
    return text;
}

LatexTitle Inquiry::title() const {
    LatexTitle title{.comment = command(Format::Latex)};
    if (want == Want::Rows && subject->hasClasses)
        title.group = relation == Relation::Roots ? relative.classLabel.n
                      : moduli.size() == 1        ? moduli.front()
                                                  : 0;
    if (want == Want::Claim)
        title.clauses.push_back({"of the claim", claim.text()});
    if (want == Want::Claim || want == Want::Tally)
        title.clauses.push_back({(want == Want::Claim ? "on the " : "of the ") + subject->name});
    std::ranges::copy(clausesOf(*this, title.group.value_or(0) == 0), std::back_inserter(title.clauses));
    return title;
}

} // namespace skew
