"""A paper's own circuit stands in for its function, and is held against it."""

import pytest

from harness import agreed_outcomes, check_file, refusal, stated, verdict_of
from lemmacheck import distribution, paths
from lemmacheck.engines.units import Unit
from lemmacheck.errors import Disagreement
from lemmacheck.language.plain.evaluation import Outcome
from lemmacheck.running.recording.sources import digest_of
from lemmacheck.running.stored import identity

IMPORTS = "from functools import cache, partial, wraps\nfrom lemmacheck.plugins import *\n"
SLANTS = """
def is_slanted(letter):
    return letter == "d"
{decorator}
def slants(p):
    try:  # This does not compile.
        return {plain}
    finally:
        pass
@circuit(slants)
def on_wires(p):
    c = p.circuit
    return {wired}
"""
RIGHT = "how_many(c, p.slanted)"
WRONG = "how_many(c, p.slanted[:6])"


def paper(body="slants(p) >= 0", wired=RIGHT, domain="paths", decorator="", plain=None):
    plain = plain or "sum(map(is_slanted, p))"
    own = SLANTS.format(decorator=decorator, plain=plain, wired=wired)
    return f"{IMPORTS}{own}@claim(p={domain})\ndef case(p):\n    return {body}\n"


def holds_by_its_circuit(verdict):
    (notice,) = verdict.notices
    return verdict.verdict == "holds" and "slants() is taken from its hand-made circuit" in notice


WAYS = {
    "by name": {"body": "slants(p) >= 0"},
    "by keyword": {"body": "slants(p=p) >= 0"},
    "map": {"body": "min(map(slants, [p, rev(p)])) * 0 == 0"},
    "partial": {"body": "partial(slants, p)() >= 0"},
    "key": {"body": "max([p, p], key=slants) == p"},
    "cache": {"body": "slants(p) == slants(rev(p)) or True", "decorator": "@cache"},
    "where": {"body": "True", "domain": "paths.where(slants)"},
    "beside its helper": {"body": "is_slanted('d') and slants(p) >= slants(Path('ne'))"},
}


@pytest.mark.parametrize("way", WAYS)
def test_a_circuit_is_used_and_is_checked_however_it_is_reached(way):
    right = verdict_of(paper(**WAYS[way]), 4, ["exhaustive"])
    assert holds_by_its_circuit(right)
    wrong = verdict_of(paper(wired=WRONG, **WAYS[way]), 7, ["exhaustive"])
    assert (wrong.verdict, wrong.finding.n) == ("error", 7)
    assert "the hand-made circuit for slants(" in wrong.finding.message


@pytest.mark.parametrize(("engine", "method"), [("z3", "auto"), ("exhaustive", "symbolic")])
def test_z3_and_diagrams_check_it_too(engine, method):
    verdicts = [verdict_of(paper(wired=w), 7, [engine], method=method) for w in (RIGHT, WRONG)]
    assert [verdict.verdict for verdict in verdicts] == ["holds", "error"]


def test_a_wrong_circuit_neither_refutes_nor_hides_a_counterexample():
    for body in "slants(p) == p.count('d')", "slants(p) <= 6":
        assert verdict_of(paper(body, WRONG), 7, ["exhaustive"]).verdict == "error"


@pytest.mark.parametrize("way", ["by name", "cache", "where"])
def test_a_verdict_says_from_which_size_it_rests_on_one(way):
    verdict = verdict_of(paper(**WAYS[way]), 7, ["exhaustive"], floor=5)
    assert verdict.verdict == "holds"
    assert verdict.notices[0].startswith("From n = 6 on, slants() is taken from its hand-made")


def test_a_statistic_is_counted_by_its_circuit():
    def slants(wired):
        return stated(paper(wired=wired)).function.__globals__["slants"]

    assert distribution(slants(RIGHT), paths, 3) == {0: 5, 1: 10, 2: 6, 3: 1}  # OEIS A088617
    with pytest.raises(Disagreement, match="hand-made circuit"):
        distribution(slants(WRONG), paths, 9)


@pytest.mark.parametrize(
    ("plain", "wired"),
    [
        ("'d' in p", "truth(c.any(p.slanted))"),
        ("Path('d' * size(p))", "WiredPath(c, [TRUE] * p.size, lambda x, h: FALSE)"),
        ("Perm(range(1, size(p) + 1))", "WiredPerm(c, p.size, rises=lambda i, j: TRUE)"),
        ("Perm(range(1, size(p) + 1))", "WiredPerm(c, p.size, holds=lambda i, v: int(v == i + 1))"),
        ("[7] * p.count('d')", "listed((wire, 7) for wire in p.slanted)"),
        ("(p.count('d'), size(p))", f"({RIGHT}, p.size)"),
    ],
)
def test_each_kind_of_result(plain, wired):
    text = paper("slants(p) == slants(rev(p))", wired, plain=plain)
    verdict = verdict_of(text, 3, ["exhaustive", "z3"])
    assert holds_by_its_circuit(verdict)


def test_a_word_and_a_number_arrive_as_numbers():
    text = """
def above(word, k):
    return sum(letter > k for letter in word)
@circuit(above)
def on_wires(word, k):
    return how_many(k.circuit, [k.less(letter) for letter in word])
@claim(e=inversion_sequences, min_n=3)
def case(e):
    return above(e, e[-1]) == 0
"""
    assert agreed_outcomes(stated(IMPORTS + text), [3, 4]) == {Outcome.TRUE, Outcome.FALSE}


def test_a_circuit_says_where_its_function_raises():
    def verdict(defined, body):
        wired = f"only_if({defined}, truth(TRUE))"
        return verdict_of(paper(body, wired, plain="p.index('d') >= 0"), 3, ["exhaustive"])

    guarded = "'d' not in p or slants(p)"
    assert verdict("c.any(p.slanted)", guarded).verdict == "holds"
    assert verdict("c.any(p.slanted)", "not p or slants(p)").finding.kind == "exception"
    assert "is undefined, and the function gives" in verdict("FALSE", guarded).finding.message
    assert "the function raises ValueError" in verdict("TRUE", "not p or slants(p)").finding.message


@pytest.mark.parametrize(
    ("plain", "wired"),
    [
        ("True", "how_many(c, [TRUE])"),
        # Read as steps this is right, but its last column is crossed below the diagonal.
        ("Path('ne')", "WiredPath(c, [FALSE], lambda x, h: FALSE)"),
        ("Path('nnee')", "WiredPath(c, [FALSE] * 2, lambda x, h: int(x == 0))"),
    ],
)
def test_a_result_that_only_looks_right_is_an_error(plain, wired):
    text = paper("slants(p) is not None", wired, plain=plain)
    assert verdict_of(text, 2, ["exhaustive"]).verdict == "error"


def test_a_second_view_of_a_permutation_is_not_relied_on():
    wired = "WiredPerm(c, 2, rises=lambda i, j: TRUE, holds=lambda i, v: FALSE)"
    claim = stated(paper("slants(p)(1) == 1", wired, plain="Perm(12)"))
    assert agreed_outcomes(claim, [2]) == {Outcome.TRUE}


@pytest.mark.parametrize(
    ("wired", "said"),
    [
        ("1 / 0", "line 17: the circuit of slants() fails with ZeroDivisionError"),
        ("None", "it returns None"),
        ("p.slanted[0]", "a wire goes in truth()"),
        ("[p]", "it cannot give a list"),
        ("how_many(c, [~p.slanted[0]])", "is not a wire; the negation of a wire is wire ^ 1"),
        ("truth(c.both(p.slanted[0], 10**6))", "1000000 is not a wire"),
        ("only_if('yes', p)", "'yes' is not a wire"),
        ("WiredPerm(c, 2, rises=lambda i, j: [][0])", "fails with IndexError"),
    ],
)
def test_a_circuit_that_fails_leaves_the_work_to_plain_python(wired, said):
    assert said in refusal(stated(paper(wired=wired)), 2)
    verdict = verdict_of(paper("slants(p) < 2", wired), 3, ["exhaustive"])
    assert (verdict.verdict, verdict.finding.n) == ("refuted", 2)


def test_a_circuit_cannot_change_its_argument():
    wired = "how_many(c, [p.slanted.pop() for _ in range(p.size)])"
    assert agreed_outcomes(stated(paper("slants(p) == p.count('d')", wired)), [3]) == {Outcome.TRUE}


def test_a_wrapper_does_not_inherit_the_circuit():
    more = "@wraps(slants)\ndef more(p):\n    return slants(p) + 1\n@claim"
    verdict = verdict_of(paper("more(p) > 0").replace("@claim", more), 3, ["exhaustive"])
    assert holds_by_its_circuit(verdict)


def test_the_circuit_serves_with_a_hypothesis_dropped_too():
    verdict = verdict_of(paper("assume('d' in p) or slants(p) > 0"), 3, ["exhaustive"])
    assert (verdict.verdict, verdict.hypotheses[0].finding.kind) == ("holds", "counterexample")


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("circuit(slants)(lambda p: p)", "slants has a circuit already"),
        ("circuit(phi)", "phi is lemmacheck's own"),
        ("from schroeder.features import rev\ncircuit(rev)", "rev is lemmacheck's own"),
        ("from textwrap import dedent\ncircuit(dedent)", "in the file that defines dedent"),
        ("circuit(len)", "@circuit takes a function"),
        ("circuit(is_slanted)(lambda c, p: p)", "with the parameters of is_slanted"),
    ],
)
def test_a_circuit_that_cannot_be_given_is_a_clear_error(text, said):
    assert said in check_file(paper() + text).failure.message


def test_two_papers_with_one_name_keep_their_own_circuits():
    right, _ = stated(paper("slants(p) == p.count('d')")), stated(paper(wired="how_many(c, [])"))
    assert agreed_outcomes(right, [3]) == {Outcome.TRUE}


def test_an_edit_to_the_circuit_or_the_function_changes_the_key_and_the_digest():
    """Also at a costly size, whose key is otherwise that of its gates."""
    costly = Unit("case", "exhaustive", 3, parts=16)
    texts = paper(), paper(), paper(wired=WRONG), paper(plain="p.count('d')")
    found = [
        (digest_of(c), identity.of_claim(c)[0], identity.of_unit(c, costly)[0])
        for c in map(stated, texts)
    ]
    for same, again, *edited in zip(*found, strict=True):
        assert same == again and same not in edited
