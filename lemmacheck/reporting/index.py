"""README.md of the reports: every statement, with its verdict and bounds."""

from itertools import groupby

from lemmacheck.reporting import markdown as md
from lemmacheck.reporting import phrases
from lemmacheck.reporting.pages import claim_link
from lemmacheck.reporting.record import Entry, Page, Record


def _row(record: Record, page: Page, entry: Entry) -> list[str]:
    verdict = entry.verdict
    expected = ", as expected" * (verdict.verdict == "refuted" and verdict.as_expected)
    cells = [phrases.coverage(verdict, engine) or "–" for engine in phrases.ENGINE_NAMES]
    caps = [value for name, value in entry.limits.items() if name != "min_n"]
    cells[0] += f", capped at {min(caps)}" if caps else ""
    return [
        md.link(md.text(page.title.partition(":")[0]), page.name),
        claim_link(record, entry.id),
        f"{phrases.mark(verdict)} {phrases.name(verdict)}{expected}",
        *cells,
    ]


def render(record: Record) -> str:
    parts = ["# Reports"]
    for folder, pages in groupby(record.pages, key=lambda page: page.file.rpartition("/")[0]):
        rows = [_row(record, page, entry) for page in pages for entry in page.entries]
        header = ["Statement", "Claim", "Verdict", "Exhaustive", "z3", "Hypothesis"]
        parts += [f"## {md.text(folder or '.')}", md.table(header, rows)]
    meanings = [[word.replace("_", " "), meaning] for word, meaning in phrases.MEANINGS.items()]
    parts += ["## What the verdicts mean", md.table(["Verdict", "Meaning"], meanings)]
    return md.document(parts)
