"""Closure under rc: a natural guess, and a false one."""

from lemmacheck import avoids, claim, paths, phi, rc


@claim(p=paths, expect="refuted", at=3)
def class_is_closed_under_rc(p):
    """The reverse-complement of φ(p) always avoids 1243 and 2143."""
    return avoids(rc(phi(p)), 1243, 2143)
