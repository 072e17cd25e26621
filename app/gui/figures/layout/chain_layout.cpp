#include "figures/layout/chain_layout.hpp"

#include "figures/layout/skyline.hpp"
#include "text/text.hpp"

namespace skew::gui {

namespace {

constexpr double pillHeight = 18;
constexpr double pillGap = 3;
constexpr double pillText = 11;
constexpr double chainGap = 22;

double pillWidth(const QString& text, bool bold = false) {
    return textWidth(text, pillText, bold) + 11;
}

std::vector<bool> chainOf(const ChainMap& map, std::optional<int> start) {
    std::vector<bool> passed(map.nodes().size());
    for (int i = start.value_or(-1); i >= 0; i = map.nodes()[i].parent)
        passed[i] = true;
    return passed;
}

} // namespace

/// It works from the root, so its lengths run leftwards from 0.
class ChainLayout::Placer {
public:
    /// How many classes of Z_n are named beside each node that is shown.
    enum class Leaves { None, Row, All };

    Placer(const ChainMap& map, double width, std::vector<bool> shown, Leaves leaves)
        : map_(map), width_(width - 12), shown_(std::move(shown)), leaves_(leaves) {}

    ChainLayout place() {
        // The parts that had to be cut off come first, so that a chain reads from top to bottom.
        parts_.push_back(branchOf(0, 0));
        for (const Branch& part : parts_)
            put(part, 0, layout_.pills_.empty() ? 0 : skyline_.over(0, width_) + 7);
        for (const ChainPill& pill : layout_.pills_)
            layout_.bounds_ |= grown(pill.rect, 6);
        return std::move(layout_);
    }

private:
    /// A node with all that is shown to its left.
    struct Branch {
        ChainPill pill;
        double extent = 0;
        std::vector<Branch> branches{};
        std::vector<ChainPill> box{};
        int columns = 1;
        double boxWidth = 0;
    };

    [[nodiscard]] ChainPill pillFor(int node, const QString& text, int more = 0) const {
        return {node, text, more, {0, 0, pillWidth(text, map_.isOwn(node)), pillHeight}};
    }

    /// `used` is what the nodes to its right take of the width.
    Branch branchOf(int node, double used) {
        const QString name = labelText(map_.nodes()[node].type.label);
        Branch branch{pillFor(node, name)};
        if (isHidden(node))
            branch.pill.rect.setWidth(0);
        const double own = branch.pill.rect.width() + chainGap;
        fillBox(branch, width_ - own - (used + own + 110 < width_ ? used : 20));
        branch.extent = branch.box.empty() ? branch.pill.rect.width() : own + branch.boxWidth;
        for (const int child : map_.nodes()[node].children) {
            if (!shown_[child] || map_.isOwn(child))
                continue;
            Branch next = branchOf(child, used + own);
            if (own + next.extent + (node > 0 ? ellipsis() : 0) > width_ &&
                next.extent > next.pill.rect.width()) {
                const ChainPill again = pillFor(child, "… " + next.pill.text);
                next.pill = pillFor(child, next.pill.text + " …");
                next.extent += ellipsis();
                parts_.push_back(std::exchange(next, {again, again.rect.width()}));
            }
            branch.extent = std::max(branch.extent, own + next.extent);
            branch.branches.push_back(std::move(next));
        }
        return branch;
    }

    /// A chain ends at its first identity, as in the reduction tree. The root only holds the chains together.
    [[nodiscard]] bool isHidden(int node) const { return node == 0 && !map_.isOwn(0); }

    static double ellipsis() { return textWidth(QStringLiteral(" …"), pillText); }

    /// The classes of Z_n that derive to the node, and the count of all that is left out.
    void fillBox(Branch& branch, double room) const {
        const int node = branch.pill.node;
        std::vector<int> own;
        int more = 0;
        double cell = 0;
        for (const int child : map_.nodes()[node].children)
            if (map_.isOwn(child)) {
                own.push_back(child);
                cell = std::max(cell, pillWidth(labelText(map_.nodes()[child].type.label), true) + pillGap);
            } else if (!shown_[child]) {
                more += map_.nodes()[child].weight;
            }
        const double forCount = leaves_ == Leaves::All ? 0 : 44;
        branch.columns = std::clamp(static_cast<int>((room - forCount) / std::max(cell, 1.0)), 1, 6);
        int spare = leaves_ == Leaves::Row ? branch.columns : 0;
        for (const int leaf : own)
            spare -= shown_[leaf] ? 1 : 0;
        for (const int leaf : own)
            if (shown_[leaf] || spare-- > 0) {
                branch.box.push_back(pillFor(leaf, labelText(map_.nodes()[leaf].type.label)));
                branch.box.back().rect.setWidth(cell - pillGap);
            } else {
                ++more;
            }
        if (more > 0) {
            branch.box.push_back(pillFor(node, QStringLiteral("+%1").arg(more), more));
            ++branch.columns;
        }
        for (int i = 0; i < std::min<qsizetype>(branch.columns, std::ssize(branch.box)); ++i)
            branch.boxWidth += branch.box[i].rect.width() + (i > 0 ? pillGap : 0);
    }

    void put(const Branch& branch, double from, double top) {
        ChainPill pill = branch.pill;
        pill.rect.moveTopRight({-from, top});
        if (!isHidden(pill.node))
            layout_.pills_.push_back(pill);
        const double near = from + pill.rect.width();
        const double far = near + chainGap;
        skyline_.fill(from, near, top + pillHeight + pillGap + 1);

        // The first of what leads here is on the node's own line, and each other as high as it can be.
        double next = top;
        const auto lineFor = [&](double extent) {
            const double line = next == top ? top : std::max(next, skyline_.over(far, far + extent));
            next = line + pillHeight + pillGap;
            return line;
        };
        const auto link = [&](std::vector<int> nodes, double line, const QRectF& frame) {
            if (isHidden(pill.node))
                return;
            const double y = line + pillHeight / 2;
            const double trunk = -near - 0.6 * chainGap;
            const QPointF tip(-near - 1, pill.rect.center().y());
            layout_.links_.push_back(
                {std::move(nodes),
                 QList<QPointF>{{-far + (frame.isNull() ? 0 : 2), y}, {trunk, y}, {trunk, tip.y()}, tip},
                 frame});
            skyline_.fill(near + 8, far - 4, y + pillHeight / 2);
        };
        for (const Branch& child : branch.branches) {
            const double line = lineFor(child.extent);
            put(child, far, line);
            link({child.pill.node}, line, {});
        }
        if (branch.box.empty())
            return;
        const bool framed = branch.box.size() > 1;
        double line = lineFor(branch.boxWidth);
        line += framed && line > top ? 2 : 0;
        QRectF all;
        QPointF corner(-far - branch.boxWidth, line);
        std::vector<int> named;
        for (int i = 0; ChainPill cell : branch.box) {
            cell.rect.moveTopLeft(corner);
            corner = ++i % branch.columns == 0 ? QPointF(-far - branch.boxWidth, cell.rect.bottom() + pillGap)
                                               : cell.rect.topRight() + QPointF(pillGap, 0);
            all |= cell.rect;
            if (cell.more == 0)
                named.push_back(cell.node);
            layout_.pills_.push_back(std::move(cell));
        }
        skyline_.fill(far, far + branch.boxWidth, all.bottom() + pillGap + (framed ? 3 : 1));
        link(std::move(named), line, framed ? grown(all, 2) : QRectF());
    }

    const ChainMap& map_;
    double width_;
    std::vector<bool> shown_;
    Leaves leaves_;
    std::vector<Branch> parts_;
    Skyline skyline_;
    ChainLayout layout_;
};

ChainLayout::ChainLayout(const ChainMap& map, double width)
    : ChainLayout(Placer(map, width, std::vector(map.nodes().size(), true), Placer::Leaves::All).place()) {}

ChainLayout ChainLayout::fitting(const ChainMap& map, QSizeF room, std::optional<int> traced) {
    const auto fits = [room](const ChainLayout& layout) { return layout.bounds().height() <= room.height(); };
    const auto most = static_cast<std::size_t>(room.width() * room.height() / (30 * pillHeight));
    if (map.nodes().size() <= most)
        if (ChainLayout whole(map, room.width()); fits(whole))
            return whole;

    const auto summary = [&](std::size_t count, Placer::Leaves leaves) {
        std::vector<bool> shown = chainOf(map, traced);
        for (std::size_t i = 0; i < count; ++i)
            shown[map.byWeight()[i]] = true;
        return Placer(map, room.width(), std::move(shown), leaves).place();
    };
    const Placer::Leaves leaves =
        fits(summary(0, Placer::Leaves::Row)) ? Placer::Leaves::Row : Placer::Leaves::None;
    std::size_t enough = 0;
    for (std::size_t tooMany = std::min(most, map.byWeight().size()) + 1; enough + 1 < tooMany;) {
        const std::size_t middle = (enough + tooMany) / 2;
        (fits(summary(middle, leaves)) ? enough : tooMany) = middle;
    }
    return summary(enough, leaves);
}

bool ChainLayout::isWhole() const {
    return std::ranges::all_of(pills_, [](const ChainPill& pill) { return pill.more == 0; });
}

std::optional<int> ChainLayout::pillOf(int node) const {
    const auto found = std::ranges::find_if(
        pills_, [node](const ChainPill& pill) { return pill.node == node && pill.more == 0; });
    return found == pills_.end() ? std::nullopt : std::optional(static_cast<int>(found - pills_.begin()));
}

void ChainLayout::draw(Drawing& drawing, const Viewport& viewport, const ChainMap& map,
                       const ChainStyle& style) const {
    const Theme& theme = style.theme;
    const double scale = viewport.scale;
    const std::vector<bool> traced = chainOf(map, style.traced);
    for (const bool lit : {false, true})
        for (const Link& link : links_) {
            if (std::ranges::any_of(link.nodes, [&](int node) { return traced[node]; }) != lit ||
                !viewport.map(grown(link.route.boundingRect() | link.frame, 4)).intersects(viewport.area))
                continue;
            addRoute(drawing, viewport, link.route,
                     lit ? Ink{theme.accent, 2} : Ink{theme.tint(theme.ink, 0.45), 1}, 7);
            if (!link.frame.isNull())
                drawing.emplace_back(Box{viewport.map(link.frame), 6 * scale, {}, {theme.rule, 1}});
        }

    for (int i = 0; i < std::ssize(pills_); ++i) {
        const ChainPill& pill = pills_[i];
        const QRectF rect = viewport.map(pill.rect);
        if (!rect.intersects(viewport.area))
            continue;
        const bool own = pill.more > 0 || map.isOwn(pill.node);
        const bool start = pill.more == 0 && style.traced == pill.node;
        const QColor fill = start ? theme.accent
                            : own ? theme.tint(theme.accent, pill.more > 0 ? 0.07 : 0.16)
                                  : theme.card;
        const Ink border = style.selected == i ? Ink{theme.ink, 2}
                           : (traced[pill.node] && pill.more == 0) || style.hovered == i
                               ? Ink{theme.accent, 1.5}
                               : Ink{own ? QColor() : theme.rule, 1};
        drawing.emplace_back(Box{rect, (own ? 4 : pillHeight / 2) * scale, fill, border});
        if (pillText * scale >= 3.5)
            drawing.emplace_back(Text{rect.center(), pill.text, pillText * scale,
                                      start ? theme.paper : theme.ink, Align::Centre, own && pill.more == 0});
    }
}

} // namespace skew::gui
