"""Schröder numbers: the paths are counted by r_n."""

from lemmacheck import claim, count, paths, sizes
from lemmacheck_model.paths import schroeder_number


@claim(n=sizes)
def paths_are_counted_by_r(n):
    """The Schröder paths of length n, counted on the lattice, number r_n as its recurrence gives it."""
    return count(paths, n) == schroeder_number(n)
