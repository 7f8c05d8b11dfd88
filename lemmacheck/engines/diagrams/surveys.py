"""All the objects of one shape at once, as decision diagrams that are held against plain Python.

Each object is one setting of some free wires, so a diagram over those wires is a set of objects, which
can be counted without being listed. Since no object is visited, nothing would show a wrong circuit or
a wrong diagram. So totals are compared, and some objects are drawn and run in plain Python.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from math import ceil, prod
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

SAMPLES_PER_OUTCOME = 12
_MEMBERSHIP_SAMPLES = 4
_VALUE_SAMPLES = 32
"""For all the values of a statistic together."""
_LARGEST_SAMPLED_UNIFORMLY = 10_000
"""In nodes. Uniform samples need a pass in Python over the whole diagram."""
_COVER_MEMBERS, _COVER_WIRES, _COVER_NODES = 60, 2000, 50_000
"""What a cover of the gates may check, look for and build, at the usual effort."""
_WIRES_PER_ROUND = 24

Setting = dict[Wire, int]
"""A bit for each free wire."""


class Survey:
    """The `members` of some domains at given sizes, of which there are `size`.

    Trace a claim or a statistic on `values`, in `circuit`; then ask about the trace. Any method may
    raise Outgrown, if the diagrams pass the budget of nodes, or Disagreement.
    """

    def __init__(self, domains: Sequence[Domain], shape: Sequence[int], budget: int) -> None:
        self._variables = list(zip(domains, shape, strict=True))
        self._random = Random(str(shape))  # Seeded, so that reports repeat.
        self.circuit = c = Circuit(for_solver=True)
        self._free = [kinds.of(domain).decided(c, n) for domain, n in self._variables]
        self._wires = [wire for free in self._free for wire in free.wires]
        self.values = [free.value for free in self._free]

        is_object = c.all(free.valid for free in self._free)
        in_domains = [belongs(c, *pair) for pair in zip(domains, self.values, strict=True)]
        self._is_member = c.all([is_object, *in_domains])
        self.diagrams = Diagrams(c, self._wires, budget)
        objects, self.members = self.diagrams.of([is_object, self._is_member])
        self.size = self.diagrams.count(self.members)
        self._check_total(objects)
        self._check_membership(objects)

    def _check_total(self, objects: "Diagram") -> None:
        """If the free wires missed an object or gave one twice, every count would be wrong."""
        expected = prod(kinds.of(kinds.whole(domain)).count(n) for domain, n in self._variables)
        if (found := self.diagrams.count(objects)) != expected:
            raise Disagreement(f"a diagram's variables stand for {found:,} of {expected:,} objects")

    def _check_membership(self, objects: "Diagram") -> None:
        """Members may show one that is wrongly let in, and other objects one that is left out."""
        for setting in self._random_members(_MEMBERSHIP_SAMPLES):
            self._checked_case(setting)
        for setting in self.diagrams.sample(objects, _MEMBERSHIP_SAMPLES, self._random):
            self._checked_case(setting, is_member=self.diagrams.has(self.members, setting))

    def _random_members(self, how_many: int) -> list[Setting]:
        if self.members.node_count() <= _LARGEST_SAMPLED_UNIFORMLY:
            return self.diagrams.sample(self.members, how_many, self._random)
        return [self.diagrams.descend(self.members, self._random.choice) for _ in range(how_many)]

    def _checked_case(self, setting: Setting, *, is_member: bool = True) -> list[Any]:
        """The object for each variable, once the model agrees on whether they are all members."""
        case = [free.read(setting) for free in self._free]
        pairs = zip(self._variables, case, strict=True)
        if all(kinds.is_member(domain, n, x) for (domain, n), x in pairs) != is_member:
            raise Disputed(case, "the diagram and the model differ on what is a member")
        return case

    def _cross_check(
        self, check: CrossCheck, settings: list[Setting], said: list[Any] | None = None
    ) -> None:
        """Hold members against plain Python: what is `said` of each, or else what the circuit gives."""
        bits = {w: sum(setting[w] << k for k, setting in enumerate(settings)) for w in self._wires}
        check.inspect(list(map(self._checked_case, settings)), bits, said, self._is_member)

    def outcomes(self, trace: Trace) -> dict[Outcome, "Diagram"]:
        """The members with each outcome. Raises TooShort if one outlasts an unrolled loop."""
        unfinished, *found = (
            self.diagrams.both(self.members, diagram)
            for diagram in self.diagrams.of([trace.unfinished, *trace.outcomes.values()])
        )
        if unfinished.satisfiable():
            (setting,) = self.diagrams.sample(unfinished, 1, self._random)
            values = self.circuit.values(setting)
            raise trace.too_short(lambda wire: values[wire] & 1)
        if (total := sum(map(self.diagrams.count, found))) != self.size:
            raise Disagreement(f"the outcomes add up to {total:,} of {self.size:,} objects")
        return dict(zip(trace.outcomes, found, strict=True))

    def sample(
        self, check: CrossCheck, said: Any, diagram: "Diagram", how_many: int = SAMPLES_PER_OUTCOME
    ) -> None:
        """Hold uniform samples of a diagram against the outcome or value that it says they all have."""
        settings = self.diagrams.sample(diagram, how_many, self._random)
        self._cross_check(check, settings, [said] * len(settings))

    def first(self, diagram: "Diagram") -> tuple["Diagram", list[Any], list[int]]:
        """The alphabetically first case of a diagram: as a diagram, as objects, and as bytes."""
        numbers = [number for free in self._free for number in free.column()]
        alone, column = self.diagrams.least(diagram, numbers)
        (setting,) = self.diagrams.sample(alone, 1, self._random)
        return alone, self._checked_case(setting), column

    def cover(self, check: CrossCheck) -> None:
        """Cross-check members that give each gate each of its values, as far as a budget allows.

        The two extreme members and some random ones cost no nodes, so they go first.
        """
        ends = (min, max) if self.size else ()
        extremes = [self.diagrams.descend(self.members, end) for end in ends]
        at_random = self._random_members(check.ample // len(self._variables) ** 2)
        self._cross_check(check, extremes + at_random)
        effort, nodes = max(route.current().effort, route.USUAL), self.diagrams.nodes
        with self.diagrams.at_most(nodes + (nodes // 4 + _COVER_NODES) * effort):
            self._cover_unseen(check, _COVER_MEMBERS * effort, _COVER_WIRES * effort)

    def _cover_unseen(self, check: CrossCheck, most_members: int, most_wires: int) -> None:
        """In rounds, since a member that is found for one wire makes many others true as well."""
        checked, tried = 0, set[Wire]()
        while checked < most_members and len(tried) < most_wires and not self.diagrams.is_full:
            untried = [wire for wire in check.cover.unseen if wire not in tried]
            if not untried:
                return
            wires = self._for_one_round(untried)
            settings = list(self._members_with(wires))
            self._cross_check(check, settings)
            tried.update(wires)
            checked += len(settings)

    def _for_one_round(self, wires: list[Wire]) -> list[Wire]:
        """Some from all over the circuit. Those with no diagram yet wait: it may be too large."""
        wires = list(filter(self.diagrams.is_built, wires)) or wires
        stride = len(wires) // _WIRES_PER_ROUND + 1
        return wires[::-stride]

    def _members_with(self, wires: list[Wire]) -> Iterator[Setting]:
        """A member for each wire that some member makes true, until the nodes run out."""
        with suppress(Outgrown):
            for wire in wires:
                found = self.diagrams.both(self.members, *self.diagrams.of([wire]))
                if found.satisfiable():
                    yield self.diagrams.descend(found, self._random.choice)

    def distribution(self, trace: Trace, reading: Reading) -> Counter[Any]:
        """How many members have each value of a statistic."""
        check = CrossCheck(trace, "the diagram", reading)
        found = self.outcomes(trace)
        if found[Outcome.ERROR].satisfiable():
            # The cross-check meets the statistic's own exception there, and passes it on.
            first, _, _ = self.first(found[Outcome.ERROR])
            self.sample(check, Outcome.ERROR, first)
        self.sample(check, Outcome.OUTSIDE, found[Outcome.OUTSIDE])
        counts = self._count_values(check, reading, found[Outcome.TRUE])
        self.cover(check)
        return counts

    def _count_values(self, check: CrossCheck, reading: Reading, inside: "Diagram") -> Counter[Any]:
        """Members are parted by the bits that spell their value, and some parts are sampled."""
        parts, counts = list(self.diagrams.split(inside, reading.wires)), Counter[Any]()
        for bits, part in parts:
            counts[reading.value(bits)] += self.diagrams.count(part)
        if counts.total() != self.diagrams.count(inside):
            raise Disagreement("the counts of a statistic's values do not add up")
        for bits, part in self._random.sample(parts, min(len(parts), _VALUE_SAMPLES)):
            self.sample(check, reading.value(bits), part, ceil(_VALUE_SAMPLES / len(parts)))
        return counts
