"""Corollary 2.9: involutions come from symmetric paths."""

from lemmacheck import claim, is_involution, paths, phi, rev


@claim(p=paths, uses=["theorem_2_8", "phi_is_injective"])
def corollary_2_9(p):
    """φ(p) is an involution exactly when rev fixes p."""
    return is_involution(phi(p)) == (rev(p) == p)
