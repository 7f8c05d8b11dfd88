"""Entering a run's verdicts in a record of its own."""

import inspect
import shlex
from collections.abc import Sequence
from dataclasses import replace
from functools import cache, partial

from lemmacheck.engines import ENGINES
from lemmacheck.language.claims import Claim
from lemmacheck.language.exhibits import exhibits_of
from lemmacheck.running.containment import Limits
from lemmacheck.running.judging.values import Verdict
from lemmacheck.running.loading import discovery
from lemmacheck.running.loading.discovery import CheckFile, label
from lemmacheck.running.loading.selection import Selection
from lemmacheck.running.planning.roles import subjects_of
from lemmacheck.running.planning.settings import Settings
from lemmacheck.running.recording import instances, sources
from lemmacheck.running.recording.outline import Outline
from lemmacheck.running.recording.record import Entry, Page, Record


class Snapshot:
    """The check files as they were loaded, before running a claim could change a value in them."""

    def __init__(self, selection: Selection, limits: Limits) -> None:
        self.selection = selection
        files = selection.files
        self.subjects = subjects_of(files, limits)
        self.sources = sources.with_imports((file.path for file in files), files[0].helpers)
        self.digests = {name: sources.digest_of(claim) for name, claim in selection.linked.items()}
        # A run asks for these again as each statement is settled, while its workers wait.
        self.code_of, self.command = cache(sources.shown_code), cache(partial(_command, selection))
        self._facts = {name: selection.facts_under([c]) for name, c in selection.linked.items()}

    def grounds(self, claim_id: str) -> str:
        """A digest of the facts under a claim's proof; empty if not all of them have one."""
        claim = self.selection.linked.get(claim_id)
        if claim is None or claim.proof is None:
            return ""
        facts = {name: self.digests[name] for name in sorted(self._facts[claim_id])}
        return sources.short_digest(facts) if all(facts.values()) else ""

    def links(self, verdict: Verdict) -> dict[str, list[str]]:
        """A claim that `defines` a function, and has no proof, ties it to its source only to a bound."""
        found: dict[str, list[str]] = {}
        for claim in self.selection.linked.values():
            if claim.domains and not claim.proof and verdict.proof and verdict.proof.status:
                defined = {f.__name__ for f in exhibits_of(claim.function).definitions}
                for name in sorted(defined.intersection(verdict.proof.by_law)):
                    found.setdefault(name, []).append(claim.id)
        return found

    def proof_sources(self, file: CheckFile) -> dict[str, str]:
        names = {fact for name in file.ids for fact in self._facts.get(name, ())}
        paths = [other.path for other in self.selection.files if names.intersection(other.ids)]
        return dict(sorted(item for path in paths for item in self.sources[path].items()))


def _command(selection: Selection, claim_id: str, bound: int, settings: Settings) -> str:
    facts = selection.facts_under(claim for claim in selection.claims if claim.id == claim_id)
    names = [claim_id, *facts]
    words = ["lemmacheck", "verify"]
    needed = [
        file.path
        for file in selection.files
        if set(names) & {*file.ids, *(proof.claim for proof in file.proofs)}
    ]
    if not all(path.is_relative_to(discovery.default_folder().resolve()) for path in needed):
        words += map(label, needed)
    words += ["-N", str(bound), "--only", claim_id]
    if set(settings.engines) != set(ENGINES) or settings.z3_by_name:
        words += ["--engine", ",".join(settings.engines)]
    if settings.z3_seconds is not None:
        words += ["--z3-seconds", f"{settings.z3_seconds:g}"]
    words += ["--audit"] * settings.audit
    return shlex.join(words)


def _kept(verdict: Verdict) -> Verdict:
    """Without the times, the texts that are saved as files, and what the standing repeats."""
    timeless = {
        e: {k: v for k, v in f.items() if k != "seconds"} for e, f in verdict.engines.items()
    }
    proof = verdict.proof and replace(
        verdict.proof,
        attempt=replace(verdict.proof.attempt, cited=[], script="", certificates={}, figures={}),
    )
    return replace(verdict, engines=timeless, proof=proof)


def _entry(snapshot: Snapshot, verdict: Verdict, claim: Claim | None, settings: Settings) -> Entry:
    entry = Entry(_kept(verdict), snapshot.command(verdict.id, verdict.bound, settings))
    if claim:
        exhibits = exhibits_of(claim.function)
        entry.statement = inspect.cleandoc(claim.function.__doc__ or "")
        entry.code, entry.uses = snapshot.code_of(claim), list(claim.uses)
        entry.pictures, entry.errata = exhibits.pictures, exhibits.errata
        entry.numbered, entry.is_lemma = next(iter(exhibits.statements), None), claim.is_lemma
        entry.digest, entry.grounds = snapshot.digests[claim.id], snapshot.grounds(claim.id)
        entry.links = snapshot.links(verdict)
        entry.domains = {name: repr(domain) for name, domain in claim.domains.items()}
        limits = {
            "min_n": claim.min_n or None,
            "max_n": claim.max_n,
            "exhaust_to": claim.exhaust_to,
        }
        entry.limits = {name: value for name, value in limits.items() if value is not None}
    return entry


def so_far(snapshot: Snapshot, verdicts: Sequence[Verdict], settings: Settings) -> Record:
    """A page, as yet unnamed, for each file that was loaded, with the claims that have a verdict."""
    fresh, run = {verdict.id: verdict for verdict in verdicts}, Record()
    for file in snapshot.selection.files:
        claims = {claim.id: claim for claim in file.claims}
        title, _, about = file.about.partition("\n\n")
        run.pages.append(
            Page(
                label(file.path),
                "",
                " ".join(title.split()).removesuffix(".") or file.path.name,
                about,
                [
                    _entry(snapshot, fresh[n], claims.get(n), settings)
                    for n in file.ids
                    if n in fresh
                ],
                snapshot.subjects[file.path],
                snapshot.sources[file.path],
                snapshot.proof_sources(file),
            )
        )
    return run


def of_run(snapshot: Snapshot, verdicts: Sequence[Verdict], settings: Settings) -> Record:
    """The same with an instance for the claims that need one, which runs their code."""
    outline = Outline(run := so_far(snapshot, verdicts, settings))
    leading = {result.lead.id for result in outline.statements + outline.own}
    for entry in run.entries:
        if claim := snapshot.selection.linked.get(entry.id):
            unpictured = entry.id in leading and not entry.pictures
            instances.add(entry, claim, settings.limits, unpictured=unpictured)
    return run
