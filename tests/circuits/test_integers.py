import operator
from itertools import product

import pytest

from lemmacheck.circuits import integers
from lemmacheck.circuits.gates import Circuit, Untraceable

RANGES = [(0, 7), (-5, 2), (-9, -2), (3, 6), (-1, 0), (4, 4), (2**70, 2**70 + 3)]
OPERATIONS = {
    operator.add: integers.add,
    operator.sub: integers.subtract,
    operator.mul: integers.multiply,
    operator.floordiv: lambda a, b: integers.divide(a, b)[0],
    operator.mod: lambda a, b: integers.divide(a, b)[1],
    operator.lt: lambda a, b: integers.how_many(a.circuit, [a.less(b)]),
    operator.eq: lambda a, b: integers.how_many(a.circuit, [a.equals(b)]),
    max: lambda a, b: integers.choose(a.less(b), b, a),
    lambda a, b: abs(a - b): lambda a, b: integers.absolute(integers.subtract(a, b)),
}


@pytest.mark.parametrize("plain", OPERATIONS, ids=lambda f: f.__name__)
def test_arithmetic_is_pythons_and_stays_in_its_range(plain):
    for ranges in product(RANGES, repeat=2):
        c = Circuit()
        wires = [[c.input() for _ in range((high - low).bit_length())] for low, high in ranges]
        result = OPERATIONS[plain](
            *(integers.from_digits(c, w, *r) for w, r in zip(wires, ranges, strict=True))
        )
        digits = result.digits(result.low)
        for pair in product(*(range(low, high + 1) for low, high in ranges)):
            if pair[1] == 0 and plain in (operator.floordiv, operator.mod):
                continue
            inputs = {
                wire: value - low >> k & 1
                for line, value, (low, _) in zip(wires, pair, ranges, strict=True)
                for k, wire in enumerate(line)
            }
            got = result.low + sum(
                (bit & 1) << k for k, bit in enumerate(c.simulate(inputs, digits))
            )
            assert got == plain(*pair) <= result.high, (ranges, pair)


@pytest.mark.parametrize(
    "guess", [bool, int, str, hash, lambda x: x == 1, lambda x: f"{x}", lambda x: [0][x]]
)
def test_a_symbolic_number_raises_rather_than_guess(guess):
    c = Circuit()
    with pytest.raises(Untraceable):
        guess(integers.how_many(c, [c.input()]))
