"""Sizes that only decision diagrams reach."""

import json
from collections.abc import Iterator
from math import comb, factorial

from timing import HERE, Row, agree, product, within

STATEMENTS = ["lemma_2_7", "theorem_2_8", "lemma_3_2", "lemma_3_4", "lemma_3_5", "lemma_3_7"]
STATEMENTS += ["theorem_3_9_image", "lemma_3_11"]


def schroeder(n: int) -> int:
    return sum(comb(n + k, 2 * k) * comb(2 * k, k) // (k + 1) for k in range(n + 1))


def _exhausted(name: str, bound: int, seconds: float) -> Row:
    done = product("verify", "--only", name, "--engine", "exhaustive", "-N", bound)
    found = done.claims[name]["engines"]["exhaustive"]
    expected = sum(map(schroeder, range(bound + 1))) - (name == "lemma_2_7")  # That starts at 1.
    agree(f"the paths of {name}", (found["bound"], found["cases"]), (bound, expected))
    work, measured, target, met = within(f"{name}, exhaustive, to n = {bound}", done, seconds)
    return work, f"{measured}, {done.megabytes:.0f} MB", target, met


def theorem_to_30() -> Iterator[Row]:
    yield _exhausted("theorem_3_9", 30, 120)


def statements_to_20() -> Iterator[Row]:
    for name in STATEMENTS:
        yield _exhausted(name, 20, 30)


def all_permutations() -> Iterator[Row]:
    statement = "avoids(w, 1243, 2143) == avoids(rc(w), 2134, 2143)"
    done = product(
        "check", statement, "--for", "w in permutations", "-N", 15, "--engine", "exhaustive"
    )
    yield within("rc and two patterns, on all permutations to length 15", done, 10)


def _without_consecutive_132(top: int) -> list[int]:
    """Elizalde and Noy: the exponential generating function is 1 / (1 − ∫ exp(−t²/2) dt)."""
    integral = {
        2 * k + 1: (-1) ** k * factorial(2 * k) // (2**k * factorial(k)) for k in range(top)
    }
    counts = [1]
    for n in range(1, top + 1):
        counts.append(sum(comb(n, m) * c * counts[n - m] for m, c in integral.items() if m <= n))
    return counts


def classes() -> Iterator[Row]:
    done = product("count", domain := "Av(consecutive(132))", "-N", 40, "--format", "json")
    agree(domain, json.loads(done.output)["counts"], _without_consecutive_132(40))
    yield within(f"count {domain} to 40", done, 5)


def paper_to_15() -> Iterator[Row]:
    done = product("verify", HERE.parent / "checks", "-N", 15)
    yield within(f"verify N = 15, {len(done.claims)} claims, nothing stored", done, 600)
