// The operators and functions on numbers. To add a function, add a line to functions.cpp.
#pragma once

#include "arithmetic/number.hpp"

#include <skew/error.hpp>

#include <span>

namespace skew::expression {

struct Function {
    enum class Takes { One, Two, TwoOrMore };
    enum class Gives {
        Integer, ///< and nothing, if an argument is a fraction
        YesNo,   ///< and no, if an argument is a fraction or missing
        Rounded, ///< an integer from any number
        Same,    ///< an integer from integers
        Fraction
    };

    std::string_view name;
    Takes takes;
    Gives gives;
    Number (*apply)(Number, Number);      ///< neither is missing; more than two are taken from the left
    std::optional<Message> description{}; ///< none for an operator
};

std::span<const Function> functions();

/// Null if there is none. The sign of a negative number is "negative".
const Function* findFunction(std::string_view name);

} // namespace skew::expression
