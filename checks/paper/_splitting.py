"""Ways to cut and to join paths, for the proofs for all n."""

from lemmacheck import Path, psi
from schroeder.grammar import blocks


def _cut(p):
    pieces = blocks(p)
    return pieces, pieces.index("d") if "d" in pieces else len(pieces)


def before_step(p):
    """The part of p before its first d step on the diagonal."""
    pieces, k = _cut(p)
    return Path("".join(pieces[:k]))


def after_step(p):
    """The part of p after its first d step on the diagonal."""
    pieces, k = _cut(p)
    return Path("".join(pieces[k + 1 :]))


def front(p):
    """All of p but its last block."""
    return Path("".join(blocks(p)[:-1]))


def inner(p):
    """The q for which the last block of p is n q e; empty if there is none."""
    return Path("".join(blocks(p)[-1:])[1:-1])


def welded(q, r):
    """q r, with a level in the place of the notch where they meet, if there is one."""
    return psi(psi(q) + psi(r))
