"""Reading permutations and paths in the forms that people write them."""

import operator
import re
from collections.abc import Iterable

MAX_LETTERS = 100_000


class NotationError(ValueError):
    """Input that does not spell the object that was asked for."""


def read_permutation(written: object) -> tuple[int, ...]:
    """The values 1..n of a permutation given as digits, as text or as a sequence.

    Input that holds a 0 is zero-based.

    >>> read_permutation(1243), read_permutation("0, 1, 3, 2")
    ((1, 2, 4, 3), (1, 2, 4, 3))
    """
    if isinstance(written, set | frozenset | dict):
        raise NotationError(f"a {type(written).__name__} has no order, so it is not a permutation")
    if isinstance(written, str):
        values = _values_in_text(written)
    elif isinstance(written, Iterable):
        values = [_whole_number(value) for value in written]
    else:
        values = _values_in_text(str(_whole_number(written)))
    first = 0 if 0 in values else 1
    _require_each_value_once(values, first)
    return tuple(value + 1 - first for value in values)


def _whole_number(value: object) -> int:
    if isinstance(value, bool) or not hasattr(value, "__index__"):
        raise NotationError(f"a permutation is made of whole numbers, and {value!r} is not one")
    return operator.index(value)


def _values_in_text(text: str) -> list[int]:
    if stray := re.search(r"[^0-9\s,;()\[\]]", text):
        raise NotationError(
            f"{text!r} is not a permutation: {stray[0]!r} at position {stray.start() + 1} "
            "is not a digit"
        )
    inside = text.strip()
    if inside[:1] + inside[-1:] in ("()", "[]"):
        inside = inside[1:-1]
    if re.search(r"[()\[\]]", inside):
        raise NotationError(f"{text!r} is not in one-line notation; write it like '1 2 4 3'")
    numbers = re.findall(r"[0-9]+", inside)
    if len(numbers) != 1:
        return [int(number) for number in numbers]
    digits = numbers[0]
    if len(digits) > 9 and sorted(digits) != list("0123456789"):
        raise NotationError(
            f"{text!r} is ambiguous: past length 9, put separators (spaces or commas) "
            "between the values"
        )
    return [int(digit) for digit in digits]


def _require_each_value_once(values: list[int], first: int) -> None:
    seen: dict[int, int] = {}
    fault = None
    for position, value in enumerate(values, 1):
        if value in seen:
            fault = f"{value} is repeated, at positions {seen[value]} and {position}"
            break
        seen[value] = position
    else:
        last = first + len(values) - 1
        if outside := [value for value in values if not first <= value <= last]:
            fault = f"{outside[0]} at position {seen[outside[0]]} is outside {first}..{last}"
    if fault:
        raise NotationError(f"{' '.join(map(str, values))} is not a permutation: {fault}")


_STEP = re.compile(
    r"(?:\\(?:nn|ee|dd)|\\math(?:sf|rm|tt)\{[a-z]\}|[a-z])"
    r"(?:\s*\^\s*(?:([0-9]{1,9})|\{\s*([0-9]{1,9})\s*\}))?",
    re.IGNORECASE | re.ASCII,
)


def read_steps(written: object) -> str:
    r"""The word in n, e and d for steps in either case, with powers, in U/D/H or in LaTeX.

    A U or an H selects the alphabet up, down, horizontal, in which D stands for e.

    >>> read_steps("N^2 d E^2"), read_steps("UUHDD"), read_steps(r"\nn\nn\dd\ee^{2}")
    ('nndee', 'nndee', 'nndee')
    """
    if not isinstance(written, str):
        raise NotationError(f"a path is a word in n, e and d, and {written!r} is not one")
    if written.strip() in ("ε", "∅", r"\emptyset"):
        return ""
    runs = list(_runs(written))
    if sum(power for _, _, power in runs) > MAX_LETTERS:
        raise NotationError(f"a path may have at most {MAX_LETTERS:,} steps")
    deciding = next((letter for _, letter, _ in runs if letter != "d"), "n")
    alphabet = "udh" if deciding in "uh" else "ned"
    for position, letter, _ in runs:
        if letter not in alphabet:
            raise NotationError(
                f"{written!r} is not a path: {letter!r} at position {position} is not one of "
                f"{', '.join(alphabet)}"
            )
    return "".join("ned"[alphabet.index(letter)] * power for _, letter, power in runs)


def _runs(text: str) -> Iterable[tuple[int, str, int]]:
    """Each step as (position in the text, letter, power)."""
    at = 0
    while at < len(text):
        if text[at].isspace() or text[at] in ",$":
            at += 1
        elif text[at : at + 2] in (r"\,", r"\;"):
            at += 2
        elif step := _STEP.match(text, at):
            letter = step[0].split("^")[0].rstrip("} \t")[-1].lower()
            yield at + 1, letter, int(step[1] or step[2] or 1)
            at = step.end()
        else:
            raise NotationError(
                f"{text!r} is not a path: {text[at]!r} at position {at + 1} is not a step"
            )
