"""Small mechanical changes to the compiler's functions, made in memory."""

import ast
import gc
from collections import defaultdict
from collections.abc import Iterator
from copy import copy
from functools import cache
from importlib import import_module
from pathlib import Path
from types import FunctionType
from typing import NamedTuple

import lemmacheck
from lemmacheck import kinds
from lemmacheck.circuits.gates import Circuit
from lemmacheck.introspection import source
from lemmacheck.tracing.core.machine import Machine
from lemmacheck_schroeder import circuits

PACKAGE = Path(lemmacheck.__file__).parent
_SPARED = {"__init__", "cross_check", "hand_made", "cover", "kernels", "program", "diagrams"}
"""The nets, and the files that run a circuit and build none."""
FILES = [
    str(file)
    for folder in (PACKAGE / "circuits", PACKAGE / "tracing", Path(circuits.__path__[0]))
    for file in sorted(folder.rglob("*.py"))
    if file.stem not in _SPARED
]
READ_AS_TEXT = str(PACKAGE / "tracing/library/equivalents.py")
"""Its functions are traced and never run, so they cannot count their turns."""

_OPERATORS = {ast.Mult: ast.Add, ast.FloorDiv: ast.Mod, ast.Mod: ast.FloorDiv}
for _a, _b in (
    *((ast.Lt, ast.LtE), (ast.Gt, ast.GtE), (ast.Eq, ast.NotEq), (ast.Is, ast.IsNot)),
    *((ast.In, ast.NotIn), (ast.Add, ast.Sub), (ast.LShift, ast.RShift)),
    *((ast.BitAnd, ast.BitOr), (ast.And, ast.Or)),
):
    _OPERATORS |= {_a: _b, _b: _a}
_NAMES = {"both": "either", "all": "any", "min": "max", "TRUE": "FALSE", "low": "high"}
_NAMES |= {b: a for a, b in _NAMES.items()}


class Mutation(NamedTuple):
    file: str
    old: ast.AST
    new: ast.AST

    def __str__(self) -> str:
        old, new = (ast.unparse(node).split("\n")[0][:70] for node in (self.old, self.new))
        return f"{Path(self.file).relative_to(PACKAGE.parent)}:{self.old.lineno} `{old}` to `{new}`"


class Fault(NamedTuple):
    """A rare one acts only at one turn of its line in each circuit, or only from some size on."""

    mutation: Mutation
    turn: int | None = None
    from_size: int = 0

    def __str__(self) -> str:
        when = f", at turn {self.turn}" if self.turn else ""
        return f"{self.mutation}{when}" + f", from size {self.from_size}" * bool(self.from_size)


def _with(node: ast.AST, **fields: object) -> ast.AST:
    vars(changed := copy(node)).update(fields)
    return changed


def _variants(node: ast.AST) -> Iterator[ast.AST]:
    if isinstance(node, ast.BinOp | ast.BoolOp | ast.AugAssign) and type(node.op) in _OPERATORS:
        yield _with(node, op=_OPERATORS[type(node.op)]())
    match node:
        case ast.Compare(ops=[first, *others]):
            yield _with(node, ops=[_OPERATORS[type(first)](), *others])
        case ast.Constant(value=bool(value)):
            yield ast.Constant(not value)
        case ast.Constant(value=int(value)):
            yield from (ast.Constant(value + 1), ast.Constant(value - 1))
        case ast.BinOp(left=kept, op=ast.BitXor()) | ast.UnaryOp(operand=kept):
            yield kept
        case ast.BoolOp(values=conditions):
            yield from conditions
        case ast.IfExp():
            yield from (node.body, node.orelse)
        case ast.Name(id=name, ctx=ast.Load()) if name in _NAMES:
            yield _with(node, id=_NAMES[name])
        case ast.Attribute(attr=name, ctx=ast.Load()) if name in _NAMES:
            yield _with(node, attr=_NAMES[name])
        case ast.Call(args=[*others, a, b]) if ast.unparse(node.func) != "isinstance":
            yield _with(node, args=[*others, b, a])
        case ast.Expr(value=ast.Call()) | ast.AugAssign() | ast.If(orelse=[]):
            yield ast.Pass()
        case ast.Assign(targets=[ast.Attribute() | ast.Subscript()]):
            yield ast.Pass()


def _inside_functions(node: ast.AST, is_inside: bool = False) -> Iterator[ast.AST]:
    if is_inside:
        yield node
    for name, field in ast.iter_fields(node):
        is_body = name == "body" and isinstance(node, ast.FunctionDef | ast.Lambda)
        for child in field if isinstance(field, list) else [field]:
            if isinstance(child, ast.AST) and name not in ("annotation", "returns", "pattern"):
                yield from _inside_functions(child, is_inside or is_body)


@cache
def _tree(file: str) -> ast.Module:
    return ast.parse(Path(file).read_text(encoding="utf-8"))


def mutations(file: str) -> list[Mutation]:
    nodes = _inside_functions(_tree(file))
    return [Mutation(file, node, new) for node in nodes for new in _variants(node)]


def _module(file: str):
    return import_module(".".join(Path(file).relative_to(PACKAGE.parent).with_suffix("").parts))


def _key(code) -> tuple:
    return code.co_qualname, code.co_firstlineno, code.co_varnames[: code.co_argcount]


@cache
def functions() -> dict[str, list[FunctionType]]:
    """By file. Tables hold many of them, so it is their code that has to be exchanged."""
    found = {_module(file).__file__: [] for file in FILES}
    for thing in gc.get_objects():
        if type(thing) is FunctionType:
            found.get(thing.__code__.co_filename, []).append(thing)
    return found


def _switch(fault: Fault):
    """A function that says, each time that the line runs, whether the fault acts."""
    turns = size = 0
    new_circuit, new_machine = Circuit.__init__, Machine.__init__

    def circuit(self, *args, **kw):
        nonlocal turns, size
        turns = size = 0
        new_circuit(self, *args, **kw)

    def machine(self, *args, **kw):
        nonlocal size
        new_machine(self, *args, **kw)
        size = max(size, self.size)

    def acts() -> bool:
        nonlocal turns
        turns += 1
        return size >= fault.from_size and fault.turn in (None, turns)

    Circuit.__init__, Machine.__init__ = circuit, machine
    return acts


def plant(fault: Fault) -> None:
    """There is no way back, so this is for a forked process."""
    file, old, new = fault.mutation
    if file != READ_AS_TEXT:
        vars(_module(file))["_fault_acts"] = _switch(fault)
        acts = ast.Call(ast.Name("_fault_acts", ast.Load()), [], [])
        is_statement = isinstance(old, ast.stmt)
        new = ast.If(acts, [new], [old]) if is_statement else ast.IfExp(acts, new, old)

    class Replacing(ast.NodeTransformer):
        def visit(self, node):
            return ast.copy_location(new, old) if node is old else self.generic_visit(node)

    (top,) = (s for s in _tree(file).body if s.lineno <= old.lineno <= s.end_lineno)
    tree = ast.fix_missing_locations(ast.Module([Replacing().visit(top)], []))
    if file == READ_AS_TEXT:
        whole = source.compile_text(ast.unparse(tree), file + ".mutated")
        (code,) = (c for c in source.nested_code(whole) if c.co_qualname == top.name)
        vars(_module(file))[top.name].__code__ = code
    else:
        codes = defaultdict(list)
        for code in source.nested_code(compile(tree, file, "exec")):
            codes[_key(code)].append(code)
        for function in functions()[file]:
            if len(found := codes[_key(function.__code__)]) == 1:
                function.__code__ = found[0]
    forget()


def forget() -> None:
    """Drop what the compiler has worked out so far, or its lines would not run again."""
    for module in [kinds, *map(_module, FILES)]:
        for thing in vars(module).values():
            if isinstance(thing, type(_tree)):
                thing.cache_clear()
