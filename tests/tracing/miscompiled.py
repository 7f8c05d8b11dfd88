"""False claims that a release called true, each with the fault of the tracer that did it.

The tracer is mended, so each fault can be put back: the nets must catch it without the mend.
"""

from functools import partial
from typing import NamedTuple

from lemmacheck.tracing.core import iteration
from lemmacheck.tracing.core.values import Choice, Traced, kind_of
from lemmacheck.tracing.interpreter import calls, functions
from lemmacheck.tracing.library import built_ins, dictionaries


class Case(NamedTuple):
    text: str
    n: int
    counterexample: str
    plant: object


def _a_search_goes_on(monkeypatch):
    def generate(self, body, frame, visit):
        guard = self.m.guard
        right(self, body, frame, visit)
        self.m.guard = guard

    right = functions.Tracer._generate
    monkeypatch.setattr(functions.Tracer, "_generate", generate)


def _a_chosen_table_is_only_its_keys(monkeypatch):
    def update(m, target, source=(), /):
        is_chosen = type(source) is Choice and kind_of(source) is None
        right(m, target, iteration.once(m, iteration.items_of(m, source)) if is_chosen else source)

    right = dictionaries._update
    monkeypatch.setattr(dictionaries, "_update", update)


def _reading_ahead_watches_no_list(monkeypatch):
    def bound(m, function, /, *first, **named):
        return Traced(partial(function.call, *first, **named))

    monkeypatch.setattr(iteration, "listings_in", lambda *_: [])
    monkeypatch.setitem(built_ins.FUNCTIONS, partial, bound)


def _wraps_is_believed(monkeypatch):
    monkeypatch.setattr(calls, "under_cache", lambda wrapper: wrapper.__wrapped__)


GENERATOR = """
def calm(w):
    n = len(w)
    for k in range(n + 1):
        if all((w[j] - w[i] - j + i) % n and (w[j] - w[i] + j - i) % n
               for i, j in combinations(range(k), 2)):
            yield k

@claim(w=permutations, min_n=6)
def case(w):
    return len(w) not in calm(w)
"""
TABLE = """
from collections import Counter
WEIGHTS = {k: {"q": 1 + (k == 7)} for k in range(1, 8)}

def longest_zigzag(w):
    best = run = 1
    for a, b in pairwise(w):
        run = run + 1 if abs(a - b) in (3, 4) else 1
        best = max(best, run)
    return best

@claim(w=permutations, min_n=1, max_n=7)
def case(w):
    return Counter(WEIGHTS[longest_zigzag(w)])["q"] == 1
"""
AHEAD = """
from functools import partial

def closes(x, past):
    if abs(x - past[-1]) not in (3, 4):
        return False
    return len(past) > 5 and all(abs(a - b) in (3, 4) for a, b in zip(past[1:], past[2:]))

@claim(w=permutations, min_n=5)
def case(w):
    past = [0]
    for x, closed in zip(w, map(partial(closes, past=past), w)):
        if closed:
            return False
        past.append(x)
    return True
"""
WRAPPED = """
from functools import cache, wraps

@wraps(des)
@cache
def patched(w):
    return -1 if w == (3, 1, 7, 5, 2, 6, 4) else des(w)

@claim(w=permutations, min_n=6)
def case(w):
    return patched(w) >= 0
"""
CASES = {
    "a search over a generator": Case(GENERATOR, 7, "1 3 5 7 2 4 6", _a_search_goes_on),
    "a Counter of a table": Case(TABLE, 7, "1 4 7 3 6 2 5", _a_chosen_table_is_only_its_keys),
    "reading ahead": Case(AHEAD, 6, "3 6 2 5 1 4", _reading_ahead_watches_no_list),
    "wraps over cache": Case(WRAPPED, 7, "3 1 7 5 2 6 4", _wraps_is_believed),
}
