"""The page of one check file: its statements first, and then the claims that stand behind them."""

import re
from collections.abc import Iterator, Sequence
from pathlib import PurePosixPath

from lemmacheck.reporting.pages import evidence, proofs
from lemmacheck.reporting.pages import markdown as md
from lemmacheck.reporting.pages.reports import Reports, docstring_setter
from lemmacheck.running.recording.outline import Result
from lemmacheck.running.recording.record import ERRATA, INDEX, Entry, Page

KINDS: tuple[str, ...] = ("Definition", "Lemma", "Proposition", "Theorem", "Corollary")
KINDS += ("Example", "Equation", "Table", "Figure")
NUMBERED = re.compile(rf"({'|'.join(KINDS)}) (\(?\d[\d.]*\)?)(?=[:,])")
"""A title, docstring or caption that begins like "Table 3:"."""


def _from_id(claim_id: str, stem: str) -> str:
    """In theorem_3_9.py, theorem_3_9_eq_3_5_as_printed is "Equation (3.5), as printed"."""
    words = re.sub(r"(?<=\d)_(?=\d)", ".", claim_id.removeprefix(f"{stem}_"))
    words = re.sub(r"\beq ([\d.]+)", r"equation (\1)", " ".join(words.replace("_", " ").split()))
    words = re.sub(r"(?<=.) as printed$", ", as printed", words) or claim_id
    return words[0].upper() + words[1:]


class _Page:
    def __init__(self, reports: Reports, page: Page) -> None:
        self.reports, self.page, self.setter = reports, page, docstring_setter(page)

    def _name(self, entry: Entry) -> str:
        for fault in self.reports.outline.faults:
            if entry.id == fault.erratum.printed:
                return f"{fault.erratum.where}: as printed"
        if entry.errata:
            return f"{entry.errata[0].where}: repaired"
        item = NUMBERED.match(entry.statement)
        return item[0] if item else _from_id(entry.id, PurePosixPath(self.page.file).stem)

    def _heading(self, level: int, entry: Entry, name: str = "") -> Iterator[str]:
        yield md.anchor(entry.id.lower())
        yield f"{'#' * level} {self.setter(name or self._name(entry))}"

    def _docstring(self, entry: Entry) -> list[str]:
        return md.paragraphs(entry.statement, self.setter)

    def _shown(self, entry: Entry) -> Iterator[str]:
        """What there is to look at: the failure if there is one, the instance, the pictures."""
        finding = entry.verdict.finding
        yield from map(md.text, entry.verdict.notices)
        if finding and finding.kind != "counterexample":
            line = f", line {finding.line}" if finding.line else ""
            yield f"**Error** in {md.code(self.page.file)}{line}"
        elif finding or entry.instance:
            yield "**Counterexample**" if finding else "**An instance**"
        yield from self.reports.instance(entry) if entry.instance else self.reports.failure(entry)
        yield from self.reports.gallery(self.page, entry.pictures)
        if "direct" in entry.verdict.engines:
            yield evidence.comparison(entry.verdict, self.setter)

    def _code(self, entry: Entry) -> Iterator[str]:
        yield md.block(entry.code, "python") if entry.code else ""
        if entry.errata:
            yield f"It is a repair listed in the [errata]({ERRATA})."
        if entry.uses:
            yield f"It uses {self.reports.links(entry.uses)}."
        if entry.instance:
            yield from self.reports.failure(entry)

    def _code_and_evidence(
        self, entry: Entry, level: int = 0, words: Sequence[str] = ()
    ) -> Iterator[str]:
        """The code, the evidence and the proof, under headings if a level is given."""
        for name, section in (
            ("Code", [*words, *self._code(entry)]),
            ("Evidence", evidence.section(entry, self.reports.figures)),
            ("Proof", proofs.section(self.reports, entry)),
        ):
            if parts := list(filter(None, section)):
                yield from [f"{'#' * level} {name}"] if level else []
                yield from parts

    def _opening(self, result: Result) -> Iterator[str]:
        says = result.statement.says if result.statement else ""
        yield from md.passage(says) if says else self._docstring(result.lead)
        yield evidence.sentence(result.verdict)
        for entry in result.entries:
            yield from self._shown(entry) if entry in self.page.entries else []

    def _body(self, result: Result, level: int) -> Iterator[str]:
        if result.statement is None or not result.statement.parts:
            restated = bool(result.statement and result.statement.says)
            yield from self._code_and_evidence(
                result.lead, level, self._docstring(result.lead) * restated
            )
            return
        for number, entry in enumerate(result.entries, 1):
            if entry not in self.page.entries:
                yield f"Part {number} is {self.reports.link(entry.id)}."
                continue
            yield md.anchor(entry.id.lower()) if entry is not result.lead else ""
            yield f"{'#' * level} Part {number}"
            yield from self._docstring(entry)
            yield evidence.sentence(entry.verdict)
            yield from self._code_and_evidence(entry, level + 1)

    def _unnumbered(self, entry: Entry, level: int) -> Iterator[str]:
        """A step, an example or an erratum. Its evidence is folded unless something went wrong."""
        yield from self._heading(level, entry)
        yield from self._docstring(entry)
        yield evidence.sentence(entry.verdict)
        yield from self._shown(entry)
        if not entry.verdict.as_expected:
            yield from self._code_and_evidence(entry)
        elif "direct" in entry.verdict.engines:
            yield from self._code(entry)
            yield md.folded("To reproduce", [md.block(entry.command, "sh")])
        else:
            title = "Code, evidence and proof" if entry.verdict.proof else "Code and evidence"
            yield md.folded(title, self._code_and_evidence(entry))

    def parts(self) -> Iterator[str]:
        page, outline = self.page, self.reports.outline
        results = [result for result in outline.statements + outline.own if result.page is page]
        about = md.paragraphs(page.about, self.setter)
        alone = len(results) == 1 and bool(results[0].statement or not page.title.endswith(".py"))
        yield md.anchor(results[0].lead.id.lower()) if alone else ""
        yield f"# {self.setter(page.title)}"
        yield f"[All statements]({INDEX}) · from {md.code(page.file)}"
        yield from [] if alone else about
        for result in results:
            if not alone:
                yield from self._heading(2, result.lead, result.label if result.statement else "")
            elif result.statement and not page.title.startswith(result.label):
                yield f"**{md.text(result.label)}**"
            yield from self._opening(result)
            yield from about if alone else []
            yield from self._body(result, 2 if alone else 3)
        placed = {entry.id for result in results for entry in result.entries}
        rest = [entry for entry in page.entries if entry.id not in placed]
        examples, errata = (
            {entry.id for entry in group} for group in (outline.examples, outline.errata)
        )
        for entry in rest:
            yield from self._unnumbered(entry, 2) if entry.id in examples else []
        for title, entries in (
            ("Steps and related claims", [e for e in rest if e.id not in examples | errata]),
            ("Errata, as printed and as repaired", [e for e in rest if e.id in errata]),
        ):
            apart = bool(entries) and len(entries) < len(page.entries)
            yield f"## {title}" if apart else ""
            for entry in entries:
                yield from self._unnumbered(entry, 2 + apart)


def render(reports: Reports, page: Page) -> str:
    return md.document(_Page(reports, page).parts())
