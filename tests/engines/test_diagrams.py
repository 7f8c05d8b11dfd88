"""The exhaustive engine's second method, held against the first and against published counts."""

from collections import Counter
from math import comb, factorial
from random import Random

import pytest

from harness import check_file, verdict_of
from lemmacheck import (
    Av,
    UsageError,
    count,
    des,
    descent_set,
    distribution,
    dyck_paths,
    inversion_sequences,
    peaks,
    permutations,
    set_partitions,
)
from lemmacheck.circuits import diagrams
from lemmacheck.circuits.gates import Circuit
from lemmacheck.engines import methods
from lemmacheck.errors import Disagreement
from lemmacheck.kinds.paths import wires as path_wires
from lemmacheck.kinds.permutations import wires as permutation_wires
from lemmacheck.running import runner
from lemmacheck.running.containment import Limits
from lemmacheck.running.loading import selection
from lemmacheck.running.planning.settings import Settings
from lemmacheck.system import route

EXHAUSTIVE = ["exhaustive"]
THEOREM = (
    "@claim(p=paths)\ndef c(p):\n    assume(in_D(p))\n    return avoids(rc(phi(p)), 1243, 2143)"
)


def symbolic():
    return route.taking(route.Route("symbolic"))


@pytest.mark.parametrize(
    ("domains", "test"),
    [
        ("x=paths", "height(x) + peaks(x) < 8 or not in_D(x)"),
        ("x=D_paths.where(avoids_diagonal)", "size(x) < 7 or x.count('d') != 3"),
        ("x=permutations", "len(x) < 7 or des(x) != des(inverse(x)) + 2"),
        ("x=Av(1342) & involutions", "fix(x) != 3 or len(x) < 7 or x(1) < 4"),
        ("x=Av('2-41-3')", "len(x) < 6 or x[x(2) + 1] > 0"),
        ("x=ascent_sequences.avoiding('010')", "asc(x) != 3 or len(x) < 7"),
        (
            "x=motzkin_paths, y=Av(132), k=sizes",
            "k != 1 or x.count(1) + des(y) < 3 or len(y) < 3 or len(x) < 2",
        ),
        ("x=matchings", "len(x) < 12 or inv(x) != 7"),
    ],
)
def test_both_methods_give_the_same_counts_and_the_same_first_failure(domains, test):
    names = ", ".join(name for name in "xyk" if f"{name}=" in domains)
    text = f"@claim({domains})\ndef c({names}):\n    return {test}"
    visited, built = (verdict_of(text, 8, EXHAUSTIVE, method=m) for m in ("enumerate", "symbolic"))
    assert visited.finding.kind != "fault" and visited.finding.n > methods.SMALLEST_SIZES
    assert (built.verdict, built.finding, built.rows) == (
        visited.verdict,
        visited.finding,
        visited.rows,
    )
    assert built.engines["exhaustive"]["enumerated_to"] == methods.SMALLEST_SIZES


def test_the_default_goes_on_by_diagrams_with_exact_counts():
    found = verdict_of(THEOREM, 16, EXHAUSTIVE).engines["exhaustive"]
    schroeder = [
        sum(comb(n + k, 2 * k) * comb(2 * k, k) // (k + 1) for k in range(n + 1)) for n in range(17)
    ]
    in_D = [1, 2, 6]  # OEIS A101265.
    while len(in_D) < 17:
        in_D.append(4 * in_D[-1] - in_D[-2] - 1)
    assert (found["bound"], found["enumerated_to"]) == (16, 12)
    assert (found["cases"], found["met"]) == (sum(schroeder), sum(in_D))


@pytest.mark.parametrize(
    ("domain", "test", "first"),
    [
        ("dyck_paths", "height(x) < 17 or peaks(x) != 3", "nene" + "n" * 17 + "e" * 17),
        (
            "permutations",
            "len(x) < 18 or des(x) < len(x) - 2 or x(1) > 1",
            "1 " + " ".join(map(str, range(18, 1, -1))),
        ),
    ],
)
def test_a_failure_on_a_handful_of_large_objects_is_found(domain, test, first):
    text = f"@claim(x={domain}, min_n=16)\ndef c(x):\n    return {test}"
    verdict = verdict_of(text, 20, EXHAUSTIVE, method="symbolic")
    assert (verdict.verdict, verdict.smallest) == ("refuted", True)
    assert verdict.finding.n in (18, 19)
    assert verdict.finding.values == {"x": first}


def test_counts_and_distributions_far_past_enumeration():
    # OEIS A263777 and A006318; then Narayana, Eulerian and Stirling numbers by their formulas.
    with symbolic():
        assert count(inversion_sequences.avoiding("201"), 12) == 124_938_648
        assert count(Av(1243, 2143), 12) == 5_293_446
    assert distribution(peaks, dyck_paths, 18) == {
        k: comb(18, k) * comb(18, k - 1) // 18 for k in range(1, 19)
    }
    eulerian = {
        k: sum((-1) ** j * comb(17, j) * (k + 1 - j) ** 16 for j in range(k + 1)) for k in range(16)
    }
    assert distribution(des, permutations, 16) == eulerian
    stirling = {
        k: sum((-1) ** j * comb(k, j) * (k - j) ** 15 for j in range(k + 1)) // factorial(k)
        for k in range(1, 16)
    }
    assert distribution(max, set_partitions, 15) == stirling


def test_a_set_valued_statistic_and_an_exception_go_through_diagrams():
    expected = distribution(descent_set, Av(132), 7)
    with symbolic():
        assert distribution(descent_set, Av(132), 7) == expected
        with pytest.raises(ZeroDivisionError):
            distribution(lambda w: 1 // (des(w) - 6), permutations, 7)


def test_samples_are_uniform():
    c = Circuit()
    wires = [c.input() for _ in range(6)]
    built = diagrams.Diagrams(c, wires, 1000)
    (diagram,) = built.of([c.choose(wires[1], c.all(wires[2:]), c.differ(wires[3], wires[5]))])
    drawn = Counter(
        tuple(s.values()) for k in range(300) for s in built.sample(diagram, 12, Random(k))
    )
    assert len(drawn) == built.count(diagram) == 18
    assert 150 < min(drawn.values()) <= max(drawn.values()) < 250


def test_a_diagram_that_outgrows_its_budget_hands_its_size_to_enumeration(monkeypatch):
    monkeypatch.setattr(methods, "ALWAYS_VISITED", 1000)
    monkeypatch.setattr(methods, "budget", lambda n, *_: 10**6 if n == 8 else 50)
    found = verdict_of(THEOREM, 9, EXHAUSTIVE).engines["exhaustive"]
    assert (found["bound"], found["enumerated_to"], found["cases"]) == (9, 7, 258_563)


def test_forcing_diagrams_where_they_cannot_work_is_no_pass():
    small = Limits(memory_gb=0.1)
    verdict = verdict_of(THEOREM, 14, EXHAUSTIVE, method="symbolic", limits=small)
    assert verdict.verdict == "incomplete" and "outgrow" in verdict.reason
    verdict = verdict_of(
        "@claim(p=paths)\ndef c(p):\n    return hash(p) != 0.5", 6, EXHAUSTIVE, method="symbolic"
    )
    assert verdict.verdict == "incomplete" and "hash" in verdict.reason
    with route.taking(route.Route("symbolic", 0.1)), pytest.raises(UsageError, match="outgrow"):
        count(Av(1324), 13)


def test_a_bound_that_neither_method_can_reach_is_announced_early():
    class Listener(runner.Watcher):
        def warn(self, shortfall):
            heard.append(shortfall)
            raise KeyboardInterrupt

    heard, text = [], "@claim(w=permutations)\ndef c(w):\n    return inv(w) == inv(inverse(w))"
    run = runner.Run(
        selection.choose([check_file(text)]), Settings(30, ("exhaustive",)), Listener()
    )
    (verdict,) = run.carry_out(runner.in_this_process)
    assert heard[0].n == 30 and heard[0].seconds > 1e15 and "outgrow" in heard[0].why_no_diagrams
    assert verdict.verdict == "incomplete" and verdict.covered == 11


def tampered(module, change):
    real = module.decided
    return lambda c, n: change(c, real(c, n))


@pytest.mark.parametrize(
    "change",
    [
        lambda c, free: free._replace(valid=c.both(free.valid, c.any(free.wires))),
        lambda c, free: free._replace(valid=c.either(free.valid, free.wires[-1])),
        lambda c, free: free._replace(read=lambda bits: free.read(bits | {free.wires[0]: 1})),
    ],
    ids=["loses objects", "counts one twice", "misreads"],
)
@pytest.mark.parametrize(
    ("module", "text"),
    [
        (path_wires, THEOREM),
        (permutation_wires, "@claim(w=permutations)\ndef c(w):\n    return des(w) >= 0"),
    ],
    ids=["paths", "permutations"],
)
def test_a_fault_in_the_variables_is_caught(monkeypatch, module, text, change):
    decided = staticmethod(tampered(module, change))
    monkeypatch.setattr(f"{module.__package__}.family.Members.decided", decided)
    verdict = verdict_of(text, 7, EXHAUSTIVE, method="symbolic")
    assert (verdict.verdict, verdict.finding.kind) == ("error", "fault")


def test_a_fault_in_the_counting_is_caught(monkeypatch):
    real = diagrams.Diagrams.count
    monkeypatch.setattr(
        diagrams.Diagrams, "count", lambda self, d: real(self, d) - (real(self, d) == 3977)
    )
    verdict = verdict_of(THEOREM, 7, EXHAUSTIVE, method="symbolic")
    assert verdict.verdict == "error" and "add up" in verdict.finding.message


def test_outcomes_that_add_up_but_differ_from_enumeration_are_caught(monkeypatch):
    real, moved = diagrams.Diagrams.count, {286: -1, 394 - 286: 1}
    monkeypatch.setattr(
        diagrams.Diagrams, "count", lambda self, d: real(self, d) + moved.get(real(self, d), 0)
    )
    monkeypatch.setattr(diagrams.Diagrams, "sample", lambda *_: [])
    verdict = verdict_of(THEOREM, 7, EXHAUSTIVE, method="symbolic")
    assert verdict.verdict == "error" and "differently" in verdict.finding.message


def test_a_class_whose_diagram_differs_from_its_growth_is_caught(monkeypatch):
    monkeypatch.setattr(
        "lemmacheck.engines.diagrams.surveys.Survey._checked_case", lambda *_, **__: []
    )
    monkeypatch.setattr("lemmacheck.engines.diagrams.surveys.belongs", lambda *_: 1)
    with symbolic(), pytest.raises(Disagreement, match="count differently"):
        count(Av(4231, 1432), 9)


def test_the_plain_route_builds_no_circuit(monkeypatch):
    monkeypatch.setattr(Circuit, "__init__", None)
    text = """
        @claim(w=Av(231).where(is_involution))
        def c(w):
            return count(Av(1342), len(w)) < 500 and distribution(des, Av(123), 3)[1] == 4
    """
    verdict = verdict_of(text, 6, method="plain")
    assert (verdict.verdict, verdict.finding.n) == ("refuted", 6)
    assert not verdict.engines["exhaustive"]["compiled"] and "z3" not in verdict.engines
    assert not verdict.notices


def test_a_lemma_that_is_not_proved_is_checked_like_any_claim():
    text = """
        @claim(p=paths, expect="refuted", at=1)
        def as_printed(p):
            return height(p) == 0

        @lemma(p=paths, uses=[as_printed])
        def low(p):
            return height(p) <= 4
    """
    verdict = verdict_of(text, 6)
    assert (verdict.verdict, verdict.finding.values) == ("refuted", {"p": "nnnnneeeee"})
    assert verdict_of(text, 4).verdict == "refuted"  # By sampling.
