"""Definition 3.1: the sets P and D_n.

A path is in P when it is a string of pieces, each a d step or a hill nᵏeᵏ. A path of length n is in
D_n when it is a string of pieces, each a d step or a path of P raised by one n and one e.
"""

from lemmacheck import Path, claim, in_D, in_P, paths
from lemmacheck.language.exhibits import defines, illustrated, picture, worked_example
from lemmacheck_model.paths import all_paths, steps
from schroeder import grammar


@defines(grammar.blocks, grammar.is_hill, grammar.in_P, grammar.in_D)
@illustrated(
    picture(Path("ndnneeed"), "Example: ndnneeed"),
    picture(Path("nndee"), "Non-example: nndee"),
)
@worked_example
def definition_3_1():
    """The path ndnneeed is in D_5, because dnnee is in P. The path nndee is the shortest one outside
    every D_n, because nde is not in P."""
    yield "dnnee is in P", True, in_P(Path("dnnee"))
    yield "ndnneeed is in D_5", True, in_D(Path("ndnneeed"))
    yield "nde is in P", False, in_P(Path("nde"))
    yield (
        "The paths of length 3 or less outside D",
        ["nndee"],
        [p for n in range(4) for p in all_paths(n) if not in_D(p)],
    )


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
