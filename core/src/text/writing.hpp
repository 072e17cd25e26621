// Values as text. Exports spend most of their time here, so everything appends to the caller's buffer.
#pragma once

#include <skew/cell.hpp>

#include <array>
#include <span>
#include <string>
#include <utility>

namespace skew::writing {

/// Gathers small pieces of text, and appends them to a string in blocks. The string is whole after flush().
class Appender {
public:
    explicit Appender(std::string& out) : out_(out) {}
    Appender(const Appender&) = delete;
    Appender& operator=(const Appender&) = delete;

    void add(char c) {
        *room(1) = c;
        ++used_;
    }

    void addNumber(std::int64_t number);

    /// Adds cellText(cell).
    void add(const Cell& cell);

    /// The length that the string has after flush().
    [[nodiscard]] std::size_t size() const { return out_.size() + used_; }

    std::string& flush() { return out_.append(block_.data(), std::exchange(used_, 0)); }

private:
    /// The end of the text, with space for this many more characters.
    char* room(std::size_t count) {
        if (used_ + count > block_.size())
            flush();
        return &block_[used_];
    }

    void addText(std::string_view text);
    void addLabel(const ClassLabel& label);
    void addLabel(const Label& label);
    void addList(std::span<const int> numbers);

    std::string& out_;
    std::size_t used_ = 0;
    std::array<char, 2048> block_; // left unset: clearing it would cost more than most rows
};

/// Appends cellText(cell).
void appendCell(std::string& out, const Cell& cell);

/// Appends "*p^2" to a product, or "p^2" if it is empty; nothing for the exponent 0.
void appendFactor(std::string& text, const std::string& base, int exponent);

/// Such as "2*3^2", which reads back as a range.
std::string productText(int n);

/// "(1,3,5)(2,4)", ending in "…" at the first entry that starts past `maxLength`. Throws Error for a large
/// group, unless that cuts it short.
std::string cyclesText(const Morphism& phi, std::size_t maxLength = std::string::npos);
std::string cyclesText(std::span<const int> images, std::size_t maxLength);

} // namespace skew::writing
