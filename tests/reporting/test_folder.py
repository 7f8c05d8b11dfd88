"""What a run leaves alone is marked once it is edited; and the folder's lock and file names."""

import errno
import fcntl

import pytest

from lemmacheck.proofs.attempts import Attempt
from lemmacheck.running.judging.values import Standing, Verdict
from lemmacheck.running.recording import certificates
from lemmacheck.running.recording.record import Entry, Page, Record

HELPER = "SLACK = 0\ndef tall(p): return height(p) >= 0"
CLAIMS = """
    from functools import cache
    from _helper import SLACK, tall

    class Rule:
        def allows(self, k): return k >= 0

    @cache
    def bound(p): return size(p) + SLACK

    RULE = Rule()

    @claim(p=paths.where(tall))
    def low(p):
        "In words."
        return height(p) <= bound(p) and RULE.allows(size(p))

    @claim(w=permutations)
    def twice(w): return rc(rc(w)) == w

    @claim(w=permutations)
    def four_times(w): return rc(rc(rc(rc(w)))) == w

    proof(twice)
    proof(four_times, uses=[twice])

    @claim(n=sizes)
    def beside(n): return n >= 0
"""


@pytest.fixture
def edit(project, quick):
    project.write("checks/_helper.py", HELPER)
    project.write("checks/a.py", CLAIMS)
    project.write("checks/b.py", "@claim(n=sizes)\ndef apart(n): return n >= 0")

    def replace(name, old, new):
        path = project.folder / "checks" / name
        assert old in path.read_text()
        path.write_text(path.read_text().replace(old, new))

    return replace


def test_an_edit_of_anything_that_a_claim_reaches_puts_it_out_of_date(project, edit, quick, row):
    assert quick()[0] == 0
    before = project.reports()
    for name, old, new in [
        ("a.py", "<= bound(p)", "< bound(p)"),
        ("a.py", "size(p) + SLACK", "size(p) - 1"),
        ("a.py", "k >= 0", "k >= 1"),
        ("_helper.py", "SLACK = 0", "SLACK = -1"),
        ("_helper.py", "height(p) >= 0", "height(p) >= 1"),
    ]:
        edit(name, old, new)
        assert quick("--only", "beside")[0] == 0
        assert row("low")[1:] == ["? out of date", "–", "–", "–", "–"], new
        assert row("twice")[1:3] == ["✓ holds", "**proved**"]
        edit(name, new, old)
    quick("--only", "beside")
    assert project.reports() == before


@pytest.mark.parametrize("run", [("--only", "beside"), ("checks/b.py",)])
def test_an_edited_claim_and_the_proofs_on_it_are_no_longer_proved(project, edit, quick, row, run):
    quick()
    edit("a.py", "return rc(rc(w)) == w", "return rc(w) == w")
    quick(*run)
    assert row("twice")[1:3] == ["? out of date", "–"]
    assert "out of date" in " ".join(row("four_times"))
    assert row("apart")[1] == "✓ holds"
    assert not any(
        "proved" in project.reports()[page].replace("not proved", "").lower()
        for page in ("a.md", "all-claims.md")
    )


def test_a_proof_goes_out_of_date_with_a_fact_that_has_no_entry(edit, quick, row):
    quick("--only", "four_times")
    assert row("four_times")[2] == "**proved**"
    edit("a.py", "return rc(rc(w)) == w", "return rc(w) == w")
    quick("--only", "beside")
    assert row("four_times")[1:3] == ["✓ holds", "out of date"]


def test_a_claim_that_imports_as_it_runs_goes_out_of_date_with_that_file(project, edit, quick, row):
    text = "@claim(n=sizes)\ndef late(n):\n    from _helper import SLACK\n    return SLACK == 0"
    project.write("checks/c.py", text)
    quick()
    edit("_helper.py", "SLACK = 0", "SLACK = 1")
    quick("--only", "apart")
    assert row("late")[1] == "? out of date"


@pytest.mark.parametrize("number", [errno.ENOSYS, errno.ENOLCK, errno.EOPNOTSUPP])
def test_without_flock_a_run_neither_waits_nor_shares(project, edit, quick, monkeypatch, number):
    def missing(*_):
        raise OSError(number, "no locks")

    monkeypatch.setattr(fcntl, "flock", missing)
    assert quick("checks/b.py")[0] == 0
    (project.folder / "reports/.lemmacheck/in-use").touch(exist_ok=False)
    status, printed = quick("checks/b.py")
    assert (status, "delete reports/.lemmacheck/in-use" in printed) == (2, True)


def test_certificates_have_plain_names_unless_two_collide(tmp_path):
    attempts = {
        "in_D": Attempt(script="a", certificates={"../up.json": "b"}, figures={"The <map>": "c"}),
        "same": Attempt(script="d", certificates={"up.json": "b"}),
        "Same": Attempt(script="e"),
        "aux": Attempt(script="f"),
    }
    verdicts = [
        Verdict(n, "holds", 1, proof=Standing(a, [], None, False)) for n, a in attempts.items()
    ]
    kept = Record([Page("a.py", "a.md", "", "", [Entry(verdict, "") for verdict in verdicts])])
    files = certificates.gather(tmp_path, kept, verdicts)
    names = {text: name for name, text in files.items()}
    assert [names[text] for text in "abcf"] == [
        "proofs/in_D.smt2",
        "proofs/up.json",
        "proofs/The-map.svg",
        "proofs/_aux.smt2",
    ]
    assert names["d"].lower() != names["e"].lower()

    (tmp_path / "proofs").mkdir()
    for name, text in files.items():
        (tmp_path / name).write_text(text)
    kept.written = list(files)
    assert certificates.gather(tmp_path, kept, []) == files
