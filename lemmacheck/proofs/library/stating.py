"""Linking the facts that ship. Each can use only those stated before it, so there is no cycle."""

from collections.abc import Iterable
from dataclasses import replace
from functools import cache
from pathlib import Path as FilePath
from types import CodeType, FunctionType

from lemmacheck.introspection import source
from lemmacheck.language.claims import Claim, Proof


@cache
def _compiled(file: str) -> list[CodeType]:
    return list(source.nested_code(source.compile_text(FilePath(file).read_text("utf-8"), file)))


def _as_written(function: FunctionType) -> FunctionType:
    """With its asserts as they stand. pytest rewrites those of a package that has a plugin."""
    codes = _compiled(function.__code__.co_filename)
    (code,) = (code for code in codes if code.co_name == function.__name__)
    return FunctionType(code, function.__globals__)


def linked(stated: Iterable[tuple[Claim, Proof]]) -> dict[str, Claim]:
    facts: dict[str, Claim] = {}
    for claim, proof in stated:
        assert claim.id not in facts
        used, function = tuple(facts[name] for name in proof.uses), _as_written(claim.function)
        facts[claim.id] = replace(claim, function=function, proof=proof, facts=used)
    return facts
