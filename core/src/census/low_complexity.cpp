// The question of Section 6.1: for which n is no complexity above 3?
#include "census/questions.hpp"
#include "text/writing.hpp"

#include <skew/arithmetic.hpp>

#include <algorithm>
#include <map>

namespace skew {
namespace {

/// The exponents of a factorisation, without the odd primes that occur once.
struct Shape {
    std::vector<int> odd; ///< decreasing, each at least 2
    int two = 0;

    auto operator<=>(const Shape&) const = default;
};

Shape shapeOf(int n) {
    Shape shape;
    for (const PrimePower& factor : factorise(n)) {
        if (factor.prime == 2)
            shape.two = factor.exponent;
        else if (factor.exponent > 1)
            shape.odd.push_back(factor.exponent);
    }
    std::ranges::sort(shape.odd, std::greater());
    return shape;
}

/// Such as "2^3*p^2*m".
std::string shapeText(const Shape& shape) {
    std::string text;
    writing::appendFactor(text, "2", shape.two);
    for (std::size_t i = 0; i < shape.odd.size(); ++i)
        writing::appendFactor(text, {static_cast<char>('p' + i)}, shape.odd[i]);
    writing::appendFactor(text, "m", 1);
    return text;
}

struct ShapeTally {
    std::vector<Counts> low;
    int high = 0;
    int leastHigh = 0;
};

using Shapes = std::map<Shape, ShapeTally>;

void addShapes(Shapes& shapes, Catalogue& catalogue, std::span<const int> moduli, const Control& control) {
    catalogue.forEachCounts(
        moduli,
        [&](const Counts& counts) {
            ShapeTally& tally = shapes[shapeOf(counts.n)];
            if (counts.maxComplexity <= 3) {
                tally.low.push_back(counts);
            } else if (tally.high++ == 0) {
                tally.leastHigh = counts.n;
            }
            return true;
        },
        control);
}

/// What both tables amount to.
std::vector<Message> shapeFindings(const Shapes& shapes) {
    std::int64_t low = 0;
    std::int64_t high = 0;
    for (const auto& [shape, tally] : shapes) {
        low += std::ssize(tally.low);
        high += tally.high;
    }
    const auto mixed = std::ranges::count_if(
        shapes, [](const auto& entry) { return entry.second.high > 0 && !entry.second.low.empty(); });
    return {
        Message("Groups in the range with no complexity above 3: %1 of %2.", low, low + high),
        Message("Shapes of factorisation that have groups of both kinds, so that the exponents alone do not "
                "decide: %1 of %2.",
                mixed, shapes.size())};
}

Evidence lowComplexityEvidence(const Shapes& shapes) {
    Evidence evidence{{}, {}, shapeFindings(shapes)};
    for (const auto& [shape, tally] : shapes) {
        for (const Counts& counts : tally.low) {
            evidence.rows.push_back({numberCell(counts.n), writing::productText(counts.n), shapeText(shape),
                                     numberCell(counts.maxComplexity)});
        }
    }
    std::ranges::sort(evidence.rows, {}, [](const auto& row) { return std::get<std::int64_t>(row[0]); });
    return evidence;
}

Evidence shapeEvidence(const Shapes& shapes) {
    Evidence evidence{{}, {}, shapeFindings(shapes)};
    for (const auto& [shape, tally] : shapes) {
        evidence.rows.push_back({shapeText(shape), numberCell(std::ssize(tally.low)), numberCell(tally.high),
                                 modulusCell(tally.low.empty() ? 0 : tally.low.front().n),
                                 modulusCell(tally.leastHigh)});
    }
    return evidence;
}

} // namespace

Gatherer lowComplexityGatherer(bool byShape) {
    return [byShape, shapes = Shapes()](Catalogue& catalogue, std::span<const int> more,
                                        const Control& control) mutable {
        addShapes(shapes, catalogue, more, control);
        return byShape ? shapeEvidence(shapes) : lowComplexityEvidence(shapes);
    };
}

} // namespace skew
