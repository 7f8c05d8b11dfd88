"""In which order the work goes out, and to which processes."""

from functools import partial

import pytest

from harness import check_file
from lemmacheck.running import runner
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
