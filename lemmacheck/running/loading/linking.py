"""Giving each claim its proof, and each proof the claims that it uses, across files."""

from collections.abc import Container, Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from lemmacheck.errors import UsageError, suggestion
from lemmacheck.language.claims import Claim, Proof
from lemmacheck.language.plain.evaluation import Failure
from lemmacheck.running.loading import discovery
from lemmacheck.running.loading.discovery import CheckFile, label


def _place(proof: Proof) -> str:
    return f"{label(Path(proof.stated_in))}, line {proof.line}"


def known_claims(files: Sequence[CheckFile], wanted: set[str]) -> dict[str, Claim | None]:
    """The claims by id, with None for one in a broken file. The default files supply what lacks."""
    known: dict[str, Claim | None] = {}
    for place in None, discovery.default_folder(), discovery.paper_folder():
        for file in (
            discovery.load_all(discovery.find([place]), files[0].helpers) if place else files
        ):
            known = dict.fromkeys(file.ids) | {claim.id: claim for claim in file.claims} | known
        if wanted <= known.keys():
            break
    return known


def cycle(start: str, uses: Mapping[str, Sequence[str]]) -> list[str]:
    """A shortest way from a claim back to itself; empty if there is none."""
    trails, seen = [[start]], set()
    for trail in trails:
        for name in uses.get(trail[-1], ()):
            if name == start:
                return [*trail, name]
            if name not in seen:
                seen.add(name)
                trails.append([*trail, name])
    return []


def _fault(claim: Claim, proofs: dict[str, Proof], known: dict[str, Claim | None]) -> str:
    """What is wrong with a claim's proof on its face; empty if nothing is."""
    proof = proofs[claim.id]
    if not claim.domains or claim.max_n is not None:
        return "is for all sizes, and the claim has max_n or no variable"
    if claim.is_offered and not claim.is_lemma:
        return "is of a law, which is taken without one; state it with @fact"
    if proof.induction is not None and proof.induction not in claim.domains:
        return f"is by induction on {proof.induction}, which is not a variable of the claim"
    names = {*claim.domains, *(f"{proof.induction}{k}" for k in (1, 2) if proof.induction)}
    for hint in proof.hints:
        for name in hint.__code__.co_varnames[: hint.__code__.co_argcount]:
            if name not in names:
                return (
                    f"has a hint that takes {name}, which is not among {', '.join(sorted(names))}"
                )
    for name in proof.uses:
        if name not in known:
            return f"uses {name}, and there is no such claim{suggestion(name, known)}"
        if (fact := known[name]) is None or not fact.domains:
            return f"uses {name}, which is in a broken file or has no variable"
    loop = cycle(claim.id, {name: other.uses for name, other in proofs.items()})
    return f"runs in a cycle: {' → '.join(loop)}" if loop else ""


def _with_offers(claims: dict[str, Claim], faults: Container[str]) -> dict[str, Claim]:
    """Each proof gets the laws and the facts of its folder.

    A fact, and all that it rests on, gets only the laws. Those have no proofs, so there is no cycle.
    """
    offered = [claim for claim in claims.values() if claim.is_offered and claim.id not in faults]
    under = [claim.id for claim in offered]
    for name in under:
        used = claims[name].facts if name in claims else ()
        under += [fact.id for fact in used if fact.id not in under]

    def with_offers(claim: Claim) -> Claim:
        if claim.proof is None:
            return claim
        folder = Path(claim.proof.stated_in).parent
        more = [
            fact
            for fact in offered
            if Path(fact.stated_in).parent == folder and fact.id not in claim.proof.uses
            if not (fact.is_lemma and claim.id in under)
        ]
        return replace(claim, facts=(*claim.facts, *more)) if more else claim

    return {name: with_offers(claim) for name, claim in claims.items()}


def with_proofs(files: Sequence[CheckFile]) -> tuple[dict[str, Claim], dict[str, Failure]]:
    """The files' claims by id, and what is wrong with those whose proofs cannot be linked."""
    proofs: dict[str, Proof] = {}
    for proof in (proof for file in files for proof in file.proofs):
        if proofs.setdefault(proof.claim, proof) is not proof:
            places = f"{_place(proofs[proof.claim])} and {_place(proof)}"
            raise UsageError(f"{proof.claim} has two proofs: {places}")
    known = known_claims(files, {name for p in proofs.values() for name in (p.claim, *p.uses)})
    claims, faults = {claim.id: claim for file in files for claim in file.claims}, {}
    for name, proof in proofs.items():
        if name not in known and not any(file.failure for file in files):
            hint = suggestion(name, known)
            raise UsageError(f"{_place(proof)} proves {name}, and there is no such claim{hint}")
        if name not in claims:
            continue
        if fault := _fault(claims[name], proofs, known):
            faults[name] = Failure(f"its proof ({_place(proof)}) {fault}", claims[name].line)
        else:
            facts = tuple(fact for used in proof.uses if (fact := known[used]))
            claims[name] = replace(claims[name], proof=proof, facts=facts)
    return _with_offers(claims, faults), faults


def with_saved(
    claims: Mapping[str, Claim], saved: Mapping[str, Sequence[str] | None]
) -> dict[str, Claim]:
    """The claims, with what `Proof.saved` is to be for some of them."""
    found = dict(claims)
    for name, texts in saved.items():
        if (claim := found.get(name)) and claim.proof:
            proof = replace(claim.proof, saved=None if texts is None else tuple(texts))
            found[name] = replace(claim, proof=proof)
    return found
