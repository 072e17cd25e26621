#include "input/text_reader.hpp"

#include "input/interpret_record.hpp"
#include "input/join_lines.hpp"
#include "input/parse_mapping.hpp"
#include "text/reading.hpp"

#include <skew/catalogue.hpp>
#include <skew/limits.hpp>

#include <algorithm>
#include <unordered_set>
#include <utility>

namespace skew::input {
namespace {

/// In tokens, as in "The skew morphism \varphi_{3}(x) of Z_6".
constexpr int longestName = 12;

/// So many entries of a line wait for a group that may follow them.
constexpr std::size_t mostWaiting = 256;

bool startsRecord(Lexer lexer) {
    if (lexer->isWord({"rec"}))
        return lexer.following().opens('(');
    return lexer.skip("{") && lexer->is(Symbol::Word) &&
           (lexer.following().is(Symbol::Assign) || lexer.text()[lexer->offset - 1] == '"' ||
            lexer.following().is(Symbol::End));
}

/// Whether a line that was typed at a prompt only asks for something, as "phi;" or "p.cycle_tuples()" do.
bool isCommand(Lexer line) {
    if (!line.followsPrompt() || !line->is(Symbol::Word))
        return false;
    for (line.take(); !line->startsLine(); line.take()) {
        if (line->is(Symbol::Number) || line->is(Symbol::Label) || line->is(Symbol::Assign))
            return false;
    }
    return true;
}

/// Whether the rest of a label's line is the other cells of its row, or a line that `skew check` printed.
bool startsCells(Lexer ahead, const ParsedLabel& label) {
    const bool separated =
        ahead.skip(Symbol::Comma) || ahead.skip(Symbol::Semicolon) || ahead->gap == Gap::Column;
    if (ahead->startsLine() || !ahead->is(Symbol::Number))
        return !ahead->startsLine() &&
               ahead->isWord({"automorphism", "coset", "non", "true", "false", "skew"});
    // The 3 of "9.6.b 3" may be a member. A row goes on with n, or with clear columns.
    const bool isLast = ahead.following().startsLine();
    return (separated && !(isLast && label.isClass)) || (ahead->value == label.label.classLabel.n && !isLast);
}

} // namespace

TextReader::TextReader(std::string_view text, Context context)
    : lexer_(text, {0, text.size()}), context_(std::move(context)) {
    // A group alone on the last line is about all that stands above it.
    const std::size_t lastLine = text.rfind('\n', text.find_last_not_of(" \n")) + 1;
    Lexer last(text, {lastLine, text.size() - lastLine});
    const std::optional<Token> group = readGroup(last);
    last.skip(Symbol::Period);
    if (group && last->is(Symbol::End))
        context_.heading = group;
}

std::optional<Reading> TextReader::next() {
    while (ready_.empty() && !(lexer_->is(Symbol::End) && lists_.empty()))
        readLine();
    if (ready_.empty() && unused_ && lastN_ && *lastN_ != unused_->value) {
        add(failedReading(
            Error(Message("this group is named after permutations that were read in another; name it "
                          "before them")),
            unused_->offset));
    }
    if (ready_.empty())
        return std::nullopt;
    Reading first = std::move(ready_.front());
    ready_.pop_front();
    return first;
}

/// Reads the line again if its end says what n is.
void TextReader::readLine() {
    const bool isWhole =
        lists_.empty() && (lexer_->startsLine() || lexer_.previous() == Symbol::End || after_);
    if (isWhole) {
        before_.reset();
        lineHasHeading_ = false;
    }
    after_.reset();
    inClause_ = 0;
    const TextReader start = *this;
    readStatements();
    if (!after_)
        return;
    const Token group = *after_;
    const std::size_t clause = clause_;
    *this = start;
    after_ = group;
    clause_ = clause;
    // Beyond a semicolon, the group only stands in for one that is missing.
    const std::optional<int> defaultN = context_.options.defaultN;
    if (group.value >= 1 && group.value <= maxModulus && !group.is(Symbol::Other))
        context_.options.defaultN = group.value;
    readStatements();
    if (context_.options.defaultN)
        context_.options.defaultN = defaultN;
    if (!isWhole)
        add(failedReading(
            Error(Message("this group is named after too many permutations; name it before them")),
            group.offset));
}

void TextReader::readStatements() {
    do {
        context_.control->checkpoint();
        const Lexer start = lexer_;
        try {
            if (readGroupStatement()) {
                if (!unused_)
                    return;
            } else {
                readStatement();
            }
        } catch (const Error& error) {
            recover(start, error);
        }
    } while (ready_.size() < mostWaiting && (!lexer_->startsLine() || !lists_.empty()));
}

void TextReader::recover(const Lexer& start, const Error& error) {
    Reading failed = failedReading(error, start->offset);
    lexer_ = start;
    if (isCommand(start)) {
        do
            lexer_.take();
        while (!lexer_->startsLine());
        return;
    }
    try {
        if (!skipFaulty(lexer_, std::max(failed.offset, start->offset), !lists_.empty(), context_.heading))
            failed.entry.notes.push_back(
                Message("the lines that follow are taken to belong to this, and are not read"));
    } catch (const Error& fatal) {
        failed.entry.error = fatal.message();
        lists_.clear();
    }
    // What stands before the fault, as (1,5) does in "(1,5),x(2,4)", may be a fragment too.
    const auto isWhole = [](const InputEntry& entry) {
        return entry.label || (entry.morphism && entry.morphism->order() > 1);
    };
    for (; inClause_ > 0 && lists_.empty() && !isWhole(ready_.back().entry); --inClause_)
        ready_.pop_back();
    add(std::move(failed));
}

void TextReader::add(Reading reading) {
    unused_.reset();
    if (reading.entry.n > 0)
        lastN_ = reading.entry.n;
    ready_.push_back(std::move(reading));
    ++inClause_;
}

bool TextReader::readGroupStatement() {
    const bool isEquation = lexer_->isWord({"n"});
    const bool isAssignment = isEquation && lexer_.following().text == ":=";
    const bool afterSemicolon = lexer_.previous() == Symbol::Semicolon;
    Lexer ahead = lexer_;
    if (isEquation && readMapping(ahead))
        return false;
    const std::optional<Token> group = readGroup(lexer_);
    if (!group)
        return false;
    const bool heads =
        lexer_.skip(Symbol::Assign) || isAssignment || (afterSemicolon && !lexer_->startsLine());
    if (ready_.empty() || heads || (isEquation && lineHasHeading_)) {
        setHeading(*group);
        return true;
    }
    after_ = group;
    unused_.reset();
    // An equation goes on holding, unless that leaves two values to choose from.
    if (isEquation && !context_.heading) {
        context_.heading = group;
    } else if (isEquation && context_.heading->value != group->value) {
        context_.heading.reset();
        context_.options.defaultN.reset();
    }
    return true;
}

void TextReader::setHeading(const Token& group) {
    context_.heading = before_ = unused_ = group;
    lineHasHeading_ = true;
    try {
        Context(context_).state(group);
    } catch (const Error& error) {
        ready_.push_back(failedReading(error, group.offset));
        lastN_.reset();
    }
}

void TextReader::readStatement() {
    if (!lists_.empty() && (lexer_->is(Symbol::Close) || lexer_->is(Symbol::End))) {
        const Token opening = lists_.back();
        lists_.resize(lexer_->is(Symbol::End) ? 0 : lists_.size() - 1);
        takeClosing(lexer_, opening);
        requireBoundary(lexer_, !lists_.empty());
        return;
    }
    if (lexer_->is(Symbol::Semicolon)) {
        before_.reset();
        inClause_ = 0;
    }
    if (lexer_->is(Symbol::Comma) || lexer_->is(Symbol::Semicolon) ||
        (lexer_->is(Symbol::Period) &&
         (lexer_.following().gap != Gap::None || lexer_.following().startsLine())) ||
        lexer_->isWord({"and", "or"})) {
        lexer_.take();
        return;
    }
    std::optional<Token> name;
    for (int names = 0; names < 4; ++names) {
        if (auto further = readName())
            name = std::move(further);
        else
            break;
    }
    if (Lexer ahead = lexer_;
        name && (readGroup(ahead) || (unused_ && (lexer_->startsLine() || lexer_->is(Symbol::Comma)))))
        return;
    context_.stated.clear();
    if (inClause_ == 0 && !after_)
        clause_ = lexer_->offset;
    if (before_)
        context_.stated.push_back(*before_);
    if (after_ && lexer_->offset >= clause_)
        context_.stated.push_back(*after_);
    if (lexer_->is(Symbol::Label))
        return readLabel();
    if (readRecord() || readNumbered())
        return;
    // With a name, [ ] is an exported table without rows.
    if ((name && lexer_->opens('[') && lexer_.following().is(Symbol::Close)) || startsListOfPermutations()) {
        requireShallow(lexer_, static_cast<int>(lists_.size()));
        lists_.push_back(lexer_.take());
        return;
    }
    for (Reading& reading : readWritten(name, context_))
        add(std::move(reading));
}

/// "phi :=", a census's "Skew morphism", or the "3." of a numbered list. Gives its first token.
std::optional<Token> TextReader::readName() {
    Lexer ahead = lexer_;
    if (lexer_->is(Symbol::Open) || lexer_->is(Symbol::Label) || startsRecord(lexer_) || readMapping(ahead) ||
        readGroup(ahead))
        return std::nullopt;
    const Token first = ahead.take();
    if (first.is(Symbol::Number)) {
        const bool startsItem =
            first.startsLine() || lexer_.previous() == Symbol::End || lexer_.previous() == Symbol::Semicolon;
        const bool marked = ahead.skip(Symbol::Period) || ahead.skip(":") ||
                            (lists_.empty() && startsItem && ahead.skip(")"));
        // Before a row of numbers, a 0 may be the first of them.
        if (!marked || ahead->startsLine() ||
            (ahead->is(Symbol::Number) && (ahead->gap == Gap::None || first.value == 0)))
            return std::nullopt;
        lexer_ = ahead;
        return first;
    }
    if (!first.is(Symbol::Word) && !first.is(Symbol::Group))
        return std::nullopt;
    std::optional<Lexer> afterTitle;
    if (first.isWord({"automorphism"}) ||
        (first.isWord({"skew"}) && ahead->isWord({"morphism"}) && ahead.skip(Symbol::Word)))
        afterTitle = ahead;
    std::optional<Token> group;
    bool saysGroup = first.isWord({"group"});
    bool isTitle = true; // it is words alone, and so may end with its group
    for (int i = 0; i < longestName && !(afterTitle && (*afterTitle)->is(Symbol::Open)); ++i) {
        const bool atStop = ahead->startsLine() || ahead->is(Symbol::Comma) || ahead->is(Symbol::Period);
        const bool isOperator = ahead->text == "=" && (ahead.previous() == Symbol::Times ||
                                                       ahead.text()[ahead.previousEnd() - 1] == '^');
        if (atStop ? group && isTitle : !isOperator && ahead.skip(Symbol::Assign)) {
            if (group)
                setHeading(*group);
            lexer_ = ahead;
            return first;
        }
        if (atStop || isOperator)
            break;
        // "Morphisms of Z_8:" and "The group of order 8:" say what n is.
        saysGroup = saysGroup || ahead->isWord({"group"});
        isTitle = isTitle && ahead->gap != Gap::None;
        if (const auto named = saysGroup && ahead->is(Symbol::Number) ? ahead.take() : readGroup(ahead)) {
            if (std::exchange(group, named).value_or(*named).value != named->value)
                break;
            continue;
        }
        const Token token = ahead.take();
        isTitle = isTitle && token.is(Symbol::Word);
        if (token.is(Symbol::Semicolon) || token.is(Symbol::Bang) || token.is(Symbol::Label) ||
            token.is(Symbol::Arrow) || (token.is(Symbol::Number) && ahead->is(Symbol::Number)))
            break;
    }
    if (afterTitle)
        lexer_ = *afterTitle;
    return afterTitle ? std::optional(first) : std::nullopt;
}

/// Tells [(1,3,5), (1,5)(2,4)] from [(1,5), (2,4)], which lists the cycles of one permutation.
bool TextReader::startsListOfPermutations() const {
    Lexer ahead = lexer_;
    if (!ahead.skip(Symbol::Open))
        return false;
    Lexer second = ahead;
    second.take();
    second.skip(Symbol::Comma);
    if (second->is(Symbol::Number) && !ahead->is(Symbol::Open))
        return false;
    if (ahead->is(Symbol::Label) || startsRecord(ahead))
        return true;
    if (ahead->is(Symbol::Word) || ahead->is(Symbol::Group)) {
        ahead = lexer_;
        return !lexer_->opens('(') && !readMapping(ahead);
    }
    if (Lexer inner = ahead;
        inner->is(Symbol::Open) && (!inner.following().is(Symbol::Number) || readMapping(inner)))
        return true;
    const auto form = ahead->opens('(') ? Written::Form::Cycles : Written::Form::Images;
    std::optional<Numbers> first;
    std::unordered_set<int> points;
    while (ahead->is(Symbol::Open) && points.size() <= maxModulus) {
        Numbers row;
        try {
            row = readBracketed(ahead);
        } catch (const Error&) {
            break;
        }
        if (row.items.empty() || ahead->is(Symbol::Open))
            return true;
        if (!first && form == Written::Form::Images && row.items.size() > 1 && row.items[0].value == 0)
            return true;
        if (std::ranges::any_of(row.items, [&](const Token& point) { return points.contains(point.value); }))
            return form == Written::Form::Images ||
                   interpret({form, first->offset, {*first}}, context_).entry.morphism;
        for (const Token& point : row.items)
            points.insert(point.value);
        if (!first)
            first = std::move(row);
        ahead.skip(Symbol::Comma);
    }
    return false;
}

/// A JSON object, or GAP's rec(…).
bool TextReader::readRecord() {
    if (!startsRecord(lexer_))
        return false;
    Record record{lexer_->offset};
    lexer_.skip(Symbol::Word);
    const KeyedRow row = splitRecord(lexer_.text(), lexer_->offset);
    record.add(row);
    lexer_.moveTo(row.end);
    add(interpret(record, lexer_.text(), context_));
    return true;
}

void TextReader::readLabel() {
    const Token token = lexer_.take();
    const std::string_view text = lexer_.text();
    Record record{token.offset, {{Role::Label, {token.offset, lexer_.previousEnd() - token.offset}}}};
    const std::string_view rest = text.substr(lexer_.previousEnd());
    std::optional<Message> note;

    // The texts of `skew show` and `skew construct`.
    const bool constructed = rest.starts_with("\nφ = (");
    const KeyedRow report = constructed || rest.starts_with(": a skew morphism of ")
                                ? splitReport(text, lexer_.previousEnd() + (constructed ? 1 : 0))
                                : KeyedRow{};
    Lexer ahead = lexer_;
    ahead.skip(Symbol::Assign);
    if (report.end > 0 && (!constructed || report.end > nextLine(text, lexer_->offset))) {
        record.add(report);
        const std::size_t start =
            constructed ? text.find('(', lexer_->offset) : text.find(" of ", lexer_->offset) + 4;
        record.cells.emplace_back(constructed ? Role::Cycles : Role::N,
                                  TextSpan{start, std::min(text.find('\n', start), text.size()) - start});
        lexer_.moveTo(report.end);
    } else if (!ahead->startsLine() && (ahead->opens('[') || startsCycle(ahead))) {
        lexer_ = ahead;
        Context own = context_;
        interpretLabel(token, own);
        if (Reading beside = readWritten(token, own).front(); beside.entry.error)
            return add(std::move(beside));
        record.cells.emplace_back(Role::Permutation,
                                  TextSpan{ahead->offset, lexer_.previousEnd() - ahead->offset});
    } else if (lists_.empty() && startsCells(lexer_, labelOf(token, context_))) {
        note = Message("of this row, only the label and any cycles are read");
        while (!lexer_->startsLine()) {
            const std::size_t start = lexer_->offset;
            if (lexer_->opens('(') && !readCycles(lexer_).empty())
                record.cells.emplace_back(Role::Cycles, TextSpan{start, lexer_.previousEnd() - start});
            else
                lexer_.take();
        }
    } else if (lexer_->is(Symbol::Number) && !lexer_->startsLine()) {
        throw errorAt(lexer_->offset,
                      Message("%1 stands apart from the label %2; if it is the member, write them together",
                              lexer_->text, token.text));
    } else if (!lexer_->is(Symbol::Label)) {
        requireBoundary(lexer_, !lists_.empty());
    }
    Reading reading = interpret(record, text, context_);
    if (note)
        reading.entry.notes.push_back(*note);
    add(std::move(reading));
}

/// In 6,"(1,3,5)" the number may be n, or count the rows. Only n makes the permutation skew.
bool TextReader::readNumbered() {
    Lexer ahead = lexer_;
    const Token number = ahead.take();
    if (!number.is(Symbol::Number) ||
        (!ahead.skip(Symbol::Comma) && !ahead.skip(Symbol::Semicolon) && ahead->gap == Gap::None) ||
        ahead->startsLine() || !startsCycle(ahead) || !lists_.empty())
        return false;
    lexer_ = ahead;
    Context own = context_;
    own.stated.push_back(number);
    for (Reading& reading : readWritten(number, own)) {
        if (reading.entry.morphism) {
            reading.entry.notes.push_back(Message("the number before the cycles is read as n"));
        } else {
            reading = failedReading(
                Error(Message("the number before the cycles may be n or count the rows; put a line "
                              "of headings above them, such as n,cycles")),
                number.offset);
        }
        add(std::move(reading));
    }
    return true;
}

std::vector<Reading> TextReader::readWritten(const std::optional<Token>& name, const Context& context) {
    const bool bare = lexer_->is(Symbol::Number);
    std::optional<Written> mapping = readMapping(lexer_);
    Written written =
        mapping ? std::move(*mapping) : readPermutation(lexer_, static_cast<int>(lists_.size()));
    if (written.form == Written::Form::Cycles && !written.rows.empty()) {
        const bool named =
            written.isCall || written.offset != written.rows[0].offset || (name && !name->is(Symbol::Number));
        return continueCycles(lexer_, std::move(written),
                              !lists_.empty() ? Setting::Listed
                              : named         ? Setting::Named
                                              : Setting::Bare,
                              context);
    }
    if (bare && !mapping)
        continueBareList(lexer_, written.rows[0], context.options.n);
    // A list under the name of one of our columns is not a list of images.
    const Role role = name && written.form == Written::Form::Images
                          ? roleNamed(name->text).value_or(Role::Images)
                          : Role::Images;
    if (role == Role::Prefix)
        written.form = Written::Form::Prefix;
    if (role == Role::Orbit || role == Role::Powers)
        throw errorAt(name->offset, Message("“%1” alone does not determine a morphism", name->text));
    readRemarks(lexer_, written);
    requireBoundary(lexer_, !lists_.empty());
    return {interpret(written, context)};
}

} // namespace skew::input
