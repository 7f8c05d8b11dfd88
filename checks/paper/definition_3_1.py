"""Definition 3.1: the sets P and D_n."""

from lemmacheck import claim, in_D, paths
from schroeder.paths import steps


@claim(p=paths)
def D_matches_its_description(p):
    """A path is in D_n, by the grammar, exactly when each of its trips above the line y = x + 1 is
    a run of n steps and then a run of e steps."""
    plain_trips, descending = True, False
    for x, y, letter in steps(p):
        if y > x + 1 and (letter == "d" or (letter == "n" and descending)):
            plain_trips = False
        descending = letter == "e"
    return in_D(p) == plain_trips
