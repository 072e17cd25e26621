#include "state/session.hpp"

#include "state/map_topics.hpp"
#include "text/text.hpp"

#include <skew/internal/closed_counts.hpp>
#include <skew/internal/names.hpp>
#include <skew/limits.hpp>
#include <skew/listings.hpp>

#include <QJsonArray>

#include <algorithm>

namespace skew::gui {
namespace {

bool sameEntry(const std::optional<Entry>& a, const std::optional<Entry>& b) {
    return a && b ? a->label == b->label : !a && !b;
}

/// Where a group opens: the identity would show nothing, so take the first of the highest complexity.
Entry openingEntry(const Group& group) {
    const auto richest = std::ranges::max_element(
        group.classes, {}, [](const MorphismClass& each) { return each.first.complexity(); });
    return {{richest->label, 1}, richest->first};
}

Group groupOf(int n, Catalogue& catalogue, const Control& control) {
    if (!isLarge(n)) {
        std::vector<MorphismClass> classes = catalogue.classes(n, control);
        const Counts counts = countsOf(n, classes);
        return {n, std::move(classes), counts};
    }
    Group group{n, {}, closedCounts(n)};
    TripleWalk walk(n, control);
    for (std::optional<Triple> triple; group.classes.size() < 100 && (triple = walk.next());)
        group.classes.push_back(classOfOne(ClosedForm::fromTriple(*triple).value()));
    return group;
}

} // namespace

Entry findEntry(const Label& label, Catalogue& catalogue, const Control& control) {
    const Label found = resolveLabel(TypedLabel{{label}}, catalogue, control).label;
    return {found, catalogue.morphism(found, control)};
}

Session::Session(QObject* parent) : QObject(parent), catalogue_(std::make_shared<Catalogue>()) {
    watch(loading_);
    watch(finding_);
    watch(previewing_);
    // A table has already moved to the row that was not found, and must move back.
    const auto notFound = [this] {
        place_.label = current_ ? std::optional(current_->label) : std::nullopt;
        chooseIfNone();
        emit currentChanged();
    };
    connect(&finding_, &Job::cancelled, this, notFound);
    connect(&finding_, &Job::failed, this, notFound);
    connect(&loading_, &Job::cancelled, this, &Session::groupChanged);
    connect(&loading_, &Job::failed, this, &Session::groupChanged);
    keepPlace();
}

void Session::keepPlace() {
    const auto placeText = [this] {
        return place_.label ? labelText(*place_.label) : QString::number(place_.n);
    };
    views_.add({"place", this, placeText,
                [this](const QJsonValue& text) { revisit(parsePlace(text.toString())); },
                ViewKeeper::Use::Step, [](const QJsonValue& text) { parsePlace(text.toString()); }});
    const auto topicText = [this] { return QJsonArray::fromStringList(topicTexts(place_.topic)); };
    const auto showTopic = [this](const QJsonValue& text) {
        if (const std::optional<Topic> topic = parseTopic(text.toVariant().toStringList());
            topic && isFinding())
            place_.topic = topic;
        else if (topic)
            select(*topic);
    };
    views_.add({"topic", this, topicText, showTopic, ViewKeeper::Use::Step,
                [](const QJsonValue& text) { parseTopic(text.toVariant().toStringList()); }});
}

void Session::setCatalogue(std::shared_ptr<Catalogue> catalogue) {
    catalogue_ = std::move(catalogue);
    emit catalogueChanged();
    if (n_ > 0 && !group_)
        reload();
}

void Session::highlightSubgroup(int generator) {
    if (std::exchange(subgroup_, generator) != generator)
        emit highlightChanged();
}

void Session::goTo(int n) {
    try {
        checkedClosedModulus(n);
    } catch (const Error& error) {
        reportError(describe(error));
        return;
    }
    stepTo({n, n == n_ && current_ ? std::optional(current_->label) : std::nullopt});
    enter(n, n == n_ ? current_ : std::nullopt);
    chooseIfNone();
    emit navigated();
}

void Session::goTo(const Label& label) {
    find(finding_, label, [this](const Entry& entry) { goTo(entry); });
}

void Session::goTo(const Entry& entry) {
    stepTo({entry.morphism.n(), entry.label});
    enter(entry.morphism.n(), entry);
    emit navigated();
}

void Session::goTo(const Morphism& morphism) {
    finding_.start(
        tr("Finding the label in %1").arg(groupName(morphism.n())),
        [catalogue = catalogue_, morphism](const Control& control) {
            return Entry{catalogue->label(morphism, control), morphism};
        },
        [this](const Entry& entry) { goTo(entry); });
}

void Session::select(const Entry& entry) {
    place_ = {entry.morphism.n(), entry.label};
    enter(entry.morphism.n(), entry);
}

void Session::select(const Label& label) {
    find(finding_, label, [this](const Entry& entry) { select(entry); });
}

Place Session::placeOf(const Topic& topic) const {
    return {n_, current_ ? std::optional(current_->label) : std::nullopt, topic};
}

void Session::goTo(const Topic& topic) {
    stepTo(placeOf(topic));
    select(topic);
    emit navigated();
}

void Session::select(const Topic& topic) {
    finding_.abandon();
    place_ = placeOf(topic);
    if (topic.shown)
        preview(*topic.shown);
    else
        endPreview();
    setTopic(topic);
    chooseIfNone(); // as a search for the current morphism may have been cut short
}

void Session::setTopic(const std::optional<Topic>& topic) {
    if (std::exchange(topic_, topic) != topic)
        emit topicChanged();
}

void Session::find(Job& job, const Label& label, const std::function<void(const Entry&)>& then) {
    job.start(
        tr("Finding %1").arg(labelText(label)),
        [catalogue = catalogue_, label](const Control& control) {
            return findEntry(label, *catalogue, control);
        },
        then);
}

void Session::preview(const Entry& entry) {
    setShown(entry);
}

void Session::preview(const Label& label) {
    find(previewing_, label, [this](const Entry& entry) { preview(entry); });
}

void Session::endPreview() {
    setShown(current_);
}

void Session::endTopic() {
    place_.topic.reset();
    setTopic(std::nullopt);
    endPreview();
}

void Session::openLink(const QString& link) {
    const QString scheme = link.section(u':', 0, 0);
    const QString target = link.section(u':', 1);
    const auto goToDessin = [this](const DessinLabel& label) {
        finding_.start(
            tr("Finding %1").arg(QString::fromStdString(label.text())),
            [catalogue = catalogue_, label](const Control& control) {
                findDessin(*catalogue, label, control); // for its error
                return findEntry(label.psi, *catalogue, control);
            },
            [this, label](const Entry& psi) {
                // It is listed under its φ and in the group of its ψ. From anywhere else, go to ψ.
                if (current_ && (n_ == psi.morphism.n() || current_->label == label.phi))
                    return goTo(dessinTopic(label));
                goTo(psi);
                select(dessinTopic(label));
            });
    };
    if (scheme == u"term")
        emit termRequested(target);
    else if (scheme == u"map")
        goTo(mapTopic(parseLabel(target.toStdString()).label));
    else if (scheme == u"go" && looksLikeDessinLabel(target.toStdString()))
        goToDessin(parseDessinLabel(target.toStdString()));
    else if (scheme == u"go" && target.contains(u'.'))
        goTo(parseLabel(target.toStdString()).label);
    else if (scheme == u"go")
        goTo(target.toInt());
}

void Session::markStep() {
    constexpr int longest = 500;
    back_ << views_.capture(ViewKeeper::Use::Step);
    back_ = back_.last(std::min<qsizetype>(back_.size(), longest));
    forward_.clear();
    emit historyChanged();
}

void Session::stepTo(const Place& place) {
    if (n_ > 0 && (place != place_ || views_.capture(ViewKeeper::Use::Step)["page"].toString() == u"census"))
        markStep();
    place_ = place;
}

void Session::travel(QList<View>& from, QList<View>& to) {
    if (from.isEmpty())
        return;
    to << views_.capture(ViewKeeper::Use::Step);
    views_.restore(from.takeLast(), ViewKeeper::Use::Step);
    emit historyChanged();
}

void Session::revisit(const Place& place) {
    enter(place.n, place.n == n_ ? current_ : std::nullopt);
    place_ = place;
    if (place.label && (!current_ || current_->label != place.label))
        find(finding_, *place.label, [this](const Entry& entry) {
            const std::optional<Topic> topic = place_.topic;
            select(entry);
            if (topic)
                select(*topic);
        });
    else if (place.topic)
        select(*place.topic);
    chooseIfNone();
    emit navigated();
}

void Session::enter(int n, const std::optional<Entry>& entry) {
    finding_.abandon();
    arbitrary_ = false;
    const bool moved = std::exchange(n_, n) != n;
    if (moved)
        group_.reset();
    setCurrent(entry);
    setTopic(std::nullopt);
    if (moved || (!entry && !group_ && !isLoading()))
        reload();
}

void Session::reload() {
    loading_.start(
        tr("Computing %1").arg(groupName(n_)),
        [catalogue = catalogue_, n = n_](const Control& control) {
            return std::make_shared<Group>(groupOf(n, *catalogue, control));
        },
        [this](std::shared_ptr<const Group> group) {
            group_ = std::move(group);
            chooseIfNone();
            emit groupChanged();
        });
    emit groupChanged();
}

void Session::chooseIfNone() {
    if (!group_ || current_ || isFinding())
        return;
    const std::optional<Topic> topic = topic_;
    select(openingEntry(*group_));
    if (topic)
        select(*topic);
    arbitrary_ = true;
}

void Session::setCurrent(const std::optional<Entry>& entry) {
    const bool changed = !sameEntry(current_, entry);
    current_ = entry;
    setShown(current_);
    if (changed)
        emit currentChanged();
}

void Session::setShown(const std::optional<Entry>& entry) {
    previewing_.abandon();
    if (topic_ && topic_->shown && (!entry || entry->label != topic_->shown))
        setTopic(std::nullopt); // or the title would name what is no longer shown
    if (sameEntry(shown_, entry))
        return;
    shown_ = entry;
    const bool wasLit = std::exchange(subgroup_, 0) != 0;
    emit shownChanged();
    if (wasLit)
        emit highlightChanged();
}

void Session::showLabels(const QString& title, const std::vector<Label>& labels) {
    emit rowsOffered(title, [labels](Catalogue& catalogue, const Control& control) {
        return morphismTable(catalogue, labels, control);
    });
}

void Session::watch(Job& job) {
    connect(&job, &Job::started, this, [this, &job] { emit jobStarted(&job); });
    connect(&job, &Job::failed, this, &Session::reportError);
}

void Session::reportError(const QString& message) {
    emit errorReported(message);
}

void Session::reportNote(const QString& message) {
    emit noteReported(message);
}

} // namespace skew::gui
