#include "figures/widgets/figure_dialog.hpp"

#include "figures/output/tikz.hpp"
#include "state/session.hpp"
#include "text/in_english.hpp"
#include "text/text.hpp"
#include "widgets/saving.hpp"

#include <QCheckBox>
#include <QFormLayout>
#include <QMimeData>
#include <QSettings>

#include <tuple>

namespace skew::gui {
namespace {

PageStyle pageStyleOf(const QString& width, bool grey) {
    return {width.isEmpty() ? std::nullopt : std::optional(parseWidth(width)), grey};
}

/// With the remembered choices. They are read now, and the page is made later, on any thread.
std::function<Page(const Control&)> asRemembered(const PageMaker& make) {
    const QSettings settings;
    return [make, width = settings.value("figure/width").toString(),
            grey = settings.value("figure/greyscale").toBool()](const Control& control) {
        const InEnglish english;
        return make(pageStyleOf(width, grey), control);
    };
}

bool hasFigure(Session& session, const PageMaker& make) {
    if (!make)
        session.reportNote(FigureDialog::tr("There is nothing in this figure yet."));
    return make != nullptr;
}

} // namespace

void FigureDialog::save(Session& session, QWidget* parent, const QString& stem, const PageMaker& make) {
    if (hasFigure(session, make))
        (new FigureDialog(session, parent, stem, make))->open();
}

void FigureDialog::copy(Session& session, const PageMaker& make, bool asTikz) {
    if (!hasFigure(session, make))
        return;
    copyInBackground(
        session, tr("Copying the figure"), [page = asRemembered(make), asTikz](const Control& control) {
            const Page made = page(control);
            if (asTikz)
                return textClipping(
                    tikzPictureOf(made),
                    figureWarnings(made, FigureFormat::Tikz)
                        .value(0, tr("Copied the figure as TikZ. It needs the packages tikz and amssymb.")));
            return Clipping{
                [image = imageOf(made), svg = encodeFigure(made, FigureFormat::Svg)](QMimeData& data) {
                    data.setImageData(image);
                    data.setData(QStringLiteral("image/svg+xml"), svg);
                },
                tr("Copied the figure as a picture.")};
        });
}

FigureDialog::FigureDialog(Session& session, QWidget* parent, const QString& stem, const PageMaker& make)
    : QDialog(parent), make_(make), format_(new QComboBox), width_(new QComboBox),
      grey_(new QCheckBox(tr("&Greyscale"))), preview_(new QLabel), size_(quietLabel()),
      warning_(warningLabel(session.appearance().errorColour())) {
    QDialogButtonBox* box = setUpDialog(*this, tr("Save Figure"), QDialogButtonBox::Cancel);
    const QList<FileType> types{{"svg", tr("SVG drawing (*.svg)")},
                                {"pdf", tr("PDF document (*.pdf)")},
                                {"png", tr("PNG image (*.png)")},
                                {"tex", tr("TikZ for LaTeX (*.tex)")}};
    const QSettings settings;
    for (const FileType& type : types)
        format_->addItem(type.filter);
    format_->setObjectName("figureFormat");
    format_->setCurrentIndex(std::clamp(settings.value("figure/format").toInt(), 0, format_->count() - 1));
    width_->setObjectName("figureWidth");
    width_->setEditable(true);
    width_->setInsertPolicy(QComboBox::NoInsert);
    width_->addItems({tr("automatic"), "8 cm", "12 cm", "16 cm"});
    if (const QString width = settings.value("figure/width").toString(); !width.isEmpty())
        width_->setCurrentText(width);
    width_->setToolTip(
        tr("In cm, mm, in or pt. The figure is laid out for this width, and its text keeps its size."));
    grey_->setChecked(settings.value("figure/greyscale").toBool());
    preview_->setFixedSize(480, 380);
    preview_->setAlignment(Qt::AlignCenter);
    preview_->setAutoFillBackground(true);
    preview_->setBackgroundRole(QPalette::Mid);
    preview_->setAccessibleName(tr("Preview"));
    warning_->setAlignment(Qt::AlignTop);
    warning_->setFixedWidth(260);

    buttons_ = {box->addButton(tr("Copy to C&lipboard"), QDialogButtonBox::ActionRole),
                box->addButton(tr("Save to &File…"), QDialogButtonBox::AcceptRole)};
    buttons_[1]->setObjectName("saveToFile");
    auto* form = new QFormLayout;
    form->addRow(tr("F&ormat"), format_);
    form->addRow(tr("&Width"), width_);
    form->addRow(QString(), size_);
    form->addRow(QString(), grey_);
    auto* grid = new QGridLayout(this);
    grid->setSizeConstraint(QLayout::SetFixedSize);
    grid->setSpacing(12);
    grid->addWidget(preview_, 0, 0, 2, 1);
    grid->addLayout(form, 0, 1);
    grid->addWidget(warning_, 1, 1);
    grid->setRowStretch(1, 1);
    grid->addWidget(box, 2, 0, 1, 2);
    buttons_[1]->setDefault(true);

    connect(&previewing_, &Job::failed, this, [this](const QString& message) {
        warning_->setText("⚠ " + capitalised(message));
        preview_->clear();
        size_->clear();
        for (QPushButton* button : std::as_const(buttons_))
            button->setEnabled(false);
    });
    connect(format_, &QComboBox::currentIndexChanged, this, &FigureDialog::review);
    connect(width_, &QComboBox::currentTextChanged, this, &FigureDialog::review);
    connect(grey_, &QCheckBox::toggled, this, &FigureDialog::review);
    connect(buttons_[0], &QPushButton::clicked, this, [this, &session] {
        remember();
        copy(session, make_, static_cast<FigureFormat>(format_->currentIndex()) == FigureFormat::Tikz);
        accept();
    });
    connect(buttons_[1], &QPushButton::clicked, this, [this, &session, stem, types] {
        remember();
        const auto write = [page = asRemembered(make_)](const Sink& sink, int type, const Control& control) {
            const Page made = page(control);
            sink(encodeFigure(made, static_cast<FigureFormat>(type)).toStdString());
            // The name of the file may have chosen another format than the one that was looked at.
            const QStringList warnings = figureWarnings(made, static_cast<FigureFormat>(type));
            return warnings.empty() ? QString() : tr("Saved %1") + ". " + warnings.first();
        };
        askAndSave(session, this,
                   {windowTitle(), stem, types, write, format_->currentIndex(), false, [this] { accept(); }});
    });
    review();
}

QString FigureDialog::widthText() const {
    return width_->currentText() == width_->itemText(0) ? QString() : width_->currentText().trimmed();
}

void FigureDialog::remember() const {
    QSettings settings;
    settings.setValue("figure/format", format_->currentIndex());
    settings.setValue("figure/width", widthText());
    settings.setValue("figure/greyscale", grey_->isChecked());
}

void FigureDialog::review() {
    for (QPushButton* button : std::as_const(buttons_))
        button->setEnabled(true);
    const double ratio = devicePixelRatioF();
    previewing_.start(
        {},
        [make = make_, width = widthText(), grey = grey_->isChecked(),
         format = static_cast<FigureFormat>(format_->currentIndex()),
         room = QSizeF(preview_->size() - QSize(16, 16)), ratio](const Control& control) {
            const Page page = [&] {
                const InEnglish english;
                return make(pageStyleOf(width, grey), control);
            }();
            const double scale =
                std::min({1.0, room.width() / page.size.width(), room.height() / page.size.height()});
            return std::tuple(imageOf(page, scale * ratio), page.size / pixelsPerCentimetre,
                              figureWarnings(page, format));
        },
        [this, ratio](const std::tuple<QImage, QSizeF, QStringList>& result) {
            const auto& [image, size, warnings] = result;
            QPixmap picture = QPixmap::fromImage(image);
            picture.setDevicePixelRatio(ratio);
            preview_->setPixmap(picture);
            size_->setText(
                QStringLiteral("%L1 × %L2 cm").arg(size.width(), 0, 'f', 1).arg(size.height(), 0, 'f', 1));
            warning_->setText(warnings.empty() ? QString() : "⚠ " + warnings.join("\n\n⚠ "));
        });
}

} // namespace skew::gui
