// Keeps the Answer to a pane's Inquiry up to date, in the background. It starts work only once the pane is
// looked at. It is the window's one way to search, stop and go on.
#pragma once

#include "jobs/job.hpp"

#include <skew/internal/inquiry.hpp>

#include <QTimer>

namespace skew::gui {

class Session;

class Asker : public QObject {
    Q_OBJECT
public:
    /// Gives what the controls ask for now, if anything. It may throw Error.
    using Inquire = std::function<std::optional<Inquiry>()>;

    Asker(Session& session, QWidget& pane, Inquire inquire);

    /// Call when a control has changed. At the next turn of the event loop, it starts again if the inquiry
    /// differs.
    void refresh() { pause_.start(); }

    /// Drops the answer, and starts again even with the same inquiry.
    void restart();

    /// Takes up stopped work where it was, or does finished work again.
    void goOn();
    void stop() { job_.cancel(); }

    [[nodiscard]] const std::optional<Inquiry>& inquiry() const { return inquiry_; }
    [[nodiscard]] const Answer& answer() const { return answer_; }
    [[nodiscard]] bool isRunning() const { return job_.isRunning(); }
    [[nodiscard]] bool isStopped() const { return isStopped_; }

    /// Whether the answer is for the whole range.
    [[nodiscard]] bool isComplete() const;

    /// The inquiry that answer() answers: its range ends where the work has got to, and it has a limit only
    /// if that was met.
    [[nodiscard]] std::optional<Inquiry> covered() const;

    /// As "1–2000" or "8*p up to 2000", for the steps that are done.
    [[nodiscard]] QString reachedText() const;

    /// Plain text on why the answer is not complete, if it is not.
    [[nodiscard]] QString status() const;

signals:
    /// answer() or status() changed.
    void changed();

private:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void update();
    void start();

    Session& session_;
    QWidget& pane_;
    Inquire inquire_;
    std::optional<Inquiry> inquiry_;
    std::optional<std::string>
        command_; // tells one inquiry from another; none if the next is to count as new
    Answer answer_;
    QString failure_;
    QString warning_; // that the work may never end
    bool isStopped_ = false;
    QTimer pause_;
    Job job_;
};

} // namespace skew::gui
