"""From the evidence to a verdict. Only `_derived` can say that a claim holds."""

from typing import Any, NamedTuple

from lemmacheck.engines.units import Finding, Result
from lemmacheck.language.claims import Claim
from lemmacheck.language.hypotheses import hypotheses, weakenings
from lemmacheck.language.plain.evaluation import Failure
from lemmacheck.running.judging.evidence import Evidence
from lemmacheck.running.judging.values import Judged, Need, Row, Verdict
from lemmacheck.running.planning.ledger import Ledger
from lemmacheck.running.planning.settings import Settings

__all__ = ["Verdict", "broken", "exit_status", "judge", "judge_with_proof"]


class _Shown(NamedTuple):
    """All that a verdict depends on. With the defaults, nothing has been shown."""

    finding: Finding | None = None
    gap: str = "it was not run"
    met: bool = False
    failed_proof: str = ""
    by_proof_alone: bool = False
    """Whether a proof for all n stands in for the engines that cover sizes, as none was asked for."""


def _derived(claim: Claim, bound: int, shown: _Shown) -> tuple[Judged, str]:
    """The verdict and its reason. "holds" is what is left once all else is ruled out."""
    if shown.finding:
        return "refuted" if shown.finding.kind == "counterexample" else "error", ""
    if bound < claim.min_n:
        return "not_reached", f"it starts at n = {claim.min_n}"
    if not shown.by_proof_alone:
        if shown.gap:
            return "incomplete", shown.failed_proof or shown.gap
        if bound < (claim.at or 0):
            return "not_reached", f"it is expected to fail at n = {claim.at}"
        if not shown.met:
            empty = f"no object up to n = {claim.top(bound)} met the hypotheses"
            return "vacuous", empty if claim.domains else ""
    if shown.failed_proof:
        return "incomplete", shown.failed_proof
    return "holds", ""


def _verdict(
    claim: Claim, bound: int, shown: _Shown, covered: int | None = None, **details: Any
) -> Verdict:
    """The derived verdict, held against what the claim expects."""
    (word, reason), finding = _derived(claim, bound, shown), shown.finding
    as_expected = word in (claim.expect, "not_reached")
    if word == "holds" and not as_expected:
        reason = "it was expected to be refuted"
    elif finding and as_expected and claim.at is not None:
        has_passed = covered is not None and covered >= claim.at
        if finding.n < claim.at or has_passed:
            as_expected, reason = False, f"it was expected to fail first at n = {claim.at}"
    details |= {"covered": covered, "finding": finding}
    return Verdict(claim.id, word, bound, claim.expect, as_expected, reason, **details)


def _worked_example(claim: Claim, results: list[Result], bound: int) -> Verdict:
    if not results:
        return _verdict(claim, bound, _Shown())
    (result,) = results
    shown = _Shown(result.finding, gap="", met=result.cases > 0)
    engines = {"direct": {"cases": result.cases, "seconds": round(result.seconds, 3)}}
    return _verdict(claim, bound, shown, engines=engines, rows=[Row(0, steps=result.steps)])


def _needs(claim: Claim, ledger: Ledger, settings: Settings) -> tuple[list[Need], Finding | None]:
    """The claim without each hypothesis, up to the first fault. The same circuits check the claim
    itself, so the fault is the claim's too."""
    needs = []
    for text, weaker in zip(hypotheses(claim).values(), weakenings(claim).values(), strict=False):
        without = Evidence(weaker, ledger, settings)
        finding = without.finding
        needs.append(Need(text, without.covered, finding if finding and finding.values else None))
        # Without its hypothesis a claim may well run for ever, which says nothing against it.
        broke_down = any(r.finding is finding and not r.finished for r in ledger.of(weaker.id))
        if finding and finding.kind == "fault" and not broke_down:
            return needs, finding
    return needs, None


def judge_with_proof(
    claim: Claim, ledger: Ledger, settings: Settings, failure: str, proved: Result | None
) -> Verdict:
    """`failure` says why its proof fails. `proved` is the result of one that stands for all n."""
    bound, found = settings.bound, Evidence(claim, ledger, settings)
    finding, needs = found.finding, list[Need]()
    smallest = finding is not None and (finding.n == claim.min_n or finding.n - 1 == found.covered)
    bounded = _Shown(finding, found.gap(), found.met)
    if _derived(claim, bound, bounded)[0] in ("holds", "vacuous"):
        needs, finding = _needs(claim, ledger, settings)
    if proved and finding and finding.kind == "counterexample":
        message = "it has both a proof and a counterexample, so an engine is at fault"
        finding = Finding("fault", finding.n, message, finding.values)
    # Sampling is the net under a proof, so the proof cannot excuse samples that are missing.
    is_alone = all(engine == "hypothesis" and done for engine, done in found.by_engine.items())
    shown = bounded._replace(
        finding=finding,
        failed_proof=f"its proof fails, as {failure}" * bool(failure and claim.expect == "holds"),
        by_proof_alone=bool(proved and proved.met) and is_alone,
    )
    return _verdict(
        claim,
        bound,
        shown,
        found.covered,
        noun=claim.noun,
        smallest=smallest,
        engines=found.engines(),
        rows=found.rows,
        notices=found.notices(),
        hypotheses=needs,
    )


def judge(claim: Claim, ledger: Ledger, settings: Settings) -> Verdict:
    """By the bounded engines alone. `standing.settled` takes the proofs into account."""
    if not claim.domains:
        return _worked_example(claim, ledger.of(claim.id), settings.bound)
    return judge_with_proof(claim, ledger, settings, "", None)


def broken(claim_id: str, failure: Failure, bound: int) -> Verdict:
    finding = Finding("exception", 0, failure.message, line=failure.line)
    return Verdict(claim_id, "error", bound, finding=finding)


def exit_status(verdicts: list[Verdict]) -> int:
    if any(verdict.verdict in ("incomplete", "error") for verdict in verdicts):
        return 3
    return 0 if all(verdict.as_expected for verdict in verdicts) else 1
