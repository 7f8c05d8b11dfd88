"""Proving a claim about the counts of classes outright, from their automata."""

from collections.abc import Iterator
from functools import lru_cache
from pathlib import PurePath
from typing import Any

from lemmacheck.drawing.automaton import automaton_svg
from lemmacheck.engines.counts import tallies
from lemmacheck.errors import Disagreement
from lemmacheck.introspection.ownership import workbench_name
from lemmacheck.introspection.reach import reached
from lemmacheck.language.claims import Claim
from lemmacheck.language.domains import Domain
from lemmacheck.language.plain.evaluation import Answer, Outcome, plain
from lemmacheck.proofs.attempts import Attempt
from lemmacheck.proofs.counting.arithmetic import Number, Refused, Stretch, cover
from lemmacheck.proofs.counting.classes import Counted, counted
from lemmacheck.proofs.counting.frames import entered
from lemmacheck.proofs.counting.library import Excluded
from lemmacheck.proofs.counting.reading import Reader, Untrue
from lemmacheck.proofs.counting.search import NoAutomaton
from lemmacheck.proofs.counting.values import truth
from lemmacheck.sequences.printing import typeset

ENUMERATED_TO = 8
"""The lengths at which every automaton is held against enumeration."""

_CHECKED_SIZES = 8


@lru_cache(maxsize=64)
def proved_counts(domain: Domain) -> Counted:
    """The counts of a class, by a checked certificate. Raises NoAutomaton, with the reason."""
    found = counted(domain)
    for n in range(ENUMERATED_TO + 1):
        if found.series.term(n) != tallies.count(domain, n):
            raise Disagreement(f"the automaton and enumeration count {domain} differently at {n}")
    return found


def _outcome(reader: Reader, claim: Claim, n: Number) -> Outcome:
    """What the claim says, which is the same at every one of these sizes."""
    (domain,) = claim.domains.values()
    frame = entered(claim.function, [n], {})
    try:
        if not all(truth(reader.call(keep, [n], {})) for keep in domain.filters):
            return Outcome.OUTSIDE
    except (Excluded, Untrue):
        raise Refused from None
    try:
        result: Any = reader.run(frame)
    except (Excluded, Untrue) as stop:
        return Outcome.UNMET if isinstance(stop, Excluded) else Outcome.FALSE
    if claim.by_assert and result is None:
        return Outcome.TRUE if frame.asserted else Outcome.UNMET
    if type(result) not in (bool, Answer):
        raise Refused
    return Outcome.TRUE if truth(result) else Outcome.FALSE


def _cross_check(claim: Claim) -> None:
    """Hold the reading against plain Python, for as long as enumeration is cheap."""
    reader = Reader(proved_counts)
    for n in range(claim.min_n, claim.min_n + _CHECKED_SIZES):
        read = _outcome(reader, claim, n)
        if reader.library.longest > ENUMERATED_TO:
            return
        if plain(claim)((n,)) is not read:
            raise Disagreement(f"the reading of {claim.id} and plain Python differ at {n}")


def _cases(reader: Reader, claim: Claim) -> Iterator[tuple[Stretch, Outcome]]:
    """The stretches, up to the first on which the claim is false."""
    for case in cover(lambda stretch: _outcome(reader, claim, stretch.values), claim.min_n):
        yield case
        if case[1] is Outcome.FALSE:
            return


def _account(found: Counted) -> str:
    series = found.series
    return (
        f"An automaton builds each member of {found.name} in exactly one way. It has "
        f"{found.states} states that can be finished, and {found.dead_ends} that cannot. The checker "
        f"accepts its certificate, so the generating function is {series.typeset()}, and "
        f"{typeset(series.recurrence())} for n ≥ {series.order}."
    )


@lru_cache(maxsize=64)
def _figure(found: Counted) -> dict[str, str]:
    caption = f"The automaton of {found.name}"
    svg = automaton_svg(found.groups, found.slots, caption)
    return {caption: svg} if svg else {}


class NotCounted(Exception):
    """The automaton does not settle a claim. Its `attempt` says why, if the claim counts something."""

    def __init__(self, claim: Claim, failure: str, *details: str) -> None:
        counts = {"count", "equinumerous"} & set(map(workbench_name, reached(claim.function)))
        self.attempt = Attempt(failure, details=list(details)) if counts else None


def _refusal(error: Refused) -> tuple[str, str]:
    file, line, text = error.place or ("", 0, "")
    what = f"`{text}` ({PurePath(file).name}, line {line})" if text else "it"
    why = str(error) or "each number must obey a linear recurrence, in a form that the manual lists"
    return f"{what} is beyond the prover of counts", f"{why[0].upper()}{why[1:]}."


def attempt(claim: Claim) -> Attempt:
    """The proof of a claim on the counts of classes, or where it is false. Raises NotCounted.

    A proof from here uses no other claim.
    """
    if len(claim.domains) != 1 or claim.about_objects or claim.dropped or claim.max_n is not None:
        raise NotCounted(claim, "counts are proved only in a claim with one variable, over sizes")
    reader = Reader(proved_counts)
    try:
        cases = list(_cases(reader, claim))
        if not reader.library.classes:
            raise NotCounted(claim, "it counts no class")
        _cross_check(claim)
    except Refused as error:
        raise NotCounted(claim, *_refusal(error)) from None
    except RecursionError:
        raise NotCounted(claim, "it recurses too deeply for the prover of counts") from None
    except NoAutomaton as error:
        failure = f"{reader.library.latest} is not counted for all n"
        raise NotCounted(claim, failure, f"For that class, {error}.") from None
    except Disagreement as error:
        return Attempt(f"an engine is at fault: {error}")
    (name,), classes = claim.domains, list(reader.library.classes.values())
    result = Attempt(argument=list(map(_account, classes)))
    result.obligations = [[f"the certificate of {found.name}", "proved"] for found in classes]
    last, outcome = cases[-1]
    if outcome is Outcome.FALSE:
        result.obligations.append([f"{name} = {last.first}", "open"])
        result.failure = f"by the proved counts, it is false at {name} = {last.first}"
    elif all(outcome is not Outcome.TRUE for _, outcome in cases):
        result.failure = "no size meets its hypotheses"
    else:
        result.obligations += [[f"{name} = {stretch}", "proved"] for stretch, _ in cases]
        result.argument.append(
            "Each number in the claim obeys a linear recurrence whose order has a known bound. Two "
            "such sequences are equal for ever if they agree on as many terms as their orders add "
            "up to, and those terms were compared in exact arithmetic."
        )
        for found in classes:
            result.certificates[found.file_name] = found.certificate
            result.figures |= _figure(found)
    return result
