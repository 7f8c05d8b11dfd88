"""Writing down a proof that has been found, in the form that the kernel checks."""

import json
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple

from lemmacheck.proofs.kernel.induction import Plan
from lemmacheck.proofs.kernel.rules import Step
from lemmacheck.proofs.kernel.terms import Term
from lemmacheck.proofs.saved import FORMAT


class Ending(NamedTuple):
    """A proof that the function with this symbol returns; see `kernel.termination`."""

    function: str
    weights: tuple[int, ...]
    natural: bool
    steps: Sequence[Step]


def terms_in(steps: Iterable[Any]) -> Iterator[Term]:
    for part in steps:
        if isinstance(part, Term):
            yield part
        elif isinstance(part, tuple):
            yield from terms_in(part)


class _Table:
    def __init__(self) -> None:
        self.rows: list[list[Any]] = []
        self._numbers: dict[Term, int] = {}

    def _number(self, term: Term) -> int:
        if term not in self._numbers:
            row = [term.data if term.op == "+" else term.name, *map(self._number, term.args)]
            self._numbers[term] = len(self.rows)
            self.rows.append(row)
        return self._numbers[term]

    def written(self, part: Any) -> Any:
        if isinstance(part, Term):
            return f"#{self._number(part)}"
        return list(map(self.written, part)) if isinstance(part, tuple | list) else part


def _line(value: object) -> str:
    return json.dumps(value, separators=(",", ":"))


def _lines(values: Iterable[object]) -> str:
    return "[" + ",".join(f"\n{_line(value)}" for value in values) + "]"


def text(
    claim: str,
    plan: Plan,
    facts: Sequence[str],
    words: Sequence[str],
    endings: Sequence[Ending],
    obligations: Sequence[Sequence[Step]],
) -> str:
    """JSON, with a line for each obligation. `facts` and `words` are the library's that it reads."""
    table = _Table()
    lead = {"format": FORMAT, "claim": claim, "induction": plan.over, "by_parts": plan.by_parts}
    fields = {name: _line(v) for name, v in (lead | {"facts": facts, "words": words}).items()}
    fields["endings"] = _lines(e._replace(steps=table.written(e.steps))._asdict() for e in endings)
    fields["obligations"] = _lines(map(table.written, obligations))
    fields["terms"] = _line(table.rows)
    return "{" + ",\n".join(f'"{name}":{value}' for name, value in fields.items()) + "}\n"
