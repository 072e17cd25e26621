#include "listings/profile.hpp"

#include "closed_form/residues.hpp"
#include "table/fraction.hpp"

#include <algorithm>
#include <numeric>

namespace skew {
namespace {

using expression::Evaluator;
using expression::Node;
using expression::Op;

struct ProfileColumn {
    std::string_view name;
    Profile::Part needs;
    Cell (*value)(const Profile&);
};

Cell kindOfProfile(const Profile& of) {
    const int complexity = of.stratum.complexity;
    return complexity <= 1   ? Kind::Automorphism
           : complexity == 2 ? Kind::CosetPreserving
                             : Kind::NonPreserving;
}

constexpr std::array<ProfileColumn, 9> profileColumns{{
    {"order", Profile::OfStratum, [](const Profile& of) { return Cell(of.stratum.order); }},
    {"kernel_index", Profile::OfStratum, [](const Profile& of) { return Cell(of.stratum.kernelIndex); }},
    {"kernel_order", Profile::OfStratum,
     [](const Profile& of) { return Cell(of.n / of.stratum.kernelIndex); }},
    {"complexity", Profile::OfStratum, [](const Profile& of) { return Cell(of.stratum.complexity); }},
    {"class_size", Profile::OfStratum, [](const Profile& of) { return Cell(of.stratum.classSize()); }},
    {"kind", Profile::OfStratum, kindOfProfile},
    {"commutator_order", Profile::CommutatorOrder,
     [](const Profile& of) { return Cell(of.stratum.commutatorOrder); }},
    {"twist", Profile::Twist, [](const Profile& of) { return Cell(of.twist); }},
    {"h", Profile::FirstImage, [](const Profile& of) { return Cell(of.h); }},
}};

Profile profileOf(const ClosedForm& phi) {
    return {phi.n(),
            Profile::CommutatorOrder | Profile::OfStratum | Profile::Twist | Profile::FirstImage,
            {phi.order(), phi.kernelIndex(), phi.complexity(), phi.triple().commutatorOrder},
            phi.triple().twist,
            phi.h()};
}

/// A lift of α has the order of α's group, α's order as its kernel index, and one step more. Its n is open.
Profile profileOfLifts(const ClosedForm& alpha) {
    return {0, Profile::OfStratum, {alpha.n(), alpha.order(), alpha.n() == 1 ? 0 : alpha.complexity() + 1}};
}

/// Whether they agree in the parts that are `known` of the second.
bool mayBeSame(const Profile& a, const Profile& b, unsigned known) {
    const auto lacks = [both = a.known & known](Profile::Part part) { return (both & part) == 0; };
    const auto key = [](const Stratum& of) { return std::tie(of.order, of.kernelIndex, of.complexity); };
    return (a.n == 0 || a.n == b.n) && (lacks(Profile::OfStratum) || key(a.stratum) == key(b.stratum)) &&
           (lacks(Profile::CommutatorOrder) || a.stratum.commutatorOrder == b.stratum.commutatorOrder) &&
           (lacks(Profile::Twist) || a.twist == b.twist) && (lacks(Profile::FirstImage) || a.h == b.h);
}

bool readsColumn(const Node& node, std::string_view name) {
    return node.isColumn(name) || std::ranges::any_of(node.operands, [name](const expression::Tree& operand) {
               return readsColumn(*operand, name);
           });
}

/// The h of some intervals that have gcd(n, h − 1) = M, unless they are too many to try with each twist.
std::optional<std::vector<int>> firstImagesIn(const std::vector<Interval>& intervals, int n, int step) {
    constexpr std::size_t mostImages = 1 << 14;
    if (intervals == std::vector<Interval>{{0, n - 1}})
        return std::nullopt;
    std::vector<int> images;
    for (const auto& [first, last] : intervals) {
        for (std::int64_t h = first + closed::reduced(1 - first, step); h <= last; h += step) {
            if (std::gcd(h - 1, std::int64_t{n}) == step)
                images.push_back(static_cast<int>(h));
            if (images.size() > mostImages)
                return std::nullopt;
        }
    }
    return images;
}

} // namespace

std::optional<ProfileValue> ProfileValue::of(const Node& node) {
    ProfileValue value;
    value.root_ = value.copy(node);
    return value.root_ ? std::optional(std::move(value)) : std::nullopt;
}

expression::Tree ProfileValue::copy(const Node& node) {
    if (!node.links.empty() || (node.op > Op::Call && node.op < Op::If)) // those between read a real row
        return nullptr;
    Node result = node;
    if (node.op == Op::Column) {
        Field field = *node.field;
        const auto* column = std::ranges::find(profileColumns, field.name, &ProfileColumn::name);
        if (node.reads == expression::ReadsModulus) {
            field.value = [node](Row& row) {
                return fractionCell(Evaluator(row.record<Profile>().n, 0).number(node));
            };
        } else if (column != profileColumns.end()) {
            field.value = valueOf<Profile>(column->value);
            needs_ |= column->needs;
        } else {
            return nullptr;
        }
        result.field = fields_.emplace_back(std::make_shared<const Field>(std::move(field))).get();
    }
    for (expression::Tree& operand : result.operands) {
        operand = copy(*operand);
        if (!operand)
            return nullptr;
    }
    return std::make_shared<const Node>(std::move(result));
}

std::optional<StrataReader> StrataReader::of(const Expression& filter, std::span<const Expression> values) {
    StrataReader reader;
    const auto read = [&](const Expression& expression) {
        std::optional<ProfileValue> value = ProfileValue::of(*expression.root());
        reader.needs_ |= value ? value->needs() : ~0U;
        return value;
    };
    for (const Expression& expression : values) {
        if (std::optional<ProfileValue> value = read(expression))
            reader.values_.push_back(std::move(*value));
    }
    if (!filter.empty())
        reader.filter_ = read(filter);
    const bool isShared = (reader.needs_ & ~(Profile::OfStratum | Profile::CommutatorOrder)) == 0;
    return isShared ? std::optional(std::move(reader)) : std::nullopt;
}

std::vector<Stratum> StrataReader::strata(int n, const Control& control, bool splits) const {
    if (!splits && (needs_ & Profile::CommutatorOrder) == 0)
        return strataOf(n, std::nullopt, control);
    std::vector<Stratum> all;
    for (const int size : divisors(n))
        std::ranges::copy(strataOf(n, size, control), std::back_inserter(all));
    return all;
}

void StrataReader::forEachPassing(int n, std::span<const Stratum> strata, Row& row,
                                  const std::function<void(const Stratum&)>& take) const {
    for (const Stratum& stratum : strata) {
        row.control().checkpoint();
        const Profile profile{n, needs_, stratum};
        row.setRecord(profile);
        if (!filter_ || Evaluator(row).holds(filter_->root()))
            take(stratum);
    }
}

std::optional<std::int64_t> StrataReader::count(int n, const Control& control) const {
    std::int64_t passed = 0;
    Row row(control.silent());
    try {
        forEachPassing(n, strata(n, control), row, [&](const Stratum& stratum) { passed += stratum.size; });
    } catch (const expression::Overflow&) {
        return std::nullopt;
    }
    return passed;
}

TripleSieve::TripleSieve(const Expression& filter, Catalogue& catalogue, const Control& control)
    : root_(filter.root()), row_(catalogue, control.silent()) {
    if (root_ != nullptr)
        addTests(*root_, true, catalogue);
}

void TripleSieve::addTests(const Node& node, bool isDemanded, Catalogue& catalogue) {
    if (node.op >= Op::Not && node.op <= Op::Implies) {
        for (const expression::Tree& operand : node.operands)
            addTests(*operand, isDemanded && node.op == Op::And, catalogue);
        return;
    }
    Test& test = tests_[&node] = {ProfileValue::of(node)};
    const auto compares = [&](std::string_view name) {
        return node.op == Op::InLabels && node.operand().isColumn(name);
    };
    if (!compares("label") && !compares("class") && !compares("derived"))
        return;
    std::vector<Profile>& profiles = test.named.emplace();
    for (const expression::NamedLabel& named : node.labels) {
        if (!compares("derived") && (compares("class") || named.isClass()))
            continue; // a large group has no labelled classes
        const ClosedForm phi(catalogue.morphism(named.resolve(row_), row_.control()));
        profiles.push_back(compares("label") ? profileOf(phi) : profileOfLifts(phi));
        if (compares("derived") && isDemanded && node.labels.size() == 1 && !named.isClass()) {
            derived_ = phi;
            namesDerived_ = &node;
        }
    }
}

Match TripleSieve::judge(const Test& test, const Profile& profile, unsigned known) {
    if (test.named) {
        const auto fits = [&](const Profile& named) { return mayBeSame(named, profile, known); };
        return std::ranges::any_of(*test.named, fits) ? Match::Depends : Match::None;
    }
    if (!test.value || (test.value->needs() & ~known) != 0)
        return Match::Depends;
    try {
        row_.setRecord(profile);
        return Evaluator(row_).holds(test.value->root()) ? Match::All : Match::None;
    } catch (const expression::Overflow&) {
        return Match::Depends; // it is reported at a row, if there is one
    }
}

Match TripleSieve::match(const Profile& profile) {
    if (root_ == nullptr)
        return Match::All;
    return expression::matchGiven(*root_, profile.n, 0, [&](const Node& node) {
        return judge(tests_.at(&node), profile, profile.known);
    });
}

bool TripleSieve::addCuts(const Test& test, const Profile& profile, Profile::Part part, std::int64_t last,
                          std::set<std::int64_t>& cuts) {
    const auto cutAround = [&](Number x) {
        if (!x.isMissing() && ceilingOf(x) >= 0 && ceilingOf(x) <= last)
            cuts.insert({ceilingOf(x), ceilingOf(x) + 1});
    };
    if (test.named) {
        for (const Profile& named : *test.named) {
            if (mayBeSame(named, profile, profile.known))
                cutAround({part == Profile::Twist ? named.twist : named.h});
        }
        return true;
    }
    if (!test.value || (test.value->needs() & ~profile.known) != part || test.value->root().operands.empty())
        return false;
    const Node& node = test.value->root();
    const std::string_view name = part == Profile::Twist ? "twist" : "h";
    if (node.op == Op::InRange && node.operand().isColumn(name)) {
        for (const expression::Bounds& bounds : node.bounds) {
            cutAround(bounds.first);
            cutAround(bounds.last);
        }
        return true;
    }
    if (node.op < Op::Congruent || node.op > Op::AtMost || node.operands.size() > 3)
        return false;
    const std::size_t side = node.operand().isColumn(name) ? 0 : 1;
    const Node& other = node.operand(1 - side);
    if (!node.operand(side).isColumn(name) || readsColumn(other, name))
        return false;
    row_.setRecord(profile);
    Evaluator evaluator(row_);
    try {
        if (node.op != Op::Congruent) {
            cutAround(evaluator.number(other));
            return true;
        }
        constexpr std::int64_t mostLaps = 1000;
        const Number m =
            readsColumn(node.operand(2), name) ? missingNumber : evaluator.number(node.operand(2));
        if (!m.isWhole() || m.numerator <= last / mostLaps || m.numerator > largestClosedModulus)
            return false;
        const Number residue = evaluator.residue(other, m.numerator);
        for (std::int64_t x = residue.numerator; residue.isWhole() && x <= last; x += m.numerator)
            cutAround({x});
        return residue.isWhole();
    } catch (const expression::Overflow&) {
        return false;
    }
}

std::vector<Interval> TripleSieve::allowed(Profile profile, Profile::Part part, Interval all) {
    std::set<std::int64_t> cuts{all.first, all.last + 1};
    std::set<const Node*> steady; // the tests that have one value from each cut to the next
    for (const auto& [node, test] : tests_) {
        if (addCuts(test, profile, part, all.last, cuts))
            steady.insert(node);
    }
    const auto judgeBetweenCuts = [&](const Node& node) {
        return judge(tests_.at(&node), profile, profile.known | (steady.contains(&node) ? part : 0U));
    };
    std::vector<Interval> intervals;
    for (auto cut = cuts.find(all.first); *cut <= all.last; ++cut) {
        row_.control().checkpoint();
        (part == Profile::Twist ? profile.twist : profile.h) = static_cast<int>(*cut);
        if (root_ != nullptr && expression::matchGiven(*root_, profile.n, 0, judgeBetweenCuts) == Match::None)
            continue;
        if (intervals.empty() || intervals.back().last != *cut - 1)
            intervals.push_back({*cut});
        intervals.back().last = *std::next(cut) - 1;
    }
    return intervals;
}

bool TripleSieve::isSettledBy(const TripleChoice& choice) {
    return root_ == nullptr || std::ranges::all_of(choice.strata, [&](const Stratum& stratum) {
               const Profile profile{choice.n,
                                     Profile::CommutatorOrder | Profile::OfStratum | Profile::Twist |
                                         (choice.firstImages ? Profile::FirstImage : 0U),
                                     stratum, static_cast<int>(choice.twists.front().first),
                                     choice.firstImages ? choice.firstImages->front() : 0};
               return expression::matchGiven(*root_, choice.n, 0, [&](const Node& node) {
                          return &node == namesDerived_ ? Match::All
                                                        : judge(tests_.at(&node), profile, profile.known);
                      }) != Match::Depends;
           });
}

TripleChoice TripleSieve::choose(int n, int commutatorOrder) {
    TripleChoice choice{n, commutatorOrder};
    const Profile given{n, Profile::CommutatorOrder, {.commutatorOrder = commutatorOrder}};
    choice.twists = allowed(given, Profile::Twist, {1, commutatorOrder});
    if (choice.twists.empty())
        return choice;
    choice.firstImages =
        firstImagesIn(allowed(given, Profile::FirstImage, {0, n - 1}), n, n / commutatorOrder);
    if (choice.firstImages && choice.firstImages->empty())
        return choice;
    // The twist 1 is that of the automorphisms, which have the kernel index 1.
    const bool allowsOne = choice.twists.front().first == 1;
    const bool allowsOthers = choice.twists.back().last > 1;
    for (const Stratum& stratum : strataOf(n, commutatorOrder, row_.control())) {
        if ((stratum.kernelIndex == 1 ? allowsOne : allowsOthers) &&
            match({n, given.known | Profile::OfStratum, stratum}) != Match::None)
            choice.strata.push_back(stratum);
    }
    choice.allowsTwist = [this, given](int twist) {
        return match({given.n, given.known | Profile::Twist, given.stratum, twist}) != Match::None;
    };
    return choice;
}

} // namespace skew
