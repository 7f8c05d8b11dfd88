"""The output folder: what goes into it, and what in it may be replaced."""

import json
import os
from pathlib import Path
from typing import Any

from lemmacheck.engines.units import Finding
from lemmacheck.errors import UsageError
from lemmacheck.reporting import errata, index, pages, proofs, record
from lemmacheck.reporting.figures import Figures
from lemmacheck.running.plan import Settings
from lemmacheck.running.selection import Selection
from lemmacheck.running.verdicts import Verdict
from lemmacheck.textfiles import replace_files

RESULTS = "results.json"
RESULTS_FORMAT = 1


def _foreign(folder: Path, kept: record.Record) -> set[str]:
    """What is in the folder that the product did not write."""
    names = {entry.name for entry in folder.iterdir()} if folder.is_dir() else set()
    return names - {record.NAME, *kept.written}


def prepare(folder: Path) -> None:
    """Find out before the run whether its reports can be written."""
    nearest = next(place for place in (folder, *folder.resolve().parents) if place.exists())
    if not nearest.is_dir() or not os.access(nearest, os.W_OK | os.X_OK):
        raise UsageError(f"cannot write reports to {folder}: {nearest} is not a writable folder")
    _refuse_foreign(folder, {"README.md", RESULTS} - set(record.read(folder).written))


def _refuse_foreign(folder: Path, new: set[str]) -> None:
    for name in sorted(new):
        if (folder / name).exists():
            raise UsageError(
                f"{folder / name} was not written by lemmacheck; move it, or use another --out"
            )


def _counterexample(finding: Finding | None) -> dict[str, Any] | None:
    return finding.brief if finding else None


def _result(kept: record.Record, verdict: Verdict) -> dict[str, Any]:
    page, finding = kept.page_of(verdict.id), verdict.finding
    refuted, failed = (
        finding if verdict.verdict == word else None for word in ("refuted", "error")
    )
    return {
        "id": verdict.id,
        "report": page and page.name,
        "verdict": verdict.verdict,
        "expected": verdict.expected,
        "proof": verdict.proof and verdict.proof.status,
        "conditional_on": proofs.conditions(verdict),
        "counterexample": _counterexample(refuted),
        "error": failed
        and {
            "message": failed.message,
            "file": page and page.file,
            "line": failed.line,
            "values": failed.values,
        },
        "engines": verdict.engines,
        "hypotheses": [
            {
                "text": need.hypothesis,
                "bound": need.covered,
                "counterexample": _counterexample(need.finding),
            }
            for need in verdict.hypotheses
        ],
    }


def publish(
    folder: Path, selection: Selection, verdicts: list[Verdict], settings: Settings
) -> None:
    kept = record.read(folder)
    record.update(
        kept, selection, verdicts, settings, {name.lower() for name in _foreign(folder, kept)}
    )
    figures = Figures()
    files = proofs.scripts(folder, kept, verdicts)
    files |= {page.name: pages.render(kept, page, figures) for page in kept.pages}
    files["README.md"] = index.render(kept, figures)
    if errata.listed(kept):
        files[errata.NAME] = errata.render(kept)
    files |= figures.files
    claims = [_result(kept, verdict) for verdict in verdicts]
    results = {"format": RESULTS_FORMAT, "bound": settings.bound, "claims": claims}
    files[RESULTS] = json.dumps(results, indent=1) + "\n"
    _refuse_foreign(folder, files.keys() - kept.written)
    outdated, kept.written = set(kept.written) - files.keys(), sorted(files)
    replace_files(folder, {record.NAME: kept.as_json()} | files)
    for name in outdated:
        (folder / name).unlink(missing_ok=True)
