"""A check file, reports, a certificate and a store as the second release wrote them, by `verify -N 4`.

The files in data/second-release must never change.
"""

import json
import subprocess
import sys

import pytest

from harness import ROOT
from reporting.test_formats import stored

OLD = ROOT / "tests/data/second-release"
pytestmark = pytest.mark.usefixtures("released")


def test_its_reports_and_its_store_stay_whole_beside_a_new_claim(project, command):
    assert command("verify", "-N", 1, "--only", "added")[0] == 0
    assert project.reports()["second.md"] == (OLD / "second.md").read_text("utf-8")
    assert stored(OLD / "store.sqlite3") < stored(
        project.folder / "reports/.lemmacheck/store.sqlite3"
    )


def test_its_check_file_gives_the_same_results(project, command):
    assert command("verify", "-N", 4)[0] == 0
    for old in json.loads((OLD / "results.json").read_text())["claims"]:
        now = project.results()[old["id"]]
        for name, figures in old.pop("engines").items():
            del figures["seconds"]
            assert now["engines"][name].items() >= figures.items()
        assert now.items() >= old.items()


def test_its_certificate_is_still_accepted():
    (certificate,) = OLD.glob("proofs/*.json")
    assert not subprocess.run(
        [sys.executable, "-m", "lemmacheck.proofs.counting", certificate]
    ).returncode
