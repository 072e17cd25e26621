#include "listings/orders.hpp"

#include "expression/evaluator.hpp"
#include "generator/generator.hpp"

#include <skew/arithmetic.hpp>
#include <skew/limits.hpp>

#include <algorithm>

namespace skew {
namespace {

using expression::Node;
using expression::Op;

/// What a test of the row's kind gives for proper morphisms.
Match matchProper(const Node& part) {
    if (part.op != Op::InRange || !part.operand().isColumn("kind"))
        return Match::Depends;
    const auto takes = [&](Kind kind) {
        return std::ranges::any_of(part.bounds,
                                   [value = static_cast<int>(kind)](const expression::Bounds& kinds) {
                                       return kinds.first.numerator <= value && value <= kinds.last.numerator;
                                   });
    };
    if (takes(Kind::CosetPreserving) != takes(Kind::NonPreserving))
        return Match::Depends;
    return takes(Kind::NonPreserving) ? Match::All : Match::None;
}

bool namesOrders(const Node& part) {
    return part.op == Op::InLabels && (part.operand().isColumn("label") || part.operand().isColumn("class") ||
                                       part.operand().isColumn("derived"));
}

bool namesOrder(const Node& part, int n, int order) {
    return std::ranges::any_of(part.labels, [&](const expression::NamedLabel& named) {
        if (!named.groupAndOrder())
            return true;
        const auto [itsGroup, itsOrder] = *named.groupAndOrder();
        // φ′ acts on Z_r, and its order is the index of the kernel of φ.
        return part.operand().isColumn("derived") ? itsGroup == order && n % itsOrder == 0
                                                  : itsGroup == n && itsOrder == order;
    });
}

} // namespace

std::vector<int> allowedOrders(const Expression& filter, int n) {
    std::vector<int> orders = possibleOrders(checkedModulus(n));
    const int units = totient(n);
    std::erase_if(orders, [&](int order) {
        const auto judge = [&](const Node& part) {
            if (namesOrders(part))
                return namesOrder(part, n, order) ? Match::Depends : Match::None;
            return units % order == 0 ? Match::Depends : matchProper(part);
        };
        return !filter.empty() && expression::matchGiven(*filter.root(), n, order, judge) == Match::None;
    });
    return orders;
}

bool narrowsOrders(const Expression& filter) {
    return !filter.empty() && expression::canSettle(*filter.root(), false, [](const Node& part, bool wanted) {
        return (part.reads & ~expression::ReadsModulus) == expression::ReadsOrder ||
               (namesOrders(part) && !wanted) || matchProper(part) == (wanted ? Match::All : Match::None);
    });
}

} // namespace skew
