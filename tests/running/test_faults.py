"""Things that go wrong in a long run, each with real processes that the test starts."""

import os
import resource
import shutil
import signal
import tracemalloc

import psutil
import pytest
from markdown_it import MarkdownIt

from harness import ROOT, check_file, gone, seconds_used, wait_until
from lemmacheck.running.loading import selection
from lemmacheck.running.planning.agenda import Agenda
from lemmacheck.running.planning.ledger import Ledger
from lemmacheck.running.planning.plan import Plan
from lemmacheck.running.planning.settings import Settings
from lemmacheck.running.stored.memory import Memory

GOOD = "@claim(p=paths)\ndef good(p):\n    return rev(rev(p)) == p\n"
THEOREM = "@claim(p=paths)\ndef long(p):\n    return phi(rev(p)) == inverse(phi(p))\n"
QUICK = ("-N", 4, "--engine", "exhaustive")


def busy_workers(process, seconds):
    """The workers, once one of them has computed for this long."""

    def found():
        assert process.poll() is None, process.stdout.read()
        workers = psutil.Process(process.pid).children(recursive=True)
        return any(seconds_used(worker) > seconds for worker in workers) and workers

    return wait_until(found)


@pytest.mark.parametrize(
    ("engine", "method"),
    [
        ("exhaustive", "enumerate"),
        ("exhaustive", "symbolic"),
        ("z3", "auto"),
        ("hypothesis", "auto"),
    ],
)
def test_ctrl_c_stops_everything_and_writes_what_was_reached(project, engine, method):
    slow = "@claim(p=paths)\ndef long(p):\n    return sum(range(10**7)) > 0\n"
    project.write("checks/a.py", slow if engine == "hypothesis" else THEOREM)
    options = "--method", method, *(["--jobs", 1] if method == "symbolic" else [])
    process = project.start("verify", "-N", 40, "--engine", engine, *options)
    workers = busy_workers(process, 2.5)
    os.killpg(process.pid, signal.SIGINT)
    out, _ = process.communicate(timeout=200)
    assert (process.returncode, "Traceback" in out) == (3, False)
    wait_until(lambda: gone(workers))
    result = project.results()["long"]
    assert result["verdict"] == "incomplete"
    assert engine == "hypothesis" or 3 <= result["engines"][engine]["bound"] < 40
    assert "**Incomplete**" in project.reports()["a.md"]


def test_a_killed_run_resumes_and_a_killed_worker_is_replaced(project):
    """A claim that waits for a file at its largest size keeps a run going for as long as is needed."""
    text = "import os, pathlib, time\n" + GOOD + "@claim(n=sizes)\ndef waits(n):\n"
    text += "    while n == 6 and not pathlib.Path('go').exists():\n"
    text += "        with open('waiting', 'a') as file: print(os.getpid(), file=file)\n"
    project.write("checks/a.py", text + "        time.sleep(0.1)\n    return True\n")
    arguments = ("verify", "-N", 6, "--engine", "exhaustive", "--max-seconds", 200)
    go, waiting = project.folder / "go", project.folder / "waiting"

    def waiting_worker():
        wait_until(lambda: waiting.exists() and "\n" in waiting.read_text())
        return psutil.Process(int(waiting.read_text().split()[0]))

    process = project.start(*arguments)
    worker = waiting_worker()
    process.kill()
    process.communicate()
    wait_until(lambda: gone([worker]))
    waiting.unlink()
    go.touch()
    assert "Reused" in project.run(*arguments).stdout
    go.unlink()
    process = project.start(*arguments, "--out", "second")
    waiting_worker().kill()
    go.touch()
    process.communicate(timeout=200)
    assert process.returncode == 0
    assert project.reports() == project.reports("second")
    assert project.results("second")["good"]["engines"]["exhaustive"]["cases"] == 2321  # A006318


WILD = {
    "loops": ("while True: time.sleep(0)", "ran for 1 s without an answer"),
    "sleeps": ("time.sleep(1000)", "ran for 1 s without an answer"),
    "hoards": ("while True: KEPT.append(bytes(10**7))", "ran out of memory"),
    "exits": ("sys.exit(0)", "SystemExit"),
    "vanishes": ("os._exit(0)", "its worker died"),
    "prints": ("while True: print('x' * 1000)", "printed more than 1 MB"),
    "is_stuck_in_c": ("sum(itertools.repeat(1))", "its worker died"),
}


def test_a_claim_that_runs_wild_is_an_error_alone(project):
    text = "import itertools, os, sys, time\nKEPT = []\n"
    for name, (body, _) in WILD.items():
        text += f"@claim(p=paths, max_n=2)\ndef {name}(p):\n"
        text += f"    if 'nde' in repr(p):\n        {body}\n    return True\n"
    project.write("checks/a.py", text)
    project.write("checks/b.py", GOOD)
    project.write("checks/c.py", "import os\nos._exit(0)")
    done = project.run("verify", *QUICK, "--max-seconds", 1, "--max-memory", 1, "--max-output", 1)
    results = project.results()
    assert (done.returncode, results["good"]["verdict"], results["c.py"]["verdict"]) == (
        3,
        "holds",
        "error",
    )
    for name, (_, cause) in WILD.items():
        assert cause in results[name]["error"]["message"], name
    assert results["loops"]["error"]["values"] == {"p": "nde"}
    assert len(done.stdout + done.stderr) < 4000


def test_a_full_disk_leaves_the_earlier_reports_whole(project):
    project.write("checks/a.py", GOOD)
    project.run("verify", *QUICK)
    before = project.reports()
    (project.folder / "checks/b.py").write_text(
        f'"""Title.\n\n{"<" * 20_000}"""\nfrom lemmacheck import *\n{THEOREM}'
    )

    def small_disk():
        resource.setrlimit(resource.RLIMIT_FSIZE, (50_000, 50_000))

    done = project.run("verify", *QUICK, preexec_fn=small_disk)
    assert done.returncode == 3
    assert "cannot be stored" in done.stderr
    assert "cannot write reports to reports" in done.stderr
    assert project.reports() == before
    assert not list(project.folder.rglob("*.lemmacheck-new"))


def test_an_output_folder_that_cannot_be_made_is_refused_before_any_work(project):
    project.write("checks/a.py", GOOD)
    done = project.run("verify", "--out", "checks/a.py/reports")
    assert (done.returncode, done.stdout) == (2, "")
    assert "cannot write reports to checks/a.py/reports" in done.stderr


def test_the_second_of_two_runs_waits_and_both_are_entered(project):
    project.write("checks/a.py", GOOD)
    held = "import os, time\n@claim(n=sizes)\ndef held(n):\n    open('started', 'w').close()\n"
    project.write(
        "checks/b.py",
        held + "    while not os.path.exists('go'): time.sleep(0.05)\n    return True",
    )
    first = project.start("verify", *QUICK, "--only", "held", "--max-seconds", 200)
    wait_until((project.folder / "started").exists)
    second = project.start("verify", *QUICK, "--only", "good")
    assert "Waiting for another run" in second.stdout.readline()
    (project.folder / "go").touch()
    for process in first, second:
        process.communicate(timeout=100)
    assert (first.returncode, second.returncode) == (0, 0)
    assert project.reports()["README.md"].count("✓ holds") == 2


def test_it_runs_where_neither_the_package_nor_the_home_folder_can_be_written(project):
    """Files stand where the caches would go, which stops root too."""
    copy = project.folder / "copy"
    shutil.copytree(
        ROOT / "lemmacheck", copy / "lemmacheck", ignore=shutil.ignore_patterns("__pycache__")
    )
    for package in list(copy.rglob("__init__.py")):
        package.with_name("__pycache__").touch()
    home = project.write("home", "")
    project.write("checks/a.py", GOOD)
    before = sorted(copy.rglob("*"))
    environment = {"PYTHONPATH": str(copy), "HOME": str(home), "XDG_CACHE_HOME": str(home)}
    assert project.run("verify", "-N", 3, "--jobs", 1, env=os.environ | environment).returncode == 0
    assert sorted(copy.rglob("*")) == before


def test_names_and_docstrings_stay_text_and_inside_the_folder(project):
    nasty = "<script>alert(1)</script> | [x](../../y) ``` \\n# H"
    path = project.folder / "checks" / "<b>|a$(x).py"
    path.parent.mkdir()
    path.write_text(
        f'"""../../{nasty}"""\nfrom lemmacheck import *\n'
        f'@claim(p=paths)\ndef a(p):\n    "{nasty}"\n    return p != "d"'
    )
    assert project.run("verify", *QUICK).returncode == 1
    assert sorted(os.listdir(project.folder)) == ["checks", "reports"]
    for name, text in project.reports().items():
        html = MarkdownIt("commonmark").enable("table").render(text) if name.endswith(".md") else ""
        assert not any(tag in html for tag in ("<script", "<b>", 'href="../'))


def test_a_time_allowance_reports_the_bound_that_it_reached(project):
    project.write("checks/a.py", THEOREM)
    done = project.run("verify", "--time", "15s", "--engine", "exhaustive")
    result = project.results()["long"]
    bound = result["engines"]["exhaustive"]["bound"]
    assert (done.returncode, result["verdict"], 2 <= bound < 40) == (0, "holds", True)
    assert f"The bound reached is N = {bound}." in done.stdout


def test_planning_a_huge_bound_takes_little_memory():
    chosen = selection.choose([check_file(THEOREM)])
    settings = Settings(30, ("exhaustive",), method="enumerate")
    tracemalloc.start()
    agenda, largest = Agenda(lambda _: (), lambda _: None), 0
    agenda.add("long", iter(Plan(chosen.claims[0], settings, Ledger(), Memory())))
    while largest < 18 and agenda.resume():
        for unit in iter(agenda.take, None):
            agenda.finish(unit)
            largest = unit.n
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert (largest >= 18, peak < 60 << 20) == (True, True)
