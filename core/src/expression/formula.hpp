// A map of Z_n that is given by an expression in x, as in x ↦ 2x + 3x². parse_formula.cpp has the grammar.
#pragma once

#include <skew/control.hpp>
#include <skew/definition.hpp>

#include <array>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace skew::expression {

class Formula {
public:
    /// The expressions that it is made of. See parser.hpp.
    struct Parts;

    /// Reads the formula in `variable` that starts at this offset of `text`, as far as it goes on its line.
    /// Throws Error if there is none. With `mayBeOther`, a text that never uses the variable gives nothing.
    static std::optional<Formula> read(std::string_view text, std::size_t offset, std::string_view variable,
                                       bool mayBeOther);

    /// x ↦ hx, which stands at this offset.
    static Formula linear(int h, std::size_t offset);

    /// Where it ends in that text.
    [[nodiscard]] std::size_t end() const { return end_; }

    /// Its values at 0, …, n − 1, modulo n; notes on doubtful readings are added to `notes`. Throws an Error
    /// that names an x, unless the values are integers and all differ.
    [[nodiscard]] std::vector<int> images(int n, const Control& control, std::vector<Message>& notes) const;

    /// Whether it is skew on a large group, without writing it out. Throws Error where that cannot be told.
    [[nodiscard]] Verdict decide(int n, const Control& control, std::vector<Message>& notes) const;

    static constexpr int longestRecurrence = 500;

private:
    Formula(std::shared_ptr<const Parts> parts, std::size_t offset, std::size_t end)
        : parts_(std::move(parts)), offset_(offset), end_(end) {}

    /// The values at some points, for a formula without z. They need not differ.
    [[nodiscard]] std::vector<int> valuesAt(std::span<const int> points, int n, const Control& control,
                                            std::vector<Message>& notes) const;

    /// As it was typed.
    [[nodiscard]] std::string text() const;

    /// Whether it is made of polynomials and powers c^x so that its values satisfy a monic linear recurrence
    /// with integer coefficients, of order at most longestRecurrence.
    [[nodiscard]] bool hasShortRecurrence(int n) const;

    /// For a formula with z: the modulus of its congruence, and the right side of that at 1 and at 2, with
    /// z = 0. Throws Error unless they are integers, with a modulus from 1 to n.
    [[nodiscard]] std::optional<std::array<int, 3>> congruence(int n) const;

    std::shared_ptr<const Parts> parts_;
    std::size_t offset_;
    std::size_t end_;
};

} // namespace skew::expression
