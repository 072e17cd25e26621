// The closed form against the definition, the recursion, published counts and reference data.
#include "core/every_morphism.hpp"
#include "core/oracle.hpp"
#include "support/suite.hpp"

#include <skew/internal/closed_form.hpp>
#include <skew/invariants.hpp>

#include <QTest>

#include <numeric>
#include <random>

using namespace skew;

class ClosedFormTest : public QObject {
    Q_OBJECT

    Catalogue catalogue_;

    static std::vector<Triple> triplesOf(int n) {
        std::vector<Triple> all;
        TripleWalk walk(n);
        while (const std::optional<Triple> triple = walk.next())
            all.push_back(*triple);
        return all;
    }

    /// The cells of a reference file, without its header.
    static QList<QByteArrayList> referenceRows(const QString& name) {
        QList<QByteArrayList> rows;
        for (const QByteArray& line : test::readFile(test::dataPath(name)).trimmed().split('\n').mid(1))
            rows.push_back(line.split(','));
        return rows;
    }

    static bool isSame(const std::optional<ClosedForm>& form, const std::optional<Morphism>& phi) {
        return form && phi ? form->morphism() == *phi : !form && !phi;
    }

private slots:
    void triplesGiveWhatASearchOfPermutationsFinds() {
        for (int n = 1; n <= 12; ++n) {
            std::set<test::oracle::Table> tables;
            for (const Triple& triple : triplesOf(n)) {
                const ClosedForm phi = ClosedForm::fromTriple(triple).value();
                test::oracle::Table table(n);
                for (int x = 0; x < n; ++x)
                    table[x] = phi(x);
                QVERIFY(tables.insert(table).second);
            }
            QVERIFY(tables == test::oracle::search(n));
        }
    }

    void walkFindsTheTriplesThatMeetTheConditions() {
        for (const int n : {1, 2, 16, 18, 40, 63, 80, 100, 126, 160}) {
            std::vector<Triple> valid;
            for (const int size : divisors(n))
                for (int a = 1; a <= size; ++a)
                    for (int g = 1; g <= size; ++g)
                        if (ClosedForm::fromTriple({n, size, a, g}))
                            valid.push_back({n, size, a, g});
            QVERIFY2(valid == triplesOf(n), qPrintable(QString::number(n)));
        }
        QVERIFY(!ClosedForm::fromTriple({40, 20, 11, 1})); // the residues of e clash
        QVERIFY(!ClosedForm::fromTriple({40, 0, 1, 1}));
        QVERIFY(!ClosedForm::fromTriple({0, 1, 1, 1}));
    }

    void walkSkipsToAnyPlace() {
        const std::vector<Triple> all = triplesOf(36);
        TripleWalk walk(36);
        for (int size = 37; size >= 0; --size) {
            for (int a = 0; a <= size + 1; ++a) {
                for (const int g : {0, 2, size, size + 1}) {
                    walk.skipTo(size, a, g);
                    const auto expected = std::ranges::lower_bound(all, Triple{36, size, a, g});
                    QVERIFY(walk.next() == (expected == all.end() ? std::nullopt : std::optional(*expected)));
                }
            }
        }
    }

    void agreesWithTheRecursionOnEveryMorphism() {
        std::vector<int> moduli(54);
        std::iota(moduli.begin(), moduli.end(), 1);
        moduli.insert(moduli.end(), {64, 81, 100});
        for (const int n : moduli) {
            std::vector<Triple> found;
            for (const Morphism& phi : test::everyMorphismOf(catalogue_, n)) {
                const ClosedForm form(phi);
                found.push_back(form.triple());
                QVERIFY(form.morphism() == phi);
                QVERIFY(ClosedForm::fromName(n, form.h(), form.triple().twist) == form);
                for (int x = -1; x <= phi.kernelIndex(); ++x)
                    QVERIFY(form(x) == phi(x) && form.powerAt(x) == phi.powerAt(x));
                QVERIFY(form.derived().morphism() == phi.derived());
            }
            std::ranges::sort(found);
            QVERIFY(found == triplesOf(n));
        }
    }

    void invariantsAndRelativesAgreeWithThoseOfTheTables() {
        for (const int n : {1, 2, 9, 24, 32, 54, 60, 72, 100, 128, 147, 189, 243, 328, 600}) {
            for (const MorphismClass& morphismClass : catalogue_.classes(n)) {
                const Morphism phi = catalogue_.morphism({morphismClass.label, morphismClass.size});
                const ClosedForm form(phi);
                QCOMPARE(form.order(), phi.order());
                QCOMPARE(form.kernelIndex(), phi.kernelIndex());
                QCOMPARE(form.complexity(), phi.complexity());
                QCOMPARE(form.autoOrder(), phi.autoOrder());
                QCOMPARE(form.kind(), phi.kind());
                QCOMPARE(form.classSize(), morphismClass.size);
                QCOMPARE(form.group().centreOrder, fixedPoints(phi));
                QVERIFY(isSame(form.beta(), phi.reduction().beta));
                QVERIFY(isSame(form.conjugate(-11), phi.conjugate(-11)));
                QVERIFY(n == 1 || !form.conjugate(n));
                for (const int j : divisors(phi.order()))
                    QVERIFY(isSame(form.power(-j), phi.power(-j)));
                for (const int m : divisors(n))
                    QVERIFY(isSame(form.restriction(m), phi.restriction(m)) &&
                            isSame(form.modulo(m), phi.modulo(m)));
            }
        }
    }

    void constructedLiftsMeetTheDefinition() {
        int tried = 0;
        for (int r = 1; r <= 18; ++r) {
            for (const Morphism& alpha : test::everyMorphismOf(catalogue_, r)) {
                const ClosedForm lift = ClosedForm(alpha).someLift().value();
                QVERIFY(r == 1 || !ClosedForm(alpha).someLift(r));
                if (lift.n() > 250)
                    continue;
                ++tried;
                const test::oracle::Table images = lift.morphism().images();
                QVERIFY(test::oracle::powerFunction(images) &&
                        test::oracle::derived(images) == alpha.images());
            }
        }
        QVERIFY(tried > 50);
        QVERIFY(!ClosedForm(Morphism::identity(99991)).someLift());
    }

    void threeImagesGiveAMorphismOnlyIfOneHasThem() {
        for (const int n : {8, 9, 12, 18}) {
            std::size_t found = 0;
            for (int code = 0; code < n * n * n; ++code)
                found += ClosedForm::fromImages(n, {code % n, code / n % n, code / n / n}) ? 1 : 0;
            QCOMPARE(found, triplesOf(n).size());
        }
    }

    void sumGivesTheReferenceCounts() {
        for (const char* file : {"counts-1-1000.csv", "counts-to-1e9.csv"})
            for (const QByteArrayList& row : referenceRows(file))
                QCOMPARE(countTriples(row[0].toInt()), row[1].toLongLong());
        for (const int n : {1 << 20, 19683, 49 * 49 * 7, 101 * 607})
            QCOMPARE(countTriples(n), test::oracle::publishedCount(n).value());
    }

    void largeMorphismsHaveTheReferenceValues() {
        for (const QByteArrayList& row : referenceRows("morphisms-to-1e9.csv")) {
            const QByteArrayList name = row[0].mid(1).split('.');
            const ClosedForm phi =
                ClosedForm::fromName(name[0].toInt(), name[1].toInt(), name[2].toInt()).value();
            QByteArrayList cells{phi.name().c_str()};
            for (const int value :
                 {phi.order(), phi.kernelIndex(), phi.complexity(), phi(2), phi(99991), phi.powerAt(99991)})
                cells.push_back(QByteArray::number(value));
            cells.push_back(phi.derived().name().c_str());
            QCOMPARE(cells, row);
        }
    }

    void randomLargeMorphismsMeetTheDefinition() {
        std::mt19937 random(24);
        const auto upTo = [&](int most) {
            return static_cast<int>(random() % static_cast<unsigned>(most)) + 1;
        };
        for (const int n : {1'000'000'000, 735'134'400, 387'420'489, 1 << 29, 999'999'937, 31'607 * 31'607,
                            2 * 499'999'993, 4 * 15'809 * 15'809}) {
            TripleWalk walk(n);
            const std::vector<int> sizes = divisors(n);
            for (int trial = 0; trial < 25; ++trial) {
                const int size = sizes[upTo(static_cast<int>(sizes.size())) - 1];
                walk.skipTo(size, upTo(size), upTo(size));
                const ClosedForm phi = ClosedForm::fromTriple(walk.next().value_or(Triple{n})).value();
                const std::int64_t x = upTo(n);
                const std::int64_t y = upTo(n);
                QCOMPARE(phi(x + y), (phi(x) + phi.image(y, phi.powerAt(x))) % n);
                QCOMPARE(phi(phi.image(x, y)), phi.image(x, y + 1));
                QVERIFY(ClosedForm::fromImages(n, {phi(1), phi(2), phi(3)}) == phi);
                QCOMPARE(phi.derived().order(), phi.kernelIndex());
                QCOMPARE(phi.beta().has_value(), phi.complexity() > 1);
                std::int64_t whole = 1;
                for (const ClosedForm& factor : phi.factors()) {
                    QCOMPARE(factor(x), phi(x) % factor.n());
                    whole *= factor.n();
                }
                QCOMPARE(whole, n);
                QCOMPARE(phi(n / phi.group().centreOrder), n / phi.group().centreOrder % n);
            }
        }
    }
};

SKEW_TEST(ClosedFormTest)
#include "closed_form_test.moc"
