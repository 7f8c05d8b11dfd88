"""How many true textbook statements a bare `proof(claim)` proves.

    python benchmarks/textbook.py [TEXT ...]

With arguments, only the statements that contain one of them are tried. The seconds are those of
the search, and of the library's facts that no earlier statement has needed.
"""

import sys
import time
from dataclasses import replace
from pathlib import Path

from lemmacheck.engines import proving
from lemmacheck.engines.units import Unit
from lemmacheck.language.claims import Claim, Proof
from lemmacheck.proofs.attempts import Attempt
from lemmacheck.running.loading import discovery

STATEMENTS = Path(__file__).with_name("textbook.txt")


def statements() -> list[tuple[str, str]]:
    """The arguments of `claim` and the expression, for each statement."""
    found, domains = [], ""
    for line in STATEMENTS.read_text("utf-8").splitlines():
        if line.startswith(" "):
            found.append((domains, line.strip()))
        elif line and not line.startswith("#"):
            domains = line
    return found


def stated(domains: str, expression: str) -> Claim:
    """With a bare proof."""
    names = [x for x in "vwpqn" if f" {x}=" in f" {domains}"]
    text = (
        "from itertools import combinations, pairwise\nfrom math import comb\n"
        f"from lemmacheck import *\n@claim({domains})\ndef goal({', '.join(names)}):\n"
        f"    n = {'n' if 'n' in names else f'size({names[0]})'}\n    return {expression}\n"
    )
    (goal,) = discovery.load(Path(f"/memory/textbook_{abs(hash(text))}.py"), text).claims
    return replace(goal, proof=Proof("goal", None, (), (), "", 0))


def attempt(domains: str, expression: str) -> Attempt:
    found = proving.run(stated(domains, expression), Unit("goal", "proof", 0)).attempt
    assert found is not None
    return found


def main(wanted: list[str]) -> None:
    chosen = [s for s in statements() if not wanted or any(x in ": ".join(s) for x in wanted)]
    proved = 0
    for domains, expression in chosen:
        start = time.process_time()
        found = attempt(domains, expression)
        is_proved = not (found.failure or found.unread)
        proved += is_proved
        said = "proved" if is_proved else "unread" if "be read" in found.failure else "open  "
        print(f"{said} {time.process_time() - start:5.1f} s  {domains}: {expression}", flush=True)
    print(f"{proved} of {len(chosen)} are proved.")


if __name__ == "__main__":
    main(sys.argv[1:])
