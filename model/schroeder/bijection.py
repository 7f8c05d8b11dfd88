"""Egge and Mansour's bijection φ, by the three steps of Section 2, and its inverse.

The paper leaves three conventions to its examples. These reproduce Example 2.6 and Table 1:

- a square is labelled when it lies wholly under the path, so one that a d step cuts is not;
- a run stops at a square whose left side is an n step, even when the next square has a label;
- s_i exchanges the entries in positions i and i + 1, and the rightmost s_i acts first.
"""

from schroeder.paths import Path, from_word, length, steps
from schroeder.patterns import witnesses
from schroeder.permutations import Perm, from_values

Square = tuple[int, int]
"""(r, s) for Γ_{r,s}, the unit square whose top right corner is (r, s). Its label is r."""

Factor = tuple[int, ...]
"""The subscripts of a product of transpositions, as written: (9, 8, 7) is s_9 s_8 s_7."""

BASIS = (Perm(1243), Perm(2143))


def labelled_squares(path: Path) -> set[Square]:
    """Step 1: the squares under the path whose top left corner is above the line y = x.

    >>> sorted(labelled_squares(Path("nnee")))
    [(1, 1), (1, 2), (2, 2)]
    """
    return {
        (x + 1, s) for x, y, letter in steps(path) if letter != "n" for s in range(x + 1, y + 1)
    }


def north_walls(path: Path) -> set[Square]:
    """The squares that have an n step as their left side."""
    return {(x + 1, y + 1) for x, y, letter in steps(path) if letter == "n"}


def factors(path: Path) -> list[Factor]:
    """Step 2: σ_1, σ_2, …, each read down a diagonal from the largest label that is left.

    >>> factors(Path("nennnneeedennede"))
    [(9, 8, 7), (7,), (6, 5, 4, 3, 2), (4, 3, 2), (3, 2), (2,), (1,)]
    """
    squares, walls = labelled_squares(path), north_walls(path)
    sigmas = []
    while squares:
        r, s = max(squares)
        run = [(r, s)]
        while (r, s) not in walls:
            r, s = r - 1, s - 1
            run.append((r, s))
        squares.difference_update(run)
        sigmas.append(tuple(label for label, _ in run))
    return sigmas


def apply_factor(sigma: Factor, w: Perm) -> Perm:
    """The result of the transpositions of σ on the positions of w, rightmost first.

    >>> apply_factor((2, 1), Perm(321))
    Perm('2 1 3')
    """
    entries = list(w)
    for i in reversed(sigma):
        entries[i - 1], entries[i] = entries[i], entries[i - 1]
    return from_values(entries)


def stages(path: Path) -> list[Perm]:
    """Step 3: the permutation n + 1, n, …, 1, and what it has become after each σ_i.

    >>> stages(Path("nnee"))
    [Perm('3 2 1'), Perm('2 1 3'), Perm('1 2 3')]
    """
    reached = [from_values(range(length(path) + 1, 0, -1))]
    for sigma in factors(path):
        reached.append(apply_factor(sigma, reached[-1]))
    return reached


def phi(path: Path) -> Perm:
    """The permutation of length n + 1 that φ gives a path of length n (equation 2.1).

    >>> phi(Path("nennnneeedennede"))
    Perm('5 10 6 7 8 2 9 3 1 4')
    """
    return stages(path)[-1]


def phi_inverse(w: Perm) -> Path:
    """The path that φ sends to w, which must be non-empty and avoid 1243 and 2143.

    A factor s_b … s_a carries an entry to position b + 1, past b + 1 − a smaller ones, and no later
    factor reaches that far. So the smaller entries left of position b + 1 give a. The factor is an
    e step in column b that closes an n step before column a; with no factor, column b is a d step.

    >>> phi_inverse(Perm("5 10 6 7 8 2 9 3 1 4"))
    Path('nennnneeedennede')
    """
    if not w:
        raise ValueError("φ⁻¹ is not defined on the empty permutation")
    for pattern in BASIS:
        if found := next(witnesses(w, pattern), None):
            raise ValueError(
                f"φ⁻¹ is not defined on {w}, which contains {''.join(map(str, pattern))} "
                f"at positions {', '.join(map(str, found))}"
            )
    columns = range(1, len(w))
    a = {b: b + 1 - sum(value < w(b + 1) for value in w[:b]) for b in columns}
    opening = [a[b] for b in columns if a[b] <= b]
    return from_word("".join("n" * opening.count(b) + ("e" if a[b] <= b else "d") for b in columns))
