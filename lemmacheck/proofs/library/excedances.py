"""Fixed points and excedances, and what follows from the entries being 1 to n in some order."""

from lemmacheck.language.domains import permutations, sizes
from lemmacheck.plugins import fact
from lemmacheck_model.permutations import Perm, inverse, rc
from lemmacheck_model.statistics import asc, des, exc, fix


@fact(w=permutations, hints=lambda: fix)
def fixed_points(w: Perm) -> None:
    n = len(w)
    assert 0 <= fix(w) <= n
    assert (fix(w) == 0) == all(w(i) != i for i in range(1, n + 1))


@fact(w=permutations, hints=lambda: fix)
def all_fixed(w: Perm) -> None:
    assert (fix(w) == len(w)) == all(w(i) == i for i in range(1, len(w) + 1))


@fact(w=permutations, hints=lambda: fix)
def fixed_points_of_symmetries(w: Perm) -> None:
    assert fix(inverse(w)) == fix(w) and fix(rc(w)) == fix(w)


@fact(w=permutations, hints=lambda: (fix, exc))
def excedances_of_the_inverse(w: Perm) -> None:
    assert exc(w) + exc(inverse(w)) + fix(w) == len(w)


@fact(w=permutations, hints=lambda: (fix, exc))
def excedances_of_rc(w: Perm) -> None:
    assert exc(w) + exc(rc(w)) + fix(w) == len(w)


@fact(w=permutations, hints=lambda: sum)
def _rearranged(w: Perm) -> None:
    assert sum(w) == sum(range(1, len(w) + 1))


@fact(w=permutations, hints=lambda: sum)
def _triangle(w: Perm) -> None:
    assert 2 * sum(range(1, len(w) + 1)) == len(w) * (len(w) + 1)


@fact(w=permutations, uses=[_rearranged, _triangle])
def sum_of_the_entries(w: Perm) -> None:
    assert 2 * sum(w) == len(w) * (len(w) + 1)


@fact(w=permutations, j=sizes, induction="j")
def _never_rising(w: Perm, j: int) -> None:
    if 1 <= j <= len(w) and all(w(i) <= i for i in range(1, len(w) + 1)):
        assert w(w(j)) == w(j) and w(j) == j


@fact(w=permutations, uses=[_never_rising, all_fixed], hints=lambda: exc)
def no_excedance(w: Perm) -> None:
    assert (exc(w) == 0) == (fix(w) == len(w))


@fact(w=permutations, hints=lambda: exc)
def _excedances_are_counted(w: Perm) -> None:
    assert exc(w) >= 0


@fact(
    w=permutations,
    uses=[
        no_excedance,
        _excedances_are_counted,
        excedances_of_the_inverse,
        fixed_points_of_symmetries,
    ],
)
def few_excedances(w: Perm) -> None:
    assert exc(w) >= 0 and (fix(w) == len(w) or exc(w) + fix(w) < len(w))


@fact(w=permutations, j=sizes, induction="j")
def _always_rising(w: Perm, j: int) -> None:
    n = len(w)
    if 1 <= j <= n and all(w(i) < w(i + 1) for i in range(1, n)):
        assert w(j) >= j and w(n + 1 - j) <= n + 1 - j


@fact(w=permutations, hints=lambda: des)
def _no_descent(w: Perm) -> None:
    assert (des(w) == 0) == all(w(i) < w(i + 1) for i in range(1, len(w)))


@fact(w=permutations, uses=[_always_rising, _no_descent, all_fixed])
def no_descent(w: Perm) -> None:
    assert (des(w) == 0) == (fix(w) == len(w))


@fact(w=permutations, j=sizes, induction="j")
def _always_falling(w: Perm, j: int) -> None:
    n = len(w)
    if 1 <= j <= n and all(w(i) > w(i + 1) for i in range(1, n)):
        assert w(j) <= n + 1 - j and w(n + 1 - j) >= j


@fact(w=permutations, hints=lambda: asc)
def _no_ascent(w: Perm) -> None:
    assert (asc(w) == 0) == all(w(i) > w(i + 1) for i in range(1, len(w)))


@fact(w=permutations, uses=[_always_falling, _no_ascent])
def no_ascent(w: Perm) -> None:
    assert (asc(w) == 0) == all(w(i) == len(w) + 1 - i for i in range(1, len(w) + 1))
