"""Proofs for all n, Section 2: φ gives permutations of the class, and rev inverts them.

The lemmas on this page are our own steps. Each numbered statement has its proof on its own page.
"""

from _notions import STEP
from lemmacheck import (
    arch,
    avoids,
    implies,
    inverse,
    lemma,
    paths,
    phi,
    proof,
    rc,
    rev,
    size,
)
from lemmacheck_model.permutations import is_permutation
from schroeder.parts import front, inner

PHI = ["equations_of_phi", "theorem_2_8_eq_2_2"]

proof("theorem_2_8_eq_2_2")
proof("phi_is_injective", uses="phi_lands_in_the_class")
proof("lemma_2_1")
proof("lemma_2_2")
proof(
    "lemma_2_2_for_two_permutations",
    uses="lemma_2_2",
    hints=lambda u, v: (inverse(inverse(u)), inverse(inverse(rc(v)))),
)


@lemma(p=paths, induction="p", uses=PHI)
def phi_gives_a_permutation(p):
    """The entries of φ(p) are 1 to n + 1, each once."""
    return is_permutation(phi(p))


PERMUTATION = [*PHI, "phi_gives_a_permutation"]


@lemma(
    q=paths,
    r=paths,
    uses=PERMUTATION,
    hints=lambda q, r: phi(q + r)(inverse(phi(q))(1)),
)
def gluing_keeps_patterns(q, r):
    """Each of 1243, 2143, 2134 and 213 occurs in φ(q r) exactly when it does in φ(q) or in φ(r)."""
    for pattern in 1243, 2143, 2134, 213:
        assert avoids(phi(q + r), pattern) == (avoids(phi(q), pattern) and avoids(phi(r), pattern))


@lemma(q=paths, uses=PERMUTATION)
def raising_keeps_patterns(q):
    """A new largest value at the end completes a 213 to 2134 and a 21 to 213, and nothing else."""
    w, u = phi(arch(q)), phi(q)
    assert avoids(w, 1243) == avoids(u, 1243) and avoids(w, 2143) == avoids(u, 2143)
    assert avoids(w, 2134) == avoids(u, 213) and avoids(w, 213) == avoids(u, 21)
    assert avoids(w, 21) == avoids(u, 21)


proof(
    "phi_lands_in_the_class",
    induction="p",
    uses=[gluing_keeps_patterns, raising_keeps_patterns],
)


@lemma(p=paths, induction="p", uses=PERMUTATION, hints=lambda p, p1: phi(p)(inverse(phi(p1))(1)))
def some_early_entry_is_small(p):
    """Among the first t entries of φ(p), one is at most n + 2 − t."""
    w, n = phi(p), size(p)
    return all(
        w(t) <= n + 2 - t or any(w(i) <= n + 2 - t for i in range(1, t)) for t in range(1, n + 2)
    )


@lemma(q=paths, uses=["equations_of_phi", some_early_entry_is_small])
def raising_mixes(q):
    """φ(n q e) never starts with its t largest values, for t in 1..n."""
    w, n = phi(arch(q)), size(q) + 1
    return all(any(w(i) <= n + 1 - t for i in range(1, t + 1)) for t in range(1, n + 1))


proof(
    "lemma_2_7",
    induction="p",
    uses=[*PERMUTATION, "equations_of_features", raising_mixes],
    hints=lambda p, p1: phi(p)(inverse(phi(p1))(1)),
)

proof("theorem_2_8_eq_2_4", uses=PERMUTATION)
proof("theorem_2_8", induction="p", uses=[*PERMUTATION, "equations_of_paths"])
proof(
    "theorem_2_8_eq_2_5",
    uses=["theorem_2_8", *PERMUTATION, "equations_of_paths"],
    hints=lambda q, r: (phi(rev(q)), phi(rev(r))),
)
proof("theorem_2_8_eq_2_3", uses=["theorem_2_8", "theorem_2_8_eq_2_2", "equations_of_paths"])


def cuttings(p):
    """The two ways in which a path can end."""
    return front(p) + STEP, front(p) + arch(inner(p))


@lemma(
    q=paths,
    r=paths,
    uses=[*PERMUTATION, "equations_of_cutting"],
    hints=lambda q, r: (phi(q)(size(q) + 1), phi(q)(inverse(phi(front(q)))(1))),
)
def last_blocks_cancel(q, r):
    """If φ(q) = φ(r), then q and r end in blocks of one kind, whose insides have one image, and so do
    the parts before them. The last entry of the permutation gives the kind and the length."""
    if phi(q) == phi(r):
        (q_step, q_block), (r_step, r_block) = cuttings(q), cuttings(r)
        assert not (q == q_step and r == r_block) and not (q == q_block and r == r_step)
        assert implies(q == q_step and r == r_step, phi(front(q)) == phi(front(r)))
        assert implies(
            q == q_block and r == r_block,
            phi(front(q)) == phi(front(r)) and phi(inner(q)) == phi(inner(r)),
        )


@lemma(
    q=paths,
    r=paths,
    induction="q",
    uses=[last_blocks_cancel, "equations_of_cutting"],
    hints=lambda q, r: (front(q), front(r), inner(q), inner(r), cuttings(q), cuttings(r)),
)
def phi_is_one_to_one(q, r):
    """No two paths have the same image."""
    return implies(phi(q) == phi(r), q == r)


proof("corollary_2_9", uses=["theorem_2_8", phi_is_one_to_one], hints=lambda p: phi(rev(p)))
