// Checks pasted permutations and opened files, and is the band that gives the verdict.
#include "check/reading_task.hpp"
#include "check/witness_view.hpp"
#include "text/glossary.hpp"
#include "text/text.hpp"
#include "widgets/parts.hpp"
#include "widgets/saving.hpp"
#include "widgets/strip.hpp"

#include <QClipboard>
#include <QFileDialog>
#include <QFileInfo>
#include <QGuiApplication>
#include <QPlainTextEdit>
#include <QTabWidget>

namespace skew::gui {

class Checker : public Strip {
    Q_OBJECT
public:
    explicit Checker(Session& session)
        : session_(session), details_(flatButton(tr("Details…"), [this] { showDetails(); })) {
        named(this, "verdict", tr("Verdict"));
        addButton(named(details_, "verdictDetails"));
        addButton(flatButton(tr("Dismiss"), [this] { dismiss(); }));

        session.watch(job_);
        connect(this, &Strip::linkActivated, &session, &Session::openLink);
        connect(&session.appearance(), &Appearance::changed, this, &Checker::redraw);
        // Once the user has gone elsewhere, a late label must not take them back.
        connect(&session, &Session::navigated, this, [this] {
            if (!isAboutList_) {
                job_.abandon();
                dismiss();
            }
        });
        // Queued, as a group that opens takes the topic away and brings it back.
        connect(
            &session, &Session::topicChanged, this,
            [this] {
                if (isVisible() && !report_.images.empty() && report_.only && !isRefusalOnShow())
                    dismiss();
            },
            Qt::QueuedConnection);
        const auto withoutLabel = [this] {
            if (report_.only && draw_) {
                draw_ = [this] { showOne(*report_.only, tr("The search for its label was stopped.")); };
                redraw();
            }
        };
        connect(&job_, &Job::cancelled, this, withoutLabel);
        connect(&job_, &Job::failed, this, withoutLabel);
    }

    /// Goes to one morphism, or lists several. Cycles are read in the current Z_n.
    void check(const QString& text) {
        start(tr("the pasted text"), false, [text] { return text.toStdString(); });
    }

    /// Lists the morphisms of a file.
    void openFile(const QString& path) {
        const QFileInfo file(path);
        start(file.fileName(), true, [name = file.filesystemAbsoluteFilePath()] { return readInput(name); });
    }

    /// Takes away the verdict on a text, and stops the work on it.
    void forgetText() {
        if (!isAboutFile_) {
            job_.abandon();
            dismiss();
        }
    }

signals:
    void started();

    /// A lone permutation is not skew. It is on show until dismissed().
    void refused(const std::vector<int>& /*images*/, const skew::Witness&);
    void dismissed();

private:
    void start(const QString& source, bool isFile, const std::function<std::string()>& bytes) {
        dismiss();
        report_ = {};
        isAboutFile_ = isAboutList_ = isFile;
        session_.reportError({});
        emit started();
        const auto showVerdict = [this](const ReadEntry& entry) {
            report_.only = entry;
            draw_ = [this] { showOne(*report_.only, tr("Finding its label…")); };
            redraw();
        };
        job_.start(
            tr("Checking %1").arg(source),
            [bytes, showVerdict, n = session_.n(),
             catalogue = session_.catalogue()](const JobControl& control) {
                return readMorphisms(bytes(), n, *catalogue, control, [&](const ReadEntry& entry) {
                    control.post([showVerdict, entry] { showVerdict(entry); });
                });
            },
            [this, source, isFile](ReadingReport report) { finish(source, isFile, std::move(report)); });
    }

    void finish(const QString& source, bool isFile, ReadingReport report) {
        dismiss();
        isAboutList_ = isFile || !report.only;
        if (isAboutList_ && !report.labels.empty())
            session_.showLabels(source, report.labels);
        else if (!report.labels.empty())
            session_.goTo(Entry{*report.only->label, *report.only->morphism});
        report_ = std::move(report);
        draw_ = [this] { report_.only ? showOne(*report_.only) : showMany(); };
        redraw();
        if (report_.only && report_.only->witness && !report_.images.empty()) {
            session_.select(Topic{refusedKind, tr("Not a skew morphism")});
            emit refused(report_.images, *report_.only->witness);
        }
    }

    void showOne(const ReadEntry& entry, const QString& unlabelled = {}) {
        const Appearance& look = session_.appearance();
        const QColor colour = entry.morphism ? look.successColour() : look.errorColour();
        QString html;
        if (entry.error) {
            html = tr("%1 At %2.")
                       .arg(verdictText(tr("This cannot be read."), colour),
                            mathText(entry.located(*entry.error)));
        } else if (entry.witness) {
            html = verdictText(tr("Not a skew morphism of %1:").arg(groupName(entry.n)), colour) + ' ' +
                   mathText(entry.witness->message()) + ". " +
                   Glossary::link("skew_morphism", tr("Definition"));
        } else {
            const Morphism& phi = *entry.morphism;
            html = verdictText(tr("A skew morphism of %1.").arg(groupName(entry.n)), colour) + ' ' +
                   tr("It has order %1, kernel order %2 and complexity %3.")
                       .arg(phi.order())
                       .arg(phi.kernelOrder())
                       .arg(phi.complexity()) +
                   ' ' +
                   (unlabelled.isEmpty() ? tr("Its label is %1.").arg(labelLink(*entry.label)) : unlabelled);
        }
        if (entry.readAs)
            html += "<br>" + tr("Read as %1.").arg(mathText(*entry.readAs));
        for (const Message& note : entry.notes)
            html += "<br>" + tr("Note: %1.").arg(mathText(note));
        present(html, colour);
    }

    void showMany() {
        const Appearance& look = session_.appearance();
        const QColor colour =
            report_.notSkew + report_.unreadable > 0 ? look.errorColour() : look.successColour();
        const QString counts = tr("Skew: %1. Not skew: %2. Unreadable: %3.")
                                   .arg(countText(std::ssize(report_.labels)), countText(report_.notSkew),
                                        countText(report_.unreadable));
        // A fault says more than a note does, and a note more than a plain reading.
        const ReadEntry& entry = *std::ranges::min_element(report_.kept, {}, [](const ReadEntry& one) {
            return !one.label ? 0 : !one.notes.empty() ? 1 : 2;
        });
        QString html = verdictText(counts, colour);
        if (!entry.label || !entry.notes.empty()) {
            const Message remark = entry.error     ? *entry.error
                                   : entry.witness ? entry.witness->message()
                                                   : entry.notes[0];
            html = tr("%1 At %2.").arg(html, mathText(entry.located(remark)));
        }
        if (entry.readAs)
            html += "<br>" +
                    tr("Line %1 was read as %2.").arg(QString::number(entry.line), mathText(*entry.readAs));
        present(html, colour);
    }

    void showDetails() {
        QStringList lines;
        for (const ReadEntry& entry : report_.kept) {
            if (entry.readAs) {
                lines << tr("Line %1 was read as %2.")
                                 .arg(QString::number(entry.line), translated(*entry.readAs)) +
                             (entry.label ? " → " + QString::fromStdString(entry.label->text()) : QString());
            }
            if (entry.error)
                lines << tr("Unreadable at %1").arg(translated(entry.located(*entry.error)));
            if (entry.witness)
                lines << tr("Not skew at %1").arg(translated(entry.located(entry.witness->message())));
            for (const Message& note : entry.notes)
                lines << tr("Note on %1").arg(translated(entry.located(note)));
        }
        if (const std::int64_t more = report_.count - std::ssize(report_.kept); more > 0)
            lines << tr("Further entries: %1. The command “skew check” lists all.").arg(countText(more));

        auto* text = named(new QPlainTextEdit(lines.join(u'\n')), {}, tr("How the Text Was Read"));
        text->setReadOnly(true);
        QDialog* dialog = named(dialogOf(this, text->accessibleName(), {text}), "verdictDialog");
        resizeWithinScreen(*dialog, {820, 360});
        dialog->show();
    }

    void present(const QString& html, const QColor& colour) {
        setTint(colour);
        setText(html);
        details_->setVisible(!report_.only);
        show();
    }

    [[nodiscard]] bool isRefusalOnShow() const {
        return session_.topic() && session_.topic()->kind == refusedKind;
    }

    void dismiss() {
        draw_ = {};
        hide();
        if (isRefusalOnShow())
            session_.endTopic();
        emit dismissed();
    }

    void redraw() {
        if (draw_)
            draw_();
    }

    Session& session_;
    Job job_;
    QToolButton* details_;
    ReadingReport report_;
    std::function<void()> draw_; // again, when the palette changes
    bool isAboutFile_ = false;
    bool isAboutList_ = false;
};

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

#include "checker.moc"
