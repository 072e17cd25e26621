// A cell prepared for many comparisons. A Cell holds a fraction as text, which is read here once.
#pragma once

#include "table/fraction.hpp"

#include <skew/schema.hpp>

namespace skew {

class SortValue {
public:
    /// The empty cell, of any type but Fraction.
    SortValue() = default;
    explicit SortValue(Number fraction) : type_(Type::Fraction), fraction_(fraction) {}
    SortValue(Type type, Cell cell) : type_(type), cell_(std::move(cell)) {
        if (type == Type::Fraction)
            fraction_ = fractionIn(cell_);
    }

    [[nodiscard]] Cell cell() const { return type_ == Type::Fraction ? fractionCell(fraction_) : cell_; }

    /// The order of sortsBefore(), for values of one column.
    bool operator<(const SortValue& other) const {
        if (type_ != Type::Fraction)
            return sortsBefore(type_, cell_, other.cell_);
        return !other.fraction_.isMissing() &&
               (fraction_.isMissing() || std::is_lt(compare(fraction_, other.fraction_)));
    }

private:
    Type type_ = Type::Integer;
    Number fraction_;
    Cell cell_;
};

} // namespace skew
