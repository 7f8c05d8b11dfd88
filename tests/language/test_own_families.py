"""A family that a user lists with a generator is a domain like any other."""

import pytest

from harness import verdict_of

pytestmark = pytest.mark.filterwarnings("error::lemmacheck.engines.units.NotCompiled")


MOTZKIN = """
@family
def motzkin(n):
    def walks(left, height):
        if left == 0:
            yield from [""] * (height == 0)
        elif height >= 0:
            for step, rise in ("U", 1), ("H", 0), ("D", -1):
                yield from (step + rest for rest in walks(left - 1, height + rise))
    return walks(n, 0)
"""


def test_a_family_of_ones_own():
    counted = verdict_of(
        MOTZKIN
        + "@claim(n=sizes)\ndef case(n):\n    return equinumerous(motzkin, Av(1234) & involutions, n)",
        9,
    )
    assert counted.verdict == "holds"
    false = verdict_of(MOTZKIN + "@claim(m=motzkin)\ndef case(m):\n    return 'UHD' not in m", 9)
    assert (false.verdict, false.finding.brief) == ("refuted", {"n": 3, "values": {"m": "UHD"}})


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        ("return [1, 1]", "yields 1 twice"),
        ("return [1 // (n - 2)]", "ZeroDivisionError"),
        ("return [{}]", "use tuples"),
    ],
)
def test_a_faulty_family_is_an_error(body, cause):
    verdict = verdict_of(
        f"@family\ndef mine(n):\n    {body}\n@claim(x=mine)\ndef case(x):\n    return True", 4
    )
    assert (verdict.verdict, cause in verdict.finding.message) == ("error", True)
