"""Claims about counts: what is proved, and above all what is not."""

import textwrap
from contextlib import suppress
from dataclasses import replace

import pytest

from harness import stated
from lemmacheck.engines import proving
from lemmacheck.engines.proving_counts import NotCounted, attempt
from lemmacheck.engines.units import Unit
from lemmacheck.language.claims import Proof
from lemmacheck.proofs.counting import arithmetic
from lemmacheck.running.loading import discovery

# Classical counts, for n ≥ 1: A and B have 2^(n−1) members, Q has C(n, 2) + 1, and F has the
# Fibonacci numbers 1, 2, 3, 5, ….
CLASSES = """
import math
import lemmacheck
from functools import cache, wraps
from math import comb
A, B, Q, F = Av(123, 132), Av(132, 213), Av(132, 321), Av(123, 132, 213)
"""


def statement(body, before="", options="min_n=1", domain="sizes"):
    lines = textwrap.indent(textwrap.dedent(body).strip(), "    ")
    head = f"@claim(n={domain}, {options})\ndef statement(n):"
    return stated(f"{CLASSES}{textwrap.dedent(before)}\n{head}\n{lines}\n")


def tried(*args, **options):
    """None where the claim is left to the general prover."""
    with suppress(NotCounted):
        return attempt(statement(*args, **options))


def is_proved(result):
    return result is not None and not result.failure


@pytest.mark.parametrize("name", ["theorem_3_14", "theorem_3_15", "generating_functions"])
def test_the_counts_of_the_paper_are_proved(name):
    claims = discovery.load(discovery.paper_folder() / f"{name}.py").claims
    wanted = {name, "generating_function_of_permutations", "generating_function_of_involutions"}
    results = [attempt(claim) for claim in claims if claim.id in wanted]
    assert results
    for result in results:
        assert is_proved(result) and not result.unread
        assert len(result.certificates) == len(result.figures) == 1


FIBONACCI = """
@cache
def fib(k):
    return k if k < 2 else fib(k - 1) + fib(k - 2)
"""


@pytest.mark.parametrize(
    "body",
    [
        "return count(A, n) == 2 ** (n - 1) == 1 << n - 1",
        "return equinumerous(A, B, n)",
        "return equinumerous(A, permutations.avoiding(213, [3, 1, 2]), n)",
        "return equinumerous(A, Av(231, 312) & centrosymmetric, n + 1, m=2 * n + 1)",
        "return all(count(X, n) == count(A, n) for X in (B, Av('231', '321')))",
        "return lemmacheck.count(Q, n=n) == math.comb(n, 2) + 1 == (n * n - n + 2) // 2",
        "return count(F, n) == fib(n + 1)",
        "return n < 3 or count(F, n) == count(F, n - 1) + count(F, n - 2)",
        "return count(F, n) ** 2 - count(F, n - 1) * count(F, n + 1) == (-1) ** n",
        "return count(A, n) == sum(count(A, k) for k in range(n))",
        "return sum(map(fib, range(n + 1))) == count(F, n + 1) - 1",
        "return count(Av(231, 312) & centrosymmetric, n) == 2 ** (n // 2)",
        "return count(Av(123, 321), n) == ((1, 1, 2, 4, 4)[n] if n < 5 else 0)",
        "return count(Q, n) >= n and count(A, max(n - 3, 0)) == 2 ** max(n - 4, 0)",
        "assume(n % 3 == 2)\nassert count(F, n) % 2 == 0, 'odd'",
        "for k in range(n):\n    assert count(A, k) == count(B, k)",
    ],
)
def test_a_true_claim_is_proved(body):
    assert is_proved(tried(body, FIBONACCI))


def test_a_count_that_obeys_a_recurrence_only_up_to_length_20():
    """The identity has every length up to 20, and no more."""
    result = tried("return count(R, n) == count(R, n - 1)", "R = Av(21, range(1, 22))")
    assert result.failure.endswith("false at n = 21")


LATE = """
def late(k):
    a, b, c = 1, 0, 0
    for i in range(k):
        a, b, c = a, b + comb(i, 30), c + b
    return c

def slips(k):
    if k == 40:
        return 2 * slips(k - 1) + 1
    return 1 if k < 2 else 2 * slips(k - 1)
"""


@pytest.mark.parametrize(
    ("body", "size"),
    [
        ("return count(A, n) == 2 ** (n - 1) + comb(n, 21)", 21),
        ("return count(A, n) == 2 ** (n - 1) + n // 50", 50),
        ("return count(A, n) == 2 ** (n - 1) + (n == 77)", 77),
        ("return count(A, n) == 2 ** (n - 1) + (n % 30 == 0)", 30),
        ("return count(A, n) == 2 ** (n - 1) + late(n)", 32),
        ("return count(A, n) == slips(n)", 40),
        ("return count(A, n) == 2 ** min(n - 1, 25)", 27),
        ("return count(A, n) % 2**20 == 2 ** (n - 1)", 21),
        ("return count(Q, n) < 1000", 46),
        ("return count(A, n) != 2**30", 31),
        ("return count(A, n) == 2 ** (n - 1) + sum(1 for k in range(20, n, 7))", 21),
        ("assert equinumerous(A, B, n)\nassert n < 60", 60),
        ("return equinumerous(A, Q, n)", 4),
    ],
)
def test_a_claim_that_fails_late_is_shown_to(body, size):
    assert tried(body, LATE).failure.endswith(f"false at n = {size}")


HONEST = "def f(k):\n    return 2 ** (k - 1)\n"

# Blank lines part them. At the sizes that plain Python is asked about, most of them are right.
WRONG = """
def f(k):
    return 2**k / 2 + 1 - 1

def f(k):
    return 2 ** (k - 1) * 2 ** (30 - k) // 2 ** (30 - k)

def f(k):
    return 2 ** (k - 1) + (k > 10**6)

def f(k):
    return 2 ** (k - 1) + (k % 1009 == 0)

def f(k):
    unused = 1 // (k - 30)
    return 2 ** (k - 1)

def f(k):
    unused = count(A, 30 - k)
    return 2 ** (k - 1)

def f(k):
    unused = ((0,) * 30)[k]
    return 2 ** (k - 1)

def f(k):
    assert k < 30
    return 2 ** (k - 1)

def f(k):
    if k < 30:
        return 2 ** (k - 1)

x = 0
def f(k):
    if k < 30:
        x = 0
    return 2 ** (k - 1) + x

def f(k):
    for i in range(abs(k - 30)):
        pass
    j = i
    return 2 ** (k - 1)

def f(k):
    return 1 if k < 2 else 2 * f(k - 1) if k < 30 else f(k)

def f(k):
    return 1 if k < 2 else 2 * f(k - 1) if k < 30 else f(k + 1) - 2 ** (k - 1)

def f(k):
    assert k > 0
    return 1 if k < 2 else 2 * f(k - 1) + (0 * f(k - 40) if k > 30 else 0)

def f(k):
    a = 1
    for i in range(k - 1):
        a = 2 * a + (a > 10**9)
    return a

def f(k):
    a = 1
    for i in range(k - 1):
        a = 2 * a % 2**40
    return a

def f(k):
    a = 1
    for i in range(k - 1):
        a = 2 * a + k // 30
    return a

def f(k):
    a = 1
    for i in range(k - 1):
        a = 2 * a + (i == 50)
    return a

def f(k):
    a = 1
    for i in range(k - 1):
        if i == 30:
            break
        a *= 2
    return a

def f(k):
    a = 1
    for i in range(k - 1):
        if i == 30:
            return a
        a *= 2
    return a

def f(k):
    a = 1
    for i in range(k - 1):
        assert i != 30
        a *= 2
    return a

def f(k):
    a = 1
    for i in range(k, 1, -1):
        a = 2 * a + i // 30
    return a

def f(k):
    return 2 ** (k - 1) + any(i == 30 for i in range(k))

def f(k):
    return 2 ** (k - 1) + 1 - any([1 // (30 - k * i) >= 0 for i in (0, 1)])

def f(k):
    return 2 ** (k - 1)
real = count
@wraps(real)
def count(X, k):
    return real(X, k) + k // 30

def f(k):
    return 2 ** (k - 1)
A = A.where(lambda w: len(w) < 30)

def f(k):
    return 2 ** (k - 1)
A &= alternating

def f(k):
    return 2 ** (k - 1)
A = inversion_sequences.avoiding(123, 132)

x = 0
def other():
    global x
    x = 1
def f(k):
    return 2 ** (k - 1) + x

import types
m = types.ModuleType('m')
m.x = 0
def other():
    m.x = 1
def f(k):
    return 2 ** (k - 1) + m.x

x = ([0],)
def other():
    x[0][0] = 1
def f(k):
    return 2 ** (k - 1) + x[0][0]

def f(k):
    a = b = [0]
    a += [1] if k > 30 else []
    return 2 ** (k - 1) + b[-1]
"""


@pytest.mark.parametrize("before", WRONG.strip().split("\n\n"))
def test_a_helper_that_goes_wrong_out_of_sight_gives_no_proof(before):
    assert not is_proved(tried("return count(A, n) == f(n)", before))


def test_those_helpers_differ_from_one_that_does():
    assert is_proved(tried("return count(A, n) == f(n)", HONEST))


@pytest.mark.parametrize(
    "body",
    [
        "return count(A, n)",
        "return n < 30 and equinumerous(A, B, n) or n",
        "if n < 30:\n    return equinumerous(A, B, n)",
        "return equinumerous(A, B, n) and count(A, n > 0 if n > 30 else 1) == 1",
        "return equinumerous(A, B, n - 2)",
        "return equinumerous(A, B, n) and (n < 30 or (1, 2) == [1, 2])",
        "assume(n < 0)\nreturn equinumerous(A, B, n)",
        "if n < 0:\n    assert equinumerous(A, B, n)",
    ],
)
def test_a_claim_that_errs_or_says_nothing_gives_no_proof(body):
    assert not is_proved(tried(body))


def test_the_sizes_spoken_of_are_heeded():
    body = "return 2 * count(A, n) == 2**n"
    assert tried(body, options="").failure.endswith("n = 0")
    assert is_proved(tried(body, options="", domain="sizes.where(lambda n: n % 2 == 1)"))


@pytest.mark.parametrize(
    "body", ["return n + n == 2 * n", "return count(paths, n) > 0", "return count(A, n * n) > 0"]
)
def test_a_claim_of_another_sort_is_left_alone(body):
    assert tried(body) is None


@pytest.mark.usefixtures("impatient")
@pytest.mark.parametrize(
    ("body", "culprit", "reason"),
    [
        ("equinumerous(Av(123), Av(132), n)", "Av(123)", "cannot close"),
        ("count(words(2), n) == 2**n", "words(2)", "only classes of permutations"),
        ("count(paths, n) > 0", "paths", "only classes of permutations"),
        ("count(A.where(is_involution), n) > 0", "`A.where(is_involution)`", "no other condition"),
        ("count(A, n) <= math.factorial(n)", "`math.factorial(n)`", "linear recurrence"),
    ],
)
def test_a_count_that_is_not_proved_gives_its_real_reason(body, culprit, reason):
    claim = replace(statement(f"return {body}"), proof=Proof("statement", None, (), (), "", 0))
    result = proving.run(claim, Unit(claim.id, "proof", 0)).attempt
    assert result.failure.startswith(culprit)
    assert len(result.details) == 1 and reason in result.details[0]


def test_a_reading_that_plain_python_contradicts_is_not_used(monkeypatch):
    monkeypatch.setattr(arithmetic, "binomial", lambda u, k: 0)
    assert "plain Python" in tried("return count(Av(12), n) == 1 + comb(n, 3)").failure
