"""From proofs that went through to what is proved. No one declares it: it follows from the graph.

A proof has a status only if it went through, every fact that it uses holds as expected in this run,
and its own claim holds. A fact counts as proved by that same rule. One that is not becomes a
condition, unless it is a lemma: a lemma is checked at few sizes, so unproved it supports nothing.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import cache

from lemmacheck.language.claims import Claim
from lemmacheck.proofs.attempts import Attempt
from lemmacheck.running.judging.values import Standing, Verdict
from lemmacheck.running.judging.verdicts import judge_with_proof
from lemmacheck.running.planning.ledger import Ledger
from lemmacheck.running.planning.settings import Settings

_Settled = Callable[[str], Verdict | None]
"""The last word on a claim, by id; None if this run did not check it."""


def _standing(claim: Claim, attempt: Attempt, settle: _Settled) -> Standing:
    """What the proof amounts to, provided that the claim itself comes out as holding."""
    induction = claim.proof.induction if claim.proof else None
    used = [fact for fact in claim.facts if fact in claim.named_facts or fact.id in attempt.cited]
    unproved = Standing(attempt, [fact.id for fact in used], induction, claim.is_lemma)
    if attempt.failure:
        return replace(unproved, reason=attempt.failure)
    bounded, unread, by_law = dict[str, int | None](), set(attempt.unread), set(attempt.by_law)
    for fact in used:
        if (verdict := settle(fact.id)) is None:
            return replace(unproved, reason=f"it uses {fact.id}, which was not checked in this run")
        if verdict.verdict != "holds" or not verdict.as_expected:
            reason = f"it uses {fact.id}, which was not shown to hold in this run"
            return replace(unproved, reason=reason)
        if (proof := verdict.proof) and proof.status:
            bounded |= proof.covered
            unread.update(proof.unread)
            by_law.update(proof.by_law)
        elif fact.is_lemma:
            return replace(unproved, reason=proof.reason if proof else f"{fact.id} is not proved")
        else:
            bounded[fact.id] = verdict.covered
    return replace(
        unproved,
        status="conditional" if bounded or unread else "all_n",
        rests_on=sorted(bounded),
        unread=sorted(unread),
        covered=dict(sorted(bounded.items())),
        by_law=sorted(by_law),
    )


def _with_proof(claim: Claim, ledger: Ledger, settings: Settings, settle: _Settled) -> Verdict:
    result = next((r for r in ledger.of(claim.id) if r.unit.engine == "proof"), None)
    attempt = (result and result.attempt) or Attempt("it was not run to its end")
    standing = _standing(claim, attempt, settle)
    proved = result if standing.status == "all_n" else None
    judged = judge_with_proof(claim, ledger, settings, attempt.failure, proved)
    figures = {
        "obligations": sum(answer == "proved" for _, answer in attempt.obligations),
        "seconds": round(result.seconds if result else 0, 3),
    }
    verdict = replace(judged, engines=judged.engines | {"proof": figures}, proof=standing)
    if verdict.verdict != "holds":
        return verdict.without_proof("the claim itself was not shown to hold in this run")
    return verdict


def settled(
    verdicts: Sequence[Verdict], claims: Mapping[str, Claim], ledger: Ledger, settings: Settings
) -> list[Verdict]:
    """The verdicts, with each claim whose proof this run checked judged again in its light."""
    bounded = {verdict.id: verdict for verdict in verdicts}

    @cache
    def settle(name: str) -> Verdict | None:
        """Linking has ruled out cycles."""
        if name in bounded and name in claims and settings.proves(claims[name]):
            return _with_proof(claims[name], ledger, settings, settle)
        return bounded.get(name)

    return [settle(verdict.id) or verdict for verdict in verdicts]
