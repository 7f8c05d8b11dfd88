"""The bijection φ: from the paths of length n onto Av(1243, 2143) at length n + 1.

The paper takes this from Egge and Mansour.
"""

from lemmacheck import Av, avoids, claim, count, paths, phi, phi_inverse, size, sizes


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
