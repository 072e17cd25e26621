#include "figures/widgets/diagram_pane.hpp"
#include "figures/widgets/diagram_view.hpp"
#include "gui/driver.hpp"
#include "support/suite.hpp"
#include "text/glossary.hpp"
#include "widgets/strip.hpp"

#include <QApplication>
#include <QClipboard>
#include <QListWidget>
#include <QPushButton>
#include <QTextBrowser>
#include <QToolTip>

using namespace skew;
using namespace skew::test;

class DetailsTest : public QObject {
    Q_OBJECT

    /// The definition itself: some power of φ is b ↦ φ(a + b) − φ(a), for each a.
    static bool isSkew(const std::vector<int>& phi) {
        const int n = static_cast<int>(phi.size());
        for (int a = 0; a < n; ++a) {
            std::vector<int> wanted(n);
            for (int b = 0; b < n; ++b)
                wanted[b] = (phi[(a + b) % n] - phi[a] + n) % n;
            for (std::vector<int> power = phi; power != wanted;) {
                power = after(phi, power);
                if (power == phi)
                    return false;
            }
        }
        return true;
    }

    static std::vector<int> after(const std::vector<int>& outer, std::vector<int> inner) {
        for (int& x : inner)
            x = outer[x];
        return inner;
    }

    static void verifyTermsExist(const QString& html) {
        static const QRegularExpression link("term:(\\w+)");
        for (const QRegularExpressionMatch& match : link.globalMatch(html))
            QVERIFY2(!gui::Glossary::toolTip(match.captured(1)).isEmpty(), qPrintable(match.captured(1)));
    }

private slots:
    void showsEveryInvariant() {
        Driver user;
        QVERIFY(!user.details().contains("Cycle type"));
        user.unfoldDetails();
        for (const char* fact :
             {"18.9.b1", "non-preserving", "member 1 of 12 in class 18.9.b", "order r = 9",
              "complexity c = 4", "auto‑order m = 2", "Red(φ) = (3, 9.6.b2, 9.3.a1)",
              "φ → 9.6.b2 → 6.3.a1 → 3.2.a1 → 2.1.a1", "⟨6⟩ order k = 3 index d = 6 multiplier s = 1",
              "π(0, …, 5) = 1, 5, 4, 2, 7, 8", "φ(1, …, 6) = 3, 8, 17, 16, 13, 6", "1³ 3² 9¹",
              "⟨2⟩ as 9.3.a1", "φ mod 6 = 6.3.a1"})
            QVERIFY2(user.details().contains(fact), fact);
        verifyTermsExist(user.find<QTextBrowser>("details").toHtml());
    }

    void theFormulaTheFactorsAndTheGroupComeFirstAndCopy() {
        Driver user("328.20.b1");
        QVERIFY2(user.details().contains(
                     "Formula φ(x) = 269x + 82x2 Factors 8.4.a2 × 41.10.a2 Group ⟨c, t, y | c164"),
                 qPrintable(user.details()));
        const auto copied = [&user](const char* entry) {
            user.choose(entry);
            return QGuiApplication::clipboard()->text();
        };
        QCOMPARE(copied("Formula in GAP"), "x -> (269*x + 82*x^2) mod 328");
        QCOMPARE(copied("Factors in LaTeX"), R"($\mbox{8.4.a2} \times \mbox{41.10.a2}$)");
        QVERIFY(copied("Presentation in LaTeX").startsWith("$\\langle"));
        user.clickInDetails("go:41.10.a2");
        QCOMPARE(user.currentRow(), "41.10.a2");
    }

    void goToTakesAFormulaOrAName() {
        Driver user("9");
        user.type("goTo", "x -> 2x + 3x^2");
        QCOMPARE(user.currentRow(), "9.6.b2");
        user.type("goTo", "S18.3.5");
        QCOMPARE(user.currentRow(), "18.9.b1");
    }

    void relativesFollowFromTheDefinitions() {
        Driver user("36");
        user.showTab("Classes");
        user.unfoldDetails();
        int powersNotSkew = 0;
        for (int row = 0; row < user.table().model().rowCount(); ++row) {
            user.clickCell(row);
            const QString text = user.details();
            const std::vector<int> phi = user.session.shown()->morphism.images();
            const int order = user.session.shown()->morphism.order();
            std::vector<int> power = phi;
            for (int e = 2; e < order; ++e) {
                power = after(phi, power);
                if (order % e == 0) {
                    QCOMPARE(text.contains(QStringLiteral("φ%1 = 36.").arg(e)), isSkew(power));
                    powersNotSkew += isSkew(power) ? 0 : 1;
                }
            }
            for (const int t : {2, 3, 4, 6, 9, 12, 18}) {
                bool preserved = true;
                bool defined = true;
                for (int x = 0; x < 36; ++x) {
                    preserved = preserved && (x % t != 0 || phi[x] % t == 0);
                    defined = defined && phi[x] % t == phi[x % t] % t;
                }
                QCOMPARE(text.contains(QStringLiteral("⟨%1⟩ as %2.").arg(t).arg(36 / t)), preserved);
                QCOMPARE(text.contains(QStringLiteral("φ mod %1 = %1.").arg(t)), defined);
            }
        }
        QVERIFY(powersNotSkew > 0);
    }

    void linksLeadOnAndSubgroupsLightUp() {
        Driver user;
        user.unfoldDetails();
        user.clickInDetails("subgroup:2");
        QCOMPARE(user.session.highlightedSubgroup(), 2);
        user.session.preview(parseLabel("6.3.a1").label);
        settle();
        QVERIFY(user.details().startsWith("6.3.a1 "));
        QCOMPARE(user.session.highlightedSubgroup(), 0);
        user.clickInDetails("back");
        user.clickInDetails("go:9.3.a1");
        QCOMPARE(user.currentRow(), "9.3.a1");
    }

    void liftsAndRootsOpenFromHere() {
        Driver user("9.6.b2");
        user.clickInDetails("show.lifts");
        QVERIFY(user.column("Label").contains("18.9.b1"));
        user.clickCell(0);
        user.clickInDetails("show.roots"); // of the lift, which is on show
        QCOMPARE(user.table().objectName(), "roots");
        QCOMPARE(user.session.n(), 18);
    }

    void theLetterLIsNoDigit() {
        Driver user("960.16.bl1");
        QVERIFY(user.details().startsWith("960.16.bℓ1"));
        user.find<QTextBrowser>("details").selectAll();
        user.find<QTextBrowser>("details").copy();
        QVERIFY(QGuiApplication::clipboard()->text().contains("960.16.bl1"));
    }

    void termsAreDefinedOnHoverAndInTheGlossary() {
        Driver user;
        QHelpEvent hover(QEvent::ToolTip, user.pointOfLink("term:auto_order"), {});
        QApplication::sendEvent(user.find<QTextBrowser>("details").viewport(), &hover);
        QVERIFY(QToolTip::text().contains("ends at the identity"));
        user.clickInDetails("term:auto_order");
        QCOMPARE(user.find<QWidget>("glossary").findChild<QListWidget*>()->currentItem()->text(),
                 "Auto-order");
    }

    void theTourShowsWhatItSays() {
        Driver user("7");
        user.choose("Graph");
        user.choose("Pin and Compare");
        user.choose("Take the Tour");
        const auto& diagram = *user.find<gui::DiagramPane>().view();
        QVERIFY(diagram.isVisible() && diagram.diagram()->kind() == gui::DiagramKind::Cycles);
        const Morphism first = user.session.current()->morphism;
        QCOMPARE(first.cycles(), (std::vector<std::vector<int>>{{1, 3, 5}}));
        QVERIFY(std::ranges::equal(first.powerFunction(), std::vector{1, 2}));
        const Morphism phi = user.session.catalogue()->morphism(parseLabel("18.9.b1").label);
        QCOMPARE(phi.orbit(), std::vector({1, 3, 17, 7, 9, 5, 13, 15, 11})); // so φ⁵(1) = 5
        auto& tour = user.find<gui::Strip>("tour");
        const std::pair<const char*, int> stages[] = {{"6.3.a1", 0},  {"18.9.b1", 0}, {"18.9.b1", 0},
                                                      {"18.9.b1", 0}, {"18.9.b1", 6}, {"9.6.b2", 0},
                                                      {"3.2.a1", 0},  {"18.9.b1", 2}, {"18.9.b1", 0}};
        for (const auto& [shown, subgroup] : stages) {
            QVERIFY(tour.isVisible() && user.details().startsWith(shown));
            QCOMPARE(user.session.highlightedSubgroup(), subgroup);
            verifyTermsExist(tour.text());
            QTest::mouseClick(tour.findChildren<QPushButton*>().at(1), Qt::LeftButton);
            settle();
        }
        QVERIFY(!tour.isVisible());
    }
};

SKEW_TEST(DetailsTest)
#include "details_test.moc"
