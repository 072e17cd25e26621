#include "state/place.hpp"

#include "state/map_topics.hpp"

#include <skew/internal/large.hpp>
#include <skew/range.hpp>
#include <skew/typed_label.hpp>

namespace skew::gui {

Place parsePlace(const QString& text) {
    if (looksLikeDessinLabel(text.toStdString())) {
        const DessinLabel label = parseDessinLabel(text.toStdString());
        return {label.psi.classLabel.n, label.psi, dessinTopic(label)};
    }
    if (text.contains(u'.')) {
        const TypedLabel typed = parseTypedLabel(text.toStdString());
        // parseLabel() refuses primes, and says why.
        const Label label = (typed.primes == 0 ? typed.name : parseLabel(text.toStdString())).label;
        return {label.classLabel.n, label};
    }
    return {parseClosedModulus(text.toStdString())};
}

QStringList topicTexts(const std::optional<Topic>& topic) {
    if (!topic || topic->kind == refusedKind)
        return {};
    return {topic->kind, topic->name, QString::fromStdString(topic->shown ? topic->shown->text() : "")};
}

std::optional<Topic> parseTopic(const QStringList& texts) {
    if (texts.isEmpty())
        return std::nullopt;
    const std::string name = texts.value(1).toStdString();
    if (texts.first() == dessinKind)
        return dessinTopic(parseDessinLabel(name));
    if (texts.first() == mapKind)
        return mapTopic(parseLabel(name).label);
    const std::string shown = texts.value(2).toStdString();
    return Topic{texts.first(), texts.value(1),
                 shown.empty() ? std::nullopt : std::optional(parseLabel(shown).label)};
}

} // namespace skew::gui
