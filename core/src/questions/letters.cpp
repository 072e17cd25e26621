// The range of an Inquiry, and the columns that the letters of a family add to its subject.
#include "questions/letters.hpp"

#include "table/column_rules.hpp"

#include <skew/internal/ranges.hpp>

#include <algorithm>
#include <atomic>
#include <utility>

namespace skew {
namespace {

/// More members than a family can have up to maxModulus, and few enough to be found in milliseconds.
constexpr std::size_t membersListed = 50'000;

bool isLetterColumn(const Field& field) {
    return bool(rulesOf(field).letterAt);
}

/// `modulus` is the column that the family is a range of.
Field letterField(const SharedFamily& family, char letter, const Field& modulus) {
    // A claim asks for a letter several times at each row, so the last n and its value are kept in one word.
    const auto last = std::make_shared<std::atomic<std::uint64_t>>(0);
    const auto at = [family, letter, last](int n) {
        std::uint64_t known = last->load(std::memory_order_relaxed);
        if (std::cmp_not_equal(known >> 32, n)) {
            known = static_cast<std::uint64_t>(n) << 32 | family->valueOf(letter, n).value_or(0);
            last->store(known, std::memory_order_relaxed);
        }
        const std::int64_t value = static_cast<std::uint32_t>(known);
        return value != 0 ? Cell(value) : Cell();
    };
    const std::string name(1, letter);
    return withRules({.letterAt = at, .letterOf = modulus.name},
                     {.name = name,
                      .heading = Message("%1", name),
                      .description = Message("The %1 of %2 = %3.", name, modulus.name, family->product()),
                      .type = Type::Integer,
                      .value = [at, n = modulus.value](
                                   Row& row) { return at(static_cast<int>(std::get<std::int64_t>(n(row)))); },
                      .sharedByClass = modulus.sharedByClass});
}

/// The subject with the letters of the present families, after its column n, and without any others.
SharedSchema withLetters(const Inquiry& inquiry) {
    if (!inquiry.family && !inquiry.firstFamily &&
        std::ranges::none_of(inquiry.subject->fields, isLetterColumn))
        return inquiry.subject;
    Schema schema = *inquiry.subject;
    std::erase_if(schema.paperColumns, [&](const auto& name) { return isLetterColumn(*schema.find(name)); });
    std::erase_if(schema.fields, isLetterColumn);
    Fields letters;
    for (const auto& [family, modulus] :
         {std::pair(inquiry.family, "n"), std::pair(inquiry.firstFamily, "m")}) {
        for (const char letter : family ? family->letters() : std::string()) {
            if (std::ranges::count(letters, std::string(1, letter), &Field::name) == 0)
                letters.push_back(letterField(family, letter, *schema.find(modulus)));
        }
    }
    schema.fields.insert(std::ranges::find(schema.fields, "n", &Field::name) + 1, letters.begin(),
                         letters.end());
    for (auto letter = letters.rbegin(); letter != letters.rend() && !schema.paperColumns.empty(); ++letter)
        schema.paperColumns.insert(schema.paperColumns.begin(), letter->name);
    return std::make_shared<const Schema>(std::move(schema));
}

SharedFamily familyIn(const Schema& subject, std::string_view text) {
    const std::optional<RangeFamily> family = RangeFamily::read(text, largestModulusOf(subject));
    return family ? std::make_shared<const RangeFamily>(*family) : nullptr;
}

} // namespace

void Inquiry::setRange(std::string_view text) {
    const bool needsClasses = want == Want::Theorems || want == Want::Evidence || oneOfEachClass;
    const Schema& limiting = needsClasses ? *classSchema() : *subject;
    const SharedFamily read = familyIn(limiting, text);
    moduli = read ? read->membersAfter(0, membersListed) : parseModuliOf(limiting, text);
    family = read;
    hasUnlistedModuli = family && moduli.size() >= membersListed;
    subject = withLetters(*this);
}

void Inquiry::setFirstRange(std::string_view text) {
    firstModuli = parseModuliOf(*subject, text);
    firstFamily = familyIn(*subject, text);
    subject = withLetters(*this);
}

std::string Inquiry::range() const {
    return family ? family->text() : rangeText(moduli);
}

void addLetters(Trial::Failure& failure, Catalogue& catalogue) {
    Row row(catalogue);
    failure.row.moveTo(row, 0);
    for (const Field& field : failure.row.schema()->fields) {
        if (isLetterColumn(field) && std::ranges::count(failure.parts, field.name, &Part::text) == 0)
            failure.parts.push_back({field.name, field.type, field.value(row)});
    }
}

} // namespace skew
