// A tinted band with a line or two of text, and room for buttons: notices, errors and the tour.
#pragma once

#include <QWidget>

class QHBoxLayout;
class QLabel;

namespace skew::gui {

class Strip : public QWidget {
    Q_OBJECT
public:
    explicit Strip(QWidget* parent = nullptr);

    /// Rich text: escape whatever came from a user.
    void setText(const QString& html);
    [[nodiscard]] QString text() const;

    /// Instead of the palette's accent.
    void setTint(const QColor& colour);

    void addButton(QWidget* button);

    /// Puts the buttons that are added from now on below the text, for a narrow place.
    void stackButtons();

signals:
    void linkActivated(const QString& link);

private:
    void paintEvent(QPaintEvent* event) override;
    void changeEvent(QEvent* event) override;

    QHBoxLayout* layout_;
    QLabel* label_;
    QColor tint_;
};

/// Makes a label show rich text whose links can be reached by keyboard, and define their terms on hover.
void enableLinks(QLabel& label);

/// Links keep the colour that they had when the text was set, so call this when the palette changes.
void recolourLinks(QLabel& label);

} // namespace skew::gui
