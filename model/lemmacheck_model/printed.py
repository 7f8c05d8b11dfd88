"""Text with brackets, as papers and Permuta print a basis or a mesh pattern, taken as its parts."""

import re
from collections.abc import Callable
from typing import Any

from lemmacheck_model.mesh import Mesh, bivincular, mesh
from lemmacheck_model.notation import NotationError
from lemmacheck_model.typography import without_markup

MAX_DEPTH = 8


class Braced(tuple[Any, ...]):
    """What stood in braces: a set, or a permutation as Mathematica prints it."""

    def __repr__(self) -> str:
        return f"{{{', '.join(map(repr, self))}}}"


def _basis(*patterns: Any) -> Braced:
    return Braced(patterns)


def _set(members: Any = ()) -> Braced:
    return Braced(members)


def _covincular(pattern: Any, values: Any) -> Mesh:
    return bivincular(pattern, (), values)


CALLS: dict[str, Callable[..., Any]] = {
    "Av": _basis,
    "Basis": _basis,
    "MeshBasis": _basis,
    "MeshPatt": lambda pattern, cells=(): mesh(pattern, cells),
    "VincularPatt": lambda pattern, positions: bivincular(pattern, positions),
    "CovincularPatt": _covincular,
    "BivincularPatt": lambda pattern, positions, values: bivincular(pattern, positions, values),
    "set": _set,
    "frozenset": _set,
}
_BRACKETS: dict[str, Callable[[list[Any]], Any]] = {"()": tuple, "[]": list, "{}": Braced}


def without_modules(text: str) -> str:
    """Permuta prints a MeshBasis under the name <class 'permuta.….MeshBasis'>."""
    return re.sub(r"<class 'permuta\.[\w.]*\.(\w+)'>", r"\1", text)


def _pieces(text: str) -> list[str] | None:
    """The text between the separators that stand in no bracket; None if brackets do not match."""
    pieces, waiting = [""], list[str]()
    for letter in text:
        if letter in "([{":
            waiting.append(letter)
            if len(waiting) > MAX_DEPTH:
                return None
        elif letter in ")]}" and (not waiting or waiting.pop() + letter not in _BRACKETS):
            return None
        if letter in ",;_" and not waiting:
            pieces.append("")
        else:
            pieces[-1] += letter
    pieces = [piece.strip() for piece in pieces]
    return None if waiting else pieces if pieces[-1] else pieces[:-1]


def _value(text: str) -> Any:
    if text == "∅":
        return Braced()
    if re.fullmatch(r"0|-?[1-9][0-9]{0,8}", text):
        return int(text)
    found = re.fullmatch(r"(?:permuta\.)?([A-Za-z]*)\s*([(\[{])(.*)([)\]}])", text, re.DOTALL)
    if not found or (pieces := _pieces(found[3])) is None:
        if not text:
            raise NotationError("a pattern is missing beside a comma or an underscore")
        return text.strip("'\"")
    name, brackets = found[1], found[2] + found[4]
    if not name:
        return _BRACKETS[brackets](list(map(_value, pieces)))
    if name not in CALLS or brackets != "()":
        return text
    try:
        return CALLS[name](*map(_value, pieces))
    except TypeError:
        raise NotationError(f"{text!r} does not have the arguments that {name} takes") from None


def parts_of(text: str) -> Any:
    """Tuples, lists and `Braced` of numbers, meshes and shorter texts; text if it has no parts.

    >>> parts_of(r"(021, \\{(2,1)\\})"), parts_of("0132_0321")
    (('021', {(2, 1)}), ['0132', '0321'])
    """
    pieces = _pieces(without_markup(without_modules(text)))
    if not pieces:
        return text
    return _value(pieces[0]) if len(pieces) == 1 else list(map(_value, pieces))
