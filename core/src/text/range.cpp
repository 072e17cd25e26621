// range    = ["n" "="] ( "[" item "]" | item {"," item} )
// item     = value [dash [value]]
// value    = group | product
// group    = ("Z" | "C" | "S") ["_"] (number | "{" product "}") | "Z/" number ["Z"]
// product  = power {"*" power}
// power    = number ["^" (number | "{" product "}")]
// number   = digits [["." digits] "e" ["+"] digits]
#include <skew/range.hpp>

#include "text/reading.hpp"
#include "text/scanner.hpp"

#include <skew/error.hpp>
#include <skew/internal/closed_form.hpp>
#include <skew/internal/large.hpp>
#include <skew/internal/range_family.hpp>
#include <skew/internal/ranges.hpp>
#include <skew/limits.hpp>
#include <skew/typeset.hpp>

#include <algorithm>
#include <limits>

namespace skew {
namespace {

class RangeParser {
public:
    enum class Subject { Integer, Range, Moduli };

    RangeParser(reading::Scanner start, Subject subject) : at_(start), subject_(subject) {}
    RangeParser(std::string_view text, Subject subject, int largest = maxModulus)
        : at_{text}, subject_(subject), largest_(largest) {}

    std::vector<Interval> range() {
        skipNameOfN();
        const bool bracketed = accept({U"["});
        std::vector<Interval> intervals{item()};
        if (bracketed && accept({U","})) {
            throw Error(Message("a comma in brackets may mean a list, an interval or a step; write 1-100 "
                                "for an interval, or 1,100 for a list"),
                        TextSpan{at_.position - 1, 1});
        }
        if (bracketed && !accept({U"]"}))
            rejectHere();
        while (!bracketed && accept({U","})) {
            checkForDigitGroup();
            intervals.push_back(item());
        }
        expectEnd();
        return merged(std::move(intervals));
    }

    std::int64_t single() {
        isSingle_ = true;
        skipNameOfN();
        const std::int64_t result = value();
        expectEnd();
        return result;
    }

    /// A group takes no part in a product: Z_2^3 and Z_2×Z_4 are not Z_8.
    std::int64_t value() {
        const std::size_t start = skipSpace();
        std::optional<std::int64_t> n;
        if (subject_ != Subject::Integer && at_.peek() != 'S')
            n = at_.accept({U"z_", U"z", U"c_", U"c"}) ? lowerCaseGroup(start) : group();
        const std::int64_t result = n ? *n : product();

        const TextSpan span{start, at_.position - start};
        const std::string typed = reading::excerpt(at_.text.substr(span.offset, span.length));
        if (subject_ == Subject::Moduli && result > largest_)
            throw Error(Message("n = %1 is over the limit of %2", typed, largest_), span);
        if (subject_ == Subject::Moduli && result < 1)
            throw Error(Message("n must be at least 1, not %1", typed), span);
        if (result == huge)
            throw Error(Message("the number %1 is too large", typed), span);
        return result;
    }

    std::int64_t product(int depth = 0) {
        std::int64_t result = power(depth);
        while (accept({U"*", U"\\cdot", U"\\times"}))
            result = times(result, power(depth));
        return result;
    }

    std::optional<std::int64_t> group() {
        const reading::Scanner start = at_;
        std::optional<std::int64_t> n;
        if (at_.accept({U"\\mathbb{Z}", U"\\mathbf{Z}", U"\\mathbb Z", U"\\mathrm{C}", U"\\ZZ", U"\\Z", U"ZZ",
                        U"Z", U"C", U"S"})) {
            const bool quotient = at_.accept({U"/"});
            at_.accept({U"_"});
            n = at_.peek() == '{' ? braced(0) : at_.atDigit() ? digits() : script(Script::Lowered);
            if (quotient)
                at_.accept({U"Z", U"\\mathbb{Z}"});
        }
        if (!n)
            at_ = start;
        return n;
    }

    std::int64_t number() {
        skipSpace();
        if (!at_.atDigit())
            rejectHere();
        const std::int64_t whole = digits();
        const reading::Scanner afterWhole = at_;
        std::int64_t mantissa = whole;
        std::int64_t decimals = 0;
        for (const bool point = at_.accept({U"."}); point && at_.atDigit(); ++decimals)
            mantissa = appended(mantissa, static_cast<int>(at_.take() - '0'));
        if (at_.accept({U"e+", U"E+", U"e", U"E"}) && at_.atDigit()) {
            if (const std::int64_t exponent = digits(); exponent >= decimals)
                return times(mantissa, raised(10, exponent - decimals));
        }
        at_ = afterWhole;
        return whole;
    }

    std::optional<std::int64_t> raisedNumber() { return script(Script::Raised); }

    [[nodiscard]] std::size_t position() const { return at_.position; }
    [[nodiscard]] const std::optional<Message>& note() const { return note_; }

private:
    /// Arithmetic saturates here, so that a number of any length is refused rather than wrapped.
    static constexpr std::int64_t huge = std::numeric_limits<std::int64_t>::max();

    static std::int64_t times(std::int64_t a, std::int64_t b) {
        return b != 0 && a > huge / b ? huge : a * b;
    }

    static std::int64_t raised(std::int64_t base, std::int64_t exponent) {
        std::int64_t result = 1;
        for (std::int64_t i = std::min<std::int64_t>(exponent, 64); i > 0; --i)
            result = times(result, base);
        return result;
    }

    static std::vector<Interval> merged(std::vector<Interval> intervals) {
        std::ranges::sort(intervals, {}, &Interval::first);
        std::vector<Interval> result;
        for (const Interval& next : intervals) {
            if (!result.empty() && next.first <= result.back().last + 1)
                result.back().last = std::max(result.back().last, next.last);
            else
                result.push_back(next);
        }
        return result;
    }

    void skipNameOfN() {
        const reading::Scanner start = at_;
        if (subject_ != Subject::Moduli || !accept({U"n", U"N"}) || !accept({U"=", U":="}))
            at_ = start;
    }

    Interval item() {
        const std::size_t start = skipSpace();
        const std::int64_t first = value();
        const std::string_view firstText = at_.text.substr(start, at_.position - start);
        if (!accept({U"...", U"..", U"…", U"--", U"-"}))
            return {first, first};
        const std::size_t lastStart = skipSpace();
        if (subject_ == Subject::Range && (at_.atEnd() || at_.peek() == ','))
            return {first, huge - 1};
        const std::int64_t last = value();
        const std::optional<Message> doubt =
            reading::rangeOfExponents(firstText, at_.text.substr(lastStart, at_.position - lastStart));
        if (last < first) {
            throw Error(
                doubt.value_or(Message("the range from %1 to %2 is reversed; write %2-%1", first, last)),
                TextSpan{start, at_.position - start});
        }
        if (!note_)
            note_ = doubt;
        return {first, last};
    }

    /// In pasted text z1 is a variable, but where an n is asked for it can only be a group.
    std::optional<std::int64_t> lowerCaseGroup(std::size_t start) {
        const auto n = at_.atDigit() ? digits() : script(Script::Lowered);
        if (!n)
            at_.position = start;
        return n;
    }

    std::int64_t power(int depth) {
        const std::int64_t base = number();
        if (!accept({U"^", U"**"}))
            return raised(base, script(Script::Raised).value_or(1));
        skipSpace();
        return raised(base, at_.peek() == '{' && depth < 2 ? braced(depth) : number());
    }

    std::int64_t braced(int depth) {
        at_.take();
        const std::int64_t result = product(depth + 1);
        if (!accept({U"}"}))
            rejectHere();
        return result;
    }

    /// A number in raised or lowered digits.
    std::optional<std::int64_t> script(Script kind) {
        std::optional<std::int64_t> result;
        for (; scriptDigit(at_.peek(), kind); at_.take())
            result = appended(result.value_or(0), *scriptDigit(at_.peek(), kind));
        return result;
    }

    static std::int64_t appended(std::int64_t number, int digit) {
        return number >= huge / 10 ? huge : number * 10 + digit;
    }

    std::int64_t digits(std::int64_t result = 0) {
        while (at_.atDigit())
            result = appended(result, static_cast<int>(at_.take() - '0'));
        return result;
    }

    /// After a comma. "10,080" would be read as 10 and 80, and "1,200" may be meant either way.
    void checkForDigitGroup() {
        const std::string_view before = at_.text.substr(0, at_.position - 1);
        const std::string_view after = at_.text.substr(at_.position);
        const std::size_t following = std::min(after.find_first_not_of("0123456789"), after.size());
        const std::string_view thousands = before.substr(before.find_last_not_of("0123456789") + 1);
        if (following >= 2 && after[0] == '0') {
            throw Error(Message("a comma separates two numbers; write thousands without one"),
                        TextSpan{at_.position - 1, 1});
        }
        // In a longer list such as 64,81,128 the commas speak for themselves.
        const std::string_view earlier = before.substr(0, before.size() - thousands.size());
        const bool inList =
            earlier.ends_with(',') || (earlier.empty() && after.find(',') != std::string_view::npos);
        // So does 128,256; but not 720,720, which does not increase, nor 100,172 where other commas have a
        // space.
        constexpr std::string_view inNumber = "0123456789,";
        const std::size_t length = before.size() - (before.find_last_not_of(inNumber) + 1) +
                                   std::min(after.find_first_not_of(inNumber), after.size());
        const bool isOdd = thousands >= after.substr(0, 3) || at_.text.find(", ") != std::string_view::npos;
        const bool isDoubtful = thousands.size() == 3
                                    ? isOdd && length <= std::string_view("999,999,999").size()
                                    : !thousands.empty() && thousands.size() <= 2 && !inList;
        if (following == 3 && isDoubtful && !note_) {
            note_ = Message("“%1,%2” is read as two numbers, %1 and %2; write %1%2 if it is one", thousands,
                            after.substr(0, 3));
        }
    }

    std::size_t skipSpace() { return at_.position = reading::skipSpace(at_.text, at_.position); }

    bool accept(std::initializer_list<std::u32string_view> signs) {
        reading::Scanner ahead{at_.text, reading::skipSpace(at_.text, at_.position)};
        const bool found = ahead.accept(signs);
        if (found)
            at_ = ahead;
        return found;
    }

    void expectEnd() {
        if (skipSpace() < at_.text.size())
            rejectHere();
    }

    [[noreturn]] void rejectHere() {
        const std::size_t start = skipSpace();
        const TextSpan span{start, reading::findSpace(at_.text, start) - start};
        const std::string found = reading::excerpt(at_.text.substr(span.offset, span.length));
        const Message forms = isSingle_
                                  ? Message("write a whole number, such as 12 or 2^2*3")
                                  : Message("write 25, 2-10, 2..10, 2^2*3, or several joined by commas");
        if (found.empty())
            throw Error(Message("a number is missing; %1", forms), span);
        if (at_.accept({U"-"}) && at_.atDigit())
            throw Error(Message("%1 is negative; %2", found, forms), span);
        throw Error(Message("'%1' is not expected here; %2", found, forms), span);
    }

    reading::Scanner at_;
    Subject subject_;
    int largest_ = maxModulus; // of the Moduli
    bool isSingle_ = false;
    std::optional<Message> note_;
};

template <class Read>
std::optional<std::int64_t> scanWith(reading::Scanner& scanner, Read read) {
    RangeParser parser(scanner, RangeParser::Subject::Range);
    try {
        const std::optional<std::int64_t> result = read(parser);
        scanner.position = parser.position();
        return result;
    } catch (const Error&) {
        return std::nullopt;
    }
}

} // namespace

std::optional<std::int64_t> reading::scanProduct(Scanner& scanner) {
    return scanWith(scanner, [](RangeParser& parser) { return parser.product(); });
}

std::optional<std::int64_t> reading::scanNumber(Scanner& scanner) {
    return scanWith(scanner, [](RangeParser& parser) { return parser.number(); });
}

std::optional<std::int64_t> reading::scanRaised(Scanner& scanner) {
    return scanWith(scanner, [](RangeParser& parser) { return parser.raisedNumber(); });
}

std::optional<std::size_t> reading::mistakeInModuli(std::string_view text) {
    RangeParser parser(text, RangeParser::Subject::Moduli, std::numeric_limits<int>::max());
    try {
        parser.range();
        return std::nullopt;
    } catch (const Error&) {
        return parser.position();
    }
}

std::optional<std::int64_t> reading::scanGroup(Scanner& scanner) {
    return scanWith(scanner, [](RangeParser& parser) { return parser.group(); });
}

std::optional<std::int64_t> reading::scanValue(Scanner& scanner) {
    return scanWith(scanner, [](RangeParser& parser) { return parser.value(); });
}

std::optional<Message> reading::rangeOfExponents(std::string_view first, std::string_view last) {
    constexpr int largestExponent = 40; // so that 2^5..100 passes
    const auto small = [](std::string_view digits) {
        return !digits.empty() && digits.size() <= 2 && std::ranges::all_of(digits, isDigit)
                   ? std::stoi(std::string(digits))
                   : -1;
    };
    const std::string_view stem = first.substr(0, first.find_last_not_of("0123456789") + 1);
    const int low = small(first.substr(stem.size()));
    const int high = small(last);
    if (!(trimmed(stem).ends_with('^') || trimmed(stem).ends_with("**")) || low < 0 || high <= low ||
        high > largestExponent)
        return std::nullopt;
    return Message("“%1%2..%3” is read as the numbers from %1%2 to %3; for a range of exponents, list the "
                   "powers: %1%2,%1%4,…",
                   excerpt(stem), low, high, low + 1);
}

std::vector<Interval> parseRange(std::string_view text) {
    return RangeParser(text, RangeParser::Subject::Range).range();
}

std::int64_t parseInteger(std::string_view text) {
    return RangeParser(text, RangeParser::Subject::Integer).single();
}

int parseModulusUpTo(std::string_view text, int largest) {
    return static_cast<int>(RangeParser(text, RangeParser::Subject::Moduli, largest).single());
}

int parseClosedModulus(std::string_view text) {
    return parseModulusUpTo(text, largestClosedModulus);
}

int parseModulus(std::string_view text) {
    return parseModulusUpTo(text, maxModulus);
}

std::optional<Message> rangeNote(std::string_view text) {
    RangeParser parser(text, RangeParser::Subject::Moduli, std::numeric_limits<int>::max());
    try {
        parser.range();
    } catch (const Error&) {
        return std::nullopt;
    }
    return parser.note();
}

std::vector<int> parseModuli(std::string_view text) {
    return parseModuliUpTo(text, maxModulus);
}

std::vector<int> parseModuliUpTo(std::string_view text, int largest) {
    if (const std::optional<RangeFamily> family = RangeFamily::read(text, largest)) {
        std::vector<int> members = family->membersAfter(0, longestRange + 1);
        if (std::ssize(members) > longestRange)
            throw Error(Message("the range has more than %1 values of n", longestRange),
                        TextSpan{0, text.size()});
        return members;
    }
    const std::vector<Interval> intervals = RangeParser(text, RangeParser::Subject::Moduli, largest).range();
    std::int64_t length = 0;
    for (const Interval& interval : intervals)
        length += interval.last - interval.first + 1;
    if (length > longestRange)
        throw Error(Message("the range has %1 values of n, and the limit is %2", length, longestRange),
                    TextSpan{0, text.size()});
    std::vector<int> moduli;
    moduli.reserve(length);
    for (const Interval& interval : intervals) {
        for (std::int64_t n = interval.first; n <= interval.last; ++n)
            moduli.push_back(static_cast<int>(n));
    }
    return moduli;
}

std::string rangeText(std::span<const int> values) {
    std::string text;
    for (std::size_t first = 0, last = 0; first < values.size(); first = ++last) {
        while (last + 1 < values.size() && values[last + 1] - 1 == values[last])
            ++last;
        text += (first == 0 ? "" : ",") + std::to_string(values[first]);
        if (last > first)
            text += '-' + std::to_string(values[last]);
    }
    return text;
}

} // namespace skew
