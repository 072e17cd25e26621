#include "shell/workspace.hpp"

#include "state/map_topics.hpp"
#include "state/session.hpp"
#include "text/text.hpp"
#include "widgets/main_window.hpp"
#include "widgets/saving.hpp"

#include <skew/internal/decode.hpp>

#include <QFileDialog>
#include <QJsonDocument>

namespace skew::gui {
namespace {

struct Workspace {
    Q_DECLARE_TR_FUNCTIONS(Workspace)
};

constexpr int workspaceVersion = 1;
constexpr const char* workspaceFormat = "skew-workspace";

auto refusal(const QString& path, const QString& reason) {
    return std::runtime_error(Workspace::tr("Cannot open the workspace %1: %2")
                                  .arg(QFileInfo(path).fileName(), reason)
                                  .toStdString());
}

/// Throws if a label in it names nothing.
void checkLabels(const View& view, Catalogue& catalogue, const Control& control) {
    const Topic topic = parseTopic(view["topic"].toVariant().toStringList()).value_or(Topic());
    const QString ofTopic = topic.kind == dessinKind ? topic.name
                            : topic.shown            ? labelText(*topic.shown)
                                                     : QString();
    for (const QString& text : {view["place"].toString(), view["pinned"].toString(), ofTopic}) {
        const Place place = text.isEmpty() ? Place() : parsePlace(text);
        if (const std::optional<DessinLabel> dessin = dessinOf(place.topic))
            findDessin(catalogue, *dessin, control);
        else if (place.label)
            findEntry(*place.label, catalogue, control);
    }
}

void saveWorkspace(MainWindow& window) {
    View view = window.session().views().capture(ViewKeeper::Use::Workspace);
    view["format"] = workspaceFormat;
    view["version"] = workspaceVersion;
    const auto write = [text = QJsonDocument(view).toJson().toStdString()](const Sink& sink, int,
                                                                           const Control&) {
        sink(text);
        return QString();
    };
    askAndSave(window.session(), &window,
               {Workspace::tr("Save Workspace"),
                "workspace",
                {{"skew", Workspace::tr("Workspaces (*.skew)")}},
                write});
}

} // namespace

View readWorkspace(const QString& path) {
    constexpr qint64 largest = 16 << 20;
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        throw refusal(path, file.errorString());
    QJsonParseError fault{};
    const QByteArray bytes = file.read(largest);
    View view = QJsonDocument::fromJson(bytes, &fault).object();
    try {
        if (fault.error != QJsonParseError::NoError) // an editor may have saved it in another encoding
            view =
                QJsonDocument::fromJson(QByteArray::fromStdString(input::decode(bytes.toStdString())), &fault)
                    .object();
    } catch (const Error& error) {
        throw refusal(path, describe(error));
    }
    if (fault.error != QJsonParseError::NoError)
        throw refusal(path, Workspace::tr("it is not JSON, or is damaged: %1 at byte %2")
                                .arg(fault.errorString())
                                .arg(fault.offset));
    const int version = view.take("version").toInt();
    if (view.take("format") != workspaceFormat || version < 1)
        throw refusal(path, Workspace::tr("it lacks the format or the version of a workspace"));
    if (version > workspaceVersion)
        throw refusal(path,
                      Workspace::tr("it has version %1, from a newer release; this one reads version %2")
                          .arg(version)
                          .arg(workspaceVersion));
    return view;
}

void openWorkspace(MainWindow& window, const QString& path) {
    Session& session = window.session();
    window.findChild<Job*>("workspace")
        ->start(
            Workspace::tr("Opening %1").arg(QFileInfo(path).fileName()),
            [path, catalogue = session.catalogue()](const Control& control) {
                View view = readWorkspace(path);
                try {
                    checkLabels(view, *catalogue, control);
                } catch (const Error& error) {
                    throw refusal(path, describe(error));
                }
                return view;
            },
            [&session, path](const View& view) {
                try {
                    session.views().check(view);
                } catch (const std::exception& failure) {
                    return session.reportError(describe(refusal(path, describe(failure))));
                }
                session.markStep();
                session.views().restore(view, ViewKeeper::Use::Workspace);
            });
}

void installWorkspaces(MainWindow& window) {
    auto* opening = new Job(&window);
    opening->setObjectName("workspace");
    window.session().watch(*opening);
    window.addToMenu(MainWindow::Section::FileOpen, Workspace::tr("Open &Workspace…"), {}, [&window] {
        newOpenDialog(&window, Workspace::tr("Open Workspace"), Workspace::tr("Workspaces (*.skew)"),
                      "export/folder", [&window](const QString& path) { openWorkspace(window, path); })
            ->open();
    });
    window.addToMenu(MainWindow::Section::FileSave, Workspace::tr("Save Wor&kspace…"), {},
                     [&window] { saveWorkspace(window); });
}

} // namespace skew::gui
