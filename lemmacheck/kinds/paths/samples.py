"""Building one path of any size from a run of free choices, and wearing one down.

A uniformly random path of length 60 is almost never in D_n. So paths are built in styles, each of
which leaves some possibilities out, and each common hypothesis is always met in some style.
"""

from collections.abc import Iterator
from functools import partial
from itertools import combinations

from lemmacheck.kinds.interface import Choose, Style
from lemmacheck_model.paths import Path, from_word
from schroeder.features import psi, rev

_FREEDOMS = frozenset({"diagonal", "level", "notch", "nesting"})


def _share(n: int, choose: Choose) -> int:
    """A piece of 1..n: mostly short, so that there are many pieces."""
    return 1 + choose(n - 1 if choose(2) == 2 else min(n, 4) - 1)


def _path(free: frozenset[str], n: int, choose: Choose) -> Path:
    word = ""
    while n:
        must_step = word.endswith("e") and "notch" not in free
        if "diagonal" in free and (must_step or choose(2) == 0):
            word, n = word + "d", n - 1
        else:
            k = _share(n, choose) if free & {"diagonal", "notch"} else n
            word, n = word + "n" + _raised(free, k - 1, choose) + "e", n - k
    return from_word(word)


def _raised(free: frozenset[str], n: int, choose: Choose) -> str:
    """What stands between a block's first and last steps."""
    word = ""
    while n:
        if "level" in free and choose(2) == 0:
            word, n = word + "d", n - 1
            continue
        k = _share(n, choose)
        if "nesting" in free and choose(1):
            word += "n" + _raised(free, k - 1, choose) + "e"
        else:
            word += "n" * k + "e" * k
        n -= k
    return word


def _symmetric_path(free: frozenset[str], twisted: bool, n: int, choose: Choose) -> Path:
    """A path that rev fixes, or rev after ψ if twisted."""
    side = choose((n - twisted) // 2) if n else 0
    half, middle = _path(free, side, choose), n - 2 * side
    centre = "n" * middle + "e" * middle
    if twisted and middle:
        centre = "d" * middle if middle < 3 else "d" + centre[2:-2] + "d"
    return from_word(half + centre + rev(psi(half) if twisted else half))


def styles(traits: frozenset[str]) -> list[Style]:
    most = _FREEDOMS - ({"nesting"} if "D_paths" in traits else set())
    most -= {"diagonal", "level"} if "dyck_paths" in traits else set()
    subsets = [frozenset(s) for k in range(4, -1, -1) for s in combinations(sorted(most), k)]
    twists = [False] if "dyck_paths" in traits else [False, True]
    plain: list[Style] = [partial(_path, free) for free in subsets]
    symmetric = dict.fromkeys([most, most - {"nesting"}])
    return plain + [partial(_symmetric_path, free, twist) for free in symmetric for twist in twists]


def shorter(path: Path) -> Iterator[Path]:
    """Without a piece n q e or d, without the n and e of one, or with a d in its place."""
    opened, pairs = [], []
    for k, letter in enumerate(path):
        if letter == "n":
            opened.append(k)
        else:
            pairs.append((opened.pop() if letter == "e" else k, k))
    pairs.sort(key=lambda pair: pair[0] - pair[1])
    yield from (from_word(path[:a] + path[b + 1 :]) for a, b in pairs)
    yield from (
        from_word(path[:a] + path[a + 1 : b] + path[b + 1 :]) for a, b in pairs if b > a + 1
    )
    yield from (from_word(path[:a] + "d" + path[b + 1 :]) for a, b in pairs if b > a)


def general_styles() -> list[Style]:
    """One that builds any path, and one that builds those of D_n."""
    return [partial(_path, free) for free in (_FREEDOMS, _FREEDOMS - {"nesting"})]
