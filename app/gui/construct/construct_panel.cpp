// Builds a morphism from n, α, β and h, and shows each condition hold or fail.
#include "construct/triple_tasks.hpp"
#include "text/glossary.hpp"
#include "text/text.hpp"
#include "widgets/parts.hpp"
#include "widgets/text_pane.hpp"

#include <skew/limits.hpp>

#include <QGridLayout>
#include <QListView>
#include <QScrollBar>
#include <QSpinBox>
#include <QStringListModel>
#include <QTimer>
#include <QWidget>

namespace skew::gui {

class ConstructPanel : public QWidget {
    Q_OBJECT
public:
    explicit ConstructPanel(Session& session)
        : session_(session), n_(new QSpinBox), alpha_(new QLineEdit), beta_(new QComboBox), h_(new QSpinBox),
          betaCount_(new QLabel), valueCount_(new QLabel), values_(new QListView),
          valuesModel_(new QStringListModel(this)), result_(new TextPane(session, {})) {
        setObjectName("construct");
        layOut();
        for (Job* job : {&filling_, &findingBetas_, &findingValues_, &testing_})
            session.watch(*job);

        connect(n_, &QSpinBox::valueChanged, this, &ConstructPanel::findBetas);
        connect(alpha_, &QLineEdit::textEdited, this, &ConstructPanel::findBetas);
        connect(beta_, &QComboBox::editTextChanged, this, &ConstructPanel::findValuesOfH);
        connect(beta_->lineEdit(), &QLineEdit::textEdited, this,
                [this](const QString& text) { betaWasTyped_ = !text.isEmpty(); });
        connect(h_, &QSpinBox::valueChanged, this, &ConstructPanel::test);
        connect(values_->selectionModel(), &QItemSelectionModel::selectionChanged, this,
                [this](const QItemSelection& selected) {
                    if (!selected.isEmpty())
                        h_->setValue(selected.first().topLeft().data().toInt());
                });
        connect(&findingBetas_, &Job::cancelled, betaCount_, &QLabel::clear);
        connect(&findingValues_, &Job::cancelled, valueCount_,
                [this] { valueCount_->setText(tr("Stopped.")); });
        // An answer must not stay beside a triple that it is not about.
        staleness_.setSingleShot(true);
        connect(&testing_, &Job::started, this, [this] { staleness_.start(150); });
        connect(&staleness_, &QTimer::timeout, result_, [this] { result_->setPage({}); });
        connect(&session.appearance(), &Appearance::changed, this, [this] { showOutcome(outcome_); });
        // The panel may come back with the window's layout, before there is a morphism.
        connect(&session, &Session::shownChanged, this, [this] {
            if (isVisible() && alpha_->text().isEmpty())
                fillFromCurrent();
        });
        showOutcome({});
    }

    /// Takes the triple of the morphism that the window shows.
    void fillFromCurrent() {
        if (!session_.shown())
            return;
        filling_.start(
            tr("Reducing %1").arg(labelText(session_.shown()->label)),
            [catalogue = session_.catalogue(), morphism = session_.shown()->morphism](
                const Control& control) { return tripleOf(morphism, *catalogue, control); },
            [this](const TypedTriple& found) { setTriple(found); });
    }

private:
    void showEvent(QShowEvent* event) override {
        QWidget::showEvent(event);
        if (alpha_->text().isEmpty())
            fillFromCurrent();
    }

    void layOut() {
        n_->setRange(1, largestClosedModulus);
        h_->setRange(
            0,
            largestClosedModulus); // whatever n is, or the digits of a new n would change h on the way
        alpha_->setPlaceholderText(tr("a label"));
        beta_->setEditable(true);
        beta_->setInsertPolicy(QComboBox::NoInsert);
        beta_->setCompleter(nullptr);
        beta_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        beta_->setMinimumContentsLength(10);
        values_->setModel(valuesModel_);
        values_->setFlow(QListView::LeftToRight);
        values_->setWrapping(true);
        values_->setResizeMode(QListView::Adjust);
        values_->setUniformItemSizes(true);
        values_->setEditTriggers(QAbstractItemView::NoEditTriggers);
        values_->setFixedHeight(2 * (fontMetrics().height() + 10));

        auto* fill = new QPushButton(tr("From Current"));
        fill->setToolTip(tr("Fills in the triple that the current morphism reduces to."));
        auto* lift = new QPushButton(tr("Current as α"));
        lift->setToolTip(tr("Takes the current morphism as α. Then choose an n to lift it to."));
        connect(fill, &QPushButton::clicked, this, &ConstructPanel::fillFromCurrent);
        connect(lift, &QPushButton::clicked, this, [this] {
            if (session_.shown())
                setTriple({n_->value(), h_->value(), session_.shown()->label.text()});
        });

        auto* grid = new QGridLayout(this);
        int row = 0;
        const auto addField = [&](const QString& symbol, QWidget* field, QWidget* beside,
                                  const QString& toolTip) {
            auto* label = new QLabel(symbol);
            label->setBuddy(field);
            label->setToolTip(toolTip);
            field->setToolTip(toolTip);
            keepMenuKeys(*field);
            grid->addWidget(label, row, 0);
            grid->addWidget(field, row, 1);
            grid->addWidget(beside, row++, 2);
        };
        named(n_, "constructN", tr("Order of the group, n"));
        named(alpha_, "constructAlpha", tr("Derived morphism, alpha"));
        named(beta_, "constructBeta", tr("Power or restriction, beta"));
        named(h_, "constructH", tr("Image of 1, h"));
        named(values_, "constructValues", tr("Values of h that work"));
        named(result_, "constructResult", tr("Conditions"));
        addField(QStringLiteral("n"), n_, fill, n_->accessibleName());
        addField(QStringLiteral("α"), alpha_, lift, Glossary::toolTip("derived"));
        addField(QStringLiteral("β"), beta_, betaCount_, Glossary::toolTip("beta"));
        addField(QStringLiteral("h"), h_, valueCount_, Glossary::toolTip("reduction"));
        betaCount_->setToolTip(tr("The list offers each β that meets the premises and O2 or E2."));
        grid->addWidget(values_, row++, 1, 1, 2);
        grid->addWidget(result_, row, 0, 1, 3);
        grid->setColumnStretch(1, 1);
        grid->setRowStretch(row, 1);
        setFocusProxy(alpha_);
        setMinimumWidth(fontMetrics().averageCharWidth() * 52);
    }

    [[nodiscard]] TypedTriple triple() const {
        return {n_->value(), h_->value(), alpha_->text().trimmed().toStdString(),
                beta_->currentText().trimmed().toStdString()};
    }

    void setTriple(const TypedTriple& triple) {
        {
            const QSignalBlocker n(n_);
            const QSignalBlocker beta(beta_);
            const QSignalBlocker h(h_);
            n_->setValue(triple.n);
            alpha_->setText(QString::fromStdString(triple.alpha));
            beta_->setEditText(QString::fromStdString(triple.beta));
            h_->setValue(triple.h);
        }
        betaWasTyped_ = false;
        findBetas();
    }

    // Each of these also does the ones below it.
    void findBetas() {
        filling_.abandon();
        if (isLarge(n_->value())) { // the choices are too many to search, so β is typed
            findingBetas_.abandon();
            betaCount_->clear();
            beta_->setEnabled(true);
            return findValuesOfH();
        }
        betaCount_->setText(tr("Searching…"));
        findingBetas_.start(
            tr("Finding the β that fit α"),
            [catalogue = session_.catalogue(), typed = triple()](const Control& control) {
                return betasFor(typed, *catalogue, control);
            },
            [this](const std::optional<QStringList>& labels) { offerBetas(labels); });
        findValuesOfH();
    }

    void findValuesOfH() {
        valuesModel_->setStringList({});
        if (isLarge(n_->value())) {
            findingValues_.abandon();
            valueCount_->setText(tr("Listed up to n = %1").arg(countText(maxModulus)));
            return test();
        }
        valueCount_->setText(tr("Searching…"));
        findingValues_.start(
            tr("Finding the h that work"),
            [catalogue = session_.catalogue(), typed = triple()](const Control& control) {
                return valuesOfHFor(typed, *catalogue, control);
            },
            [this](const QStringList& values) {
                valueCount_->setText(values.isEmpty() ? tr("No h works")
                                                      : tr("%1 values work", nullptr, pluralOf(values.size()))
                                                            .arg(countText(values.size())));
                values_->setGridSize({fontMetrics().horizontalAdvance(QString::number(n_->value())) + 16,
                                      fontMetrics().height() + 6});
                valuesModel_->setStringList(values);
                markH();
            });
        test();
    }

    void test() {
        markH();
        testing_.start(
            tr("Testing the triple"),
            [this, catalogue = session_.catalogue(), typed = triple()](const JobControl& control) {
                TripleOutcome outcome = outcomeOf(typed, *catalogue, control);
                if (outcome.construction && outcome.construction->morphism) {
                    control.post([this, outcome] { showOutcome(outcome); });
                    outcome.label = catalogue->label(*outcome.construction->morphism, control);
                }
                return outcome;
            },
            [this](TripleOutcome outcome) { showOutcome(std::move(outcome)); });
    }

    void offerBetas(const std::optional<QStringList>& labels) {
        const QStringList offered = labels.value_or(QStringList()).mid(0, mostBetasOffered);
        const bool more = labels && labels->size() > offered.size();
        const QString before = beta_->currentText();
        const bool stays =
            labels && (betaWasTyped_ || offered.contains(before) || (more && !before.isEmpty()));
        {
            const QSignalBlocker blocker(beta_);
            beta_->clear();
            beta_->addItems(offered);
            if (stays) {
                beta_->setCurrentIndex(static_cast<int>(offered.indexOf(before)));
                beta_->setEditText(before);
            }
        }
        beta_->setEnabled(labels.has_value());
        betaCount_->setText(!labels ? tr("Not needed")
                            : more  ? tr("Over %1 β fit").arg(offered.size())
                            : offered.isEmpty()
                                ? tr("No β fits")
                                : tr("%n choice(s) of β", nullptr, static_cast<int>(offered.size())));
        if (beta_->currentText() != before)
            findValuesOfH();
    }

    void markH() {
        const auto row = static_cast<int>(valuesModel_->stringList().indexOf(QString::number(h_->value())));
        if (row < 0)
            values_->clearSelection();
        else
            values_->setCurrentIndex(valuesModel_->index(row));
    }

    void showOutcome(TripleOutcome outcome) {
        outcome_ = std::move(outcome);
        staleness_.stop();
        result_->setPage(ConstructText::html(outcome_, session_.appearance()));
    }

    Session& session_;
    QSpinBox* n_;
    QLineEdit* alpha_;
    QComboBox* beta_;
    QSpinBox* h_;
    QLabel* betaCount_;
    QLabel* valueCount_;
    QListView* values_;
    QStringListModel* valuesModel_;
    TextPane* result_;

    TripleOutcome outcome_;
    bool betaWasTyped_ = false; // then it stays, even if it does not fit
    QTimer staleness_;
    Job filling_;
    Job findingBetas_;
    Job findingValues_;
    Job testing_;
};

void installConstruct(MainWindow& window) {
    auto* panel = new ConstructPanel(window.session());
    window.addDock(panel, ConstructPanel::tr("Construct"));
    window.addToMenu(MainWindow::Section::Tools, ConstructPanel::tr("&Construct…"), Qt::CTRL | Qt::Key_K,
                     [&window, panel] {
                         window.reveal(panel);
                         panel->fillFromCurrent();
                         panel->setFocus();
                     });
}

} // namespace skew::gui

#include "construct_panel.moc"
