"""Proofs through the real command: results.json, the pages and the saved obligations."""

import re
import subprocess
import sys

from harness import ROOT

ENGINES = "-N", 3, "--engine", "exhaustive,proof"


CONDITIONAL = """
@claim(q=paths, r=paths)
def equations_of_peaks(q, r):
    assert peaks(Path("")) == 0 and peaks(Path("d")) == 0
    assert peaks(arch(q)) == peaks(q) + (size(q) == 0)
    assert peaks(q + r) == peaks(q) + peaks(r)

@claim(p=paths)
def few_peaks(p):
    return peaks(p) <= size(p)

proof(few_peaks, induction="p", uses=[equations_of_peaks])
"""


def test_the_documented_proof_and_the_documented_failure(project):
    page = (ROOT / "docs/proofs.md").read_text()
    project.write("checks/depth.py", re.search(r"```python\n(.*?)```", page, re.DOTALL)[1])
    project.write(
        "checks/cycles.py",
        "@claim(w=permutations)\ndef short(w): return cycles(w) <= len(w)\nproof(short)",
    )
    done = project.run("verify", *ENGINES, "--jobs", 1)
    assert done.returncode == 3
    assert {name: result["proof"] for name, result in project.results().items()} == {
        "depth_is_height": "all_n",
        "short": None,
    }
    assert "“the statement” does not follow" in done.stdout
    for line in re.search(r"```\n(The goal.*?)```", page, re.DOTALL)[1].splitlines():
        assert line in done.stdout
    assert sum(name.startswith("proofs/") for name in project.reports()) == 2


def test_a_proof_is_reported_with_its_conditions(project):
    project.write("checks/peaks.py", CONDITIONAL)
    project.write("checks/twice.py", "@claim(w=permutations)\ndef Twice(w): return rc(rc(w)) == w")
    project.write("checks/twice_proved.py", "proof('Twice')")
    assert project.run("verify", *ENGINES, "--jobs", 1).returncode == 0
    results, reports = project.results(), project.reports()
    assert {name: result["proof"] for name, result in results.items()} == {
        "equations_of_peaks": None,
        "few_peaks": "conditional",
        "Twice": "all_n",
    }
    assert results["few_peaks"]["conditional_on"]["claims"] == ["equations_of_peaks"]
    rows = [row for row in reports["README.md"].splitlines() if "✓ holds" in row]
    assert [row.split(" | ")[3] for row in rows] == ["bounded", "conditional", "**proved**"]
    for page in "peaks.md", "twice.md":
        (saved,) = re.findall(r"\]\((proofs/\w*\.smt2)\)", reports[page])
        assert "(check-sat) ; unsat" in reports[saved]

    # The command that a report gives must reproduce it, and leave the other proofs in place.
    command = re.findall(r"lemmacheck (verify .*few_peaks.*)", reports["peaks.md"])[0]
    assert project.run(*command.split(), "--jobs", 1).returncode == 0
    assert project.reports() == reports

    project.write("checks/peaks.py", CONDITIONAL.replace("peaks(r)", "peaks(r) + 1"))
    assert project.run("verify", *ENGINES, "--jobs", 1, "--only", "equations*").returncode == 1
    assert "**Not proved.**" in project.reports()["peaks.md"]


def test_obligations_do_not_depend_on_hashing_or_on_earlier_proofs():
    program = """
import sys
from lemmacheck.engines import proving, units
from lemmacheck.running.loading import discovery
from lemmacheck.running.loading import selection
claims = {claim.id: claim for claim in selection.select([discovery.paper_folder()]).claims}
scripts = {n: proving.run(claims[n], units.Unit(n, "proof", 0)).attempt.script for n in sys.argv[1:]}
print(ascii(sorted(scripts.items())))
"""
    names = ["gluing_keeps_patterns", "theorem_2_8", "lemma_3_5", "d_steps_in_D"]
    first, second = (
        subprocess.check_output(
            [sys.executable, "-c", program, *order], env={"PYTHONHASHSEED": seed}
        )
        for seed, order in (("1", names), ("2", names[::-1]))
    )
    assert first == second and first.count(b"; The proof of") == len(names)


def test_stating_proofs_loads_no_solver():
    program = (
        "import sys, lemmacheck.commands.main\n"
        "from lemmacheck.running.loading import discovery, selection\n"
        "selection.select([discovery.paper_folder()])\n"
        "print([name for name in ('z3', 'sympy', 'numpy') if name in sys.modules])"
    )
    assert subprocess.check_output([sys.executable, "-c", program], text=True) == "[]\n"
