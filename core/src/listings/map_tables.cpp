// The tables of Cayley maps, of dessins and of their counts. docs/maps.md lists the columns.
#include <skew/dessins.hpp>
#include <skew/listings.hpp>
#include <skew/maps.hpp>

#include "listings/map_names.hpp"
#include "table/by_modulus.hpp"
#include "table/column_rules.hpp"

#include <algorithm>

namespace skew {
namespace {

template <class Record, class Get>
Field numberField(const std::string& name, const Message& heading, const Message& description, Get get,
                  Quantity quantity = Quantity::Plain) {
    return {.name = name,
            .heading = heading,
            .description = description,
            .type = Type::Integer,
            .value = valueOf<Record>(get),
            .quantity = quantity};
}

template <class Record, class Get>
Field yesNoField(std::string name, Message heading, Message description, Get get) {
    return {std::move(name), std::move(heading), std::move(description), Type::YesNo,
            valueOf<Record>([get](const Record& record) { return yesNoCell(std::invoke(get, record)); })};
}

/// The label of a morphism, which expressions can follow.
template <class Record, class Get>
Field morphismField(const std::string& name, const Message& heading, const Message& description, Get get,
                    bool isDefault) {
    const auto follow = [get](Row& from, Row& to, bool) {
        to.moveTo(std::invoke(get, from.record<Record>()));
        return true;
    };
    return {.name = name,
            .heading = heading,
            .description = description,
            .type = Type::Label,
            .value = valueOf<Record>(get),
            .isDefault = isDefault,
            .link = {morphismSchema, follow}};
}

template <class Record>
Field wordsField() {
    return {.name = "description",
            .heading = Message("Description"),
            .description = Message("The graph and the surface, in words."),
            .type = Type::Text,
            .value = [](Row& row) { return Cell(describe(row.record<Record>()).text()); },
            .isDefault = false,
            .wording = [](Row& row) { return std::optional(describe(row.record<Record>())); }};
}

Morphism morphismAt(Row& row, const Label& label) {
    return row.catalogue().morphism(label, row.control().silent());
}

Field groupField(std::function<Cell(Row&)> value) {
    return {"group", Message("Group"), Message("The group with its two generators, for GAP."), Type::GapCode,
            std::move(value)};
}

void setRules(Schema& schema, std::initializer_list<std::string_view> names, const ColumnRules& rules) {
    for (Field& field : schema.fields) {
        if (std::ranges::count(names, field.name) > 0)
            field = withRules(rules, field);
    }
}

Schema makeMapSchema() {
    using Map = CayleyMap;
    const auto followMirror = [](Row& from, Row& to, bool) {
        to.keepRecord(findMap(from.catalogue(), from.record<Map>().mirror, from.control().silent()));
        return true;
    };
    Schema schema{.name = "maps",
                  .fields = {},
                  .gapVariable = "SkewMaps",
                  .caption = "Regular Cayley maps of cyclic groups"};
    schema.fields = {
        morphismField<Map>("label", Message("Label"),
                           Message("The least label of a morphism that presents the map."), &Map::label,
                           true),
        numberField<Map>("n", Message("n"), Message("The number of vertices."), &Map::n, Quantity::Modulus),
        numberField<Map>("valency", Message("Valency"),
                         Message("The number of edges at a vertex, which is the order of φ."), &Map::valency),
        numberField<Map>("face_length", Message("Face length"), Message("The number of edges round a face."),
                         &Map::faceLength),
        numberField<Map>("petrie_length", Message("Petrie length"),
                         Message("The length of a closed zigzag walk."), &Map::petrieLength),
        numberField<Map>("faces", Message("Faces"), Message("The number of faces."), &Map::faces,
                         Quantity::Count),
        numberField<Map>("genus", Message("Genus"), Message("The genus of the surface."), &Map::genus),
        yesNoField<Map>("reflexible", Message("Reflexible"),
                        Message("Whether it is isomorphic to its mirror image."), &Map::reflexible),
        {"type", Message("Type"),
         Message("Face length, valency and Petrie length, as in the published lists."), Type::Text,
         valueOf<Map>(typeText), false},
        {.name = "mirror",
         .heading = Message("Mirror image"),
         .description = Message("The label of the mirror image."),
         .type = Type::Label,
         .value = valueOf(&Map::mirror),
         .isDefault = false,
         .link = {mapSchema, followMirror}},
        {.name = "presentations",
         .heading = Message("Presentations"),
         .description = Message("The morphisms that present the map."),
         .type = Type::LabelList,
         .value =
             [](Row& row) { return Cell(presentations(row.catalogue(), row.record<Map>(), row.control())); },
         .isDefault = false,
         .longest =
             [](Row& row) {
                 return row.record<Map>().valency() * (row.record<Map>().label.text().size() + 12);
             }},
        wordsField<Map>()};
    setRules(schema, {"label", "mirror"}, {.cellsNamed = mapsNamed});
    setRules(schema, {"type"}, {.readText = readMapType});
    schema.gapFields = {schema.key(), *schema.find("n"), groupField([](Row& row) {
                            return Cell(mapGroupText(morphismAt(row, row.record<Map>().label)));
                        })};
    return schema;
}

template <class Record>
Fields graphFields(auto m, auto n) {
    return {numberField<Record>("m", Message("m"),
                                Message("The number of black vertices, which is the order of a."), m,
                                Quantity::Modulus),
            numberField<Record>("n", Message("n"),
                                Message("The number of white vertices, which is the order of b."), n,
                                Quantity::Modulus)};
}

Schema makeDessinSchema() {
    const Fields graph = graphFields<Dessin>(&Dessin::m, &Dessin::n);
    Schema schema{.name = "dessins",
                  .fields = {},
                  .gapVariable = "SkewDessins",
                  .caption = "Complete regular dessins",
                  .paperColumns = {"face_length", "faces", "genus", "symmetric", "reflexible"}};
    schema.fields = {
        {"label", Message("Label"), Message("The labels of φ and ψ, with a hyphen between them."),
         Type::LabelPair, valueOf<Dessin>([](const Dessin& dessin) { return dessin.label.cell(); })},
        graph[0],
        graph[1],
        numberField<Dessin>("face_length", Message("Face length"),
                            Message("The number of edges round a face."), &Dessin::faceLength),
        numberField<Dessin>("faces", Message("Faces"), Message("The number of faces."), &Dessin::faces,
                            Quantity::Count),
        numberField<Dessin>("genus", Message("Genus"), Message("The genus of the surface."), &Dessin::genus),
        yesNoField<Dessin>("symmetric", Message("Symmetric"),
                           Message("Whether φ = ψ, so that the colours can be swapped."), &Dessin::symmetric),
        yesNoField<Dessin>("reflexible", Message("Reflexible"),
                           Message("Whether it is isomorphic to its mirror image."), &Dessin::reflexible),
        {"class", Message("Class"), Message("The least label that other generators of ⟨a⟩ and ⟨b⟩ give."),
         Type::LabelPair, valueOf<Dessin>([](const Dessin& dessin) { return dessin.classLabel.cell(); })},
        morphismField<Dessin>(
            "phi", Message("φ"), Message("The morphism of Z_m by which b turns the black vertices."),
            [](const Dessin& dessin) { return dessin.label.phi; }, false),
        morphismField<Dessin>(
            "psi", Message("ψ"), Message("The morphism of Z_n by which a turns the white vertices."),
            [](const Dessin& dessin) { return dessin.label.psi; }, false),
        {"mirror", Message("Mirror image"), Message("The label of the mirror image."), Type::LabelPair,
         [](Row& row) { return mirrorOf(row.catalogue(), row.record<Dessin>().label, row.control()).cell(); },
         false},
        wordsField<Dessin>()};
    setRules(schema, {"label", "mirror"}, {.cellsNamed = dessinsNamed});
    setRules(schema, {"class"}, {.cellsNamed = dessinClassesNamed});
    schema.gapFields = {schema.key(), graph[0], graph[1], groupField([](Row& row) {
                            const auto& [phi, psi] = row.record<Dessin>().label;
                            return Cell(dessinGroupText(morphismAt(row, phi), morphismAt(row, psi)));
                        })};
    return schema;
}

Schema makeDessinCountSchema() {
    using Record = DessinCounts;
    const Fields graph = graphFields<Record>(&Record::m, &Record::n);
    constexpr Quantity count = Quantity::Count;
    return {.name = "counts of dessins",
            .fields = {graph[0], graph[1],
                       numberField<Record>("total", Message("Total"), Message("The number of dessins."),
                                           &Record::total, count),
                       numberField<Record>("classes", Message("Classes"), Message("The number of classes."),
                                           &Record::classes, count),
                       numberField<Record>("symmetric", Message("Symmetric"),
                                           Message("How many are symmetric."), &Record::symmetric, count),
                       numberField<Record>("reflexible", Message("Reflexible"),
                                           Message("How many are reflexible."), &Record::reflexible, count),
                       numberField<Record>("min_genus", Message("Least genus"),
                                           Message("The least genus among them."), &Record::minGenus),
                       numberField<Record>("max_genus", Message("Largest genus"),
                                           Message("The largest genus among them."), &Record::maxGenus)},
            .gapVariable = "SkewDessinCounts"};
}

/// Hands the rows of one K_(m,n) to the scan, and returns false to end early.
using GraphWork = std::function<bool(Catalogue&, int m, int n, const Scan&, const Control&)>;

Source graphSource(const SharedSchema& schema, std::vector<int> ms, std::vector<int> ns, GraphWork work) {
    for (const std::vector<int>* list : {&ms, &ns})
        std::ranges::for_each(*list, checkedDessinModulus);
    return {schema, [ms = std::move(ms), ns = std::move(ns),
                     work = std::move(work)](Catalogue& catalogue, const Scan& scan, const Control& control) {
                std::vector<int> allowed = ns;
                std::erase_if(allowed, [&](int n) { return !scan.filter.allowsModulus(n); });
                const double share =
                    1 / (static_cast<double>(ms.size()) * static_cast<double>(allowed.size()));
                double done = 0;
                for (const int m : ms) {
                    for (const int n : allowed) {
                        control.checkpoint();
                        if (!work(catalogue, m, n, scan, partOf(control, done, share)))
                            return;
                        done += share;
                        scan.completed(n);
                    }
                }
                control.report(1);
            }};
}

} // namespace

const SharedSchema& mapSchema() {
    static const SharedSchema schema = std::make_shared<const Schema>(makeMapSchema());
    return schema;
}

const SharedSchema& dessinSchema() {
    static const SharedSchema schema = std::make_shared<const Schema>(makeDessinSchema());
    return schema;
}

const SharedSchema& dessinCountSchema() {
    static const SharedSchema schema = std::make_shared<const Schema>(makeDessinCountSchema());
    return schema;
}

Source mapSource(std::vector<int> moduli) {
    return {mapSchema(),
            [moduli = std::move(moduli)](Catalogue& catalogue, const Scan& scan, const Control& control) {
                scanModuli(moduli, scan, control,
                           [&](std::span<const int> allowed, const auto& done, const Control& inner) {
                               bool goesOn = true;
                               const auto addGroup = [&](int n, std::vector<CayleyMap> maps) {
                                   goesOn = scan.receive(blockOf(std::move(maps)), inner.silent());
                                   if (goesOn)
                                       done(n);
                                   return goesOn;
                               };
                               forEachMaps(catalogue, allowed, addGroup, inner);
                               return goesOn;
                           });
            }};
}

Source dessinSource(std::vector<int> ms, std::vector<int> ns) {
    return graphSource(dessinSchema(), std::move(ms), std::move(ns),
                       [](Catalogue& catalogue, int m, int n, const Scan& scan, const Control& control) {
                           const auto pass = [&](std::vector<Dessin> rows) {
                               return scan.receive(blockOf(std::move(rows)), control.silent());
                           };
                           return forEachDessins(catalogue, m, n, pass, control);
                       });
}

Source dessinSource(const Label& phi, std::vector<int> ns) {
    return graphSource(dessinSchema(), {phi.classLabel.n}, std::move(ns),
                       [phi](Catalogue& catalogue, int, int n, const Scan& scan, const Control& control) {
                           std::vector<Dessin> rows = dessinsOf(catalogue, phi, n, control);
                           control.report(1);
                           return rows.empty() || scan.receive(blockOf(std::move(rows)), control.silent());
                       });
}

Source dessinCountSource(std::vector<int> ms, std::vector<int> ns) {
    return graphSource(dessinCountSchema(), std::move(ms), std::move(ns),
                       [](Catalogue& catalogue, int m, int n, const Scan& scan, const Control& control) {
                           return scan.receive(blockOf(std::vector{dessinCounts(catalogue, m, n, control)}),
                                               control.silent());
                       });
}

} // namespace skew
