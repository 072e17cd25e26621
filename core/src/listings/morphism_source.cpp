// The rows of the tables of morphisms and of classes.
#include <skew/internal/morphism_set.hpp>
#include <skew/listings.hpp>

#include "catalogue/state.hpp"
#include "listings/orders.hpp"
#include "listings/triple_scan.hpp"
#include "support/parallel.hpp"
#include "table/by_modulus.hpp"

#include <skew/internal/large.hpp>

#include <algorithm>
#include <map>

namespace skew {
namespace {

using Classes = std::vector<MorphismClass>;

class ClassBlock final : public Block {
public:
    ClassBlock(std::shared_ptr<const Classes> classes, bool everyMember)
        : classes_(std::move(classes)), everyMember_(everyMember) {}

    [[nodiscard]] std::size_t runs() const override { return classes_->size(); }
    [[nodiscard]] std::int64_t length(std::size_t run) const override {
        return everyMember_ ? (*classes_)[run].size : 1;
    }

    void moveTo(Row& row, std::size_t run, std::int64_t offset) const override {
        row.moveTo((*classes_)[run], offset + 1);
    }

    [[nodiscard]] SharedBlock only(std::span<const std::size_t> runs) const override {
        auto kept = std::make_shared<Classes>();
        for (const std::size_t run : runs)
            kept->push_back((*classes_)[run]);
        return std::make_shared<ClassBlock>(std::move(kept), everyMember_);
    }

private:
    std::shared_ptr<const Classes> classes_;
    bool everyMember_;
};

class ClassScan {
public:
    ClassScan(Catalogue& catalogue, const Scan& scan, bool everyMember)
        : catalogue_(catalogue), scan_(scan), everyMember_(everyMember) {}

    void run(std::span<const int> moduli, const Control& control) const {
        // One order at a time computes the least and gives the first rows soonest. Whole groups, several at
        // once, make better use of the cores when everything is needed anyway.
        const bool byOrder =
            narrowsOrders(scan_.filter) ||
            (moduli.size() == 1 ? scan_.isLimited || everyMember_ : scan_.isLimited && scan_.filter.empty());
        scanModuli(moduli, scan_, control,
                   [&](std::span<const int> allowed, const auto& done, const Control& inner) {
                       // Large groups have no classes to list, and the catalogue refuses them.
                       const std::span large(everyMember_ ? std::ranges::find_if(allowed, isLarge)
                                                          : allowed.end(),
                                             allowed.end());
                       const std::span labelled = allowed.first(allowed.size() - large.size());
                       const double share = large.empty() ? 1
                                                          : static_cast<double>(labelled.size()) /
                                                                static_cast<double>(allowed.size());
                       const Control first = partOf(inner, 0, share);
                       return (byOrder ? orderByOrder(labelled, done, first)
                                       : groupByGroup(labelled, done, first)) &&
                              fromTriples(large, done, partOf(inner, share, 1 - share));
                   });
    }

private:
    [[nodiscard]] bool handOver(Classes classes, const Control& control) const {
        return classes.empty() ||
               scan_.receive(std::make_shared<ClassBlock>(std::make_shared<const Classes>(std::move(classes)),
                                                          everyMember_),
                             control);
    }

    [[nodiscard]] bool orderByOrder(std::span<const int> moduli, const std::function<void(int)>& done,
                                    const Control& control) const {
        for (std::size_t i = 0; i < moduli.size(); ++i) {
            control.checkpoint();
            const std::vector<int> orders = allowedOrders(scan_.filter, moduli[i]);
            for (std::size_t j = 0; j < orders.size(); ++j) {
                const double share = 1 / static_cast<double>(moduli.size() * orders.size());
                const Control part =
                    partOf(control, share * static_cast<double>(i * orders.size() + j), share);
                part.report(0);
                if (!handOver(catalogue_.classesOfOrder(moduli[i], orders[j], control.silent()), part))
                    return false;
            }
            done(moduli[i]);
        }
        return true;
    }

    [[nodiscard]] bool groupByGroup(std::span<const int> moduli, const std::function<void(int)>& done,
                                    const Control& control) const {
        bool goesOn = true;
        const auto addGroup = [&](int n, const Classes& classes) {
            goesOn = handOver(classes, control.silent());
            if (goesOn)
                done(n);
            return goesOn;
        };
        catalogue_.forEachClasses(moduli, addGroup, control);
        return goesOn;
    }

    [[nodiscard]] bool fromTriples(std::span<const int> moduli, const std::function<void(int)>& done,
                                   const Control& control) const {
        if (moduli.empty())
            return true;
        TripleSieve sieve(scan_.filter, catalogue_, control);
        const double share = 1 / static_cast<double>(moduli.size());
        for (std::size_t i = 0; i < moduli.size(); ++i) {
            control.checkpoint();
            const Control part = partOf(control, share * static_cast<double>(i), share);
            part.report(0);
            if (!scanTriples(checkedClosedModulus(moduli[i]), sieve, scan_, part))
                return false;
            done(moduli[i]);
        }
        return true;
    }

    Catalogue& catalogue_;
    const Scan& scan_;
    bool everyMember_;
};

Source sourceOfClasses(const SharedSchema& schema, std::vector<int> moduli, bool everyMember) {
    return {schema, [moduli = std::move(moduli), everyMember](Catalogue& catalogue, const Scan& scan,
                                                              const Control& control) {
                ClassScan(catalogue, scan, everyMember).run(moduli, control);
            }};
}

} // namespace

SharedBlock blockOfMembers(std::shared_ptr<const Classes> classes) {
    return std::make_shared<ClassBlock>(std::move(classes), true);
}

Table morphismTable(std::shared_ptr<const Classes> classes) {
    return Table(morphismSchema(), blockOfMembers(std::move(classes)));
}

Table morphismTable(Catalogue& catalogue, std::span<const Label> labels, const Control& control) {
    const auto classes = std::make_shared<Classes>();
    const SharedBlock block = std::make_shared<ClassBlock>(classes, true);
    std::map<ClassLabel, std::size_t> runs;
    std::vector<Table::Stretch> stretches;
    for (const Label& label : labels) {
        control.checkpoint();
        const auto [run, isNew] = runs.try_emplace(label.classLabel, classes->size());
        if (isNew) {
            classes->push_back(catalogue.findClass(label.classLabel, control.silent()));
            control.report(static_cast<double>(&label - labels.data()) / static_cast<double>(labels.size()));
        }
        requireMember((*classes)[run->second], label.member);
        if (!stretches.empty() && stretches.back().run == run->second &&
            stretches.back().first + stretches.back().count == label.member - 1)
            ++stretches.back().count;
        else
            stretches.push_back({block.get(), run->second, label.member - 1});
    }
    return {morphismSchema(), {block}, std::move(stretches)};
}

Table classTable(std::shared_ptr<const Classes> classes) {
    return Table(classSchema(), std::make_shared<ClassBlock>(std::move(classes), false));
}

Source morphismSource(std::vector<int> moduli) {
    return sourceOfClasses(morphismSchema(), std::move(moduli), true);
}

Source classSource(std::vector<int> moduli) {
    return sourceOfClasses(classSchema(), std::move(moduli), false);
}

} // namespace skew
