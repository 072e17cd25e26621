#include "state/view.hpp"

#include "text/text.hpp"

#include <QScopedValueRollback>

#include <stdexcept>

namespace skew::gui {

void ViewKeeper::add(Part part) {
    const QJsonValue initial = part.get();
    const Kept kept{std::move(part), initial};
    parts_.push_back(kept);
    takeWaiting(kept);
}

void ViewKeeper::checkValue(const Kept& kept, const QJsonValue& value) {
    if (value.type() != kept.initial.type())
        throw std::invalid_argument(tr("it has the wrong type").toStdString());
    if (kept.part.check)
        kept.part.check(value);
}

void ViewKeeper::takeWaiting(const Kept& kept) {
    if (!waiting_.contains(kept.part.key) || !kept.part.owner)
        return;
    const QJsonValue value = waiting_.take(kept.part.key);
    try {
        checkValue(kept, value);
    } catch (const std::exception&) {
        return; // damaged settings must not stop the start
    }
    kept.part.set(value);
}

View ViewKeeper::capture(Use use) {
    if (use == Use::Workspace)
        emit allPartsNeeded();
    View view = use == Use::Restart ? waiting_ : View();
    for (const auto& [part, initial] : parts_)
        if (part.owner && part.use <= use)
            view[part.key] = part.get();
    const QString page = view["page"].toString() + u'.';
    for (const QString& key : use == Use::Step ? view.keys() : QStringList())
        if (key.contains(u'.') && !key.startsWith(page))
            view.remove(key);
    return view;
}

void ViewKeeper::restore(const View& view, Use use) {
    const QScopedValueRollback restoring(restoring_, true);
    const std::vector<Kept> parts = parts_; // showing a page may add more
    for (const auto& [part, initial] : parts)
        if (use == Use::Workspace)
            waiting_[part.key] = initial;
    for (auto entry = view.begin(); entry != view.end(); ++entry)
        waiting_[entry.key()] = entry.value();
    for (const Kept& kept : parts)
        takeWaiting(kept);
}

void ViewKeeper::check(const View& view) {
    emit allPartsNeeded();
    for (const QString& key : view.keys()) {
        const auto kept = std::ranges::find(parts_, key, [](const Kept& each) { return each.part.key; });
        try {
            if (kept == parts_.end())
                throw std::invalid_argument(tr("there is no such key").toStdString());
            checkValue(*kept, view[key]);
        } catch (const std::exception& failure) {
            throw std::invalid_argument(
                QString(u'“' + key.left(60) + "”: " + describe(failure)).toStdString());
        }
    }
}

std::function<void(const QJsonValue&)> oneOf(const QStringList& words) {
    return [words](const QJsonValue& value) {
        if (!words.contains(value.toString()))
            throw std::invalid_argument(
                ViewKeeper::tr("it must be one of %1").arg(words.join(", ")).toStdString());
    };
}

} // namespace skew::gui
