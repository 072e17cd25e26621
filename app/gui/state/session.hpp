// What the window is looking at. Views read it, change it and listen to it; they never talk to each other.
#pragma once

#include "jobs/job.hpp"
#include "look/appearance.hpp"
#include "state/basket.hpp"
#include "state/place.hpp"
#include "state/view.hpp"

#include <skew/catalogue.hpp>
#include <skew/internal/closed_form.hpp>
#include <skew/internal/large.hpp>

#include <QObject>

namespace skew::gui {

/// A morphism with its label.
struct Entry {
    Label label;
    Morphism morphism;
};

/// Looks up a label or a name. It is work for a job, and throws Error if there is no such morphism.
Entry findEntry(const Label& label, Catalogue& catalogue, const Control& control = {});

/// The classes and counts of one Z_n. Immutable, so jobs may share it.
struct Group {
    int n = 1;
    std::vector<MorphismClass> classes; ///< of a large group: just its first morphisms, each as a class
    Counts counts;
};

/// Computes the rows of a list of morphisms, on a job's thread.
using RowMaker = std::function<Table(Catalogue&, const Control&)>;

/// Lives on the GUI thread, and no member blocks: what takes time is done by jobs and announced by signals.
class Session : public QObject {
    Q_OBJECT
public:
    explicit Session(QObject* parent = nullptr);

    /// For jobs to capture. Its calls can take seconds, so none belongs on the GUI thread.
    [[nodiscard]] std::shared_ptr<Catalogue> catalogue() const { return catalogue_; }
    void setCatalogue(std::shared_ptr<Catalogue> catalogue);

    [[nodiscard]] Appearance& appearance() { return appearance_; }

    [[nodiscard]] ViewKeeper& views() { return views_; }

    [[nodiscard]] Basket& basket() { return basket_; }

    /// 0 until the first goTo.
    [[nodiscard]] int n() const { return n_; }

    /// The classes of Z_n. Null while they are computed, and if that failed or was cancelled.
    [[nodiscard]] std::shared_ptr<const Group> group() const { return group_; }
    [[nodiscard]] bool isLoading() const { return loading_.isRunning(); }

    /// The chosen morphism of Z_n: the table's row, and the root of the reduction tree.
    [[nodiscard]] const std::optional<Entry>& current() const { return current_; }

    /// Whether current() is only where Z_n happened to open, so that a table may choose a better one.
    [[nodiscard]] bool isCurrentArbitrary() const { return arbitrary_; }

    /// Whether a goTo or select is still looking for its morphism.
    [[nodiscard]] bool isFinding() const { return finding_.isRunning(); }

    /// What the diagram and Details show: current(), unless preview() has put another in its place.
    [[nodiscard]] const std::optional<Entry>& shown() const { return shown_; }

    /// The map, dessin or node of the tree that is on show, if any. Choosing a morphism or a group ends it.
    [[nodiscard]] const std::optional<Topic>& topic() const { return topic_; }

    /// The t of the subgroup ⟨t⟩ that diagrams light up, or 0. It returns to 0 when shown() changes.
    [[nodiscard]] int highlightedSubgroup() const { return subgroup_; }
    void highlightSubgroup(int generator);

    /// Each goTo is a step in the history. What does not exist is reported, and nothing changes.
    void goTo(int n);
    void goTo(const Label& label);
    void goTo(const Entry& entry);
    /// Shows the morphism once its label is found.
    void goTo(const Morphism& morphism);
    /// Shows a map, a dessin or a node, leaving n and current() as they are.
    void goTo(const Topic& topic);

    /// Makes a morphism current without a step in the history, as a click on a row does.
    void select(const Entry& entry);
    void select(const Label& label);
    void select(const Topic& topic);

    /// Shows a morphism of any group, leaving n and current() as they are.
    void preview(const Entry& entry);
    void preview(const Label& label);
    void endPreview();

    /// Goes back to showing current(), without a step in the history.
    void endTopic();

    /// Follows a link made by labelLink, groupLink or Glossary::link.
    void openLink(const QString& link);

    /// Makes the present view one to go back to, before a change that is not a goTo.
    void markStep();

    [[nodiscard]] bool canGoBack() const { return !back_.isEmpty(); }
    [[nodiscard]] bool canGoForward() const { return !forward_.isEmpty(); }
    void goBack() { travel(back_, forward_); }
    void goForward() { travel(forward_, back_); }

    /// Computes Z_n again, after a failure or Cancel.
    void reload();

    /// Lists these morphisms, of any groups, in a tab of the table.
    void showLabels(const QString& title, const std::vector<Label>& labels);

    /// Gives a job a progress bar and Cancel in the status bar, and reports its failures.
    void watch(Job& job);

    /// Plain text for the user: a banner that stays (an empty one removes it), or a note in the status bar.
    void reportError(const QString& message);
    void reportNote(const QString& message);

signals:
    void catalogueChanged();
    /// n(), group() or isLoading() changed.
    void groupChanged();
    void currentChanged();
    void shownChanged();
    void topicChanged();
    void highlightChanged();
    /// The pointer is on a number that stands for this element of shown(), or has left it.
    void elementPointed(std::optional<int> x);
    /// After every goTo, Back and Forward, even one that stays in place.
    void navigated();
    void historyChanged();
    /// Morphisms to be listed in a tab of the table.
    void rowsOffered(const QString& title, const skew::gui::RowMaker& make);
    /// Another table is in front, or its rows or its selection changed.
    void tableChanged();
    void termRequested(const QString& key);
    void jobStarted(skew::gui::Job* job);
    void errorReported(const QString& message);
    void noteReported(const QString& message);

private:
    void find(Job& job, const Label& label, const std::function<void(const Entry&)>& then);
    void enter(int n, const std::optional<Entry>& entry);
    void chooseIfNone();
    void keepPlace();
    void stepTo(const Place& place);
    void travel(QList<View>& from, QList<View>& to);
    void revisit(const Place& place);
    void setCurrent(const std::optional<Entry>& entry);
    void setTopic(const std::optional<Topic>& topic);
    [[nodiscard]] Place placeOf(const Topic& topic) const;
    void setShown(const std::optional<Entry>& entry);

    std::shared_ptr<Catalogue> catalogue_;
    Appearance appearance_;
    ViewKeeper views_;
    Basket basket_{*this};
    QList<View> back_;
    QList<View> forward_;
    Place place_; // where the window is, or will be once its morphism is found
    int n_ = 0;
    std::shared_ptr<const Group> group_;
    std::optional<Entry> current_;
    std::optional<Entry> shown_;
    std::optional<Topic> topic_;
    int subgroup_ = 0;
    bool arbitrary_ = false;
    Job loading_;
    Job finding_;
    Job previewing_;
};

} // namespace skew::gui
