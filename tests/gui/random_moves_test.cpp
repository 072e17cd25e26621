// Thousands of seeded moves, most of them made before the last one's jobs have ended.
#include "check/witness_view.hpp"
#include "figures/widgets/diagram_pane.hpp"
#include "figures/widgets/diagram_view.hpp"
#include "figures/widgets/tree_view.hpp"
#include "gui/driver.hpp"
#include "state/filter_state.hpp"
#include "state/map_topics.hpp"
#include "support/suite.hpp"
#include "table/group_tables.hpp"
#include "text/text.hpp"

#include <QHeaderView>
#include <QLabel>
#include <QSpinBox>
#include <QTabWidget>
#include <QTextBrowser>

#include <random>

using namespace skew;
using namespace skew::test;

class RandomMovesTest : public QObject {
    Q_OBJECT

    std::mt19937 random_;
    QList<QPointer<gui::Job>> jobs_;
    Catalogue catalogue_;
    int rowsCompared_ = 0;

    int below(qsizetype bound) { return static_cast<int>(random_() % static_cast<unsigned>(bound)); }

    void clickRandomly(QWidget* widget, bool twice = false) {
        const QPoint point(1 + below(widget->width()), 1 + below(widget->height()));
        QTest::mouseClick(widget, Qt::LeftButton, below(6) == 0 ? Qt::ShiftModifier : Qt::NoModifier, point);
        if (twice)
            QTest::mouseDClick(widget, Qt::LeftButton, {}, point);
    }

    void move(Driver& user) {
        static const QStringList filters{
            "", "", "complexity>=2", "h<9", "kind=automorphism", "derived=3.2.a1", "order=", "n=7"};
        static const QStringList entries{"Back",
                                         "Forward",
                                         "Next n",
                                         "Previous n",
                                         "Derived Morphism",
                                         "Compute Again",
                                         "Members of This Class",
                                         "Select All Rows",
                                         "Copy Rows",
                                         "Filter by This Value",
                                         "By Class",
                                         "Gallery",
                                         "Lifts",
                                         "Roots",
                                         "Clear Selection",
                                         "Show Selection",
                                         "Add a Lift",
                                         "Explain the Step"};
        gui::RowView& view = user.table().view();
        switch (below(14)) {
        case 0:
            return user.session.goTo(below(6) == 0 ? std::array{96, 1 << 20, 531'441}.at(below(3))
                                                   : 1 + below(40));
        case 1:
            for (gui::Job* job : std::exchange(jobs_, {}))
                if (job != nullptr)
                    job->cancel();
            return;
        case 2:
            return clickRandomly(view.horizontalHeader()->viewport());
        case 3:
            return user.find<gui::FilterState>().setText(filters[below(filters.size())]);
        case 4:
            return user.session.openLink(
                QStringLiteral("go:%1.%2.a%3").arg(6 * (1 + below(5))).arg(1 + below(3)).arg(1 + below(2)));
        case 5:
            return clickRandomly(&user.find<gui::TreeView>(), below(4) == 0);
        case 6:
            return user.window->region(gui::MainWindow::Region::Table)
                ->setCurrentIndex(std::array{0, 0, 0, 1, 2, 5, 6}.at(below(7)));
        case 7:
            return QTest::keyClick(&view, Qt::Key_Space);
        case 11:
            return emit user.window->permutationEntered(below(2) == 0 ? "n = 6: (1,2,4)" : "n = 6: (1,3,5)");
        case 8:
        case 9:
            return clickRandomly(view.viewport(), below(4) == 0);
        case 10:
            return QTest::keyClick(&view, below(2) == 0 ? Qt::Key_Down : Qt::Key_Up);
        default:
            return menuAction(*user.window, entries[below(entries.size())])->trigger();
        }
    }

    /// The title names it. Every pane shows it too, or says why not, or is out of sight.
    static void verifyOneThingIsOnShow(Driver& user) {
        const gui::Session& session = user.session;
        const QString row = gui::labelText(session.current()->label);
        const QString kind = session.topic().value_or(gui::Topic()).kind;
        const QString name = user.place();
        QCOMPARE(name, session.topic() ? session.topic()->name : gui::labelText(session.shown()->label));
        const auto& tree = user.find<gui::TreeView>();
        const auto& diagram = user.find<gui::DiagramPane>();
        QCOMPARE(user.find<gui::WitnessView>().isVisible(), kind == gui::refusedKind);
        QCOMPARE(tree.isVisible(), kind != gui::refusedKind);
        QCOMPARE(diagram.isVisible(), kind != gui::refusedKind);
        if (kind == gui::refusedKind)
            return;
        QVERIFY(tree.tree()->nodes()[tree.tree()->origin()].morphism == session.current()->morphism);
        const gui::TreeNode& node = tree.tree()->nodes()[tree.selected()->node];
        const Morphism& marked =
            (tree.selected()->isEdge ? tree.tree()->nodes()[node.parent] : node).morphism;
        if (kind == gui::dessinKind || marked != session.shown()->morphism)
            QCOMPARE(tree.status(), QString("This is the tree of " + row + ", not of " + name + '.'));
        QVERIFY2(diagram.canvas()->fileStem().startsWith(name),
                 qPrintable(diagram.canvas()->fileStem() + " for " + name));
        QVERIFY(user.table().objectName() == u"dessins" || kind != gui::dessinKind);
        auto* text = qobject_cast<QTextBrowser*>(
            user.window->region(gui::MainWindow::Region::Details)->currentWidget());
        QVERIFY2(QTest::qWaitFor(
                     [&] { return text->toPlainText().left(80).contains(name) || kind == gui::mapKind; }),
                 qPrintable(text->toPlainText().left(80) + " for " + name));
        if (name != row && kind != gui::dessinKind)
            QVERIFY(QTest::qWaitFor([&] { return user.details().contains("Back to " + row); }));
    }

    void verifyPanesAgree(Driver& user) {
        const gui::Session& session = user.session;
        QCOMPARE(user.find<QAbstractSpinBox>("goTo").text().toInt(), session.n());
        QVERIFY(session.current() || !session.group());
        if (const auto& current = session.current()) {
            QCOMPARE(current->morphism.n(), session.n());
            QVERIFY(catalogue_.morphism(current->label) == current->morphism);
            verifyOneThingIsOnShow(user);
        }
        if (const auto& topic = session.topic(); topic && topic->shown)
            QVERIFY(session.shown() && session.shown()->label == topic->shown);
        if (const auto& shown = session.shown()) {
            QVERIFY(catalogue_.morphism(shown->label) == shown->morphism);
            QVERIFY(
                user.find<gui::DiagramPane>().view()->fileStem().startsWith(gui::labelText(shown->label)));
            QVERIFY(QTest::qWaitFor(
                [&] { return user.details().startsWith(gui::labelText(shown->label) + ' '); }));
        }
        verifyTable(user, user.find<gui::MorphismTable>());
        verifyTable(user, user.find<gui::ClassTable>());
    }

    void verifyTable(Driver& user, const gui::RowTable& table) {
        const Table& rows = table.model().rows();
        if (rows.size() == 0 || isLarge(user.session.n())) // then it has only the first rows
            return;
        QVERIFY(user.session.group() != nullptr);
        const Expression filter = user.find<gui::FilterState>().filter();
        Row row(catalogue_);
        const Field& key = rows.schema()->key();
        for (std::int64_t index = 0; index < table.allRows()->size(); ++index, ++rowsCompared_) {
            table.allRows()->moveTo(row, index);
            QCOMPARE(row.label().classLabel.n, user.session.n());
            QCOMPARE(rows.find(key.value(row)).has_value(), filter.holds(row));
        }
        const Label label = user.session.current()->label;
        const Cell current = key.type == Type::ClassLabel ? Cell(label.classLabel) : Cell(label);
        const bool isAside = user.find<gui::WitnessView>().isVisible();
        QCOMPARE(table.view().currentIndex().row(), isAside ? -1 : rows.find(current).value_or(-1));
    }

private slots:
    void thePanesAlwaysAgree() {
        const int firstSeed = qEnvironmentVariableIntValue("SKEW_SEED");
        for (int seed = firstSeed; seed < firstSeed + 4; ++seed) {
            random_.seed(seed);
            Driver user;
            connect(&user.session, &gui::Session::jobStarted, this, [this](gui::Job* job) { jobs_ << job; });
            for (int step = 1; step <= 500; ++step) {
                move(user);
                if (below(4) == 0)
                    QCoreApplication::processEvents();
                if (below(8) == 0) {
                    settle();
                    verifyPanesAgree(user);
                }
                if (QTest::currentTestFailed())
                    QFAIL(qPrintable(QStringLiteral("at move %1 with SKEW_SEED=%2").arg(step).arg(seed)));
            }
            user.session.goTo(10080); // and close in mid-job
            QVERIFY(user.window->close());
        }
        QVERIFY(rowsCompared_ > 500);
        QVERIFY(gui::Job::waitForThreads(std::chrono::minutes(1)));
    }
};

SKEW_TEST(RandomMovesTest)
#include "random_moves_test.moc"
