#pragma once

#include <skew/error.hpp>

#include <QString>

namespace skew::test {

/// What a parser says about a text, as "[the part it marks] its message"; empty if it accepts it.
template <class Parser>
QString mistakeIn(const QString& text, const Parser& parse) {
    const std::string bytes = text.toStdString();
    try {
        parse(bytes);
    } catch (const Error& error) {
        const TextSpan where = error.where().value();
        return QString::fromStdString('[' + bytes.substr(where.offset, where.length) + "] " + error.what());
    }
    return {};
}

} // namespace skew::test
