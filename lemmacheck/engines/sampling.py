"""Hypothesis on the plain model, far past the bound."""

import tempfile
from collections.abc import Sequence
from contextlib import suppress
from functools import cache
from itertools import chain, cycle, product
from random import Random
from typing import Any

import hypothesis
from hypothesis import strategies
from hypothesis.configuration import set_hypothesis_home_dir

from lemmacheck import kinds
from lemmacheck.engines.units import FAILURES, Result, Unit, replay, total_size
from lemmacheck.errors import LimitError
from lemmacheck.kinds import styles
from lemmacheck.kinds.interface import Choose, Style
from lemmacheck.language.claims import Claim
from lemmacheck.language.plain.evaluation import Outcome, plain
from lemmacheck.system.alarm import TooSlow, limited

CEILINGS = (60, 40, 26, 17, 11, 7)
"""The largest size sampled. The next is tried when one object takes longer than the limit."""

SECONDS_PER_OBJECT = 2
"""Unless the unit has a budget of its own."""

EXAMPLES = 100
"""Sampling ends once this many objects have met the hypotheses, or ten times as many were tried."""

_CHOICES, _BATCHES = 251, 10
_PILOT_SIZE, _PILOT_TRIALS, _PILOT_STYLES = 16, 2, 40
_SETTINGS = hypothesis.settings(
    hypothesis.settings.get_profile("default"),
    max_examples=EXAMPLES,
    database=None,
    deadline=None,
    derandomize=False,
    print_blob=False,
    report_multiple_bugs=False,
    verbosity=hypothesis.Verbosity.quiet,
    phases=[hypothesis.Phase.generate],
    suppress_health_check=list(hypothesis.HealthCheck),
)


@cache
def _drawn(batch: int) -> list[bytes]:
    """Runs of choices from Hypothesis. All claims share them: drawing costs as much as testing.

    One draw of a fixed length is far quicker than one for each choice. It also shuts out the
    constants that Hypothesis gathers from whichever modules the worker happens to have loaded.
    """
    runs: list[bytes] = []

    @hypothesis.seed(batch)
    @_SETTINGS
    @hypothesis.given(strategies.binary(min_size=_CHOICES, max_size=_CHOICES))
    def draw(choices: bytes) -> None:
        runs.append(choices)

    with tempfile.TemporaryDirectory() as home:
        set_hypothesis_home_dir(home)
        try:
            draw()
        finally:
            set_hypothesis_home_dir(None)
    return runs


def _chooser(choices: bytes) -> Choose:
    stream = cycle(choices)
    return lambda most: next(stream) % (most + 1)


def _build(ways: Sequence[Style], n: int, choose: Choose) -> list[Any] | None:
    """A value for each variable, with sizes that add up to n."""
    cuts = [0, *sorted(choose(n) for _ in ways[1:]), n]
    try:
        values = [way(cuts[k + 1] - cuts[k], choose) for k, way in enumerate(ways)]
    except LimitError:
        return None
    return None if None in values else values


def _evaluate(claim: Claim, unit: Unit, values: list[Any] | None) -> Outcome | None:
    """None past a limit of ours: the user did not choose this size, and it says nothing of the claim."""
    if values is None:
        return None
    evaluate = plain(claim)
    with limited(unit.budget or SECONDS_PER_OBJECT):
        outcome = evaluate(values)
    return None if evaluate.past_a_limit else outcome


def _fitting_styles(claim: Claim, unit: Unit, n: int) -> list[tuple[Style, ...]]:
    """The styles in which a short trial meets the hypotheses, after the one that builds anything."""
    random = Random(0)
    general, *others = product(*map(styles, claim.domains.values()))
    others = random.sample(others, _PILOT_STYLES) if len(others) > _PILOT_STYLES else others

    def fits(ways: tuple[Style, ...]) -> bool:
        trials = (
            _build(ways, max(n - k, claim.min_n), lambda top: random.randint(0, top))
            for k in range(_PILOT_TRIALS)
        )
        return any(
            _evaluate(claim, unit, v) not in (None, Outcome.OUTSIDE, Outcome.UNMET) for v in trials
        )

    return [general, *(list(filter(fits, others)) or others)]


def _shrunk(claim: Claim, unit: Unit, values: list[Any], outcome: Outcome) -> list[Any]:
    """Delete parts for as long as the failure stays.

    Hypothesis would shrink the choices, but one choice changes the meaning of all that follow, so
    that takes seconds and stops far from a smallest object.
    """
    while True:
        candidates = (
            [*values[:k], other, *values[k + 1 :]]
            for k, domain in enumerate(claim.domains.values())
            for other in kinds.of(domain).smaller(values[k])
        )
        allowed = (case for case in candidates if total_size(claim, case) >= claim.min_n)
        try:
            better = next(
                (case for case in allowed if _evaluate(claim, unit, case) is outcome), None
            )
        except (TooSlow, LimitError):
            # Starting again at a lower ceiling would forget a known failure.
            return values
        if better is None:
            return values
        values = better


def _sample(claim: Claim, unit: Unit, top: int) -> Result:
    ways = _fitting_styles(claim, unit, max(claim.min_n, min(top, _PILOT_SIZE)))
    result, known, passed = Result(unit), dict[tuple[Any, ...], Outcome](), 0
    for choose in map(_chooser, chain.from_iterable(map(_drawn, range(_BATCHES)))):
        n = claim.min_n + choose(top - claim.min_n)
        values = _build(ways[choose(len(ways) - 1)], n, choose)
        if values is None:
            continue
        if (outcome := known.get(tuple(values))) is None:
            if (outcome := _evaluate(claim, unit, values)) is None:
                continue
            known[tuple(values)] = outcome
            result.tally(outcome)
            if outcome in (Outcome.TRUE, Outcome.FALSE):
                result.largest = max(result.largest, n)
        if outcome in FAILURES:
            smallest = _shrunk(claim, unit, values, outcome)
            result.finding = replay(claim, smallest, outcome, "the first run")
            break
        passed += outcome is Outcome.TRUE
        if passed == EXAMPLES:
            break
    return result


def run(claim: Claim, unit: Unit) -> Result:
    tops = [
        max(claim.min_n, min(top, top if claim.max_n is None else claim.max_n)) for top in CEILINGS
    ]
    for top in dict.fromkeys(tops):
        with suppress(TooSlow):
            result = _sample(claim, unit, top)
            if top < tops[0]:
                result.repeatable = False
                result.notice = f"Sampling stops at size {top}: larger objects are too slow."
            return result
    return Result(
        unit,
        finished=False,
        repeatable=False,
        notice="Sampling was given up: the claim is too slow.",
    )
