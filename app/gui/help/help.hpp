// The Help menu: the glossary, the tour, the welcome, the manual, How to Cite and About.
#pragma once

#include <QDialog>

class QListWidget;
class QTextBrowser;

namespace skew::gui {

class GlossaryDialog : public QDialog {
    Q_OBJECT
public:
    explicit GlossaryDialog(QWidget* parent);

    /// Opens at a term, or at the start if there is none with this key.
    void showTerm(const QString& key);

private:
    void showDefinitions(int chosen);

    QListWidget* index_;
    QTextBrowser* text_;
};

void showManual(QWidget& window);

} // namespace skew::gui
