"""results.json: the last run, for programs. Unlike the record, it has the times."""

import json
from collections.abc import Set
from typing import Any

from lemmacheck.running.judging.values import Verdict
from lemmacheck.running.recording.record import Record

FORMAT = 1


def _result(kept: Record, verdict: Verdict, is_spared: bool) -> dict[str, Any]:
    # Programs look for z3 beside Hypothesis, so a step that z3 leaves alone still has its fields.
    idle = (
        {"z3": {"bound": None, "seconds": 0}}
        if is_spared and "hypothesis" in verdict.engines
        else {}
    )
    page, proof = kept.page_of(verdict.id), verdict.proof
    failed = verdict.finding if verdict.verdict == "error" else None
    return {
        "id": verdict.id,
        "report": page and page.name,
        "verdict": verdict.verdict,
        "expected": verdict.expected,
        "proof": proof and proof.status,
        "conditional_on": {"claims": proof.rests_on, "functions": proof.unread}
        if proof and proof.status == "conditional"
        else None,
        "counterexample": verdict.counterexample,
        "error": failed
        and {
            "message": failed.message,
            "file": page and page.file,
            "line": failed.line,
            "values": failed.values,
        },
        "engines": idle | verdict.engines,
        "hypotheses": [
            {
                "text": need.hypothesis,
                "bound": need.covered,
                "counterexample": need.finding and need.finding.brief,
                "undefined": bool(need.finding and need.finding.kind != "counterexample"),
            }
            for need in verdict.hypotheses
        ],
    }


def as_json(kept: Record, verdicts: list[Verdict], bound: int, without_z3: Set[str]) -> str:
    claims = [_result(kept, verdict, verdict.id in without_z3) for verdict in verdicts]
    return json.dumps({"format": FORMAT, "bound": bound, "claims": claims}, indent=1) + "\n"
