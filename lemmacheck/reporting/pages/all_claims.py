"""all-claims.md: every claim by its id, with its verdict and bounds."""

from collections.abc import Iterator
from itertools import groupby

from lemmacheck.reporting import phrases
from lemmacheck.reporting.pages import markdown as md
from lemmacheck.reporting.pages import proofs
from lemmacheck.reporting.pages.reports import Reports, docstring_setter
from lemmacheck.running.judging.values import Verdict
from lemmacheck.running.recording.record import INDEX, Entry

COLUMNS = ["Verdict", "For all n", "Exhaustive", "z3", "Hypothesis"]


def cells(entry: Entry, verdict: Verdict) -> list[str]:
    """Under `COLUMNS`: the verdict of an entry, or of the statement that it leads."""
    expected = ", as expected" * (verdict.verdict == "refuted" and verdict.as_expected)
    against = ", against expectation" * (verdict.verdict == "holds" and not verdict.as_expected)
    reached = [phrases.reach(verdict, engine) for engine in ("exhaustive", "z3", "hypothesis")]
    caps = [value for name, value in entry.limits.items() if name != "min_n"]
    remarks = [phrases.by_diagrams(verdict), "capped" * bool(caps and min(caps) < verdict.bound)]
    if reached[0] and any(remarks):
        reached[0] += f" ({', '.join(filter(None, remarks))})"
    reached[0] = phrases.coverage(verdict, "direct") or reached[0]
    return [
        f"{phrases.mark(verdict)} {phrases.name(verdict)}{expected}{against}",
        proofs.cell(entry, verdict),
        *(cell or "–" for cell in reached),
    ]


def _findings(reports: Reports) -> Iterator[str]:
    verdicts = [entry.verdict for entry in reports.record.entries]
    yield phrases.summary(verdicts)
    if spare := [
        v.id for v in verdicts if any(h.finding is None and h.covered for h in v.hypotheses)
    ]:
        yield f"A hypothesis could be dropped, as far as searched, from {reports.links(spare)}."


def render(reports: Reports) -> str:
    parts = ["# All claims", f"[All statements]({INDEX})", *_findings(reports)]
    parts += proofs.conditions_section(reports)
    for folder, pages in groupby(reports.record.pages, key=lambda p: p.file.rpartition("/")[0]):
        parts.append(f"## Claims in {md.text(folder or 'this folder')}")
        for page in pages:
            title = md.link(docstring_setter(page)(page.title), page.name)
            rows = [[reports.link(e.id, md.code(e.id)), *cells(e, e.verdict)] for e in page.entries]
            parts += [f"### {title}", md.table(["Claim", *COLUMNS], rows)]
    return md.document(parts)
