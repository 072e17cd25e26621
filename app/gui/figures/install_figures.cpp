#include "widgets/parts.hpp"

#include "figures/figure_command.hpp"
#include "figures/kinds.hpp"
#include "figures/widgets/diagram_pane.hpp"
#include "figures/widgets/diagram_view.hpp"
#include "figures/widgets/figure_dialog.hpp"
#include "figures/widgets/tree_view.hpp"
#include "text/text.hpp"
#include "widgets/saving.hpp"
#include "widgets/text_pane.hpp"

#include <QActionGroup>
#include <QGuiApplication>
#include <QMenu>
#include <QRegularExpression>
#include <QSettings>
#include <QTabWidget>

namespace skew::gui {

namespace {

/// Tabs that fit a status line.
class LowTabBar : public QTabBar {
    [[nodiscard]] QSize tabSizeHint(int index) const override {
        return {QTabBar::tabSizeHint(index).width(), fontMetrics().height() + 9};
    }
};

class FigureInstaller {
    Q_DECLARE_TR_FUNCTIONS(FigureInstaller)

public:
    explicit FigureInstaller(MainWindow& window)
        : window_(window), pane_(new DiagramPane(window.session())),
          diagramMenu_(window.addMenu(Section::ViewDiagram, tr("&Diagram"))),
          reductionMenu_(window.addMenu(Section::ViewDiagram, tr("&Reduction"))),
          saveMenu_(window.addMenu(Section::FileSave, tr("&Save Figure"))),
          copyMenu_(window.addMenu(Section::EditCopy, tr("Copy Fi&gure"))) {}

    void install() {
        window_.addPane(Region::Diagram, pane_, tr("Diagram"));
        addOutputEntries(tr("&Diagram"), tr("Diagram"), [pane = pane_] { return pane->canvas(); });
        auto* tabs = new QActionGroup(diagramMenu_);
        QList<Canvas*> reductions;
        for (const FigureKind& kind : figureKinds()) {
            const QKeySequence key(QStringLiteral("Ctrl+") + QLatin1Char(kind.key));
            const bool isDiagram = kind.pane == FigureKind::Pane::Diagram;
            QAction* action = (isDiagram ? diagramMenu_ : reductionMenu_)->addAction(kind.title, key);
            action->setObjectName("show." + kind.name);
            if (isDiagram)
                addDiagramTab(*tabs, action);
            else
                reductions << addReductionTab(kind, action);
        }
        for (Canvas* canvas : reductions)
            canvas->addLead(newReductionTabs());
        addDiagramEntries(*tabs);
        addStepPane();
        reductionMenu_->addSeparator();
        for (Canvas* canvas : reductions)
            reductionMenu_->addActions(canvas->actions());
        const QList<Canvas*> diagrams = pane_->findChildren<Canvas*>();
        addEnlarge(*diagramMenu_, tr("&Enlarge Diagram"), tr("Ctrl+6"), Region::Diagram, diagrams);
        addEnlarge(*reductionMenu_, tr("&Enlarge Reduction"), tr("Ctrl+7"), Region::Reduction, reductions);
        addZoomEntries(diagrams + reductions);
        for (Canvas* canvas : diagrams + reductions)
            addOutputButtons(canvas);
        saveMenu_->actions().at(0)->setShortcut(QKeySequence::Save);
        saveMenu_->actions().at(1)->setShortcut(tr("Ctrl+Shift+S"));
        copyMenu_->actions().at(0)->setShortcut(tr("Ctrl+Shift+C"));
    }

private:
    using Region = MainWindow::Region;
    using Section = MainWindow::Section;

    void addDiagramTab(QActionGroup& tabs, QAction* action) {
        const auto tab = static_cast<int>(tabs.actions().size());
        tabs.addAction(action)->setCheckable(true);
        QObject::connect(action, &QAction::triggered, pane_, [window = &window_, pane = pane_, tab] {
            pane->choose(tab);
            window->reveal(pane);
        });
    }

    Canvas* addReductionTab(const FigureKind& kind, QAction* action) {
        Canvas* canvas = std::get<FigureKind::CanvasMaker>(kind.view)(window_.session());
        window_.addPane(Region::Reduction, canvas, kind.plainTitle());
        QTabWidget* tabs = window_.region(Region::Reduction);
        tabs->setTabToolTip(tabs->indexOf(canvas), kind.tip);
        QObject::connect(action, &QAction::triggered, canvas, [window = &window_, canvas] {
            window->reveal(canvas);
            canvas->setFocus();
        });
        addOutputEntries(kind.title, kind.plainTitle(), [canvas] { return canvas; });
        return canvas;
    }

    /// The region's tabs, for the status line of each figure: the tree needs all the height that there is.
    QTabBar* newReductionTabs() {
        QTabWidget* region = window_.region(Region::Reduction);
        QTabBar* bar = bareTabs(tr("Kind of reduction"), new LowTabBar);
        bar->setFocusPolicy(Qt::NoFocus);
        for (int tab = 0; tab < region->count(); ++tab)
            bar->setTabToolTip(bar->addTab(region->tabText(tab)), region->tabToolTip(tab));
        QObject::connect(bar, &QTabBar::currentChanged, region, &QTabWidget::setCurrentIndex);
        QObject::connect(region, &QTabWidget::currentChanged, bar, &QTabBar::setCurrentIndex);
        return bar;
    }

    /// The explanation stands in for Details, for as long as an edge of the tree is selected.
    void addStepPane() {
        auto* tree = window_.findChild<TreeView*>();
        Session& session = window_.session();
        auto* step = named(new TextPane(session, {}), "step", tr("Explanation of a reduction step"));
        QObject::connect(step, &QTextBrowser::highlighted, &session, [&session](const QUrl& link) {
            emit session.elementPointed(link.scheme() == u"element" ? std::optional(link.path().toInt())
                                                                    : std::nullopt);
        });
        window_.addPane(Region::Details, step, tr("Step"));
        window_.offerDetails(step, false);
        QObject::connect(tree, &TreeView::edgeChosen, step, [window = &window_, step] {
            window->reveal(window->region(Region::Details));
            window->offerDetails(step, true);
        });
        const auto write = [window = &window_, step, tree] {
            const bool isWanted = tree->selected().value_or(TreePart{}).isEdge;
            if (!isWanted)
                window->offerDetails(step, false);
            step->setPage(isWanted ? explain(tree->step().value(), Theme::of(QGuiApplication::palette()))
                                   : QString());
        };
        QObject::connect(tree, &TreeView::stepChanged, step, write);
        QObject::connect(&session.appearance(), &Appearance::changed, step, write);
    }

    void addDiagramEntries(QActionGroup& tabs) {
        QMenu* menu = diagramMenu_;
        QAction* best = menu->addAction(tr("&Best for the Size"), pane_, [pane = pane_](bool checked) {
            pane->fixTab(checked ? std::nullopt : std::optional(pane->kinds()->currentIndex()));
        });
        best->setCheckable(true);
        QObject::connect(pane_, &DiagramPane::choiceChanged, best, [&tabs, best, pane = pane_] {
            tabs.actions().at(pane->kinds()->currentIndex())->setChecked(true);
            best->setChecked(!pane->isChosen());
        });
        menu->addSeparator();
        for (const auto& [box, title] :
             {std::pair{pane_->moduli(), tr("&Modulo")}, {pane_->subgroups(), tr("&Highlight")}}) {
            QMenu* choices = menu->addMenu(title);
            mirror(box, choices);
            pane_->view()->addAction(choices->menuAction());
        }
        QAction* legend = menu->addAction(tr("&Legend"));
        legend->setCheckable(true);
        legend->setChecked(true);
        QObject::connect(legend, &QAction::toggled, pane_->view(), &DiagramView::setLegendVisible);
        pane_->view()->addAction(legend);

        // Settings from before "chosen" have Cycles unless the user chose otherwise.
        const QSettings settings;
        const int kind = settings.value("diagram/kind", 0).toInt();
        pane_->fixTab(settings.value("diagram/chosen", kind > 0).toBool() ? std::optional(kind)
                                                                          : std::nullopt);
        pane_->setTabsBySize(settings.value("diagram/bySize").toStringList());
        legend->setChecked(settings.value("diagram/legend", true).toBool());
        QObject::connect(&window_, &MainWindow::closing, pane_, [pane = pane_, legend] {
            QSettings saved;
            saved.setValue("diagram/kind", pane->usualTab());
            saved.setValue("diagram/chosen", pane->isFixed());
            saved.setValue("diagram/bySize", pane->tabsBySize());
            saved.setValue("diagram/legend", legend->isChecked());
        });
    }

    /// Makes a menu offer the choices of a combo box.
    static void mirror(QComboBox* box, QMenu* menu) {
        QObject::connect(menu, &QMenu::aboutToShow, box, [box, menu] {
            menu->clear();
            for (int i = 0; i < box->count(); ++i) {
                QAction* action =
                    menu->addAction(box->itemText(i), box, [box, i] { box->setCurrentIndex(i); });
                action->setCheckable(true);
                action->setChecked(i == box->currentIndex());
            }
        });
    }

    void addEnlarge(QMenu& menu, const QString& text, const QKeySequence& key, Region region,
                    const QList<Canvas*>& canvases) {
        QAction* action =
            menu.addAction(text, key, &window_, [window = &window_, region] { window->enlarge(region); });
        for (Canvas* canvas : canvases)
            canvas->addAction(action);
    }

    /// In the menu they act on the figure with the focus, or else the diagram; each figure has its own too.
    void addZoomEntries(const QList<Canvas*>& canvases) {
        struct Zoom {
            QString text;
            QList<QKeySequence> keys;
            void (*act)(Canvas&);
        };
        const Zoom zooms[] = {
            {tr("Zoom &Out"), {QKeySequence::ZoomOut}, [](Canvas& canvas) { canvas.zoomBy(1 / 1.5); }},
            {tr("Zoom &In"),
             {QKeySequence::ZoomIn, tr("Ctrl+=")},
             [](Canvas& canvas) { canvas.zoomBy(1.5); }},
            {tr("&Fit Figure"), {tr("Ctrl+0")}, [](Canvas& canvas) { canvas.fit(); }}};
        for (const Zoom& zoom : zooms) {
            const auto onFocused = [window = &window_, pane = pane_, act = zoom.act] {
                auto* focused = qobject_cast<Canvas*>(window->focusWidget());
                act(focused != nullptr ? *focused : *pane->canvas());
            };
            window_.addToMenu(Section::ViewDiagram, zoom.text, {}, onFocused)->setShortcuts(zoom.keys);
            for (Canvas* canvas : canvases)
                canvas->addAction(zoom.text, canvas, [canvas, act = zoom.act] { act(*canvas); });
        }
    }

    /// What would draw a figure from the command line. Its file's name says: "18.9.b1-mod6-cycles",
    /// "18-chains".
    static FigureOrder orderFor(const Canvas& canvas, const Session& session) {
        static const QRegularExpression stem(QStringLiteral(R"(^(.*?)(?:-mod(\d+))?-([a-z]+)$)"));
        const QRegularExpressionMatch parts = stem.match(canvas.fileStem());
        const bool namesGroup = !parts.captured(1).contains(u'.') && session.current();
        return {namesGroup ? labelText(session.current()->label) : parts.captured(1),
                parts.captured(3),
                {},
                {},
                parts.captured(2).toInt()};
    }

    /// The canvas's own, but that its page has the command.
    static PageMaker makerOf(const Canvas& canvas, const Session& session) {
        const PageMaker make = canvas.pageMaker();
        if (!make)
            return {};
        return [make, order = orderFor(canvas, session)](const PageStyle& style, const Control& control) {
            Page page = make(style, control);
            page.command = figureCommandText({order.label, order.kind, {}, style, order.modulus});
            return page;
        };
    }

    std::function<void()> saver(const std::function<Canvas*()>& canvas) {
        return [window = &window_, canvas] {
            const PageMaker make = makerOf(*canvas(), window->session());
            FigureDialog::save(window->session(), window, make ? canvas()->fileStem() : QString(), make);
        };
    }

    std::function<void()> copier(const std::function<Canvas*()>& canvas, bool asTikz) {
        return [session = &window_.session(), canvas, asTikz] {
            FigureDialog::copy(*session, makerOf(*canvas(), *session), asTikz);
        };
    }

    std::function<void()> commandCopier(const std::function<Canvas*()>& canvas) {
        return [session = &window_.session(), canvas] {
            if (canvas()->pageMaker())
                copyCommand(*session, figureCommandText(orderFor(*canvas(), *session)));
            else
                session->reportNote(FigureDialog::tr("There is nothing in this figure yet."));
        };
    }

    void addOutputEntries(const QString& title, const QString& plainTitle,
                          const std::function<Canvas*()>& canvas) {
        saveMenu_->addAction(title + u'…', &window_, saver(canvas));
        copyMenu_->addAction(tr("%1 as Picture").arg(title), &window_, copier(canvas, false));
        copyMenu_->addAction(tr("%1 as TikZ").arg(plainTitle), &window_, copier(canvas, true));
        copyMenu_->addAction(tr("%1 as Command").arg(plainTitle), &window_, commandCopier(canvas));
        copyMenu_->addSeparator();
    }

    void addOutputButtons(Canvas* canvas) {
        const auto itself = [canvas] { return canvas; };
        canvas->addAction(QString())->setSeparator(true);
        canvas->addAction(tr("Copy as Picture"), canvas, copier(itself, false));
        canvas->addAction(tr("Copy as TikZ"), canvas, copier(itself, true));
        canvas->addAction(tr("Copy as Command"), canvas, commandCopier(itself));
        canvas->addAction(tr("Save as SVG, PDF, PNG or TikZ…"), canvas, saver(itself));
        canvas->addMenuButton();
    }

    MainWindow& window_;
    DiagramPane* pane_;
    QMenu* diagramMenu_;
    QMenu* reductionMenu_;
    QMenu* saveMenu_;
    QMenu* copyMenu_;
};

} // namespace

void installFigures(MainWindow& window) {
    FigureInstaller(window).install();
}

} // namespace skew::gui
