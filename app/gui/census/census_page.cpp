#include "census/census_page.hpp"

#include "census/claim_pane.hpp"
#include "census/question_bar.hpp"
#include "census/rows_pane.hpp"
#include "census/store_keeper.hpp"
#include "census/tally_pane.hpp"
#include "census/theorems_pane.hpp"
#include "look/table_look.hpp"
#include "text/text.hpp"
#include "widgets/main_window.hpp"
#include "widgets/strip.hpp"

#include <QFileInfo>
#include <QTabWidget>

namespace skew::gui {

CensusPage::CensusPage(Session& session, StoreKeeper& stores)
    : session_(session), bar_(new QuestionBar(session)), store_(named(quietLabel(), "storeNote")) {
    setObjectName("census");
    store_->setParent(this);
    store_->setContentsMargins(0, 0, 10, 6);
    connect(&stores, &StoreKeeper::changed, this, [this, &stores] { showStore(stores); });
    connect(&session.views(), &ViewKeeper::allPartsNeeded, this, &CensusPage::build);
}

void CensusPage::showEvent(QShowEvent* /*event*/) {
    build();
    emit visibilityChanged(true);
}

void CensusPage::build() {
    if (tabs_ != nullptr)
        return;
    warning_ = named(new Strip, "rangeMistake");
    tabs_ = named(new QTabWidget, "censusTabs");
    tabs_->setDocumentMode(true);
    tabs_->setCornerWidget(store_);
    auto* rows = new RowsPane(session_, *bar_);
    auto* tally = new TallyPane(session_, *bar_);
    auto* claim = new ClaimPane(session_, *bar_);
    const std::pair<QWidget*, QString> panes[] = {{rows, tr("Rows")},
                                                  {tally, tr("Tally")},
                                                  {claim, tr("Claim")},
                                                  {new TheoremsPane(session_, *bar_), tr("Theorems")}};
    for (const auto& [pane, title] : panes) {
        pane->setBackgroundRole(QPalette::Base);
        pane->setAutoFillBackground(true);
        tabs_->addTab(pane, title);
        auto* each = pane->findChild<Asker*>();
        connect(bar_, &QuestionBar::changed, each, &Asker::refresh);
        connect(each, &Asker::changed, this, &CensusPage::showState);
    }
    columnOf({warning_, {tabs_, 1}}, this);

    connect(tally, &TallyPane::cellChosen, this, [this, rows](const QString& condition) {
        session_.markStep();
        rows->listEveryMember();
        bar_->filter().setText(condition);
        tabs_->setCurrentWidget(rows);
    });
    connect(claim, &ClaimPane::counterexampleOpened, this, &CensusPage::counterexampleOpened);
    connect(bar_, &QuestionBar::changed, this, &CensusPage::showState);
    connect(bar_, &QuestionBar::entered, this, [this] { asker().goOn(); });
    connect(&bar_->button(), &QPushButton::clicked, this, [this] {
        if (!bar_->rangeWarning().isEmpty())
            bar_->applyRange();
        else if (asker().isRunning())
            asker().stop();
        else
            asker().goOn();
    });
    connect(tabs_, &QTabWidget::currentChanged, this, &CensusPage::showState);
    keepTab(session_.views(), "census.tab", *tabs_, {"rows", "tally", "claim", "theorems"});
    showState();
    tabs_->show();
}

void CensusPage::showStore(const StoreKeeper& stores) {
    const QString name = QFileInfo(stores.path()).fileName();
    const std::vector<int>& held = stores.moduli();
    store_->setText(name.isEmpty() ? QString()
                    : held.empty() ? tr("The store %1 is empty.").arg(name)
                                   : tr("Reading n = %1 from the store %2.").arg(shortRangeText(held), name));
    // A store stands for its own range, and without one a range that it made cheap could take hours.
    bar_->setRange(held.empty() ? "1-2000" : QString::fromStdString(rangeText(held)));
}

void CensusPage::showState() {
    const QString warning = bar_->rangeWarning();
    bar_->button().setText(!warning.isEmpty()    ? tr("Compute")
                           : asker().isRunning() ? tr("Stop")
                           : asker().isStopped() ? tr("Go On")
                                                 : tr("Compute"));
    bar_->setRangeAlone(tabs_->currentIndex() == static_cast<int>(Tab::Theorems));
    showStale(*tabs_, !warning.isEmpty());
    warning_->setText(warning);
    warning_->setVisible(!warning.isEmpty());
}

Asker& CensusPage::asker() {
    build();
    return *tabs_->currentWidget()->findChild<Asker*>();
}

QWidget& CensusPage::showTab(Tab tab) {
    build();
    tabs_->setCurrentIndex(static_cast<int>(tab));
    return *tabs_->currentWidget();
}

} // namespace skew::gui
