"""Finding a claim's `assume` calls, so that it can be run without each in turn."""

import ast
from collections.abc import Iterable
from dataclasses import replace
from functools import lru_cache
from types import FunctionType, ModuleType
from typing import Any

from lemmacheck.language import source
from lemmacheck.language.claims import Claim, Site, assume


def _named(node: ast.expr, function: FunctionType) -> Any:
    """What a name, or a name in a module, stands for outside the function."""
    if isinstance(node, ast.Attribute):
        owner = _named(node.value, function)
        return getattr(owner, node.attr, None) if isinstance(owner, ModuleType) else None
    return source.visible(function).get(node.id) if isinstance(node, ast.Name) else None


def _calls(function: FunctionType) -> list[ast.Call]:
    node = source.definition(function)
    body = node.body if isinstance(node, ast.FunctionDef) else [node] if node else []
    calls = [part for line in body for part in ast.walk(line) if isinstance(part, ast.Call)]
    return sorted(calls, key=lambda call: (call.lineno, call.col_offset))


def own_functions(claim: Claim) -> list[FunctionType]:
    """The user's functions that a claim calls by name, directly or through one another."""
    functions = [claim.function]
    for function in functions:
        for call in _calls(function):
            callee = _named(call.func, function)
            callee = callee.__wrapped__ if hasattr(callee, "cache_info") else callee
            if (
                isinstance(callee, FunctionType)
                and source.is_users(callee)
                and callee not in functions
            ):
                functions.append(callee)
    return functions[1:]


def hypotheses(claim: Claim) -> dict[Site, str]:
    """Each `assume` in the claim and in its own functions, with its text."""
    return {
        (
            function.__code__.co_filename,
            call.end_lineno or 0,
            call.end_col_offset or 0,
        ): ast.unparse(call.args[0])
        for function in (claim.function, *own_functions(claim))
        for call in _calls(function)
        if call.args and _named(call.func, function) is assume
    }


@lru_cache(maxsize=1024)
def weakenings(claim: Claim) -> dict[str, Claim]:
    """The claim without each hypothesis, by id."""
    wanted = claim.expect == "holds" and claim.domains and not claim.is_lemma
    sites = hypotheses(claim) if wanted else {}
    weaker = [replace(claim, dropped=site, suffix=f"/{k}") for k, site in enumerate(sites, 1)]
    return {variant.id: variant for variant in weaker}


def with_weakenings(claims: Iterable[Claim]) -> dict[str, Claim]:
    """The claims by id, each followed by its forms with one hypothesis dropped."""
    return {each.id: each for claim in claims for each in (claim, *weakenings(claim).values())}
