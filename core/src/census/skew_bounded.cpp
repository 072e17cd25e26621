// The question of Section 6.2: is any composite order skew bounded?
#include "census/questions.hpp"

#include <skew/arithmetic.hpp>

#include <algorithm>
#include <map>

namespace skew {
namespace {

struct OrderRecord {
    std::int64_t most = 0;
    int where = 0;
    int first = 0;
    int groups = 0;
    int rises = 0;

    void add(int n, std::int64_t count) {
        if (groups++ == 0)
            first = n;
        if (count > most) {
            rises += most > 0 ? 1 : 0;
            most = count;
            where = n;
        }
    }
};

/// Adds more n to the records of the orders.
Evidence skewBoundedEvidence(std::map<int, OrderRecord>& records, Catalogue& catalogue,
                             std::span<const int> moduli, const Control& control) {
    catalogue.forEachClasses(
        moduli,
        [&](int n, const std::vector<MorphismClass>& classes) {
            std::map<int, std::int64_t> proper;
            for (const MorphismClass& entry : classes) {
                if (entry.first.isProper())
                    proper[entry.label.order] += entry.size;
            }
            for (const auto& [order, count] : proper) {
                if (totient(order) != order - 1)
                    records[order].add(n, count);
            }
            return true;
        },
        control);

    Evidence evidence;
    int rising = 0;
    const std::pair<const int, OrderRecord>* steadiest = nullptr;
    for (const auto& entry : records) {
        const auto& [order, record] = entry;
        evidence.rows.push_back({numberCell(order), numberCell(record.most), numberCell(record.where),
                                 numberCell(record.rises), numberCell(record.groups),
                                 numberCell(record.first)});
        if (record.rises > 0)
            ++rising;
        else if (!steadiest || record.groups > steadiest->second.groups)
            steadiest = &entry;
    }

    evidence.findings.push_back(Message(
        "Composite orders whose record was beaten within the range: %1 of %2.", rising, records.size()));
    if (steadiest) {
        evidence.findings.push_back(
            Message("Of the others, order %1 occurs most often (groups: %2), and its record stands at %3. A "
                    "larger n may still beat it.",
                    steadiest->first, steadiest->second.groups, steadiest->second.most));
    }
    return evidence;
}

} // namespace

Gatherer skewBoundedGatherer() {
    return [records = std::map<int, OrderRecord>()](Catalogue& catalogue, std::span<const int> more,
                                                    const Control& control) mutable {
        return skewBoundedEvidence(records, catalogue, more, control);
    };
}

} // namespace skew
