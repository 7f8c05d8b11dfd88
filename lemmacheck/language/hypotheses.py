"""Finding a claim's `assume` calls, so that it can be run without each in turn."""

import ast
from collections.abc import Iterable
from dataclasses import replace
from functools import lru_cache
from types import FunctionType

from lemmacheck.introspection import reach
from lemmacheck.introspection.callees import calls, named, under_cache
from lemmacheck.introspection.ownership import is_users
from lemmacheck.language.claims import Claim, Site, assume


def own_functions(claim: Claim) -> list[FunctionType]:
    """The user's functions that a claim calls by name, directly or through one another."""

    def look(function: FunctionType) -> reach.View:
        called = [under_cache(named(call.func, function)) for call in calls(function)]
        return reach.View(function, [f for f in called if type(f) is FunctionType and is_users(f)])

    return [f for f in reach.walk([claim.function], look) if callable(f)][1:]


@lru_cache(maxsize=1024)
def hypotheses(claim: Claim) -> dict[Site, str]:
    """Each `assume` in the claim and in its own functions, with its text."""
    return {
        (
            function.__code__.co_filename,
            call.end_lineno or 0,
            call.end_col_offset or 0,
        ): ast.unparse(call.args[0])
        for function in (claim.function, *own_functions(claim))
        for call in calls(function)
        if call.args and named(call.func, function) is assume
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
