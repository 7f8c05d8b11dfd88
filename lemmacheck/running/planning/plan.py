"""Cutting a claim into units. The cuts never depend on the number of workers."""

from collections.abc import Callable, Iterator
from functools import partial
from itertools import takewhile
from typing import Any, NamedTuple

from lemmacheck.circuits.diagrams import capacity
from lemmacheck.engines import methods
from lemmacheck.engines.units import Result, Unit
from lemmacheck.language.claims import Claim
from lemmacheck.running.planning.agenda import Entry, Wait
from lemmacheck.running.planning.estimates import PLAIN_SLICE, Estimates
from lemmacheck.running.planning.ledger import COUNT, Ledger
from lemmacheck.running.planning.roles import Role
from lemmacheck.running.planning.settings import Settings
from lemmacheck.running.stored.memory import Memory
from lemmacheck.system.route import AUDIT, LEAN, USUAL

_SMALLEST_SLICE, _LARGEST_SLICE, _SLICES_WANTED = 1 << 22, 1 << 27, 64
_QUICKLY_COUNTED = 50_000_000
_LAST_QUICK_SIZE_FOR_COUNTS = 12
LONG_SECONDS = 30
_MOST_WITHOUT_A_HYPOTHESIS = {True: 50_000_000, False: 50_000}
_SECONDS_PER_NODE, _SECONDS_PER_SHAPE = 6e-7, 0.04
_SIZES_PER_ROUND = 4
_FAR_SECONDS = 3600


class Shortfall(NamedTuple):
    """Neither method is likely to bring a claim to size n. `seconds` is the forecast for visiting it."""

    claim: str
    n: int
    seconds: float
    why_no_diagrams: str


class Plan:
    """The units of one claim that are still to do, made as they are needed.

    What the memory recalls goes straight into the ledger, and sizes past a failure are dropped.
    A class has no formula, so a worker counts each size, having to grow it for the slices anyway.

    A claim with many objects has diagrams tried for a few small sizes and for its first large one.
    The later sizes go out in rounds, each planned from the nodes that earlier rounds needed. The rounds
    depend on the sizes alone, so the choice of method does not depend on a clock or on the store.
    """

    def __init__(
        self,
        claim: Claim,
        settings: Settings,
        ledger: Ledger,
        memory: Memory,
        warn: Callable[[Shortfall], None] = lambda _: None,
        role: Role = Role.OWN,
        floor: int | None = None,
    ) -> None:
        """`floor` is the size to which the claim's subject has lowered its floor."""
        self._claim, self._settings, self._ledger, self._memory = claim, settings, ledger, memory
        self._estimates = Estimates(settings.route, settings.limits, ledger, memory)
        self._warn, self._has_warned = warn, False
        self._role, self._floor = role, floor
        self._top = self._last_size = claim.top(settings.bound)
        self._first_large: int | None = None
        self._building: list[int] = []
        self._is_over_a_class = any(domain.basis for domain in claim.domains.values())

    def __iter__(self) -> Iterator[Entry]:
        claim, settings = self._claim, self._settings
        engines = settings.engines_for(claim)
        if "z3" in engines:
            yield from self._climb()
        if settings.proves(claim):
            unit = self._unit("proof", 0, sampled="hypothesis" in engines)
            if settings.search_proofs or not self._recalled(unit):
                yield unit, 0.2
        for engine, seconds in ("direct", 0.01), ("hypothesis", 0.4):
            if engine in engines:
                yield from self._unless_recalled(self._unit(engine, 0), seconds)
        if "exhaustive" in engines:
            yield from self._sizes()
        yield Wait.ALL

    def wants(self, unit: Unit) -> bool:
        is_for_one_size = unit.covers_one_size or unit.engine == COUNT
        return not is_for_one_size or self._ledger.wanted(unit.claim, unit.n)

    def stays(self, unit: Unit) -> bool:
        return False

    def enter(self, result: Result) -> None:
        self._ledger.add([result])

    def _unit(self, engine: str, n: int, **more: Any) -> Unit:
        settings = self._settings
        floor, effort = settings.floor, AUDIT if settings.audit else USUAL
        if self._floor is not None:
            floor, effort = min(floor, self._floor), LEAN
        if engine == "z3" and "exhaustive" in settings.engines:
            floor = -1  # The floor is run once, by whichever covers its sizes.
        if engine == "diagram" and settings.method != "symbolic":
            floor = -1
        return Unit(
            self._claim.id, engine, n, method=settings.method, floor=floor, effort=effort, **more
        )

    def _recalled(self, unit: Unit) -> Result | None:
        result = self._memory.recall(self._claim, unit)
        self._ledger.add([result] if result else [])
        return result

    def _unless_recalled(self, unit: Unit, seconds: float) -> Iterator[Entry]:
        if not self._recalled(unit):
            yield unit, seconds

    def _sizes(self) -> Iterator[Entry]:
        claim, settings = self._claim, self._settings
        for n in takewhile(self._is_due, range(claim.min_n, self._top + 1)):
            yield from self._one_size(n)
        may_build = claim.about_objects and settings.route.may_build(is_large=True)
        if settings.audit and may_build and self._first_large is None:
            yield from self._pilots(self._top + 1)
        if self._building:
            yield Wait.TURN
            yield from self._instead_of_diagrams()
        yield Wait.ALL
        if settings.method != "symbolic":
            for n in self._ledger.distrusted(claim.id):
                yield from self._slices(n, refused=True)

    def _one_size(self, n: int) -> Iterator[Entry]:
        if self._is_slow_to_count(n):
            yield from self._catch_up(n)
        if self._is_over_a_class and self._is_due(n):
            yield from self._unless_recalled(self._unit(COUNT, n), 0.01)
            yield Wait.COUNT
        if not self._is_due(n):
            return
        if self._first_large is None and self._may_build(n):
            self._first_large = n
            yield from self._pilots(n)
        if self._round_of(n) == n or self._is_long(n):
            yield from self._catch_up(n)
        if not self._is_due(n):
            return
        if allowed := self._nodes_allowed(n):
            self._building.append(n)
            nodes = methods.forecast(self._nodes(n), n, optimistic=True)
            unit = self._unit("diagram", n, budget=allowed)
            yield from self._unless_recalled(unit, min(nodes, allowed) * _SECONDS_PER_NODE)
        else:
            yield from self._slices(n)

    def _catch_up(self, n: int) -> Iterator[Entry]:
        """Wait until every size below n is covered."""
        yield Wait.TURN
        if self._is_due(n) and n > self._claim.min_n and not self._claim.dropped:
            self._look_ahead(n)
        if self._building:
            yield from self._instead_of_diagrams()
            yield Wait.TURN

    def _instead_of_diagrams(self) -> Iterator[Entry]:
        """Visit the sizes whose diagrams came to nothing."""
        building, self._building = self._building, []
        for n in building:
            built = self._ledger.diagram(self._claim.id, n)
            if built is None or built.finished or built.finding:
                continue
            if self._settings.method == "symbolic":
                self._last_size = n
            else:
                yield from self._slices(n)

    def _climb(self) -> Iterator[Entry]:
        """z3 goes on from the sizes that are stored, with the budget that they left."""
        costs = list[int]()
        seconds, all_in = self._settings.z3_budget(self._claim, self._role)
        up_to = partial(self._unit, "z3", budget=seconds, all_in=all_in)
        for n in range(self._claim.min_n, self._top + 1):
            result = self._recalled(up_to(n))
            if result is None:
                yield up_to(self._top, costs=tuple(costs)), min(seconds, 1)
            if result is None or result.finding or not result.finished:
                return
            costs.append(result.cost)

    def _is_due(self, n: int) -> bool:
        last = min(self._last_size, self._estimates.uncounted.get(self._claim, n))
        return n <= last and self._ledger.wanted(self._claim.id, n)

    def _objects(self, n: int) -> int:
        return self._estimates.objects(self._claim, n)

    def _may_build(self, n: int) -> bool:
        if not self._claim.about_objects or self._claim.dropped or n <= methods.SMALLEST_SIZES:
            return False
        return self._settings.route.may_build(self._objects(n) > methods.ALWAYS_VISITED)

    def _pilots(self, n: int) -> Iterator[Entry]:
        objects = {k: self._objects(k) for k in range(self._claim.min_n, n)}
        for k in methods.pilot_sizes(objects):
            unit = self._unit("diagram", k, budget=methods.PILOT_NODES)
            yield from self._unless_recalled(unit, 0.1)

    def _round_of(self, n: int) -> int | None:
        """The first size of the round that n is in.

        The first large size goes out with the small ones: its diagram can waste but little.
        """
        if (first := self._first_large) is None:
            return None
        return 0 if n == first else max(first + 1, n - (n - 2) % _SIZES_PER_ROUND)

    def _diagrams(self, below: int) -> list[Result]:
        return [built for k in range(below) if (built := self._ledger.diagram(self._claim.id, k))]

    def _nodes(self, below: int) -> dict[int, int]:
        return {result.unit.n: result.cost for result in self._diagrams(below) if result.compiled}

    def _untraceable(self, below: int) -> bool:
        return any(result.notice for result in self._diagrams(below))

    def _nodes_allowed(self, n: int) -> int:
        start, way = self._round_of(n), self._settings.route
        if start is None or (way.method == "auto" and self._untraceable(start)):
            return 0
        # Several variables take longer both to list and to test.
        per_node = max(methods.VISITS_PER_NODE // len(self._claim.domains) ** 2, 1)
        return methods.budget(n, self._objects(n), self._nodes(start), per_node, way)

    def _look_ahead(self, n: int) -> None:
        claim, top, way = self._claim, self._top, self._settings.route
        why = ""
        if claim.about_objects and way.may_build(is_large=True):
            why = "it has no diagrams"
            if self._estimates.is_compiled(claim, n - 1) and not self._untraceable(n):
                nodes = methods.forecast(self._nodes(n), top, optimistic=True)
                why = methods.too_large(way) if nodes > capacity(way.memory_gb) else ""
                if not why:
                    return
        seconds = self._estimates.seconds_at(claim, n, top)
        if seconds > _FAR_SECONDS and not self._has_warned:
            self._has_warned = True
            self._warn(Shortfall(claim.id, top, seconds, why))

    def _is_slow_to_count(self, n: int) -> bool:
        """Even counting a large class costs a share of running it."""
        if n <= self._claim.min_n or self._claim.dropped or not self._is_over_a_class:
            return False
        return self._objects(n - 1) > _QUICKLY_COUNTED

    def _is_long(self, n: int) -> bool:
        """A long size waits for the one before it, which may fail, and which sets its forecast."""
        claim = self._claim
        if n <= claim.min_n or claim.dropped or self._nodes_allowed(n):
            return False
        if not claim.about_objects:
            return n > _LAST_QUICK_SIZE_FOR_COUNTS
        return self._estimates.seconds(claim, n) > LONG_SECONDS

    def _slices(self, n: int, *, refused: bool = False) -> Iterator[Entry]:
        claim = self._claim
        total, fast = self._objects(n), self._estimates.is_compiled(claim, n) and not refused
        if claim.dropped and total > _MOST_WITHOUT_A_HYPOTHESIS[fast]:
            self._last_size = n - 1
            return
        share = min(max(total // _SLICES_WANTED, _SMALLEST_SLICE), _LARGEST_SLICE)
        parts = max(1, -(-total // (share if fast else PLAIN_SLICE)))
        seconds = (
            _SECONDS_PER_SHAPE * len(claim.shapes(n)) + self._estimates.seconds(claim, n) / parts
        )
        for part in range(parts):
            if not self._ledger.wanted(claim.id, n):
                return
            unit = self._unit("exhaustive", n, part=part, parts=parts, refused=refused)
            yield from self._unless_recalled(unit, seconds)
