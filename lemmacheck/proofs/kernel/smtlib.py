"""Closed formulas as SMT-LIB commands."""

from collections.abc import Iterable

from lemmacheck.proofs.kernel.terms import OBJECTS, Term

PREAMBLE = "(set-logic QF_UFLIA)\n" + "".join(f"(declare-sort {sort} 0)\n" for sort in OBJECTS)


class Writer:
    """Declares each symbol before its first use, and names each "forall" as a proposition."""

    def __init__(self) -> None:
        self._texts: dict[Term, str] = {}
        self._declared: set[str] = set()
        self._pending: list[str] = []
        self._propositions = 0

    def text(self, term: Term) -> str:
        if term not in self._texts:
            self._texts[term] = self._first_text(term)
        return self._texts[term]

    def _first_text(self, term: Term) -> str:
        if term.op == "variable":
            raise ValueError(f"the variable {term} was given no value")
        if term.op == "forall":
            self._propositions += 1
            name, (x, body, *limits) = f"all.{self._propositions}", term.args
            span = f"from {limits[0]} and below {limits[1]}" if limits else "at all"
            self._pending.append(f"(declare-const {name} Bool) ; for any {x} {span}: {body}")
            return name
        parts = [self.text(arg) for arg in term.args]
        if term.op == "apply" and term.name not in self._declared:
            self._declared.add(term.name)
            sorts = " ".join(arg.sort for arg in term.args)
            self._pending.append(f"(declare-fun {term.name} ({sorts}) {term.sort})")
        return term.written(parts) if term.binders else term.text

    def declarations(self) -> list[str]:
        """Those that the texts so far need, and that have not been handed out."""
        due, self._pending = self._pending, []
        return due


def _one_line(comment: str) -> str:
    return " ".join(comment.split())


def script(name: str, lines: Iterable[tuple[Term, str]], goal: Term) -> str:
    """One obligation. A solver must answer `sat` for its hypotheses, and then `unsat`."""
    writer = Writer()
    denial = f"(assert (not {writer.text(goal)}))"
    asserted = [f"(assert {writer.text(line)}) ; {_one_line(origin)}" for line, origin in lines]
    commands = [f"; Obligation: {_one_line(name)}", "(push 1)", *writer.declarations(), *asserted]
    commands += ["(check-sat) ; sat", denial, "(check-sat) ; unsat", "(pop 1)"]
    return "\n".join(commands) + "\n"
