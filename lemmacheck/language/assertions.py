"""Which functions speak through `assert` alone, so that a result of None can mean "true".

An assert in a helper that computes something does not count: a claim that calls such a helper and
forgets its `return` has checked nothing.
"""

import ast
import inspect
from types import FunctionType
from typing import NamedTuple

from lemmacheck.introspection import source
from lemmacheck.introspection.callees import named, under_cache

Place = tuple[int, int, int | None, int | None]
"""The line and the column at which a statement or an expression starts, and at which it ends."""


def place(node: ast.expr | ast.stmt) -> Place:
    return node.lineno, node.col_offset, node.end_lineno, node.end_col_offset


class Assertions(NamedTuple):
    """The functions on the way to a claim's asserts, and each assert with its file."""

    functions: set[FunctionType]
    places: set[tuple[str, Place]]


def assertions(function: FunctionType) -> Assertions:
    """Empty unless the function, under its decorators, only asserts or calls others that do."""
    found = Assertions(set(), set())
    entered: dict[ast.AST, bool] = {}

    def only_asserts(callee: object) -> bool:
        callee = under_cache(callee)
        if not isinstance(callee, FunctionType):
            return False
        inner, node = inspect.unwrap(callee), source.definition(callee)
        if node is None:
            return False
        if inner is not callee:
            speaks = only_asserts(vars(callee)["__wrapped__"])
        else:
            speaks = source.is_users(callee) and body_asserts(node, callee)
        if speaks:
            found.functions.add(callee)
        return speaks

    def body_asserts(node: source.Definition, owner: FunctionType) -> bool:
        if node in entered:
            return entered[node]
        entered[node] = True  # A recursive call is as good as the rest of the body.
        parts = list(source.own_nodes(node))
        local = {part.name: part for part in parts if isinstance(part, ast.FunctionDef)}
        kept = {
            ast.unparse(part.targets[0]): part.value for part in parts if type(part) is ast.Assign
        }

        def delegates(value: ast.expr) -> bool:
            value = kept.get(value.id, value) if isinstance(value, ast.Name) else value
            if not isinstance(value, ast.Call):
                return False
            if isinstance(value.func, ast.Name) and value.func.id in local:
                return body_asserts(local[value.func.id], owner)
            return only_asserts(named(value.func, owner))

        returned = [part.value for part in parts if isinstance(part, ast.Return) and part.value]
        returned += [node.body] if isinstance(node, ast.Lambda) else []
        stated = [part.value for part in parts if isinstance(part, ast.Expr)]
        asserts = [part for part in parts if isinstance(part, ast.Assert)]
        entered[node] = (
            not any(isinstance(value, ast.Compare | ast.Yield) for value in stated)
            and all(map(delegates, returned))
            and bool([*filter(delegates, stated), *returned, *asserts])
        )
        if entered[node]:
            found.places.update((owner.__code__.co_filename, place(part)) for part in asserts)
        return entered[node]

    return found if only_asserts(function) and found.places else Assertions(set(), set())
