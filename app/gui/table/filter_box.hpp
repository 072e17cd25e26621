// Where an expression is typed. It applies after a pause, completes names, underlines a mistake, and
// shows how it read the text.
#pragma once

#include <QLineEdit>
#include <QTimer>

class QCompleter;
class QStandardItemModel;

namespace skew::gui {

class FilterState;
class Session;
class Strip;

class FilterBox : public QLineEdit {
    Q_OBJECT
public:
    FilterBox(Session& session, FilterState& filter);

    [[nodiscard]] FilterState& state() const { return filter_; }
    [[nodiscard]] Session& session() const { return session_; }

private:
    void apply();
    void offerCompletions();
    void complete(const QString& candidate);
    [[nodiscard]] QString reading() const;
    [[nodiscard]] QRect roomForReading() const;
    void explain();

    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    bool focusNextPrevChild(bool next) override;
    void focusOutEvent(QFocusEvent* event) override;
    void moveEvent(QMoveEvent* /*event*/) override { explain(); }
    void resizeEvent(QResizeEvent* event) override;
    void showEvent(QShowEvent* /*event*/) override { explain(); }
    void hideEvent(QHideEvent* /*event*/) override { explain(); }

    Session& session_;
    FilterState& filter_;
    QStandardItemModel* candidates_;
    QCompleter* completer_;
    Strip* explanation_ = nullptr;
    QString dismissed_; // the text whose explanation the user has put away
    QTimer pause_;
};

/// Opens a short reference of the language. A click on an example tries it in the box, and one on a name
/// types it.
void explainLanguage(FilterBox& box);

/// Shows an example in the empty box that `holder` is or holds.
void suggestFilter(QWidget& holder, const QString& example);

/// A box of this object name after a caption, in a row of its own.
QWidget* newBoxBar(Session& session, FilterState& state, const QString& name, const QString& caption);

/// Such a box for a filter, without margins, and how many rows pass.
QWidget* newFilterBar(Session& session, FilterState& filter, const QString& name);

} // namespace skew::gui
