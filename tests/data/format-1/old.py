"""An old file."""

from lemmacheck import assume, claim, des, height, inverse, paths, permutations, proof, rc


@claim(w=permutations, expect="refuted", at=4)
def old_false(w):
    """Refuted."""
    return des(w) == des(inverse(w))


@claim(p=paths, uses=["old_proved"])
def old_true(p):
    """Holds."""
    assume("n" in p)
    return height(p) > 0


@claim(w=permutations)
def old_proved(w):
    """Proved."""
    return rc(rc(w)) == w


proof(old_proved)
