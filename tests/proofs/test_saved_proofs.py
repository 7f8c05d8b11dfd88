"""A later run only checks a saved proof, and searches again if the kernel rejects it."""

import json
from dataclasses import replace

import pytest

import shipping
from harness import ROOT, check_file
from lemmacheck.proofs import proving, shipped
from lemmacheck.proofs.library import FACTS
from lemmacheck.proofs.search import strategy
from lemmacheck.running import runner
from lemmacheck.running.loading import selection
from lemmacheck.running.planning.settings import Settings

CLAIM = "@claim(p=paths)\ndef low(p):\n    return height(p) <= {}\nproof(low)\n"
TRUE = CLAIM.format("size(p)")


@pytest.fixture
def searches(monkeypatch):
    """The ids of the claims and facts that have been searched for."""
    ids, real = [], strategy._searched
    monkeypatch.setattr(strategy, "_searched", lambda c, *rest: ids.append(c.id) or real(c, *rest))
    proving.proof_of_fact.cache_clear()
    return ids


def verdict(text, *texts, **settings):
    chosen = selection.choose([check_file(text)])
    run = runner.Run(chosen, Settings(3, ("proof",), **settings))
    if texts:
        claim = run.claims["low"]
        run.claims["low"] = replace(claim, proof=replace(claim.proof, saved=texts))
    return run.carry_out(runner.in_this_process)[0]


@pytest.fixture(scope="module")
def text():
    return verdict(TRUE).proof.attempt.certificates["low.proof.json"]


def test_a_saved_proof_is_checked_without_a_search(text, searches):
    assert (verdict(TRUE, text).proof.status, searches) == ("all_n", [])


def test_with_search_proofs_not_even_the_library_is_taken_as_saved(searches):
    assert verdict(TRUE, search_proofs=True).proof.status == "all_n"
    assert searches == ["low", "height_by_parts"]


@pytest.mark.parametrize(
    "damage",
    [
        lambda text: "",
        lambda text: text[: len(text) // 2],
        lambda text: "[" * 100_000,
        lambda text: "null",
        lambda text: text.replace("height_by_parts", "peaks_by_parts"),
        lambda text: text.replace('"format":1', '"format":99'),
        lambda text: json.dumps(json.loads(text) | {"obligations": [[]] * 4}),
    ],
)
def test_a_damaged_proof_is_searched_for_again(damage, text, searches):
    found = verdict(TRUE, damage(text)).proof
    assert (found.status, searches) == ("all_n", ["low"])
    assert found.attempt.certificates == {"low.proof.json": text}


@pytest.mark.usefixtures("impatient")
def test_a_stale_proof_does_not_prove_what_the_claim_has_become(text):
    found = verdict(CLAIM.format("min(size(p), 200)"), text)
    assert (found.verdict, found.proof.status) == ("incomplete", None)


def test_a_forged_proof_of_one_of_the_librarys_facts_is_searched_for_again(monkeypatch, searches):
    monkeypatch.setattr(shipped, "saved", lambda *_: ("{}",))
    assert verdict(TRUE).proof.status == "all_n"
    assert searches == ["low", "height_by_parts"]


def test_the_command_saves_a_proof_checks_it_and_says_when_it_rejects_one(project):
    def run(*flags):
        done = project.run("verify", "-N", 3, "--engine", "proof", "--jobs", 1, *flags)
        assert project.results()["low"]["proof"] == "all_n"
        return done.stdout + done.stderr

    project.write("checks/low.py", TRUE)
    run()
    file = project.folder / "reports/proofs/low.proof.json"
    first, marked = file.read_text(), json.dumps(json.loads(file.read_text()), indent=1)
    file.write_text(marked)
    assert "rejected" not in run("--fresh") and file.read_text() == marked
    assert "rejected" not in run("--search-proofs") and file.read_text() == first
    file.write_bytes(b"\xff\x00")
    assert "The saved proof of low is rejected" in run("--fresh") and file.read_text() == first
    (project.folder / "checks/proofs").mkdir()
    (project.folder / "checks/proofs/low.proof.json").write_text(marked)
    file.unlink()
    assert "rejected" not in run("--fresh") and file.read_text() == marked


def test_every_proof_that_ships_with_the_paper_is_accepted():
    """If this fails, run `make proofs`."""
    claims = shipping.claims()
    assert len(claims) > 100 and not shipping.strays(claims)
    for claim in claims[len(FACTS) :]:
        assert shipping.checked(claim, shipped.place(claim.proof).read_text("utf-8")).scripts


def test_proofs_that_were_saved_in_format_1_are_accepted(searches):
    """These files stand for what users have stored, so they are never written again."""
    chosen = selection.select([ROOT / "tests/data/saved-proofs/kept.py"])
    found = runner.verify(chosen, Settings(3, ("proof",)))
    assert ([verdict.proof.status for verdict in found], searches) == (["all_n"] * 5, [])
