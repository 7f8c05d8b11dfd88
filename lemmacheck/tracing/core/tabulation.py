"""Any pure function of values that have few possibilities, by calling Python on each."""

from collections.abc import Callable
from itertools import product
from math import prod
from typing import Any

from lemmacheck.circuits.gates import FALSE, TRUE, Untraceable, Wire
from lemmacheck.circuits.integers import Integer
from lemmacheck.language.plain.evaluation import Outcome
from lemmacheck.tracing.core.machine import Machine
from lemmacheck.tracing.core.merging import one_of
from lemmacheck.tracing.core.values import CHANGING, Bit, Choice, Item, actual, is_known

MAX_ROWS = 4096
_LARGEST = 10**6


def possibilities(m: Machine, value: Any, most: int = MAX_ROWS) -> list[Item] | None:
    """Each thing that a value can be, with its wire; None if they are many, or cannot be listed."""
    c = m.circuit
    if type(value) is Bit:
        return [(value.wire, True), (value.wire ^ 1, False)]
    if isinstance(value, Integer):
        if value.may_be_boolean or max(-value.low, value.high) > _LARGEST:
            return None
        if len(value.possible) > most:
            return None
        return [(wire, k) for k in sorted(value.possible) if (wire := value.has_value(k)) != FALSE]
    if type(value) is Choice:
        found = []
        for wire, case in value.cases:
            if (inner := possibilities(m, case, most)) is None:
                return None
            found += [(c.both(wire, there), x) for there, x in inner]
        return found
    return [(TRUE, actual(value))] if is_known(value) else None


def tabulated(m: Machine, name: str, function: Callable[..., Any], *args: Any) -> Any:
    """The result of a function that changes nothing. `name` is what the user calls it."""
    c, columns = m.circuit, [possibilities(m, arg) or [] for arg in args]
    if not 0 < prod(map(len, columns)) <= MAX_ROWS:
        raise Untraceable(f"it applies {name} to something with too many possible values")
    cases: list[Item] = []
    raises: Wire = FALSE
    for row in product(*columns):
        m.tick()
        wire = c.all(there for there, _ in row)
        try:
            result = function(*(x for _, x in row))
        except (ArithmeticError, LookupError, TypeError, ValueError):
            raises = c.either(raises, wire)
            continue
        if not is_known(result) or isinstance(result, CHANGING):
            raise Untraceable(f"it applies {name} to something that depends on the input")
        cases.append((wire, result))
    m.stop(Outcome.ERROR, raises if cases else TRUE)
    return one_of(c, cases)
