import pickle

import numpy as np
import permuta
import pytest

from lemmacheck import Av, Path, Perm, avoids, count, des, phi
from schroeder.notation import NotationError


@pytest.mark.parametrize(
    "written",
    [
        1243,
        "1243",
        "1 2 4 3",
        "1,2,4,3",
        "0132",
        " (1, 2, 4, 3) ",
        "[1,2,4,3]",
        [1, 2, 4, 3],
        (0, 1, 3, 2),
        np.array([1, 2, 4, 3]),
        permuta.Perm((0, 1, 3, 2)),
        Perm(1, 2, 4, 3),
    ],
    ids=repr,
)
def test_every_spelling_of_a_permutation_reads_the_same(written):
    assert tuple(Perm(written)) == (1, 2, 4, 3)


@pytest.mark.parametrize(
    ("written", "cause"),
    [
        ("1223", "2 is repeated, at positions 2 and 3"),
        ("12345678910", "separators"),
        ("125", "5 at position 3 is outside 1..3"),
        ("12x3", "'x' at position 3"),
        ("(1 2)(3 4)", "one-line notation"),
        ([1, 2.0], "2.0 is not one"),
        ({1, 2}, "no order"),
        (None, "None is not one"),
    ],
)
def test_a_bad_permutation_is_refused_with_its_cause(written, cause):
    with pytest.raises(NotationError, match=cause):
        Perm(written)


@pytest.mark.parametrize("thing", [Perm(range(11, 0, -1)), Perm(), Perm(1), Path("nded"), Path()])
def test_objects_survive_printing_and_pickling(thing):
    assert (
        type(thing)(str(thing)) == eval(repr(thing)) == pickle.loads(pickle.dumps(thing)) == thing
    )


@pytest.mark.parametrize(
    "written",
    [
        "nndee",
        "NNDEE",
        "n n d e e",
        "UUHDD",
        "u^2 h d^2",
        "n^2de^{2}",
        r"$\nn\nn\dd\ee\ee$",
        r"\nn^2 \, \dd \mathsf{e}^2",
    ],
)
def test_every_spelling_of_a_path_reads_the_same(written):
    assert str(Path(written)) == "nndee"


@pytest.mark.parametrize(
    ("written", "cause"),
    [
        ("nee", "step 3 goes below"),
        ("nnde", r"ends at \(2, 3\)"),
        ("nxe", "'x' at position 2"),
        ("nUe", "'u' at position 2"),
        ("n^e", r"'\^' at position 2"),
        ("n^999999999", "at most"),
        (12, "12 is not one"),
    ],
)
def test_a_bad_path_is_refused_with_its_cause(written, cause):
    with pytest.raises(NotationError, match=cause):
        Path(written)


@pytest.mark.parametrize(
    "given", [[1243, 2143], ("1243", "2143"), {1243, 2143}, [[1, 2, 4, 3], [2, 1, 4, 3]]]
)
def test_a_list_of_patterns_means_the_patterns_one_by_one(given):
    assert [avoids(w, given) for w in (1243, 2143, 2134)] == [False, False, True]
    assert count(Av(given), 5) == 90


def test_a_path_is_not_taken_for_a_permutation_nor_the_other_way():
    with pytest.raises(ValueError, match="is a path"):
        des(Path("ne"))
    with pytest.raises(ValueError, match="is a permutation"):
        phi(Perm(12))


@pytest.mark.parametrize("position", [0, -1, 4])
def test_positions_do_not_wrap_around(position):
    with pytest.raises(IndexError):
        Perm(312)(position)
