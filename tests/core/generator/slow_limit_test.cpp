// Groups near the limit of n, where a product of two residues overflows 32 bits.
#include "core/oracle.hpp"
#include "support/suite.hpp"

#include <skew/catalogue.hpp>
#include <skew/definition.hpp>
#include <skew/internal/lifts.hpp>

#include <QTest>

using namespace skew;

class SlowLimitTest : public QObject {
    Q_OBJECT
private slots:
    void matchesTheFormulaAndTheDefinition_data() {
        QTest::addColumn<int>("n");
        for (const int n : {65536, 78125, 59049, 99991, 3 * 33331, 2 * 49999, 311 * 317, 313 * 313})
            QTest::addRow("%d", n) << n;
    }

    void matchesTheFormulaAndTheDefinition() {
        QFETCH(int, n);
        Catalogue catalogue;
        const std::vector<MorphismClass> classes = catalogue.classes(n);
        QCOMPARE(countsOf(n, classes).total, test::oracle::publishedCount(n).value());
        for (const MorphismClass& found : classes)
            QVERIFY2(std::holds_alternative<Morphism>(testDefinition(found.first.images())),
                     found.label.text().c_str());

        const MorphismClass& largest = *std::ranges::max_element(classes, {}, &MorphismClass::size);
        const Label label{largest.label, largest.size * 2 / 3};
        const auto verdict = testDefinition(catalogue.morphism(label).images());
        QCOMPARE(catalogue.label(std::get<Morphism>(verdict)).text(), label.text());
    }

    void eachLeastLiftDerivesToItsClass() {
        Catalogue catalogue;
        int largest = 0;
        for (int r = 1; r <= 2000; ++r) {
            for (const MorphismClass& found : catalogue.classes(r)) {
                const ClosedForm alpha(found.first);
                const ClosedForm lift = leastLift(alpha).value();
                QVERIFY2(lift.derived() == alpha, found.label.text().c_str());
                largest = std::max(largest, lift.n());
            }
        }
        QCOMPARE(largest, 1998 * 1999);
    }

    void classesOfCompositeGroupsAreSkew() {
        for (const int n : {100'000, 93'312, 86'436}) {
            const std::vector<MorphismClass> classes = Catalogue().classes(n);
            for (std::size_t i = 0; i < classes.size(); i += 7)
                QVERIFY2(std::holds_alternative<Morphism>(testDefinition(classes[i].first.images())),
                         classes[i].label.text().c_str());
        }
    }
};

SKEW_TEST(SlowLimitTest)
#include "slow_limit_test.moc"
