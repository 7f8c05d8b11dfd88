"""The proofs of the paper's results, and a second solver's opinion of their obligations."""

import os
import shutil
import subprocess
import sys

import pytest

from harness import ROOT, oeis
from lemmacheck.proofs.transfer import END, Move, coefficient, solved
from lemmacheck.running import runner
from lemmacheck.running.loading import discovery, selection
from lemmacheck.running.planning.settings import Settings
from second_solver import agrees, answers_of_cvc5

MISPRINTS = ["theorem_3_15_eq_3_13_as_printed", "theorem_3_15_recurrence_as_printed"]


@pytest.fixture(scope="module")
def paper():
    everything = selection.select([discovery.paper_folder()])
    needed = {c.id for claim in everything.claims if claim.proof for c in (claim, *claim.facts)}
    chosen = selection.choose(everything.files, sorted(needed))
    return {v.id: v for v in runner.verify(chosen, Settings(3, ("exhaustive", "proof")))}


def test_every_numbered_result_is_proved_outright(paper):
    outright = ["phi_lands_in_the_class", "phi_is_injective", "theorem_2_8_eq_2_2", "corollary_2_9"]
    outright += [f"lemma_{k}" for k in ("2_1", "2_2", "2_7", "3_2", "3_4", "3_5", "3_7", "3_11")]
    outright += [f"theorem_{k}" for k in ("2_8", "3_9", "3_9_image", "3_14", "3_15")]
    outright += ["theorem_3_9_on_the_class", "theorem_3_9_image_on_the_class", "phi_is_onto"]
    outright += ["lemma_2_2_for_two_permutations", "phi_eq_2_1"]
    outright += [f"generating_function_of_{k}" for k in ("permutations", "involutions")]
    outright += [name for name in paper if name.startswith("equations_of_")]
    assert {name: paper[name].proof.status for name in outright} == dict.fromkeys(outright, "all_n")
    assert all(verdict.as_expected for verdict in paper.values())


def test_the_counts_of_prefixes_are_all_that_is_conditional(paper):
    conditional = {
        n: v.proof for n, v in paper.items() if v.proof and v.proof.status == "conditional"
    }
    assert set(conditional) == {
        *(f"theorem_3_14_eq_3_{k}" for k in (8, 9, 10, 11)),
        *(f"theorem_3_15_eq_3_{k}" for k in (12, 13, 14)),
    }
    assert {name for proof in conditional.values() for name in proof.rests_on} == {
        "counting_prefixes",
        "counting_featureless_prefixes",
        "theorem_3_14_eq_3_7",
    }


@pytest.mark.parametrize("name", MISPRINTS)
def test_a_misprint_fails_where_its_repair_is_proved(paper, name):
    printed, repaired = paper[name].proof, paper[name.removesuffix("_as_printed")].proof
    assert printed.uses == repaired.uses
    assert (printed.status, printed.attempt.obligations[-1][1]) == (None, "open")
    assert repaired.status


def test_cvc5_agrees_with_every_obligation(paper):
    attempts = {name: v.proof.attempt for name, v in paper.items() if v.proof and v.proof.status}
    attempts = {name: attempt for name, attempt in attempts.items() if attempt.script}
    assert len(attempts) > 50
    for name, attempt in attempts.items():
        assert agrees(attempt), name


def test_cvc5_would_notice_missing_hypotheses(paper):
    lines = paper["theorem_2_8"].proof.attempt.script.splitlines()
    kept = [line for line in lines if not line.endswith("; induction hypothesis")]
    assert answers_of_cvc5("\n".join(kept))[1::2] == ["unsat", "unsat", "sat", "sat"]


def test_the_series_have_the_published_terms():
    file = discovery.load(discovery.paper_folder() / "generating_functions.py")
    names = file.claims[0].function.__globals__
    systems = {
        "centrosymmetric": names["PERMUTATIONS"],
        "centrosymmetric involutions": names["INVOLUTIONS"],
    }
    published = [
        (systems[" ".join(traits)], terms)
        for _, basis, traits, terms in oeis()
        if basis == ["1243", "2143"] and " ".join(traits) in systems
    ]
    assert len({system for system, _ in published}) == 2
    for system, terms in published:
        assert {n: coefficient(system, n) for n in terms} == terms


def test_a_repeating_move_gives_the_compositions():
    system = Move("a", "a", 1, repeats=True), Move("a", END, 0)
    assert solved(system) == ((1, -1), (1, -2))
    assert [coefficient(system, n) for n in range(6)] == [1, 1, 2, 4, 8, 16]


LONG = "len(path) >= 200"
EDITS = {
    "walls": ('if letter == "n"}', f'if letter == "n" or {LONG}}}'),
    "an exception": (
        "return product_of_factors(path)",
        f"if {LONG}:\n        raise ValueError\n    return product_of_factors(path)",
    ),
}
WITH_THE_NEW_FINGERPRINT = """
from harness import paper_verdicts
from lemmacheck.proofs.reading import ties
from schroeder.bijection import phi
ties.CHECKED[ties.name(phi)] = ties.fingerprint(phi)
found = paper_verdicts(1, ["theorem_2_8", "equations_of_phi"], ("proof",))
print(found["theorem_2_8"].proof.status, found["equations_of_phi"].proof.attempt.failure)
"""


@pytest.mark.parametrize("name", EDITS)
def test_theorem_2_8_is_not_proved_once_phi_is_changed_on_long_paths(tmp_path, name):
    """Even if the edit is entered as checked. No sample is that long, so the reading must tell."""
    model = tmp_path / "model"
    file = shutil.copytree(ROOT / "model/schroeder", model / "schroeder") / "bijection.py"
    text, (old, new) = file.read_text("utf-8"), EDITS[name]
    assert text.count(old) == 1
    file.write_text(text.replace(old, new), "utf-8")
    said = subprocess.check_output(
        [sys.executable, "-c", WITH_THE_NEW_FINGERPRINT],
        env=os.environ | {"PYTHONPATH": os.pathsep.join(map(str, (model, ROOT / "tests")))},
        encoding="utf-8",
    )
    assert said.startswith("None the known fact ")
