#include "table/export_dialog.hpp"

#include "state/session.hpp"
#include "table/table_kind.hpp"
#include "text/text.hpp"
#include "widgets/main_window.hpp"
#include "widgets/saving.hpp"

#include <QButtonGroup>
#include <QCheckBox>
#include <QFontDatabase>
#include <QGroupBox>
#include <QPlainTextEdit>
#include <QRadioButton>
#include <QSettings>

namespace skew::gui {
namespace {

struct FormatChoice {
    Format format;
    const char* name;
    const char* extension;
};

constexpr std::array formatChoices{
    FormatChoice{Format::Csv, "CSV", "csv"}, FormatChoice{Format::Csv, "TSV", "tsv"},
    FormatChoice{Format::Json, "JSON", "json"}, FormatChoice{Format::Gap, "GAP", "g"},
    FormatChoice{Format::Latex, "LaTeX", "tex"}};

constexpr int clipboardMegabytes = 16;

/// Up to `most` of the rows, `step` apart.
Selection sampleOf(const Selection& rows, std::size_t most, std::int64_t step) {
    Selection sample{rows.from, {}};
    for (const Interval& interval : rows.intervals)
        for (std::int64_t row = interval.first; row <= interval.last && sample.intervals.size() < most;
             row += step)
            sample.intervals.push_back({row, row});
    return sample;
}

/// The start of the first rows as they will be written, without LaTeX's frame.
QString previewOf(ExportOrder order, Catalogue& catalogue, const Control& control) {
    order.rows = sampleOf(order.rows, 12, 1);
    order.options.bom = false;
    std::string text;
    order.write([&](std::string_view piece) { text += piece; }, catalogue, control);
    const std::size_t head = order.options.format == Format::Latex ? text.rfind("\\toprule") : 0;
    QStringList lines;
    for (const QString& line : QString::fromStdString(text.substr(head)).split(u'\n', Qt::SkipEmptyParts))
        if (head == 0 || line.endsWith(u"\\\\") || line.contains(u" & "))
            lines << (line.size() > 400 ? QString(line.first(400) + u'…') : line);
    return lines.join(u'\n');
}

struct Forecast {
    double bytes = 0;
    std::vector<Message> warnings{}; ///< of what LaTeX cannot set or fit on a page
};

/// Judges the whole export by rows from all over it.
Forecast forecastOf(ExportOrder order, Catalogue& catalogue, const Control& control) {
    constexpr int most = 100;
    const Selection all = order.rows;
    Forecast forecast;
    const auto bytesOf = [&](const Selection& rows) {
        double bytes = 0;
        order.rows = rows;
        order.write([&](std::string_view piece) { bytes += static_cast<double>(piece.size()); }, catalogue,
                    control);
        return bytes;
    };
    const double frame = bytesOf({all.from, {}});
    order.options.warn = [&](const Message& warning) { forecast.warnings.push_back(warning); };
    const Selection sample = sampleOf(all, most, all.size() / most + 1);
    forecast.bytes = frame + (bytesOf(sample) - frame) * static_cast<double>(all.size()) /
                                 static_cast<double>(std::max<std::int64_t>(sample.size(), 1));
    return forecast;
}

QString sizeText(double bytes) {
    return QLocale().formattedDataSize(static_cast<qint64>(std::min(bytes, 9e18)), bytes < 1e4 ? 1 : 0,
                                       QLocale::DataSizeSIFormat);
}

} // namespace

std::int64_t ExportOrder::write(const Sink& sink, Catalogue& catalogue, const Control& control) const {
    Row row(catalogue, control);
    return rows.write(columns, withTabs ? skew::withTabs(sink) : withLatexTitle(sink, title), options, row);
}

void exportToClipboard(Session& session, const ExportOrder& order) {
    copyInBackground(
        session, ExportDialog::tr("Copying rows"),
        [catalogue = session.catalogue(), order](const Control& control) {
            std::string text;
            const auto append = [&](std::string_view piece) {
                text += piece;
                if (text.size() > std::size_t{clipboardMegabytes} << 20)
                    throw std::length_error(
                        ExportDialog::tr("These rows are more than the %1 MB that the clipboard is given. "
                                         "Export them to a file instead.")
                            .arg(clipboardMegabytes)
                            .toStdString());
            };
            const std::int64_t count = order.write(append, *catalogue, control);
            return textClipping(
                QString::fromStdString(text),
                ExportDialog::tr("Copied %1 rows.", nullptr, pluralOf(count)).arg(countText(count)));
        });
}

ExportDialog::ExportDialog(Session& session, ExportSource source, QWidget* parent)
    : QDialog(parent), session_(session), source_(std::move(source)), scope_(new QButtonGroup(this)),
      columns_(new QButtonGroup(this)), format_(new QComboBox),
      semicolon_(new QCheckBox(tr("Separate by se&micolons"))),
      bom_(new QCheckBox(tr("Add a &byte order mark"))), unfold_(new QToolButton), size_(new QLabel),
      warning_(warningLabel(session.appearance().errorColour())), preview_(new QPlainTextEdit) {
    setObjectName("exportDialog");
    QDialogButtonBox* buttons = setUpDialog(*this, tr("Export Table"), QDialogButtonBox::Cancel);
    auto* layout = new QGridLayout(this);
    layout->setSpacing(8);
    layout->addWidget(buildRows(), 0, 0);
    layout->addWidget(buildFormat(), 0, 1);
    QWidget* columns = buildColumns();
    layout->addWidget(unfold_, 1, 0, 1, 2);
    layout->addWidget(columns, 2, 0, 1, 2);
    columns->hide();
    unfold_->setObjectName("unfoldColumns");
    unfold_->setCheckable(true);
    unfold_->setAutoRaise(true);
    unfold_->setArrowType(Qt::RightArrow);
    unfold_->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    connect(unfold_, &QToolButton::toggled, columns, &QWidget::setVisible);

    warning_->setMinimumHeight(2 * fontMetrics().lineSpacing());
    layout->addWidget(warning_, 4, 0, 1, 2);

    named(preview_, {}, tr("The first rows"), tr("The first rows"));
    preview_->setReadOnly(true);
    preview_->setTabChangesFocus(true);
    preview_->setLineWrapMode(QPlainTextEdit::NoWrap);
    preview_->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    preview_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    preview_->setMinimumHeight(4 * preview_->fontMetrics().lineSpacing());
    layout->addWidget(preview_, 3, 0, 1, 2);
    layout->setRowStretch(3, 1);
    connect(&previewing_, &Job::failed, this, [this](const QString& message) {
        preview_->setPlainText(message);
        showSize(0);
    });

    copy_ = buttons->addButton(tr("Copy to C&lipboard"), QDialogButtonBox::ActionRole);
    save_ = buttons->addButton(tr("Save to &File…"), QDialogButtonBox::AcceptRole);
    layout->addWidget(rowOf({{named(size_, "exportSize"), 1}, buttons}), 5, 0, 1, 2);
    save_->setObjectName("saveToFile");
    save_->setDefault(true);
    connect(save_, &QPushButton::clicked, this, &ExportDialog::confirmSize);
    connect(copy_, &QPushButton::clicked, this, [this] {
        ExportOrder chosen = order();
        chosen.options.bom = false; // it marks a file's encoding, and would be pasted as a character
        exportToClipboard(session_, chosen);
        finish();
    });
    connect(scope_, &QButtonGroup::idClicked, this, &ExportDialog::review);
    connect(columns_, &QButtonGroup::idClicked, this, [this](int id) {
        if (std::erase_if(chosen_, [&](const Field& column) { return column.name == offered_[id].name; }) ==
            0)
            chosen_.push_back(offered_[id]);
        review();
    });
    connect(format_, &QComboBox::currentIndexChanged, this, &ExportDialog::review);
    chooseColumns(source_.columnsShown);
    resizeWithinScreen(*this,
                       sizeHint().expandedTo({640, 0}) + QSize(0, 9 * preview_->fontMetrics().lineSpacing()));
}

QWidget* ExportDialog::buildRows() {
    const Arrangement& shown = source_.shown;
    const QString texts[] = {tr("&Selected (%1)"),
                             shown.unapplied.empty() ? tr("Fil&tered (%1)") : tr("Fil&tered (up to %1)"),
                             tr("&All (%1)")};
    auto* box = new QGroupBox(tr("Rows"));
    auto* layout = new QVBoxLayout(box);
    for (int i = 0; i < std::ssize(texts); ++i) {
        const std::int64_t size = source_.rows(static_cast<ExportSource::Scope>(i)).size();
        auto* button = new QRadioButton(texts[i].arg(countText(size)));
        button->setEnabled(size > 0 && (i != 1 || !source_.filter.empty()));
        scope_->addButton(button, i);
        layout->addWidget(button);
    }
    scope_->button(static_cast<int>(source_.likeliestScope()))->setChecked(true);
    return box;
}

QWidget* ExportDialog::buildFormat() {
    const QSettings settings;
    for (const FormatChoice& choice : formatChoices)
        format_->addItem(choice.name);
    format_->setCurrentText(settings.value("export/format").toString());
    format_->setAccessibleName(tr("Format"));
    semicolon_->setChecked(settings.value("export/semicolon").toBool());
    semicolon_->setToolTip(tr("For Excel in languages that write a decimal comma."));
    bom_->setChecked(settings.value("export/bom").toBool());
    bom_->setToolTip(tr("Tells Excel that the file is in UTF-8."));
    auto* box = new QGroupBox(tr("Format"));
    auto* layout = new QVBoxLayout(box);
    layout->addWidget(format_);
    layout->addWidget(semicolon_);
    layout->addWidget(bom_);
    return box;
}

QWidget* ExportDialog::buildColumns() {
    auto* box = new QWidget;
    auto* grid = new QGridLayout(box);
    grid->setContentsMargins(8, 0, 0, 0);
    grid->setVerticalSpacing(3);
    grid->setHorizontalSpacing(14);
    columns_->setExclusive(false);
    const Schema& schema = *source_.all.rows.schema();
    offered_ =
        joinedFields(joinedFields(schema.defaultFields(), schema.listedFields()), source_.columnsShown);
    const int perColumn = (static_cast<int>(offered_.size()) + 4) / 5;
    for (int i = 0; i < std::ssize(offered_); ++i) {
        const Field& column = offered_[i];
        auto* check = new QCheckBox(
            fontMetrics().elidedText(translated(column.heading), Qt::ElideRight, 200).replace(u'&', "&&"));
        check->setToolTip("<p>" +
                          QString(fieldName(column) + ": " + translated(column.description)).toHtmlEscaped() +
                          "</p>");
        columns_->addButton(check, i);
        grid->addWidget(check, i % perColumn, i / perColumn);
    }
    const auto preset = [this](const QString& text, const Fields& columns) {
        auto* button = new QPushButton(text);
        button->setAutoDefault(false);
        connect(button, &QPushButton::clicked, this, [this, columns] { chooseColumns(columns); });
        return button;
    };
    forPage_ = preset(tr("To Fit a Page"), schema.paperFields());
    grid->addWidget(rowOf({preset(tr("As in the Table"), source_.columnsShown),
                           named(preset(tr("Standard"), schema.defaultFields()), "standardColumns"),
                           preset(tr("All"), offered_),
                           forPage_,
                           {nullptr}}),
                    perColumn, 0, 1, -1);
    return box;
}

void ExportDialog::chooseColumns(const Fields& columns) {
    chosen_ = columns;
    for (QAbstractButton* check : columns_->buttons())
        check->setChecked(placeOfField(columns, offered_[columns_->id(check)].name) >= 0);
    review();
}

ExportOrder ExportDialog::order() const {
    const auto scope = static_cast<ExportSource::Scope>(scope_->checkedId());
    ExportOrder chosen{source_.rows(scope), chosen_, {formatChoices.at(format_->currentIndex()).format}};
    if (chosen.options.format == Format::Latex)
        chosen.title = source_.titleFor(scope, chosen_);
    chosen.withTabs = format_->currentText() == u"TSV";
    chosen.options.semicolon =
        chosen.options.format == Format::Csv && !chosen.withTabs && semicolon_->isChecked();
    chosen.options.bom = chosen.options.format == Format::Csv && bom_->isChecked();
    return chosen;
}

void ExportDialog::review() {
    const ExportOrder chosen = order();
    const bool csv = chosen.options.format == Format::Csv;
    semicolon_->setEnabled(csv && !chosen.withTabs);
    bom_->setEnabled(csv);
    copy_->setEnabled(!chosen.columns.empty());
    save_->setEnabled(!chosen.columns.empty());
    const bool latex = chosen.options.format == Format::Latex;
    forPage_->setVisible(latex);
    showWarnings(csv ? spreadsheetWarnings(chosen.rows.size(), chosen.rows.longestCell(chosen.columns))
                     : std::vector<Message>());
    QStringList headings;
    for (const Field& column : chosen_)
        headings << translated(column.heading).replace(u'&', "&&");
    unfold_->setText(
        fontMetrics().elidedText(tr("&Columns: %1").arg(headings.join(", ")), Qt::ElideRight, 560));
    preview_->clear();
    bytes_.reset();
    size_->setText(chosen.columns.empty() ? QString() : tr("Estimating the size…"));
    if (chosen.columns.empty())
        return previewing_.abandon();
    previewing_.start(
        {},
        [this, chosen, catalogue = session_.catalogue()](const JobControl& control) {
            control.post(
                [this, text = previewOf(chosen, *catalogue, control)] { preview_->setPlainText(text); });
            return forecastOf(chosen, *catalogue, control);
        },
        [this, latex](const Forecast& forecast) {
            if (latex)
                showWarnings(forecast.warnings);
            showSize(forecast.bytes);
        });
}

void ExportDialog::showSize(double bytes) {
    bytes_ = bytes;
    size_->setText(bytes > 0 ? tr("About %1").arg(sizeText(bytes)) : QString());
    if (std::exchange(saveIsWaiting_, false))
        confirmSize();
}

void ExportDialog::confirmSize() {
    const ExportOrder chosen = order();
    if (static_cast<double>(chosen.rows.size()) *
            static_cast<double>(chosen.rows.longestCell(chosen_) * chosen_.size()) <
        1e9)
        return askForFile(); // it is small whatever the estimate
    saveIsWaiting_ = !bytes_;
    if (bytes_ && *bytes_ > 1e9)
        askFirst(this, tr("This file will take about %1. Write it anyway?").arg(sizeText(*bytes_)),
                 tr("&Write It"), [this] { askForFile(); });
    else if (bytes_)
        askForFile();
}

void ExportDialog::showWarnings(const std::vector<Message>& ofFormat) {
    QStringList warnings;
    if (!source_.isComplete)
        warnings << "⚠ " + tr("This table does not cover the whole range yet.");
    if (chosen_.empty())
        warnings << tr("Choose at least one column.");
    for (const Message& warning : ofFormat)
        warnings << "⚠ " + capitalised(translated(warning));
    warning_->setText(warnings.join(u'\n'));
}

void ExportDialog::askForFile() {
    const FormatChoice& format = formatChoices.at(format_->currentIndex());
    const auto write = [catalogue = session_.catalogue(), chosen = order()](const Sink& sink, int /*type*/,
                                                                            const JobControl& control) {
        QString warning;
        ExportOrder watched = chosen;
        if (chosen.options.format == Format::Latex)
            watched.options.warn = [&](const Message& message) {
                warning += " ⚠ " + capitalised(translated(message)) + u'.';
            };
        const std::int64_t count = watched.write(sink, *catalogue, control);
        return QString(tr("Wrote %1 rows to %2.", nullptr, pluralOf(count)).arg(countText(count)) + warning);
    };
    askAndSave(session_, this,
               {.title = tr("Export Table"),
                .stem = source_.stem,
                .types = {{format.extension, tr("%1 files (*.%2)").arg(format.name, format.extension)}},
                .write = write,
                .anyExtension = true,
                .began = [this] { finish(); }});
}

void ExportDialog::finish() {
    QSettings settings;
    settings.setValue("export/format", format_->currentText());
    settings.setValue("export/semicolon", semicolon_->isChecked());
    settings.setValue("export/bom", bom_->isChecked());
    accept();
}

} // namespace skew::gui
