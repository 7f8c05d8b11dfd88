"""The values beside numbers that the reader of counts knows, and how they compare."""

import ast
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from lemmacheck.language.plain.evaluation import Answer
from lemmacheck.proofs.counting.arithmetic import (
    Linear,
    Number,
    Refused,
    add,
    constant,
    multiply,
    number,
    sign,
    subtract,
)
from lemmacheck.proofs.counting.series import Series

_MOST_ITEMS = 20_000


@dataclass(frozen=True)
class Range:
    start: Number
    step: int
    length: Number

    def item(self, k: Number) -> Any:
        return add(self.start, multiply(self.step, k))


def varies(value: object) -> bool:
    """Whether something depends on the variable."""
    if isinstance(value, Range):
        return varies((value.start, value.length))
    if isinstance(value, tuple | list):
        return any(map(varies, value))
    return isinstance(value, Series | Linear)


def listed(value: Any) -> list[Any]:
    """The items of something whose length does not vary."""
    if type(value) is Range and constant(value.length) <= _MOST_ITEMS:
        return list(map(value.item, range(constant(value.length))))
    if type(value) not in (tuple, list, range) or len(value[: _MOST_ITEMS + 1]) > _MOST_ITEMS:
        raise Refused
    return list(value)


def _plain(value: object) -> Number:
    return number(value.truth if type(value) is Answer else value)


def truth(value: object) -> bool:
    return sign(_plain(value)) != 0


def order(left: object, right: object) -> int:
    """−1, 0 or 1, as the left number is less than the right, equal to it or greater, all along."""
    return sign(subtract(number(left), number(right)))


def equal(left: Any, right: Any) -> bool:
    if type(left) is type(right) and type(left) in (tuple, list):
        return len(left) == len(right) and all(map(equal, left, right))
    return order(_plain(left), _plain(right)) == 0


def _among(item: object, items: object) -> bool:
    return any(equal(item, other) for other in listed(items))


COMPARISONS: dict[type, Callable[[Any, Any], bool]] = {
    ast.Eq: equal,
    ast.NotEq: lambda left, right: not equal(left, right),
    ast.Lt: lambda left, right: order(left, right) < 0,
    ast.LtE: lambda left, right: order(left, right) <= 0,
    ast.Gt: lambda left, right: order(left, right) > 0,
    ast.GtE: lambda left, right: order(left, right) >= 0,
    ast.In: _among,
    ast.NotIn: lambda item, items: not _among(item, items),
}
