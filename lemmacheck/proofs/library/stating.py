"""Stating a fact. It can use only those stated before it, so there is no cycle."""

from collections.abc import Callable
from dataclasses import replace
from functools import cache
from pathlib import Path as FilePath
from types import CodeType, FunctionType
from typing import Any

from lemmacheck.introspection import source
from lemmacheck.language.claims import Claim, F, Proof, collecting
from lemmacheck.language.proving import lemma

FACTS: dict[str, Claim] = {}


@cache
def _compiled(file: str) -> list[CodeType]:
    return list(source.nested_code(source.compile_text(FilePath(file).read_text("utf-8"), file)))


def _as_written(function: Any) -> Any:
    """With its asserts as they stand. pytest rewrites those of a package that has a plugin."""
    codes = _compiled(function.__code__.co_filename)
    (code,) = (code for code in codes if code.co_name == function.__name__)
    return FunctionType(code, function.__globals__)


def fact(**options: Any) -> Callable[[F], F]:
    """As `lemma`, but for no check file."""

    def state(function: F) -> F:
        with collecting() as stated:
            lemma(**options)(_as_written(function))
        claim, proof = stated
        assert isinstance(claim, Claim) and isinstance(proof, Proof) and claim.id not in FACTS
        FACTS[claim.id] = replace(claim, proof=proof, facts=tuple(FACTS[k] for k in proof.uses))
        return function

    return state
