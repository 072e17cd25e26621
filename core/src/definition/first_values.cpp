#include "definition/first_values.hpp"

#include <skew/internal/closed_form.hpp>

namespace skew {

Verdict testFirstValues(int n, std::span<const int> values, const Control& control,
                        std::span<const int> points) {
    if (values[0] != 0)
        return Witness{.first = {.value = values[0]}};
    const std::optional<ClosedForm> phi = ClosedForm::fromImages(n, {values[1], values[2], values[3]});
    if (!phi)
        return Witness{Witness::Reason::Clash, 3, {.value = values[3], .exponent = -1}};
    for (int i = 0; i < std::ssize(values); ++i) {
        control.checkpoint();
        const int x = points.empty() ? i : points[i];
        if (const int image = (*phi)(x); image != values[i])
            return Witness{Witness::Reason::Clash, x, {.value = values[i], .exponent = image}};
    }
    return phi->morphism();
}

} // namespace skew
