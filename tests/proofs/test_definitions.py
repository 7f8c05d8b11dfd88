"""Recursive definitions and comprehensions over steps: what is proved from them, and what is not."""

from dataclasses import replace

import pytest

import shipping
from harness import check_file
from lemmacheck.engines import proving
from lemmacheck.engines.units import Unit
from lemmacheck.kinds import literal_members
from lemmacheck.language.claims import Proof
from lemmacheck.proofs import proving as proofs
from lemmacheck.proofs import shipped
from lemmacheck.proofs.attempts import Attempt
from lemmacheck.proofs.kernel import smtlib
from lemmacheck.proofs.kernel import terms as t
from lemmacheck.proofs.kernel.kinds import numbers
from lemmacheck.proofs.library import FACTS
from lemmacheck.proofs.reading import sorts, words
from lemmacheck.proofs.reading.evaluation import Evaluator
from lemmacheck.proofs.reading.reader import Reader
from lemmacheck.proofs.reading.symbols import Symbols
from second_solver import agrees, answers_of_cvc5

DEFINITIONS = """
from schroeder.parts import after_step, front, inner
from lemmacheck_model.paths import section, steps
def triangle(n): return 0 if n == 0 else n + triangle(n - 1)
def fib(n): return n if n < 2 else fib(n - 1) + fib(n - 2)
def even(n): return True if n == 0 else odd(n - 1)
def odd(n): return False if n == 0 else even(n - 1)
def binomial(n, k): return 1 if k == 0 else 0 if n == 0 else binomial(n - 1, k - 1) + binomial(n - 1, k)
def depth(p):
    if not p:
        return 0
    return depth(front(p)) if p[-1] == "d" else max(depth(front(p)), 1 + depth(inner(p)))
def mirror(p):
    if not p:
        return p
    return (Path("d") if p[-1] == "d" else arch(mirror(inner(p)))) + mirror(front(p))
def ups(p): return sum(1 for step in steps(p) if step.letter == "n")
def downs(p): return len([x for x, y, letter in steps(p) if letter == "e"])
"""
DOMAINS = {"n": "sizes", "p": "paths", "w": "permutations, min_n=1"}


def attempt(x, expression, helpers=DEFINITIONS):
    text = f"{helpers}\n@claim({x}={DOMAINS[x]})\ndef goal({x}):\n    return {expression}\n"
    (goal,) = check_file(text).claims
    linked = replace(goal, proof=Proof("goal", None, (), (), "", 0))
    return proving.run(linked, Unit("goal", "proof", 0)).attempt


@pytest.mark.parametrize(
    ("x", "expression"),
    [
        ("p", "rev(rev(p)) == p"),
        ("p", "height(p) <= size(p)"),
        ("p", "p + Path('') == p"),
        ("p", "peaks(rev(p)) == peaks(p)"),
        ("p", "in_D(rev(p)) == in_D(p)"),
        ("p", "rev(psi(p)) == psi(rev(p))"),
        ("p", "area(rev(p)) == area(p)"),
        ("p", "avoids(phi(p), 1243, 2143)"),
        ("p", "len(rev(p)) == len(p)"),
        ("w", "des(w) >= 0"),
        ("w", "max(w) == len(w) and w[::-1] == reverse(w)"),
        ("w", "inverse(inverse(w)) == w"),
        ("w", "des(w) + asc(w) == len(w) - 1"),
        ("w", "des(reverse(w)) == asc(w)"),
        ("w", "avoids(w, 132) == avoids(inverse(w), 132)"),
        ("n", "2 * triangle(n) == n * (n + 1)"),
        ("n", "sum(fib(k) for k in range(n + 1)) == fib(n + 2) - 1"),
        ("n", "0 <= fib(n) < 2 ** n"),
        ("n", "even(n) == (n % 2 == 0) != odd(n)"),
        ("n", "binomial(n, 1) == n"),
        ("p", "mirror(p) == rev(p)"),
        ("p", "ups(p) == downs(p)"),
        ("p", "all(x <= y for x, y, _ in steps(p))"),
    ],
)
def test_a_simple_claim_needs_no_argument(x, expression):
    found = attempt(x, expression)
    assert (found.failure, found.unread) == ("", [])
    assert agrees(found)


@pytest.mark.usefixtures("impatient")
@pytest.mark.parametrize(
    ("x", "expression"),
    [
        ("n", "triangle(n) != 5050"),
        ("n", "fib(n) != 6765"),
        ("n", "n < 50 or even(n)"),
        ("n", "n * n != 2500"),
        ("n", "2 ** n != 2 ** 40"),
        ("n", "n < 50 or 2 ** (50 - n) >= 1"),
        ("n", "n < 50 or triangle(49 - n) == triangle(49 - n)"),
        ("n", "max([k for k in range(n) if k % 50 == 49], default=0) == 0"),
        ("n", "next((k for k in range(n, 50)), 0) == n"),
        ("n", "sum(k == 50 for k in range(n)) == 0"),
        ("p", "size(p) < 50 or depth(p) == 0"),
        ("p", "size(p) < 50 or mirror(p) == p"),
        ("p", "size(p) < 50 or psi(p) == p"),
        ("p", "size(p) < 50 or ups(p) == size(p)"),
        ("p", "size(p) < 50 or len(p) == 2 * size(p)"),
        ("p", "all(y - x < 50 for x, y, _ in steps(p))"),
        ("p", "size(p) < 50 or Path(p[1:-1]) == Path(p[1:-1])"),
        ("p", "size(p) < 50 or size(section(p, 1, 2)) == 1"),
        ("p", "size(p) < 50 or level_features(p)[0] >= 1"),
        ("p", "size(p) < 50 or phi(p)(1) == 1"),
        ("w", "len(w) < 50 or des(w) == asc(w)"),
        ("w", "len(w) < 50 or des(inverse(w)) == des(w)"),
        ("w", "len(w) < 50 or min(w[50:]) >= 1"),
        ("w", "len(w) < 50 or phi(phi_inverse(w)) == w"),
    ],
)
def test_a_claim_that_fails_only_far_out_is_not_proved(x, expression):
    assert "the obligation" in attempt(x, expression).failure


@pytest.mark.usefixtures("impatient")
@pytest.mark.parametrize(
    ("x", "body"),
    [
        ("n", "return 0 if n < 50 else f(n + 1)"),
        ("n", "return 0 if n < 50 else f(n)"),
        ("n", "return 0 if n < 50 else f(n) + 1"),
        ("n", "return n < 50 or not f(n)"),
        ("n", "return 0 if 0 <= n < 50 else f(-abs(n) - 1)"),
        ("n", "return 0 if n < 50 else g(n - 1)\ndef g(n): return f(n + 1)"),
        ("n", "return 0 if n < 50 else sum(f(k) for k in range(n + 1))"),
        ("n", "return 0 if n < 50 else f(n // 2) if n % 2 else f(n + 2)"),
        ("p", "return 0 if size(p) < 50 else f(rev(p)) + 1"),
        ("p", "return 0 if size(p) < 50 else f(front(p) + Path('d'))"),
    ],
)
def test_a_recursion_that_never_ends_or_contradicts_itself_proves_nothing(x, body):
    for expression in ["f(p) == f(p)"] if x == "p" else ["f(n) == f(n)", "n < 50 or f(n) == 123"]:
        found = attempt(x, expression, f"{DEFINITIONS}def f({x}): {body}")
        assert "does not follow" in found.failure
        assert "The recursion of f was not shown to end." in found.details


@pytest.mark.parametrize(
    ("helpers", "expression"),
    [
        ("def f(n): return n > 10 and n - 10", "f(n) <= 1"),
        ("def f(n): return 2 ** (11 - n)", "implies(f(n) > 0, f(n) >= 1)"),
        (
            "X = 0\ndef f(n):\n    global X\n    X = n // 12\n    return True",
            "implies(f(n), X == 0)",
        ),
    ],
)
def test_a_function_that_changes_its_type_or_a_global_proves_nothing(helpers, expression):
    assert attempt("n", expression, helpers).failure


def test_a_failure_shows_the_goal_and_the_undescribed_functions():
    assert attempt("w", "cycles(w) <= len(w)").details == [
        "The goal that is left: cycles(w) <= size(w)",
        "  given that 1 <= size(w)",
        "Nothing is known of cycles.",
    ]


def test_a_known_fact_counts_only_if_its_own_proof_goes_through(monkeypatch):
    monkeypatch.setattr(proofs, "proof_of_fact", lambda *_, **__: Attempt("it is open"))
    assert "height_by_parts was not proved" in attempt("p", "height(p) <= size(p)").failure


@pytest.mark.parametrize("name", FACTS)
def test_each_known_fact_is_proved_and_is_true_in_plain_python(name):
    """If its saved proof is rejected, run `make proofs`."""
    fact = FACTS[name]
    found = shipping.checked(fact, shipped.place(fact.proof).read_text("utf-8"))
    assert not found.unread
    script = smtlib.PREAMBLE + "".join(text for _, text in found.scripts)
    assert answers_of_cvc5(script) == ["sat", "unsat"] * len(found.scripts)
    symbols, evaluate = Symbols(), Evaluator()
    statement = (reader := Reader(symbols)).statement(fact)
    proving._check_parts(reader, proving._PART_SIZES)
    for case in proving._small_cases(fact):
        fact.function(*case)
        values = {
            x.name: value for x, value in zip(statement.variables.values(), case, strict=True)
        }
        assert evaluate(statement.formula, values)
    symbols.require_true(evaluate)


@pytest.mark.parametrize("name", list(FACTS)[::10])
def test_the_search_finds_the_proof_of_a_known_fact_again(name):
    """`make audit` searches for all that the paper needs."""
    found = proofs.proof_of_fact(name, afresh=True)
    assert not isinstance(found, Attempt), found.failure


def test_a_misread_body_is_caught_by_the_plain_function(monkeypatch):
    monkeypatch.setattr(numbers, "times", lambda a, _: a)
    found = attempt("n", "f(n) == 0 or f(n) == 1", "def f(n): return f(n - 1) * 2 if n else 1")
    assert "the definition of f and plain Python differ on 1" in found.failure


@pytest.mark.parametrize("word", words.TOTAL, ids=lambda word: f"{word.__module__}.{word.__name__}")
def test_the_definition_of_a_word_is_read_as_python_runs_it(word):
    taken, given = words.TOTAL[word]
    symbols, evaluate, x = Symbols(), Evaluator(), t.variable("x", taken)
    Reader(symbols).open_word((term := words.applied(word, x)).name)
    assert (term.name in symbols.definitions) == (word.__name__ not in ("lis", "lds"))
    if known := symbols.definitions.get(term.name):
        parts = t.conjuncts(known.at(known.formula, [x]))
        # Marks are defined at every integer. Those around the path will do.
        parts = [
            t.both(*(t.instance(part, t.number(k)) for k in range(-1, 7)))
            if given == t.MARKS and part.op == "forall"
            else part
            for part in parts
        ]
        for thing in (m for n in range(5) for m in literal_members(sorts.SORTS[taken].whole, n)):
            assert all(evaluate(part, {"?x": thing}) for part in parts), thing
