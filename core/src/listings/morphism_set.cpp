#include <skew/internal/morphism_set.hpp>

#include "catalogue/state.hpp"

#include <skew/listings.hpp>

#include <algorithm>
#include <sstream>

namespace skew {

MorphismSet::MorphismSet(std::vector<Span> spans) {
    if (!std::ranges::is_sorted(spans))
        std::ranges::sort(spans);
    for (const Span& span : spans) {
        const bool sameClass = !empty() && spans_.back().classLabel == span.classLabel;
        classes_ += sameClass ? 0 : 1;
        groups_ += !empty() && spans_.back().classLabel.n == span.classLabel.n ? 0 : 1;
        if (sameClass && span.first <= spans_.back().last + 1)
            spans_.back().last = std::max(spans_.back().last, span.last);
        else
            spans_.push_back(span);
    }
    for (const Span& span : spans_)
        size_ += span.last - span.first + 1;
}

MorphismSet MorphismSet::of(const Selection& rows) {
    const bool byClass = rows.from.rows.schema()->key().type == Type::ClassLabel;
    std::vector<Span> spans;
    Row row;
    for (const Table::Stretch& stretch : rows.stretches()) {
        stretch.block->moveTo(row, stretch.run, stretch.first);
        const auto [classLabel, member] = row.label();
        spans.push_back(
            {classLabel, member, byClass ? row.morphismClass().size : member + stretch.count - 1});
    }
    return MorphismSet(std::move(spans));
}

MorphismSet MorphismSet::parse(std::string_view text) {
    std::vector<Span> spans;
    std::istringstream words{std::string(text)};
    for (std::string word; words >> word;) {
        const std::size_t dash = word.find('-');
        const Label first = parseLabel(word.substr(0, dash)).label;
        const Label last = dash == std::string::npos
                               ? first
                               : parseLabel(first.classLabel.text() + word.substr(dash + 1)).label;
        // No class has more members than there are pairs (u, e), which keeps size() from overflowing.
        if (last.classLabel != first.classLabel || last.member < first.member ||
            last.member > std::int64_t{first.classLabel.n} * first.classLabel.n)
            throw Error(Message("%1 is no run of members of one class", word));
        spans.push_back({first.classLabel, first.member, last.member});
    }
    return MorphismSet(std::move(spans));
}

std::string MorphismSet::text() const {
    std::string all;
    for (const auto& [classLabel, first, last] : spans_)
        all += (all.empty() ? "" : " ") + Label{classLabel, first}.text() +
               (last > first ? '-' + std::to_string(last) : "");
    return all;
}

MorphismSet MorphismSet::with(const MorphismSet& more) const {
    std::vector<Span> both;
    std::ranges::merge(spans_, more.spans_, std::back_inserter(both));
    return MorphismSet(std::move(both));
}

MorphismSet MorphismSet::without(const MorphismSet& less) const {
    std::vector<Span> left;
    auto gap = less.spans_.begin();
    for (Span span : spans_) {
        while (gap != less.spans_.end() &&
               Label{gap->classLabel, gap->last} < Label{span.classLabel, span.first})
            ++gap;
        for (auto cut = gap;
             cut != less.spans_.end() && cut->classLabel == span.classLabel && cut->first <= span.last;
             ++cut) {
            if (cut->first > span.first)
                left.push_back({span.classLabel, span.first, cut->first - 1});
            span.first = cut->last + 1;
        }
        if (span.first <= span.last)
            left.push_back(span);
    }
    return MorphismSet(std::move(left));
}

std::int64_t MorphismSet::countIn(const Span& members) const {
    std::int64_t count = 0;
    for (auto span = std::ranges::lower_bound(spans_, Label{members.classLabel, members.first}, {},
                                              [](const Span& each) {
                                                  return Label{each.classLabel, each.last};
                                              });
         span != spans_.end() && span->classLabel == members.classLabel && span->first <= members.last;
         ++span)
        count += std::min(span->last, members.last) - std::max(span->first, members.first) + 1;
    return count;
}

Table MorphismSet::table(Catalogue& catalogue, bool byClass, const Control& control) const {
    const auto classes = std::make_shared<std::vector<MorphismClass>>();
    std::vector<Table::Stretch> stretches;
    for (const auto& [classLabel, first, last] : spans_) {
        if (classes->empty() || classes->back().label != classLabel) {
            control.checkpoint();
            classes->push_back(catalogue.findClass(classLabel, control.silent()));
            control.report(static_cast<double>(classes->size()) / static_cast<double>(classes_));
        }
        requireMember(classes->back(), last);
        stretches.push_back({nullptr, classes->size() - 1, first - 1, last - first + 1});
    }
    if (byClass)
        return classTable(classes);
    const SharedBlock block = blockOfMembers(classes);
    for (Table::Stretch& stretch : stretches)
        stretch.block = block.get();
    return {morphismSchema(), {block}, std::move(stretches)};
}

} // namespace skew
