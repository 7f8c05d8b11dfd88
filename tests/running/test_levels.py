"""`count` by merged states: when it is chosen, what it is held against, and how it goes on."""

import json
from math import comb

import pytest

from harness import verdict_of
from lemmacheck import Av, count, des, distribution, equinumerous, involutions, states
from lemmacheck.commands import count_progress
from lemmacheck.commands.main import main
from lemmacheck.engines.counts import merged, questions
from lemmacheck.engines.counts.questions import Question
from lemmacheck.errors import Disagreement
from lemmacheck.running.containment import Limits
from lemmacheck.running.driver import Driver
from lemmacheck.running.planning import levels
from lemmacheck.states import local
from lemmacheck.system import route

AV_1324 = [1, 1, 2, 6, 23, 103, 513, 2762, 15793, 94776, 591950, 3824112, 25431452, 173453058]
AV_1324 += [1209639642, 8604450011, 62300851632, 458374397312, 3421888118907]  # A061552


@pytest.fixture
def counted(project, capsys):
    def run(*arguments):
        status = main(["count", *map(str, arguments), "--jobs", "1", "--format", "json"])
        out, error = capsys.readouterr()
        return status, out and json.loads(out), error

    return run


@pytest.fixture
def advances(monkeypatch):
    """The bound and the level of each step that is made in this process."""
    made, real = [], states.Run.advance

    def advance(run):
        made.append((run.level.task.bound, run.level.n + 1))
        real(run)

    monkeypatch.setattr(states.Run, "advance", advance)
    return made


def miscounting(monkeypatch, n, bounds):
    """The runs to these bounds get one too many at length n."""
    real = local.next_level

    def next_level(*given):
        level = real(*given)
        if level.n != n or level.task.bound not in bounds:
            return level
        *earlier, last = level.terms
        value = min(last.distribution)
        wrong = last.distribution | {value: last.distribution[value] + 1}
        return level._replace(terms=(*earlier, last._replace(distribution=wrong)))

    monkeypatch.setattr(local, "next_level", next_level)


def test_auto_takes_it_for_a_long_count_and_says_how_far_each_check_went(counted, project):
    status, data, said = counted("Av(1324)", "-N", 16)
    assert (status, data["counts"], data["methods"]) == (0, AV_1324[:17], ["states"] * 17)
    assert "Enumeration agrees up to n = 10, and a second run up to n = 13." in said
    assert not list(project.folder.iterdir())
    assert set(counted("Av(1324)", "-N", 9)[1]["methods"]) == {"enumeration"}
    assert set(counted("paths", "-N", 9)[1]["methods"]) == {"formula"}


def test_python_takes_it_too():
    assert count(Av(1324), 18) == AV_1324[18]
    assert equinumerous(Av(1234) & involutions, Av(1243) & involutions, 26)  # Both are Motzkin's.
    narayana = {k: comb(30, k) * comb(30, k + 1) // 30 for k in range(30)}
    assert distribution(des, Av(132), 30) == narayana


def test_it_is_not_taken_when_another_method_is_asked_for():
    for method in "enumerate", "symbolic", "plain":
        with route.taking(route.Route(method)):
            assert not merged.is_chosen(Av(1324), None, 20)


def test_a_claim_says_at_which_sizes_it_rests_on_it():
    text = "from math import comb\n@claim(n=sizes)\ndef case(n):\n"
    text += "    return count(Av(321), 10 * n) == comb(20 * n, 10 * n) // (10 * n + 1)"
    verdict = verdict_of(text, 3, ["exhaustive"])
    assert (verdict.verdict, verdict.engines["exhaustive"]["by_states"]) == ("holds", [2, 3])


@pytest.mark.parametrize(
    ("n", "bounds", "by", "witness"),
    [
        (7, (15, 12), (), "enumeration"),
        (7, (15, 12), ("--by", "des"), "enumeration"),
        (12, (15,), (), "a second run"),
    ],
)
def test_a_wrong_term_is_never_printed(counted, monkeypatch, n, bounds, by, witness):
    miscounting(monkeypatch, n, bounds)
    status, data, said = counted("Av(1324)", "-N", 15, "--method", "states", *by)
    assert (status, data["counts"], data["complete"]) == (3, AV_1324[:n], False)
    assert f"at length {n}, merged states give" in said and f"and {witness}" in said


def test_nor_is_one_returned(monkeypatch):
    miscounting(monkeypatch, 9, range(100))
    with pytest.raises(Disagreement, match="at length 9"):
        count(Av(2413, 4321, 12345), 30)


@pytest.mark.parametrize(
    "domain", ["paths", "Av(vincular('1-32'))", "alternating", "Av(132).where(is_simple)"]
)
def test_any_other_domain_is_refused(counted, domain):
    status, _, said = counted(domain, "--method", "states")
    assert (status, "merged states cannot count" in said) == (2, True)


def test_any_other_statistic_falls_back(counted):
    status, data, said = counted("Av(132)", "-N", 3, "--method", "states", "--by", "inv")
    assert (status, data["distributions"][3]) == (0, [[0, 1], [1, 1], [2, 2], [3, 1]])
    assert "using auto" in said and "states" not in data["methods"]


def test_a_hopeless_length_is_named_and_the_count_goes_as_far_as_it_can(
    counted, monkeypatch, advances
):
    monkeypatch.setattr(levels, "OUT_OF_REACH_SECONDS", 0.1)
    monkeypatch.setattr(levels, "_STAGED_SECONDS", 0.05)
    monkeypatch.setattr(levels, "_STAGE_RATIO", 3)
    status, data, said = counted("Av(1324)", "-N", 60)
    last = len(data["counts"]) - 1
    assert (status, data["complete"], data["counts"][:15]) == (3, False, AV_1324[:15])
    assert said.startswith("n = 60 is out of reach") and f"goes on towards {last}." in said
    assert advances[0][0] < last - 1  # A shorter stage came first.


def test_enumeration_names_a_hopeless_length_too(counted, monkeypatch):
    ticks = iter(2.0**k for k in range(1000))
    monkeypatch.setattr(count_progress, "time", type("Clock", (), {"perf_counter": ticks.__next__}))
    real = questions.run

    def run(question, unit):
        if unit.n > 7:
            raise KeyboardInterrupt
        return real(question, unit)

    monkeypatch.setattr(questions, "run", run)
    status, data, said = counted("Av(1324)", "-N", 60, "--method", "enumerate")
    assert (status, data["counts"]) == (3, AV_1324[:8])
    assert "n = 60 is out of reach. Expect about n = " in said and "within a week" in said


def test_a_long_count_resumes_at_its_last_level(counted, monkeypatch, advances):
    monkeypatch.setattr(levels, "_WORTH_A_FILE_SECONDS", 0)
    with monkeypatch.context() as patch:
        real = local.table_of

        def table_of(level):
            if level.n == 11:
                raise KeyboardInterrupt
            return real(level)

        patch.setattr(local, "table_of", table_of)
        assert counted("Av(1324)", "-N", 16)[1]["counts"] == AV_1324[:12]
    for options, first in ((), (16, 12)), (("--fresh",), (16, 1)):
        advances.clear()
        assert counted("Av(1324)", "-N", 16, *options)[1]["counts"] == AV_1324[:17]
        assert advances[0] == first


@pytest.mark.parametrize(("times", "terms"), [(1, 17), (2, 17), (0, None)])
def test_a_part_counts_once_and_a_lost_one_gives_no_term(project, monkeypatch, times, terms):
    monkeypatch.setattr(levels, "_STATES_WORTH_SENDING", 100)
    monkeypatch.setattr("lemmacheck.states.tables.PART_WORDS", 1 << 14)
    question, found = Question(Av(1324)), []
    plan = levels.LevelsPlan(question, 16, found.append, levels.Means(1, True, None, False))
    driver = Driver(Limits())
    driver.add(question, plan)

    def execute(units, driver):
        for unit in units:
            repeats = times if unit.part == 1 else 1
            driver.finish(unit, [questions.run(question, unit)] * repeats)

    driver.carry_out(execute)
    assert [result.cases for result in found] == AV_1324[: terms or len(found)]
    assert bool(plan.failure) == (terms is None) == (len(found) < 17)
