"""A size that lemmacheck chose itself is no error of the user's, and notices name the user's code."""

import pytest

from harness import refusal, stated, verdict_of

BOTH = ("exhaustive", "hypothesis")
TRUE_AT_EVERY_SIZE = [
    ("w=permutations", "contains(w, w) == contains(reverse(w), reverse(w))"),
    ("w=sizes", "is_bijection(rc, permutations, permutations, 2 if w < 20 else w)"),
    ("w=words(1)", "contains(w, w)"),
    ("w=permutations", "count(Av(w), 0) == (len(w) > 0)"),
    ("w=sizes", "count(words(1), 0 if w < 20 else 9 * w) == 1"),
    ("w=sizes", "Path(f'd^{1 if w < 20 else w**4}').count('n') == 0"),
    ("w=words(lambda n: 2 if n < 20 else n**4)", "min(w, default=1) > 0"),
]


@pytest.mark.parametrize(("variable", "statement"), TRUE_AT_EVERY_SIZE)
def test_a_sample_past_a_limit_is_left_out(variable, statement):
    verdict = verdict_of(f"@claim({variable})\ndef case(w):\n    return {statement}", 3, BOTH)
    assert verdict.verdict == "holds", verdict.finding


@pytest.mark.parametrize(
    ("statement", "expected"),
    [
        ("contains(w, w) and len(w) < 20", "refuted"),
        ("len(w) < 20 or contains(w, 122)", "error"),
        ("avoids(w, range(40))", "error"),
    ],
)
def test_a_failure_of_the_users_own_is_still_reported(statement, expected):
    text = f"@claim(w=permutations)\ndef case(w):\n    return {statement}"
    assert verdict_of(text, 3, BOTH).verdict == expected


@pytest.mark.parametrize(
    ("statement", "cause"),
    [
        ("count(Av(w), 3) > 0", "Av() a pattern that depends on the input"),
        ("avoids(1243, consecutive(w))", "consecutive() a pattern that depends on the input"),
        ("avoids(w, mesh(12, [(0, fix(w))]))", "mesh() a pattern that depends on the input"),
        ("count(paths, des(w)) > 0", "it calls count()"),
        ("guess(list(w)) is None", "it calls guess()"),
        ("contains(1243, w)", "contains() a pattern that depends on the input"),
        ("avoids(w, THEIRS)", "avoids() a MeshPatt from permuta"),
    ],
)
def test_a_notice_names_what_the_user_wrote(statement, cause):
    text = "import permuta\nTHEIRS = permuta.MeshPatt(permuta.Perm((0, 1)), [(0, 0)])\n"
    claim = stated(f"{text}@claim(w=permutations)\ndef case(w):\n    return {statement}")
    assert cause in refusal(claim, 3)
