// family   = ["n" "="] factor {["*"] factor} ["up to" product]
// factor   = (number | "p" | "q" | "r") ["^" exponent]
// exponent = number | "e" | "f" | "{" exponent "}" | "(" exponent ")"
//
// range.cpp reads the numbers and the bound.
#include <skew/internal/range_family.hpp>

#include "text/reading.hpp"
#include "text/scanner.hpp"

#include <skew/range.hpp>
#include <skew/typeset.hpp>

namespace skew {
namespace {

using Factor = RangeFamily::Factor;

/// Whether the text is no plain range because of a letter, with nothing but a product before that letter.
bool isMeantAsFamily(std::string_view text) {
    const std::optional<std::size_t> mistake = reading::mistakeInModuli(text);
    if (!mistake || text.substr(0, *mistake).find_first_of("-,.[") != std::string_view::npos)
        return false;
    const std::size_t start = std::min(text.find_first_not_of('(', *mistake), text.size());
    const char32_t first = reading::Scanner{text, start}.peek();
    return first < 128 && reading::isLetter(static_cast<char>(first));
}

class FamilyParser {
public:
    explicit FamilyParser(std::string_view text) : at_{text} {}

    std::vector<Factor> factors() {
        if (const reading::Scanner start = at_; !accept({U"n", U"N"}) || !accept({U"=", U":="}))
            at_ = start;
        std::vector<Factor> all;
        do {
            const std::size_t start = skipSpace();
            const Factor next = factor();
            const auto hasSamePrime = [&](const Factor& old) { return old.base.letter == next.base.letter; };
            if (next.base.letter != 0 && std::ranges::any_of(all, hasSamePrime)) {
                throw Error(Message("the prime %1 stands twice; write a power, as in %1^2",
                                    std::string(1, next.base.letter)),
                            TextSpan{start, 1});
            }
            all.push_back(next);
        } while (accept({U"*", U"\\cdot", U"\\times"}) || atLetterOf(RangeFamily::primeLetters));
        return all;
    }

    int bound(int largest) {
        std::int64_t result = std::min(RangeFamily::defaultBound, largest);
        if (const reading::Scanner before = at_; !accept({U"up"}) || !accept({U"to"})) {
            at_ = before;
        } else {
            const std::size_t start = skipSpace();
            const std::optional<std::int64_t> typed = reading::scanProduct(at_);
            if (!typed)
                rejectHere();
            const TextSpan span{start, at_.position - start};
            if (*typed > largest) {
                throw Error(Message("n = %1 is over the limit of %2",
                                    reading::excerpt(at_.text.substr(start, span.length)), largest),
                            span);
            }
            result = *typed;
        }
        if (skipSpace() < at_.text.size())
            rejectHere();
        return static_cast<int>(result);
    }

private:
    Factor factor() {
        const std::size_t start = skipSpace();
        Factor result{symbol(RangeFamily::primeLetters)};
        if (accept({U"^", U"**"})) {
            const bool isBraced = accept({U"{"});
            const bool isBracketed = !isBraced && accept({U"("});
            result.exponent = symbol(RangeFamily::exponentLetters);
            if ((isBraced && !accept({U"}"})) || (isBracketed && !accept({U")"})))
                rejectHere();
        } else if (const std::optional<std::int64_t> raised = reading::scanRaised(at_)) {
            result.exponent.number = *raised;
        }
        if (result.base.number == 0 || result.exponent.number == 0 ||
            (result.base.letter == 0 && result.base.number == 1 && result.exponent.letter != 0)) {
            at_.position = start;
            rejectHere();
        }
        return result;
    }

    RangeFamily::Symbol symbol(std::string_view letters) {
        if (atLetterOf(letters))
            return {.letter = static_cast<char>(at_.take())};
        const std::optional<std::int64_t> number = reading::scanNumber(at_);
        if (!number)
            rejectHere();
        return {*number};
    }

    bool atLetterOf(std::string_view letters) {
        skipSpace();
        return at_.peek() < 128 && letters.find(static_cast<char>(at_.peek())) != std::string_view::npos;
    }

    std::size_t skipSpace() { return at_.position = reading::skipSpace(at_.text, at_.position); }

    bool accept(std::initializer_list<std::u32string_view> signs) {
        skipSpace();
        return at_.accept(signs);
    }

    [[noreturn]] void rejectHere() {
        const std::size_t start = skipSpace();
        const TextSpan span{start, reading::findSpace(at_.text, start) - start};
        const Message forms(
            "write 25, 2-10, 2..10, 2^2*3, or several joined by commas; or one family, such as "
            "2^e*p up to 5000, with the letters p, q, r for primes and e, f for exponents");
        if (span.length == 0)
            throw Error(Message("a number is missing; %1", forms), span);
        throw Error(Message("'%1' is not expected here; %2",
                            reading::excerpt(at_.text.substr(start, span.length)), forms),
                    span);
    }

    reading::Scanner at_;
};

} // namespace

std::optional<RangeFamily> RangeFamily::read(std::string_view text, int largest) {
    if (!isMeantAsFamily(text))
        return std::nullopt;
    FamilyParser parser(text);
    std::vector<Factor> factors = parser.factors();
    RangeFamily family(std::move(factors), parser.bound(largest));
    const TextSpan whole{0, text.size()};
    if (family.letters().empty())
        throw Error(Message("'up to' follows a product with letters, such as 8*p; write an interval as 2-10"),
                    whole);
    if (family.membersAfter(0, 1).empty()) {
        throw Error(Message("no n up to %1 has the form %2; write a greater bound after 'up to'",
                            family.bound(), reading::excerpt(family.product())),
                    whole);
    }
    return family;
}

} // namespace skew
