"""Code belongs to whoever made it, whatever it is called."""

import collections.abc
import importlib.util
import math
import os
import sys
from fractions import Fraction
from functools import singledispatch, wraps

import pytest
from hypothesis.strategies import SearchStrategy

from lemmacheck import Av, Perm, count, des
from lemmacheck.introspection.ownership import Owner, home, is_users
from lemmacheck.running.loading import discovery
from lemmacheck_model.mesh import Mesh
from lemmacheck_model.paths import Step

OWNED = {
    Owner.PRODUCT: [des, count, Perm, Perm(1), Av(12), Mesh.__eq__, Step, sys.modules["schroeder"]],
    Owner.PYTHON: [
        *(len, math, math.comb, "".join, Fraction, os.path.join, type(None), Step.__new__),
        *(collections.abc.Mapping.get, singledispatch(des)),
    ],
    Owner.LIBRARY: [SearchStrategy, SearchStrategy.map],
    Owner.USER: [wraps(des)(lambda w: 0), type("Perm", (), {"__module__": Perm.__module__})],
}


@pytest.mark.parametrize("owner", Owner)
def test_each_thing_has_its_owner(owner):
    assert [home(thing).owner for thing in OWNED[owner]] == [owner] * len(OWNED[owner])


@pytest.mark.parametrize(
    ("name", "folder", "owner", "is_read_as_the_users"),
    [
        ("colorsys", "work", Owner.USER, True),
        ("schroeder.mine", "work", Owner.USER, True),
        ("mine", "site-packages", Owner.LIBRARY, True),
        ("theirs.part", "site-packages", Owner.LIBRARY, False),
        ("theirs.part", "dist-packages", Owner.LIBRARY, False),
    ],
)
def test_an_imported_module_goes_by_its_file(
    tmp_path, monkeypatch, name, folder, owner, is_read_as_the_users
):
    file = tmp_path / folder / f"{name}.py"
    file.parent.mkdir()
    file.write_text("def f():\n    pass")
    spec = importlib.util.spec_from_file_location(name, file)
    monkeypatch.setitem(sys.modules, name, module := importlib.util.module_from_spec(spec))
    spec.loader.exec_module(module)
    assert (home(module.f).owner, is_users(module.f)) == (owner, is_read_as_the_users)


def test_a_helper_beside_an_installed_check_file_is_the_users(project):
    project.write("site-packages/_beside.py", "def f():\n    pass")
    text = "from lemmacheck.introspection.ownership import home\nimport _beside\n"
    path = project.write("site-packages/c.py", text + "__doc__ = home(_beside.f).owner.name")
    assert discovery.load(path).about == "USER"
