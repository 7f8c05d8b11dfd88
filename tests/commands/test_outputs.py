"""What commands print and write stays valid and whole, whatever stops them."""

import json
import resource
import shutil
import signal
import subprocess

import pytest

from harness import wait_until
from lemmacheck.commands.main import main
from lemmacheck.reporting.latex import as_text

WAITS = """
import time

def waits(w):
    if len(w) == 4:
        open("waiting", "w").close()
        time.sleep(600)
    return 0
"""


@pytest.mark.parametrize(
    ("form", "last"),
    [("json", '"counts": [1, 1, 2, 6]'), ("latex", "3 & 6 & 6 \\\\\n\\end"), ("csv", "3,0,6")],
)
def test_sigterm_prints_the_terms_so_far(project, form, last):
    project.write("mine.py", WAITS)
    process = project.start(
        "count", "permutations", "--using", "mine.py", "--by", "waits", "--plain", "--format", form
    )
    wait_until((project.folder / "waiting").exists)
    process.terminate()
    out, _ = process.communicate(timeout=200)
    assert (process.returncode, last in out, "interrupted at n = 4" in out) == (3, True, True)


def test_a_signal_after_the_counting_loses_no_term(monkeypatch, capsys):
    monkeypatch.setattr("lemmacheck.commands.count.guess", lambda _: signal.raise_signal(15))
    assert main(["count", "paths", "-N", "2", "--guess", "--format", "json"]) == 3
    assert json.loads(capsys.readouterr().out)["counts"] == [1, 2, 6]


def test_against_takes_a_triangle_with_by_and_a_refusal_loses_no_term(project, capsys):
    command = ["count", "Av(123)", "-N", "5", "--by", "des", "--against", "t", "--format", "json"]
    for text, status in [
        ("1, 1, 1,1, 0,4,1, 0,2,11,1, 0,0,15,26,1", 0),
        ("1, 1, 1,1, 0,4,1, 0,2,11,1, 0,0,16,25,1", 1),
        ("1, 1, 2, 5, 14, 42", 2),
    ]:
        (project.folder / "t").write_text(text)
        assert main(command) == status
        assert json.loads(capsys.readouterr().out)["counts"] == [1, 1, 2, 5, 14, 42]


def test_json_has_no_bare_infinity_or_nan(capsys):
    by = 'float("inf") + des(w), (-float("inf") + des(w), float("nan") + des(w))'
    assert (
        main(["count", "permutations", "-N", "0", "--plain", "--format", "json", "--by", by]) == 0
    )
    data = json.loads(capsys.readouterr().out, parse_constant=pytest.fail)
    assert data["distributions"] == [[[["inf", ["-inf", "nan"]], 1]]]


def test_latex_names_symbols_and_accents():
    assert as_text("A ∩ B₂ ö 中") == r"A $\cap$ B\textsubscript{2} \"{o} {[}U+4E2D]"


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="needs pdflatex")
def test_pdflatex_takes_any_character(tmp_path):
    codes = [*range(0x500), *range(0x2000, 0x2300), 0x4E2D, 0xDC80, 0x1D434, 0x1F600]
    body = "\n\n".join(as_text(f"a{chr(code)}b") for code in codes)
    text = f"\\documentclass{{article}}\\begin{{document}}\n{body}\n\\end{{document}}"
    (tmp_path / "t.tex").write_text(text, encoding="ascii")
    command = ["pdflatex", "-halt-on-error", "-draftmode", "-interaction=nonstopmode", "t.tex"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, errors="replace")
    assert done.returncode == 0, done.stdout[-500:]


def full_disk():
    resource.setrlimit(resource.RLIMIT_FSIZE, (100, 100))


@pytest.mark.parametrize(
    "command", [("count", "paths", "-N", 2, "--plot"), ("show", "ne", "--svg")]
)
def test_a_failed_write_keeps_the_earlier_picture(project, command):
    (project.folder / "p.svg").write_text("<svg/>")
    done = project.run(*command, "p.svg", preexec_fn=full_disk)
    assert (done.returncode, "cannot write p.svg" in done.stderr) == (3, True)
    assert {file.name: file.read_text() for file in project.folder.iterdir()} == {"p.svg": "<svg/>"}


def test_a_failed_write_leaves_no_half_of_a_check_file(project):
    assert project.run("new", "idea", preexec_fn=full_disk).returncode == 3
    assert not [file for file in project.folder.rglob("*") if file.is_file()]


def test_a_picture_is_written_through_a_link_and_keeps_its_mode(project):
    (real := project.folder / "real.svg").touch(0o600)
    (project.folder / "link.svg").symlink_to(real)
    assert main(["show", "ne", "--svg", "link.svg"]) == 0
    assert ("<svg" in real.read_text(), real.stat().st_mode & 0o777) == (True, 0o600)
