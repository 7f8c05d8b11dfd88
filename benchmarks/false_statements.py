"""Trying to prove false things, with the prover's nets taken away.

    python benchmarks/false_statements.py [SEARCHES]

Each true statement of textbook.txt is changed in one place, in every way of a list. Plain Python says
which changes make it false on a small object, and the prover is not told. The kernel is given the true
statement's proof for each of those, and then the search is run on a seeded sample of them.
"""

import ast
import sys
from collections.abc import Iterator
from copy import copy
from itertools import islice, product
from random import Random

import textbook
from lemmacheck.engines.units import FAILURES
from lemmacheck.kinds import literal_members
from lemmacheck.language.claims import Claim
from lemmacheck.language.plain.evaluation import plain
from lemmacheck.proofs import saved
from lemmacheck.proofs.kernel.terms import Unreadable
from lemmacheck.proofs.kernel.theory import Rejected
from lemmacheck.proofs.library import OFFERED
from lemmacheck.proofs.search import strategy

_SEARCHES, _LARGEST, _MOST_CASES = 150, 6, 1500
_PAIRS = """des asc, lis lds, reverse complement, inverse rc, peaks valleys, exc fix, inv maj, all any,
    ltr_maxima ltr_minima, rtl_maxima rtl_minima, direct_sum skew_sum, avoids contains, min max,
    rev psi, height returns, in_P in_D"""
_NAMES = {a: b for pair in _PAIRS.split(",") for a, b in (pair.split(), pair.split()[::-1])}
_OPERATORS = {ast.Add: ast.Sub, ast.Sub: ast.Add, ast.And: ast.Or, ast.Or: ast.And}
_COMPARISONS = {ast.LtE: ast.Lt, ast.Lt: ast.LtE, ast.GtE: ast.Gt, ast.Gt: ast.GtE}
_COMPARISONS |= {ast.Eq: ast.Lt, ast.NotEq: ast.Eq}


def _changes(node: ast.AST) -> Iterator[tuple[str, object]]:
    match node:
        case ast.Name(name) if name in _NAMES:
            yield "id", _NAMES[name]
        case ast.Constant(int(value)) if value >= 12:  # A pattern.
            yield "value", int(str(value)[::-1])
        case ast.Constant(int(value)):
            yield from (("value", value + 1), ("value", value - 1))
        case ast.BinOp(op=op) | ast.BoolOp(op=op) if type(op) in _OPERATORS:
            yield "op", _OPERATORS[type(op)]()
        case ast.Compare(_, [*others, last]) if type(last) in _COMPARISONS:
            yield "ops", [*others, _COMPARISONS[type(last)]()]


def _variants(domains: str, expression: str) -> Iterator[tuple[str, str]]:
    if ", min_n" in domains:
        yield domains.partition(", min_n")[0], expression
    for node in list(ast.walk(tree := ast.parse(expression, mode="eval"))):
        for field, value in list(_changes(node)):
            before = copy(getattr(node, field))
            setattr(node, field, value)
            yield domains, ast.unparse(tree)
            setattr(node, field, before)


def _is_false(claim: Claim) -> bool:
    cases = (
        case
        for n in range(claim.min_n, _LARGEST + 1)
        for shape in claim.shapes(n)
        for case in product(*map(literal_members, claim.domains.values(), shape))
    )
    return any(plain(claim)(case) in FAILURES for case in islice(cases, _MOST_CASES))


def _found(claim: Claim) -> str:
    try:
        found = strategy.of_claim(claim, is_doubted=False)
    except Unreadable:
        return ""
    return found if isinstance(found, str) else ""


def _is_accepted(claim: Claim, text: str) -> bool:
    try:
        return bool(text and saved.accepted(claim, claim.proof, OFFERED, text))
    except (Rejected, Unreadable):
        return False


def main(searches: int) -> None:
    false, wrong = [], []
    for true in textbook.statements():
        if text := _found(textbook.stated(*true)):
            for variant in _variants(*true):
                if _is_false(claim := textbook.stated(*variant)):
                    false.append((variant, claim))
                    wrong += [variant] * _is_accepted(claim, text)
    print(f"{len(false)} false statements were given the proof of a true one.", flush=True)
    chosen = Random(0).sample(false, min(searches, len(false)))
    wrong += [variant for variant, claim in chosen if _is_accepted(claim, _found(claim))]
    print(f"{len(chosen)} of them were searched in full. The kernel accepted {len(wrong)}.")
    if wrong:
        sys.exit("\n".join(map(": ".join, wrong)))


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else _SEARCHES)
