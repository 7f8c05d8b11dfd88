"""Whole numbers on wires. Each knows its range, and takes its width from it, so none can wrap."""

from collections import deque
from collections.abc import Collection, Iterable, Sequence

from lemmacheck.circuits.gates import FALSE, TRUE, Circuit, Symbolic, Untraceable, Wire

MAX_BITS = 256
_MAX_TERMS = 512

Terms = dict[Wire, int]
"""A weight for each wire, none negated. The key TRUE holds the constant term."""


class Integer(Symbolic):
    """A weighted sum of wires that lies in low..high.

    Sums stay in this form, which costs no gates, until something needs the binary digits. A counter
    that a loop increases under many conditions thus becomes one adder tree, not a chain of adders.
    """

    may_be_boolean = False
    """Whether Python would hold True or False here for some inputs, and not 1 or 0."""
    values: frozenset[int] | None = None
    """The values that it can have, where these are known and few."""

    def __init__(self, circuit: Circuit, terms: Terms, low: int, high: int) -> None:
        if max(-low, high).bit_length() > MAX_BITS:
            raise Untraceable(f"a number could need more than {MAX_BITS} bits")
        self.circuit, self.low, self.high = circuit, low, high
        circuit.spend(2 + len(terms) // 16)
        self._terms = terms
        self._digits: dict[int, list[Wire]] = {}
        self._cases: dict[int, Wire] = {}

    @property
    def terms(self) -> Terms:
        return self._terms

    def digits(self, base: int, width: int = 0) -> list[Wire]:
        """The binary digits of this number less `base` ≤ low: lowest first, at least `width`."""
        if base not in self._digits:
            digits = _add_up(self.circuit, self.terms, base, (self.high - base).bit_length())
            self._digits[base] = digits
            if len(self.terms) > len(digits) + 1:
                self._terms = _weigh(digits, base)
        found = self._digits[base]
        return found + [FALSE] * (width - len(found))

    def less(self, other: "Integer") -> Wire:
        if self.high < other.low or self.low >= other.high:
            return TRUE if self.high < other.low else FALSE
        c, below = self.circuit, FALSE
        for a, b in zip(*_aligned(self, other), strict=True):
            below = c.either(c.both(a ^ 1, b), c.both(below, c.either(a ^ 1, b)))
        return below

    def equals(self, other: "Integer") -> Wire:
        if self.high < other.low or self.low > other.high:
            return FALSE
        return self.circuit.same(*_aligned(self, other))

    def has_value(self, value: int) -> Wire:
        if value not in self.possible:
            return FALSE
        if value not in self._cases:
            self._cases[value] = self.equals(constant(self.circuit, value))
        return self._cases[value]

    @property
    def possible(self) -> Collection[int]:
        return self.values or range(self.low, self.high + 1)


def _include(terms: Terms, wire: Wire, weight: int) -> None:
    if wire > TRUE and wire & 1:
        _include(terms, TRUE, weight)
        wire, weight = wire ^ 1, -weight
    if wire != FALSE:
        terms[wire] = terms.get(wire, 0) + weight
        if not terms[wire]:
            del terms[wire]


def _weigh(digits: Sequence[Wire], base: int) -> Terms:
    terms: Terms = {}
    _include(terms, TRUE, base)
    for place, digit in enumerate(digits):
        _include(terms, digit, 1 << place)
    return terms


def _add_up(c: Circuit, terms: Terms, base: int, width: int) -> list[Wire]:
    """Digits by full adders, column by column. The sum fits the width, so carries out are moot."""
    if len(terms) == (TRUE in terms):
        return [terms.get(TRUE, 0) - base >> place & 1 for place in range(width)]
    fixed = terms.get(TRUE, 0) - base + sum(w for wire, w in terms.items() if wire > TRUE and w < 0)
    addends = [(wire ^ (w < 0), abs(w)) for wire, w in terms.items() if wire > TRUE]
    addends.append((TRUE, fixed % (1 << width)))
    digits, carries = [], list[Wire]()
    for place in range(width):
        column = deque([wire for wire, weight in addends if weight >> place & 1] + carries)
        carries = []
        while len(column) > 1:
            a, b = column.popleft(), column.popleft()
            third = column.popleft() if column else FALSE
            odd = c.differ(a, b)
            column.append(c.differ(odd, third))
            carries.append(c.either(c.both(a, b), c.both(odd, third)))
        digits.append(column[0] if column else FALSE)
    return digits


def _aligned(a: Integer, b: Integer) -> tuple[list[Wire], list[Wire]]:
    base = min(a.low, b.low)
    width = (max(a.high, b.high) - base).bit_length()
    return a.digits(base, width), b.digits(base, width)


def constant(c: Circuit, value: int) -> Integer:
    return Integer(c, {TRUE: value} if value else {}, value, value)


def from_digits(c: Circuit, digits: Sequence[Wire], low: int, high: int) -> Integer:
    """The number low + digits, which the caller knows to be at most high."""
    return Integer(c, _weigh(digits, low), low, high)


def from_cases(c: Circuit, cases: dict[int, Wire]) -> Integer:
    """The key whose wire is true, given that exactly one is."""
    cases = {value: wire for value, wire in cases.items() if wire != FALSE} or {0: TRUE}
    low, high = min(cases), max(cases)
    digits = [
        c.any(wire for value, wire in cases.items() if value - low >> place & 1)
        for place in range((high - low).bit_length())
    ]
    chosen = from_digits(c, digits, low, high)
    chosen.values = frozenset(cases)
    return chosen


def how_many(c: Circuit, wires: Iterable[Wire]) -> Integer:
    """The number of wires that are true."""
    listed = list(wires)
    terms: Terms = {}
    for wire in listed:
        _include(terms, wire, 1)
    return Integer(c, terms, listed.count(TRUE), len(listed) - listed.count(FALSE))


def add(a: Integer, b: Integer) -> Integer:
    if len(a.terms) > _MAX_TERMS:
        a.digits(a.low)
    terms = dict(a.terms)
    for wire, weight in b.terms.items():
        _include(terms, wire, weight)
    return Integer(a.circuit, terms, a.low + b.low, a.high + b.high)


def scale(a: Integer, factor: int) -> Integer:
    terms = {wire: weight * factor for wire, weight in a.terms.items() if factor}
    return Integer(a.circuit, terms, *sorted((a.low * factor, a.high * factor)))


def subtract(a: Integer, b: Integer) -> Integer:
    return add(a, scale(b, -1))


def multiply(a: Integer, b: Integer) -> Integer:
    if a.low == a.high or b.low == b.high:
        return scale(b, a.low) if a.low == a.high else scale(a, b.low)
    c = a.circuit
    terms: Terms = {}
    for x, left in _weigh(a.digits(a.low), a.low).items():
        for y, right in _weigh(b.digits(b.low), b.low).items():
            _include(terms, c.both(x, y), left * right)
    corners = [x * y for x in (a.low, a.high) for y in (b.low, b.high)]
    return Integer(c, terms, min(corners), max(corners))


def choose(condition: Wire, then: Integer, otherwise: Integer) -> Integer:
    if condition in (TRUE, FALSE):
        return then if condition else otherwise
    chosen = _chosen(condition, then, otherwise)
    if all(side.values or side.low == side.high for side in (then, otherwise)):
        values = frozenset((*then.possible, *otherwise.possible))
        chosen.values = values if len(values) <= _MAX_TERMS else None
    return chosen


def _chosen(condition: Wire, then: Integer, otherwise: Integer) -> Integer:
    c = then.circuit
    low, high = min(then.low, otherwise.low), max(then.high, otherwise.high)
    change = subtract(then, otherwise).terms
    if len(change) <= 1 or len(change) < len(then.terms.keys() & otherwise.terms.keys()):
        terms = dict(otherwise.terms)
        for wire, weight in change.items():
            _include(terms, c.both(condition, wire), weight)
        return Integer(c, terms, low, high)
    left, right = _aligned(then, otherwise)
    digits = [c.choose(condition, a, b) for a, b in zip(left, right, strict=True)]
    return from_digits(c, digits, low, high)


def within(a: Integer, low: int, high: int) -> Integer:
    """The same number with a tighter range, which the caller knows to hold wherever it is used."""
    low = max(low, a.low)
    return Integer(a.circuit, a.terms, low, max(low, min(high, a.high)))


def absolute(a: Integer) -> Integer:
    return within(choose(a.less(constant(a.circuit, 0)), scale(a, -1), a), 0, max(-a.low, a.high))


def divide(a: Integer, b: Integer) -> tuple[Integer, Integer]:
    """Python's divmod, which rounds down. The result means nothing where b is 0."""
    c = a.circuit
    if 0 < b.low == b.high and b.low.bit_count() == 1:
        shift, least = b.low.bit_length() - 1, a.low // b.low
        digits = a.digits(least << shift, shift)
        quotient = from_digits(c, digits[shift:], least, a.high // b.low)
        return quotient, from_digits(c, digits[:shift], 0, b.low - 1)
    zero, one = constant(c, 0), constant(c, 1)
    divisor, rest = absolute(b), absolute(a)
    largest, bits = rest.high, []
    for place in reversed(range(largest.bit_length())):
        part = scale(divisor, 1 << place)
        fits = rest.less(part) ^ 1
        rest = within(choose(fits, subtract(rest, part), rest), 0, part.high - 1)
        bits.append(fits)
    quotient = from_digits(c, bits[::-1], 0, largest // max(divisor.low, 1))
    negative_divisor = b.less(zero)
    opposite = c.differ(a.less(zero), negative_divisor)
    rounded = c.both(opposite, rest.equals(zero) ^ 1)
    quotient = choose(rounded, add(quotient, one), quotient)
    rest = within(choose(rounded, subtract(divisor, rest), rest), 0, divisor.high - 1)
    return (
        choose(opposite, scale(quotient, -1), quotient),
        choose(negative_divisor, scale(rest, -1), rest),
    )
