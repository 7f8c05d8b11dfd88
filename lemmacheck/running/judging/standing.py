"""From proofs that went through to what is proved. No one declares it: it follows from the graph."""

from collections.abc import Mapping, Sequence

from lemmacheck.engines.units import Finding, Result
from lemmacheck.language.claims import Claim
from lemmacheck.proofs.attempts import Attempt
from lemmacheck.running.judging.verdicts import Standing, Verdict
from lemmacheck.running.planning.ledger import Ledger
from lemmacheck.running.planning.settings import Settings


class _Graph:
    def __init__(
        self,
        verdicts: Sequence[Verdict],
        claims: Mapping[str, Claim],
        ledger: Ledger,
        settings: Settings,
    ) -> None:
        self._verdicts = {verdict.id: verdict for verdict in verdicts}
        self._claims, self._ledger, self._settings = claims, ledger, settings

    def settle(self, name: str) -> None:
        """Linking has ruled out cycles."""
        verdict, claim = self._verdicts[name], self._claims.get(name)
        if verdict.proof or claim is None or not self._settings.proves(claim):
            return
        result = next((r for r in self._ledger.of(name) if r.unit.engine == "proof"), None)
        attempt = (result and result.attempt) or Attempt("it was not run to its end")
        uses, induction = (
            [fact.id for fact in claim.facts],
            claim.proof.induction if claim.proof else None,
        )
        verdict.proof = standing = Standing(attempt, uses, induction, claim.is_lemma)
        verdict.engines["proof"] = {
            "obligations": sum(answer == "proved" for _, answer in attempt.obligations),
            "seconds": round(result.seconds if result else 0, 3),
        }
        standing.reason = attempt.failure or self._gather(claim, standing)
        if result is None or attempt.failure:
            if verdict.verdict in ("holds", "incomplete") and claim.expect == "holds":
                verdict.verdict, verdict.as_expected = "incomplete", False
                verdict.reason = f"its proof fails, as {attempt.failure}"
        elif not standing.reason:
            self._conclude(claim, verdict, standing, result)

    def _gather(self, claim: Claim, standing: Standing) -> str:
        """Collect what the proof rests on. The result says why some fact cannot bear it."""
        bounded, unread = [], list(standing.attempt.unread)
        by_law = set(standing.attempt.by_law)
        for fact in claim.facts:
            if fact.id not in self._verdicts:
                return f"it uses {fact.id}, which was not checked in this run"
            self.settle(fact.id)
            verdict = self._verdicts[fact.id]
            if verdict.verdict != "holds" or not verdict.as_expected:
                return f"it uses {fact.id}, which was not shown to hold in this run"
            if verdict.proof and verdict.proof.status:
                bounded += verdict.proof.rests_on
                unread += verdict.proof.unread
                by_law.update(verdict.proof.by_law)
            elif fact.is_lemma:
                return verdict.proof.reason if verdict.proof else f"{fact.id} is not proved"
            else:
                bounded.append(fact.id)
        standing.rests_on, standing.unread = sorted(set(bounded)), sorted(set(unread))
        standing.by_law = sorted(by_law)
        standing.covered = {name: self._verdicts[name].covered for name in standing.rests_on}
        return ""

    def _conclude(self, claim: Claim, verdict: Verdict, standing: Standing, result: Result) -> None:
        status = "conditional" if standing.rests_on or standing.unread else "all_n"
        alone = set(self._settings.engines_for(claim)) <= {"hypothesis"}
        if status == "all_n" and verdict.verdict == "refuted" and verdict.finding:
            message = "it has both a proof and a counterexample, so an engine is at fault"
            verdict.finding = Finding("fault", verdict.finding.n, message, verdict.finding.values)
            verdict.verdict, verdict.as_expected, verdict.reason = "error", False, ""
        elif status == "all_n" and verdict.verdict == "incomplete" and alone and result.met:
            verdict.verdict, verdict.as_expected = "holds", claim.expect == "holds"
            verdict.reason = "" if verdict.as_expected else "it was expected to be refuted"
        if verdict.verdict == "holds":
            standing.status = status
        else:
            standing.reason = "the claim itself was not shown to hold in this run"


def settled(
    verdicts: Sequence[Verdict], claims: Mapping[str, Claim], ledger: Ledger, settings: Settings
) -> list[Verdict]:
    """Each verdict with the standing of its claim's proof, if this run checked one."""
    graph = _Graph(verdicts, claims, ledger, settings)
    for verdict in verdicts:
        graph.settle(verdict.id)
    return list(verdicts)
