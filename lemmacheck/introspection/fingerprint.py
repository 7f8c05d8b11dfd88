"""A digest of the product's live code, which is the same on every machine and version of Python."""

import ast
import hashlib
import re
from functools import lru_cache
from types import FunctionType, MemberDescriptorType, ModuleType, NoneType
from typing import Any

from lemmacheck.introspection import reach, source
from lemmacheck.introspection.ownership import Owner, home, is_generated
from lemmacheck.introspection.reach import View

_IDLE_FIELDS = {"annotation", "returns", "decorator_list", "kind", "type_comment", "simple"}
_ATOMS = (NoneType, bool, int, float, complex, str, bytes, range)
_IDLE_MEMBERS = ("__annotate", "_repr_svg_")
"""What Python 3.14 makes of annotations, and the picture that the workbench gives a class."""

_GUARDS = ("lemmacheck.language.notation.misreading", "lemmacheck.system.heartbeat")
"""They give no value, and what they remember changes as the process runs."""


def digest(*parts: object) -> str:
    return hashlib.sha256(repr(parts).encode(errors="backslashreplace")).hexdigest()


def _is_idle(node: Any) -> bool:
    """A docstring, or any other constant that stands alone."""
    return isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)


def _spelled(node: Any, nodes: list[ast.AST]) -> Any:
    """Fields that are empty are left out, since each version of Python adds some."""
    if isinstance(node, list):
        return [_spelled(part, nodes) for part in node if not _is_idle(part)]
    if not isinstance(node, ast.AST) or isinstance(node, ast.Constant | ast.MatchSingleton):
        return ascii(getattr(node, "value", node)), isinstance(node, ast.AST)
    nodes.append(node)
    given = {k: v for k, v in ast.iter_fields(node) if v and k not in _IDLE_FIELDS}
    if isinstance(node, ast.JoinedStr):  # Some versions put empty text into it.
        given["values"] = [part for part in node.values if getattr(part, "value", None) != ""]
    elif isinstance(node, ast.FunctionDef) and node is not nodes[0]:
        given["decorators"] = node.decorator_list  # The outermost are seen in the live object.
    return type(node).__name__, [(k, _spelled(v, nodes)) for k, v in sorted(given.items())]


@lru_cache(maxsize=1024)
def _text(node: source.Definition) -> tuple[str, list[ast.AST], set[str]]:
    nodes: list[ast.AST] = []
    text = digest(_spelled(node, nodes))
    return text, [part for part in nodes if isinstance(part, ast.Name)], reach.attributes(nodes)


def _members(kind: type) -> list[tuple[str, Any]]:
    """Less those that Python adds, which differ between its versions."""

    def is_written(name: str, member: Any) -> bool:
        inner = getattr(member, "__func__", member)
        if isinstance(inner, FunctionType):
            return home(inner).owner is not Owner.PYTHON and not name.startswith(_IDLE_MEMBERS)
        is_plain = not name.startswith("__") and not isinstance(member, MemberDescriptorType)
        return is_plain or callable(member) or name == "__match_args__"

    return sorted(entry for entry in vars(kind).items() if is_written(*entry))


def _look(value: Any) -> View:
    if type(value) in _ATOMS:
        return View(ascii(value), has_identity=False)
    if isinstance(value, re.Pattern):
        return View("pattern", [value.pattern, value.flags], has_identity=False)
    owner, module, _ = home(value)
    is_foreign = owner in (Owner.PYTHON, Owner.LIBRARY) or module in _GUARDS
    if isinstance(value, ModuleType):
        return View(value.__name__, offers={} if is_foreign else vars(value))
    if isinstance(value, type):
        parts = [] if is_foreign else [*reach.held(value), *_members(value)]
        return View((value.__name__, len(parts)), parts)
    parts, own = reach.held(value), reach.own(value)
    if isinstance(value, FunctionType):
        if is_foreign or is_generated(value.__code__):
            return View(value.__code__.co_name, reach.held(value) if "__wrapped__" in own else ())
        if (node := source.definition(value)) is None:
            return View(("no text", value.__code__.co_code, value.__code__.co_names), parts)
        text, used, reads = _text(node)
        return View(text, [tuple(reach.outer(value, used).items()), *parts[-2:]], reads, own)
    if isinstance(value, set | frozenset):
        parts.sort(key=ascii)
    elif isinstance(value, str):
        parts.append(str.__str__(value))
    if not is_foreign:
        parts += [type(value), *sorted(own.items())]
    name = getattr(value, "__name__", "") if callable(value) and not parts else type(value).__name__
    label = name.removesuffix("Type"), len(parts)  # A UnionType is a Union from Python 3.14 on.
    return View(label, parts, has_identity=not isinstance(value, tuple | frozenset | str))


def fingerprint(thing: object) -> str:
    """Twelve hex digits for a function or a class, and all that it reaches, as they are now.

    Docstrings, comments, annotations, layout and files play no part. A class is reached with all its
    methods, but only where code names it: a function that merely takes a Perm does not reach Perm.
    The standard library counts by name alone.
    """
    return digest(*reach.walk([thing], _look))[:12]
