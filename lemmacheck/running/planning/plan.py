"""Cutting claims into units. The cuts never depend on the number of workers."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial
from typing import Any, NamedTuple

from lemmacheck.circuits.diagrams import capacity
from lemmacheck.engines import methods
from lemmacheck.engines.units import Result, Unit
from lemmacheck.language.claims import Claim
from lemmacheck.running.planning.estimates import PLAIN_SLICE, Estimates
from lemmacheck.running.planning.ledger import Ledger
from lemmacheck.running.planning.roles import Role
from lemmacheck.running.planning.settings import Settings
from lemmacheck.running.stored.memory import Memory
from lemmacheck.system.route import AUDIT, LEAN, USUAL

_SMALLEST_SLICE, _LARGEST_SLICE, _SLICES_WANTED = 1 << 22, 1 << 27, 64
_UNITS_PER_WAVE = 4000
_QUICKLY_COUNTED = 50_000_000
_LAST_QUICK_SIZE_FOR_COUNTS = 12
LONG_SECONDS = 30
_MOST_WITHOUT_A_HYPOTHESIS = {True: 50_000_000, False: 50_000}
_SECONDS_PER_NODE = 6e-7
_SIZES_PER_ROUND = 4
_FAR_SECONDS = 3600


Wave = dict[Unit, float]
"""Units to run together, each with a rough figure for its seconds."""


Entry = tuple[Unit, float] | None
"""None marks a point where the results so far should be in before planning goes on."""


class Shortfall(NamedTuple):
    """Neither method is likely to bring a claim to size n. `seconds` is the forecast for visiting it."""

    claim: str
    n: int
    seconds: float
    why_no_diagrams: str


class Plan:
    """The units of a run that are still to do, made as they are needed.

    What the memory recalls goes straight into the ledger, and sizes past a failure are dropped.

    A claim with many objects has diagrams tried for a few small sizes and for its first large one.
    The later sizes go out in rounds, each planned from the nodes that earlier rounds needed. The rounds
    depend on the sizes alone, so the choice of method does not depend on a clock or on the store.
    """

    def __init__(
        self,
        claims: Sequence[Claim],
        settings: Settings,
        ledger: Ledger,
        memory: Memory,
        warn: Callable[[Shortfall], None] = lambda _: None,
        roles: Mapping[str, Role] | None = None,
        floors: Mapping[str, int] | None = None,
    ) -> None:
        self._claims, self._settings, self._ledger, self._memory = claims, settings, ledger, memory
        self._estimates = Estimates(settings.route, settings.limits, ledger, memory)
        self._warn, self._warned = warn, set[Claim]()
        self._roles, self._floors = roles or {}, floors or {}
        self._last_size = self._estimates.uncounted
        self._first_large: dict[Claim, int] = {}
        self._building: list[tuple[Claim, int]] = []

    def waves(self) -> Iterator[Wave]:
        wave: Wave = {}
        for entry in self._units():
            if entry:
                wave[entry[0]] = entry[1]
            if wave and (entry is None or len(wave) == _UNITS_PER_WAVE):
                yield wave
                wave = {}

    def _unit(self, claim: Claim, engine: str, n: int, **more: Any) -> Unit:
        settings = self._settings
        floor, effort = settings.floor, AUDIT if settings.audit else USUAL
        if (lowered := self._floors.get(claim.id.partition("/")[0])) is not None:
            floor, effort = min(floor, lowered), LEAN
        if engine == "z3" and "exhaustive" in settings.engines:
            floor = -1  # The floor is run once, by whichever covers its sizes.
        if engine == "diagram" and settings.method != "symbolic":
            floor = -1
        return Unit(
            claim.id,
            engine,
            n,
            method=settings.method,
            floor=floor,
            effort=effort,
            **more,
        )

    def _recalled(self, claim: Claim, unit: Unit) -> Result | None:
        result = self._memory.recall(claim, unit)
        self._ledger.add([result] if result else [])
        return result

    def _unless_recalled(self, claim: Claim, unit: Unit, seconds: float) -> Iterator[Entry]:
        if not self._recalled(claim, unit):
            yield unit, seconds

    def _units(self) -> Iterator[Entry]:
        settings = self._settings
        for claim in self._claims:
            engines = settings.engines_for(claim) + ["proof"] * settings.proves(claim)
            if "z3" in engines:
                yield from self._climb(claim)
            if "proof" in engines:
                unit = self._unit(claim, "proof", 0, sampled="hypothesis" in engines)
                if settings.search_proofs or not self._recalled(claim, unit):
                    yield unit, 0.2
            for engine, seconds in ("direct", 0.01), ("hypothesis", 0.4):
                if engine in engines:
                    yield from self._unless_recalled(claim, self._unit(claim, engine, 0), seconds)
        claims = [claim for claim in self._claims if "exhaustive" in settings.engines_for(claim)]
        for n in range(settings.bound + 1):
            yield from self._one_size(claims, n)
        for claim in claims if settings.audit else ():
            if (
                claim.about_objects
                and claim not in self._first_large
                and settings.route.may_build(True)
            ):
                yield from self._pilots(claim, claim.top(settings.bound) + 1)
        yield from self._catch_up([], settings.bound)
        for claim in claims:
            for n in self._ledger.distrusted(claim.id):
                if settings.method != "symbolic":
                    yield from self._slices(claim, n, refused=True)
        yield None

    def _one_size(self, claims: list[Claim], n: int) -> Iterator[Entry]:
        def due() -> list[Claim]:
            return [claim for claim in claims if self._is_due(claim, n)]

        if any(self._is_slow_to_count(claim, n) for claim in due()):
            yield from self._catch_up(claims, n)
        for claim in due():
            if claim not in self._first_large and self._may_build(claim, n):
                self._first_large[claim] = n
                yield from self._pilots(claim, n)
        if any(self._round_of(claim, n) == n or self._is_long(claim, n) for claim in due()):
            yield from self._catch_up(claims, n)
        for claim in due():
            if allowed := self._nodes_allowed(claim, n):
                self._building.append((claim, n))
                unit = self._unit(claim, "diagram", n, budget=allowed)
                nodes = methods.forecast(self._nodes(claim, n), n, optimistic=True)
                yield from self._unless_recalled(
                    claim, unit, min(nodes, allowed) * _SECONDS_PER_NODE
                )
            else:
                yield from self._slices(claim, n)

    def _catch_up(self, claims: list[Claim], n: int) -> Iterator[Entry]:
        """Wait for the results, and visit the sizes whose diagrams came to nothing."""
        yield None
        for claim in claims:
            if self._is_due(claim, n) and n > claim.min_n and not claim.dropped:
                self._look_ahead(claim, n)
        building, self._building = self._building, []
        for claim, size in building:
            built = self._ledger.diagram(claim.id, size)
            if built is None or built.finished or built.finding:
                continue
            if self._settings.method == "symbolic":
                self._last_size[claim] = size
            else:
                yield from self._slices(claim, size)
        yield None

    def _climb(self, claim: Claim) -> Iterator[Entry]:
        """z3 goes on from the sizes that are stored, with the budget that they left."""
        top, costs = claim.top(self._settings.bound), list[int]()
        seconds, all_in = self._settings.z3_budget(claim, self._roles.get(claim.id, Role.OWN))
        up_to = partial(self._unit, claim, "z3", budget=seconds, all_in=all_in)
        for n in range(claim.min_n, top + 1):
            result = self._recalled(claim, up_to(n))
            if result is None:
                yield up_to(top, costs=tuple(costs)), min(seconds, 1)
            if result is None or result.finding or not result.finished:
                return
            costs.append(result.cost)

    def _is_due(self, claim: Claim, n: int) -> bool:
        in_range = claim.min_n <= n <= claim.top(self._settings.bound)
        return in_range and n <= self._last_size.get(claim, n) and self._ledger.wanted(claim.id, n)

    def _may_build(self, claim: Claim, n: int) -> bool:
        if not claim.about_objects or claim.dropped or n <= methods.SMALLEST_SIZES:
            return False
        is_large = self._estimates.objects(claim, n) > methods.ALWAYS_VISITED
        return self._settings.route.may_build(is_large)

    def _pilots(self, claim: Claim, n: int) -> Iterator[Entry]:
        objects = {k: self._estimates.objects(claim, k) for k in range(claim.min_n, n)}
        for k in methods.pilot_sizes(objects):
            unit = self._unit(claim, "diagram", k, budget=methods.PILOT_NODES)
            yield from self._unless_recalled(claim, unit, 0.1)

    def _round_of(self, claim: Claim, n: int) -> int | None:
        """The first size of the round that n is in.

        The first large size goes out with the small ones: a wave costs more to start than a diagram
        of that size can waste.
        """
        if (first := self._first_large.get(claim)) is None:
            return None
        return 0 if n == first else max(first + 1, n - (n - 2) % _SIZES_PER_ROUND)

    def _nodes(self, claim: Claim, below: int) -> dict[int, int]:
        built = (self._ledger.diagram(claim.id, k) for k in range(below))
        return {result.unit.n: result.cost for result in built if result and result.compiled}

    def _untraceable(self, claim: Claim, below: int) -> bool:
        built = (self._ledger.diagram(claim.id, k) for k in range(below))
        return any(result and result.notice for result in built)

    def _nodes_allowed(self, claim: Claim, n: int) -> int:
        start, way = self._round_of(claim, n), self._settings.route
        if start is None or (way.method == "auto" and self._untraceable(claim, start)):
            return 0
        objects, nodes = self._estimates.objects(claim, n), self._nodes(claim, start)
        # Several variables take longer both to list and to test.
        per_node = max(methods.VISITS_PER_NODE // len(claim.domains) ** 2, 1)
        return methods.budget(n, objects, nodes, per_node, way)

    def _look_ahead(self, claim: Claim, n: int) -> None:
        top, way = claim.top(self._settings.bound), self._settings.route
        why = ""
        if claim.about_objects and way.may_build(is_large=True):
            why = "it has no diagrams"
            if self._estimates.is_compiled(claim, n - 1) and not self._untraceable(claim, n):
                nodes = methods.forecast(self._nodes(claim, n), top, optimistic=True)
                why = methods.too_large(way) if nodes > capacity(way.memory_gb) else ""
                if not why:
                    return
        seconds = self._estimates.seconds_at(claim, n, top)
        if seconds > _FAR_SECONDS and claim not in self._warned:
            self._warned.add(claim)
            self._warn(Shortfall(claim.id, top, seconds, why))

    def _is_slow_to_count(self, claim: Claim, n: int) -> bool:
        """A class has no formula for its size, so even planning it costs a share of running it."""
        if n <= claim.min_n or claim.dropped or not any(d.basis for d in claim.domains.values()):
            return False
        return self._estimates.objects(claim, n - 1) > _QUICKLY_COUNTED

    def _is_long(self, claim: Claim, n: int) -> bool:
        """A long size waits for the one before it, which may fail, and which sets its forecast."""
        if n <= claim.min_n or claim.dropped or self._nodes_allowed(claim, n):
            return False
        if not claim.about_objects:
            return n > _LAST_QUICK_SIZE_FOR_COUNTS
        return self._estimates.seconds(claim, n) > LONG_SECONDS

    def _slices(self, claim: Claim, n: int, *, refused: bool = False) -> Iterator[Entry]:
        total, fast = self._estimates.objects(claim, n), self._estimates.is_compiled(claim, n)
        fast &= not refused
        if claim.dropped and total > _MOST_WITHOUT_A_HYPOTHESIS[fast]:
            self._last_size[claim] = n - 1
            return
        share = min(max(total // _SLICES_WANTED, _SMALLEST_SLICE), _LARGEST_SLICE)
        parts = max(1, -(-total // (share if fast else PLAIN_SLICE)))
        seconds = 0.02 + self._estimates.seconds(claim, n) / parts
        for part in range(parts):
            if not self._ledger.wanted(claim.id, n):
                return
            unit = self._unit(claim, "exhaustive", n, part=part, parts=parts, refused=refused)
            yield from self._unless_recalled(claim, unit, seconds)
