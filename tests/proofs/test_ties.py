"""A law is used only for the text of the model that it was checked against."""

import re
import shutil

from harness import ROOT
from lemmacheck.introspection.fingerprint import fingerprint
from lemmacheck.introspection.ownership import is_model
from lemmacheck.proofs.reading import ties, words
from lemmacheck.proofs.reading.reader import Reader
from lemmacheck.proofs.reading.symbols import Symbols
from lemmacheck_model import patterns


def known_without_reading():
    built_in = [f for f in Reader(Symbols())._built_in if is_model(f)]
    by_law = *words.BY_LAW, *words.TOTAL, patterns.avoids, patterns.contains
    return sorted({*ties.EVERYWHERE, *built_in, *by_law}, key=ties.name)


def test_the_model_has_the_text_that_the_laws_were_checked_against():
    """If not, read the laws against the new text before you enter its fingerprint in ties.py."""
    assert {ties.name(f): fingerprint(f) for f in known_without_reading()} == ties.CHECKED


def test_a_saved_proof_cannot_have_an_edited_word_read_as_one_that_returns(monkeypatch):
    monkeypatch.setitem(ties.CHECKED, "path_statistics.height", "of another text")
    for name, is_read in ("height", False), ("area", True):
        Reader(symbols := Symbols()).open_word(name)
        assert (name in symbols.definitions) == is_read


EDITS = {
    "rev": ("features", r"(?=    return from_word\(path\[::-1\])", "return path"),
    "psi": ("features", r"(?=    rewritten = \{)", "return path"),
    "height": ("path_statistics", r'(?s)def height.*?""".*?"""\n', "raise ValueError"),
    "phi": ("bijection", r'(?s)def north_walls.*?""".*?"""\n', "return set()"),
}
CLAIMS = """
@claim(p=paths)
def of_rev(p): return rev(rev(p)) == p
@claim(p=paths)
def of_psi(p): return psi(psi(p)) == p
@claim(p=paths)
def of_height(p): return height(p) >= 0
@claim(p=paths)
def of_phi(p): return len(phi(p)) == size(p) + 1
@claim(w=permutations)
def of_rc(w): return rc(rc(w)) == w
for each in of_rev, of_psi, of_height, of_phi, of_rc:
    proof(each)
"""


def test_a_function_that_is_edited_only_for_long_paths_is_in_no_proof(project, monkeypatch):
    model = shutil.copytree(ROOT / "model", project.folder / "edited")
    for module, place, action in EDITS.values():
        (file,) = model.glob(f"*/{module}.py")
        late = rf"\g<0>    if len(path) >= 200:\n        {action}\n"
        text, edits = re.subn(place, late, file.read_text("utf-8"))
        assert edits == 1
        file.write_text(text, "utf-8")
    monkeypatch.setenv("PYTHONPATH", str(model))
    project.write("checks/edited.py", CLAIMS)
    done = project.run("verify", "-N", 2, "--engine", "proof", "--jobs", 1)
    assert [name for name, result in project.results().items() if result["proof"]] == ["of_rc"]
    for name in EDITS:
        assert f"the laws of {name} were checked against another text" in done.stdout
