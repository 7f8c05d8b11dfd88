"""A function that is not read must be pure, give one type, and be known to return."""

from dataclasses import replace

import pytest

from harness import check_file
from lemmacheck.engines import proving
from lemmacheck.engines.units import Unit
from lemmacheck.language.claims import Proof


def attempt(helpers, expression, fact=None):
    stated = [("fact", fact)] * bool(fact) + [("goal", expression)]
    claims = "".join(f"@claim(n=sizes)\ndef {name}(n):\n    return {e}\n" for name, e in stated)
    *facts, goal = check_file(f"{helpers}\n{claims}").claims
    argued = Proof("goal", None, tuple(fact.id for fact in facts), (), "", 0)
    linked = replace(goal, proof=argued, facts=tuple(facts))
    return proving.run(linked, Unit("goal", "proof", 0)).attempt


@pytest.mark.parametrize(
    "body",
    [
        "return n > 10 and n - 10",
        "return int(str(2)) ** (11 - n)",
        "return n if n < 11 else n / 2",
        "return pow(2, 11 - n)",
        "if n < 11:\n        return len(str(n))",
        "x = len(str(n))\n    for _ in range(10, n):\n        x /= 2\n    return x",
        "xs = [k for k in range(1)]\n    if n > 10:\n        xs.append(0.5)\n    return xs[-1]",
        "xs = list(range(1))\n    ys = xs\n    ys += [0.5] * (n - 10)\n    return xs[-1]",
        "return max(len(str(n)), n / 8)",
        "return next((k for k in range(n, 11)), 0.5)",
        "return f(n - 1) / 2 if n > 10 else len(str(n))",
    ],
)
def test_a_function_whose_type_changes_with_size_is_refused(body):
    found = attempt(f"def f(n):\n    {body}", "f(n) <= 0 or f(n) >= 1", "f(n) == f(n)")
    assert "may not all be whole numbers" in found.failure


@pytest.mark.parametrize("writer", ["insort", "TABLE[0]", "TABLE[1]", "given"])
def test_so_is_one_whose_list_another_function_may_change(writer):
    helpers = f"""
from bisect import insort
TABLE = insort, lambda xs, x: xs.append(x)
def f(n{", given=insort" * (writer == "given")}):
    xs = list(range(1))
    if n > 100:
        {writer}(xs, 0.5)
    return xs[-1]"""
    found = attempt(helpers, "f(n) <= 0 or f(n) >= 1", "f(n) == f(n)")
    assert "may not all be whole numbers" in found.failure


@pytest.mark.parametrize(
    "helpers",
    [
        "X = 0\ndef f(n):\n    return X\ndef g():\n    global X\n    X = 1",
        "def f(n):\n    return int(n + 1 is n + 1)",
        "from operator import is_\ndef f(n):\n    return int(is_(n + 1, n + 1))",
    ],
)
def test_a_function_that_could_see_effects_or_identity_is_refused(helpers):
    failure = attempt(helpers, "f(n) == f(n)", "f(n) >= 0").failure
    assert "effects" in failure or "can change" in failure


@pytest.mark.parametrize(
    "body",
    [
        "return 1 // (200 - n)",
        "return int('0123456789'[n])",
        "assert n < 200\n    return 0",
        "if n > 200:\n        raise ValueError\n    return 0",
        "while n > 200:\n        n += 1\n    return 0",
        "return f(n + 1) if n > 200 else 0",
        "return max(range(n, 200))",
        "return count(paths, 200 - n) if n > 100 else 0",
        "return count(paths.where(lambda p: 1 // (size(p) - 200)), n)",
    ],
)
@pytest.mark.parametrize(
    "fact", [None, "n > 99 or f(n) == f(n)", "any(f(k) >= -9 for k in (0, n))"]
)
def test_a_function_that_may_raise_is_not_taken_to_return(body, fact):
    assert attempt(f"def f(n):\n    {body}", "f(n) == f(n)", fact).failure


def test_a_fact_vouches_for_the_calls_that_it_makes():
    helpers = "def f(n):\n    k = 0\n    while n:\n        n, k = n // 2, k + 1\n    return k"
    found = attempt(helpers, "f(n) <= n + 1", "f(n) <= n")
    assert (found.failure, found.unread) == ("", ["f"])
