"""Circuits for the paper's maps and sets. Its other definitions are traced from their text."""

from lemmacheck_schroeder.circuits import bijection, paths

__all__ = ["bijection", "paths"]
