// A morphism's invariants, and its form as a permutation.
#include <skew/morphism.hpp>

#include "morphism/builder.hpp"
#include "morphism/data.hpp"
#include "morphism/prefix_map.hpp"

#include <skew/error.hpp>
#include <skew/internal/large.hpp>

#include <algorithm>
#include <cstdlib>
#include <map>
#include <numeric>
#include <tuple>
#include <utility>

namespace skew {
namespace {

int residue(int x, int modulus) {
    return x % modulus + (x % modulus < 0 ? modulus : 0);
}

/// The values of a function at 0, 1, 2, …
template <class Function>
std::vector<int> listOf(int length, Function function) {
    requireListable(length);
    std::vector<int> values(length);
    for (int x = 0; x < length; ++x)
        values[x] = function(x);
    return values;
}

} // namespace

std::string_view kindName(Kind kind) {
    if (kind == Kind::Automorphism)
        return "automorphism";
    return kind == Kind::CosetPreserving ? "coset-preserving" : "non-preserving";
}

Morphism::Morphism(std::shared_ptr<const Data> data) : data_(std::move(data)) {}

Morphism Morphism::identity(int n) {
    return MorphismBuilder::fromTables(checkedModulus(n), 1, {}, {});
}

Morphism Morphism::multiplication(int n, int unit) {
    const int image = residue(unit, checkedModulus(n));
    if (std::gcd(image, n) != 1)
        throw Error(Message("%1 is not a unit modulo %2", unit, n));
    return MorphismBuilder::fromPrefix(n, std::span(&image, 1));
}

int Morphism::n() const {
    return data_->n;
}

int Morphism::order() const {
    return data_->order;
}

int Morphism::operator()(int x) const {
    if (data_->large)
        return data_->large->form(x);
    const std::vector<int>& first = data_->prefix;
    const auto [laps, rest] = std::div(residue(x, n()), static_cast<int>(first.size()));
    return static_cast<int>((std::int64_t{laps} * first.back() + (rest == 0 ? 0 : first[rest - 1])) % n());
}

int Morphism::powerAt(int x) const {
    return data_->large ? data_->large->form.powerAt(x) : data_->powers[residue(x, kernelIndex())];
}

int Morphism::kernelIndex() const {
    return data_->large ? data_->large->kernelIndex : static_cast<int>(data_->prefix.size());
}

int Morphism::kernelOrder() const {
    return n() / kernelIndex();
}

int Morphism::kernelMultiplier() const {
    return n() == 1 ? 1 : (data_->large ? (*this)(kernelIndex()) : data_->prefix.back()) / kernelIndex();
}

int Morphism::complexity() const {
    return data_->complexity;
}

int Morphism::autoOrder() const {
    return data_->autoOrder;
}

Kind Morphism::kind() const {
    if (complexity() <= 1)
        return Kind::Automorphism;
    return complexity() == 2 ? Kind::CosetPreserving : Kind::NonPreserving;
}

std::span<const int> Morphism::prefix() const {
    if (!data_->large)
        return data_->prefix;
    return data_->large->prefix.get(
        [this] { return listOf(kernelIndex(), [this](int x) { return (*this)(x + 1); }); });
}

std::span<const int> Morphism::powerFunction() const {
    if (!data_->large)
        return data_->powers;
    return data_->large->powers.get(
        [this] { return listOf(kernelIndex(), [this](int x) { return powerAt(x); }); });
}

std::vector<int> Morphism::images() const {
    requireListable(n());
    const Modulus group(n());
    const int d = kernelIndex();
    const int step = prefix().back();
    std::vector<int> table(n());
    std::copy_n(prefix().begin(), d - 1, table.begin() + 1);
    for (int x = d; x < group.value(); ++x)
        table[x] = group.add(table[x - d], step);
    return table;
}

std::vector<int> Morphism::orbit(int x) const {
    if (data_->large) {
        const ClosedForm& form = data_->large->form;
        int length = order();
        for (const PrimePower& factor : factorise(order())) {
            while (length % factor.prime == 0 && form.image(x, length / factor.prime) == residue(x, n()))
                length /= factor.prime;
        }
        return listOf(length, [&](int j) { return form.image(x, j); });
    }
    const PrefixMap phi(*this);
    std::vector<int> points{residue(x, n())};
    for (int point = phi(points.front()); point != points.front(); point = phi(point))
        points.push_back(point);
    return points;
}

std::vector<std::vector<int>> Morphism::cycles() const {
    if (order() == 1)
        return {};
    std::vector<int> next = images();
    std::vector<std::vector<int>> all;
    for (int least = 0; least < n(); ++least) {
        if (next[least] == least)
            continue;
        std::vector<int>& cycle = all.emplace_back();
        // A visited point is turned into a fixed one.
        for (int point = least; next[point] != point; point = std::exchange(next[point], point))
            cycle.push_back(point);
    }
    return all;
}

std::vector<CycleCount> Morphism::cycleType() const {
    if (data_->large)
        return data_->large->form.cycleType();
    std::map<int, int> counts{{1, n()}};
    for (const std::vector<int>& cycle : cycles()) {
        const int length = static_cast<int>(cycle.size());
        ++counts[length];
        counts[1] -= length;
    }
    std::vector<CycleCount> type;
    type.reserve(counts.size());
    for (const auto& [length, count] : counts)
        type.push_back({length, count});
    return type;
}

std::strong_ordering Morphism::operator<=>(const Morphism& other) const {
    if (n() != other.n())
        return n() <=> other.n();
    if (data_->large) { // three images determine a skew morphism
        const auto start = [](const Morphism& phi) { return std::tuple(phi(1), phi(2), phi(3)); };
        return start(*this) <=> start(other);
    }
    // d is the least x with φ(x+1) = φ(x) + φ(1), so the images up to d + 1 fix d and with it φ.
    const int last = std::max(kernelIndex(), other.kernelIndex()) + 1;
    const int shared = std::min(kernelIndex(), other.kernelIndex());
    for (int x = 1; x <= last; ++x) {
        const auto result =
            x <= shared ? data_->prefix[x - 1] <=> other.data_->prefix[x - 1] : (*this)(x) <=> other(x);
        if (std::is_neq(result))
            return result;
    }
    return std::strong_ordering::equal;
}

bool Morphism::operator==(const Morphism& other) const {
    if (n() != other.n())
        return false;
    return data_->large ? data_->large->form == other.data_->large->form
                        : data_->prefix == other.data_->prefix;
}

} // namespace skew
