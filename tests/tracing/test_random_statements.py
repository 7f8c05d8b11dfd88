"""Statements drawn from a grammar, on which plain Python, the circuit and z3 must agree."""

from collections import Counter
from random import Random

import pytest

from harness import agreed_outcomes, stated
from lemmacheck.engines import solver
from lemmacheck.engines.units import FAILURES, Unit
from lemmacheck.language.evaluation import Outcome

GRAMMAR = {
    "N": [
        "{N} + {N}", "{N} - {N}", "{N} * {N}", "{N} // {N}", "{N} % {N}", "-{N}", "abs({N})",
        "w({N})", "w[{N}]", "w(w(1))", "{N} if {B} else {N}", "min({N}, {N})", "max({N}, {N})",
        "sum({G})", "max({G}, default={N})", "min({G})", "len({S})", "{S}[{N}]", "int({B})",
        "{B} + {N}", "{N} or {N}", "{N} and {N}", "des(w)", "inverse(w)({N})", "{S}.count({N})",
        "sum(a - b for a, b in combinations({S}, 2) if a > {N})", "len(set({S}))", "xs[{N}]",
    ],
    "B": [
        "{N} < {N}", "{N} == {N}", "{N} != {N}", "{N} >= {N}", "{N} <= {N} < {N}", "{B} and {B}",
        "{B} or {B}", "not {B}", "not {N}", "all({G})", "any({G})", "{N} in {S}", "{S} == {S}",
        "{S} < {S}", "{B} == {B}", "{B} ^ {B}", "avoids(w, 231)", "xs == list({S})",
    ],
    "S": ["w[{N}:]", "w[:{N}]", "w[{N}:{N}]", "w[::-1]",
          "tuple({G})", "tuple(sorted({G}))", "{S} + {S}", "tuple(xs)"],
}  # fmt: skip


class Writer:
    def __init__(self, seed):
        self.random, self.names = Random(seed), ["x", "y"]

    def expression(self, kind, depth):
        pick = self.random.choice
        if kind == "G":
            source = pick([self.expression("S", depth - 1), "w", "range(len(w))", "range(w(1))"])
            self.names.append(name := f"v{len(self.names)}")
            text = f"{self.expression('N', depth - 1)} for {name} in {source}"
            text += pick(["", f" if {self.expression('B', depth - 1)}"])
            self.names.pop()
            return f"({text})"
        if depth <= 0:
            numbers = [
                *self.names,
                self.names[-1],
                "w(1)",
                "w[-1]",
                "w[1]",
                "1",
                "2",
                "(-1)",
                "(-3)",
                "0",
            ]
            return pick(
                {"N": numbers, "B": ["(w(1) > w(2))", "(w[-1] == 2)"], "S": ["w", "w[1:]"]}[kind]
            )
        return f"({self.fill(pick(GRAMMAR[kind]), depth - 1)})"

    def fill(self, template, depth):
        first, *rest = template.split("{")
        return first + "".join(
            self.expression(p[0], self.random.randint(0, depth)) + p[2:] for p in rest
        )

    def block(self, depth, in_loop):
        simple = [
            "x = {N}",
            "x += {N}",
            "y -= 1",
            "x, y = y, {N}",
            "xs.append({N})",
            "xs[{N}] = {N}",
        ]
        exits = ["return {B}", "assume({B})", "assert {B}", *["break", "continue"] * 2 * in_loop]
        lines = []
        for _ in range(self.random.randint(1, 2)):
            kind = self.random.choice(["simple", "exit", "if", "for"][: 4 if depth else 2])
            if kind == "simple":
                lines.append(self.fill(self.random.choice(simple), 1))
            elif kind == "exit":
                lines += [self.fill("if {B}:", 1), "    " + self.fill(self.random.choice(exits), 1)]
            else:
                heads = ["if {B}:"] if kind == "if" else ["for y in {S}:", "for y in {G}:"]
                lines.append(self.fill(self.random.choice(heads), 1))
                lines += ["    " + line for line in self.block(depth - 1, in_loop or kind == "for")]
                if self.random.random() < 0.4:
                    lines += ["else:", *("    " + line for line in self.block(depth - 1, in_loop))]
        return lines

    def claim(self):
        body = ["x, y, xs = 1, w(2), [2, 1]", *self.block(2, False)]
        body.append(self.fill("return (x + y + sum(xs) + {N}) % 2 == {B}", 2))
        return "@claim(w=permutations, min_n=4)\ndef case(w):\n" + "".join(
            f"    {line}\n" for line in body
        )


@pytest.mark.parametrize("batch", range(3))
def test_the_three_ways_agree_on_random_statements(batch):
    seen = Counter()
    for seed in range(100 * batch, 100 * batch + 100):
        text = Writer(seed).claim()
        print(text)
        claim = stated(text)
        outcomes = agreed_outcomes(claim, [4])
        (by_z3,) = solver.climb(claim, Unit(claim.id, "z3", 4, budget=30))
        assert by_z3.finished
        assert bool(by_z3.finding) == bool(outcomes & set(FAILURES))
        assert by_z3.finding is None or by_z3.finding.kind != "fault"
        seen.update(outcomes)
    assert min(seen[outcome] for outcome in (Outcome.TRUE, Outcome.FALSE, Outcome.ERROR)) >= 10
