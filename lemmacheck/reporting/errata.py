"""errata.md: every fault that a claim repairs, with what the engines found."""

from collections.abc import Iterator

from lemmacheck.language.exhibits import Erratum
from lemmacheck.reporting import markdown as md
from lemmacheck.reporting import phrases
from lemmacheck.reporting.pages import claim_link, witness
from lemmacheck.reporting.record import Entry, Record

NAME = "errata.md"
KINDS = {
    "gap": ("Gaps in an argument", "A step is missing, or does not follow as it is written."),
    "slip": (
        "Slips of the pen",
        "The intended statement is clear, and a symbol or a word is wrong.",
    ),
    "convention": (
        "Unstated conventions",
        "The text is right when it is read in one particular way.",
    ),
}


def listed(record: Record) -> list[tuple[Erratum, Entry]]:
    return [(erratum, entry) for entry in record.entries for erratum in entry.errata]


def is_confirmed(record: Record, erratum: Erratum, repair: Entry) -> bool:
    """Whether the repair holds, and the printed form, if it can be stated, was refuted."""
    printed = record.entry(erratum.printed)
    refuted = not erratum.printed or (printed is not None and printed.verdict.verdict == "refuted")
    return refuted and repair.verdict.verdict == "holds"


def _against(record: Record, erratum: Erratum) -> str:
    if not erratum.printed:
        return "None: nothing false is stated."
    printed = record.entry(erratum.printed)
    link = claim_link(record, erratum.printed)
    if printed is None or printed.verdict.verdict != "refuted" or printed.verdict.finding is None:
        outcome = phrases.name(printed.verdict) if printed else "not run"
        return f"None was found ({link}: {outcome})."
    caveat = "" if printed.verdict.smallest else ", which may not be the smallest"
    return f"{witness(printed.verdict.finding, detail=3)}{caveat} ({link})"


def _item(record: Record, number: int, erratum: Erratum, repair: Entry) -> Iterator[str]:
    verdict = repair.verdict
    reach = (
        f" to n = {verdict.covered}"
        if verdict.verdict == "holds" and verdict.covered is not None
        else ""
    )
    yield f"### {number}. {md.text(erratum.where)}"
    yield "\n".join(
        [
            f"- **As printed:** {md.text(erratum.says)}",
            f"- **Smallest counterexample:** {_against(record, erratum)}",
            f"- **Repair:** {md.text(erratum.repair)} "
            f"({claim_link(record, repair.id)}: {phrases.name(verdict)}{reach})",
            f"- **Effect on the results:** {md.text(erratum.affects)}",
        ]
    )


def render(record: Record) -> str:
    parts = [
        "# Errata",
        "[All statements](README.md)",
        "These are the places where the text differs from what computation shows. Each is stated as "
        "printed, which the engines should refute, and as repaired, which should hold. Running every "
        "line is a harsher test than papers are written for, so weigh each entry by its last line.",
    ]
    number = 0
    for kind, (title, meaning) in KINDS.items():
        found = [(erratum, entry) for erratum, entry in listed(record) if erratum.kind == kind]
        parts += [f"## {title}", meaning] if found else []
        for erratum, entry in found:
            number += 1
            parts += _item(record, number, erratum, entry)
    return md.document(parts)
