"""Lemma 2.1: the class is closed under inverse."""

from lemmacheck import avoids, claim, inverse, permutations


@claim(w=permutations, exhaust_to=12)
def lemma_2_1(w):
    """A permutation avoids 1243 and 2143 exactly when its inverse does."""
    return avoids(w, 1243, 2143) == avoids(inverse(w), 1243, 2143)
