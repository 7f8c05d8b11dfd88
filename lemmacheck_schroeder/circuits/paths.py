"""rev, ψ, P and D on wires."""

from lemmacheck.circuits.gates import Wire
from lemmacheck.plugins import FALSE, TRUE, WiredPath, circuit, truth
from schroeder import features, grammar


@circuit(features.rev)
def rev(p: WiredPath) -> WiredPath:
    """The reflection (x, y) → (n − y, n − x), applied to the squares under the path."""
    n = p.size
    slanted = [
        p.circuit.any(p.takes(n - 1 - x - h, h, "d") for h in range(n - x)) for x in range(n)
    ]
    return WiredPath(p.circuit, slanted, lambda x, h: p.leaves(n - x - h, h))


@circuit(features.psi)
def psi(p: WiredPath) -> WiredPath:
    """A level and a notch cover the same squares; only the letter that crosses the column differs."""
    c = p.circuit
    feature = [c.both(p.leaves_at(x, 1), p.leaves(x + 1, 1)) for x in range(p.size)]
    return WiredPath(c, list(map(c.differ, p.slanted, feature)), p.leaves)


def _read_piece_of_P(
    p: WiredPath, x: int, floor: int, between: Wire, falling: dict[int, Wire]
) -> tuple[Wire, dict[int, Wire]]:
    """One column of a parser for pieces d and nᵏeᵏ that stand at height `floor`.

    The parser is either between two pieces or falling down the e steps of one, at some height.
    """
    c = p.circuit
    after = {
        h - 1: c.both(p.takes(x, h, "e"), c.either(between, falling.get(h, FALSE)))
        for h in range(floor + 1, p.size - x + 1)
    }
    return c.either(c.both(between, p.takes(x, floor, "d")), after.pop(floor, FALSE)), after


@circuit(grammar.in_P)
def in_P(p: WiredPath) -> object:
    between, falling = TRUE, dict[int, Wire]()
    for x in range(p.size):
        between, falling = _read_piece_of_P(p, x, 0, between, falling)
    return truth(between)


@circuit(grammar.in_D)
def in_D(p: WiredPath) -> object:
    c = p.circuit
    outside, inside, falling = TRUE, FALSE, dict[int, Wire]()
    for x in range(p.size):
        inside = c.either(inside, c.both(outside, p.leaves(x, 1)))
        outside = c.either(c.both(outside, p.takes(x, 0, "d")), c.both(inside, p.takes(x, 1, "e")))
        inside, falling = _read_piece_of_P(p, x, 1, inside, falling)
    return truth(outside)
