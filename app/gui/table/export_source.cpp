#include "table/export_source.hpp"

#include "table/table_kind.hpp"

#include <skew/internal/large.hpp>

#include <set>

namespace skew::gui {
namespace {

/// More would not fit a command line on Windows.
constexpr std::int64_t mostNamedRows = 1000;

/// Narrows an inquiry, or makes one, by naming each row.
std::optional<Inquiry> namingRows(const std::optional<Inquiry>& whole, const Selection& rows) {
    if (rows.size() > mostNamedRows || rows.size() == 0 || !rows.from.unapplied.empty())
        return std::nullopt;
    Inquiry named = whole.value_or(Inquiry());
    const Field& key = named.subject->key();
    std::string keys;
    std::set<int> moduli;
    Row row;
    for (const auto& [first, last] : rows.intervals)
        for (std::int64_t index = first; index <= last; ++index) {
            rows.from.rows.moveTo(row, index);
            keys += (keys.empty() ? "" : ", ") + cellText(key.type, key.value(row));
            if (!whole)
                moduli.insert(row.anyMember().n());
        }
    if (!whole)
        named.moduli.assign(moduli.begin(), moduli.end());
    named.filter = Expression::condition(named.subject, key.name + " in [" + keys + ']');
    named.limit.reset();
    return named;
}

} // namespace

ExportSource ExportSource::withSelection(const MorphismSet& set, Catalogue& catalogue,
                                         const Control& control) const {
    const SharedSchema& schema = all.rows.schema();
    const Table table = set.table(catalogue, schema->key().type == Type::ClassLabel, control);
    ExportSource source = *this;
    source.selected = Selection::everything(arrange(table, {}, sortKey, mostRows, catalogue, control));
    std::vector<int> moduli;
    for (const MorphismSet::Span& span : set.spans())
        if (moduli.empty() || moduli.back() != span.classLabel.n)
            moduli.push_back(span.classLabel.n);
    source.stem =
        moduli.size() == 1 ? QStringLiteral("skew-%1").arg(moduli.front()) : QStringLiteral("skew-selection");
    source.collectedFrom = Inquiry{schema, moduli};
    source.fitColumnsTo(*source.collectedFrom);
    return source;
}

void ExportSource::fitColumnsTo(const Inquiry& range) {
    if (!range.moduli.empty() && isLarge(range.moduli.back()) &&
        std::erase_if(columnsShown, [](const Field& column) { return column.name == "cycles"; }) > 0)
        columnsShown = joinedFields(columnsShown, {*range.subject->find("formula")});
}

Selection ExportSource::rows(Scope scope) const {
    const bool isAsShown = scope == Scope::Filtered || (filter.empty() && shown.rows.size() > 0);
    return scope == Scope::Selected ? selected : Selection::everything(isAsShown ? shown : all);
}

ExportSource::Scope ExportSource::likeliestScope() const {
    if (collectedFrom || (selected.size() > 1 && selected.size() < shown.rows.size()))
        return Scope::Selected;
    return filter.empty() || shown.rows.size() == 0 ? Scope::All : Scope::Filtered;
}

std::optional<Inquiry> ExportSource::inquiryFor(Scope scope, const Fields& columns) const {
    const bool isNarrowed = scope == Scope::Selected || (scope == Scope::Filtered && !filter.empty());
    if (inquiry && inquiry->want != Inquiry::Want::Rows)
        return isNarrowed ? std::nullopt : inquiry;
    std::optional<Inquiry> asked = inquiry;
    if (!asked || scope == Scope::Selected ||
        (isNarrowed && asked->limit)) // a limit would count after the filter
        asked = namingRows(scope == Scope::Selected && collectedFrom ? collectedFrom : inquiry, rows(scope));
    else if (isNarrowed)
        asked->filter = asked->filter & filter;
    if (asked) {
        asked->columns = columns;
        std::erase_if(asked->columns,
                      [](const Field& column) { return column.name == "matches"; }); // the window's own
    }
    return asked;
}

LatexTitle ExportSource::titleFor(Scope scope, const Fields& columns) const {
    const bool isCollected = scope == Scope::Selected && collectedFrom;
    LatexTitle title = isCollected ? collectedFrom->title() : inquiry ? inquiry->title() : LatexTitle();
    if (scope != Scope::All && !isCollected && !filter.empty())
        title.clauses.push_back({inquiry && !inquiry->filter.empty() ? "and" : "where", filter.text()});
    if (const std::int64_t count = selected.size(); scope == Scope::Selected)
        title.clauses.push_back(
            {'(' + std::to_string(count) + (count == 1 ? " selected row)" : " selected rows)")});
    const std::optional<Inquiry> asked = inquiryFor(scope, columns);
    title.comment = asked     ? asked->command(Format::Latex)
                    : inquiry ? "From the rows of: " + title.comment
                              : "";
    if (sortKey && !title.comment.empty())
        title.comment +=
            "  # then sorted by " + sortKey->field.name + (sortKey->descending ? ", descending" : "");
    return title;
}

} // namespace skew::gui
