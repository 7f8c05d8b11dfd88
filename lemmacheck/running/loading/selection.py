"""Which claims a run is about, and whether they make sense together."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from fnmatch import fnmatchcase
from pathlib import Path

from lemmacheck.errors import UsageError, suggestion
from lemmacheck.language.claims import Claim
from lemmacheck.language.hypotheses import with_weakenings
from lemmacheck.language.plain.evaluation import Failure
from lemmacheck.running.containment import Limits
from lemmacheck.running.loading import discovery, linking
from lemmacheck.running.loading.discovery import CheckFile, label
from lemmacheck.running.loading.helper_modules import watch_loading


@dataclass
class Selection:
    """`ids` are the chosen ones, in order. Each is among the `claims` to run, or is `broken`."""

    files: list[CheckFile]
    ids: list[str]
    claims: list[Claim]
    broken: dict[str, Failure]
    linked: dict[str, Claim] = field(default_factory=dict)
    """Every claim of the files, chosen or not, with its proof."""

    def facts_under(self, claims: Iterable[Claim]) -> dict[str, Claim]:
        """The claims that the proofs of these use, directly or not."""
        found: dict[str, Claim] = {}
        for claim in (waiting := list(claims)):
            for fact in claim.facts:
                if fact.id in self.linked and fact.id not in found and fact.id not in self.broken:
                    found[fact.id] = self.linked[fact.id]
                    waiting.append(found[fact.id])
        return found

    @property
    def runnable(self) -> dict[str, Claim]:
        return with_weakenings(self.claims)


def _require_distinct_ids(files: list[CheckFile]) -> None:
    places: dict[str, str] = {}
    for file in files:
        lines = [f", line {claim.line}" for claim in file.claims] or [""] * len(file.ids)
        for claim_id, line in zip(file.ids, lines, strict=True):
            here = label(file.path) + line
            if claim_id in places:
                raise UsageError(
                    f"two claims have the id {claim_id}: {places[claim_id]} and {here}"
                )
            places[claim_id] = here


def _fault_in_uses(claim: Claim, known: dict[str, Claim | None]) -> str | None:
    for name in claim.uses:
        if name not in known:
            return f"it uses {name}, and there is no such claim{suggestion(name, known)}"
    cycle = linking.cycle(claim.id, {name: other.uses for name, other in known.items() if other})
    return f"its uses run in a cycle: {' → '.join(cycle)}" if cycle else None


def choose(files: list[CheckFile], only: Sequence[str] = ()) -> Selection:
    _require_distinct_ids(files)
    every = [claim_id for file in files for claim_id in file.ids]
    for pattern in only:
        if not any(fnmatchcase(claim_id, pattern) for claim_id in every):
            raise UsageError(f"no claim matches {pattern}{suggestion(pattern, every)}")
    ids = [name for name in every if not only or any(fnmatchcase(name, p) for p in only)]
    broken = {name: file.failure for file in files if file.failure for name in file.ids}
    known = linking.known_claims(files, {name for f in files for c in f.claims for name in c.uses})
    linked, faults = linking.with_proofs(files)
    broken |= faults
    stated = [claim for claim in linked.values() if claim.id in ids]
    for claim in stated:
        if message := _fault_in_uses(claim, known):
            broken[claim.id] = Failure(message, claim.line)
    return Selection(
        files, ids, [claim for claim in stated if claim.id not in broken], broken, linked
    )


def select(
    places: Sequence[Path], only: Sequence[str] = (), limits: Limits | None = None
) -> Selection:
    """The claims at some places, or at the default one. Finding none is an error, never a pass."""
    places = places or [discovery.default_folder()]
    watch_loading()
    files = discovery.load_all(discovery.find(places), limits=limits)
    for place in places:
        inside = set(discovery.find([place]))
        if not any(file.ids or file.proofs for file in files if file.path in inside):
            raise UsageError(f"{place} holds no claim; mark a function with @claim(…)")
    if not any(file.ids for file in files):
        raise UsageError("these files hold only proofs; name the files of their claims as well")
    return choose(files, only)
