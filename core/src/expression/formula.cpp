#include "expression/formula.hpp"

#include "expression/evaluator.hpp"
#include "expression/parser.hpp"
#include "text/reading.hpp"

#include <skew/limits.hpp>

#include <algorithm>
#include <utility>

namespace skew::expression {
namespace {

constexpr std::size_t longestFormula = 10'000; // bytes

/// The one column is n, and a record is that int.
const SharedSchema& formulaSchema() {
    static const SharedSchema schema = std::make_shared<const Schema>(
        Schema{"formulas", {Field{"n", Message("%1", "n"), Message("%1", "n"), Type::Integer, [](Row& row) {
                                      return Cell(std::int64_t{row.record<int>()});
                                  }}}});
    return schema;
}

bool usesWord(std::string_view text, const std::string& word) {
    for (Token token = tokenAt(text, 0); token.is != Token::Is::End; token = tokenAt(text, token.end())) {
        if (token.is == Token::Is::Word && token.text == word)
            return true;
    }
    return false;
}

/// Finds the z from 0 to m − 1 that satisfies the congruence of a formula, for one x after another.
///
/// Where it has the shape f(x)·g(z) ≡ h(x) and f(x) is a unit, z is looked up in one table of g. Any other
/// congruence is tried on every z.
class Unknown {
public:
    Unknown(const Formula::Parts& parts, Evaluator& evaluator, const Control& control)
        : parts_(parts), evaluator_(evaluator), control_(control) {
        const Number m = evaluator.number(*parts.modulus);
        if (!m.isWhole() || m.numerator < 1 || m.numerator > maxModulus)
            throw Error(Message("the modulus of z must be a whole number from 1 to %1", maxModulus));
        m_ = m.numerator;
        const bool isOnLeft = (parts.left->reads & readsUnknown) != 0;
        other_ = (isOnLeft ? parts.right : parts.left).get();
        addFactors(*(isOnLeft ? parts.left : parts.right));
        const auto readsPoint = [](const Node* node) { return (node->reads & ReadsFirstVariable) != 0; };
        if ((other_->reads & readsUnknown) == 0 && std::ranges::none_of(factorsInZ_, readsPoint))
            tabulate();
    }

    /// For the x that the evaluator has. Nothing if there is no such z, or more than one.
    std::optional<std::int64_t> solve() {
        const std::optional<std::int64_t> inTable = lookUp();
        const std::int64_t found = inTable ? *inTable : tryAll();
        return found >= 0 ? std::optional(found) : std::nullopt;
    }

private:
    static constexpr std::int64_t none = -1;
    static constexpr std::int64_t several = -2;

    void addFactors(const Node& node) {
        if (node.isCall("*")) {
            addFactors(node.operand());
            addFactors(node.operand(1));
        } else {
            ((node.reads & readsUnknown) != 0 ? factorsInZ_ : factorsInX_).push_back(&node);
        }
    }

    Number productOf(const std::vector<const Node*>& factors) {
        Number result{1 % m_};
        for (const Node* factor : factors) {
            const Number value = evaluator_.residue(*factor, m_);
            if (value.isMissing())
                return value;
            result = {productModulo(result.numerator, value.numerator, m_)};
        }
        return result;
    }

    void tabulate() {
        std::vector<std::int64_t> table(m_, none);
        for (std::int64_t z = 0; z < m_; ++z) {
            control_.checkpoint();
            evaluator_.setVariable(1, z);
            const Number value = productOf(factorsInZ_);
            if (value.isMissing())
                return;
            table[value.numerator] = table[value.numerator] == none ? z : several;
        }
        zWithValue_ = std::move(table);
    }

    std::optional<std::int64_t> lookUp() {
        const Number f = zWithValue_.empty() ? missingNumber : productOf(factorsInX_);
        const Number inverse = f.isMissing() ? f : powerModulo(f.numerator, -1, m_);
        const Number h = inverse.isMissing() ? inverse : evaluator_.residue(*other_, m_);
        if (h.isMissing())
            return std::nullopt;
        return zWithValue_[productModulo(h.numerator, inverse.numerator, m_)];
    }

    std::int64_t tryAll() {
        std::int64_t found = none;
        for (std::int64_t z = 0; z < m_ && found != several; ++z) {
            control_.checkpoint();
            evaluator_.setVariable(1, z);
            const Number left = evaluator_.clearedResidue(*parts_.left, m_);
            const Number right = evaluator_.clearedResidue(*parts_.right, m_);
            if (left.isWhole() && right.isWhole() && left.numerator == right.numerator)
                found = found == none ? z : several;
        }
        return found;
    }

    const Formula::Parts& parts_;
    Evaluator& evaluator_;
    const Control& control_;
    std::int64_t m_ = 1;
    const Node* other_ = nullptr; // h(x)
    std::vector<const Node*> factorsInX_;
    std::vector<const Node*> factorsInZ_;
    std::vector<std::int64_t> zWithValue_; // by the value of g; empty if the congruence has another shape
};

std::vector<int> valuesOf(const Formula::Parts& parts, int n, const Control& control) {
    Row row(control);
    row.setRecord(n);
    RunningSums sums;
    Evaluator evaluator(row, sums);
    std::vector<int> images(n);
    std::vector<int> pointWithImage(n, -1);
    int x = 0;
    try {
        std::optional<Unknown> unknown;
        if (parts.modulus)
            unknown.emplace(parts, evaluator, control);
        for (; x < n; ++x) {
            control.checkpoint();
            evaluator.setVariable(0, x);
            if (unknown) {
                const std::optional<std::int64_t> z = unknown->solve();
                if (!z)
                    throw Error(Message("the congruence does not determine z at %1 = %2", parts.variable, x));
                evaluator.setVariable(1, *z);
            }
            const Number value = evaluator.clearedResidue(*parts.value, n);
            if (value.isMissing())
                throw Error(Message("the value of the formula at %1 = %2 is no integer", parts.variable, x));
            images[x] = static_cast<int>(value.numerator);
            if (const int earlier = std::exchange(pointWithImage[images[x]], x); earlier >= 0) {
                throw Error(Message("the formula is no permutation of Z_%1: %2 = %3 and %2 = %4 both give %5",
                                    n, parts.variable, earlier, x, images[x]));
            }
        }
    } catch (const Overflow& overflow) {
        throw Error(overflow.message(parts.variable, std::to_string(x)));
    }
    return images;
}

/// Evaluates the parts of a formula on Z_n at single points.
class PointReader {
public:
    PointReader(const Formula::Parts& parts, int n, const Control& control = {})
        : parts_(parts), n_(n), row_(control) {
        row_.setRecord(n_);
    }

    /// Throws Error unless the value is an integer.
    int residue(const Node& node, int x, int m) {
        evaluator_.setVariable(0, x);
        evaluator_.setVariable(1, 0);
        try {
            if (const Number value = evaluator_.clearedResidue(node, m); !value.isMissing())
                return static_cast<int>(value.numerator);
        } catch (const Overflow& overflow) {
            throw Error(overflow.message(parts_.variable, std::to_string(x)));
        }
        throw Error(Message("the value of the formula at %1 = %2 is no integer", parts_.variable, x));
    }

    /// The value of a part that is the same integer for every x.
    std::optional<std::int64_t> constant(const Node& node) {
        try {
            const Number value =
                (node.reads & ReadsFirstVariable) == 0 ? evaluator_.number(node) : missingNumber;
            return value.isWhole() ? std::optional(value.numerator) : std::nullopt;
        } catch (const Overflow&) {
            return std::nullopt;
        }
    }

    /// The order of a recurrence, or `tooLong`. Orders add in a sum, and multiply in a product.
    std::int64_t recurrenceOrder(const Node& node) {
        if ((node.reads & ReadsFirstVariable) == 0)
            return constant(node) ? 1 : tooLong;
        if (node.op == Op::Variable)
            return 2;
        if (node.isCall("negative"))
            return recurrenceOrder(node.operand());
        return node.operands.size() == 2 ? std::min(orderOfOperation(node), tooLong) : tooLong;
    }

private:
    static constexpr std::int64_t tooLong = Formula::longestRecurrence + 1;

    std::int64_t orderOfOperation(const Node& node) {
        const std::int64_t left = recurrenceOrder(node.operand());
        if (node.isCall("+") || node.isCall("-"))
            return left + recurrenceOrder(node.operand(1));
        if (node.isCall("*"))
            return left * recurrenceOrder(node.operand(1));
        if (constant(node.operand()) && node.operand(1).op == Op::Variable)
            return node.isCall("^") || node.isCall("geometric") ? 2 : tooLong;
        const std::optional<std::int64_t> k = constant(node.operand(1));
        if (k && node.isCall("/"))
            return left;
        if (!k || *k < 1 || *k >= tooLong)
            return tooLong;
        if (node.operand().op == Op::Variable && (node.isCall("^") || node.isCall("binomial")))
            return *k + 1;
        std::int64_t order = 1;
        for (int i = 0; i < *k; ++i)
            order = std::min(order * left, tooLong);
        return node.isCall("^") ? order : tooLong;
    }

    const Formula::Parts& parts_;
    int n_;
    Row row_;
    RunningSums sums_;
    Evaluator evaluator_{row_, sums_};
};

} // namespace

std::optional<Formula> Formula::read(std::string_view text, std::size_t offset, std::string_view variable,
                                     bool mayBeOther) {
    std::string_view line = text.substr(offset, longestFormula);
    line = line.substr(0, line.find('\n'));
    line = line.substr(0, line.find_last_not_of(" \t") + 1);
    if (line.ends_with('.')) // a full stop, which after a number would be taken for a decimal point
        line.remove_suffix(1);
    const std::string name = reading::lowerCase(variable);
    try {
        auto parts = std::make_shared<const Parts>(Parser(formulaSchema(), line).formula(name));
        const std::size_t length = parts->length;
        if (!usesWord(line.substr(0, length), name))
            throw Error(Message("the formula does not use %1", variable), TextSpan{0, length});
        return Formula(std::move(parts), offset, offset + length);
    } catch (const Error& error) {
        const TextSpan where = error.where().value_or(TextSpan{});
        if (mayBeOther && !usesWord(line.substr(0, where.offset + where.length), name))
            return std::nullopt;
        throw Error(error.message(), TextSpan{offset + where.offset, where.length});
    }
}

Formula Formula::linear(int h, std::size_t offset) {
    const std::string text = std::to_string(h) + 'x';
    return {std::make_shared<const Parts>(Parser(formulaSchema(), text).formula("x")), offset, offset};
}

std::vector<int> Formula::images(int n, const Control& control, std::vector<Message>& notes) const {
    for (const auto& [place, note] : parts_->value->origin->notes)
        notes.push_back(note);
    try {
        return valuesOf(*parts_, n, control);
    } catch (const Error& error) {
        throw Error(error.message(), TextSpan{offset_, end_ - offset_});
    }
}

std::vector<int> Formula::valuesAt(std::span<const int> points, int n, const Control& control,
                                   std::vector<Message>& notes) const {
    for (const auto& [place, note] : parts_->value->origin->notes)
        notes.push_back(note);
    PointReader reader(*parts_, n, control);
    std::vector<int> values;
    values.reserve(points.size());
    for (const int x : points) {
        control.checkpoint();
        values.push_back(reader.residue(*parts_->value, x, n));
    }
    return values;
}

std::string Formula::text() const {
    return parts_->value->origin->text.substr(0, parts_->length);
}

bool Formula::hasShortRecurrence(int n) const {
    return PointReader(*parts_, n).recurrenceOrder(*parts_->value) <= longestRecurrence;
}

std::optional<std::array<int, 3>> Formula::congruence(int n) const {
    if (!parts_->modulus)
        return std::nullopt;
    PointReader reader(*parts_, n);
    const std::int64_t m = reader.constant(*parts_->modulus).value_or(0);
    if (m < 1 || m > n)
        throw Error(Message("the modulus of z must be a whole number from 1 to %1", n));
    const auto size = static_cast<int>(m);
    return std::array{size, reader.residue(*parts_->right, 1, size), reader.residue(*parts_->right, 2, size)};
}

} // namespace skew::expression
