#include "input/join_lines.hpp"

#include <skew/limits.hpp>

#include <span>
#include <unordered_set>

namespace skew::input {
namespace {

/// GAP and Magma wrap at 80 columns, a little earlier if a number or a cycle would be split.
constexpr std::size_t shortestWrappedLine = 60;
constexpr std::size_t longestWrappedLine = 80;

/// Limits on how far skipFaulty() follows one statement. No mistyped permutation comes near them.
constexpr int absurdNesting = 1000;
constexpr int absurdTokens = 10 * maxModulus;

/// Whether a line may be the rest of a permutation that has these numbers so far. It starts a new one if it
/// holds 0, a cycle through 1, or a number that has occurred.
bool mayContinue(Lexer line, const std::unordered_set<int>& numbers) {
    const bool isCycle = line->opens('(');
    if (numbers.empty() || line->lineBreaks > 1 || line->opens('[') || line->opens('{') ||
        (isCycle && line.next()->is(Symbol::Close)))
        return false;
    if (line->is(Symbol::Word, Symbol::Label, Symbol::Group, Symbol::Semicolon))
        return line->isWord({"of", "with", "and"});
    return !line.findInLine([&](const Token& token) {
        return token.is(Symbol::Number) &&
               (token.value == 0 || (isCycle && token.value == 1) || numbers.contains(token.value));
    });
}

/// Whether a line holds only words. Consecutive lines of that kind share one error.
bool isProse(Lexer line) {
    return !line->isWord({"id", "identity"}) && !line.findInLine([](const Token& token) {
        return token.is(Symbol::End, Symbol::Number, Symbol::Label, Symbol::Group, Symbol::Arrow,
                        Symbol::Open);
    });
}

/// Collects lines of cycles that share no point, and reads them as one permutation or as several.
class CycleLines {
public:
    CycleLines(Lexer& lexer, Written first, Setting setting, const Context& context)
        : lexer_(lexer), whole_(std::move(first)), setting_(setting), context_(context) {
        admit(whole_.rows);
    }

    std::vector<Reading> read() {
        while (readLine()) {
        }
        readPowerFunction();
        const bool remarks = readRemarks(lexer_, whole_);
        if (setting_ == Setting::Named)
            readSkewProduct(lexer_, whole_);
        requireBoundary(lexer_, setting_ == Setting::Listed);
        Reading joined = interpret(whole_, context_);
        if (lines_.empty() || remarks || setting_ != Setting::Bare)
            return {joined};
        if (!joined.entry.morphism)
            return splitByLayout(!joined.entry.error);
        if (!std::ranges::all_of(lines_, &Line::looksWrapped))
            joined.entry.notes.push_back(joinedNote());
        return {joined};
    }

private:
    struct Line {
        std::size_t firstRow = 0;
        bool looksWrapped = false;
    };

    static Message joinedNote() {
        return Message("the cycles that follow share no point with these, and are read as part of the same "
                       "permutation; a semicolon ends one");
    }

    /// Adds the points of these cycles to those seen. If one has been seen before, it adds none: false.
    bool admit(const std::vector<Numbers>& cycles) {
        for (const Numbers& cycle : cycles) {
            if (std::ranges::any_of(cycle.items, [&](const Token& x) { return points_.contains(x.value); }))
                return false;
        }
        for (const Numbers& cycle : cycles) {
            for (const Token& point : cycle.items) {
                points_.insert(point.value);
                brokenInside_ = brokenInside_ || (point.lineBreaks > 0);
            }
        }
        return true;
    }

    [[nodiscard]] bool looksWrapped() const {
        const std::size_t end = lexer_.previousEnd();
        const std::size_t window = std::min(end, longestWrappedLine + 1);
        const std::size_t start = lexer_.text().substr(end - window, window).rfind('\n');
        const std::size_t width = start == std::string_view::npos ? window : window - start - 1;
        return lexer_->opens('(') && lexer_->lineBreaks == 1 &&
               (brokenInside_ || (width >= shortestWrappedLine && width <= longestWrappedLine));
    }

    [[nodiscard]] bool isSkew(const Written& written) const {
        return interpret(written, context_).entry.morphism.has_value();
    }

    bool readLine() {
        Lexer ahead = setting_ == Setting::Bare ? lexer_.next(Symbol::Comma) : lexer_;
        if (!startsCycle(ahead) || ahead->value == 1 || whole_.rows.empty() ||
            whole_.rows.back().items.empty())
            return false;
        const bool wrapped = looksWrapped();
        const Lexer start = ahead;
        std::vector<Numbers> cycles;
        try {
            cycles = readCycles(ahead);
        } catch (const Error&) {
            // The error also fails the lines above, if this line seems to continue them.
            if ((wrapped || setting_ != Setting::Bare || mayContinue(start, points_)) && !isSkew(whole_))
                throw;
            return false;
        }
        const bool isOrbit = ahead->opens('[') && ahead->lineBreaks == 0;
        if (isOrbit || cycles[0].items.empty() || points_.size() > maxModulus || !admit(cycles))
            return false;
        lines_.push_back({whole_.rows.size(), wrapped});
        std::ranges::move(cycles, std::back_inserter(whole_.rows));
        lexer_ = ahead;
        return true;
    }

    /// Reads (orbit)[powers], from Bachratý and Hagara's database. A list on the next line counts only if it
    /// fits.
    void readPowerFunction() {
        if (whole_.rows.size() != 1 || !lexer_->opens('[') || !lexer_.next()->is(Symbol::Number))
            return;
        Lexer ahead = lexer_;
        Written orbit = whole_;
        orbit.form = Written::Form::Orbit;
        try {
            orbit.powers = readBracketed(ahead);
        } catch (const Error&) {
            if (lexer_->lineBreaks == 0)
                throw;
            return;
        }
        if (lexer_->lineBreaks == 0 ||
            (orbit.powers->items.size() < orbit.rows[0].items.size() && isSkew(orbit))) {
            whole_ = std::move(orbit);
            lexer_ = ahead;
        }
    }

    [[nodiscard]] Written part(std::size_t firstRow, std::size_t endRow) const {
        const std::span rows = std::span(whole_.rows).subspan(firstRow, endRow - firstRow);
        return {Written::Form::Cycles, rows[0].offset, {rows.begin(), rows.end()}};
    }

    [[nodiscard]] std::vector<Reading> splitByLayout(bool couldBeOne) {
        if (!brokenInside_ && isSkew(part(0, lines_[0].firstRow)))
            lines_[0].looksWrapped = false;
        lines_.push_back({whole_.rows.size(), false});
        std::vector<Reading> readings;
        std::size_t firstRow = 0;
        bool joined = false;
        for (const Line& line : lines_) {
            if (line.looksWrapped) {
                joined = true;
                continue;
            }
            readings.push_back(interpret(part(firstRow, line.firstRow), context_));
            InputEntry& entry = readings.back().entry;
            if (joined && !brokenInside_ && !entry.error)
                entry.notes.push_back(joinedNote());
            if (couldBeOne && firstRow > 0) {
                entry.notes.push_back(Message("these cycles are read as a permutation of their own; together "
                                              "with those before, they would not be skew either"));
            }
            firstRow = line.firstRow;
            joined = false;
        }
        return readings;
    }

    Lexer& lexer_;
    Written whole_;
    Setting setting_;
    const Context& context_;
    std::vector<Line> lines_; // after the first
    std::unordered_set<int> points_;
    bool brokenInside_ = false; // some cycle runs over a line break, so the text is certainly wrapped
};

} // namespace

std::vector<Reading> continueCycles(Lexer& lexer, Written first, Setting setting, const Context& context) {
    return CycleLines(lexer, std::move(first), setting, context).read();
}

void continueBareList(Lexer& lexer, Numbers& list, std::optional<int> n) {
    std::unordered_set<int> seen;
    int largest = 0;
    const auto isSeen = [&](const Token& image) { return seen.contains(image.value); };
    for (std::size_t known = 0; !n || std::ssize(list.items) < *n;) {
        for (; known < list.items.size(); ++known) {
            seen.insert(list.items[known].value);
            largest = std::max(largest, list.items[known].value);
        }
        const bool hasGaps = largest > std::ssize(seen) - (seen.contains(0) ? 1 : 0);
        Lexer ahead = lexer.next(Symbol::Comma);
        if (ahead->lineBreaks == 1 && hasGaps && ahead->is(Symbol::Other))
            throw unexpected(ahead);
        if (!ahead->is(Symbol::Number) || ahead->lineBreaks == 0)
            return;
        // A column that repeats a number too early is one faulty list, not two.
        const bool inColumn =
            hasGaps && ahead->value != 0 && ahead->lineBreaks == 1 && ahead.next()->startsLine();
        if (isSeen(*ahead) && !inColumn)
            return;
        const Numbers line = readBareLine(ahead);
        if (std::ranges::any_of(line.items, isSeen) && !inColumn)
            return;
        list.items.insert(list.items.end(), line.items.begin(), line.items.end());
        requireFewPoints(list.items.size(), list.offset);
        lexer = ahead;
    }
}

void requireBoundary(const Lexer& lexer, bool listed) {
    const auto ends = [](const Lexer& at) {
        return at->startsLine() || at->is(Symbol::Comma, Symbol::Semicolon, Symbol::Period, Symbol::Close) ||
               at->isWord({"and", "or"});
    };
    Lexer ahead = lexer.next();
    if (lexer->is(Symbol::Comma) &&
        (ahead->is(Symbol::Ellipsis, Symbol::Period) || ahead->isOnSameLine(Symbol::Other)))
        throw unexpected(ahead);
    // A full stop ends a permutation, but the dot of .inverse() or one between two numbers does not.
    const bool isPoint =
        lexer->is(Symbol::Period) && !ahead->startsLine() &&
        (ahead->gap == Gap::None || (ahead->is(Symbol::Number) && lexer.previousIs(Symbol::Number)));
    const bool goesOn = isPoint || lexer->is(Symbol::Ellipsis, Symbol::Range, Symbol::Times) ||
                        lexer->text == "^" || (lexer->is(Symbol::Close) && !listed);
    ahead = lexer;
    if (goesOn ||
        !(ends(lexer) || ((lexer->gap != Gap::None || lexer->opens('(')) && readGroup(ahead) && ends(ahead))))
        throw unexpected(lexer);
}

bool skipFaulty(Lexer& lexer, std::size_t fault, bool listed, std::optional<Token>& standing) {
    const std::size_t start = lexer->offset;
    std::unordered_set<int> numbers;
    bool skipsNoLine = true;
    int depth = 0;
    for (int tokens = 0; !lexer->is(Symbol::End); lexer.take(), ++tokens) {
        if (lexer->offset > fault || (lexer->offset == fault && fault > start && lexer->startsLine())) {
            if (depth <= 0 && (lexer.previousIs(Symbol::Semicolon) ||
                               (listed && (lexer.previousIs(Symbol::Comma) || lexer->is(Symbol::Close)))))
                break;
            // Within a bracket, a line that follows a comma goes on with it, whatever its numbers.
            const bool inBracket =
                depth > 0 && (lexer.previousIs(Symbol::Open) || lexer->is(Symbol::Close) ||
                              (lexer.previousIs(Symbol::Comma) && lexer->is(Symbol::Number)));
            if (lexer->startsLine() && !inBracket) {
                if (tokens > absurdTokens ||
                    !(numbers.empty() ? isProse(lexer) : mayContinue(lexer, numbers)))
                    break;
                skipsNoLine = skipsNoLine && depth > 0;
            }
        }
        if (lexer->is(Symbol::Number) && numbers.size() <= maxModulus)
            numbers.insert(lexer->value);
        // What follows "Skew morphisms of Z_8" must not be read in another group.
        if (lexer->is(Symbol::Group) && numbers.empty() && lexer->text.find('Z') != std::string::npos)
            standing = *lexer;
        depth += lexer->is(Symbol::Open) ? 1 : lexer->is(Symbol::Close) ? -1 : 0;
        if (depth > absurdNesting) {
            lexer.moveTo(lexer.text().size());
            throw errorAt(fault, Message("brackets are nested deeper than the limit of %1; the rest of the "
                                         "text is not read",
                                         deepestNesting));
        }
    }
    return skipsNoLine;
}

} // namespace skew::input
