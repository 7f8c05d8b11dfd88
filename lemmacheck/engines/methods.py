"""Whether to visit the objects of a size one by one, or to build decision diagrams.

Both costs are reckoned in nodes and objects, never in seconds, so the choice repeats anywhere.
"""

from collections.abc import Callable, Mapping
from math import ceil, exp, log
from typing import TypeVar

from lemmacheck.circuits.diagrams import Outgrown, capacity
from lemmacheck.circuits.gates import Untraceable
from lemmacheck.errors import Disagreement, UsageError
from lemmacheck.system import route
from lemmacheck.system.route import Route

T = TypeVar("T")

SMALLEST_SIZES = 5
"""Up to this size, every object is visited, is also run in plain Python, and is listed by the model."""

ALWAYS_VISITED = 50_000_000
"""Up to this many objects, visiting them is too quick to be worth a trial of diagrams."""

PILOT_OBJECTS, PILOT_NODES, LARGEST_PILOT = 2_000_000, 400_000, 12
"""Diagrams first run beside enumeration on small sizes, which tests them and shows their growth."""

VISITS_PER_NODE, COUNTS_PER_NODE = 100, 500
"""As many objects can be visited, or members of a class counted, in the time that one node takes."""

COUNTED_SLICE, VISITED_SLICE, PLAIN_SLICE = 1 << 31, 1 << 25, 200_000
"""A few seconds of a count: members of a class, objects for a circuit, and for plain Python."""

BY_FORMULA, BY_ENUMERATION, BY_DIAGRAMS, BY_STATES = "formula", "enumeration", "diagrams", "states"

OUT_OF_REACH_SECONDS = 7 * 86_400

_MARGIN, _MOST_SLICES = 2, 2000


class NeedsSlices(Exception):
    """A size has too many objects for one unit of a count."""

    def __init__(self, parts: int, is_plain: bool) -> None:
        self.parts, self.is_plain = parts, is_plain


def require_one_slice(objects: float, share: int, *, is_plain: bool) -> None:
    if (parts := ceil(min(objects, share * _MOST_SLICES) / share)) > 1:
        raise NeedsSlices(parts, is_plain)


def forecast(known: Mapping[int, int], n: int, *, optimistic: bool = False) -> float:
    """From the last value and one at least two sizes before it: as an exponential, or as a power."""
    before = sorted(k for k in known if 0 < k < n)
    earlier = [k for k in before if k <= before[-1] - 2]
    if not earlier:
        return max(known.values(), default=1)
    first, last = earlier[-1], before[-1]
    ratio = max(known[last], 1) / max(known[first], 1)
    steps = log(n / last) / log(last / first) if optimistic else (n - last) / (last - first)
    return max(known[last], 1) * exp(min(steps * log(max(ratio, 1)), 400))


def budget(n: int, objects: float, nodes: Mapping[int, int], per_node: int, way: Route) -> int:
    """The nodes to allow at size n, given those of smaller sizes; 0 if diagrams are not worth a try."""
    most, worth = capacity(way.memory_gb), objects / per_node
    if way.method == "symbolic":
        return most
    if objects <= ALWAYS_VISITED or max(nodes.values(), default=0) > most:
        return 0
    # Diagrams often grow less than forecast, and filling the memory may cost little beside a visit.
    hopeless = worth > _MARGIN * _MARGIN * most
    return int(min(worth, most)) if hopeless or _MARGIN * forecast(nodes, n) <= worth else 0


def outgrown(allowed: int) -> int:
    """A guess at the nodes of a size that did not fit."""
    return _MARGIN * allowed


def too_large(way: Route) -> str:
    nodes = capacity(way.memory_gb)
    return f"its diagrams outgrow the {nodes:,} nodes that fit in {way.memory_gb:g} GB"


def pilot_sizes(objects: Mapping[int, int]) -> list[int]:
    """The last two that are small, two sizes apart, since some families are empty at every other."""
    small = [n for n, size in objects.items() if n <= LARGEST_PILOT and size <= PILOT_OBJECTS]
    return [n for n in small if n in (small[-1] - 2, small[-1])]


def piloted(
    sizes: Mapping[int, int], visit: Callable[[int], T], build: Callable[[int, int], tuple[T, int]]
) -> dict[int, int]:
    """The nodes at the pilot sizes, once both methods are seen to agree there."""
    nodes = {}
    for n in pilot_sizes(sizes):
        try:
            expected = visit(n)
        except Disagreement:
            raise
        except Exception:  # A statistic need not be defined at a size that was not asked for.
            continue
        try:
            found, nodes[n] = build(n, PILOT_NODES)
        except Outgrown:
            nodes[n] = outgrown(PILOT_NODES)
            break
        except Untraceable:
            return {}
        if found != expected:
            raise Disagreement(f"diagrams and enumeration count differently at size {n}")
    return nodes


def by_diagram(
    n: int,
    objects: float,
    per_node: int,
    pilots: Callable[[], Mapping[int, int]],
    build: Callable[[int, int], tuple[T, int]],
) -> T | None:
    """A count at size n, or None if its objects are better visited.

    `build` takes a size and a budget, and also gives the nodes that it made.
    """
    way = route.current()
    if n > SMALLEST_SIZES and way.may_build(objects > ALWAYS_VISITED):
        try:
            if allowed := budget(n, objects, pilots(), per_node, way):
                return build(n, allowed)[0]
        except (Outgrown, Untraceable) as error:
            if way.method == "symbolic":
                why = str(error) or too_large(way)
                raise UsageError(f"--method symbolic cannot count size {n}: {why}") from None
    return None
