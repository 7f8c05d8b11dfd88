"""Putting a saved proof before the kernel.

It says which of the facts on offer and which words to read. The reader makes their formulas afresh,
as it does the claim's, so nothing in the file is taken on trust.
"""

import json
from collections.abc import Mapping
from typing import Any, NamedTuple

from lemmacheck.language.claims import Claim, Proof
from lemmacheck.proofs.kernel import checking, induction
from lemmacheck.proofs.kernel.terms import Term, Unreadable
from lemmacheck.proofs.kernel.theory import Rejected, Theory
from lemmacheck.proofs.reading import hints
from lemmacheck.proofs.reading.reader import Reader
from lemmacheck.proofs.reading.symbols import Symbols

FORMAT = 1

KNOWN = "known fact "
"""How the name of a fact that is offered starts. No claim's id has a space."""


class Accepted(NamedTuple):
    """The claim is true if its own facts that are `cited` are, and the library's that it `needs`.

    `unread` are the functions that were taken to be black boxes, and `by_law` the model's that are
    known through laws.
    """

    text: str
    induction: str | None
    scripts: list[tuple[str, str]]
    cited: list[str]
    needs: list[str]
    unread: list[str]
    by_law: set[str]


def _accepted(claim: Claim, proof: Proof, library: Mapping[str, Claim], text: str) -> Accepted:
    data: dict[str, Any] = json.loads(text)
    if data["format"] != FORMAT:
        raise Rejected("it is in a format that this version does not know")
    plan = induction.Plan(data["induction"], data["by_parts"])
    if proof.induction not in (None, plan.over):
        raise Rejected(f"it is not by induction on {proof.induction}")
    reader = Reader(Symbols())
    statement = reader.statement(claim)
    facts = {fact.id: reader.statement(fact).as_fact for fact in claim.named_facts}
    given = [
        hint
        for branch in (induction.branches(statement, plan) if proof.hints else ())
        for hint in hints.in_case(reader, proof.hints, plan, branch)
        if isinstance(hint, Term)
    ]
    facts |= {KNOWN + name: reader.statement(library[name]).as_fact for name in data["facts"]}
    for name in data["words"]:
        reader.open_word(name)
    checked = checking.check(Theory(statement, facts, reader.symbols.definitions, given), data)
    taken = {name: library[name] for name in data["facts"] if KNOWN + name in checked.cited}
    needs = [name for name, fact in taken.items() if fact not in claim.facts]
    cited = [fact.id for fact in claim.facts if fact.id in checked.cited or fact in taken.values()]
    unread = sorted(set(reader.symbols.unread.values()))
    return Accepted(text, plan.over, checked.scripts, cited, needs, unread, reader.by_law)


def accepted(claim: Claim, proof: Proof, library: Mapping[str, Claim], text: str) -> Accepted:
    """Raises Rejected unless the text is a proof of the claim as it now stands."""
    try:
        return _accepted(claim, proof, library, text)
    except (Rejected, Unreadable, MemoryError):
        raise
    except Exception as error:
        raise Rejected("it is damaged, or is for an earlier form of the claim") from error
