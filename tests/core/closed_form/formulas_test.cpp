// Formulas and names, read back as `skew check` reads them.
#include "core/input/results.hpp"
#include "support/suite.hpp"

#include <skew/internal/formulas.hpp>
#include <skew/internal/names.hpp>

#include <QTest>

#include <random>

namespace skew::test {

class FormulasTest : public QObject {
    Q_OBJECT

    Catalogue catalogue_;

    static ClosedForm named(std::string_view name) { return namedMorphism(parseTypedLabel(name)); }

private slots:
    void eachFormulaGivesItsMorphism() {
        for (int n = 1; n <= 200; ++n) {
            const std::vector<Morphism> all = everyMorphism(catalogue_, n);
            std::string text;
            for (const Morphism& phi : all)
                text += (phi(1) % 3 == 1 || n == 1 ? "x -> " : "") + formulaText(ClosedForm(phi)) + '\n';
            InputReader reader(text, {.n = n});
            for (const Morphism& phi : all) {
                const InputEntry entry = reader.next().value();
                QVERIFY2(entry.morphism == phi && entry.notes.empty(), formulaText(ClosedForm(phi)).c_str());
            }
        }
    }

    void formulasAreWhatAPersonWouldWrite() {
        QCOMPARE(formulaText(named("S1.0.1")), "x");
        QCOMPARE(formulaText(named("S18.5.1")), "5x");
        QCOMPARE(formulaText(named("S18.3.5'")), "2x + 3x^2");
        QCOMPARE(formulaText(named("S6.3.2")), "x + 2(2^x - 1)");
        QCOMPARE(formulaText(named("S18.3.5")), "x + 2z where [z]_7 = [x]_2 (mod 9)");
    }

    void formulasStayShortAtTheLimit() {
        std::mt19937 random(24);
        for (const int n : {1'000'000'000, 735'134'400, 387'420'489, 2 * 499'999'993, 31'607 * 31'607}) {
            TripleWalk walk(n);
            for (const int size : divisors(n)) {
                walk.skipTo(size, static_cast<int>(random() % size), static_cast<int>(random() % size));
                const ClosedForm phi = ClosedForm::fromTriple(walk.next().value_or(Triple{n})).value();
                QVERIFY(formulaText(phi).size() < 100);
            }
        }
    }

    void areSetAsMathematics() {
        const ClosedForm phi = named("S18.3.5");
        QCOMPARE(formulaText(phi, Dialect::Latex),
                 R"($x+2z\quad \mathrm{where}\quad [z]_{7}\equiv [x]_{2}\ (\mathrm{mod}\ 9)$)");
        QCOMPARE(formulaText(phi, Dialect::RichText),
                 "<i>x</i> + 2<i>z</i> where [<i>z</i>]<sub>7</sub> ≡ [<i>x</i>]<sub>2</sub> (mod 9)");
        QCOMPARE(formulaText(named("S147.4.30"), Dialect::RichText),
                 "<i>x</i> + 78(18<sup><i>x</i></sup> − 1)");
        QCOMPARE(
            presentationText(phi, Dialect::Latex),
            R"($\langle c,t,y\mid c^{9}=y^{9}=1,t^{2}=cy^{5},tct^{-1}=c^{5},ycy^{-1}=c^{4},yty^{-1}=c^{5}t\rangle$)");
        QVERIFY(presentationText(phi, Dialect::RichText)
                    .ends_with("<sup>−1</sup> = <i>c</i><sup>5</sup><i>t</i>⟩"));
        const std::array factors{parseLabel("8.4.a2").label, parseLabel("41.10.a2").label};
        QCOMPARE(productText(factors, Dialect::Latex), R"($\mbox{8.4.a2} \times \mbox{41.10.a2}$)");
        QCOMPARE(productText(factors, Dialect::Gap), R"([SkewMorphism("8.4.a2"), SkewMorphism("41.10.a2")])");
    }

    void namesAreReadAsLabelsAre() {
        const auto read = [&](const std::string& text) { return resultsOf(catalogue_, text).join(" / "); };
        QCOMPARE(read("S18.3.5, s6.3.2\n'S18.3.5'\nS18.3.5'"), "18.9.b1 / 6.3.a1 / 18.9.b1 / 9.6.b2");
        QCOMPARE(read("name,remark\nS18.3.5,mine\n"), "18.9.b1");
        QCOMPARE(read("name,label\nmine,6.3.a1\n"), "6.3.a1");
        QVERIFY(read("S18.4.5").contains("there is no S18.4.5"));
        for (const char* text :
             {"S18.3", "S18.3.0", "S18.21.5", "S18.3.14", "S0.0.1", "S18.3.5a", "S18.3.99999999999"})
            QVERIFY_THROWS_EXCEPTION(Error, resolveLabel(text, catalogue_));
        QVERIFY_THROWS_EXCEPTION(Error, parseLabel("S18.3.5"));
        QCOMPARE(resolveDessinLabel("S4.3.1-4.2.a1", catalogue_).text(), "4.2.a1-4.2.a1");
    }
};

SKEW_TEST(FormulasTest)

} // namespace skew::test

#include "formulas_test.moc"
