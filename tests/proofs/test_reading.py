"""The reading of Python as formulas, held against Python itself."""

from dataclasses import replace
from random import Random

import pytest

from harness import stated
from lemmacheck.engines import proving
from lemmacheck.engines.units import FAILURES, Unit
from lemmacheck.kinds import literal_members
from lemmacheck.language.claims import Proof
from lemmacheck.language.plain.evaluation import Outcome, Plain
from lemmacheck.proofs.kernel.induction import Plan
from lemmacheck.proofs.reading.evaluation import Evaluator
from lemmacheck.proofs.reading.reader import Reader
from lemmacheck.proofs.reading.symbols import Symbols
from lemmacheck.proofs.search import strategy
from lemmacheck_model.paths import all_paths
from lemmacheck_model.permutations import all_permutations

PATHS = [p for n in range(4) for p in all_paths(n)]
PERMS = [w for n in range(5) for w in all_permutations(n)]


def random_number(random, depth, names):
    a, b = (random_number(random, depth - 1, names) if depth else "" for _ in range(2))
    if not depth:
        return random.choice([*names, "size(w)", "size(w)", "0", "1", "2", "3"])
    test, k = random_truth(random, depth - 1, names), f"k{depth}"
    summand = random_number(random, depth - 1, [*names, k])
    items = random.choice([
        f"w[{a}:{b}]", f"w[{a}:]", "w[::-1]", f"(*w, {a})",
        f"[{summand} for {k} in range({a}, {b}, -1)]",
        f"[{summand} for {k} in reversed(w)]", f"[{k} - j for j, {k} in enumerate(w, {a})]",
        f"[{k} - j for j, {k} in zip(w, range({a}))]", f"[{k} - j for j, {k} in pairwise(w)]",
    ])  # fmt: skip
    return random.choice([
        f"({a} + {b})", f"({a} - {b})", f"(2 * {a})", f"({a} // 2)", f"({a} % 3)", f"max({a}, {b})",
        f"min({a}, {b})", f"abs({a})", f"({a} if {test} else {b})", f"w({a})", f"w[{a}]", f"(-{a})",
        f"rc(w)({a})", f"inverse(w)({a})", f"sum({summand} for {k} in range({a}, {b}))", a, a,
        f"({a} * {b})", f"(2 ** min({a}, 9))", f"len({items})", f"w.count({a})", f"{items}[{a}]",
        f"max({items})", f"min({items}, default={a})", f"sum({items})", "des(w)", "inv(rc(w))",
        f"next(({summand} for {k} in w if {k} > {a}), {b})", f"next({k} for {k} in {items})",
        f"sum(u[{a}] + len(u) for u in [(*w[{k}:], {summand}) for {k} in range({b})])",
    ])  # fmt: skip


def random_truth(random, depth, names):
    a, b, c = (random_number(random, depth, names) for _ in range(3))
    forms = [f"({a} < {b})", f"({a} == {b})", f"({a} >= {b} != {c})", f"({a} in range({b}, {c}))"]
    forms += ["avoids(w, 21)", "contains(complement(w), 132)", "(reverse(w) == inverse(w))"]
    forms += [
        "(skew_sum(w, rc(w)) == direct_sum(w, w))",
        "is_alternating(w)",
        "(w[1:] == rc(w)[1:])",
        f"(({a}, {b}) in {{(i, m{depth}) for i in w for m{depth} in range(i, {c})}})",
        f"(w[{a}:] not in {{w[:i] for i in range({b}) if i != {c}}})",
    ]
    if depth:
        k = f"j{depth}"
        x, y = (random_truth(random, depth - 1, names) for _ in range(2))
        body, kept = (random_truth(random, depth - 1, [*names, k]) for _ in range(2))
        forms += [f"({x} and {y})", f"({x} or {y})", f"(not {x})", f"implies({x}, {y})"]
        forms += [f"all({body} for {k} in range({a}, {b}))", f"any({body} for {k} in w if {kept})"]
    return random.choice(forms)


def random_claims(seed, how_many, depth):
    random = Random(seed)
    for _ in range(how_many):
        x, y, z = (random_truth(random, random.randint(1, depth), []) for _ in range(3))
        body = random.choice([
            f"return {x}", f"return {x} or {y}", f"assume({x})\n    return {y}",
            f"if {x}:\n        assume({y})\n    assert {z}", f"assert {x} or {z}\n    assume({y})",
        ])  # fmt: skip
        yield body, stated(f"@claim(w=permutations)\ndef case(w):\n    {body}\n")


def outcomes_that_the_formula_agrees_with(body, claim, members):
    symbols, evaluate, plain = Symbols(), Evaluator(), Plain(claim)
    statement = Reader(symbols).statement(claim)
    (x,) = statement.variables.values()
    for member in members:
        outcome, values = plain([member]), {x.name: member}
        if outcome is Outcome.ERROR:
            assert not is_true(evaluate, statement.safety, values), (body, member)
        elif evaluate(statement.formula, values) == (outcome in FAILURES):
            # Where a power may be a fraction, the formula says nothing and is not safe.
            assert outcome in FAILURES and not evaluate(statement.safety, values), (body, member)
        assert outcome in FAILURES or evaluate(statement.returned, values), (body, member)
        yield outcome
    symbols.require_true(evaluate)


def is_true(evaluate, term, values):
    """A condition may mention the value of a call, after saying that it returns."""
    try:
        return evaluate(term, values)
    except (IndexError, ValueError):
        return False


def test_formulas_of_random_statements_agree_with_plain_python():
    seen = set()
    for body, claim in random_claims(1, 100, depth=2):
        seen.update(outcomes_that_the_formula_agrees_with(body, claim, PERMS))
    assert len(seen) == 4


def random_path_statement(random):
    def path(depth):
        q, r = (path(depth - 1) if depth else "p" for _ in range(2))
        built = ["p", f"rev({q})", f"psi({q})", f"arch({q})", f"({q} + {r})", "Path('nde')"]
        return random.choice([*built, f"front({q})", f"inner({q})", f"Path({q}[1:-1])"])

    def number():
        q = path(1)
        value = random.choice(["x", "y", "y - x", "1", f"(x, y + 1, 'e') in steps({q})"])
        test = random.choice(["s == 'd'", "s in 'ne'", "y == x + 1", "s != p[-1]", "x < y"])
        each = f"int({value}) for x, y, s in steps({q}) if {test}"
        return random.choice([
            f"sum({each})", f"max([{each}], default=0)", f"next(({each}), 7)", f"min({each})",
            f"len({q})", f"{q}.count('n')", f"size({q})", f"len(notch_features({q}))",
            f"level_features({q})[0]", f"sum(size(b) == 1 for b in blocks({q}))", f"[{each}][0]",
        ])  # fmt: skip

    forms = [f"{number()} <= {number()}", f"{number()} == {number()}", f"{path(1)} == {path(1)}"]
    return random.choice([*forms, f"{path(1)}[0] == {path(1)}[-1]", f"'d' in {path(1)}"])


def test_formulas_of_random_statements_on_paths_agree_with_plain_python():
    random, seen = Random(3), set()
    imports = "from schroeder.grammar import blocks\nfrom schroeder.parts import front, inner\n"
    imports += "from schroeder.paths import steps\n"
    for _ in range(80):
        body = random_path_statement(random)
        claim = stated(f"{imports}@claim(p=paths)\ndef case(p):\n    return {body}\n")
        seen.update(outcomes_that_the_formula_agrees_with(body, claim, PATHS))
    assert seen == {Outcome.TRUE, Outcome.FALSE, Outcome.ERROR}


def test_no_random_statement_that_fails_is_proved(monkeypatch):
    monkeypatch.setattr(strategy, "_STAGES", strategy._STAGES[:1])  # Failing in full takes seconds.
    monkeypatch.setattr(strategy._Search, "explained", lambda *_: [])
    monkeypatch.setattr(strategy, "plans", lambda *_: [Plan()])
    proved = 0
    for body, claim in random_claims(2, 35, depth=1):
        argued = Proof(claim.id, None, (), (), "", 0)
        if not proving._attempt(replace(claim, proof=argued), print).failure:
            proved += 1
            plain = Plain(claim)
            members = (w for n in range(6) for w in literal_members(claim.domains["w"], n))
            assert not any(plain([w]) in FAILURES for w in members), body
    assert proved >= 3


@pytest.mark.parametrize(
    ("helper", "expression"),
    [
        ("x = 0\n    for k in range(n):\n        x += 2\n    return x", "f(n) == 2 * n"),
        (
            "x, y = 0, 1\n    for k in range(2, n):\n        x, y = y, x\n    return x + y",
            "f(n) == 1",
        ),
        ("return sum(k % 2 for k in range(n))", "f(n) == n // 2"),
        ("if n > 3:\n        return 3\n    return n", "f(n) == min(n, 3)"),
    ],
)
def test_loops_and_sums_are_read_for_every_number_of_turns(helper, expression):
    for tail, failure in ("", False), (" and f(n) + n != 600", True):
        text = (
            f"def f(n):\n    {helper}\n@claim(n=sizes)\ndef case(n):\n    return {expression}{tail}"
        )
        claim = stated(text)
        argued = Proof("case", "n", (), (), "", 0)
        attempt = proving.run(replace(claim, proof=argued), Unit("case", "proof", 0)).attempt
        assert (bool(attempt.failure), attempt.unread) == (failure, [])
