"""The bijection φ: from the paths of length n onto Av(1243, 2143) at length n + 1.

The paper takes φ from Egge and Mansour. Label each square that lies wholly under the path, and on or
above the diagonal, with its column. Starting from the largest label left, read down a diagonal to
the first square with an n step on its left; the labels read are the subscripts of a factor σ. Apply
the factors, in the order found, to n + 1, n, …, 1.

The paper's examples settle what its wording leaves open: s_i exchanges the entries in positions i
and i + 1, the rightmost s_i of a factor acts first, and a run of labels stops at a notch.
"""

from lemmacheck import (
    Av,
    Path,
    Perm,
    avoids,
    claim,
    count,
    paths,
    phi,
    phi_inverse,
    proof,
    size,
    sizes,
)
from lemmacheck.language.exhibits import defines, illustrated, picture, worked_example
from lemmacheck_model.paths import all_paths
from schroeder import bijection
from schroeder.bijection import apply_factors, decreasing, factors, labelled_squares, north_walls


@defines(
    labelled_squares,
    north_walls,
    bijection.end_of_run,
    bijection.run_from,
    factors,
    bijection.apply_factor,
    apply_factors,
    decreasing,
    bijection.product_of_factors,
    bijection.phi,
    bijection.stages,
    bijection.last_block_length,
    bijection.front_image,
    bijection.inner_image,
    bijection.path_of,
    bijection.phi_inverse,
)
@illustrated(
    picture(Path("nene"), "Example: nene"),
    picture(phi(Path("nene")), "φ(nene)"),
    picture(Perm(1243), "Non-example: 1243", marked=[1, 2, 3, 4]),
)
@worked_example
def phi_definition():
    """The paths nene and nde have the same labelled squares, but the notch cuts one factor into two.
    The permutation 1243 is the image of no path."""
    yield "Factors of nene", [(2,), (1,)], factors(Path("nene"))
    yield "φ(nene)", Perm(132), phi(Path("nene"))
    yield "Factors of nde", [(2, 1)], factors(Path("nde"))
    yield "φ(nde)", Perm(213), phi(Path("nde"))
    yield "Paths with the image 1243", [], [p for p in all_paths(3) if phi(p) == Perm(1243)]


@claim(p=paths)
def phi_eq_2_1(p):
    """Equation (2.1): φ(p) is the product of the factors, applied to the decreasing permutation.

    That is how the model defines φ. Compiled, φ is a closed form, and here the engines hold it
    against the transpositions, whose circuit follows the squares and the walls."""
    return phi(p) == apply_factors(factors(p), decreasing(size(p) + 1))


proof(phi_eq_2_1, hints=lambda p: (phi, phi(p)))


@defines(bijection.phi)
@claim(p=paths)
def factors_by_striking_out(p):
    """Step 2 as a procedure gives the model's factors, in their order. Take the largest label that
    is left, which is never tied; read down its diagonal to an n step, over labels that are all still
    there; strike those out, and start again.

    The model strikes nothing out: it tells from a square's neighbour whether a run starts there. A
    proof cannot read the procedure, so this comparison goes only as far as the bound."""
    n, squares, walls = size(p), labelled_squares(p), north_walls(p)
    left = {(r, s): (r, s) in squares for r in range(1, n + 1) for s in range(r, n + 1)}
    sigmas, found = factors(p), 0
    for r in range(n, 0, -1):
        assert sum(left[r, s] for s in range(r, n + 1)) <= 1
        for s in range(r, n + 1):
            if left[r, s]:
                for t in range(r, 0, -1):
                    assert left[t, t + s - r]
                    left[t, t + s - r] = False
                    if (t, t + s - r) in walls:
                        assert tuple(range(r, t - 1, -1)) in sigmas
                        found += 1
                        break
    assert not any(left.values()) and found == len(sigmas)
    latest = n + 1
    for sigma in sigmas:  # The procedure finds them by falling first label.
        assert sigma[0] < latest
        latest = sigma[0]


@claim(p=paths)
def phi_lands_in_the_class(p):
    """φ(p) has length n + 1 and avoids 1243 and 2143."""
    return size(phi(p)) == size(p) + 1 and avoids(phi(p), 1243, 2143)


@claim(p=paths, uses=["phi_lands_in_the_class"])
def phi_is_injective(p):
    """φ⁻¹ recovers p from φ(p), so no two paths share an image."""
    return phi_inverse(phi(p)) == p


@claim(w=Av(1243, 2143), min_n=1)
def phi_is_onto(w):
    """Every non-empty permutation of the class is the image of the path that φ⁻¹ gives it."""
    return phi(phi_inverse(w)) == w


@claim(n=sizes, uses=["phi_is_injective", "phi_is_onto"])
def phi_matches_the_counts(n):
    """The class has as many members of length n + 1 as there are paths of length n."""
    return count(Av(1243, 2143), n + 1) == count(paths, n)
