#include "gui/driver.hpp"
#include "shell/memory.hpp"
#include "support/suite.hpp"
#include "widgets/strip.hpp"

#include <QApplication>
#include <QClipboard>
#include <QDialogButtonBox>
#include <QListWidget>
#include <QPushButton>
#include <QRegularExpression>
#include <QTextBlock>
#include <QTextBrowser>

namespace skew::test {

class HelpTest : public QObject {
    Q_OBJECT

private slots:
    void theFirstStartWelcomes() {
        for (const auto settings : {Driver::Settings::Fresh, Driver::Settings::Kept}) {
            Driver user({}, settings);
            gui::showAtStart(*user.window);
            auto& welcome = user.find<gui::Strip>("welcome");
            QCOMPARE(welcome.isVisible(), settings == Driver::Settings::Fresh);
            user.choose("Welcome");
            QVERIFY(plainText(welcome.text()).contains("fixes 0") && welcome.text().contains("6.3.a1"));
            emit welcome.linkActivated("go:81.54.b1");
            settle();
            QVERIFY(welcome.text().contains("go:81.54.b1") &&
                    user.session.current()->morphism.complexity() > 5);
            welcome.findChild<QPushButton*>()->click();
            QVERIFY(!welcome.isVisible() && user.find<gui::Strip>("tour").isVisible());
            user.window->close();
        }
    }

    void everyLinkAndPictureOfTheManualLeadsSomewhere() {
        Driver user;
        user.choose("Manual");
        auto& index = *user.find<QWidget>("manual").findChild<QListWidget*>();
        auto& browser = *user.find<QWidget>("manual").findChild<QTextBrowser*>();
        QCOMPARE(index.currentItem()->text(), "The window");
        QSet<QString> links;
        QSet<QString> places;
        int pictures = 0;
        for (int page = 0; page < index.count(); ++page) {
            index.setCurrentRow(page);
            const QString url = browser.source().toString();
            QCOMPARE(browser.document()->begin().text(), index.currentItem()->text());
            places << url;
            for (QTextBlock block = browser.document()->begin(); block.isValid(); block = block.next()) {
                for (const QTextLayout::FormatRange& range : block.textFormats()) {
                    for (const QString& name : range.format.anchorNames())
                        places << url + u'#' + name;
                    if (range.format.anchorHref().startsWith(u"qrc:"))
                        links << range.format.anchorHref();
                    if (!range.format.isImageFormat())
                        continue;
                    const QUrl name(range.format.toImageFormat().name());
                    const auto picture =
                        browser.loadResource(QTextDocument::ImageResource, name).value<QImage>();
                    QVERIFY2(!picture.isNull() && picture.width() <= browser.width(),
                             qPrintable(name.toString()));
                    ++pictures;
                }
            }
        }
        QCOMPARE((links - places).values().join(u' '), "");
        QVERIFY(links.size() > 20 && pictures > 8);
    }

    void theCitationAgreesWithTheCitationFile() {
        Driver user;
        user.choose("How to Cite");
        emit user.find<QDialogButtonBox>().accepted();
        const QString bibtex = QApplication::clipboard()->text();
        static const QRegularExpression field("(?:title|name|version|year|url): (.*)");
        int fields = 0;
        const QString file = QString::fromUtf8(readFile(dataPath("../../CITATION.cff"))).section(u'\n', 1);
        for (const QRegularExpressionMatch& match : field.globalMatch(file)) {
            QVERIFY2(bibtex.contains(match.captured(1)), qPrintable(match.captured(1)));
            ++fields;
        }
        QVERIFY(fields >= 6);
    }
};

SKEW_TEST(HelpTest)

} // namespace skew::test

#include "help_test.moc"
