import pickle
from itertools import combinations

import numpy as np
import permuta
import pytest

from harness import agreed_outcomes, stated
from lemmacheck import (
    Av,
    Path,
    Perm,
    avoids,
    barred,
    bivincular,
    count,
    des,
    involutions,
    mesh,
    occurrence_positions,
    phi,
    stack_sort,
    standardize,
    vincular,
)
from lemmacheck.language.notation.patterns import as_pattern
from lemmacheck.language.plain.evaluation import Outcome
from lemmacheck_model.notation import NotationError
from lemmacheck_model.permutations import all_permutations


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
        "{1, 2, 4, 3}",
        r"$\{1,\,2,\,4,\,3\}$",
        "(1)(2)(3,4)",
        "(4 3) (1)",
        "(0)(23)",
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
        ("(1 2)[3 4]", "neither one-line notation"),
        ("(1 2)(2 3)", "disjoint cycles: 2 is repeated"),
        ("(1,3)", "add a fixed point"),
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


def test_a_cycle_sends_each_entry_to_the_next():
    assert (Perm("(1,2,3)(4)"), Perm("(1,3)(2,4)")) == (Perm(2314), Perm(3412))
    assert Perm("(1 10)(2)") == Perm(10, *range(2, 10), 1)


@pytest.mark.parametrize(
    "written", [[1, 1, 0, 0], 1100, "1100", "1 1 0 0", "[1,1,0,0]", "(())", (1, 1, -1, -1)]
)
def test_a_dyck_word_in_two_letters_is_a_path(written):
    assert Path(written) == "nnee"


@pytest.mark.parametrize("written", [[1, 0, -1], [11, 0, 0], "(()", [1.0, 0.0], {1, 0}])
def test_other_numbers_are_no_path(written):
    with pytest.raises(NotationError):
        Path(written)


@pytest.mark.parametrize(
    ("written", "meant"),
    [
        (r"2\underline{41}3", vincular("2-41-3")),
        (r"$\underline{24}\,\underline{13}$", vincular("24-13")),
        ("24\u03321\u03323", vincular("2-41-3")),
        (r"2\text{-}41\mbox{-}3", vincular("2-41-3")),
        (permuta.VincularPatt(permuta.Perm((1, 3, 0, 2)), [2]), vincular("2-41-3")),
        (permuta.BivincularPatt(permuta.Perm((1, 2, 0)), [1], [1]), bivincular(231, [1], [1])),
        (r"3\bar{5}241", barred(35241, [2])),
        ("3\bar{5}241", barred(35241, [2])),
        (r"3 \overline 5 2 4 1", barred(35241, 2)),
        ("35\u0304241", barred(35241, [2])),
        (r"\bar{3}\bar{1}542", barred(31542, [1, 2])),
    ],
    ids=ascii,
)
def test_every_spelling_of_a_pattern_reads_the_same(written, meant):
    assert as_pattern(written) == meant == eval(repr(meant), {**globals(), "mesh": mesh})


@pytest.mark.parametrize(
    ("written", "cause"),
    [
        (r"2\overline{41}3", "barred or adjacent"),
        (r"\bar{2}\underline{41}3", "cannot be combined"),
        (r"\bar{2}-41-3", "'-' is no digit"),
        (r"3\bar{3}241", "3 is repeated"),
        ({2, 3, 1}, "no order"),
    ],
)
def test_a_doubtful_pattern_is_refused(written, cause):
    with pytest.raises(ValueError, match=cause):
        Av(written)


def test_permutas_mesh_patterns_mean_what_they_mean_there():
    theirs = permuta.MeshPatt(permuta.Perm((1, 2, 0)), [(0, 1), (1, 3), (2, 0)])
    for w in permuta.Perm.of_length(5):
        assert avoids(w, theirs) == w.avoids(theirs)


def test_the_barred_class_of_west_is_what_two_stacks_sort():
    basis = 2341, r"3\bar{5}241"
    for w in all_permutations(6):
        assert avoids(w, basis) == (stack_sort(stack_sort(w)) == Perm(123456))
    assert count(Av(basis), 8) == 9614  # A000139.
    sortable = involutions.where(lambda w: stack_sort(stack_sort(w)) == Perm(1234567))
    assert count(Av(basis) & involutions, 7) == count(sortable, 7)


@pytest.mark.parametrize(
    ("whole", "bars"), [(31542, [1, 2]), (25134, [2, 5]), (1324, [2, 3]), (231, [3]), (21, [1, 2])]
)
def test_barred_patterns_follow_their_definition_in_the_model_and_in_circuits(whole, bars):
    whole = Perm(whole)
    rest = standardize([value for i, value in enumerate(whole, 1) if i not in bars])

    def found(w, pattern):
        tuples = combinations(range(1, len(w) + 1), len(pattern))
        return [at for at in tuples if standardize([w(i) for i in at]) == pattern]

    for w in all_permutations(5):
        completed = [
            tuple(i for k, i in enumerate(at, 1) if k not in bars) for at in found(w, whole)
        ]
        expected = [at for at in found(w, rest) if at not in completed]
        assert occurrence_positions(w, barred(whole, bars)) == expected
    text = f"B = {barred(whole, bars)}\n@claim(w=permutations)\ndef case(w):\n    return "
    for body in "avoids(w, B)", "occurrences(w, B) % 2 == 0":
        assert agreed_outcomes(stated(text + body), [2, 6]) == {Outcome.TRUE, Outcome.FALSE}
