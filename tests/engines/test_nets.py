"""The checks that do not rely on the tracer being right."""

from itertools import permutations as orders
from unittest.mock import patch

import numpy as np
import pytest

import lemmacheck as lc
from harness import WHOLE_FLOOR, check_file, stated, verdict_of
from lemmacheck.circuits import patterns
from lemmacheck.circuits.gates import Untraceable
from lemmacheck.engines.enumeration import exhaustive
from lemmacheck.engines.enumeration.inspection import Compiled
from lemmacheck.engines.units import NotCompiled
from lemmacheck.errors import Disagreement
from lemmacheck.kinds.variables import tables
from lemmacheck.reporting import phrases
from lemmacheck.system.route import Route, taking
from lemmacheck.tracing.cross_check import CrossCheck
from lemmacheck.tracing.library import built_ins
from tracing.miscompiled import CASES, TABLE
from tracing.test_cross_check import dividing_towards_zero

ROUTES = {
    "enumeration": {"engines": ["exhaustive"]},
    "diagrams": {"engines": ["exhaustive"], "method": "symbolic"},
    "z3": {"engines": ["z3"]},
}


@pytest.mark.parametrize("name", CASES)
def test_each_miscompiled_claim_is_refuted_by_its_first_counterexample(name):
    case = CASES[name]
    function = stated(case.text).function
    first = next(w for w in map(lc.Perm, orders(range(1, case.n + 1))) if not function(w))
    assert str(first) == case.counterexample
    verdict = verdict_of(case.text, case.n, ["exhaustive"])
    assert (verdict.verdict, verdict.finding.values) == ("refuted", {"w": case.counterexample})


@pytest.mark.parametrize("route", ROUTES)
@pytest.mark.parametrize("name", CASES)
def test_with_its_fault_put_back_the_cross_check_alone_catches_it(monkeypatch, name, route):
    case = CASES[name]
    case.plant(monkeypatch)
    with patch.object(CrossCheck, "compare"):
        assert verdict_of(case.text, case.n, **ROUTES[route]).verdict == "holds"
    verdict = verdict_of(case.text, case.n, **ROUTES[route])
    assert (verdict.verdict, verdict.finding.kind) == ("error", "fault")


@pytest.mark.parametrize("route", ROUTES)
@pytest.mark.parametrize("name", CASES)
def test_and_so_does_the_floor_alone(monkeypatch, name, route):
    case = CASES[name]
    case.plant(monkeypatch)
    monkeypatch.setattr(CrossCheck, "compare", lambda *_: None)
    verdict = verdict_of(case.text, case.n, floor=WHOLE_FLOOR, **ROUTES[route])
    assert verdict.verdict in ("refuted", "error") and verdict.finding.n == case.n


@pytest.mark.parametrize(
    "ask",
    [
        lambda f: lc.distribution(f, lc.permutations, 7),
        lambda f: lc.count(lc.permutations.where(f), 7),
        lambda f: lc.is_bijection(lc.rc, lc.permutations.where(f), lc.permutations, 7),
    ],
    ids=["distribution", "where", "is_bijection"],
)
def test_counts_cover_their_gates_too(monkeypatch, ask):
    CASES["a Counter of a table"].plant(monkeypatch)
    with pytest.raises(Disagreement):
        ask(stated(TABLE).function)


def test_the_checked_objects_give_each_gate_every_value_that_it_takes_on_the_slice(monkeypatch):
    text = (
        "@claim(w=permutations)\ndef case(w):\n    return sum(a * b for a, b in pairwise(w)) != 3"
    )
    compiled, checked = exhaustive.traced(stated(text), (9,), 1), []
    check = Compiled._check
    monkeypatch.setattr(
        Compiled, "_check", lambda c, some, *rest: (checked.extend(some), check(c, some, *rest))
    )
    passed = [table for table, *_ in compiled.over(tables(lc.permutations, 9), (0, 0))]

    def true_wires(table):
        values = compiled.trace.circuit.values(compiled.inputs.settings(table))
        return {wire for wire, value in enumerate(values) if value & (1 << table.shape[1]) - 1}

    assert len(passed) > 4 and len(checked) < 300
    assert true_wires(np.array(checked, np.uint8).T) == set().union(*map(true_wires, passed))


def test_a_class_that_loses_the_children_of_one_parent_in_thousands(monkeypatch):
    def contains(w, pattern, pinned=None):
        wire = right(w, pattern, pinned)
        rising = w.circuit.all(w.less(k, k + 1) for k in range(w.size - 1))
        return w.circuit.either(wire, rising) if w.size == 9 else wire

    right = patterns.contains
    monkeypatch.setattr(patterns, "contains", contains)
    with pytest.raises(Disagreement, match="wrong about 1 2 3 4 5 6 7 8 9"):
        lc.count(lc.Av(2134, 35142), 9)


HALF = """
from functools import cache, partial, reduce
def half(x, shift=3):
    return (x - shift) // 2 < 9
"""


@pytest.mark.parametrize(
    "reached",
    [
        "all(map(half, w))",
        "all(map(partial(half, shift=4), w))",
        "len(sorted(w, key=half)) == len(w)",
        "all(map(CACHED, w))",
        "all(TABLE[x % 2](x) for x in w)",
        "all(b for _, b in zip(w, map(half, w)))",
        "all(half(x) for (x,) in {(v,) for v in w})",
        "all(a == b for a, b in pairwise(half(x) for x in w))",
    ],
)
def test_a_function_is_compared_however_it_is_reached(monkeypatch, reached):
    text = f"{HALF}CACHED, TABLE = cache(half), [half, half]\n"
    text += f"@claim(w=permutations)\ndef case(w):\n    return {reached}"
    verdict = verdict_of(text, 4, ["exhaustive"])
    assert (verdict.verdict, verdict.engines["exhaustive"]["compiled"]) == ("holds", True)
    dividing_towards_zero(monkeypatch)
    assert "on line 5, the circuit gives" in verdict_of(text, 4, ["exhaustive"]).finding.message


def test_a_function_that_the_trace_did_not_enter_is_a_disagreement_though_all_values_agree(
    monkeypatch,
):
    text = """
        @claim(w=permutations, min_n=2)
        def case(w):
            return len(sorted(w, key=lambda x: 0)[2:]) < 9
    """
    monkeypatch.setitem(
        built_ins.FUNCTIONS, sorted, lambda m, w, key: built_ins.FUNCTIONS[list](m, w)
    )
    message = verdict_of(text, 2).finding.message
    assert message == "plain Python enters <lambda>(), on line 5, and the circuit does not"


@pytest.mark.parametrize(
    "body",
    [
        "assert des(w) < 2, told(w)",
        "if des(w) > 1:\n        raise AssertionError(told(w))\n    return True",
        "return count(permutations.where(told), 3) == 6 and des(w) < 2",
    ],
    ids=["an assert's message", "an exception's", "a count"],
)
def test_what_the_trace_rightly_leaves_out_is_no_disagreement(body):
    text = f"def told(w):\n    return len(w) > 0\n@claim(w=permutations)\ndef case(w):\n    {body}"
    verdict = verdict_of(text, 3, ["exhaustive", "z3"])
    assert (verdict.verdict, verdict.finding.values) == ("refuted", {"w": "3 2 1"})


def test_functions_are_as_they_were_after_a_cross_check():
    claim = stated(
        "def f(w):\n    return des(w) < 9\n@claim(w=permutations)\ndef g(w):\n    return f(w)"
    )
    functions = claim.function, claim.function.__globals__["f"]
    before = [f.__code__ for f in functions]
    assert lc.distribution(claim.function, lc.permutations, 4) == {True: 24}
    assert all(f.__code__ is code for f, code in zip(functions, before, strict=True))


def refusing_abs_at(monkeypatch, size):
    """At every other size, abs() is compiled: at size 7 wrongly, and with no cross-check to see it."""

    def model(m, x):
        if m.size == size:
            raise Untraceable("it is not faithful")
        return 0 if m.size == 7 else right(m, x)

    right = built_ins.FUNCTIONS[abs]
    monkeypatch.setitem(built_ins.FUNCTIONS, abs, model)
    monkeypatch.setattr(CrossCheck, "compare", lambda *_: None)


FAR = "@claim(w=permutations, min_n=2)\ndef case(w):\n    return abs(w[0] - w[1]) < 6"


@pytest.mark.parametrize(("refused_at", "floor"), [(3, 5), (6, 5), (3, -1)])
def test_what_is_unfaithful_at_one_size_is_plain_at_all_larger_ones(monkeypatch, refused_at, floor):
    refusing_abs_at(monkeypatch, refused_at)
    verdict = verdict_of(FAR, 7, ["exhaustive"], floor=floor)
    assert (verdict.verdict, verdict.finding.values) == ("refuted", {"w": "1 7 2 3 4 5 6"})


def test_so_is_a_statistic(monkeypatch):
    refusing_abs_at(monkeypatch, 3)
    (claim,) = check_file(FAR).claims
    with taking(Route(floor=5)), pytest.warns(NotCompiled, match="not faithful"):
        assert lc.distribution(claim.function, lc.permutations, 7)[False] == 2 * 120


def test_a_verdict_does_not_say_plain_python_if_some_sizes_were_compiled(monkeypatch):
    refusing_abs_at(monkeypatch, 4)
    verdict = verdict_of(FAR, 5, ["exhaustive"])
    assert "partly compiled" in phrases.headline(verdict)
    assert "plain Python" not in phrases.headline(verdict)
    assert verdict.notices[0].endswith("it is not faithful. That is at n = 4, 5.")
