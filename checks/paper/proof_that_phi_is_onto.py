"""Proof for all n that φ is onto the class, which the paper takes from Egge and Mansour.

Let w be in the class, with length n and last entry k. Two entries below k that stood before one above
k would make a 1243 or a 2143 with it and with k. By counting, the last k − 1 entries are then at most
k, and just one earlier entry is. That is the shape which (2.2) gives to a path's image. So w comes
from two shorter members of the class, and the rest is induction on its length.

The lemmas on this page are our own steps.
"""

from _notions import CLASS, EMPTY, STEP
from lemmacheck import Perm, arch, avoids, inverse, lemma, paths, permutations, phi, proof, sizes
from lemmacheck_model.permutations import is_permutation
from schroeder.bijection import front_image, inner_image, path_of


def small(w, t, k):
    """How many of the first t entries of w are at most k."""
    return 0 if t <= 0 or t > len(w) else small(w, t - 1, k) + (w(t) <= k)


@lemma(w=permutations, t=sizes, k=sizes, induction="t", hints=lambda: small)
def one_more_small_value(w, t, k):
    """Raising k by one counts one more entry, if the value k is among the first t."""
    if t <= len(w) and k <= len(w):
        assert small(w, t, k) == (small(w, t, k - 1) + (inverse(w)(k) <= t) if k > 0 else 0)


@lemma(w=permutations, k=sizes, induction="k", uses=[one_more_small_value])
def small_entries_in_all(w, k):
    """A permutation has k entries that are at most k."""
    if k <= len(w):
        assert small(w, len(w), k) == k


@lemma(w=permutations, b=sizes, a=sizes, k=sizes, induction="b", hints=lambda: small)
def small_entries_of_a_stretch(w, b, a, k):
    """The positions a + 1 to b hold at most b − a small entries, and that many if all are small."""
    if a <= b <= len(w):
        gain = small(w, b, k) - small(w, a, k)
        assert 0 <= gain <= b - a
        assert gain == b - a or any(w(j) > k for j in range(a + 1, b + 1))


@lemma(w=permutations, t=sizes, k=sizes, induction="t", hints=lambda: small)
def one_or_two_small_entries(w, t, k):
    """The count reaches 1 where there is a small entry, and 2 where there are two."""
    if t <= len(w):
        found, places = small(w, t, k), range(1, t + 1)
        assert found >= 0 and (found >= 1) == any(w(j) <= k for j in places)
        assert (found >= 2) == any(
            w(b) <= k and any(w(a) <= k for a in range(1, b)) for b in places
        )


@lemma(w=CLASS, t=sizes, min_n=3, uses=[one_or_two_small_entries])
def before_a_large_entry(w, t):
    """With k the last entry, at most one entry below k stands before an entry above k."""
    if 1 <= t <= len(w) and w(t) > w(len(w)):
        assert small(w, t, w(len(w))) <= 1


def cut(w):
    """The number of entries before the last k − 1, where k is the last entry."""
    return len(w) - w(len(w)) + 1


COUNTING = [small_entries_in_all, small_entries_of_a_stretch]


@lemma(
    w=CLASS,
    t=sizes,
    min_n=3,
    uses=[*COUNTING, before_a_large_entry],
    hints=lambda w, t: (small(w, len(w), w(len(w))), small(w, t, w(len(w)))),
)
def large_entries_come_early(w, t):
    """An entry above k is not among the last k − 1."""
    if 1 <= t <= len(w) and w(t) > w(len(w)):
        assert t <= cut(w)


@lemma(
    w=CLASS,
    min_n=1,
    uses=[*COUNTING, large_entries_come_early],
    hints=lambda w: small(w, len(w), w(len(w))),
)
def one_early_entry_is_small(w):
    """Of the entries before the last k − 1, just one is at most k."""
    return small(w, cut(w), w(len(w))) == 1


@lemma(
    w=CLASS,
    min_n=1,
    uses=[large_entries_come_early, one_early_entry_is_small, one_or_two_small_entries],
    hints=lambda w: small(w, cut(w), w(len(w))),
)
def shape_of_a_member(w):
    """The last two lemmas, said of the entries and with no count."""
    k, m = w(len(w)), cut(w)
    assert all(w(t) <= k for t in range(m + 1, len(w) + 1))
    assert any(w(j) <= k for j in range(1, m + 1))
    assert all(w(b) > k or all(w(a) > k for a in range(1, b)) for b in range(1, m + 1))


def is_shorter_member(u, w):
    return is_permutation(u) and 1 <= len(u) < len(w) and avoids(u, 1243, 2143)


@lemma(w=CLASS, min_n=2, uses=[shape_of_a_member], hints=lambda: (front_image, inner_image))
def parts_are_in_the_class(w):
    """The permutations into which φ⁻¹ cuts w are shorter members of the class."""
    assert is_shorter_member(front_image(w), w)
    if w[-1] != 1:
        assert is_shorter_member(inner_image(w), w)


def is_with_a_step(w, u):
    """Whether w is what (2.2) makes of u = φ(q), for the path q d."""
    n = len(w)
    return len(u) == n - 1 and w(n) == 1 and all(w(t) == u(t) + 1 for t in range(1, n))


def is_with_an_arch(w, u, v):
    """Whether w is what (2.2) makes of u = φ(q) and v = φ(r), for the path q n r e."""
    m, i, n = len(u), len(v), len(w)
    return (
        m + i == n
        and w(n) == i + 1
        and all(w(t) == (v(1) if u(t) == 1 else u(t) + i) for t in range(1, m + 1))
        and all(w(t) == v(t - m + 1) for t in range(m + 1, n))
    )


@lemma(w=CLASS, min_n=2, uses=[shape_of_a_member], hints=lambda: (front_image, inner_image))
def parts_make_the_whole(w):
    """Equation (2.2) puts those parts together into w again."""
    if w[-1] == 1:
        assert is_with_a_step(w, front_image(w))
    else:
        assert is_with_an_arch(w, front_image(w), inner_image(w))


@lemma(q=paths, r=paths)
def images_by_the_last_block(q, r):
    """The image of ε is 1, and those of q d and of q n r e are put together in that way."""
    assert phi(EMPTY) == Perm(1)
    assert is_with_a_step(phi(q + STEP), phi(q))
    assert is_with_an_arch(phi(q + arch(r)), phi(q), phi(r))


def comes_back(w):
    return phi(path_of(w)) == w


@lemma(
    w=CLASS, min_n=1, uses=[parts_make_the_whole, images_by_the_last_block], hints=lambda: path_of
)
def whole_comes_back_with_its_parts(w):
    """If each part that w has is the image of its path, then so is w."""
    if len(w) == 1 or (comes_back(front_image(w)) and (w[-1] == 1 or comes_back(inner_image(w)))):
        assert comes_back(w)


@lemma(
    w=CLASS,
    min_n=1,
    induction="w",
    uses=[parts_are_in_the_class, whole_comes_back_with_its_parts],
    hints=lambda w: (front_image(w), inner_image(w)),
)
def every_member_comes_back(w):
    """A non-empty member of the class is the image of the path that is built from its parts."""
    return comes_back(w)


proof("phi_is_onto", uses=[every_member_comes_back])
