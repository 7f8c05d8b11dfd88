"""Loops inside loops, and names that they set again: read as Python runs them, or not at all."""

from dataclasses import replace
from random import Random

import pytest

from harness import stated, verdict_of
from lemmacheck.engines import proving
from lemmacheck.engines.units import Unit
from lemmacheck.language.claims import Proof
from lemmacheck.language.plain.evaluation import Outcome, Plain
from lemmacheck.proofs.kernel.terms import TRUE, Unreadable
from lemmacheck.proofs.reading import bodies, values
from lemmacheck.proofs.reading.evaluation import Evaluator
from lemmacheck.proofs.reading.reader import Reader
from lemmacheck.proofs.reading.symbols import Symbols
from lemmacheck.proofs.search import strategy

CUBES = """
@claim(n=sizes)
def case(n):
    return all(a**3 + b**3 != c**3 + 1 for a in range(2, n) for b in range(a, n) for c in range(b, n))
"""
PATTERN = """
@claim(w=permutations, exhaust_to=4)
def case(w):
    n = len(w)
    return not any(
        w[a] < w[b] < w[d] < w[c] < w[e]
        for a in range(n) for b in range(a + 1, n) for c in range(b + 1, n)
        for d in range(c + 1, n) for e in range(d + 1, n)
    )
"""
LOOP = "@claim(n=sizes)\ndef case(n):\n    k, t = 0, 0\n    for {}"
RISING = "k in (k + (j > 20) for j in range(n)):\n        "
SEARCH = f"def f(n):\n    k = 0\n    for {RISING}if k > 1: return False\n    return True\n"
FALSE = {
    "three loops": CUBES,
    "five loops": PATTERN,
    "a generator sees the target": LOOP.format(f"{RISING}t += k > 1\n    return t == 0"),
    "of a loop that asserts": LOOP.format(f"{RISING}assert k < 2"),
    "of a search": f"{SEARCH}@claim(n=sizes)\ndef case(n):\n    return f(n)",
    "an inner loop sets a name": LOOP.format(
        "a in range(n):\n        assert k < 20\n        for k in range(a): assert k >= 0"
    ),
    "a loop over a nest": LOOP.format(
        "k in [b for a in range(n) for b in range(a)]:\n        t = max(t, k)\n    return t < 70"
    ),
    "a set of pairs": LOOP.format(
        "k in range(n): assert (k, 70) not in {(a, b) for a in range(n) for b in range(a)}"
    ),
    "wraps over cache": """
from functools import cache, wraps
@wraps(lambda n: 2 * n)
@cache
def capped(n):
    return min(2 * n, 999)
@claim(n=sizes)
def case(n):
    return capped(n) == 2 * n
""",
}


def attempted(text):
    claim = replace(stated(text), proof=Proof("case", None, (), (), "", 0))
    return proving.run(claim, Unit("case", "proof", 0))


@pytest.mark.parametrize("name", FALSE)
def test_a_claim_that_fails_late_has_no_proof(monkeypatch, name):
    monkeypatch.setattr(strategy, "_STAGES", strategy._STAGES[:1])
    monkeypatch.setattr(strategy._Search, "explained", lambda *_: [])
    failure = attempted(FALSE[name]).attempt.failure
    assert failure and "plain Python differ" not in failure


@pytest.mark.parametrize(
    "expression",
    [
        "len({k % 2 for k in range(n)}) == n",
        "sum(j for j in {k % 2 for k in range(n)}) == n // 2",
        "{k for k in range(n)} != [k for k in range(n)]",
        "(0, 0) not in {([k], 0, 0) for k in range(n)}",
        "([n], 0, 0) not in {(k, 0) for k in range(n)}",
        "all(0 in s for s in [{j for j in range(k + 1)} for k in range(n)])",
    ],
)
def test_a_set_is_read_only_for_what_it_holds(expression):
    with pytest.raises(Unreadable):
        Reader(Symbols()).statement(stated(f"@claim(n=sizes)\ndef case(n): return {expression}"))


def test_a_misread_search_of_a_set_is_caught(monkeypatch):
    body = "held = {k for k in range(20)}\n    return (n in held) + 1 > 0"
    text = f"@claim(n=sizes)\ndef case(n):\n    {body}"
    assert not attempted(text).attempt.failure
    monkeypatch.setattr(values, "some", lambda *_: TRUE)
    assert "differ on `n in held`" in attempted(text + "\n").attempt.failure


def test_with_one_index_for_all_inner_loops_the_parts_show_it(monkeypatch):
    monkeypatch.setattr(values, "_inner", iter(int, 1))
    assert "its formula and plain Python differ on `" in attempted(PATTERN).attempt.failure


@pytest.mark.parametrize(
    "name", ["three loops", "a generator sees the target", "of a loop that asserts", "of a search"]
)
def test_a_misreading_that_the_parts_do_not_show_is_met_by_a_large_sample(monkeypatch, name):
    monkeypatch.setattr(values, "_inner", iter(int, 1))
    monkeypatch.setattr(
        bodies.Bodies, "_iterated", lambda b, node, at: b._read.value(node.iter, at)
    )
    verdict = verdict_of(FALSE[name] + "\nproof(case)", 4, ["proof"])
    assert (verdict.verdict, verdict.proof.status) == ("error", None)
    assert verdict.finding.values == {"n": "13" if name == "three loops" else "23"}


def test_a_misread_part_of_a_true_claim_is_caught_where_only_a_large_size_shows_it(monkeypatch):
    text = "@claim(w=permutations)\ndef case(w):\n    return max(len(w), 20) > 0"
    assert not attempted(text).attempt.failure
    monkeypatch.setattr(values, "extreme", lambda _, *args: args[-1])
    assert "differ on `max(len(w), 20)`" in attempted(text).attempt.failure


class Nests:
    """Few names, so that loops often set one again."""

    def __init__(self, seed):
        self.pick = Random(seed).choice

    def number(self, names):
        a, b = self.pick(names), self.pick(names)
        return self.pick([a, f"{a} + 1", f"{a} - {b}", f"({a} + 2 * {b}) % 3", f"({a} > {b})"])

    def source(self, names):
        a, b = self.pick(names), self.pick(names)
        inner = f"({self.number([*names, 'g'])} for g in range({b}))"
        return self.pick([f"range({a})", f"range({a}, n)", "range(2)", inner, f"[{inner[1:-1]}]"])

    def loops(self, names, depth):
        text = ""
        for target in (self.pick("abcdk") for _ in range(depth)):
            text, names = f"{text} for {target} in {self.source(names)}", [*names, target]
            text += self.pick(["", "", f" if {self.number(names)}"])
        return text, names

    def fold(self, names):
        loops, inner = self.loops(names, self.pick([1, 2, 3, 4, 5]))
        item = self.pick(
            [self.number, self.number, self.number, self.fold if len(inner) < 6 else self.number]
        )(inner)
        member = self.number(names)
        searches = [f"({member} in [{{}}])", f"({member} in {{{{{{}}}}}})"]
        forms = ["sum({})", "any({})", "all({})", "len([{}])", *searches]
        return self.pick(forms).format(item + loops)

    def over_a_nest(self, names):
        """A loop over a comprehension with several loops, whose items may be tuples of any length."""
        loops, inner = self.loops(names, self.pick([2, 3]))
        item, target = self.number(inner), self.pick("abk")
        update = f"t = (2 * t + {self.number([*names, 't', target])}) % 7"
        return self.pick([
            [f"for {target} in [{item}{loops}]:", f"    {update}"],
            [f"for {target} in ({item}{loops}):", f"    t += {self.number([*names, target])}"],
            [
                f"for u in [tuple(range({item}, {self.pick(inner)} - 2, -1)){loops}]:",
                f"    for {target} in reversed(u):",
                f"        {update}",
            ],
        ])  # fmt: skip

    def block(self, names, depth, leaf):
        if not depth:
            return [leaf.format(self.number(names))]
        target = self.pick("abk")
        inner = [*names, target]
        body = self.block(inner, self.pick([0, depth - 1]), leaf) + self.block(
            inner, depth - 1, leaf
        )
        return [f"for {target} in {self.source(names)}:", *(f"    {line}" for line in body)]

    def claim(self):
        names, depth = ["n", "k"], self.pick([1, 2, 3])
        body = self.pick([
            lambda: [f"return {self.fold(names)} % 3 != 1"],
            lambda: [*self.block([*names, "t"], depth, "t = (t + {}) % 5"), "return t != 2"],
            lambda: [*self.block(names, depth, "t += {}"), "return t % 3 != 1"],
            lambda: self.block(names, depth, "assert {} != 2"),
            lambda: [*self.over_a_nest(names), "return t % 3 != 1"],
        ])()  # fmt: skip
        return "\n    ".join(["@claim(n=sizes)\ndef case(n):", "k, t = 1, 0", *body])


def test_formulas_of_random_nests_agree_with_plain_python():
    seen, read = set(), 0
    for text in (Nests(seed).claim() for seed in range(500)):
        claim, evaluate, reader = stated(text), Evaluator(), Reader(Symbols())
        try:
            statement = reader.statement(claim)
        except Unreadable:
            continue
        read += 1
        proving._check_parts(reader, [4])
        for n in range(5):
            seen.add(outcome := Plain(claim)([n]))
            said = evaluate(statement.formula, {"?v.n": n})
            assert outcome is not Outcome.ERROR and said == (outcome is not Outcome.FALSE), (
                text,
                n,
            )
    assert read > 220 and seen >= {Outcome.TRUE, Outcome.FALSE}
