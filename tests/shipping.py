"""The proofs that ship with the package. As a program, it brings their files up to date."""

import sys

from lemmacheck.engines import proving_counts
from lemmacheck.proofs import saved, shipped
from lemmacheck.proofs.attempts import Attempt
from lemmacheck.proofs.kernel.theory import Rejected
from lemmacheck.proofs.library import FACTS, OFFERED
from lemmacheck.proofs.search import strategy
from lemmacheck.running.loading import discovery, selection


def _is_counted(claim):
    try:
        return bool(proving_counts.attempt(claim))
    except proving_counts.NotCounted:
        return False


def claims():
    """The library's facts, and the paper's claims that hold and are not proved by counting."""
    paper = selection.select([discovery.paper_folder()]).claims
    wanted = [claim for claim in paper if claim.proof and claim.expect == "holds"]
    return [*FACTS.values(), *(claim for claim in wanted if not _is_counted(claim))]


def _is_a_fact(claim):
    return FACTS.get(claim.id) is claim


def checked(claim, text):
    return saved.accepted(claim, claim.proof, {} if _is_a_fact(claim) else OFFERED, text)


def found(claim):
    if _is_a_fact(claim):
        return strategy.of_fact(claim)
    return strategy.of_claim(claim, is_doubted=False)


def strays(wanted):
    files = {shipped.place(claim.proof) for claim in wanted}
    return {
        other for folder in {file.parent for file in files} for other in folder.glob("*")
    } - files


def main():
    for claim in (wanted := claims()):
        file = shipped.place(claim.proof)
        try:
            checked(claim, file.read_text("utf-8"))
        except (OSError, Rejected):
            if isinstance(text := found(claim), Attempt):
                sys.exit(f"{claim.id} is not proved: {text.failure}")
            checked(claim, text)
            file.parent.mkdir(exist_ok=True)
            file.write_text(text, "utf-8", newline="\n")
            print(f"Found {claim.id}")
    for file in strays(wanted):
        file.unlink()


if __name__ == "__main__":
    main()
