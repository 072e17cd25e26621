// Splits decoded text into tokens. Every character is part of a token, or is on the list in skip_markup.cpp.
// What is not understood becomes an Other, which no rule of the grammar takes.
#pragma once

#include <skew/error.hpp>

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

namespace skew::input {

enum class Symbol {
    End,
    Number,
    Label, ///< with its primes
    Group, ///< Z_18
    Word,
    Open,
    Close,
    Comma,
    Semicolon, ///< or the bullet of a list
    Period,
    Assign, ///< = : :=
    Arrow,
    Bang,
    Times,
    Range,    ///< ..
    Ellipsis, ///< in any spelling
    Other
};

/// The widest space before a token.
enum class Gap {
    None,
    Space,
    Column, ///< a tab, two spaces or LaTeX's &
    Row     ///< LaTeX's two backslashes, which count as a line break too
};

struct Token {
    Symbol symbol = Symbol::End;
    std::string text{}; ///< in ASCII where there is an equivalent, and shortened if absurdly long
    std::size_t offset = 0;
    int value = 0;      ///< of a Number or Group, within ±hugeNumber; 1 for the start of a LaTeX matrix
    int lineBreaks = 0; ///< since the token before
    Gap gap = Gap::None;

    static Token number(std::int64_t value, std::size_t offset);

    [[nodiscard]] bool is(Symbol other) const { return symbol == other; }
    [[nodiscard]] bool opens(char bracket) const { return is(Symbol::Open) && text[0] == bracket; }
    [[nodiscard]] bool startsLine() const { return lineBreaks > 0 || is(Symbol::End); }

    /// Whether it is one of these words, which are given in lower case.
    [[nodiscard]] bool isWord(std::initializer_list<std::string_view> words) const;
};

inline constexpr int hugeNumber = 100'000'000;

/// A position in a text, with the token that stands there. Copy it to look ahead.
class Lexer {
public:
    /// Reads a stretch of `text`; offsets count from the start of the whole.
    Lexer(std::string_view text, TextSpan stretch);

    const Token& operator*() const { return token_; }
    const Token* operator->() const { return &token_; }

    /// Returns the token and moves on.
    Token take();

    /// Moves on if the token is of this kind, or has this text.
    bool skip(Symbol symbol);
    bool skip(std::string_view text);

    /// Takes a Number together with the rest of a product that it starts, such as 2^3*5.
    Token takeProduct();

    /// Goes on from a later offset.
    void moveTo(std::size_t offset);

    /// The token after this one.
    [[nodiscard]] Token following() const;

    [[nodiscard]] Symbol previous() const { return previous_; }
    [[nodiscard]] std::size_t previousEnd() const { return previousEnd_; }

    /// Whether the token is the first after a prompt such as gap>.
    [[nodiscard]] bool followsPrompt() const { return prompted_; }

    [[nodiscard]] std::string_view text() const { return text_; }

private:
    struct Character {
        char32_t value = 0; // in its plain form; 0 at the end
        std::size_t offset = 0;
        std::size_t end = 0;
    };

    [[nodiscard]] Character characterAt(std::size_t offset) const;
    [[nodiscard]] char32_t peek(int ahead = 0) const;
    [[nodiscard]] std::string_view restOfLine(std::size_t offset) const;
    void keep();
    void advance();
    bool readPlain();
    bool readGroup();
    void readNumber();
    void readLabel();
    void readCommand();
    void readPunctuation();

    // In skip_markup.cpp. Each moves past one piece of dressing, or returns false.
    bool skipMarkup();
    bool skipLineStart();
    bool skipQuote(char32_t quote);
    bool skipCommand();
    bool skipEnvironment(bool begins, std::size_t argument);
    bool pass(std::size_t end, Gap gap = Gap::None);

    std::string_view text_;
    std::size_t at_;
    std::size_t previousEnd_;
    Symbol previous_ = Symbol::End;
    Token token_;
    bool lineStart_ = true;
    bool prompted_ = false;
    bool hasBullets_ = false;
    char matrix_ = 0;          // the bracket that will close the LaTeX matrix that is open
    int environments_ = 0;     // LaTeX's that are open
    int singleQuotes_ = 0;     // open
    int earlierQuotes_ = 0;    // of those, from earlier lines: they cannot take a label's prime
    int doubleQuotes_ = 0;     // open
    std::uint64_t braces_ = 0; // a bit for each that is open, set if it only chooses a typeface
};

/// Whether a comment starts here. A spreadsheet's #N/A or #REF! in place of a value is none.
bool startsComment(std::string_view text);

/// An Error about the text at an offset.
inline Error errorAt(std::size_t offset, Message message) {
    return Error(std::move(message), TextSpan{offset, 0});
}

} // namespace skew::input
