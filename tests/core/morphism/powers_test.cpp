// Powers in closed form and their logarithms, against stepping through the permutation.
#include "core/oracle.hpp"
#include "support/suite.hpp"

#include "morphism/affine_powers.hpp"

#include <skew/catalogue.hpp>

#include <QTest>

#include <numeric>
#include <random>

using namespace skew;
namespace oracle = skew::test::oracle;

class PowersTest : public QObject {
    Q_OBJECT

    Catalogue catalogue_;

    /// Whether each power of φ at x is right, and for a unit x each logarithm too.
    static bool areRightAt(const oracle::Table& phi, const AffinePowers& powers, int x) {
        const auto n = static_cast<int>(phi.size());
        std::vector<int> exponentOf(n, -1);
        for (int e = 0, point = x; e < powers.order(); ++e, point = phi[point]) {
            if (powers.place(x).after(e) != point)
                return false;
            exponentOf[point] = e;
        }
        if (std::gcd(x, n) != 1)
            return true;
        const Logarithms logarithms(powers, std::array{1 % n, x});
        for (int target = 0; target < n; ++target)
            if (logarithms.find(1, target) != exponentOf[target])
                return false;
        return true;
    }

private slots:
    void everyPowerAtEveryPoint() {
        for (int n = 1; n <= 150; ++n) {
            for (const MorphismClass& found : catalogue_.classes(n)) {
                const Morphism phi = catalogue_.morphism({found.label, found.size});
                const oracle::Table images = phi.images();
                const AffinePowers powers(phi);
                for (int x = 0; x < n; ++x)
                    QVERIFY2(areRightAt(images, powers, x), found.label.text().c_str());
            }
        }
    }

    void productsDoNotOverflowNearTheLimit() {
        std::mt19937 random(5);
        for (const auto& [n, order] : {std::pair{99'991, 99'990}, {97'969, 97'656}, {99'846, 16'641}}) {
            const std::vector<MorphismClass> classes = catalogue_.classesOfOrder(n, order);
            QVERIFY(!classes.empty());
            for (int i = 0; i < 4; ++i) {
                const MorphismClass& found = classes[i < 2 ? classes.size() - 1 : random() % classes.size()];
                const auto x = static_cast<int>(random() % n);
                QVERIFY2(areRightAt(found.first.images(), AffinePowers(found.first), i == 0 ? n - 1 : x),
                         found.label.text().c_str());
            }
        }
    }
};

SKEW_TEST(PowersTest)
#include "powers_test.moc"
