#include "figures/widgets/diagram_pane.hpp"

#include "figures/widgets/diagram_view.hpp"
#include "text/glossary.hpp"
#include "text/text.hpp"
#include "widgets/controls.hpp"

#include <skew/arithmetic.hpp>
#include <skew/limits.hpp>

#include <QStackedLayout>

namespace skew::gui {

namespace {

QWidget* chooserOf(QComboBox* box, const QString& caption, const QString& term, int letters) {
    auto* label = new QLabel(caption);
    label->setToolTip(Glossary::toolTip(term));
    box->setToolTip(label->toolTip());
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(letters);
    box->setMinimumWidth(64); // in a narrow pane, the tabs come first
    QWidget* pair = rowOf({label, box});
    pair->setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Preferred);
    return pair;
}

} // namespace

DiagramPane::DiagramPane(Session& session, QWidget* parent)
    : QWidget(parent), session_(session), kinds_(bareTabs(tr("Kind of diagram"))),
      moduli_(named(new QComboBox, "moduli", tr("Modulus"))),
      subgroups_(named(new QComboBox, {}, tr("Highlighted subgroup"))), view_(new DiagramView),
      canvases_(new QStackedLayout) {
    canvases_->addWidget(view_);
    for (const FigureKind& kind : figureKinds()) {
        if (kind.pane != FigureKind::Pane::Diagram)
            continue;
        for (const QString& topic : kind.topics)
            tabOfTopic_[topic] = kinds_->count();
        kinds_->setTabToolTip(kinds_->addTab(kind.plainTitle()), kind.tip);
        if (const auto* make = std::get_if<FigureKind::CanvasMaker>(&kind.view))
            canvases_->addWidget(std::get<Canvas*>(tabs_.emplace_back((*make)(session))));
        else
            tabs_.emplace_back(std::get<DiagramKind>(kind.view));
    }
    QWidget* row = rowOf({kinds_,
                          {nullptr},
                          chooserOf(moduli_, tr("modulo"), "modulo", 5),
                          chooserOf(subgroups_, tr("highlight"), "subgroup", 8)},
                         {0, 0, 4, 0}, 4);
    qobject_cast<QBoxLayout*>(columnOf({row}, this)->layout())->addLayout(canvases_, 1);

    connect(kinds_, &QTabBar::currentChanged, this, [this](int tab) { choose(tab); });
    connect(kinds_, &QTabBar::tabBarClicked, this, [this](int tab) {
        if (tab == kinds_->currentIndex())
            choose(tab);
    });
    connect(moduli_, &QComboBox::currentIndexChanged, this, [this] {
        chosenOn_ = session_.shown()->morphism.n();
        listSubgroups();
    });
    connect(subgroups_, &QComboBox::currentIndexChanged, this,
            [this] { session_.highlightSubgroup(subgroups_->currentData().toInt()); });
    connect(&session, &Session::shownChanged, this, &DiagramPane::listModuli);
    connect(&session, &Session::elementPointed, this, [this](std::optional<int> x) {
        view_->light(x && drawn() ? std::optional(*x % drawn()->n()) : std::nullopt);
    });
    connect(&session, &Session::topicChanged, this, &DiagramPane::followTopic);
    connect(&session, &Session::highlightChanged, this, [this] {
        // Another pane may ask for a subgroup that the quotient on show does not have.
        if (session_.highlightedSubgroup() > 1 && subgroups_->findData(session_.highlightedSubgroup()) < 0)
            moduli_->setCurrentIndex(0);
        listSubgroups();
    });
    listModuli();
}

std::optional<Morphism> DiagramPane::drawn() const {
    const auto& shown = session_.shown();
    if (!shown || moduli_->count() == 0)
        return std::nullopt;
    const int k = moduli_->currentData().toInt();
    return k < shown->morphism.n() ? shown->morphism.modulo(k) : shown->morphism;
}

void DiagramPane::listModuli() {
    const QSignalBlocker blocker(moduli_);
    const int wanted = moduli_->currentData().toInt();
    moduli_->clear();
    if (const auto& shown = session_.shown()) {
        for (const int k : drawableModuli(shown->morphism))
            moduli_->addItem(QString::number(k), k);
        // The user's choice lasts from row to row, as long as it is possible.
        int place = shown->morphism.n() == chosenOn_ ? moduli_->findData(wanted) : -1;
        if (const auto part = place < 0 ? drawablePart(shown->morphism) : std::nullopt) {
            place = moduli_->findData(part->n());
            chosenOn_ = 0;
        }
        moduli_->setCurrentIndex(place);
    }
    moduli_->setEnabled(moduli_->count() > 1);
    listSubgroups();
}

void DiagramPane::listSubgroups() {
    const QSignalBlocker blocker(subgroups_);
    subgroups_->clear();
    subgroups_->addItem(tr("nothing"), 0);
    if (const auto phi = drawn())
        for (const int t : divisors(phi->n())) {
            const QString name = cosetText(0, t % phi->n());
            if (t == phi->kernelIndex())
                subgroups_->addItem(tr("kernel %1").arg(name), t);
            else if (t > 1 && (t < phi->n() || t == session_.highlightedSubgroup()) && phi->restriction(t))
                subgroups_->addItem(name, t);
        }
    subgroups_->setCurrentIndex(std::max(0, subgroups_->findData(session_.highlightedSubgroup())));
    subgroups_->setEnabled(subgroups_->count() > 1);
    redraw();
}

Canvas* DiagramPane::canvas() const {
    return static_cast<Canvas*>(canvases_->currentWidget());
}

int DiagramPane::sizeOnShow() const {
    return sizeClassOf(drawn() ? drawn()->n() : session_.n());
}

void DiagramPane::choose(int tab) {
    bySize_.resize(sizeClassOf(maxModulus) + 1);
    bySize_[sizeOnShow()] = QString::number(tab);
    displaced_.reset();
    const QSignalBlocker blocker(kinds_);
    kinds_->setCurrentIndex(tab);
    redraw();
}

void DiagramPane::fixTab(std::optional<int> tab) {
    if (!tab)
        bySize_.clear();
    fixed_ = tab.has_value();
    displaced_.reset();
    const QSignalBlocker blocker(kinds_);
    kinds_->setCurrentIndex(tab.value_or(kinds_->currentIndex()));
    redraw();
}

int DiagramPane::usualTab() const {
    return displaced_.value_or(kinds_->currentIndex());
}

void DiagramPane::followTopic() {
    const int wanted = tabOfTopic_.value(session_.topic().value_or(Topic()).kind, -1);
    const int usual = usualTab();
    displaced_ = wanted >= 0 ? std::optional(usual) : std::nullopt;
    const QSignalBlocker blocker(kinds_);
    kinds_->setCurrentIndex(wanted >= 0 ? wanted : usual);
    redraw();
}

void DiagramPane::redraw() {
    const auto phi = drawn();
    const QSignalBlocker blocker(kinds_);
    if (phi && !fixed_ && !displaced_)
        kinds_->setCurrentIndex(isChosen() ? bySize_[sizeOnShow()].toInt()
                                           : static_cast<int>(clearestDiagram(*phi)));
    // A tiling is rare, so its tab is there only while it is in use. So are the choosers, which have menus.
    for (const int rare : std::as_const(tabOfTopic_))
        showTab(*kinds_, rare, kinds_->currentIndex() == rare || displaced_);
    const auto& tab = tabs_.at(kinds_->currentIndex());
    const auto* kind = std::get_if<DiagramKind>(&tab);
    canvases_->setCurrentWidget(kind != nullptr ? view_ : std::get<Canvas*>(tab));
    const bool isQuotient = phi && phi->n() < session_.shown()->morphism.n();
    moduli_->parentWidget()->setVisible(kind != nullptr && isQuotient);
    subgroups_->parentWidget()->setVisible(kind != nullptr && subgroups_->currentIndex() > 0);
    setFocusProxy(canvas());
    emit choiceChanged();
    if (!phi)
        return view_->clear(session_.shown());
    const QString name = labelText(session_.shown()->label);
    const auto& current = session_.current();
    const QString hint = current && current->label != session_.shown()->label
                             ? tr("This is %1, not the table's %2.").arg(name, labelText(current->label))
                         : isLarge(session_.shown()->morphism.n())
                             ? tr("This is φ modulo %1, as φ is too large to draw.").arg(phi->n())
                             : QString();
    view_->setSubject(DiagramView::Subject{kind != nullptr ? *kind : DiagramKind::Cycles, *phi, name,
                                           isQuotient, std::max(1, subgroups_->currentData().toInt()), hint});
}

} // namespace skew::gui
