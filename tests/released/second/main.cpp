// A program written against the second release. See ../README.md before changing any of it.
#include <skew/darts.hpp>
#include <skew/dessins.hpp>
#include <skew/equivalence.hpp>
#include <skew/expression.hpp>
#include <skew/invariants.hpp>
#include <skew/listings.hpp>
#include <skew/maps.hpp>
#include <skew/questions.hpp>
#include <skew/typed_label.hpp>
#include <skew/typeset.hpp>

#include <iostream>

using namespace skew;

/// Names of the library's own machinery, which a program is free to use.
struct Inquiry {};
struct Answer {};
struct Facts {};

namespace {

void write(std::string_view text) {
    std::cout << text;
}

/// Without a default, so that a new enumerator does not compile.
bool isList(Type type) {
    switch (type) {
    case Type::IntegerList:
    case Type::LabelList:
        return true;
    case Type::Integer:
    case Type::Fraction:
    case Type::YesNo:
    case Type::Kind:
    case Type::Label:
    case Type::ClassLabel:
    case Type::LabelPair:
    case Type::Text:
    case Type::Product:
    case Type::CycleType:
    case Type::Cycles:
    case Type::GapCode:
        break;
    }
    return false;
}

void useTables(Catalogue& catalogue) {
    const Expression filter = Expression::condition(morphismSchema(), "proper and h < 6");
    const Search search{morphismSource({6, 9}), filter, 3};
    const auto& [source, condition, limit] = search;
    RowWriter writer(tabSeparated(write), *source.schema,
                     parseFields(source.schema, "label, n/order, cycles"), {});
    writeRows(catalogue, search, writer);
    writer.finish();

    const Field half = Expression::parse(morphismSchema(), "h/2").field();
    const auto [rows, unapplied] =
        arrange(collect(catalogue, {source}), condition, SortKey{half, true}, 100, catalogue);
    Row row(catalogue);
    Selection{{rows, unapplied}, {{0, limit.value_or(1) - 1}}}.write({source.schema->key(), half}, write,
                                                                     {Format::Json}, row);

    const auto& [name, heading, description, type, value, isDefault, shared, listed, quantity, classOf, link,
                 preview, longest, wording, symbol, entries] = *morphismSchema()->find("prefix");
    std::cout << name << ' ' << isList(type) << isDefault << shared << listed << '\n';

    // expression.hpp brings the first API with it.
    std::cout << Filter::parse("order=3").orders(9).size() << ' ' << columnInfo(Column::H).name << '\n';
}

void useQuestions(Catalogue& catalogue) {
    const Source source = findSubject("morphisms").source(parseModuli("1-20"));
    const Table counted =
        tally(catalogue, source, parseFields(source.schema, "complexity, n/kernel_order > 2"));
    writeTable(counted, write, {});
    Row row;
    counted.moveTo(row, 0);
    const auto& first = row.record<std::vector<Cell>>();
    counted.moveTo(row, 1);
    std::cout << cellText(first[2]) << ' ' << mostTallied << '\n';

    const Trial trial =
        testClaim(catalogue, source, Expression::condition(source.schema, "proper implies order | n"));
    const auto& [cases, premises, heldUpTo, counterexample] = trial;
    std::cout << cases << ' ' << premises.value_or(0) << ' ' << heldUpTo << ' ' << counterexample.has_value()
              << '\n';
    writeTable(trialTable(trial, *source.schema), write, {});
}

void useSurfaces(Catalogue& catalogue) {
    const Label label = resolveLabel("18.9.b1'", catalogue).label;
    const Morphism phi = catalogue.morphism(label);
    std::cout << periodicity(phi) << autoIndex(phi) << isAntibalanced(phi) << fixedPoints(phi) << '\n';
    const auto [u, e] =
        findEquivalence(catalogue.morphism({label.classLabel, 1}), phi).value_or(Equivalence());
    const CayleyMap map = findMap(catalogue, label);
    const auto& [least, mirror, faceLength, petrieLength] = map;
    std::cout << u << ' ' << e << ' ' << least.text() << ' ' << mirror.text() << ' ' << faceLength << ' '
              << petrieLength << ' ' << typeText(map) << ' ' << Darts::ofMap(phi).size() << '\n';
    writeTable(collect(catalogue, {dessinCountSource({4, 6}, {4})}), write, {});
    const auto [pair, ofClass, length, reflexible] =
        findDessin(catalogue, parseDessinLabel("5.2.a1-20.5.a2"));
    std::cout << pair.text() << ' ' << ofClass.text() << ' ' << length << ' ' << reflexible << '\n';
    std::cout << typeset("Z_9 and 2^3*5", Markup::Unicode) << ' ' << latexText("φ²") << '\n';
}

} // namespace

int main() {
    try {
        [[maybe_unused]] const Inquiry one;
        [[maybe_unused]] const Answer two;
        [[maybe_unused]] const Facts three;
        Catalogue catalogue;
        useTables(catalogue);
        useQuestions(catalogue);
        useSurfaces(catalogue);
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}
