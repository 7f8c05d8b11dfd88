"""Check files, reports and a store as the first release wrote them, by `verify -N 4`.

The files in data/format-1 must never change.
"""

import json
import sqlite3
from contextlib import closing
from importlib import import_module

import pytest

from harness import ROOT

OLD = ROOT / "tests/data/format-1"
pytestmark = pytest.mark.usefixtures("released")


def stored(path):
    with closing(sqlite3.connect(f"{path.as_uri()}?immutable=1", uri=True)) as store:
        return set(store.execute("SELECT * FROM work"))


def test_an_old_record_and_store_still_open_whole(project, command):
    status, printed = command("verify", "-N", 1, "--only", "added")
    assert (status, len(printed.splitlines())) == (0, 2)
    reports = project.reports()
    for fact in (
        "**Refuted at n = 4**",
        "`2 4 1 3`",
        "| 4 | 90 | 89 |",
        "**Proved for all n.**",
        "False first at n = 0",
        '<a id="old_true">',
    ):
        assert fact in reports["old.md"]
    assert "out of date" not in reports["README.md"]
    assert "&#36;a&#36; is b_i" in reports["errata.md"]
    assert reports["proofs/old_proved.smt2"] == (OLD / "proofs/old_proved.smt2").read_text("utf-8")
    now = stored(project.folder / "reports/.lemmacheck/store.sqlite3")
    assert set() < stored(OLD / "store.sqlite3") < now


def test_an_edit_is_noticed_in_a_record_that_has_no_digests(project, command, row):
    path = project.folder / "checks/old.py"
    path.write_text(path.read_text().replace("rc(rc(w))", "rc(w)"))
    command("verify", "-N", 1, "--only", "added")
    assert (row("old_proved")[1:3], row("old_true")[1]) == (["? out of date", "–"], "✓ holds")


def test_old_check_files_give_every_field_of_their_old_results(project, command):
    assert command("verify", "-N", 4, "--only", "old_*")[0] == 0
    now = project.results()
    for old in json.loads((OLD / "results.json").read_text())["claims"]:
        engines = old.pop("engines")
        assert now[old["id"]].items() >= old.items()
        for name, figures in engines.items():
            assert now[old["id"]]["engines"][name].keys() >= figures.keys()


def test_old_reports_make_a_site(project, command):
    assert command("site") == (0, "Open site/index.html\n")
    assert "Refuted at n = 4" in (project.folder / "site/old.html").read_text("utf-8")


RELEASED_NAMES = {
    "lemmacheck.language.exhibits": "defines illustrated lattice picture repairs worked_example",
    "schroeder.bijection": "apply_factor factors labelled_squares north_walls phi stages",
    "schroeder.paths": "all_paths schroeder_number section steps",
    "schroeder.patterns": "witnesses",
    "schroeder.permutations": "is_permutation",
    "schroeder.prefixes": "count_D_prefixes",
    "schroeder.tableaux": "robinson_schensted schuetzenberger",
}


@pytest.mark.parametrize("module", RELEASED_NAMES)
def test_what_the_first_check_files_import_is_still_there(module):
    assert set(RELEASED_NAMES[module].split()) <= set(vars(import_module(module)))
