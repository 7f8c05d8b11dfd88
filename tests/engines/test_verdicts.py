"""What each verdict requires, engine by engine."""

import pytest

from harness import paper_verdicts, verdict_of
from lemmacheck.engines import sampling
from lemmacheck.running.containment import Limits
from lemmacheck.running.judging.verdicts import exit_status
from lemmacheck.running.planning import plan
from lemmacheck.system.alarm import TooSlow


def on_paths(body, options=""):
    return f"@claim(p=paths, {options})\ndef case(p):\n    {body}"


CLOSED = "return avoids(rc(phi(p)), 1243, 2143)"


@pytest.mark.parametrize("engine", ["exhaustive", "z3", "hypothesis"])
def test_each_engine_alone_finds_the_smallest_counterexample(engine):
    verdict = verdict_of(on_paths(CLOSED), 7, [engine])
    assert (verdict.verdict, verdict.finding.n, verdict.finding.values) == (
        "refuted",
        3,
        {"p": "nndee"},
    )
    assert verdict.smallest == (engine != "hypothesis")
    assert ["rc(phi(p))", "1 2 4 3", ""] in verdict.finding.steps


def test_a_single_counterexample_among_millions_is_found():
    verdict = verdict_of(
        on_paths("return p != 'nnndnneededneneede' + 'd'"), 12, ["exhaustive", "z3"]
    )
    assert verdict.finding.values == {"p": "nnndnneededneneeded"}
    assert (verdict.rows[-1].exhaustive, verdict.rows[-1].z3) == ("counterexample",) * 2


@pytest.mark.parametrize("slice_size", [1 << 22, 97])
def test_the_counterexample_is_the_alphabetically_first_however_the_work_is_cut(
    slice_size, monkeypatch
):
    monkeypatch.setattr(plan, "_SMALLEST_SLICE", slice_size)
    text = "@claim(w=permutations)\ndef case(w):\n    return des(w) < 3 or len(w) < 7"
    assert verdict_of(text, 8, ["exhaustive"]).finding.values == {"w": "1 2 3 7 6 5 4"}


def test_hypothesis_meets_rare_hypotheses_far_past_the_bound():
    verdict = verdict_of(
        """
        @claim(p=paths)
        def case(p):
            assume(in_D(p) and avoids_diagonal(p) and not level_features(p) and not notch_features(p))
            return size(p) < 40
        """,
        4,
    )
    assert (verdict.verdict, verdict.finding.n, verdict.smallest, verdict.covered) == (
        "refuted",
        40,
        False,
        4,
    )


def test_hypothesis_lowers_its_sizes_for_a_slow_claim_and_says_so(monkeypatch):
    monkeypatch.setattr(sampling, "SECONDS_PER_OBJECT", 0.05)
    verdict = verdict_of(on_paths("return all(True for _ in range(10**9 * (size(p) > 20)))"), 3)
    assert verdict.verdict == "holds"
    assert verdict.engines["hypothesis"]["largest"] <= 17
    assert "Sampling stops at size 17" in verdict.notices[0]


@pytest.mark.parametrize("engines", [["exhaustive"], ["z3"]])
@pytest.mark.parametrize(
    "body", ["assume(height(p) > size(p)); return True", "if size(p) < 0: assert False"]
)
def test_checking_nothing_is_vacuous(body, engines):
    verdict = verdict_of(on_paths(body), 5, engines)
    assert (verdict.verdict, exit_status([verdict])) == ("vacuous", 1)


@pytest.mark.parametrize(
    "body",
    [
        "in_D(p)",
        "return height(p) + 1",
        "return (False,)",
        "return (False for _ in p)",
        "yield False",
    ],
)
def test_a_claim_with_no_truth_value_is_an_error(body):
    verdict = verdict_of(on_paths(body), 3, ["exhaustive", "z3"])
    assert (verdict.verdict, exit_status([verdict])) == ("error", 3)
    assert "must return True or False" in verdict.finding.message


@pytest.mark.parametrize("engine", ["exhaustive", "z3"])
def test_a_partial_operation_is_an_error_at_its_smallest_input(engine):
    verdict = verdict_of(on_paths("return size(phi_inverse(rc(phi(p)))) >= 0"), 6, [engine])
    assert (verdict.verdict, verdict.finding.values, verdict.finding.line) == (
        "error",
        {"p": "nndee"},
        5,
    )
    assert "φ⁻¹ is not defined on 1 2 4 3" in verdict.finding.message


def test_z3_out_of_budget_matters_only_when_nothing_else_covers_the_bound():
    text = on_paths("return phi(rev(p)) == inverse(phi(p))")
    alone = verdict_of(text, 9, ["z3"], z3_seconds=0.01)
    together = verdict_of(text, 9, ["z3", "exhaustive"], z3_seconds=0.01)
    assert (alone.verdict, together.verdict) == ("incomplete", "holds")
    assert alone.engines["z3"]["bound"] == together.engines["z3"]["bound"] < 9


def test_sampling_alone_is_never_a_pass():
    assert (
        verdict_of(on_paths("return rev(rev(p)) == p"), 3, ["hypothesis"]).verdict == "incomplete"
    )


def test_z3_alone_does_not_pass_what_it_has_no_formula_for():
    assert verdict_of(on_paths("return repr(p) != p"), 3, ["z3"]).verdict == "incomplete"
    assert (
        verdict_of("@claim(n=sizes)\ndef case(n):\n    return n >= 0", 3, ["z3"]).verdict
        == "incomplete"
    )


@pytest.mark.parametrize(
    ("options", "bound", "verdict", "status"),
    [
        ("expect='refuted', at=3", 5, "refuted", 0),
        ("expect='refuted', at=3", 2, "not_reached", 0),
        ("expect='refuted', at=2", 5, "refuted", 1),
        ("expect='refuted', at=4", 3, "refuted", 1),
        ("expect='refuted', max_n=2", 5, "holds", 1),
        ("min_n=4", 3, "not_reached", 0),
        ("max_n=2", 5, "holds", 0),
        ("exhaust_to=2", 5, "refuted", 1),
    ],
)
def test_expectations_and_limits(options, bound, verdict, status):
    found = verdict_of(on_paths(CLOSED, options), bound)
    assert (found.verdict, exit_status([found])) == (verdict, status)


def test_several_variables_share_the_bound():
    verdict = verdict_of(
        "@claim(q=paths, r=paths)\ndef case(r, q):\n    return rev(q + r) == rev(r) + rev(q)", 4
    )
    r = [1, 2, 6, 22, 90]
    assert verdict.engines["exhaustive"]["cases"] == sum(
        r[a] * r[b] for a in range(5) for b in range(5 - a)
    )
    assert (verdict.verdict, verdict.engines["exhaustive"]["compiled"]) == ("holds", True)


def test_the_paths_that_meet_each_hypothesis_have_their_known_counts():
    found = paper_verdicts(8, ["lemma_3_[2457]", "theorem_3_9_image"])
    assert {
        name: [row.met for row in v.rows]
        for name, v in found.items()
        if "lemma" in name or "image" in name
    } == {
        "lemma_3_2": [1, 1, 1, 2, 4, 8, 16, 32, 64],
        "lemma_3_4": [1, 1, 2, 5, 13, 34, 89, 233, 610],
        "lemma_3_5": [1, 1, 3, 10, 34, 116, 396, 1352, 4616],
        "lemma_3_7": [1, 1, 3, 10, 34, 116, 396, 1352, 4616],
        "theorem_3_9_image": [1, 2, 6, 21, 77, 286, 1066, 3977, 14841],
    }


@pytest.mark.parametrize("bound", [0, 2])
def test_the_paper_passes_at_the_smallest_bounds(bound):
    assert exit_status(list(paper_verdicts(bound).values())) == 0


def test_a_hypothesis_that_guards_against_an_endless_loop_does_not_spoil_the_claim():
    body = "assume(p != 'd')\n    while repr(p) == repr(Path('d')): pass\n    return True"
    verdict = verdict_of(on_paths(body), 3, ["exhaustive"], limits=Limits(seconds=0.5))
    assert (verdict.verdict, verdict.hypotheses[0].finding.values) == ("holds", {"p": "d"})


def test_a_counterexample_is_kept_when_shrinking_it_is_too_slow(monkeypatch):
    def too_slow(*_):
        raise TooSlow

    monkeypatch.setattr("lemmacheck.kinds.paths.family.Members.smaller", too_slow)
    verdict = verdict_of(on_paths("return size(p) < 45"), 3)
    assert (verdict.verdict, verdict.finding and verdict.finding.n >= 45) == ("refuted", True)
