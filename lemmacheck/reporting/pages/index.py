"""README.md of the reports: the subject, a table of its statements, and the way to the rest."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from lemmacheck.language.exhibits import Subject
from lemmacheck.reporting import phrases
from lemmacheck.reporting.pages import all_claims, check_file, dependencies, errata
from lemmacheck.reporting.pages import markdown as md
from lemmacheck.reporting.pages.reports import Reports, byline, in_words
from lemmacheck.running.recording.outline import Result, by_number
from lemmacheck.running.recording.record import ALL_CLAIMS

_STANDINGS = {
    "**proved**": "It is proved for all n, and nothing bounded is relied on.",
    "conditional": "It follows, for all n, from facts that are checked only up to a bound.",
    "bounded": "It holds as far as it was checked, and is not proved.",
}


def _table(reports: Reports, results: Sequence[Result]) -> str:
    rows = [
        [reports.link(r.lead.id), in_words(r) or "–", *all_claims.cells(r.lead, r.verdict)]
        for r in results
    ]
    return md.table(["Statement", "In words", *all_claims.COLUMNS], rows)


def _surprises(reports: Reports) -> Iterator[str]:
    entries = reports.record.entries
    if surprises := [e.id for e in entries if not e.verdict.as_expected and not e.outdated]:
        yield f"**Not as expected:** {reports.links(surprises)}."
    if outdated := [entry.id for entry in entries if entry.outdated]:
        yield f"**Out of date**, after an edit: {reports.links(outdated)}. Run these again."


def _statements(reports: Reports, subject: Subject | None) -> Iterator[str]:
    results = reports.outline.statements_of(subject)
    if results:
        verdicts = [result.verdict for result in results]
        counted = phrases.plural(len(results), "numbered statement")
        yield f"{counted}: {phrases.tally(verdicts)}{phrases.proved(verdicts)}."
        yield _table(reports, results)


def _tables(reports: Reports) -> Iterator[str]:
    subjects, outline = reports.record.subjects, reports.outline
    yield byline(subjects[0]) if len(subjects) == 1 else ""
    yield from _surprises(reports)
    for subject in subjects:
        yield from [f"## {md.text(subject.title)}", byline(subject)] if len(subjects) > 1 else []
        yield from _statements(reports, subject)
    yield "## Further statements" if subjects and outline.statements_of(None) else ""
    yield from _statements(reports, None)
    if outline.own:
        yield "## Conjectures" if subjects or outline.statements else ""
        yield _table(reports, outline.own)


def _rest(reports: Reports) -> Iterator[str]:
    outline = reports.outline
    for name, entries in ("Worked examples", outline.examples), ("Steps of proofs", outline.steps):
        if verdicts := [entry.verdict for entry in entries]:
            values = sum(v.engines["direct"]["cases"] for v in verdicts if "direct" in v.engines)
            compared = f", on {phrases.plural(values, 'stated value')}" if values else ""
            yield f"{name}: {phrases.tally(verdicts)}{compared}{phrases.proved(verdicts)}."
    yield f"[All claims]({ALL_CLAIMS}) are listed by id on a page of their own."


def _numbered_items(reports: Reports) -> Iterator[str]:
    links: dict[str, dict[str, str]] = defaultdict(dict)
    for page in reports.record.pages:
        texts = [(page.title, "")]
        for entry in page.entries:
            label = f"{entry.numbered.label}:" if entry.numbered else ""
            captions = [picture.caption for picture in entry.pictures]
            texts += [(text, entry.id.lower()) for text in (label, entry.statement, *captions)]
        for text, anchor in texts:
            if item := check_file.NUMBERED.match(text):
                links[item[1]].setdefault(item[2], md.link(item[2], page.name, anchor))
    rows = []
    for kind in filter(links.get, check_file.KINDS):
        numbers = sorted(links[kind], key=lambda n: (n.startswith("("), by_number(n)))
        rows.append([kind, " · ".join(links[kind][n] for n in numbers)])
    if rows and len(reports.record.subjects) < 2:  # Two papers would use the same numbers.
        yield "## Numbered items"
        yield md.table(["Kind", "Where each is checked"], rows)


def _meanings(reports: Reports) -> Iterator[str]:
    """Of the words that these reports use."""
    entries = reports.record.entries
    used: set[str] = {entry.verdict.verdict for entry in entries}
    used |= {result.verdict.verdict for result in reports.outline.statements}
    used |= {cell for entry in entries for cell in all_claims.cells(entry, entry.verdict)}
    words = phrases.MEANINGS | _STANDINGS
    rows = [[word.replace("_", " "), meaning] for word, meaning in words.items() if word in used]
    yield "## What the words mean"
    yield md.table(["Word", "Meaning"], rows)
    yield (
        "The exhaustive engine settles every object of each size up to its bound, by visiting them "
        "one by one or, where a table says so, by decision diagrams. z3 searches each size for a "
        "counterexample. Hypothesis tries random objects, up to a much larger size."
    )


def render(reports: Reports) -> str:
    parts = [f"# {md.text(reports.record.title)}", *_tables(reports)]
    parts += ["## Errata", errata.in_a_line(reports)] if reports.outline.faults else []
    parts += ["## Claim by claim", md.bullets(_rest(reports))]
    parts += [*dependencies.section(reports), *_numbered_items(reports), *_meanings(reports)]
    return md.document(parts)
