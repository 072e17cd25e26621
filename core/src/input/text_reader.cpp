#include "input/text_reader.hpp"

#include "input/join_lines.hpp"
#include "input/parse_mapping.hpp"

#include <skew/internal/closed_form.hpp>
#include <skew/limits.hpp>

#include <unordered_set>
#include <utility>

namespace skew::input {
namespace {

/// The most tokens in a name, such as "The skew morphism \varphi_{3}(x) of Z_6".
constexpr int longestName = 12;

/// The most entries of one line that are held back in case a group follows them.
constexpr std::size_t mostWaiting = 256;

bool startsRecord(Lexer lexer) {
    if (lexer->isWord({"rec"}) || lexer->text == "Row")
        return lexer.next()->opens('(');
    return lexer.skip("{") && lexer->is(Symbol::Word) &&
           (lexer.next()->is(Symbol::Assign, Symbol::End) || lexer.text()[lexer->offset - 1] == '"');
}

/// Whether a line that was typed at a prompt only asks for something, as "phi;" or "p.cycle_tuples()" do.
bool isCommand(Lexer line) {
    return line.followsPrompt() && line->is(Symbol::Word) && !line.findInLine([](const Token& token) {
        return token.is(Symbol::Number, Symbol::Label, Symbol::Assign);
    });
}

/// Whether the rest of a label's line is the other cells of its row, or a line that `skew check` printed.
bool startsCells(Lexer ahead, const ParsedLabel& label) {
    const bool separated = ahead.skip(Symbol::Comma, Symbol::Semicolon) || ahead->gap == Gap::Column;
    if (ahead->startsLine() || !ahead->is(Symbol::Number))
        return !ahead->startsLine() &&
               ahead->isWord({"automorphism", "coset", "non", "true", "false", "skew"});
    // The 3 of "9.6.b 3" may be a member number. In a row, the number is clearly a cell of its own, or is n.
    const bool isLast = ahead.next()->startsLine();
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
        context_.standing = group;
}

std::optional<Reading> TextReader::next() {
    while (ready_.empty() && !(lexer_->is(Symbol::End) && lists_.empty()))
        readLine();
    if (ready_.empty() && unused_ && lastN_ && *lastN_ != unused_->value)
        add({unused_->offset,
             {.error = Message(
                  "this group is named after permutations that were read in another; name it before them")}});
    if (ready_.empty())
        return std::nullopt;
    Reading first = std::move(ready_.front());
    ready_.pop_front();
    return first;
}

/// Reads the entries of a line. If a group follows them, it reads them a second time in that group.
void TextReader::readLine() {
    const bool isWhole = lists_.empty() && (lexer_->startsLine() || lexer_.previousIs(Symbol::End) || after_);
    if (isWhole) {
        before_.reset();
        lineSetsStanding_ = false;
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
    // For the clauses before the last, the group is only a default.
    const std::optional<int> defaultN = context_.options.defaultN;
    if (group.value >= 1 && group.value <= largestClosedModulus && !group.is(Symbol::Other))
        context_.options.defaultN = group.value;
    readStatements();
    if (context_.options.defaultN)
        context_.options.defaultN = defaultN;
    if (!isWhole)
        add({group.offset,
             {.error = Message("this group is named after too many permutations; name it before them")}});
}

void TextReader::readStatements() {
    do {
        context_.control->checkpoint();
        const Lexer start = lexer_;
        try {
            if (!readGroupStatement())
                readStatement();
            else if (!unused_)
                return;
        } catch (const Error& error) {
            recover(start, error);
        }
    } while (ready_.size() < mostWaiting && (!lexer_->startsLine() || !lists_.empty()));
}

/// Reports the error of the statement at `start`, and moves on to the next statement.
void TextReader::recover(const Lexer& start, const Error& error) {
    Reading failed = failedReading(error, start->offset);
    lexer_ = start;
    if (isCommand(start)) {
        lexer_.findInLine([](const Token&) { return false; });
        return;
    }
    try {
        if (!skipFaulty(lexer_, std::max(failed.offset, start->offset), !lists_.empty(), context_.standing))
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
    const bool isAssignment = isEquation && lexer_.next()->text == ":=";
    const bool afterSemicolon = lexer_.previousIs(Symbol::Semicolon);
    Lexer ahead = lexer_;
    if (isEquation && readMapping(ahead))
        return false;
    const std::optional<Token> group = readGroup(lexer_);
    if (!group)
        return false;
    const bool heads =
        lexer_.skip(Symbol::Assign) || isAssignment || (afterSemicolon && !lexer_->startsLine());
    if (ready_.empty() || heads || (isEquation && lineSetsStanding_)) {
        setStanding(*group);
        return true;
    }
    after_ = group;
    unused_.reset();
    // An equation also holds for later lines, unless it contradicts the standing group. Then neither holds.
    if (isEquation && !context_.standing) {
        context_.standing = group;
    } else if (isEquation && context_.standing->value != group->value) {
        context_.standing.reset();
        context_.options.defaultN.reset();
    }
    return true;
}

void TextReader::setStanding(const Token& group) {
    context_.standing = before_ = unused_ = group;
    lineSetsStanding_ = true;
    try {
        Context(context_).state(group);
    } catch (const Error& error) {
        ready_.push_back(failedReading(error, group.offset));
        lastN_.reset();
    }
}

void TextReader::readStatement() {
    if (!lists_.empty() && (lexer_->is(Symbol::Close, Symbol::End))) {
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
    if (lexer_->is(Symbol::Comma, Symbol::Semicolon) ||
        (lexer_->is(Symbol::Period) && (lexer_.next()->gap != Gap::None || lexer_.next()->startsLine())) ||
        lexer_->isWord({"and", "or"})) {
        lexer_.take();
        return;
    }
    std::optional<Token> name;
    for (int names = 0; const auto further = names < 4 ? readName() : std::nullopt; ++names)
        name = further;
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
    if (startsRecord(lexer_))
        return readRecord();
    if (readNumbered())
        return;
    // With a name, [ ] is an exported table without rows.
    if ((name && lexer_->opens('[') && lexer_.next()->is(Symbol::Close)) || startsListOfPermutations()) {
        requireShallow(lexer_, static_cast<int>(lists_.size()));
        lists_.push_back(lexer_.take());
        return;
    }
    for (Reading& reading : readWritten(name, context_))
        add(std::move(reading));
}

/// Takes "phi :=", Conder's "Skew morphism" or the "3." of a numbered list, and gives its first token.
std::optional<Token> TextReader::readName() {
    Lexer ahead = lexer_;
    if (lexer_->is(Symbol::Open, Symbol::Label) || startsRecord(lexer_) || readMapping(ahead) ||
        readGroup(ahead))
        return std::nullopt;
    const Token first = ahead.take();
    if (first.is(Symbol::Number)) {
        const bool startsItem =
            lists_.empty() && (first.startsLine() || lexer_.previousIs(Symbol::End, Symbol::Semicolon));
        // The number of a row needs no mark before a label or a list from 0, as in pandas' "0,6.3.a1".
        Lexer value = ahead.next(Symbol::Comma);
        const bool impliesN = value->is(Symbol::Label) || (value.skip("[") && value->text == "0");
        const bool namesRow = startsItem && impliesN && !ahead->startsLine() &&
                              (ahead.skip(Symbol::Comma) || ahead->gap == Gap::Column);
        const bool marked =
            namesRow || ahead.skip(Symbol::Period) || ahead.skip(":") || (startsItem && ahead.skip(")"));
        // Before a row of numbers, a 0 may be the first of them.
        if (!marked || ahead->startsLine() ||
            (ahead->is(Symbol::Number) && (ahead->gap == Gap::None || first.value == 0)))
            return std::nullopt;
        lexer_ = ahead;
        return first;
    }
    if (!first.is(Symbol::Word, Symbol::Group))
        return std::nullopt;
    std::optional<Lexer> afterTitle;
    if (first.isWord({"automorphism"}) ||
        (first.isWord({"skew"}) && ahead->isWord({"morphism"}) && ahead.skip(Symbol::Word)))
        afterTitle = ahead;
    std::optional<Token> group;
    bool saysGroup = first.isWord({"group"});
    bool isTitle = true; // the name has only words so far, so it needs no colon after a group
    for (int i = 0; i < longestName && !(afterTitle && (*afterTitle)->is(Symbol::Open)); ++i) {
        const bool atStop = ahead->startsLine() || ahead->is(Symbol::Comma, Symbol::Period);
        const bool isOperator = ahead->text == "=" && (ahead.previousIs(Symbol::Times) ||
                                                       ahead.text()[ahead.previousEnd() - 1] == '^');
        if (atStop ? group && isTitle : !isOperator && ahead.skip(Symbol::Assign)) {
            if (group)
                setStanding(*group);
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
        if (token.is(Symbol::Semicolon, Symbol::Bang, Symbol::Label, Symbol::Arrow) ||
            (token.is(Symbol::Number) && ahead->is(Symbol::Number)))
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
    if (!ahead->is(Symbol::Open) && ahead.next().next(Symbol::Comma)->is(Symbol::Number))
        return false;
    if (ahead->is(Symbol::Label) || startsRecord(ahead))
        return true;
    if (Lexer whole = lexer_; ahead->is(Symbol::Word, Symbol::Group))
        return !lexer_->opens('(') && !readMapping(whole);
    if (Lexer inner = ahead; inner->is(Symbol::Open) && (!inner.next()->is(Symbol::Number) ||
                                                         startsPairWithN(inner) || readMapping(inner)))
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

/// Reads a JSON object, GAP's rec(…) or the Row(…) that our Python package prints.
void TextReader::readRecord() {
    Record record = splitRecord(lexer_.text(), lexer_.next(Symbol::Word)->offset);
    record.offset = lexer_->offset;
    lexer_.moveTo(record.end);
    add(interpret(record, lexer_.text(), context_));
}

void TextReader::readLabel() {
    const Token token = lexer_.take();
    const std::string_view text = lexer_.text();
    Record record{token.offset, {{Role::Label, {token.offset, lexer_.previousEnd() - token.offset}}}};
    const std::string_view rest = text.substr(lexer_.previousEnd());
    std::optional<Message> note;

    // The texts of `skew show` and `skew construct`.
    const bool constructed = rest.starts_with("\nφ = (");
    const Record report = constructed || rest.starts_with(": a skew morphism of ")
                              ? splitReport(text, lexer_.previousEnd() + (constructed ? 1 : 0))
                              : Record{};
    const Lexer ahead = lexer_.next(Symbol::Assign);
    if (report.end > 0 && (!constructed || report.end > nextLine(text, lexer_->offset))) {
        record.cells.insert(record.cells.end(), report.cells.begin(), report.cells.end());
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
    } else if (lexer_->isOnSameLine(Symbol::Number)) {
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

/// Reads 6,"(1,3,5)". As the number may count the rows instead, it is taken for n only if the cycles are
/// skew.
bool TextReader::readNumbered() {
    Lexer ahead = lexer_;
    const Token number = ahead.take();
    if (!number.is(Symbol::Number) ||
        (!ahead.skip(Symbol::Comma, Symbol::Semicolon) && ahead->gap == Gap::None) || ahead->startsLine() ||
        !startsCycle(ahead) || !lists_.empty())
        return false;
    lexer_ = ahead;
    Context own = context_;
    own.stated.push_back(number);
    for (Reading& reading : readWritten(number, own)) {
        if (reading.entry.morphism) {
            reading.entry.notes.push_back(Message("the number before the cycles is read as n"));
        } else {
            reading = {number.offset,
                       {.error = Message("the number before the cycles may be n or count the rows; put a "
                                         "line of headings above them, such as n,cycles")}};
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
