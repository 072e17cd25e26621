// The Help menu: the glossary, the tour, the welcome, the manual, How to Cite and About.
#include "look/flat_style.hpp"
#include "text/glossary.hpp"
#include "text/text.hpp"
#include "widgets/parts.hpp"

#include <skew/limits.hpp>

#include <QClipboard>
#include <QFontDatabase>
#include <QGuiApplication>
#include <QListWidget>
#include <QMessageBox>
#include <QTextBrowser>

namespace skew::gui {

class GlossaryDialog : public QDialog {
    Q_OBJECT
public:
    explicit GlossaryDialog(QWidget* parent)
        : QDialog(parent), index_(new QListWidget), text_(new QTextBrowser) {
        QDialogButtonBox* buttons =
            setUpDialog(*named(this, "glossary"), tr("Glossary"), QDialogButtonBox::Close);
        resizeWithinScreen(*this, {760, 540});
        for (const Term& term : Glossary::terms())
            index_->addItem(term.name);
        index_->setAccessibleName(tr("Terms"));
        index_->setSpacing(2);
        index_->setFixedWidth(index_->sizeHintForColumn(0) + 36);
        text_->setAccessibleName(tr("Definitions"));
        setLayout(new QVBoxLayout);
        layout()->addWidget(rowOf({index_, text_}));
        layout()->addWidget(buttons);
        connect(index_, &QListWidget::currentRowChanged, this, &GlossaryDialog::showDefinitions);
    }

    /// Opens at a term, or at the start if there is none with this key.
    void showTerm(const QString& key) {
        show();
        raise();
        activateWindow();
        const QList<Term> terms = Glossary::terms();
        const auto found = std::ranges::find(terms, key, &Term::key);
        index_->setCurrentRow(found == terms.end() ? 0 : static_cast<int>(found - terms.begin()));
    }

private:
    void showDefinitions(int chosen) {
        const QList<Term> terms = Glossary::terms();
        const QColor tint =
            blend(palette().color(QPalette::Base), palette().color(QPalette::Highlight), 0.14F);
        QString html = "<table cellpadding=9 cellspacing=0 width=100%>";
        for (int i = 0; i < terms.size(); ++i)
            html +=
                QStringLiteral(
                    "<tr><td %1><p style='line-height:120%'><a name='%2'><b>%3</b></a><br>%4</p></td></tr>")
                    .arg(i == chosen ? "bgcolor=" + tint.name() : QString(), terms[i].key,
                         terms[i].name.toHtmlEscaped(), terms[i].definition);
        text_->setHtml(html + "</table>");
        text_->scrollToAnchor(terms.at(std::max(0, chosen - 1)).key);
    }

    QListWidget* index_;
    QTextBrowser* text_;
};

namespace {

/// What CITATION.cff says.
QString bibtex() {
    return QStringLiteral(R"(@misc{BachratyHagara2025,
  author = {Bachrat{\'y}, Martin and Hagara, Michal},
  title = {Recursive characterisation of skew morphisms of finite cyclic groups},
  year = {2025},
  howpublished = {Preprint, arXiv:2506.11626},
  url = {https://arxiv.org/abs/2506.11626}
}

@misc{SkewExplorer,
  author = {{The Skew Explorer contributors}},
  title = {{Skew Explorer}},
  howpublished = {Computer software, version %1}
}
)")
        .arg(QString::fromStdString(std::string(version())));
}

void showCitation(MainWindow& window) {
    auto* advice = new QLabel(GlossaryDialog::tr("Please cite both the paper and this program. Labels such "
                                                 "as 18.9.b1 are permanent, and safe to cite."));
    advice->setWordWrap(true);
    auto* text = new QTextBrowser;
    text->setAccessibleName(QStringLiteral("BibTeX"));
    text->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    text->setPlainText(bibtex());
    QDialog* dialog = dialogOf(&window, GlossaryDialog::tr("How to Cite"), {advice, text});
    auto* buttons = dialog->findChild<QDialogButtonBox*>();
    buttons->addButton(GlossaryDialog::tr("&Copy BibTeX"), QDialogButtonBox::AcceptRole)->setDefault(true);
    QObject::connect(buttons, &QDialogButtonBox::accepted, dialog, [&window, dialog] {
        QGuiApplication::clipboard()->setText(bibtex());
        window.session().reportNote(GlossaryDialog::tr("Copied BibTeX for the paper and the program."));
        dialog->accept();
    });
    resizeWithinScreen(*dialog,
                       {88 * text->fontMetrics().averageCharWidth(), 23 * text->fontMetrics().lineSpacing()});
    dialog->open();
}

} // namespace

void installHelp(MainWindow& window) {
    using Section = MainWindow::Section;
    const auto showTerm = [&window](const QString& key) {
        auto* dialog = window.findChild<GlossaryDialog*>();
        (dialog != nullptr ? dialog : new GlossaryDialog(&window))->showTerm(key);
    };
    QObject::connect(&window.session(), &Session::termRequested, &window, showTerm);
    window.addToMenu(Section::HelpLearn, GlossaryDialog::tr("&Glossary"), Qt::Key_F1,
                     [showTerm] { showTerm({}); });

    installTour(window);
    window.addToMenu(Section::HelpLearn, GlossaryDialog::tr("&Manual"), Qt::CTRL | Qt::Key_F1,
                     [&window] { showManual(window); });
    window.addToMenu(Section::HelpAbout, GlossaryDialog::tr("How to &Cite"), {},
                     [&window] { showCitation(window); });

    window
        .addToMenu(
            Section::HelpAbout, GlossaryDialog::tr("&About Skew Explorer"), {},
            [&window] {
                QMessageBox::about(
                    &window, GlossaryDialog::tr("About Skew Explorer"),
                    GlossaryDialog::tr(
                        "<h3>Skew Explorer %1</h3><p>Computes, labels and draws the skew morphisms of cyclic "
                        "groups, by the recursive characterisation of Bachratý and Hagara (%2).</p><p>Free "
                        "software under the GNU General Public License, version 3 or later. It uses Qt and "
                        "QCustomPlot.</p>")
                        .arg(QString::fromStdString(std::string(version())),
                             "<a href='https://arxiv.org/abs/2506.11626'>arXiv:2506.11626</a>"));
            })
        ->setMenuRole(QAction::AboutRole);
}

} // namespace skew::gui

#include "help.moc"
