"""Facts about φ, rev, ψ, the features, P and D, which any proof may use. None is trusted."""

from lemmacheck_schroeder.facts import bijection, paths

__all__ = ["bijection", "paths"]
