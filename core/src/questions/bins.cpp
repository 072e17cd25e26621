#include "questions/bins.hpp"

#include "table/sort_value.hpp"

#include <skew/questions.hpp>

#include <algorithm>
#include <numeric>

namespace skew {
namespace {

constexpr std::uint32_t unknownClasses = UINT32_MAX;

/// What a packed value starts with.
enum class Packed : char { Empty, Integer, Fraction, Kind, Label, ClassLabel, Text, Pair };

/// Seven bits to a byte, the sign in the lowest bit.
void packInteger(std::string& out, std::int64_t number) {
    const auto bits = static_cast<std::uint64_t>(number);
    std::uint64_t rest = number < 0 ? ~(bits << 1) : bits << 1;
    for (; rest >= 0x80; rest >>= 7)
        out += static_cast<char>(rest | 0x80);
    out += static_cast<char>(rest);
}

void packText(std::string& out, std::string_view text) {
    packInteger(out, std::ssize(text));
    out += text;
}

void packClass(std::string& out, const ClassLabel& label) {
    for (const int number : {label.n, label.order, label.index})
        packInteger(out, number);
}

void packLabel(std::string& out, const Label& label) {
    packClass(out, label.classLabel);
    packInteger(out, label.member);
}

/// Reads packed values, from the front.
struct Unpacker {
    std::string_view rest;

    char byte() {
        const char first = rest.front();
        rest.remove_prefix(1);
        return first;
    }

    std::int64_t integer() {
        std::uint64_t bits = 0;
        for (int shift = 0;; shift += 7) {
            const auto next = static_cast<unsigned char>(byte());
            bits |= std::uint64_t{next & 0x7FU} << shift;
            if (next < 0x80)
                return static_cast<std::int64_t>((bits & 1) != 0 ? ~(bits >> 1) : bits >> 1);
        }
    }

    std::string_view text() {
        const auto size = static_cast<std::size_t>(integer());
        const std::string_view found = rest.substr(0, size);
        rest.remove_prefix(size);
        return found;
    }

    // Within braces, the calls are made from left to right.
    ClassLabel classLabel() {
        return {static_cast<int>(integer()), static_cast<int>(integer()), static_cast<int>(integer())};
    }
    Label label() { return {classLabel(), integer()}; }

    SortValue value(Type type) {
        switch (static_cast<Packed>(byte())) {
        case Packed::Integer:
            return {type, integer()};
        case Packed::Fraction:
            return SortValue(Number{integer(), integer()});
        case Packed::Kind:
            return {type, static_cast<Kind>(integer())};
        case Packed::Label:
            return {type, label()};
        case Packed::ClassLabel:
            return {type, classLabel()};
        case Packed::Text:
            return {type, std::string(text())};
        case Packed::Pair:
            return {type, std::vector<Label>{label(), label()}};
        case Packed::Empty:
            break;
        }
        return type == Type::Fraction ? SortValue(missingNumber) : SortValue();
    }
};

} // namespace

std::int64_t addedRows(std::int64_t a, std::int64_t b) {
    if (a > INT64_MAX - b)
        throw Error(Message("there are more than 2^63 rows to count; take a shorter range"));
    return a + b;
}

class Bins::Rows final : public Block {
public:
    Rows(std::shared_ptr<const Bins> bins, std::vector<std::uint32_t> order, bool hasClasses)
        : all_(std::move(bins)), order_(std::move(order)), hasClasses_(hasClasses) {}

    [[nodiscard]] std::size_t runs() const override { return order_.size(); }

    void moveTo(Row& row, std::size_t run, std::int64_t /*offset*/) const override {
        const Bin& bin = all_->bins_[order_[run]];
        std::vector<Cell> cells;
        cells.reserve(all_->types_.size() + 2);
        for (Unpacker values{all_->valuesOf(bin)}; !values.rest.empty();)
            cells.push_back(values.value(all_->types_[cells.size()]).cell());
        cells.emplace_back(bin.count);
        cells.push_back(hasClasses_ && bin.classes != unknownClasses ? Cell(std::int64_t{bin.classes})
                                                                     : Cell());
        cells.push_back(Unpacker{all_->nameOf(bin)}.value(all_->types_.back()).cell());
        row.keepRecord(std::move(cells));
    }

    [[nodiscard]] SharedBlock only(std::span<const std::size_t> runs) const override {
        std::vector<std::uint32_t> kept(runs.size());
        std::ranges::transform(runs, kept.begin(), [this](std::size_t run) { return order_[run]; });
        return std::make_shared<Rows>(all_, std::move(kept), hasClasses_);
    }

private:
    std::shared_ptr<const Bins> all_;
    std::vector<std::uint32_t> order_;
    bool hasClasses_;
};

void Bins::pack(std::string& packed, Type type, const Cell& value) {
    const auto start = [&](Packed kind) -> std::string& { return packed += static_cast<char>(kind); };
    if (const auto* number = std::get_if<std::int64_t>(&value)) {
        packInteger(start(Packed::Integer), *number);
    } else if (const auto* label = std::get_if<Label>(&value)) {
        packLabel(start(Packed::Label), *label);
    } else if (const auto* classLabel = std::get_if<ClassLabel>(&value)) {
        packClass(start(Packed::ClassLabel), *classLabel);
    } else if (const auto* kind = std::get_if<Kind>(&value)) {
        packInteger(start(Packed::Kind), static_cast<int>(*kind));
    } else if (const auto* pair = std::get_if<std::vector<Label>>(&value)) {
        packLabel(start(Packed::Pair), pair->at(0));
        packLabel(packed, pair->at(1));
    } else if (std::holds_alternative<std::monostate>(value)) {
        start(Packed::Empty);
    } else if (type == Type::Fraction) {
        const Number fraction = fractionIn(value);
        packInteger(start(Packed::Fraction), fraction.numerator);
        packInteger(packed, fraction.denominator);
    } else {
        packText(start(Packed::Text), std::get<std::string>(value));
    }
}

std::string_view Bins::valuesOf(const Bin& bin) const {
    return Unpacker{std::string_view(bytes_).substr(bin.start)}.text();
}

std::string_view Bins::nameOf(const Bin& bin) const {
    Unpacker both{std::string_view(bytes_).substr(bin.start)};
    both.text();
    return both.text();
}

/// The slot of the bin with these values, or the free one in which it belongs.
std::size_t Bins::slotFor(std::string_view values) const {
    for (std::size_t place = std::hash<std::string_view>()(values);; ++place) {
        place &= slots_.size() - 1;
        if (slots_[place] == 0 || valuesOf(bins_[slots_[place] - 1]) == values)
            return place;
    }
}

void Bins::merge(std::string_view values, const Bin& more, const std::function<std::string()>& packedName) {
    total_ = addedRows(total_, more.count);
    std::uint32_t& slot = slots_[slotFor(values)];
    if (slot != 0) {
        Bin& bin = bins_[slot - 1];
        bin.count += more.count;
        const bool shareOne = more.firstClass != 0 && bin.lastClass == more.firstClass;
        bin.classes = static_cast<std::uint32_t>(std::min<std::int64_t>(
            std::int64_t{bin.classes} + more.classes - (shareOne ? 1 : 0), unknownClasses));
        bin.lastClass = more.lastClass;
        return;
    }
    if (std::ssize(bins_) == mostTallied) {
        throw Error(Message("the tally has more than %1 rows; tally by something coarser, or list the rows",
                            mostTallied));
    }
    if (bytes_.size() > mostTalliedBytes) {
        throw Error(Message("the values of the tally take more than %1 MB; tally by fewer columns",
                            mostTalliedBytes / 1'000'000));
    }
    const std::string name = packedName();
    bins_.push_back(more);
    bins_.back().start = static_cast<std::uint32_t>(bytes_.size());
    packText(bytes_, values);
    packText(bytes_, name);
    slot = static_cast<std::uint32_t>(bins_.size());
    if (2 * bins_.size() > slots_.size()) {
        slots_.assign(2 * slots_.size(), 0);
        for (std::uint32_t i = 0; i < bins_.size(); ++i)
            slots_[slotFor(valuesOf(bins_[i]))] = i + 1;
    }
}

void Bins::add(std::string_view packed, std::int64_t count, std::int64_t classNumber,
               const std::function<Cell()>& name) {
    const auto number = static_cast<std::uint32_t>(classNumber);
    merge(packed, {count, 0, classNumber == 0 ? unknownClasses : 1, number, number}, [&] {
        std::string packedName;
        pack(packedName, types_.back(), name());
        return packedName;
    });
}

void Bins::addClasses(std::string_view packed, std::int64_t count, std::int64_t classes, const Label& first) {
    merge(packed, {count, 0, static_cast<std::uint32_t>(std::min<std::int64_t>(classes, unknownClasses))},
          [&] {
              std::string packedName;
              pack(packedName, types_.back(), first);
              return packedName;
          });
}

void Bins::add(const Bins& later) {
    for (const Bin& bin : later.bins_)
        merge(later.valuesOf(bin), bin, [&] { return std::string(later.nameOf(bin)); });
}

void Bins::forgetClassNumbers() {
    for (Bin& bin : bins_)
        bin.lastClass = 0;
}

bool Bins::comesBefore(const Bin& a, const Bin& b) const {
    Unpacker left{valuesOf(a)};
    Unpacker right{valuesOf(b)};
    for (auto type = types_.begin(); !left.rest.empty(); ++type) {
        const SortValue one = left.value(*type);
        const SortValue other = right.value(*type);
        if (one < other)
            return true;
        if (other < one)
            return false;
    }
    return false;
}

SharedBlock Bins::rowsOf(std::shared_ptr<const Bins> bins, bool hasClasses, const Control& control) {
    std::vector<std::uint32_t> order(bins->size());
    std::iota(order.begin(), order.end(), 0U);
    std::ranges::sort(order, [&](std::uint32_t a, std::uint32_t b) {
        control.checkpoint();
        return bins->comesBefore(bins->bins_[a], bins->bins_[b]);
    });
    return std::make_shared<Rows>(std::move(bins), std::move(order), hasClasses);
}

} // namespace skew
