#include "morphism/builder.hpp"
#include "support/suite.hpp"
#include "theorems/checks.hpp"

#include <skew/range.hpp>
#include <skew/theorems.hpp>

#include <QTest>

#include <algorithm>
#include <map>

namespace skew::test {
namespace {

using Damage = std::function<void(std::vector<MorphismClass>&)>;

class DamagedCensus : public ClassSource {
public:
    DamagedCensus(int n, const Damage& damage) : n_(n), classes_(Catalogue().classes(n)) { damage(classes_); }

    std::optional<std::vector<MorphismClass>> load(int n) override {
        return n == n_ ? std::optional(classes_) : std::nullopt;
    }

private:
    int n_;
    std::vector<MorphismClass> classes_;
};

struct Claims {
    int order, complexity, autoOrder;
    std::vector<int> prefix, powers;
};

/// Changes what the census says about each proper class.
Damage misstating(const std::function<void(Claims&)>& change) {
    return [change](std::vector<MorphismClass>& classes) {
        for (auto& [label, phi, size] : classes) {
            if (!phi.isProper())
                continue;
            Claims c{phi.order(),
                     phi.complexity(),
                     phi.autoOrder(),
                     {phi.prefix().begin(), phi.prefix().end()},
                     {phi.powerFunction().begin(), phi.powerFunction().end()}};
            change(c);
            phi = MorphismBuilder::fromParts(phi.n(), c.order, c.complexity, c.autoOrder, c.prefix, c.powers);
        }
    };
}

Damage losingOrder(int order) {
    return
        [order](auto& classes) { std::erase_if(classes, [&](auto& c) { return c.label.order == order; }); };
}

Damage losingComplexityFrom(int least) {
    return [least](auto& classes) {
        std::erase_if(classes, [&](auto& c) { return c.first.complexity() >= least; });
    };
}

/// For each check, the groups and the faults that it must notice.
std::multimap<std::string_view, std::pair<int, Damage>> damages() {
    const Damage notSkew = misstating([](Claims& c) { c = {2, 2, 3, {2, 1, 3}, {1, 1, 1}}; });
    const Damage noPermutation = misstating([](Claims& c) { c.prefix[1] = c.prefix[0]; });
    const Damage flatPowers = misstating([](Claims& c) { std::ranges::fill(c.powers, 1); });
    const Damage swappedPowers = misstating([](Claims& c) { std::swap(c.powers[1], c.powers.back()); });
    const Damage deeper = misstating([](Claims& c) { c.complexity += 2; });
    const Damage shallower = misstating([](Claims& c) { --c.complexity; });
    const Damage otherAutoOrder = misstating([](Claims& c) { c.autoOrder *= 3; });
    const Damage oneMore = [](auto& classes) { ++classes.back().size; };
    const Damage movingAMember = [](auto& classes) { // to another kind, so that the total stays
        ++classes.front().size;
        --classes.back().size;
    };
    const Damage oneClassTwice = [](auto& classes) { classes.at(2).first = classes.at(1).first; };
    return {{"definition", {9, notSkew}},
            {"definition", {9, noPermutation}},
            {"definition", {9, swappedPowers}},
            {"definition", {9, flatPowers}},
            {"definition", {9, misstating([](Claims& c) { c.order = 3; })}},
            {"every-order", {6, losingOrder(3)}},
            {"every-order", {54, losingOrder(27)}},
            {"order-bounds", {9, notSkew}},
            {"order-bounds", {9, misstating([](Claims& c) { c.order = 4; })}},
            {"derived", {9, flatPowers}},
            {"derived", {18, swappedPowers}},
            {"derived", {18, deeper}},
            {"powers", {9, flatPowers}},
            {"even-complexity", {6, otherAutoOrder}},
            {"even-complexity", {8, otherAutoOrder}},
            {"reduction", {21, swappedPowers}},
            {"reduction", {9, flatPowers}},
            {"reduction", {18, otherAutoOrder}},
            {"prime-square", {25, losingComplexityFrom(3)}},
            {"prime-square", {25, shallower}},
            {"largest-complexity", {27, losingComplexityFrom(5)}},
            {"largest-complexity", {27, deeper}},
            {"family", {9, notSkew}},
            {"family", {27, losingComplexityFrom(5)}},
            {"family", {529, oneMore}},
            {"prime-cube", {54, losingComplexityFrom(4)}},
            {"example-147", {147, losingComplexityFrom(4)}},
            {"prime-order-form", {21, swappedPowers}},
            {"prime-order-count", {21, losingOrder(7)}},
            {"many-automorphisms", {15, losingOrder(2)}},
            {"order-four", {48, losingOrder(4)}},
            {"primitive-roots", {20, losingOrder(5)}},
            {"no-proper", {6, losingComplexityFrom(2)}},
            {"no-proper", {15, oneMore}},
            {"all-coset-preserving", {32, losingComplexityFrom(3)}},
            {"all-coset-preserving", {48, deeper}},
            {"odd-prime-power-count", {27, oneMore}},
            {"two-power-count", {16, oneMore}},
            {"two-primes-count", {21, oneMore}},
            {"map-count", {7, losingOrder(6)}},
            {"map-count", {42, losingOrder(21)}},
            {"one-dessin", {9, losingOrder(3)}},
            {"prime-power-dessins", {27, losingOrder(9)}},
            {"symmetric-dessins", {9, losingOrder(3)}},
            {"symmetric-dessins", {16, losingOrder(4)}},
            {"closed-form", {66, oneMore}},
            {"closed-form", {18, movingAMember}},
            {"closed-form", {54, losingOrder(27)}},
            {"closed-form", {15, oneClassTwice}},
            {"complexity-three", {147, losingComplexityFrom(4)}},
            {"complexity-three", {25, deeper}},
            {"not-skew-bounded", {96, losingOrder(4)}},
            {"lifts", {9, notSkew}},
            {"lifts", {18, deeper}},
            {"class-size", {18, oneMore}}};
}

CheckResult resultOf(std::string_view id, const std::vector<CheckResult>& results) {
    return *std::ranges::find(results, id, [](const CheckResult& result) { return result.statement.id; });
}

std::vector<CheckResult> verifyDamaged(int n, const Damage& damage) {
    Catalogue catalogue({.source = std::make_shared<DamagedCensus>(n, damage)});
    return verifyTheorems(catalogue, std::vector{n});
}

std::string asCsv(const std::vector<CheckResult>& results) {
    std::string text;
    writeResults(results, [&](std::string_view piece) { text += piece; }, {});
    return text;
}

} // namespace

class TheoremsTest : public QObject {
    Q_OBJECT
private slots:
    void allHoldAndNoneIsVacuous() {
        Catalogue catalogue;
        const auto results = verifyTheorems(catalogue, parseModuli("1-150"));
        for (const CheckResult& result : results) {
            QVERIFY2(result.failures == 0, asCsv({result}).c_str());
            const bool onDessins =
                result.statement.id.find("dessin") != std::string_view::npos; // of no one class
            QVERIFY2(result.cases > 0 && (onDessins || !result.examples.empty()), result.statement.id.data());
        }
        QCOMPARE(resultOf("prime-square", results).cases, 4); // 9, 25, 49 and 121
        QCOMPARE(resultOf("order-four", results).cases, 4);   // 16, 48, 80 and 112
        QCOMPARE(resultOf("example-147", results).examples.front().text(), "147.49.a1");
        QCOMPARE(asCsv(verifyTheorems(catalogue, parseModuli("1-60"), {}, 1)),
                 asCsv(verifyTheorems(catalogue, parseModuli("1-60"), {}, 4)));
    }

    void aVacuousPassShows() {
        Catalogue catalogue;
        const auto results = verifyTheorems(catalogue, std::vector{9});
        QCOMPARE(resultOf("order-four", results).cases, 0);
        QVERIFY(asCsv(results).find("order-four,paper,Theorem 6.7,untried,0,0") != std::string::npos);
        // Ten permutations, each class, and the size.
        QCOMPARE(resultOf("family", results).cases, 10 + catalogue.counts(9).classes + 1);
    }

    void eachCheckCanFail() {
        const auto all = damages();
        for (const CheckResult& check : theoremChecks())
            QVERIFY2(all.contains(check.statement.id) || check.statement.id == "reflexible-maps",
                     check.statement.id.data());
        for (const auto& [id, trial] : all) {
            const auto& [n, damage] = trial;
            const std::string name = std::string(id) + " on " + std::to_string(n);
            QVERIFY2(resultOf(id, verifyDamaged(n, [](auto&) {})).failures == 0, name.c_str());
            const CheckResult result = resultOf(id, verifyDamaged(n, damage));
            QVERIFY2(result.failures > 0, name.c_str());
            QCOMPARE(result.counterexamples.front().n, n);
        }
    }

    /// No census of true morphisms can break this one, so it is given a false map.
    void theCheckOfReflexibleMapsCanFail() {
        Catalogue catalogue;
        const std::vector<MorphismClass> classes = catalogue.classes(7);
        const Control control;
        const theorems::Group group{7, classes, countsOf(7, classes), factorise(7), control};
        theorems::SoundGroup sound{group, catalogue, mapsOf(catalogue, 7)};
        sound.maps.back().mirror = sound.maps.back().label;
        CheckResult result = resultOf("reflexible-maps", theoremChecks());
        theorems::Tally tally(result, 7);
        checkReflexibleMaps(sound, tally);
        QCOMPARE(result.cases, 2);
        QCOMPARE(result.failures, 1);
    }

    void aCounterexampleHasItsLabel() {
        const auto results = verifyDamaged(25, misstating([](Claims& c) { c.complexity = 2; }));
        const Counterexample found = resultOf("prime-square", results).counterexamples.front();
        QVERIFY(Catalogue().morphism(found.label.value()).isProper());
        QCOMPARE(found.reason.text(), "its complexity is 2");
        QVERIFY(!allHold(results));
    }

    void theObservationIsNoTheorem() {
        // The total stays, so that no check of a count notices.
        const auto results = verifyDamaged(66, [](auto& classes) {
            ++classes.back().size;
            --classes[classes.size() - 2].size;
        });
        QCOMPARE(resultOf("class-size", results).failures, 2);
        QVERIFY(allHold(results));
    }

    void stopsWhenAsked() {
        std::stop_source stop;
        Catalogue catalogue;
        const Control control{stop.get_token(), [&](double) { stop.request_stop(); }};
        QVERIFY_THROWS_EXCEPTION(Cancelled, verifyTheorems(catalogue, parseModuli("1-3000"), control));
    }
};

SKEW_TEST(TheoremsTest)

} // namespace skew::test

#include "theorems_test.moc"
