"""φ restated one column at a time, which suits induction. `steps_of_phi` proves that it is φ.

Each run of labels starts just under an e step: the top square under a d step lies on a run from
further right. After the definitions come the runs in each column of n q e and of q r, and then the
effect of one run.
"""

from functools import lru_cache

from lemmacheck.language.domains import paths, permutations, sizes
from lemmacheck.plugins import fact
from lemmacheck_model.operations import transposed
from lemmacheck_model.paths import DIAGONAL, Path, arch, length, steps
from lemmacheck_model.permutations import Perm, from_values, is_permutation


@lru_cache(maxsize=2)
def _starts(path: Path, wanted: str) -> list[tuple[int, int]]:
    """The points that the steps of one kind leave."""
    return [(x, y) for x, y, letter in steps(path) if letter == wanted]


def top_row(path: Path, r: int) -> int:
    """The s for which a run starts at Γ_{r,s}, just under an e step, or 0 if none starts in column r.

    >>> top_row(Path("nnede"), 1), top_row(Path("nnede"), 2)
    (2, 0)
    """
    for x, y in _starts(path, "e"):
        if x + 1 == r:
            return y
    return 0


def last_label(path: Path, r: int) -> int:
    """Step 2: the label at which the run from column r meets an n step, or r + 1 if there is no run.

    >>> last_label(Path("nnede"), 3), last_label(Path("nnede"), 2)
    (1, 3)
    """
    diagonal = top_row(path, r) - r
    if diagonal >= 0:
        for x, y in reversed(_starts(path, "n")):
            if x < r and y - x == diagonal:
                return x + 1
    return r + 1


def apply_run(first: int, last: int, w: Perm) -> Perm:
    """s_first … s_last w, where the subscripts fall by one, and the rightmost acts first.

    >>> apply_run(2, 1, Perm(321))
    Perm('2 1 3')
    """
    for i in range(last, first + 1):
        w = transposed(i, w)
    return w


@lru_cache(maxsize=1 << 12)
def stage(path: Path, k: int) -> Perm:
    """Step 3: what n + 1, n, …, 1 has become after the factors with the k largest first labels.

    >>> stage(Path("nnee"), 1)
    Perm('2 1 3')
    """
    n = length(path)
    w = from_values(range(n + 1, 0, -1))
    for r in range(n, n - k, -1):
        w = apply_run(r, last_label(path, r), w)
    return w


@fact(p=paths, c=sizes, hints=lambda: (last_label, top_row))
def _labels_in_range(p: Path, c: int) -> None:
    assert 1 <= last_label(p, c) <= c + 1


@fact(q=paths, r=paths, c=sizes, hints=lambda: top_row)
def _rows(q: Path, r: Path, c: int) -> None:
    m = length(q)
    assert top_row(arch(q), c) == (m + 1 if c == m + 1 else top_row(q, c) + (top_row(q, c) > 0))
    later = top_row(r, c - m)
    assert top_row(q + r, c) == (top_row(q, c) if c <= m else later + m if later else 0)


@fact(q=paths, c=sizes, uses=[_rows], hints=lambda: (last_label, top_row))
def _raised_labels(q: Path, c: int) -> None:
    if 1 <= c <= length(q) + 1:
        assert last_label(arch(q), c) == (last_label(q, c) if c <= length(q) else 1)


def _meets_a_wall(p: Path, c: int) -> bool:
    return top_row(p, c) == 0 or last_label(p, c) <= c


@fact(q=paths, r=paths, c=sizes, uses=[_rows], hints=lambda: (last_label, top_row))
def _joined_labels(q: Path, r: Path, c: int) -> None:
    m = length(q)
    if 1 <= c <= m:
        assert last_label(q + r, c) == last_label(q, c)
    if m < c and _meets_a_wall(r, c - m):
        assert last_label(q + r, c) == last_label(r, c - m) + m


@fact(hints=lambda: (last_label, top_row), c=sizes)
def _no_labels(c: int) -> None:
    assert top_row(DIAGONAL, c) == 0 and last_label(DIAGONAL, c) == c + 1


@fact(p=paths, c=sizes, induction="p", uses=[_rows, _raised_labels, _joined_labels, _no_labels])
def _runs_end(p: Path, c: int) -> None:
    if 1 <= c <= length(p):
        assert _meets_a_wall(p, c)


def _is_carried(u: Perm, w: Perm, a: int, b: int) -> bool:
    """Whether u is w with its entry at position a carried to position b + 1."""
    return len(u) == len(w) and all(
        u(i) == (w(a) if i == b + 1 else w(i + 1) if a <= i <= b else w(i))
        for i in range(1, len(w) + 1)
    )


@fact(b=sizes, a=sizes, w=permutations, induction="b", hints=lambda: apply_run)
def _run(b: int, a: int, w: Perm) -> None:
    if 1 <= a <= b + 1 <= len(w):
        assert is_permutation(apply_run(b, a, w)) and _is_carried(apply_run(b, a, w), w, a, b)


@fact(p=paths, k=sizes, induction="k", uses=[_run, _labels_in_range], hints=lambda: stage)
def _stages_exist(p: Path, k: int) -> None:
    if k <= length(p):
        assert len(stage(p, k)) == length(p) + 1 and is_permutation(stage(p, k))


@fact(p=paths, k=sizes, uses=[_run, _labels_in_range, _stages_exist], hints=lambda: stage)
def _next_stage(p: Path, k: int) -> None:
    n, c = length(p), length(p) + 1 - k
    if k <= n:
        w = stage(p, k)
        assert len(w) == n + 1
        if k == 0:
            assert all(w(i) == n + 2 - i for i in range(1, n + 2))
        else:
            assert 1 <= last_label(p, c) <= c + 1
            assert _is_carried(w, stage(p, k - 1), last_label(p, c), c)
