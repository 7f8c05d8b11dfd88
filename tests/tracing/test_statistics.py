"""Statistics and bijections as people write them: compiled, and with the values that Python gives."""

import sys
from collections import Counter

import pytest

import lemmacheck as lc
from harness import ROOT, check_file, verdict_of
from lemmacheck.engines.units import NotCompiled
from lemmacheck.kinds import literal_members
from lemmacheck.language.plain.evaluation import hashable
from lemmacheck.running import runner
from lemmacheck.running.loading import discovery, selection
from lemmacheck.running.planning.settings import Settings

pytestmark = pytest.mark.filterwarnings("error::lemmacheck.engines.units.NotCompiled")

FAMILIES = [lc.inversion_sequences, lc.ascent_sequences, lc.set_partitions, lc.words(3)]
FAMILIES += [lc.motzkin_paths, lc.parking_functions, lc.cayley_permutations, lc.matchings]
DOMAINS = {"w_": [lc.permutations], "p_": [lc.paths], "d_": [lc.dyck_paths], "x_": FAMILIES}
FILE = check_file((ROOT / "tests/data/statistics.txt").read_text(encoding="utf-8"))
STATISTICS = {name: f for name, f in vars(sys.modules[FILE.module]).items() if name[:2] in DOMAINS}
EXAMPLE = ROOT / "docs/examples/bijections.py"


@pytest.mark.parametrize("name", STATISTICS)
def test_a_statistic_has_the_distribution_that_a_loop_finds(name):
    statistic = STATISTICS[name]
    for domain in DOMAINS[name[:2]]:
        n = 3 if name.startswith("x_") else 4 if domain is lc.paths else 5
        expected = Counter(hashable(statistic(x)) for x in literal_members(domain, n))
        if name == "w_arbitrary_cycles":
            with pytest.warns(NotCompiled, match=r"line \d+: it uses .pop of a set.*x = min\(s\)"):
                assert lc.distribution(statistic, domain, n) == expected
        else:
            assert lc.distribution(statistic, domain, n) == expected


def test_the_two_bijections_are_compiled_and_hold():
    chosen = selection.choose([discovery.load(EXAMPLE)])
    verdicts = runner.verify(chosen, Settings(6, ("exhaustive", "z3")))
    assert [(verdict.verdict, verdict.notices) for verdict in verdicts] == [("holds", [])] * 5
    assert [v.engines["exhaustive"]["compiled"] for v in verdicts if v.noun] == [True, True]


@pytest.mark.parametrize("engine", ["exhaustive", "z3"])
def test_a_slip_in_a_bijection_is_refuted(engine):
    text = EXAMPLE.read_text(encoding="utf-8").partition("@claim(n=sizes)\ndef zeta_is")[0]
    slip = text.replace("Path(word[::-1])", 'Path(word.translate(str.maketrans("ne", "en")))')
    verdict = verdict_of(slip, 4, [engine])
    assert (verdict.verdict, verdict.finding.n, verdict.notices) == ("refuted", 3, [])


@pytest.mark.parametrize(
    ("variable", "expression", "word"),
    [
        ("w=permutations", "w.descents()", "descent_set(w), or des(w)"),
        ("w=permutations", "inverse(w).number_of_inversions()", "inv(w)"),
        ("w=set_partitions", "w.avoids(12)", "avoids(w, …)"),
        ("w=dyck_paths", "w.area()", "area(p)"),
    ],
)
def test_a_method_that_does_not_exist_points_to_the_word(variable, expression, word):
    verdict = verdict_of(f"@claim({variable})\ndef case(w):\n    return {expression} == 0", 2)
    assert (verdict.verdict, verdict.finding.line, verdict.notices) == ("error", 5, [])
    assert f"write {word}" in verdict.finding.message


def test_the_commands_point_to_the_word_too(project):
    counted = project.run("count", "permutations", "--by", "w.major_index()", "-N", 2)
    checked = project.run("check", "w.major_index() >= 0", "--for", "w in permutations", "-N", 2)
    assert "write maj(w)" in counted.stderr and "write maj(w)" in checked.stdout


@pytest.mark.parametrize("engine", ["exhaustive", "z3"])
def test_a_guess_that_fails_is_the_one_that_the_notice_names(engine):
    text = """
        @claim(w=permutations, min_n=3)
        def case(w):
            first = next(i for i, v in enumerate(w) if v == 1)
            return sum(map(lambda i: next(v for v in w if v > w[i]), range(first))) >= 0
    """
    verdict = verdict_of(text, 3, [engine])
    (notice,) = verdict.notices
    assert verdict.verdict == ("holds" if engine == "exhaustive" else "incomplete")
    assert "line 6: next() can find nothing here; give it a default" in notice


@pytest.mark.parametrize(
    ("engine", "method"), [("exhaustive", "enumerate"), ("exhaustive", "symbolic"), ("z3", "auto")]
)
@pytest.mark.parametrize(
    "body",
    [
        "k = None if rare else 0\n    return k + 1 > 0",
        "if not rare:\n        k = 1\n    return k > 0",
        "return size(standardize([v for v in w if v > rare])) == 7",
        "k = 0\n    while k < 20 * rare:\n        k += 1\n    return k < 20",
    ],
)
def test_a_guess_that_is_wrong_for_one_object_in_5040_gives_no_pass(body, engine, method):
    text = (
        "@claim(w=permutations, min_n=7)\ndef case(w):\n    rare = w == (3, 6, 1, 7, 2, 5, 4)\n    "
    )
    verdict = verdict_of(text + body, 7, [engine], method=method)
    assert verdict.verdict != "holds"
    assert verdict.verdict == "incomplete" or verdict.finding.values == {"w": "3 6 1 7 2 5 4"}
