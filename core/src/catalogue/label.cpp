// label = (n "." order "." letters [member] | "S" n "." h "." twist) {prime}, within any quotes and before
// any punctuation. The second form is a name. It may also stand in what our packages print, as in
// Morphism('9.6.b1').
#include <skew/typed_label.hpp>

#include "text/reading.hpp"
#include "text/scanner.hpp"
#include "text/writing.hpp"

#include <skew/catalogue.hpp>
#include <skew/error.hpp>
#include <skew/internal/names.hpp>
#include <skew/limits.hpp>

#include <limits>

namespace skew {
namespace {

class LabelReader {
public:
    explicit LabelReader(std::string_view text)
        : at_{reading::bareLabel(text)},
          span_{static_cast<std::size_t>(at_.text.data() - text.data()), at_.text.size()} {}

    TypedLabel read() {
        constexpr int largest = std::numeric_limits<int>::max();
        constexpr std::u32string_view openings = U"'\"`$(";
        const std::size_t opening = openings.find(at_.peek());
        const char32_t closing = opening == std::u32string_view::npos ? 0 : U"'\"`$)"[opening];
        if (closing != 0)
            at_.take();

        TypedLabel typed;
        ClassLabel& name = typed.name.label.classLabel;
        isName_ = at_.accept({U"S", U"s"});
        const std::int64_t n = number('0', 10, largest);
        require(at_.accept({U"."}));
        name.order = static_cast<int>(number('0', 10, largest));
        require(at_.accept({U"."}));
        if (isName_) {
            const auto twist = static_cast<int>(number('0', 10, largest));
            require(twist > 0);
            typed.name.label = packedName(1, name.order, twist);
        } else {
            name.index = static_cast<int>(number('a', 26, largest));
            const std::optional<std::int64_t> member = readMember();
            typed.name.isClass = !member;
            typed.name.label.member = member.value_or(1);
        }
        typed.primes = readPrimes(closing == '\'');

        if (closing != 0 && closing != '\'')
            require(at_.take() == closing);
        at_.accept({U".", U",", U";;", U";", U":"});
        require(at_.atEnd());
        name.n = isName_ ? checkedClosedModulus(n) : checkedModulus(n);
        return typed;
    }

    [[nodiscard]] TextSpan span() const { return span_; }

private:
    /// A run of digits in base 10, or of letters in base 26.
    std::int64_t number(char32_t zero, int base, std::int64_t limit) {
        std::int64_t value = 0;
        int length = 0;
        for (;; at_.take(), ++length) {
            const int digit =
                static_cast<int>(base == 26 ? at_.peek() | 0x20 : at_.peek()) - static_cast<int>(zero);
            if (digit < 0 || digit >= base)
                break;
            // A leading a is a leading zero. Read as such, 18.9.ab would silently mean 18.9.b.
            require(base == 10 || length == 0 || value > 0);
            if (value > (limit - digit) / base)
                throw Error(Message("“%1” is too large to be a label; n is at most %2",
                                    reading::excerpt(at_.text), isName_ ? largestClosedModulus : maxModulus),
                            span_);
            value = value * base + digit;
        }
        require(length > 0);
        return value;
    }

    /// The 2 of b2, b_2, b_{2} or b₂.
    std::optional<std::int64_t> readMember() {
        constexpr std::int64_t largest = std::numeric_limits<std::int64_t>::max();
        if (at_.peek() >= U'₀' && at_.peek() <= U'₉')
            return number(U'₀', 10, largest);
        const bool braced = at_.accept({U"_{"});
        if (!braced && !at_.accept({U"_"}) && !at_.atDigit())
            return std::nullopt;
        const std::int64_t member = number('0', 10, largest);
        require(!braced || at_.accept({U"}"}));
        return member;
    }

    /// Within single quotes, the last mark closes them, unless it is the sign ′.
    int readPrimes(bool quoted) {
        constexpr std::u32string_view signs = U"'″‴⁗";
        const bool braced = at_.accept({U"^{"});
        int primes = 0;
        bool endsInQuote = false;
        for (;;) {
            const std::string_view rest = at_.text.substr(at_.position);
            if (const std::size_t sign = signs.find(at_.peek()); sign != std::u32string_view::npos) {
                at_.take();
                primes += static_cast<int>(sign) + 1;
            } else if (at_.accept({U"^\\prime", U"\\prime"})) {
                ++primes;
            } else {
                break;
            }
            endsInQuote = rest.starts_with('\'') || rest.starts_with("’");
        }
        require(!braced || (primes > 0 && at_.accept({U"}"})));
        return primes - (quoted && endsInQuote ? 1 : 0);
    }

    void require(bool holds) const {
        if (!holds && isName_ && at_.text.find_first_of("0123456789") <= 2) {
            throw Error(Message("“%1” is not a name: write S, n, φ(1) and the twist, as in S18.3.5",
                                reading::excerpt(at_.text)),
                        span_);
        }
        if (!holds) {
            throw Error(Message("“%1” is not a label: write n.order.class and a member, as in 18.9.b2, with "
                                "classes lettered a to z, then ba, bb and so on",
                                reading::excerpt(at_.text)),
                        span_);
        }
    }

    reading::Scanner at_;
    TextSpan span_;
    bool isName_ = false;
};

} // namespace

std::string ClassLabel::text() const {
    std::string text;
    writing::appendCell(text, *this);
    return text;
}

std::string Label::text() const {
    return isName(*this) ? classLabel.text() : classLabel.text() + std::to_string(member);
}

ParsedLabel parseLabel(std::string_view text) {
    LabelReader reader(text);
    const TypedLabel typed = reader.read();
    if (typed.primes > 0)
        throw Error(Message("primes cannot be used here; give the label of the derived morphism"),
                    reader.span());
    if (isName(typed.name.label) && !isLarge(typed.name.label.classLabel.n))
        throw Error(Message("a name cannot be used here; give the label of the morphism"), reader.span());
    return typed.name;
}

TypedLabel parseTypedLabel(std::string_view text) {
    return LabelReader(text).read();
}

ClosedForm namedMorphism(const TypedLabel& typed) {
    const auto [n, negatedTwist, h] = typed.name.label.classLabel;
    std::optional<ClosedForm> phi = ClosedForm::fromName(n, h, -negatedTwist);
    if (!phi) {
        throw Error(Message("there is no %1: no skew morphism of Z_%2 has φ(1) = %3 and the twist %4",
                            typed.name.label.text(), n, h, -negatedTwist));
    }
    for (int i = 0; i < typed.primes && phi->n() > 1; ++i)
        phi = phi->derived();
    return *phi;
}

MorphismClass classOfOne(const ClosedForm& phi) {
    return {packedName(phi.n(), phi.h(), phi.triple().twist).classLabel, phi.morphism(), 1};
}

ParsedLabel resolveLabel(const TypedLabel& typed, Catalogue& catalogue, const Control& control) {
    if (isName(typed.name.label))
        return {catalogue.label(namedMorphism(typed).morphism(), control)};
    if (typed.primes == 0)
        return typed.name;
    Morphism phi = catalogue.morphism(typed.name.label, control);
    for (int i = 0; i < typed.primes && phi.n() > 1; ++i)
        phi = phi.derived();
    return {catalogue.label(phi, control), typed.name.isClass};
}

ParsedLabel resolveLabel(std::string_view text, Catalogue& catalogue, const Control& control) {
    return resolveLabel(parseTypedLabel(text), catalogue, control);
}

} // namespace skew
