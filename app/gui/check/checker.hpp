// Checks pasted permutations and opened files, and is the band that gives the verdict.
#pragma once

#include "check/reading_task.hpp"
#include "jobs/job.hpp"
#include "widgets/strip.hpp"

class QToolButton;

namespace skew::gui {

class Session;

class Checker : public Strip {
    Q_OBJECT
public:
    explicit Checker(Session& session);

    /// Goes to one morphism, or lists several. Cycles are read in the current Z_n.
    void check(const QString& text);

    /// Lists the morphisms of a file.
    void openFile(const QString& path);

    /// Takes away the verdict on a text, and stops the work on it.
    void forgetText();

signals:
    void started();

    /// A lone permutation is not skew. It is on show until dismissed().
    void refused(const std::vector<int>& images, const skew::Witness& witness);
    void dismissed();

private:
    void start(const QString& source, bool isFile, const std::function<std::string()>& bytes);
    void finish(const QString& source, bool isFile, ReadingReport report);
    void showOne(const ReadEntry& entry, const QString& unlabelled = {});
    void showMany();
    void showDetails();
    void present(const QString& html, const QColor& colour);
    [[nodiscard]] bool isRefusalOnShow() const;
    void dismiss();
    void redraw();

    Session& session_;
    Job job_;
    QToolButton* details_;
    ReadingReport report_;
    std::function<void()> draw_; // again, when the palette changes
    bool isAboutFile_ = false;
    bool isAboutList_ = false;
};

} // namespace skew::gui
