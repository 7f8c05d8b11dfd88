"""What the reader hands to the kernel. Each formula is true for all values of its variables."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from lemmacheck.proofs.kernel import terms as t
from lemmacheck.proofs.kernel.terms import Term


class Rejected(Exception):
    """A proof that does not show its claim."""


@dataclass(frozen=True)
class Statement:
    """Where the claim does not fail, `formula` and `returned` are true.

    Where `formula` and `safety` are true, it does not fail.
    """

    variables: dict[str, Term]
    formula: Term
    safety: Term
    returned: Term

    @property
    def as_fact(self) -> Term:
        return t.both(self.formula, self.returned)


@dataclass(frozen=True, eq=False)
class Definition:
    """A formula that is true for all values of the variables to which `head` applies a symbol."""

    origin: str
    head: Term
    formula: Term
    depth: int = 0
    """For a recursion, how many times in a row it is worth unfolding."""
    function: Any = None
    """The Python function, if the symbol stands for one."""
    value: Term | None = None
    safety: Term = t.TRUE
    """If this is true, the function returns."""

    def at(self, formula: Term, args: Sequence[Term]) -> Term:
        return t.substitute(formula, {x.name: a for x, a in zip(self.head.args, args, strict=True)})


@dataclass(frozen=True)
class Theory:
    """The statement to prove, the facts that it may take as known, and the definitions by symbol.

    `hints` assert nothing. They only bring more symbols into the language.
    """

    statement: Statement
    facts: Mapping[str, Term]
    definitions: Mapping[str, Definition]
    hints: Sequence[Term] = ()
