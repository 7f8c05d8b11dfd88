"""Paths and permutations in the paper's notation, for the reports."""

from lemmacheck import Path, Perm, phi
from lemmacheck.language.exhibits import picture
from lemmacheck_model.patterns import witnesses


def tex(thing):
    """A path or a permutation, in LaTeX."""
    if isinstance(thing, Path):
        return rf"\mathsf{{{thing}}}" if thing else r"\emptyset"
    return ("" if max(thing) < 10 else r"\,").join(map(str, thing))


def equation(name, thing):
    return f"${name} = {tex(thing)}$"


def drawn(name, thing, marked=()):
    return picture(thing, equation(name, thing), marked)


def with_image(p, marked=()):
    """Pictures of p and of φ(p)."""
    return drawn("p", p), drawn(r"\varphi(p)", phi(p), marked)


def forbidden(w):
    """The positions of an occurrence of 1243 or 2143."""
    return next(found for pattern in (1243, 2143) for found in witnesses(w, Perm(pattern)))
