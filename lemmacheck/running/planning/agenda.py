"""The units of all plans that are planned and not yet finished, and which of them goes out next."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from enum import Enum, auto
from heapq import heappop, heappush
from itertools import count

from lemmacheck.engines.units import Unit
from lemmacheck.running.planning.ledger import COUNT

_UNITS_PER_WAVE = 4000

Wave = dict[Unit, float]
"""Units that were planned together, each with a rough figure for its seconds."""


class Wait(Enum):
    """What a claim's plan needs before it can go on. It never needs another claim's results."""

    COUNT = auto()
    """The number of its objects at the next size."""
    TURN = auto()
    """The results of its sizes so far, and no other unit left to give out: what follows is long."""
    ALL = auto()
    """All its results."""


Entry = tuple[Unit, float] | Wait


class Agenda:
    """Each claim's plan is followed as far as its own results allow, so no claim holds up another."""

    def __init__(
        self, rank: Callable[[Unit], tuple[int, ...]], announce: Callable[[Wave], None]
    ) -> None:
        """Units go out by `rank`, and those of one rank in the order of their plan."""
        self._rank, self._announce, self._serial = rank, announce, count()
        self._plans: dict[str, Iterator[Entry]] = {}
        self._waits: dict[str, Wait] = {}
        self._unfinished: dict[str, set[Unit]] = defaultdict(set)
        self._queue: list[tuple[tuple[int, ...], int, Unit]] = []
        self.complete: list[str] = []
        """The claims that have no work left. The caller takes them away."""

    def add(self, claim: str, plan: Iterator[Entry]) -> None:
        self._plans[claim], self._waits[claim] = plan, Wait.TURN

    def put(self, unit: Unit) -> None:
        self._unfinished[unit.claim].add(unit)
        heappush(self._queue, (self._rank(unit), next(self._serial), unit))

    def take(self) -> Unit | None:
        return heappop(self._queue)[-1] if self.first else None

    @property
    def first(self) -> Unit | None:
        while self._queue and not self._is_unfinished(self._queue[0][-1]):
            heappop(self._queue)
        return self._queue[0][-1] if self._queue else None

    @property
    def units(self) -> list[Unit]:
        """Those that `take` would give, in its order."""
        queued = (unit for *_, unit in sorted(self._queue))
        return list(dict.fromkeys(filter(self._is_unfinished, queued)))

    @property
    def is_planned(self) -> bool:
        """Whether nothing is left to plan but what a surprise may call for."""
        return all(wait is Wait.ALL for wait in self._waits.values())

    def finish(self, unit: Unit) -> None:
        self._unfinished[unit.claim].discard(unit)
        if self._waits.get(unit.claim, Wait.TURN) is not Wait.TURN:
            self.resume([unit.claim])

    def resume(self, claims: list[str] | None = None, enough: int = _UNITS_PER_WAVE) -> bool:
        """Plan a wave, by default for those that have waited longest. False if none could go on."""
        free = [c for c in claims or self._waits if not self._is_held(c, self._waits[c])]
        wave: Wave = {}
        for claim in free:
            if len(wave) < enough:
                wave |= self._follow(claim)
        if wave:
            self._announce(wave)
        return bool(free)

    def _is_unfinished(self, unit: Unit) -> bool:
        return unit in self._unfinished[unit.claim]

    def _is_held(self, claim: str, wait: Wait) -> bool:
        return any(
            wait is Wait.ALL or unit.engine == COUNT or (wait is Wait.TURN and unit.covers_one_size)
            for unit in self._unfinished[claim]
        )

    def _follow(self, claim: str) -> Wave:
        wave: Wave = {}
        del self._waits[claim]
        for entry in self._plans[claim]:
            if not isinstance(entry, Wait):
                wave[entry[0]] = entry[1]
                self.put(entry[0])
                if len(wave) < _UNITS_PER_WAVE:
                    continue
            wait = entry if isinstance(entry, Wait) else Wait.TURN
            if wait is Wait.TURN or self._is_held(claim, wait):
                self._waits[claim] = wait
                return wave
        del self._plans[claim]
        self.complete.append(claim)
        return wave
