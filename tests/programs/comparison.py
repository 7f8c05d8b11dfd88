"""A program by each engine, beside plain Python on every object.

Plain Python runs in a module of its own, and nothing of lemmacheck's cross-check stands between.
That cross-check runs too, inside the engines, and any alarm that it raises is a failure as well.

z3 takes claims only. It is given the table of plain Python's values, and the claim that each object
with its value is in the table. The other engines count values, or else take that claim: always if
some object raises, since a count ends at the first exception.
"""

from collections import Counter
from typing import NamedTuple

from programs import product

_QUESTIONS = """
def paired(w):
    return w, value(w)
def listed(w):
    return (w, value(w)) in TABLE
def asserted(w):
    assert (w, value(w)) in TABLE
"""
ENGINES = ("enumeration", "diagrams", "z3", "images")
_FAILURES = ("FALSE", "ERROR")


class Verdict(NamedTuple):
    """`kind` is "agreed", "refused" or "failed". A refusal by one engine does not excuse the others."""

    kind: str
    engine: str = ""
    why: str = ""


class _Differs(Exception):
    """An engine's answer is not plain Python's."""


def plain_values(text):
    """The value on each object that has one, and the outcome on each of the others."""
    values, others = {}, {}
    with product.loaded(text) as module:
        for member in product.members(module.DOMAIN, module.SIZE):
            try:
                if product.is_inside(module.DOMAIN, member):
                    values[member] = module.value(member)
                else:
                    others[member] = "OUTSIDE"
            except (KeyboardInterrupt, MemoryError):
                raise
            except BaseException as error:
                others[member] = product.outcome_of(error)
    return values, others


def frozen(value):
    """A value as a distribution has it for a key."""
    if isinstance(value, list) or type(value) is tuple:
        return tuple(map(frozen, value))
    if isinstance(value, dict):
        return frozenset(map(frozen, value.items()))
    return frozenset(value) if isinstance(value, set) else value


def _require_same(found, expected):
    if found != expected:
        extra, missing = (
            dict(list((a - b).items())[:2]) for a, b in [(found, expected), (expected, found)]
        )
        raise _Differs(f"it has {extra} where plain Python has {missing}")


class _Trial:
    """A method for each engine, which raises if that engine's answer is wrong."""

    def __init__(self, module, values, others, draw):
        self.module, self.values, self.where = module, values, (module.DOMAIN, module.SIZE)
        self.claim = module.asserted if draw % 5 == 0 else module.listed
        self.outcomes = dict.fromkeys(values, "TRUE") | others
        table = list(values.items())
        if table and draw % 7 == 0:  # So that there is just one counterexample to find.
            member, _ = table.pop(draw // 7 % len(table))
            self.outcomes[member] = "FALSE"
        module.TABLE = table
        self.failing = {str(w) for w, outcome in self.outcomes.items() if outcome in _FAILURES}
        self.counts_values = draw % 11 > 0 and set(self.outcomes.values()) <= {"TRUE", "OUTSIDE"}

    def _require_failure(self, failure):
        if failure not in (self.failing or {None}):
            raise _Differs(f"it fails on {failure}, and plain Python on {sorted(self.failing)}")

    def _require_outcomes(self, outcomes, failure):
        _require_same(outcomes, Counter(self.outcomes.values()))
        self._require_failure(failure)

    def enumeration(self):
        if self.counts_values:
            found = product.distribution_by_enumeration(self.module.paired, *self.where)
            _require_same(found, Counter(map(frozen, self.values.items())))
        else:
            self._require_outcomes(*product.outcomes_by_enumeration(self.claim, *self.where))

    def diagrams(self):
        if self.counts_values:
            found = product.distribution_by_diagrams(self.module.value, *self.where)
            _require_same(found, Counter(map(frozen, self.values.values())))
        else:
            self._require_outcomes(*product.outcomes_by_diagrams(self.claim, *self.where))

    def z3(self):
        is_met, failure = product.failure_by_z3(self.claim, *self.where)
        self._require_failure(failure)
        if not self.failing and is_met != bool(self.values):
            raise _Differs(f"it finds {'an' if is_met else 'no'} object that meets the hypotheses")

    def images(self):
        """A function that gives members of its domain may be a bijection."""
        found = list(map(frozen, self.values.values()))
        if self.counts_values and not self.values.keys().isdisjoint(found):
            is_onto = product.is_onto_by_enumeration(self.module.value, *self.where)
            if is_onto != (set(found) == set(self.values)):
                raise _Differs(f"it takes the function for {'a' if is_onto else 'no'} bijection")


def compare(text, draw=1):
    """The verdict on the text of a program. `draw`, such as its seed, chooses among the questions."""
    values, others = plain_values(text)
    verdict = Verdict("agreed")
    with product.loaded(text + _QUESTIONS) as module:
        trial = _Trial(module, values, others, draw)
        for engine in ENGINES:
            try:
                getattr(trial, engine)()
            except product.Refused as refusal:
                if product.is_a_crash(refusal):
                    return Verdict("failed", engine, f"Crash: {refusal}")
                if engine != "images" and verdict.kind == "agreed":
                    verdict = Verdict("refused", engine, str(refusal))
            except Exception as error:
                return Verdict("failed", engine, f"{type(error).__name__}: {error}")
    return verdict
