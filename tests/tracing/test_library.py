"""Corners of Python's library, in which a circuit is right or is not built."""

import textwrap

import pytest

from programs.comparison import compare
from programs.grammar import module

COMPILED = [
    # A dictionary that the input chooses is read as a dictionary.
    "return Counter(DICTS[w[0] % 3])",
    "c = Counter(w); c.update(DICTS[w[0] % 3]); return c",
    "return dict([{(1, 2): 5}, {(2, 3): 7}][w[0] % 2])",
    "return dict(defaultdict(int, DICTS[w[0] % 3]))",
    "return Counter(None if w[0] > 1 else {1: 2})",
    # What is given back is the list itself.
    "xs = [1]; ys = min(xs, [2]); xs.append(w[0]); return ys",
    "xs = [1]; ys = sum([], xs); xs.append(w[0]); return ys",
    "d = {1: 2}; e = max([], default=d); d[1] = w[0]; return e",
    "xs = [1]; rest = islice(xs, 3); xs.append(w[0]); return list(rest)",
    # One yield can end a search.
    "def f():\n  for i in (1, 2):\n    if w[i - 1] > w[i]: yield i\nreturn 1 in f(), any(f())",
    "return 1 in accumulate(w)",
    # An iterator that the input chooses is still an iterator.
    "return len(iter(w) if w[0] > 1 else [1])",
    "s = {w[0]}; s.update((len(s) + 5 for v in w) if w[0] > 1 else [1]); return s",
    # Python tests these arguments, even where it has no use for them.
    "return range(w[0]).index(0, 0)",
    "return ('n' * (w[0] - 1)).upper(1)",
    "return list(islice(w, w[0] / 1))",
    "return list(islice(w, 0, 3, 1.0))",
]
REFUSED = [
    "return Counter({1: None})[w[0]]",
    "return isinstance(Counter({1: w[0] > 1})[1], bool)",
    "xs = [1]; ys = math.prod([], start=xs); xs.append(w[0]); return ys",
    "return sum(w[: w[0] - 1], None)",
    # Python stops reading as soon as it has the answer.
    "rest = iter(w); {w[0]}.intersection(rest); return list(rest)",
    "rest = iter(w); {w[0]}.intersection_update(rest); return list(rest)",
    "xs = []; {w[0]}.isdisjoint((push(xs, v) and v for v in w) if w[0] > 1 else []); return xs",
    "x, y = (assume(v < 9 or w[0] > 1) for v in (1, 2, 3, 10))",
    "x, y = (assume(v < 9) for v in (1, 2, 3, 10))",
    "s = {w[0]}; return s.symmetric_difference(s.add(7) or v for v in w)",
    # Equal values that can be told apart, and one that is not equal to itself.
    "return [str(v) for v in sorted({1, 2, 3, 4} & {w[0] > 1})]",
    "x = math.inf * (w[0] - 1); return x in [x]",
    "return list(w).index(w[1], None)",
    "return len(defaultdict({1: 2})) + w[0]",
    "return len([accumulate(w[0])])",
    "return len([takewhile(bool, w[0])])",
    "return len([dropwhile(bool, w[0])])",
    "return len([chain.from_iterable(w[0])])",
    "return list(islice(w[0], 0))",
    "return len([itertools.count('n' * w[0])])",
    "return height(w)",
    # Python would read these at another moment, or not at all.
    "xs = [1]; it = iter((len(xs) for v in w) if w[0] > 1 else [1]); xs.append(1); return list(it)",
    "xs = [2, 0]\nfor u, v in pairwise(map(xs.count, w)): push(xs, u)\nreturn xs",
    "d = {1: 2}; g = (k for k in d); d[w[0] + 1] = 1; return list(g)",
    "d = deque([1]); g = enumerate(d); d.append(w[0]); return list(g)",
    "c = Counter([1]); g = c.elements(); c[w[0] + 1] += 1; return list(g)",
    "xs = [1]; return shifted(*xs, by=push(xs, w[0]))",
]


def verdict_on(body):
    function = "def value(w):\n" + textwrap.indent(body, "    ")
    return compare(module(function, "permutations", 3).text)


@pytest.mark.parametrize("body", COMPILED)
def test_every_engine_gives_what_plain_python_gives(body):
    assert verdict_on(body) == ("agreed", "", "")


@pytest.mark.parametrize("body", REFUSED)
def test_what_a_circuit_would_get_wrong_is_left_to_plain_python(body):
    verdict = verdict_on(body)
    assert verdict.kind == "refused", verdict
