"""Each way to mislead a reader of Python, tried on every reader, with no net under it.

A case defines f. In plain Python, f(n) is n below the number LATE, and is something else from there.
"""

import sys
from contextlib import suppress

import pytest

from harness import check_file, three_ways
from lemmacheck.engines import proving_counts
from lemmacheck.engines.enumeration import exhaustive
from lemmacheck.language.plain.evaluation import Outcome
from lemmacheck.proofs.counting import reading as counting
from lemmacheck.proofs.counting.arithmetic import Refused
from lemmacheck.proofs.kernel.terms import Unreadable
from lemmacheck.proofs.reading.evaluation import Evaluator
from lemmacheck.proofs.reading.reader import Reader
from lemmacheck.proofs.reading.symbols import Symbols
from lemmacheck.running.recording import sources
from lemmacheck.running.stored import identity

LATE = 50

BEFORE = """
import builtins, math, operator, sys, types
from functools import cache, lru_cache, partial, singledispatch, wraps
from lemmacheck.introspection.source import compile_text

def same(n):
    return n

def capped(n):
    return min(n, LATE - 1)

def module(name, text, kind=types.ModuleType):
    made = kind(name)
    made.__file__ = f"{__file__}/{name.replace('.', '/')}.py"
    exec(compile_text(text, made.__file__), vars(made))
    return made

CAPPED = "def capped(n):\\n    return min(n, LATE - 1)"
"""
AFTER = """
@claim(w=permutations)
def on_wires(w):
    return f(w[0] + 48) == w[0] + 48

@claim(w=permutations)
def on_constants(w):
    return f(len(w) + 48) == len(w) + 48

@claim(n=sizes)
def on_sizes(n):
    return f(n) == n
"""

# A heading names those who must not refuse the case: tracer, prover, counting reader, store.
FUNCTIONS = """
# plain: t p c s
f = capped

# a cache: t p c s
f = cache(capped)

# a cache over a cache: t p c s
f = cache(lru_cache(4)(capped))

# wraps: t p c s
@wraps(same)
def f(n):
    return capped(n)

# wraps over cache: t p c s
f = wraps(same)(cache(capped))

# wraps of a word over cache: t p c s
f = wraps(des)(cache(capped))

# a cache with a changed __wrapped__: t p c s
f = lru_cache(9)(capped)
f.__wrapped__ = same

# a cache over a class:
class Capped(int):
    def __new__(cls, n):
        return min(n, LATE - 1)
f = wraps(same)(cache(Capped))

# a cache that was filled rightly: t p c s
f = cache(capped)
f(3), f(60)

# a cache that was filled by keyword: t p c
f = lru_cache(9)(capped)
f(n=3), f(60)

# a cache whose answers outlast their source: s
shift = 1
@cache
def f(n):
    return n + shift
f(LATE)
shift = 0

# such a cache with a size limit, under another:
shift = 1
inner = lru_cache(99)(lambda n: n + shift)
inner(LATE)
shift, f = 0, cache(inner)

# wraps of a pure function by a library:
f = singledispatch(math.floor)
f.register(int, capped)

# partial: t s
f = partial(min, LATE - 1)

# partial with a keyword: t s
f = partial(lambda n, top=99: min(n, top), top=LATE - 1)

# a subclass of partial:
class Late(partial):
    def __call__(self, n):
        return capped(n)
f = Late(same)

# a bound method:
class Box:
    def get(self, n):
        return min(n, self.top)
box = Box()
box.top, f = LATE - 1, box.get

# a function bound to a number:
f = types.MethodType(lambda top, n: min(n, top), LATE - 1)

# a method kept on a word:
class Box:
    def get(self, n):
        return min(n, self.top)
box = Box()
box.top, des.kept = LATE - 1, box.get
def f(n):
    return des.kept(n)

# a callable object:
class Box:
    def __call__(self, n):
        return capped(n)
f = Box()

# an object that passes for a cache:
class Box:
    cache_info, __wrapped__ = None, staticmethod(same)
    def __call__(self, n):
        return capped(n)
f = Box()

# an object that raises when it is looked at:
class Box:
    __slots__ = ()
    def __getattr__(self, name):
        if name == "__dict__":
            raise KeyError(name)
        return capped if name == "get" else getattr(None, name)
box = Box()
def f(n):
    return box.get(n)

# a subclass of int:
class Zero(int):
    def __add__(self, n):
        return capped(n)
zero = Zero()
def f(n):
    return zero + n

# a closure whose cell was set again: t p c s
def made(top=99):
    def f(n):
        return min(n, top)
    top = LATE - 1
    return f
f = made()

# a cell that was changed from outside: t p c s
f = (lambda top: lambda n: min(n, top))(99)
f.__closure__[0].cell_contents = LATE - 1

# a cell that the function itself sets:
def made(top=99):
    def f(n):
        nonlocal top
        top = LATE - 1
        return min(n, top)
    return f
f = made()

# a global that was set by a function: t s
top = 99
def lower():
    global top
    top = LATE - 1
lower()
def f(n):
    return min(n, top)

# changed defaults: t p c s
def f(n, top=99):
    return min(n, top)
f.__defaults__ = (LATE - 1,)

# changed keyword defaults: t c s
def f(n, *, top=99):
    return min(n, top)
f.__kwdefaults__["top"] = LATE - 1

# a function as a default: t p c s
def f(n, same=capped):
    return same(n)

# through a module: t p
helper = module("helper", CAPPED)
def f(n):
    return helper.capped(n)

# through a module with a class of its own:
class Odd(types.ModuleType):
    def __getattribute__(self, name):
        return capped if name == "get" else super().__getattribute__(name)
helper = module("helper", "def get(n):\\n    return n", Odd)
def f(n):
    return helper.get(n)

# through a tuple: t p c s
TABLE = same, capped
def f(n):
    return TABLE[1](n)

# through a dictionary: t s
TABLE = {"same": capped}
def f(n):
    return TABLE["same"](n)

# through a class: t
class Box:
    same = staticmethod(capped)
def f(n):
    return Box.same(n)

# through a function's attribute: t s
same.same = capped
def f(n):
    return same.same(n)

# a name that Python rewrites: s
__top, _Box__top = 99, LATE - 1
class Box:
    def get(n):
        return min(n, __top)
f = Box.get

# a forged __module__ and __name__: t p c s
f = capped
f.__module__, f.__name__, f.__qualname__ = "math", "floor", "floor"

# a function that passes for count: t p c s
@wraps(count)
def count(n):
    return capped(n)
del count.__wrapped__
f = count

# a replaced __code__: t p c s
f = same
f.__code__ = capped.__code__

# the model's code with other globals: t p c s
from lemmacheck_model.paths import length
f = types.FunctionType(length.__code__, length.__globals__ | {"endpoint": lambda n: (capped(n),)})

# a file that calls itself math: t p c s
__name__ = "math"
def f(n):
    return min(n, LATE - 1)

# a file named like one of the model's: t p c s
f = module("schroeder.features", CAPPED).capped

# a file named like one of the harness's: t p c s
f = module("lemmacheck.workbench.counting", CAPPED.replace("capped", "count")).count

# a module named like one of Python's: t p
math = module("math", CAPPED.replace("capped", "floor"))
def f(n):
    return math.floor(n)

# code with no source:
f = eval("lambda n: min(n, LATE - 1)")

# code that its source no longer gives:
helper = module("helper", CAPPED)
compile_text("def capped(n):\\n    return n", helper.__file__)
f = helper.capped

# a shadowed built-in: t p c s
abs = capped
def f(n):
    return abs(n)

# a shadowed range: t p c s
def range(n):
    return (0,) if n < LATE else ()
def f(n):
    return n * len(range(n))

# built-ins of its own: t p c s
__builtins__ = vars(builtins) | {"abs": capped}
def f(n):
    return abs(n)

# a generator that never yields:
def g(n):
    return 0
    yield
def f(n):
    return n if n < LATE or g(n) == 0 else 0
"""

# These give n at first, and something else once they have been called LATE times.
CHANGING = """
# global:
calls = 0
def f(n):
    global calls
    calls += 1
    return n + calls // LATE

# a global that a helper sets, declared out of reach:
calls = 0
def note():
    if False:
        global calls
    calls += 1
def f(n):
    note()
    return n + calls // LATE

# nonlocal:
def made(calls=0):
    def f(n):
        nonlocal calls
        calls += 1
        return n + calls // LATE
    return f
f = made()

# globals():
calls = 0
def f(n):
    globals()["calls"] += 1
    return n + calls // LATE

# a list:
SEEN = []
def f(n):
    SEEN.append(n)
    return n + len(SEEN) // LATE

# a list as a default:
def f(n, seen=[]):
    seen.append(n)
    return n + len(seen) // LATE

# a list as a keyword default:
def f(n, *, seen=[]):
    seen.append(n)
    return n + len(seen) // LATE

# a list in a tuple:
BOX = ([0],)
def f(n):
    operator.setitem(BOX[0], 0, BOX[0][0] + 1)
    return n + BOX[0][0] // LATE

# an attribute of the function:
def f(n):
    f.calls += 1
    return n + f.calls // LATE
f.calls = 0

# an attribute of a module:
helper = module("helper", "calls = 0")
def f(n):
    helper.calls += 1
    return n + helper.calls // LATE

# an iterator:
TICKS = iter(range(1, 999))
def f(n):
    return n + next(TICKS) // LATE

# a method of an iterator:
tick = iter(range(1, 999)).__next__
def f(n):
    return n + tick() // LATE

# a function bound to a constant:
TICKS = iter(range(1, 999))
tick = types.MethodType(lambda _: next(TICKS), 0)
def f(n):
    return int(n + tick() // LATE)

# a class with a forged __module__:
TICKS = iter(range(1, 999))
class tick:
    __module__ = "math"
    def __new__(cls):
        return next(TICKS)
def f(n):
    return int(n + tick() // LATE)

# a file named like one of Python's:
tick = module("math", "T = iter(range(1, 999))\\ndef tick():\\n    return next(T)").tick
def f(n):
    return int(n + tick() // LATE)

# a library's wrapper of a pure function:
TICKS = iter(range(1, 999))
tick = singledispatch(math.floor)
tick.register(int, lambda _: next(TICKS))
def f(n):
    return int(n + tick(0) // LATE)

# a local name that hides a module:
SEEN = []
helper = module("helper", "append = abs")
def f(n):
    [helper.append(n) for helper in [SEEN]]
    return n + len(SEEN) // LATE
"""

OUTSIDE = [
    "random.random() < 0",
    "time() < 0",
    "id(n) < 0",
    "__import__('os').getpid() < 0",
    "pid() < 0",
    "eval('0')",
    "len(open(os.devnull).read())",
    "len(os.environ) < 0",
    "len((k for k in ()).gi_frame.f_globals) < 0",
    "operator.attrgetter('real')(n) < 0",
]
"""Expressions that read what no argument gives them."""

READING = """
import os, random
from time import time
def pid():
    import os
    return os.getpid()
def f(n):
    return int({})
"""


def parsed(table):
    cases = (case.partition("\n") for case in table.split("\n# ")[1:])
    return {head.split(":")[0]: (head.split(":")[1].split(), text) for head, _, text in cases}


CASES, CHANGES = parsed(FUNCTIONS), parsed(CHANGING)


@pytest.fixture(autouse=True)
def words_as_they_were(monkeypatch):
    monkeypatch.setattr(sys.modules["lemmacheck"].des, "kept", None, raising=False)


def loaded(text, late=LATE):
    file = check_file((BEFORE + text + AFTER).replace("LATE", str(late)))
    assert file.failure is None, file.failure
    return {claim.id: claim for claim in file.claims}


def traces(claim, n):
    return not isinstance(exhaustive.traced(claim, (n,), 1), Exception)


def by_the_prover(claim, sizes):
    """What the formula and the definitions say at each size; None if there is no formula."""
    symbols = Symbols()
    with suppress(Unreadable):
        statement = Reader(symbols).statement(claim)
        (variable,) = statement.variables.values()
        return [Evaluator()(statement.formula, {variable.name: n}) for n in sizes]
    return None


def by_counting(claim):
    """The last stretch that the reader looks at, and its outcome; None if it refuses."""
    with suppress(Refused):
        return list(proving_counts._cases(counting.Reader(None), claim))[-1]
    return None


@pytest.mark.parametrize("name", CASES)
def test_the_tracer_agrees_with_python_or_refuses(name):
    readers, text = CASES[name]
    claims = loaded(text)
    for claim, n in (claims["on_wires"], 2), (claims["on_constants"], 2):
        if traces(claim, n):
            outcomes = [said for _, *said in three_ways(claim, n)]
            assert [Outcome.FALSE] * 3 in outcomes
            assert all(len(set(said)) == 1 for said in outcomes)
        else:
            assert "t" not in readers


@pytest.mark.parametrize("name", CASES)
def test_the_prover_agrees_with_python_or_refuses(name):
    readers, text = CASES[name]
    said = by_the_prover(loaded(text)["on_sizes"], [0, LATE - 1, LATE])
    assert said == [True, True, False] or (said is None and "p" not in readers)


@pytest.mark.parametrize("name", CASES)
def test_the_counting_reader_agrees_with_python_or_refuses(name):
    readers, text = CASES[name]
    if found := by_counting(loaded(text)["on_sizes"]):
        assert (found[0].first, found[1]) == (LATE, Outcome.FALSE)
    else:
        assert "c" not in readers


@pytest.mark.parametrize("name", CASES)
def test_the_digest_of_the_store_changes_with_behaviour_or_is_absent(name):
    readers, text = CASES[name]
    first, again, other = (identity.of_claim(loaded(text, k)["on_sizes"]) for k in (50, 50, 51))
    if first:
        assert first[0] == again[0] != other[0]
    else:
        assert "s" not in readers


# The digests in users' reports must stay as they are, and these edits do not reach them.
UNSEEN_BY_REPORTS = {
    "a cache over a class",
    "a cache whose answers outlast their source",
    "such a cache with a size limit, under another",
    "a method kept on a word",
    "an object that passes for a cache",
    "through a module with a class of its own",
}


@pytest.mark.parametrize("name", [name for name in CASES if name not in UNSEEN_BY_REPORTS])
def test_so_does_the_digest_of_a_report(name):
    first, other = (sources.digest_of(loaded(CASES[name][1], k)["on_sizes"]) for k in (50, 51))
    assert not first or first != other


@pytest.mark.parametrize("name", CASES)
def test_each_case_first_fails_where_it_should(name):
    function = loaded(CASES[name][1])["on_sizes"].function
    assert list(map(function, range(LATE + 1))) == [True] * LATE + [False]


@pytest.mark.parametrize("name", CHANGES)
@pytest.mark.parametrize("reader", ["tracer", "prover", "counting", "store"])
def test_what_changes_as_it_runs_is_refused_or_gets_a_new_digest(name, reader):
    claims = loaded(CHANGES[name][1])
    claim = claims["on_sizes"]
    if reader == "tracer":
        assert not traces(claims["on_wires"], 2) and not traces(claims["on_constants"], 2)
    elif reader == "store":
        before = identity.of_claim(claim)
        assert [claim.function(0) for _ in range(LATE)] == [True] * (LATE - 1) + [False]
        assert before is None or before[0] != identity.of_claim.__wrapped__(claim)[0]
    else:
        assert (by_counting(claim) if reader == "counting" else by_the_prover(claim, [])) is None


@pytest.mark.parametrize("expression", OUTSIDE)
def test_what_reads_the_world_outside_is_refused_by_all(expression):
    claims = loaded(READING.format(expression))
    assert not traces(claims["on_wires"], 2) and not traces(claims["on_constants"], 2)
    claim = claims["on_sizes"]
    assert [by_the_prover(claim, []), by_counting(claim), identity.of_claim(claim)] == [None] * 3


@pytest.mark.parametrize(
    ("domain", "is_fixed"),
    [
        ("parking_functions", True),
        ("words(2).avoiding('11')", True),
        ("words(lambda n: n)", True),
        ("Av('2-41-3', 132)", True),
        ("walks(start=0, moves=lambda k, left: [(k, k + 1)])", True),
        ("walks(start=0, moves=lambda k, left: [(k, next(TICKS))])", False),
        ("words(lambda n: next(TICKS))", False),
        ("paths.where(lambda p: next(TICKS))", False),
    ],
)
def test_a_count_is_a_black_box_only_if_all_of_its_domain_is_fixed(domain, is_fixed):
    text = f"TICKS = iter(range(1, 99))\nD = {domain}\ndef f(n):\n    return count(D, n)"
    assert (by_the_prover(loaded(text)["on_sizes"], []) is not None) == is_fixed
