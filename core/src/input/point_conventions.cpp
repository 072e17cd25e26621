#include "input/point_conventions.hpp"

#include "definition/permutation_powers.hpp"

#include <skew/internal/large.hpp>

#include <algorithm>
#include <numeric>
#include <utility>

namespace skew::input {
namespace {

Error notInGroup(const Token& point, int n) {
    return errorAt(point.offset, Message("%1 is not in Z_%2", point.text, n));
}

/// The point as a number in 0..n. A negative one is a residue.
int pointOf(const Token& point, int n) {
    if (point.value <= -n || point.value > n)
        throw notInGroup(point, n);
    return point.value < 0 ? point.value + n : point.value;
}

std::vector<int> identityMap(int size) {
    std::vector<int> map(size);
    std::iota(map.begin(), map.end(), 0);
    return map;
}

/// Makes φ(0..n−1) from a permutation of 0..n that fixes 0 or n, whichever of the two the text did not use.
std::vector<int> fromEitherConvention(std::vector<int> map, std::vector<Message>& notes) {
    const int n = static_cast<int>(map.size()) - 1;
    if (map[n] != n && map[1] == 1) {
        notes.push_back(
            Message("1 is fixed and %1 is moved, so the points are read as 1 to %1, with 1 standing "
                    "for 0",
                    n));
        map.erase(map.begin());
        for (int& image : map)
            --image;
        return map;
    }
    if (map[n] != n) {
        notes.push_back(Message("the point %1 is read as 0", n));
        map[0] = map[n];
        std::ranges::replace(map, n, 0);
    }
    map.pop_back();
    return map;
}

/// Reads (135)(24) as (1,3,5)(2,4). For n > 10 that cannot be a skew morphism, which would move n−1.
std::optional<std::vector<Numbers>> splitDigits(const std::vector<Numbers>& cycles, int n) {
    const auto single = [](const Numbers& cycle) {
        return cycle.items.size() == 1 &&
               cycle.items[0].text.find_first_not_of("0123456789") == std::string::npos;
    };
    const auto several = std::ranges::find_if(
        cycles, [](const Numbers& cycle) { return !cycle.items.empty() && cycle.items[0].text.size() > 1; });
    const bool identityWrittenOut = n >= 10 && std::ssize(cycles) >= n - 1;
    if (several == cycles.end() || identityWrittenOut || !std::ranges::all_of(cycles, single))
        return std::nullopt;
    const Token& first = several->items[0];
    if (n >= 10 && first.value <= n)
        throw errorAt(first.offset,
                      Message("(%1) may be one point or several; separate points by commas, and "
                              "write () for the identity",
                              first.text));
    if (n > 10 || std::ssize(first.text) > n)
        throw notInGroup(first, n);
    std::vector<Numbers> split;
    for (const Numbers& cycle : cycles) {
        split.push_back({cycle.offset});
        for (const char digit : cycle.items[0].text)
            split.back().items.push_back(Token::number(digit - '0', cycle.items[0].offset));
    }
    return split;
}

/// Throws Error unless the images that were computed from an orbit or a prefix form a permutation.
std::vector<int> checkedPermutation(std::vector<int> images, std::size_t offset) {
    try {
        requirePermutation(images);
    } catch (const Error& error) {
        throw errorAt(offset, Message("these numbers define no permutation of Z_%1: %2", images.size(),
                                      error.message()));
    }
    return images;
}

void requirePeriod(const Numbers& list, int n) {
    if (list.items.empty() || n % std::ssize(list.items) != 0)
        throw errorAt(list.offset,
                      Message("the length of this list, %1, must divide n = %2", list.items.size(), n));
}

} // namespace

std::vector<int> imagesOfCycles(const std::vector<Numbers>& cycles, int n, std::vector<Message>& notes) {
    if (const auto split = splitDigits(cycles, n))
        return imagesOfCycles(*split, n, notes);
    std::vector<int> map = identityMap(n + 1);
    std::vector<const Numbers*> cycleOf(n + 1);
    bool hasNegative = false;
    for (const Numbers& cycle : cycles) {
        for (std::size_t i = 0; i < cycle.items.size(); ++i) {
            const Token& point = cycle.items[i];
            const int x = pointOf(point, n);
            hasNegative = hasNegative || point.value < 0;
            if (cycleOf[x] == &cycle)
                throw errorAt(point.offset, Message("%1 occurs twice in one cycle", point.text));
            if (cycleOf[x] != nullptr)
                throw errorAt(point.offset, Message("%1 occurs twice; products of cycles are not multiplied "
                                                    "out, as conventions differ",
                                                    point.text));
            cycleOf[x] = &cycle;
            if (cycleOf[0] != nullptr && cycleOf[n] != nullptr)
                throw errorAt(point.offset,
                              Message("%1 is not in Z_%1, and cannot stand for 0, which occurs too", n));
            if (hasNegative && cycleOf[n] != nullptr)
                throw notInGroup(Token::number(n, point.offset), n);
            map[x] = pointOf(cycle.items[i + 1 < cycle.items.size() ? i + 1 : 0], n);
        }
    }
    return fromEitherConvention(std::move(map), notes);
}

std::vector<int> imagesOfList(const Numbers& list, std::optional<int> n, bool mayBeShort,
                              std::vector<Message>& notes) {
    const std::vector<Token>& items = list.items;
    const int length = static_cast<int>(items.size());
    const int first = list.holds(0) ? 0 : 1;
    const bool knowsN = n.has_value();
    // GAP's ListPerm leaves out the fixed point n that stands for 0.
    if (!n && first == 1 && items.front().value != 1 && items.back().value != length) {
        n = length + 1;
        requireFewPoints(*n, list.offset);
        notes.push_back(Message(
            "the list is read as the images of 1 to %1 in Z_%2, as GAP's ListPerm gives them", length, *n));
    }
    const int size = n.value_or(length);
    const bool fixesTheRest = first == 1 && length < size && (mayBeShort || length == size - 1);
    if (length != size && !fixesTheRest)
        throw errorAt(list.offset, Message("the list has %1 images, but n is %2", length, size));

    std::vector<int> map = identityMap(size + 1);
    std::vector<int> source(size + 1, -1);
    for (int x = first; x < length + first; ++x) {
        const Token& image = items[x - first];
        const int y = image.value < 0 && (first == 0 || knowsN) ? pointOf(image, size) : image.value;
        if (y < first || y >= length + first)
            throw errorAt(image.offset,
                          Message("%1 cannot be an image in a list of length %2, whose points are "
                                  "%3 to %4",
                                  image.text, length, first, length + first - 1));
        if (source[y] >= 0)
            throw errorAt(image.offset,
                          Message("%1 is the image of both %2 and %3", image.text, source[y], x));
        source[y] = x;
        map[x] = y;
    }
    return fromEitherConvention(std::move(map), notes);
}

Numbers listOfPairs(const Numbers& points, const Numbers& images) {
    const int count = static_cast<int>(points.items.size());
    const int first = points.holds(0) ? 0 : 1;
    Numbers list{points.offset, std::vector<Token>(count)};
    for (int i = 0; i < count; ++i) {
        const Token& point = points.items[i];
        const int place = point.value < 0 && first == 0 ? point.value + count : point.value - first;
        if (place >= 0 && place < count && !std::exchange(list.items[place], images.items[i]).is(Symbol::End))
            throw errorAt(point.offset, Message("the image of %1 is given twice", point.text));
    }
    if (const auto gap = std::ranges::find(list.items, Symbol::End, &Token::symbol); gap != list.items.end())
        throw errorAt(points.offset,
                      Message("the image of %1 is not given", gap - list.items.begin() + first));
    if (points.holds(0) != images.holds(0))
        throw errorAt(images.offset, Message("0 must be both a point and an image, or neither"));
    return list;
}

std::vector<int> imagesOfOrbit(const Numbers& orbit, const Numbers& powers, int n) {
    requirePeriod(powers, n);
    for (const Token& point : orbit.items) {
        if (point.value < 0 || point.value >= std::max(n, 2))
            throw notInGroup(point, n);
    }
    if (orbit.items.empty() || (orbit.items[0].value - 1) % n != 0)
        throw errorAt(orbit.offset,
                      Message("before a power function, the cycle must be the orbit of 1, from 1"));
    // φ(x+1) = φ(x) + φ^π(x)(1).
    std::vector<int> images(n);
    for (int x = 0; x + 1 < n; ++x) {
        const Token& power = powers.items[x % powers.items.size()];
        if (power.value < 0 || power.value > std::ssize(orbit.items))
            throw errorAt(power.offset, Message("%1 is no value of a power function of order %2", power.text,
                                                orbit.items.size()));
        images[x + 1] = (images[x] + orbit.items[power.value % orbit.items.size()].value) % n;
    }
    images = checkedPermutation(std::move(images), orbit.offset);
    for (std::size_t i = 0; i < orbit.items.size(); ++i) {
        const int next = orbit.items[(i + 1) % orbit.items.size()].value % n;
        if (images[orbit.items[i].value % n] != next)
            throw errorAt(powers.offset, Message("the power function does not belong to this orbit"));
    }
    return images;
}

std::vector<int> imagesOfPrefix(const Numbers& prefix, int n) {
    requirePeriod(prefix, n);
    const int d = static_cast<int>(prefix.items.size());
    std::vector<int> images(isLarge(n) ? d + 3 : n + 1);
    for (int x = 1; x < std::ssize(images); ++x) {
        if (x <= d && (prefix.items[x - 1].value < 0 || prefix.items[x - 1].value >= n))
            throw notInGroup(prefix.items[x - 1], n);
        images[x] = x <= d ? prefix.items[x - 1].value : (images[x - d] + images[d]) % n;
    }
    if (isLarge(n))
        return images;
    images[0] = images[n];
    images.pop_back();
    return checkedPermutation(std::move(images), prefix.offset);
}

} // namespace skew::input
