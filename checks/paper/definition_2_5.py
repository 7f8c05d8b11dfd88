"""Definition 2.5: the maps rev and ψ.

rev reflects a path in the line x + y = n: it reads the steps backwards, and exchanges n with e.
ψ turns each level feature into a notch and each notch into a level, and leaves the rest alone.
"""

from lemmacheck import Path, claim, in_D, level_features, notch_features, paths, psi, rev
from lemmacheck.language.exhibits import defines, illustrated, picture, worked_example
from schroeder import features


@defines(features.rev, features.psi)
@illustrated(
    picture(Path("nddene"), "p = nddene"),
    picture(rev(Path("nddene")), "rev(p)"),
    picture(psi(Path("nddene")), "ψ(p)"),
)
@worked_example
def definition_2_5():
    """Both maps change nddene. As a non-example, ψ does not touch the d steps of nndeed, which are
    not levels."""
    yield "rev(nddene)", Path("nendde"), rev(Path("nddene"))
    yield "ψ(nddene)", Path("nenende"), psi(Path("nddene"))
    yield "ψ(nndeed)", Path("nndeed"), psi(Path("nndeed"))


@claim(p=paths)
def rev_and_psi_are_commuting_involutions(p):
    """Each of rev and ψ undoes itself, and their order does not matter."""
    return rev(rev(p)) == p and psi(psi(p)) == p and rev(psi(p)) == psi(rev(p))


@claim(p=paths)
def rev_and_psi_preserve_D(p):
    """Neither rev nor ψ moves a path into D_n or out of it."""
    return in_D(rev(p)) == in_D(p) == in_D(psi(p))


@claim(p=paths)
def psi_exchanges_features(p):
    """ψ(p) has its levels where p has notches, and its notches where p has levels."""
    q = psi(p)
    return level_features(q) == notch_features(p) and notch_features(q) == level_features(p)
