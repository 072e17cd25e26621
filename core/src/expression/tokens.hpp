// The parser's place among the tokens of an expression. It can go back, to read a stretch in another way.
#pragma once

#include "expression/scanner.hpp"

namespace skew::expression {

class Tokens {
public:
    explicit Tokens(std::string_view text) : text_(text), next_(tokenAt(text, 0)) {}

    [[nodiscard]] std::string_view text() const { return text_; }
    [[nodiscard]] std::string_view typed(TextSpan span) const {
        return text_.substr(span.offset, span.length);
    }

    [[nodiscard]] const Token& next() const { return next_; }
    [[nodiscard]] Token after(const Token& token) const { return tokenAt(text_, token.end()); }

    /// Where the last token that was taken ends.
    [[nodiscard]] std::size_t here() const { return end_; }

    /// Where the next one starts.
    [[nodiscard]] std::size_t start() const { return next_.span.offset; }

    /// Whether no space comes before the next one.
    [[nodiscard]] bool nextTouches() const { return start() == end_; }

    [[nodiscard]] TextSpan since(std::size_t first) const { return {first, end_ - first}; }

    void goTo(std::size_t position) {
        end_ = position;
        next_ = tokenAt(text_, position);
    }

    Token take() {
        Token taken = std::move(next_);
        goTo(taken.end());
        return taken;
    }

    /// Takes the next token if it is one of these signs.
    bool accept(std::initializer_list<std::string_view> signs) {
        const bool found = next_.isSign(signs);
        if (found)
            take();
        return found;
    }

private:
    std::string_view text_;
    Token next_;
    std::size_t end_ = 0;
};

} // namespace skew::expression
