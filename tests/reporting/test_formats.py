"""A check file and a record as format 1 wrote them. The files in data/format-1 must never change."""

import shutil

from harness import ROOT


def test_an_old_check_file_and_its_record_still_open_whole(project):
    for name, folder in ("old.py", "checks"), ("record.json", "reports"):
        (project.folder / folder).mkdir()
        shutil.copy(ROOT / "tests/data/format-1" / name, project.folder / folder)
    project.write("checks/new.py", "@claim(n=sizes)\ndef added(n):\n    return n >= 0")
    assert project.run("verify", "-N", 1, "--only", "added").returncode == 0
    kept = project.reports()["old.md"]
    for fact in (
        "**Refuted at n = 4**",
        "`2 4 1 3`",
        "| 4 | 90 | 89 |",
        "**Proved for all n.**",
        "False first at n = 0",
    ):
        assert fact in kept
    assert project.run("verify", "-N", 4).returncode == 0
