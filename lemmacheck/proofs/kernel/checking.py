"""Checking a proof, which is plain data and may come from anywhere.

{"induction": "p" or null, "by_parts": true or false, "terms": the table of `signature`,
 "endings": [{"function": symbol, "weights": […], "natural": true or false, "steps": […]}, …],
 "obligations": [the steps for the first goal of `induction`, for the second, …]}
"""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from lemmacheck.proofs.kernel import induction, smtlib, termination
from lemmacheck.proofs.kernel import terms as t
from lemmacheck.proofs.kernel.rules import Lines
from lemmacheck.proofs.kernel.signature import Terms
from lemmacheck.proofs.kernel.solver import Session
from lemmacheck.proofs.kernel.terms import Term
from lemmacheck.proofs.kernel.theory import Definition, Rejected, Theory

_idle: list[Session] = []
"""A session is slow to start. One is used again only if each script in it ran to its closing `pop`."""


class Checked(NamedTuple):
    """The statement is true and safe, if the `cited` facts are. `scripts` are by obligation."""

    scripts: list[tuple[str, str]]
    cited: set[str]


class _Obligation(NamedTuple):
    name: str
    goal: Term
    steps: list[Any]
    case: Term = t.TRUE
    hypothesis: Term = t.TRUE
    ending: Definition | None = None


def _obligations(
    theory: Theory, proof: Mapping[str, Any], branches: list[induction.Branch]
) -> Iterator[_Obligation]:
    for each in proof["endings"]:
        own, weights = theory.definitions[each["function"]], list(map(int, each["weights"]))
        if not own.head.name.startswith("f."):  # No other definition says when its code is safe.
            raise Rejected(f"{own.head.name} is no function of the claim's")
        goal, ending = termination.ending(own, theory.definitions, weights, each["natural"])
        yield _Obligation(ending.origin, goal, each["steps"], ending=ending)
    goals = [(branch, *item) for branch in branches for item in branch.goals.items()]
    if len(goals) != len(proof["obligations"]):
        raise Rejected("it has more or fewer obligations than the claim")
    for (branch, name, goal), steps in zip(goals, proof["obligations"], strict=True):
        yield _Obligation(name, goal, steps, branch.case.condition, branch.hypothesis)


def check(theory: Theory, proof: Mapping[str, Any]) -> Checked:
    """Returns only if the proof is right. One that is malformed may raise any exception."""
    plan = induction.Plan(proof["induction"], proof["by_parts"])
    branches = list(induction.branches(theory.statement, plan))
    obligations = list(_obligations(theory, proof, branches))
    known = [theory.statement.as_fact, *theory.facts.values(), *theory.hints]
    known += [each.goal for each in obligations]
    known += [x for branch in branches for x in branch.named.values()]
    known += [x for each in theory.definitions.values() for x in (each.head, each.formula)]
    terms, checked = Terms(proof["terms"], known), Checked([], set())
    session = _idle.pop() if _idle else Session()
    endings: dict[str, Definition] = {}
    for name, goal, steps, case, hypothesis, ending in obligations:
        lines = Lines(theory, endings, case, hypothesis)
        for step in steps:
            lines.add(terms.step(step))
        script = smtlib.script(name, lines.made.items(), goal)
        if (answers := session.ask(script).split()) != ["sat", "unsat"]:
            raise Rejected(f"z3 answers {' and '.join(answers)} to the obligation “{name}”")
        checked.scripts.append((name, script))
        checked.cited.update(lines.cited)
        endings |= {ending.head.name: ending} if ending else {}
    _idle.append(session)
    return checked
