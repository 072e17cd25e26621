#include "questions/tally.hpp"

#include "table/column_rules.hpp"
#include "table/walk.hpp"

#include <skew/internal/large.hpp>
#include <skew/questions.hpp>

#include <algorithm>

namespace skew {
namespace {

Bins countPiece(const Walk::Piece& piece, const Schema& of, const Fields& by, bool isShared) {
    Bins bins = emptyBins(of, by);
    const std::function name = [&] { return of.key().value(piece.row); };
    std::vector<Cell> values(by.size());
    std::int64_t known = 0; // the stretch whose shared values those are
    std::string packed;
    piece.forEach([&](const Walk::Portion& portion, std::int64_t /*offset*/, std::int64_t count) {
        packed.clear();
        for (std::size_t i = 0; i < by.size(); ++i) {
            if (known != portion.number || !by[i].sharedByClass)
                values[i] = by[i].value(piece.row);
            Bins::pack(packed, by[i].type, values[i]);
        }
        known = portion.number;
        const bool isLabelled = !of.hasClasses || !isLarge(piece.row.anyMember().n());
        bins.add(packed, isShared ? count : 1, isLabelled ? portion.number : 0, name);
        return isShared ? count : 1;
    });
    return bins;
}

SharedSchema tallySchema(const Schema& of, const Fields& by) {
    Schema schema{.name = "tally", .fields = {}, .gapVariable = "SkewTally"};
    for (const Field& field : by) {
        Field& stored = schema.fields.emplace_back(storedField(field, schema.fields.size(), field.quantity));
        if (stored.name == "count" || stored.name == "classes" || stored.name == "first")
            stored.name = '(' + stored.name + ')';
    }
    const auto add = [&](const Field& like, Quantity quantity) {
        schema.fields.push_back(storedField(like, schema.fields.size(), quantity));
    };
    add({"count", Message("Count"), Message("How many have these values."), Type::Integer, {}},
        Quantity::Count);
    add({"classes",
         Message("Classes"),
         Message("How many classes have a member with these values."),
         Type::Integer,
         {}},
        Quantity::Count);
    add({"first", Message("First"), Message("The least one with these values."), of.key().type, {}},
        of.key().quantity);
    return std::make_shared<const Schema>(std::move(schema));
}

} // namespace

Bins emptyBins(const Schema& of, const Fields& by) {
    std::vector<Type> types;
    for (const Field& field : by) {
        if (!isScalar(field.type))
            throw Error(Message("the column %1 holds a list, and cannot be tallied by", field.name));
        types.push_back(field.type);
    }
    types.push_back(of.key().type);
    return Bins(std::move(types));
}

void countInto(Bins& bins, Catalogue& catalogue, const Search& search, const Fields& by,
               const Control& control, const std::function<void(int)>& completed) {
    const bool isShared = std::ranges::all_of(by, &Field::sharedByClass);
    const auto work = [&](const Walk::Piece& piece) -> Delivery {
        return [&bins, more = countPiece(piece, *search.source.schema, by, isShared)] {
            bins.add(more);
            return true;
        };
    };
    bins.forgetClassNumbers();
    Walk(&catalogue, {search.filter, [=](Row&) { return isShared ? 0 : 2; }, work, false, countsRows(by)},
         control)
        .run(search.source, control, completed);
}

Table tallyTable(std::shared_ptr<const Bins> bins, const Schema& of, const Fields& by,
                 const Control& control) {
    return Table(tallySchema(of, by), Bins::rowsOf(std::move(bins), of.hasClasses, control));
}

Table tally(Catalogue& catalogue, const Source& source, const Fields& by, const Expression& filter,
            const Control& control) {
    const auto bins = std::make_shared<Bins>(emptyBins(*source.schema, by));
    countInto(*bins, catalogue, {source, filter}, by, control);
    // Programs may hold on to a record while they move to another, so all are unpacked.
    const SharedBlock packed = Bins::rowsOf(bins, source.schema->hasClasses, control);
    std::vector<std::vector<Cell>> records(packed->runs());
    Row row;
    for (std::size_t i = 0; i < records.size(); ++i) {
        packed->moveTo(row, i, 0);
        records[i] = row.record<std::vector<Cell>>();
    }
    return Table(tallySchema(*source.schema, by), blockOf(std::move(records)));
}

} // namespace skew
