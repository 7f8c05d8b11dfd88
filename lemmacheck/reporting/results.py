"""results.json: the last run, for programs. Unlike the record, it has the times."""

import json
from typing import Any

from lemmacheck.running.judging.values import Verdict
from lemmacheck.running.recording.record import Record

FORMAT = 1


def _result(kept: Record, verdict: Verdict) -> dict[str, Any]:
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
        "engines": verdict.engines,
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


def as_json(kept: Record, verdicts: list[Verdict], bound: int) -> str:
    claims = [_result(kept, verdict) for verdict in verdicts]
    return json.dumps({"format": FORMAT, "bound": bound, "claims": claims}, indent=1) + "\n"
