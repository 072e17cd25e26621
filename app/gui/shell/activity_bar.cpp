#include "shell/activity_bar.hpp"

#include "jobs/time_left.hpp"
#include "state/session.hpp"
#include "widgets/controls.hpp"

#include <QElapsedTimer>
#include <QHBoxLayout>
#include <QLabel>
#include <QProgressBar>
#include <QTimer>
#include <QToolButton>

namespace skew::gui {
namespace {

constexpr int patience = 250; // milliseconds before a job is shown

} // namespace

ActivityBar::ActivityBar(Session& session) {
    rowOf({}, {}, 16, this);
    setFixedHeight(fontMetrics().height() + 8); // the panes must not move when a job appears
    connect(&session, &Session::jobStarted, this, &ActivityBar::track);
}

void ActivityBar::track(Job* job) {
    forget(job);
    auto* delay = new QTimer(this);
    tracked_.insert(job, delay);
    connect(delay, &QTimer::timeout, this, [this, job] { addRow(job); });
    connect(job, &Job::stopped, delay, [this, job] { forget(job); });
    connect(job, &QObject::destroyed, delay, [this, job] { forget(job); });
    delay->setSingleShot(true);
    delay->start(patience);
}

void ActivityBar::addRow(Job* job) {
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
        if (const auto seconds = left.estimate(share, static_cast<double>(clock.elapsed() + patience) / 1000))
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

void ActivityBar::forget(Job* job) {
    delete tracked_.take(job);
    const auto found = std::ranges::find(rows_, job, &std::pair<Job*, QWidget*>::first);
    if (found == rows_.end())
        return;
    found->second->hide();
    found->second->deleteLater(); // its own button may be what called
    rows_.erase(found);
    emit busyChanged();
}

void ActivityBar::cancelLatest() {
    if (isBusy())
        rows_.last().first->cancel();
}

} // namespace skew::gui
