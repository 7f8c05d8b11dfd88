"""The benchmark of planted faults must be able to say "wrong", or its zeros would mean nothing."""

import subprocess
import sys

from harness import ROOT

# It forks, which is safe only in a process that has no threads yet.
SCRIPT = """
import ast, faults, mutations, specimens, unguarded

program = specimens.specimen("pattern", specimens.written("contains(w, 132)", "permutations"))
faults.prepare()
gates = mutations.mutations(str(mutations.PACKAGE / "circuits/patterns.py"))
mutation = next(m for m in gates if ast.unparse(m.new) == "w.circuit.all")
fault = mutations.Fault(mutation, from_size=program.size)
trap = faults.traps(fault, program)["enumeration"]

def outcomes():
    print(*(outcome for outcome, _ in faults.trial(fault, program, "enumeration", trap).values()))

print(faults.traps(None, program))
outcomes()
with unguarded.without_nets():
    outcomes()
"""


def test_a_planted_fault_is_an_error_with_the_nets_and_a_wrong_answer_without():
    done = subprocess.run(
        [sys.executable, "-c", SCRIPT], cwd=ROOT / "benchmarks", capture_output=True, text=True
    )
    assert done.stdout.splitlines() == ["{}", "error error", "wrong wrong"], done.stderr
