"""Lemma 3.11: only the paths of D_n keep the reverse-complement in the class."""

from itertools import pairwise

import _counterexamples as told
from _notation import drawn, with_image
from _notions import start, trips
from lemmacheck import Path, assume, avoids, claim, in_D, paths, phi, rc, size
from lemmacheck.language.exhibits import explained, illustrated, repairs, statement
from lemmacheck_model.paths import steps
from schroeder.bijection import apply_factor, factors

P = Path("nnneedene")


@statement(
    "Lemma 3.11",
    "For every Schröder path $p$ of length $n$, "
    r"$$\mathrm{rc}(\varphi(p)) \in \mathfrak{S}_{n+1}(1243, 2143) \implies p \in \mathcal{D}_n.$$",
    brief=r"If $\mathrm{rc}(\varphi(p))$ stays in the class, then $p \in \mathcal{D}_n$.",
)
@illustrated(*with_image(P), drawn(r"\mathrm{rc}(\varphi(p))", rc(phi(P))))
@claim(p=paths)
def lemma_3_11(p):
    """If rc(φ(p)) avoids 1243 and 2143, then p lies in D_n."""
    assume(avoids(rc(phi(p)), 1243, 2143))
    return in_D(p)


def blocks_after_P3(p):
    """At index α: the permutation just after the factors P₃ of a trip that starts at α."""
    w, sigmas, found = start(size(p)), factors(p), []
    for alpha in range(size(p) - 1, -1, -1):
        for sigma in sigmas:
            if sigma[0] == alpha + 1:
                w = apply_factor(sigma, w)
        found.append(w)
    return found[::-1]


@explained(lambda p: told.block(p, blocks_after_P3(p)))
@claim(p=paths, min_n=2, expect="refuted", at=4)
def lemma_3_11_block_as_printed(p):
    """The entries that P₃ leaves at positions α + 1..β of a trip, if there are two or more, are
    still there in φ(p)."""
    after, w = blocks_after_P3(p), phi(p)
    return all(after[a][a:b] == w[a:b] for a, b in trips(p) if b > a + 1)


@repairs(
    lemma_3_11_block_as_printed,
    kind="gap",
    where="Proof of Lemma 3.11",
    says="The occurrence of 2134 is found in an intermediate permutation, and taken to be one "
    r"in $\varphi(p)$. But later factors can move its entries.",
    repair="The entries keep their order from left to right, so the occurrence always survives.",
    affects="None. The lemma stands once this is shown.",
)
@claim(p=paths, min_n=2)
def lemma_3_11_occurrence_survives(p):
    """Take two entries that P₃ leaves in decreasing order within a trip. With the entry n − α after
    them, and a larger one further right, they still form 2134 in φ(p)."""
    n, after, w = size(p), blocks_after_P3(p), phi(p)
    for alpha, beta in trips(p):
        stage = after[alpha]
        # Later factors leave positions α + 2 on alone, and carry the entry at α + 1 only leftwards.
        assert stage[alpha + 1 :] == w[alpha + 1 :]
        assert stage[alpha] in w[: alpha + 1]
        assert w(beta + 1) == n - alpha
        assert all(value < stage(beta + 1) for value in stage[alpha:beta])
        assert any(value > w(beta + 1) for value in w[beta + 1 :])


@claim(p=paths, min_n=2)
def lemma_3_11_increasing_means_a_hill(p):
    """P₃ leaves positions α + 1..β increasing exactly when the trip is a plain hill."""
    after, walked = blocks_after_P3(p), steps(p)
    for alpha, beta in trips(p):
        is_hill = (alpha, beta + 1, "e") in walked
        assert is_hill == all(x < y for x, y in pairwise(after[alpha][alpha:beta]))


@explained(told.segment)
@claim(p=paths, min_n=2, expect="refuted", at=2)
def lemma_3_11_segment_as_printed(p):
    """No point of a trip lies on or below the segment between its ends, those ends included."""
    points = [(x, y) for x, y, _ in steps(p)]
    return not any((x, x + 1) in points for alpha, beta in trips(p) for x in range(alpha, beta + 1))


@repairs(
    lemma_3_11_segment_as_printed,
    kind="convention",
    where="Proof of Lemma 3.11, the choice of α and β",
    says="No part of the path may lie on or below a segment whose ends are points of the path.",
    repair="Leave the two ends out.",
    affects="None.",
)
@claim(p=paths, min_n=2)
def lemma_3_11_segment(p):
    """A trip starts with n, ends with e, and has no point on or below y = x + 1 in between."""
    walked = steps(p)
    low = [x for x, y, _ in walked if y <= x + 1]
    for alpha, beta in trips(p):
        assert (beta - 1, beta + 1, "e") in walked
        assert not any(x in low for x in range(alpha + 1, beta))
