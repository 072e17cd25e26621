#include "figures/figure_command.hpp"
#include "figures/kinds.hpp"
#include "figures/layout/pages.hpp"
#include "figures/output/export.hpp"
#include "figures/output/tikz.hpp"
#include "gui/figures/figure_tools.hpp"
#include "gui/harness.hpp"
#include "support/suite.hpp"

#include <skew/error.hpp>

#include <QAction>
#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QGuiApplication>
#include <QLabel>
#include <QMimeData>
#include <QProcess>
#include <QPushButton>
#include <QSettings>
#include <QSignalSpy>
#include <QStandardPaths>
#include <QSvgRenderer>
#include <QTemporaryDir>
#include <QTest>

using namespace skew;
using namespace skew::gui;
using namespace skew::test;

class FigureFilesTest : public QObject {
    Q_OBJECT

    static void saveAs(FigureWindow& user, const QString& entry, const QString& path) {
        user.trigger(entry);
        saveFigureAs(user.window, path);
    }

private slots:
    void init() { QSettings().clear(); }

    void everyFigureSavesInEveryFormat() {
        const QTemporaryDir folder;
        for (const char* label : {"1.1.a", "2.1.a", "4.2.a", "18.9.b"})
            for (const char* kind : {"cycles", "rings", "graph", "tree", "chains"}) {
                const auto bytes = [&](const char* name) {
                    runFigureCommand({label, kind, folder.filePath(name)});
                    return readFile(folder.filePath(name));
                };
                const QByteArray svg = bytes("f.svg");
                QVERIFY(QSvgRenderer(svg).isValid());
                QVERIFY(svg.contains(label));
                QVERIFY(bytes("f.PDF").startsWith("%PDF"));
                const QByteArray tikz = bytes("f.tex");
                QVERIFY(tikz.contains("\\end{tikzpicture}") && tikz.contains(label));
                QVERIFY(
                    std::ranges::all_of(tikz, [](char c) { return static_cast<unsigned char>(c) < 128; }));
            }
    }

    void aPngShowsTheGeometry() {
        const Page page = diagramPage(DiagramKind::Cycles, morphismNamed("18.9.b1"), {"18.9.b1"});
        const QImage image = QImage::fromData(encodeFigure(page, FigureFormat::Png));
        QCOMPARE(image.size(), (page.size * 3).toSize());
        QCOMPARE(itemsOf<Marker>(page.drawing).size(), 18U + 6U);
        for (const Marker& marker : itemsOf<Marker>(page.drawing))
            QCOMPARE(image.pixel((marker.centre * 3).toPoint()), marker.colour.rgb());
    }

    void mistakesNameTheirCauseAndKeepTheOldFile_data() {
        QTest::addColumn<QStringList>("words");
        QTest::addColumn<QString>("cause");
        QTest::newRow("member") << QStringList{"9.6.b9", "tree", "old.svg"} << "4 members";
        QTest::newRow("label") << QStringList{"nine", "tree", "old.svg"} << "nine";
        QTest::newRow("kind") << QStringList{"9.6.b1", "pie", "old.svg"} << "cycles, rings";
        QTest::newRow("format") << QStringList{"9.6.b1", "tree", "old.svg.gif"} << ".png";
        QTest::newRow("folder") << QStringList{"9.6.b1", "tree", "none/old.svg"} << "none/old.svg";
    }

    void mistakesNameTheirCauseAndKeepTheOldFile() {
        QFETCH(QStringList, words);
        QFETCH(QString, cause);
        const QTemporaryDir folder;
        runFigureCommand({"6.3.a", "rings", folder.filePath("old.svg")});
        const QByteArray old = readFile(folder.filePath("old.svg"));
        QString message;
        try {
            runFigureCommand({words[0], words[1], folder.filePath(words[2])});
        } catch (const Error& error) {
            message = error.what();
        }
        QVERIFY2(message.contains(cause), qPrintable(message));
        QCOMPARE(readFile(folder.filePath("old.svg")), old);
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files | QDir::Hidden), QStringList{"old.svg"});
    }

    void theWindowSavesWhatTheCommandDoes() {
        const QTemporaryDir folder;
        FigureWindow user("18.9.b1");
        saveAs(user, "Reduction Tree…", folder.filePath("window.tex"));
        runFigureCommand({"18.9.b1", "tree", folder.filePath("command.tex")});
        QCOMPARE(readFile(folder.filePath("window.tex")), readFile(folder.filePath("command.tex")));

        user.trigger("Diagram…");
        auto* width = user.window.findChild<QComboBox*>("figureWidth");
        width->setCurrentText("2 cm");
        settle();
        QVERIFY(width->window()->findChild<QLabel*>("warning")->text().contains("from 6cm"));
        QVERIFY(!user.window.findChild<QPushButton*>("saveToFile")->isEnabled());
        width->setCurrentText("12 cm");
        width->window()->findChild<QCheckBox*>()->click();
        user.window.findChild<QComboBox*>("figureFormat")->setCurrentIndex(3);
        saveFigureAs(user.window, folder.filePath("18.9.b1")); // the format gives the extension
        runFigureCommand({"18.9.b1", "cycles", folder.filePath("command.tex"), {parseWidth("120mm"), true}});
        QCOMPARE(readFile(folder.filePath("18.9.b1.tex")), readFile(folder.filePath("command.tex")));
        QCOMPARE(QSettings().value("export/folder").toString(), folder.path());

        const QSignalSpy errors(&user.session, &Session::errorReported);
        saveAs(user, "All Chains…", folder.filePath(QString(254, u'x')));
        QCOMPARE(errors.size(), 1);
    }

    void widthsAreReadOrRefused() {
        QCOMPARE(parseWidth("4in"), 4 * 96.0);
        QCOMPARE(parseWidth(" 10,16 CM"), 4 * 96.0);
        QCOMPARE(parseWidth("289.08pt"), 4 * 96.0);
        for (const char* text : {"", "12", "-12cm", "1cm", "3m", "1e9cm", "101cm", "12cm wide"})
            QVERIFY_THROWS_EXCEPTION(Error, parseWidth(text));
    }

    void aPageHasItsWidthAndReadableTextAndItsGreys() {
        std::vector<FigureKind> kinds = figureKinds();
        std::erase_if(kinds, [](const FigureKind& kind) { // those that every morphism has
            return !QStringList{"cycles", "rings", "graph", "tree", "chains"}.contains(kind.name);
        });
        for (const char* label : {"2.1.a1", "18.9.b1", "81.54.b1", "360.9.b1", "6561.4374.b1"})
            for (const FigureKind& kind : kinds)
                for (const char* width : {"6cm", "8cm", "12cm", "16cm"}) {
                    const Entry entry{parseLabel(label).label, morphismNamed(label)};
                    const Page page = kind.page(entry, figureCatalogue(), {parseWidth(width), true}, {});
                    QCOMPARE(page.size.width(), parseWidth(width));
                    for (const Text& text : itemsOf<Text>(page.drawing)) {
                        const QByteArray where =
                            QStringList{label, kind.name, width, text.text}.join(' ').toUtf8();
                        QVERIFY2(text.size >= 9.25, where); // 7 pt
                        QVERIFY2(QRectF({}, page.size).contains(text.extent()), where);
                        QVERIFY2(!text.text.contains("more"), where);
                    }
                    if (width[0] == '6')
                        QVERIFY(imageOf(page, 0.3).allGray());
                }
    }

    void heavyTikzIsAnnouncedBeforeItIsWritten() {
        const QTemporaryDir folder;
        const auto warnings = [&folder](const char* label, const char* name) {
            QStringList all;
            runFigureCommand({label, "graph", folder.filePath(name)}, [&](const QString& warning) {
                all << (QFile::exists(folder.filePath(name)) ? "too late" : warning);
            });
            return all.join(' ');
        };
        QVERIFY(warnings("6561.4374.b1", "heavy.tex").contains("about a second for each thousand"));
        QCOMPARE(warnings("6561.4374.b1", "heavy.pdf"), "");
        QCOMPARE(warnings("81.54.b1", "light.tex"), "");
    }

    void pdflatexSetsFiguresWithinTheTextWidth() {
        if (QStandardPaths::findExecutable("pdflatex").isEmpty())
            QSKIP("pdflatex is not installed");
        const QTemporaryDir folder;
        const auto compile = [&folder](const QString& name) {
            QProcess latex;
            latex.setWorkingDirectory(folder.path());
            latex.start("pdflatex", {"-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", name});
            latex.waitForFinished(120'000);
            return QString(latex.readAllStandardOutput()).remove(u'\n');
        };
        QFile paper(folder.filePath("paper.tex"));
        QVERIFY(paper.open(QIODevice::WriteOnly));
        paper.write("\\documentclass{amsart}\\usepackage{tikz,amssymb}\\begin{document}\n");
        const std::pair<QString, QString> figures[] = {{"18.9.b1", "cycles"},    {"18.9.b1", "rings"},
                                                       {"18.9.b1", "graph"},     {"18.9.b1", "tree"},
                                                       {"6561.4374.b1", "tree"}, {"360.9.b1", "chains"}};
        for (int i = 0; const auto& [label, kind] : figures) {
            const QString name = QString::number(i++) + ".tex";
            runFigureCommand({label, kind, folder.filePath(name), {parseWidth("360pt")}});
            paper.write("\\noindent\\input{" + name.toUtf8() + "}\\newpage\n");
        }
        paper.write("\\end{document}\n");
        paper.close();
        const QString log = compile("paper.tex");
        QVERIFY2(log.contains("(6 pages") && !log.contains("Overfull"), qPrintable(log.right(1000)));
        QVERIFY(compile("4.tex").contains("(1 page,"));
    }

    void figuresCopyAsPicturesAndAsTikz() {
        FigureWindow user("18.9.b1");
        user.trigger("Diagram as Picture");
        const QClipboard* clipboard = QGuiApplication::clipboard();
        QVERIFY(clipboard->image().width() > 1000);
        QVERIFY(clipboard->mimeData()->data("image/svg+xml").contains("18.9.b1"));
        user.trigger("Reduction Tree as TikZ");
        QVERIFY(clipboard->text().startsWith("% skew-explorer 18.9.b1 --figure tree ") &&
                clipboard->text().contains("\n\\begin{tikzpicture}") && clipboard->text().contains("9.6.b2"));
    }
};

SKEW_TEST(FigureFilesTest)
#include "figure_files_test.moc"
