"""Comparisons that can never be true, because one side only spells an object.

The vocabulary reads 2413 and "UUD" as a permutation and as steps. Python's own `==`, `in` and string
methods do not, so `w != 2413` is true of every w, and a claim that rests on it holds for no reason.

A value may honestly be of mixed kinds, such as a step or 0. So a comparison is judged by all that it
meets: it is a mistake if it meets such a pair, and never one that could be equal.
"""

import ast
import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import islice
from types import FunctionType
from typing import Any

from lemmacheck.language import source
from lemmacheck.language.assertions import Place, place
from schroeder.mesh import Mesh
from schroeder.paths import Path
from schroeder.permutations import Perm

_SEARCHES = {
    *("count", "find", "rfind", "index", "rindex", "startswith", "endswith", "get", "__contains__"),
    *("strip", "lstrip", "rstrip", "replace", "split", "rsplit", "partition", "rpartition"),
    *("removeprefix", "removesuffix"),
}
_COLLECTIONS: tuple[type[Any], ...] = (
    tuple,
    list,
    set,
    frozenset,
    dict,
    type({}.keys()),
    type({}.values()),
)
_ELEMENTS_LOOKED_AT = 50

_STEPS = re.compile("[ned]+")
_OTHER_STEPS = re.compile(
    r"[NEDUHnedhu()01\\ ^{}0-9]*[NEDUHhu()01\\][NEDUHnedhu()\\ ^{}0-9]*|[ned ]+"
)
_ENTRIES = re.compile(r"[\[({]*[0-9][-0-9 ,()]*[\])}]*")
_AS_STEPS = str.maketrans("NUu(1E)0Hh", "nnnnneeedd", " ")

HONEST, NEITHER = "honest", ""
"""What a pair of values shows of a comparison. Any other text says what to write instead."""


@dataclass(frozen=True)
class Comparison:
    """One link of a comparison, one search by a method, or one constant of a `match`."""

    file: str
    place: Place
    link: int
    text: str = field(compare=False)
    looks_in: str = field(compare=False)
    """The side that is searched, "left" or "right"; empty for equality."""
    is_literal: bool = field(compare=False)


def _is_literal(node: ast.expr) -> bool:
    parts = ast.Constant, ast.Tuple, ast.List, ast.Set, ast.UnaryOp, ast.USub, ast.Load
    return all(isinstance(part, parts) for part in ast.walk(node))


def constants_of(match: ast.Match) -> list[ast.expr]:
    """The constants with which the whole subject is compared."""
    found, waiting = [], [case.pattern for case in match.cases]
    for pattern in waiting:
        if isinstance(pattern, ast.MatchOr):
            waiting += pattern.patterns
        elif isinstance(pattern, ast.MatchValue) and _is_literal(pattern.value):
            found.append(pattern.value)
    return found


def _links(node: ast.AST) -> Iterator[tuple[ast.expr, int, str, ast.expr, ast.expr]]:
    if isinstance(node, ast.Compare):
        sides = [node.left, *node.comparators]
        for k, op in enumerate(node.ops):
            if isinstance(op, ast.Eq | ast.NotEq | ast.In | ast.NotIn):
                yield node, k, "right" * isinstance(op, ast.In | ast.NotIn), *sides[k : k + 2]  # type: ignore[misc]
    elif isinstance(node, ast.Call) and isinstance(node.func, ast.Attribute):
        if node.func.attr in _SEARCHES and node.args and type(node.args[0]) is not ast.Starred:
            yield node, 0, "left", node.func.value, node.args[0]
    elif isinstance(node, ast.Match):
        for k, constant in enumerate(constants_of(node)):
            yield node.subject, ~k, "", node.subject, constant


@lru_cache(maxsize=4096)
def _comparisons(node: source.Definition, file: str) -> list[Comparison]:
    body = node.body if isinstance(node.body, list) else [node.body]
    if re.search(r"\bclass |\b__\w*(?<!__)\b", ast.unparse(node)):
        return []  # A twin is compiled outside any class, where private names mean something else.
    return [
        Comparison(
            file,
            place(whole),
            link,
            f"case {ast.unparse(sides[1])}" if link < 0 else ast.unparse(whole),
            looks_in,
            any(map(_is_literal, sides)),
        )
        for line in body
        for part in ast.walk(line)
        for whole, link, looks_in, *sides in _links(part)
    ]


def _is_steps(value: object) -> bool:
    return isinstance(value, Path) or (type(value) is str and bool(_STEPS.fullmatch(value)))


def _is_numbers(value: object) -> bool:
    return isinstance(value, tuple | list) and all(type(x) is int for x in value)


def _digits(value: object) -> list[int] | None:
    """The entries that a number or a text spells, if they make a pattern."""
    if type(value) not in (int, str) or (type(value) is int and not 0 < value < 10**12):
        return None
    if not _ENTRIES.fullmatch(text := str(value)):
        return None
    numbers = re.findall("[0-9]+", text)
    entries = list(
        map(int, numbers if max(map(len, numbers)) < 3 < len(numbers) else "".join(numbers))
    )
    least, distinct = min(entries), set(entries)
    return entries if least <= 1 and len(distinct) == max(entries) - least + 1 else None


def _as_steps(written: object) -> str:
    """What to write for steps in another notation; empty if they are none."""
    if type(written) is int and written in (1, 0, -1):
        return '"n"' if written > 0 else '"e"'
    if isinstance(written, tuple | list) and _is_numbers(written) and {*written} <= {1, 0, -1}:
        written = "".join("1" if step > 0 else "0" for step in written)
    text = str(written) if type(written) is int and 0 < written < 10**99 else written
    if type(text) is not str or not _OTHER_STEPS.fullmatch(text) or _STEPS.fullmatch(text):
        return ""
    if re.search("[2-9^\\\\]", text):
        return f"Path({written!r})" if re.search("[A-Za-z]", text) else ""
    down = "d" if re.search("[NEne]", text) else "e"
    return '"' + re.sub("[Dd]", down, text).translate(_AS_STEPS) + '"'


def _against_steps(written: object) -> str:
    if better := _as_steps(written):
        return f"the steps of a path are the letters n, e and d; write {better} for {written!r}"
    return HONEST if isinstance(written, str) else NEITHER


def _against(thing: Any, written: Any, is_literal: bool) -> str:
    """What `thing == written` shows, where the first may be an object or a part of one."""
    if _is_steps(thing):
        return _against_steps(written)
    if type(thing) is str and type(written) is str and re.fullmatch("[0-9]+( [0-9]+)+", thing):
        spaced = " ".join(written)
        if written.isdecimal() and len(spaced) == len(thing):
            return f'str() puts spaces between the entries; write "{spaced}" for {written!r}'
    if not (isinstance(thing, tuple) and _is_numbers(thing)):
        return NEITHER
    entries = _digits(written)
    if isinstance(thing, Perm):
        if _is_numbers(written) and is_literal and (type(written) is list or 0 in written):
            entries = list(written)
        if entries and len(set(entries)) == len(entries):
            return f"a permutation is not the same as {written!r}; write Perm({written!r})"
    elif is_literal and type(written) is list and _is_numbers(written):
        return f"a tuple is never equal to a list; write {tuple(written)} for {written}"
    elif entries and len(entries) == len(thing) > 1:
        return f"these entries make a tuple; write {tuple(entries)} for {written!r}"
    return NEITHER


def _equality(a: Any, b: Any, is_literal: bool) -> str:
    shown = [_against(a, b, is_literal), _against(b, a, is_literal)]
    if cure := next((text for text in shown if text not in (HONEST, NEITHER)), ""):
        return cure
    if a is None or b is None or "" in (x for x in (a, b) if isinstance(x, str)):
        return NEITHER  # It may be only a first value, or an empty slice.
    if any(type(x) is tuple for x in (a, b)) and any(_digits(x) for x in (a, b)):
        return NEITHER  # A word of another length.
    is_mixed = any(isinstance(x, Perm) or _is_steps(x) for x in (a, b)) and HONEST not in shown
    return NEITHER if is_mixed and is_literal and type(a) is not type(b) else HONEST


def _search(whole: Any, part: Any, is_literal: bool, objects: Collection[object]) -> str:
    """What `part in whole` shows."""
    if isinstance(whole, str):
        if _is_steps(whole):
            options = part if type(part) is tuple and not _is_numbers(part) else (part,)
            return _of_several(list(map(_against_steps, options)))
        if _is_steps(part) and not _STEPS.search(whole):
            return _against_steps(whole)
        return HONEST if whole else NEITHER
    if (isinstance(whole, tuple) and any(whole is x for x in objects)) or isinstance(whole, Perm):
        entries = _digits(part) or []
        is_number = type(part) is int and (part < 12 or not is_literal or len(entries) < 2)
        is_number |= type(part) is int and not isinstance(whole, Perm) and len(entries) < 3
        is_pattern = entries or isinstance(part, Mesh) or _is_numbers(part)
        if is_pattern and not is_number and _is_numbers(whole):
            return f"that looks for one entry; for a pattern, use contains(…, {part!r}) or avoids"
    if not isinstance(whole, _COLLECTIONS):
        return HONEST
    elements = islice(whole, _ELEMENTS_LOOKED_AT)
    return _of_several([_equality(part, element, is_literal) for element in elements])


def _of_several(shown: list[str]) -> str:
    return HONEST if HONEST in shown else next(filter(None, shown), NEITHER)


class Doubts:
    """The comparisons that one piece of work has met so far."""

    def __init__(self) -> None:
        self.honest: set[Comparison] = set()
        self._cures: dict[Comparison, str] = {}
        self._runs = self.revision = 0

    def open_in(self, function: FunctionType) -> list[Comparison]:
        node = source.definition(function) if source.is_users(function) else None
        every = _comparisons(node, function.__code__.co_filename) if node else []
        return [each for each in every if each not in self.honest]

    def tick(self) -> int:
        """Count one evaluation. A new revision says that twins are worth making again, leaner."""
        self._runs += 1
        self.revision += self._runs in (1 << 8, 1 << 12, 1 << 16)
        return self.revision

    def meet(self, at: Comparison, left: Any, right: Any, objects: Collection[object]) -> None:
        """The two sides of a comparison, on these objects."""
        if at.looks_in:
            whole, part = (left, right) if at.looks_in == "left" else (right, left)
            shown = _search(whole, part, at.is_literal, objects)
        else:
            shown = _equality(left, right, at.is_literal)
        if shown == HONEST:
            self.honest.add(at)
        elif shown:
            self._cures.setdefault(at, shown)

    def mistake(self) -> tuple[Comparison, str] | None:
        """The first comparison that looks like one, with what to write."""
        return next((item for item in self._cures.items() if item[0] not in self.honest), None)
