"""Merging a run into the record, and marking what it left alone that is no longer so."""

import re
from dataclasses import replace
from pathlib import PurePosixPath
from typing import Any

from lemmacheck.running.judging.values import Verdict
from lemmacheck.running.loading import discovery
from lemmacheck.running.loading.helper_modules import Helpers
from lemmacheck.running.recording import sources
from lemmacheck.running.recording.entering import Snapshot
from lemmacheck.running.recording.record import ALL_CLAIMS, ERRATA, INDEX, Entry, Page, Record

_RESERVED = {INDEX.lower(), "index.md", "404.md", ERRATA, ALL_CLAIMS}


def _page_name(file: str, taken: set[str]) -> str:
    """theorem_3_9.py has the page theorem-3.9.md."""
    stem = re.sub(r"(?<=\d)_(?=\d)", ".", PurePosixPath(file).stem.lower())
    stem = re.sub(r"[^\w.]+|_+", "-", stem).strip("-.")[:80] or "claims"
    candidates = (f"{stem}-{k}" if k > 1 else stem for k in range(1, len(taken) + 9))
    return next(f"{c}.md" for c in candidates if f"{c}.md" not in taken | _RESERVED)


def _place(page: Page) -> tuple[Any, ...]:
    """Numbered statements in their order, then the rest; the paper before everything else."""
    number = re.search(r"(\d{1,9})\.(\d{1,9})", page.name)
    numbers = tuple(map(int, number.groups())) if number else ()
    folder = page.file.rpartition("/")[0]
    return not page.subject, folder, not numbers, numbers, discovery.natural(page.name)


def _content(entry: Entry) -> tuple[Any, ...]:
    proof = entry.verdict.proof
    return entry.code, entry.domains, entry.limits, proof and proof.uses, entry.verdict.verdict


def _with_facts(claim_id: str, verdicts: dict[str, Verdict]) -> list[str]:
    """A claim, and all that its proof uses, directly or not."""
    names = [claim_id]
    for name in names:
        proof = verdicts[name].proof if name in verdicts else None
        names += [used for used in (proof.uses if proof else ()) if used not in names]
    return names


def _withdraw_proofs(record: Record, before: dict[str, tuple[Any, ...]], fresh: set[str]) -> None:
    """An earlier run's proof stands only while all that it used is as it was then."""
    verdicts = {entry.id: entry.verdict for entry in record.entries}
    now = {entry.id: _content(entry) for entry in record.entries}
    for entry in record.entries:
        changed = [n for n in _with_facts(entry.id, verdicts) if now.get(n) != before.get(n)]
        if changed and entry.id not in fresh:
            reason = f"it uses {changed[-1]}, which has changed since"
            entry.verdict = entry.verdict.without_proof(reason)


def _edited(digests: dict[str, str]) -> bool:
    return any(sources.file_digest(discovery.locate(f)) != digest for f, digest in digests.items())


def _outdated(entry: Entry, snapshot: Snapshot, file_edited: bool, facts_edited: bool) -> str:
    """What has been edited: by digests where this run loaded the claim, and otherwise by files."""
    claim = snapshot.selection.linked.get(entry.id)
    if claim is None:
        changed = file_edited or entry.outdated == "claim"
    elif entry.digest:
        changed = entry.digest != snapshot.digests[entry.id]
    else:
        changed = (
            file_edited or entry.outdated == "claim" or entry.code != sources.shown_code(claim)
        )
    if changed:
        return "claim"
    if not (entry.verdict.proof and entry.verdict.proof.status):
        return ""
    if entry.grounds and (grounds := snapshot.grounds(entry.id)):
        return "proof" * (grounds != entry.grounds)
    return "proof" * (facts_edited or entry.outdated == "proof")


def _mark_outdated(record: Record, snapshot: Snapshot) -> None:
    paths = {page.file: discovery.locate(page.file) for page in record.pages}
    unloaded = set(paths.values()) - snapshot.sources.keys()
    now = snapshot.sources | sources.with_imports(unloaded, Helpers())
    for page in record.pages:
        # A file that it imports now, and that the record does not list, may have changed unseen.
        is_unlisted = bool(page.sources and now[paths[page.file]].keys() - page.sources.keys())
        edited = is_unlisted or _edited(page.sources), _edited(page.proof_sources)
        for entry in page.entries:
            entry.outdated = _outdated(entry, snapshot, *edited)
    verdicts = {entry.id: entry.verdict for entry in record.entries}
    changed = {entry.id for entry in record.entries if entry.outdated == "claim"}
    for entry in record.entries:  # A record without digests has only its list of what uses what.
        if not entry.grounds and changed.intersection(_with_facts(entry.id, verdicts)):
            entry.outdated = entry.outdated or "proof"


def _merged(old: Page, new: Page, ids: list[str]) -> Page:
    entries = {entry.id: entry for entry in old.entries}
    for entry in new.entries:
        if not entry.domains and not entry.digest and entry.id in entries:
            entry.numbered = entries[entry.id].numbered  # Its file is broken, and cannot tell.
        entries[entry.id] = entry
    facts = new.proof_sources
    if len(entries) > len(new.entries):  # The proofs of the rest may not have been loaded.
        known = {name: sources.file_digest(discovery.locate(name)) for name in old.proof_sources}
        facts = dict(sorted((known | facts).items()))
    kept = [entries[name] for name in ids if name in entries]
    return replace(new, name=old.name, entries=kept, proof_sources=facts)


def merge(record: Record, run: Record, snapshot: Snapshot, foreign: set[str]) -> None:
    """Claims that no longer exist go. All others that were not run stay, marked if edited."""
    before = {entry.id: _content(entry) for entry in record.entries}
    _mark_outdated(record, snapshot)
    pages = {page.file: page for page in record.pages if discovery.locate(page.file).exists()}
    ids = {discovery.label(file.path): file.ids for file in snapshot.selection.files}
    homes = {claim_id: file for file, names in ids.items() for claim_id in names}
    for page in pages.values():
        page.entries = [
            entry for entry in page.entries if homes.get(entry.id, page.file) == page.file
        ]
    for page in run.pages:
        old = pages.get(page.file)
        pages[page.file] = _merged(old, page, ids[page.file]) if old else replace(page)
    for page in pages.values():
        if not page.name or page.name in _RESERVED:
            page.name = _page_name(page.file, foreign | {other.name for other in pages.values()})
    record.pages = sorted((page for page in pages.values() if page.entries), key=_place)
    _withdraw_proofs(record, before, {entry.id for entry in run.entries})
