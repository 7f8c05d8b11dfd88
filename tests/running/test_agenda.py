"""In which order the work goes out, and to which processes."""

from functools import partial

import pytest

from harness import check_file
from lemmacheck.engines.enumeration import exhaustive
from lemmacheck.running import runner, work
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
