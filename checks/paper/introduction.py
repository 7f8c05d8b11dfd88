"""Introduction: the facts that the paper recalls."""

import _counterexamples as told
from _notions import CLASS
from lemmacheck import (
    Av,
    D_paths,
    assume,
    avoids,
    centrosymmetric,
    claim,
    count,
    involutions,
    is_centrosymmetric,
    permutations,
    rc,
    size,
    sizes,
)
from lemmacheck.language.exhibits import explained, repairs
from lemmacheck_model.tableaux import robinson_schensted, schuetzenberger


@claim(w=permutations, exhaust_to=11)
def introduction_tableaux(w):
    """A permutation is centrosymmetric exactly when the Schützenberger involution fixes both of its
    Robinson–Schensted tableaux."""
    P, Q = robinson_schensted(w)
    return is_centrosymmetric(w) == (schuetzenberger(P) == P and schuetzenberger(Q) == Q)


@claim(w=CLASS)
def introduction_third_pattern(w):
    """Within the class, rc(w) stays in the class exactly when w also avoids 2134."""
    return avoids(rc(w), 1243, 2143) == avoids(w, 2134)


@claim(n=sizes)
def introduction_counts(n):
    """Av(1243, 2143, 2134) has as many members of length n + 1 as D_n has paths. From 1, 2 on, each
    count is four times the last, less the one before it, less 1; so the generating function is
    rational."""
    this, following = 1, 2
    for _ in range(n):
        this, following = following, 4 * following - this - 1
    return count(Av(1243, 2143, 2134), n + 1) == count(D_paths, n) == this


@explained(told.vexillary)
@claim(w=Av(2143) & involutions, expect="refuted", at=4)
def introduction_vexillary_as_printed(w):
    """Every vexillary involution of even length is centrosymmetric."""
    assume(size(w) % 2 == 0)
    return is_centrosymmetric(w)


@repairs(
    introduction_vexillary_as_printed,
    kind="slip",
    where="Introduction, the survey of earlier work",
    says=r"The vexillary involutions are identified with the set $\mathcal{CI}_{2n}(2143)$.",
    repair="That set holds the centrosymmetric vexillary involutions.",
    affects="None. The remark is not used.",
)
@claim(n=sizes)
def introduction_vexillary(n):
    """Picking the centrosymmetric ones out of the vexillary involutions leaves CI_n(2143)."""
    vexillary = Av(2143) & involutions
    return count(vexillary.where(is_centrosymmetric), n) == count(vexillary & centrosymmetric, n)
