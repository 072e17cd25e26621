#include "shell/memory.hpp"

#include "state/session.hpp"
#include "text/text.hpp"
#include "widgets/main_window.hpp"

#include <QJsonDocument>
#include <QScreen>
#include <QSettings>
#include <QSplitter>
#include <QTabWidget>

namespace skew::gui {
namespace {

/// Each setting is the share of a splitter's first half, in thousandths.
constexpr std::array rememberedSplitters{std::pair{"layout/columns", "columns"},
                                         std::pair{"layout/right", "tiers"},
                                         std::pair{"layout/side", "side"}};
constexpr std::array rememberedTabs{std::pair{"layout/table", MainWindow::Region::Table},
                                    std::pair{"layout/reduction", MainWindow::Region::Reduction}};

void saveLayout(const MainWindow& window) {
    QSettings settings;
    settings.setValue("layout/geometry", window.saveGeometry());
    settings.setValue("layout/docks", window.saveState());
    for (const auto& [key, name] : rememberedSplitters) {
        const QList<int> sizes = window.findChild<QSplitter*>(name)->sizes();
        if (sizes[0] > 0 && sizes[1] > 0)
            settings.setValue(key, 1000 * sizes[0] / (sizes[0] + sizes[1]));
    }
    for (const auto& [key, region] : rememberedTabs)
        settings.setValue(key, window.region(region)->currentIndex());
    Session& session = window.session();
    settings.setValue(
        "view",
        QString::fromUtf8(
            QJsonDocument(session.views().capture(ViewKeeper::Use::Restart)).toJson(QJsonDocument::Compact)));
    if (session.n() > 0)
        settings.setValue("place", session.current() ? labelText(session.current()->label)
                                                     : QString::number(session.n()));
}

View savedView() {
    const QSettings settings;
    View view = QJsonDocument::fromJson(settings.value("view").toString().toUtf8()).object();
    // Settings from before the View have only the place and the claim that was being typed.
    if (!settings.contains("view") && !settings.value("conjecture/claim").toString().isEmpty())
        for (const auto& [before, now] :
             {std::pair{"of", "subject"}, {"where", "filter"}, {"claim", "claim"}})
            view[QString("census.") + now] = settings.value(QString("conjecture/") + before).toString();
    view["place"] = settings.value("place").toString();
    try {
        parsePlace(view["place"].toString());
    } catch (const Error&) {
        view["place"] = "18.9.b1";
    }
    return view;
}

} // namespace

void rememberLayout(MainWindow& window) {
    const QSettings settings;
    window.restoreGeometry(settings.value("layout/geometry").toByteArray());
    window.restoreState(settings.value("layout/docks").toByteArray());
    for (const auto& [key, name] : rememberedSplitters)
        if (const int share = settings.value(key).toInt(); share > 0 && share < 1000)
            window.findChild<QSplitter*>(name)->setSizes({10 * share, 10 * (1000 - share)});
    for (const auto& [key, region] : rememberedTabs) {
        QTabWidget* tabs = window.region(region);
        if (const int index = settings.value(key).toInt();
            index > 0 && index < tabs->count() && tabs->isTabVisible(index))
            tabs->setCurrentIndex(index);
    }
    QObject::connect(&window, &MainWindow::closing, &window, [&window] { saveLayout(window); });
}

void showAtStart(MainWindow& window) {
    if (!QSettings().contains("layout/geometry")) {
        const QSize room = window.screen()->availableSize();
        window.resize(room.boundedTo({1440, 900}));
        if (room.width() < 1500 || room.height() < 950)
            window.setWindowState(Qt::WindowMaximized);
    }
    window.findChild<QWidget*>("welcome")->setVisible(!QSettings().contains("place"));
    window.show();
}

void openFirstPlace(MainWindow& window, const std::optional<Place>& asked) {
    Session& session = window.session();
    View view = savedView();
    for (const QString& key : asked ? view.keys() : QStringList())
        if (key == u"place" || key == u"topic" || key == u"page" || key.startsWith(u"explorer."))
            view.remove(key);
    session.views().restore(view, ViewKeeper::Use::Restart);
    if (!asked)
        return;
    const Place& place = *asked;
    // n comes first, so that there is a group to show even if the label turns out to name nothing.
    session.goTo(place.n);
    if (place.topic)
        session.openLink("go:" + place.topic->name);
    else if (place.label)
        session.select(*place.label);
}

} // namespace skew::gui
