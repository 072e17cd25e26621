"""The questions that can be asked."""

from __future__ import annotations

import os
from collections.abc import Iterable
from dataclasses import dataclass
from os import PathLike
from typing import Any, SupportsIndex

from . import _core
from ._arguments import (
    Columns,
    Range,
    column_texts,
    condition,
    number,
    permutation_text,
    range_text,
    small_integer,
    string,
    warn,
)
from ._rows import (
    DEFAULT_ENGINE,
    FORK_SENSITIVE,
    Dessin,
    Labelled,
    Listing,
    Map,
    Morphism,
    Row,
    Table,
    morphism_in,
    row_at,
)

Path = str | PathLike[str]
Limit = SupportsIndex | None


@dataclass(frozen=True)
class Trial:
    """How a claim has fared on a range, which proves nothing beyond that range."""

    cases: int
    premises: int | None
    """For `implies`, the cases in which its left side held."""
    counterexample: Any
    """The least row for which it fails, or None."""
    parts: list[tuple[str, Any]]
    """The value of each part of the claim there."""

    @property
    def holds(self) -> bool:
        """Whether there is no counterexample. It warns if there was nothing to test."""
        if self.vacuous:
            warn("nothing was tested: there is no case, or none for the left side of 'implies'")
        return self.counterexample is None

    @property
    def vacuous(self) -> bool:
        """Whether there was nothing to test."""
        return self.counterexample is None and (self.cases if self.premises is None else self.premises) == 0

    def __bool__(self) -> bool:
        return self.holds


@dataclass(frozen=True)
class Merge:
    """The n that a store now holds, those that it lacks in between, and those on which sources disagree."""

    held: list[int]
    gaps: list[int]
    disagreements: list[int]


def _label_as_text(value: Range | Labelled) -> Range:
    return value.label if isinstance(value, Labelled) else value


class Catalogue:
    """Computes on demand, and remembers recent results. The module's functions are those of one catalogue.

    Make another to read a `store`, or to use at most so many `threads`. A range `ns` is an integer, a text
    such as "1-100", a family such as "8*p up to 500", whose letters are then columns, or any iterable of
    integers. `where` is a condition, as after --where.
    """

    def __init__(self, store: Path | None = None, threads: SupportsIndex = 0) -> None:
        self._open(None if store is None else os.fspath(store), small_integer("threads", threads))

    def _open(self, store: str | None, threads: int) -> None:
        # A path is made absolute, as another process may open it again from another folder.
        self._options = (store and os.path.join(os.getcwd(), store), threads)
        self._engine = DEFAULT_ENGINE if self._options == (None, 0) else _core.Engine(*self._options)
        FORK_SENSITIVE.add(self._engine)

    def __getstate__(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if name != "_engine"}

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state)
        self._open(*self._options)

    def _list(
        self, kind: str, ns: Range, other: str | None, classes: bool, where: str | None, limit: Limit
    ) -> Listing[Any]:
        most = None if limit is None else number(limit)
        source = self._engine.list(kind, range_text(ns), other, bool(classes), condition(where), most)
        return Listing(self._engine, source)

    def count(self, n: SupportsIndex | str) -> Row:
        """The counts of Z_n.

        >>> sk.count(18).total
        30
        """
        return next(self.counts(_core.modulus(number(n))))

    def counts(self, ns: Range, where: str | None = None, *, limit: Limit = None) -> Listing[Row]:
        """The counts of each Z_n.

        >>> [group.n for group in sk.counts(range(1, 40), "max_complexity > 3")]
        [18, 27, 36]
        >>> sk.counts("2^e up to 32").to_dict("e, count(proper) as proper")
        {'e': [1, 2, 3, 4, 5], 'proper': [0, 0, 2, 12, 60]}
        """
        return self._list("groups", ns, None, False, where, limit)

    def morphisms(
        self, ns: Range, where: str | None = None, *, classes: bool = False, limit: Limit = None
    ) -> Listing[Morphism]:
        """The skew morphisms in label order; with `classes`, the first member of each class.

        >>> next(sk.morphisms(range(1, 100001), where="complexity >= 5"))
        Morphism('27.18.b1')
        """
        return self._list("morphisms", ns, None, classes, where, limit)

    def lifts(
        self,
        alpha: Morphism | str,
        ns: Range | None = None,
        where: str | None = None,
        *,
        classes: bool = False,
        limit: Limit = None,
    ) -> Listing[Morphism]:
        """The morphisms that derive to `alpha`; with no `ns`, those on the least Z_n that has any.

        >>> [phi.label for phi in sk.lifts("6.3.a1", 9)]
        ['9.6.b1', '9.6.b2']
        >>> next(sk.lifts("101.100.a1")).n
        10100
        """
        if ns is None:
            return self._list("least_lifts", (), str(alpha), classes, where, limit)
        return self._list("lifts", ns, str(alpha), classes, where, limit)

    def roots(
        self, phi: Morphism | str, where: str | None = None, *, classes: bool = False, limit: Limit = None
    ) -> Listing[Morphism]:
        """The morphisms of which `phi` is a power, itself included.

        >>> len(list(sk.roots("9.3.a1")))
        8
        """
        return self._list("roots", (), str(phi), classes, where, limit)

    def maps(self, ns: Range | Morphism, where: str | None = None, *, limit: Limit = None) -> Listing[Map]:
        """The regular Cayley maps; for a morphism or its label, the one that it presents.

        >>> list(sk.maps(7, "not reflexible"))
        [Map('7.6.a1'), Map('7.6.a2')]
        """
        return self._list("maps", _label_as_text(ns), None, False, where, limit)

    def dessins(
        self, ms: Range | Morphism, ns: Range, where: str | None = None, *, limit: Limit = None
    ) -> Listing[Dessin]:
        """The complete regular dessins on each K_(m,n); for a morphism or its label, those that have it as φ.

        >>> [dessin.genus for dessin in sk.dessins(2, 4)]
        [1, 0]
        """
        return self._list("dessins", ns, range_text(_label_as_text(ms)), False, where, limit)

    def dessin_counts(
        self, ms: Range, ns: Range, where: str | None = None, *, limit: Limit = None
    ) -> Listing[Row]:
        """How many dessins each K_(m,n) has.

        >>> next(sk.dessin_counts(9, 27)).total
        27
        """
        return self._list("dessin_counts", ns, range_text(ms), False, where, limit)

    def identify(self, permutation: Any, n: SupportsIndex | None = None) -> Morphism:
        """The morphism that is this permutation.

        That is a list of images or of cycles, a mapping, a permutation of SymPy or Sage, or a text for
        `skew check`.

        Raises NotSkewError if it is not skew. Where the input could be read in two ways, a warning says so.

        >>> sk.identify([0, 3, 2, 5, 4, 1]).label
        '6.3.a1'
        >>> sk.identify("(1,3,5)", n=6).order
        3
        >>> sk.identify("x -> 2x + 3x^2", n=9)
        Morphism('9.6.b2')
        """
        size = None if n is None else _core.modulus(number(n))
        if isinstance(permutation, str | Morphism):
            text = str(permutation)
        else:
            text, size = permutation_text(permutation, size)
        return morphism_in(self._engine, self._engine.identify(text, None if size is None else str(size)))

    def construct(
        self, n: SupportsIndex, h: SupportsIndex, alpha: Morphism | str, beta: Morphism | str | None = None
    ) -> Morphism:
        """The morphism of Z_n with the reduction (h, α, β). Raises NotSkewError if a condition fails.

        >>> sk.construct(18, 3, "9.6.b2", "9.3.a1")
        Morphism('18.9.b1')
        """
        return morphism_in(
            self._engine,
            self._engine.construct(
                number(n), small_integer("h", h), str(alpha), None if beta is None else str(beta)
            ),
        )

    def tally(self, ns: Range, by: Columns, where: str | None = None, *, of: str = "morphisms") -> Table:
        """How many rows have each value of some columns or expressions.

        >>> sk.tally(18, "proper")
        Row(proper=False, count=6, classes=4, first='18.1.a1')
        Row(proper=True, count=24, classes=4, first='18.3.a1')
        """
        rows = self._engine.tally(
            string("of", of, "maps"), range_text(ns), column_texts("by", by), condition(where)
        )
        return Table(self._engine, rows)

    def conjecture(self, ns: Range, claim: str, where: str | None = None, *, of: str = "morphisms") -> Trial:
        """Tries a claim on every row, in order, until it fails.

        >>> sk.conjecture(range(1, 101), "complexity <= 4").parts
        [('complexity <= 4', False), ('complexity', 5)]
        """
        cases, premises, least, parts = self._engine.conjecture(
            string("of", of, "maps"), range_text(ns), string("claim", claim, "order <= n"), condition(where)
        )
        return Trial(cases, premises, None if least is None else row_at(self._engine, least), parts)

    def counterexample(
        self, ns: Range, claim: str, where: str | None = None, *, of: str = "morphisms"
    ) -> Any:
        """The least row for which a claim fails, or None. It warns if there was nothing to test.

        >>> sk.counterexample(range(1, 2001), "complexity <= 4")
        Morphism('27.18.b1')
        """
        trial = self.conjecture(ns, claim, where, of=of)
        return None if trial.holds else trial.counterexample

    def census(self, ns: Range, store: Path) -> int:
        """Adds to a store the n that it lacks, and returns how many those were."""
        return self._engine.census(range_text(ns), os.fspath(store))


def merge(target: Path, sources: Iterable[Path]) -> Merge:
    """Adds to one store all that others hold, except an n on which any two disagree."""
    paths = [sources] if isinstance(sources, str | PathLike) else sources
    return Merge(*_core.merge(os.fspath(target), [os.fspath(path) for path in paths]))
