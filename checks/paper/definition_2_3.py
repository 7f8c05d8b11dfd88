"""Definition 2.3: level and notch features.

Take t from 1 to n − 1. A path that visits both (t − 1, t) and (t, t + 1) without rising above the
line through them has a feature at t. It is a level if one d step joins the two points, and a notch
if the path dips to the diagonal between them, by e and then n.
"""

from lemmacheck import Path, level_features, notch_features
from lemmacheck.language.exhibits import defines, illustrated, picture, worked_example
from schroeder import features


@defines(features.level_features, features.notch_features, features.features)
@illustrated(
    picture(Path("ndene"), "Example: ndene"),
    picture(Path("nndeed"), "Non-example: nndeed"),
)
@worked_example
def definition_2_3():
    """The path ndene has one feature of each kind. The path nndeed has none: one of its d steps is
    too high, and the other is on the diagonal."""
    yield "Levels of ndene", [1], level_features(Path("ndene"))
    yield "Notches of ndene", [2], notch_features(Path("ndene"))
    yield "Features of nndeed", [], features.features(Path("nndeed"))
