"""That the model's φ, which follows Steps 1 to 3, is the last stage of `columns`.

First comes the geometry: a run starts exactly under an e step. Then the three loops of φ are followed
turn by turn: over the labels of a run, the squares of a column, and the columns.

A loop that is cut short is named by handing the model's own function a shorter list. The reader knows
it for the same loop only if the items have the same formula. So the lists here are written as
`factors` writes its own, and a change there makes these proofs fail until it is made here too.
"""

from types import FunctionType

from lemmacheck.language.domains import paths, permutations, sizes
from lemmacheck.plugins import fact
from lemmacheck_model.paths import DIAGONAL, Path, arch, length, steps
from lemmacheck_model.permutations import Perm
from lemmacheck_schroeder.facts.columns import (
    _labels_in_range,
    _run,
    _runs_end,
    _stages_exist,
    apply_run,
    last_label,
    stage,
    top_row,
)
from schroeder.bijection import (
    apply_factor,
    apply_factors,
    decreasing,
    end_of_run,
    labelled_squares,
    north_walls,
    phi,
    run_from,
)


@fact(p=paths, induction="p")
def _steps_in_order(p: Path) -> None:
    for x, y, letter in steps(p):
        for u, v, _ in steps(p):
            assert x + y >= u + v or (x + (letter != "n") <= u and y + (letter != "e") <= v)


def _ceiling(p: Path, c: int) -> int:
    """The ordinate at which the path starts across column c, or −1."""
    return next((y for x, y, letter in steps(p) if letter != "n" and x + 1 == c), -1)


@fact(q=paths, r=paths, c=sizes, hints=lambda: _ceiling)
def _crossings(q: Path, r: Path, c: int) -> None:
    m = length(q)
    assert _ceiling(arch(q), c) >= 0 or (c != m + 1 and _ceiling(q, c) < 0)
    assert _ceiling(q + r, c) >= 0 or (_ceiling(q, c) < 0 and _ceiling(r, c - m) < 0)
    assert _ceiling(DIAGONAL, c) >= 0 or c != 1


@fact(p=paths, c=sizes, induction="p", uses=[_crossings])
def _columns_are_crossed(p: Path, c: int) -> None:
    if 1 <= c <= length(p):
        assert _ceiling(p, c) >= 0


@fact(p=paths, c=sizes, s=sizes, uses=[_steps_in_order], hints=lambda: _ceiling)
def _labels_under_the_ceiling(p: Path, c: int, s: int) -> None:
    assert ((c, s) in labelled_squares(p)) == (c <= s <= _ceiling(p, c))


@fact(
    p=paths,
    c=sizes,
    s=sizes,
    uses=[_steps_in_order, _columns_are_crossed],
    hints=lambda: (_ceiling, top_row),
)
def _no_run_arrives(p: Path, c: int, s: int) -> None:
    if 1 <= c <= s:
        is_cut_off = s + 1 > _ceiling(p, c + 1) or (c + 1, s + 1) in north_walls(p)
        assert (s <= _ceiling(p, c) and is_cut_off) == (s == top_row(p, c))


@fact(p=paths, c=sizes, hints=lambda p, c: (end_of_run, last_label, top_row, c - last_label(p, c)))
def _ends_agree(p: Path, c: int) -> None:
    if last_label(p, c) <= c:
        assert end_of_run(p, c, top_row(p, c)) == last_label(p, c)


@fact(p=paths, c=sizes, hints=lambda: (last_label, top_row))
def _rows_in_range(p: Path, c: int) -> None:
    if c >= 1:
        assert c <= top_row(p, c) <= length(p) or last_label(p, c) == c + 1


def _starts_run(p: Path, c: int, s: int) -> bool:
    squares, walls = labelled_squares(p), north_walls(p)
    return (c, s) in squares and ((c + 1, s + 1) not in squares or (c + 1, s + 1) in walls)


@fact(
    p=paths,
    c=sizes,
    s=sizes,
    uses=[_labels_under_the_ceiling, _no_run_arrives, _ends_agree, _runs_end, _rows_in_range],
    hints=lambda p, c, s: (_ceiling(p, c), _ceiling(p, c + 1), s + 1),
)
def _runs_agree(p: Path, c: int, s: int) -> None:
    """Each assertion names `end_of_run`, so that it is applied wherever a run is read."""
    if 1 <= c <= s:
        starts, is_top = _starts_run(p, c, s), s == top_row(p, c)
        assert not starts or end_of_run(p, c, s) <= c
        assert starts and end_of_run(p, c, s) == last_label(p, c) if is_top else not starts


def _after_labels(p: Path, k: int, j: int, i: int, w: Perm) -> Perm:
    """w after i transpositions of the run from the square j rows up in column n − k."""
    c = length(p) - k
    last = c + 1 - len(run_from(p, c, c + j))
    return apply_factor(range(last + i - 1, last - 1, -1), w)


@fact(
    p=paths,
    k=sizes,
    i=sizes,
    w=permutations,
    induction="i",
    uses=[_run, _ends_agree, _labels_in_range],
    hints=lambda: (_after_labels, apply_run),
)
def _labels_in_turn(p: Path, k: int, i: int, w: Perm) -> None:
    c = length(p) - k
    last = last_label(p, c)
    if 1 <= last <= c and last + i <= len(w):
        assert _after_labels(p, k, top_row(p, c) - c, i, w) == apply_run(last + i - 1, last, w)


def _after_squares(p: Path, k: int, j: int, w: Perm) -> Perm:
    """w after the runs from the j lowest squares of column n − k."""
    c = length(p) - k
    return apply_factors([run_from(p, c, s) for s in range(c, c + j) if _starts_run(p, c, s)], w)


def _whole_run(p: Path, k: int, j: int, w: Perm) -> Perm:
    c = length(p) - k
    return _after_labels(p, k, j, c + 1 - last_label(p, c), w)


@fact(
    p=paths,
    k=sizes,
    j=sizes,
    w=permutations,
    induction="j",
    uses=[_runs_agree, _labels_in_turn, _run, _labels_in_range],
    hints=lambda p, k, j, w: (_after_squares, _after_labels, _whole_run(p, k, j - 1, w)),
)
def _squares_in_turn(p: Path, k: int, j: int, w: Perm) -> None:
    c = length(p) - k
    if 1 <= c < len(w):
        moved = apply_run(c, last_label(p, c), w)
        assert _after_squares(p, k, j, w) == (moved if c <= top_row(p, c) < c + j else w)


def _after_columns(p: Path, k: int) -> Perm:
    """The decreasing permutation after the runs from the last k columns."""
    n = length(p)
    sigmas = [
        run_from(p, c, s)
        for c in range(n, n - k, -1)
        for s in range(c, n + 1)
        if _starts_run(p, c, s)
    ]
    return apply_factors(sigmas, decreasing(n + 1))


@fact(
    p=paths,
    k=sizes,
    induction="k",
    uses=[_squares_in_turn, _runs_agree, _run, _labels_in_range, _stages_exist, _rows_in_range],
    hints=[
        lambda: (_after_columns, _after_squares, stage, apply_run, decreasing),
        lambda p, k: _after_squares(p, k - 1, k, stage(p, k - 1)),
    ],
)
def _columns_in_turn(p: Path, k: int) -> None:
    if k <= length(p):
        assert _after_columns(p, k) == stage(p, k)


_text_of_phi = FunctionType(phi.__code__, phi.__globals__)
"""The word φ is taken to return on every path. Its text is not, so here that has to be shown."""


@fact(
    p=paths,
    uses=[_columns_in_turn, _runs_agree],
    hints=lambda p: (_text_of_phi, _after_columns, _after_columns(p, length(p))),
)
def _phi_returns(p: Path) -> None:
    assert _text_of_phi(p) == stage(p, length(p))


@fact(p=paths, uses=[_phi_returns], hints=lambda p: (phi, _text_of_phi, _text_of_phi(p)))
def phi_is_the_last_stage(p: Path) -> None:
    assert phi(p) == stage(p, length(p))
