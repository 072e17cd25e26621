#include "text/writing.hpp"

#include <skew/arithmetic.hpp>
#include <skew/internal/large.hpp>

#include <algorithm>
#include <array>
#include <charconv>
#include <cstring>
#include <set>

namespace skew::writing {
namespace {

struct Digits {
    std::array<char, 4> text{};
    std::uint8_t length = 0;
};

/// Looking the digits up avoids a branch on their number, which a list of residues makes unpredictable.
constexpr auto smallNumbers = [] {
    std::array<Digits, 10'000> table{};
    for (int number = 0; number < 10'000; ++number) {
        Digits& digits = table[number];
        digits.length = number < 10 ? 1 : number < 100 ? 2 : number < 1000 ? 3 : 4;
        for (int i = digits.length - 1, rest = number; i >= 0; --i, rest /= 10)
            digits.text[i] = static_cast<char>('0' + rest % 10);
    }
    return table;
}();

constexpr std::size_t longestNumber = 20;

char* putNumber(char* out, std::int64_t number) {
    if (number < 0 || number >= std::ssize(smallNumbers))
        return std::to_chars(out, out + longestNumber, number).ptr;
    const Digits& digits = smallNumbers[number];
    std::memcpy(out, digits.text.data(), digits.text.size());
    return out + digits.length;
}

} // namespace

void Appender::addNumber(std::int64_t number) {
    used_ = putNumber(room(longestNumber), number) - block_.data();
}

void Appender::addText(std::string_view text) {
    if (text.size() > block_.size()) {
        flush() += text;
        return;
    }
    used_ = std::ranges::copy(text, room(text.size())).out - block_.data();
}

void Appender::addLabel(const ClassLabel& label) {
    if (label.order < 0) { // a name, packed as in names.hpp
        add('S');
        addNumber(label.n);
        add('.');
        addNumber(label.index);
        add('.');
        addNumber(-std::int64_t{label.order});
        return;
    }
    char* end = putNumber(room(3 * longestNumber), label.n);
    *end++ = '.';
    end = putNumber(end, label.order);
    *end++ = '.';
    char* const letters = end;
    for (int rest = label.index; rest > 0 || end == letters; rest /= 26)
        *end++ = static_cast<char>('a' + rest % 26);
    std::reverse(letters, end);
    used_ = end - block_.data();
}

void Appender::addLabel(const Label& label) {
    addLabel(label.classLabel);
    if (label.classLabel.order >= 0)
        addNumber(label.member);
}

void Appender::addList(std::span<const int> numbers) {
    constexpr std::size_t atOnce = 32;
    add('[');
    for (std::size_t first = 0; first < numbers.size(); first += atOnce) {
        char* end = room(atOnce * (longestNumber + 1));
        for (const int number : numbers.subspan(first, std::min(atOnce, numbers.size() - first))) {
            end = putNumber(end, number);
            *end++ = ',';
        }
        used_ = end - block_.data();
    }
    used_ -= numbers.empty() ? 0 : 1;
    add(']');
}

void Appender::add(const Cell& cell) {
    if (const auto* number = std::get_if<std::int64_t>(&cell)) {
        addNumber(*number);
    } else if (const auto* label = std::get_if<Label>(&cell)) {
        addLabel(*label);
    } else if (const auto* numbers = std::get_if<std::vector<int>>(&cell)) {
        addList(*numbers);
    } else if (const auto* kind = std::get_if<Kind>(&cell)) {
        addText(kindName(*kind));
    } else if (const auto* classLabel = std::get_if<ClassLabel>(&cell)) {
        addLabel(*classLabel);
    } else if (const auto* text = std::get_if<std::string>(&cell)) {
        addText(*text);
    } else if (const auto* labels = std::get_if<std::vector<Label>>(&cell)) {
        add('[');
        for (const Label& one : *labels) {
            if (&one != labels->data())
                add(',');
            addLabel(one);
        }
        add(']');
    }
}

void appendCell(std::string& out, const Cell& cell) {
    Appender text(out);
    text.add(cell);
    text.flush();
}

void appendFactor(std::string& text, const std::string& base, int exponent) {
    if (exponent > 0)
        text += (text.empty() ? "" : "*") + base + (exponent > 1 ? "^" + std::to_string(exponent) : "");
}

std::string productText(int n) {
    std::string text;
    for (const PrimePower& factor : factorise(n))
        appendFactor(text, std::to_string(factor.prime), factor.exponent);
    return text.empty() ? "1" : text;
}

namespace {

template <class Permutation>
std::string cyclesOf(int n, const Permutation& phi, std::size_t maxLength) {
    std::string whole;
    Appender text(whole);
    std::vector<bool> low(std::min(n, maxModulus)); // the points that have been written
    std::set<int> high;
    const auto isWritten = [&](int x) { return x < maxModulus ? low[x] : high.contains(x); };
    for (int least = 0; least < n; ++least) {
        if (isWritten(least) || phi(least) == least)
            continue;
        for (int x = least; !isWritten(x); x = phi(x)) {
            text.add(x == least ? '(' : ',');
            if (text.size() > maxLength)
                return text.flush() + "…";
            text.addNumber(x);
            if (x < maxModulus)
                low[x] = true;
            else
                high.insert(x);
        }
        text.add(')');
    }
    return text.size() == 0 ? "()" : std::move(text.flush());
}

} // namespace

std::string cyclesText(const Morphism& phi, std::size_t maxLength) {
    if (phi.order() == 1)
        return "()";
    if (maxLength > mostListed)
        requireListable(phi.n());
    return cyclesOf(phi.n(), phi, maxLength);
}

std::string cyclesText(std::span<const int> images, std::size_t maxLength) {
    return cyclesOf(
        static_cast<int>(images.size()), [images](int x) { return images[x]; }, maxLength);
}

} // namespace skew::writing

namespace skew {

std::string cellText(const Cell& cell) {
    std::string text;
    writing::appendCell(text, cell);
    return text;
}

} // namespace skew
