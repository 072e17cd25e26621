// The details of the map or the dessin on show.
#pragma once

#include "state/session.hpp"
#include "widgets/text_pane.hpp"

#include <skew/dessins.hpp>

namespace skew::gui {

class MapPane : public TextPane {
    Q_OBJECT
public:
    explicit MapPane(Session& session);

private:
    /// In rich text.
    struct Facts {
        QString label{};
        QString words{};
        struct Line {
            const char* term; ///< its key in the glossary
            QString name;
            QString value;
        };
        std::vector<Line> lines{};
    };

    static Facts factsOf(const Label& label, Catalogue& catalogue, const Control& control);
    static Facts factsOf(const DessinLabel& label, Catalogue& catalogue, const Control& control);

    void gather();
    void display();

    Facts facts_;
    Job gathering_;
};

} // namespace skew::gui
