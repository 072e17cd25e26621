// The line above the Explorer: the counts of Z_n, where a click on a kind filters by it, and the selection.
#include "state/filter_state.hpp"
#include "table/table_region.hpp"
#include "text/glossary.hpp"
#include "text/text.hpp"
#include "widgets/parts.hpp"
#include "widgets/strip.hpp"

#include <skew/arithmetic.hpp>
#include <skew/listings.hpp>

#include <QAction>
#include <QPainter>
#include <QWidget>

#include <algorithm>

namespace skew::gui {
namespace {

QString termForKind(int kind) {
    return QString::fromStdString(
        conditionFor(*morphismSchema()->find("kind"), static_cast<Kind>(kind)).value());
}

} // namespace

class SummaryBar : public QWidget {
    Q_OBJECT
public:
    /// The controls of the table come first in it, and the line about the selection last.
    SummaryBar(Session& session, FilterState& filter, QWidget* controls, QWidget* selection)
        : session_(session), filter_(filter), name_(new QLabel), counts_(new QLabel) {
        QFont large = font();
        large.setPointSizeF(large.pointSizeF() * 1.6);
        name_->setFont(large);
        named(counts_, "counts", {}, Glossary::toolTip("skew_morphism") + Glossary::toolTip("class"));
        counts_->setTextFormat(Qt::RichText);
        counts_->setMinimumWidth(1);
        name_->setContentsMargins(0, 0, 10, 0);
        counts_->setContentsMargins(12, 0, 10, 0);
        for (int kind = 0; QToolButton * &button : kinds_) {
            button = flatButton({}, [this, term = termForKind(kind++)] { toggleKind(term); });
            button->setCheckable(true);
            button->setFocusPolicy(Qt::TabFocus);
            button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
            button->setToolTip(Glossary::toolTip("kind") + tr("<p>Click to show only these.</p>"));
        }
        rowOf({name_, controls, counts_, kinds_[0], kinds_[1], kinds_[2], {nullptr}, selection},
              {10, 1, 10, 4}, 2, this);
        layout()->setSizeConstraint(QLayout::SetNoConstraint);
        // Long counts must not widen the window, nor missing ones lower the line.
        setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        setFixedHeight(std::max(QFontMetrics(large).height(), kinds_[0]->sizeHint().height()) + 6);

        connect(&session, &Session::groupChanged, this, &SummaryBar::refresh);
        connect(&session.appearance(), &Appearance::changed, this, &SummaryBar::refresh);
        connect(&filter, &FilterState::filterChanged, this, &SummaryBar::refresh);
        connect(&session.basket(), &Basket::changed, this, &SummaryBar::refresh);
        refresh();
    }

private:
    void refresh() {
        const int n = session_.n();
        const std::shared_ptr<const Group> group = session_.group();
        for (QToolButton* button : kinds_)
            button->setVisible(group != nullptr);
        if (n == 0)
            return;
        name_->setText(groupName(n));
        const QString factors = QString::fromStdString(factorisationText(n));
        const QString number = QString::number(n);
        const QString arithmetic = n == 1              ? tr("The trivial group")
                                   : factors == number ? tr("%1 is prime").arg(n)
                                                       : QString(number + " = " + factors);
        if (!group)
            return counts_->setText(arithmetic);

        const Counts& counts = group->counts;
        const QString classes =
            tr("<b>%1</b> classes", nullptr, pluralOf(counts.classes)).arg(countText(counts.classes));
        const QString totals =
            tr("<b>%1</b> skew morphisms in %2", "%2 is the number of classes", pluralOf(counts.total))
                .arg(countText(counts.total), classes);
        counts_->setText(arithmetic + QString(5, QChar::Nbsp) + totals);
        const std::array sizes{counts.automorphisms, counts.cosetPreserving, counts.nonPreserving};
        const std::array texts{tr("%1 automorphisms", nullptr, pluralOf(sizes[0])),
                               tr("%1 coset-preserving", nullptr, pluralOf(sizes[1])),
                               tr("%1 non-preserving", nullptr, pluralOf(sizes[2]))};
        for (int index = 0; index < std::ssize(kinds_); ++index) {
            const auto kind = static_cast<Kind>(index);
            QToolButton* button = kinds_.at(index);
            button->setText(texts.at(index).arg(countText(sizes.at(index))));
            button->setIcon(glyphIcon(kindMark(kind), session_.appearance().kindColour(kind)));
            button->setChecked(filter_.text().split(u' ').contains(termForKind(index)));
            button->setEnabled(sizes.at(index) > 0 || button->isChecked());
            button->setAccessibleName(button->text());
        }
        // Where the words have no room, the marks say which kind is which.
        if (layout()->sizeHint().width() > width())
            for (int index = 0; index < std::ssize(kinds_); ++index)
                kinds_.at(index)->setText(countText(sizes.at(index)));
        if (layout()->sizeHint().width() > width())
            counts_->setText(totals);
        if (layout()->sizeHint().width() > width())
            std::ranges::for_each(kinds_, &QWidget::hide);
    }

    void toggleKind(const QString& term) {
        QStringList terms = filter_.text().split(u' ', Qt::SkipEmptyParts);
        if (terms.removeAll(term) > 0)
            filter_.setText(terms.join(u' '));
        else
            filter_.addTerm(term);
        refresh();
    }

    void resizeEvent(QResizeEvent* /*event*/) override { refresh(); }

    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter(this).fillRect(0, height() - 1, width(), 1, palette().mid());
    }

    Session& session_;
    FilterState& filter_;
    QLabel* name_;
    QLabel* counts_;
    std::array<QToolButton*, 3> kinds_{};
};

/// Adds the menu entries for the selection, and returns a line that shows itself while there is one.
static QWidget* newSelectionBar(MainWindow& window) {
    Session& session = window.session();
    QAction* show =
        window.addToMenu(MainWindow::Section::EditSelect, Basket::tr("Sh&ow Selection"),
                         Qt::CTRL | Qt::SHIFT | Qt::Key_E, [&session] {
                             emit session.rowsOffered(Basket::tr("the selection"),
                                                      [set = session.basket().set()](Catalogue& catalogue,
                                                                                     const Control& control) {
                                                          return set->table(catalogue, false, control);
                                                      });
                         });
    QAction* clear =
        window.addToMenu(MainWindow::Section::EditSelect, Basket::tr("Clear Selectio&n"),
                         Qt::CTRL | Qt::SHIFT | Qt::Key_A, [&session] { session.basket().clear(); });
    auto* line = new QLabel(&window);
    line->setObjectName("selection");
    enableLinks(*line);
    QObject::connect(line, &QLabel::linkActivated, line,
                     [show, clear](const QString& link) { (link == u"show" ? show : clear)->trigger(); });
    const auto update = [&session, line, show, clear] {
        const MorphismSet& set = *session.basket().set();
        const bool isHere = set.groupCount() == 1 && set.spans().front().classLabel.n == session.n();
        const QString where = set.groupCount() == 1 ? groupName(set.spans().front().classLabel.n)
                                                    : Basket::tr("%n groups", nullptr, set.groupCount());
        const QString count = "<b>" + countText(set.size()) + "</b>";
        line->setText((isHere ? Basket::tr("Selected: %1").arg(count)
                              : Basket::tr("Selected: %1, in %2").arg(count, where)) +
                      QString(4, QChar::Nbsp) + commandLink("show", Basket::tr("Show")) +
                      QString(4, QChar::Nbsp) + commandLink("clear", Basket::tr("Clear")));
        line->setVisible(!set.empty());
        show->setEnabled(!set.empty());
        clear->setEnabled(!set.empty());
    };
    QObject::connect(&session.basket(), &Basket::changed, line, update);
    QObject::connect(&session, &Session::groupChanged, line, update);
    QObject::connect(&session.appearance(), &Appearance::changed, line, [line] { recolourLinks(*line); });
    update();
    return line;
}

void installSummary(MainWindow& window, TableRegion& tables, FilterState& filter) {
    window.addStrip(named(
        new SummaryBar(window.session(), filter, tables.controls(), newSelectionBar(window)), "summary"));
}

} // namespace skew::gui

#include "summary_bar.moc"
