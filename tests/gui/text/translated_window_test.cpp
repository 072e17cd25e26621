#include "figures/kinds.hpp"
#include "gui/census/census_window.hpp"
#include "shell/language.hpp"
#include "support/suite.hpp"
#include "table/export_dialog.hpp"
#include "widgets/strip.hpp"

#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QMenuBar>
#include <QPushButton>
#include <QSettings>
#include <QTabWidget>
#include <QTemporaryDir>
#include <QTextBrowser>
#include <QTranslator>

namespace skew::test {

class TranslatedWindowTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

    /// As a start with this language in the settings does.
    static void speak(const QString& code) {
        qDeleteAll(QCoreApplication::instance()->findChildren<QTranslator*>());
        QSettings().clear();
        QSettings().setValue(gui::languageSetting, code);
        gui::installLanguage();
    }

    /// A text of the menus, in the window's language and as menuAction wants it.
    static QString entry(const char* context, const char* source) {
        return QCoreApplication::translate(context, source).remove(u'&');
    }

    static QString plain(const QString& html) {
        return QTextDocumentFragment::fromHtml(html).toPlainText().simplified();
    }

    static QStringList mnemonicClashes(const QList<QAction*>& actions) {
        QStringList clashes;
        QMap<QKeySequence, QString> owners;
        for (const QAction* action : actions) {
            const QKeySequence key = QKeySequence::mnemonic(action->text());
            if (!key.isEmpty() && owners.contains(key))
                clashes << owners[key] + " and " + action->text();
            owners[key] = action->text();
            if (action->menu() != nullptr)
                clashes << mnemonicClashes(action->menu()->actions());
        }
        return clashes;
    }

    /// The bytes of a table in each format, of figures, and of the census with its plot.
    [[nodiscard]] QList<QByteArray> exports() const {
        CensusWindow app;
        QList<QByteArray> results;
        app.session.goTo(parseLabel("18.9.b1").label);
        settle();
        for (const QString& title : {entry("FigureInstaller", "Diagram"), gui::figureKinds()[3].plainTitle(),
                                     gui::figureKinds()[4].plainTitle()}) {
            QGuiApplication::clipboard()->clear();
            menuAction(app.window, entry("FigureInstaller", "%1 as TikZ").arg(title))->trigger();
            settle();
            results << QGuiApplication::clipboard()->text().toUtf8();
        }
        const auto save = [&](const QString& menuEntry, const QString& name) {
            app.chooseFile(menuEntry, folder_.filePath(name));
            results << readFile(folder_.filePath(name));
            QFile::remove(folder_.filePath(name));
        };
        save(entry("FigureInstaller", "&Diagram") + "…", "diagram.svg");

        app.session.goTo(1009); // its numbers are long enough for a locale to group their digits
        settle();
        for (const char* format : {"CSV", "JSON", "GAP", "LaTeX"}) {
            menuAction(app.window, entry("TableMenus", "&Export Table…"))->trigger();
            auto& dialog = app.child<gui::ExportDialog>("exportDialog");
            dialog.findChild<QComboBox*>()->setCurrentText(format);
            for (QPushButton* button : dialog.findChildren<QPushButton*>())
                if (button->text() == gui::ExportDialog::tr("Save to &File…"))
                    button->click();
            emit app.window.findChild<QFileDialog*>()->fileSelected(folder_.filePath("table.out"));
            settle();
            results << readFile(folder_.filePath("table.out"));
            QFile::remove(folder_.filePath("table.out"));
        }

        app.open(entry("skew::gui::CensusPage", "Counts"), "1009,1013");
        save(entry("skew::gui::CensusPage", "Plot of the &Range…"), "plot.svg");
        for (const char* tab : {"Counts", "Theorems", "Open Questions"}) {
            app.open(entry("skew::gui::CensusPage", tab), "1-18,1009");
            for (const char* name : {"census.csv", "census.tex"})
                save(entry("TableMenus", "&Export Table…"), name);
        }
        return results;
    }

private slots:
    void theLanguageIsTheSavedOneOrTheSystems() {
        QCOMPARE(gui::chooseLanguage("sk", {"zh-CN"}), "sk");
        QCOMPARE(gui::chooseLanguage({}, {"de-AT", "sk-SK", "en-GB"}), "sk");
        QCOMPARE(gui::chooseLanguage("damaged", {"zh-Hans-CN"}), "zh_CN");
        QCOMPARE(gui::chooseLanguage({}, {"de-AT"}), "en");
    }

    void theWindowSpeaks_data() {
        QTest::addColumn<QString>("code");
        QTest::addColumn<QString>("fileMenu");
        QTest::addColumn<QString>("error");
        QTest::addColumn<QString>("definition");
        QTest::newRow("English") << "en"
                                 << "&File"
                                 << "has no skew morphism of order 5"
                                 << "They form a subgroup ⟨d⟩";
        QTest::newRow("Slovak") << "sk"
                                << "&Súbor"
                                << "nemá kosomorfizmus rádu 5"
                                << "Tvoria podgrupu ⟨d⟩";
        QTest::newRow("Chinese") << "zh_CN"
                                 << "文件(&F)"
                                 << "没有 5 阶斜态射"
                                 << "它们构成子群 ⟨d⟩";
    }

    void theWindowSpeaks() {
        QFETCH(const QString, code);
        QFETCH(const QString, fileMenu);
        QFETCH(const QString, error);
        QFETCH(const QString, definition);
        speak(code);
        CensusWindow app;
        const QList<QAction*> menus = app.window.menuBar()->actions();
        QCOMPARE(menus.first()->text(), fileMenu);
        QCOMPARE(mnemonicClashes(menus).join("; "), QString());

        app.type("goTo", "18.5.a1");
        settle();
        const QString banner = plain(app.child<gui::Strip>("banner").text());
        QVERIFY2(banner.contains(error), qUtf8Printable(banner));

        app.session.openLink("term:kernel");
        const auto* glossary = app.window.findChild<QDialog*>("glossary");
        QVERIFY(glossary->findChild<QTextBrowser*>()->toPlainText().contains(definition));
    }

    void nothingOutgrowsASmallScreen_data() { theWindowSpeaks_data(); }

    /// 1920×1080 at a scale factor of 2, less a title bar. 1280×720 is larger both ways.
    void nothingOutgrowsASmallScreen() {
        const QSize room(960, 500);
        QFETCH(const QString, code);
        speak(code);
        CensusWindow app;
        app.window.resize(room);
        app.session.goTo(parseLabel("81.54.b1").label);
        app.type("censusRange", "1-18");
        QStringList faults;
        const auto measure = [&](const QString& when) {
            settle();
            for (const QWidget* window : QApplication::topLevelWidgets()) {
                const QSize least = window->minimumSizeHint();
                if (window->isVisible() && least.expandedTo(room) != room)
                    faults << QStringLiteral("%1: %2×%3").arg(when).arg(least.width()).arg(least.height());
            }
        };
        for (const auto& [context, source] : {std::pair{"skew::gui::ConstructPanel", "&Construct…"},
                                              {"skew::gui::Tour", "&Welcome"},
                                              {"skew::gui::Tour", "Take the &Tour"},
                                              {"skew::gui::ComparePanel", "Pin and Co&mpare"},
                                              {"skew::gui::GlossaryDialog", "&Manual"},
                                              {"skew::gui::GlossaryDialog", "&Glossary"},
                                              {"TableMenus", "&Export Table…"}}) {
            menuAction(app.window, entry(context, source))->trigger();
            measure(source);
            qDeleteAll(app.window.findChildren<QDialog*>());
        }
        app.window.showPage(1);
        for (QTabWidget* tabs : app.window.findChildren<QTabWidget*>()) {
            for (int tab = 0; tab < tabs->count(); ++tab) {
                app.window.reveal(tabs);
                tabs->setCurrentIndex(tab);
                measure(tabs->tabText(tab));
            }
        }
        QCOMPARE(faults.join("; "), "");
    }

    void countsAgreeWithTheirNouns_data() {
        QTest::addColumn<QString>("code");
        QTest::addColumn<int>("n");
        QTest::addColumn<QString>("summary");
        QTest::newRow("English, one") << "en" << 2 << "1 skew morphism in 1 class";
        QTest::newRow("English, many") << "en" << 18 << "30 skew morphisms in 8 classes";
        QTest::newRow("Slovak, one") << "sk" << 2 << "1 kosomorfizmus v 1 triede";
        QTest::newRow("Slovak, few") << "sk" << 6 << "4 kosomorfizmy v 3 triedach";
        QTest::newRow("Slovak, many") << "sk" << 18 << "30 kosomorfizmov v 8 triedach";
        QTest::newRow("Chinese") << "zh_CN" << 18 << "30 个斜态射，分为 8 个类";
    }

    void countsAgreeWithTheirNouns() {
        QFETCH(const QString, code);
        QFETCH(const int, n);
        QFETCH(const QString, summary);
        speak(code);
        CensusWindow app;
        app.session.goTo(n);
        settle();
        const QString shown = app.note("counts").simplified() + u' ';
        QVERIFY2(shown.contains(summary + u' '), qUtf8Printable(shown));
    }

    void exportsHaveTheSameBytes_data() {
        QTest::addColumn<QString>("code");
        QTest::addColumn<QString>("locale");
        QTest::newRow("Slovak") << "sk"
                                << "sk_SK";
        QTest::newRow("Chinese") << "zh_CN"
                                 << "zh_CN";
        QTest::newRow("English with Arabic digits") << "en"
                                                    << "ar_EG";
    }

    void exportsHaveTheSameBytes() {
        QFETCH(const QString, code);
        QFETCH(const QString, locale);
        speak("en");
        static const QList<QByteArray> english = exports();
        speak(code);
        QLocale::setDefault(QLocale(locale));
        const QList<QByteArray> other = exports();
        for (qsizetype i = 0; i < english.size(); ++i)
            QVERIFY2(!english[i].isEmpty() && other[i] == english[i], other[i].left(200).constData());
    }
};

SKEW_TEST(TranslatedWindowTest)

} // namespace skew::test

#include "translated_window_test.moc"
