// Writes the rows of any schema.
#include "export/encoder.hpp"
#include "table/column_rules.hpp"
#include "table/walk.hpp"

#include <skew/catalogue.hpp>
#include <skew/limits.hpp>

#include <algorithm>

namespace skew {
namespace {

Fields writtenFields(const Schema& schema, Fields fields, Format format) {
    if (format != Format::Gap)
        return fields;
    std::erase_if(fields, [&](const Field& field) {
        return std::ranges::count(schema.gapFields, field.name, &Field::name) > 0;
    });
    fields.insert(fields.begin(), schema.gapFields.begin(), schema.gapFields.end());
    return fields;
}

std::vector<std::string> namesOf(const Fields& fields) {
    std::vector<std::string> names(fields.size());
    std::ranges::transform(fields, names.begin(), &Field::name);
    return names;
}

/// How the encoders take a type: in which role, and whether as text rather than as its cell.
struct Encoding {
    TextRole role = TextRole::Plain;
    bool asText = false;
};

Encoding encodingOf(Type type, Format format) {
    switch (type) {
    case Type::YesNo:
        return {TextRole::Literal, true};
    case Type::Fraction:
        return {format == Format::Gap ? TextRole::Literal : TextRole::Fraction};
    case Type::GapCode:
        return {format == Format::Gap ? TextRole::Literal : TextRole::Plain};
    case Type::LabelPair:
        return {TextRole::Plain, true};
    case Type::CycleType:
        return {TextRole::CycleType};
    case Type::Product:
        return {TextRole::Product};
    case Type::Cycles:
        return {TextRole::Cycles};
    case Type::Text:
        return {TextRole::Wording};
    case Type::Integer:
    case Type::Kind:
    case Type::Label:
    case Type::ClassLabel:
    case Type::IntegerList:
    case Type::LabelList:
        break;
    }
    return {};
}

/// Makes the column of labels set TableLayout::rowsOfGroup. A whole group starts with its identity.
void countGroupAtFirstRow(Field& key, TableLayout& layout) {
    key.value = [&layout, ofClasses = key.type == Type::ClassLabel, value = std::move(key.value)](Row& row) {
        const ClassLabel label = row.morphismClass().label;
        if (!layout.rowsOfGroup && label.order == 1 && label.n <= maxModulus && row.hasCatalogue()) {
            const Counts counts = row.catalogue().counts(label.n, row.control().silent());
            layout.rowsOfGroup = ofClasses ? counts.classes : counts.total;
        }
        layout.rowsOfGroup = layout.rowsOfGroup.value_or(0);
        return value(row);
    };
}

} // namespace

RowWriter::RowWriter(Sink sink, const Schema& schema, Fields fields, const TableOptions& options)
    : fields_(writtenFields(schema, std::move(fields), options.format)), sharesValues_(schema.hasClasses),
      table_(std::move(sink), namesOf(fields_), options, schema.gapVariable) {
    TableLayout& layout = table_.state_->layout;
    layout.subject = schema.name;
    layout.caption = schema.caption;
    layout.holdsMorphisms = schema.hasClasses;
    for (std::size_t i = 0; i < fields_.size(); ++i) {
        Field& field = fields_[i];
        const Encoding encoding = encodingOf(field.type, options.format);
        layout.roles[i] = schema.name == "trials" && field.name == "parts" ? TextRole::Parts : encoding.role;
        if (options.format == Format::Latex && rulesOf(field).isMathematics)
            layout.roles[i] = TextRole::Mathematics;
        layout.headings.push_back({field.heading.text(), field.symbol, expressionOf(field)});
        if (encoding.asText) {
            field.value = [type = field.type, value = std::move(field.value)](Row& row) {
                const Cell cell = value(row);
                return std::holds_alternative<std::monostate>(cell) ? cell : Cell(cellText(type, cell));
            };
        }
    }
    if (options.format == Format::Latex && schema.hasClasses && layout.names == namesOf(schema.paperFields()))
        countGroupAtFirstRow(fields_.front(), layout);
}

const std::vector<Cell>& RowWriter::read(Row& row, Values& last) const {
    const auto shared = sharesValues_ ? std::optional(row.morphismClass().label) : std::nullopt;
    const bool sameClass = shared && last.ofClass == shared;
    last.ofClass.reset(); // in case a cell is cancelled halfway through the row
    last.cells.resize(fields_.size());
    for (std::size_t i = 0; i < fields_.size(); ++i) {
        const Field& field = fields_[i];
        if (sameClass && field.sharedByClass)
            continue;
        if (auto* list = std::get_if<std::vector<int>>(&last.cells[i]); list != nullptr && field.entries) {
            const std::span<const int> entries = field.entries(row);
            list->assign(entries.begin(), entries.end());
            if (entries.empty()) // which may mean an empty cell
                last.cells[i] = field.value(row);
        } else {
            last.cells[i] = field.value(row);
        }
    }
    last.ofClass = shared;
    return last.cells;
}

void RowWriter::write(Row& row) {
    table_.writeRow(read(row, last_));
}

/// Writes rows through a Walk. Where a row does not depend on the others, each piece is encoded apart on any
/// thread, and appended in its turn. A format that sizes its columns takes the rows one by one.
class RowQueue {
public:
    static Walk::Plan plan(RowWriter& writer, Expression filter, std::int64_t& written) {
        TableWriter::State& table = *writer.table_.state_;
        auto* encoder = dynamic_cast<PartEncoder*>(table.encoder.get());
        const auto costOfRow = [&writer](Row& row) {
            constexpr std::size_t usualCell = 12; // in bytes
            std::size_t cells = 0;
            for (const Field& field : writer.fields_)
                cells += field.longest ? field.longest(row) / usualCell + 1 : 1;
            return static_cast<std::int64_t>(cells);
        };
        const auto work = [&writer, &table, &written, encoder](const Walk::Piece& piece) -> Delivery {
            PartEncoder::Part part;
            RowWriter::Values last;
            part.text.reserve(encoder != nullptr ? TableWriter::State::blockBytes : 0);
            piece.forEach([&](const Walk::Portion&, std::int64_t, std::int64_t) {
                if (encoder != nullptr) {
                    encoder->encode(part, writer.read(piece.row, last));
                } else {
                    writer.write(piece.row);
                    ++part.rows;
                }
                return 1;
            });
            return [&writer, &table, &written, encoder, part = std::move(part)]() mutable {
                written += part.rows;
                if (encoder != nullptr)
                    encoder->append(table.buffer, part);
                if (table.buffer.size() >= TableWriter::State::blockBytes)
                    writer.flush();
                return true;
            };
        };
        return {std::move(filter), costOfRow, work, encoder == nullptr, countsRows(writer.fields_)};
    }
};

std::int64_t Selection::write(const Fields& fields, const Sink& sink, const TableOptions& options,
                              Row& row) const {
    RowWriter writer(sink, *from.rows.schema(), fields, options);
    const Control& control = row.control();
    std::int64_t written = 0;
    Walk walk(row.hasCatalogue() ? &row.catalogue() : nullptr,
              RowQueue::plan(writer, from.unapplied, written), control);
    const auto total = static_cast<double>(size());
    const std::function report = [&](std::int64_t taken) {
        control.report(static_cast<double>(taken) / total);
    };
    for (const Interval& interval : intervals) {
        for (std::int64_t index = interval.first; index <= interval.last;) {
            Table::Stretch stretch = from.rows.stretchFrom(index);
            stretch.count = std::min(stretch.count, interval.last - index + 1);
            walk.add(stretch, report);
            index += stretch.count;
        }
    }
    walk.finish();
    writer.finish();
    control.checkpoint();
    return written;
}

void writeRows(Catalogue& catalogue, const Search& search, RowWriter& writer, const Control& control,
               const std::function<bool()>& wantsFlush) {
    const auto completed = [&](int) {
        if (wantsFlush && wantsFlush())
            writer.flush();
    };
    // The rows of a large group may be hours apart, so they also go out at each pause in its search.
    Search flushing = search;
    flushing.source.scan = [&](Catalogue& from, Scan scan, const Control& whole) {
        scan.receive = [&, receive = scan.receive](const SharedBlock& block, const Control& inner) {
            const bool goesOn = receive(block, inner);
            if (block->runs() == 0 && search.source.schema->hasClasses)
                completed(0);
            return goesOn;
        };
        search.source.scan(from, scan, whole);
    };
    if (search.limit) {
        const auto write = [&](Row& row) {
            writer.write(row);
            return true;
        };
        forEachRow(catalogue, flushing, write, control, completed);
        return;
    }
    std::int64_t written = 0;
    Walk(&catalogue, RowQueue::plan(writer, search.filter, written), control)
        .run(flushing.source, control, completed);
}

void writeTable(const Table& table, const Sink& sink, const TableOptions& options, const Control& control) {
    Row row(control);
    const Schema& schema = *table.schema();
    Selection::everything({table}).write(
        options.format == Format::Latex ? schema.paperFields() : schema.defaultFields(), sink, options, row);
}

} // namespace skew
