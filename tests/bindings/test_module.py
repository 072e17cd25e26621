"""The module against the reference data, the command line, SymPy, pandas and, if it is there, Sage.

It reports on standard output, since ctest runs it through `quietly`, which allows nothing on standard error.
"""

import collections
import copy
import csv
import doctest
import gc
import importlib.util
import multiprocessing
import os
import pickle
import re
import signal
import subprocess
import sys
import tempfile
import threading
import types
import unittest
import warnings
from fractions import Fraction
from pathlib import Path

import skewmorphisms as sk
from skewmorphisms import _catalogue, _rows

ROOT = Path(__file__).resolve().parents[2]


def needs(name):
    return unittest.skipUnless(importlib.util.find_spec(name), f"{name} is not installed")


def reference(name):
    with open(ROOT / "tests" / "data" / name) as file:
        return list(csv.DictReader(file))


def as_csv(value):
    return "" if value is None else str(value).lower().replace(" ", "")


class Integer:
    """Like Sage's: no int, but usable as one."""

    def __init__(self, value):
        self.value = value

    def __index__(self):
        return self.value


class SageElement:
    """Like Sage's PermutationGroupElement: it acts on 1, ..., degree."""

    def __init__(self, cycle, degree):
        self.cycle, self.degree = cycle, degree

    def parent(self):
        return types.SimpleNamespace(domain=lambda: [*range(1, self.degree + 1)])

    def __call__(self, x):
        return dict(zip(self.cycle, self.cycle[1:] + self.cycle[:1], strict=True)).get(x, x)

    def __str__(self):
        return str(self.cycle)


def run_python(script, through=()):
    """The time limit only keeps a hang from lasting for ever."""
    command = [*through, sys.executable, "-c", "import skewmorphisms as sk\n" + script]
    return subprocess.run(command, capture_output=True, text=True, timeout=120)


class Case(unittest.TestCase):
    def warned(self, pattern, call):
        """What a lambda returns. It must give one such warning, attributed to its own line."""
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always")
            result = call()
        self.assertEqual([(w.filename, w.lineno) for w in caught], [(__file__, call.__code__.co_firstlineno)])
        self.assertRegex(str(caught[0].message), pattern)
        return result


class Values(Case):
    def test_columns_are_those_of_the_reference(self):
        for name, rows in [
            ("morphisms-1-54.csv", sk.morphisms(range(1, 55))),
            ("invariants.csv", sk.morphisms("1-54")),
            ("counts-1-1000.csv", sk.counts(range(1, 1001))),
            ("maps-1-64.csv", sk.maps(range(1, 65))),
        ]:
            for expected, row in zip(reference(name), rows, strict=True):
                found = {column: getattr(row, column) for column in expected}
                self.assertEqual({column: as_csv(value) for column, value in found.items()}, expected)

    def test_names_stand_for_labels(self):
        phi = sk.Morphism("S328.23.83")
        self.assertEqual((phi.label, phi.name, phi.metacyclic), ("328.20.b1", "S328.23.83", False))
        self.assertEqual(list(phi.factors), [sk.Morphism("8.4.a2"), sk.Morphism("41.10.a2")])
        self.assertEqual(sk.identify(phi.formula, 328), phi)
        self.assertEqual(sk.Dessin("S4.3.1-S4.3.1").label, "4.2.a1-4.2.a1")

    def test_morphisms_are_values(self):
        every = list(sk.morphisms([27, 9]))
        self.assertEqual(sorted(reversed(every)), every)
        self.assertEqual(len(set(every + pickle.loads(pickle.dumps(every)))), 92)
        self.assertNotEqual(sk.Morphism("7.6.a1"), sk.Map("7.6.a1"))
        self.assertEqual(sk.Morphism("9.6.b2").map, sk.Map("9.6.a1"))
        self.assertEqual(sk.Morphism("18.9.b1").chain[1], sk.Morphism("18.9.b1'"))
        self.assertEqual(every[7]["n/order"], Fraction(3, 2))
        self.assertRaises(AttributeError, setattr, every[0], "order", 2)
        self.assertRaises(AttributeError, getattr, every[0], "oder")
        self.assertIn("(1,3,5)", sk.Morphism("6.3.a1")._repr_latex_())

    def test_calls_satisfy_the_definition(self):
        for phi in sk.morphisms(18):
            for a in range(18):
                image = 1
                for _ in range(phi.power(a)):
                    image = phi(image)
                self.assertEqual(phi(a + 1), (phi(a) + image) % 18)
            self.assertEqual(sk.identify([phi(x) for x in range(18)]), phi)
        self.assertEqual(sk.Morphism("6.3.a1")(6 * 10**30 - 5), 3)

    def test_anything_with_an_index_is_an_integer(self):
        self.assertEqual(sk.count(Integer(18)).total, 30)
        self.assertEqual(len(list(sk.morphisms([Integer(6)], limit=Integer(3)))), 3)
        self.assertEqual(sk.identify(map(Integer, [0, 3, 2, 5, 4, 1]))(Integer(1)), 3)
        self.assertEqual(list(sk.morphisms([])), [])

    def test_comparisons_agree_with_filters(self):
        for where, test in [
            ("derived = 3.2.a1", lambda phi: phi.derived == "3.2.a1"),
            ("derived = 3.2.a1", lambda phi: phi.derived in {"3.2.a1"}),
            ("derived != 3.2.a1", lambda phi: phi.derived != "3.2.a1"),
            ("kind = proper", lambda phi: phi.kind == "proper"),
            ("kind != proper", lambda phi: phi.kind != "proper"),
            ("kind = non-preserving", lambda phi: phi.kind in {"non-preserving"}),
            ("proper", lambda phi: phi.proper),
            ("coset_preserving", lambda phi: phi.coset_preserving),
        ]:
            expected = list(sk.morphisms([6, 9], where))
            self.assertTrue(expected)
            self.assertEqual(list(filter(test, sk.morphisms([6, 9]))), expected, where)
        for word in ["kind", "automorphism", "proper or true", "", None]:
            self.assertNotEqual(sk.Morphism("6.3.a1").kind, word)

    def test_a_listing_is_true_while_it_has_a_row(self):
        self.assertFalse(sk.morphisms(5, "proper"))
        rows = sk.morphisms(6, "proper")
        self.assertTrue(rows)
        self.assertEqual(list(rows), ["6.3.a1", "6.3.a2"])
        self.assertFalse(rows)

    def test_ranges_and_labels_in_place_of_them(self):
        self.assertEqual([row.n for row in sk.counts(["2-4", 7])], [2, 3, 4, 7])
        self.assertEqual(list(sk.maps("9.6.b2")), [sk.Map("9.6.a1")])
        self.assertEqual(list(sk.maps(sk.Morphism("9.6.b2"))), [sk.Map("9.6.a1")])
        expected = [dessin for dessin in sk.dessins(6, 6) if dessin.phi == "6.3.a1"]
        self.assertTrue(expected)
        self.assertEqual(list(sk.dessins("6.3.a1", 6)), expected)
        self.assertRaisesRegex(TypeError, "not a label", sk.dessin_counts, "6.3.a1", 6)

    def test_labels_in_a_tally_name_rows_of_the_right_table(self):
        self.assertEqual(sk.tally(9, "genus", of="maps")[-1].first, sk.Map("9.6.a1"))
        for of, by, kind in [
            ("maps", "label", sk.Map),
            ("maps", "mirror", sk.Map),
            ("morphisms", "map", sk.Map),
            ("morphisms", "map.mirror", sk.Map),
            ("morphisms", "derived.map", sk.Map),
            ("morphisms", "derived.derived", sk.Morphism),
        ]:
            self.assertIs(type(sk.tally(9, by, of=of)[-1][by]), kind, by)

    def test_each_entry_of_a_list_is_read_by_itself(self):
        columns = sk.morphisms(6).to_dict(["order=3", "2^3", "n, h", "n"])
        self.assertEqual(list(columns), ["order=3", "2^3", "n", "h"])
        self.assertEqual(columns["2^3"], [8] * 4)
        self.assertEqual(sk.tally(6, ["order=3", "2^3"]).to_dict()["2^3"], [8, 8])

    def test_families_give_their_letters(self):
        groups = [(row.n, row.p, row["total(p)"]) for row in sk.counts("8*p up to 60")]
        self.assertEqual(groups, [(24, 3, 2), (40, 5, 4), (56, 7, 6)])
        phi = sk.counterexample("p*q", "automorphism or p = 2")
        self.assertEqual((phi.n, phi.p, phi.q), (21, 3, 7))
        self.assertEqual([(row.e, row.count) for row in sk.tally("3^e up to 9", "e")], [(1, 2), (2, 10)])
        self.assertEqual(next(sk.dessin_counts("3^e up to 3", "2*p")).to_dict()["e"], 1)
        self.assertEqual([row.n for row in sk.counts(["2^e up to 8", 5])], [2, 4, 5, 8])

    def test_columns_named_with_as(self):
        self.assertEqual(sk.counts([24, 40]).to_dict("n, n/8 as p"), {"n": [24, 40], "p": [3, 5]})
        rows = sk.tally([24, 40], ["n/8 as p", "n/8 as p"], "proper")
        self.assertEqual([(row.p, row["8 * p"]) for row in rows], [(3, 24), (5, 40)])
        self.assertEqual(copy.copy(rows).to_dict("p"), {"p": [3, 5]})
        self.assertRaisesRegex(sk.SkewError, "named p already", sk.counts(8).to_dict, ["n as p", "n/8 as p"])
        for of, by, kind in [
            ("maps", "label as x", sk.Map),
            ("morphisms", "map as x", sk.Map),
            ("morphisms", "derived.map.mirror as x", sk.Map),
            ("morphisms", "derived as x", sk.Morphism),
        ]:
            self.assertIs(
                type(sk.tally(9, by, "proper" if of == "morphisms" else None, of=of)[-1].x), kind, by
            )

    def test_stores(self):
        with tempfile.TemporaryDirectory() as folder:
            one, other, both = (Path(folder) / name for name in ("one.db", "other.db", "both.db"))
            self.assertEqual((sk.census(range(1, 10), one), sk.census([11, 12], other)), (9, 2))
            self.assertEqual(sk.merge(both, [one, other]).gaps, [10])
            rows = sk.Catalogue(store=both, threads=1).morphisms(9)
            gc.collect()  # the catalogue is gone
            self.assertEqual([phi.derived.n for phi in rows], [phi.order for phi in sk.morphisms(9)])
            self.assertRaisesRegex(sk.SkewError, "missing.db", sk.Catalogue, Path(folder) / "missing.db")

    @needs("sympy")
    def test_sympy(self):
        from sympy import Dict, FiniteSet
        from sympy.combinatorics import Cycle, Permutation

        self.assertEqual(sk.Morphism("6.3.a1").to_sympy(), Permutation(1, 3, 5))
        self.assertEqual(sk.identify(~Permutation(1, 3, 5)).label, "6.3.a2")
        self.assertEqual(sk.identify(Permutation(0), n=6).label, "6.1.a1")
        self.assertEqual(sk.identify(Cycle(1, 3, 5), 6), "6.3.a1")
        self.assertEqual(sk.identify(Cycle(), 6), "6.1.a1")
        for phi in sk.morphisms([1, 18]):
            self.assertEqual(sk.identify(phi.to_sympy().cyclic_form, phi.n), phi)
            self.assertEqual(sk.identify(phi.to_sympy().full_cyclic_form, phi.n), phi)
            self.assertEqual(sk.identify(Dict(dict(enumerate(phi.images)))), phi)
        self.assertRaises(sk.NotSkewError, sk.identify, Dict(dict(enumerate([0, 2, 1, 3, 4, 5]))))
        self.assertRaisesRegex(TypeError, "no order", sk.identify, FiniteSet(0, 2, 1))

    @needs("pandas")
    def test_pandas(self):
        frame = sk.morphisms(18).to_pandas(["label", "order", "antibalanced"])
        self.assertEqual((frame.shape, frame["antibalanced"].dtype), ((30, 3), bool))
        self.assertEqual(sk.tally(range(1, 101), "complexity").to_pandas()["count"].sum(), 8288)

    @needs("pandas")
    def test_dtypes_follow_the_types_of_the_columns(self):
        import pandas

        frame = sk.morphisms(range(5, 8)).to_pandas(["map.reflexible", "map.genus*10^17+1", "map.n/2", "n/1"])
        self.assertEqual(list(map(str, frame.dtypes)), ["boolean", "Int64", "object", "int64"])
        self.assertEqual((~frame["map.reflexible"].dropna()).sum(), 4)
        self.assertEqual(list(frame.iloc[-1, 1:3]), [10**17 + 1, Fraction(7, 2)])
        self.assertEqual(sk.morphisms(1).to_pandas("beta.n")["beta.n"].dtype, "Int64")
        self.assertEqual(sk.morphisms([]).to_pandas("proper")["proper"].dtype, bool)
        self.assertRaisesRegex(AttributeError, "to_pandas", pandas.DataFrame, sk.tally(18, "kind"))

    @needs("pandas")
    def test_a_series_is_read_by_its_index(self):
        from pandas import DataFrame, Series

        images = [0, 3, 2, 5, 4, 1]
        for series in [
            Series(images).sort_values(),
            Series([3, 2, 5, 4, 1, 6], range(1, 7)).sort_values(),
            Series([3, 2, 5, 4, 1, 6]),
            Series(images, list("fedcba")),
        ]:
            self.assertEqual(sk.identify(series), "6.3.a1")
        self.warned("index", lambda: sk.identify(Series([3, 2, 5, 4, 1, 6]).sort_values()))
        self.assertRaisesRegex(TypeError, "data frame", sk.identify, DataFrame([images]))

    def test_mappings_cycles_and_tuples(self):
        images = dict(enumerate([0, 3, 2, 5, 4, 1]))
        for kind in dict, collections.UserDict, collections.ChainMap, types.MappingProxyType:
            self.assertEqual(sk.identify(kind(images)), "6.3.a1")
        for value in [(1, 3, 5)], [[1, 3, 5], [2]], (1, 3, 5), (0, 3, 2, 5, 4, 1), (3, 2, 5, 4, 1, 6):
            self.assertEqual(sk.identify(value, 6), "6.3.a1")
        self.assertEqual(self.warned("if it is a cycle", lambda: sk.identify((1, 2), 3)), "3.1.a1")
        self.assertEqual(self.warned("if it is a cycle", lambda: sk.identify((1, 2, 3), 4)), "4.1.a1")
        with self.assertWarnsRegex(UserWarning, "read as a cycle"), self.assertRaises(sk.NotSkewError):
            sk.identify([[0, 3, 2, 5, 4, 1]], 6)

    def test_sage_may_take_the_degree_from_the_cycles(self):
        self.assertEqual(self.warned("6", lambda: sk.identify(SageElement((1, 3, 5), 5))), "6.3.a1")
        self.assertEqual(sk.identify(SageElement((1, 3, 5), 5), 6), "6.3.a1")
        self.assertEqual(sk.identify(SageElement((1, 3, 5), 6)), "6.3.a1")
        self.assertRaises(sk.NotSkewError, sk.identify, SageElement((1, 3, 5), 7))

    @needs("sage")
    def test_sage(self):
        from sage.all import ZZ, Permutation, PermutationGroupElement, SymmetricGroup, latex, srange, vector

        for phi in sk.morphisms(srange(ZZ(1), ZZ(19))):
            self.assertEqual(phi.to_sage().order(), phi.order)
            self.assertEqual(sk.identify(phi.to_sage()), phi)
        self.assertEqual(sk.identify(Permutation([3, 2, 5, 4, 1, 6]))(ZZ(1)), 3)
        self.assertEqual(sk.identify(SymmetricGroup(range(6))((1, 3, 5))).label, "6.3.a1")
        self.assertEqual(self.warned("6", lambda: sk.identify(PermutationGroupElement("(1,3,5)"))), "6.3.a1")
        self.assertEqual(sk.identify(vector([0, 3, 2, 5, 4, 1])), "6.3.a1")
        self.assertIn(r"\varphi", latex(sk.Morphism("6.3.a1")))


class Computing(Case):
    def test_results_are_those_of_the_images(self):
        phi = sk.Morphism("18.9.b1")
        self.assertEqual((phi ** Integer(2)).images, [phi(phi(x)) for x in range(18)])
        self.assertEqual([phi.inverse()(phi(x)) for x in range(18)], list(range(18)))
        self.assertEqual({~phi, phi**-1, phi**8}, {phi.inverse()})
        self.assertEqual(phi.conjugate(5).images, [11 * phi(5 * x) % 18 for x in range(18)])
        self.assertEqual(phi.quotient(6).images, [phi(x) % 6 for x in range(6)])
        self.assertEqual(phi.restriction(2).images, [phi(2 * x) // 2 for x in range(9)])
        product = phi.direct_product(sk.Morphism("5.4.a1"))
        self.assertEqual((product.quotient(18), product.quotient(5)), (phi, "5.4.a1"))

    def test_what_is_not_skew_says_why(self):
        phi = sk.Morphism("6.3.a1")
        for compute, reason in [
            (lambda: sk.Morphism("9.6.b1") ** 3, "power 3 of 9.6.b1 is not skew"),
            (lambda: phi.quotient(3), "not defined modulo 3"),
            (lambda: phi.restriction(3), "takes 3 to 5"),
            (lambda: phi.direct_product("7.3.a1"), "not 1 modulo 3"),
        ]:
            self.assertRaisesRegex(sk.NotSkewError, reason, compute)

    def test_large_groups_are_listed(self):
        self.assertEqual([phi.h for phi in sk.morphisms(999999937, "order <= 2")], [1, 999999936])
        self.assertEqual(sum(row.count for row in sk.tally(3**18, "kind")), 3**34 + 1)
        with self.assertWarnsRegex(Warning, r"10\^16 morphisms"):
            self.assertEqual(next(sk.morphisms(10**9)).label, "S1000000000.1.1")
        self.assertRaisesRegex(sk.SkewError, "limit of 100000$", sk.morphisms, 100001, classes=True)

    def test_a_range_without_a_lift_says_where_one_is(self):
        with self.assertWarnsRegex(Warning, "the least n with one is 100172"):
            self.assertEqual(list(sk.lifts("317.316.a1", range(1, 1000))), [])
        self.assertEqual(next(sk.lifts("317.316.a1")).label, "S100172.633.159")

    def test_groups_go_past_the_limit_of_labels(self):
        self.assertEqual(sk.count(3**18).total, 3**34 + 1)
        self.assertEqual([group.n for group in sk.counts([6, 10**9])], [6, 10**9])
        self.assertTrue(sk.conjecture([3**17], "9 * total = n^2 + 9", of="groups"))
        self.assertRaisesRegex(sk.SkewError, "limit of 1000000000", sk.count, 10**9 + 1)
        self.assertRaisesRegex(sk.SkewError, "limit of 100000$", sk.maps, [100001])

    def test_a_morphism_of_a_large_group(self):
        phi = sk.Morphism("S387420489.132917411.144834187")
        self.assertEqual((phi(2), phi.power(99991), phi.complexity), (369087082, 87076293, 35))
        self.assertEqual(phi.derived.label, "S258280326.157433577.40257146")
        self.assertEqual((phi.class_, phi.prefix, phi.map), (None, None, None))
        self.assertEqual((~phi)(phi(5)), 5)
        self.assertEqual(phi.quotient(9).n, 9)
        self.assertEqual(sk.construct(phi.n, phi.h, phi.derived, phi.beta), phi)
        self.assertEqual(sk.identify("x -> " + phi.formula, n=phi.n), phi)
        self.assertEqual(pickle.loads(pickle.dumps(phi)), phi)
        self.assertIn(phi.label, phi._repr_latex_())
        self.assertRaisesRegex(sk.SkewError, "limit of 100000", lambda: phi.images)
        self.assertRaises(sk.NotSkewError, sk.identify, "x -> 2x", n=10**9)

    def test_bad_input(self):
        phi = sk.Morphism("6.3.a1")
        self.assertRaisesRegex(sk.SkewError, "not a unit", phi.conjugate, 2)
        self.assertRaisesRegex(sk.SkewError, "not coprime", phi.direct_product, phi)
        self.assertRaisesRegex(sk.SkewError, "x = 0 and x = 3", sk.identify, "x -> x^2", 9)
        self.assertRaises(TypeError, lambda: phi**0.5)


class Mistakes(Case):
    @unittest.skipUnless("SKEW_PROGRAM" in os.environ, "SKEW_PROGRAM is not set")
    def test_messages_are_those_of_the_command_line(self):
        for call, arguments in [
            (lambda: sk.count(0), ["count", "0"]),
            (lambda: sk.morphisms(range(1, 10**30)), ["list", f"1-{10**30 - 1}"]),
            (lambda: sk.morphisms(6, "oder = 3"), ["list", "6", "--where", "oder = 3"]),
            (lambda: list(sk.morphisms(70, "2^n > 1")), ["list", "70", "--where", "2^n > 1"]),
            (lambda: sk.Morphism("9.6.b5"), ["show", "9.6.b5"]),
            (lambda: sk.identify([0, 1, 1]), ["check", "[0, 1, 1]"]),
            (lambda: sk.tally(6, "images"), ["tally", "6", "--by", "images"]),
            (lambda: sk.dessins(2, 9999), ["dessins", "2", "9999"]),
        ]:
            with self.assertRaises(sk.SkewError) as caught:
                call()
            printed = subprocess.run([os.environ["SKEW_PROGRAM"], *arguments], capture_output=True, text=True)
            self.assertIn(str(caught.exception), printed.stderr)

    def test_witnesses(self):
        with self.assertRaisesRegex(sk.NotSkewError, "no power") as caught:
            sk.identify([0, 3, 2, 1, 4, 5])
        self.assertEqual(caught.exception.element, 1)
        self.assertRaisesRegex(sk.NotSkewError, "E3", sk.construct, 18, 3, "9.6.b2", "9.1.a1")
        self.assertRaisesRegex(sk.SkewError, "more than one", sk.identify, "6.3.a1\n6.3.a2")
        self.assertRaises(TypeError, sk.count, 1.5)
        self.assertRaisesRegex(TypeError, "bytes", sk.counts, b"6")

    def test_an_argument_of_the_wrong_type_is_named(self):
        for name, call in [
            ("where", lambda: sk.morphisms(1, 10)),
            ("where", lambda: sk.morphisms(6, lambda phi: phi.order == 3)),
            ("where", lambda: sk.tally(6, "h", 0)),
            ("claim", lambda: sk.conjecture(6, True)),
            ("of", lambda: sk.tally(6, "n", of=sk.maps)),
            ("by", lambda: sk.tally(6, [len])),
            ("columns", lambda: sk.counts(6).to_dict(3)),
            ("expression", lambda: sk.count(6)[0]),
        ]:
            self.assertRaisesRegex(TypeError, f"`{name}` must be a string", call)
        self.assertRaisesRegex(sk.SkewError, "h = .* out of range", sk.construct, 18, 2**40, "9.6.b2")

    def test_an_untested_claim_gives_a_warning(self):
        trial = sk.conjecture(range(1, 30), "n > 50 implies false")
        self.assertTrue(trial.vacuous)
        self.warned("nothing was tested", lambda: bool(trial))
        self.warned("nothing was tested", lambda: trial.holds)
        self.warned("nothing was tested", lambda: sk.counterexample(5, "proper implies h = 0"))

    def test_a_doubtful_range_gives_a_warning(self):
        self.warned("two numbers", lambda: sk.counts("2,100"))
        self.warned("two numbers", lambda: sk.counts(["2,100", 5]))
        self.warned("two numbers", lambda: sk.dessins("2,100", 3))
        self.warned("two numbers", lambda: sk.tally("2,100", "n"))
        self.warned("two numbers", lambda: sk.conjecture("2,100", "n > 0"))
        self.warned("range of exponents", lambda: sk.counts("3^1..9"))
        self.assertEqual([row.n for row in sk.counts([2, 100])], [2, 100])

    def test_a_doubtful_expression_gives_a_warning(self):
        doubtful = "n mod 4 = 6"
        for call in [
            lambda: list(sk.morphisms(6, doubtful)),
            lambda: sk.morphisms(6).to_dict(["n", f"h, {doubtful}"]),
            lambda: sk.tally(6, doubtful),
            lambda: sk.tally(6, "n", doubtful),
            lambda: sk.conjecture(6, doubtful),
            lambda: sk.counterexample(6, "n > 1", doubtful),
            lambda: sk.count(6)[doubtful],
        ]:
            self.warned("read as a congruence", call)

    def test_a_congruence_is_read_as_one(self):
        self.assertEqual(sk.counterexample("1-100", "n = 2 mod 4 implies complexity <= 2"), "18.6.b1")

    def test_a_listing_that_failed_does_not_look_finished(self):
        rows = sk.morphisms(70, "2^n > 1")
        self.assertRaises(sk.SkewError, list, rows)
        self.assertRaises(sk.SkewError, list, rows)

    def test_stray_standard_error_fails_the_tests(self):
        quietly = [Path(__file__).with_name("quietly")]
        self.assertEqual(run_python("sk.counts('2-100')", quietly).returncode, 0)
        self.assertEqual(run_python("raise SystemExit(3)", quietly).returncode, 3)
        noisy = run_python("sk.counts('2,100')", quietly)
        self.assertEqual(noisy.returncode, 1)
        self.assertIn("two numbers", noisy.stderr)


def answers(n):
    return sk.count(n), sk.tally(n, "kind"), sk.conjecture(n, "total < 5", of="groups")


class Processes(Case):
    def test_rows_are_pickled_and_copied_by_value(self):
        by = "kind, derived, class, map, n/order, antibalanced, cycle_type"
        tally = sk.tally(9, by)
        for clone in copy.copy, copy.deepcopy, lambda value: pickle.loads(pickle.dumps(value)):
            for row in sk.count(6), next(sk.dessin_counts(9, 27)), tally[-1]:
                self.assertEqual(clone(row), row)
            self.assertEqual(clone(sk.count(18))["total / classes"], Fraction(15, 4))
            self.assertEqual(clone(sk.count(18)).factorisation, "2*3^2")
            self.assertEqual(clone(tally).to_dict(), tally.to_dict())
            self.assertEqual(clone(tally)[-1].map, sk.Map("9.6.a2"))
            self.assertTrue(clone(tally)[-1]["proper and count < 9"])
            self.assertEqual(clone(sk.tally(5, "h", "proper")).to_dict("h"), {"h": []})
            self.assertEqual(clone(sk.NotSkewError("why", 3)).element, 3)
            self.assertEqual(clone(sk.Catalogue(threads=1)).count(6).total, 4)
        self.assertRaisesRegex(TypeError, r"list\(listing\)", pickle.dumps, sk.morphisms(6))

    def test_functions_and_answers_cross_to_other_processes(self):
        with multiprocessing.get_context("spawn").Pool(1) as pool:
            self.assertEqual([row.total for row in pool.map(sk.count, [6, 9])], [4, 10])
            self.assertEqual(pool.map(sk.identify, [[0, 3, 2, 5, 4, 1]]), [sk.Morphism("6.3.a1")])
            count, tally, trial = pool.apply(answers, [9])
        self.assertEqual(
            (count.total, [row.count for row in tally], trial.counterexample), (10, [6, 4], count)
        )

    @unittest.skipUnless(hasattr(os, "fork"), "there is no fork")
    def test_a_forked_child_can_work_and_exit(self):
        script = """
import os, sys, warnings
warnings.filterwarnings("ignore", ".*multi-threaded")
begun, fresh = sk.morphisms("1-100000"), sk.morphisms(6)
next(begun)
if os.fork() == 0:
    try:
        next(begun)
    except RuntimeError as error:
        print("fork" in str(error), len(list(fresh)), sk.count(18).total)
    sys.exit(0)
print(os.wait()[1], next(begun))
"""
        ended = run_python(script)
        self.assertEqual((ended.stdout, ended.stderr), ("True 4 30\n0 2.1.a1\n", ""))

    def test_threads_share_a_listing_without_loss(self):
        rows, parts = sk.morphisms("1-100"), [[], []]
        threads = [threading.Thread(target=part.extend, args=[rows]) for part in parts]
        for thread in threads:
            thread.start()
        for thread in threads:
            thread.join()
        self.assertEqual((len(parts[0] + parts[1]), len(set(parts[0] + parts[1]))), (8288, 8288))

    def test_an_interrupted_listing_goes_on(self):
        signal.signal(signal.SIGINT, signal.default_int_handler)
        rows = sk.morphisms("1-100000", "h > n or n = 6")
        self.assertEqual([next(rows).order for _ in range(4)], [1, 2, 3, 3])
        for call in next, list, bool:  # a listing that took itself for finished would return at once
            threading.Timer(0.05, signal.raise_signal, [signal.SIGINT]).start()
            self.assertRaises(KeyboardInterrupt, call, rows)

    def test_long_calls_let_go_of_the_gil_and_stop_at_an_interrupt(self):
        signal.signal(signal.SIGINT, signal.default_int_handler)
        for call in [lambda: sk.tally("1-100000", "h"), lambda: next(sk.morphisms("1-100000", "h > n"))]:
            threading.Timer(0.05, signal.raise_signal, [signal.SIGINT]).start()
            self.assertRaises(KeyboardInterrupt, call)

    def test_python_can_end_in_the_middle_of_a_listing(self):
        ended = run_python("rows = sk.morphisms('1-100000'); next(rows)")
        self.assertEqual((ended.returncode, ended.stderr), (0, ""))


def load_tests(loader, tests, pattern):
    parser = doctest.DocTestParser()
    texts = [Path(module.__file__).read_text() for module in (sk, _catalogue, _rows)]
    examples = [
        text for source in texts for text in re.findall(r'"""(.*?)"""', source, re.S) if ">>>" in text
    ]
    manual = re.findall(r"```pycon\n(.*?)```", (ROOT / "docs" / "python-and-gap.md").read_text(), re.S)
    assert len(examples) > 15 and manual
    for text in examples + manual:
        tests.addTest(doctest.DocTestCase(parser.get_doctest(text, {"sk": sk}, text[:40], None, 0)))
    return tests


if __name__ == "__main__":
    unittest.main(testRunner=unittest.TextTestRunner(sys.stdout))
