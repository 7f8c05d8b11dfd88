"""The model beside the figures that Flanagan and Silimbani print, and published counts."""

import re

import permuta
import pytest

from lemmacheck_model.paths import Path, all_paths, schroeder_number
from lemmacheck_model.permutations import Perm
from schroeder import bijection, features, grammar

RUNNING = Path("nennnneeedennede")


def test_stages_are_table_1():
    assert list(map(str, bijection.stages(RUNNING))) == [
        "10 9 8 7 6 5 4 3 2 1",
        "10 9 8 7 6 5 3 2 1 4",
        "10 9 8 7 6 5 2 3 1 4",
        "10 8 7 6 5 2 9 3 1 4",
        "10 7 6 5 8 2 9 3 1 4",
        "10 6 5 7 8 2 9 3 1 4",
        "10 5 6 7 8 2 9 3 1 4",
        "5 10 6 7 8 2 9 3 1 4",
    ]


def test_rev_after_psi_is_the_path_of_example_3_10():
    image = features.rev(features.psi(RUNNING))
    assert image == "nennedennnneeede"
    assert bijection.phi(image) == Perm("7 10 8 2 9 3 4 5 1 6")


def test_paths_are_counted_by_oeis_a006318():
    published = [1, 2, 6, 22, 90, 394, 1806, 8558]
    assert [len(set(all_paths(n))) for n in range(8)] == published
    assert [schroeder_number(n) for n in range(8)] == published


def test_the_grammar_matches_a_regular_expression_for_definition_3_1():
    piece = "|".join(["d", *("n" * k + "e" * k for k in range(1, 8))])
    for path in (path for n in range(8) for path in all_paths(n)):
        assert grammar.in_P(path) == bool(re.fullmatch(f"({piece})*", path))
        assert grammar.in_D(path) == bool(re.fullmatch(f"(d|n({piece})*e)*", path))


@pytest.mark.parametrize("n", range(7))
def test_phi_is_a_bijection_onto_permutas_class(n):
    members = permuta.Av([permuta.Perm.to_standard(p) for p in ("1243", "2143")]).of_length(n + 1)
    paths = list(all_paths(n))
    images = list(map(bijection.phi, paths))
    assert sorted(images) == sorted(map(Perm, members))
    assert list(map(bijection.phi_inverse, images)) == paths


def test_phi_inverse_names_the_occurrence_that_rules_it_out():
    with pytest.raises(ValueError, match="contains 1243 at positions 1, 2, 3, 4"):
        bijection.phi_inverse(Perm(23541))


def test_missing_features_take_the_defaults_of_definition_2_4():
    path = Path("nnneee")
    earliest = features.earliest_level, features.earliest_notch, features.earliest_feature
    latest = features.latest_level, features.latest_notch, features.latest_feature
    assert [f(path) for f in earliest + latest] == [3, 3, 3, 0, 0, 0]
    assert (features.earliest_feature(RUNNING), features.latest_feature(RUNNING)) == (1, 8)
