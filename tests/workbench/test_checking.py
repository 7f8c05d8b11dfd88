"""`check`, and pictures, from a script or a notebook."""

import pytest

import lemmacheck as lc
from harness import stated
from lemmacheck import paths

pytestmark = pytest.mark.filterwarnings("error::lemmacheck.engines.units.NotCompiled")


def test_check_from_python_is_true_only_for_holds():
    assert lc.check(lambda p: lc.rev(lc.rev(p)) == p, 5, p=paths).engines["exhaustive"]["compiled"]
    assert not lc.check(lambda p: lc.assume(False), 5, p=paths)
    assert "contains 1243" in repr(
        lc.check(lambda p: lc.avoids(lc.rc(lc.phi(p)), 1243), 5, p=paths)
    )


def test_objects_draw_themselves():
    assert lc.Perm(312)._repr_svg_().count("<circle") == 3
    assert ">level</text>" in lc.Path("nde")._repr_svg_()


def test_check_sees_a_global_that_changed_since_the_last_call():
    function = stated("""
        BANNED = Perm(1, 2, 3, 4, 5, 6, 7, 8, 9)
        @claim(w=permutations, min_n=8, max_n=8)
        def case(w):
            return w != BANNED
    """).function
    assert lc.check(function, 8)
    function.__globals__["BANNED"] = lc.Perm(31428576)
    assert lc.check(function, 8).verdict == "refuted"
