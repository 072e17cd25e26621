// Saves tables, figures and plots to a file, or copies them to the clipboard. The work is
// done in the background, with progress and Cancel in the status bar, and several may run at once.
#pragma once

#include "jobs/job.hpp"

#include <skew/table_writer.hpp>

#include <QList>
#include <QString>

class QFileDialog;
class QMimeData;
class QWidget;

namespace skew::gui {

class Session;

struct FileType {
    QString extension; ///< "csv"
    QString filter;    ///< "CSV (*.csv)"
};

/// Runs on another thread, so it holds all that it needs by value. `type` is a place in
/// SaveRequest::types. It returns a note for the status bar, with %1 for the path; or nothing, for "Saved
/// %1".
using FileWriter = std::function<QString(const Sink& sink, int type, const JobControl& control)>;

struct SaveRequest {
    QString title;
    QString stem; ///< the name that is suggested, without an extension
    QList<FileType> types;
    FileWriter write;
    int type = 0;                  ///< the one that is offered
    bool anyExtension = false;     ///< whether a name such as a.txt stays as it is typed
    std::function<void()> began{}; ///< called once a file is chosen
};

/// Asks for a file, in the folder of the last one, and writes it. A known extension decides the type, and
/// otherwise the dialog's choice does. A failure or Cancel leaves any old file whole.
void askAndSave(Session& session, QWidget* parent, const SaveRequest& request);

/// A dialog for a file that exists. It starts in the folder that a setting holds, and keeps the new folder
/// there.
QFileDialog* newOpenDialog(QWidget* parent, const QString& title, const QString& filter,
                           const QString& setting, const std::function<void(const QString& path)>& open);

/// Whether any file is still being written.
bool isSaving(const Session& session);

/// Asks a question in plain text, and calls `then` if the user presses `yes` rather than Cancel.
void askFirst(QWidget* parent, const QString& question, const QString& yes,
              const std::function<void()>& then);

struct Clipping {
    std::function<void(QMimeData&)> fill; ///< called on the GUI thread
    QString note;                         ///< for the status bar
};

Clipping textClipping(const QString& text, const QString& note);

/// `make` runs on another thread. Of two copies that overlap in time, the later is kept.
void copyInBackground(Session& session, const QString& title,
                      const std::function<Clipping(const Control&)>& make);

/// Puts a command line on the clipboard, and shows it in the status bar.
void copyCommand(Session& session, const QString& command);

} // namespace skew::gui
