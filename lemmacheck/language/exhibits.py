"""What the paper's checks add to a claim for its reader: worked examples, pictures and errata."""

import sys
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any, TypeVar

from lemmacheck.language.claims import Claim, register
from schroeder.paths import Path
from schroeder.permutations import Perm

F = TypeVar("F", bound=Callable[..., Any])


@dataclass
class Picture:
    """A path, a permutation with some positions marked, or a lattice with labels and routes."""

    kind: str
    subject: str
    caption: str = ""
    marked: list[int] = field(default_factory=list)
    labels: list[list[Any]] = field(default_factory=list)
    routes: list[list[Any]] = field(default_factory=list)


def picture(thing: Path | Perm, caption: str = "", marked: Sequence[int] = ()) -> Picture:
    return Picture(
        "path" if isinstance(thing, Path) else "permutation", str(thing), caption, list(marked)
    )


def lattice(n: int, caption: str, labels: Sequence[Any], routes: Sequence[Any]) -> Picture:
    """Labels are (x, y, text), and routes (x, y, steps)."""
    return Picture("lattice", str(n), caption, [], list(map(list, labels)), list(map(list, routes)))


@dataclass
class Erratum:
    """A fault in a text. `printed` names the claim that states it as it stands, if one can."""

    kind: str
    where: str
    says: str
    repair: str
    affects: str
    printed: str = ""


@dataclass
class Exhibits:
    pictures: list[Picture] = field(default_factory=list)
    errata: list[Erratum] = field(default_factory=list)
    definitions: list[Any] = field(default_factory=list)


def exhibits_of(function: Any) -> Exhibits:
    found: Exhibits = vars(function).setdefault("_exhibits", Exhibits())
    return found


def _adding(part: str, items: Sequence[Any]) -> Callable[[F], F]:
    def add(function: F) -> F:
        getattr(exhibits_of(function), part)[:0] = items
        return function

    return add


def illustrated(*pictures: Picture) -> Callable[[F], F]:
    return _adding("pictures", pictures)


def defines(*functions: Callable[..., Any]) -> Callable[[F], F]:
    """Show these functions' code in the report."""
    return _adding("definitions", functions)


def repairs(
    printed: Any, *, kind: str, where: str, says: str, repair: str, affects: str
) -> Callable[[F], F]:
    """Mark a claim as the repair of `printed`. The kind is "slip", "gap" or "convention"."""
    name = getattr(printed, "__name__", printed or "")
    return _adding("errata", [Erratum(kind, where, says, repair, affects, name)])


def worked_example(function: Any) -> Any:
    """A claim with no variable. It yields (what, stated value, computed value), which must agree."""
    register(Claim(function, {}, sys._getframe(1).f_code.co_filename))
    return function
