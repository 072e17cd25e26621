// Maps and dessins, compared dart by dart. Darts knows nothing of how they are found or identified.
#include "support/suite.hpp"

#include <skew/darts.hpp>
#include <skew/dessins.hpp>
#include <skew/maps.hpp>

#include <QTest>

#include <map>
#include <set>

using namespace skew;

class MapsTest : public QObject {
    Q_OBJECT

    using Code = std::vector<std::int64_t>;

    /// R^turn and L, with the darts numbered as they are met. Regular maps are isomorphic if these are equal.
    static Code codeOf(const Darts& darts, int turn = 1) {
        Code numbers(darts.size(), -1);
        Code met{0};
        Code code;
        numbers[0] = 0;
        for (std::size_t i = 0; i < met.size(); ++i) {
            for (const Darts::Dart next : {darts.rotate(met[i], turn), darts.reverse(met[i])}) {
                if (numbers[next] < 0) {
                    numbers[next] = std::ssize(met);
                    met.push_back(next);
                }
                code.push_back(numbers[next]);
            }
        }
        return code;
    }

    static std::int64_t petrieLengthOf(const Darts& darts) {
        std::int64_t length = 0;
        for (Darts::Dart dart = 0; length == 0 || dart != 0; length += 2)
            dart = darts.rotate(darts.reverse(darts.next(dart)), -1);
        return length;
    }

    std::vector<std::pair<Label, Morphism>> labelled(int n) {
        std::vector<std::pair<Label, Morphism>> all;
        Cursor cursor(catalogue_);
        for (const MorphismClass& morphismClass : catalogue_.classes(n)) {
            for (std::int64_t member = 1; member <= morphismClass.size; ++member) {
                cursor.moveTo(morphismClass, member);
                all.emplace_back(cursor.label(), cursor.morphism());
            }
        }
        return all;
    }

    std::vector<Dessin> listed(int m, int n) {
        std::vector<Dessin> all;
        forEachDessins(catalogue_, m, n, [&](const std::vector<Dessin>& some) {
            all.insert(all.end(), some.begin(), some.end());
            return true;
        });
        return all;
    }

    Darts dartsOf(const DessinLabel& label) {
        return Darts::ofDessin(catalogue_.morphism(label.phi), catalogue_.morphism(label.psi));
    }

    static std::string complaint(const std::function<void()>& work) {
        try {
            work();
        } catch (const Error& error) {
            return error.what();
        }
        return "no error";
    }

    Catalogue catalogue_;

private slots:
    void oneLabelIsOneMap() {
        for (const int n : {1, 2, 9, 16, 72, 75, 78, 98, 126}) {
            std::map<Code, std::vector<Label>> byCode;
            for (const auto& [label, phi] : labelled(n)) {
                const std::optional<CayleyMap> map =
                    mapOf(catalogue_, catalogue_.findClass(label.classLabel), label.member);
                QCOMPARE(map.has_value(), !whyNoMap(phi));
                if (map) {
                    std::vector<Label>& same = byCode[codeOf(Darts::ofMap(phi))];
                    same.push_back(label);
                    QCOMPARE(map->label.text(), same.front().text());
                }
            }
            const std::vector<CayleyMap> maps = mapsOf(catalogue_, n);
            QCOMPARE(maps.size(), byCode.size());
            QVERIFY(std::ranges::is_sorted(maps, {}, &CayleyMap::label));
            for (const CayleyMap& map : maps) {
                const Darts darts = Darts::ofMap(catalogue_.morphism(map.label));
                QVERIFY(presentations(catalogue_, map) == byCode.at(codeOf(darts)));
                QVERIFY(map.mirror == byCode.at(codeOf(darts, -1)).front());
                QCOMPARE(map.faceLength, darts.faceLength());
                QCOMPARE(map.petrieLength, petrieLengthOf(darts));
            }
        }
    }

    void dartsFollowTheMorphism() {
        const Darts darts = Darts::ofMap(Morphism::multiplication(7, 3));
        std::vector<int> neighbours;
        std::set<Darts::Dart> faces;
        for (Darts::Dart dart = 0; dart < darts.size(); ++dart) {
            faces.insert(darts.face(dart));
            if (darts.vertex(dart).name == 2)
                neighbours.push_back(darts.vertex(darts.reverse(dart)).name);
        }
        QCOMPARE(neighbours, std::vector({3, 5, 4, 1, 6, 0})); // 2 + 1, 3, 2, 6, 4, 5
        QCOMPARE(faces.size(), 14);
    }

    void theDessinsAreThePairs() {
        for (const auto& [m, n] : {std::pair{1, 1}, {1, 6}, {7, 1}, {16, 40}, {42, 21}, {18, 36}}) {
            std::vector<DessinLabel> pairs;
            const auto whites = labelled(n);
            for (const auto& [first, phi] : labelled(m)) {
                for (const auto& [second, psi] : whites) {
                    if (!whyNoPair(phi, psi))
                        pairs.push_back({first, second});
                }
            }
            const std::vector<Dessin> dessins = listed(m, n);
            QVERIFY(std::ranges::equal(dessins, pairs, {}, &Dessin::label));

            std::set<Code> codes;
            for (const Dessin& dessin : dessins) {
                const Darts darts = dartsOf(dessin.label);
                const DessinLabel mirror = mirrorOf(catalogue_, dessin.label);
                for (Darts::Dart dart = 0; dart < darts.size(); dart += 7) {
                    QCOMPARE(darts.reverse(darts.reverse(dart)), dart);
                    QVERIFY(darts.vertex(dart).isWhite != darts.vertex(darts.reverse(dart)).isWhite);
                }
                QVERIFY(codes.insert(codeOf(darts)).second);
                QVERIFY(codeOf(darts, -1) == codeOf(dartsOf(mirror)));
                QCOMPARE(dessin.reflexible, mirror == dessin.label);
                QCOMPARE(dessin.faceLength, darts.faceLength());
                QVERIFY(findDessin(catalogue_, dessin.label) == dessin);
                QVERIFY(std::ranges::count(dessinsOf(catalogue_, dessin.label.phi, n), dessin) == 1);
            }
        }
    }

    /// The counts find the genus by theorems that the listing does not use.
    void countsAgreeWithTheListing() {
        for (const auto& [m, n] : {std::pair{64, 64},
                                   {54, 162},
                                   {42, 294},
                                   {96, 48},
                                   {100, 100},
                                   {63, 147},
                                   {120, 120},
                                   {128, 32},
                                   {110, 55}}) {
            DessinCounts seen{.m = m, .n = n, .minGenus = std::int64_t{m} * n};
            for (const Dessin& dessin : listed(m, n)) {
                ++seen.total;
                seen.classes += dessin.label == dessin.classLabel ? 1 : 0;
                seen.symmetric += dessin.symmetric() ? 1 : 0;
                seen.reflexible += dessin.reflexible ? 1 : 0;
                seen.minGenus = std::min(seen.minGenus, dessin.genus());
                seen.maxGenus = std::max(seen.maxGenus, dessin.genus());
            }
            QVERIFY2(dessinCounts(catalogue_, m, n) == seen, qPrintable(QString("%1, %2").arg(m).arg(n)));
        }
    }

    void words() {
        const auto map = [&](const char* label) { return findMap(catalogue_, parseLabel(label).label); };
        QCOMPARE(describe(map("7.6.a1")).text(), "K_7 on the torus, of type {3,6}, chiral");
        QCOMPARE(describe(map("5.4.a1")).text(), "K_5 on the torus, of type {4,4}, chiral");
        QCOMPARE(describe(map("6.3.a2")).text(), "K_(3,3) on the torus, of type {6,3}, reflexible");
        QCOMPARE(describe(map("5.2.a1")).text(), "the cycle C_5 on the sphere, of type {5,2}, reflexible");
        QCOMPARE(describe(map("13.6.a1")).text(),
                 "a circulant graph with 13 vertices on the torus, of type {3,6}, chiral");
        QVERIFY(!placeInLists(map("7.6.a1")));
        QCOMPARE(placeInLists(map("8.4.a1"))->text(),
                 "under R3, with the type {8,4}_8 or its dual, and a group of order 64");
        QCOMPARE(describe(findDessin(catalogue_, parseDessinLabel("5.4.a1-20.5.b5"))).text(),
                 "K_(5,20) on the surface of genus 26, with faces of length 8, chiral");
    }

    void labelsOfDessins() {
        for (const char* text : {"5.2.a1-20.5.a1", " 5.2.A – 20.5.a ", "\"5.2.a1−20.5.a_1\"",
                                 "Dessin('5.2.a1-20.5.a1')", "<dessin 5.2.a1-20.5.a1>"}) {
            QVERIFY(looksLikeDessinLabel(text));
            QCOMPARE(parseDessinLabel(text).text(), "5.2.a1-20.5.a1");
        }
        QVERIFY(!looksLikeDessinLabel("5.2.a1") && !looksLikeDessinLabel("2-10") &&
                !looksLikeDessinLabel("\xff"));
        for (const char* text :
             {"", "5.2.a1", "5.2.a1-", "-5.2.a1", "5.2.a1-20.5.a1-2.1.a1", "5.2.a1--20.5.a1"})
            QVERIFY_THROWS_EXCEPTION(Error, parseDessinLabel(text));
    }

    void refusalsNameTheCondition() {
        const auto pair = [&](const char* text) {
            const std::string whole = complaint([&] { findDessin(catalogue_, parseDessinLabel(text)); });
            return whole.substr(whole.find(": ") + 2);
        };
        QCOMPARE(pair("5.4.a1-6.1.a1"), "the order 4 of φ does not divide n = 6");
        QCOMPARE(pair("5.1.a1-6.2.a1"), "the order 2 of ψ does not divide m = 5");
        QCOMPARE(pair("6.3.a1-3.1.a1"), "π_φ(1) = 2 and ψ*^1(1) = 1 differ modulo 3, the order of φ");
        QCOMPARE(pair("5.4.a1-20.5.a1"), "π_ψ(1) = 4 and φ*^1(1) = 3 differ modulo 5, the order of ψ");
        QCOMPARE(complaint([&] {
                     findMap(catalogue_, {{7, 3, 0}, 1});
                 }),
                 "7.3.a1 presents no map: the orbit of 1 does not hold −1 = 6");
        QVERIFY_THROWS_EXCEPTION(Error, Darts::ofMap(Morphism::identity(1)));
        QVERIFY_THROWS_EXCEPTION(Error,
                                 Darts::ofDessin(Morphism::multiplication(5, 2), Morphism::identity(6)));
        QVERIFY_THROWS_EXCEPTION(Error, dessinCounts(catalogue_, 2, maxDessinModulus + 1));
        QVERIFY_THROWS_EXCEPTION(Error, dessinSource(std::vector{1, maxDessinModulus + 1}, {2}));
    }

    void stopsWhenAsked() {
        const auto stops = [&](const std::function<void(const Control&)>& work) {
            std::stop_source stop;
            QVERIFY_THROWS_EXCEPTION(Cancelled,
                                     work({stop.get_token(), [&](double) { stop.request_stop(); }}));
        };
        stops([&](const Control& control) { mapsOf(catalogue_, 486, control); });
        stops([&](const Control& control) { dessinCounts(catalogue_, 480, 480, control); });
        stops([&](const Control& control) {
            forEachDessins(
                catalogue_, 480, 480, [](const auto&) { return true; }, control);
        });
    }
};

SKEW_TEST(MapsTest)
#include "maps_test.moc"
