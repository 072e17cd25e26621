// Reads text that is not a table.
//
//   text      = {statement | "," | ";" | "." | "and" | "or"}
//   statement = group | {item number | name} (entry | "[" text "]")
//   name      = a word, and a few tokens that hold no permutation, up to "=", ":=" or ":"
//   entry     = permutation {remark} | mapping | n cycles | record | label [permutation | cells | report]
//
// A group states n for its own line, and for the lines below unless it follows an entry. The other rules
// are in parse_permutation.hpp, parse_mapping.hpp and split_cells.hpp. join_lines.hpp says when a line break
// ends an entry.
#pragma once

#include "input/interpret.hpp"

#include <deque>

namespace skew::input {

class TextReader {
public:
    TextReader(std::string_view text, Context context);

    [[nodiscard]] std::size_t position() const { return lexer_->offset; }

    /// The context, including the group that the text has named so far.
    [[nodiscard]] const Context& context() const { return context_; }

    std::optional<Reading> next();

private:
    void readLine();
    void readStatements();
    void readStatement();
    void recover(const Lexer& start, const Error& error);
    bool readGroupStatement();
    void setStanding(const Token& group);
    std::optional<Token> readName();
    [[nodiscard]] bool startsListOfPermutations() const;
    void readRecord();
    void readLabel();
    bool readNumbered();
    std::vector<Reading> readWritten(const std::optional<Token>& name, const Context& context);
    void add(Reading reading);

    Lexer lexer_;
    Context context_;
    std::vector<Token> lists_;    // the brackets of the lists of permutations that are open
    std::deque<Reading> ready_;   // entries that next() has yet to give
    std::optional<Token> before_; // the group that this line names before its entries
    std::optional<Token> after_;  // the group that this line names after its entries
    std::optional<Token> unused_; // a standing group that no entry has followed yet
    std::optional<int> lastN_;    // the n of the last entry
    std::size_t clause_ = 0; // where the current clause starts: the entries since a semicolon or line break
    int inClause_ = 0;       // how many entries the clause has
    bool lineSetsStanding_ = false;
};

} // namespace skew::input
