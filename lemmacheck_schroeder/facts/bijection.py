"""How φ follows from the parts of a path, and that φ⁻¹ undoes it.

The stages of n q e and of q r are followed one column at a time, and φ is the last of them.
"""

from lemmacheck.language.domains import paths, sizes
from lemmacheck.plugins import fact
from lemmacheck_model.paths import DIAGONAL, EMPTY, Path, arch, length
from lemmacheck_model.permutations import Perm, inverse, is_permutation
from lemmacheck_schroeder.facts.columns import (
    _joined_labels,
    _next_stage,
    _no_labels,
    _raised_labels,
    _runs_end,
    _stages_exist,
    stage,
)
from lemmacheck_schroeder.facts.paths import last_block
from lemmacheck_schroeder.facts.steps_of_phi import phi_is_the_last_stage
from schroeder.bijection import front_image, inner_image, path_of, phi
from schroeder.parts import front, inner


@fact(q=paths, k=sizes, induction="k", uses=[_next_stage, _raised_labels])
def _raised_stages(q: Path, k: int) -> None:
    m = length(q)
    if k <= m:
        w, u = stage(arch(q), k + 1), stage(q, k)
        assert all(w(i) == (u(i) if i <= m + 1 else i) for i in range(1, m + 3))


@fact(q=paths, r=paths, k=sizes, induction="k", uses=[_next_stage, _joined_labels, _runs_end])
def _stages_of_the_second(q: Path, r: Path, k: int) -> None:
    m, n = length(q), length(q + r)
    if k <= length(r):
        w, v = stage(q + r, k), stage(r, k)
        assert all(w(i) == (n + 2 - i if i <= m else v(i - m)) for i in range(1, n + 2))


def _is_glued(w: Perm, u: Perm, v: Perm) -> bool:
    """Equation (2.2)."""
    m, i = len(u) - 1, len(v) - 1
    return all(
        w(t) == (v(t - m) if t > m + 1 else v(1) if u(t) == 1 else u(t) + i)
        for t in range(1, m + i + 2)
    )


def _is_glued_at(q: Path, r: Path, k: int) -> bool:
    return _is_glued(stage(q + r, length(r) + k), stage(q, k), phi(r))


@fact(q=paths, r=paths, uses=[_next_stage, _stages_of_the_second, phi_is_the_last_stage])
def _stage_between(q: Path, r: Path) -> None:
    assert _is_glued_at(q, r, 0)


@fact(q=paths, r=paths, k=sizes, induction="k", uses=[_next_stage, _joined_labels, _stage_between])
def _stages_of_the_first(q: Path, r: Path, k: int) -> None:
    if k <= length(q):
        assert _is_glued_at(q, r, k)


@fact(p=paths, uses=[_stages_exist, phi_is_the_last_stage])
def phi_is_a_permutation(p: Path) -> None:
    assert is_permutation(phi(p))


@fact(
    q=paths,
    uses=[_next_stage, _no_labels, _raised_stages, phi_is_the_last_stage],
    hints=lambda: (stage(DIAGONAL, 0)(1), stage(DIAGONAL, 0)(2)),
)
def phi_of_a_block(q: Path) -> None:
    assert phi(EMPTY) == Perm(1) and phi(DIAGONAL) == Perm(21)
    w, u = phi(arch(q)), phi(q)
    assert all(w(i) == u(i) for i in range(1, len(u) + 1)) and w(len(w)) == len(w)


@fact(q=paths, r=paths, uses=[_stages_of_the_first, phi_is_the_last_stage])
def phi_of_a_join(q: Path, r: Path) -> None:
    assert _is_glued(phi(q + r), phi(q), phi(r))


_PHI = phi_is_a_permutation, phi_of_a_block, phi_of_a_join


@fact(q=paths, uses=_PHI)
def _last_step(q: Path) -> None:
    w = phi(q + DIAGONAL)
    assert w(len(w)) == 1 and front_image(w) == phi(q)


@fact(q=paths, r=paths, uses=_PHI, hints=lambda q, r: phi(q + arch(r))(inverse(phi(q))(1)))
def _last_arch(q: Path, r: Path) -> None:
    w = phi(q + arch(r))
    assert w(len(w)) == length(r) + 2 and front_image(w) == phi(q) and inner_image(w) == phi(r)


@fact(q=paths, r=paths, uses=[_last_step, _last_arch], hints=lambda: path_of)
def _path_of_by_blocks(q: Path, r: Path) -> None:
    assert path_of(phi(EMPTY)) == EMPTY
    assert path_of(phi(q + DIAGONAL)) == path_of(phi(q)) + DIAGONAL
    assert path_of(phi(q + arch(r))) == path_of(phi(q)) + arch(path_of(phi(r)))


@fact(
    p=paths,
    induction="p",
    uses=[_path_of_by_blocks, last_block],
    hints=lambda p: (front(p), inner(p)),
)
def path_of_undoes_phi(p: Path) -> None:
    assert path_of(phi(p)) == p
