"""A run that is cut short calls nothing proved that a whole run would not."""

import pytest

from harness import check_file
from lemmacheck.running import deepening, runner
from lemmacheck.running.loading import selection
from lemmacheck.running.planning.settings import Settings

RESTS_ON_A_FALSEHOOD = """
    @claim(p=paths)
    def fact(p): return size(p) < 4

    @claim(p=paths)
    def between(p): return size(p) + 1 > 0

    @claim(p=paths)
    def goal(p): return size(p) + 2 > 0

    proof(between, uses=[fact])
    proof(goal, uses=[between])
"""


@pytest.mark.parametrize("only", [(), ("goal",)])
def test_a_fact_that_fails_as_the_time_runs_out_undoes_the_proofs_on_it(only):
    chosen = selection.choose([check_file(RESTS_ON_A_FALSEHOOD)], only)

    runs = []

    def start(settings):
        runs.append(runner.Run(chosen, settings))
        return runs[-1]

    def until_it_fails(units, driver):
        runner.in_this_process(units, driver)
        if "fact" in runs[-1].ledger.first_failure:
            raise KeyboardInterrupt

    settings = Settings(5, ("exhaustive", "proof"))
    reached, found = deepening.deepen(start, until_it_fails, settings, 3600)
    goal = found[-1]
    assert (reached.bound, goal.verdict, goal.proof.status) == (2, "holds", None)
    assert goal.proof.reason == "it uses fact, which was not shown to hold in this run"


@pytest.mark.parametrize(("lost", "word"), [("", "holds"), ("hypothesis", "incomplete")])
def test_a_proof_does_not_stand_in_for_the_samples_that_test_it(lost, word):
    text = "@claim(w=permutations)\ndef twice(w): return rc(rc(w)) == w\nproof(twice)"

    def losing(units, run):
        runner.in_this_process([unit for unit in units if unit.engine != lost], run)

    chosen = selection.choose([check_file(text)])
    (verdict,) = runner.verify(chosen, Settings(3, ("hypothesis", "proof")), losing)
    assert (verdict.verdict, verdict.proof.status) == (word, None if lost else "all_n")
