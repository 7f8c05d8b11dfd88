"""Definition 2.5: the maps rev and ψ."""

from lemmacheck import claim, in_D, level_features, notch_features, paths, psi, rev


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
