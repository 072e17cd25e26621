// Cuts an expression into tokens. Each spelling of an operator becomes its one usual sign or word.
#pragma once

#include <skew/error.hpp>

namespace skew::expression {

struct Token {
    enum class Is { End, Integer, Exponent, Label, Word, Sign, Quoted, Unreadable };

    Is is = Is::End;
    TextSpan span{};
    std::string text{}; ///< a word in lower case, the usual sign, or what is quoted; else as typed

    [[nodiscard]] std::size_t end() const { return span.offset + span.length; }

    [[nodiscard]] bool isSign(std::initializer_list<std::string_view> signs) const;
    [[nodiscard]] bool isRelation() const {
        return isSign({"=", "!=", "<", "<=", ">", ">=", "|", "∤", "≡", "≢", "∈", "∉"});
    }
    [[nodiscard]] bool isConnective() const { return isSign({"and", "or", "implies", "iff"}); }
};

/// The first token from `position` on. It never throws.
Token tokenAt(std::string_view text, std::size_t position);

/// The text as a token, in quotation marks that it does not hold itself. None if it holds every kind.
std::optional<std::string> quoted(std::string_view text);

} // namespace skew::expression
