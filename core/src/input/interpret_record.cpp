// Turns a row of a table into an entry.
#include "input/interpret.hpp"
#include "input/parse_mapping.hpp"
#include "text/reading.hpp"

#include <skew/catalogue.hpp>
#include <skew/construct.hpp>
#include <skew/internal/names.hpp>

#include <algorithm>
#include <map>
#include <utility>

namespace skew::input {
namespace {

constexpr std::size_t longestSpreadsheetCell = 32'767;

/// The headings of each role. The first is the one that we write, and that messages use.
constexpr std::pair<std::string_view, Role> roleNames[] = {{"n", Role::N},
                                                           {"label", Role::Label},
                                                           {"chain", Role::Chain},
                                                           {"class", Role::Class},
                                                           {"images", Role::Images},
                                                           {"cycles", Role::Cycles},
                                                           {"perm", Role::Cycles},
                                                           {"permutation", Role::Permutation},
                                                           {"phi", Role::Permutation},
                                                           {"varphi", Role::Permutation},
                                                           {"φ", Role::Permutation},
                                                           {"morphism", Role::Permutation},
                                                           {"skew_morphism", Role::Permutation},
                                                           {"prefix", Role::Prefix},
                                                           {"orbit", Role::Orbit},
                                                           {"power_function", Role::Powers},
                                                           {"h", Role::H},
                                                           {"derived", Role::Derived},
                                                           {"beta", Role::Beta},
                                                           {"order", Role::Order},
                                                           {"kernel_order", Role::KernelOrder},
                                                           {"kernel_index", Role::KernelIndex},
                                                           {"cycle_type", Role::CycleType},
                                                           {"fixed_points", Role::FixedPoints}};

std::string_view nameOf(Role role) {
    return std::ranges::find(roleNames, role, &std::pair<std::string_view, Role>::second)->first;
}

/// Whether a cell that holds h, a prefix or the orbit of 1 agrees with `phi`. True for any other role.
bool hasImages(Role role, const std::vector<Token>& items, int n, const auto& phi) {
    const bool isOrbit = role == Role::Orbit;
    const bool holdsImages = isOrbit || role == Role::Prefix || role == Role::H;
    for (int i = 0, x = 1; holdsImages && i < std::ssize(items); ++i) {
        if ((items[i].value - (isOrbit ? std::exchange(x, phi(x)) : phi(i + 1))) % n != 0)
            return false;
    }
    return true;
}

class RecordReader {
public:
    RecordReader(const Record& record, std::string_view text, Context context)
        : offset_(record.offset), text_(text), context_(std::move(context)), cells_(record.cells) {
        std::ranges::stable_sort(cells_, {}, &std::pair<Role, TextSpan>::first);
    }

    Reading read() {
        for (const auto& [role, cell] : cells_)
            readCell(role, cell);
        if (!images_.empty() && !isExact())
            judge(images_, reading_);
        if (!entry_.morphism && !entry_.witness && !isExact())
            entry_.morphism = fromParts();
        if (entry_.witness) {
            const auto phi = [&](int x) { return images_[x % entry_.n]; };
            for (const auto& [role, numbers] : rows_) {
                if (!images_.empty() && !hasImages(role, numbers.items, entry_.n, phi))
                    throw disagreement(role, numbers.offset);
            }
            return std::move(reading_);
        }
        if (!entry_.morphism && !label_)
            throw unread_.value_or(errorAt(
                offset_,
                Message(
                    "the row does not determine a morphism; it needs a label, cycles, images or a prefix")));
        if (!entry_.morphism) {
            entry_.label = label_->label;
            reading_.readAs = Message("the label %1", label_->label.text());
        }
        entry_.n = entry_.morphism ? entry_.morphism->n() : label_->label.classLabel.n;
        if (entry_.morphism || !images_.empty() || rows_.size() + labels_.size() > 1)
            compare(entry_.morphism ? *entry_.morphism : named(*label_));
        return std::move(reading_);
    }

private:
    /// Whether the row has the label of a morphism, rather than of a class or none.
    [[nodiscard]] bool isExact() const { return label_ && !label_->isClass; }

    [[nodiscard]] Morphism named(const ParsedLabel& label) const {
        return context_.catalogue->morphism(label.label, *context_.control);
    }

    [[nodiscard]] const Numbers* row(Role role) const {
        const auto found = rows_.lower_bound(role);
        return found != rows_.end() && found->first == role ? &found->second : nullptr;
    }

    [[nodiscard]] std::optional<ParsedLabel> label(Role role) const {
        const auto found = std::ranges::find(labels_, role, &LabelCell::role);
        return found == labels_.end() ? std::nullopt : std::optional(found->label);
    }

    /// A cell that cannot be read fails the row, unless other cells can determine φ. Then it gets a note.
    void readCell(Role role, TextSpan cell) {
        Lexer lexer(text_, cell);
        lexer.skip("="); // spreadsheets protect text as ="…"
        // In a table with a column for n, an empty cell must not fall back on a default.
        if (role == Role::N) {
            context_.options.defaultN.reset();
            context_.standing.reset();
        }
        if (lexer->is(Symbol::End) ||
            ((lexer->text == "-" || lexer->isWord({"null", "fail", "none", "na", "nan"})) &&
             lexer.next()->is(Symbol::End)))
            return;
        wellFormed_ = false;
        try {
            readValue(role, lexer, cell);
        } catch (const Error& error) {
            const bool isPermutation = role >= Role::Images && role <= Role::Permutation;
            if (wellFormed_ || role <= Role::Label || (isPermutation && !isExact()))
                throw;
            entry_.notes.push_back(
                isPermutation ? Message("the label is used, as %1", error.message())
                              : Message("the column %1 is not used, as %2", nameOf(role), error.message()));
            unread_ = unread_.value_or(error);
        }
    }

    void readValue(Role role, Lexer& lexer, TextSpan cell) {
        if (lexer->opens('{') && text_.substr(lexer->offset).starts_with("{\"") && role <= Role::Label)
            throw errorAt(cell.offset, Message("this JSON holds columns, not rows; in pandas, write it with "
                                               "orient=\"records\""));
        if (cell.length == longestSpreadsheetCell)
            throw errorAt(cell.offset,
                          Message("the cell has 32,767 characters, so a spreadsheet has probably "
                                  "cut it short"));
        if (role == Role::N)
            return readModulus(lexer, cell);
        if (role == Role::CycleType)
            return readCycleType(cell);
        if (role <= Role::Class || role == Role::Derived || role == Role::Beta ||
            (role == Role::Permutation && lexer->is(Symbol::Label)))
            return readLabels(role == Role::Permutation ? Role::Label : role, lexer);
        if (role <= Role::Permutation)
            return readImages(role, lexer);
        const bool isList = role == Role::Prefix || role == Role::Orbit || role == Role::Powers;
        Numbers numbers = isList && lexer->is(Symbol::Open) ? readBracketed(lexer) : readBareLine(lexer);
        if (numbers.items.empty() || (!isList && numbers.items.size() > 1))
            throw unexpected(lexer);
        requireEnd(lexer);
        rows_.emplace(role, std::move(numbers));
    }

    static void requireEnd(Lexer& lexer) {
        while (lexer.skip(Symbol::Comma, Symbol::Semicolon)) {
        }
        if (!lexer->is(Symbol::End))
            throw unexpected(lexer);
    }

    void readModulus(Lexer& lexer, TextSpan cell) {
        Token n = lexer.takeProduct();
        if (!lexer->is(Symbol::End))
            n = {Symbol::Other, reading::excerpt(text_.substr(cell.offset, cell.length)), cell.offset};
        context_.state(n);
        if (n.text.find('.') < n.text.find_first_of("eE") && n.text.find_first_of("eE") != std::string::npos)
            entry_.notes.push_back(
                Message("n = %1 is read as %2, but may have been rounded", n.text, n.value));
    }

    /// Keeps only the number of points that a cycle type such as "1^3 3^1" adds up to.
    void readCycleType(TextSpan cell) {
        std::int64_t points = 0;
        std::int64_t length = 0;
        for (Lexer lexer(text_, cell); !lexer->is(Symbol::End); lexer.take()) {
            if (lexer->is(Symbol::Number) && length == 0 && lexer.next()->text == "^")
                length = lexer->value;
            else if (lexer->is(Symbol::Number) && length != 0)
                points = std::min<std::int64_t>(hugeNumber,
                                                points + std::abs(std::exchange(length, 0) * lexer->value));
            else if (lexer->text != "^" && lexer->text != "{" && lexer->text != "}")
                return;
        }
        rows_.emplace(Role::CycleType, Numbers{cell.offset, {Token::number(points, cell.offset)}});
    }

    void readLabels(Role role, Lexer& lexer) {
        const bool listed = role == Role::Chain && lexer.skip("[");
        int primes = 0;
        do {
            if (lexer->is(Symbol::End))
                throw unexpected(lexer);
            const Token token = lexer.take();
            wellFormed_ = token.is(Symbol::Label);
            const bool isOwn = role <= Role::Class && primes == 0;
            const ParsedLabel parsed = isOwn ? interpretLabel(token, context_) : labelOf(token, context_);
            if (!listed)
                requireEnd(lexer);
            labels_.push_back({role, parsed, role == Role::Derived ? 1 : primes++, token.offset});
            if (isOwn && (!label_ || (label_->isClass && !parsed.isClass)))
                label_ = parsed;
        } while (listed && primes < 64 && lexer.skip(Symbol::Comma));
        if (listed && !lexer.skip("]"))
            throw unexpected(lexer);
        requireEnd(lexer);
    }

    void readImages(Role role, Lexer& lexer) {
        if (role == Role::Cycles && (lexer->is(Symbol::Number) || lexer->text.starts_with('-')))
            throw errorAt(lexer->offset, Message("a spreadsheet has turned the cycles into the number %1; "
                                                 "import the column as text",
                                                 lexer->text));
        std::optional<Written> mapping = readMapping(lexer);
        Written written = mapping ? std::move(*mapping) : readPermutation(lexer, 0, true);
        requireEnd(lexer);
        wellFormed_ = true;
        if (written.formula && isLarge(context_.options.n.value_or(1)))
            return judge(written, context_, reading_);
        if (role == Role::Images && written.form == Written::Form::Cycles && written.rows.size() == 1 &&
            written.rows[0].holds(0)) // Python's tuple
            written.form = Written::Form::Images;
        if (written.form == Written::Form::Cycles && !context_.options.n)
            inferModulus(&written);
        std::vector<int> images = imagesOf(written, context_, reading_);
        if (images_.empty())
            source_ = role;
        else if (images != images_)
            throw disagreement(role, written.offset);
        context_.state(Token::number(std::ssize(images), written.offset));
        images_ = std::move(images);
    }

    /// Without a column for it, n may follow from the numbers that describe the morphism.
    void inferModulus(const Written* cycles = nullptr) {
        RecordReader rest({offset_}, text_, context_);
        for (const auto& [role, cell] : cells_) {
            if (role >= Role::Prefix)
                rest.readCell(role, cell);
        }
        // A list counts as its length: for a prefix or π that is a period, which is the kernel's index.
        const auto number = [&](Role role) -> std::int64_t {
            const Numbers* cell = rest.row(role);
            return cell == nullptr        ? 0
                   : role <= Role::Powers ? std::ssize(cell->items)
                                          : cell->items[0].value;
        };
        std::int64_t n = number(Role::CycleType);
        for (const Role index : {Role::KernelIndex, Role::Prefix, Role::Powers})
            n = n > 0 ? n : number(index) * number(Role::KernelOrder);
        if (const auto alpha = rest.label(Role::Derived); alpha && n <= 0) // the index is the order of φ′ too
            n = (isName(alpha->label) ? named(*alpha).order() : alpha->label.classLabel.order) *
                number(Role::KernelOrder);
        if (n <= 0 && cycles != nullptr && number(Role::FixedPoints) > 0) {
            n = number(Role::FixedPoints);
            for (const Numbers& cycle : cycles->rows)
                n += cycle.items.size() > 1 ? std::ssize(cycle.items) : 0;
        }
        if (n > 0)
            context_.state(Token::number(n, offset_));
    }

    /// Builds φ from a prefix, from the orbit of 1 and π (the orbit of 1 under φ′), or from (h, α, β).
    std::optional<Morphism> fromParts() {
        if (!context_.options.n)
            inferModulus();
        const std::optional<ParsedLabel> alpha = label(Role::Derived);
        const std::optional<ParsedLabel> beta = label(Role::Beta);
        const Numbers* h = row(Role::H);
        Written written{Written::Form::Orbit, offset_};
        if (row(Role::Powers) != nullptr) {
            written.powers = *row(Role::Powers);
        } else if (alpha && (named(*alpha).order() == 1 || row(Role::Orbit) != nullptr)) {
            written.powers = Numbers{offset_};
            for (const int power : named(*alpha).orbit())
                written.powers->items.push_back(Token::number(power, offset_));
        }
        source_ = row(Role::Prefix) != nullptr                    ? Role::Prefix
                  : row(Role::Orbit) != nullptr && written.powers ? Role::Orbit
                                                                  : Role::H;
        if (source_ == Role::H && h != nullptr && alpha && beta)
            return fromTriple(h->items[0], named(*alpha), named(*beta));
        if (source_ == Role::H && (h == nullptr || !written.powers || written.powers->items.size() > 1))
            return std::nullopt;
        written.rows.push_back(*row(source_));
        if (source_ != Role::Orbit) {
            written.form = Written::Form::Prefix;
            written.powers.reset();
        }
        judge(written, context_, reading_);
        return entry_.morphism;
    }

    std::optional<Morphism> fromTriple(const Token& h, const Morphism& alpha, const Morphism& beta) {
        if (!context_.options.n)
            context_.state(Token::number(
                std::int64_t{beta.n()} * (alpha.complexity() % 2 == 0 ? 1 : alpha.autoOrder()), offset_));
        const Construction built = construct(context_.n(offset_), h.value, alpha, beta);
        if (!built.morphism)
            throw errorAt(
                h.offset,
                Message("no skew morphism has this h, derived and beta; “skew construct” says why"));
        reading_.readAs = Message("the triple (h, α, β)");
        return built.morphism;
    }

    [[nodiscard]] Error disagreement(Role role, std::size_t offset) const {
        if (label_ && label_->isClass && !entry_.morphism && images_.empty()) {
            return errorAt(offset,
                           Message("the column %1 does not fit %2, which the class stands for, and the row "
                                   "determines no other member",
                                   nameOf(role), label_->label.text()));
        }
        return errorAt(offset, Message("the columns %1 and %2 are not about the same permutation",
                                       nameOf(isExact() ? Role::Label : source_), nameOf(role)));
    }

    /// Throws Error unless every cell agrees with φ. A wrong invariant, such as the order, only gets a note.
    void compare(const Morphism& phi) {
        if (isExact() && !images_.empty() && images_ != phi.images()) {
            Reading beside;
            judge(images_, beside);
            const Message verdict =
                beside.entry.morphism
                    ? Message("%1",
                              context_.catalogue->label(*beside.entry.morphism, *context_.control).text())
                    : Message("not skew");
            throw errorAt(offset_, Message("the label is %1, but the permutation beside it is %2",
                                           label_->label.text(), verdict));
        }
        Written remarks;
        for (const auto& [role, numbers] : rows_) {
            const std::vector<Token>& items = numbers.items;
            const bool isWhole = role == Role::Powers ? hasPowerFunction(phi, items)
                                 : role == Role::Prefix
                                     ? std::ssize(items) % phi.kernelIndex() == 0
                                     : role != Role::Orbit || std::ssize(items) == phi.order();
            if (!isWhole || !hasImages(role, items, phi.n(), phi))
                throw disagreement(role, numbers.offset);
            remarks.claims.emplace_back(role, items[0]);
        }
        compareClaims(remarks, phi, entry_);
        for (const LabelCell& cell : labels_) {
            if (!fits(cell, phi))
                throw disagreement(cell.role, cell.offset);
        }
    }

    struct LabelCell {
        Role role = Role::Label;
        ParsedLabel label;
        int primes = 0; // the label is that of φ, derived this many times
        std::size_t offset = 0;
    };

    [[nodiscard]] bool fits(const LabelCell& cell, const Morphism& phi) const {
        const Label& label = cell.label.label;
        const bool isSource =
            cell.role != Role::Beta && cell.primes == 0 && entry_.label &&
            (cell.label.isClass ? entry_.label->classLabel == label.classLabel : *entry_.label == label);
        if (isSource)
            return true;
        std::optional<Morphism> meant = cell.role == Role::Beta ? phi.reduction().beta : phi;
        for (int i = 0; i < cell.primes; ++i)
            meant = meant->derived();
        if (!meant || meant->n() != label.classLabel.n ||
            (!isName(label) && meant->order() != label.classLabel.order))
            return false;
        return cell.label.isClass
                   ? context_.catalogue->classOf(*meant, *context_.control).label == label.classLabel
                   : named(cell.label) == *meant;
    }

    std::size_t offset_;
    std::string_view text_;
    Context context_;
    std::vector<std::pair<Role, TextSpan>> cells_;

    std::multimap<Role, Numbers> rows_; // the cells that hold numbers
    std::vector<LabelCell> labels_;
    std::optional<ParsedLabel> label_; // of the row itself
    std::vector<int> images_;
    Role source_ = Role::Label;   // the column that φ was taken from
    bool wellFormed_ = false;     // the current cell has parsed, so an error in it is a wrong value
    std::optional<Error> unread_; // the error of the first cell that was left unused
    Reading reading_{offset_};
    InputEntry& entry_ = reading_.entry;
};

} // namespace

std::optional<Role> roleNamed(std::string_view heading) {
    std::string name = reading::lowerCase(reading::trimmed(heading.substr(0, 80)));
    if (name.starts_with("\\shortstack[l]"))
        name.erase(0, name.find('{'));
    std::erase_if(name,
                  [](char c) { return std::string_view("\\${}\"'\n").find(c) != std::string_view::npos; });
    std::ranges::replace(name, ' ', '_');
    const auto* found = std::ranges::find(roleNames, name, &std::pair<std::string_view, Role>::first);
    return found == std::end(roleNames) ? std::nullopt : std::optional(found->second);
}

Reading interpret(const Record& record, std::string_view text, const Context& context) {
    try {
        return RecordReader(record, text, context).read();
    } catch (const Error& error) {
        return failedReading(error, record.offset);
    }
}

} // namespace skew::input
