"""Rows as objects, and tables of them. Their attributes are the columns of the library's schemas."""

from __future__ import annotations

import contextlib
import functools
import operator
import os
import re
import weakref
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, Generic, NoReturn, SupportsIndex, TypeVar, overload

from . import _core
from ._arguments import Columns, column_texts, number, string, warn

DEFAULT_ENGINE = _core.Engine(None, 0)

# What has threads or locks, which do not survive a fork.
FORK_SENSITIVE: weakref.WeakSet[_core.Engine | _core.Stream] = weakref.WeakSet([DEFAULT_ENGINE])


def _after_fork() -> None:
    for item in FORK_SENSITIVE:
        with contextlib.suppress(_core.SkewError):  # an engine whose store is gone keeps what it has
            item.after_fork()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_after_fork)

RowT = TypeVar("RowT", bound="Row")


class NotSkewError(_core.SkewError):
    """A permutation, a triple or an operation gives no skew morphism.

    `witness` says why, with numbers that can be checked by hand, and `element` is where it fails.
    """

    def __init__(self, witness: str, element: int | None = None) -> None:
        super().__init__(witness)
        self.witness = witness
        self.element = element


@functools.lru_cache
def _is_of_kind(name: str, word: str) -> bool:
    return re.fullmatch(r"[\w-]+", word, re.ASCII) is not None and _core.is_of_kind(name, word)


class Kind(str):
    """The name of a kind. As in a filter, it also equals a word that includes it, such as "proper"."""

    __slots__ = ()

    def __eq__(self, other: object) -> bool:
        return _is_of_kind(str(self), str(other)) if isinstance(other, str) else NotImplemented

    def __ne__(self, other: object) -> bool:
        return not self == other

    def __hash__(self) -> int:
        return super().__hash__()


class Row:
    """A row of a table. Each column is an attribute, and any expression can be put in brackets.

    >>> group = sk.count(18)
    >>> group.total, group["total / classes"]
    (30, Fraction(15, 4))
    """

    __slots__ = ("_place",)
    _place: tuple[_core.Engine, _core.Rows, int]

    def __getitem__(self, expression: str) -> Any:
        engine, rows, index = self._place
        value, target = rows.cell(index, string("expression", expression, "n/order"))
        if not target or value is None:
            return value
        if target == "kind":
            return Kind(value)
        if isinstance(value, list):
            return [row_at(engine, engine.find(target, label)) for label in value]
        return row_at(engine, engine.find(target, value))

    __iter__ = None  # the brackets take no numbers

    def __getattr__(self, name: str) -> Any:
        column = name.removesuffix("_")  # as in class_
        if name.startswith("_") or not self._place[1].has(column):
            raise AttributeError(f"{type(self).__name__} has no column {name!r}", name=name, obj=self)
        return self[column]

    def __setattr__(self, name: str, value: object) -> None:
        raise AttributeError(f"{type(self).__name__} is immutable")

    def __delattr__(self, name: str) -> None:
        self.__setattr__(name, None)

    def __getstate__(self) -> Any:
        _, rows, index = self._place
        return rows.pickled(index, 1)

    def __setstate__(self, state: Any) -> None:
        _set_place(self, (DEFAULT_ENGINE, _core.Rows(DEFAULT_ENGINE, state), 0))

    def __dir__(self) -> Iterable[str]:
        return [*super().__dir__(), *self._place[1].names(False)]

    def to_dict(self) -> dict[str, Any]:
        """The default columns, with labels as strings."""
        _, rows, index = self._place
        return {name: rows.cell(index, name)[0] for name in rows.names(True)}

    def __eq__(self, other: object) -> bool:
        return type(other) is Row and self.to_dict() == other.to_dict()

    def __hash__(self) -> int:
        return hash(repr(self))

    def __repr__(self) -> str:
        return "Row(" + ", ".join(f"{name}={value!r}" for name, value in self.to_dict().items()) + ")"


_set_place = vars(Row)["_place"].__set__


@functools.total_ordering
class Labelled(Row):
    """A row with a permanent label, by which it is compared, hashed and pickled. It equals that label."""

    __slots__ = ()
    _kind: str

    def __new__(cls, label: str) -> Any:
        return row_at(DEFAULT_ENGINE, DEFAULT_ENGINE.find(cls._kind, str(label)))

    @property
    def label(self) -> str:
        return self._place[1].label(self._place[2])

    def _key(self) -> list[int]:
        return self._place[1].sort_key(self._place[2])

    def __eq__(self, other: object) -> bool:
        return isinstance(other, str | type(self)) and self.label == str(other)

    def __lt__(self, other: Labelled) -> bool:
        return self._key() < other._key() if isinstance(other, type(self)) else NotImplemented

    def __hash__(self) -> int:
        return hash(self.label)

    def __reduce__(self) -> tuple[type, tuple[str]]:
        return type(self), (self.label,)

    def __str__(self) -> str:
        return self.label

    def __repr__(self) -> str:
        return f"{type(self).__name__}({self.label!r})"


class Morphism(Labelled):
    """A skew morphism of Z_n. It is immutable, and ordered by label.

    >>> phi = sk.Morphism("18.9.b1")
    >>> phi(1), phi.order, phi.derived.label, phi.class_
    (3, 9, '9.6.b2', '18.9.b')
    >>> phi["order divides n"]
    True
    """

    __slots__ = ("_cached",)
    _cached: _core.Permutation
    _kind = "morphisms"

    def _permutation(self) -> _core.Permutation:
        try:
            return self._cached
        except AttributeError:
            object.__setattr__(self, "_cached", self._place[1].permutation(self._place[2]))
            return self._cached

    def __call__(self, x: SupportsIndex) -> int:
        """φ(x), where x counts modulo n."""
        phi = self._permutation()
        return phi.image(operator.index(x) % phi.n())

    image = __call__

    def power(self, x: SupportsIndex) -> int:
        """π(x), the power function.

        >>> [sk.Morphism("6.3.a1").power(x) for x in range(4)]
        [1, 2, 1, 2]
        """
        phi = self._permutation()
        return phi.power(operator.index(x) % phi.n())

    def _compute(self, operation: str, argument: str | None = None) -> Morphism:
        engine = self._place[0]
        return morphism_in(engine, engine.compute(operation, self.label, argument))

    def __pow__(self, exponent: SupportsIndex) -> Morphism:
        """φ composed with itself, for any integer exponent. Raises NotSkewError if that is not skew.

        >>> sk.Morphism("18.9.b1") ** 3
        Morphism('18.3.a1')
        """
        return self._compute("power", number(operator.index(exponent)))

    def inverse(self) -> Morphism:
        """φ⁻¹, which is always skew."""
        return self._compute("inverse")

    __invert__ = inverse

    def conjugate(self, unit: SupportsIndex) -> Morphism:
        """x ↦ φ(unit·x)/unit, a member of the same class."""
        return self._compute("conjugate", number(unit))

    def quotient(self, m: SupportsIndex) -> Morphism:
        """φ modulo a divisor m of n, on Z_m. Raises NotSkewError unless φ permutes the cosets of ⟨m⟩."""
        return self._compute("quotient", number(m))

    def restriction(self, m: SupportsIndex) -> Morphism:
        """x ↦ φ(mx)/m on Z_(n/m), for a divisor m of n. Raises NotSkewError unless φ preserves ⟨m⟩."""
        return self._compute("restriction", number(m))

    def direct_product(self, other: Morphism | str) -> Morphism:
        """The map that has these two as quotients, for coprime n. Raises NotSkewError if it is not skew.

        >>> sk.Morphism("8.4.a2").direct_product("41.10.a2")
        Morphism('328.20.b1')
        """
        return self._compute("product", str(other))

    def to_sympy(self) -> Any:
        """As SymPy's permutation of 0, …, n − 1."""
        from sympy.combinatorics import Permutation

        return Permutation(self.images)

    def to_sage(self) -> Any:
        """As an element of Sage's SymmetricGroup(n), in which n stands for 0."""
        from sage.all import SymmetricGroup

        return SymmetricGroup(self.n)(self.cycles)

    def _latex_(self) -> str:
        if self.class_ is None:  # a group too large for cycles
            return rf"\varphi_{{\mathrm{{{self.label}}}}} \text{{ on }} \mathbb{{Z}}_{{{self.n}}}"
        longest = 200
        cycles = self.cycles
        if len(cycles) > longest:
            cycles = cycles[: cycles.rindex(",", 0, longest)] + r",\ldots"
        cycles = r"\mathrm{id}" if self.order == 1 else cycles
        return rf"\varphi_{{\mathrm{{{self.label}}}}} = {cycles} \text{{ on }} \mathbb{{Z}}_{{{self.n}}}"

    def _repr_latex_(self) -> str:
        return f"${self._latex_()}$"


class Map(Labelled):
    """The regular Cayley map that a morphism presents.

    >>> sk.Map("7.6.a1").genus
    1
    """

    __slots__ = ()
    _kind = "maps"


class Dessin(Labelled):
    """A complete regular dessin.

    >>> sk.Dessin("2.1.a1-4.2.a1").faces
    4
    """

    __slots__ = ()
    _kind = "dessins"


_TYPES: dict[str, type[Row]] = {"morphisms": Morphism, "classes": Morphism, "maps": Map, "dessins": Dessin}


def _placed(kind: type[Row], engine: _core.Engine, rows: _core.Rows, index: int) -> Any:
    row = object.__new__(kind)
    _set_place(row, (engine, rows, index))
    return row


def row_at(engine: _core.Engine, rows: _core.Rows, index: int = 0) -> Any:
    return _placed(_TYPES.get(rows.kind(), Row), engine, rows, index)


def morphism_in(
    engine: _core.Engine, answer: tuple[_core.Rows | None, str, int | None, Sequence[str]]
) -> Morphism:
    """The morphism in an answer of the library, or else NotSkewError. Its notes become warnings."""
    rows, witness, element, notes = answer
    for note in notes:
        warn(note)
    if rows is None:
        raise NotSkewError(witness, element)
    found: Morphism = row_at(engine, rows)
    return found


def _dtype(kind: _core.Type, values: list[Any]) -> str | None:
    """pandas' dtype for a column. Left to itself, pandas makes floats or objects of a column with a gap."""
    if kind == _core.Type.YesNo:
        return "boolean" if None in values else "bool"
    if kind == _core.Type.Fraction and not all(value is None or isinstance(value, int) for value in values):
        return "object"
    if kind in (_core.Type.Integer, _core.Type.Fraction):
        return "Int64" if None in values else "int64"
    return None if values else "object"


class _Columns:
    _source: _core.Rows | _core.Listing

    def to_dict(self, columns: Columns = "default") -> dict[str, list[Any]]:
        """A list for each of these columns or expressions, over all rows, with labels as strings.

        >>> sk.morphisms(6, "proper").to_dict("label, n/order, antibalanced")
        {'label': ['6.3.a1', '6.3.a2'], 'n/order': [2, 2], 'antibalanced': [True, True]}
        """
        return {name: values for name, _, values in self._source.columns(column_texts("columns", columns))}

    def to_pandas(self, columns: Columns = "default") -> Any:
        """The same as a pandas DataFrame. Integers and truth values with gaps are Int64 and boolean."""
        import pandas

        found = self._source.columns(column_texts("columns", columns))
        return pandas.DataFrame(
            {name: pandas.Series(values, dtype=_dtype(kind, values)) for name, kind, values in found}
        )


class Listing(_Columns, Generic[RowT]):
    """An iterator over rows that are computed as they are wanted. It is true while it has a row left."""

    def __init__(self, engine: _core.Engine, source: _core.Listing) -> None:
        self._engine = engine
        self._source = source
        self._type = _TYPES.get(source.kind(), Row)
        self._stream = _core.Stream(source)
        FORK_SENSITIVE.add(self._stream)

    def __iter__(self) -> Iterator[RowT]:
        return self

    def __next__(self) -> RowT:
        rows, index = self._stream.next()
        row: RowT = _placed(self._type, self._engine, rows, index)
        return row

    def __bool__(self) -> bool:
        return self._stream.has_next()

    def __copy__(self) -> Listing[RowT]:
        return self

    def __reduce__(self) -> NoReturn:
        raise TypeError("a listing is an iterator, and cannot be pickled; use list(listing) or its to_dict()")


class Table(_Columns, Sequence[Row]):
    """Rows that are all at hand."""

    _source: _core.Rows

    def __init__(self, engine: _core.Engine, source: _core.Rows) -> None:
        self._engine = engine
        self._source = source

    def __getstate__(self) -> Any:
        return self._source.pickled(0, len(self))

    def __setstate__(self, state: Any) -> None:
        self._engine = DEFAULT_ENGINE
        self._source = _core.Rows(DEFAULT_ENGINE, state)

    @property
    def dtype(self) -> NoReturn:
        """pandas.DataFrame(table) asks for this."""
        raise AttributeError("a Table has no dtype; to make a data frame, use its to_pandas()")

    def __len__(self) -> int:
        return len(self._source)

    @overload
    def __getitem__(self, index: int) -> Row: ...
    @overload
    def __getitem__(self, index: slice) -> list[Row]: ...
    def __getitem__(self, index: int | slice) -> Any:
        chosen = range(len(self))[index]
        if isinstance(chosen, range):
            return [row_at(self._engine, self._source, i) for i in chosen]
        return row_at(self._engine, self._source, chosen)

    def __repr__(self) -> str:
        shown = 30
        lines = [repr(row) for row in self[:shown]]
        return "\n".join(lines + [f"… and {len(self) - shown} more"] * (len(self) > shown))
