"""Textbook statements that a bare `proof` proves, each beside a near miss that it must not prove."""

import pytest

from harness import check_file
from lemmacheck.proofs import saved
from lemmacheck.proofs.attempts import Attempt
from lemmacheck.proofs.library import OFFERED
from lemmacheck.proofs.search import budget, strategy
from lemmacheck.running.loading import selection

ANY = "w=permutations"
SQUARES = "sum(v * v for v in w) == sum(i * i for i in range(1, n + 1)"
PAIRS = [
    (ANY, "inv(rotate(w)) == inv(reverse(w))", "n < 50 or inv(rotate(w)) == inv(w)"),
    (ANY, f"{SQUARES})", f"{SQUARES} if i != 50)"),
    (
        ANY,
        "exc(inverse(w)) == sum(w(i) < i for i in range(1, n + 1))",
        "exc(inverse(w)) == sum(w(i) < i or w(i) == i == 50 for i in range(1, n + 1))",
    ),
    (
        "w=permutations, min_n=1",
        "sum(w(i + 1) - w(i) for i in range(1, n)) == w(n) - w(1)",
        "sum(w(i + 1) - w(i) for i in range(1, n) if i != 50) == w(n) - w(1)",
    ),
    (ANY, "avoids(w, 123) == (lis(w) <= 2)", "n < 50 or avoids(w, 132) == (lis(w) <= 2)"),
    (ANY, "n < 10 or max(lis(w), lds(w)) >= 4", "n < 49 or max(lis(w), lds(w)) >= 8"),
    ("w=Av(123, 321)", "n <= 4", "n != 4"),
    ("w=Av(12)", "all(w(i) == n + 1 - i for i in range(1, n + 1))", "n < 50 or fix(w) == 0"),
    ("p=dyck_paths, min_n=1", "peaks(p) == valleys(p) + 1", "peaks(p) <= returns(p) + 48"),
]


@pytest.fixture(autouse=True)
def _with_a_fifth_of_the_budget(monkeypatch):
    monkeypatch.setattr(budget, "_WHOLE", budget._WHOLE // 5)


def searched(text):
    """The kernel's word on the search's proof. The library's own proofs are tested elsewhere."""
    claim = selection.choose([check_file(text)]).linked["goal"]
    found = strategy.of_claim(claim, is_doubted=False)
    if isinstance(found, Attempt):
        return found
    return saved.accepted(claim, claim.proof, OFFERED, found)


def bare(domain, expression):
    x = domain[0]
    body = f"    n = size({x})\n    return {expression}\n"
    return searched(f"@claim({domain})\ndef goal({x}):\n{body}proof(goal)")


@pytest.mark.parametrize(("domain", "true", "false"), PAIRS)
def test_a_statement_is_proved_and_its_near_miss_is_not(domain, true, false, monkeypatch):
    monkeypatch.setattr(strategy._Search, "explained", lambda *_: [])
    assert isinstance(bare(domain, true), saved.Accepted)
    assert "the obligation" in bare(domain, false).failure


def test_a_fact_that_fits_any_objects_is_not_used_on_what_it_builds_itself():
    lemma = """
@lemma(w=permutations, q=paths, r=paths{})
def {}(w, q, r):
    u, v = phi(q), phi(r)
    if len(u) + len(v) == len(w) and all(w(t) == u(t) + v(1) for t in range(1, len(u) + 1)):
        assert len(phi(q + arch(r))) == len(w) and height(q) < 50
"""
    found = searched(lemma.format("", "first") + lemma.format(", uses=[first]", "goal"))
    assert isinstance(found, saved.Accepted)


@pytest.mark.parametrize("expression", ["cycles(w) <= n", "n < 3 or inv(w) != 2 * des(w) + 50"])
def test_no_counter_model_is_shown_whose_values_no_permutation_has(expression):
    details = bare(ANY, expression).details
    assert details[0].startswith("The goal that is left")
    assert not any("counter-model" in line for line in details)


def test_a_counter_model_is_shown_if_it_could_be_real():
    assert bare(ANY, "des(w) == 0").details[2:4] == ["  size(w) = 2", "  des(w) = 1"]
