"""An edit to a user's module puts a kept report out of date, however the module is imported."""

import json
import sys

import pytest

BY_PATH = "import pathlib\nFAR = pathlib.Path.cwd().parent / 'far'\n"
WAYS = {
    "package": ("from _pkg import LIMIT", "LIMIT", "checks/sub/_pkg/limits.py"),
    "submodule": ("import _pkg.deep.more as m", "m.LIMIT", "checks/sub/_pkg/limits.py"),
    "star": ("from _all import *", "inner.LIMIT", "checks/sub/_all/inner.py"),
    "folder_above": ("from checks._above import LIMIT", "LIMIT", "checks/_above.py"),
    "python_path": ("from on_the_path import LIMIT", "LIMIT", "../path/on_the_path.py"),
    "path_put_back": (
        f"{BY_PATH}import sys\nsys.path.insert(0, str(FAR))\nimport away\nsys.path.pop(0)",
        "away.LIMIT",
        "../far/away.py",
    ),
    "in_a_function": (
        "def limit():\n    from checks._above import LIMIT\n    return LIMIT",
        "limit()",
        "checks/_above.py",
    ),
    "computed_name": (
        "from importlib import import_module as load",
        "load('checks._ab' + 'ove'.lower()).LIMIT",
        "checks/_above.py",
    ),
    "builtin": ("", "__import__('_pkg').LIMIT", "checks/sub/_pkg/limits.py"),
    "run_path": (
        f"{BY_PATH}import runpy\nLIMIT = runpy.run_path(str(FAR / 'away.py'))['LIMIT']",
        "LIMIT",
        "../far/away.py",
    ),
    "exec": (f"{BY_PATH}exec((FAR / 'away.py').read_text())", "LIMIT", "../far/away.py"),
    "class_method": ("from _odd import Rule", "Rule.limit()", "checks/sub/_odd.py"),
    "slots": ("from _odd import SLOTTED", "SLOTTED.limit", "checks/sub/_odd.py"),
    "named_tuple": ("from _odd import PAIR", "PAIR.limit()", "checks/sub/_odd.py"),
    "bound_method": ("from _odd import look_up", "look_up(0)", "checks/sub/_odd.py"),
}
ODD = """
from typing import NamedTuple
class Rule:
    @classmethod
    def limit(cls): return 9
class Slotted:
    __slots__ = ("limit",)
SLOTTED = Slotted()
SLOTTED.limit = 9
class Pair(NamedTuple):
    a: int
    def limit(self): return 9
PAIR, look_up = Pair(0), {0: 9}.get
"""
FILES = {
    "checks/sub/_pkg/__init__.py": "from _pkg.limits import LIMIT",
    "checks/sub/_pkg/deep/more.py": "from ..limits import LIMIT",
    "checks/sub/_all/__init__.py": "__all__ = ['inner']",
    "checks/sub/_odd.py": ODD,
    "checks/other.py": "@claim(n=sizes)\ndef other(n): return True",
}


@pytest.fixture
def stating(project, monkeypatch):
    """The project lies one folder down, so that some modules can lie outside it."""
    before, project.folder = set(sys.modules), project.folder / "project"
    for name, text in ({way[2]: "LIMIT = 9" for way in WAYS.values()} | FILES).items():
        project.write(name, text)
    monkeypatch.chdir(project.folder)
    monkeypatch.setattr(sys, "dont_write_bytecode", True)
    for folder in project.folder, project.folder.parent / "path":
        monkeypatch.syspath_prepend(folder)

    def state(way):
        imports, limit, edited = WAYS[way]
        text = f"{imports}\n@claim(n=sizes)\ndef small(n):\n    return n < {limit}"
        project.write("checks/sub/a.py", text)
        return project.folder / edited

    yield state
    for name in set(sys.modules) - before:
        if name.partition(".")[0] in ("checks", "_pkg", "on_the_path"):
            del sys.modules[name]


@pytest.mark.parametrize("run", [("checks/other.py",), ("--only", "other")])
@pytest.mark.parametrize("way", WAYS)
def test_a_claim_that_an_edit_made_false_no_longer_holds(stating, quick, row, way, run):
    module = stating(way)
    assert quick()[0] == 0
    quick(*run)
    assert row("small")[1] == "✓ holds"
    module.write_text(module.read_text().replace("9", "2"))
    sys.modules.pop("on_the_path", None)  # As in a new process.
    quick(*run)
    assert row("small")[1] == "? out of date"


def test_an_edit_to_a_module_that_is_not_imported_changes_nothing(project, stating, quick, row):
    stating("package")
    quick()
    project.write("checks/_above.py", "LIMIT = 2")
    quick("checks/other.py")
    assert row("small")[1] == "✓ holds"


def test_an_import_that_an_earlier_release_did_not_record_is_not_trusted(
    project, stating, quick, row
):
    stating("package")
    quick()
    path = project.folder / "reports/record.json"
    record = json.loads(path.read_text(encoding="utf-8"))
    for page in record["pages"]:
        page["sources"].pop("checks/sub/_pkg/limits.py", None)
    path.write_text(json.dumps(record))
    quick("checks/other.py")
    assert row("small")[1] == "? out of date"
