"""The syntax tree of a running function, and functions rebuilt from an altered tree."""

import ast
import builtins
import copy
import linecache
import sys
from collections import ChainMap
from collections.abc import Callable, Iterator, Mapping
from functools import lru_cache
from types import CellType, CodeType, FunctionType
from typing import Any, cast

Definition = ast.FunctionDef | ast.Lambda

_rebuilt: dict[int, tuple[CodeType, Definition]] = {}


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
def _parse(text: str) -> tuple[list[Definition], frozenset[CodeType]]:
    tree = ast.parse(text)
    module = compile(text, "", "exec", dont_inherit=True, optimize=0)
    found = [node for node in ast.walk(tree) if isinstance(node, Definition)]
    return found, frozenset(nested_code(module))


def visible(function: FunctionType) -> Mapping[str, Any]:
    """The names that a function sees outside itself."""
    cells = zip(function.__code__.co_freevars, function.__closure__ or (), strict=True)
    return ChainMap(
        {name: cell.cell_contents for name, cell in cells}, function.__globals__, vars(builtins)
    )


def is_users(function: FunctionType) -> bool:
    """Whether a function comes from a check file or a module beside one, not from a library."""
    name = function.__globals__.get("__name__", "")
    if name.partition(".")[0] in ("schroeder", "lemmacheck", *sys.stdlib_module_names):
        return False
    return "." not in name or "site-packages" not in function.__code__.co_filename


def text_of(function: FunctionType) -> str:
    """The text of the file that a function was defined in; empty if that is not known."""
    return "".join(linecache.getlines(function.__code__.co_filename, function.__globals__))


def first_line(node: Definition) -> int:
    return min(part.lineno for part in [node, *getattr(node, "decorator_list", [])])


def definition(function: FunctionType) -> Definition | None:
    """The tree of a function, provided that its source still compiles to the code that runs."""
    code = function.__code__
    if id(code) not in _rebuilt:
        node = _find(code, text_of(function))
        if node is None:
            return None
        _rebuilt[id(code)] = code, node
    return _rebuilt[id(code)][1]


def _find(code: CodeType, text: str) -> Definition | None:
    try:
        nodes, codes = _parse(text)
    except (SyntaxError, ValueError):
        return None
    if code not in codes:
        return None
    nodes = [
        node
        for node in nodes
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


def rebuild(
    function: FunctionType, alter: Callable[[ast.AST], Any], **extra: object
) -> FunctionType:
    """The function with its body altered. The new body can also see the names in `extra`."""
    node = copy.deepcopy(definition(function))
    if isinstance(node, ast.Lambda):
        stub = cast(ast.FunctionDef, ast.parse("def unnamed(): pass").body[0])
        stub.args, stub.body = node.args, [ast.Return(node.body)]
        node = stub
    if node is None:
        raise ValueError(f"the source of {function.__name__} is not available")
    node.decorator_list = []
    node.body = [alter(statement) for statement in node.body]
    cells = dict(zip(function.__code__.co_freevars, function.__closure__ or (), strict=True))
    cells |= {name: CellType(value) for name, value in extra.items()}
    holder = ast.parse(f"def _({', '.join(cells)}): pass")
    holder.body[0].body = [node]  # type: ignore[attr-defined]
    ast.fix_missing_locations(holder)
    module = compile(holder, function.__code__.co_filename, "exec", dont_inherit=True, optimize=0)
    cells[node.name] = cells.get(node.name, CellType(function))
    code = next(c for c in list(nested_code(module))[2:] if c.co_name == node.name)
    closure = tuple(cells[name] for name in code.co_freevars)
    rebuilt = FunctionType(code, function.__globals__, node.name, function.__defaults__, closure)
    rebuilt.__kwdefaults__ = function.__kwdefaults__
    _rebuilt[id(code)] = code, node
    return rebuilt
