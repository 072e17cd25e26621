// The banner for errors, and the status bar with notes and running jobs.
#include "jobs/time_left.hpp"
#include "text/text.hpp"
#include "widgets/parts.hpp"
#include "widgets/strip.hpp"

#include <QAction>
#include <QHash>
#include <QProgressBar>
#include <QStatusBar>
#include <QTimer>
#include <QWidget>

namespace skew::gui {
namespace {

constexpr int patience = 250; // milliseconds before a job is shown

} // namespace

/// The progress of watched jobs, each with its Cancel. A job that ends at once is never shown.
class ActivityBar : public QWidget {
    Q_OBJECT
public:
    explicit ActivityBar(Session& session) {
        rowOf({}, {}, 16, this);
        setFixedHeight(fontMetrics().height() + 8); // the panes must not move when a job appears
        connect(&session, &Session::jobStarted, this, &ActivityBar::track);
    }

    [[nodiscard]] bool isBusy() const { return !rows_.isEmpty(); }

    /// Cancels the job that came into view last.
    void cancelLatest() {
        if (isBusy())
            rows_.last().first->cancel();
    }

signals:
    void busyChanged();

private:
    void track(Job* job) {
        forget(job);
        auto* delay = new QTimer(this);
        tracked_.insert(job, delay);
        connect(delay, &QTimer::timeout, this, [this, job] { addRow(job); });
        connect(job, &Job::stopped, delay, [this, job] { forget(job); });
        connect(job, &QObject::destroyed, delay, [this, job] { forget(job); });
        delay->setSingleShot(true);
        delay->start(patience);
    }

    void addRow(Job* job) {
        auto* title = new QLabel(fontMetrics().elidedText(job->title(), Qt::ElideMiddle, 260));
        title->setTextFormat(Qt::PlainText);
        auto* bar = new QProgressBar;
        bar->setAccessibleName(job->title());
        bar->setTextVisible(false);
        bar->setFixedSize(110, 8);
        bar->setRange(0, 0);
        auto* cancel = new QToolButton;
        cancel->setText(tr("Cancel"));
        cancel->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Ignored);
        connect(cancel, &QToolButton::clicked, job, &Job::cancel);
        QLabel* remaining = quietLabel();
        QElapsedTimer clock;
        clock.start();
        connect(job, &Job::progressed, bar, [bar, remaining, clock, left = TimeLeft()](double share) mutable {
            if (const auto seconds =
                    left.estimate(share, static_cast<double>(clock.elapsed() + patience) / 1000))
                remaining->setText(TimeLeft::text(*seconds));
            bar->setRange(0, 1000);
            bar->setValue(static_cast<int>(1000 * share));
        });

        QWidget* row = rowOf({title, bar, remaining, cancel}, {}, 8);
        row->setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Preferred);
        layout()->addWidget(row);
        rows_.append({job, row});
        emit busyChanged();
    }

    void forget(Job* job) {
        delete tracked_.take(job);
        const auto found = std::ranges::find(rows_, job, &std::pair<Job*, QWidget*>::first);
        if (found == rows_.end())
            return;
        found->second->hide();
        found->second->deleteLater(); // its own button may be what called
        rows_.erase(found);
        emit busyChanged();
    }

    QHash<Job*, QObject*> tracked_; // each with the owner of its timer and connections
    QList<std::pair<Job*, QWidget*>> rows_;
};

void installFeedback(MainWindow& window) {
    Session& session = window.session();
    auto* activity = named(new ActivityBar(session), "activity");
    window.statusBar()->addPermanentWidget(activity);
    window.statusBar()->setSizeGripEnabled(false);
    QObject::connect(&session, &Session::noteReported, &window,
                     [&window](const QString& note) { window.statusBar()->showMessage(note, 12'000); });

    auto* banner = named(new Strip, "banner");
    window.addBanner(banner);
    banner->hide();

    QAction* stop =
        window.addToMenu(MainWindow::Section::GoWork, MainWindow::tr("&Stop"), Qt::Key_Escape, [] {});
    // Disabled, it leaves Esc to the pane that has the focus.
    const auto update = [stop, banner, activity] {
        stop->setEnabled(!banner->isHidden() || activity->isBusy());
    };
    const auto dismiss = [banner, update] {
        banner->hide();
        update();
    };
    update();
    QObject::connect(stop, &QAction::triggered, banner, [banner, activity, dismiss] {
        if (banner->isHidden())
            activity->cancelLatest();
        else
            dismiss();
    });
    QObject::connect(activity, &ActivityBar::busyChanged, banner, update);
    banner->addButton(flatButton(MainWindow::tr("Dismiss"), dismiss));
    QObject::connect(&session, &Session::navigated, banner, dismiss);
    QObject::connect(&session, &Session::errorReported, banner,
                     [&session, banner, update](const QString& message) {
                         banner->setTint(session.appearance().errorColour());
                         banner->setText(capitalised(message).toHtmlEscaped().replace(u'\n', "<br>"));
                         banner->setVisible(!message.isEmpty());
                         update();
                     });
}

} // namespace skew::gui

#include "feedback.moc"
