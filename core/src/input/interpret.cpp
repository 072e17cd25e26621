#include "input/interpret.hpp"

#include "definition/first_values.hpp"
#include "input/point_conventions.hpp"
#include "text/writing.hpp"

#include <skew/catalogue.hpp>
#include <skew/internal/closed_form.hpp>
#include <skew/internal/large.hpp>
#include <skew/typed_label.hpp>

#include <algorithm>
#include <utility>

namespace skew::input {
namespace {

using Form = Written::Form;

void applyStated(Context& context) {
    for (const Token& token : std::exchange(context.stated, {}))
        context.state(token);
}

/// The n that remarks imply. Conder's list gives π on all of Z_n, or one period and the kernel's order.
std::optional<Token> modulusOfRemarks(const Written& written) {
    if (written.form == Form::Orbit || !written.powers)
        return std::nullopt;
    const std::vector<Token>& values = written.powers->items;
    const bool onePeriod = std::ranges::count(values, 1, &Token::value) <= 1;
    const auto kernel = std::ranges::find(written.claims, Role::KernelOrder, &std::pair<Role, Token>::first);
    if (onePeriod && kernel == written.claims.end())
        return std::nullopt;
    return Token::number(std::ssize(values) * (onePeriod ? kernel->second.value : 1), written.powers->offset);
}

/// The n of SymPy's Permutation(5)(1,3), which starts with the last point, n−1, as a cycle of its own.
std::optional<int> sizeOfSymPy(const Written& written, const Context& context) {
    if (!written.isSymPy || written.form != Form::Cycles || written.rows.empty() ||
        written.rows[0].items.size() != 1)
        return std::nullopt;
    const int last = written.rows[0].items[0].value;
    const auto isBeyond = [&](const Numbers& cycle) {
        return std::ranges::any_of(cycle.items, [&](const Token& point) { return point.value > last; });
    };
    if (last < 0 || last > context.options.n.value_or(maxModulus - 1) ||
        std::ranges::any_of(written.rows, isBeyond))
        return std::nullopt;
    return last + 1;
}

/// Fixes n by what stands on the line, in the permutation itself, and in its remarks.
void stateGroups(const Written& written, Context& context) {
    applyStated(context);
    for (const Token& group : written.groups)
        context.state(group);
    for (const Numbers& row : written.rows) {
        if (row.size)
            context.state(*row.size);
    }
    if (const auto implied = modulusOfRemarks(written))
        context.state(*implied);
}

/// Returns n, or throws Error if all images of Z_n are too many to write out.
int writableModulus(int n, std::size_t offset) {
    if (isLarge(n)) {
        throw errorAt(offset,
                      Message("n = %1 is over the limit of %2 for this form; give a name, a prefix or a "
                              "formula",
                              n, maxModulus));
    }
    return n;
}

std::vector<int> imagesOfRow(const Numbers& list, bool mayBeShort, Context context,
                             std::vector<Message>& notes) {
    // A list that holds 0 says what n is. Any other may leave out fixed points at its end.
    if (context.standing && !list.holds(0))
        context.state(*context.standing);
    if (context.standing && context.standing->value != std::ssize(list.items)) {
        notes.push_back(
            Message("the list has %1 images, so it is read in Z_%1, although an earlier line names "
                    "another group",
                    list.items.size()));
    }
    writableModulus(context.options.n.value_or(1), list.offset);
    return imagesOfList(list, context.options.n, mayBeShort, notes);
}

Message formName(Form form) {
    switch (form) {
    case Form::Cycles:
        return Message("cycles");
    case Form::Images:
        return Message("a list of images");
    case Form::Pairs:
        return Message("points and their images");
    case Form::Formula:
        return Message("a formula");
    case Form::Orbit:
        return Message("the orbit of 1 and a power function");
    case Form::Prefix:
        break;
    }
    return Message("a prefix");
}

void setVerdict(InputEntry& entry, int n, const Verdict& verdict) {
    entry.n = n;
    if (const auto* morphism = std::get_if<Morphism>(&verdict))
        entry.morphism = *morphism;
    else
        entry.witness = std::get<Witness>(verdict);
}

Reading interpretAsWritten(const Written& written, const Context& context) {
    try {
        Reading reading{written.offset};
        judge(written, context, reading);
        if (reading.entry.morphism)
            compareClaims(written, *reading.entry.morphism, reading.entry);
        return reading;
    } catch (const Error& error) {
        return failedReading(error, written.offset);
    }
}

/// For a single row that is not skew: adds a note if it would be skew in the other kind of brackets.
void noteOtherReading(const Written& written, const Context& context, InputEntry& entry) {
    const std::vector<Token>& items = written.rows[0].items;
    const bool isCycle = written.form == Form::Cycles;
    // A short cycle, read as a list, would belong to another group.
    if (isCycle && !context.options.n && std::ssize(items) < entry.n - 1)
        return;
    const auto other =
        interpretAsWritten({isCycle ? Form::Images : Form::Cycles, written.offset, written.rows}, context);
    if (other.entry.morphism && other.entry.morphism->order() > 1) {
        const std::string label = context.catalogue->label(*other.entry.morphism, *context.control).text();
        entry.notes.push_back(
            isCycle ? Message("this is read as a cycle; as a list of images, in square brackets, "
                              "it would be %1",
                              label)
                    : Message("this is read as a list of images; as a cycle, in round brackets, it "
                              "would be %1",
                              label));
    } else if (isCycle && std::ssize(items) == entry.n && items[0].value == 0) {
        entry.notes.push_back(
            Message("round brackets are read as a cycle; put a list of images in square brackets"));
    } else if (!isCycle && entry.witness && items.back().value == 0) {
        entry.notes.push_back(
            Message("the list starts with the image of 0; if it ends with it, write %1 for that 0", entry.n));
    }
}

} // namespace

void Context::state(const Token& token) {
    // In some countries 1.000 is a thousand.
    if (!token.is(Symbol::Number, Symbol::Group) || token.value < 1 || token.text.ends_with(".000"))
        throw errorAt(token.offset, Message("n must be a whole number from 1 up, not “%1”", token.text));
    if (token.value > largestClosedModulus)
        throw errorAt(token.offset,
                      Message("n = %1 is over the limit of %2", token.text, largestClosedModulus));
    if (options.n && *options.n != token.value)
        throw errorAt(token.offset, Message("the text is about Z_%1, but n is %2", token.value, *options.n));
    options.n = token.value;
    standing.reset();
}

int Context::n(std::size_t offset) const {
    Context known = *this;
    applyStated(known);
    if (known.standing)
        known.state(*known.standing);
    if (!known.options.n && !known.options.defaultN)
        throw errorAt(offset, Message("n is needed, as the text does not say which Z_n it permutes"));
    return known.options.n ? *known.options.n : *known.options.defaultN;
}

std::vector<int> imagesOf(const Written& written, Context context, Reading& reading) {
    InputEntry& entry = reading.entry;
    stateGroups(written, context);
    if (written.note)
        entry.notes.push_back(*written.note);

    std::vector<int> images;
    if (const auto size = sizeOfSymPy(written, context)) {
        context.options.defaultN = size;
        images = imagesOfCycles({written.rows.begin() + 1, written.rows.end()},
                                writableModulus(context.n(written.offset), written.offset), entry.notes);
    } else if (written.form == Form::Pairs) {
        images = imagesOfRow(listOfPairs(written.rows[0], written.rows[1]), false, context, entry.notes);
    } else if (written.form == Form::Images && !written.rows[0].items.empty()) {
        images = imagesOfRow(written.rows[0], written.mayBeShort, context, entry.notes);
    } else if (const int n = writableModulus(context.n(written.offset), written.offset);
               written.form == Form::Orbit) {
        images = imagesOfOrbit(written.rows[0], *written.powers, n);
    } else if (written.form == Form::Formula) {
        images = written.formula->images(n, *context.control, entry.notes);
    } else {
        images = written.form == Form::Prefix ? imagesOfPrefix(written.rows[0], n)
                                              : imagesOfCycles(written.rows, n, entry.notes);
    }
    reading.readAs =
        Message("%1 on Z_%2: %3", formName(written.form), images.size(), writing::cyclesText(images, 60));
    return images;
}

void judge(const std::vector<int>& images, Reading& reading) {
    setVerdict(reading.entry, static_cast<int>(images.size()), testDefinition(images));
    if (reading.entry.witness)
        reading.images = images;
}

void judge(const Written& written, Context context, Reading& reading) {
    stateGroups(written, context);
    const bool isPrefix = written.form == Form::Prefix;
    const int n = isPrefix || written.form == Form::Formula ? context.n(written.offset) : 1;
    if (!isLarge(n))
        return judge(imagesOf(written, context, reading), reading);
    setVerdict(reading.entry, n,
               isPrefix ? testFirstValues(n, imagesOfPrefix(written.rows[0], n), *context.control)
                        : written.formula->decide(n, *context.control, reading.entry.notes));
    reading.readAs = Message("%1 on Z_%2", formName(written.form), n);
}

bool hasPowerFunction(const Morphism& phi, const std::vector<Token>& values) {
    for (int x = 0; x < std::ssize(values); ++x) {
        if ((values[x].value - phi.powerAt(x)) % phi.order() != 0)
            return false;
    }
    return !values.empty() && std::ssize(values) % phi.kernelIndex() == 0;
}

void compareClaims(const Written& written, const Morphism& phi, InputEntry& entry) {
    for (const auto& [role, stated] : written.claims) {
        if (role == Role::Order && stated.value != phi.order())
            entry.notes.push_back(
                Message("the text gives the order as %1, but it is %2", stated.text, phi.order()));
        if (role == Role::KernelOrder && stated.value != phi.kernelOrder())
            entry.notes.push_back(Message("the text gives the order of the kernel as %1, but it is %2",
                                          stated.text, phi.kernelOrder()));
        if (role == Role::KernelIndex && stated.value != phi.kernelIndex())
            entry.notes.push_back(Message("the text gives the index of the kernel as %1, but it is %2",
                                          stated.text, phi.kernelIndex()));
        if (role == Role::Periodicity && stated.value != phi.derived().kernelIndex())
            entry.notes.push_back(Message("the text gives the periodicity as %1, but it is %2", stated.text,
                                          phi.derived().kernelIndex()));
    }
    if (!written.powers || hasPowerFunction(phi, written.powers->items))
        return;
    if (written.form == Form::Orbit)
        throw errorAt(written.powers->offset, Message("the power function does not belong to this orbit"));
    entry.notes.push_back(Message("the power function in the text is not that of this permutation"));
}

Reading interpret(const Written& written, const Context& context) {
    Reading reading = interpretAsWritten(written, context);
    if (!reading.entry.morphism && !written.isCall && written.rows.size() == 1 &&
        written.rows[0].items.size() > 1 && (written.form == Form::Cycles || written.form == Form::Images))
        noteOtherReading(written, context, reading.entry);
    return reading;
}

ParsedLabel labelOf(const Token& token, const Context& context) {
    try {
        return resolveLabel(token.text, *context.catalogue, *context.control);
    } catch (const Error& error) {
        throw errorAt(token.offset, error.message());
    }
}

ParsedLabel interpretLabel(const Token& token, Context& context) {
    const ParsedLabel parsed = labelOf(token, context);
    const int n = parsed.label.classLabel.n;
    applyStated(context);
    if (context.options.n && *context.options.n != n)
        throw errorAt(token.offset,
                      Message("%1 belongs to Z_%2, but n is %3", token.text, n, *context.options.n));
    context.state(Token::number(n, token.offset));
    return parsed;
}

Reading failedReading(const Error& error, std::size_t offset) {
    return {error.where() ? error.where()->offset : offset, {.error = error.message()}};
}

} // namespace skew::input
