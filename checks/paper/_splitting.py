"""Ways to cut and to join paths, for the proofs for all n."""

from lemmacheck import Path, psi, size, steps_on_diagonal
from schroeder.paths import section, steps


def before_step(p):
    """The part of p before its first d step on the diagonal."""
    return next((section(p, 0, t - 1) for t in steps_on_diagonal(p)), p)


def after_step(p):
    """The part of p after its first d step on the diagonal."""
    return next((section(p, t, size(p)) for t in steps_on_diagonal(p)), Path(""))


def last_departures(p):
    """Where p leaves the diagonal, and by which step, latest first."""
    return [(x, letter) for x, y, letter in reversed(steps(p)) if x == y]


def front(p):
    """All of p but its last block."""
    return next((section(p, 0, x) for x, _ in last_departures(p)), p)


def inner(p):
    """The q for which the last block of p is n q e; empty if there is none."""
    for x, letter in last_departures(p):
        return section(p, x, size(p) - 1, 1) if letter == "n" else Path("")
    return Path("")


def welded(q, r):
    """q r, with a level in the place of the notch where they meet, if there is one."""
    return psi(psi(q) + psi(r))
