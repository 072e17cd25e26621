// Splits decoded text into tokens. Every character belongs to a token or is *markup*: space, comments,
// prompts and the like, which skip_markup.cpp lists. A sign that is not understood becomes a token of the
// kind Other, which no rule of the grammar accepts.
#pragma once

#include <skew/error.hpp>

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace skew::input {

enum class Symbol {
    End,
    Number,
    Label, ///< 6.3.a1, with any primes after it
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

/// The widest kind of space between a token and the one before.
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

    /// Whether it is of any of these kinds.
    [[nodiscard]] bool is(auto... kinds) const { return ((symbol == kinds) || ...); }
    [[nodiscard]] bool isOnSameLine(auto... kinds) const { return lineBreaks == 0 && is(kinds...); }
    [[nodiscard]] bool opens(char bracket) const { return is(Symbol::Open) && text[0] == bracket; }
    [[nodiscard]] bool startsLine() const { return lineBreaks > 0 || is(Symbol::End); }

    /// Whether it is one of these words, which are given in lower case.
    [[nodiscard]] bool isWord(std::initializer_list<std::string_view> words) const;
};

inline constexpr int hugeNumber = 1'000'000'001; ///< stands for every larger number too

/// A position in a text, with the token that stands there. Copy it to look ahead.
class Lexer {
public:
    /// Reads a stretch of `text`; offsets count from the start of the whole.
    Lexer(std::string_view text, TextSpan stretch);

    const Token& operator*() const { return token_; }
    const Token* operator->() const { return &token_; }

    /// Returns the token and moves on.
    Token take();

    /// Moves on if the token is of either kind, or has this text.
    bool skip(Symbol kind, std::optional<Symbol> other = std::nullopt);
    bool skip(std::string_view text);

    /// Takes a Number together with the rest of a product that it starts, such as 2^3*5.
    Token takeProduct();

    /// Moves to the first token of this line that satisfies `test`. If none does: to the next line, and
    /// false.
    bool findInLine(const auto& test) {
        while (!test(token_)) {
            if (advance(); token_.startsLine())
                return false;
        }
        return true;
    }

    /// Continues at a later offset, as if after a token of this kind.
    void moveTo(std::size_t offset, Symbol previous = Symbol::End);

    /// A copy that stands at the next token. Given a kind, it moves on only from a token of that kind.
    [[nodiscard]] Lexer next(std::optional<Symbol> kind = std::nullopt) const;

    /// The kind of the token before this one, and where it ends.
    [[nodiscard]] bool previousIs(auto... kinds) const { return ((previous_ == kinds) || ...); }
    [[nodiscard]] std::size_t previousEnd() const { return previousEnd_; }

    /// Whether the token is the first after a prompt such as gap>.
    [[nodiscard]] bool followsPrompt() const { return prompted_; }

    [[nodiscard]] std::string_view text() const { return text_; }

private:
    struct Character {
        char32_t value = 0; // as unicode::plainForm() gives it; 0 at the end
        std::size_t offset = 0;
        std::size_t end = 0;
    };

    [[nodiscard]] Character characterAt(std::size_t offset) const;
    [[nodiscard]] char32_t peek(int ahead = 0) const;
    [[nodiscard]] std::string_view restOfLine(std::size_t offset) const;
    void keep();
    void advance();
    bool readPlain();
    bool readName();
    bool readGroup();
    void readNumber();
    void readLabel();
    void readCommand();
    void readPunctuation();

    // In skip_markup.cpp. Each moves past one piece of markup, or returns false.
    bool skipMarkup();
    bool skipLineStart();
    bool skipQuote(char32_t quote);
    bool skipWrapper();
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
    int environments_ = 0;     // how many LaTeX environments are open
    int wrappers_ = 0;         // how many wrappers are open; see skipWrapper()
    int doubleQuotes_ = 0;     // how many " are open
    int singleQuotes_ = 0;     // how many ' are open
    int earlierQuotes_ = 0;    // how many of those are from earlier lines; a label's prime cannot close them
    std::uint64_t braces_ = 0; // a stack with a bit for each open {, set if it only chooses a typeface
};

/// Whether `text` starts with a comment. A spreadsheet's #N/A or #REF! is a faulty value, not a comment.
bool startsComment(std::string_view text);

/// An Error about the text at an offset.
inline Error errorAt(std::size_t offset, Message message) {
    return Error(std::move(message), TextSpan{offset, 0});
}

} // namespace skew::input
