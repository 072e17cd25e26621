// Reads text that is not a table.
//
//   text      = {statement | "," | ";" | "." | "and" | "or"}
//   statement = group | {item number | name} (entry | "[" text "]")
//   name      = a word, and a few tokens that hold no permutation, up to "=", ":=" or ":"
//   entry     = permutation {remark} | mapping | n permutation | record | label [permutation | cells |
//   report]
//
// A group holds for its own line, and for the lines below unless it follows an entry.
// parse_permutation.hpp has group, permutation and remark, parse_mapping.hpp has mapping, and join_lines.hpp
// says when a line break ends an entry.
#pragma once

#include "input/interpret.hpp"

#include <deque>

namespace skew::input {

class TextReader {
public:
    TextReader(std::string_view text, Context context);

    [[nodiscard]] std::size_t position() const { return lexer_->offset; }

    /// With the group that the text has named so far.
    [[nodiscard]] const Context& context() const { return context_; }

    std::optional<Reading> next();

private:
    void readLine();
    void readStatements();
    void readStatement();
    void recover(const Lexer& start, const Error& error);
    bool readGroupStatement();
    void setHeading(const Token& group);
    std::optional<Token> readName();
    [[nodiscard]] bool startsListOfPermutations() const;
    bool readRecord();
    void readLabel();
    bool readNumbered();
    std::vector<Reading> readWritten(const std::optional<Token>& name, const Context& context);
    void add(Reading reading);

    Lexer lexer_;
    Context context_;
    std::vector<Token> lists_; // the brackets of the lists of permutations that are open
    std::deque<Reading> ready_;
    std::optional<Token> before_; // the group that this line names before its entries
    std::optional<Token> after_;  // and after them
    std::optional<Token> unused_; // a heading with no entry under it yet
    std::optional<int> lastN_;    // of the last entry
    std::size_t clause_ = 0;      // where the first entry after the last semicolon starts
    int inClause_ = 0;            // how many entries there are since
    bool lineHasHeading_ = false;
};

} // namespace skew::input
