"""The part that each claim plays for a reader, and what is known of it as things stand."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from lemmacheck.language.exhibits import Erratum, Statement, Subject
from lemmacheck.running.judging.values import Verdict
from lemmacheck.running.loading.discovery import natural
from lemmacheck.running.planning.roles import NUMBERED_ID
from lemmacheck.running.recording.record import Entry, Page, Record

_STRENGTH = {"conditional": 1, "all_n": 2}


def _as_it_stands(entry: Entry) -> Entry:
    verdict = entry.verdict
    if entry.outdated == "claim":
        reason = "it has been edited since it was last run"
        unknown = Verdict(entry.id, "out_of_date", verdict.bound, verdict.expected, reason=reason)
        return replace(entry, verdict=unknown, instance=None)
    if entry.outdated and verdict.proof and verdict.proof.status:
        return replace(entry, verdict=verdict.without_proof("what it uses has been edited since"))
    return replace(entry, outdated="")


def current(record: Record) -> Record:
    """The record less all that edits have put out of date, so that no report can repeat it."""
    pages = [replace(page, entries=list(map(_as_it_stands, page.entries))) for page in record.pages]
    return replace(record, pages=pages)


def _statement(entry: Entry) -> Statement | None:
    if entry.numbered or entry.is_lemma or not (found := NUMBERED_ID.fullmatch(entry.id)):
        return entry.numbered
    return Statement(f"{found[1].capitalize()} {found[2]}.{found[3]}", "", "", [])


def strength(verdict: Verdict) -> int:
    """2 for a proof for all n, 1 for a conditional one, 0 for none."""
    return _STRENGTH.get((verdict.proof and verdict.proof.status) or "", 0)


def _weakest(verdicts: Sequence[Verdict], missing: Sequence[str]) -> Verdict:
    """What can be said of several claims together."""
    failing = [v for v in verdicts if v.verdict != "holds" or not v.as_expected]
    if failing:
        return min(failing, key=lambda v: (v.as_expected, v.verdict != "refuted"))
    lead = verdicts[0]
    if missing:
        reason = f"{', '.join(missing)} has not been run"
        return Verdict(lead.id, "partly_checked", lead.bound, as_expected=True, reason=reason)
    engines = {
        engine: min(
            (verdict.engines[engine] for verdict in verdicts),
            key=lambda f: [
                -1 if f.get(name) is None else f[name]
                for name in ("bound", "enumerated_to", "largest")
            ],
        )
        for engine in lead.engines
        if all(engine in verdict.engines for verdict in verdicts)
    }
    covered = [verdict.covered for verdict in verdicts if verdict.covered is not None]
    proof = min(verdicts, key=strength).proof
    return replace(lead, engines=engines, covered=min(covered, default=None), proof=proof)


@dataclass
class Result:
    """A numbered statement with the claims that it takes, or a claim of the user's own."""

    page: Page
    statement: Statement | None
    entries: list[Entry]
    verdict: Verdict

    @property
    def lead(self) -> Entry:
        return self.entries[0]

    @property
    def label(self) -> str:
        return self.statement.label if self.statement else self.lead.id


@dataclass
class Fault:
    """An erratum, with the claim that repairs it and the one that states it as printed."""

    page: Page
    erratum: Erratum
    repair: Entry
    printed: Entry | None

    @property
    def is_confirmed(self) -> bool:
        """Whether the repair holds, and the printed form, if it can be stated, was refuted."""
        refuted = self.printed is not None and self.printed.verdict.verdict == "refuted"
        return (refuted or not self.erratum.printed) and self.repair.verdict.verdict == "holds"


def by_number(label: str) -> list[tuple[str, int]]:
    """A sort key under which Theorem 3.2 comes before Lemma 3.11."""
    return natural(re.sub(r"^\D*", "", label))


class Outline:
    """Sorts the claims into statements, the user's own, examples, errata and steps.

    A claim that is none of the others is a step if it is a `@lemma` or its file has a subject.
    """

    def __init__(self, record: Record) -> None:
        entries = {entry.id: entry for entry in record.entries}
        placed = [(page, entry) for page in record.pages for entry in page.entries]
        self.faults = [
            Fault(page, erratum, entry, entries.get(erratum.printed))
            for page, entry in placed
            for erratum in entry.errata
        ]
        statements = []
        for page, entry in placed:
            if stated := _statement(entry):
                parts = [
                    entries[n] for n in dict.fromkeys([entry.id, *stated.parts]) if n in entries
                ]
                missing = [name for name in stated.parts if name not in entries]
                verdict = _weakest([part.verdict for part in parts], missing)
                statements.append(Result(page, stated, parts, verdict))
        self.statements = sorted(statements, key=lambda result: by_number(result.label))
        stating = {entry.id for result in statements for entry in result.entries}
        faulty = {name for f in self.faults for name in (f.repair.id, f.erratum.printed)}
        self.own: list[Result] = []
        self.examples: list[Entry] = []
        self.errata: list[Entry] = []
        self.steps: list[Entry] = []
        for page, entry in placed:
            if entry.id in stating:
                continue
            if entry.id in faulty:
                self.errata.append(entry)
            elif "direct" in entry.verdict.engines:
                self.examples.append(entry)
            elif page.subject or entry.is_lemma:
                self.steps.append(entry)
            else:
                self.own.append(Result(page, None, [entry], entry.verdict))

    def statements_of(self, subject: Subject | None) -> list[Result]:
        """Files that give one title speak of one paper."""
        title = subject and subject.title
        return [r for r in self.statements if (r.page.subject and r.page.subject.title) == title]
