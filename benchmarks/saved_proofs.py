"""Checking the proofs that ship, beside finding them."""

import sys
import time
from collections.abc import Iterator

from timing import HERE, Row, agree, apart, product

sys.path.append(str(HERE.parent / "tests"))

import shipping
from lemmacheck.language.claims import Claim
from lemmacheck.proofs import proving, shipped
from lemmacheck.proofs.library import FACTS


def _of_the_paper() -> list[str]:
    """The ids of its claims, and of the library's facts that their proofs need."""
    paper = shipping.claims()[len(FACTS) :]
    needed = [name for c in paper for name in shipping.checked(c, _saved(c)).needs]
    return [*proving.with_their_facts(needed), *(claim.id for claim in paper)]


def _saved(claim: Claim) -> str:
    return shipped.saved(claim.proof, {})[0]


def _seconds(ids: list[str], searching: bool) -> float:
    """What is found is checked too, as in a run. Loading the check files is not counted."""
    claims, start = [claim for claim in shipping.claims() if claim.id in ids], time.process_time()
    for claim in claims:
        shipping.checked(claim, shipping.found(claim) if searching else _saved(claim))
    return time.process_time() - start


def saved_proofs() -> Iterator[Row]:
    ids = _of_the_paper()
    (_, checking), (_, finding) = apart(_seconds, ids, False), apart(_seconds, ids, True)
    yield (
        "The paper's proofs, with the library's that they need: checked, beside found",
        f"{checking:.1f} s against {finding:.1f} s: {checking / finding:.2f}",
        "0.2",
        checking < finding / 5,
    )
    command = "verify", "-N", 4, "--engine", "proof", "--jobs", 1
    saved, afresh = product(*command, status=3), product(*command, "--search-proofs", status=3)
    agree("the standings", *([c["proof"] for c in run.claims.values()] for run in (saved, afresh)))
    yield (
        "The paper by `--engine proof`, with the reader's cross-check: saved, beside `--search-proofs`",
        f"{saved.seconds:.0f} s against {afresh.seconds:.0f} s: {saved.seconds / afresh.seconds:.2f}",
        "",
        None,
    )
