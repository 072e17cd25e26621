// Asks which rows and columns to export, in which format, and where to.
#pragma once

#include "jobs/job.hpp"
#include "table/export_source.hpp"
#include "widgets/controls.hpp"

class QButtonGroup;
class QCheckBox;
class QPlainTextEdit;

namespace skew::gui {

class Session;

struct ExportOrder {
    Selection rows;
    Fields columns;
    TableOptions options;
    bool withTabs = false; ///< in place of the commas of CSV
    LatexTitle title{};

    /// Returns the number of rows written. Call it from a job.
    std::int64_t write(const Sink& sink, Catalogue& catalogue, const Control& control) const;
};

/// Refuses text that is too large for a clipboard.
void exportToClipboard(Session& session, const ExportOrder& order);

/// It deletes itself when it closes.
class ExportDialog : public QDialog {
    Q_OBJECT
public:
    ExportDialog(Session& session, ExportSource source, QWidget* parent);

private:
    QWidget* buildRows();
    QWidget* buildFormat();
    QWidget* buildColumns();
    void chooseColumns(const Fields& columns);
    [[nodiscard]] ExportOrder order() const;
    void review();
    void showWarnings(const std::vector<Message>& ofFormat);
    void showSize(double bytes);
    void confirmSize();
    void askForFile();
    void finish();

    Session& session_;
    ExportSource source_;
    Fields offered_;
    Fields chosen_; // in the order in which they are written
    QButtonGroup* scope_;
    QButtonGroup* columns_;
    QComboBox* format_;
    QCheckBox* semicolon_;
    QCheckBox* bom_;
    QToolButton* unfold_;
    QLabel* size_;
    std::optional<double> bytes_; // an estimate, once there is one
    bool saveIsWaiting_ = false;  // for that estimate
    QLabel* warning_;
    QPlainTextEdit* preview_;
    QPushButton* forPage_ = nullptr;
    QPushButton* copy_ = nullptr;
    QPushButton* save_ = nullptr;
    Job previewing_;
};

} // namespace skew::gui
