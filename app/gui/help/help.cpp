#include "help/help.hpp"

#include "help/tour.hpp"
#include "look/flat_style.hpp"
#include "state/session.hpp"
#include "text/glossary.hpp"
#include "text/text.hpp"
#include "widgets/main_window.hpp"
#include "widgets/parts.hpp"

#include <skew/limits.hpp>

#include <QClipboard>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFontDatabase>
#include <QGridLayout>
#include <QGuiApplication>
#include <QLabel>
#include <QListWidget>
#include <QMessageBox>
#include <QPushButton>
#include <QTextBrowser>

namespace skew::gui {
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

/// The definition, the way to the tour, and three things to try.
void addWelcome(MainWindow& window, Tour& tour) {
    auto* welcome = new Strip;
    welcome->setObjectName("welcome");
    welcome->setText(Tour::definition() + "<p style='margin-top:5px'>" +
                     GlossaryDialog::tr("Three things to try: %1, %2, or %3.")
                         .arg(commandLink("go:81.54.b1", GlossaryDialog::tr("follow a long chain in ℤ₈₁")),
                              commandLink("check", GlossaryDialog::tr("test whether (1,2,4) is skew")),
                              commandLink("census", GlossaryDialog::tr("count them for many n"))) +
                     "</p>");
    auto* start = new QPushButton(GlossaryDialog::tr("Take the Tour"));
    auto* close = new QPushButton(GlossaryDialog::tr("Close"));
    welcome->stackButtons();
    welcome->addButton(start);
    welcome->addButton(close);
    window.addNote(welcome);
    welcome->hide();
    QObject::connect(start, &QPushButton::clicked, &tour, [&tour] { tour.showStep(0); });
    QObject::connect(&tour, &Tour::began, welcome, &QWidget::hide);
    QObject::connect(close, &QPushButton::clicked, welcome, &QWidget::hide);
    QObject::connect(welcome, &Strip::linkActivated, &window, [&window](const QString& link) {
        if (link == u"check") {
            window.session().goTo(6);
            emit window.permutationEntered(QStringLiteral("(1,2,4)"));
        } else if (link == u"census") {
            window.showPage(1);
        } else {
            window.session().openLink(link);
        }
    });
    window.addToMenu(MainWindow::Section::HelpLearn, GlossaryDialog::tr("&Welcome"), {},
                     [&window, &tour, welcome] {
                         tour.hide();
                         welcome->show();
                         window.reveal(welcome);
                     });
}

} // namespace

GlossaryDialog::GlossaryDialog(QWidget* parent)
    : QDialog(parent), index_(new QListWidget), text_(new QTextBrowser) {
    QDialogButtonBox* buttons = setUpDialog(*this, tr("Glossary"), QDialogButtonBox::Close);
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

void GlossaryDialog::showTerm(const QString& key) {
    show();
    raise();
    activateWindow();
    const QList<Term> terms = Glossary::terms();
    const auto found = std::ranges::find(terms, key, &Term::key);
    index_->setCurrentRow(found == terms.end() ? 0 : static_cast<int>(found - terms.begin()));
}

void GlossaryDialog::showDefinitions(int chosen) {
    const QList<Term> terms = Glossary::terms();
    const QColor tint = blend(palette().color(QPalette::Base), palette().color(QPalette::Highlight), 0.14F);
    QString html = "<table cellpadding=9 cellspacing=0 width=100%>";
    for (int i = 0; i < terms.size(); ++i)
        html += QStringLiteral(
                    "<tr><td %1><p style='line-height:120%'><a name='%2'><b>%3</b></a><br>%4</p></td></tr>")
                    .arg(i == chosen ? "bgcolor=" + tint.name() : QString(), terms[i].key,
                         terms[i].name.toHtmlEscaped(), terms[i].definition);
    text_->setHtml(html + "</table>");
    text_->scrollToAnchor(terms.at(std::max(0, chosen - 1)).key);
}

void installHelp(MainWindow& window) {
    using Section = MainWindow::Section;
    const auto showTerm = [&window](const QString& key) {
        auto* dialog = window.findChild<GlossaryDialog*>();
        (dialog != nullptr ? dialog : new GlossaryDialog(&window))->showTerm(key);
    };
    QObject::connect(&window.session(), &Session::termRequested, &window, showTerm);
    window.addToMenu(Section::HelpLearn, GlossaryDialog::tr("&Glossary"), Qt::Key_F1,
                     [showTerm] { showTerm({}); });

    auto* tour = new Tour(window.session());
    window.addStrip(tour);
    QObject::connect(tour, &Tour::staged, &window, [&window] { // the view that its words describe
        window.session().views().restore(
            {{"explorer.filter", ""}, {"explorer.tab", "morphisms"}, {"details", true}},
            ViewKeeper::Use::Step);
        QWidget* focused = window.focusWidget();
        for (const char* name : {"show.tree", "show.cycles"})
            window.findChild<QAction*>(name)->trigger();
        window.findChild<QComboBox*>("moduli")->setCurrentIndex(0);
        if (focused != nullptr)
            focused->setFocus();
    });
    window.addToMenu(Section::HelpLearn, GlossaryDialog::tr("Take the &Tour"), Qt::SHIFT | Qt::Key_F1,
                     [tour] { tour->showStep(0); });
    addWelcome(window, *tour);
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
