"""Ordinary Python that once gave a wrong verdict, or none."""

import pytest

from harness import check_file, refusal, stated, verdict_of
from lemmacheck import Perm, distribution, permutations
from lemmacheck.language.hypotheses import weakenings
from lemmacheck.language.plain.evaluation import Outcome, plain
from lemmacheck.running import runner
from lemmacheck.running.loading import selection
from lemmacheck.running.planning.settings import Settings
from tracing.test_cross_check import BUBBLE, STEPS

COMPLETE = ["exhaustive", "z3"]


@pytest.mark.parametrize(
    ("statistic", "bound"),
    [(BUBBLE, "statistic(w) <= 2 * des(w)"), (STEPS, "2 * statistic(w) >= len(w) - 1")],
    ids=["a loop changes its list", "extend reads its list"],
)
def test_a_list_is_read_as_it_is_at_the_time(statistic, bound):
    text = f"@claim(w=Av(321))\ndef case(w):\n    return implies(is_simple(w), {bound})"
    verdict = verdict_of(statistic + text, 7, COMPLETE)
    assert (verdict.verdict, verdict.finding.n) == ("refuted", 6)


SHAPE = "    assume(avoids(w, 321))\n    return lds(w)\n"
MEMO = """
    if w not in {0}:
        assume(avoids(w, 321))
        {0}[w] = lds(w)
    return {0}[w]
"""
CACHES = {
    "functools": "from functools import cache\n@cache\ndef rows(w):\n" + SHAPE,
    "a global": "memo = {}\ndef rows(w):\n" + MEMO.format("memo"),
    "a default": "def rows(w, memo={}):\n" + MEMO.format("memo"),
    "an attribute": "def rows(w):\n" + MEMO.format("rows.memo") + "rows.memo = {}\n",
    "a class": "class Kept:\n    memo = {}\ndef rows(w):\n" + MEMO.format("Kept.memo"),
    "an instance": "class Kept:\n    pass\nkept = Kept()\nkept.memo = {}\ndef rows(w):\n"
    + MEMO.format("kept.memo"),
    "a decorator": """
def remembered(f):
    memo = {}
    def wrapper(w):
        if w not in memo:
            memo[w] = f(w)
        return memo[w]
    return wrapper
@remembered
def rows(w):
"""
    + SHAPE,
}


@pytest.mark.parametrize("cache", CACHES)
def test_a_dropped_hypothesis_leaves_nothing_in_a_cache(cache):
    file = check_file(
        CACHES[cache] + "@claim(w=permutations)\ndef case(w):\n    return rows(w) < 3"
    )
    for _ in range(2):
        (verdict,) = runner.verify(selection.choose([file]), Settings(4, ("exhaustive",)))
        assert verdict.verdict == "holds"
    (weaker,) = weakenings(file.claims[0]).values()
    assert plain(weaker)([Perm(321)]) is Outcome.FALSE
    assert plain(file.claims[0])([Perm(321)]) is Outcome.UNMET


ORBIT = """
import itertools
def orbit(w):
    j = 1
    for k in itertools.count(1):
        j = w(j)
        if j == 1:
            return k
"""


def test_a_loop_with_no_end_in_sight_is_unrolled():
    text = ORBIT + "@claim(w=permutations, min_n=1)\ndef case(w):\n    return orbit(w) <= len(w)"
    verdict = verdict_of(text, 6, COMPLETE)
    assert (verdict.verdict, verdict.notices) == ("holds", [])


@pytest.mark.parametrize("engine", COMPLETE)
def test_a_loop_is_unrolled_further_for_the_few_objects_that_need_it(engine):
    text = """
        @claim(w=permutations, min_n=6)
        def case(w):
            k = 0
            while k < inv(w):
                k += 1
            return k < 15
    """
    verdict = verdict_of(text, 6, [engine])
    assert (verdict.finding.values, verdict.notices) == ({"w": "6 5 4 3 2 1"}, [])


def test_a_trace_that_would_cost_more_than_plain_python_is_given_up():
    text = """
        def s(w):
            if not w:
                return []
            k = w.index(max(w))
            return s(w[:k]) + s(w[k + 1 :]) + [w[k]]
        @claim(w=Av(231, 312), min_n=11)
        def case(w):
            return s(list(w)) == sorted(w)
    """
    verdict = verdict_of(text, 11, ["exhaustive"])
    assert verdict.verdict == "holds"
    assert "longer to build than plain Python" in verdict.notices[0]


@pytest.mark.parametrize(
    "loop", ["for v in a:\n        a += [v]", "while True:\n        a.append(a[-1])"]
)
def test_a_list_that_grows_for_ever_uses_up_the_budget(loop):
    claim = stated(
        f"@claim(w=permutations)\ndef case(w):\n    a = [0]\n    {loop}\n    return True"
    )
    assert "longer to build than plain Python" in refusal(claim, 3)


def test_arrangements_of_a_length_that_varies():
    text = """
        import itertools
        @claim(w=permutations)
        def case(w):
            tops = [x for i, x in enumerate(w, 1) if x > i]
            return sum(1 for _ in itertools.permutations(tops, len(tops))) < 6
    """
    assert verdict_of(text, 5, COMPLETE).finding.values == {"w": "2 3 4 1"}


DECORATOR = """
import functools
def logged(f):
    @functools.wraps(f)
    def wrapper(*args):
        result = f(*args)
        return result
    return wrapper
def below(w, k):
    if len(w) > 1:
        assert des(w) < k
"""


@pytest.mark.parametrize(
    "body",
    [
        "@logged\ndef case(w):\n    if len(w) > 1:\n        assert des(w) < {}",
        "def case(w):\n    below(w, {})",
        "def case(w):\n    return below(w, {})",
        "def case(w, check=None):\n    def inner():\n        below(w, {})\n    inner()",
    ],
)
def test_a_claim_may_assert_under_a_decorator_or_in_a_helper(body):
    text = DECORATOR + "@claim(w=permutations)\n" + body
    holds, fails = (verdict_of(text.format(k), 4, COMPLETE) for k in (4, 3))
    assert (holds.verdict, holds.engines["exhaustive"]["met"]) == ("holds", 2 + 6 + 24)
    assert (holds.notices, fails.finding.values) == ([], {"w": "4 3 2 1"})


def test_an_assert_in_a_helper_that_computes_does_not_excuse_a_missing_return():
    text = """
        def few(w):
            assert len(w) < 99
            return des(w) < 1
        @claim(w=permutations)
        def case(w):
            few(w)
    """
    assert verdict_of(text, 3, COMPLETE).verdict == "error"


def test_a_list_from_a_cache_is_not_taken_for_a_fresh_one():
    (claim,) = check_file("""
        from functools import cache
        @cache
        def zeros(n):
            return [0] * n
        @claim(w=permutations)
        def case(w):
            zeros(3)[0] += 1
            return zeros(3)[0] < 100
    """).claims
    assert "changes a list" in refusal(claim, 3)


def test_a_statistic_may_have_a_set_or_a_list_for_its_value(recwarn):
    def descents(w):
        return {i for i in range(1, len(w)) if w(i) > w(i + 1)}

    # By inclusion and exclusion from the multinomial coefficients.
    beta = {(): 1, (1,): 3, (2,): 5, (3,): 3, (1, 2): 3, (1, 3): 5, (2, 3): 3, (1, 2, 3): 1}
    found = distribution(descents, permutations, 4)
    assert list(found.items()) == [(frozenset(s), k) for s, k in beta.items()]
    assert distribution(lambda w: sorted(descents(w)), permutations, 4) == beta
    assert set(distribution(lambda w: list(w[::-1]), permutations, 7).values()) == {1}
    assert not recwarn
