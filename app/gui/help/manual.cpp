// The README and the pages of docs/, which are built into the program.
#include "widgets/parts.hpp"

#include <QFile>
#include <QListWidget>
#include <QRegularExpression>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>

namespace skew::gui {
namespace {

QString resourceOf(const QUrl& url) {
    return u':' + url.path();
}

QString markdownAt(const QUrl& url) {
    QFile file(resourceOf(url));
    return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
}

/// Qt reads Markdown, but gives headings no anchors and pictures their full size.
class ManualBrowser : public QTextBrowser {
    Q_DECLARE_TR_FUNCTIONS(ManualBrowser)
public:
    QVariant loadResource(int type, const QUrl& name) override {
        if (type != QTextDocument::ImageResource)
            return htmlOf(name);
        const QImage whole(resourceOf(name));
        const double dots = std::max(1.0, whole.dotsPerMeterX() * 0.0254 / 96); // of a figure, in one pixel
        const double width = std::min(whole.width() / dots, name.query().toDouble());
        QImage picture = whole.scaledToWidth(qRound(width * devicePixelRatioF()), Qt::SmoothTransformation);
        picture.setDevicePixelRatio(devicePixelRatioF());
        return picture;
    }

private:
    void doSetSource(const QUrl& name, QTextDocument::ResourceType /*type*/) override {
        QTextBrowser::doSetSource(name, QTextDocument::HtmlResource);
    }

    [[nodiscard]] QString htmlOf(const QUrl& url) const {
        QTextDocument page;
        page.setMarkdown(markdownAt(url));
        for (QTextBlock block = page.begin(); block.isValid(); block = block.next())
            dress(block, url);
        for (QTextFrame* frame : page.rootFrame()->childFrames()) {
            QTextTableFormat format = frame->frameFormat().toTableFormat();
            format.setBorder(0);
            format.setCellSpacing(0);
            format.setCellPadding(4);
            frame->setFrameFormat(format);
        }
        return page.toHtml();
    }

    void dress(const QTextBlock& block, const QUrl& url) const {
        QTextCursor cursor(block);
        QTextBlockFormat paragraph = block.blockFormat();
        paragraph.setNonBreakableLines(false); // long lines of code wrap
        if (paragraph.headingLevel() > 0) {
            paragraph.setTopMargin(paragraph.headingLevel() > 1 ? 16 : 0);
            paragraph.setBottomMargin(6);
        }
        cursor.setBlockFormat(paragraph);
        const QTextTable* table = cursor.currentTable();
        const int columns = table != nullptr ? table->columns() : 1;
        if (table != nullptr && table->cellAt(cursor).row() % 2 == 0) {
            QTextCharFormat shaded = table->cellAt(cursor).format();
            shaded.setBackground(palette().window());
            table->cellAt(cursor).setFormat(shaded);
        }

        for (const QTextLayout::FormatRange& range : block.textFormats()) {
            QTextCharFormat format = range.format;
            if (format.isImageFormat()) {
                QUrl picture = url.resolved(QUrl(format.toImageFormat().name()));
                picture.setQuery(QString::number((viewport()->width() - 48) / columns - 10));
                format.setProperty(QTextFormat::ImageName, picture.toString());
            } else if (format.isAnchor()) {
                const QUrl target = url.resolved(QUrl(format.anchorHref()));
                format.setAnchorHref(target.toString());
                // A file of the sources, which are not here.
                if (target.scheme() == url.scheme() && !QFile::exists(resourceOf(target)))
                    format = QTextCharFormat();
            } else if (paragraph.headingLevel() > 0 && range.start == 0) {
                static const QRegularExpression punctuation(R"([^\pL\d_ -])");
                format.setAnchor(true);
                format.setAnchorNames({block.text().toLower().remove(punctuation).replace(u' ', u'-')});
            }
            cursor.setPosition(block.position() + range.start);
            cursor.setPosition(cursor.position() + range.length, QTextCursor::KeepAnchor);
            cursor.setCharFormat(format);
        }
    }
};

} // namespace

void showManual(QWidget& window) {
    if (auto* open = window.findChild<QDialog*>("manual")) {
        open->raise();
        return open->activateWindow();
    }
    auto* browser = new ManualBrowser;
    browser->setAccessibleName(ManualBrowser::tr("Manual"));
    browser->setOpenExternalLinks(true);
    browser->document()->setDocumentMargin(14);

    const QUrl readme("qrc:/manual/README.md");
    QList<QUrl> pages{readme};
    static const QRegularExpression link(R"(\]\((docs/[\w-]+\.md))");
    for (const QRegularExpressionMatch& match : link.globalMatch(markdownAt(readme).section("## Manual", 1)))
        if (const QUrl page = readme.resolved(QUrl(match.captured(1))); !pages.contains(page))
            pages << page;
    auto* index = new QListWidget;
    for (const QUrl& page : pages)
        index->addItem(markdownAt(page).section(u'\n', 0, 0).remove(u'#').trimmed());
    index->setAccessibleName(ManualBrowser::tr("Pages"));
    index->setSpacing(2);
    index->setWordWrap(true);
    index->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    index->setFixedWidth(28 * index->fontMetrics().averageCharWidth());

    QDialog* dialog =
        named(dialogOf(&window, ManualBrowser::tr("Manual"), {rowOf({index, browser})}), "manual");
    resizeWithinScreen(*dialog, {1000, 760});
    QPushButton* back = dialog->findChild<QDialogButtonBox*>()->addButton(ManualBrowser::tr("Back"),
                                                                          QDialogButtonBox::ResetRole);
    QObject::connect(back, &QPushButton::clicked, browser, &QTextBrowser::backward);
    QObject::connect(browser, &QTextBrowser::backwardAvailable, back, &QWidget::setEnabled);
    QObject::connect(index, &QListWidget::currentRowChanged, browser, [browser, pages](int row) {
        if (row >= 0)
            browser->setSource(pages.at(row));
    });
    QObject::connect(browser, &QTextBrowser::sourceChanged, index, [index, pages](const QUrl& page) {
        const QSignalBlocker blocker(index);
        index->setCurrentRow(static_cast<int>(pages.indexOf(page.adjusted(QUrl::RemoveFragment))));
    });
    dialog->show(); // so that the pictures know their room
    browser->setSource(readme.resolved(QUrl("docs/explorer.md")));
}

} // namespace skew::gui
