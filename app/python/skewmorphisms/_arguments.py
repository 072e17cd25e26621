"""Python's values as the texts that the library reads, as it does the command line's."""

from __future__ import annotations

import inspect
import operator
import warnings
from collections.abc import Iterable
from typing import Any, SupportsIndex

from . import _core

Range = SupportsIndex | str | Iterable[SupportsIndex | str]
Columns = str | Iterable[str]


def warn(note: str) -> None:
    """Warns at the line that called the package."""
    frame, level = inspect.currentframe(), 1
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    warnings.warn(note, stacklevel=level)


def string(name: str, value: object, example: str) -> str:
    if not isinstance(value, str):
        raise TypeError(f"`{name}` must be a string, such as {example!r}, not {type(value).__name__}")
    return value


def condition(where: object) -> str:
    return "" if where is None else string("where", where, "order = 3")


def column_texts(name: str, value: Columns) -> list[str]:
    texts: Iterable[object] = [value] if isinstance(value, str) or not isinstance(value, Iterable) else value
    return [string(name, text, "order") for text in texts] or [""]  # the library refuses the empty text


def small_integer(name: str, value: SupportsIndex) -> int:
    """An integer that fits C++'s int."""
    integer = operator.index(value)
    if abs(integer) >= 2**31:
        raise _core.SkewError(f"{name} = {integer} is out of range")
    return integer


def number(value: SupportsIndex | str) -> str:
    return value if isinstance(value, str) else str(operator.index(value))


def range_text(ns: Range) -> str | None:
    """None stands for no n at all."""
    if isinstance(ns, bytes):
        raise TypeError("a range cannot be bytes; decode them first")
    if isinstance(ns, str) or not isinstance(ns, Iterable):
        return number(ns)
    if isinstance(ns, range) and ns.step == 1:
        return f"{ns.start}-{ns.stop - 1}" if ns else None
    # With the space, the library does not suspect [2, 100] of being 2100.
    return ", ".join(str(n) for item in ns for n in _core.moduli(number(item))) or None


def permutation_text(value: Any, n: int | None) -> tuple[str, int | None]:
    """The text of a permutation in any of the forms that `identify` takes, and its n if that is known."""
    if hasattr(value, "array_form"):  # SymPy's Permutation, which leaves out the fixed points at its end
        return _images([*value.array_form, *range(value.size, n or 0)]), n
    if isinstance(value, dict) and hasattr(value, "list"):  # SymPy's Cycle, which leaves out all of them
        return _images(value.get(x, x) for x in range(max(max(value.values(), default=0) + 1, n or 0))), n
    if hasattr(value, "parent") and hasattr(value.parent(), "domain"):  # of a group of Sage
        points = list(value.parent().domain())
        # Sage may have taken the degree from the largest point that moves. As that is n - 1 for a skew
        # morphism, the library is given the images of 1, 2, ..., from which it tells n.
        if n is None and points == list(range(1, len(points) + 1)):
            return _images(map(value, points)), n
        return str(value), len(points) if n is None else n
    if hasattr(value, "issubset"):
        raise TypeError("a set has no order, so it is no list of images")
    if hasattr(value, "iloc"):
        return _series(value), n
    if hasattr(value, "keys"):
        return _mapping(value), n
    entries = list(value)
    if all(map(_is_cycle, entries)):
        if any(len(entry) == n != 1 and 0 in entry for entry in entries):
            warn("the inner list is read as a cycle; if it holds the images, leave out the outer list")
        return "".join(map(_cycle, entries)) or "()", n
    return _tuple(value, n) if isinstance(value, tuple) else _images(entries), n


def _is_cycle(entry: Any) -> bool:
    return not isinstance(entry, str) and hasattr(entry, "__len__") and getattr(entry, "ndim", 1) == 1


def _images(images: Iterable[SupportsIndex]) -> str:
    return str([operator.index(x) for x in images])


def _cycle(points: Iterable[SupportsIndex]) -> str:
    return f"({_images(points)[1:-1]})"


def _mapping(mapping: Any) -> str:
    return ", ".join(f"{number(x)} -> {number(y)}" for x, y in mapping.items())


def _series(series: Any) -> str:
    """pandas' Series is a mapping if its index holds the points, and otherwise a list of images."""
    if series.ndim != 1:
        raise TypeError("a data frame is no permutation; give one of its rows or columns")
    if set(series.index) == set(series):
        return _mapping(series)
    if series.index.dtype.kind in "iu" and not series.index.is_monotonic_increasing:
        warn(
            "the index of the series does not hold its points, so the images are read in their present order"
        )
    return _images(series)


def _tuple(value: tuple[SupportsIndex, ...], n: int | None) -> str:
    """A tuple is a list of images if it can be one, and otherwise a cycle."""
    points = [operator.index(x) for x in value]
    if 0 in points or len(points) in (1, n):
        return _images(points)
    if sorted(points) != list(range(1, len(points) + 1)):
        return _cycle(points)
    warn("the tuple is read as a list of images; if it is a cycle, put it in a list, as in [(1, 3, 5)]")
    return _images(points)
