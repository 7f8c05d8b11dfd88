"""A paper's own facts and laws reach the proofs beside them, and count only for what they are."""

from pathlib import Path

import pytest

from harness import PRELUDE, check_file
from lemmacheck.running import runner
from lemmacheck.running.loading import discovery, recognition, selection
from lemmacheck.running.planning.settings import Settings

IMPORTS = "from lemmacheck.plugins import fact, law\n"
HALVED = """
def half(n):  # A while loop is not read.
    k = 0
    while 2 * k + 2 <= n:
        k += 1
    return k
"""
LAW = "@law(n=sizes)\ndef halves(n):\n    return 2 * half(n) <= {}\n"
GOAL = "@claim(n=sizes)\ndef goal(n):\n    return {}\nproof(goal)\n"
NEEDS_THE_LAW = GOAL.format("half(n) <= n")

TRIANGLE = "def total(n):\n    return n + total(n - 1) if n > 0 else 0\n"
FACT = "@fact(n=sizes)\ndef doubled(n):\n    return 2 * total(n) == {}\n"


def verdicts(*texts, only=()):
    files = [check_file(IMPORTS + text) if isinstance(text, str) else text for text in texts]
    found = runner.verify(selection.choose(files, only), Settings(6, ("exhaustive", "proof")))
    return {verdict.id: verdict for verdict in found}


@pytest.mark.parametrize("only", [(), ["goal"]])
def test_a_proof_that_needs_a_law_is_conditional_on_it(only):
    proof = verdicts(HALVED + LAW.format("n") + NEEDS_THE_LAW, only=only)["goal"].proof
    assert (proof.status, proof.uses, proof.covered) == ("conditional", ["halves"], {"halves": 6})


def test_a_law_is_a_condition_even_where_there_is_no_black_box():
    text = (
        "@law(w=permutations)\ndef few(w):\n    return cycles(w) <= len(w)\n"
        "@claim(w=permutations)\ndef goal(w):\n    return cycles(w) <= 2 * len(w)\nproof(goal)"
    )
    proof = verdicts(text, only=["goal"])["goal"].proof
    assert (proof.status, proof.rests_on, proof.unread) == ("conditional", ["few"], [])


@pytest.mark.parametrize("only", [(), ["goal"]])
def test_a_law_that_is_refuted_voids_the_proof(only):
    proof = verdicts(HALVED + LAW.format("min(n, 5)") + NEEDS_THE_LAW, only=only)["goal"].proof
    assert proof.status is None
    assert proof.reason == "it uses halves, which was not shown to hold in this run"


def test_a_proof_that_needs_no_law_owes_nothing_to_one_even_if_it_is_false():
    proof = verdicts(HALVED + LAW.format("min(n, 5)") + GOAL.format("n <= 2 * n"))["goal"].proof
    assert (proof.status, proof.uses, proof.unread) == ("all_n", [], [])


def test_a_fact_is_used_without_being_named_and_is_proved_in_the_same_run():
    text = TRIANGLE + FACT.format("n * (n + 1)") + GOAL.format("2 * total(n) == n * n + n")
    proof = verdicts(text, only=["goal"])["goal"].proof
    assert (proof.status, proof.uses) == ("all_n", ["doubled"])


@pytest.mark.parametrize("name", ["doubled", "last_block"])
def test_a_fact_that_is_not_proved_supports_nothing(name):
    """It is true as far as it is tried. The library has a proof of another `last_block`."""
    text = TRIANGLE + FACT.format("n * (n + 1) + (n > 99)").replace("doubled", name)
    text += GOAL.format("2 * total(n) == n * (n + 1) + (n > 99)")
    proof = verdicts(text, only=["goal"])["goal"].proof
    assert (proof.attempt.failure, proof.uses, proof.status) == ("", [name], None)


def test_a_fact_that_rests_on_a_law_passes_the_condition_on():
    fact = "@fact(n=sizes)\ndef less(n):\n    return half(n) <= n\n"
    goal = GOAL.format("half(n) <= n + 1").replace("(goal)", "(goal, uses=[less])")
    proof = verdicts(HALVED + LAW.format("n") + fact + goal)["goal"].proof
    assert (proof.status, proof.rests_on) == ("conditional", ["halves"])


def test_no_fact_is_offered_to_a_fact_or_to_what_one_rests_on():
    each = "def {}(n):\n    return half(n) <= n\n"
    text = f"@lemma(n=sizes)\n{each}@fact(n=sizes, uses=[first])\n{each}@fact(n=sizes)\n{each}"
    found = verdicts(HALVED + text.format("first", "second", "third"))
    assert [verdict.proof.status for verdict in found.values()] == [None] * 3


@pytest.mark.parametrize(("folder", "status"), [("/memory", "conditional"), ("/other", None)])
def test_a_law_reaches_only_the_proofs_in_its_own_folder(folder, status):
    text = f"{PRELUDE}proof('goal')"
    claims = HALVED + LAW.format("n") + NEEDS_THE_LAW.replace("proof(goal)", "")
    assert (
        verdicts(claims, discovery.load(Path(folder, "p.py"), text))["goal"].proof.status == status
    )


def test_a_law_takes_no_proof():
    verdict = verdicts(HALVED + LAW.format("n") + "proof(halves)")["halves"]
    assert (verdict.verdict, "state it with @fact" in verdict.finding.message) == ("error", True)


def test_a_proof_that_fails_says_which_law_it_could_not_read():
    text = HALVED + LAW.format("int(str(n)) / 1") + NEEDS_THE_LAW
    assert "halves cannot be read" in verdicts(text)["goal"].proof.attempt.details[-1]


@pytest.mark.parametrize("decorator", ["law", "fact"])
def test_bad_arguments_are_a_clear_error(decorator):
    for arguments, said in (
        ("", "needs a domain"),
        ("(n=sizes, max_n=3)", "max_n=3 is not a domain"),
    ):
        text = f"{IMPORTS}@{decorator}{arguments}\ndef case(n):\n    return True"
        assert said in check_file(text).failure.message


def test_a_file_of_laws_is_a_check_file_and_a_script_that_calls_fact_is_not(project):
    assert recognition.states_claims(project.write("a.py", IMPORTS + LAW.format("n")))
    assert not recognition.states_claims(project.write("b.py", "print(fact(3))"))
