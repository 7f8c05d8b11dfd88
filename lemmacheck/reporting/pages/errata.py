"""errata.md: every fault that a claim repairs, written to be sent to the authors."""

from collections import Counter
from collections.abc import Iterator

from lemmacheck.reporting import phrases
from lemmacheck.reporting.pages import markdown as md
from lemmacheck.reporting.pages.reports import Reports, byline, exhibit_setter
from lemmacheck.running.recording.outline import Fault
from lemmacheck.running.recording.record import ERRATA, INDEX

_KINDS = {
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


def in_a_line(reports: Reports) -> str:
    faults = reports.outline.faults
    kinds = Counter(fault.erratum.kind for fault in faults)
    counted = phrases.listing([phrases.plural(kinds[kind], kind) for kind in _KINDS if kinds[kind]])
    confirmed = sum(fault.is_confirmed for fault in faults)
    return (
        f"The [errata]({ERRATA}) list {phrases.plural(len(faults), 'point')}: {counted}. "
        f"The engines confirm {confirmed} of them, each with its repair."
    )


def _counterexample(reports: Reports, fault: Fault) -> Iterator[str]:
    printed = fault.printed
    if not fault.erratum.printed:
        yield "**Counterexample.** There is none, since nothing false is stated."
        yield from reports.instance(fault.repair)
    elif printed is None or printed.verdict.verdict != "refuted":
        outcome = phrases.name(printed.verdict) if printed else "not run"
        yield f"**Counterexample.** None was found ({reports.link(fault.erratum.printed)}: {outcome})."
    else:
        sized = "direct" not in printed.verdict.engines
        lead = "**Smallest counterexample.**" if printed.verdict.smallest else "**Counterexample.**"
        lead += " It may not be the smallest." * (sized and not printed.verdict.smallest)
        told = list(reports.instance(printed)) or list(reports.failure(printed))
        if told and not told[0].startswith(("|", "```")):
            lead += f" {told.pop(0)}"
        yield from [lead, *told]


def _checked(reports: Reports, fault: Fault) -> str:
    verdict = fault.repair.verdict
    said = phrases.name(verdict)
    if verdict.proof and verdict.proof.status == "all_n":
        said = phrases.standing(verdict)
    elif verdict.verdict == "holds" and verdict.covered is not None:
        said += f" to n = {verdict.covered}"
    parts = [f"{reports.link(fault.repair.id, 'the repair')}: {said}"]
    if fault.printed:
        link = reports.link(fault.printed.id, "as printed")
        parts.insert(0, f"{link}: {phrases.name(fault.printed.verdict)}")
    return f"*By machine, {'; '.join(parts)}.*"


def _item(reports: Reports, number: int, fault: Fault, several: bool) -> Iterator[str]:
    erratum, setter, subject = fault.erratum, exhibit_setter(fault.page), fault.page.subject
    yield f"### {number}. {setter(erratum.where)}"
    yield f"In {md.text(subject.title)}." if several and subject else ""
    yield f"**As printed.** {setter(erratum.says)}"
    yield from _counterexample(reports, fault)
    yield f"**Repair.** {setter(erratum.repair)}"
    yield f"**Effect on the results.** {setter(erratum.affects)}"
    yield _checked(reports, fault)


def render(reports: Reports) -> str:
    faults = reports.outline.faults
    subjects = {
        fault.page.subject.title: fault.page.subject for fault in faults if fault.page.subject
    }
    parts = ["# Errata"]
    for subject in subjects.values():
        parts += [" · ".join(filter(None, [f"**{md.text(subject.title)}**", byline(subject)]))]
        parts += md.paragraphs(subject.note)
    parts += [
        "These are the places where the text differs from what computation shows. Each was tested as "
        "printed, which should fail, and as repaired, which should hold. Running every line is a "
        "harsher test than papers are written for, so weigh each entry by its effect on the results. "
        f"The [index]({INDEX}) has the verdicts on the results themselves.",
    ]
    number = 0
    for kind, (title, meaning) in _KINDS.items():
        found = [fault for fault in faults if fault.erratum.kind == kind]
        parts += [f"## {title}", meaning] if found else []
        for fault in found:
            number += 1
            parts += _item(reports, number, fault, len(subjects) > 1)
    return md.document(parts)
