// Every invariant of the morphism shown, and its relatives as links.
#pragma once

#include "details/details_text.hpp"

#include <QTextBrowser>
#include <QTimer>

namespace skew::gui {

class DetailsPanel : public QTextBrowser {
    Q_OBJECT
public:
    explicit DetailsPanel(Session& session);

private:
    void gather();
    void findLabels();
    void display();
    void follow(const QUrl& url);
    void paintEvent(QPaintEvent* event) override;
    bool viewportEvent(QEvent* event) override;

    Session& session_;
    std::optional<Facts> facts_;
    QTimer patience_;
    bool expanded_ = false;
    Job gathering_;
    Job labelling_;
};

} // namespace skew::gui
