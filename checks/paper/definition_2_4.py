"""Definition 2.4: earliest and latest features.

The earliest feature of a kind is the least t at which the path has one, and the latest is the
greatest. A path with none has its earliest at n and its latest at 0.
"""

from lemmacheck import Path, earliest_level, earliest_notch, latest_level, latest_notch
from lemmacheck.language.exhibits import defines, illustrated, picture, worked_example
from schroeder import features


@defines(
    features.earliest_level,
    features.latest_level,
    features.earliest_notch,
    features.latest_notch,
    features.earliest_feature,
    features.latest_feature,
)
@illustrated(
    picture(Path("nddenene"), "Example: nddenene"),
    picture(Path("nnneee"), "Non-example: nnneee"),
)
@worked_example
def definition_2_4():
    """The path nddenene has two features of each kind. The path nnneee has none, and so takes the
    default values."""
    p, bare = Path("nddenene"), Path("nnneee")
    yield "Earliest and latest level of nddenene", (1, 2), (earliest_level(p), latest_level(p))
    yield "Earliest and latest notch of nddenene", (3, 4), (earliest_notch(p), latest_notch(p))
    for path, stated in (p, (1, 4)), (bare, (3, 0)):
        computed = features.earliest_feature(path), features.latest_feature(path)
        yield f"Earliest and latest feature of {path}", stated, computed
