// The examples of docs/formats.md, read from that page and held against the program.
#include "cli/program.hpp"
#include "support/suite.hpp"

#include <skew/catalogue.hpp>
#include <skew/notation.hpp>
#include <skew/range.hpp>

#include <QMap>
#include <QProcess>
#include <QRegularExpression>
#include <QTemporaryDir>
#include <QTest>

namespace skew::test {

class FormatsTest : public QObject {
    Q_OBJECT

    /// The first group of each match.
    static QStringList matches(const QString& pattern, const QString& text) {
        QStringList all;
        for (const auto& match : QRegularExpression("(?s)" + pattern).globalMatch(text))
            all << match.captured(1);
        if (all.empty())
            throw std::runtime_error("the page has nothing like " + pattern.toStdString());
        return all;
    }

    /// From a heading to the next.
    static QString section(const QString& heading) {
        return matches("\n#+ " + heading + "\n(.*?)(?:\n#+ |$)", readFile(dataPath("../../docs/formats.md")))
            .first();
    }

    static QStringList codeIn(const QString& text) { return matches("`([^`]+)`", text); }

    static QString blockIn(const QString& text) { return matches("```[a-z]*\n(.*?)```", text).first(); }

    /// The cells of the first table, from its head on.
    static QList<QStringList> tableIn(const QString& text) {
        QList<QStringList> rows;
        for (const QString& line : matches("\\n(\\|.*?)\\n\\n", text).first().split('\n'))
            if (!line.contains("| --- |"))
                rows << line.split(QRegularExpression(" ?(?<!\\\\)\\| ?")).sliced(1);
        return rows;
    }

    static QString printed(const QString& command) {
        const Outcome run = runSkew(QProcess::splitCommand(command));
        return run.code == 0 ? run.out : run.err;
    }

    static QStringList headOf(const QString& command) {
        return printed(command + " --format csv").section('\n', 0, 0).split(',');
    }

private slots:
    void theColumnsAreThoseOfTheProgram() {
        QList<QStringList> rows = tableIn(section("Columns"));
        const QString label = rows.takeFirst()[2].section(' ', -1);
        QStringList all;
        QStringList defaults;
        for (const QStringList& row : rows) {
            const QString name = codeIn(row[0]).first();
            const QString value = row[2] == "empty" ? "" : codeIn(row[2]).first().replace("\\|", "|");
            QCOMPARE(printed("list 6 --format tsv --where label=" + label + " --columns " + name),
                     name + '\n' + value + '\n');
            all << name;
            if (row[3] == "yes")
                defaults << name;
        }
        QCOMPARE(all, headOf("list 6 --columns all"));
        QCOMPARE(defaults, headOf("list 6"));
        QCOMPARE(codeIn(matches("`skew count` has (.*?), and on request", section("Columns")).first()),
                 headOf("count 6"));
    }

    void theLabelsMeanWhatIsSaid() {
        const auto labelOf = [](const QString& typed) {
            return printed("show " + typed + " --format csv").section('\n', 1, 1).section(',', 0, 0);
        };
        const QString text = section("Labels");
        QCOMPARE(labelOf(matches("as in `(.*?)`", text).first()), codeIn(text).first());
        QCOMPARE(labelOf(matches("`([^`]*')` is", text).first()),
                 matches("'` is (\\S+)\\.\\s", text).first());
    }

    void theRangesAreReadOrRefused() {
        const QString text = section("Ranges");
        const QStringList refused =
            codeIn(matches("(`\\S+`(?: and `\\S+`)?) (?:is|are) refused", text).join(' '));
        const QStringList forFilters = codeIn(matches("in a filter also (.*?)\\|", text).first());
        for (const QString& range : codeIn(text)) {
            const Outcome run = forFilters.contains(range) ? runSkew({"list", "6", "--where", "n = " + range})
                                                           : runSkew({"count", range, "--columns", "n"});
            QVERIFY2((run.code != 0) == refused.contains(range), range.toUtf8() + ": " + run.err);
        }
        for (const QString& range : matches("`(\\S+)` gets a note", text))
            QVERIFY(runSkew({"count", range}).err.contains("note"));
        for (const QString& group : codeIn(matches("\\| a group \\|(.*?)\\. ", text).first()))
            QCOMPARE(parseModulus(group.toStdString()), 18);
    }

    void theFilesAreAsShown() {
        const QString columns = " --columns label,n,beta,prefix --format ";
        QCOMPARE(printed("list 6 --where order>1 --limit 2" + columns + "csv"), blockIn(section("CSV")));
        QCOMPARE(printed("list 6 --where label=6.3.a1" + columns + "json"), blockIn(section("JSON")));
        const QString gap = printed("list 6 --where label=6.3.a1" + columns + "gap");
        QVERIFY2(gap.endsWith(blockIn(section("GAP"))), qPrintable(gap));
    }

    void theLatexIsAsSaid() {
        const QString text = section("LaTeX");
        const QString columns = matches("their label and `(.*?)`", text).first();
        QCOMPARE(printed("list 6 --format latex --label t"),
                 printed("list 6 --format latex --label t --columns label," + columns));
        const QString label = matches("a label like `(.*?)`", text).first();
        QVERIFY(printed("list 729 --classes --format latex").contains("\\label{" + label + '}'));
        const QTemporaryDir folder;
        const Outcome run =
            runShell("cd \"$1\"; program=$0; skew() { \"$program\" \"$@\"; }; " + blockIn(text) + "cat *.tex",
                     {folder.path()});
        QVERIFY2(run.code == 0 && run.out.contains("\\begin{longtable}"), run.err);
    }

    void theCopiedFormsAreAsShown() {
        const QMap<QString, Notation> notations{
            {"cycles", Notation::Cycles}, {"image list", Notation::Images}, {"GAP", Notation::Gap},
            {"Magma", Notation::Magma},   {"Sage", Notation::Sage},         {"LaTeX", Notation::Latex}};
        const Morphism negation = Catalogue().morphism(parseLabel("5.2.a1").label);
        QMap<QString, QString> shown;
        for (const QStringList& row : tableIn(section("One morphism, for other programs")))
            shown[row[0]] = row[1];
        for (const auto& [form, notation] : notations.asKeyValueRange())
            QCOMPARE(shown[form], '`' + QString::fromStdString(morphismText(negation, notation)) + '`');
    }
};

SKEW_TEST(FormatsTest)

} // namespace skew::test

#include "formats_test.moc"
