"""Proofs for all n, Section 3: the lemmas on features, and Theorem 3.9.

The lemmas on this page are our own steps. Each numbered statement has its proof on its own page.
The order differs from the paper's: Lemmas 3.2 and 3.4 come last, as special cases.
"""

from _notions import STEP, first_d, last_d
from _splitting import welded
from lemmacheck import (
    D_paths,
    arch,
    avoids,
    avoids_diagonal,
    implies,
    in_D,
    in_P,
    lemma,
    level_features,
    paths,
    phi,
    phi_inverse,
    proof,
    psi,
    rc,
    rev,
    size,
    steps_on_diagonal,
)
from schroeder.parts import after_step, before_step

PHI = ["equations_of_phi", "theorem_2_8_eq_2_2", "phi_gives_a_permutation"]
GRAMMAR, FEATURES, EXTREMES = "equations_of_paths", "equations_of_features", "equations_of_extremes"
PATTERNS = ["gluing_keeps_patterns", "raising_keeps_patterns", GRAMMAR]


@lemma(p=paths, induction="p", uses=EXTREMES)
def d_steps_are_on_the_path(p):
    """The first d step starts at an ordinate from 0 to n, and the last at an abscissa below n."""
    return 0 <= first_d(p) <= size(p) and -1 <= last_d(p) < size(p)


proof("lemma_3_5_any_path", induction="p", uses=[*PHI, EXTREMES, d_steps_are_on_the_path])
proof("lemma_3_7_any_path", induction="p", uses=[*PHI, EXTREMES, d_steps_are_on_the_path])

D_STEPS = [GRAMMAR, FEATURES, EXTREMES, d_steps_are_on_the_path]


@lemma(p=paths, induction="p", uses=D_STEPS)
def hills_have_no_d_step(p):
    """If n p e is in P, then p has no d step."""
    return implies(in_P(arch(p)), first_d(p) == size(p) and last_d(p) == -1)


def spans_the_d_steps(p, marks, height):
    """Whether the first and last d steps of p, at this height, make the first and last marks."""
    first, last, n = first_d(p) + 1 - height, last_d(p) + 1, size(p)
    ends = (first_d(p) == n or first in marks) and (last == 0 or last in marks)
    return ends and all(first <= t <= last for t in range(1, n + 1) if t in marks)


@lemma(p=paths.where(in_P), induction="p", uses=[*D_STEPS, hills_have_no_d_step])
def d_steps_in_P(p):
    """In P, the first and the last d step are the first and the last on the diagonal."""
    return spans_the_d_steps(p, steps_on_diagonal(p), 0)


@lemma(p=D_paths.where(avoids_diagonal), induction="p", uses=[*D_STEPS, d_steps_in_P])
def d_steps_in_D(p):
    """In D, with no d step on the diagonal, they are the earliest and the latest level feature."""
    return spans_the_d_steps(p, level_features(p), 1) and size(p) not in level_features(p)


LEVELS = [EXTREMES, d_steps_are_on_the_path, d_steps_in_D]

proof("lemma_3_5", uses=["lemma_3_5_any_path", *LEVELS])
proof("lemma_3_7", uses=["lemma_3_7_any_path", *LEVELS])
proof("lemma_3_4", uses=["lemma_3_5", EXTREMES])


@lemma(
    q=paths,
    r=paths,
    uses=PHI,
    hints=lambda q, r: (phi(q + r)(1), phi(q + r)(2), phi(r)(2)),
)
def joined_paths_have_an_inversion(q, r):
    """If neither q nor r is empty, then φ(q r) is not increasing."""
    return implies(size(q) > 0 and size(r) > 0, not avoids(phi(q + r), 21))


@lemma(
    p=paths,
    induction="p",
    uses=["equations_of_phi", *PATTERNS, joined_paths_have_an_inversion],
    hints=lambda p: in_P(arch(p)),
)
def patterns_of_D(p):
    """φ(p) is increasing exactly when p is nᵏeᵏ, avoids 213 exactly when p is in P, and avoids 2134
    exactly when p is in D."""
    assert avoids(phi(p), 21) == in_P(arch(p))
    assert avoids(phi(p), 213) == in_P(p)
    assert avoids(phi(p), 2134) == in_D(p)


@lemma(p=paths)
def patterns_under_rc(p):
    """rc turns 2134 into 1243, and leaves 2143 as it is."""
    w = phi(p)
    return avoids(rc(w), 1243) == avoids(w, 2134) and avoids(rc(w), 2143) == avoids(w, 2143)


proof("theorem_3_9", uses=[patterns_under_rc, patterns_of_D, "phi_lands_in_the_class"])
proof("lemma_3_11", uses="theorem_3_9")


def reflects(u, w):
    """Whether w is u reflected in the antidiagonal, which makes it rc of the inverse of u."""
    top = size(u) + 1
    return all(w(top - u(i)) == top - i for i in range(1, top))


@lemma(p=paths, induction="p", uses=[*PHI, GRAMMAR])
def hills_give_the_identity(p):
    """If n p e is in P, then φ(p) is the identity."""
    return implies(in_P(arch(p)), all(phi(p)(i) == i for i in range(1, size(p) + 2)))


@lemma(
    p=paths.where(in_P).where(avoids_diagonal),
    induction="p",
    uses=[*PHI, GRAMMAR, FEATURES, hills_give_the_identity],
)
def rows_of_hills_are_symmetric(p):
    """For a row of hills p, φ(p) starts with 1, and the rest is its own reflection."""
    w, top = phi(p), size(p) + 3
    return w(1) == 1 and all(w(top - w(i)) == top - i for i in range(2, top - 1))


PSI = [*PHI, "equations_of_psi"]


def block_is_reflected(q):
    return reflects(phi(arch(q)), phi(psi(arch(q))))


@lemma(q=paths.where(in_P).where(avoids_diagonal), uses=[*PSI, rows_of_hills_are_symmetric])
def psi_reflects_a_row_of_hills(q):
    """If n q e is in D and has no level, then ψ reflects its permutation."""
    return block_is_reflected(q)


@lemma(q=paths, r=paths, uses=[*PSI, "theorem_2_8_eq_2_4"])
def psi_reflects_across_a_level(q, r):
    """If ψ reflects the permutations of n q e and of n r e, then it reflects that of n q d r e."""
    parts = block_is_reflected(q) and block_is_reflected(r)
    return implies(parts, block_is_reflected(q + STEP + r))


@lemma(
    p=paths.where(in_P),
    induction="p",
    uses=[
        "phi_gives_a_permutation",
        GRAMMAR,
        "equations_of_cutting",
        psi_reflects_a_row_of_hills,
        psi_reflects_across_a_level,
    ],
    hints=lambda p: (before_step(p), after_step(p), in_P(before_step(p) + STEP + after_step(p))),
)
def psi_reflects_blocks(p):
    """For p in P, ψ reflects the permutation of n p e."""
    return block_is_reflected(p)


def is_welded(w, u, v):
    """Whether w is u, raised, and then v, with the last entry of u in the place of its largest."""
    a, b = size(u) - 1, size(v) - 1
    return all(
        w(i) == (u(i) + b if i <= a else u(a + 1) + b if v(i - a) == b + 1 else v(i - a))
        for i in range(1, a + b + 2)
    )


@lemma(q=paths, r=paths, induction="r", uses=PSI)
def welding_to_a_block(q, r):
    """The next lemma, for a first path n q e."""
    return is_welded(phi(welded(arch(q), r)), phi(arch(q)), phi(r))


@lemma(q=paths, r=paths, induction="q", uses=[*PSI, welding_to_a_block])
def welding(q, r):
    """Where q r would have a notch between q and r, a level instead gives the reflection of (2.2)."""
    return is_welded(phi(welded(q, r)), phi(q), phi(r))


@lemma(
    p=D_paths,
    induction="p",
    uses=[*PSI, GRAMMAR, psi_reflects_blocks, welding],
    hints=lambda p1, p2: phi(welded(psi(p1), psi(p2))),
)
def psi_reflects(p):
    """For p in D, φ(ψ(p)) is φ(p) reflected in the antidiagonal."""
    return reflects(phi(p), phi(psi(p)))


@lemma(p=D_paths, uses=[psi_reflects, "theorem_2_8", "phi_gives_a_permutation"])
def path_formula(p):
    """For p in D, φ sends rev(ψ(p)) to rc(φ(p))."""
    return phi(rev(psi(p))) == rc(phi(p))


proof("lemma_3_2", uses=[path_formula, "lemma_3_4"])
proof(
    "theorem_3_9_image",
    uses=[path_formula, "theorem_3_9", "phi_gives_a_permutation", "phi_is_injective"],
    hints=lambda p: phi_inverse(phi(rev(psi(p)))),
)
proof(
    "theorem_3_9_on_the_class",
    uses=["phi_is_onto", "theorem_3_9"],
    hints=lambda w: rc(phi(phi_inverse(w))),
)
proof(
    "theorem_3_9_image_on_the_class",
    uses=["phi_is_onto", "theorem_3_9_on_the_class", "theorem_3_9_image"],
    hints=lambda w: phi_inverse(rc(phi(phi_inverse(w)))),
)
