#include <skew/error.hpp>
#include <skew/internal/closed_form.hpp>
#include <skew/internal/large.hpp>

namespace skew {

int checkedModulus(std::int64_t n) {
    if (n < 1)
        throw Error(Message("n must be at least 1, not %1", n));
    if (n > maxModulus)
        throw Error(Message("n = %1 is over the limit of %2", n, maxModulus));
    return static_cast<int>(n);
}

int checkedClosedModulus(std::int64_t n) {
    if (n > largestClosedModulus)
        throw Error(Message("n = %1 is over the limit of %2", n, largestClosedModulus));
    return isLarge(n) ? static_cast<int>(n) : checkedModulus(n);
}

void requireListable(int length) {
    if (length > mostListed)
        throw Error(Message("a list of %1 numbers is over the limit of %2; the formula gives any value of φ",
                            length, mostListed));
}

std::string_view version() {
    return SKEW_VERSION;
}

} // namespace skew
