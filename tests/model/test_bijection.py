"""The model's φ, against the paper's procedure and against the restatement that proofs use."""

import subprocess
import sys

import pytest

from harness import verdict_of
from lemmacheck_model.paths import Path, all_paths, length
from schroeder import bijection

PATHS = [path for n in range(7) for path in all_paths(n)]


def struck_out(path):
    """Step 2 as a procedure."""
    left, walls = bijection.labelled_squares(path), bijection.north_walls(path)
    while left:
        run = [max(left)]
        while run[-1] not in walls:
            run.append((run[-1][0] - 1, run[-1][1] - 1))
        left -= set(run)
        yield tuple(r for r, _ in run)


def test_the_factors_are_those_found_by_striking_labels_out():
    for path in PATHS:
        assert bijection.factors(path) == list(struck_out(path))
        assert bijection.phi(path) == bijection.stages(path)[-1]


def test_the_restatement_is_still_found_in_the_model():
    from schroeder.bijection import apply_run, last_label, stage, top_row

    for path in PATHS:
        n, w = length(path), bijection.stages(path)[0]
        runs = [tuple(range(r, last_label(path, r) - 1, -1)) for r in range(n, 0, -1)]
        assert list(filter(None, runs)) == list(struck_out(path))
        for k, run in enumerate(runs, 1):
            assert bool(top_row(path, n + 1 - k)) == bool(run)
            w = apply_run(run[0], run[-1], w) if run else w
            assert stage(path, k) == w
    with pytest.raises(AttributeError, match="has no attribute 'first_label'"):
        _ = bijection.first_label


def test_a_claim_on_the_restatement_is_compiled_and_proved(monkeypatch):
    monkeypatch.delitem(vars(bijection), "stage", raising=False)
    text = (
        "from schroeder import bijection\n@claim(p=paths)\ndef case(p):\n"
        "    return bijection.stage(p, size(p)) == phi(p)\nproof(case)"
    )
    verdict = verdict_of(text, 4, ["proof", "exhaustive"])
    assert (verdict.verdict, verdict.proof.status) == ("holds", "all_n")


def test_the_model_loads_the_harness_only_for_the_restatement():
    text = "import sys; from schroeder.bijection import *; print('lemmacheck' in sys.modules)"
    assert subprocess.check_output([sys.executable, "-c", text], text=True).strip() == "False"


def test_phi_and_its_inverse_take_a_path_longer_than_the_stack_is_deep():
    limit = sys.getrecursionlimit()
    path = Path("d" * limit + "nndee")
    assert bijection.phi_inverse(bijection.phi(path)) == path
    assert sys.getrecursionlimit() == limit
