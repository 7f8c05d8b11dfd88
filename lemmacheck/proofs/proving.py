"""A claim's proof from end to end: a saved one or else the search, and in either case the kernel.

A fact of the library counts only once the kernel has accepted its own proof too.
"""

from collections.abc import Callable, Mapping, Sequence
from functools import cache, partial

from lemmacheck.language.claims import Claim
from lemmacheck.proofs import saved, shipped
from lemmacheck.proofs.attempts import Attempt
from lemmacheck.proofs.kernel import smtlib
from lemmacheck.proofs.kernel.theory import Rejected
from lemmacheck.proofs.library import FACTS, offered_to
from lemmacheck.proofs.saved import KNOWN, Accepted
from lemmacheck.proofs.search import strategy


def _settled(
    claim: Claim,
    library: Mapping[str, Claim],
    texts: Sequence[str],
    search: Callable[[], str | Attempt],
    say: Callable[[str], None] = lambda _: None,
) -> Accepted | Attempt:
    """The proof that the kernel accepts, or else why there is none."""
    assert claim.proof is not None
    reasons = []
    for text in texts:
        try:
            return saved.accepted(claim, claim.proof, library, text)
        except Rejected as error:
            reasons.append(error)
    if reasons:
        say(f"The saved proof of {claim.id} is rejected, and searched for again: {reasons[0]}.")
    if isinstance(found := search(), Attempt):
        return Attempt(found.failure or "none was found", found.obligations, details=found.details)
    try:
        return saved.accepted(claim, claim.proof, library, found)
    except Rejected as error:
        return Attempt(f"the kernel rejects the proof that was found: {error}")


@cache
def proof_of_fact(name: str, afresh: bool = False) -> Accepted | Attempt:
    """From the definitions and the facts that it names, which were all stated before it."""
    fact = FACTS[name]
    assert fact.proof is not None
    texts = () if afresh else shipped.saved(fact.proof, {})
    return _settled(fact, {}, texts, lambda: strategy.of_fact(fact))


def with_their_facts(names: Sequence[str]) -> list[str]:
    """Some of the library's facts, and after them all that they use, directly or not."""
    for name in (found := list(names)):
        found += [fact.id for fact in FACTS[name].facts if fact.id not in found]
    return found


def attempted(
    claim: Claim, *, is_doubted: bool, say: Callable[[str], None] = lambda _: None
) -> Attempt:
    """A proof of the claim from its facts, with the proofs of the library's facts that it needs."""
    proof = claim.proof
    assert proof is not None
    search = partial(strategy.of_claim, claim, is_doubted=is_doubted)
    own = _settled(claim, offered_to(claim), proof.saved or (), search, say)
    if isinstance(own, Attempt):
        return own
    attempt = Attempt(obligations=[[name, "proved"] for name, _ in own.scripts], unread=own.unread)
    scripts = [f"; The proof of {claim.id}\n{smtlib.PREAMBLE}", *(text for _, text in own.scripts)]
    by_law = set(own.by_law)
    for name in with_their_facts(own.needs):
        its = proof_of_fact(name, afresh=proof.saved is None)
        if isinstance(its, Attempt) or its.unread:
            details = [its.failure, *its.details] if isinstance(its, Attempt) else []
            return Attempt(
                f"the {KNOWN}{name} was not proved", attempt.obligations, details=details
            )
        by_law |= its.by_law
        attempt.obligations += [[f"{KNOWN}{name}, {title}", "proved"] for title, _ in its.scripts]
        scripts += [f"; The proof of the {KNOWN}{name}", *(text for _, text in its.scripts)]
    attempt.script, attempt.certificates = (
        "\n".join(scripts),
        {shipped.file_name(claim.id): own.text},
    )
    attempt.by_law, attempt.cited = sorted(by_law), own.cited
    if own.induction and not proof.induction:
        attempt.argument.append(f"The search chose induction on {own.induction}.")
    if own.needs:
        attempt.argument.append(
            f"It uses lemmacheck's own facts {', '.join(own.needs)}. They are proved from the "
            "definitions, and their obligations are saved with the rest."
        )
    return attempt
