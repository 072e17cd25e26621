#include "state/basket.hpp"

#include "state/session.hpp"

namespace skew::gui {
namespace {

/// More would bloat the settings. Only a filter on single members of a huge group scatters a set so.
constexpr std::size_t mostSpansKept = 20'000;

} // namespace

Basket::Basket(Session& session) : session_(session) {
    session.watch(adding_);
    const auto read = [](const QJsonValue& text) {
        return MorphismSet::parse(text.toString().toStdString());
    };
    session.views().add(
        {"selection", this,
         [this] { return QString::fromStdString(set_->spans().size() <= mostSpansKept ? set_->text() : ""); },
         [this, read](const QJsonValue& text) { take(read(text)); }, ViewKeeper::Use::Restart, read});
}

void Basket::add(const Selection& rows, const Shared& base) {
    if (rows.size() < 5000)
        return take(base->with(MorphismSet::of(rows)));
    adding_.start(
        tr("Selecting"), [rows, base](const Control&) { return base->with(MorphismSet::of(rows)); },
        [this](MorphismSet set) { take(std::move(set)); });
}

void Basket::remove(const Selection& rows) {
    take(set_->without(MorphismSet::of(rows)));
}

void Basket::take(MorphismSet set) {
    adding_.abandon();
    if (set.spans().size() > mostSpansKept)
        session_.reportNote(tr("This selection is too scattered for a restart or a workspace to keep."));
    set_ = std::make_shared<MorphismSet>(std::move(set));
    emit changed();
}

} // namespace skew::gui
