"""In which order the work goes out, to which processes, and when a verdict is final."""

from copy import deepcopy
from dataclasses import replace
from functools import partial

import pytest

from harness import NO_FLOOR, check_file
from lemmacheck.engines.enumeration import exhaustive
from lemmacheck.running import deepening, runner, work
from lemmacheck.running.judging import standing, verdicts
from lemmacheck.running.loading import selection
from lemmacheck.running.planning.settings import Settings
from lemmacheck.running.workers import local

EXHAUSTIVE = ("exhaustive",)


def chosen(text, only=()):
    return selection.choose([check_file(text)], only)


def test_one_worker_serves_every_wave_and_no_size_past_a_failure(project):
    """Past n = 12, each size of such a claim is a wave of its own."""
    text = """
        import os
        def noted(name, n):
            with open(name, "a") as file: print(os.getpid(), n, file=file)
            return n
        @claim(n=sizes)
        def long(n): return noted("long", n) >= 0
        @claim(n=sizes)
        def short(n): return noted("short", n) < 2
    """
    found = runner.verify(chosen(text), Settings(15, EXHAUSTIVE), partial(local.on_workers, 1))
    assert [(v.verdict, v.covered) for v in found] == [("holds", 15), ("refuted", 1)]
    long, short = ((project.folder / name).read_text().split() for name in ("long", "short"))
    assert (len({*long[::2], *short[::2]}), set(short[1::2])) == (1, {"0", "1", "2"})


def test_a_claim_that_waits_for_a_result_holds_up_no_other():
    text = "@claim(n=sizes)\ndef a(n): return True\n@claim(n=sizes)\ndef b(n): return True"
    done = []

    def one_unit_never_returns(units, run):
        assert run.next_unit().claim == "a"
        for unit in iter(run.next_unit, None):
            done.append((unit.claim, unit.n))
            runner.in_this_process([unit], run)
        raise KeyboardInterrupt

    found = runner.Run(chosen(text), Settings(15, EXHAUSTIVE)).carry_out(one_unit_never_returns)
    assert [verdict.verdict for verdict in found] == ["incomplete", "holds"]
    assert max(n for name, n in done if name == "a") == 12


def test_workers_that_cannot_start_are_not_replaced_for_ever(project, monkeypatch):
    monkeypatch.setattr(local, "_FALSE_STARTS_PER_WORKER", 0)
    (project.folder / "sitecustomize.py").write_text("import sys\nsys.modules['pytest'] = None")
    monkeypatch.setenv("PYTHONPATH", str(project.folder))
    claims = chosen("@claim(n=sizes)\ndef a(n): return True")
    with pytest.raises(local.WorkersFailed, match="before they get any work"):
        runner.verify(claims, Settings(1), partial(local.on_workers, 1))


CLASS = "@claim(w=Av(132))\ndef a(w): return avoids(inverse(w), 132)"


def test_the_planner_leaves_the_counting_of_a_class_to_the_workers(monkeypatch):
    monkeypatch.setattr(exhaustive, "domain_size", lambda *_: pytest.fail("the planner counted"))
    (verdict,) = runner.verify(chosen(CLASS), Settings(6, EXHAUSTIVE), partial(local.on_workers, 1))
    assert (verdict.verdict, verdict.engines["exhaustive"]["cases"]) == ("holds", 197)  # A014137


def test_a_class_that_a_worker_fails_to_count_does_not_hold():
    def failing(units, run):
        for unit in units:
            if (unit.engine, unit.n) == ("count", 3):
                run.finish(unit, [work.failed(unit, "its worker died")])
            else:
                runner.in_this_process([unit], run)

    (verdict,) = runner.verify(chosen(CLASS), Settings(5, EXHAUSTIVE), failing)
    assert (verdict.verdict, verdict.covered) == ("error", 2)


PAPER = """
@claim(n=sizes)
def other(n):
    assume(n != 6)
    return n != 6

@claim(p=paths)
def low(p):
    return height(p) <= 5

@claim(p=paths)
def theorem_1_1(p):
    return height(p) <= 70

@claim(n=sizes)
def lemma_1_2(n):
    return n >= 0

@lemma(n=sizes)
def unproved(n):
    return n < 6

@claim(n=sizes, uses=["missing"])
def broken(n):
    return True

proof(theorem_1_1, uses=[low])
"""
SETTINGS = Settings(6, ("exhaustive", "proof"), floor=NO_FLOOR)


class Listener(runner.Watcher):
    def __init__(self):
        self.events, self.told = [], []

    def finished(self, unit):
        self.events.append(unit.claim.partition("/")[0])

    def settled(self, verdicts):
        self.events += [f"{verdict.id}!" for verdict in verdicts]
        self.told += deepcopy(verdicts)

    def has_heard(self, found):
        return sorted(self.told, key=lambda v: v.id) == sorted(found, key=lambda v: v.id)


def test_the_statements_go_first_and_each_is_told_before_other_work_is_done():
    listener = Listener()
    runner.verify(chosen(PAPER), SETTINGS, watcher=listener)
    assert list(dict.fromkeys(listener.events))[:8] == [
        *("broken!", "lemma_1_2", "lemma_1_2!"),
        *("low", "low!", "theorem_1_1", "theorem_1_1!", "unproved"),
    ]


def backwards(units, run):
    runner.in_this_process(units[::-1], run)


def interrupted(units, run):
    runner.in_this_process([unit for unit in units if unit.n < 6], run)
    raise KeyboardInterrupt


@pytest.mark.parametrize("execute", [runner.in_this_process, backwards, interrupted])
def test_what_is_told_early_is_what_all_the_results_say_in_the_end(execute):
    """Only at the last size do a fact, a lemma and a claim without its hypothesis fail."""
    listener = Listener()
    run = runner.Run(chosen(PAPER), SETTINGS, listener)
    found = run.carry_out(execute)
    assert listener.has_heard(found)
    settings = replace(run.settings, unproved=frozenset(["unproved"]))
    afresh = [verdicts.judge(run.claims[v.id], run.ledger, settings) for v in found[:-1]]
    assert found[:-1] == standing.settled(afresh, run.claims, run.ledger, settings)
    other, low, theorem, _, unproved, _ = found
    if run.interrupted:
        assert {v.verdict for v in found[:-1]} == {"incomplete"}
    else:
        assert (low.finding.n, unproved.finding.n, other.hypotheses[0].finding.n) == (6, 6, 6)
        assert "it uses low, which was not shown to hold" in theorem.proof.reason


def test_under_a_time_allowance_no_verdict_of_a_lower_bound_is_told():
    listener, claims = Listener(), chosen("@claim(n=sizes)\ndef a(n): return n < 6")
    start = partial(runner.Run, claims, watcher=listener)
    _, found = deepening.deepen(start, runner.in_this_process, Settings(7, EXHAUSTIVE), 1000)
    assert (found[0].verdict, listener.has_heard(found)) == ("refuted", True)


def test_what_a_watcher_prints_or_raises_gets_past_pytest(capsys):
    class Printer(runner.Watcher):
        def settled(self, verdicts):
            print(verdicts[0].verdict)
            raise BrokenPipeError

    claims = chosen("@claim(n=sizes)\ndef a(n): return True")
    with pytest.raises(BrokenPipeError):
        runner.verify(claims, Settings(1), partial(local.on_workers, 1), Printer())
    assert capsys.readouterr().out == "holds\n"
