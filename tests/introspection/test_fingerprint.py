"""A fingerprint follows what code does, and nothing else."""

from functools import cache, partial, wraps

import pytest

from harness import stated
from lemmacheck.introspection.fingerprint import fingerprint
from lemmacheck_model import notation, paths
from schroeder import bijection, features

TEXT = """
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple
import math, re

TABLE, WORD = {"a": (1, 2.5), "b": frozenset("xyz")}, re.compile("a+")

class Point(NamedTuple):
    x: int
    y: int = 0

@dataclass(frozen=True)
class Box:
    side: int

    @property
    def area(self):
        return self.side**2

@cache
def helper(n, by=1, *, most=9):
    def inner(k):
        return f"{k!r:>{by}} é" if WORD.match("a") else None
    match n:
        case True:
            return 0
    return min(len(inner(n)), most, math.comb(n, 2))

@claim(n=sizes)
def case(n):
    return helper(n) + Box(n).area + Point(n).y > len(TABLE)
"""


def of(text):
    return fingerprint(stated(text).function)


def test_it_is_the_same_on_every_version_of_python():
    assert of(TEXT) == "67c306a39965"


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("def case(n):", 'def case(n: int) -> bool:\n    """Words."""\n\n    # More.'),
        ("def inner(k):", "def inner(k: Perm) -> str:\n        'Words.'"),
        ("    side: int", "    'Words.'\n    side: float"),
        ("self.side**2", "(self.side\n ** 2)"),
        ("\n", "\r\n"),
        ("import math, re", "import math, re\nunused = area = 5"),
    ],
)
def test_what_changes_nothing_is_ignored(old, new):
    assert old in TEXT and of(TEXT.replace(old, new)) == of(TEXT)


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("2.5", "2.0"),
        ("xyz", "xy"),
        ("a+", "a*"),
        ("int = 0", "int = 1"),
        ("x: int\n    y: int = 0", "y: int\n    x: int = 0"),
        ("**2", "**3"),
        ("frozen=True", "frozen=True, eq=False"),
        ("by=1", "by=True"),
        ("!r", "!s"),
        ("case True", "case None"),
        ("return 0", "return False"),
        ("@claim", "helper.__wrapped__.__kwdefaults__['most'] = 8\n@claim"),
        ("@claim", "min = max\n@claim"),
    ],
)
def test_an_edit_to_anything_reached_is_noticed(old, new):
    assert old in TEXT and of(TEXT.replace(old, new)) != of(TEXT)


@pytest.mark.parametrize(
    ("holder", "name", "value"),
    [
        (features, "level_features", features.notch_features),
        (features, "level_features", partial(features.notch_features)),
        (features.level_features, "__code__", features.notch_features.__code__),
        (features.level_features, "__code__", eval("lambda path: []").__code__),
        (paths, "_walk", wraps(paths._walk.__wrapped__)(cache(lambda word: ()))),
        (paths, "MOVES", paths.MOVES | {"d": (1, 0)}),
        (paths.Path, "__add__", str.__add__),
        (paths.Path, "__len__", lambda _: 0),
        (paths.Step, "letter", property(lambda _: "d")),
        (notation, "MAX_LETTERS", 5),
    ],
)
def test_a_patch_to_the_model_is_noticed_while_it_lasts(monkeypatch, holder, name, value):
    before = fingerprint(features.psi)
    with monkeypatch.context() as patch:
        patch.setattr(holder, name, value, raising=False)
        assert fingerprint(features.psi) != before
    assert fingerprint(features.psi) == before


def test_running_the_model_or_patching_another_part_changes_nothing(monkeypatch):
    before = fingerprint(bijection.phi_inverse)
    bijection.phi_inverse(bijection.phi(paths.Path("nnddeened")))
    monkeypatch.setattr(features, "psi", features.rev)
    assert fingerprint(bijection.phi_inverse) == before
