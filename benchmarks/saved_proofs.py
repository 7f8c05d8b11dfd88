"""Checking the proofs that ship, beside finding them."""

import sys
import time
from collections.abc import Iterator

from timing import HERE, Row, agree, apart, product

sys.path.append(str(HERE.parent / "tests"))

import shipping
from lemmacheck.proofs import shipped


def _seconds(searching: bool) -> float:
    """What is found is checked too, as in a run. Loading the check files is not counted."""
    claims, start = shipping.claims(), time.process_time()
    for claim in claims:
        text = shipping.found(claim) if searching else shipped.saved(claim.proof, {})[0]
        shipping.checked(claim, text)
    return time.process_time() - start


def saved_proofs() -> Iterator[Row]:
    (_, checking), (_, finding) = apart(_seconds, False), apart(_seconds, True)
    yield (
        "The proofs of the paper and of the library: checked, beside found",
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
