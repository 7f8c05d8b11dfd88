"""z3 on obligations: a search for the instances that matter, then a check of the text kept."""

import re
from typing import Literal

import z3

from lemmacheck.proofs import smtlib
from lemmacheck.proofs.cases import Obligation
from lemmacheck.proofs.instances import Instances
from lemmacheck.proofs.terms import Term

Answer = Literal["proved", "open", "unknown", "contradictory"]

RESOURCES = 8_000_000
"""For one query, in z3's own count of steps, which repeats exactly."""

_DENIED = "(check-sat-assuming (denied))"
_QUERY = re.compile(rf"\(check-sat\)|{re.escape(_DENIED)}")
_DEADLINE_MS = 60_000
_OBJECT_SWEEPS, _ROUNDS, _REFINEMENTS = 4, 7, 200


class Session:
    """A z3 context of its own, spoken to in SMT-LIB."""

    def __init__(self, cores: bool = False) -> None:
        self._context = z3.Context()
        self.say("(set-option :produce-unsat-cores true)" if cores else "")
        self.say(smtlib.PREAMBLE)

    def say(self, commands: str) -> str:
        return str(z3.Z3_eval_smtlib2_string(self._context.ref(), commands)).strip()

    def ask(self, commands: str) -> str:
        """Like `say`, with each query in the commands on a budget."""
        budget = f"(set-option :rlimit {RESOURCES})(set-option :timeout {_DEADLINE_MS})"
        return self.say(_QUERY.sub(rf"{budget}\g<0>(set-option :rlimit 0)", commands))


class _Search:
    """Nothing here is trusted: what it finds is checked again from its text."""

    def __init__(self, session: Session, obligation: Obligation) -> None:
        self._session, self._writer = session, smtlib.Writer()
        self._instances, self._sent = Instances(obligation), 0
        goal, *_ = [self._writer.text(term) for term in (obligation.goal, *obligation.hints)]
        self._commands = ["(declare-const denied Bool)", f"(assert (=> denied (not {goal})))"]

    def _check(self) -> str:
        lines = list(self._instances.lines)
        for k in range(self._sent, len(lines)):
            self._commands.append(f"(assert (! {self._writer.text(lines[k])} :named line.{k}))")
        commands = [*self._writer.declarations(), *self._commands, _DENIED]
        self._sent, self._commands = len(lines), []
        return self._session.ask("\n".join(commands))

    def _values(self, terms: list[Term]) -> list[int]:
        texts = [self._writer.text(term) for term in terms]
        said = self._session.say("".join(f"(eval {text} :completion true)" for text in texts))
        found = re.findall(r"(\(- )?(\d+|true|false)", said)
        truths = {"true": "1", "false": "0"}
        return [int(truths.get(word, word)) * (-1 if sign else 1) for sign, word in found]

    def _is_stale(self) -> bool:
        return len(self._instances.lines) > self._sent

    def run(self) -> str:
        instances = self._instances
        for _ in range(_OBJECT_SWEEPS):
            instances.use_on_objects()
        answer = self._check()
        for _ in range(_ROUNDS):
            if answer != "sat":
                break
            instances.use_on_numbers()
            answer = self._check() if self._is_stale() else answer
            for _ in range(_REFINEMENTS):
                if answer == "sat":
                    instances.exclude_occurrences(self._values)
                if not self._is_stale():
                    break
                answer = self._check()
        return answer

    def needed(self) -> list[tuple[Term, str]]:
        core = map(int, re.findall(r"line\.(\d+)", self._session.say("(get-unsat-core)")))
        lines = list(self._instances.lines.items())
        return [lines[k] for k in sorted(core)]


class Prover:
    """Answers the obligations of one proof."""

    def __init__(self) -> None:
        self._searcher, self._checker = Session(cores=True), Session()

    def discharge(self, obligation: Obligation) -> tuple[Answer, str]:
        """The answer, and the script that shows it if it is "proved"."""
        self._searcher.say("(push 1)")
        search = _Search(self._searcher, obligation)
        found = search.run()
        needed = search.needed() if found == "unsat" else []
        # All the instances must be consistent, not only those that the proof turned out to need.
        consistent = self._searcher.ask("(check-sat)") if found == "unsat" else ""
        self._searcher.say("(pop 1)")
        if found != "unsat":
            return "open" if found == "sat" else "unknown", ""
        if consistent != "sat":
            return "contradictory" if consistent == "unsat" else "unknown", ""
        script = smtlib.script(obligation.name, needed, obligation.goal)
        answers = self._checker.ask(script).split()
        if answers == ["sat", "unsat"]:
            return "proved", script
        return "contradictory" if answers[:1] == ["unsat"] else "unknown", ""
