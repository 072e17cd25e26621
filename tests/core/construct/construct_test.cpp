#include "core/input/results.hpp"
#include "support/suite.hpp"

#include <skew/construct.hpp>

#include <QTest>

#include <map>
#include <set>

namespace skew::test {
namespace {

std::string failingNames(const Construction& result) {
    std::string names;
    for (const Condition& condition : result.conditions)
        names += condition.failure ? condition.name : "";
    return names;
}

/// Whether the equations gave a skew morphism that reduces to the triple, by the definition alone.
bool reducesToTriple(const Construction& result, int h, const Morphism& alpha, const Morphism& beta) {
    if (std::set(result.images.begin(), result.images.end()).size() < result.images.size())
        return false;
    const Verdict verdict = testDefinition(result.images);
    if (!std::holds_alternative<Morphism>(verdict))
        return false;
    const Reduction reduction = std::get<Morphism>(verdict).reduction();
    return reduction.h == h && reduction.alpha == alpha && reduction.beta == beta;
}

} // namespace

class ConstructTest : public QObject {
    Q_OBJECT
private slots:
    /// Every α on a smaller group, every β on the group that the proposition names, and every h.
    void allTriplesGiveTheCatalogue() {
        for (int n = 1; n <= 27; ++n) {
            std::set<Morphism> built;
            for (int ell = 1; ell <= n; ++ell) {
                for (const Morphism& alpha : morphisms(ell))
                    tryAllTriples(n, alpha, built);
            }
            QVERIFY2(built == std::set(morphisms(n).begin(), morphisms(n).end()),
                     qPrintable(QString::number(n)));
        }
    }

    /// The paper's claim: each of these triples fails one condition alone, and gives the wrong map.
    void noConditionButE2CanBeDropped() {
        const std::tuple<const char*, int, int, const char*, const char*> triples[] = {
            {"O1", 25, 14, "20.5.b1", "25.5.a1"}, {"O2", 16, 3, "8.4.a1", "16.4.b1"},
            {"O3", 9, 2, "6.3.a1", "9.3.a1"},     {"E1", 100, 13, "25.20.b1", "25.5.a1"},
            {"E3", 10, 3, "4.2.a1", "5.4.a1"},    {"E4", 10, 9, "4.2.a1", "5.4.a1"},
            {"E5", 4, 1, "3.2.a1", "2.1.a1"}};
        for (const auto& [name, n, h, alpha, beta] : triples) {
            const Construction result = construct(n, h, named(alpha), named(beta));
            QCOMPARE(failingNames(result), name);
            QVERIFY(!reducesToTriple(result, h, named(alpha), named(beta)));
        }
    }

    void rebuildsDeepMorphisms() {
        for (const int n : {81, 147, 162, 243, 256}) {
            for (const MorphismClass& one : catalogue_.classes(n)) {
                const auto [h, alpha, beta] = one.first.reduction();
                QVERIFY(construct(n, h, alpha, beta).morphism == one.first);
            }
        }
    }

    void givesTheFirstXThatFails() {
        const Construction result = construct(18, 5, named("9.6.b2"), named("9.3.a1"));
        QCOMPARE(result.kind, Construction::Case::Even);
        QCOMPARE(result.conditions[0].x, 1);
        QCOMPARE(result.conditions[0].failure->text(), "ψ^1(1) = 5 and π_α(1) = 3 differ modulo 6");
        QVERIFY(!result.conditions[1].failure && !result.morphism);
    }

    void namesABrokenPremise() {
        const auto failure = [&](int n, int h, const char* alpha, const char* beta) {
            const Construction result = construct(n, h, named(alpha), named(beta));
            std::string text = result.conditions.empty() && !result.morphism ? "" : "went on: ";
            for (const Condition& premise : result.premises)
                text += premise.failure ? premise.failure->text() + ';' : "";
            return text;
        };
        QCOMPARE(failure(18, 3, "9.6.b2", "18.3.a1"), "β acts on Z_18, not on Z_9;");
        QCOMPARE(failure(18, 4, "9.6.b2", "9.3.a1"), "h = 4 and m = 2;");
        QCOMPARE(failure(9, 2, "6.3.a1", "9.2.a1"),
                 "α acts on Z_6 and m = 2, so β must have order 3, not 2;");
        QCOMPARE(failure(18, 7, "6.1.a1", "18.1.a1"), "7 has order 3 modulo 18, but α acts on Z_6;");
        QCOMPARE(failure(18, 3, "6.1.a1", "18.1.a1"), "3 and 18 have the common factor 3;");
        QVERIFY_THROWS_EXCEPTION(Error, construct(18, 18, named("6.1.a1"), std::nullopt));
    }

private:
    Morphism named(const char* label) { return catalogue_.morphism(parseLabel(label).label); }

    const std::vector<Morphism>& morphisms(int n) {
        if (!all_.contains(n))
            all_[n] = everyMorphism(catalogue_, n);
        return all_[n];
    }

    void tryAllTriples(int n, const Morphism& alpha, std::set<Morphism>& built) {
        if (alpha.order() == 1)
            return tryEveryH(n, alpha, std::nullopt, built);
        if (n % alpha.order() != 0)
            return;
        std::vector<Label> fitting;
        for (const Morphism& beta : morphisms(alpha.complexity() % 2 == 0 ? n : n / alpha.autoOrder())) {
            const auto conditions = construct(n, 1, alpha, beta).conditions;
            if (conditions.empty())
                continue;
            if (!conditions[1].failure)
                fitting.push_back(catalogue_.label(beta));
            tryEveryH(n, alpha, beta, built);
        }
        QVERIFY(fittingBetas(catalogue_, n, alpha, 1000) == fitting);
    }

    void tryEveryH(int n, const Morphism& alpha, const std::optional<Morphism>& beta,
                   std::set<Morphism>& built) {
        std::vector<int> working;
        for (int h = 0; h < n; ++h) {
            const Construction result = construct(n, h, alpha, beta);
            if (result.morphism) {
                QVERIFY(built.insert(*result.morphism).second);
                working.push_back(h);
            }
            if (result.conditions.empty())
                continue;
            QCOMPARE(reducesToTriple(result, h, alpha, *beta), result.morphism.has_value());
            QVERIFY(failingNames(result) != "E2"); // it follows from the other four
        }
        QCOMPARE(workingValuesOfH(n, alpha, beta), working);
    }

    Catalogue catalogue_;
    std::map<int, std::vector<Morphism>> all_;
};

SKEW_TEST(ConstructTest)

} // namespace skew::test

#include "construct_test.moc"
