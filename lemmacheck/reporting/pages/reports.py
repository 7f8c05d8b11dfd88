"""What every page is written with: links to claims, pictures, and the setting of users' text."""

from collections.abc import Iterable, Iterator, Sequence

from lemmacheck.language.exhibits import Picture, Subject
from lemmacheck.reporting import phrases
from lemmacheck.reporting.pages import markdown as md
from lemmacheck.reporting.pages.figures import Figures
from lemmacheck.running.recording.outline import Outline, Result, current
from lemmacheck.running.recording.record import Entry, Page, Record


class Reports:
    """A record, as it stands, while its pages are written."""

    def __init__(self, kept: Record) -> None:
        self.record = current(kept)
        self.outline, self.figures = Outline(self.record), Figures()
        self._pages = {entry.id: page for page in self.record.pages for entry in page.entries}
        self._labels = {result.lead.id: result.label for result in self.outline.statements}

    def link(self, claim_id: str, markdown: str = "") -> str:
        """To a claim, under its number if it has one and otherwise under its id."""
        label = self._labels.get(claim_id)
        shown = markdown or (md.text(label) if label else md.code(claim_id))
        page = self._pages.get(claim_id)
        return md.link(shown, page.name, claim_id.lower()) if page else shown

    def links(self, names: Iterable[str]) -> str:
        return phrases.listing([self.link(name) for name in names])

    def gallery(self, page: Page, pictures: Sequence[Picture]) -> Iterator[str]:
        return self.figures.gallery(pictures, exhibit_setter(page))

    def worked(self, steps: Sequence[Sequence[str]], pictures: Sequence[Picture]) -> Iterator[str]:
        """The values that a claim computed from an input, and their pictures."""
        rows = [[md.code(text), md.code(value), md.text(remark)] for text, value, remark in steps]
        width = 3 if any(row[2] for row in rows) else 2
        yield from self.figures.gallery(pictures)
        if rows:
            yield md.table(["Expression", "Value", "Remark"][:width], [row[:width] for row in rows])

    def failure(self, entry: Entry) -> Iterator[str]:
        if finding := entry.verdict.finding:
            given = [[name, value or "ε", ""] for name, value in finding.values.items()]
            yield from self.worked(finding.steps or given, finding.pictures)

    def instance(self, entry: Entry) -> Iterator[str]:
        if entry.instance:
            yield from md.passage(" ".join(entry.instance.sentences))
            if entry.instance.steps:
                yield from self.worked(entry.instance.steps, entry.instance.pictures)
            else:
                yield from self.figures.gallery(entry.instance.pictures, md.typeset)


def docstring_setter(page: Page) -> md.Setter:
    """A docstring is never markup. Under a subject, its subscripts are lowered."""
    return md.subscripted if page.subject else md.text


def exhibit_setter(page: Page) -> md.Setter:
    """Errata and captions may hold LaTeX only under a subject, so older files read as they did."""
    return md.typeset if page.subject else md.text


def in_words(result: Result) -> str:
    if result.statement and result.statement.brief:
        return md.typeset(result.statement.brief)
    return docstring_setter(result.page)(result.lead.statement.partition("\n\n")[0])


def byline(subject: Subject) -> str:
    parts = [md.text(phrases.listing(subject.authors)), subject.link and md.address(subject.link)]
    return " · ".join(filter(None, parts))
