"""Other interpreters' flags, consoles, folders, test suites and systems."""

import io
import os
import signal
import subprocess
import sys
import time
from contextlib import redirect_stdout, suppress
from functools import partial

import pytest

from harness import check_file
from lemmacheck import check, guess, paths, permutations
from lemmacheck.commands.main import main
from lemmacheck.running import deepening, runner
from lemmacheck.running.containment import Limits, contained
from lemmacheck.running.loading import selection
from lemmacheck.running.loading.recognition import states_claims
from lemmacheck.running.planning.settings import Settings
from lemmacheck.running.workers import local
from lemmacheck.system import alarm
from lemmacheck.system.cores import cores

GOOD = "@claim(p=paths)\ndef good(p):\n    return rev(rev(p)) == p\n"
QUICK = ("-N", 2, "--engine", "exhaustive", "--jobs", 1)


def python(*arguments, **options):
    streams = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT} | options
    return subprocess.run([sys.executable, *map(str, arguments)], text=True, timeout=200, **streams)


def test_check_refuses_only_when_an_assert_has_been_removed(project):
    script = project.write(
        "script.py",
        """
        def helper(n):
            assert n < 0
            return True
        print(check(lambda n: n >= 0, 1, n=sizes).verdict)
        print(check(lambda n: helper(n), 1, n=sizes).verdict)
        """,
    )
    printed = python("-O", script).stdout
    assert (printed.count("holds"), "-O removes assert" in printed) == (1, True)


@pytest.mark.parametrize("swallows", [False, True])
def test_ctrl_c_interrupts_check_even_if_the_claim_catches_it(swallows):
    def pressed(w):
        with suppress(*[KeyboardInterrupt] * swallows):
            signal.raise_signal(signal.SIGINT)
        return True

    with pytest.raises(KeyboardInterrupt):
        check(pressed, 3, w=permutations)
    assert signal.getsignal(signal.SIGINT) is signal.default_int_handler


def test_pytest_keeps_its_timeout_and_its_ctrl_c_and_runs_no_other_script(project):
    body = "import signal, time\n@claim(n=sizes)\ndef {}(n):\n    return {} is None\n"
    project.write("checks/a.py", body.format("sleeps", "time.sleep(20)"))
    project.write("checks/b.py", body.format("pressed", "signal.raise_signal(signal.SIGINT)"))
    project.write("checks/c.py", GOOD)
    project.write("checks/deploy.py", "open('ran', 'w')")
    done = python("-m", "pytest", "checks", "--timeout", 4)
    assert (done.returncode, "Failed: Timeout" in done.stdout) == (
        pytest.ExitCode.INTERRUPTED,
        True,
    )
    assert ("1 failed in" in done.stdout, (project.folder / "ran").exists()) == (True, False)


def test_a_timer_of_the_caller_keeps_running_across_claims():
    def ring(*_):
        raise TimeoutError

    before = signal.signal(signal.SIGALRM, ring), signal.setitimer(signal.ITIMER_REAL, 0.3)
    try:
        with pytest.raises(TimeoutError):
            for _ in range(200):
                with contained(Limits()), suppress(Exception):
                    time.sleep(0.05)
    finally:
        signal.setitimer(signal.ITIMER_REAL, *before[1])
        signal.signal(signal.SIGALRM, before[0])


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("# Run lemmacheck first.\nimport os", False),
        ("import subprocess\nsubprocess.run(['lemmacheck', 'verify'])", False),
        ("from insurance import claim\n@claim('lemmacheck')\ndef f(): pass", False),
        ('"""\nfrom lemmacheck import claim\n@claim(p=paths)\ndef f(p): pass\n"""', False),
        ("from lemmacheck import count, paths\nprint(count(paths, 30))", False),
        ("import lemmacheck as lc\n@lc.claim(p=lc.paths)\ndef f(p): pass", True),
        ("from lemmacheck import claim as fact, paths\n@fact(p=paths)\ndef f(p): pass", True),
        ("from lemmacheck import *\nfrom _mine import on_paths\n@on_paths\ndef f(p): pass", True),
        ("from lemmacheck import *\n@claim(p=paths)\ndef broken(p)", True),
    ],
)
def test_only_files_that_state_claims_are_collected(tmp_path, text, expected):
    (tmp_path / "_mine.py").touch()
    (tmp_path / "a.py").write_text(text, encoding="utf-16")
    assert states_claims(tmp_path / "a.py") == expected


@pytest.mark.parametrize(
    "arguments", [["check", "n >= 0", "--for", "n in sizes", *QUICK], ["show", "ne"], ["show", "x"]]
)
def test_a_closed_pipe_does_not_read_as_refuted(arguments):
    reading, writing = os.pipe()
    os.close(reading)
    status = python("-m", "lemmacheck", *arguments, stdout=writing).returncode
    os.close(writing)
    assert status == (2 if "x" in arguments else 3)


def test_files_named_like_modules_do_not_stop_a_run(project):
    for name in "random", "json", "schroeder":
        (project.folder / f"{name}.py").write_text("mine = 1")
    project.write("checks/a.py", GOOD)
    project.write("checks/b.py", "from schroeder import mine")
    project.run("verify", *QUICK)
    results = project.results()
    assert results["good"]["verdict"] == "holds"
    assert "schroeder.py has the name of the package" in results["b.py"]["error"]["message"]


def test_a_script_may_be_called_schroeder_but_not_imported_first(project):
    assert python(project.write("schroeder.py", "print(phi('nde'))")).stdout == "2 1 3\n"
    assert "rename it" in python("-c", "import schroeder").stdout


def test_a_windows_code_page_gets_text_that_it_can_show():
    console = io.TextIOWrapper(io.BytesIO(), "cp1252", write_through=True)
    with redirect_stdout(console):
        print(check(lambda p: len(p) >= 0, 2, p=paths), guess([1, 2, 4, 8, 16, 32]))
        main(["show", "nde"]), main(["show", "213"])
    text = console.buffer.getvalue().decode("cp1252")
    assert "\\u" not in text
    for piece in "holds: exhaustive n <= 2", "n >= 1", "phi^-1(w) = nde", "o---o", "sigma1 = s2":
        assert piece in text


def test_a_value_of_five_thousand_digits_is_printed(project):
    done = project.run("count", "sizes", "-N", 1, "--by", "10**5000 + x", "--format", "csv")
    assert done.stdout.endswith(f"1,1{'0' * 4999}1,1\n")


@pytest.mark.parametrize(
    ("files", "expected"),
    [
        ({}, 64),
        ({"cpu.max": "max 100000"}, 64),
        ({"cpu.max": "150000 100000"}, 2),
        ({"a/cpu.max": "300000 100000", "a/b/cpu.max": "max 100000"}, 3),
        ({"cpu/cpu.cfs_quota_us": "-1", "cpu/cpu.cfs_period_us": "100000"}, 64),
        ({"cpu/c/cpu.cfs_quota_us": "5000", "cpu/c/cpu.cfs_period_us": "100000"}, 1),
    ],
)
def test_a_containers_quota_caps_the_workers(tmp_path, monkeypatch, files, expected):
    monkeypatch.setattr(os, "sched_getaffinity", lambda _: range(64), raising=False)
    texts = {f"sys/fs/cgroup/{name}": text for name, text in files.items()}
    for name, text in (texts | {"proc/self/cgroup": "2:cpu,cpuacct:/c\n0::/a/b\n"}).items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(text)
    assert cores(tmp_path) == expected


@pytest.fixture
def windows(monkeypatch):
    """Python's signal module as it is on Windows."""
    for name in "SIGVTALRM", "SIGALRM", "SIGKILL", "setitimer", "pthread_kill", "pthread_sigmask":
        monkeypatch.delattr(signal, name)


def test_on_windows_the_time_allowance_ends_the_run_and_not_the_process(windows, monkeypatch):
    monkeypatch.setattr(os, "kill", lambda *_: pytest.fail("this would end the process"))
    chosen = selection.choose([check_file(GOOD)])

    def stalled(units, run):
        for _ in range(2000):
            time.sleep(0.01)

    settings = Settings(40, ("exhaustive",))
    reached, (verdict,) = deepening.deepen(lambda s: runner.Run(chosen, s), stalled, settings, 0.5)
    assert (reached.bound, verdict.verdict) == (2, "incomplete")


def test_on_windows_a_costly_sample_is_cut_short(windows):
    with alarm.limited(60):
        pass
    with pytest.raises(alarm.TooSlow), alarm.limited(0.05):
        for _ in range(10**9):
            pass


@pytest.mark.parametrize("has_a_timer", [True, False])
def test_an_alarm_that_rings_in_a_finaliser_rings_again_silently(has_a_timer, request, monkeypatch):
    if not has_a_timer:
        request.getfixturevalue("windows")
    printed = []
    monkeypatch.setattr(sys, "unraisablehook", lambda report: printed.append(report.exc_type))
    monkeypatch.setattr(alarm, "_AGAIN_SECONDS", 0)  # The timer does not repeat by itself.

    def spin(*_):
        for _ in range(10**9):
            pass

    with pytest.raises(alarm.TooSlow), alarm.limited(0.05):
        type("Slow", (), {"__del__": spin})()
        spin()
    type("Faulty", (), {"__del__": lambda _: 1 / 0})()
    assert printed == [ZeroDivisionError]


def test_on_windows_the_workers_run_and_no_file_is_replaced(windows, monkeypatch):
    def replace(draft, target, real=os.replace):
        if os.path.exists(target):
            raise PermissionError(13, "Access is denied", str(target))
        real(draft, target)

    monkeypatch.setattr(os, "replace", replace)
    chosen = selection.choose([check_file("@claim(n=sizes)\ndef small(n):\n    return n < 1")])
    (verdict,) = runner.verify(chosen, Settings(3), partial(local.on_workers, 1))
    assert (verdict.verdict, verdict.finding.n) == ("refuted", 1)
