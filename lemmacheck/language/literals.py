"""Values that only spell an object, and what to write instead.

The vocabulary reads 2413 and "UUD" as a permutation and as steps. Python's own `==`, `in` and string
methods do not, so `w != 2413` is true of every w. Nothing here runs a user's code.
"""

import re
from collections.abc import Collection
from typing import Any, NamedTuple, TypeGuard

from schroeder.mesh import Mesh
from schroeder.notation import NotationError, read_steps
from schroeder.paths import Path
from schroeder.permutations import Perm

_LONGEST = 200
_RISES = {"n": 1, "d": 0, "e": -1}


class Cure(NamedTuple):
    advice: str
    meant: object = None
    if_written: bool = False
    """Whether the same value is innocent if the code has worked it out."""


def _write(why: str, meant: object, spelling: object, *, if_written: bool = False) -> Cure:
    return Cure(f"{why}; write {meant!r} for {spelling!r}", meant, if_written)


def is_numbers(value: object) -> TypeGuard[tuple[int, ...] | list[int]]:
    return isinstance(value, tuple | list) and all(type(x) is int for x in value)


def _is_steps(value: object) -> TypeGuard[str]:
    return type(value) in (str, Path) and bool(re.fullmatch("[ned]+", str(value)))


def _is_letters(value: object) -> TypeGuard[tuple[str, ...] | list[str]]:
    return isinstance(value, tuple | list) and all(type(x) is str and len(x) == 1 for x in value)


def _as_text(value: object) -> str:
    """Of a text, a whole number or a sequence of those; empty for anything else."""
    if _is_letters(value):
        return "".join(value)
    is_plain = type(value) is str or (type(value) is int and abs(value) < 10**_LONGEST)
    return str(value) if is_plain or is_numbers(value) else ""


def _steps_in(value: object) -> str:
    """A lone D is read as a step down."""
    text = _as_text(value).replace("F", "H")
    try:
        steps = read_steps(text) if len(text) < _LONGEST else ""
    except NotationError:
        return ""
    return steps.replace("d", "e") if "D" in text and set(steps) == {"d"} else steps


def _entries_in(value: object) -> tuple[int, ...]:
    if is_numbers(value):
        return tuple(value)
    if not re.fullmatch(
        r"[\[({]?(-?[0-9]{1,99}[ ,]*)[-0-9 ,]{0,99}[\])}]?", text := _as_text(value)
    ):
        return ()
    numbers = re.findall("(?:(?<![0-9])-)?[0-9]+", text)
    return tuple(map(int, numbers if len(numbers) > 1 or "-" in text else numbers[0]))


def _perm_in(value: Any) -> Perm | None:
    is_cycles = type(value) is list and all(map(is_numbers, value))
    try:
        return Perm(value) if is_cycles or _as_text(value) else None
    except NotationError:
        return None


def _is_pattern(entries: tuple[int, ...]) -> bool:
    return len(entries) > 1 and set(entries) - {0} == set(range(1, max(entries) + 1))


def may_spell(value: object) -> bool:
    """Whether a constant is worth waiting for, at a comparison that it has yet to reach."""
    if type(value) is str:
        return _steps_in(value) not in ("", value) or len(_entries_in(value)) > 1
    return type(value) is int and _is_pattern(_entries_in(value))


def _against_steps(thing: Any, spelling: object) -> Cure | None:
    if not (steps := _steps_in(spelling)) or (_is_steps(spelling) and isinstance(thing, str)):
        return None
    if not isinstance(thing, str):
        is_alike = isinstance(spelling, list if type(thing) is list else tuple)
        return None if is_alike else _write("these steps are no text", type(thing)(steps), spelling)
    cure = _write("the steps of a path are the letters n, e and d", steps, spelling)
    if set(_as_text(spelling)) == {"D"}:
        return cure._replace(advice=f"{cure.advice}, or {'d' * len(steps)!r} if D is diagonal")
    return cure


def _against_perm(spelling: object) -> Cure | None:
    meant = None if type(spelling) is int and spelling == 0 else _perm_in(spelling)
    if not meant or (isinstance(spelling, tuple) and tuple(spelling) == meant):
        return None
    why = "Python does not read the notations of a permutation"
    return _write(why, meant, spelling, if_written=type(spelling) is tuple)


def _against_word(thing: Any, spelling: object) -> Cure | None:
    kind = list if isinstance(thing, list) else tuple
    if isinstance(spelling, kind):
        return None
    entries = _entries_in(spelling)
    if not entries and {*thing} <= {1, 0, -1}:
        entries = tuple(_RISES[step] for step in _steps_in(spelling))
    if len(entries) <= (type(spelling) is int):
        return None
    why = f"these entries make a {kind.__name__} of numbers"
    return _write(why, kind(entries), spelling, if_written=type(spelling) is int)


def _against_letter(thing: int, spelling: str) -> Cure | None:
    if re.fullmatch("[0-9]", spelling):
        return _write("an entry is a number", int(spelling), spelling)
    if thing in (1, 0, -1) and len(steps := _steps_in(spelling)) == 1:
        why = "the steps here are the numbers 1 (up), 0 (level) and -1 (down)"
        return _write(why, -1 if spelling == "d" else _RISES[steps], spelling, if_written=True)
    return None


def for_equality(thing: Any, spelling: Any) -> Cure | None:
    """The cure, if the first could be an object or a part of one, and the second only spells one."""
    if isinstance(thing, Perm):
        return _against_perm(spelling) or _against_word(thing, spelling)
    if type(thing) is int:
        return _against_letter(thing, spelling) if type(spelling) is str else None
    if (
        type(thing) is Path
        or _is_steps(thing)
        or (_is_letters(thing) and _is_steps("".join(thing)))
    ):
        return _against_steps(thing, spelling)
    if type(thing) is str and type(spelling) is str and re.fullmatch("[1-9]( [1-9])+", thing):
        is_unspaced = re.fullmatch("[1-9]{2,}", spelling)
        return is_unspaced and _write("str() spaces the entries", " ".join(spelling), spelling)
    is_word = type(thing) in (tuple, list) and thing and is_numbers(thing)
    return _against_word(thing, spelling) if is_word else None


def _is_run_of(part: Collection[int], whole: object) -> bool:
    if not is_numbers(whole):
        return False
    runs = (tuple(whole[k : k + len(part)]) for k in range(len(whole)))
    return any(tuple(part) in (run, run[::-1]) for run in runs)


def for_entry(whole: Collection[int], part: Any, objects: Collection[object]) -> Cure | None:
    """The cure, if what is looked for among some numbers spells several of them."""
    entries, why = _entries_in(part), "that looks for one entry"
    if type(part) is int:
        # 12 may well be a letter of a word, and any number may be among those that the code makes.
        owners = (
            [whole] if isinstance(whole, Perm) else [x for x in objects if _is_run_of(whole, x)]
        )
        shortest = 2 if any(isinstance(x, Perm) for x in owners) else 3
        if not (owners and _is_pattern(entries) and len(entries) >= shortest):
            return None
    elif not entries and {*whole} <= {1, 0, -1}:
        entries = tuple(_RISES[step] for step in _steps_in(part))
    is_text = type(part) is str
    is_pattern = isinstance(part, Mesh | Perm) or type(part).__module__.startswith("permuta.")
    is_pattern |= is_text and len(re.findall("[0-9]", part)) > 1
    if is_pattern or (not is_text and _is_pattern(entries) and min(entries) >= 0):
        advice = f"{why}; for a pattern, write contains(…, {part!r}) or avoids(…, {part!r})"
        return Cure(advice, None, type(part) is int)
    if len(entries) > 1:
        shifts = ", ".join(f"x[{k}:]" for k in range(1, len(entries)))
        return Cure(f"{why}; for neighbours in x, write {entries} in zip(x, {shifts})")
    return None
