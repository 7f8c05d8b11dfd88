"""z3, spoken to in SMT-LIB, so that what it checks is the very text that is kept."""

import re
from functools import partial

import z3

from lemmacheck.proofs.kernel import smtlib
from lemmacheck.system.heartbeat import heartbeat
from lemmacheck.system.interrupts import interruptibly

RESOURCES = 8_000_000
"""For one query, in z3's own count of steps, which repeats exactly."""

_QUERY = re.compile(r"(?m)^\(check-sat.*\)")
_DEADLINE_MS = 60_000


class Session:
    """A z3 context of its own, spoken to in SMT-LIB."""

    def __init__(self, cores: bool = False) -> None:
        self._context = z3.Context()
        # The older arithmetic is a third faster here. The option is global, but the first `push`
        # settles it for this session, and so it can be put back.
        usual = z3.get_param("smt.arith.solver")
        self.say("(set-option :produce-unsat-cores true)" if cores else "")
        self.say(f"(set-option :smt.arith.solver 2){smtlib.PREAMBLE}(push 1)")
        z3.set_param("smt.arith.solver", usual)

    def say(self, commands: str) -> str:
        evaluate = partial(z3.Z3_eval_smtlib2_string, self._context.ref(), commands)
        if "(check-sat" not in commands:
            return str(evaluate()).strip()
        # Left alone, z3 takes Ctrl-C for itself and answers "unknown". This option too is global.
        usual = z3.get_param("ctrl_c")
        try:
            z3.set_param("ctrl_c", False)
            return str(interruptibly(evaluate, self._context.interrupt)).strip()
        finally:
            z3.set_param("ctrl_c", usual)

    def ask(self, commands: str, share: float = 1) -> str:
        """Like `say`, with a share of the resources for each query, which must start a line."""
        heartbeat.beat()
        steps = max(1, int(RESOURCES * share))
        budget = f"(set-option :rlimit {steps})(set-option :timeout {_DEADLINE_MS})"
        return self.say(_QUERY.sub(rf"{budget}\g<0>(set-option :rlimit 0)", commands))
