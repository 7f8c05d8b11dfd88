"""`count --prove`, and checking a saved certificate again."""

import json
import sys
from pathlib import Path

import pytest
import sympy

from harness import oeis
from lemmacheck.commands.main import main
from lemmacheck.proofs.counting.__main__ import main as check_again

CLASS = "Av(231, 4123)"
SAVED = Path("certificates/av-231-4123.json")


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def proving(capsys):
    def run(domain, *more):
        status = main(["count", domain, "--prove", "--format", "json", *more])
        printed = capsys.readouterr()
        return status, printed.out and json.loads(printed.out), printed.err

    return run


def test_the_counts_go_to_length_100_with_a_function_that_sympy_reads(proving):
    status, data, _ = proving(CLASS, "-N", "100")
    (published,) = (terms for entry, _, _, terms in oeis() if entry == "A116703")
    assert (status, data["complete"], len(data["counts"])) == (0, True, 101)
    assert {n: data["counts"][n] for n in published} == published
    top, bottom = sympy.fraction(sympy.sympify(data["proof"]["generating_function"]))
    x = sympy.Symbol("x")
    difference = sympy.Poly(data["counts"][::-1], x) * sympy.Poly(bottom, x) - sympy.Poly(top, x)
    assert not any(difference.all_coeffs()[-101:])


def test_the_table_marks_the_recurrence_of_the_paper_as_proved(capsys):
    assert main(["count", "Av(1243, 2143) & centrosymmetric", "--prove"]) == 0
    said = capsys.readouterr().out
    assert "Proved" in said and "a(n) = 4a(n − 2) − a(n − 4) for n ≥ 4" in said


@pytest.mark.parametrize(
    ("domain", "reason"),
    [
        ("Av(1324)", "cannot close"),
        ("paths", "only classes of permutations"),
        ("Av(123, 132) & alternating", "no other condition"),
    ],
)
def test_no_proof_comes_with_a_reason_and_status_3(proving, domain, reason):
    status, data, _ = proving(domain, "-N", "100")
    assert (status, data["proof"], data["complete"]) == (3, None, False)
    assert reason in data["reason"] and not SAVED.parent.exists()


def test_a_distribution_is_not_proved(proving):
    status, _, said = proving(CLASS, "--by", "des")
    assert status == 2 and "--by" in said


def test_another_file_is_not_overwritten_and_a_certificate_is_saved_once(proving):
    SAVED.parent.mkdir()
    SAVED.write_text("mine")
    places = {proving(CLASS)[1]["proof"]["certificate"] for _ in range(2)}
    assert places == {"certificates/av-231-4123.2.json"} and SAVED.read_text() == "mine"


def test_a_certificate_that_cannot_be_saved_loses_no_count(proving):
    SAVED.parent.write_text("a file")
    status, data, said = proving(CLASS)
    assert (status, data["proof"]["certificate"]) == (0, None) and "cannot save" in said


def test_a_saved_certificate_can_be_checked_again(proving, monkeypatch, capsys):
    function = proving(CLASS)[1]["proof"]["generating_function"]
    monkeypatch.setattr(sys, "argv", ["", str(SAVED)])
    text = SAVED.read_text()
    SAVED.write_text(text, encoding="utf-16", newline="\r\n")
    assert check_again() == 0
    assert f"{CLASS} has the generating function {function}" in capsys.readouterr().out
    SAVED.write_text(text.replace("[4, 1, 2, 3]", "[4, 1, 3, 2]"))
    assert check_again() == 1
    SAVED.unlink()
    assert check_again() == 2
