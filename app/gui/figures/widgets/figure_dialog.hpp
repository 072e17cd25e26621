// Saves and copies any figure or plot, at the width and in the colours that the user chooses.
#pragma once

#include "figures/output/export.hpp"
#include "jobs/job.hpp"
#include "widgets/controls.hpp"

class QCheckBox;

namespace skew::gui {

class Session;

/// It shows the page before it asks for a file, and deletes itself when it closes.
class FigureDialog : public QDialog {
    Q_OBJECT
public:
    /// `stem` is the name that is suggested for the file.
    static void save(Session& session, QWidget* parent, const QString& stem, const PageMaker& make);

    /// With the choices that were last made in the dialog. A picture is PNG and SVG at once, so that each
    /// program pastes the one it takes.
    static void copy(Session& session, const PageMaker& make, bool asTikz);

private:
    FigureDialog(Session& session, QWidget* parent, const QString& stem, const PageMaker& make);

    void review();
    void remember() const;
    [[nodiscard]] QString widthText() const;

    PageMaker make_;
    QComboBox* format_;
    QComboBox* width_;
    QCheckBox* grey_;
    QLabel* preview_;
    QLabel* size_;
    QLabel* warning_;
    QList<QPushButton*> buttons_;
    Job previewing_;
};

} // namespace skew::gui
