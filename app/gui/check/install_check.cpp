#include "widgets/parts.hpp"

#include "check/checker.hpp"
#include "check/witness_view.hpp"
#include "widgets/main_window.hpp"
#include "widgets/saving.hpp"

#include <QClipboard>
#include <QFileDialog>
#include <QGuiApplication>
#include <QSettings>
#include <QTabWidget>

namespace skew::gui {
void installCheck(MainWindow& window) {
    auto* checker = new Checker(window.session());
    window.addStrip(checker);
    checker->hide();
    QObject::connect(&window, &MainWindow::permutationEntered, checker, [checker](const QString& text) {
        text.isEmpty() ? checker->forgetText() : checker->check(text);
    });
    QObject::connect(checker, &Checker::started, &window, [&window, checker] { window.reveal(checker); });
    auto* picture = new WitnessView;
    window.addCover(picture);
    QObject::connect(checker, &Checker::refused, picture,
                     [&window, picture](const std::vector<int>& images, const Witness& witness) {
                         picture->setPermutation(images, witness);
                         window.reveal(picture);
                     });
    QObject::connect(checker, &Checker::dismissed, picture, [&window, picture] {
        if (!picture->isHidden())
            window.reveal(window.region(MainWindow::Region::Diagram));
    });
    window.addToMenu(
        MainWindow::Section::FileOpen, Checker::tr("&Open…"), QKeySequence::Open, [&window, checker] {
            newOpenDialog(
                &window, Checker::tr("Open Morphisms"),
                Checker::tr(
                    "Tables and permutations (*.csv *.tsv *.txt *.json *.g *.gap *.tex);;All files (*)"),
                "open/folder", std::bind_front(&Checker::openFile, checker))
                ->open();
        });
    window.addToMenu(MainWindow::Section::Tools, Checker::tr("Check &Permutation on Clipboard"),
                     Qt::CTRL | Qt::SHIFT | Qt::Key_V,
                     [checker] { checker->check(QGuiApplication::clipboard()->text()); });
}

} // namespace skew::gui
