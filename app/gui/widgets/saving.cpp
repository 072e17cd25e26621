#include "widgets/saving.hpp"

#include "state/session.hpp"

#include <skew/output_file.hpp>

#include <QClipboard>
#include <QFileDialog>
#include <QGuiApplication>
#include <QMessageBox>
#include <QMimeData>
#include <QPushButton>
#include <QSettings>

namespace skew::gui {
namespace {

struct Saving {
    Q_DECLARE_TR_FUNCTIONS(Saving)
};

Job& newOutputJob(Session& session, const QString& name) {
    auto* job = new Job(&session);
    job->setObjectName(name);
    session.watch(*job);
    QObject::connect(job, &Job::stopped, job, &QObject::deleteLater);
    QObject::connect(job, &Job::cancelled, &session,
                     [&session] { session.reportNote(Saving::tr("The export was cancelled.")); });
    return *job;
}

void saveInBackground(Session& session, const QFileInfo& target, int type, const FileWriter& write) {
    QSettings().setValue("export/folder", target.absolutePath());
    newOutputJob(session, "saving")
        .start(
            Saving::tr("Saving %1").arg(target.fileName()),
            [write, type, name = target.filesystemFilePath()](const JobControl& control) {
                OutputFile file(name);
                QString note = write(file.sink(), type, control);
                control.checkpoint();
                file.commit();
                return note;
            },
            [&session, path = QDir::toNativeSeparators(target.filePath())](const QString& note) {
                session.reportNote((note.isEmpty() ? Saving::tr("Saved %1") : note).arg(path));
            });
}

} // namespace

void askAndSave(Session& session, QWidget* parent, const SaveRequest& request) {
    QStringList filters;
    QStringList extensions;
    for (const FileType& type : request.types) {
        filters << type.filter;
        extensions << type.extension;
    }
    auto* dialog = new QFileDialog(parent, request.title, QSettings().value("export/folder").toString());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setNameFilters(filters);
    dialog->selectNameFilter(filters[request.type]);
    dialog->selectFile(request.stem + u'.' + extensions[request.type]);
    QObject::connect(dialog, &QFileDialog::fileSelected, &session, [=, &session](const QString& path) {
        QFileInfo target(path);
        const QString typed = target.suffix().toLower();
        qsizetype type = std::max<qsizetype>(0, filters.indexOf(dialog->selectedNameFilter()));
        if (extensions.contains(typed)) {
            type = extensions[type] == typed ? type : extensions.indexOf(typed);
        } else if (typed.isEmpty() || !request.anyExtension) {
            // Labels have dots, so the dialog's own default suffix would take "18.9.b1" for complete.
            target.setFile(path + u'.' + extensions[type]);
        }
        const auto save = [=, &session] {
            saveInBackground(session, target, static_cast<int>(type), request.write);
            if (request.began)
                request.began();
        };
        if (target.filePath() != path && target.exists())
            askFirst(parent, Saving::tr("%1 already exists. Replace it?").arg(target.fileName()),
                     Saving::tr("&Replace"), save);
        else
            save();
    });
    dialog->open();
}

QFileDialog* newOpenDialog(QWidget* parent, const QString& title, const QString& filter,
                           const QString& setting, const std::function<void(const QString& path)>& open) {
    auto* dialog = new QFileDialog(parent, title, QSettings().value(setting).toString(), filter);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(QFileDialog::ExistingFile);
    QObject::connect(dialog, &QFileDialog::fileSelected, parent, [setting, open](const QString& path) {
        QSettings().setValue(setting, QFileInfo(path).absolutePath());
        open(path);
    });
    return dialog;
}

bool isSaving(const Session& session) {
    return std::ranges::any_of(session.findChildren<Job*>("saving"), &Job::isRunning);
}

void askFirst(QWidget* parent, const QString& question, const QString& yes,
              const std::function<void()>& then) {
    auto* box = new QMessageBox(QMessageBox::Warning, QStringLiteral("Skew Explorer"), question,
                                QMessageBox::Cancel, parent);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setTextFormat(Qt::PlainText);
    box->setDefaultButton(QMessageBox::Cancel);
    QObject::connect(box->addButton(yes, QMessageBox::AcceptRole), &QPushButton::clicked, parent, then,
                     Qt::QueuedConnection);
    box->open();
}

Clipping textClipping(const QString& text, const QString& note) {
    return {[text](QMimeData& data) { data.setText(text); }, note};
}

void copyInBackground(Session& session, const QString& title,
                      const std::function<Clipping(const Control&)>& make) {
    const QString name = QStringLiteral("copying");
    for (Job* earlier : session.findChildren<Job*>(name))
        earlier->abandon();
    newOutputJob(session, name).start(title, make, [&session](const Clipping& clipping) {
        auto* data = new QMimeData;
        clipping.fill(*data);
        QGuiApplication::clipboard()->setMimeData(data);
        session.reportNote(clipping.note);
    });
}

void copyCommand(Session& session, const QString& command) {
    copyInBackground(session, {}, [command](const Control&) {
        return textClipping(command, Saving::tr("Copied: %1").arg(command.left(300)));
    });
}

} // namespace skew::gui
