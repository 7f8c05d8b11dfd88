"""What planning needs to know of a claim: its objects at each size, and how long they would take."""

from collections.abc import Callable

from lemmacheck.engines import methods
from lemmacheck.engines.enumeration import exhaustive
from lemmacheck.engines.units import Unit
from lemmacheck.language.claims import Claim
from lemmacheck.running.containment import Limits, contained
from lemmacheck.running.planning.ledger import Ledger
from lemmacheck.running.stored.memory import Memory
from lemmacheck.system import route
from lemmacheck.system.heartbeat import Exceeded

PLAIN_SLICE, _PROBED_SIZE = 50_000, 5
_SECONDS_PER_OBJECT = {True: 8e-9, False: 1e-4}


class Estimates:
    def __init__(self, way: route.Route, limits: Limits, ledger: Ledger, memory: Memory) -> None:
        self._way, self._limits, self._ledger, self._memory = way, limits, ledger, memory
        self._compiles: dict[Claim, bool] = {}
        self.uncounted: dict[Claim, int] = {}
        """The size at which counting a claim's objects failed."""

    def _worked_out(
        self, claim: Claim, what: str, n: int, compute: Callable[[], int]
    ) -> int | None:
        """This runs the user's code. If that fails, a unit will meet the failure too, and report it."""

        def safely() -> int:
            with contained(self._limits), route.taking(self._way):
                return compute()

        try:
            return self._memory.worked_out(
                claim, Unit(claim.id, what, n, method=self._way.method), safely
            )
        except (Exception, SystemExit, Exceeded):
            return None

    def objects(self, claim: Claim, n: int) -> int:
        if (claim.id, n) not in self._ledger.sizes:
            if counted := self._ledger.counts.get((claim.id, n)):
                size = counted.cases if counted.finished else None
            else:
                size = self._worked_out(claim, "size", n, lambda: exhaustive.domain_size(claim, n))
            self._ledger.sizes[claim.id, n] = size or 0
            if size is None:
                self.uncounted[claim] = n
        return self._ledger.sizes[claim.id, n]

    def is_compiled(self, claim: Claim, n: int) -> bool:
        """Judged once, at a small size. It affects only how the work is cut, not how it is run."""
        if self._way.method == "plain":
            return False
        if self.objects(claim, n) > PLAIN_SLICE and claim not in self._compiles:
            shapes = claim.shapes(max(claim.min_n, min(n, _PROBED_SIZE)))
            shape = shapes[len(shapes) // 2]
            found = self._worked_out(
                claim,
                "compiles",
                n,
                lambda: not isinstance(exhaustive.traced(claim, shape, 1), Exception),
            )
            self._compiles[claim] = bool(found)
        return self._compiles.get(claim, True)

    def _longest(self, claim: Claim, n: int) -> float:
        """Of the sizes up to n. Merged states count several lengths at once, so the cost is uneven."""
        sizes = range(min(n, _PROBED_SIZE + 1), n + 1)
        return max(self._ledger.seconds(claim.id, k) for k in sizes)

    def seconds(self, claim: Claim, n: int) -> float:
        """For visiting one size: from the sizes before it, where they took long enough to tell."""
        before, last = self._longest(claim, n - 2), self._ledger.seconds(claim.id, n - 1)
        was_floor = claim.about_objects and self._ledger.was_plain(claim.id, n - 1)
        # The smallest sizes pay for starting up, and the floor says nothing of a circuit's speed.
        if last < 1 or n <= _PROBED_SIZE or (was_floor and self.is_compiled(claim, n)):
            return self.objects(claim, n) * _SECONDS_PER_OBJECT[self.is_compiled(claim, n)]
        if not claim.about_objects:
            return last * min(last / max(before, 0.01), n)
        growth = self.objects(claim, n) / max(1, self.objects(claim, n - 1))
        return last * growth * (n / (n - 1)) ** 2

    def seconds_at(self, claim: Claim, n: int, top: int) -> float:
        """For visiting a later size, from what is known below n. A class is slow even to count."""
        below = range(claim.min_n, n)
        if not claim.about_objects:
            spent = {k: round(1000 * self._longest(claim, k)) for k in below}
            return (
                methods.forecast(spent, top, optimistic=True) / 1000
                if spent.get(n - 1, 0) > 1000
                else 0
            )
        objects = {k: self.objects(claim, k) for k in below}
        each = self.seconds(claim, n - 1) / max(objects[n - 1], 1)
        return each * methods.forecast(objects, top)
