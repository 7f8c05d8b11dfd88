"""Counting a class by merged states: where that applies, where it pays, and what it is held against.

`lemmacheck.states` is imported only once it may be needed, since that loads its kernels.
"""

from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import ExitStack
from functools import lru_cache
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING, Any

from lemmacheck import kinds
from lemmacheck.engines import methods
from lemmacheck.errors import Disagreement
from lemmacheck.language import vocabulary
from lemmacheck.language.domains import Domain, is_classical
from lemmacheck.system import route
from lemmacheck.system.cores import spare_memory
from lemmacheck.system.heartbeat import heartbeat

if TYPE_CHECKING:
    from lemmacheck.states import Forecast, Run, Task, Term

Statistic = Callable[[Any], Any] | None
Visit = Callable[[int], Counter[Any]]
"""The distribution at a small length, by enumeration. With no statistic, all have the value 0."""

_ADDED_UP = "des asc peaks valleys ltr_minima ltr_maxima rtl_minima rtl_maxima".split()  # noqa: SIM905
_ON_INVOLUTIONS = ["fix", "exc"]

_LONGEST_VISITED, _LONGEST_WITH_A_STATISTIC = 12, 8
_SECONDS_PER_MEMBER, _SECONDS_PER_VALUE, _SECONDS_PER_GATE = 4e-9, 5e-8, 3e-6
"""Of enumeration."""
_SECONDS_TO_START, _SECONDS_TO_COMPARE = 0.3, 2
_LENGTHS_PER_FORECAST, _SECONDS_AHEAD = 8, 0.1


def why_not(domain: Domain) -> str:
    """Why merged states cannot count a domain; empty if they can."""
    if domain.kind != "permutations":
        return "they count classes of permutations"
    if not is_classical(domain):
        return (
            "they take classical patterns, involutions and centrosymmetric, and no other condition"
        )
    return ""


def statistics_of(domain: Domain) -> dict[Statistic, str]:
    """Those that a move can add up, with their names."""
    names = _ADDED_UP + _ON_INVOLUTIONS * ("involutions" in domain.traits)
    return {getattr(vocabulary, name): name for name in names}


def _name(domain: Domain, statistic: Statistic) -> str | None:
    return next((name for word, name in statistics_of(domain).items() if word is statistic), None)


def applies(domain: Domain, statistic: Statistic) -> bool:
    return is_classical(domain) and (statistic is None or _name(domain, statistic) is not None)


def _building(domain: Domain, n: int) -> float:
    """The seconds for the circuits that grow a class to length n, which longer patterns multiply."""
    weights = (4.0 ** (min(len(p), 7) - 4) for p in domain.basis if len(p) <= n)
    return _SECONDS_PER_GATE * n**4 * sum(weights)


@lru_cache(maxsize=64)
def _small_counts(domain: Domain) -> dict[int, int]:
    """By enumeration, for as long as that is quick."""
    known = dict[int, int]()
    for n in range(_LONGEST_VISITED + 1):
        is_slow = n > _LONGEST_WITH_A_STATISTIC and _building(domain, n) > _SECONDS_TO_COMPARE
        if is_slow or methods.forecast(known, n) > methods.PILOT_OBJECTS:
            break
        known[n] = kinds.of(domain).count(n)
    return known


def visited_to(domain: Domain, statistic: Statistic) -> int:
    """The length up to which each term is held against enumeration."""
    return min(
        max(_small_counts(domain)), _LONGEST_WITH_A_STATISTIC if statistic else _LONGEST_VISITED
    )


@lru_cache(maxsize=64)
def _forecast(task: "Task") -> "Forecast":
    from lemmacheck import states

    return states.forecast(task)


def outlook(domain: Domain, statistic: Statistic, n: int) -> "Forecast":
    """The best form of the count, and its cost. Neighbouring lengths share one."""
    with heartbeat.resting():  # Compiling the kernels is no fault of a claim's.
        from lemmacheck.states import Task

    bound = n + -n % _LENGTHS_PER_FORECAST
    traits: dict[str, Any] = dict.fromkeys(domain.traits, True)
    return _forecast(Task.of(domain.basis, bound, statistic=_name(domain, statistic), **traits))  # type: ignore[arg-type]


def is_chosen(domain: Domain, statistic: Statistic, n: int) -> bool:
    """Whether `auto` takes this method. Costs are reckoned and not timed, so the choice repeats."""
    is_open = route.current().method == "auto" and n > _LONGEST_WITH_A_STATISTIC
    if not is_open or not applies(domain, statistic) or not (domain.basis or statistic):
        return False
    small = _small_counts(domain)
    members = methods.forecast(small, n) if domain.basis else kinds.of(domain).count(n)
    seconds = members * (_SECONDS_PER_VALUE if statistic else _SECONDS_PER_MEMBER)
    seconds += _building(domain, n) * (n not in small)
    seconds -= _SECONDS_TO_START
    return seconds > 0 and outlook(domain, statistic, n).cost(n).seconds < seconds


def _require_equal(term: "Term", other: dict[int, int], whose: str, *, by_value: bool) -> None:
    if term.distribution != other:
        ours, theirs = (x if by_value else sum(x.values()) for x in (term.distribution, other))
        raise Disagreement(f"at length {term.n}, merged states give {ours}, and {whose} {theirs}")


def checked(first: "Run", second: "Run", visit: Visit, visited: int) -> Iterator["Run | Term"]:
    """Each term of the first run, once the second run and enumeration agree as far as they go.

    Between the terms come the runs, each time that the caller must take one to its next level.
    """
    by_value = first.level.task.statistic is not None
    for n in range(first.level.task.bound + 1):
        runs = [first, second] if n <= second.level.task.bound else [first]
        yield from (run for run in runs if run.level.n < n)
        term = first.level.terms[n]
        if n <= visited:
            _require_equal(term, dict(+visit(n)), "enumeration", by_value=by_value)
        if second in runs:
            other = second.level.terms[n].distribution
            _require_equal(term, other, "a second run", by_value=by_value)
        yield term


def sizes_of(domain: Domain) -> Visit:
    return lambda n: Counter({0: _small_counts(domain)[n]})


@lru_cache(maxsize=64)
def _known(_domain: Domain, _statistic: Statistic) -> list["Term"]:
    """A claim on sizes asks for one length after another."""
    return []


def term(domain: Domain, statistic: Statistic, n: int, visit: Visit) -> "Term":
    """In this process. Where that costs little, a few more terms are found and kept."""
    from lemmacheck import states

    if n >= len(known := _known(domain, statistic)):
        seen = outlook(domain, statistic, n)
        # Whoever comes back for a longer term is likely to come back again.
        ahead = _SECONDS_AHEAD + 2 * seen.cost(n).seconds * bool(known)
        bound = max(n, seen.reach(ahead))
        with ExitStack() as stack:
            is_tight = 4 * seen.cost(bound).memory > spare_memory()
            folder = Path(stack.enter_context(TemporaryDirectory())) if is_tight else None
            first, second = (
                stack.enter_context(
                    states.running(task, threads=route.current().threads, folder=folder)
                )
                for task in (seen.task.to(bound), states.second_task(seen, bound))
            )
            for step in checked(first, second, visit, visited_to(domain, statistic)):
                if isinstance(step, states.Run):
                    step.advance()
        known[:] = first.level.terms
    return known[n]
