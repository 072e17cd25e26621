#include "state/asker.hpp"

#include "state/session.hpp"
#include "text/text.hpp"

#include <QEvent>
#include <QWidget>

namespace skew::gui {

Asker::Asker(Session& session, QWidget& pane, Inquire inquire)
    : QObject(&pane), session_(session), pane_(pane), inquire_(std::move(inquire)) {
    session.watch(job_);
    pane.installEventFilter(this);
    pause_.setSingleShot(true);
    connect(&pause_, &QTimer::timeout, this, &Asker::update);
    connect(&session, &Session::catalogueChanged, this, &Asker::restart);
    const auto stopped = [this](const QString& failure) {
        isStopped_ = true;
        failure_ = capitalised(failure);
        emit changed();
    };
    connect(&job_, &Job::failed, this, stopped);
    connect(&job_, &Job::cancelled, this, [stopped] { stopped({}); });
}

bool Asker::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Show)
        refresh();
    return false;
}

void Asker::restart() {
    job_.abandon();
    command_.reset();
    answer_ = {};
    refresh();
}

void Asker::update() {
    if (!pane_.isVisible() && !isRunning())
        return;
    std::optional<Inquiry> wanted;
    QString mistake;
    try {
        wanted = inquire_();
    } catch (const Error& error) {
        mistake = capitalised(describe(error));
    }
    const std::string command = wanted ? wanted->command() : mistake.toStdString();
    if (command_ == command)
        return;
    job_.abandon();
    inquiry_ = pane_.isVisible() ? std::move(wanted) : std::nullopt;
    command_ = pane_.isVisible() ? std::optional(command) : std::nullopt;
    answer_ = {};
    start();
    failure_ = mistake;
    emit changed();
}

void Asker::goOn() {
    if (isRunning())
        return;
    if (answer_.isFinal)
        answer_ = {};
    if (inquiry_)
        start();
    refresh();
    emit changed();
}

void Asker::start() {
    isStopped_ = false;
    failure_.clear();
    warning_.clear();
    if (!inquiry_)
        return;
    const auto take = [this](const Answer& known) {
        answer_ = known;
        emit changed();
    };
    const auto warn = [this](const Message& warning) {
        warning_ = " ⚠ " + capitalised(translated(warning)) + u'.';
        emit changed();
    };
    job_.start(
        tr("Computing for n = %1").arg(shortRangeText(*inquiry_)),
        [take, warn, catalogue = session_.catalogue(), asked = *inquiry_,
         soFar = answer_](const JobControl& control) {
            if (const std::optional<Message> warning = workWarning(*catalogue, asked, control.silent()))
                control.post([warn, warning] { warn(*warning); });
            const auto interim = [&](const Answer& known) { control.post([take, known] { take(known); }); };
            return skew::answer(*catalogue, asked, control, interim, soFar);
        },
        take);
}

bool Asker::isComplete() const {
    if (!inquiry_ || !answer_.isFinal)
        return false;
    if (inquiry_->hasUnlistedModuli && answer_.rows && inquiry_->limit == answer_.rows->size())
        return false; // the steps that are listed may all be done, while the family goes on
    return answer_.trial.counterexample || answer_.reached == inquiry_->steps().size();
}

std::optional<Inquiry> Asker::covered() const {
    std::optional<Inquiry> part = inquiry_;
    if (part && isComplete())
        part->limit.reset();
    else if (part && part->limit && answer_.rows) // the last step may be listed in part
        part->limit = answer_.rows->size();
    else if (part && part->family && answer_.reached > 0)
        part->setRange(part->family->product() + " up to " + std::to_string(answer_.lastStep));
    else if (part && answer_.reached > 0)
        part->moduli.resize(answer_.reached);
    return part;
}

QString Asker::reachedText() const {
    if (inquiry_ && inquiry_->family)
        return shortRangeText(*inquiry_,
                              isComplete() && !answer_.trial.counterexample ? 0 : answer_.lastStep);
    return inquiry_ ? shortRangeText(std::span(inquiry_->steps()).first(answer_.reached)) : QString();
}

QString Asker::status() const {
    if (!failure_.isEmpty())
        return failure_;
    if (isStopped_)
        return tr("Stopped. F5 goes on from here.");
    if (isRunning())
        return tr("Computing…") + warning_;
    return answer_.isFinal && !isComplete()
               ? tr("Only the first %1 rows are listed; ask for less to see the rest.")
                     .arg(countText(answer_.rows ? answer_.rows->size() : 0))
               : QString();
}

} // namespace skew::gui
