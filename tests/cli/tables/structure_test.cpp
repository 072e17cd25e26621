// The columns of the closed form, against reference data and real GAP, and names in commands.
#include "cli/program.hpp"
#include "support/suite.hpp"

#include <skew/catalogue.hpp>
#include <skew/error.hpp>
#include <skew/internal/formulas.hpp>
#include <skew/notation.hpp>

#include <QTest>

using namespace skew::test;

class StructureTest : public QObject {
    Q_OBJECT

    static QByteArray labelsWhere(const QString& range, const QString& condition) {
        return runSkew({"list", range, "--where", condition, "--columns", "label"}).out.mid(6);
    }

private slots:
    void reproducesTheReference() {
        for (const auto& [file, arguments] :
             {std::pair{"names-1-54.csv", QStringList{"list", "1-54"}},
              std::pair{"structure.csv", QStringList{"list", "2-54,64,81", "--classes"}}}) {
            const QByteArray expected = readFile(dataPath(file));
            const QString columns = expected.left(expected.indexOf('\n'));
            QVERIFY2(runSkew(arguments + QStringList{"--columns", columns}).out == expected, file);
        }
        QCOMPARE(labelsWhere("1-6", "not indecomposable"), "1.1.a1\n6.1.a1\n6.2.a1\n");
    }

    /// GAP multiplies from left to right, so there t and y are the inverses of x ↦ x+1 and φ. They meet the
    /// relations, and the index of ⟨c⟩ leaves no room for a larger group than theirs.
    void gapConfirmsTheGroupsAndTheFormulas() {
        using namespace skew;
        std::string script = R"(
            Holds := function(G, f, phi, n, M, e, claimed)
              local t, y, P, D;
              t := PermList(Concatenation([2..n], [1]))^-1; y := phi^-1;
              P := Image(IsomorphismPcGroup(Group(t, y))); D := DerivedSubgroup(P);
              return ForAll([1..n], x -> f(x) = x^phi mod n) and (n > 63 or Index(G, Subgroup(G, [G.1])) * Size(D) = Size(P))
                and ForAll(RelatorsOfFpGroup(G), w -> MappedWord(w, FreeGeneratorsOfFpGroup(G), [t^M/y^e, t, y]) = ())
                and claimed = [Size(P), Exponent(P), Size(D), Size(Centre(P)), IsNilpotent(P),
                  ForAny(ConjugacyClasses(P), g -> CallFuncList(K -> IsSubset(K, D) and IsCyclic(P/K),
                                                                [Subgroup(P, [Representative(g)])]))];
            end;;
            good := 0;;
        )";
        Catalogue catalogue;
        int classes = 0;
        for (const int n : {1, 6, 8, 9, 16, 18, 20, 21, 27, 32, 40, 63, 80}) {
            for (const MorphismClass& entry : catalogue.classes(n)) {
                const Morphism phi = catalogue.morphism({entry.label, entry.size});
                const ClosedForm form(phi);
                const GroupInvariants g = form.group();
                const auto word = [](bool yes) { return yes ? "true" : "false"; };
                script +=
                    presentationText(form, Dialect::Gap) + "if Holds(G, " + formulaText(form, Dialect::Gap) +
                    ", " + morphismText(phi, Notation::Gap) +
                    Message(", %1, %2, %3, ", n, form.triple().step(), form.e()).text() +
                    Message("[%1, %2, %3, %4, %5, %6]) then good := good + 1; else Print(\"%7 \"); fi;\n",
                            g.order, g.exponent, g.commutatorOrder, g.centreOrder, word(g.nilpotent),
                            word(g.metacyclic), entry.label.text())
                        .text();
                ++classes;
            }
        }
        const Outcome outcome = runGap(QByteArray::fromStdString(script) + "Print(good);");
        QCOMPARE(outcome.err, "");
        QCOMPARE(outcome.out, QByteArray::number(classes));
    }

    void namesAreTakenWhereLabelsAre() {
        QCOMPARE(runSkew({"show", "S18.3.5"}).out, runSkew({"show", "18.9.b1"}).out);
        QVERIFY(runSkew({"show", "S4.3.1-S4.3.1"}).out.startsWith("4.2.a1-4.2.a1: "));
        QCOMPARE(runSkew({"lifts", "S6.3.2", "9", "--columns", "label"}).out, "label\n9.6.b1\n9.6.b2\n");
        for (const char* condition : {"name = S18.3.5", "label = s18.3.5", "name = \"S18.3.5\"",
                                      "derived.name in [S18.3.5'] and h = 3", "derived = S18.3.5' and h = 3"})
            QCOMPARE(labelsWhere("1-30", condition), "18.9.b1\n");
        QCOMPARE(runSkew({"dessins", "4", "4", "--where", "label = S4.3.1-S4.3.1", "--columns", "label"}).out,
                 "label\n4.2.a1-4.2.a1\n");
        const Outcome none = runSkew({"list", "18", "--where", "name = S18.4.5"});
        QVERIFY(none.code == 2 && none.err.contains("there is no S18.4.5"));
    }

    void showSaysFirstWhatItIs() {
        const QByteArrayList lines = runSkew({"show", "328.20.b1"}).out.split('\n');
        QCOMPARE(lines[2].simplified(), "formula x -> 269x + 82x^2");
        QCOMPARE(lines[3].simplified(), "factors 8.4.a2 × 41.10.a2");
        QVERIFY(lines[4].simplified().startsWith("group <c, t, y | c^164 = y^20 = 1, "));
        const QByteArray large = runSkew({"show", "6561.4374.b"}).out;
        QVERIFY(large.size() < 8000 && large.contains("… (whole with --format json)"));
    }
};

SKEW_TEST(StructureTest)
#include "structure_test.moc"
