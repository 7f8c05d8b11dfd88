"""Nothing is called proved unless it is, and nothing that rests on a bound is called all_n."""

from dataclasses import replace

import pytest

from harness import check_file
from lemmacheck import UsageError
from lemmacheck.proofs.kernel import solver
from lemmacheck.proofs.reading import sequences
from lemmacheck.proofs.search import solving
from lemmacheck.running import runner
from lemmacheck.running.loading import selection
from lemmacheck.running.planning.settings import Settings

pytestmark = pytest.mark.usefixtures("impatient")

EQUATIONS = {
    "empty": "peaks(Path('')) == 0",
    "step": "peaks(Path('d')) == 0",
    "arch": "peaks(arch(q)) == peaks(q) + (size(q) == 0)",
    "joined": "peaks(q + r) == peaks(q) + peaks(r)",
}


def equations(without=None):
    lines = [f"    assert {text}\n" for name, text in EQUATIONS.items() if name != without]
    return "@claim(q=paths, r=paths)\ndef equations(q, r):\n" + "".join(lines)


def goal(expression, name="goal", domain="p=paths", how="induction='p', uses=['equations']"):
    variable = domain.partition("=")[0]
    proved = "" if how is None else f"proof({name}, {how})\n"
    return f"@claim({domain})\ndef {name}({variable}):\n    return {expression}\n{proved}"


UNREAD = "def peaks(p):\n    return p.count('ne')\n"
TRUE = goal("peaks(p) <= size(p)")


def run(*texts, bound=3, engines=("exhaustive", "proof"), only=()):
    chosen = selection.choose([check_file(text) for text in texts], only)
    return {verdict.id: verdict for verdict in runner.verify(chosen, Settings(bound, engines))}


def status(verdict):
    return verdict.proof and verdict.proof.status


def test_a_proof_from_bounded_equations_is_conditional_on_them():
    found = run(equations(), TRUE)
    assert (found["goal"].verdict, status(found["goal"])) == ("holds", "conditional")
    assert found["goal"].proof.rests_on == ["equations"]
    assert found["equations"].proof is None


def test_a_proof_from_nothing_or_from_proved_facts_is_for_all_n():
    first = goal("rc(rc(w)) == w", "first", "w=permutations", "")
    second = goal("is_centrosymmetric(rc(w))", "second", "w=centrosymmetric", "uses=first")
    assert [status(verdict) for verdict in run(first + second).values()] == ["all_n", "all_n"]


def test_conditions_are_inherited_through_proved_facts():
    found = run(equations(), TRUE, goal("peaks(p) < size(p) + 1", "later", how="uses='goal'"))
    assert status(found["later"]) == "conditional"
    assert found["later"].proof.rests_on == ["equations"]


@pytest.mark.parametrize(
    ("expression", "verdict"),
    [
        ("peaks(p) < size(p)", "refuted"),
        ("len(bin(size(p))) > 2", "incomplete"),  # True, but not what the equations are about.
        ("peaks(p) <= 20", "incomplete"),
        ("peaks(p) <= size(p) and size(p) <= 20", "incomplete"),
        ("peaks(p) <= size(p) and size(p) != 101", "incomplete"),
        ("peaks(p) <= size(p) - (size(p) > 10**9)", "incomplete"),
    ],
)
def test_a_sound_proof_does_nothing_for_another_claim(expression, verdict):
    found = run(equations(), goal(expression))["goal"]
    assert (found.verdict, status(found), found.as_expected) == (verdict, None, False)


@pytest.mark.parametrize(
    "expression",
    [
        "size(w) < 101 or w(1) == 1",
        "size(w) < 101 or w(0) == w(0)",
        "size(w) < 101 or w[size(w)] == w[size(w)]",
        "size(w) < 101 or all(w(i + 1) > 0 for i in range(size(w) + 1))",
        "size(w) < 101 or sum(w(i) for i in range(2)) == sum(w(i) for i in range(2))",
        "size(w) < 101 or phi_inverse(w) == phi_inverse(w)",
        "size(w) < 101 or 1 // 0 == 1 // 0",
        "size(w) < 101 or size(w, w) >= 0",
        "size(w) < 101 or des(3) == des(3)",
        "size(w) < 101 or raw(w, 132) == raw(w, 132)",
        "size(w) < 101 or not_defined",
        "size(w) < 101 or 1",
        "implies(size(w) < 101, size(w) < 101 or w(0) > 0) and implies(False, size(w) < 101 or w(0))",
    ],
)
def test_a_claim_that_fails_or_raises_only_past_every_sample_is_not_proved(expression):
    text = "from schroeder.patterns import avoids as raw\n"
    found = run(text + goal(expression, domain="w=permutations", how=""))["goal"]
    assert (found.verdict, status(found), found.covered) == ("incomplete", None, 3)


@pytest.mark.parametrize(
    ("missing", "case"),
    [("empty", "p = ε"), ("step", "p = d"), ("arch", "p = n p1 e"), ("joined", "p = p1 p2")],
)
def test_no_case_can_be_left_out(missing, case):
    found = run(UNREAD + equations(without=missing) + TRUE)["goal"]
    assert (found.verdict, status(found)) == ("incomplete", None)
    assert f"“{case}: " in found.reason


@pytest.mark.parametrize(
    "how",
    [
        "induction='p', hints=lambda p: (p, p + Path(''), rev(p), arch(p))",
        "induction='p', hints=lambda p1, p2: (p1 + p2, p2 + p1)",
    ],
)
def test_hints_cannot_make_the_induction_hypothesis_assume_the_goal(how):
    assert status(run(goal("size(p) < 2 or height(p) < 200", how=how))["goal"]) is None


def test_induction_on_numbers_has_no_endless_descent():
    text = goal("n < 200", domain="n=sizes", how="induction='n', hints=lambda n: (n, n + 1, n - 1)")
    assert status(run(text)["goal"]) is None


def test_facts_that_fail_only_past_every_bound_are_named_as_conditions():
    one = goal("size(p) < 200 or peaks(p) == 0", "one", how=None)
    other = goal("size(p) < 200 or peaks(p) == 1", "other", how=None)
    how = "uses=[one, other], hints=lambda p: peaks(p)"
    found = run(one + other + goal("size(p) < 200", how=how))["goal"]
    assert (status(found), found.proof.rests_on) == ("conditional", ["one", "other"])


def test_a_contradictory_axiom_is_rejected():
    absurd = goal("peaks(p) < 0 < peaks(p)", "absurd", how=None)
    found = run(absurd + goal("peaks(p) < 200", how="uses=absurd"))["goal"]
    assert status(found) is None
    assert found.proof.attempt.obligations == [["the statement", "contradictory"]]


def test_an_axiom_that_contradicts_the_equations_is_rejected():
    wrong = goal("peaks(arch(p)) == peaks(p) + 2", "wrong", how=None)
    how = "uses=['equations', wrong], hints=lambda p: peaks(arch(p))"
    found = run(equations(), wrong + goal("size(p) < 200", how=how))["goal"]
    assert status(found) is None
    assert "contradict each other" in found.reason


def test_a_refuted_fact_supports_nothing():
    for options in "", ", expect='refuted'":
        wrong = goal("peaks(p) <= 1", "wrong", f"p=paths{options}", None)
        found = run(wrong + goal("peaks(p) <= 30", how="uses=wrong"))["goal"]
        assert (found.verdict, status(found), found.proof.attempt.failure) == ("holds", None, "")


@pytest.mark.parametrize("limit", ["max_n=50", "min_n=2"])
def test_a_fact_says_nothing_outside_its_own_sizes(limit):
    fact = UNREAD + goal("peaks(p) <= 50", "fact", f"p=paths, {limit}", None)
    assert status(run(fact + goal("peaks(p) <= 50", how="uses=fact"))["goal"]) is None


@pytest.mark.parametrize("domain", ["p=dyck_paths", "p=D_paths", "p=paths.where(in_P)"])
def test_a_fact_says_nothing_outside_its_domain(domain):
    fact = goal("peaks(p) <= 50", "fact", domain, None)
    inside = goal("peaks(p) <= 51", "inside", domain, "uses=fact")
    found = run(fact + inside + goal("peaks(p) <= 50", how="uses=fact"))
    assert (status(found["inside"]), status(found["goal"])) == ("conditional", None)


def test_a_vincular_pattern_is_not_taken_for_a_classical_one():
    text = goal("avoids(w, 2413)", domain="w=Av('2-41-3')", how="")
    text += goal("avoids(w, '2-41-3') == avoids(w, 2413)", "both", "w=permutations", "")
    for found in run(text).values():
        assert status(found) is None
        assert "only classical patterns" in found.reason


def test_a_family_of_ones_own_is_refused_with_a_reason():
    text = "@family\ndef numbers(n):\n    yield n\n" + goal("k < 200", domain="k=numbers", how="")
    assert "only paths, permutations and sizes" in run(text)["goal"].reason


def test_a_lemma_without_a_proof_supports_nothing():
    step = "@lemma(p=paths)\ndef step(p):\n    return size(p) < 5\n"
    found = run(step + goal("size(p) < 200", how="uses=step"))
    assert (found["step"].verdict, status(found["goal"])) == ("incomplete", None)


@pytest.mark.parametrize(("bound", "expected"), [(4, None), (5, "all_n")])
def test_a_lemma_must_be_seen_to_apply_to_something(bound, expected):
    step = "@lemma(p=paths)\ndef step(p):\n    assume(size(p) > 4)\n    return size(p) > 3\n"
    assert status(run(step, bound=bound)["step"]) == expected


def test_a_lemma_speaks_only_from_its_least_size():
    step = "@lemma(p=paths, min_n=5)\ndef step(p):\n    return size(p) > 4\n"
    found = run(step + goal("size(p) != 200", how="uses=step"), bound=6)
    assert (status(found["step"]), found["step"].covered) == ("all_n", 5)
    assert status(found["goal"]) is None


def test_a_claim_whose_own_check_fails_is_not_proved_from_facts_that_pass():
    fact = goal("size(p) < 5", "fact", "p=paths, exhaust_to=2", None)
    found = run(fact + goal("size(p) < 5", how="uses=fact"), bound=5)
    assert (found["fact"].verdict, found["goal"].verdict) == ("holds", "refuted")
    assert status(found["goal"]) is None


def test_a_vacuous_claim_is_not_proved():
    text = "@claim(p=paths)\ndef goal(p):\n    assume(size(p) < 0)\n    return False\nproof(goal)"
    for engines in ("exhaustive", "proof"), ("proof",):
        found = run(text, engines=engines)["goal"]
        assert (found.as_expected, status(found)) == (False, None)


def test_facts_that_this_run_did_not_check_support_nothing():
    alone = run(equations(), TRUE, engines=("proof",))["goal"]
    assert (alone.verdict, status(alone)) == ("incomplete", None)
    elsewhere = run(goal("size(p) >= 0", how="uses='equations_of_phi'"))["goal"]
    assert (elsewhere.verdict, status(elsewhere)) == ("holds", None)
    assert "not checked in this run" in elsewhere.proof.reason
    assert run(equations(), TRUE, engines=("exhaustive",))["goal"].proof is None


def test_a_chosen_claim_has_its_facts_checked_without_their_verdicts():
    chosen = run(equations(), TRUE, only=["goal"])
    assert (list(chosen), chosen["goal"].proof.covered) == (["goal"], {"equations": 3})
    false = equations() + "    assert size(q) < 3\n"
    assert status(run(false, TRUE, only=["goal"])["goal"]) is None


def test_an_outright_proof_needs_no_other_engine():
    found = run(goal("rc(rc(w)) == w", domain="w=permutations", how=""), engines=("proof",))["goal"]
    assert (found.verdict, status(found)) == ("holds", "all_n")


def test_a_function_that_is_not_read_makes_a_proof_conditional():
    text = "def f(n):\n    return len(str(n))\n" + goal("f(n) == f(n)", domain="n=sizes", how="")
    found = run(text)["goal"]
    assert (status(found), found.proof.unread) == ("conditional", ["f"])


def test_functions_that_share_a_name_share_nothing_else():
    fact = "def f(n):\n    return n * n * 0\n" + goal("f(n) == 0", "fact", "n=sizes", None)
    twin = "def f(n):\n    return n * n // 90000\n" + goal(
        "f(n) == 0", "goal", "n=sizes", "uses='fact'"
    )
    assert status(run(fact, twin)["goal"]) is None


def test_a_hypothesis_hidden_in_a_function_is_not_dropped_from_a_fact():
    text = "def small(p):\n    assume(size(p) < 200)\n    return True\n"
    text += goal("small(p) and size(p) < 200", "fact", how=None)
    assert status(run(text + goal("size(p) < 200", how="uses=fact"))["goal"]) is None


def test_unknown_is_not_a_proof(monkeypatch):
    monkeypatch.setattr(solver, "RESOURCES", 1)
    found = run(equations(), TRUE)["goal"]
    assert (found.verdict, status(found)) == ("incomplete", None)
    assert "no answer" in found.reason


def test_the_search_is_not_trusted(monkeypatch):
    monkeypatch.setattr(solving._Search, "run", lambda _: "unsat")
    monkeypatch.setattr(solving._Search, "needed", lambda _: [])
    assert status(run(equations(), TRUE)["goal"]) is None


def test_a_misreading_is_caught_by_the_plain_model(monkeypatch):
    real = sequences.span
    monkeypatch.setattr(
        sequences, "span", lambda *limits: replace(real(*limits), low=real(*limits).stop)
    )
    found = run(goal("all(i < 1 for i in range(n))", domain="n=sizes", how=""), bound=1)["goal"]
    assert status(found) is None
    assert "its formula and plain Python differ on 2" in found.reason


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (goal("size(p) < 200", how="uses='goal'"), "runs in a cycle: goal → goal"),
        (
            goal("size(p) < 200", how="uses='twin'")
            + goal("size(p) < 200", "twin", how="uses=goal"),
            "runs in a cycle: goal → twin → goal",
        ),
        (goal("True", how="uses='lemma_2_11'"), "no such claim; did you mean lemma_2_1?"),
        (goal("True", how="induction='q'"), "induction on q, which is not a variable"),
        (goal("True", how="hints=lambda p1: p1"), "hint that takes p1"),
        (goal("size(p) < 9", domain="p=paths, max_n=8", how=""), "max_n"),
        (goal("True", how="hints=[3]"), "hints= takes functions"),
        (goal("True", how="induction=paths"), "induction= takes the name of a variable"),
        (goal("True", how="uses=3"), "uses= takes the ids of claims"),
    ],
)
def test_a_malformed_proof_is_an_error(text, message):
    found = run(text)["goal"]
    assert (found.verdict, status(found)) == ("error", None)
    assert message in found.finding.message


@pytest.mark.parametrize(
    ("extra", "message"),
    [("proof('gaol')", "no such claim; did you mean goal"), ("proof(goal)", "two proofs")],
)
def test_a_proof_must_have_one_claim_to_itself(extra, message):
    with pytest.raises(UsageError, match=message):
        run(goal("True", how="") + extra)
