// The diagram of the morphism that the session shows, with the choices of kind, modulus and subgroup.
#pragma once

#include "figures/kinds.hpp"

#include <QHash>
#include <QWidget>

class QComboBox;
class QStackedLayout;
class QTabBar;

namespace skew::gui {

class DiagramView;

class DiagramPane : public QWidget {
    Q_OBJECT
public:
    explicit DiagramPane(Session& session, QWidget* parent = nullptr);

    [[nodiscard]] DiagramView* view() const { return view_; }

    /// The canvas on show: view(), or that of a figure which has its own.
    [[nodiscard]] Canvas* canvas() const;

    /// The pane opens the tab that reads best at each size of group. A choice holds for groups of about the
    /// size on show, as what suits Z_18 is a blot on Z_6561.
    void choose(int tab);

    /// Stays on a tab at all sizes; or with none, forgets all choices.
    void fixTab(std::optional<int> tab);
    [[nodiscard]] bool isFixed() const { return fixed_; }
    [[nodiscard]] bool isChosen() const { return fixed_ || !bySize_.value(sizeOnShow()).isEmpty(); }

    /// The choices for the settings: a tab's number, or nothing, for each size.
    [[nodiscard]] const QStringList& tabsBySize() const { return bySize_; }
    void setTabsBySize(const QStringList& tabs) { bySize_ = tabs; }

    /// The tab that is on show whenever no topic has brought another forward.
    [[nodiscard]] int usualTab() const;

    /// Its tabs are in the order of figureKinds().
    [[nodiscard]] QTabBar* kinds() const { return kinds_; }

    /// Each item holds a k modulo which the morphism is defined, as drawableModuli() gives them.
    [[nodiscard]] QComboBox* moduli() const { return moduli_; }

    /// Each item holds the t of a subgroup ⟨t⟩ that the drawn morphism preserves; the first is 0, for none.
    [[nodiscard]] QComboBox* subgroups() const { return subgroups_; }

signals:
    /// The tab or isChosen() may have changed.
    void choiceChanged();

private:
    void listModuli();
    void listSubgroups();
    void followTopic();
    void redraw();
    [[nodiscard]] int sizeOnShow() const;

    /// The shown morphism, modulo the chosen k.
    [[nodiscard]] std::optional<Morphism> drawn() const;

    Session& session_;
    QTabBar* kinds_;
    QComboBox* moduli_;
    QComboBox* subgroups_;
    DiagramView* view_;
    QStackedLayout* canvases_;
    std::vector<std::variant<DiagramKind, Canvas*>> tabs_;
    QHash<QString, int> tabOfTopic_;
    std::optional<int> displaced_; // by a topic's tab
    QStringList bySize_;
    bool fixed_ = false;
    int chosenOn_ = 0; // the n for which the user chose a modulus
};

} // namespace skew::gui
