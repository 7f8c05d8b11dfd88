"""All the objects of one shape at once, as decision diagrams that are held against plain Python."""

from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from math import prod
from random import Random
from typing import TYPE_CHECKING, Any

from lemmacheck import kinds
from lemmacheck.circuits.diagrams import Diagrams, Outgrown
from lemmacheck.circuits.gates import Circuit, Wire
from lemmacheck.errors import Disagreement
from lemmacheck.kinds.variables import belongs
from lemmacheck.language.domains import Domain
from lemmacheck.language.plain.evaluation import Outcome
from lemmacheck.system import route
from lemmacheck.tracing.core.traces import Trace
from lemmacheck.tracing.cross_check import CrossCheck, Disputed
from lemmacheck.tracing.readings import Reading

if TYPE_CHECKING:
    from oxidd.bcdd import BCDDFunction as Diagram

_SAMPLE, _MEMBERS_CHECKED, _VALUES_CHECKED = 12, 4, 32
_MEMBERS_FOR_COVER, _WIRES_FOR_COVER, _NODES_FOR_COVER, _WIRES_PER_ROUND = 60, 2000, 50_000, 24
_QUICKLY_WEIGHED = 10_000

Setting = dict[Wire, int]


class Survey:
    """Trace something on `values`, in `circuit`; then ask about the trace."""

    def __init__(self, domains: Sequence[Domain], shape: Sequence[int], budget: int) -> None:
        self._variables = list(zip(domains, shape, strict=True))
        self.circuit = c = Circuit(for_solver=True)
        self._free = [kinds.of(domain).decided(c, n) for domain, n in self._variables]
        self.values = [free.value for free in self._free]
        self._wires = [wire for free in self._free for wire in free.wires]
        self._random = Random(str(shape))
        valid = c.all(free.valid for free in self._free)
        self._member = c.all([valid, *map(belongs, [c] * len(domains), domains, self.values)])
        self.diagrams = d = Diagrams(c, self._wires, budget)
        everything, self.members = d.of([valid, self._member])
        expected = prod(kinds.of(kinds.whole(domain)).count(n) for domain, n in self._variables)
        if (found := d.count(everything)) != expected:
            raise Disagreement(f"a diagram's variables stand for {found:,} of {expected:,} objects")
        self.size = d.count(self.members)
        for setting in self._some_members(_MEMBERS_CHECKED):
            self._case(setting)
        for setting in d.sample(everything, _MEMBERS_CHECKED, self._random):
            self._case(setting, is_member=d.has(self.members, setting))

    def _some_members(self, how_many: int) -> list[Setting]:
        if self.members.node_count() <= _QUICKLY_WEIGHED:
            return self.diagrams.sample(self.members, how_many, self._random)
        return [self.diagrams.wander(self.members, self._random.choice) for _ in range(how_many)]

    def _case(self, setting: Setting, *, is_member: bool = True) -> list[Any]:
        case = [free.read(setting) for free in self._free]
        pairs = zip(self._variables, case, strict=True)
        if all(kinds.is_member(domain, n, x) for (domain, n), x in pairs) != is_member:
            raise Disputed(case, "the diagram and the model differ on what is a member")
        return case

    def _inspect(self, check: CrossCheck, settings: list[Setting], said: Any = None) -> None:
        bits = {w: sum(setting[w] << k for k, setting in enumerate(settings)) for w in self._wires}
        all_said = None if said is None else said * len(settings)
        check.inspect(list(map(self._case, settings)), bits, all_said, self._member)

    def outcomes(self, trace: Trace) -> dict[Outcome, "Diagram"]:
        """The members with each outcome. May raise TooShort."""
        d = self.diagrams
        unfinished, *found = (
            d.both(self.members, diagram)
            for diagram in d.of([trace.unfinished, *trace.outcomes.values()])
        )
        if unfinished.satisfiable():
            (setting,) = d.sample(unfinished, 1, self._random)
            values = self.circuit.values({wire: setting[wire] for wire in self._wires})
            raise trace.too_short(lambda wire: values[wire] & 1)
        if (total := sum(map(d.count, found))) != self.size:
            raise Disagreement(f"the outcomes add up to {total:,} of {self.size:,} objects")
        return dict(zip(trace.outcomes, found, strict=True))

    def sample(
        self, check: CrossCheck, said: Any, diagram: "Diagram", how_many: int = _SAMPLE
    ) -> None:
        """Hold uniform samples of a diagram against what it says of them all."""
        self._inspect(check, self.diagrams.sample(diagram, how_many, self._random), [said])

    def cover(self, check: CrossCheck) -> None:
        """The extreme members, some at random, then some for each unseen wire, within a budget.

        Each round takes wires from all over the circuit, and first those that have a diagram already:
        the others may be too large to build.
        """
        extremes = (
            [self.diagrams.wander(self.members, way) for way in (min, max)] if self.size else []
        )
        self._inspect(
            check, extremes + self._some_members(check.ample // len(self._variables) ** 2)
        )
        d, effort = self.diagrams, max(route.current().effort, 1)
        tried, members = set[Wire](), _MEMBERS_FOR_COVER * effort
        with d.at_most(d.nodes + (d.nodes // 4 + _NODES_FOR_COVER) * effort):
            while members > 0 and len(tried) < _WIRES_FOR_COVER * effort and not d.is_full:
                left = [wire for wire in check.cover.unseen if wire not in tried]
                if not (left := list(filter(d.is_built, left)) or left):
                    return
                tried.update(wires := left[:: -(len(left) // _WIRES_PER_ROUND + 1)])
                settings = list(self._having(wires))
                self._inspect(check, settings)
                members -= len(settings)

    def _having(self, wires: list[Wire]) -> Iterator[Setting]:
        d = self.diagrams
        with suppress(Outgrown):
            for wire in wires:
                if (found := d.both(self.members, *d.of([wire]))).satisfiable():
                    yield d.wander(found, self._random.choice)

    def first(self, diagram: "Diagram") -> tuple["Diagram", list[Any], list[int]]:
        """The alphabetically first case of a diagram: as a diagram, as objects, and as bytes."""
        numbers = [number for free in self._free for number in free.column()]
        alone, column = self.diagrams.least(diagram, numbers)
        return alone, self._case(*self.diagrams.sample(alone, 1, self._random)), column

    def _split(
        self, diagram: "Diagram", digits: list["Diagram"]
    ) -> Iterator[tuple[list[int], "Diagram"]]:
        waiting = [(list[int](), diagram)]
        while waiting:
            bits, part = waiting.pop()
            if part.satisfiable() and len(bits) == len(digits):
                yield bits, part
            elif part.satisfiable():
                digit = digits[len(bits)]
                waiting += [
                    ([*bits, b], self.diagrams.both(part, x)) for b, x in enumerate((~digit, digit))
                ]

    def distribution(self, trace: Trace, reading: Reading) -> Counter[Any]:
        """Where the statistic raises, the cross-check meets that exception, and passes it on."""
        d, check, counts = self.diagrams, CrossCheck(trace, "the diagram", reading), Counter[Any]()
        found = self.outcomes(trace)
        if found[Outcome.ERROR].satisfiable():
            self.sample(check, Outcome.ERROR, self.first(found[Outcome.ERROR])[0])
        self.sample(check, Outcome.OUTSIDE, found[Outcome.OUTSIDE])
        parts = list(self._split(found[Outcome.TRUE], d.of(reading.wires)))
        for bits, part in parts:
            counts[reading.value(bits)] += d.count(part)
        if counts.total() != d.count(found[Outcome.TRUE]):
            raise Disagreement("the counts of a statistic's values do not add up")
        for bits, part in self._random.sample(parts, min(len(parts), _VALUES_CHECKED)):
            self.sample(check, reading.value(bits), part, -(-_VALUES_CHECKED // len(parts)))
        self.cover(check)
        return counts
