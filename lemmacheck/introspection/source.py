"""The syntax tree of a running function, and functions rebuilt from an altered tree."""

import __future__

import ast
import copy
import linecache
from collections import ChainMap
from collections.abc import Callable, Iterator, Mapping
from functools import lru_cache
from types import CodeType, FunctionType
from typing import Any, cast

from lemmacheck.introspection import cells
from lemmacheck.introspection.ownership import is_users as is_users

Definition = ast.FunctionDef | ast.Lambda

_known: dict[int, tuple[CodeType, Definition, str]] = {}
"""The tree and the text of each code object met so far, which is kept so that its id stays its own."""

_originals: dict[int, tuple[CodeType, CodeType]] = {}

_HELD = "\0held"
_POSTPONED = __future__.annotations.compiler_flag


def compile_text(text: str, filename: str) -> CodeType:
    """Compile a module with its asserts kept, and remember the text that it came from."""
    lines = [line + "\n" for line in text.split("\n")]
    linecache.cache[filename] = (len(text), None, lines, filename)
    return compile(text, filename, "exec", dont_inherit=True, optimize=0)


def nested_code(code: CodeType) -> Iterator[CodeType]:
    """A code object and all that are defined inside it."""
    yield code
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield from nested_code(constant)


@lru_cache(maxsize=512)
def parse(text: str) -> ast.Module:
    """The tree of a text. It is shared, and must not be altered."""
    return ast.parse(text)


@lru_cache(maxsize=512)
def _compiled(text: str, flags: int, *, piecemeal: bool) -> frozenset[CodeType]:
    body = parse(text).body
    flags |= ast.PyCF_ALLOW_TOP_LEVEL_AWAIT
    modules = (
        compile(ast.Module(piece, []), "", "exec", flags, dont_inherit=True, optimize=0)
        for piece in ([[statement] for statement in body] if piecemeal else [body])
    )
    return frozenset(code for module in modules for code in nested_code(module))


def _is_compiled_from(code: CodeType, text: str) -> bool:
    """IPython compiles each statement alone, and Python treats names that it sees imported apart."""
    flags = code.co_flags & _POSTPONED
    try:
        return any(code in _compiled(text, flags, piecemeal=way) for way in (False, True))
    except (SyntaxError, ValueError):
        return False


@lru_cache(maxsize=512)
def _definitions(text: str) -> list[Definition]:
    return [node for node in ast.walk(parse(text)) if isinstance(node, Definition)]


def visible(function: FunctionType) -> Mapping[str, Any]:
    """The names that a function sees outside itself."""
    cells = zip(function.__code__.co_freevars, function.__closure__ or (), strict=True)
    held = {name: cell.cell_contents for name, cell in cells}
    return ChainMap(held, function.__globals__, cast(Any, function).__builtins__)


def is_renamed(name: str, function: FunctionType) -> bool:
    """Inside a class, Python puts the class's name before one that starts with two underscores."""
    is_private = name.startswith("__") and not name.endswith("__")
    return is_private and "." in function.__code__.co_qualname.replace(".<locals>.", "")


def text_around(code: CodeType, names: dict[str, Any] | None = None) -> str:
    """The text of the file or the notebook's cell that code stands in; empty if that is not known."""
    linecache.checkcache(code.co_filename)
    if lines := linecache.getlines(code.co_filename, names):
        return "".join(lines)
    texts = list(cells.candidates(code.co_filename))
    is_running_cell = code.co_name == "<module>" and code.co_filename.startswith("<timed ")
    return next((t for t in texts if is_running_cell or _is_compiled_from(code, t)), "")


def text_of(function: FunctionType) -> str:
    """The text that a function was defined in; empty if that is not known."""
    code = original(function.__code__)
    return _known[id(code)][2] if id(code) in _known else text_around(code, function.__globals__)


def first_line(node: Definition) -> int:
    return min(part.lineno for part in [node, *getattr(node, "decorator_list", [])])


def definition(function: FunctionType) -> Definition | None:
    """The tree of a function, provided that its source still compiles to the code that runs."""
    code = original(function.__code__)
    if id(code) not in _known:
        node = _find(code, text := text_of(function))
        if node is None:
            return None
        _known[id(code)] = code, node, text
    return _known[id(code)][1]


def _find(code: CodeType, text: str) -> Definition | None:
    if not _is_compiled_from(code, text):
        return None
    nodes = [
        node
        for node in _definitions(text)
        if first_line(node) == code.co_firstlineno
        and getattr(node, "name", "<lambda>") == code.co_name
    ]
    if len(nodes) > 1:
        nodes = [node for node in nodes if _spans(node, code)][-1:]  # The walk ends innermost.
    return nodes[0] if nodes else None


def _spans(node: Definition, code: CodeType) -> bool:
    """Whether the body of one of several lambdas on a line holds all the instructions."""
    body = node.body
    used = [p for p in code.co_positions() if None not in p and p[2:] != (0, 0)]
    return (
        isinstance(body, ast.expr)
        and bool(used)
        and all(
            (body.lineno, body.col_offset) <= (line, column)
            and (last_line, last_column) <= (body.end_lineno, body.end_col_offset)
            for line, last_line, column, last_column in used
        )
    )


def own_nodes(node: Definition) -> Iterator[ast.AST]:
    """The parts of a function's body, not entering the functions defined in it."""
    waiting: list[ast.AST] = list(node.body) if isinstance(node.body, list) else [node.body]
    while waiting:
        part = waiting.pop()
        yield part
        if not isinstance(part, Definition):
            waiting += ast.iter_child_nodes(part)


class _Held:
    """What recompiled code has among its constants, and reads its extra names from."""

    def __init__(self, names: Mapping[str, object]) -> None:
        vars(self).update(names)


class _FromHeld(ast.NodeTransformer):
    def __init__(self, names: Mapping[str, object]) -> None:
        self._names = names

    def visit_Name(self, node: ast.Name) -> ast.AST:
        if node.id not in self._names:
            return node
        return ast.copy_location(ast.Attribute(ast.Constant(_HELD), node.id, ast.Load()), node)


def _holding(code: CodeType, held: _Held) -> CodeType:
    def filled(constant: object) -> object:
        if isinstance(constant, CodeType):
            return _holding(constant, held)
        return held if type(constant) is str and constant == _HELD else constant

    return code.replace(co_consts=tuple(map(filled, code.co_consts)))


def recompiled(
    node: Definition, code: CodeType, alter: Callable[[ast.AST], Any], extra: Mapping[str, object]
) -> CodeType:
    """Code that can take the place of a function's, with its body altered and with some more names."""
    node = copy.deepcopy(node)
    body = node.body if isinstance(node.body, list) else [ast.Return(node.body)]
    free = ", ".join(code.co_freevars)  # Named once more, so that it takes the very same cells.
    holder = ast.parse(f"def _({free}):\n def _altered_():\n  if 0: [{free}]")
    inner = holder.body[0].body[0]  # type: ignore[attr-defined]
    inner.args = node.args
    inner.args.defaults, inner.args.kw_defaults = [], [None] * len(node.args.kwonlyargs)
    inner.body = [_FromHeld(extra).visit(line) for line in list(map(alter, body))] + inner.body
    ast.copy_location(inner, node)
    ast.fix_missing_locations(holder)
    flags = code.co_flags & _POSTPONED
    module = compile(holder, code.co_filename, "exec", flags, dont_inherit=True, optimize=0)
    made = next(each for each in nested_code(module) if each.co_name == "_altered_")
    return _holding(made, _Held(extra)).replace(co_name=code.co_name, co_qualname=code.co_qualname)


def stands_for(twin: CodeType, code: CodeType) -> None:
    """From now on, the text of recompiled code, and of the functions in it, is that of the original."""
    ours, theirs = (
        [c for c in whole.co_consts if isinstance(c, CodeType) and c.co_name != "__annotate__"]
        for whole in (twin, code)
    )
    _originals[id(twin)] = twin, code
    if [part.co_name for part in ours] == [part.co_name for part in theirs]:
        for pair in zip(ours, theirs, strict=True):
            stands_for(*pair)


def original(code: CodeType) -> CodeType:
    return _originals[id(code)][1] if id(code) in _originals else code
