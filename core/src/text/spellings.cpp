#include "text/spellings.hpp"

#include "text/reading.hpp"
#include "text/scanner.hpp"
#include "text/writing.hpp"

#include <skew/error.hpp>
#include <skew/typeset.hpp>

#include <limits>
#include <map>

namespace skew {
namespace {

struct WrittenPower {
    std::int64_t base = 0;
    std::int64_t exponent = 1;
};

/// A positive number in plain digits, or else in those of a script. 0 if there is none that fits an int.
std::int64_t takeDigits(reading::Scanner& at, Script script) {
    const bool isPlain = at.atDigit();
    std::int64_t number = 0;
    while (isPlain ? at.atDigit() : scriptDigit(at.peek(), script).has_value()) {
        const char32_t digit = at.take();
        number = 10 * number + (isPlain ? static_cast<int>(digit - '0') : *scriptDigit(digit, script));
        if (number > std::numeric_limits<int>::max())
            return 0;
    }
    return number;
}

/// The positive numbers in a text, with their exponents. Spaces, brackets and the `separators` may stand
/// between them. If anything else does, there are none.
std::vector<WrittenPower> powersIn(std::string_view text,
                                   std::initializer_list<std::u32string_view> separators) {
    std::vector<WrittenPower> powers;
    reading::Scanner at{text};
    const auto skipSpace = [&] { at.position = reading::skipSpace(text, at.position); };
    for (skipSpace(); !at.atEnd(); skipSpace()) {
        if (at.accept({U"\\{", U"\\}", U"\\,", U"{", U"}", U"(", U")", U"[", U"]", U"$"}) ||
            at.accept(separators))
            continue;
        WrittenPower power{takeDigits(at, Script::Lowered)};
        skipSpace();
        if (at.accept({U"^{", U"^(", U"^", U"**"}) || scriptDigit(at.peek(), Script::Raised)) {
            skipSpace();
            power.exponent = takeDigits(at, Script::Raised);
        }
        if (power.base == 0 || power.exponent == 0)
            return {};
        powers.push_back(power);
    }
    return powers;
}

} // namespace

TextTest readCycleType(std::string_view typed) {
    std::map<std::int64_t, std::int64_t> counts;
    for (const auto& [length, count] : powersIn(typed, {U",", U"+", U"*", U"\\cdot"}))
        counts[length] += count;
    if (counts.empty())
        throw Error(Message("'%1' is not a cycle type; write each length with its count, as in \"1^3 3^1\"",
                            reading::excerpt(typed)));
    std::string wanted;
    for (const auto& [length, count] : counts)
        wanted += (wanted.empty() ? "" : " ") + std::to_string(length) + '^' + std::to_string(count);
    return [wanted](std::string_view cell) {
        return cell == wanted || (cell.starts_with("1^") && cell.substr(cell.find(' ') + 1) == wanted);
    };
}

TextTest readFactorisation(std::string_view typed) {
    const std::vector<WrittenPower> powers = powersIn(typed, {U"*", U"x", U"\\cdot", U"\\times"});
    constexpr std::int64_t largest = std::numeric_limits<int>::max();
    std::int64_t n = 1;
    for (auto [base, exponent] : powers) {
        for (; base > 1 && exponent > 0 && n <= largest; --exponent)
            n *= base;
    }
    if (powers.empty() || n > largest)
        throw Error(Message("'%1' is not the factorisation of any n; write numbers, as in \"2^2*3\", "
                            "or take a family such as 2^2*p as the range",
                            reading::excerpt(typed)));
    return [wanted = writing::productText(static_cast<int>(n))](std::string_view cell) {
        return cell == wanted;
    };
}

TextTest readMapType(std::string_view typed) {
    const std::vector<WrittenPower> numbers = powersIn(typed, {U",", U"_"});
    if (numbers.size() < 2 || numbers.size() > 3 ||
        std::ranges::any_of(numbers, [](const WrittenPower& number) { return number.exponent != 1; }))
        throw Error(Message("'%1' is not the type of a map; write \"{3,6}\", or \"{3,6}_14\" with the Petrie "
                            "length",
                            reading::excerpt(typed)));
    const std::string start =
        '{' + std::to_string(numbers[0].base) + ',' + std::to_string(numbers[1].base) + "}_";
    if (numbers.size() == 2)
        return [start](std::string_view cell) { return cell.starts_with(start); };
    return
        [wanted = start + std::to_string(numbers[2].base)](std::string_view cell) { return cell == wanted; };
}

} // namespace skew
