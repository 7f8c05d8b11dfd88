"""The terms that a proof may name: closed, well sorted, and over symbols that have a meaning.

A law looks only at the name of a symbol, so none may be made up, or used at another sort.
"""

import re
from collections.abc import Iterable, Sequence
from typing import Any

from lemmacheck.proofs.kernel import kinds
from lemmacheck.proofs.kernel import terms as t
from lemmacheck.proofs.kernel.rules import WITNESS, Step
from lemmacheck.proofs.kernel.terms import BOOL, INT, Term
from lemmacheck.proofs.kernel.theory import Rejected

_FIXED = {
    **dict.fromkeys(("<=", "<"), ([INT, INT], BOOL)),
    **dict.fromkeys(("div", "mod"), ([INT, INT], INT)),
    "not": ([BOOL], BOOL),
    "=>": ([BOOL, BOOL], BOOL),
}
_LONGEST_TEXT = 1 << 20


class Terms:
    """Each row of the table is a head and its arguments, which are the numbers of earlier rows.

    The symbols are those of the laws, those that occur in `known`, and witnesses.
    """

    def __init__(self, table: Iterable[Sequence[Any]], known: Iterable[Term]) -> None:
        every = t.subterms(*known, *(x for kind in kinds.KINDS.values() for x in kind.symbols))
        self._symbols = {term.name: term for term in every if term.op == "apply"}
        self._rows: list[Term] = []
        for head, *args in table:
            self._rows.append(self._made(head, tuple(self._rows[k] for k in args)))
            if len(self._rows[-1].text) > _LONGEST_TEXT:
                raise Rejected("a term is too long")

    def _made(self, head: Any, args: tuple[Term, ...]) -> Term:
        sorts = [arg.sort for arg in args]
        match head, sorts:
            case [*weights, _], _ if sorts == [INT] * len(weights) and {*map(type, head)} == {int}:
                # The arithmetic of terms is right only for sums in its normal form.
                return t.combine(zip(weights, args, strict=True), head[-1])
            case "true" | "false", []:
                return t.boolean(head == "true")
            case "and" | "or", [_, _, *_] if set(sorts) == {BOOL}:
                return Term(head, args, BOOL)
            case "=", [a, b] if a == b:
                return Term(head, args, BOOL)
            case "ite", [test, a, b] if test == BOOL and a == b:
                return Term(head, args, a)
            case "forall", _ if sorts in ([INT, BOOL], [INT, BOOL, INT, INT]):
                x, _, *limits = args
                if x.op == "variable" and not any(x.name in limit.free for limit in limits):
                    return Term(head, args, BOOL)
            case str(), [] if re.fullmatch(r"\?[1-9][0-9]?", head):
                return t.variable(head[1:], INT)
            case str(), [] if WITNESS.fullmatch(head):
                return t.apply(head, INT)
            case str(), _ if head in _FIXED and sorts == _FIXED[head][0]:
                return Term(head, args, _FIXED[head][1])
            case str(), _ if (symbol := self._symbols.get(head)) is not None:
                if sorts == [arg.sort for arg in symbol.args]:
                    return t.apply(head, symbol.sort, args, symbol.data)
        raise Rejected(f"it uses {str(head)[:80]!r}, which is unknown or has other arguments")

    def step(self, written: Sequence[Any]) -> Step:
        """In a step as it is written, "#7" is the term in row 7."""
        return tuple(map(self._argument, written))

    def _argument(self, written: Any) -> Any:
        if isinstance(written, list):
            return self.step(written)
        if not (isinstance(written, str) and written.startswith("#")):
            return written
        if (term := self._rows[int(written[1:])]).free:
            raise Rejected("a step names a term with a free variable")
        return term
