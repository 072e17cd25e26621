// A pinned morphism ψ beside the one that the window shows, φ. It takes the place of the figures.
#pragma once

#include "state/session.hpp"

#include <QWidget>

#include <array>

class QLabel;
class QTabBar;

namespace skew::gui {

class DiagramView;
class TextPane;

class ComparePanel : public QWidget {
    Q_OBJECT
public:
    explicit ComparePanel(Session& session);

    /// Pins the morphism that the window shows.
    void pinShown();

    /// Pins a morphism once it is found.
    void pin(const Label& label);
    [[nodiscard]] const std::optional<Entry>& pinned() const { return pinned_; }

signals:
    void closeRequested();

private:
    void showEvent(QShowEvent* event) override;
    void compare();
    void drawDiagrams();

    Session& session_;
    std::optional<Entry> pinned_;
    bool kindWasChosen_ = false;
    QTabBar* kinds_;
    std::array<QLabel*, 2> names_{};
    std::array<DiagramView*, 2> diagrams_{};
    TextPane* text_;
    Job comparing_;
    Job finding_;
};

} // namespace skew::gui
