// The paper's equations give φ(1), φ(2) and φ(3), since φ(x + 1) − φ(x) = φ^j(1) for j = α^x(1). At most one
// skew morphism starts so. The closed form finds it, and its reduction is then compared with the triple.
#include "construct/from_images.hpp"

#include "construct/premises.hpp"

#include <skew/internal/closed_form.hpp>

namespace skew {
namespace {

/// The point that `times` steps of x ↦ f + β^k(x) reach from 0, by squaring in the skew product group of β.
int afterSteps(const ClosedForm& beta, int f, int k, int times) {
    struct Element { // x ↦ shift + β^exponent(x)
        int shift;
        int exponent;
    };
    const ClosedForm derived = beta.derived();
    // β^k(v + x) = β^k(v) + β^j(x), where j = β′^v(k).
    const auto compose = [&](Element outer, Element inner) {
        return Element{(outer.shift + beta.image(inner.shift, outer.exponent)) % beta.n(),
                       (derived.image(outer.exponent, inner.shift) + inner.exponent) % beta.order()};
    };
    Element result{0, 0};
    for (Element square{f, k}; times > 0; times /= 2, square = compose(square, square)) {
        if (times % 2 == 1)
            result = compose(result, square);
    }
    return result.shift;
}

} // namespace

std::variant<Morphism, Message> constructFromImages(int n, int h, const Morphism& alpha,
                                                    const Morphism& beta) {
    const int m = alpha.autoOrder();
    const bool isOdd = constructionCase(alpha) == Construction::Case::Odd;
    const ClosedForm form(beta);
    // Odd: φ^j(1) = β^((j − 1)/m)(h). Even: φ(1 + m·x) = h + m·β^α(1)(x).
    const auto orbitAt = [&](int j) {
        return isOdd ? form.image(h, (j - 1) / m) : 1 + m * afterSteps(form, (h - 1) / m, alpha(1), j);
    };
    const int second = (h + orbitAt(alpha(1))) % n;
    const int third = (second + orbitAt(alpha(alpha(1)))) % n;
    const std::optional<ClosedForm> phi = ClosedForm::fromImages(n, {h, second, third});
    if (phi && phi->derived() == ClosedForm(alpha) && phi->beta() == form)
        return phi->morphism();
    return Message("φ would start with %1, %2, %3, and no skew morphism that does has this α and β", h,
                   second, third);
}

} // namespace skew
