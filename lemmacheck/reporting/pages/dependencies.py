"""What rests on what: a graph of the numbered statements, and one of all the claims."""

from collections.abc import Iterator, Mapping, Sequence

from lemmacheck.drawing.graph import graph_svg
from lemmacheck.reporting import phrases
from lemmacheck.reporting.pages import markdown as md
from lemmacheck.reporting.pages.figures import image
from lemmacheck.reporting.pages.reports import Reports
from lemmacheck.running.judging.values import Verdict
from lemmacheck.running.recording.outline import strength

_COLOURS = {
    "proved for all n": "#8fd19a",
    "proved conditionally": "#cfeccf",
    "holds": "#d6e8fa",
    "refuted as expected": "#e1d5f0",
    "refuted": "#ffb4ab",
    "vacuous": "#ffe0b2",
    "incomplete": "#fff3b0",
    "error": "#ffcc80",
    "not reached": "#e0e0e0",
    "partly checked": "#eee8d5",
    "out of date": "#d7ccc8",
    "not run": "#ffffff",
}


def _state(verdict: Verdict) -> str:
    return phrases.standing(verdict) if strength(verdict) else phrases.state(verdict)


def _between_statements(reports: Reports, uses: Mapping[str, Sequence[str]]) -> str | None:
    """A statement uses those that it reaches by way of unnumbered claims alone."""
    results = reports.outline.statements
    labels = {entry.id: result.label for result in results for entry in result.entries}
    used: dict[str, list[str]] = {}
    for result in results:
        names = [entry.id for entry in result.entries]
        for name in names:
            if labels.get(name, result.label) == result.label:
                names += [other for other in uses.get(name, ()) if other not in names]
        reached = dict.fromkeys(labels[name] for name in names if name in labels)
        used[result.label] = [label for label in reached if label != result.label]
    states = {result.label: _state(result.verdict) for result in results}
    return graph_svg(used, states, _COLOURS, downwards=True) if len(used) == len(results) else None


def section(reports: Reports) -> Iterator[str]:
    entries = reports.record.entries
    stated = {entry.id: entry.uses for entry in entries}
    every = {
        e.id: list(dict.fromkeys([*e.uses, *(e.verdict.proof.uses if e.verdict.proof else ())]))
        for e in entries
    }
    states = {used: "not run" for names in every.values() for used in names}
    states |= {entry.id: _state(entry.verdict) for entry in entries}
    # A machine's proof may take the statements in another order than the paper, and close a cycle.
    full = graph_svg(every, states, _COLOURS) or graph_svg(stated, states, _COLOURS)
    if not full:
        return
    file = reports.figures.saved("dependencies", full)
    yield "## What rests on what"
    if numbered := _between_statements(reports, stated):
        yield (
            "Each statement stands below those that the paper proves it from. "
            f"{md.link('The full graph', file)} adds the steps and what the machine's proofs use."
        )
        yield image(reports.figures.saved("statements", numbered), "The graph of the statements")
    else:
        yield "Each claim stands to the right of those that it uses. Its colour is its own verdict."
        yield md.link(image(file, "The dependency graph"), file)
