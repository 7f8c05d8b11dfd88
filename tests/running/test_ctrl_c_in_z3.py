"""Ctrl-C comes while z3 is on a problem that it would not finish: 14 pigeons in 13 holes."""

import os
import signal
import threading
import time
from itertools import combinations

import pytest

from harness import wait_until
from lemmacheck.circuits.gates import Circuit
from lemmacheck.engines.solving.clauses import Solver
from lemmacheck.proofs.kernel import solver

PIGEONS, HOLES = range(14), range(13)


def interrupted(ask):
    start = time.process_time()

    def press():
        wait_until(lambda: time.process_time() > start + 0.5)
        os.kill(os.getpid(), signal.SIGINT)

    with pytest.raises(KeyboardInterrupt):
        threading.Thread(target=press, daemon=True).start()
        ask()


def test_the_prover_hears_it(monkeypatch):
    monkeypatch.setattr(solver, "RESOURCES", 2**32 - 1)
    text = "".join(f"(declare-const x{p}.{h} Bool)" for p in PIGEONS for h in HOLES)
    text += "".join(f"(assert (or {' '.join(f'x{p}.{h}' for h in HOLES)}))" for p in PIGEONS)
    for p, q in combinations(PIGEONS, 2):
        text += "".join(f"(assert (not (and x{p}.{h} x{q}.{h})))" for h in HOLES)
    interrupted(lambda: solver.Session().ask(f"{text}\n(check-sat)\n(check-sat)"))


def test_the_bounded_engine_hears_it():
    c = Circuit(for_solver=True)
    x = [[c.input() for _ in HOLES] for _ in PIGEONS]
    apart = [c.both(a[h], b[h]) ^ 1 for a, b in combinations(x, 2) for h in HOLES]
    interrupted(lambda: Solver(600).solve(c, c.all([*map(c.any, x), *apart]), []))
