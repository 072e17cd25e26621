// Labels, in both directions.
#include "core/oracle.hpp"
#include "support/suite.hpp"

#include "catalogue/members.hpp"

#include <skew/cursor.hpp>
#include <skew/error.hpp>

#include <QTest>

#include <numeric>
#include <random>

using namespace skew;
namespace oracle = skew::test::oracle;

class CatalogueTest : public QObject {
    Q_OBJECT

    Catalogue catalogue_;

    /// Whether the cursor's short cuts give what the member itself gives.
    bool agreesWithItsMember(Cursor& cursor) {
        const Morphism phi = cursor.morphism();
        const Reduction reduction = phi.reduction();
        std::vector<Label> chain;
        for (const Morphism& link : phi.chain())
            chain.push_back(catalogue_.label(link));
        const auto beta = reduction.beta ? std::optional(catalogue_.label(*reduction.beta)) : std::nullopt;
        return chain.front() == cursor.label() && chain == cursor.chain() && cursor.h() == phi(1) &&
               cursor.derived() == catalogue_.label(reduction.alpha) && cursor.beta() == beta &&
               std::ranges::equal(cursor.prefix(), phi.prefix()) &&
               std::ranges::equal(cursor.powerFunction(), phi.powerFunction()) &&
               cursor.derivedClass() == cursor.derived().classLabel &&
               (beta ? cursor.betaClass() == beta->classLabel : !cursor.betaClass());
    }

private slots:
    void labelsFollowTheirDefinition() {
        for (const int n : {1, 2, 4, 18, 32, 42, 50, 64, 72, 81}) {
            std::optional<MorphismClass> previous;
            for (const MorphismClass& found : catalogue_.classes(n)) {
                const bool sameOrder = previous && previous->label.order == found.label.order;
                QCOMPARE(found.label.index, sameOrder ? previous->label.index + 1 : 0);
                QVERIFY(!previous || previous->label < found.label);
                QVERIFY(!sameOrder || previous->first.images() < found.first.images());
                std::int64_t member = 0;
                for (const oracle::Table& table : oracle::weakClass(found.first.images()))
                    QCOMPARE(catalogue_.morphism({found.label, ++member}).images(), table);
                QCOMPARE(member, found.size);
                previous = found;
            }
        }
    }

    void theCursorAgreesWithEachMember() {
        Cursor cursor(catalogue_);
        for (const int n : {1, 2, 4, 54, 64, 96, 100}) {
            for (const MorphismClass& found : catalogue_.classes(n)) {
                for (std::int64_t member = 1; member <= found.size; ++member) {
                    cursor.moveTo(found, member);
                    QVERIFY2(agreesWithItsMember(cursor), cursor.label().text().c_str());
                }
            }
        }
    }

    void aClassTooLargeToKeepIsStillInOrder() {
        const MorphismClass largest =
            std::ranges::max(catalogue_.classesOfOrder(8192, 4096), {}, &MorphismClass::size);
        const MorphismClass huge =
            std::ranges::max(catalogue_.classesOfOrder(14641, 13310), {}, &MorphismClass::size);
        QVERIFY(huge.size > 2'500'000);
        std::mt19937 random(3);
        Cursor cursor(catalogue_);
        for (const MorphismClass& found : {largest, huge}) {
            for (const std::int64_t member :
                 {std::int64_t{1}, 1 + static_cast<std::int64_t>(random() % (found.size - 1)),
                  found.size - 1}) {
                cursor.moveTo(found, member + 1);
                QVERIFY(catalogue_.morphism({found.label, member}).images() < cursor.morphism().images());
            }
            QVERIFY(agreesWithItsMember(cursor));
        }
    }

    void aPairTakesAMemberToTheRightNumber() {
        std::mt19937 random(7);
        const auto unitModulo = [&](int m) {
            int unit = 0;
            while (std::gcd(unit, m) != 1 || unit == 0)
                unit = static_cast<int>(random() % 100'000);
            return unit;
        };
        std::vector<MorphismClass> classes = catalogue_.classes(216);
        classes.push_back(
            std::ranges::max(catalogue_.classesOfOrder(14641, 13310), {}, &MorphismClass::size));
        for (const MorphismClass& found : classes) {
            const Members members(found.first, {});
            for (int i = 0; i < 4; ++i) {
                const auto number = 1 + static_cast<std::int64_t>(random() % found.size);
                const int u = unitModulo(found.label.n);
                const int e = unitModulo(found.label.order);
                const Morphism moved =
                    catalogue_.morphism({found.label, number}).power(e).value().conjugate(u);
                QCOMPARE(
                    catalogue_.morphism({found.label, members.numberOf(members.at(number), u, e)}).images(),
                    moved.images());
            }
        }
    }

    void oneOrderAloneGivesTheSameClasses() {
        Catalogue fresh;
        const std::vector<MorphismClass> ofOrder = fresh.classesOfOrder(720, 12);
        QVERIFY(ofOrder.size() > 26);
        std::vector<MorphismClass> expected = catalogue_.classes(720);
        std::erase_if(expected, [](const MorphismClass& found) { return found.label.order != 12; });
        QVERIFY(std::ranges::equal(ofOrder, expected, {}, &MorphismClass::first, &MorphismClass::first));
        QVERIFY(std::ranges::equal(fresh.classes(720), catalogue_.classes(720), {}, &MorphismClass::label,
                                   &MorphismClass::label));
        QVERIFY(countsOf(720, fresh.classes(720)) == fresh.counts(720));
    }

    void labelsAreReadAsTyped() {
        QCOMPARE(parseLabel(" 18.9.B2\t").label.text(), "18.9.b2");
        QCOMPARE(parseLabel("\u00A018.9.b\r\n").label.text(), "18.9.b1");
        for (const char* printed : {"Morphism('9.6.b2')", "SkewMorphism(\"9.6.b2\");", "Map('9.6.b2')",
                                    "<regular Cayley map 9.6.b2>", "\u202A9.6.b2\u202C"})
            QCOMPARE(parseLabel(printed).label.text(), "9.6.b2");
        QVERIFY_THROWS_EXCEPTION(Error, parseLabel("Morphism('9.6.b2').derived"));
        QVERIFY(parseLabel("18.9.b").isClass);
        QVERIFY(!parseLabel("18.9.b1").isClass);
        QCOMPARE(parseLabel("720.12.z").label.classLabel.index, 25);
        QCOMPARE(parseLabel("720.12.ba").label.classLabel.index, 26);
        QCOMPARE((ClassLabel{720, 12, 676}.text()), "720.12.baa");
    }

    void aMissingLabelSaysWhatExists_data() {
        QTest::addColumn<QString>("label");
        QTest::addColumn<QString>("message");
        QTest::newRow("member") << "9.6.b5"
                                << "class 9.6.b has 4 members";
        QTest::newRow("member 0") << "9.6.b0"
                                  << "class 9.6.b has 4 members";
        QTest::newRow("only member") << "9.1.a2"
                                     << "class 9.1.a has 1 member";
        QTest::newRow("class") << "9.6.c1"
                               << "2 classes of order 6, from 9.6.a to 9.6.b";
        QTest::newRow("only class") << "9.2.b"
                                    << "1 class of order 2, 9.2.a";
        QTest::newRow("order") << "9.4.a1"
                               << "the orders are 1, 2, 3, 6";
        QTest::newRow("order 0") << "9.0.a1"
                                 << "the orders are 1, 2, 3, 6";
        QTest::newRow("order above n") << "1.2147483647.a1"
                                       << "the orders are 1";
        QTest::newRow("n = 0") << "0.1.a1"
                               << "at least 1";
        QTest::newRow("n over the limit") << "100001.1.a1"
                                          << "100000";
        QTest::newRow("overflow") << "9.6.b99999999999999999999"
                                  << "too large";
        QTest::newRow("leading a") << "9.6.ab1"
                                   << "not a label";
        QTest::newRow("no class") << "9.6.1"
                                  << "not a label";
        QTest::newRow("trailing text") << "9.6.b1x"
                                       << "not a label";
        QTest::newRow("empty") << ""
                               << "not a label";
    }

    void aMissingLabelSaysWhatExists() {
        QFETCH(QString, label);
        QFETCH(QString, message);
        try {
            catalogue_.morphism(parseLabel(label.toStdString()).label);
            QFAIL("accepted");
        } catch (const Error& error) {
            QVERIFY2(QString::fromUtf8(error.what()).contains(message), error.what());
        }
    }

    void messagesKeepTheirArgumentsAsText() {
        const Message message("%2 of %1", "%2", Message("part %1", 7));
        QCOMPARE(message.text(), "part 7 of %2");
        QCOMPARE(message.text([](const char* pattern) { return '<' + std::string(pattern) + '>'; }),
                 "<<part 7> of %2>");
    }
};

SKEW_TEST(CatalogueTest)
#include "catalogue_test.moc"
