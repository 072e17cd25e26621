// The box that says where to go. It shows n and steps through it, and takes a label or a permutation too.
#pragma once

#include <QAbstractSpinBox>

class QLabel;

namespace skew::gui {

class Session;

class PlaceBox : public QAbstractSpinBox {
    Q_OBJECT
public:
    explicit PlaceBox(Session& session);

    void stepBy(int steps) override;
    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] QSize minimumSizeHint() const override { return sizeHint(); }

signals:
    /// See MainWindow::permutationEntered.
    void permutationEntered(const QString& text);

    /// What was entered has led somewhere, so the keys are now wanted in the table.
    void arrived();

private:
    [[nodiscard]] StepEnabled stepEnabled() const override;
    void keyPressEvent(QKeyEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;
    void showModulus();
    void submit(const QString& text);

    Session& session_;
    QLabel* hint_;
    bool isChecking_ = false; // a permutation that was entered
};

} // namespace skew::gui
