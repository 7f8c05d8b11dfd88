"""What the rules of the grammar refer to: domains, variables, and the globals of the module."""

# Each has a few dozen members at most.
DOMAINS = {
    "permutation": """
        8 permutations, 4
        5 permutations, 3
        2 Av(«231¦321¦"2-31"»), 4
        1 «involutions, 4¦Av(123, 132, 213), 5¦Av(132, 213, 321), 6»
        1 permutations.where(lambda w: ‹truth›), «3¦4»
    """,
    "word": """
        3 «words(3), 3¦words(2), 4¦cayley_permutations, 3¦parking_functions, 3»
        3 «set_partitions¦inversion_sequences¦ascent_sequences», «3¦4»
        1 motzkin_paths, «4¦5»
    """,
    "path": """
        3 paths, 3
        2 «dyck_paths, 3¦dyck_paths, 4¦D_paths, 3»
    """,
}

# The argument, and the other kinds of object as they are made from it.
ARGUMENTS = {"permutation": "w", "word": "w", "path": "p"}
_PATH_OF_A_WORD = """
    1 p = Path("".join(«"ne" if v % 2 else "d"¦["d", "ne"][v > w[0]]» for v in w[:3]))
    1 p = Path("nde" if w[0] < w[1] else "nnee" if w[1] < w[2] else "dne")
"""
OBJECTS = {
    "permutation": {"sigma": "1 sigma = w", "p": _PATH_OF_A_WORD},
    "word": {
        "sigma": "1 sigma = standardize([4 * v + k for k, v in enumerate(w[:3])])",
        "p": _PATH_OF_A_WORD,
    },
    "path": {
        "w": """
            2 w = tuple("end".index(c) for c in p«¦[:3]¦[-3:]»)
            1 w = «phi(p)¦(p.count("d"), p.find("e"), p.rfind("n"))»
        """,
        "sigma": "1 sigma = phi(p)",
    },
}

# How each variable starts, which may be from those above it.
VARIABLES = {
    "x": "1 x = «0¦1¦w[0]¦w[-1]»",
    "y": "1 y = «2¦w[1]»",
    "maybe": "1 maybe = «None¦None¦w[0] if w[0] > w[1] else None»",
    "xs": "1 xs = «[]¦[2, 0]¦list(w)¦list(w[:2])¦[v for v in w if v > w[0]]»",
    "ys": "1 ys = «[]¦[1]¦xs¦list(w[1:])»",
    "rows": "1 rows = «[xs, [0]]¦[[], [w[0]]]¦[[v] for v in w[:2]]»",
    "queue": "1 queue = deque(«¦w¦w[:2]¦xs»)",
    "text": """1 text = «""¦"ne"¦"".join("ne"[v % 2] for v in w)¦"n" * (w[0] % 3) + "e"»""",
    "seen": "1 seen = «set()¦{1, 3}¦{w[0]}¦set(w[1:])»",
    "table": "1 table = «{}¦{1: 0}¦{w[0]: 2, 1: w[1]}¦dict(enumerate(w[:2]))¦defaultdict(int)»",
    "tally": "1 tally = Counter(«¦w[:2]¦v % 2 for v in w»)",
    "groups": "1 groups = defaultdict(«list¦list¦lambda: [x]¦lambda: xs»)",
    "rest": "1 rest = iter(«w¦w¦xs¦list(w[1:])¦v for v in w if v != 2»)",
    "fresh": "1 fresh = counting_from(«0¦w[0]»)",
    "helper": """
        1 def helper(v):
              nonlocal …
              ‹step v›
              return ‹number v› % 5
    """,
    "produce": """
        2 def produce():
              nonlocal …
              for v in «w¦w¦xs¦range(3)»:
                  ‹step v yield break›
                  «yield v¦if v > w[0]: yield v¦if ‹truth v›: yield v»
        1 def produce():
              nonlocal …
              ‹step yield›
              if ‹truth›:
                  yield ‹number›
              «pass¦‹step yield›»
    """,
}

# How a variable shows in the result, if not as itself. The order of a dictionary counts.
SHOWN = {
    "queue": "list(queue)",
    "table": "list(table.items())",
    "tally": "list(tally.items())",
    "groups": "list(groups.items())",
    "fresh": "fresh()",
    **dict.fromkeys(("rest", "helper", "produce")),
}

IMPORTS = """
import bisect, copy, functools, heapq, itertools, math, operator, re
from collections import Counter, defaultdict, deque
from fractions import Fraction
from functools import cache, partial, reduce, wraps
from itertools import accumulate, chain, combinations, combinations_with_replacement, compress
from itertools import dropwhile, filterfalse, groupby, islice, pairwise, product, repeat
from itertools import starmap, takewhile, zip_longest
from lemmacheck import *
"""

# A program has those that it names. Each may name those above it.
GLOBALS = """
NUMBERS = [3, 0, -1, 2]
TUPLES = ((1, 2), (2,), (), (3, 3, 1))
LISTS = [[1], [2, 0, 2], []]
PAIRS = [[(1, 2), (0, 1)], [(2, 2)]]
TEXTS = {0: "ne", 1: "", 2: "nnede", 3: "e n"}
SETS = [{1, 2}, {3}, frozenset({0, 2})]
WEIGHTS = {2: 0, 0: 2, 1: -1}
DICTS = [{1: 2}, {0: 3, 1: 1}, {}]
COUNTERS = [Counter([1, 1, 2]), Counter({0: 2, 1: 0})]
BY_NAME = {"n": 1, "e": -1, "d": 0, "x": 2}
MIXED = [None, 2, "n", (1, 2), [0]]
SWAP = str.maketrans("ne", "en")
SCRATCH = [0]
def same(thing):
    return thing
def shifted(v, by=1):
    return v + by
FUNCTIONS = [abs, shifted, lambda v: v % 2]
HALVE = partial(lambda v, *, by: v // by, by=2)
def total_of(first, *others):
    return first + sum(others)
def gap(u, v):
    if u > v:
        return u - v
    if u < v:
        return 0
def count_in(v, values):
    if v == 0:
        return len(values)
    return values.count(v)
def push(values, v):
    if len(values) < 5:
        values.append(v % 5)
        return 1
    return 0
def take(values):
    return values.pop() if values else -1
def adder(u):
    return lambda v: u + v
def counting_from(k):
    def following():
        nonlocal k
        k += 1
        return k
    return following
@cache
def labeller(name):
    return counting_from(0)
@cache
def zeros(k):
    return [0] * k
@functools.lru_cache(maxsize=None)
def fibonacci(k):
    return 1 if k < 2 else fibonacci(k - 1) + fibonacci(k - 2)
def depth_of(k, left=3):
    return 0 if k <= 0 or not left else 1 + depth_of(k - 1, left - 1)
def twice(function):
    @wraps(function)
    def wrapper(v):
        return function(function(v))
    return wrapper
@twice
def plus_two(v):
    return v + 1
@wraps(shifted)
@cache
def capped(v):
    return min(shifted(v), 2)
def first_ascent(values):
    for k in range(1, len(values)):
        if values[k - 1] < values[k]:
            return k
    return 0
def longest_run(values):
    best, run, last = 0, 0, None
    for v in values:
        run = run + 1 if last is not None and v > last else 1
        best, last = max(best, run), v
    return best
def inversions_of(values):
    return sum(u > v for u, v in combinations(values[:4], 2))
def stack_pass(values):
    stack, output = [], []
    for v in values:
        while stack and stack[-1] < v:
            output.append(stack.pop())
        stack.append(v)
    return output + stack[::-1]
def merge_sorted(values, left=2):
    if len(values) < 2 or not left:
        return list(values)
    return sorted(merge_sorted(values[:1], left - 1) + merge_sorted(values[1:], left - 1))
def rising(values):
    top = 0
    for v in values:
        if v >= top:
            yield v
            top = v
def descents_of(values):
    for k, (u, v) in enumerate(zip(values, values[1:]), 1):
        if u > v:
            yield k
def until_repeat(values):
    met = set()
    for v in values:
        if v % 3 in met:
            return
        met.add(v % 3)
        yield v
def both_ways(values):
    yield from values[:2]
    yield from reversed(values[:2])
def only_if(condition, v):
    if condition:
        yield v
def countdown(k):
    while k > 0:
        yield k
        k -= 1
def places_of(u, values):
    for k, v in enumerate(values):
        if u == v:
            yield k
@cache
def cached_iterator(k):
    return iter(())
def endless(k):
    return endless(k - 1) + 1 if k > 0 else 0
def with_keywords(**named):
    return len(named)
def with_global():
    global SCRATCH
    return len(SCRATCH)
class Box:
    size = 1
    def __call__(self, v):
        return v
BOX = Box()
unwritten = eval("lambda v: v + 1")
"""
