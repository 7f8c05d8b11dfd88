"""What the reports say of proofs: beside each claim, and in tables."""

from collections.abc import Iterator, Mapping, Sequence

from lemmacheck.reporting import phrases
from lemmacheck.reporting.pages import markdown as md
from lemmacheck.reporting.pages.figures import image
from lemmacheck.reporting.pages.reports import Reports
from lemmacheck.running.judging.values import Standing, Verdict
from lemmacheck.running.recording.record import Entry

_ANSWERS = {
    "proved": "discharged",
    "open": "not discharged",
    "unknown": "no answer",
    "contradictory": "contradictory hypotheses",
}


def cell(entry: Entry, verdict: Verdict) -> str:
    """The standing of an entry, or of the statement that it leads, for a table."""
    standing = verdict.proof
    if standing and standing.status:
        return "**proved**" if standing.status == "all_n" else "conditional"
    if standing and standing.attempt.failure:
        return "proof fails"
    if entry.outdated == "proof":
        return "out of date"
    return "bounded" if verdict.verdict == "holds" and entry.domains else "–"


def _facts(reports: Reports, bounds: Mapping[str, int | None]) -> str:
    rows = []
    for name, covered in sorted(bounds.items()):
        entry = reports.record.entry(name)
        sampled = phrases.coverage(entry.verdict, "hypothesis") if entry else ""
        reach = "–" if covered is None else f"n ≤ {covered}"
        rows.append([reports.link(name), reach, sampled or "–"])
    return md.table(["Fact", "Checked whole for", "Sampled"], rows)


def _black_boxes(names: Sequence[str]) -> str:
    return (
        f"These are taken to be functions, without being read: {', '.join(map(md.code, names))}. "
        "Each must return wherever it is called, and give one value of one type for each input."
    )


def _lead(standing: Standing) -> str:
    if standing.status == "all_n":
        clean = (
            "The proof uses no bounded claim."
            if standing.by_law
            else "Nothing bounded is relied on."
        )
        return f"**Proved for all n.** {clean}"
    if standing.status:
        return "**Proved for all n, on conditions.**"
    how = "fails, as" if standing.attempt.failure else "goes through, but"
    return f"**Not proved.** Its proof {how} {md.text(standing.reason)}."


def _said(reports: Reports, entry: Entry, standing: Standing) -> Iterator[str]:
    yield _lead(standing)
    if standing.induction:
        yield f"The proof is by induction on {md.code(standing.induction)}."
    if standing.uses:
        yield f"It takes as known {reports.links(standing.uses)}."
    if entry.script:
        obligations = phrases.plural(len(standing.attempt.obligations), "obligation")
        yield f"z3 discharged {md.link(obligations, entry.script)}."


def _links(reports: Reports, entry: Entry, standing: Standing) -> Iterator[str]:
    """What lies between the proof and the words of its source, and is not proved."""
    if standing.by_law:
        yield (
            f"It rests on the prover's laws for {phrases.listing(list(map(md.code, standing.by_law)))}. "
            "Those are not proved. They are tested on objects up to size 13, and are tied to the "
            "text that the model has now."
        )
    for name, claims in entry.links.items():
        yield (
            f"That the model's {md.code(name)} is the one in the source is checked only to a bound, "
            f"by {reports.links(claims)}."
        )


def section(reports: Reports, entry: Entry) -> Iterator[str]:
    standing = entry.verdict.proof
    if standing is None:
        return
    if entry.outdated:
        yield "**Out of date.** Its proof, or a claim that the proof uses, has been edited since."
        return
    attempt = standing.attempt
    yield " ".join(_said(reports, entry, standing))
    if attempt.failure and attempt.obligations:
        rows = [
            [md.text(name), _ANSWERS.get(answer, answer)] for name, answer in attempt.obligations
        ]
        yield md.table(["Obligation", "z3"], rows)
    yield md.block("\n".join(attempt.details), "text") if attempt.details else ""
    yield from map(md.subscripted, attempt.argument)
    for caption, file in entry.figures.items():
        yield md.table([md.text(caption)], [[md.link(image(file, caption), file)]])
    if saved := [md.link(md.code(name), file) for name, file in entry.certificates.items()]:
        yield f"Saved for checking: {phrases.listing(saved)}."
    if standing.status and standing.rests_on:
        yield "In the end it rests on these facts, which are checked only up to a bound:"
        yield _facts(reports, standing.covered)
    if standing.status and standing.unread:
        yield _black_boxes(standing.unread)
    if standing.status:
        yield " ".join(_links(reports, entry, standing))


def conditions_section(reports: Reports) -> Iterator[str]:
    """All that any conditional proof rests on."""
    standings = [entry.verdict.proof for entry in reports.record.entries]
    upheld = [standing for standing in standings if standing and standing.status == "conditional"]
    bounds = [pair for standing in upheld for pair in standing.covered.items()]
    yield "## What the conditional proofs rest on" if upheld else ""
    if facts := dict(sorted(bounds, key=lambda pair: -(pair[1] or 0))):  # The least bound wins.
        yield "Each claim's page says which of these its own proof needs."
        yield _facts(reports, facts)
    if unread := sorted({name for standing in upheld for name in standing.unread}):
        yield _black_boxes(unread)
