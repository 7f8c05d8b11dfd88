"""A claim's proof: every obligation, given the facts that it uses."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cache, lru_cache, partial
from itertools import product
from pathlib import PurePath
from random import Random
from typing import Any

from lemmacheck.engines import proving_counts, sampling
from lemmacheck.engines.units import FAILURES, Result, Unit
from lemmacheck.kinds import literal_members, styles
from lemmacheck.language.claims import Claim, Unmet
from lemmacheck.language.domains import paths, permutations
from lemmacheck.language.hypotheses import hypotheses, own_functions
from lemmacheck.language.plain.evaluation import Outcome, plain
from lemmacheck.proofs import proving
from lemmacheck.proofs.attempts import Attempt
from lemmacheck.proofs.kernel.terms import BOOL, PATH, PERM, Term, Unreadable
from lemmacheck.proofs.reading.cross_check import Draw, agrees
from lemmacheck.proofs.reading.evaluation import Evaluator
from lemmacheck.proofs.reading.reader import Reader
from lemmacheck.proofs.reading.symbols import Symbols
from lemmacheck.system.alarm import TooSlow, limited

_SMALLEST_OBJECTS, _SMALLEST_NUMBERS = 3, 4
_PART_SIZES, _TRIES = (5, 9, 32), 4
_PATIENCE = 0.3
"""The seconds after which a user's function is taken to be hopeless at a large size."""
_DOMAINS = {PATH: paths, PERM: permutations}


def _small_cases(claim: Claim) -> Iterator[tuple[Any, ...]]:
    top = claim.top(_SMALLEST_OBJECTS if claim.about_objects else _SMALLEST_NUMBERS)
    for n in range(claim.min_n, top + 1):
        for shape in claim.shapes(n):
            yield from product(*map(literal_members, claim.domains.values(), shape))


@lru_cache(maxsize=256)
def _checked(claim: Claim) -> tuple[Outcome, ...]:
    """The claim's outcomes on the smallest objects, once its formula is seen to say the same."""
    symbols, evaluate = Symbols(), Evaluator()
    outcomes = tuple(map(plain(claim), _small_cases(claim)))  # Even if it has no formula.
    statement = (reader := Reader(symbols)).statement(claim)
    for case, outcome in zip(_small_cases(claim), outcomes, strict=True):
        values = {x.name: v for x, v in zip(statement.variables.values(), case, strict=True)}
        try:
            said = evaluate(statement.formula, values)
            said = said and (outcome is not Outcome.ERROR or evaluate(statement.safety, values))
        except (Exception, Unmet):
            said = False
        if said == (outcome in FAILURES):
            raise Unreadable(f"its formula and plain Python differ on {', '.join(map(repr, case))}")
    symbols.require_true(evaluate)
    has_a_count = "count" in symbols.unread.values()  # That is out of reach at a large size.
    _check_parts(reader, _PART_SIZES[:1] if has_a_count else _PART_SIZES)
    return outcomes


def _check_parts(reader: Reader, sizes: Sequence[int]) -> None:
    """Each expression at each size, on the first of a few random choices that reaches it."""
    for n in sizes:
        random = Random(n)
        draws = [_drawing(n, random) for _ in range(_TRIES)]
        with suppress(TooSlow):
            for reading in reader.readings:
                with limited(_PATIENCE):
                    any(agrees(reading, reader.symbols.evaluate, draw, random) for draw in draws)


def _drawing(n: int, random: Random) -> Draw:
    """Values of about size n, which stay the same for each variable: the model is slow on new ones."""

    @cache
    def draw(x: Term) -> Any:
        if x.sort in _DOMAINS:
            ways = styles(_DOMAINS[x.sort])
            built = (random.choice(ways)(n, partial(random.randint, 0)) for _ in range(_TRIES))
            return next(member for member in built if member is not None)
        if x.sort == BOOL:
            return random.random() < 0.5
        return n if x.name.startswith("?v.") else random.randint(0, 6)  # A claim's own, or a local.

    return draw


def _require_readable(claim: Claim) -> None:
    try:
        if any(hypotheses(replace(claim, function=helper)) for helper in own_functions(claim)):
            raise Unreadable("assume() is read only in the claim's own body")
        _checked(claim)
    except Unreadable as error:
        raise Unreadable(f"{claim.id} cannot be read{_where(error)}: {error}") from None


def _where(error: Unreadable) -> str:
    return f" ({PurePath(error.place[0]).name}, line {error.place[1]})" if error.place else ""


def _attempt(claim: Claim, say: Callable[[str], None]) -> Attempt:
    for each in claim, *claim.named_facts:
        _require_readable(each)
    is_doubted = claim.expect != "holds" or any(outcome in FAILURES for outcome in _checked(claim))
    attempt = proving.attempted(claim, is_doubted=is_doubted, say=say)
    for fact in (fact for fact in claim.facts if attempt.failure or fact.id in attempt.cited):
        try:
            _require_readable(fact)
        except Unreadable as error:
            if not attempt.failure:
                raise
            attempt.details.append(f"{error}.")
    return attempt


def _in_general(claim: Claim, unit: Unit) -> Result:
    result = Result(unit)
    try:
        result.attempt = _attempt(claim, result.asides.append)
        outcomes = _checked(claim)
    except Unreadable as error:
        result.attempt = Attempt(f"{error}{_where(error)}")
        return result
    for outcome in outcomes:
        result.tally(outcome)
    if not result.attempt.failure and any(outcome in FAILURES for outcome in outcomes):
        result.attempt = Attempt("the claim fails on a small object", result.attempt.obligations)
    if not (result.attempt.failure or unit.sampled or "count" in result.attempt.unread):
        result.finding = sampling.run(claim, unit._replace(budget=_PATIENCE)).finding
    return result


def run(claim: Claim, unit: Unit) -> Result:
    if claim.proof is None:
        raise ValueError(f"{claim.id} has no proof")
    try:
        result = Result(unit, attempt=(counted := proving_counts.attempt(claim)))
    except proving_counts.NotCounted as error:
        uncounted = error.attempt
    else:
        if not counted.failure:
            result.tally(Outcome.TRUE)  # It has found sizes that meet the hypotheses.
        return result
    result = _in_general(claim, unit)
    if uncounted and result.attempt and result.attempt.failure:
        if not claim.named_facts:  # Then the general prover knew nothing of any count.
            result.attempt = uncounted
        elif claim.expect == "holds":
            result.attempt.details += [f"The automaton does not help: {uncounted.failure}."]
    return result
