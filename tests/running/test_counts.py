"""A count has the slices, the workers, the store and the limits of a claim."""

import json
from collections import Counter
from fractions import Fraction

import pytest

from lemmacheck import Av, Path, Perm, des, inversion_sequences, involutions, kinds, permutations
from lemmacheck.commands.main import main
from lemmacheck.engines import cells, methods
from lemmacheck.engines.counts import questions
from lemmacheck.engines.counts.questions import Question
from lemmacheck.engines.units import Result
from lemmacheck.running import work
from lemmacheck.running.containment import Limits
from lemmacheck.running.driver import Driver, in_this_process
from lemmacheck.running.planning.terms import TermsPlan
from lemmacheck.running.workers import local
from lemmacheck.system import route

EULERIAN_8 = [1, 247, 4293, 15619, 15619, 4293, 247, 1]  # A008292
AV_1324 = [1, 1, 2, 6, 23, 103, 513, 2762, 15793, 94776]  # A061552
BY_DES = ("permutations", "-N", 8, "--by", "des")


@pytest.fixture
def small_slices(monkeypatch):
    """Six of them at size 8 of the permutations."""
    for name in "COUNTED_SLICE", "VISITED_SLICE", "PLAIN_SLICE":
        monkeypatch.setattr(methods, name, 7000)


@pytest.fixture
def count(project, capsys, small_slices):
    def run(*arguments, jobs=1):
        status = main(["count", *map(str, arguments), "--jobs", str(jobs), "--format", "json"])
        out, error = capsys.readouterr()
        return status, json.loads(out), error

    return run


@pytest.fixture
def done_here(monkeypatch):
    units, real = [], questions.run
    monkeypatch.setattr(questions, "run", lambda q, unit: units.append(unit) or real(q, unit))
    return units


def last_row(data):
    return [times for _, times in data["distributions"][-1]]


def test_a_small_count_starts_no_worker_and_writes_nothing(project, count, monkeypatch):
    monkeypatch.delattr(local, "on_workers")
    assert count("Av(1324)", "-N", 5, jobs=2)[1]["counts"] == AV_1324[:6]
    assert not list(project.folder.iterdir())


def test_workers_do_the_slices_of_a_large_size(count, done_here):
    status, data, _ = count(*BY_DES, jobs=2)
    assert (status, last_row(data)) == (0, EULERIAN_8)
    assert {unit.parts for unit in done_here} == {1}


def test_a_class_is_counted_in_slices_before_it_is_tallied(count, done_here):
    _, data, _ = count("Av(1324, 123456789)", "-N", 9, "--by", "des")
    assert data["counts"] == [*AV_1324[:9], AV_1324[9] - 1]
    assert {unit.engine for unit in done_here if unit.parts > 1} == {"size", "tally"}


@pytest.mark.parametrize(
    ("domain", "n", "total"),
    [
        (Av(1324), 12, 25431452),  # A061552
        (Av(132) & involutions, 8, 70),  # A001405
        (inversion_sequences.avoiding("021"), 11, 1037718),  # A006318
    ],
    ids=str,
)
def test_the_slices_of_a_class_add_up_whatever_their_threads(domain, n, total):
    found = 0
    for part in range(3):
        with route.taking(route.Route(threads=part + 1)):
            found += kinds.of(domain).count_slice(n, part, 3)
    assert found == total


def test_an_interrupted_count_does_only_the_slices_that_are_left(count, done_here, monkeypatch):
    def until_the_fourth(question, unit, real=questions.run):
        if unit.part == 3:
            raise KeyboardInterrupt
        return real(question, unit)

    with monkeypatch.context() as patched:
        patched.setattr(questions, "run", until_the_fourth)
        status, data, _ = count(*BY_DES)
    assert (status, len(data["counts"])) == (3, 8)
    for flags, parts in ((), [3, 4, 5]), ((), []), (["--fresh"], [0, 1, 2, 3, 4, 5]):
        done_here.clear()
        assert last_row(count(*BY_DES, *flags)[1]) == EULERIAN_8
        assert [unit.part for unit in done_here if unit.parts > 1] == parts


def test_the_store_does_not_answer_for_a_statistic_that_was_edited(project, count):
    for shift in 0, 1:
        project.write("mine.py", f"SHIFT = {shift}\ndef f(w):\n    return des(w) + SHIFT")
        _, data, _ = count("permutations", "-N", 8, "--using", "mine.py", "--by", "f")
        assert data["distributions"][8][0] == [shift, 1]


@pytest.mark.parametrize(
    "text",
    [
        "import os\nK = os.getpid()\ndef f(w):\n    return des(w) + K",
        "def f(w):\n    return complex(des(w))",
    ],
    ids=["other values", "values that cannot be sent"],
)
def test_what_a_worker_cannot_answer_is_done_here(project, count, text):
    project.write("mine.py", text)
    status, data, error = count("permutations", "-N", 8, "--using", "mine.py", "--by", "f", jobs=2)
    assert (status, sorted(last_row(data))) == (0, sorted(EULERIAN_8))
    assert error.count("goes on in this process") == 1


def lost(unit, driver):
    pass


def crashed(unit, driver):
    driver.died(unit)


def short(unit, driver):
    (result,) = work.perform(QUESTION, unit, driver.limits)
    driver.finish(unit, [Result(unit, result.visited - 1, source=result.source)])


QUESTION = Question(permutations, des, may_cut=True)


@pytest.mark.parametrize(
    ("mishap", "why"), [(lost, "no result"), (crashed, "died"), (short, "40319 of the 40320")]
)
def test_a_size_with_a_bad_slice_gives_no_term_and_nor_does_a_later_one(small_slices, mishap, why):
    def execute(units, driver):
        for unit in units:
            mishap(unit, driver) if unit.part == 2 else in_this_process([unit], driver)

    terms, driver = [], Driver(Limits())
    driver.add(
        QUESTION, plan := TermsPlan(QUESTION, [7, 8, 9], terms.append, is_sent=lambda _: True)
    )
    driver.carry_out(execute)
    assert ([term.cases for term in terms], plan.failure.n) == ([5040], 8)
    assert why in plan.failure.message


@pytest.mark.parametrize(
    ("body", "flag", "why"),
    [
        ("time.sleep(600)", "--max-seconds", "ran for 0.5 s"),
        ("print('x' * 10**6)", "--max-output", "printed more than 0.5 MB"),
        ("sys.exit(0)", "--max-output", "SystemExit"),
    ],
)
def test_a_statistic_that_runs_wild_is_stopped_and_the_terms_are_kept(project, body, flag, why):
    project.write("mine.py", f"import sys, time\ndef f(n):\n    return n < 3 or {body}")
    options = "--using", "mine.py", "--by", "f", "--plain", "--format", "json", flag, 0.5
    done = project.run("count", "sizes", *options)
    assert (done.returncode, json.loads(done.stdout)["counts"]) == (3, [1, 1, 1])
    assert "at n = 3" in done.stderr and why in done.stderr


def test_cells_come_back_with_their_types_or_do_not_travel():
    values = [True, 2.5, None, "a", Perm("21"), Path("ne"), Fraction(1, 3), (frozenset([7]), 9**99)]
    back = cells.unpacked(cells.packed(Counter(values)))
    assert [(type(value), value) for value in back] == [(type(value), value) for value in values]
    for value in float("nan"), object(), print:
        assert cells.packed(Counter([value])) is None
