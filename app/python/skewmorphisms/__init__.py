"""The skew morphisms of the cyclic groups Z_n, with their regular Cayley maps and dessins.

The examples assume `import skewmorphisms as sk`.

>>> [phi.cycles for phi in sk.morphisms(6, "proper")]
['(1,3,5)', '(1,5,3)']

Bad input raises SkewError, a ValueError, with the message of the command line.
"""

from ._catalogue import Catalogue, Merge, Trial, merge
from ._core import SkewError, version
from ._rows import Dessin, Listing, Map, Morphism, NotSkewError, Row, Table

__version__ = version()

_shared = Catalogue()
census = _shared.census
conjecture = _shared.conjecture
construct = _shared.construct
count = _shared.count
counterexample = _shared.counterexample
counts = _shared.counts
dessin_counts = _shared.dessin_counts
dessins = _shared.dessins
identify = _shared.identify
lifts = _shared.lifts
maps = _shared.maps
morphisms = _shared.morphisms
roots = _shared.roots
tally = _shared.tally

__all__ = [
    "Catalogue",
    "Dessin",
    "Listing",
    "Map",
    "Merge",
    "Morphism",
    "NotSkewError",
    "Row",
    "SkewError",
    "Table",
    "Trial",
    "census",
    "conjecture",
    "construct",
    "count",
    "counterexample",
    "counts",
    "dessin_counts",
    "dessins",
    "identify",
    "lifts",
    "maps",
    "merge",
    "morphisms",
    "roots",
    "tally",
]

# Pickles and tracebacks name the public module, so that the private ones can change.
for _public in Catalogue, Dessin, Listing, Map, Merge, Morphism, NotSkewError, Row, SkewError, Table, Trial:
    _public.__module__ = __name__
